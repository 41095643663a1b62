//! The weight W that hands the Helmholtz energy over from reference air to NASA's species.

use crate::math::Real;
use crate::models::{Derivatives, Temperature};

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
pub fn weight<R: Real>(t: &Temperature<R>, end: f64) -> Derivatives<R> {
    let rate = (end / START).ln().recip();
    let z = ((t.ln - START.ln()) * rate).at_least(0.0).at_most(1.0);
    let bell = z - z.square();
    let value = z.pow(4) * z.mul_add(-20.0, 70.0).mul_add(z, -84.0).mul_add(z, 35.0);
    // By ln T.
    let slope = bell.pow(3) * (140.0 * rate);
    let curvature = bell.square() * z.mul_add(-2.0, 1.0) * (420.0 * rate * rate);
    let inside = Derivatives { a_t: -slope, a_tt: curvature + slope, ..Derivatives::constant(value) };
    // At the ends the rounding of ln T must not show.
    let (is_past_start, is_before_end) = (t.kelvin.above(START), t.kelvin.below(end));
    let kept = R::select(is_past_start & is_before_end, 1.0, 0.0);
    Derivatives { a: R::select(is_before_end, value * kept, 1.0), ..inside.times(kept) }
}

/// The weight of the reactions.
#[inline(always)]
pub fn reacting_weight<R: Real>(t: &Temperature<R>, density: R) -> Derivatives<R> {
    let (usual, early) = (weight(t, END), weight(t, EARLY_END));
    let thinness = Derivatives::dense(density * THIN.recip()).shifted(1.0).recip();
    usual.plus(thinness.product(early.plus(usual.times(R::splat(-1.0)))))
}
