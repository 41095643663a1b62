//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"m-xylene",
    dilute_temperatures: [225.3, 2984.0],
    densest: [4.23, 0.0],
    viscosity: Some(Published {
        citation: "Cao et al. (2016), J. Phys. Chem. Ref. Data 45, 013103",
        dilute: Product(&[
            Exp(
                &Terms(&[
                    (0.1498686364862, -2.0, 0.0), (-0.7670735463373, -1.0, 0.0), (1.4933, 0.0, 0.0),
                ]),
            ),
            Terms(&[(5.492762344852e-6, 0.5, 0.0)]),
        ]),
        excess: Some(Terms(&[
            (1.165334849318e-5, -2.0, 1.0), (-4.692618781306e-5, -1.0, 1.0), (3.5394931e-5, 0.0, 1.0),
            (1.71128e-5, 0.5, 1.066666666667), (-1.89852e-5, 1.5, 1.266666666667),
            (1.47728e-5, 0.5, 2.266666666667), (-2.90018e-8, 0.5, 3.966666666667),
            (3.20971e-7, 0.2, 7.466666666667), (-2.6895e-7, 0.5, 7.466666666667),
            (1.72866e-16, -2.7, 22.66666666667),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Mylona et al. (2014), J. Phys. Chem. Ref. Data 43, 043104",
        dilute: Ratio(
            &Terms(&[
                (0.000242107, 0.0, 0.0), (0.013522, 1.0, 0.0), (-0.123168, 2.0, 0.0), (0.296882, 3.0, 0.0),
                (-0.107973, 4.0, 0.0), (0.018686, 5.0, 0.0), (-0.00129167, 6.0, 0.0),
            ]),
            &Terms(&[(-0.850118, 0.0, 0.0), (3.11646, 1.0, 0.0), (0.0001, 2.0, 0.0)]),
        ),
        excess: Some(Terms(&[
            (-0.0679314060025, 0.0, 1.0), (0.05925370523573, 1.0, 1.0), (0.2257780399, 0.0, 2.0),
            (-0.1626260287396, 1.0, 2.0), (-0.1856930492242, 0.0, 3.0), (0.1330360352657, 1.0, 3.0),
            (0.06190062187844, 0.0, 4.0), (-0.04490511587147, 1.0, 4.0), (-0.007116643144174, 0.0, 5.0),
            (0.005618602482331, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3534600.0, critical_density: 2665.0, reference_temperature: 925.335,
        quiet_delta: 2.65, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.057, correlation_length: 2.35e-10, cutoff_wavenumber: 1402524544.18,
    }),
};
