//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R507A",
    dilute_temperatures: [200.0, 990.0],
    densest: [3.6, 0.0],
    viscosity: Some(Published {
        citation: "Geller (2000), 2000 International Refrigeration Conferences at Purdue University",
        dilute: Terms(&[
            (-2.53e-6, 0.0, 0.0), (1.93402189e-5, 1.0, 0.0), (-2.745190736477e-6, 2.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (2.60484792e-7, 0.0, 1.0), (5.380047201384e-5, 0.0, 2.0), (-7.967886221772e-5, 0.0, 3.0),
            (8.183382443772e-5, 0.0, 4.0), (-3.950451724616e-5, 0.0, 5.0), (7.366291094258e-6, 0.0, 6.0),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Geller et al. (2001), Int. J. Thermophys. 22, 1034",
        dilute: Terms(&[(-0.008656, 0.0, 0.0), (0.02538016995, 1.0, 0.0)]),
        excess: Some(Terms(&[
            (0.0137358126, 0.0, 1.0), (0.00738130916394, 0.0, 2.0), (-0.004306582229626, 0.0, 3.0),
            (0.001513142792048, 0.0, 4.0),
        ])),
    }),
    enhancement: Enhancement::None,
};
