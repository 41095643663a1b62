//! Ideal-gas heat capacities: splines through tables, piecewise fits and polynomials.
//!
//! All are held in one form, a few powers of T in each cell of 50 K. So they add up to a mixture's,
//! integrate exactly, and cost one look-up.

use crate::math::{Real, natural_spline};
use crate::models::series::lift;
use crate::models::{HIGHEST_TEMPERATURE, IdealTerms, STANDARD_TEMPERATURE, Temperature};

/// Every knot and seam is a multiple of this, K.
pub const CELL_WIDTH: f64 = 50.0;
const CELLS: usize = (HIGHEST_TEMPERATURE / CELL_WIDTH) as usize;

/// In cp/R, the factors of 1, T, T², T³ and 1/T²; then the constants of h/R and s/R.
type Cell<R> = [R; 7];

/// One gas's heat capacity. Its h and s are continuous, and zero at the standard temperature.
pub struct HeatCapacity {
    /// The last one goes on for ever.
    cells: Vec<Cell<f64>>,
    /// The factors of T⁴ and beyond, at every temperature.
    high_powers: Vec<f64>,
}

impl HeatCapacity {
    /// The natural spline through `nodes` of T and cp/R; constant below the first.
    pub(super) fn spline(nodes: &[(f64, f64)]) -> Self {
        let cubics = natural_spline(nodes).into_iter().map(|[a, b, c, d]| [a, b, c, d, 0.0]);
        Self::from_pieces(nodes[0].0, cubics.zip(nodes[1..].iter().map(|node| node.0)))
    }

    /// The spline through cp/R at the end of every cell.
    pub fn sampled(cp: impl Fn(f64) -> f64) -> Self {
        Self::spline(&(1..=CELLS).map(|k| k as f64 * CELL_WIDTH).map(|t| (t, cp(t))).collect::<Vec<_>>())
    }

    /// In each cell from that of `start` on, the cubic that has the value and the slope of cp/R at
    /// both ends; the very first cell is fitted from `start`, not from 0 K. It follows a heat capacity
    /// that bends within a few cells, as hydrogen's does.
    pub(super) fn interpolated(start: f64, cp: impl Fn(f64) -> f64) -> Self {
        const STEP: f64 = 0.01;
        let seams: Vec<_> = ((start / CELL_WIDTH) as usize..=CELLS)
            .map(|k| if k == 0 { start } else { k as f64 * CELL_WIDTH })
            .map(|t| [t, cp(t), (cp(t + STEP) - cp(t - STEP)) / (2.0 * STEP)])
            .collect();
        let cubics =
            seams.iter().zip(&seams[1..]).map(|(&[t, value, slope], &[end, end_value, end_slope])| {
                let width = end - t;
                let chord = (end_value - value) / width;
                let square = (3.0 * chord - 2.0 * slope - end_slope) / width;
                let cube = (slope + end_slope - 2.0 * chord) / width.powi(2);
                // From powers of T − t to powers of T.
                let constant = value - t * (slope - t * (square - t * cube));
                let linear = slope - t * (2.0 * square - 3.0 * t * cube);
                ([constant, linear, square - 3.0 * t * cube, cube, 0.0], end)
            });
        Self::from_pieces(seams[0][0], cubics)
    }

    /// Each piece comes with the temperature at which it ends. Below `start` cp is constant.
    pub(super) fn from_pieces(start: f64, pieces: impl Iterator<Item = ([f64; 5], f64)>) -> Self {
        let mut cells = Vec::with_capacity(CELLS);
        for ([a, b, c, d, e], end) in pieces {
            let cell = [a, b, c, d, e, 0.0, 0.0];
            if cells.is_empty() {
                let cp = cell_terms(&cell, &Temperature::new(start)).cp;
                cells.resize((start / CELL_WIDTH) as usize, [cp, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]);
            }
            cells.resize((end / CELL_WIDTH) as usize, cell);
        }
        Self { cells, high_powers: Vec::new() }.integrated()
    }

    /// cp/R = c₀ + c₁T + c₂T² + …
    pub(super) fn polynomial(coefficients: &[f64]) -> Self {
        let (low, high) = coefficients.split_at(coefficients.len().min(4));
        let mut cell = [0.0; 7];
        cell[..low.len()].copy_from_slice(low);
        Self { cells: vec![cell], high_powers: high.to_vec() }.integrated()
    }

    /// Sets the constants of integration.
    fn integrated(mut self) -> Self {
        let shift = |cell: &mut Cell<f64>, t: f64, from: IdealTerms<f64>, to: [f64; 2]| {
            cell[5] += (to[0] - from.enthalpy) * t;
            cell[6] += to[1] - from.entropy;
        };
        for k in 1..self.cells.len() {
            let seam = Temperature::new(k as f64 * CELL_WIDTH);
            let [below, above] = [k - 1, k].map(|k| cell_terms(&self.cells[k], &seam));
            shift(&mut self.cells[k], seam.kelvin, above, [below.enthalpy, below.entropy]);
        }
        let standard = self.at(&Temperature::new(STANDARD_TEMPERATURE));
        self.cells.iter_mut().for_each(|cell| shift(cell, STANDARD_TEMPERATURE, standard, [0.0; 2]));
        self
    }

    /// Adds `share` of `other`.
    pub(super) fn add(&mut self, share: f64, other: &Self) {
        let last = |of: &Self| of.cells[of.cells.len() - 1];
        self.cells.resize(self.cells.len().max(other.cells.len()), last(self));
        self.high_powers.resize(self.high_powers.len().max(other.high_powers.len()), 0.0);
        let add = |sums: &mut [f64], terms: &[f64]| {
            sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += share * term);
        };
        for (k, cell) in self.cells.iter_mut().enumerate() {
            add(cell, other.cells.get(k).unwrap_or(&last(other)));
        }
        add(&mut self.high_powers, &other.high_powers);
    }

    #[inline(always)]
    pub fn at<R: Real>(&self, t: &Temperature<R>) -> IdealTerms<R> {
        let cell = match self.cells.as_slice() {
            [only] => lift(only),
            cells => (t.kelvin * CELL_WIDTH.recip()).look_up(cells),
        };
        let mut terms = cell_terms(&cell, t);
        let mut power = t.kelvin.pow(4);
        for (k, &coefficient) in self.high_powers.iter().enumerate() {
            add_term(&mut terms, power * coefficient, k as f64 + 4.0);
            power = power * t.kelvin;
        }
        terms
    }
}

#[inline(always)]
fn cell_terms<R: Real>(cell: &Cell<R>, t: &Temperature<R>) -> IdealTerms<R> {
    let &[constant, linear, square, cube, inverse_square, enthalpy, entropy] = cell;
    let mut terms = IdealTerms {
        cp: constant,
        cp_slope: R::splat(0.0),
        enthalpy: enthalpy.mul_add(t.inverse, constant),
        entropy: constant.mul_add(t.ln, entropy),
    };
    add_term(&mut terms, linear * t.kelvin, 1.0);
    add_term(&mut terms, square * t.kelvin.pow(2), 2.0);
    add_term(&mut terms, cube * t.kelvin.pow(3), 3.0);
    add_term(&mut terms, inverse_square * t.inverse.square(), -2.0);
    terms
}

/// Adds a `term` of cp/R that is proportional to Tⁿ, and its integrals.
#[inline(always)]
fn add_term<R: Real>(terms: &mut IdealTerms<R>, term: R, n: f64) {
    terms.cp = terms.cp + term;
    terms.cp_slope = term.mul_add(n, terms.cp_slope);
    terms.enthalpy = term.mul_add((n + 1.0).recip(), terms.enthalpy);
    terms.entropy = term.mul_add(n.recip(), terms.entropy);
}
