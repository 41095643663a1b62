//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R404A",
    dilute_temperatures: [200.0, 6000.0],
    densest: [3.62, 0.0],
    viscosity: Some(Published {
        citation: "Geller (2000), 2000 International Refrigeration Conferences at Purdue University",
        dilute: Terms(&[
            (9.766e-7, 0.0, 0.0), (1.26921252e-5, 1.0, 0.0), (3.502430135802e-7, 2.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (1.08968786472e-6, 0.0, 1.0), (4.152109565231e-5, 0.0, 2.0), (-4.710175334444e-5, 0.0, 3.0),
            (4.588082670554e-5, 0.0, 4.0), (-2.25937060314e-5, 0.0, 5.0), (4.480674446812e-6, 0.0, 6.0),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Geller et al. (2001), Int. J. Thermophys. 22, 1034",
        dilute: Terms(&[(-0.008624, 0.0, 0.0), (0.025411872, 1.0, 0.0)]),
        excess: Some(Terms(&[
            (0.01553528451384, 0.0, 1.0), (0.005972435315273, 0.0, 2.0), (-0.003018682097967, 0.0, 3.0),
            (0.001084731054282, 0.0, 4.0),
        ])),
    }),
    enhancement: Enhancement::None,
};
