//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"n-hexane",
    dilute_temperatures: [177.83, 1197.0],
    densest: [3.553, 0.0],
    viscosity: Some(Published {
        citation: "Michailidou et al. (2013), J. Phys. Chem. Ref. Data 42, 033104:1",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(1.342019027484, 1.0, 0.0)])),
                    &[-0.1876, 0.4843, -0.04477],
                ),
            ),
            Terms(&[(1.113603490006e-5, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Sum(&[
                    Ratio(
                        &Terms(&[(-9.724061002, 0.0, 0.0)]),
                        &Terms(&[
                            (0.469437316, 0.0, 0.0), (1.0, 1.0, 0.0), (158.5687556872, 0.0, 2.0),
                        ]),
                    ),
                    Ratio(
                        &Terms(&[(72.42916856, 0.0, 0.0), (72.43181626789, 0.0, 1.0)]),
                        &Terms(&[
                            (10.60751253, 0.0, 0.0), (8.628373915, 1.0, 0.0), (-6.613706170637, 0.0, 1.0),
                            (-2.212805453968, 1.0, 1.0), (1.000073112983, 0.0, 2.0),
                        ]),
                    ),
                    Terms(&[(2.53402335, -1.0, 0.0)]),
                ]),
                Terms(&[(1.0000243704e-6, 0.5, 0.666666666667)]),
            ]),
            Product(&[
                Terms(&[
                    (-0.0284656340453, -5.5, 1.0), (2.795677729973, -2.5, 1.0), (-209.6976483727, -1.5, 1.0),
                    (714.3372478036, -1.25, 1.0), (-1041.478016973, -1.0, 1.0), (820.670550203, -0.75, 1.0),
                    (-362.9423329507, -0.5, 1.0), (84.54391248432, -0.25, 1.0), (-8.105273343476, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Assael et al. (2013), J. Phys. Chem. Ref. Data 42, 013106",
        dilute: Terms(&[
            (0.0066742, 0.0, 0.0), (-0.0237619, 1.0, 0.0), (0.0720155, 2.0, 0.0), (-0.0183714, 3.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (-0.03014191389497, 0.0, 1.0), (0.02182160641786, 1.0, 1.0), (0.1679874157265, 0.0, 2.0),
            (-0.1008404529838, 1.0, 2.0), (-0.1297533845844, 0.0, 3.0), (0.07742658358514, 1.0, 3.0),
            (0.03828895956301, 0.0, 4.0), (-0.02159769239547, 1.0, 4.0), (-0.003703624286932, 0.0, 5.0),
            (0.002125262666577, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3044115.32836, critical_density: 2706.0, reference_temperature: 761.73,
        quiet_delta: 2.55, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.05803, correlation_length: 2.364e-10, cutoff_wavenumber: 1350000000.0,
    }),
};
