//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1132a",
        aliases: &[
            "R-1132a", "HFO-1132a", "VinylideneFluoride", "1,1-difluoroethene", "75-38-7",
        ],
        molar_mass: 0.0640340864, acentric_factor: 0.1770244191, formation_enthalpy: -332900.0,
        critical_temperature: 302.62, critical_pressure: 4460494.408, critical_density: 6510.0,
    },
    citation: "Akasaka et al. (2026), International Journal of Thermophysics 47, 128",
    gas_constant: 8.314462618, reducing_temperature: 302.62, reducing_density: 6510.0,
    min_temperature: 111.0, max_temperature: 400.0, max_pressure: 30000000.0,
    lowest_temperature: 111.0, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.76,
    melting: None,
    ancillaries: None,
    coolprop_datum: [26220.6778128022, 136.355655271325, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(2.38, 650.0), (9.45, 1600.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0313181, 1.0, 4, 0), term(0.7213967, 0.143, 1, 0), term(0.1902012, 0.336, 2, 0),
            term(0.0562612, 0.13, 3, 0), term(-0.46220008385, 1.0, 1, 0), term(-0.81782202222, 1.06, 2, 0),
        ],
        bell: &[
            exponential(-0.7436092, 1.29, 1, 1.147, 1), exponential(-0.26903, 0.95, 1, 0.9776, 2),
            exponential(-0.0883704, 5.738, 1, 0.6937, 3), exponential(-0.0486345, 3.74, 2, 0.389, 3),
            exponential(-0.0173098, 3.92, 3, 0.373, 3), gaussian(-0.212, 1.17, 1, [0.53, 0.99, 0.0, 1.0]),
            gaussian(-0.01, 1.2, 2, [0.3, 0.6, 0.0, 1.0]), gaussian(-0.03, 1.1, 1, [0.552, 0.2, 0.0, 1.0]),
            gaussian(-0.3435674, 1.45, 1, [1.154, -0.3, 2.27, 1.35]),
        ],
        non_analytic: &[],
    },
};
