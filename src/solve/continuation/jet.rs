//! A value with its derivatives in two variables, and the smooth limiters of the surface.

use crate::math::{Real, polynomial};
use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug)]
pub struct Jet {
    pub value: f64,
    /// By the temperature.
    pub by_t: f64,
    /// By the logarithm of a pressure.
    pub by_ln_p: f64,
}

impl Jet {
    #[inline]
    pub fn constant(value: f64) -> Self {
        Self { value, by_t: 0.0, by_ln_p: 0.0 }
    }

    /// The two variables themselves.
    #[inline]
    pub fn variables(t: f64, ln_p: f64) -> [Self; 2] {
        [Self { by_t: 1.0, ..Self::constant(t) }, Self { by_ln_p: 1.0, ..Self::constant(ln_p) }]
    }

    /// f(self), given f and f' at the value.
    #[inline]
    pub fn chain(self, value: f64, slope: f64) -> Self {
        Self { value, by_t: slope * self.by_t, by_ln_p: slope * self.by_ln_p }
    }

    #[inline]
    pub fn exp(self) -> Self {
        let value = Real::exp(self.value);
        self.chain(value, value)
    }

    /// (e^x − 1)/x.
    #[inline]
    pub fn relative_growth(self) -> Self {
        // Below this the differences cancel, and five terms of the series are exact enough.
        const SMALL: f64 = 5e-3;
        let x = self.value;
        if x.abs() < SMALL {
            let value = polynomial(&[1.0, 1.0 / 2.0, 1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0], x);
            return self.chain(value, polynomial(&[1.0 / 2.0, 1.0 / 3.0, 1.0 / 8.0, 1.0 / 30.0], x));
        }
        let inverse = x.recip();
        let value = (Real::exp(x) - 1.0) * inverse;
        self.chain(value, value + (1.0 - value) * inverse)
    }

    #[inline]
    pub fn ln(self) -> Self {
        self.chain(Real::ln(self.value), self.value.recip())
    }

    /// Itself down to `width` above `floor`, then a parabola that comes to rest on the floor.
    #[inline]
    pub fn soft_floor(self, floor: Self, width: Self) -> Self {
        match floor + width - self {
            depth if depth.value <= 0.0 => self,
            depth if depth.value >= 2.0 * width.value => floor,
            depth => self + depth * depth / (width * 4.0),
        }
    }

    #[inline]
    pub fn soft_ceiling(self, ceiling: Self, width: Self) -> Self {
        -(-self).soft_floor(-ceiling, width)
    }

    /// From 0 to 1 as the value goes from 0 to 1, with no slope and no curvature at either end.
    #[inline]
    pub fn smooth_step(self) -> Self {
        let x = self.value.clamp(0.0, 1.0);
        self.chain(x.powi(3) * (10.0 + x * (6.0 * x - 15.0)), 30.0 * (x * (1.0 - x)).powi(2))
    }

    /// The value whose [`smooth_step`](Self::smooth_step) is `step`, within 1e-9.
    #[inline]
    pub fn inverse_smooth_step(step: f64) -> f64 {
        // The step is symmetric, and starts as 10x³. A series in that root starts two of Newton's steps.
        let lower = step.min(1.0 - step);
        let root = Real::powf(0.1 * lower, 1.0 / 3.0);
        let mut x = root * (1.0 + root * (0.5 + root * (0.45 + root * 2.1)));
        for _ in 0..2 {
            let at = Self::variables(x, 0.0)[0].smooth_step();
            x -= (at.value - lower) / at.by_t;
        }
        if step < 0.5 { x } else { 1.0 - x }
    }

    /// Itself at a `share` of 0, and `other` at 1.
    #[inline]
    pub fn towards(self, other: Self, share: Self) -> Self {
        self + (other - self) * share
    }
}

impl Add for Jet {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            value: self.value + other.value,
            by_t: self.by_t + other.by_t,
            by_ln_p: self.by_ln_p + other.by_ln_p,
        }
    }
}

impl Add<f64> for Jet {
    type Output = Self;
    #[inline]
    fn add(self, other: f64) -> Self {
        Self { value: self.value + other, ..self }
    }
}

impl Neg for Jet {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        self * -1.0
    }
}

impl Sub for Jet {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul<f64> for Jet {
    type Output = Self;
    #[inline]
    fn mul(self, factor: f64) -> Self {
        self.chain(self.value * factor, factor)
    }
}

impl Mul for Jet {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        Self { value: self.value * other.value, ..self * other.value + other * self.value }
    }
}

impl Div for Jet {
    type Output = Self;
    #[inline]
    fn div(self, other: Self) -> Self {
        let inverse = other.value.recip();
        self * other.chain(inverse, -inverse * inverse)
    }
}
