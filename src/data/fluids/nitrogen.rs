//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"nitrogen",
        aliases: &["N2", "R728", "7727-37-9"],
        molar_mass: 0.02801348, acentric_factor: 0.0372, formation_enthalpy: 0.0,
        critical_temperature: 126.192, critical_pressure: 3395800.0, critical_density: 11183.9,
    },
    citation: "Span et al. (2000), J. Phys. Chem. Ref. Data 29, 1361",
    gas_constant: 8.31451, reducing_temperature: 126.192, reducing_density: 11183.9,
    min_temperature: 63.151, max_temperature: 2000.0, max_pressure: 2200000000.0,
    lowest_temperature: 63.151, highest_temperature: 6000.0, highest_pressure: 10000000000.0, max_delta: 7.5,
    melting: Some(Melting {
        // Span et al. (2000), J. Phys. Chem. Ref. Data 29, 1361.
        pressure: |t| simon(t, 63.151, 12523.0, &[(160276993.03, 1.78963)]),
        entropy_of_fusion: 1.35,
    }),
    ancillaries: None,
    coolprop_datum: [8669.99999948096, 191.499999994952, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (3.5, 0.0), (3.0664685558514e-6, 1.0), (4.70123972729486e-9, 2.0), (-3.98798384876337e-13, 3.0),
        ],
        sinh: &[(1.012941, 3364.011)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.924803575275, 0.25, 1, 0), term(-0.492448489428, 0.875, 1, 0),
            term(0.661883336938, 0.5, 2, 0), term(-1.92902649201, 0.875, 2, 0),
            term(-0.0622469309629, 0.375, 3, 0), term(0.349943957581, 0.75, 3, 0),
            term(0.564857472498, 0.5, 1, 1), term(-1.61720005987, 0.75, 1, 1),
            term(-0.481395031883, 2.0, 1, 1), term(0.421150636384, 1.25, 3, 1),
            term(-0.0161962230825, 3.5, 3, 1), term(0.172100994165, 1.0, 4, 1),
            term(0.00735448924933, 0.5, 6, 1), term(0.0168077305479, 3.0, 6, 1),
            term(-0.00107626664179, 0.0, 7, 1), term(-0.0137318088513, 2.75, 7, 1),
            term(0.000635466899859, 0.75, 8, 1), term(0.00304432279419, 2.5, 8, 1),
            term(-0.0435762336045, 4.0, 1, 2), term(-0.0723174889316, 6.0, 2, 2),
            term(0.0389644315272, 6.0, 3, 2), term(-0.021220136391, 3.0, 4, 2),
            term(0.00408822981509, 3.0, 5, 2), term(-5.51990017984e-5, 6.0, 8, 2),
            term(-0.0462016716479, 16.0, 4, 3), term(-0.00300311716011, 11.0, 5, 3),
            term(0.0368825891208, 15.0, 5, 3), term(-0.0025585684622, 12.0, 8, 3),
            term(0.00896915264558, 12.0, 3, 4), term(-0.0044151337035, 7.0, 5, 4),
            term(0.00133722924858, 4.0, 6, 4), term(0.000264832491957, 16.0, 9, 4),
        ],
        bell: &[
            gaussian(19.6688194015, 0.0, 1, [20.0, 1.0, 325.0, 1.16]),
            gaussian(-20.911560073, 1.0, 1, [20.0, 1.0, 325.0, 1.16]),
            gaussian(0.0167788306989, 2.0, 3, [15.0, 1.0, 300.0, 1.13]),
            gaussian(2627.67566274, 3.0, 2, [25.0, 1.0, 275.0, 1.25]),
        ],
        non_analytic: &[],
    },
};
