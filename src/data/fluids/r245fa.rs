//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R245fa",
        aliases: &["460-73-1"],
        molar_mass: 0.13404794, acentric_factor: 0.3776, formation_enthalpy: 0.0,
        critical_temperature: 427.01, critical_pressure: 3651000.0, critical_density: 3875.0,
    },
    citation: "Akasaka et al. (2015), J. Phys. Chem. Ref. Data 44, 013104",
    gas_constant: 8.3144621, reducing_temperature: 427.01, reducing_density: 3875.0,
    min_temperature: 171.05, max_temperature: 440.0, max_pressure: 200000000.0,
    lowest_temperature: 171.05, highest_temperature: 6000.0, highest_pressure: 1000000000.0, max_delta: 4.13,
    melting: None,
    ancillaries: None,
    coolprop_datum: [57393.4995682576, 240.020856811611, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[
            (5.5728, 221.922043262478), (10.385, 1009.64533195992), (12.554, 2449.13966663545),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.057506623, 1.0, 4, 0), term(1.5615975, 0.27, 1, 0), term(-2.3614485, 0.9, 1, 0),
            term(-0.51773521, 1.09, 2, 0), term(0.18509788, 0.4, 3, 0), term(-0.87405626, 2.9, 1, 2),
            term(-0.27530955, 1.7, 3, 2), term(0.57971151, 0.8, 2, 1), term(-0.39934306, 3.6, 2, 2),
            term(-0.033230277, 1.05, 7, 1),
        ],
        bell: &[
            gaussian(0.83210508, 1.8, 1, [1.011, 0.709, 1.879, 1.081]),
            gaussian(-0.335443, 4.0, 1, [1.447, 0.939, 2.454, 0.651]),
            gaussian(-0.10117801, 4.5, 3, [1.079, 0.703, 1.256, 0.468]),
            gaussian(-0.0091495867, 2.0, 3, [7.86, 0.777, 21.1, 1.293]),
        ],
        non_analytic: &[],
    },
};
