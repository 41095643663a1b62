//! Dual numbers: a value and its derivative in one direction.
//!
//! They give third derivatives and composition derivatives from the ordinary kernels. The type is
//! our own because it must wrap the SIMD vectors too, which `num-dual` cannot.

use super::{Operand, Real};
use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug)]
pub struct Dual<R = f64> {
    pub value: R,
    pub slope: R,
}

impl<R: Real> Dual<R> {
    #[inline(always)]
    pub fn new(value: R, slope: R) -> Self {
        Self { value, slope }
    }

    /// f(self), given f and f' at the value.
    #[inline(always)]
    fn chain(self, value: R, derivative: R) -> Self {
        Self::new(value, self.slope * derivative)
    }
}

macro_rules! operator {
    ($operator:ident<$other:ty>::$method:ident($a:ident, $b:ident) = $value:expr, $slope:expr) => {
        impl<R: Real> $operator<$other> for Dual<R> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, $b: $other) -> Self {
                let $a = self;
                Self::new($value, $slope)
            }
        }
    };
}

operator!(Add<Self>::add(a, b) = a.value + b.value, a.slope + b.slope);
operator!(Sub<Self>::sub(a, b) = a.value - b.value, a.slope - b.slope);
operator!(Mul<Self>::mul(a, b) = a.value * b.value, a.slope.mul_add(b.value, a.value * b.slope));
operator!(Div<Self>::div(a, b) = a.value / b.value, (a.slope - a.value / b.value * b.slope) / b.value);
operator!(Add<f64>::add(a, b) = a.value + b, a.slope);
operator!(Sub<f64>::sub(a, b) = a.value - b, a.slope);
operator!(Mul<f64>::mul(a, b) = a.value * b, a.slope * b);

impl<R: Real> Neg for Dual<R> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.value, -self.slope)
    }
}

impl<R: Real> Operand<Self> for Dual<R> {
    #[inline(always)]
    fn lift(self) -> Self {
        self
    }
}

impl<R: Real> Real for Dual<R> {
    type Mask = R::Mask;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::new(R::splat(value), R::splat(0.0))
    }
    #[inline(always)]
    fn accelerated<T>(kernel: impl FnOnce() -> T) -> T {
        R::accelerated(kernel)
    }
    #[inline(always)]
    fn mul_add(self, factor: impl Operand<Self>, addend: impl Operand<Self>) -> Self {
        self * factor.lift() + addend.lift()
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        let root = self.value.sqrt();
        self.chain(root, (root + root).recip())
    }
    #[inline(always)]
    fn abs(self) -> Self {
        Self::select(self.below(0.0), -self, self)
    }
    #[inline(always)]
    fn exp(self) -> Self {
        let exp = self.value.exp();
        self.chain(exp, exp)
    }
    #[inline(always)]
    fn ln(self) -> Self {
        self.chain(self.value.ln(), self.value.recip())
    }
    #[inline(always)]
    fn look_up<const K: usize>(self, rows: &[[f64; K]]) -> [Self; K] {
        let mut found = [Self::splat(0.0); K];
        for (dual, value) in found.iter_mut().zip(self.value.look_up(rows)) {
            dual.value = value;
        }
        found
    }
    #[inline(always)]
    fn below(self, other: impl Operand<Self>) -> R::Mask {
        self.value.below(other.lift().value)
    }
    #[inline(always)]
    fn not_above(self, other: impl Operand<Self>) -> R::Mask {
        self.value.not_above(other.lift().value)
    }
    #[inline(always)]
    fn select(mask: R::Mask, yes: impl Operand<Self>, no: impl Operand<Self>) -> Self {
        let (yes, no) = (yes.lift(), no.lift());
        Self::new(R::select(mask, yes.value, no.value), R::select(mask, yes.slope, no.slope))
    }
}
