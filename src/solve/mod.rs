//! From an input pair to temperature and density.
//!
//! [`fast`] is Newton's method in every lane at once, and accepts only what is certainly right.
//! The rest goes to [`Search`], which brackets every iteration and gives the verdict.

mod chart;
mod clamp;
mod critical;
mod dome;
pub mod fast;
mod isotherm;
mod mixture;
mod newton;
mod saturation;
mod search;
mod start;
mod two_phase;

pub use dome::Dome;
pub use isotherm::{Sample, Side};
pub use mixture::{Coexistence, Moisture};
pub use start::Starts;

use crate::error::{Cause, Result, Status};
use crate::math::Real;
use crate::models::{Condensation, Edge, Eos, Limits, Point};
use crate::quantity::{Pair, Phase};
use isotherm::Branch;
use mixture::Outline;
use search::Miss;

/// The `phase` option.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PhaseChoice {
    Stable,
    Gas,
    Liquid,
    Equilibrium,
}

/// The `range` option.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RangeChoice {
    Extrapolate,
    Strict,
    Clamp,
}

/// What the solvers know of a fluid beyond its equation. It is worked out once.
pub struct Solver {
    pub limits: Limits,
    pub phase: PhaseChoice,
    pub range: RangeChoice,
    /// `None` if the equation has no liquid.
    pub dome: Option<Dome>,
    /// `None` unless the fluid is a mixture whose phases differ in composition.
    outline: Option<Outline>,
    starts: Starts,
    /// The melting pressure at the top of the dome: nothing warmer is solid below it.
    never_solid_below: f64,
}

/// The safeguarded scalar solver for one gas.
#[derive(Clone, Copy)]
pub struct Search<'a> {
    gas: Eos<'a, f64>,
    solver: &'a Solver,
    /// `None` also when the gas has another composition than the solver was made for.
    dome: Option<&'a Dome>,
    outline: Option<&'a Outline>,
    /// Whether the states that it visits are those of the true mixture, not of one fluid.
    splits: bool,
    /// The temperature to try first, if an earlier search has found a better one than the guess.
    start: Option<f64>,
}

/// A state and how it came about.
#[derive(Clone, Copy)]
pub struct Solution {
    pub sample: Sample,
    pub phase: Phase,
    pub status: Status,
}

impl Solver {
    /// With the default options. That is enough to find the datum, which
    /// [`configure`](Self::configure) needs.
    pub fn new(gas: &Eos<f64>) -> Result<Self> {
        let mut limits = gas.model.limits;
        let dome = match gas.model.condensation {
            Condensation::Never | Condensation::GasOnly => None,
            Condensation::Maxwell | Condensation::Fractional => Some(Dome::by_maxwell(gas)?),
            Condensation::Ancillaries(ancillaries) => Some(Dome::by_ancillaries(gas, ancillaries)?),
        };
        if let Some(dome) = &dome {
            limits.lowest_temperature = limits.lowest_temperature.max(dome.lowest_temperature());
            limits.min_temperature = limits.min_temperature.max(limits.lowest_temperature);
        }
        let (phase, range) = (PhaseChoice::Stable, RangeChoice::Extrapolate);
        let top = dome.as_ref().map_or(0.0, |dome| dome.top.temperature);
        let never_solid_below = limits.freezing_pressure(top.max(limits.lowest_temperature));
        Ok(Self { limits, phase, range, dome, outline: None, starts: Starts::new(gas), never_solid_below })
    }

    /// Works out the starting points of the iterations for the datum of `gas`, and sets the options.
    pub fn configure(&mut self, gas: &Eos<f64>, phase: PhaseChoice, range: RangeChoice) {
        self.starts = Starts::new(gas).surveyed(gas, self);
        if matches!(gas.model.condensation, Condensation::Fractional) {
            self.outline = Outline::new(gas, &self.limits);
        }
        (self.phase, self.range) = (phase, range);
        if range == RangeChoice::Strict {
            self.limits = self.limits.strict();
        }
    }

    pub fn search<'a>(&'a self, gas: Eos<'a, f64>) -> Search<'a> {
        let is_own = gas.fractions.is_none();
        let (dome, outline) =
            (self.dome.as_ref().filter(|_| is_own), self.outline.as_ref().filter(|_| is_own));
        Search { gas, solver: self, dome, outline, splits: false, start: None }
    }

    /// The lanes that [`phase_of`](Self::phase_of) calls liquid.
    #[inline(always)]
    pub fn is_liquid<R: Real>(&self, point: &Point<R>) -> R::Mask {
        let (temperature, density) =
            self.dome.as_ref().map_or((0.0, 0.0), |dome| (dome.top.temperature, dome.top.density));
        point.temperature.below(temperature) & point.density.above(density)
    }

    /// The phase of a single-phase state.
    #[inline(always)]
    pub fn phase_of(&self, temperature: f64, pressure: f64, density: f64) -> Phase {
        match &self.dome {
            Some(dome) if temperature < dome.top.temperature && density > dome.top.density => Phase::Liquid,
            Some(dome) if temperature >= dome.top.temperature && pressure >= dome.top.pressure => {
                Phase::Supercritical
            }
            _ => Phase::Gas,
        }
    }
}

impl Search<'_> {
    /// The state that the options ask for, or why there is none. `hint` is a temperature and
    /// density that may already be the answer.
    pub fn solve(&self, pair: Pair, x: f64, y: f64, hint: Option<[f64; 2]>) -> Result<Solution, Cause> {
        if !(x.is_finite() && y.is_finite()) {
            return Err(Cause::new(Status::InvalidArgument, "both inputs must be finite"));
        }
        let (mut sample, status) = match self.chosen_phase(pair, x, y, hint) {
            Ok(sample) => (sample, if sample.metastable { Status::Metastable } else { Status::Ok }),
            Err(miss) if self.solver.range == RangeChoice::Clamp => {
                (self.desaturated(pair, self.clamp(pair, x, y, miss)?), Status::Clamped)
            }
            Err(miss) => return Err(self.cause(pair, x, y, &miss)),
        };
        let point = &mut sample.point;
        if status != Status::Clamped {
            let [first, second] = pair.inputs();
            point.set_input(first, x);
            point.set_input(second, y);
        }
        let phase = match (self.dome, sample.phases) {
            (None, _) => Phase::Gas,
            (_, Some(_)) => Phase::TwoPhase,
            (_, None) => self.solver.phase_of(point.temperature, point.pressure, point.density),
        };
        let extrapolated = self.solver.limits.is_extrapolated(point);
        let status = status.graver(if extrapolated { Status::Extrapolated } else { Status::Ok });
        Ok(Solution { sample, phase, status })
    }

    /// The side that the `phase` option imposes.
    fn imposed_side(&self) -> Option<Side> {
        match self.solver.phase {
            PhaseChoice::Gas if self.dome.is_some() => Some(Side::Gas),
            PhaseChoice::Liquid if self.dome.is_some() => Some(Side::Liquid),
            _ => None,
        }
    }

    /// Applies the `phase` option.
    fn chosen_phase(&self, pair: Pair, x: f64, y: f64, hint: Option<[f64; 2]>) -> Result<Sample, Miss> {
        self.unmixed(pair, x, y, self.phase_of_one_fluid(pair, x, y, hint))
    }

    fn phase_of_one_fluid(&self, pair: Pair, x: f64, y: f64, hint: Option<[f64; 2]>) -> Result<Sample, Miss> {
        let branch = self.imposed_side().map_or(Branch::Equilibrium, Branch::ToSpinodal);
        if let Some(sample) = hint.and_then(|hint| self.confirm(pair, x, y, hint, branch)) {
            return Ok(sample);
        }
        let stable = self.find(pair, x, y, Branch::Equilibrium);
        match (stable, self.imposed_side()) {
            (Ok(sample), Some(side)) if self.is_on(side, &sample) => Ok(sample),
            (_, Some(_)) => self.find(pair, x, y, branch),
            (Ok(sample), None) if sample.phases.is_some() && self.solver.phase == PhaseChoice::Stable => {
                Err(Miss { edge: Edge::Dome, nearest: Some(sample) })
            }
            (stable, None) => stable,
        }
    }

    fn cause(&self, pair: Pair, x: f64, y: f64, miss: &Miss) -> Cause {
        let [first, second] = pair.inputs();
        let cause = self.solver.limits.cause(miss.edge);
        match miss.edge {
            Edge::Dome if matches!(self.gas.model.condensation, Condensation::Ancillaries(_)) => Cause::new(
                Status::TwoPhase,
                "the state is inside the two-phase region; model lemmon-mixture with phase=equilibrium describes it",
            ),
            Edge::Dome | Edge::Supersaturated | Edge::ThreePhase | Edge::Unconverged => cause,
            Edge::Solid if pair == Pair::TP => cause.reach(Some(self.solver.limits.freezing_pressure(x))),
            _ => {
                let on_the_way =
                    miss.nearest.filter(|nearest| (nearest.point.input(first) - x).abs() <= 1e-6 * x.abs());
                cause.reach(on_the_way.map(|nearest| nearest.point.input(second)).filter(|&reach| reach != y))
            }
        }
    }
}
