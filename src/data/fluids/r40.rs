//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R40",
        aliases: &["MethylChloride", "74-87-3"],
        molar_mass: 0.05048752, acentric_factor: 0.1500684964, formation_enthalpy: -82620.0,
        critical_temperature: 416.3, critical_pressure: 6671686.977, critical_density: 7194.233,
    },
    citation: "Thol et al. (2014), Int. J. Thermophys. 35, 783",
    gas_constant: 8.314472, reducing_temperature: 416.3, reducing_density: 7194.233,
    min_temperature: 230.0, max_temperature: 730.0, max_pressure: 100000000.0,
    lowest_temperature: 230.0, highest_temperature: 1500.0, highest_pressure: 500000000.0, max_delta: 3.75,
    melting: None,
    ancillaries: None,
    coolprop_datum: [23819.0986953757, 94.6311172300761, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (3.92518, 0.0), (0.000292298822964208, 1.0), (3.9900594146678e-6, 2.0),
            (-1.80348058412502e-9, 3.0),
        ],
        sinh: &[(3.764997, 1544.51463)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.274572058, -0.75, 1, 0), term(0.0104235924, -0.25, 1, 0), term(-1.2572771, 1.25, 1, 0),
            term(0.00225609199, 0.75, 2, 0), term(-0.0331830421, -1.0, 3, 0),
            term(0.0918440878, -0.375, 3, 0), term(0.00261059608, 1.25, 5, 0),
            term(-0.0948880966, 2.375, 1, 1), term(-0.0843634836, 3.0, 1, 1), term(0.22626366, 2.625, 2, 1),
            term(-0.047076594, 1.875, 5, 1), term(-0.196610405, 4.5, 1, 2), term(-0.0204318929, 5.75, 3, 2),
            term(-0.0692145009, 5.375, 4, 2), term(0.0148974844, 2.75, 5, 2),
            term(-0.00642544485, 14.5, 2, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
