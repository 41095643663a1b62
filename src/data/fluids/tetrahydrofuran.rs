//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"tetrahydrofuran",
        aliases: &["THF", "109-99-9"],
        molar_mass: 0.07210572, acentric_factor: 0.234, formation_enthalpy: -184100.0,
        critical_temperature: 540.2, critical_pressure: 5304500.0, critical_density: 4400.0,
    },
    citation: "Fiedler et al. (2023), International Journal of Thermophysics 44, 153",
    gas_constant: 8.314462618, reducing_temperature: 540.2, reducing_density: 4400.0,
    min_temperature: 164.76, max_temperature: 600.0, max_pressure: 600000000.0,
    lowest_temperature: 164.76, highest_temperature: 6000.0, highest_pressure: 3000000000.0, max_delta: 4.64,
    melting: None,
    ancillaries: None,
    coolprop_datum: [26880.0883553674, 78.4066677214809, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(18.2, 1460.0), (11.394, 3461.0), (1.05, 11000.0), (2.37, 517.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.04386, 1.0, 4, 0), term(0.766, 0.12, 1, 0), term(-1.2355036286776, 0.94, 1, 0),
            term(-0.6899995453364, 1.111, 2, 0), term(0.201742, 0.41, 3, 0), term(-0.7603, 2.25, 1, 2),
            term(-0.3754, 2.77, 3, 2), term(0.5317, 0.88, 2, 1), term(-0.0354, 2.71, 2, 2),
            term(-0.02196, 0.85, 7, 1),
        ],
        bell: &[
            gaussian(-0.0399, 0.87, 1, [1.88, 1.0, 2.5, 0.85]),
            gaussian(-0.0112, 1.0, 2, [25.0, 0.93, 900.0, 1.08]),
            gaussian(-0.4165, 1.035, 3, [0.85, 0.59, 0.8, 1.34]),
            gaussian(0.6293, 0.95, 2, [0.81, 0.73, 0.79, 1.33]),
            gaussian(-0.03702, 2.26, 1, [0.86, 0.56, 1.3, 1.38]),
        ],
        non_analytic: &[],
    },
};
