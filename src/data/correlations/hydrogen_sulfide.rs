//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"hydrogen-sulfide",
    dilute_temperatures: [187.7, 6000.0],
    densest: [3.78, 0.0],
    viscosity: Some(Published {
        citation: "Quinones-Cisneros et al. (2012), J. Chem. Eng. Data 57, 3014",
        dilute: Ratio(
            &Terms(&[(1.694400997426e-5, 0.5, 0.0)]),
            &Terms(&[
                (0.04548756852164, -5.0, 0.0), (-0.2524607198861, -4.0, 0.0), (0.4713286687026, -3.0, 0.0),
                (-0.3794418595897, -2.0, 0.0), (0.69325489145, -1.0, 0.0), (0.53242, 0.0, 0.0),
            ]),
        ),
        excess: Some(Sum(&[
            Product(&[
                Polynomial(
                    &Product(&[
                        Sum(&[
                            Product(&[Terms(&[(-1.0, 0.0, 0.0)]), ThermalPressure]),
                            Compressibility,
                        ]),
                        Terms(&[(316.1069963761, 1.0, 1.0)]),
                    ]),
                    &[0.0, 0.0, 1.0],
                ),
                Sum(&[
                    Product(&[
                        Exp(&Terms(&[(1.0, -1.0, 0.0)])),
                        Terms(&[(-6.4717e-13, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Exp(&Terms(&[(1.0, -2.0, 0.0)])),
                        Terms(&[(1.39066e-12, 0.0, 0.0)]),
                    ]),
                    Terms(&[(7.8238e-13, 0.0, 0.0)]),
                ]),
                Terms(&[(1.0, -1.0, 0.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Exp(&Terms(&[(1.0, -1.0, 0.0)])),
                        Terms(&[(-2.20494e-8, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Exp(&Terms(&[(1.0, -2.0, 0.0)])),
                        Terms(&[(-4.26126e-8, 0.0, 0.0)]),
                    ]),
                    Terms(&[(6.89659e-8, 0.0, 0.0)]),
                ]),
                Sum(&[
                    Product(&[Terms(&[(-1.0, 0.0, 0.0)]), ThermalPressure]),
                    Compressibility,
                ]),
                Terms(&[(316.1069963761, 0.0, 1.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Exp(&Terms(&[(1.0, -1.0, 0.0)])),
                        Terms(&[(8.45198e-9, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Exp(&Terms(&[(1.0, -2.0, 0.0)])),
                        Terms(&[(-1.13967e-7, 0.0, 0.0)]),
                    ]),
                    Terms(&[(1.53406e-7, 0.0, 0.0)]),
                ]),
                Sum(&[ThermalPressure, Terms(&[(-1.0, 0.0, 0.0)])]),
                Terms(&[(316.1069963761, 0.0, 1.0)]),
            ]),
            Product(&[
                Sum(&[
                    Product(&[
                        Exp(&Terms(&[(1.0, -1.0, 0.0)])),
                        Terms(&[(-3.19303e-12, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Exp(&Terms(&[(1.0, -2.0, 0.0)])),
                        Terms(&[(1.24263e-11, 0.0, 0.0)]),
                    ]),
                    Terms(&[(-9.75792e-12, 0.0, 0.0)]),
                ]),
                Polynomial(
                    &Product(&[Terms(&[(316.1069963761, 1.0, 1.0)]), ThermalPressure]),
                    &[0.0, 0.0, 1.0],
                ),
                Terms(&[(1.0, -1.0, 0.0)]),
            ]),
            Product(&[
                Terms(&[
                    (-0.07422978516433, -5.5, 1.0), (3.477974107088, -2.5, 1.0), (-203.8418863056, -1.5, 1.0),
                    (652.857388638, -1.25, 1.0), (-894.9119200122, -1.0, 1.0), (663.0010135404, -0.75, 1.0),
                    (-275.6754725884, -0.5, 1.0), (60.37511920991, -0.25, 1.0), (-5.441999315851, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: None,
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 9000000.0, critical_density: 10190.0, reference_temperature: 559.65,
        quiet_delta: 2.4, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
