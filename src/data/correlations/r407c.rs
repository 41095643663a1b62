//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R407C",
    dilute_temperatures: [200.0, 2220.0],
    densest: [3.99, 0.0],
    viscosity: Some(Published {
        citation: "Geller (2000), 2000 International Refrigeration Conferences at Purdue University",
        dilute: Terms(&[
            (-1.507e-6, 0.0, 0.0), (1.75863443e-5, 1.0, 0.0), (-1.201543754078e-6, 2.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (-1.37752319572e-6, 0.0, 1.0), (6.017900799814e-5, 0.0, 2.0), (-8.911399521418e-5, 0.0, 3.0),
            (7.35096214156e-5, 0.0, 4.0), (-2.788808852967e-5, 0.0, 5.0), (4.133412533885e-6, 0.0, 6.0),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Geller et al. (2001), Int. J. Thermophys. 22, 1034",
        dilute: Terms(&[(-0.009628, 0.0, 0.0), (0.0274467711, 1.0, 0.0)]),
        excess: Some(Terms(&[
            (0.012310650021, 0.0, 1.0), (0.01020390900904, 0.0, 2.0), (-0.004579223187489, 0.0, 3.0),
            (0.001219101484546, 0.0, 4.0),
        ])),
    }),
    enhancement: Enhancement::None,
};
