//! The natural cubic spline.

/// The cubic on each interval between `nodes` (x, y), as coefficients of 1, x, x² and x³. There are
/// at least two nodes, and x rises.
pub fn natural_spline(nodes: &[(f64, f64)]) -> Vec<[f64; 4]> {
    let width = |k: usize| nodes[k + 1].0 - nodes[k].0;
    let slope = |k: usize| (nodes[k + 1].1 - nodes[k].1) / width(k);
    let intervals = nodes.len() - 1;

    // Thomas's algorithm for the second derivatives, which are zero at both ends.
    let (mut upper, mut curvature) = (vec![0.0; intervals], vec![0.0; nodes.len()]);
    for k in 1..intervals {
        let pivot = 2.0 * (width(k - 1) + width(k)) - width(k - 1) * upper[k - 1];
        upper[k] = width(k) / pivot;
        curvature[k] = (6.0 * (slope(k) - slope(k - 1)) - width(k - 1) * curvature[k - 1]) / pivot;
    }
    for k in (1..intervals).rev() {
        curvature[k] -= upper[k] * curvature[k + 1];
    }

    let cubic = |k: usize| {
        let (x, y) = nodes[k];
        // In powers of the distance from the node, then multiplied out.
        let linear = slope(k) - width(k) * (2.0 * curvature[k] + curvature[k + 1]) / 6.0;
        let square = 0.5 * curvature[k];
        let cube = (curvature[k + 1] - curvature[k]) / (6.0 * width(k));
        [
            y - x * (linear - x * (square - x * cube)),
            linear - x * (2.0 * square - 3.0 * x * cube),
            square - 3.0 * x * cube,
            cube,
        ]
    };
    (0..intervals).map(cubic).collect()
}
