//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"Novec649",
        aliases: &["Novec1230", "756-13-8"],
        molar_mass: 0.3160438, acentric_factor: 0.4710235936, formation_enthalpy: 0.0,
        critical_temperature: 441.81, critical_pressure: 1869026.583, critical_density: 1920.0,
    },
    citation: "McLinden et al. (2015), J. Chem. Eng. Data 60, 3646",
    gas_constant: 8.3144621, reducing_temperature: 441.81, reducing_density: 1920.0,
    min_temperature: 165.0, max_temperature: 500.0, max_pressure: 50000000.0,
    lowest_temperature: 165.0, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.86,
    melting: None,
    ancillaries: None,
    coolprop_datum: [102162.073160436, 440.045471821075, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(30.8, 0.0)],
        sinh: &[(29.8, 1940.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.05623648, 1.0, 4, 0), term(2.973616, 0.25, 1, 0), term(-6.12697, 0.793, 1, 0),
            term(3.44024, 1.16, 1, 0), term(1.451737, 0.75, 2, 0), term(-2.837857, 1.09, 2, 0),
            term(0.2077767, 0.75, 3, 0), term(2.168307, 1.3, 2, 1), term(-2.124648, 2.25, 1, 2),
            term(-1.296704, 1.9, 2, 2),
        ],
        bell: &[
            gaussian(-1.010569, 0.88, 1, [0.32, 1.16, 0.12, 1.1]),
            gaussian(2.701505, 1.63, 1, [1.32, 0.793, 0.83, 1.04]),
            gaussian(0.8167202, 1.3, 2, [1.35, 1.13, 0.19, 1.15]),
            gaussian(-1.814579, 2.0, 2, [1.48, 0.527, 0.95, 0.9]),
            gaussian(0.2075389, 1.15, 3, [0.51, 1.19, 0.1, 0.8]),
            gaussian(-1.009347, 1.66, 3, [1.3, 0.83, 0.11, 1.2]),
            gaussian(-0.04848043, 1.5, 1, [5.15, 0.82, 65.0, 1.19]),
        ],
        non_analytic: &[],
    },
};
