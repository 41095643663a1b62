//! `at_least` and `at_most` in src/math/cpu.rs keep a NaN by giving it to `max` and `min` as their
//! second operand. `fearless_simd` leaves that to the implementation, so each release of it is tested.

use fearless_simd::prelude::*;
use fearless_simd::{Level, f64x2, f64x8};
use std::hint::black_box;

fn keeps_nan<S: Simd>(simd: S) {
    let values = black_box([f64::NAN, 0.5, 2.0, -f64::NAN, 3.0, f64::NAN, f64::NAN, -1.0]);
    let limit = black_box(1.0);
    let check = |found: &[f64], limited: fn(f64, f64) -> f64| {
        for (&found, value) in found.iter().zip(values) {
            assert!(if value.is_nan() { found.is_nan() } else { found == limited(value, limit) }, "{found}");
        }
    };
    let (wide, narrow) = simd.vectorize(
        #[inline(always)]
        || {
            let (wide, wide_limit) = (f64x8::from_slice(simd, &values), f64x8::splat(simd, limit));
            let (narrow, narrow_limit) = (f64x2::from_slice(simd, &values[..2]), f64x2::splat(simd, limit));
            (
                [wide_limit.max(wide), wide_limit.min(wide)],
                [narrow_limit.max(narrow), narrow_limit.min(narrow)],
            )
        },
    );
    for (k, limited) in [f64::max, f64::min].into_iter().enumerate() {
        check(wide[k].as_slice(), limited);
        check(narrow[k].as_slice(), limited);
    }
}

#[test]
fn a_nan_as_second_operand_of_max_and_min_stays() {
    let level = Level::new();
    #[cfg(target_arch = "x86_64")]
    {
        keeps_nan(level.as_sse2().expect("every x86-64 processor has SSE2"));
        level.as_avx2().into_iter().for_each(keeps_nan);
        level.as_avx512().into_iter().for_each(keeps_nan);
    }
    #[cfg(target_arch = "aarch64")]
    keeps_nan(level.as_neon().expect("every AArch64 processor has Neon"));
}
