//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"MD4M",
        aliases: &["Tetradecamethylhexasiloxane", "107-52-8"],
        molar_mass: 0.45899328, acentric_factor: 0.8000621453, formation_enthalpy: 0.0,
        critical_temperature: 653.2, critical_pressure: 828558.7221, critical_density: 570.0,
    },
    citation: "Thol et al. (2019), Fluid Phase Equilib.",
    gas_constant: 8.3144598, reducing_temperature: 653.2, reducing_density: 570.0,
    min_temperature: 214.15, max_temperature: 655.0, max_pressure: 125000000.0,
    lowest_temperature: 214.15, highest_temperature: 6000.0, highest_pressure: 625000000.0, max_delta: 4.77,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-131399.399164262, -346.751279212805, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(97.16, 610.0), (69.73, 2480.0), (38.43, 6400.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.053362183, 1.0, 4, 0), term(2.8527871, 0.3, 1, 0), term(-3.8108356, 0.68, 1, 0),
            term(-0.95254215, 0.913, 2, 0), term(0.44739021, 0.434, 3, 0), term(-2.5194015, 2.33, 1, 2),
            term(-1.2945338, 2.7, 3, 2), term(0.43538523, 0.61, 2, 1), term(-0.92015738, 2.12, 2, 2),
            term(-0.054299195, 1.121, 7, 1),
        ],
        bell: &[
            gaussian(4.6112643, 1.13, 1, [0.81, 0.977, 0.526, 1.34]),
            gaussian(-0.7391977, 2.55, 3, [0.892, 0.65, 0.72, 1.19]),
            gaussian(-0.14001997, 2.59, 2, [0.82, 1.06, 0.056, 1.68]),
            gaussian(-1.8085327, 1.07, 2, [0.847, 0.659, 1.3, 0.86]),
            gaussian(-0.58630821, 0.7, 1, [17.3, 0.92, 700.0, 1.108]),
        ],
        non_analytic: &[],
    },
};
