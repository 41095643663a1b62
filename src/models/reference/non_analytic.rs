//! The terms that give carbon dioxide and water a diverging cv at the critical point.

use crate::data::reference::NonAnalyticTerm;
use crate::math::Real;
use crate::models::Derivatives;

/// Added to (δ − 1)² and to Δ, which are both zero at the critical point. One rounding step away
/// from it they are 1e-32, so this changes nothing but that point, where it keeps cv finite.
const FLOOR: f64 = 1e-48;

/// The term times `weight`. Few states need it, so it is compiled once and called.
#[inline(never)]
pub fn derivatives<R: Real>(term: &NonAnalyticTerm, weight: &R, tau: &R, delta: &R) -> Derivatives<R> {
    R::accelerated(
        #[inline(always)]
        || evaluate(term, *weight, *tau, *delta),
    )
}

#[inline(always)]
fn evaluate<R: Real>(term: &NonAnalyticTerm, weight: R, tau: R, delta: R) -> Derivatives<R> {
    let [a, b, beta] = term.exponents;
    let [big_a, big_b, big_c, big_d] = term.amplitudes;
    let (x, y) = (delta - 1.0, tau - 1.0);
    let s = x.mul_add(x, FLOOR);
    let ln_s = s.ln();

    // θ, and the distance Δ from the critical point, with their derivatives by δ.
    let theta_rise = (ln_s * (0.5 / beta - 1.0)).exp() * big_a;
    let theta = theta_rise.mul_add(s, -y);
    let theta_x = theta_rise * x * beta.recip();
    let theta_xx = theta_rise * ((beta.recip() - 1.0) / beta);
    let wall = (ln_s * (a - 1.0)).exp() * big_b;
    let distance = theta.mul_add(theta, wall * s) + FLOOR;
    let twice_inverse = distance.recip() * 2.0;

    // The derivatives of ln Δ.
    let by_x = theta.mul_add(theta_x, wall * x * a) * twice_inverse;
    let by_y = -theta * twice_inverse;
    let curvature = theta.mul_add(theta_xx, theta_x.square()) + wall * (a * (2.0 * a - 1.0));
    let by_xx = curvature * twice_inverse - by_x.square();
    let by_yy = twice_inverse - by_y.square();
    let by_xy = -theta_x * twice_inverse - by_x * by_y;

    // The term is n δ exp(E); these are the derivatives of E, times their variables.
    let exponent = distance.ln() * b - s * big_c - y.square() * big_d;
    let e_d = (by_x * b - x * (2.0 * big_c)) * delta;
    let e_t = (by_y * b - y * (2.0 * big_d)) * tau;
    let e_dd = (by_xx * b - 2.0 * big_c) * delta.square();
    let e_tt = (by_yy * b - 2.0 * big_d) * tau.square();
    let e_dt = by_xy * b * delta * tau;
    Derivatives {
        a: R::splat(1.0),
        a_d: e_d + 1.0,
        a_dd: e_d.mul_add(e_d + 2.0, e_dd),
        a_t: e_t,
        a_tt: e_t.mul_add(e_t, e_tt),
        a_dt: e_t.mul_add(e_d + 1.0, e_dt),
    }
    .times(exponent.exp() * weight * delta * term.n)
}
