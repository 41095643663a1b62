//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R410A",
    dilute_temperatures: [200.0, 1121.0],
    densest: [3.85, 0.0],
    viscosity: Some(Published {
        citation: "Geller (2000), 2000 International Refrigeration Conferences at Purdue University",
        dilute: Terms(&[
            (-2.695e-6, 0.0, 0.0), (2.0152899e-5, 1.0, 0.0), (-2.526614510406e-6, 2.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (4.152845039671e-6, 0.0, 1.0), (1.218738570146e-5, 0.0, 2.0), (1.266085554526e-5, 0.0, 3.0),
            (-1.075322372802e-5, 0.0, 4.0), (1.920617828821e-6, 0.0, 5.0), (3.679347106396e-7, 0.0, 6.0),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Geller et al. (2001), Int. J. Thermophys. 22, 1034",
        dilute: Terms(&[(-0.008872, 0.0, 0.0), (0.0255270054, 1.0, 0.0)]),
        excess: Some(Terms(&[
            (0.0164149152889, 0.0, 1.0), (-0.001905859330389, 0.0, 2.0), (0.004200618459363, 0.0, 3.0),
            (-0.000164495020282, 0.0, 4.0),
        ])),
    }),
    enhancement: Enhancement::None,
};
