//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"n-heptane",
    dilute_temperatures: [182.55, 2009.0],
    densest: [3.8, 0.0],
    viscosity: Some(Published {
        citation: "Michailidou et al. (2014), J. Phys. Chem. Ref. Data 43, 023103",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(1.267559690039, 1.0, 0.0)])),
                    &[-0.33974, 0.49396, 0.0, -0.0805],
                ),
            ),
            Terms(&[(1.319558291062e-5, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Sum(&[
                    Ratio(
                        &Terms(&[(77.72818, 0.0, 1.0)]),
                        &Terms(&[
                            (9.73449, 0.0, 0.0), (9.519, 1.0, 0.0), (-6.34076, 0.0, 1.0),
                            (-2.51909, 1.0, 1.0), (1.0, 0.0, 2.0),
                        ]),
                    ),
                    Terms(&[(22.15, 0.0, 1.0), (-15.0087, 0.0, 2.0), (3.71791, 0.0, 3.0)]),
                ]),
                Terms(&[(1e-6, 0.5, 0.666666666667)]),
            ]),
            Product(&[
                Terms(&[
                    (-0.03031205651919, -5.5, 1.0), (2.508481404276, -2.5, 1.0), (-177.7162273882, -1.5, 1.0),
                    (596.8143514211, -1.25, 1.0), (-857.8048665862, -1.0, 1.0), (666.3611727967, -0.75, 1.0),
                    (-290.523252715, -0.5, 1.0), (66.71570044211, -0.25, 1.0), (-6.305445991769, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Assael et al. (2013), J. Phys. Chem. Ref. Data 42, 023101",
        dilute: Ratio(
            &Terms(&[
                (-0.00183367, 0.0, 0.0), (0.0162572, 1.0, 0.0), (-0.0390996, 2.0, 0.0), (0.0478594, 3.0, 0.0),
                (0.0151925, 4.0, 0.0), (-0.00339115, 5.0, 0.0),
            ]),
            &Terms(&[(0.250611, 0.0, 0.0), (-0.320871, 1.0, 0.0), (1.0, 2.0, 0.0)]),
        ),
        excess: Some(Terms(&[
            (0.0517785, 0.0, 1.0), (-0.00772433, 1.0, 1.0), (-0.0924052, 0.0, 2.0), (0.0218899, 1.0, 2.0),
            (0.0511484, 0.0, 3.0), (0.00171725, 1.0, 3.0), (-0.00776896, 0.0, 4.0), (-0.00791642, 1.0, 4.0),
            (0.000121637, 0.0, 5.0), (0.00183379, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 2736000.0, critical_density: 2315.32304744, reference_temperature: 810.195,
        quiet_delta: 2.65, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.0586, correlation_length: 2.45e-10, cutoff_wavenumber: 1250000000.0,
    }),
};
