//! The terms that give carbon dioxide and water a diverging cv at the critical point.

use crate::data::reference::NonAnalyticTerm;
use crate::math::{Real, exp_of_each};
use crate::models::Derivatives;
use crate::models::third_order::ThirdOrder;

/// Added to (δ − 1)² and to Δ, which are both zero at the critical point. One rounding step away
/// from it they are 1e-32, so this changes nothing but that point, where it keeps cv finite.
const FLOOR: f64 = 1e-48;

/// The term times `weight`. Few states need it, so it is compiled once and called.
#[inline(never)]
pub fn derivatives<R: Real>(term: &NonAnalyticTerm, weight: &R, tau: &R, delta: &R) -> Derivatives<R> {
    R::accelerated(
        #[inline(always)]
        || {
            let (value, shape) = to_third_order(term, &ln_distance(term, *tau, *delta), *tau, *delta);
            shape.second_order().times(value * *weight)
        },
    )
}

/// The logarithm of the bell that confines the term to the critical region.
#[inline(always)]
pub fn exponent<R: Real>(term: &NonAnalyticTerm, tau: R, delta: R) -> R {
    let [.., big_c, big_d] = term.amplitudes;
    (delta - 1.0).square().mul_add(-big_c, (tau - 1.0).square() * -big_d)
}

/// Whether two terms have the same [`ln_distance`].
pub fn share_distance(one: &NonAnalyticTerm, other: &NonAnalyticTerm) -> bool {
    let shape = |term: &NonAnalyticTerm| {
        [term.exponents[0], term.exponents[2], term.amplitudes[0], term.amplitudes[1]]
    };
    shape(one) == shape(other)
}

/// ln Δ, where Δ = θ² + B|x|^2a is the distance from the critical point and θ = A|x|^k − y.
#[inline(always)]
pub fn ln_distance<R: Real>(term: &NonAnalyticTerm, tau: R, delta: R) -> ThirdOrder<R> {
    let ([a, _, beta], [big_a, big_b, ..]) = (term.exponents, term.amplitudes);
    let k = beta.recip();
    let (x, y) = (delta - 1.0, tau - 1.0);
    let s = x.mul_add(x, FLOOR);
    let (ln_s, inverse_x) = (s.ln(), x / s);

    let [theta_rise, wall] = exp_of_each([ln_s * (0.5 * k - 1.0), ln_s * (a - 1.0)]);
    let (theta_rise, wall) = (theta_rise * big_a, wall * big_b);
    let theta = theta_rise.mul_add(s, -y);
    let (theta_x, theta_xx) = (theta_rise * x * k, theta_rise * (k * (k - 1.0)));
    let distance = theta.mul_add(theta, wall * s) + FLOOR;
    let twice_inverse = distance.recip() * 2.0;

    // The derivatives of Δ by x and y, over Δ.
    let (bent, wall_xx) = (theta * theta_xx, wall * (a * (2.0 * a - 1.0)));
    let by_x = theta.mul_add(theta_x, wall * x * a) * twice_inverse;
    let by_y = -theta * twice_inverse;
    let by_xx = theta_x.mul_add(theta_x, bent + wall_xx) * twice_inverse;
    let by_xy = -theta_x * twice_inverse;
    let singular = bent.mul_add(k - 2.0, wall_xx * (2.0 * a - 2.0)) * inverse_x;
    let by_xxx = (theta_x * theta_xx).mul_add(3.0, singular) * twice_inverse;
    let by_xxy = -theta_xx * twice_inverse;

    // Those of ln Δ.
    let (ln_xx, ln_yy) = (by_x.mul_add(-by_x, by_xx), by_y.mul_add(-by_y, twice_inverse));
    let ln_xy = by_x.mul_add(-by_y, by_xy);
    let ln_xxx = ln_xx.mul_add(2.0, by_xx).mul_add(-by_x, by_xxx);
    let ln_xxy = (ln_xy * by_x).mul_add(-2.0, by_xx.mul_add(-by_y, by_xxy));
    let ln_xyy = (ln_xy * by_y).mul_add(-2.0, -twice_inverse * by_x);
    let ln_yyy = ln_yy.mul_add(2.0, twice_inverse) * -by_y;

    // From x and y to ln δ and ln τ.
    let (d, t, dt) = (by_x * delta, by_y * tau, ln_xy * (delta * tau));
    let (bend_d, bend_t) = (ln_xx * delta.square(), ln_yy * tau.square());
    ThirdOrder {
        a: distance.ln(),
        d,
        t,
        dd: d + bend_d,
        dt,
        tt: t + bend_t,
        ddd: ln_xxx.mul_add(delta.pow(3), bend_d.mul_add(3.0, d)),
        ddt: ln_xxy.mul_add(delta.square() * tau, dt),
        dtt: ln_xyy.mul_add(delta * tau.square(), dt),
        ttt: ln_yyy.mul_add(tau.pow(3), bend_t.mul_add(3.0, t)),
    }
}

/// The term n δ Δ^b exp(−Cx² − Dy²), and its derivatives over itself.
#[inline(always)]
pub fn to_third_order<R: Real>(
    term: &NonAnalyticTerm,
    ln_distance: &ThirdOrder<R>,
    tau: R,
    delta: R,
) -> (R, ThirdOrder<R>) {
    let [.., big_c, big_d] = term.amplitudes;
    let (by_density, by_temperature) = (delta * (-2.0 * big_c), tau * (-2.0 * big_d));
    let bell = ThirdOrder {
        d: by_density.mul_add(delta - 1.0, 1.0),
        dd: by_density * (delta + delta - 1.0),
        ddd: by_density * delta.mul_add(4.0, -1.0),
        t: by_temperature * (tau - 1.0),
        tt: by_temperature * (tau + tau - 1.0),
        ttt: by_temperature * tau.mul_add(4.0, -1.0),
        ..ThirdOrder::constant(exponent(term, tau, delta))
    };
    let logarithm = bell.plus_times(R::splat(term.exponents[1]), ln_distance);
    (logarithm.a.exp() * (delta * term.n), logarithm.relative_exp())
}
