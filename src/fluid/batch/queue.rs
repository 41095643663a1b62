//! The order in which points of a chunk are packed into vectors.

use super::{CHUNK, Row};
use crate::math::{Lanes, MAX_LANES, each_lane};

pub struct Queue {
    /// After the last come repeats of it, for the idle lanes of a vector.
    points: [u8; CHUNK + MAX_LANES],
    pub len: usize,
}

/// The point of each lane.
pub struct Vector([usize; MAX_LANES]);

impl Queue {
    /// The `points` by rising `keys`.
    #[inline(always)]
    pub fn sorted(points: u64, keys: &Row) -> Self {
        let mut whole = [0; CHUNK];
        for (index, (whole, &key)) in whole.iter_mut().zip(keys).enumerate() {
            *whole = without_ties(key, index);
        }
        // To count the lesser keys takes no branch, and goes in vectors.
        let mut ranks = [0; CHUNK];
        for other in each_lane(points).map(|index| whole[index]) {
            for (rank, &own) in ranks.iter_mut().zip(&whole) {
                *rank += u32::from(other < own);
            }
        }
        let mut queue = Self { points: [0; _], len: points.count_ones() as usize };
        for index in each_lane(points) {
            queue.points[ranks[index] as usize % CHUNK] = index as u8;
        }
        queue.padded()
    }

    /// Those at these `places` of the queue.
    pub fn only(&self, places: u64) -> Self {
        let mut queue = Self { points: [0; _], len: places.count_ones() as usize };
        queue.points.iter_mut().zip(each_lane(places)).for_each(|(point, place)| *point = self.points[place]);
        queue.padded()
    }

    fn padded(mut self) -> Self {
        let last = self.points[self.len.saturating_sub(1)];
        self.points[self.len..][..MAX_LANES].fill(last);
        self
    }

    /// Every place, one bit each.
    pub fn places(&self) -> u64 {
        u64::MAX.unbounded_shr((CHUNK - self.len) as u32)
    }

    /// The points at these `places`, one bit each.
    pub fn points_at(&self, places: u64) -> u64 {
        each_lane(places).fold(0, |points, place| points | 1 << self.point(place))
    }

    /// The one that starts at `place`.
    #[inline(always)]
    pub fn vector<R: Lanes>(&self, place: usize) -> Vector {
        let mut points = [0; MAX_LANES];
        for (lane, point) in points[..R::LANES].iter_mut().enumerate() {
            *point = self.point(place + lane);
        }
        Vector(points)
    }

    #[inline(always)]
    fn point(&self, place: usize) -> usize {
        usize::from(self.points[place]) % CHUNK
    }
}

impl Vector {
    #[inline(always)]
    pub fn gathered<R: Lanes>(&self, row: &Row) -> R {
        R::from_fn(|lane| row[self.0[lane] % CHUNK])
    }

    #[inline(always)]
    pub fn scatter<R: Lanes>(&self, values: R, row: &mut Row) {
        for (point, &value) in self.0.iter().zip(values.lanes()) {
            row[point % CHUNK] = value;
        }
    }
}

/// A whole number that rises with the `key`, and has the point's `index` in its last bits.
#[inline(always)]
fn without_ties(key: f64, index: usize) -> i32 {
    let bits = (key.to_bits() >> 32) as i32;
    // The bits of a negative number rise as it falls.
    (bits ^ (bits >> 31 & i32::MAX)) & -(CHUNK as i32) | index as i32
}

#[cfg(test)]
mod tests {
    use super::{CHUNK, Queue};

    #[test]
    fn it_holds_each_point_once_by_rising_keys() {
        let mut keys = [7.0; CHUNK];
        keys[..8].copy_from_slice(&[3.0, -1.0, f64::INFINITY, -2e5, 0.0, 3.0, f64::NAN, 1e-3]);
        let queue = Queue::sorted(1 << 63 | 0b1110_1111, &keys);
        assert_eq!(queue.points[..queue.len + 2], [3, 1, 7, 0, 5, 63, 2, 6, 6, 6]);
        assert_eq!(queue.only(0b10_0010).points_at(0b11), 1 << 63 | 1 << 1);
        let all = Queue::sorted(u64::MAX, &keys);
        assert_eq!(all.points_at(all.places()), u64::MAX);
    }
}
