//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"methyl-palmitate",
        aliases: &["MethylPalmitate", "MPALMITA", "112-39-0"],
        molar_mass: 0.27045066, acentric_factor: 0.910316178, formation_enthalpy: 0.0,
        critical_temperature: 755.0, critical_pressure: 1350000.0, critical_density: 897.0,
    },
    citation: "Huber et al. (2009), Energy & Fuels 23, 3790",
    gas_constant: 8.314472, reducing_temperature: 755.0, reducing_density: 897.0,
    min_temperature: 302.71, max_temperature: 1000.0, max_pressure: 50000000.0,
    lowest_temperature: 302.71, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 4.24,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-112470.982472664, -287.245834937161, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(14.496290323667, 0.0801627)],
        sinh: &[
            (41.5684844449533, 2952.37), (34.7632417308038, 734.653), (36.2787919665855, 1593.55),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.04282821, 1.0, 4, 0), term(2.443162, 0.36, 1, 0), term(-3.75754, 1.22, 1, 0),
            term(-0.1588526, 1.45, 2, 0), term(0.0405599, 0.7, 3, 0), term(-1.52409, 3.0, 1, 2),
            term(-0.7686167, 3.9, 3, 2), term(1.79995, 2.2, 2, 1), term(-1.590967, 2.9, 2, 2),
            term(-0.01267681, 1.25, 7, 1),
        ],
        bell: &[
            gaussian(2.198347, 2.6, 1, [1.1, 0.79, 0.9, 1.14]),
            gaussian(-0.7737211, 3.0, 1, [1.6, 0.9, 0.65, 0.65]),
            gaussian(-0.431452, 3.2, 3, [1.1, 0.76, 0.75, 0.77]),
        ],
        non_analytic: &[],
    },
};
