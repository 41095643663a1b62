//! The cubics of one cell of the table, side by side, so that a vector can evaluate several of them for one state.

use crate::math::{Lanes, MAX_LANES, Real, rows_at, transposed};
use crate::solve::continuation::course::{Course, Cubic, End, with_slope};

/// Two blocks of eight cubics. A block has a row for each power of z. The last number only keeps the cells from sharing
/// a few sets of the processor's cache.
pub type Cell = [f64; 4 * COLUMNS + 1];
const COLUMNS: usize = 2 * BLOCK;
const BLOCK: usize = MAX_LANES;

/// Each of these starts four columns: ln v and u of the gas, and then of the liquid.
const VALUES: usize = 0;
const SLOPES: usize = 4;
const ISOTHERMAL: usize = 12;
/// The ln p at which z is zero, and two columns.
const ORIGIN: usize = 8;
const ENTROPIES: usize = 9;

/// Where a coefficient lies in its cell.
#[inline(always)]
const fn index(column: usize, power: usize) -> usize {
    (column / BLOCK * 4 + power) * BLOCK + column % BLOCK
}

/// At one end of the bridge.
pub struct Values<R> {
    pub ln_volume: Quantity<R>,
    pub energy: Quantity<R>,
    pub entropy: R,
}

pub struct Quantity<R> {
    pub value: R,
    /// By T along the isobar, and what that gains with ln p along the end.
    pub slope: R,
    pub slope_rise: R,
    /// By ln p along the isotherm. In a liquid at low pressure it is too small to be found as a difference of the course's.
    pub isothermal: R,
}

/// From the gas's [`cubics`](super::fit::cubics) and the liquid's.
pub fn new(anchors: [&[Cubic<f64>; 7]; 2], origin: f64) -> Cell {
    let mut cell = [0.0; _];
    for (rank, cubics) in anchors.into_iter().enumerate() {
        let of_both = [VALUES, SLOPES, VALUES + 1, SLOPES + 1, ISOTHERMAL, ISOTHERMAL + 1];
        let columns = of_both.into_iter().map(|column| column + 2 * rank).chain([ENTROPIES + rank]);
        for (column, cubic) in columns.zip(cubics) {
            (0..4).for_each(|power| cell[index(column, power)] = cubic[power]);
        }
    }
    cell[index(ORIGIN, 0)] = origin;
    cell
}

/// The gas's end and the liquid's in the cell at `position`, and their z.
#[inline(always)]
pub fn ends<R: Real>(cells: &[Cell], position: R, ln_p: R) -> ([End<R>; 2], R) {
    let cell = position.look_up(cells);
    let ends = [
        End { ln_volume: course(&cell, 0), energy: course(&cell, 1) },
        End { ln_volume: course(&cell, 2), energy: course(&cell, 3) },
    ];
    (ends, ln_p - cell[index(ORIGIN, 0)])
}

#[inline(always)]
fn course<R: Real>(cell: &[R], k: usize) -> Course<R> {
    Course { value: cubic(cell, VALUES + k), slope: cubic(cell, SLOPES + k) }
}

#[inline(always)]
fn cubic<R: Real>(cell: &[R], column: usize) -> Cubic<R> {
    [cell[index(column, 0)], cell[index(column, 1)], cell[index(column, 2)], cell[index(column, 3)]]
}

/// Of the gas and of the liquid. Each lane's cubics are evaluated as they lie, and only the results are transposed.
#[inline(always)]
pub fn values<R: Lanes>(cells: &[Cell], position: R, ln_p: R) -> [Values<R>; 2] {
    let (own, mut found) = (rows_at(position, cells), [[ln_p; COLUMNS]; 2]);
    for first in (0..COLUMNS / R::LANES).map(|square| square * R::LANES) {
        let [mut values, mut rises] = [[ln_p; MAX_LANES]; 2];
        for (lane, (cell, &ln_p)) in own.iter().zip(ln_p.lanes()).enumerate() {
            let mut cubic = [R::splat(0.0); 4];
            for (power, coefficients) in cubic.iter_mut().enumerate() {
                *coefficients = R::load(&cell[index(first, power)..]);
            }
            [values[lane], rises[lane]] = with_slope(&cubic, R::splat(ln_p - cell[index(ORIGIN, 0)]));
        }
        found[0][first..][..R::LANES].copy_from_slice(&transposed(values)[..R::LANES]);
        found[1][first..][..R::LANES].copy_from_slice(&transposed(rises)[..R::LANES]);
    }
    [
        Values { ln_volume: quantity(&found, 0), energy: quantity(&found, 1), entropy: found[0][ENTROPIES] },
        Values {
            ln_volume: quantity(&found, 2),
            energy: quantity(&found, 3),
            entropy: found[0][ENTROPIES + 1],
        },
    ]
}

#[inline(always)]
fn quantity<R: Real>([values, rises]: &[[R; COLUMNS]; 2], k: usize) -> Quantity<R> {
    Quantity {
        value: values[VALUES + k],
        slope: values[SLOPES + k],
        slope_rise: rises[SLOPES + k],
        isothermal: values[ISOTHERMAL + k],
    }
}
