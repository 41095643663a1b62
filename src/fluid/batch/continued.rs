//! The points of a chunk that `range=continue` takes beyond the equation. They are packed into vectors of
//! their own, so that a few of them neither hold up the others nor leave lanes idle. Those near the bridge take
//! other code, and come last. Those that would hold up a vector even so wait for a second round.

use super::{Attempted, Batch, CHUNK, Row, empty_rows};
use crate::fluid::evaluate::continued_property;
use crate::fluid::mixture::{Buffer, tidy};
use crate::math::{Mask, each_lane, each_run, unroll};
use crate::models::MAX_COMPONENTS;
use crate::quantity::Property;
use crate::solve::{Fast, Lookout, Outcome};
use crate::transport::TransportEvaluator;

/// Two sets of points, in the order in which they are packed.
type Queue = [u64; 2];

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

    /// The `candidates` that are not near the bridge, and those that are.
    #[inline(always)]
    fn sorted<R: Fast>(&self, candidates: u64) -> Queue {
        let mut near = 0;
        for offset in (0..self.len).step_by(R::LANES).filter(|_| self.mass_fractions.is_empty()) {
            let inputs = [R::load(&self.x[offset..]), R::load(&self.y[offset..])];
            near |= u64::from(self.fluid.solver.is_near_bridge(self.pair, inputs).bits()) << offset;
        }
        [candidates & !near, candidates & near]
    }

    /// Fills the rows, with the surface's states among the `candidates` and the fast attempt for the rest. Those are
    /// packed in vectors of `P`.
    #[inline(never)]
    pub(super) fn attempt_with_continued<R: Fast + TransportEvaluator, P: Fast + TransportEvaluator>(
        &mut self,
        candidates: u64,
    ) -> Attempted {
        let (mut few, mut all) = (None, None);
        let first_rows = empty_rows(self.rows.len(), &mut few, &mut all);
        let queue = P::accelerated(
            #[inline(always)]
            || self.sorted::<P>(candidates),
        );
        let [first, put_off] = self.attempt_round::<P>(queue, Lookout::Quick, first_rows);
        let (mut few, mut all, mut second_rows, mut second) = (None, None, &mut [][..], 0);
        if put_off != 0 {
            second_rows = empty_rows(self.rows.len(), &mut few, &mut all);
            [second, _] = self.attempt_round::<P>([put_off, 0], Lookout::Continued, second_rows);
        }
        let continued = first | second;
        // The fast attempt takes no step from NaN.
        let given = self.x;
        each_run(continued).for_each(|run| self.x[run].fill(f64::NAN));
        let attempted = self.attempt_ordinary::<R>(continued);
        self.x = given;
        self.unpack(queue, first, first_rows);
        self.unpack([put_off, 0], second, second_rows);
        Attempted { continued, ..attempted }
    }

    /// Fills the `packed` rows for the `queue`. Returns the points that it found, and those that it put off.
    #[inline(never)]
    fn attempt_round<P: Fast + TransportEvaluator>(
        &self,
        [early, late]: Queue,
        lookout: Lookout,
        packed: &mut [Row],
    ) -> [u64; 2] {
        let (mut points, mut outcomes) = ([0; CHUNK], [0; 2]);
        points
            .iter_mut()
            .zip(each_lane(early).chain(each_lane(late)))
            .for_each(|(point, index)| *point = index);
        for (vector, points) in points[..(early | late).count_ones() as usize].chunks(P::LANES).enumerate() {
            let Outcome { found, put_off } = P::accelerated(
                #[inline(always)]
                || self.attempt_packed::<P>(points, lookout, packed, vector * P::LANES),
            );
            for (lane, index) in points.iter().enumerate() {
                outcomes[0] |= u64::from(found >> lane & 1) << index;
                outcomes[1] |= u64::from(put_off >> lane & 1) << index;
            }
        }
        outcomes
    }

    /// Copies the points that were `found` from the rows in which the queue is `packed`.
    fn unpack(&mut self, [early, late]: Queue, found: u64, packed: &[Row]) {
        for (points, before) in [(early, 0), (late, early.count_ones())] {
            for run in each_run(found & points) {
                let first = (before + (points & ((1 << run.start) - 1)).count_ones()) as usize;
                for (row, packed) in self.rows.iter_mut().zip(packed) {
                    row[run.clone()].copy_from_slice(&packed[first..][..run.len()]);
                }
            }
        }
    }

    #[inline(always)]
    fn attempt_packed<R: Fast + TransportEvaluator>(
        &self,
        points: &[usize],
        lookout: Lookout,
        rows: &mut [Row],
        offset: usize,
    ) -> Outcome {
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
        let (inputs, mut state) = ((self.pair, [packed(&self.x, points), packed(&self.y, points)]), None);
        let (transport, outcome) =
            self.fluid.attempt_continued(&eos, inputs, lookout, self.needs, &mut state);
        let Some(state) = &state else { return outcome };
        unroll!(for (i, property) in Property::ALL => {
            if let Some(row) = self.row_of[i] {
                rows[usize::from(row)][offset..][..R::LANES].copy_from_slice(continued_property(&eos, state, &transport, property).lanes());
            }
        });
        Outcome { found: outcome.found & is_tolerable.bits(), ..outcome }
    }
}

/// Idle lanes repeat the last of the `points`.
#[inline(always)]
fn packed<R: Fast>(row: &Row, points: &[usize]) -> R {
    R::from_fn(|lane| row[points[lane.min(points.len() - 1)]])
}
