//! The search among falling numbers, eight at a time.

use crate::math::{Lanes, MAX_LANES, Mask};
use crate::solve::continuation::table::Places;

/// A tree, level by level from its root. A row has the numbers at which each of its branches ends.
pub struct Index(Vec<Vec<[f64; MAX_LANES]>>);

impl Index {
    pub fn new(numbers: impl Iterator<Item = f64>) -> Self {
        let (mut ends, mut levels) = (numbers.skip(1).chain([f64::NAN]).collect::<Vec<_>>(), Vec::new());
        while ends.len() > 1 {
            // Nothing is below NaN, so no search passes the last branch.
            ends.resize(ends.len().next_multiple_of(MAX_LANES), f64::NAN);
            let rows = ends.as_chunks::<MAX_LANES>().0.to_vec();
            ends = rows.iter().map(|[.., last]| *last).collect();
            levels.insert(0, rows);
        }
        Self(levels)
    }

    /// Of the last number that is above each lane's `value`, or else of the first.
    #[inline(always)]
    pub fn places<R: Lanes>(&self, value: R) -> Places {
        let mut places = [0; MAX_LANES];
        for rows in &self.0 {
            for (place, &value) in places.iter_mut().zip(value.lanes()) {
                let row = &rows[(*place).min(rows.len() - 1)];
                *place *= MAX_LANES;
                for ends in row.chunks_exact(R::LANES) {
                    *place += R::load(ends).above(value).bits().count_ones() as usize;
                }
            }
        }
        places
    }
}

#[cfg(test)]
mod tests {
    use super::Index;

    #[test]
    fn it_finds_the_cell_of_every_value() {
        for count in [1, 2, 8, 9, 64, 65, 600] {
            let index = Index::new((0..count).map(|k| -(k as f64)));
            let place = |value: f64| index.places(value)[0];
            assert!((0..count).all(|k| place(-0.5 - k as f64) == k), "{count}");
            assert_eq!([1.0, f64::MIN, f64::NAN].map(place), [0, count - 1, 0]);
        }
    }
}
