//! Three temperatures as smooth functions of ln p.

use super::jet::Jet;
use crate::math::Real;

/// ln(p/Pa) of the first node: below every pressure at which the surface is asked.
const FIRST: f64 = -28.0;

/// Quadratic B-splines: each has a continuous slope, and never leaves the three nearest nodes. A row has
/// its own number, and the coefficients of three parabolas.
pub struct Splines(Vec<[f64; 10]>);

impl Splines {
    /// In ln p. A spline then stays within 0.03 % of a saturation line.
    pub const SPACING: f64 = 0.125;
    /// The end of a spline shows down to this share of the pressure of the node that would follow it.
    pub const END: f64 = 0.82;

    /// The pressures of the nodes, far enough beyond `highest` that the end does not show there.
    pub fn pressures(highest: f64) -> impl DoubleEndedIterator<Item = f64> + ExactSizeIterator {
        (0..((highest.ln() - FIRST) / Self::SPACING) as u32 + 3)
            .map(|node| (FIRST + f64::from(node) * Self::SPACING).exp())
    }

    /// From the values at those pressures.
    pub fn new(nodes: [&[f64]; 3]) -> Self {
        let row = |node: usize| {
            let mut row = [node as f64; 10];
            for (parabola, values) in row[1..].chunks_exact_mut(3).zip(nodes) {
                let [before, middle, after] =
                    [node.saturating_sub(1), node, node + 1].map(|k| values[k.min(values.len() - 1)]);
                parabola.copy_from_slice(&[
                    0.5 * (before + middle),
                    middle - before,
                    0.5 * ((after - middle) - (middle - before)),
                ]);
            }
            row
        };
        Self((0..nodes.map(<[f64]>::len).into_iter().fold(1, usize::max)).map(row).collect())
    }

    /// Constant beyond either end.
    #[inline(always)]
    pub fn at<R: Real>(&self, ln_p: Jet<R>) -> [Jet<R>; 3] {
        let position = ln_p.value.mul_add(Self::SPACING.recip(), 0.5 - FIRST / Self::SPACING);
        let position = position.at_least(0.0).at_most(self.0.len() as f64);
        let row = position.look_up(&self.0);
        let share = position - row[0];
        let mut found = [ln_p; 3];
        for (found, parabola) in found.iter_mut().zip(row[1..].chunks_exact(3)) {
            let chord = parabola[2].mul_add(share, parabola[1]);
            let slope = parabola[2].mul_add(share, chord) * Self::SPACING.recip();
            *found = ln_p.chain(chord.mul_add(share, parabola[0]), slope);
        }
        found
    }
}
