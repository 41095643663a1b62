//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"sulfur-hexafluoride",
    dilute_temperatures: [223.555, 6000.0],
    densest: [3.72, 0.0],
    viscosity: Some(Published {
        citation: "Quinones-Cisneros et al. (2012), J. Phys. Chem. Ref. Data 41, 023102",
        dilute: Terms(&[
            (0.000118561, 0.0, 0.0), (-0.000378103, 0.25, 0.0), (0.000416428, 0.5, 0.0),
            (-0.000165295, 0.75, 0.0), (2.45381e-5, 1.0, 0.0),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(1.63805e-9, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -2.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-2.0816e-8, 0.0, 0.0)]),
                    ]),
                    Terms(&[(5.38783e-8, 0.0, 0.0)]),
                ]),
                Terms(&[(134.6821799524, 0.0, 1.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(8.22661e-7, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -2.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-3.54867e-7, 0.0, 0.0)]),
                    ]),
                    Terms(&[(-6.87811e-7, 0.0, 0.0)]),
                ]),
                Sum(&[
                    Product(&[Terms(&[(-1.0, 0.0, 0.0)]), ThermalPressure]),
                    Compressibility,
                ]),
                Terms(&[(134.6821799524, 0.0, 1.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-2.02448e-7, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -2.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(1.95952e-7, 0.0, 0.0)]),
                    ]),
                    Terms(&[(1.72737e-7, 0.0, 0.0)]),
                ]),
                Sum(&[ThermalPressure, Terms(&[(-1.0, 0.0, 0.0)])]),
                Terms(&[(134.6821799524, 0.0, 1.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-9.64167e-12, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -2.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-7.54196e-12, 0.0, 0.0)]),
                    ]),
                    Terms(&[(9.99563e-11, 0.0, 0.0)]),
                ]),
                Polynomial(
                    &Product(&[
                        Sum(&[
                            Product(&[Terms(&[(-1.0, 0.0, 0.0)]), ThermalPressure]),
                            Compressibility,
                        ]),
                        Terms(&[(134.6821799524, 1.0, 1.0)]),
                    ]),
                    &[0.0, 0.0, 1.0],
                ),
                Terms(&[(1.0, -3.0, 0.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-8.49428e-11, 0.0, 0.0)]),
                    ]),
                    Terms(&[(-8.98256e-11, 0.0, 0.0)]),
                ]),
                Polynomial(
                    &Product(&[
                        Sum(&[ThermalPressure, Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(134.6821799524, 1.0, 1.0)]),
                    ]),
                    &[0.0, 0.0, 1.0],
                ),
                Terms(&[(1.0, -3.0, 0.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(1.14404e-8, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -2.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-5.65762e-9, 0.0, 0.0)]),
                    ]),
                    Terms(&[(-8.53432e-9, 0.0, 0.0)]),
                ]),
                Terms(&[(18139.28959674, -1.0, 2.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -1.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(-5.69402e-14, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Sum(&[Exp(&Terms(&[(1.0, -2.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                        Terms(&[(2.9219e-14, 0.0, 0.0)]),
                    ]),
                ]),
                Polynomial(
                    &Product(&[
                        Sum(&[
                            Product(&[Terms(&[(-1.0, 0.0, 0.0)]), ThermalPressure]),
                            Compressibility,
                        ]),
                        Terms(&[(134.6821799524, 1.0, 1.0)]),
                    ]),
                    &[0.0, 0.0, 0.0, 1.0],
                ),
                Terms(&[(1.0, -1.0, 0.0)]),
            ]),
            Product(&[
                Sum(&[Exp(&Terms(&[(1.0, -2.0, 0.0)])), Terms(&[(-1.0, 0.0, 0.0)])]),
                Polynomial(
                    &Product(&[Terms(&[(134.6821799524, 1.0, 1.0)]), ThermalPressure]),
                    &[0.0, 0.0, 0.0, 1.0],
                ),
                Terms(&[(2.2798e-14, -1.0, 0.0)]),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Assael et al. (2012), J. Phys. Chem. Ref. Data 41, 023104",
        dilute: Ratio(
            &Terms(&[
                (1461.86, 0.0, 0.0), (-5908.93689408, 1.0, 0.0), (7902.165134566, 2.0, 0.0),
                (780.4846784768, 3.0, 0.0),
            ]),
            &Terms(&[
                (29661.7, 0.0, 0.0), (161168.760544, 1.0, 0.0), (101584.4782182, 2.0, 0.0),
            ]),
        ),
        excess: Some(Terms(&[
            (-0.0283747146762, 0.0, 1.0), (0.0352769425715, 1.0, 1.0), (0.02074736770033, 0.0, 2.0),
            (-0.04330565003823, 1.0, 2.0), (-0.005571867555712, 0.0, 3.0), (0.05120902088014, 1.0, 3.0),
            (0.005328986147711, 0.0, 4.0), (-0.02902666924144, 1.0, 4.0), (-0.001616912673439, 0.0, 5.0),
            (0.005984500930605, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3754983.0, critical_density: 5082.3174112, reference_temperature: 478.0848,
        quiet_delta: 2.5, exponent: 0.507450664519, universal_amplitude: 1.01,
        susceptibility_amplitude: 0.052, correlation_length: 1.9e-10, cutoff_wavenumber: 2857000000.0,
    }),
};
