//! Many states at once, on the vector path.
//!
//! Points go through in chunks on the stack: their inputs are copied in, every lane makes the fast
//! attempt, the columns are written, and then the search redoes the points that were not accepted.

mod continued;
mod queue;
mod slices;

use super::Fluid;
use super::evaluate::Needs;
use super::mixture::{Buffer, tidy};
use crate::error::{Error, Result, Status};
use crate::math::{Level, MAX_LANES, Mask, Narrow, Quad, Wide, each_lane, each_run, unroll};
use crate::models::MAX_COMPONENTS;
use crate::quantity::{Pair, Property, Variable};
use crate::solve::{Attempt, Fast, RangeChoice, Verdicts};
use crate::transport::TransportEvaluator;

/// Points in a chunk: one for each bit of a `u64`.
const CHUNK: usize = 64;
/// One value for each point of a chunk.
type Row = [f64; CHUNK];
const EMPTY_ROW: Row = [0.0; CHUNK];
const FEW: usize = 10;
const PROPERTIES: usize = Property::ALL.len();

#[derive(Clone, Copy)]
pub enum Input {
    X,
    Y,
    MassFraction(usize),
}

#[derive(Clone, Copy)]
pub enum Output {
    Column(usize),
    PartialEnthalpy(usize),
}

/// The caller's arrays. In C an output may be an input too, so they are not lent as slices.
pub trait Arrays {
    fn points(&self) -> usize;
    fn columns(&self) -> usize;
    fn property(&self, column: usize) -> Property;
    /// The number of mass fractions for each point, if the batch has a composition per point.
    fn components(&self) -> Option<usize>;
    fn wants_partial_enthalpies(&self) -> bool;
    fn read(&self, input: Input, start: usize, values: &mut [f64]);
    fn write(&mut self, output: Output, start: usize, values: &[f64]);
    /// Gives `count` points the same status.
    fn report(&mut self, start: usize, count: usize, status: Status);
}

struct Batch<'a> {
    fluid: &'a Fluid,
    pair: Pair,
    arrays: &'a mut dyn Arrays,
    needs: Needs,
    has_dual_outputs: bool,
    /// For each of [`Property::ALL`] that is computed. T and ρ have the first two.
    row_of: [Option<u8>; PROPERTIES],
    rows: &'a mut [Row],
    /// The chunk's first point, and how many it has.
    start: usize,
    len: usize,
    x: Row,
    y: Row,
    /// A row for each component; none if the composition is the fluid's own.
    mass_fractions: &'a mut [Row],
    /// The first failure, else the largest warning.
    outcome: Result<Status>,
}

/// What the fast attempt says of the points of a chunk, one bit each.
#[derive(Default)]
struct Attempted {
    converged: u64,
    /// Found beyond the equation instead.
    continued: u64,
    verdicts: Verdicts<u64>,
}

impl Fluid {
    /// The caller has checked the sizes of the arrays.
    pub(crate) fn run_batch(&self, pair: Pair, arrays: &mut dyn Arrays) -> Result<Status> {
        match arrays.components() {
            None => self.run_chunks(pair, arrays, &mut []),
            Some(count) => self.run_mixture_chunks(pair, arrays, count),
        }
    }

    /// Apart, so that other batches do not pay for its stack.
    #[inline(never)]
    fn run_mixture_chunks(&self, pair: Pair, arrays: &mut dyn Arrays, count: usize) -> Result<Status> {
        self.run_chunks(pair, arrays, &mut [EMPTY_ROW; MAX_COMPONENTS][..count])
    }

    fn run_chunks(&self, pair: Pair, arrays: &mut dyn Arrays, mass_fractions: &mut [Row]) -> Result<Status> {
        let (mut row_of, mut count, mut needs) = ([None; PROPERTIES], 0, Needs::default());
        let columns = (0..arrays.columns()).map(|column| arrays.property(column));
        for property in [Property::Temperature, Property::Density].into_iter().chain(columns) {
            if row_of[property.place()].is_none() {
                (row_of[property.place()], count, needs) = (Some(count), count + 1, needs.and(property));
            }
        }
        let (mut few, mut all) = (None, None);
        let rows = empty_rows(usize::from(count), &mut few, &mut all);
        let mut batch = Batch {
            fluid: self,
            pair,
            needs,
            has_dual_outputs: arrays.wants_partial_enthalpies()
                || row_of[Property::FundamentalDerivative.place()].is_some(),
            arrays,
            row_of,
            rows,
            start: 0,
            len: 0,
            x: EMPTY_ROW,
            y: EMPTY_ROW,
            mass_fractions,
            outcome: Ok(Status::Ok),
        };
        while batch.read_next_chunk() {
            let attempted = match self.cpu.level() {
                Level::Baseline => batch.attempt::<Narrow, f64>(),
                Level::Full => batch.attempt::<Wide, Quad>(),
                #[cfg(target_arch = "x86_64")]
                Level::Avx512 => batch.attempt::<crate::math::Wide512, crate::math::Wide512>(),
            };
            batch.write_chunk();
            batch.finish(&attempted);
        }
        batch.outcome
    }
}

/// Most batches want few properties, and need not clear rows for them all.
#[inline(always)]
fn empty_rows<'a>(
    count: usize,
    few: &'a mut Option<[Row; FEW]>,
    all: &'a mut Option<[Row; PROPERTIES]>,
) -> &'a mut [Row] {
    if count <= FEW {
        &mut few.insert([EMPTY_ROW; _])[..count]
    } else {
        &mut all.insert([EMPTY_ROW; _])[..count]
    }
}

impl Batch<'_> {
    /// Returns false after the last chunk. Idle lanes repeat the chunk's last point.
    fn read_next_chunk(&mut self) -> bool {
        self.start += self.len;
        self.len = (self.arrays.points() - self.start).min(CHUNK);
        if self.len == 0 {
            return false;
        }
        let fractions =
            self.mass_fractions.iter_mut().enumerate().map(|(i, row)| (Input::MassFraction(i), row));
        for (input, row) in [(Input::X, &mut self.x), (Input::Y, &mut self.y)].into_iter().chain(fractions) {
            self.arrays.read(input, self.start, &mut row[..self.len]);
            let last = row[self.len - 1];
            row[self.len..self.len.next_multiple_of(MAX_LANES)].fill(last);
        }
        true
    }

    fn in_use(&self) -> u64 {
        u64::MAX >> (CHUNK - self.len)
    }

    /// Fills the rows, by vectors of `R`. Continued points go by `P`, which may be narrower: they keep so many values
    /// alive that a wide vector would spill them.
    fn attempt<R: Fast + TransportEvaluator, P: Fast + TransportEvaluator>(&mut self) -> Attempted {
        if self.fluid.solver.domain.range == RangeChoice::Continue {
            let candidates = R::accelerated(
                #[inline(always)]
                || self.may_be_continued::<R>(),
            );
            if candidates != 0 {
                return self.attempt_with_continued::<R, P>(candidates);
            }
        }
        self.attempt_ordinary::<R>(0)
    }

    /// Vectors that are all `done` are left out. At the fluid's own composition, each pair that solvers use is
    /// compiled for itself.
    #[inline(never)]
    fn attempt_ordinary<R: Fast + TransportEvaluator>(&mut self, done: u64) -> Attempted {
        let wanted = self.in_use() & !done;
        macro_rules! each_for_itself {
            ($($known:ident)*) => {
                match self.pair {
                    $(Pair::$known if R::LANES == MAX_LANES && self.mass_fractions.is_empty() => {
                        R::accelerated(#[inline(always)] || self.attempt_chunk::<R>(Pair::$known, false, wanted))
                    })*
                    pair => R::accelerated(#[inline(always)] || self.attempt_chunk::<R>(pair, !self.mass_fractions.is_empty(), wanted)),
                }
            };
        }
        each_for_itself!(TP RhoU PH PS HS PU)
    }

    #[inline(always)]
    fn attempt_chunk<R: Fast + TransportEvaluator>(
        &mut self,
        pair: Pair,
        is_mixed: bool,
        wanted: u64,
    ) -> Attempted {
        let mut attempted = Attempted::default();
        for offset in (0..self.len).step_by(R::LANES) {
            if wanted >> offset & ((1 << R::LANES) - 1) != 0 {
                self.attempt_vector::<R>(pair, is_mixed, offset, &mut attempted);
            }
        }
        attempted
    }

    #[inline(always)]
    fn attempt_vector<R: Fast + TransportEvaluator>(
        &mut self,
        pair: Pair,
        is_mixed: bool,
        offset: usize,
        chunk: &mut Attempted,
    ) {
        let fluid = self.fluid;
        let mut moles: Buffer<R>;
        let mut eos = fluid.eos().lift(None);
        let mut is_tolerable = R::Mask::from_bits(!0);
        if is_mixed {
            moles = [R::splat(0.0); MAX_COMPONENTS];
            let mass = &mut { moles }[..self.mass_fractions.len()];
            for (fraction, row) in mass.iter_mut().zip(&*self.mass_fractions) {
                *fraction = R::load(&row[offset..]);
            }
            is_tolerable = tidy(mass);
            eos = fluid.mix(
                mass,
                &mut moles,
                self.needs.entropy || pair.variables().1 == Some(Variable::Entropy),
            );
        }
        let (x, y) = (R::load(&self.x[offset..]), R::load(&self.y[offset..]));
        let fast = fluid.attempt(&eos, pair, x, y, self.needs);
        // In a loop over those that are wanted, the compiler would work them all out beforehand.
        unroll!(for (i, property) in Property::ALL => {
            if let Some(row) = self.row_of[i] {
                self.rows[usize::from(row)][offset..][..R::LANES].copy_from_slice(fluid.property(&eos, &fast, property).lanes());
            }
        });
        let Attempt { converged, verdicts, .. } = &fast.attempt;
        chunk.converged |= u64::from(converged.bits()) << offset;
        chunk.verdicts.accepted |= u64::from(verdicts.accepted & is_tolerable.bits()) << offset;
        chunk.verdicts.extrapolated |= u64::from(verdicts.extrapolated) << offset;
        chunk.verdicts.supersaturated |= u64::from(verdicts.supersaturated) << offset;
    }

    fn write_chunk(&mut self) {
        for column in 0..self.arrays.columns() {
            let property = self.arrays.property(column);
            if let Some(row) = self.row_of[property.place()].map(usize::from) {
                self.arrays.write(Output::Column(column), self.start, &self.rows[row][..self.len]);
            }
        }
        self.arrays.report(self.start, self.len, Status::Ok);
    }

    /// Whatever the chunk's points still need one by one.
    fn finish(&mut self, Attempted { converged, continued, verdicts }: &Attempted) {
        let in_use = self.in_use() & !continued;
        for run in each_run(*continued) {
            self.arrays.report(self.start + run.start, run.len(), Status::Continued);
            self.outcome.iter_mut().for_each(|so_far| *so_far = Status::Continued.graver(*so_far));
        }
        let accepted = verdicts.accepted & in_use;
        for index in each_lane((verdicts.extrapolated | verdicts.supersaturated) & accepted) {
            let [is_extrapolated, is_supersaturated] =
                [verdicts.extrapolated, verdicts.supersaturated].map(|bits| bits >> index & 1 == 1);
            self.conclude(index, Ok(self.fluid.solver.domain.status(is_extrapolated, is_supersaturated)));
        }
        for index in each_lane(if self.has_dual_outputs { accepted } else { 0 }) {
            self.add_dual_outputs(index);
        }
        for index in each_lane(if self.has_dual_outputs { *continued } else { 0 }) {
            let outcome = self.search(index, None, |property| property == Property::FundamentalDerivative);
            self.conclude(index, outcome);
        }
        for index in each_lane(in_use & !accepted) {
            let hint = (converged >> index & 1 == 1).then(|| self.temperature_and_density(index));
            let outcome = self.search(index, hint, |_| true);
            self.conclude(index, outcome);
        }
    }

    fn temperature_and_density(&self, index: usize) -> [f64; 2] {
        [self.rows[0][index], self.rows[1][index]]
    }

    /// One point's tidy mass fractions, and the warning that they earn.
    fn admit<'m>(&self, index: usize, mass: &'m mut Buffer<f64>) -> Result<(&'m [f64], Status)> {
        let mass = &mut mass[..self.mass_fractions.len()];
        mass.iter_mut().zip(&*self.mass_fractions).for_each(|(fraction, row)| *fraction = row[index]);
        let warning = if mass.is_empty() { Status::Ok } else { self.fluid.admit(mass)? };
        Ok((mass, warning))
    }

    /// The outputs that take dual numbers, which the vector path does not have.
    fn add_dual_outputs(&mut self, index: usize) {
        let [t, density] = self.temperature_and_density(index);
        let (mut mass, mut moles) = ([0.0; MAX_COMPONENTS], [0.0; MAX_COMPONENTS]);
        let Ok((mass, _)) = self.admit(index, &mut mass) else { return };
        let eos = if mass.is_empty() { self.fluid.eos() } else { self.fluid.mix(mass, &mut moles, false) };
        for column in 0..self.arrays.columns() {
            if self.arrays.property(column) == Property::FundamentalDerivative {
                self.arrays.write(
                    Output::Column(column),
                    self.start + index,
                    &[eos.fundamental_derivative(&eos.point(t, density))],
                );
            }
        }
        self.write_partial_enthalpies(index, |fluid, i| fluid.partial_enthalpy(mass, i, t, density));
    }

    /// Redoes one point on the safeguarded path, and writes its partial enthalpies and the columns that are `wanted`.
    #[cold]
    fn search(
        &mut self,
        index: usize,
        hint: Option<[f64; 2]>,
        wanted: fn(Property) -> bool,
    ) -> Result<Status> {
        let (mut mass, mut moles) = ([0.0; MAX_COMPONENTS], [0.0; MAX_COMPONENTS]);
        let (mass, warning) = self.admit(index, &mut mass)?;
        let eos = if mass.is_empty() { self.fluid.eos() } else { self.fluid.mix(mass, &mut moles, true) };
        let found = self.fluid.search(&eos, (self.pair, self.x[index], self.y[index]), hint, self.needs)?;
        self.write_columns(index, |property| wanted(property).then(|| found.value(&eos, property)));
        self.write_partial_enthalpies(index, |fluid, i| fluid.partial_enthalpy_of(&found.solution, mass, i));
        Ok(found.solution.status.graver(warning))
    }

    fn write_columns(&mut self, index: usize, value: impl Fn(Property) -> Option<f64>) {
        for column in 0..self.arrays.columns() {
            if let Some(value) = value(self.arrays.property(column)) {
                self.arrays.write(Output::Column(column), self.start + index, &[value]);
            }
        }
    }

    fn write_partial_enthalpies(&mut self, index: usize, value: impl Fn(&Fluid, usize) -> f64) {
        if self.arrays.wants_partial_enthalpies() {
            for i in 0..self.mass_fractions.len() {
                self.arrays.write(Output::PartialEnthalpy(i), self.start + index, &[value(self.fluid, i)]);
            }
        }
    }

    /// Records a point's status, and blanks its outputs if it failed.
    fn conclude(&mut self, index: usize, outcome: Result<Status>) {
        self.arrays.report(
            self.start + index,
            1,
            outcome.as_ref().map_or_else(Error::status, |status| *status),
        );
        if outcome.is_err() {
            self.write_columns(index, |_| Some(f64::NAN));
            self.write_partial_enthalpies(index, |_, _| f64::NAN);
        }
        if let Ok(so_far) = self.outcome {
            self.outcome = outcome
                .map(|status| status.graver(so_far))
                .map_err(|error| error.at_index(self.start + index));
        }
    }
}
