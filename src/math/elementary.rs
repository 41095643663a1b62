//! exp, ln, atan and powers, without branches or tables so that they run in every lane at once.

use super::{Lanes, MAX_LANES, Real, exp_of_each};
use std::f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};

/// ln 2 less its nearest double.
const LN_2_REST: f64 = 2.319_046_813_846_299_6e-17;
/// ln 2 to 32 bits, so that its product with an exponent is exact, and what remains of it.
const LN_2_HIGH: f64 = f64::from_bits(LN_2.to_bits() & !0x1f_ffff);
const LN_2_LOW: f64 = (LN_2 - LN_2_HIGH) + LN_2_REST;
const TWO_TO_52: f64 = (1u64 << 52) as f64;
const EXPONENT_BIAS: f64 = 1023.0;

/// e^x = 2^k e^r with |r| <= ln(2)/2, within two units in the last place.
#[inline(always)]
pub fn exp<R: Lanes>(x: R) -> R {
    // (e^r - 1 - r)/r², interpolated at Chebyshev nodes.
    const C: [f64; 10] = [
        0.5000000000000001,
        0.16666666666666669,
        0.041666666666624164,
        0.008333333333330065,
        0.0013888888917196719,
        0.00019841269863040545,
        2.4801521322368692e-05,
        2.7557268480310024e-06,
        2.7620075879983367e-07,
        2.5100375832561234e-08,
    ];
    // Adding this rounds to an integer, and leaves the biased exponent in the lowest bits.
    const ROUNDER: f64 = 1.5 * TWO_TO_52 + EXPONENT_BIAS;

    let x = x.at_least(-600.0).at_most(600.0);
    let rounded = x.mul_add(LOG2_E, ROUNDER);
    let k = rounded - ROUNDER;
    let r = k.mul_add(-LN_2_LOW, k.mul_add(-LN_2_HIGH, x));

    // Estrin's scheme: short chains of dependent operations.
    let r2 = r.square();
    let r4 = r2.square();
    let low = r.mul_add(C[3], C[2]).mul_add(r2, r.mul_add(C[1], C[0]));
    let middle = r.mul_add(C[7], C[6]).mul_add(r2, r.mul_add(C[5], C[4]));
    let tail = r.mul_add(C[9], C[8]).mul_add(r4, middle).mul_add(r4, low);
    let two_to_k = rounded.bits_to_exponent();
    tail.mul_add(r2, r).mul_add(two_to_k, two_to_k)
}

/// ln x = k ln 2 + 2 atanh(s), with x = 2^k m and s = (m - 1)/(m + 1), within three units in the
/// last place.
#[inline(always)]
pub fn ln<R: Lanes>(x: R) -> R {
    // (2 atanh(s)/s - 2)/s² in s², interpolated at Chebyshev nodes.
    const C: [f64; 7] = [
        0.666666666666667,
        0.3999999999989945,
        0.28571428626001427,
        0.22222211130560726,
        0.18182889433757515,
        0.15331711346672997,
        0.14616576421644387,
    ];
    const LOWEST_MANTISSA: u64 = FRAC_1_SQRT_2.to_bits();

    // The shift puts m between sqrt(1/2) and sqrt(2).
    let shifted = x.bits_add(1f64.to_bits() - LOWEST_MANTISSA);
    let m = shifted.bits_and((1 << 52) - 1).bits_add(LOWEST_MANTISSA);
    let k = shifted.bits_from_exponent().bits_add(TWO_TO_52.to_bits()) - (TWO_TO_52 + EXPONENT_BIAS);
    let k = R::select(x.above(f64::MIN_POSITIVE), k, f64::NAN);

    let s = (m - 1.0) / (m + 1.0);
    let z = s.square();
    let z2 = z.square();
    let low = z.mul_add(C[3], C[2]).mul_add(z2, z.mul_add(C[1], C[0]));
    let high = z2.mul_add(C[6], z.mul_add(C[5], C[4]));
    high.mul_add(z2.square(), low).mul_add(z * s, k.mul_add(LN_2, s + s))
}

/// See [`Real::look_up`].
#[inline(always)]
pub fn look_up<R: Lanes, const K: usize>(position: R, rows: &[[f64; K]]) -> [R; K] {
    let own = rows_at(position, rows);
    let mut found = [R::splat(0.0); K];
    let in_squares = if R::LANES > 1 { K - K % R::LANES } else { 0 };
    for (square, columns) in found[..in_squares].chunks_exact_mut(R::LANES).enumerate() {
        let mut vectors = [R::splat(0.0); MAX_LANES];
        for (vector, row) in vectors[..R::LANES].iter_mut().zip(own) {
            *vector = R::load(&row[square * R::LANES..]);
        }
        columns.copy_from_slice(&transposed(vectors)[..R::LANES]);
    }
    for (lane, row) in own[..R::LANES].iter().enumerate() {
        for (column, &value) in found[in_squares..].iter_mut().zip(&row[in_squares..]) {
            column.lanes_mut()[lane] = value;
        }
    }
    found
}

/// The row of each lane.
#[inline(always)]
pub fn rows_at<R: Lanes, const K: usize>(position: R, rows: &[[f64; K]]) -> [&[f64; K]; MAX_LANES] {
    // The addition rounds to an integer, and leaves it in the lowest bits.
    let rounded = (position - 0.5) + 1.5 * TWO_TO_52;
    let mut own = [&rows[0]; MAX_LANES];
    for (row, place) in own.iter_mut().zip(rounded.lanes()) {
        *row = &rows[(place.to_bits() as u32 as usize).min(rows.len() - 1)];
    }
    own
}

/// Of the first `LANES` vectors, by perfect shuffles.
#[inline(always)]
pub fn transposed<R: Lanes>(mut vectors: [R; MAX_LANES]) -> [R; MAX_LANES] {
    for _ in 0..R::LANES.ilog2() {
        let before = vectors;
        for k in 0..R::LANES / 2 {
            [vectors[2 * k], vectors[2 * k + 1]] = before[k].interleave(before[k + R::LANES / 2]);
        }
    }
    vectors
}

/// The arctangent, for |x| below 1e150.
#[inline(always)]
pub fn atan<R: Real>(x: R) -> R {
    // tan(a/2) = tan(a)/(1 + sqrt(1 + tan²a)); three halvings leave less than tan(pi/16).
    let mut tangent = x;
    for _ in 0..3 {
        tangent = tangent / (tangent.mul_add(tangent, 1.0).sqrt() + 1.0);
    }
    let minus_square = -tangent.square();
    let mut series = R::splat(0.0);
    for k in (0..11).rev() {
        series = series.mul_add(minus_square, 8.0 / f64::from(2 * k + 1));
    }
    series * tangent
}

/// c₀ + c₁x + c₂x² + …
#[inline(always)]
pub fn polynomial<R: Real>(coefficients: &[f64], x: R) -> R {
    let Some((&highest, lower)) = coefficients.split_last() else {
        return R::splat(0.0);
    };
    let mut sum = R::splat(highest);
    for &coefficient in lower.iter().rev() {
        sum = sum.mul_add(x, coefficient);
    }
    sum
}

/// `value` exp(`step`), to second order. It keeps its sign for any step.
#[inline(always)]
pub fn grown<R: Real>(value: R, step: R) -> R {
    (value * step).mul_add(step.mul_add(0.5, 1.0), value)
}

/// Many constant powers of one base for the price of two exponentials: the exponents of the
/// published correlations are multiples of 1/100, and nearly all of 1/20.
#[derive(Clone, Copy)]
pub struct Powers<R> {
    base: R,
    ln: R,
    twentieth_root: R,
    hundredth_root: R,
}

impl<R: Real> Powers<R> {
    #[inline(always)]
    pub fn new(base: R, ln: R) -> Self {
        let [twentieth_root, hundredth_root] = exp_of_each([ln * 0.05, ln * 0.01]);
        Self { base, ln, twentieth_root, hundredth_root }
    }

    /// The base to a power that is known at compile time.
    #[inline(always)]
    pub fn to(&self, exponent: f64) -> R {
        let hundredths = (exponent * 100.0 + 0.5) as u32;
        if (f64::from(hundredths) - exponent * 100.0).abs() > 1e-9 {
            return (self.ln * exponent).exp();
        }
        self.twentieth_root.pow(hundredths % 100 / 5)
            * (self.base.pow(hundredths / 100) * self.hundredth_root.pow(hundredths % 5))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::{Cpu, Fused, Narrow, Quad, Wide};

    /// The expected values are the C library's.
    fn agrees_with_libm<R: Lanes>() {
        for i in -20_000..20_000 {
            let x = f64::from(i) * 0.029_37;
            let near_one = 1.0 + x * 1e-3;
            let cases = [
                (exp(R::splat(x)), f64::exp(x), 2.0),
                (ln(R::splat(f64::exp(x))), f64::ln(f64::exp(x)), 3.0),
                (ln(R::splat(near_one)), f64::ln(near_one), 3.0),
                (atan(R::splat(x)), x.atan(), 6.0),
            ];
            for (found, expected, ulps) in cases {
                let error = (found.lanes()[0] - expected).abs();
                assert!(error <= ulps * f64::EPSILON * expected.abs(), "{x}: {expected} {error}");
            }
        }
        for bad in [0.0, -1.0, f64::NAN] {
            assert!(ln(R::splat(bad)).lanes()[0].is_nan());
        }
        assert!(exp(R::splat(f64::NAN)).lanes()[0].is_nan());
    }

    fn finds_each_lane_s_row<R: Lanes, const K: usize>() {
        let entry = |row: usize, column: usize| (100 * row + column) as f64;
        let rows: [[f64; K]; 20] =
            std::array::from_fn(|row| std::array::from_fn(|column| entry(row, column)));
        let row = |lane: usize| (7 * lane + 3) % rows.len();
        for (column, found) in R::from_fn(|lane| row(lane) as f64 + 0.5).look_up(&rows).iter().enumerate() {
            assert!(
                (0..R::LANES).all(|lane| found.lanes()[lane] == entry(row(lane), column)),
                "{K} {column}"
            );
        }
    }

    fn check<R: Lanes>() {
        agrees_with_libm::<R>();
        finds_each_lane_s_row::<R, 2>();
        finds_each_lane_s_row::<R, 7>();
        finds_each_lane_s_row::<R, 24>();
        finds_each_lane_s_row::<R, 33>();
    }

    #[test]
    fn every_number_type_agrees_with_libm_and_reads_tables() {
        check::<f64>();
        check::<Narrow>();
        if Cpu::detect().is_full() {
            check::<Fused>();
            check::<Quad>();
            check::<Wide>();
        }
        #[cfg(target_arch = "x86_64")]
        if Cpu::detect().level() == crate::math::Level::Avx512 {
            check::<crate::math::Wide512>();
        }
    }

    #[test]
    fn powers_agree_with_libm() {
        let powers = Powers::new(0.37, f64::ln(0.37));
        for exponent in [0.0, 0.05, 0.33, 0.95, 1.0, 1.01, 3.25, 15.0, -1.1] {
            let expected = f64::powf(0.37, exponent);
            assert!((powers.to(exponent) / expected - 1.0).abs() < 1e-14, "{exponent}");
        }
    }
}
