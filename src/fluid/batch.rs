//! Many states at once, on the vector path.
//!
//! Points go through in chunks on the stack: their inputs are copied in, every lane makes the fast
//! attempt, the columns are written, and then the search redoes the points that were not accepted.

mod slices;

use super::Fluid;
use super::evaluate::{Evaluation, Needs};
use super::mixture::{Buffer, tidy};
use crate::error::{Error, Result, Status};
use crate::math::{Lanes, MAX_LANES, Mask, Narrow, Wide};
use crate::models::{Gas, MAX_COMPONENTS, Point};
use crate::quantity::{Pair, Property};
use crate::solve::fast::{Fast, each_lane};
use crate::transport::TransportEvaluator;

/// Vectors in a chunk.
const BLOCKS: usize = 8;
/// One value for each point of a chunk.
type Row = [f64; BLOCKS * MAX_LANES];
const EMPTY_ROW: Row = [0.0; BLOCKS * MAX_LANES];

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

/// One vector of points after the fast attempt.
#[derive(Clone, Copy)]
struct Block<R: Lanes> {
    evaluation: Evaluation<R>,
    moles_per_kg: R,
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
        let (mut needs, mut has_dual_outputs) = (Needs::default(), arrays.wants_partial_enthalpies());
        for property in (0..arrays.columns()).map(|column| arrays.property(column)) {
            needs = needs.and(property);
            has_dual_outputs |= property == Property::FundamentalDerivative;
        }
        let (x, y, outcome) = (EMPTY_ROW, EMPTY_ROW, Ok(Status::Ok));
        let mut batch = Batch {
            fluid: self,
            pair,
            arrays,
            needs,
            has_dual_outputs,
            start: 0,
            len: 0,
            x,
            y,
            mass_fractions,
            outcome,
        };
        if self.cpu.is_full() {
            batch.run::<Wide>()
        } else {
            batch.run::<Narrow>()
        }
        batch.outcome
    }
}

impl Batch<'_> {
    fn run<R: Fast + TransportEvaluator>(&mut self) {
        R::accelerated(
            #[inline(always)]
            || {
                let mut blocks: [Option<Block<R>>; BLOCKS] = [None; BLOCKS];
                while self.read_next_chunk(R::LANES) {
                    let blocks = &mut blocks[..self.len.div_ceil(R::LANES)];
                    for (i, block) in blocks.iter_mut().enumerate() {
                        *block = Some(self.attempt(i * R::LANES));
                    }
                    for column in 0..self.arrays.columns() {
                        self.write_column(column, blocks);
                    }
                    self.arrays.report(self.start, self.len, Status::Ok);
                    for (i, block) in blocks.iter().flatten().enumerate() {
                        self.finish(i * R::LANES, &block.evaluation);
                    }
                }
            },
        );
    }

    /// Returns false after the last chunk. Idle lanes repeat the chunk's last point.
    fn read_next_chunk(&mut self, lanes: usize) -> bool {
        self.start += self.len;
        self.len = (self.arrays.points() - self.start).min(BLOCKS * lanes);
        if self.len == 0 {
            return false;
        }
        let fractions =
            self.mass_fractions.iter_mut().enumerate().map(|(i, row)| (Input::MassFraction(i), row));
        for (input, row) in [(Input::X, &mut self.x), (Input::Y, &mut self.y)].into_iter().chain(fractions) {
            self.arrays.read(input, self.start, &mut row[..self.len]);
            let last = row[self.len - 1];
            row[self.len..self.len.next_multiple_of(lanes)].fill(last);
        }
        true
    }

    #[inline(always)]
    fn attempt<R: Fast + TransportEvaluator>(&self, offset: usize) -> Block<R> {
        let mut moles: Buffer<R>;
        let mut gas = self.fluid.gas().lift(None);
        let mut is_tolerable = R::Mask::from_bits(!0);
        if !self.mass_fractions.is_empty() {
            moles = [R::splat(0.0); MAX_COMPONENTS];
            let mass = &mut { moles }[..self.mass_fractions.len()];
            for (fraction, row) in mass.iter_mut().zip(&*self.mass_fractions) {
                *fraction = R::load(&row[offset..]);
            }
            is_tolerable = tidy(mass);
            gas = self.fluid.mix(mass, &mut moles, true);
        }
        let (x, y) = (R::load(&self.x[offset..]), R::load(&self.y[offset..]));
        let mut evaluation = self.fluid.attempt(&gas, self.pair, x, y, self.needs);
        evaluation.attempt.accepted = evaluation.attempt.accepted & is_tolerable;
        Block { evaluation, moles_per_kg: gas.moles_per_kg }
    }

    #[inline(always)]
    fn write_column<R: Fast>(&mut self, column: usize, blocks: &[Option<Block<R>>]) {
        let property = self.arrays.property(column);
        let mut row = EMPTY_ROW;
        for (values, block) in row.chunks_exact_mut(R::LANES).zip(blocks.iter().flatten()) {
            let Evaluation { attempt, transport } = &block.evaluation;
            let value = match property {
                Property::VapourFraction if self.mass_fractions.is_empty() => {
                    R::select(self.fluid.solver.is_liquid(&attempt.point), 0.0, 1.0)
                }
                Property::VapourFraction => R::splat(1.0),
                _ if property.is_transport() => transport.property(attempt.point.cp(), property),
                _ => Gas { moles_per_kg: block.moles_per_kg, ..self.fluid.gas().lift(None) }
                    .property(&attempt.point, property),
            };
            values.copy_from_slice(value.lanes());
        }
        self.arrays.write(Output::Column(column), self.start, &row[..self.len]);
    }

    /// Whatever a block's points still need one by one.
    #[inline(always)]
    fn finish<R: Fast>(&mut self, offset: usize, evaluation: &Evaluation<R>) {
        let attempt = &evaluation.attempt;
        let in_use = (1 << (self.len - offset).min(R::LANES)) - 1;
        let accepted = attempt.accepted.bits() & in_use;
        for lane in each_lane(self.fluid.solver.limits.is_extrapolated(&attempt.point).bits() & accepted) {
            self.conclude(offset + lane, Ok(Status::Extrapolated));
        }
        for lane in each_lane(if self.has_dual_outputs { accepted } else { 0 }) {
            self.add_dual_outputs(offset + lane, &attempt.point.lane(lane));
        }
        for lane in each_lane(in_use & !accepted) {
            let outcome = self.search(offset + lane, evaluation.hint(lane));
            self.conclude(offset + lane, outcome);
        }
    }

    /// One point's tidy mass fractions, and the warning that they earn.
    fn admit<'m>(&self, index: usize, mass: &'m mut Buffer<f64>) -> Result<(&'m [f64], Status)> {
        let mass = &mut mass[..self.mass_fractions.len()];
        mass.iter_mut().zip(&*self.mass_fractions).for_each(|(fraction, row)| *fraction = row[index]);
        let warning = if mass.is_empty() { Status::Ok } else { self.fluid.admit(mass)? };
        Ok((mass, warning))
    }

    /// The outputs that take dual numbers, which the vector path does not have.
    fn add_dual_outputs(&mut self, index: usize, point: &Point<f64>) {
        let (mut mass, mut moles) = ([0.0; MAX_COMPONENTS], [0.0; MAX_COMPONENTS]);
        let Ok((mass, _)) = self.admit(index, &mut mass) else { return };
        let gas = if mass.is_empty() { self.fluid.gas() } else { self.fluid.mix(mass, &mut moles, false) };
        for column in 0..self.arrays.columns() {
            if self.arrays.property(column) == Property::FundamentalDerivative {
                self.arrays.write(
                    Output::Column(column),
                    self.start + index,
                    &[gas.fundamental_derivative(point)],
                );
            }
        }
        self.write_partial_enthalpies(index, |fluid, i| {
            fluid.partial_enthalpy(mass, i, point.temperature, point.density)
        });
    }

    /// Redoes one point on the safeguarded path.
    #[cold]
    fn search(&mut self, index: usize, hint: Option<[f64; 2]>) -> Result<Status> {
        let (mut mass, mut moles) = ([0.0; MAX_COMPONENTS], [0.0; MAX_COMPONENTS]);
        let (mass, warning) = self.admit(index, &mut mass)?;
        let gas = if mass.is_empty() { self.fluid.gas() } else { self.fluid.mix(mass, &mut moles, true) };
        let found = self.fluid.search(&gas, (self.pair, self.x[index], self.y[index]), hint, self.needs)?;
        self.write_columns(index, |property| found.value(&gas, property));
        let point = &found.solution.sample.point;
        self.write_partial_enthalpies(index, |fluid, i| {
            fluid.partial_enthalpy(mass, i, point.temperature, point.density)
        });
        Ok(found.solution.status.graver(warning))
    }

    fn write_columns(&mut self, index: usize, value: impl Fn(Property) -> f64) {
        for column in 0..self.arrays.columns() {
            let value = value(self.arrays.property(column));
            self.arrays.write(Output::Column(column), self.start + index, &[value]);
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
            self.write_columns(index, |_| f64::NAN);
            self.write_partial_enthalpies(index, |_, _| f64::NAN);
        }
        if let Ok(so_far) = self.outcome {
            self.outcome = outcome
                .map(|status| status.graver(so_far))
                .map_err(|error| error.at_index(self.start + index));
        }
    }
}
