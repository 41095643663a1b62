//! A polynomial in two variables that run from −1 to 1, fitted by least squares.

use crate::math::{Cpu, Fused, Lanes, Quad, Real, solve_positive, unroll};

/// The highest total degree of a coarse and of a fine polynomial.
pub const COARSE: usize = 6;
pub const FINE: usize = 12;
/// The powers of u that there is room for: whole [`Quad`]s.
const COLUMNS: usize = 12;
/// The powers of a variable in the product of two terms.
const POWERS: usize = 2 * FINE + 1;

/// The factor of uⁱvʲ is in row j and column i.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub struct Polynomial([[f64; COLUMNS]; FINE + 1]);

impl Polynomial {
    /// One for each of up to two lists of `values` at the `places`, with its mean squared error.
    pub fn fit(degree: usize, places: &[[f64; 2]], values: &[Vec<f64>]) -> Vec<(Self, f64)> {
        // It takes most of the time of making a fluid. Wider instructions change no bit of it.
        match (Cpu::detect().is_full(), degree) {
            (true, FINE) => Fused::accelerated(
                #[inline(always)]
                || Self::by_least_squares(FINE, places, values),
            ),
            _ => Self::by_least_squares(degree, places, values),
        }
    }

    #[inline(always)]
    fn by_least_squares(degree: usize, places: &[[f64; 2]], values: &[Vec<f64>]) -> Vec<(Self, f64)> {
        // Keeps the equations solvable where the samples leave a combination of terms open.
        const RIDGE: f64 = 1e-14;
        // Room for the terms and two right sides.
        const ROOM: usize = 96;
        let powers: Vec<_> = places.iter().map(|&place| powers(place)).collect();
        // Every entry of the normal equations is one of these sums of uⁱvʲ.
        let mut moments = [[0.0; 2 * COLUMNS]; POWERS];
        for (j, row) in moments.iter_mut().enumerate().take(2 * degree + 1) {
            *row = sum_of_powers(&powers, j, std::iter::repeat(1.0));
        }
        let terms: Vec<_> =
            (0..=degree).flat_map(|j| (0..COLUMNS.min(degree - j + 1)).map(move |i| (j, i))).collect();
        let (size, mut rows) = (terms.len(), vec![[0.0; ROOM]; terms.len()]);
        for (k, (row, &(j, i))) in rows.iter_mut().zip(&terms).enumerate() {
            row.iter_mut().zip(&terms).skip(k).for_each(|(entry, &(l, m))| *entry = moments[j + l][i + m]);
            row[k] *= 1.0 + RIDGE;
        }
        let mut sums = vec![[[0.0; COLUMNS]; FINE + 1]; values.len()];
        for (k, (sums, values)) in sums.iter_mut().zip(values).enumerate() {
            for (j, row) in sums.iter_mut().enumerate().take(degree + 1) {
                *row = sum_of_powers(&powers, j, values.iter().copied());
            }
            rows.iter_mut().zip(&terms).for_each(|(row, &(j, i))| row[size + k] = sums[j][i]);
        }
        solve_positive(&mut rows, size, values.len());

        let finish = |k: usize| {
            let mut polynomial = Self([[0.0; COLUMNS]; FINE + 1]);
            let mut squared_error: f64 = values[k].iter().map(|value| value * value).sum();
            for (&(j, i), row) in terms.iter().zip(&rows) {
                polynomial.0[j][i] = row[size + k];
                squared_error -= row[size + k] * sums[k][j][i];
            }
            (polynomial, squared_error / places.len() as f64)
        };
        (0..values.len()).map(finish).collect()
    }

    /// Four neighbouring columns are summed side by side for a single state, and one after the other
    /// for a vector. The arithmetic is the same.
    #[inline(always)]
    pub fn at<R: Real, const DEGREE: usize>(&self, [u, v]: [R; 2]) -> R {
        let mut sums = [u; Quad::LANES];
        if let (Some(u), Some(v)) = (u.alone(), v.alone()) {
            let found =
                self.every_fourth_column::<Quad, DEGREE>(0, Quad::splat(u), Quad::splat(v), Quad::load);
            for (sum, &lane) in sums.iter_mut().zip(found.lanes()) {
                *sum = R::splat(lane);
            }
        } else {
            unroll!(for (first, _) in &[(); Quad::LANES] => {
                sums[first] = self.every_fourth_column::<R, DEGREE>(first, u, v, #[inline(always)] |row| R::splat(row[0]));
            });
        }
        sums[3].mul_add(u, sums[2]).mul_add(u.square(), sums[1].mul_add(u, sums[0]))
    }

    /// Columns `first`, `first` + 4 and `first` + 8, times 1, u⁴ and u⁸. Horner's rule runs over the
    /// even and the odd rows apart, which halves the wait.
    #[inline(always)]
    fn every_fourth_column<R: Real, const DEGREE: usize>(
        &self,
        first: usize,
        u: R,
        v: R,
        read: impl Fn(&[f64]) -> R,
    ) -> R {
        let mut total = None;
        unroll!(for (_, offset) in &[8, 4, 0] => {
            let (column, mut halves) = (first + offset, [None; 2]);
            unroll!(for (below_top, _) in &[(); FINE + 1] => {
                let row = FINE - below_top;
                if row + column <= DEGREE {
                    halves[row % 2] = Some(horner(halves[row % 2], v.square(), read(&self.0[row][column..])));
                }
            });
            if let [Some(even), odd] = halves {
                total = Some(horner(total, u.pow(4), horner(odd, v, even)));
            }
        });
        total.unwrap_or(u)
    }
}

#[inline(always)]
fn powers([u, v]: [f64; 2]) -> [[f64; POWERS]; 2] {
    let mut powers = [[1.0; POWERS]; 2];
    for k in 1..POWERS {
        (powers[0][k], powers[1][k]) = (powers[0][k - 1] * u, powers[1][k - 1] * v);
    }
    powers
}

/// The sum of weight × uⁱvʲ over the samples, for the first `N` values of i.
#[inline(always)]
fn sum_of_powers<const N: usize>(
    powers: &[[[f64; POWERS]; 2]],
    j: usize,
    weights: impl Iterator<Item = f64>,
) -> [f64; N] {
    let mut sums = [0.0; N];
    for ([u, v], weight) in powers.iter().zip(weights) {
        let factor = weight * v[j];
        sums.iter_mut().zip(u).for_each(|(sum, power)| *sum += factor * power);
    }
    sums
}

/// One step of Horner's rule, on a sum that may still be empty.
#[inline(always)]
fn horner<R: Real>(sum: Option<R>, x: R, next: R) -> R {
    match sum {
        Some(sum) => sum.mul_add(x, next),
        None => next,
    }
}
