//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R152a",
    dilute_temperatures: [157.0, 6000.0],
    densest: [3.85, 0.0],
    viscosity: Some(Published {
        citation: "Bell and Laesecke (2016), 16th International Refrigeration and Air Conditioning Conference at Purdue, July 11-14, 2016",
        dilute: Ratio(
            &Terms(&[(2.047673313233e-5, 0.5, 0.0)]),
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
                                    Terms(&[(-0.6437373771348, 0.0, 1.0)]),
                                    ResidualEntropy,
                                ]),
                                &[0.6100913843, -0.7491041688, 0.291535, -0.034753],
                            ),
                            &Sum(&[
                                Exp(
                                    &Sum(&[
                                        Product(&[
                                            Terms(&[(64.37373771348, 0.0, 1.0)]),
                                            ResidualEntropy,
                                        ]),
                                        Terms(&[(200.0, 0.0, 0.0)]),
                                    ]),
                                ),
                                Terms(&[(1.0, 0.0, 0.0)]),
                            ]),
                        ),
                        Polynomial(
                            &Product(&[Terms(&[(-0.6437373771348, 0.0, 1.0)]), ResidualEntropy]),
                            &[0.0, 1.2, -0.308598, 0.035317],
                        ),
                    ]),
                ),
                Terms(&[(-1.0, 0.0, 0.0)]),
            ]),
            Terms(&[(0.86166, 0.0, 0.0)]),
            DiluteViscosity,
        ])),
    }),
    conductivity: Some(Published {
        citation: "Krauss et al. (1996), Int. J. Thermophys 17, 731",
        dilute: Terms(&[(-0.014942, 0.0, 0.0), (0.0376087257313, 1.0, 0.0)]),
        excess: Some(Terms(&[
            (0.01060393500341, 0.0, 1.0), (0.01369563188476, 0.0, 2.0), (-0.006291623496125, 0.0, 3.0),
            (0.001979424092506, 0.0, 4.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 4520000.0, critical_density: 5571.45, reference_temperature: 579.6165,
        quiet_delta: 2.1, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0487, correlation_length: 1.894e-10, cutoff_wavenumber: 2288329519.45,
    }),
};
