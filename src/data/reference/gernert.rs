//! The pairs of the multi-fluid model: Gernert (2013), doctoral thesis, Ruhr-Universität Bochum,
//! with the N₂-CO₂ departure function of Kunz and Wagner (2012). The numbers are as CoolProp 8.1
//! carries them.

use super::{Terms, skewed};
use crate::data::term;
use std::ffi::CStr;

pub struct Pair {
    /// The order matters: β belongs to the first.
    pub names: [&'static CStr; 2],
    /// β and γ of the reducing temperature.
    pub temperature: [f64; 2],
    /// β and γ of the reducing volume.
    pub volume: [f64; 2],
    /// F and the function that it multiplies.
    pub departure: Option<(f64, &'static Terms)>,
}

pub const PAIRS: &[Pair] = &[
    Pair {
        names: [c"nitrogen", c"oxygen"],
        temperature: [0.997190589, 0.995157044],
        volume: [0.99952177, 0.997082328],
        departure: None,
    },
    Pair {
        names: [c"nitrogen", c"water"],
        temperature: [1.048054339521395, 0.805147],
        volume: [0.9262449658586105, 0.733443],
        departure: Some((1.0, &AIR_WATER)),
    },
    Pair {
        names: [c"argon", c"nitrogen"],
        temperature: [1.000558311537838, 0.989311],
        volume: [0.9933475514479531, 1.001549],
        departure: None,
    },
    Pair {
        names: [c"argon", c"oxygen"],
        temperature: [1.000961924409357, 0.988822],
        volume: [0.9935400029011368, 1.001341],
        departure: None,
    },
    Pair {
        names: [c"argon", c"water"],
        temperature: [1.472528508151918, 0.921],
        volume: [1.063379547808481, 1.050952],
        departure: None,
    },
    Pair {
        names: [c"carbon-dioxide", c"nitrogen"],
        temperature: [0.994140013, 1.107654104],
        volume: [1.022709642, 1.047578256],
        departure: Some((1.0, &NITROGEN_CARBON_DIOXIDE)),
    },
    Pair {
        names: [c"carbon-dioxide", c"oxygen"],
        temperature: [1.0, 1.031986],
        volume: [1.0, 1.08446],
        departure: None,
    },
    Pair {
        names: [c"carbon-dioxide", c"argon"],
        temperature: [1.027147, 0.968781],
        volume: [1.001378, 1.02971],
        departure: Some((1.0, &ARGON_CARBON_DIOXIDE)),
    },
    Pair {
        names: [c"carbon-dioxide", c"water"],
        temperature: [1.030538, 0.828472],
        volume: [1.021392, 0.895156],
        departure: Some((1.0, &CARBON_DIOXIDE_WATER)),
    },
    Pair {
        names: [c"water", c"oxygen"],
        temperature: [0.798046, 0.807842],
        volume: [0.972576, 0.87346],
        departure: Some((0.6017, &AIR_WATER)),
    },
];

const NITROGEN_CARBON_DIOXIDE: Terms = Terms {
    power: &[term(0.28661625028399, 1.85, 2, 0), term(-0.10919833861247, 1.4, 3, 0)],
    bell: &[
        skewed(-1.137403208227, 3.2, 1, 0.25, 0.75),
        skewed(0.76580544237358, 2.5, 1, 0.25, 1.0),
        skewed(0.0042638000926819, 8.0, 1, 0.0, 2.0),
        skewed(0.17673538204534, 3.75, 2, 0.0, 3.0),
    ],
    non_analytic: &[],
};

const ARGON_CARBON_DIOXIDE: Terms = Terms {
    power: &[term(0.20483577, 2.194, 2, 0), term(-0.11465124, 1.743, 3, 0)],
    bell: &[
        skewed(-2.31517, 2.47, 1, 0.25, 0.75),
        skewed(2.3523617, 1.977, 1, 0.25, 1.0),
        skewed(-0.66835959, 1.207, 1, 0.0, 1.05),
        skewed(-0.053016558, 0.796, 2, 0.0, 3.0),
    ],
    non_analytic: &[],
};

const CARBON_DIOXIDE_WATER: Terms = Terms {
    power: &[
        term(0.39440467, 0.88, 1, 0),
        term(-1.7634732, 2.932, 1, 0),
        term(0.14620755, 2.433, 3, 0),
        term(0.008752232, 1.33, 0, 1),
        term(2.0349398, 4.416, 2, 1),
        term(-0.09035025, 5.514, 3, 1),
        term(-0.21638854, 5.203, 1, 2),
        term(0.03961217, 1.0, 5, 2),
    ],
    bell: &[],
    non_analytic: &[],
};

const AIR_WATER: Terms = Terms {
    power: &[
        term(4.0142079, 0.547, 1, 0),
        term(-1.1573939, 0.055, 1, 1),
        term(-7.2102425, 1.925, 1, 1),
        term(-5.3251223, 0.552, 2, 1),
        term(-2.2155867, 1.0, 4, 1),
    ],
    bell: &[],
    non_analytic: &[],
};
