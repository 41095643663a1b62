//! Nitrogen. The numbers are as CoolProp 8.1 carries them.

use super::{Equation, Terms, gaussian};
use crate::data::term;

pub const EQUATION: Equation = Equation {
    name: c"nitrogen",
    citation: "Span, Lemmon, Jacobsen, Wagner and Yokozeki (2000), J. Phys. Chem. Ref. Data 29, 1361",
    gas_constant: 8.31451,
    reducing_temperature: 126.192,
    reducing_density: 11183.9,
    triple_temperature: 63.151,
    lowest_temperature: 63.151,
    max_pressure: 2200e6,
    melting_pressure,
    ideal_logarithm: 2.5,
    ideal_inverse_powers: &[-0.0001934819, -1.247742e-5, 6.678326e-8],
    ideal_vibrations: &[(1.012941, 3364.011 / 126.192)],
    coolprop_datum: [8669.99999948096, 191.49999999495157],
    residual: Terms {
        power: &[
            term(0.924803575275, 0.25, 1, 0),
            term(-0.492448489428, 0.875, 1, 0),
            term(0.661883336938, 0.5, 2, 0),
            term(-1.92902649201, 0.875, 2, 0),
            term(-0.0622469309629, 0.375, 3, 0),
            term(0.349943957581, 0.75, 3, 0),
            term(0.564857472498, 0.5, 1, 1),
            term(-1.61720005987, 0.75, 1, 1),
            term(-0.481395031883, 2.0, 1, 1),
            term(0.421150636384, 1.25, 3, 1),
            term(-0.0161962230825, 3.5, 3, 1),
            term(0.172100994165, 1.0, 4, 1),
            term(0.00735448924933, 0.5, 6, 1),
            term(0.0168077305479, 3.0, 6, 1),
            term(-0.00107626664179, 0.0, 7, 1),
            term(-0.0137318088513, 2.75, 7, 1),
            term(0.000635466899859, 0.75, 8, 1),
            term(0.00304432279419, 2.5, 8, 1),
            term(-0.0435762336045, 4.0, 1, 2),
            term(-0.0723174889316, 6.0, 2, 2),
            term(0.0389644315272, 6.0, 3, 2),
            term(-0.021220136391, 3.0, 4, 2),
            term(0.00408822981509, 3.0, 5, 2),
            term(-5.51990017984e-5, 6.0, 8, 2),
            term(-0.0462016716479, 16.0, 4, 3),
            term(-0.00300311716011, 11.0, 5, 3),
            term(0.0368825891208, 15.0, 5, 3),
            term(-0.0025585684622, 12.0, 8, 3),
            term(0.00896915264558, 12.0, 3, 4),
            term(-0.0044151337035, 7.0, 5, 4),
            term(0.00133722924858, 4.0, 6, 4),
            term(0.000264832491957, 16.0, 9, 4),
        ],
        bell: &[
            gaussian(19.6688194015, 0.0, 1, 20.0, 325.0, 1.16),
            gaussian(-20.911560073, 1.0, 1, 20.0, 325.0, 1.16),
            gaussian(0.0167788306989, 2.0, 3, 15.0, 300.0, 1.13),
            gaussian(2627.67566274, 3.0, 2, 25.0, 275.0, 1.25),
        ],
        non_analytic: &[],
    },
};

/// From the same paper.
fn melting_pressure(t: f64) -> f64 {
    12523.0 * (1.0 + 12798.61 * ((t / 63.151).powf(1.78963) - 1.0))
}
