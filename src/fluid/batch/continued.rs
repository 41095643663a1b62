//! The points of a chunk that `range=continue` takes beyond the equation. They are packed into vectors of
//! their own, so that a few of them neither hold up the others nor leave lanes idle. A vector runs the code and the steps
//! that any lane needs, so like points go together. Those that would hold up a vector even so wait for a second round.

use super::queue::{Queue, Vector};
use super::{Attempted, Batch, EMPTY_ROW, empty_rows};
use crate::fluid::evaluate::continued_property;
use crate::fluid::mixture::{Buffer, tidy};
use crate::math::{Mask, each_lane, each_run, unroll};
use crate::models::MAX_COMPONENTS;
use crate::quantity::Property;
use crate::solve::{Fast, Lookout, Outcome};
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

    #[inline(always)]
    fn sorted<R: Fast>(&self, candidates: u64) -> Queue {
        let mut keys = EMPTY_ROW;
        for offset in (0..self.len).step_by(R::LANES) {
            let inputs = [R::load(&self.x[offset..]), R::load(&self.y[offset..])];
            keys[offset..][..R::LANES].copy_from_slice(self.fluid.solver.sort_key(self.pair, inputs).lanes());
        }
        Queue::sorted(candidates, &keys)
    }

    /// Fills the rows, with the surface's states among the `candidates` and the fast attempt for the rest. Those are
    /// packed in vectors of `P`.
    #[inline(never)]
    pub(super) fn attempt_with_continued<R: Fast + TransportEvaluator, P: Fast + TransportEvaluator>(
        &mut self,
        candidates: u64,
    ) -> Attempted {
        let queue = P::accelerated(
            #[inline(always)]
            || self.sorted::<P>(candidates),
        );
        let [found, put_off] = self.attempt_round::<P>(&queue, Lookout::Quick);
        let mut continued = candidates & !queue.points_at(queue.places() & !found);
        if put_off != 0 {
            let late = queue.only(put_off);
            continued |= late.points_at(self.attempt_round::<P>(&late, Lookout::Continued)[0]);
        }
        let attempted = if continued == self.in_use() {
            Attempted::default()
        } else {
            self.attempt_others::<R>(continued)
        };
        Attempted { continued, ..attempted }
    }

    /// The fast attempt, which leaves the rows of the `continued` points as they are.
    fn attempt_others<R: Fast + TransportEvaluator>(&mut self, continued: u64) -> Attempted {
        let (mut few, mut all, given) = (None, None, self.x);
        let kept = empty_rows(self.rows.len(), &mut few, &mut all);
        kept.copy_from_slice(self.rows);
        // It takes no step from NaN.
        each_run(continued).for_each(|run| self.x[run].fill(f64::NAN));
        let attempted = self.attempt_ordinary::<R>(continued);
        self.x = given;
        for point in each_lane(continued) {
            self.rows.iter_mut().zip(&*kept).for_each(|(row, kept)| row[point] = kept[point]);
        }
        attempted
    }

    /// Fills the rows for the `queue`. Returns the places in it that it found, and those that it put off.
    #[inline(never)]
    fn attempt_round<P: Fast + TransportEvaluator>(&mut self, queue: &Queue, lookout: Lookout) -> [u64; 2] {
        let (mut outcomes, mut fractions) = ([0; 2], None);
        for place in (0..queue.len).step_by(P::LANES) {
            let Outcome { found, put_off } = P::accelerated(
                #[inline(always)]
                || self.attempt_packed::<P>(queue.vector::<P>(place), lookout, &mut fractions),
            );
            outcomes[0] |= u64::from(found) << place;
            outcomes[1] |= u64::from(put_off) << place;
        }
        outcomes.map(|places| places & queue.places())
    }

    /// The `fractions` are room for those of mass and of moles.
    #[inline(always)]
    fn attempt_packed<R: Fast + TransportEvaluator>(
        &mut self,
        points: Vector,
        lookout: Lookout,
        fractions: &mut Option<[Buffer<R>; 2]>,
    ) -> Outcome {
        let mut is_tolerable = R::Mask::from_bits(!0);
        let mut eos = self.fluid.eos().lift(None);
        if !self.mass_fractions.is_empty() {
            let [mass, moles] = match fractions {
                Some(buffers) => buffers,
                None => fractions.insert([[R::splat(0.0); MAX_COMPONENTS]; 2]),
            };
            let mass = &mut mass[..self.mass_fractions.len()];
            for (fraction, row) in mass.iter_mut().zip(&*self.mass_fractions) {
                *fraction = points.gathered(row);
            }
            is_tolerable = tidy(mass);
            eos = self.fluid.mix(mass, moles, self.needs.entropy);
        }
        let (inputs, mut state) = ((self.pair, [points.gathered(&self.x), points.gathered(&self.y)]), None);
        let (transport, outcome) =
            self.fluid.attempt_continued(&eos, inputs, lookout, self.needs, &mut state);
        let Some(state) = &state else { return outcome };
        unroll!(for (i, property) in Property::ALL => {
            if let Some(row) = self.row_of[i] {
                points.scatter(continued_property(&eos, state, &transport, property), &mut self.rows[usize::from(row)]);
            }
        });
        Outcome { found: outcome.found & is_tolerable.bits(), ..outcome }
    }
}
