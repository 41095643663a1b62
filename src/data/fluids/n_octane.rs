//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-octane",
        aliases: &["nOctane", "Octane", "NC8H18", "n-C8H18", "111-65-9"],
        molar_mass: 0.114229, acentric_factor: 0.3975282982, formation_enthalpy: -208500.0,
        critical_temperature: 568.74, critical_pressure: 2483591.2, critical_density: 2031.0,
    },
    citation: "Beckmuller et al. (2022), J. Phys. Chem. Ref. Data 51, 043103",
    gas_constant: 8.3144598, reducing_temperature: 568.74, reducing_density: 2031.0,
    min_temperature: 216.37, max_temperature: 730.0, max_pressure: 1000000000.0,
    lowest_temperature: 216.37, highest_temperature: 6000.0, highest_pressure: 5000000000.0, max_delta: 5.43,
    melting: None,
    ancillaries: None,
    coolprop_datum: [13607.3299548885, 25.7873623708223, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(17.47, 380.0), (33.25, 1724.0), (15.63, 3881.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.042240369, 1.0, 4, 0), term(1.4800888, 0.243, 1, 0), term(-2.0975357, 0.856, 1, 0),
            term(-0.72303256, 1.07, 2, 0), term(0.26084383, 0.52, 3, 0), term(-1.6713762, 2.3, 1, 2),
            term(-1.3023632, 2.55, 3, 2), term(0.67710461, 1.075, 2, 1), term(-1.1644509, 2.24, 2, 2),
            term(-0.030939987, 0.951, 7, 1),
        ],
        bell: &[
            gaussian(3.1437871, 0.59, 1, [0.985, 0.989, 1.52, 1.448]),
            gaussian(-0.011637891, 0.917, 1, [13.6, 0.986, 998.0, 1.08]),
            gaussian(-0.95649696, 1.05, 3, [1.03, 0.532, 1.57, 1.185]),
            gaussian(-0.36897912, 1.634, 2, [1.084, 1.16, 1.44, 1.3]),
        ],
        non_analytic: &[],
    },
};
