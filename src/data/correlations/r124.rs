//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R124",
    dilute_temperatures: [120.0, 470.0],
    densest: [3.77, 0.0],
    viscosity: Some(Published {
        citation: "Bell and Laesecke (2016), 16th International Refrigeration and Air Conditioning Conference at Purdue, July 11-14, 2016",
        dilute: Ratio(
            &Terms(&[(2.428279456345e-5, 0.5, 0.0)]),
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
                                    Terms(&[(-0.6360246876431, 0.0, 1.0)]),
                                    ResidualEntropy,
                                ]),
                                &[0.6100913843, -0.7491041688, 0.291535, -0.034753],
                            ),
                            &Sum(&[
                                Exp(
                                    &Sum(&[
                                        Product(&[
                                            Terms(&[(63.60246876431, 0.0, 1.0)]),
                                            ResidualEntropy,
                                        ]),
                                        Terms(&[(200.0, 0.0, 0.0)]),
                                    ]),
                                ),
                                Terms(&[(1.0, 0.0, 0.0)]),
                            ]),
                        ),
                        Polynomial(
                            &Product(&[Terms(&[(-0.6360246876431, 0.0, 1.0)]), ResidualEntropy]),
                            &[0.0, 1.2, -0.308598, 0.035317],
                        ),
                    ]),
                ),
                Terms(&[(-1.0, 0.0, 0.0)]),
            ]),
            Terms(&[(0.99792, 0.0, 0.0)]),
            DiluteViscosity,
        ])),
    }),
    conductivity: Some(Published {
        citation: "Huber et al. (2003), Ind. Eng. Chem. Res. 42, 3163",
        dilute: Product(&[
            Sum(&[
                Product(&[
                    Sum(&[IdealCp, Terms(&[(-2.5, 0.0, 0.0)])]),
                    Terms(&[(1.1769, 0.0, 0.0), (0.268255133725, 1.0, 0.0)]),
                ]),
                Terms(&[(3.75, 0.0, 0.0)]),
            ]),
            Terms(&[(60.92249784211, 0.0, 0.0)]),
            DiluteViscosity,
        ]),
        excess: None,
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3624295.0, critical_density: 4103.27954618, reference_temperature: 593.1375,
        quiet_delta: 2.9, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
