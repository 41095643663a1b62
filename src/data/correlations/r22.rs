//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R22",
    dilute_temperatures: [115.73, 550.0],
    densest: [3.722, 0.0],
    viscosity: Some(Published {
        citation: "Bell and Laesecke (2016), 16th International Refrigeration and Air Conditioning Conference at Purdue, July 11-14, 2016",
        dilute: Ratio(
            &Terms(&[(2.421931490153e-5, 0.5, 0.0)]),
            &Sum(&[
                Product(&[
                    Exp(&Terms(&[(-0.97369076, 1.0, 0.0)])),
                    Terms(&[(0.52487, 0.0, 0.0)]),
                ]),
                Product(&[
                    Exp(&Terms(&[(-3.070009691, 1.0, 0.0)])),
                    Terms(&[(2.16178, 0.0, 0.0)]),
                ]),
                Terms(&[(1.122295704291, -0.14874, 0.0)]),
            ]),
        ),
        excess: Some(Product(&[
            Sum(&[
                Exp(
                    &Sum(&[
                        Ratio(
                            &Polynomial(
                                &Product(&[
                                    Terms(&[(-0.6908539662769, 0.0, 1.0)]),
                                    ResidualEntropy,
                                ]),
                                &[0.6100913843, -0.7491041688, 0.291535, -0.034753],
                            ),
                            &Sum(&[
                                Exp(
                                    &Sum(&[
                                        Product(&[
                                            Terms(&[(69.08539662769, 0.0, 1.0)]),
                                            ResidualEntropy,
                                        ]),
                                        Terms(&[(200.0, 0.0, 0.0)]),
                                    ]),
                                ),
                                Terms(&[(1.0, 0.0, 0.0)]),
                            ]),
                        ),
                        Polynomial(
                            &Product(&[Terms(&[(-0.6908539662769, 0.0, 1.0)]), ResidualEntropy]),
                            &[0.0, 1.2, -0.308598, 0.035317],
                        ),
                    ]),
                ),
                Terms(&[(-1.0, 0.0, 0.0)]),
            ]),
            Terms(&[(0.6682, 0.0, 0.0)]),
            DiluteViscosity,
        ])),
    }),
    conductivity: Some(Published {
        citation: "McLinden et al. (2000), Int. J. Refrig. 23, 43",
        dilute: Product(&[
            Sum(&[
                Product(&[
                    Sum(&[IdealCp, Terms(&[(-2.5, 0.0, 0.0)])]),
                    Terms(&[(0.77817, 0.0, 0.0), (0.462948212, 1.0, 0.0)]),
                ]),
                Terms(&[(3.75, 0.0, 0.0)]),
            ]),
            Terms(&[(96.15707544988, 0.0, 0.0)]),
            DiluteViscosity,
        ]),
        excess: None,
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 4990000.0, critical_density: 6058.22, reference_temperature: 553.9425,
        quiet_delta: 2.2, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
