//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"ethylbenzene",
        aliases: &["EBENZENE", "100-41-4"],
        molar_mass: 0.106165, acentric_factor: 0.304, formation_enthalpy: 29900.0,
        critical_temperature: 617.12, critical_pressure: 3622400.0, critical_density: 2741.016,
    },
    citation: "Zhou et al. (2012), J. Phys. Chem. Ref. Data 41, 023103",
    gas_constant: 8.314472, reducing_temperature: 617.12, reducing_density: 2741.016,
    min_temperature: 178.2, max_temperature: 700.0, max_pressure: 60000000.0,
    lowest_temperature: 178.2, highest_temperature: 6000.0, highest_pressure: 300000000.0, max_delta: 3.86,
    melting: None,
    ancillaries: None,
    coolprop_datum: [19381.0663199562, 40.5429993539412, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(5.2557889, 0.0)],
        sinh: &[(9.7329909, 585.0), (11.201832, 4420.0), (25.440749, 1673.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0018109418, 1.0, 5, 0), term(-0.076824284, 1.0, 1, 0), term(0.041823789, 0.92, 4, 0),
            term(1.5059649, 0.27, 1, 0), term(-2.4122441, 0.962, 1, 0), term(-0.47788846, 1.033, 2, 0),
            term(0.18814732, 0.513, 3, 0), term(-1.0657412, 2.31, 1, 2), term(-0.20797007, 3.21, 3, 2),
            term(1.1222031, 1.26, 2, 1), term(-0.99300799, 2.29, 2, 2), term(-0.027300984, 1.0, 7, 1),
        ],
        bell: &[
            gaussian(1.3757894, 0.6, 1, [1.178, 0.5494, 2.437, 1.2667]),
            gaussian(-0.44477155, 3.6, 1, [1.07, 0.7235, 1.488, 0.4237]),
            gaussian(-0.07769742, 2.1, 3, [1.775, 0.493, 4.0, 0.8573]),
            gaussian(-2.16719, 0.5, 3, [15.45, 0.8566, 418.6, 1.15]),
        ],
        non_analytic: &[],
    },
};
