//! [`Derivatives`] as a number: any function of T and ρ, with the product and the chain rule.

use super::Derivatives;
use crate::math::Real;

impl<R: Real> Derivatives<R> {
    #[inline(always)]
    pub fn constant(value: R) -> Self {
        let zero = R::splat(0.0);
        Self { a: value, a_d: zero, a_dd: zero, a_t: zero, a_tt: zero, a_dt: zero }
    }

    /// A `value` that is proportional to 1/T.
    #[inline(always)]
    pub fn warm(value: R) -> Self {
        Self { a_t: value, ..Self::constant(value) }
    }

    /// A `value` that is proportional to ρ.
    #[inline(always)]
    pub fn dense(value: R) -> Self {
        Self { a_d: value, ..Self::constant(value) }
    }

    #[inline(always)]
    pub fn shifted(self, addend: f64) -> Self {
        Self { a: self.a + addend, ..self }
    }

    #[inline(always)]
    pub fn product(self, other: Self) -> Self {
        let first_order = Self { a: R::splat(0.0), ..self }.times(other.a).plus(other.times(self.a));
        first_order.plus(self.cross(other))
    }

    /// The terms of the product rule that have a first derivative of each factor.
    #[inline(always)]
    fn cross(self, other: Self) -> Self {
        Self {
            a_dd: self.a_d * other.a_d * 2.0,
            a_tt: self.a_t * other.a_t * 2.0,
            a_dt: self.a_d.mul_add(other.a_t, self.a_t * other.a_d),
            ..Self::constant(R::splat(0.0))
        }
    }

    /// g(self), given g, g' and g''.
    #[inline(always)]
    pub fn chain(self, value: R, first: R, second: R) -> Self {
        Self { a: value, ..self.times(first).plus(self.cross(self).times(second * 0.5)) }
    }

    #[inline(always)]
    pub fn exp(self) -> Self {
        let value = self.a.exp();
        self.chain(value, value, value)
    }

    #[inline(always)]
    pub fn recip(self) -> Self {
        let inverse = self.a.recip();
        self.chain(inverse, -inverse.square(), inverse.pow(3) * 2.0)
    }

    /// A Helmholtz energy whose own τ and δ are these functions of T and ρ.
    #[inline(always)]
    pub fn at(self, tau: Self, delta: Self) -> Self {
        let (tau, delta) = (tau.times(tau.a.recip()), delta.times(delta.a.recip()));
        tau.chain(self.a, self.a_t, self.a_tt)
            .plus(delta.chain(R::splat(0.0), self.a_d, self.a_dd))
            .plus(tau.cross(delta).times(self.a_dt))
    }
}
