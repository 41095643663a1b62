//! Sums of terms n τ^t δ^d, plain or times a common factor such as exp(−δ^l).

use super::Derivatives;
use crate::math::Real;

/// Running sums of terms v = n τ^t δ^d, weighted to give their derivatives. A sum that has had no
/// term yet is `None`, which folds away when the exponents are constants.
#[derive(Clone, Copy)]
pub struct TermSums<R> {
    /// Weighted by 1, d, d(d−1), t, t(t−1) and dt.
    sums: [Option<R>; 6],
}

impl<R: Real> TermSums<R> {
    pub const EMPTY: Self = Self { sums: [None; 6] };

    #[inline(always)]
    pub fn add(&mut self, value: R, d: f64, t: f64) {
        let [a, a_d, a_dd, a_t, a_tt, a_dt] = &mut self.sums;
        add_weighted(a, value, 1.0);
        add_weighted(a_d, value, d);
        add_weighted(a_dd, value, d * (d - 1.0));
        add_weighted(a_t, value, t);
        add_weighted(a_tt, value, t * (t - 1.0));
        add_weighted(a_dt, value, d * t);
    }

    #[inline(always)]
    pub fn undamped(self) -> Derivatives<R> {
        let zero = R::splat(0.0);
        let [a, a_d, a_dd, a_t, a_tt, a_dt] = self.sums;
        Derivatives {
            a: a.unwrap_or(zero),
            a_d: a_d.unwrap_or(zero),
            a_dd: a_dd.unwrap_or(zero),
            a_t: a_t.unwrap_or(zero),
            a_tt: a_tt.unwrap_or(zero),
            a_dt: a_dt.unwrap_or(zero),
        }
    }

    #[inline(always)]
    pub fn damped(self, damping: Damping<R>) -> Derivatives<R> {
        damping.apply(self.undamped())
    }
}

#[inline(always)]
fn add_weighted<R: Real>(sum: &mut Option<R>, value: R, weight: f64) {
    if weight != 0.0 {
        *sum = Some(match *sum {
            Some(sum) => value.mul_add(weight, sum),
            None => value * weight,
        });
    }
}

/// A factor f(δ).
#[derive(Clone, Copy)]
pub struct Damping<R> {
    pub factor: R,
    /// δ f'/f.
    pub first: R,
    /// δ² f''/f.
    pub second: R,
}

impl<R: Real> Damping<R> {
    /// exp(−x), where x is proportional to δ^l.
    #[inline(always)]
    pub fn power(x: R, l: u32) -> Self {
        let first = x * -f64::from(l);
        Self { factor: (-x).exp(), first, second: first * (first + (f64::from(l) - 1.0)) }
    }

    /// The product rule.
    #[inline(always)]
    pub fn apply(self, sum: Derivatives<R>) -> Derivatives<R> {
        Derivatives {
            a_d: sum.a.mul_add(self.first, sum.a_d),
            a_dd: sum.a.mul_add(self.second, sum.a_d.mul_add(self.first + self.first, sum.a_dd)),
            a_dt: sum.a_t.mul_add(self.first, sum.a_dt),
            ..sum
        }
        .times(self.factor)
    }
}

/// Where a search for a gas's δ starts: one Newton step on Z = 1 + Bδ + Cδ² from the ideal gas's δ.
#[inline(always)]
pub fn virial_start<R: Real>(b: R, c: R, ideal: R) -> R {
    let delta = ideal.at_most(2.0);
    let excess = c.mul_add(delta, b).mul_add(delta.square(), delta - ideal);
    let slope = (c * 3.0).mul_add(delta, b + b).mul_add(delta, 1.0);
    (delta - excess / slope.at_least(0.5)).at_most(3.0).at_least(delta * 0.1)
}
