//! The weight W that hands the Helmholtz energy over from reference air to NASA's species.

use crate::math::Real;
use crate::models::Temperature;
use crate::models::third_order::ThirdOrder;

/// Up to here the model is reference air, K. NASA's polynomials for hot gases start here too.
pub const START: f64 = 1000.0;
/// From here it is NASA's equilibrium, K. A later end would have more enthalpy to make up.
pub const END: f64 = 1500.0;
/// Below about this density, in kg/m³, oxygen dissociates inside the switch, whose curvature would
/// then make cv negative. So there the reactions are switched on by [`EARLY_END`].
const THIN: f64 = 1e-11;
/// K.
const EARLY_END: f64 = 1130.0;

/// W = 35z⁴ − 84z⁵ + 70z⁶ − 20z⁷, where z goes from 0 to 1 evenly in ln T. Three of its derivatives
/// are continuous, and so is the fundamental derivative.
#[inline(always)]
pub fn weight<R: Real>(t: &Temperature<R>, end: f64) -> ThirdOrder<R> {
    let rate = (end / START).ln().recip();
    let z = ((t.ln - START.ln()) * rate).at_least(0.0).at_most(1.0);
    let bell = z - z.square();
    let value = z.pow(4) * z.mul_add(-20.0, 70.0).mul_add(z, -84.0).mul_add(z, 35.0);
    // At the ends the rounding of ln T must not show.
    let (is_past_start, is_before_end) = (t.kelvin.above(START), t.kelvin.below(end));
    let kept = R::select(is_past_start & is_before_end, 1.0, 0.0);
    let bell = bell * kept;
    ThirdOrder {
        t: bell.pow(3) * (-140.0 * rate),
        tt: bell.square() * z.mul_add(-2.0, 1.0) * (420.0 * rate.powi(2)),
        ttt: bell * bell.mul_add(5.0, -1.0) * (840.0 * rate.powi(3)),
        ..ThirdOrder::constant(R::select(is_before_end, value * kept, 1.0))
    }
}

/// The weight of the reactions.
#[inline(always)]
pub fn reacting_weight<R: Real>(t: &Temperature<R>, density: R) -> ThirdOrder<R> {
    let (usual, early) = (weight(t, END), weight(t, EARLY_END));
    let thinness = density.mul_add(THIN.recip(), 1.0).recip();
    let slope = thinness * (thinness - 1.0);
    let thinness = ThirdOrder {
        d: slope,
        dd: slope * thinness.mul_add(2.0, -1.0),
        ddd: slope * slope.mul_add(6.0, 1.0),
        ..ThirdOrder::constant(thinness)
    };
    usual.plus_times(R::splat(1.0), &thinness.product(early.plus_times(R::splat(-1.0), &usual)))
}
