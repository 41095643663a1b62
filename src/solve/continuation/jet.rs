//! A value with its derivatives in two variables, and the smooth limiters of the surface.

use crate::math::{Mask, Operand, Real, polynomial};
use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug)]
pub struct Jet<R> {
    pub value: R,
    /// By the temperature.
    pub by_t: R,
    /// By the logarithm of a pressure.
    pub by_ln_p: R,
}

impl<R: Real> Jet<R> {
    #[inline(always)]
    pub fn constant(value: impl Operand<R>) -> Self {
        Self { value: value.lift(), by_t: R::splat(0.0), by_ln_p: R::splat(0.0) }
    }

    /// The two variables themselves.
    #[inline(always)]
    pub fn variables(t: R, ln_p: R) -> [Self; 2] {
        let one = R::splat(1.0);
        [Self { by_t: one, ..Self::constant(t) }, Self { by_ln_p: one, ..Self::constant(ln_p) }]
    }

    /// f(self), given f and f' at the value.
    #[inline(always)]
    pub fn chain(self, value: R, slope: R) -> Self {
        Self { value, by_t: slope * self.by_t, by_ln_p: slope * self.by_ln_p }
    }

    #[inline(always)]
    pub fn plus(self, constant: R) -> Self {
        Self { value: self.value + constant, ..self }
    }

    #[inline(always)]
    pub fn times(self, constant: R) -> Self {
        self.chain(self.value * constant, constant)
    }

    /// The value after a step in the two variables, to first order.
    #[inline(always)]
    pub fn after(self, [by_t, by_ln_p]: [R; 2]) -> R {
        self.by_t.mul_add(by_t, self.by_ln_p.mul_add(by_ln_p, self.value))
    }

    /// What that step adds.
    #[inline(always)]
    pub fn change(self, [by_t, by_ln_p]: [R; 2]) -> R {
        self.by_t.mul_add(by_t, self.by_ln_p * by_ln_p)
    }

    #[inline(always)]
    pub fn select(mask: R::Mask, yes: Self, no: Self) -> Self {
        Self {
            value: R::select(mask, yes.value, no.value),
            by_t: R::select(mask, yes.by_t, no.by_t),
            by_ln_p: R::select(mask, yes.by_ln_p, no.by_ln_p),
        }
    }

    #[inline(always)]
    pub fn lesser(self, other: Self) -> Self {
        Self::select(self.value.below(other.value), self, other)
    }

    /// The step in the two variables that takes both to zero, to first order.
    #[inline(always)]
    pub fn newton_step([first, second]: [Self; 2]) -> [R; 2] {
        let inverse = first.by_t.mul_add(second.by_ln_p, -(first.by_ln_p * second.by_t)).recip();
        [
            first.by_ln_p.mul_add(second.value, -(first.value * second.by_ln_p)) * inverse,
            first.value.mul_add(second.by_t, -(first.by_t * second.value)) * inverse,
        ]
    }

    #[inline(always)]
    pub fn exp(self) -> Self {
        let value = self.value.exp();
        self.chain(value, value)
    }

    /// (e^x − 1)/x, given e^x.
    #[inline(always)]
    pub fn relative_growth(self, exponential: R) -> Self {
        // Below this the differences cancel, and five terms of the series are exact enough.
        const SMALL: f64 = 5e-3;
        let (x, inverse) = (self.value, self.value.recip());
        let value = (exponential - 1.0) * inverse;
        let (closed, is_small) =
            (self.chain(value, (-value + 1.0).mul_add(inverse, value)), x.abs().below(SMALL));
        if !is_small.any() {
            return closed;
        }
        let value = polynomial(&[1.0, 1.0 / 2.0, 1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0], x);
        Self::select(
            is_small,
            self.chain(value, polynomial(&[1.0 / 2.0, 1.0 / 3.0, 1.0 / 8.0, 1.0 / 30.0], x)),
            closed,
        )
    }

    #[inline(always)]
    pub fn ln(self) -> Self {
        self.chain(self.value.ln(), self.value.recip())
    }

    /// Itself down to `width` above `floor`, then a parabola that comes to rest on the floor.
    #[inline(always)]
    pub fn soft_floor(self, floor: Self, width: Self) -> Self {
        let depth = floor + width - self;
        let is_resting = (width.value * 2.0).not_above(depth.value);
        let (straight, is_bending) =
            (Self::select(is_resting, floor, self), depth.value.above(0.0) & !is_resting);
        if !is_bending.any() {
            return straight;
        }
        // With q = depth/(2 width) it adds q depth/2, which changes by q (d depth − q d width).
        let q = depth.value * (width.value * 2.0).recip();
        let added = Self { value: q * depth.value * 0.5, ..(depth - width.times(q)).times(q) };
        Self::select(is_bending, self + added, straight)
    }

    #[inline(always)]
    pub fn soft_ceiling(self, ceiling: Self, width: Self) -> Self {
        -(-self).soft_floor(-ceiling, width)
    }

    /// From 0 to 1 as the value goes from 0 to 1, with no slope and no curvature at either end.
    #[inline(always)]
    pub fn smooth_step(self) -> Self {
        let x = self.value.at_least(0.0).at_most(1.0);
        self.chain(x.pow(3) * polynomial(&[10.0, -15.0, 6.0], x), (x * (-x + 1.0)).square() * 30.0)
    }

    /// The value whose [`smooth_step`](Self::smooth_step) is `step`, within 1e-9.
    #[inline(always)]
    pub fn inverse_smooth_step(step: R) -> R {
        // The step is symmetric, and its lower half rounds less.
        let lower = step.at_most(-step + 1.0);
        let mut x = Self::rough_inverse_smooth_step(lower);
        for _ in 0..2 {
            let at = Self::variables(x, x)[0].smooth_step();
            x = x - (at.value - lower) / at.by_t;
        }
        R::select(step.below(0.5), x, -x + 1.0)
    }

    /// The same within 2e-4. The step starts as 10x³, but square roots are quicker than a cube root: this is a minimax
    /// polynomial in the eighth root.
    #[inline(always)]
    pub fn rough_inverse_smooth_step(step: R) -> R {
        const LOW: [f64; 4] = [0.01019, 1.25605, -5.21172, 21.01532];
        const HIGH: [f64; 4] = [-51.22776, 72.06151, -53.52881, 16.3883];
        let fourth_power = step.at_most(-step + 1.0).sqrt();
        let square = fourth_power.sqrt();
        let root = square.sqrt();
        let x = polynomial(&HIGH, root).mul_add(fourth_power, polynomial(&LOW, root)) * square;
        R::select(step.not_above(0.5), x, -x + 1.0)
    }

    /// Itself at a `share` of 0, and `other` at 1.
    #[inline(always)]
    pub fn towards(self, other: Self, share: Self) -> Self {
        self + (other - self) * share
    }
}

impl<R: Real> Add for Jet<R> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            value: self.value + other.value,
            by_t: self.by_t + other.by_t,
            by_ln_p: self.by_ln_p + other.by_ln_p,
        }
    }
}

impl<R: Real> Add<f64> for Jet<R> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: f64) -> Self {
        self.plus(R::splat(other))
    }
}

impl<R: Real> Neg for Jet<R> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self { value: -self.value, by_t: -self.by_t, by_ln_p: -self.by_ln_p }
    }
}

impl<R: Real> Sub for Jet<R> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<R: Real> Mul<f64> for Jet<R> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        self.times(R::splat(factor))
    }
}

impl<R: Real> Mul for Jet<R> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            value: self.value * other.value,
            by_t: self.by_t.mul_add(other.value, other.by_t * self.value),
            by_ln_p: self.by_ln_p.mul_add(other.value, other.by_ln_p * self.value),
        }
    }
}

impl<R: Real> Div for Jet<R> {
    type Output = Self;
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let inverse = other.value.recip();
        self * other.chain(inverse, -inverse.square())
    }
}

#[cfg(test)]
mod tests {
    use super::Jet;

    #[test]
    fn the_inverses_of_the_smooth_step_are_as_close_as_they_say() {
        for x in (1..1000).map(|k| f64::from(k) / 1000.0) {
            let step = x.powi(3) * (10.0 - 15.0 * x + 6.0 * x * x);
            assert!((Jet::rough_inverse_smooth_step(step) - x).abs() < 2e-4, "{x}");
            assert!((Jet::inverse_smooth_step(step) - x).abs() < 1e-9, "{x}");
        }
    }
}
