//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"n-pentane",
    dilute_temperatures: [143.47, 6000.0],
    densest: [2.687, 2.0],
    viscosity: Some(Published {
        citation: "Quinones-Cisneros and Deiters (2006), J. Phys. Chem. B 110, 12820",
        dilute: Terms(&[(1.76805e-5, 0.0, 0.0), (-5.56942e-5, 0.25, 0.0), (4.87177e-5, 0.5, 0.0)]),
        excess: Some(Sum(&[
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-1.07e-8, 0.0, 0.0)]),
                    ]),
                    Terms(&[(-5.08307e-8, 0.0, 0.0)]),
                ]),
                Terms(&[(125.3601867547, 0.0, 1.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-4.71699e-8, 0.0, 0.0)]),
                    ]),
                    Terms(&[(1.08193e-8, 0.0, 0.0)]),
                ]),
                Sum(&[
                    Product(&[Terms(&[(-1.0, 0.0, 0.0)]), ThermalPressure]),
                    Compressibility,
                ]),
                Terms(&[(125.3601867547, 0.0, 1.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-9.84766e-8, 0.0, 0.0)]),
                    ]),
                    Terms(&[(1.21502e-7, 0.0, 0.0)]),
                ]),
                Sum(&[ThermalPressure, Terms(&[(-1.0, 0.0, 0.0)])]),
                Terms(&[(125.3601867547, 0.0, 1.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-1.56583e-12, 0.0, 0.0)]),
                    ]),
                    Terms(&[(-2.10025e-13, 0.0, 0.0)]),
                ]),
                Polynomial(
                    &Product(&[
                        Sum(&[
                            Product(&[Terms(&[(-1.0, 0.0, 0.0)]), ThermalPressure]),
                            Compressibility,
                        ]),
                        Terms(&[(125.3601867547, 1.0, 1.0)]),
                    ]),
                    &[0.0, 0.0, 1.0],
                ),
                Terms(&[(1.0, -3.0, 0.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(2.05972e-12, 0.0, 0.0)]),
                    ]),
                    Terms(&[(1.98521e-11, 0.0, 0.0)]),
                ]),
                Polynomial(
                    &Product(&[
                        Sum(&[ThermalPressure, Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(125.3601867547, 1.0, 1.0)]),
                    ]),
                    &[0.0, 0.0, 1.0],
                ),
                Terms(&[(1.0, -3.0, 0.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(1.69571e-10, 0.0, 0.0)]),
                    ]),
                    Terms(&[(-1.18487e-10, 0.0, 0.0)]),
                ]),
                Terms(&[(15715.17642318, -1.0, 2.0)]),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Vassiliou et al. (2015), Journal of Physical and Chemical Reference Data 44, 033102",
        dilute: Ratio(
            &Terms(&[
                (-0.00396685, 0.0, 0.0), (0.0353805, 1.0, 0.0), (0.00511554, 2.0, 0.0), (-0.108585, 3.0, 0.0),
                (0.179573, 4.0, 0.0), (0.0392128, 5.0, 0.0),
            ]),
            &Terms(&[
                (2.71636, 0.0, 0.0), (-5.76265, 1.0, 0.0), (6.77885, 2.0, 0.0), (-0.59135, 3.0, 0.0),
                (1.0, 4.0, 0.0),
            ]),
        ),
        excess: Some(Terms(&[
            (0.0007747078935273, 0.0, 1.0), (0.007963123543402, 1.0, 1.0), (0.1172471964163, 0.0, 2.0),
            (-0.0783164036354, 1.0, 2.0), (-0.1324095886261, 0.0, 3.0), (0.09113302502226, 1.0, 3.0),
            (0.05303304443961, 0.0, 4.0), (-0.03678675511082, 1.0, 4.0), (-0.006819844078889, 0.0, 5.0),
            (0.005052154927803, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3367518.99039, critical_density: 3210.0, reference_temperature: 704.55,
        quiet_delta: 2.55, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.058, correlation_length: 2.27e-10, cutoff_wavenumber: 1497005988.02,
    }),
};
