//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"D5",
        aliases: &["Decamethylcyclopentasiloxane", "541-02-6"],
        molar_mass: 0.3707697, acentric_factor: 0.6309446377, formation_enthalpy: 0.0,
        critical_temperature: 618.3, critical_pressure: 1077687.78, critical_density: 810.0,
    },
    citation: "Thol et al. (2019), Fluid Phase Equilib.",
    gas_constant: 8.3144598, reducing_temperature: 618.3, reducing_density: 810.0,
    min_temperature: 226.0, max_temperature: 630.0, max_pressure: 120000000.0,
    lowest_temperature: 226.0, highest_temperature: 6000.0, highest_pressure: 600000000.0, max_delta: 4.42,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-62207.4409852374, -182.795011504624, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(51.0, 221.0), (57.9, 1733.0), (35.0, 4544.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0177345, 1.0, 4, 0), term(4.3133088, 0.43, 1, 0), term(-6.1586863, 0.754, 1, 0),
            term(-1.4503945, 0.84, 2, 0), term(0.9519342, 0.72, 3, 0), term(-2.3848036, 2.35, 1, 2),
            term(-1.4114529, 2.58, 3, 2), term(0.7255071, 0.66, 2, 1), term(-2.9966803, 1.71, 2, 2),
            term(-0.0902228, 1.0163, 7, 1),
        ],
        bell: &[
            gaussian(6.3033323, 1.114, 1, [1.046, 0.787, 0.37, 1.626]),
            gaussian(-1.0592923, 1.85, 3, [0.993, 0.567, 0.11, 1.05]),
            gaussian(0.79365281, 0.9, 2, [0.545, 0.685, 0.1, 1.11]),
            gaussian(-1.8982515, 1.05, 2, [1.128, 0.577, 0.37, 1.22]),
            gaussian(-0.01351964, 1.09, 1, [13.9, 0.936, 519.0, 1.083]),
        ],
        non_analytic: &[],
    },
};
