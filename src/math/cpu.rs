//! The number types that depend on the processor, and the choice between them.

use super::lanes::{run_as_is, scalar};
use super::{Lanes, MAX_LANES, Mask, Operand, Real, elementary};
use fearless_simd::prelude::*;
use fearless_simd::{f64x2, f64x4, f64x8, mask64x2, mask64x4, mask64x8, u64x2, u64x4, u64x8};
use std::ops::{Add, Div, Mul, Neg, Sub};

#[cfg(target_arch = "x86_64")]
use fearless_simd::x86::{Avx2 as FullToken, Avx512, Sse2 as BaselineToken};
#[cfg(target_arch = "aarch64")]
use fearless_simd::{aarch64::Neon as FullToken, aarch64::Neon as BaselineToken};
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
compile_error!("aireos runs on x86-64 and AArch64");

/// Which kernels a fluid runs. Only detection gives a level above the baseline.
#[derive(Clone, Copy, Debug)]
pub struct Cpu(Level);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// `f64` and [`Narrow`].
    Baseline,
    /// AVX2 with FMA, or Neon: [`Fused`], [`Quad`] and [`Wide`].
    Full,
    /// Those, and [`Wide512`].
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

impl Cpu {
    /// What every processor of the architecture has.
    pub const BASELINE: Self = Self(Level::Baseline);

    /// The best that this processor has.
    #[cfg(target_arch = "x86_64")]
    pub fn detect() -> Self {
        let found = fearless_simd::Level::new();
        Self(match (found.as_avx512(), found.as_avx2()) {
            (Some(_), _) => Level::Avx512,
            (None, Some(_)) => Level::Full,
            (None, None) => Level::Baseline,
        })
    }

    /// The best that this processor has.
    #[cfg(target_arch = "aarch64")]
    pub fn detect() -> Self {
        Self(Level::Full)
    }

    pub fn at_most(self, level: Level) -> Self {
        Self(self.0.min(level))
    }

    #[inline(always)]
    pub fn level(self) -> Level {
        self.0
    }

    /// Whether the processor has at least [`Level::Full`].
    #[inline(always)]
    pub fn is_full(self) -> bool {
        self.0 >= Level::Full
    }
}

#[inline(always)]
#[allow(unsafe_code)]
fn full_token() -> FullToken {
    // SAFETY: only `Fused`, `Quad` and `Wide` come here. They are private to the crate, which uses them
    // only behind `Cpu::is_full`, and only detection sets that.
    unsafe { FullToken::assume_supported() }
}

#[inline(always)]
#[allow(unsafe_code)]
fn baseline_token() -> BaselineToken {
    // SAFETY: SSE2 is part of x86-64, and Neon of AArch64.
    unsafe { BaselineToken::assume_supported() }
}

#[inline(always)]
fn run_with_full_instructions<T>(kernel: impl FnOnce() -> T) -> T {
    full_token().vectorize(kernel)
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
#[allow(unsafe_code)]
fn avx512_token() -> Avx512 {
    // SAFETY: only `Wide512` comes here. It is private to the crate, which uses it only at
    // `Level::Avx512`, and only detection sets that.
    unsafe { Avx512::assume_supported() }
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn run_with_avx512<T>(kernel: impl FnOnce() -> T) -> T {
    avx512_token().vectorize(kernel)
}

/// One operation of a number type. Those of [`Wide`] split and join their registers. As functions of their own they are
/// cleaned up once before they are inlined, instead of at every use, which shortens the build.
macro_rules! operation {
    (Wide, $body:expr) => {
        run_with_full_instructions(
            #[inline(always)]
            move || $body,
        )
    };
    ($type:ident, $body:expr) => {
        $body
    };
}

/// Arithmetic for a wrapper whose content has the operators.
macro_rules! operators {
    ($type:ident) => {
        operators!($type: Add add, Sub sub, Mul mul, Div div);

        impl Neg for $type {
            type Output = Self;
            #[inline(always)]
            fn neg(self) -> Self {
                operation!($type, Self(-self.0))
            }
        }
        impl Operand<$type> for $type {
            #[inline(always)]
            fn lift(self) -> Self {
                self
            }
        }
    };
    ($type:ident: $($operator:ident $method:ident),*) => {$(
        impl<T: Operand<$type>> $operator<T> for $type {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: T) -> Self {
                let other = other.lift();
                operation!($type, Self(self.0.$method(other.0)))
            }
        }
    )*};
}

/// A scalar with fused multiply-add. It rounds exactly as a lane of [`Wide`] does.
#[derive(Clone, Copy, Debug)]
pub struct Fused(f64);

operators!(Fused);
scalar!(Fused, wrap: Fused, inner: [0], mul_add: f64::mul_add, run: run_with_full_instructions, has_quad: true);

macro_rules! vector {
    ($(#[$doc:meta])* $type:ident, $lanes:literal, $floats:ident, $bits:ident, $mask:ident, $token:ident, $get_token:ident, $run:ident, $look_up:path) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $type($floats<$token>);

        operators!($type);

        impl Mask for $mask<$token> {
            #[inline(always)]
            fn bits(self) -> u32 {
                operation!($type, self.to_bitmask() as u32)
            }
            #[inline(always)]
            fn from_bits(bits: u32) -> Self {
                Self::from_bitmask($get_token(), bits.into())
            }
            #[inline(always)]
            fn all(self) -> bool {
                operation!($type, self.all_true())
            }
            #[inline(always)]
            fn any(self) -> bool {
                operation!($type, self.any_true())
            }
        }

        impl Real for $type {
            type Mask = $mask<$token>;

            #[inline(always)]
            fn splat(value: f64) -> Self {
                operation!($type, Self($floats::splat($get_token(), value)))
            }
            #[inline(always)]
            fn accelerated<T>(kernel: impl FnOnce() -> T) -> T {
                $run(kernel)
            }
            #[inline(always)]
            fn mul_add(self, factor: impl Operand<Self>, addend: impl Operand<Self>) -> Self {
                let (factor, addend) = (factor.lift(), addend.lift());
                operation!($type, Self(self.0.mul_add(factor.0, addend.0)))
            }
            #[inline(always)]
            fn sqrt(self) -> Self {
                operation!($type, Self(self.0.sqrt()))
            }
            #[inline(always)]
            fn abs(self) -> Self {
                operation!($type, Self(self.0.abs()))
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
                $look_up(self, rows)
            }
            #[inline(always)]
            fn below(self, other: impl Operand<Self>) -> Self::Mask {
                let other = other.lift();
                operation!($type, self.0.simd_lt(other.0))
            }
            #[inline(always)]
            fn not_above(self, other: impl Operand<Self>) -> Self::Mask {
                let other = other.lift();
                operation!($type, self.0.simd_le(other.0))
            }
            #[inline(always)]
            fn select(mask: Self::Mask, yes: impl Operand<Self>, no: impl Operand<Self>) -> Self {
                let (yes, no) = (yes.lift(), no.lift());
                operation!($type, Self(mask.select(yes.0, no.0)))
            }
            // With a NaN, x86 returns the second operand and Neon returns NaN: NaN stays on both.
            #[inline(always)]
            fn at_least(self, floor: impl Operand<Self>) -> Self {
                let floor = floor.lift();
                operation!($type, Self(floor.0.max(self.0)))
            }
            #[inline(always)]
            fn at_most(self, ceiling: impl Operand<Self>) -> Self {
                let ceiling = ceiling.lift();
                operation!($type, Self(ceiling.0.min(self.0)))
            }
        }

        impl Lanes for $type {
            const LANES: usize = $lanes;

            #[inline(always)]
            fn load(values: &[f64]) -> Self {
                Self($floats::from_slice($get_token(), &values[..$lanes]))
            }
            #[inline(always)]
            fn lanes(&self) -> &[f64] {
                self.0.as_slice()
            }
            #[inline(always)]
            fn lanes_mut(&mut self) -> &mut [f64] {
                self.0.as_mut_slice()
            }
            #[inline(always)]
            fn interleave(self, other: Self) -> [Self; 2] {
                operation!($type, [Self(self.0.zip_low(other.0)), Self(self.0.zip_high(other.0))])
            }
            #[inline(always)]
            fn bits_add(self, addend: u64) -> Self {
                operation!($type, Self((self.0.bitcast::<$bits<$token>>() + addend).bitcast()))
            }
            #[inline(always)]
            fn bits_and(self, mask: u64) -> Self {
                operation!($type, Self((self.0.bitcast::<$bits<$token>>() & mask).bitcast()))
            }
            #[inline(always)]
            fn bits_to_exponent(self) -> Self {
                operation!($type, Self((self.0.bitcast::<$bits<$token>>() << 52).bitcast()))
            }
            #[inline(always)]
            fn bits_from_exponent(self) -> Self {
                operation!($type, Self((self.0.bitcast::<$bits<$token>>() >> 52).bitcast()))
            }
        }
    };
}

/// Two columns at a time. AVX2 is slow to shuffle across the halves of a register, but loads either half at no cost.
#[inline(always)]
fn look_up_by_halves<const K: usize>(position: Quad, rows: &[[f64; K]]) -> [Quad; K] {
    let (own, mut found) = (elementary::rows_at(position, rows), [position; K]);
    // A short row is one of a coarse table, so states that are packed together mostly share it.
    if K < MAX_LANES && own[1..Quad::LANES].iter().fold(true, |same, &row| same & std::ptr::eq(row, own[0])) {
        for (column, &value) in found.iter_mut().zip(own[0]) {
            *column = Quad::splat(value);
        }
        return found;
    }
    for first in (0..K.div_ceil(2)).map(|pair| (2 * pair).min(const { K - 2 })) {
        let load = |lane: usize| f64x2::from_slice(full_token(), &own[lane][first..][..2]);
        let (a, b, c, d) = (load(0), load(1), load(2), load(3));
        found[first] = Quad(a.zip_low(b).combine(c.zip_low(d)));
        found[first + 1] = Quad(a.zip_high(b).combine(c.zip_high(d)));
    }
    found
}

vector!(
    /// Eight lanes: two AVX2 registers in flight hide each other's latency.
    Wide, 8, f64x8, u64x8, mask64x8, FullToken, full_token, run_with_full_instructions, elementary::look_up
);
#[cfg(target_arch = "x86_64")]
vector!(
    /// Eight lanes in one AVX-512 register. Each rounds exactly as a lane of [`Wide`] does.
    Wide512, 8, f64x8, u64x8, mask64x8, Avx512, avx512_token, run_with_avx512, elementary::look_up
);
vector!(
    /// Four lanes: terms of one [`Fused`] state side by side, or states of the continued surface.
    Quad, 4, f64x4, u64x4, mask64x4, FullToken, full_token, run_with_full_instructions, look_up_by_halves
);
vector!(
    /// Two lanes, on every processor.
    Narrow, 2, f64x2, u64x2, mask64x2, BaselineToken, baseline_token, run_as_is, elementary::look_up
);
