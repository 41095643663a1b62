//! The points of a chunk that `range=continue` takes beyond the equation. They are packed into vectors of
//! their own, so that a few of them neither hold up the others nor leave lanes idle.

use super::{Attempted, Batch, CHUNK, Row, empty_rows};
use crate::fluid::evaluate::continued_property;
use crate::fluid::mixture::{Buffer, tidy};
use crate::math::{Mask, each_lane, each_run, unroll};
use crate::models::MAX_COMPONENTS;
use crate::quantity::Property;
use crate::solve::Fast;
use crate::transport::TransportEvaluator;

impl Batch<'_> {
    /// The points that are not clearly ordinary.
    #[inline(always)]
    pub(super) fn may_be_continued<R: Fast>(&self) -> u64 {
        let mut points = 0;
        for offset in (0..self.len).step_by(R::LANES) {
            let mass_fraction = |i: usize| R::load(&self.mass_fractions[i][offset..]);
            let inputs = [R::load(&self.x[offset..]), R::load(&self.y[offset..])];
            let lanes = self.fluid.solver.may_be_continued(
                self.pair,
                inputs,
                Some(mass_fraction).filter(|_| !self.mass_fractions.is_empty()),
            );
            points |= u64::from(lanes.bits()) << offset;
        }
        points & self.in_use()
    }

    /// Fills the rows, with the surface's states among the `candidates` and the fast attempt for the rest. Those are
    /// packed in vectors of `P`.
    #[inline(never)]
    pub(super) fn attempt_with_continued<R: Fast + TransportEvaluator, P: Fast + TransportEvaluator>(
        &mut self,
        candidates: u64,
    ) -> Attempted {
        let (mut points, mut continued) = ([0; CHUNK], 0);
        points.iter_mut().zip(each_lane(candidates)).for_each(|(point, index)| *point = index);
        let (mut few, mut all) = (None, None);
        let packed = empty_rows(self.rows.len(), &mut few, &mut all);
        for (vector, points) in points[..candidates.count_ones() as usize].chunks(P::LANES).enumerate() {
            let lanes = P::accelerated(
                #[inline(always)]
                || self.attempt_packed::<P>(points, packed, vector * P::LANES),
            );
            continued |= points
                .iter()
                .enumerate()
                .fold(0, |found, (lane, index)| found | u64::from(lanes >> lane & 1) << index);
        }
        // The fast attempt takes no step from NaN.
        let given = self.x;
        each_run(continued).for_each(|run| self.x[run].fill(f64::NAN));
        let attempted = self.attempt_ordinary::<R>(continued);
        self.x = given;
        for run in each_run(continued) {
            let first = (candidates & ((1 << run.start) - 1)).count_ones() as usize;
            for (row, packed) in self.rows.iter_mut().zip(packed.iter()) {
                row[run.clone()].copy_from_slice(&packed[first..][..run.len()]);
            }
        }
        Attempted { continued, ..attempted }
    }

    /// Returns the lanes that it found.
    #[inline(always)]
    fn attempt_packed<R: Fast + TransportEvaluator>(
        &self,
        points: &[usize],
        rows: &mut [Row],
        offset: usize,
    ) -> u32 {
        let mut moles: Buffer<R>;
        let mut is_tolerable = R::Mask::from_bits(!0);
        let mut eos = self.fluid.eos().lift(None);
        if !self.mass_fractions.is_empty() {
            moles = [R::splat(0.0); MAX_COMPONENTS];
            let mass = &mut { moles }[..self.mass_fractions.len()];
            for (fraction, row) in mass.iter_mut().zip(&*self.mass_fractions) {
                *fraction = packed(row, points);
            }
            is_tolerable = tidy(mass);
            eos = self.fluid.mix(mass, &mut moles, self.needs.entropy);
        }
        let Some((state, transport, found)) = self.fluid.attempt_continued(
            &eos,
            self.pair,
            [packed(&self.x, points), packed(&self.y, points)],
            self.needs,
        ) else {
            return 0;
        };
        unroll!(for (i, property) in Property::ALL => {
            if let Some(row) = self.row_of[i] {
                rows[usize::from(row)][offset..][..R::LANES].copy_from_slice(continued_property(&eos, &state, &transport, property).lanes());
            }
        });
        (found & is_tolerable).bits()
    }
}

/// Idle lanes repeat the last of the `points`.
#[inline(always)]
fn packed<R: Fast>(row: &Row, points: &[usize]) -> R {
    R::from_fn(|lane| row[points[lane.min(points.len() - 1)]])
}
