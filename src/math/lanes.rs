//! Number types made of plain `f64` lanes, and the baseline scalar.

use super::{Mask, Operand, Real, elementary};

/// The most lanes that any number type has.
pub const MAX_LANES: usize = 8;

/// A scalar or a vector. Lanes never influence each other, so a point's result does not depend on
/// its neighbours.
pub trait Lanes: Real {
    const LANES: usize;

    /// From the first `LANES` values.
    fn load(values: &[f64]) -> Self;
    fn lanes(&self) -> &[f64];
    fn lanes_mut(&mut self) -> &mut [f64];

    #[inline(always)]
    fn from_fn(of_lane: impl Fn(usize) -> f64) -> Self {
        let mut found = Self::splat(0.0);
        for (lane, value) in found.lanes_mut().iter_mut().enumerate() {
            *value = of_lane(lane);
        }
        found
    }

    /// The first halves of both, lane by lane in turns, and the second halves.
    fn interleave(self, other: Self) -> [Self; 2];

    // On the bit patterns, for exp and ln.
    fn bits_add(self, addend: u64) -> Self;
    fn bits_and(self, mask: u64) -> Self;
    fn bits_to_exponent(self) -> Self;
    fn bits_from_exponent(self) -> Self;
}

/// The positions of the set bits.
#[inline(always)]
pub fn each_lane(bits: impl Into<u64>) -> impl Iterator<Item = usize> {
    let mut bits = bits.into();
    std::iter::from_fn(move || {
        let lane = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lane
    })
}

/// The runs of set bits.
#[inline(always)]
pub fn each_run(mut bits: u64) -> impl Iterator<Item = std::ops::Range<usize>> {
    std::iter::from_fn(move || {
        let start = (bits != 0).then(|| bits.trailing_zeros() as usize)?;
        let length = (bits >> start).trailing_ones() as usize;
        bits &= bits.wrapping_add(1 << start);
        Some(start..start + length)
    })
}

impl Mask for bool {
    #[inline(always)]
    fn bits(self) -> u32 {
        self.into()
    }
    #[inline(always)]
    fn from_bits(bits: u32) -> Self {
        bits & 1 != 0
    }
    #[inline(always)]
    fn all(self) -> bool {
        self
    }
    #[inline(always)]
    fn any(self) -> bool {
        self
    }
}

/// Implements the number traits for a type that is one `f64`.
macro_rules! scalar {
    ($type:ty, wrap: $wrap:expr, inner: [$($field:tt)?], mul_add: $mul_add:expr, run: $run:path, has_quad: $has_quad:literal) => {
        impl Real for $type {
            type Mask = bool;

            #[inline(always)]
            fn splat(value: f64) -> Self {
                $wrap(value)
            }
            #[inline(always)]
            fn accelerated<T>(kernel: impl FnOnce() -> T) -> T {
                $run(kernel)
            }
            #[inline(always)]
            fn alone(self) -> Option<f64> {
                $has_quad.then_some(self$(.$field)?)
            }
            #[inline(always)]
            fn mul_add(self, factor: impl Operand<Self>, addend: impl Operand<Self>) -> Self {
                $wrap($mul_add(self$(.$field)?, factor.lift()$(.$field)?, addend.lift()$(.$field)?))
            }
            #[inline(always)]
            fn sqrt(self) -> Self {
                $wrap(f64::sqrt(self$(.$field)?))
            }
            #[inline(always)]
            fn abs(self) -> Self {
                $wrap(f64::abs(self$(.$field)?))
            }
            #[inline(always)]
            fn exp(self) -> Self {
                elementary::exp(self)
            }
            #[inline(always)]
            fn ln(self) -> Self {
                elementary::ln(self)
            }
            #[inline(always)]
            fn look_up<const K: usize>(self, rows: &[[f64; K]]) -> [Self; K] {
                elementary::look_up(self, rows)
            }
            #[inline(always)]
            fn below(self, other: impl Operand<Self>) -> bool {
                self$(.$field)? < other.lift()$(.$field)?
            }
            #[inline(always)]
            fn not_above(self, other: impl Operand<Self>) -> bool {
                self$(.$field)? <= other.lift()$(.$field)?
            }
            #[inline(always)]
            fn select(mask: bool, yes: impl Operand<Self>, no: impl Operand<Self>) -> Self {
                if mask { yes.lift() } else { no.lift() }
            }
        }

        impl Lanes for $type {
            const LANES: usize = 1;

            #[inline(always)]
            fn load(values: &[f64]) -> Self {
                $wrap(values[0])
            }
            #[inline(always)]
            fn lanes(&self) -> &[f64] {
                std::slice::from_ref(&(*self)$(.$field)?)
            }
            #[inline(always)]
            fn lanes_mut(&mut self) -> &mut [f64] {
                std::slice::from_mut(&mut (*self)$(.$field)?)
            }
            #[inline(always)]
            fn interleave(self, other: Self) -> [Self; 2] {
                [self, other]
            }
            #[inline(always)]
            fn bits_add(self, addend: u64) -> Self {
                $wrap(f64::from_bits(self$(.$field)?.to_bits().wrapping_add(addend)))
            }
            #[inline(always)]
            fn bits_and(self, mask: u64) -> Self {
                $wrap(f64::from_bits(self$(.$field)?.to_bits() & mask))
            }
            #[inline(always)]
            fn bits_to_exponent(self) -> Self {
                $wrap(f64::from_bits(self$(.$field)?.to_bits() << 52))
            }
            #[inline(always)]
            fn bits_from_exponent(self) -> Self {
                $wrap(f64::from_bits(self$(.$field)?.to_bits() >> 52))
            }
        }
    };
}
pub(super) use scalar;

/// Rounds as the baseline vector does: AArch64 always has FMA, x86-64 does not.
#[inline(always)]
fn baseline_mul_add(a: f64, b: f64, c: f64) -> f64 {
    if cfg!(target_arch = "aarch64") { f64::mul_add(a, b, c) } else { a * b + c }
}

#[inline(always)]
pub(super) fn run_as_is<T>(kernel: impl FnOnce() -> T) -> T {
    kernel()
}

scalar!(f64, wrap: std::convert::identity::<f64>, inner: [], mul_add: baseline_mul_add, run: run_as_is, has_quad: false);
