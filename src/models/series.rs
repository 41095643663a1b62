//! Helmholtz energies that are sums of products: a function of temperature times one of density.

use crate::math::Real;
use crate::models::Derivatives;

/// A function f of τ ∝ 1/T.
#[derive(Clone, Copy)]
pub struct Coefficient<R> {
    pub value: R,
    /// τ f'.
    pub first: R,
    /// τ² f''.
    pub second: R,
}

impl<R: Real> Coefficient<R> {
    #[inline(always)]
    pub fn constant(value: R) -> Self {
        Self { value, first: R::splat(0.0), second: R::splat(0.0) }
    }

    /// A `term` that is proportional to τ^t.
    #[inline(always)]
    pub fn power(term: R, t: f64) -> Self {
        Self { value: term, first: term * t, second: term * (t * (t - 1.0)) }
    }

    /// Adds a `term` that is proportional to τ^t.
    #[inline(always)]
    pub fn plus_power(self, term: R, t: f64) -> Self {
        let add = |sum: R, weight: f64| if weight == 0.0 { sum } else { term.mul_add(weight, sum) };
        Self { value: self.value + term, first: add(self.first, t), second: add(self.second, t * (t - 1.0)) }
    }

    /// c₀ + c₁τ + c₂τ² + …
    #[inline(always)]
    pub fn polynomial<const K: usize>(coefficients: &[R; K], tau: R) -> Self {
        let mut sum = Self::constant(coefficients[0]);
        let mut power = tau;
        for (t, &coefficient) in coefficients.iter().enumerate().skip(1) {
            sum = sum.plus_power(coefficient * power, t as f64);
            power = power * tau;
        }
        sum
    }

    #[inline(always)]
    pub fn times(&self, shape: Shape<R>) -> Derivatives<R> {
        Derivatives {
            a: self.value * shape.value,
            a_d: self.value * shape.first,
            a_dd: self.value * shape.second,
            a_t: self.first * shape.value,
            a_tt: self.second * shape.value,
            a_dt: self.first * shape.first,
        }
    }
}

/// A function g of δ ∝ ρ.
#[derive(Clone, Copy)]
pub struct Shape<R> {
    pub value: R,
    /// δ g'.
    pub first: R,
    /// δ² g''.
    pub second: R,
}

impl<R: Real> Shape<R> {
    /// What adds δⁿ to Z.
    #[inline(always)]
    pub fn virial(delta: R, n: u32) -> Self {
        let (power, n) = (delta.pow(n), f64::from(n));
        Self { value: power * n.recip(), first: power, second: power * (n - 1.0) }
    }
}

/// The same constants in every lane.
#[inline(always)]
pub fn lift<R: Real, const K: usize>(constants: &[f64; K]) -> [R; K] {
    let mut lifted = [R::splat(0.0); K];
    for (lane, &constant) in lifted.iter_mut().zip(constants) {
        *lane = R::splat(constant);
    }
    lifted
}
