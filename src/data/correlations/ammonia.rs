//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"ammonia",
    dilute_temperatures: [195.495, 5398.0],
    densest: [5.32, 0.0],
    viscosity: Some(Published {
        citation: "Monogenidou et al. (2018), J. Phys. Chem. Ref. Data 47, 023102",
        dilute: Ratio(
            &Terms(&[(1.774932653142e-6, 0.5, 0.0)]),
            &Product(&[
                Exp(
                    &Polynomial(
                        &Ln(&Terms(&[(1.05067357513, 1.0, 0.0)])),
                        &[0.39175, -0.59918, -0.00022, 0.19871, -0.06942],
                    ),
                ),
                Terms(&[(0.08743849, 0.0, 0.0)]),
            ]),
        ),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.05632562824499, -5.5, 1.0), (2.654603719215, -2.5, 1.0), (-155.8889342796, -1.5, 1.0),
                    (499.5193406971, -1.25, 1.0), (-685.0565191692, -1.0, 1.0), (507.7763007901, -0.75, 1.0),
                    (-211.2362702673, -0.5, 1.0), (46.28502368486, -0.25, 1.0), (-4.174006278412, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Terms(&[
                (3.93308e-8, 0.5, 0.6666666667), (1.6724735e-5, 0.5, 1.6666666667),
                (-4.2399794e-6, 1.5, 2.6666666667), (1.1975934e-6, 0.5, 4.6666666667),
                (1.6995e-9, -3.5, 8.6666666667),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Monogenidou et al. (2018), J. Phys. Chem. Ref. Data 47, 043101",
        dilute: Ratio(
            &Terms(&[
                (0.0869294, 0.0, 0.0), (-0.1705502, 1.0, 0.0), (0.6080287, 2.0, 0.0), (-0.1009764, 3.0, 0.0),
                (0.0851986, 4.0, 0.0),
            ]),
            &Terms(&[
                (4.68994, 0.0, 0.0), (9.21307, 1.0, 0.0), (-1.53637, 2.0, 0.0), (1.0, 3.0, 0.0),
            ]),
        ),
        excess: Some(Terms(&[
            (0.1034320008514, 0.0, 1.0), (-0.02839760023376, 1.0, 1.0), (-0.1125970018537, 0.0, 2.0),
            (0.04825200079437, 1.0, 2.0), (0.2333010057613, 0.0, 3.0), (-0.06441240159063, 1.0, 3.0),
            (-0.1125360037054, 0.0, 4.0), (0.005293760174303, 1.0, 4.0), (0.01411290058085, 0.0, 5.0),
            (0.008912030366797, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 11363391.1628, critical_density: 13696.0, reference_temperature: 608.34,
        quiet_delta: 2.55, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.053, correlation_length: 1.4e-10, cutoff_wavenumber: 2500000000.0,
    }),
};
