//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"o-xylene",
        aliases: &["oXylene", "OC8H10", "95-47-6"],
        molar_mass: 0.106165, acentric_factor: 0.312, formation_enthalpy: 19100.0,
        critical_temperature: 630.259, critical_pressure: 3737500.0, critical_density: 2684.5,
    },
    citation: "Zhou et al. (2012), J. Phys. Chem. Ref. Data 41, 023103",
    gas_constant: 8.314472, reducing_temperature: 630.259, reducing_density: 2684.5,
    min_temperature: 247.985, max_temperature: 700.0, max_pressure: 70000000.0,
    lowest_temperature: 247.985, highest_temperature: 6000.0, highest_pressure: 350000000.0, max_delta: 3.88,
    melting: None,
    ancillaries: None,
    coolprop_datum: [18555.8245811391, 36.6234830308236, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.748798, 0.0)],
        sinh: &[
            (4.754892, 225.0), (6.915052, 627.0), (25.84813, 1726.0), (10.93886, 4941.0),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0036765156, 1.0, 5, 0), term(-0.13918171, 0.6, 1, 0), term(0.014104203, 0.91, 4, 0),
            term(1.5398899, 0.3, 1, 0), term(-2.3600925, 0.895, 1, 0), term(-0.44359159, 1.167, 2, 0),
            term(0.19596977, 0.435, 3, 0), term(-1.0909408, 2.766, 1, 2), term(-0.21890801, 3.8, 3, 2),
            term(1.1179223, 1.31, 2, 1), term(-0.93563815, 3.0, 2, 2), term(-0.018102996, 0.77, 7, 1),
        ],
        bell: &[
            gaussian(1.4172368, 1.41, 1, [1.1723, 0.552, 2.442, 1.2655]),
            gaussian(-0.57134695, 4.8, 1, [1.095, 0.728, 1.342, 0.3959]),
            gaussian(-0.081944041, 1.856, 3, [1.6166, 0.498, 3.0, 0.7789]),
            gaussian(-40.682878, 2.0, 3, [20.4, 0.894, 450.0, 1.162]),
        ],
        non_analytic: &[],
    },
};
