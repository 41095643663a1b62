//! The cells of the table. Their cubics lie side by side, so that a vector can evaluate several of them for one state.

use crate::math::{Lanes, MAX_LANES, Real, rows_at, transposed};
use crate::solve::continuation::course::{Course, Cubic, End, with_slope};

/// A block has so many cubics, and a row for each power of z.
const COLUMNS: usize = MAX_LANES;
const BLOCK: usize = 4 * COLUMNS;
/// The first four columns of a block are for ln v and u of the gas, and then of the liquid. So are the rest of the courses.
const REST: usize = 4;

#[derive(Default)]
pub struct Cells {
    /// The values along the ends, then their slopes by T. After the block comes the ln p at which z is zero.
    courses: Vec<[f64; BLOCK + 1]>,
    /// The derivatives by ln p along the isotherms, then the two entropies. In a liquid at low pressure those derivatives
    /// are too small to be found as differences of the courses'.
    isothermal: Vec<[f64; BLOCK]>,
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
    /// By ln p along the isotherm.
    pub isothermal: R,
}

impl Cells {
    /// From the gas's [`cubics`](super::fit::cubics) and the liquid's.
    pub fn push(&mut self, [gas, liquid]: [&[Cubic<f64>; 7]; 2], origin: f64) {
        let courses = [gas[0], gas[2], liquid[0], liquid[2], gas[1], gas[3], liquid[1], liquid[3]];
        let isothermal = [gas[4], gas[5], liquid[4], liquid[5], gas[6], liquid[6], [0.0; 4], [0.0; 4]];
        self.courses.push(std::array::from_fn(|k| *courses[k % COLUMNS].get(k / COLUMNS).unwrap_or(&origin)));
        self.isothermal.push(std::array::from_fn(|k| isothermal[k % COLUMNS][k / COLUMNS]));
    }

    /// The gas's end and the liquid's in the cell at `position`, and their z.
    #[inline(always)]
    pub fn ends<R: Real>(&self, position: R, ln_p: R) -> ([End<R>; 2], R) {
        let block = position.look_up(&self.courses);
        let ends = [
            End { ln_volume: course(&block, 0), energy: course(&block, 1) },
            End { ln_volume: course(&block, 2), energy: course(&block, 3) },
        ];
        (ends, ln_p - block[BLOCK])
    }

    /// Of the gas and of the liquid.
    #[inline(always)]
    pub fn values<R: Lanes>(&self, position: R, ln_p: R) -> [Values<R>; 2] {
        let (courses, mut z) = (rows_at(position, &self.courses), [0.0; MAX_LANES]);
        for ((z, ln_p), block) in z.iter_mut().zip(ln_p.lanes()).zip(courses) {
            *z = ln_p - block[BLOCK];
        }
        let [values, rises] = evaluated(courses, z);
        let [isothermal, _] = evaluated(rows_at(position, &self.isothermal[..self.courses.len()]), z);
        let columns = [values, rises, isothermal];
        [
            Values {
                ln_volume: quantity(&columns, 0),
                energy: quantity(&columns, 1),
                entropy: isothermal[REST],
            },
            Values {
                ln_volume: quantity(&columns, 2),
                energy: quantity(&columns, 3),
                entropy: isothermal[REST + 1],
            },
        ]
    }
}

#[inline(always)]
fn course<R: Real>(block: &[R], column: usize) -> Course<R> {
    Course { value: cubic(&block[column..]), slope: cubic(&block[REST + column..]) }
}

#[inline(always)]
fn cubic<R: Real>(column: &[R]) -> Cubic<R> {
    [column[0], column[COLUMNS], column[2 * COLUMNS], column[3 * COLUMNS]]
}

/// The cubics of each lane's block, and their derivatives. They are evaluated as they lie, and only the results are transposed.
#[inline(always)]
fn evaluated<R: Lanes, const K: usize>(
    blocks: [&[f64; K]; MAX_LANES],
    z: [f64; MAX_LANES],
) -> [[R; COLUMNS]; 2] {
    let mut found = [[R::splat(0.0); COLUMNS]; 2];
    for first in (0..COLUMNS / R::LANES).map(|square| square * R::LANES) {
        let [mut values, mut rises] = [[R::splat(0.0); MAX_LANES]; 2];
        for lane in 0..R::LANES {
            let mut cubic = [R::splat(0.0); 4];
            for (power, coefficients) in cubic.iter_mut().enumerate() {
                *coefficients = R::load(&blocks[lane][power * COLUMNS + first..]);
            }
            [values[lane], rises[lane]] = with_slope(&cubic, R::splat(z[lane]));
        }
        found[0][first..][..R::LANES].copy_from_slice(&transposed(values)[..R::LANES]);
        found[1][first..][..R::LANES].copy_from_slice(&transposed(rises)[..R::LANES]);
    }
    found
}

#[inline(always)]
fn quantity<R: Real>([values, rises, isothermal]: &[[R; COLUMNS]; 3], column: usize) -> Quantity<R> {
    Quantity {
        value: values[column],
        slope: values[REST + column],
        slope_rise: rises[REST + column],
        isothermal: isothermal[column],
    }
}
