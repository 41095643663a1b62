//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"ethylbenzene",
    dilute_temperatures: [178.2, 2407.0],
    densest: [3.86, 0.0],
    viscosity: Some(Published {
        citation: "Meng et al. (2017), J. Phys. Chem. Ref. Data 46, 013101",
        dilute: Ratio(
            &Terms(&[(5.493786204541e-6, 0.5, 0.0)]),
            &Exp(
                &Terms(&[
                    (-0.1497569455251, -2.0, 0.0), (0.7667876588022, -1.0, 0.0), (-1.4933, 0.0, 0.0),
                ]),
            ),
        ),
        excess: Some(Sum(&[
            Product(&[
                Sum(&[
                    Product(&[
                        Exp(&Terms(&[(1.0, 0.0, 2.0)])),
                        Terms(&[
                            (-3.29316e-13, -20.8, 4.6), (2.97768e-13, -19.7, 5.6),
                            (-2.92665e-13, -10.6, 11.1), (1.76186e-18, -21.9, 12.4),
                        ]),
                    ]),
                    Terms(&[
                        (17.9684, 0.5, 0.966666666667), (-8.00082, 1.5, 0.966666666667),
                        (-25.7468, 0.5, 1.516666666667), (29.996, 0.5, 1.966666666667),
                        (0.168877, -0.6, 6.966666666667), (-0.0376893, 0.5, 6.966666666667),
                        (3.57702e-11, -2.9, 24.36666666667),
                    ]),
                ]),
                Terms(&[(1e-6, 0.0, 0.0)]),
            ]),
            Terms(&[
                (1.197681410774e-5, -2.0, 1.0), (-4.824671408867e-5, -1.0, 1.0), (3.64045299024e-5, 0.0, 1.0),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Mylona et al. (2014), J. Phys. Chem. Ref. Data 43, 043104",
        dilute: Ratio(
            &Terms(&[
                (-0.00110708, 0.0, 0.0), (0.0108026, 1.0, 0.0), (-0.0289015, 2.0, 0.0), (0.0419227, 3.0, 0.0),
                (0.0209133, 4.0, 0.0), (-0.00401492, 5.0, 0.0),
            ]),
            &Terms(&[(0.259475, 0.0, 0.0), (-0.343879, 1.0, 0.0), (1.0, 2.0, 0.0)]),
        ),
        excess: Some(Terms(&[
            (-0.0497836937796, 0.0, 1.0), (0.06630729171501, 1.0, 1.0), (0.1067389733263, 0.0, 2.0),
            (-0.1462789634453, 1.0, 2.0), (-0.06851367431796, 0.0, 3.0), (0.1214389544792, 1.0, 3.0),
            (0.02261328869801, 0.0, 4.0), (-0.04622447689729, 1.0, 4.0), (-0.002794548254127, 0.0, 5.0),
            (0.006585535885736, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3622400.0, critical_density: 2741.016, reference_temperature: 925.68,
        quiet_delta: 2.5, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.056, correlation_length: 2.35e-10, cutoff_wavenumber: 1416430594.9,
    }),
};
