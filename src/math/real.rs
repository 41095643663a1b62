//! The number trait that every kernel is written against.
//!
//! Generic code must be `#[inline(always)]`, closures included: only code inlined into
//! [`Real::accelerated`] is compiled with the processor's vector and FMA instructions.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

/// The outcome of a comparison, one truth value a lane.
pub trait Mask: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {
    /// Bit i is lane i.
    fn bits(self) -> u32;
    fn from_bits(bits: u32) -> Self;
    fn all(self) -> bool;
    fn any(self) -> bool;
}

/// An `R`, or an `f64` that stands for the same value in every lane.
pub trait Operand<R>: Copy {
    fn lift(self) -> R;
}

impl<R: Real> Operand<R> for f64 {
    #[inline(always)]
    fn lift(self) -> R {
        R::splat(self)
    }
}

/// A scalar, a SIMD vector or a dual number. Constants go on the right: `x * 2.0`, `-x + 1.0`.
pub trait Real:
    Operand<Self>
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
    + 'static
{
    type Mask: Mask;

    fn splat(value: f64) -> Self;
    /// Runs `kernel` with the instruction set that this type needs.
    fn accelerated<T>(kernel: impl FnOnce() -> T) -> T;

    /// The value, if this is one state whose terms can go side by side in a [`Quad`](super::Quad).
    #[inline(always)]
    fn alone(self) -> Option<f64> {
        None
    }

    /// `self * factor + addend`, fused where the processor can.
    fn mul_add(self, factor: impl Operand<Self>, addend: impl Operand<Self>) -> Self;
    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
    /// Saturates at e^±600, so that products of it stay clear of denormals and infinity.
    fn exp(self) -> Self;
    /// NaN unless `self` is positive and normal.
    fn ln(self) -> Self;
    /// Each lane's row of a table: row k from k to k + 1, and the last from there on. At a whole
    /// number either neighbour may come. A lane that is negative or not finite gets some row.
    fn look_up<const K: usize>(self, rows: &[[f64; K]]) -> [Self; K];

    fn below(self, other: impl Operand<Self>) -> Self::Mask;
    fn not_above(self, other: impl Operand<Self>) -> Self::Mask;
    fn select(mask: Self::Mask, yes: impl Operand<Self>, no: impl Operand<Self>) -> Self;

    /// Like every comparison, false for NaN.
    #[inline(always)]
    fn above(self, other: impl Operand<Self>) -> Self::Mask {
        other.lift().below(self)
    }

    #[inline(always)]
    fn within(self, low: impl Operand<Self>, high: impl Operand<Self>) -> Self::Mask {
        low.lift().not_above(self) & self.not_above(high)
    }

    /// NaN stays NaN.
    #[inline(always)]
    fn at_least(self, floor: impl Operand<Self>) -> Self {
        Self::select(self.below(floor), floor, self)
    }

    /// NaN stays NaN.
    #[inline(always)]
    fn at_most(self, ceiling: impl Operand<Self>) -> Self {
        Self::select(self.above(ceiling), ceiling, self)
    }

    #[inline(always)]
    fn recip(self) -> Self {
        Self::splat(1.0) / self
    }

    #[inline(always)]
    fn square(self) -> Self {
        self * self
    }

    /// For a positive base.
    #[inline(always)]
    fn powf(self, exponent: f64) -> Self {
        (self.ln() * exponent).exp()
    }

    /// For n below 32. With a constant n only the needed products remain, and calls share them.
    #[inline(always)]
    fn pow(self, n: u32) -> Self {
        debug_assert!(n < 32);
        let squared = self.square();
        let low = match n % 4 {
            0 => None,
            1 => Some(self),
            2 => Some(squared),
            _ => Some(squared * self),
        };
        let fourth = squared.square();
        let eighth = fourth.square();
        let product = times_if(low, n & 4 != 0, fourth);
        let product = times_if(product, n & 8 != 0, eighth);
        match times_if(product, n & 16 != 0, eighth.square()) {
            Some(power) => power,
            None => Self::splat(1.0),
        }
    }
}

/// Multiplies a product, which may still be empty, by `factor` if it is `wanted`.
#[inline(always)]
fn times_if<R: Real>(product: Option<R>, wanted: bool, factor: R) -> Option<R> {
    match product {
        _ if !wanted => product,
        Some(product) => Some(product * factor),
        None => Some(factor),
    }
}
