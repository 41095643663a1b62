//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R1233zd(E)",
    dilute_temperatures: [169.0, 2943.0],
    densest: [3.96, 0.0],
    viscosity: Some(Published {
        citation: "Bell and Laesecke (2016), 16th International Refrigeration and Air Conditioning Conference at Purdue, July 11-14, 2016",
        dilute: Ratio(
            &Terms(&[(2.33646882319e-5, 0.5, 0.0)]),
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
                                    Terms(&[(-0.6349353546468, 0.0, 1.0)]),
                                    ResidualEntropy,
                                ]),
                                &[0.6100913843, -0.7491041688, 0.291535, -0.034753],
                            ),
                            &Sum(&[
                                Exp(
                                    &Sum(&[
                                        Product(&[
                                            Terms(&[(63.49353546468, 0.0, 1.0)]),
                                            ResidualEntropy,
                                        ]),
                                        Terms(&[(200.0, 0.0, 0.0)]),
                                    ]),
                                ),
                                Terms(&[(1.0, 0.0, 0.0)]),
                            ]),
                        ),
                        Polynomial(
                            &Product(&[Terms(&[(-0.6349353546468, 0.0, 1.0)]), ResidualEntropy]),
                            &[0.0, 1.2, -0.308598, 0.035317],
                        ),
                    ]),
                ),
                Terms(&[(-1.0, 0.0, 0.0)]),
            ]),
            Terms(&[(0.8089, 0.0, 0.0)]),
            DiluteViscosity,
        ])),
    }),
    conductivity: Some(Published {
        citation: "Perkins et al. (2017), J. Chem. Eng. Data 62, 2659",
        dilute: Terms(&[
            (-0.0140033, 0.0, 0.0), (0.03775234249318, 1.0, 0.0), (-0.002450050547486, 2.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (0.008684557488234, 0.0, 1.0), (0.0009191381058643, 1.0, 1.0), (-0.02117290059247, 0.0, 2.0),
            (-0.004125683751365, 1.0, 2.0), (0.05220731157591, 0.0, 3.0), (0.008609079637934, 1.0, 3.0),
            (-0.03582927399181, 0.0, 4.0), (-0.01116742542267, 1.0, 4.0), (0.01008035540717, 0.0, 5.0),
            (0.005551489943649, 1.0, 5.0), (-0.0009634184291228, 0.0, 6.0), (-0.0008367297916166, 1.0, 6.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3582800.0, critical_density: 3704.0, reference_temperature: 659.4,
        quiet_delta: 2.55, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.059, correlation_length: 2.13e-10, cutoff_wavenumber: 1672240802.68,
    }),
};
