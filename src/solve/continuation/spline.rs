//! Temperatures as smooth functions of ln p.

use super::jet::Jet;
use super::table::{places, rounded_down};
use crate::math::{Lanes, MAX_LANES, Mask, Real, transposed};

/// The pressures of the nodes. It holds the ln(p/Pa) of the first.
#[derive(Clone, Copy)]
pub struct Lattice(f64);

/// Three quadratic B-splines: each has a continuous slope, and never leaves the three nearest nodes. A row has
/// its own number, and the coefficients of three parabolas.
pub struct Splines {
    pub lattice: Lattice,
    nodes: [Vec<f64>; 3],
    rows: Vec<[f64; 10]>,
}

/// The first two splines of several fluids, as T/T_c by ln(p/p_c). For each cell there is a row of each fluid, with two
/// parabolas.
pub struct ReducedSplines {
    rows: Vec<[f64; MAX_LANES]>,
    cells: usize,
}

impl Lattice {
    /// In ln p. A spline then stays within 0.03 % of a saturation line.
    pub const SPACING: f64 = 0.125;
    /// The end of a spline shows down to this share of the pressure of the node that would follow it.
    pub const END: f64 = 0.82;
    /// Both start below every pressure at which the surface is asked. The second is in ln(p/p_c).
    pub const ABSOLUTE: Self = Self(-28.0);
    const REDUCED: Self = Self(-46.0);

    /// The one that fluids share in reduced terms.
    pub fn reduced(ln_critical_pressure: f64) -> Self {
        Self(Self::REDUCED.0 + ln_critical_pressure)
    }

    /// Far enough beyond `highest` that the end does not show there.
    pub fn pressures(self, highest: f64) -> impl DoubleEndedIterator<Item = f64> + ExactSizeIterator {
        (0..((highest.ln() - self.0) / Self::SPACING) as u32 + 3)
            .map(move |node| (self.0 + f64::from(node) * Self::SPACING).exp())
    }

    /// Among cells that have the nodes in their middles, and up to `last`.
    #[inline(always)]
    fn position<R: Real>(self, ln_p: R, last: f64) -> R {
        ln_p.mul_add(Self::SPACING.recip(), 0.5 - self.0 / Self::SPACING).at_least(0.0).at_most(last)
    }
}

impl Splines {
    /// From the values at the nodes.
    pub fn new(lattice: Lattice, nodes: [&[f64]; 3]) -> Self {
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
        Self {
            lattice,
            nodes: nodes.map(<[f64]>::to_vec),
            rows: (0..nodes.map(<[f64]>::len).into_iter().fold(1, usize::max)).map(row).collect(),
        }
    }

    /// The same with other values of the first.
    pub fn with_first(&self, first: &[f64]) -> Self {
        Self::new(self.lattice, [first, &self.nodes[1], &self.nodes[2]])
    }

    /// Constant beyond either end.
    #[inline(always)]
    pub fn at<R: Real>(&self, ln_p: Jet<R>) -> [Jet<R>; 3] {
        let position = self.lattice.position(ln_p.value, self.rows.len() as f64);
        let row = position.look_up(&self.rows);
        let share = position - row[0];
        [parabola(&row[1..], share, ln_p), parabola(&row[4..], share, ln_p), parabola(&row[7..], share, ln_p)]
    }
}

impl ReducedSplines {
    /// From each fluid's splines on its reduced lattice, and its T_c.
    pub fn new(fluids: &[(&Splines, f64)]) -> Self {
        // One more, in which all are constant.
        let cells = fluids.iter().map(|(splines, _)| splines.rows.len() + 1).max().unwrap_or(0);
        let row = |cell: usize, Splines { rows, .. }: &Splines, critical_temperature: f64| {
            let [_, a, b, c, d, e, f, ..] = rows[cell.min(rows.len() - 1)];
            let row = if cell < rows.len() {
                [a, b, c, d, e, f]
            } else {
                [a + b + c, 0.0, 0.0, d + e + f, 0.0, 0.0]
            };
            std::array::from_fn(|k| row.get(k).map_or(0.0, |value| value / critical_temperature))
        };
        let rows = (0..cells).flat_map(|cell| fluids.iter().map(move |&(splines, t)| row(cell, splines, t)));
        Self { rows: rows.collect(), cells }
    }

    /// Their means with these `fractions`, at ln(p/p_c).
    #[inline(always)]
    pub fn mean<R: Lanes>(&self, fractions: &[R], ln_p: Jet<R>) -> [Jet<R>; 2] {
        let position = Lattice::REDUCED.position(ln_p.value, self.cells as f64 - 0.5);
        let (places, mut columns) = (places(position), [R::splat(0.0); MAX_LANES]);
        // Each lane's rows are summed as they lie, and only the sums are transposed.
        let squares = MAX_LANES / R::LANES;
        for (i, x) in fractions.iter().enumerate() {
            if x.above(0.0).any() {
                for (lane, (&x, place)) in x.lanes().iter().zip(places).enumerate() {
                    let row = &self.rows[place.min(self.cells - 1) * fractions.len() + i];
                    for first in (0..squares).map(|square| square * R::LANES) {
                        columns[first + lane] = R::load(&row[first..]).mul_add(x, columns[first + lane]);
                    }
                }
            }
        }
        for square in columns.chunks_exact_mut(R::LANES) {
            let mut sums = [R::splat(0.0); MAX_LANES];
            sums[..R::LANES].copy_from_slice(square);
            square.copy_from_slice(&transposed(sums)[..R::LANES]);
        }
        let share = position - rounded_down(position);
        [parabola(&columns, share, ln_p), parabola(&columns[3..], share, ln_p)]
    }
}

/// At this `share` of its cell.
#[inline(always)]
fn parabola<R: Real>(coefficients: &[R], share: R, ln_p: Jet<R>) -> Jet<R> {
    let chord = coefficients[2].mul_add(share, coefficients[1]);
    let slope = coefficients[2].mul_add(share, chord) * Lattice::SPACING.recip();
    ln_p.chain(chord.mul_add(share, coefficients[0]), slope)
}
