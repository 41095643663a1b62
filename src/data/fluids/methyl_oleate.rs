//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"methyl-oleate",
        aliases: &["MethylOleate", "MOLEATE", "112-62-9"],
        molar_mass: 0.29648794, acentric_factor: 0.90584936, formation_enthalpy: -649900.0,
        critical_temperature: 782.0, critical_pressure: 1246000.0, critical_density: 812.85,
    },
    citation: "Huber et al. (2009), Energy & Fuels 23, 3790",
    gas_constant: 8.314472, reducing_temperature: 782.0, reducing_density: 812.85,
    min_temperature: 253.47, max_temperature: 1000.0, max_pressure: 50000000.0,
    lowest_temperature: 253.47, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 4.38,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-142933.00107406, -348.878580970938, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(10.8531846640412, 0.146118)],
        sinh: &[
            (28.2395562821067, 613.529), (40.3835625401108, 1405.31), (51.9167061961361, 2867.76),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.04596121, 1.0, 4, 0), term(2.2954, 0.34, 1, 0), term(-3.554366, 1.14, 1, 0),
            term(-0.2291674, 1.4, 2, 0), term(0.06854534, 0.6, 3, 0), term(-1.535778, 3.3, 1, 2),
            term(-0.7334697, 4.1, 3, 2), term(1.7127, 1.9, 2, 1), term(-1.471394, 3.8, 2, 2),
            term(-0.01724678, 1.3, 7, 1),
        ],
        bell: &[
            gaussian(2.11547, 3.4, 1, [1.1, 0.79, 0.9, 1.14]),
            gaussian(-0.7555374, 3.8, 1, [1.6, 0.9, 0.65, 0.65]),
            gaussian(-0.4134269, 4.0, 3, [1.1, 0.76, 0.75, 0.77]),
        ],
        non_analytic: &[],
    },
};
