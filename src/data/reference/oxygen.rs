//! Oxygen. The numbers are as CoolProp 8.1 carries them, its fit of the ideal gas included.

use super::{Equation, Terms};
use crate::data::term;

pub const EQUATION: Equation = Equation {
    name: c"oxygen",
    citation: "Schmidt and Wagner (1985), Fluid Phase Equilibria 19, 175",
    gas_constant: 8.31434,
    reducing_temperature: 154.581,
    reducing_density: 13630.0,
    triple_temperature: 54.361,
    lowest_temperature: 54.361,
    max_pressure: 80e6,
    melting_pressure,
    ideal_logarithm: 2.51808732,
    ideal_inverse_powers: &[],
    ideal_vibrations: &[
        (1.02323928, 14.5316979447668),
        (0.784357918, 72.8419165356674),
        (0.00337183363, 7.7710849975094),
        (-0.0170864084, 0.446425786480874),
        (0.0463751562, 34.4677188658373),
    ],
    coolprop_datum: [8679.999999973299, 205.0429999997039],
    residual: Terms {
        power: &[
            term(0.3983768749, 0.0, 1, 0),
            term(-1.846157454, 1.5, 1, 0),
            term(0.4183473197, 2.5, 1, 0),
            term(0.02370620711, -0.5, 2, 0),
            term(0.09771730573, 1.5, 2, 0),
            term(0.03017891294, 2.0, 2, 0),
            term(0.02273353212, 0.0, 3, 0),
            term(0.01357254086, 1.0, 3, 0),
            term(-0.04052698943, 2.5, 3, 0),
            term(0.0005454628515, 0.0, 6, 0),
            term(0.0005113182277, 2.0, 7, 0),
            term(2.953466883e-7, 5.0, 7, 0),
            term(-8.687645072e-5, 2.0, 8, 0),
            term(-0.2127082589, 5.0, 1, 2),
            term(0.08735941958, 6.0, 1, 2),
            term(0.127550919, 3.5, 2, 2),
            term(-0.09067701064, 5.5, 2, 2),
            term(-0.03540084206, 3.0, 3, 2),
            term(-0.03623278059, 7.0, 3, 2),
            term(0.0132769929, 6.0, 5, 2),
            term(-0.0003254111865, 8.5, 6, 2),
            term(-0.008313582932, 4.0, 7, 2),
            term(0.002124570559, 6.5, 8, 2),
            term(-0.0008325206232, 5.5, 10, 2),
            term(-2.626173276e-5, 22.0, 2, 4),
            term(0.002599581482, 11.0, 3, 4),
            term(0.009984649663, 18.0, 3, 4),
            term(0.002199923153, 11.0, 4, 4),
            term(-0.02591350486, 23.0, 4, 4),
            term(-0.1259630848, 17.0, 5, 4),
            term(0.1478355637, 18.0, 5, 4),
            term(-0.01011251078, 23.0, 5, 4),
        ],
        bell: &[],
        non_analytic: &[],
    },
};

/// Younglove (1982), held at the triple point's pressure where it would fall below it.
fn melting_pressure(t: f64) -> f64 {
    (-266999247.652 + 227606.348 * (t.powf(1.769) - 1.0)).max(146.3)
}
