//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"propyne",
        aliases: &["74-99-7"],
        molar_mass: 0.04006, acentric_factor: 0.204, formation_enthalpy: 185830.0,
        critical_temperature: 402.38, critical_pressure: 5626000.0, critical_density: 6113.33,
    },
    citation: "Polt et al. (1992), Chem. Technik 22, 216",
    gas_constant: 8.3143, reducing_temperature: 402.38, reducing_density: 6113.33,
    min_temperature: 273.0, max_temperature: 474.0, max_pressure: 31800000.0,
    lowest_temperature: 273.0, highest_temperature: 930.0, highest_pressure: 200000000.0, max_delta: 3.33,
    melting: None,
    ancillaries: None,
    coolprop_datum: [29864.5104368089, 127.305789181127, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (1.64984004426109, 0.0), (0.0233395284990919, 1.0), (-1.67391179534056e-5, 2.0),
            (6.98095235918839e-9, 3.0), (-1.29200161168108e-12, 4.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(-0.986950667682466, 0.0, 1, 0), term(4.59528109357232, 1.0, 1, 0),
            term(-8.86063623531859, 2.0, 1, 0), term(5.56346955560542, 3.0, 1, 0),
            term(-1.57450028544218, 4.0, 1, 0), term(-0.15906875357343, 0.0, 2, 0),
            term(0.235738270184042, 1.0, 2, 0), term(0.440755494598713, 2.0, 2, 0),
            term(0.196126150614333, 0.0, 3, 0), term(-0.367759650330219, 1.0, 3, 0),
            term(0.00792931851007852, 0.0, 4, 0), term(0.00247509085735293, 1.0, 4, 0),
            term(0.00832903610194452, 1.0, 5, 0), term(1.02590136933231, 3.0, 0, 0),
            term(-2.20786016506394, 4.0, 0, 0), term(1.07889905203761, 5.0, 0, 0),
        ],
        bell: &[
            exponential(-3.821884669859, 3.0, 2, 1.65533788, 2),
            exponential(8.30345065618981, 4.0, 2, 1.65533788, 2),
            exponential(-4.4832307260286, 5.0, 2, 1.65533788, 2),
            exponential(-1.02590136933231, 3.0, 0, 1.65533788, 2),
            exponential(2.20786016506394, 4.0, 0, 1.65533788, 2),
            exponential(-1.07889905203761, 5.0, 0, 1.65533788, 2),
        ],
        non_analytic: &[],
    },
};
