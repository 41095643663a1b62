//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1123",
        aliases: &["Trifluoroethylene", "HFO1123", "359-11-5"],
        molar_mass: 0.08202455, acentric_factor: 0.2429, formation_enthalpy: -487800.0,
        critical_temperature: 331.73, critical_pressure: 4548800.0, critical_density: 6147.0,
    },
    citation: "Akasaka et al. (2020), International Journal of Refrigeration 119, 457",
    gas_constant: 8.314462618, reducing_temperature: 331.73, reducing_density: 6147.0,
    min_temperature: 195.15, max_temperature: 480.0, max_pressure: 20000000.0,
    lowest_temperature: 195.15, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.39,
    melting: None,
    ancillaries: None,
    coolprop_datum: [33650.9108204888, 163.174880717711, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(7.203, 784.0), (4.797, 2251.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.03549472, 1.0, 4, 0), term(1.930575, 0.244, 1, 0), term(-2.198695, 0.663, 1, 0),
            term(-0.8067075, 1.157, 2, 0), term(0.2329929, 0.65, 3, 0), term(-1.62044, 2.0, 1, 2),
            term(-1.457021, 2.12, 3, 2), term(0.58284441, 1.115, 2, 1), term(-0.590613, 2.286, 2, 2),
            term(-0.0209976, 0.84, 7, 1),
        ],
        bell: &[
            gaussian(0.4400995, 1.26, 1, [14.1, 1.0495, 502.9, 1.0615]),
            gaussian(-0.4425344, 1.187, 1, [14.1, 1.0496, 502.6, 1.0616]),
            gaussian(2.210698, 1.29, 1, [1.324, 0.8585, 1.18, 1.293]),
            gaussian(-0.46059068, 1.45, 1, [1.904, 1.145, 1.16, 1.12]),
            gaussian(-0.4125844, 1.935, 1, [1.224, 1.3, 1.37, 1.05]),
            gaussian(0.1220793, 1.04, 1, [1.275, 1.55, 1.85, 1.284]),
            gaussian(-0.3193233, 1.92, 1, [2.21, 0.768, 0.72, 1.27]),
        ],
        non_analytic: &[],
    },
};
