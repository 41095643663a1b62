//! Small systems of linear equations, on the stack.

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
