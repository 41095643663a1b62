//! Small systems of linear equations.

/// Solves the first `size` equations by Gaussian elimination with partial pivoting. A singular
/// system gives values that are not finite.
pub fn solve_linear<const N: usize>(size: usize, rows: &mut [[f64; N]; N], mut right: [f64; N]) -> [f64; N] {
    for k in 0..size {
        let pivot = (k..size).max_by(|&a, &b| rows[a][k].abs().total_cmp(&rows[b][k].abs())).unwrap_or(k);
        rows.swap(k, pivot);
        right.swap(k, pivot);
        let (above, below) = rows[..size].split_at_mut(k + 1);
        for (row, i) in below.iter_mut().zip(k + 1..) {
            let factor = row[k] / above[k][k];
            row[k..size].iter_mut().zip(&above[k][k..]).for_each(|(entry, upper)| *entry -= factor * upper);
            right[i] -= factor * right[k];
        }
    }
    for k in (0..size).rev() {
        let known: f64 = (k + 1..size).map(|j| rows[k][j] * right[j]).sum();
        right[k] = (right[k] - known) / rows[k][k];
    }
    right
}

/// Solves the first `size` equations of a symmetric, positive definite system, which needs no pivoting.
/// Each row ends in its right sides, from column `size` on, and the solutions take their place. Only the
/// upper triangle is read.
#[inline(always)]
pub fn solve_positive<const N: usize>(rows: &mut [[f64; N]], size: usize, rights: usize) {
    // Whole blocks of columns make loops that the compiler vectorises, and one is kept in registers.
    const BLOCK: usize = 16;
    let (mut inverses, mut factors) = ([0.0; N], [0.0; N]);
    for i in 0..size {
        let (above, [row, ..]) = rows.split_at_mut(i) else { return };
        for ((factor, upper), inverse) in factors.iter_mut().zip(&*above).zip(&inverses) {
            *factor = upper[i] * inverse;
        }
        for start in (i / BLOCK * BLOCK..size + rights).step_by(BLOCK) {
            let mut block = [0.0; BLOCK];
            block.copy_from_slice(&row[start..][..BLOCK]);
            for (upper, factor) in above.iter().zip(&factors) {
                block
                    .iter_mut()
                    .zip(&upper[start..][..BLOCK])
                    .for_each(|(entry, upper)| *entry -= factor * upper);
            }
            row[start..][..BLOCK].copy_from_slice(&block);
        }
        inverses[i] = row[i].recip();
    }
    for k in (0..size).rev() {
        let (above, [row, ..]) = rows.split_at_mut(k) else { return };
        for column in size..size + rights {
            row[column] *= inverses[k];
            above.iter_mut().for_each(|upper| upper[column] -= upper[k] * row[column]);
        }
    }
}
