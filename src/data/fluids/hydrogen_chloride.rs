//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"hydrogen-chloride",
        aliases: &["HCl", "HydrogenChloride", "7647-01-0"],
        molar_mass: 0.0364609, acentric_factor: 0.1296526672, formation_enthalpy: -92173.0,
        critical_temperature: 324.55, critical_pressure: 8291521.208, critical_density: 11870.0,
    },
    citation: "Thol et al. (2018), J. Chem. Eng. Data 63, 2533",
    gas_constant: 8.3144598, reducing_temperature: 324.68, reducing_density: 11870.0,
    min_temperature: 159.07, max_temperature: 670.0, max_pressure: 680000000.0,
    lowest_temperature: 159.07, highest_temperature: 6000.0, highest_pressure: 3400000000.0, max_delta: 4.71,
    melting: None,
    ancillaries: None,
    coolprop_datum: [19548.9245640267, 100.028599590631, -0.0491773454],
    ideal: IdealHeatCapacity {
        powers: &[(3.5, 0.0)],
        sinh: &[(0.0033327, 300.0), (0.935243, 4000.0), (0.209996, 6300.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.01952802, 1.0, 4, 0), term(1.926809, 0.553, 1, 0), term(-2.835744, 1.037, 1, 0),
            term(-0.2276121, 0.817, 2, 0), term(0.08843713, 0.378, 3, 0), term(-2.433471, 1.523, 1, 2),
            term(-0.2636625, 2.656, 3, 2), term(0.6307008, 1.338, 2, 1), term(-0.6382638, 2.828, 2, 2),
            term(-0.006851438, 0.75, 7, 1),
        ],
        bell: &[
            gaussian(7.363661, 0.644, 1, [1.141, 0.855, 0.95, 1.56]),
            gaussian(-1.262993, 2.892, 1, [1.162, 0.91, 0.92, 1.14]),
            gaussian(-0.006539739, 0.76, 3, [34.6, 0.942, 1550.0, 1.06]),
            gaussian(-0.8752692, 1.323, 2, [1.175, 0.702, 1.2, 0.94]),
            gaussian(-3.224835, 0.693, 2, [0.99, 0.487, 0.89, 1.25]),
        ],
        non_analytic: &[],
    },
};
