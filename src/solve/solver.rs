//! The way in: the fast attempt, and the scalar path that applies the `phase` and `range` options.

use super::branch::Side;
use super::choice::{self, Start};
use super::continuation::{Continued, Lookout, Outcome};
use super::domain::Domain;
use super::fast::{self, Attempt, Fast};
use super::guess::Guesses;
use super::inputs::{Input, Inputs, PhaseChoice, RangeChoice, Request};
use super::mixture::{Coexistence, TwoPhase, desaturated};
use super::one_fluid::{OneFluid, Region};
use super::sample::{Miss, Phases, Sample};
use super::{caloric, clamp, saturated};
use crate::error::{Cause, Result, Status};
use crate::math::{Mask, Real};
use crate::models::{Condensation, Edge, Eos, Point};
use crate::quantity::{Pair, Phase, Variable};

/// What the solvers know of a fluid beyond its equation. It is worked out once.
pub struct Solver {
    pub domain: Domain,
    guesses: Guesses,
}

/// A state and how it came about.
#[derive(Clone, Copy)]
pub struct Solution {
    pub sample: Sample,
    pub phase: Phase,
    pub status: Status,
    /// Where `range=continue` has left the equation.
    pub continued: Option<Continued<f64>>,
}

impl Solution {
    /// The two true states of which this one is a mean, if it is none itself.
    pub fn parts(&self) -> Option<Phases> {
        self.continued.as_ref().map(Continued::parts).or(self.sample.phases)
    }
}

impl Solver {
    /// With the default options. That is enough to find the datum, which
    /// [`configure`](Self::configure) needs.
    pub fn new(eos: &Eos<f64>) -> Result<Self> {
        Ok(Self { domain: Domain::new(eos)?, guesses: Guesses::plain(eos) })
    }

    /// Works out the initial guesses for the datum of `eos`, and sets the options.
    pub fn configure(&mut self, eos: &Eos<f64>, phase: PhaseChoice, range: RangeChoice) -> Result<()> {
        let domain = &self.domain;
        let state_at = |t: f64, p: f64| {
            let (point, converged) = fast::at_pressure(domain, eos, [t, p], f64::NAN, true);
            let limits = &domain.limits;
            (converged && point.is_physical() && limits.check_bounds(t, p).is_ok()).then_some(point)
        };
        self.guesses =
            Guesses::new(eos, &domain.limits, domain.dome.as_ref().map(|dome| dome.top), &state_at);
        self.domain.configure(eos, phase, range)
    }

    /// Without `with_entropy` the point's entropy may be meaningless.
    #[inline(always)]
    pub fn attempt<R: Fast>(&self, eos: &Eos<R>, pair: Pair, x: R, y: R, with_entropy: bool) -> Attempt<R> {
        fast::attempt(&self.domain, &self.guesses, eos, pair, x, y, with_entropy)
    }

    /// The lanes that `range=continue` may take beyond the equation, on which the fast attempt would waste its
    /// steps. `mass_fraction` gives those of a composition per call.
    #[inline(always)]
    pub fn may_be_continued<R: Real>(
        &self,
        pair: Pair,
        inputs: [R; 2],
        mass_fraction: Option<impl Fn(usize) -> R>,
    ) -> R::Mask {
        match (&self.domain.continuation, pair.variables()) {
            (Some(continuation), (first, Some(second))) if pair.is_continued() => {
                !continuation.is_ordinary([first, second], inputs, mass_fraction)
            }
            _ => R::Mask::from_bits(0),
        }
    }

    /// Such lanes are likely to take the same steps if this is alike.
    #[inline(always)]
    pub fn sort_key<R: Fast>(&self, pair: Pair, inputs: [R; 2]) -> R {
        match &self.domain.continuation {
            Some(continuation) => continuation.sort_key(pair.variables().0, inputs),
            None => inputs[0],
        }
    }

    /// For such lanes: the `state` beyond a seam that Newton's method finds.
    #[inline(always)]
    pub fn attempt_continued<R: Fast>(
        &self,
        eos: &Eos<R>,
        pair: Pair,
        inputs: [R; 2],
        lookout: Lookout,
        with_entropy: bool,
        state: &mut Option<Continued<R>>,
    ) -> Outcome {
        // Only the scalar path tells which compositions lack a pair.
        let may_lack_pair = eos.fractions.is_some() && !eos.model.unpublished_pairs.is_empty();
        match (&self.domain.continuation, pair.variables()) {
            (Some(continuation), (first, Some(second))) if !may_lack_pair => {
                continuation.attempt(eos, [first, second], &inputs, lookout, with_entropy, state)
            }
            _ => Outcome::default(),
        }
    }

    /// That of the anchor with the larger share.
    #[inline]
    pub fn continued_phase(&self, eos: &Eos<f64>, continued: &Continued<f64>) -> Phase {
        let anchor = continued.anchor();
        self.domain.phase_of(eos, [anchor.temperature, anchor.pressure, anchor.density], continued.side())
    }

    /// The state that the options ask for, or why there is none. `root` is a temperature and a
    /// density that satisfy the inputs.
    pub fn solve(
        &self,
        eos: Eos<f64>,
        pair: Pair,
        x: f64,
        y: f64,
        root: Option<[f64; 2]>,
    ) -> Result<Solution, Cause> {
        let (request, fluid) = (Request::new(pair, x, y)?, self.domain.one_fluid(eos));
        if eos.fractions.is_some_and(|fractions| !eos.model.has_pairs_for(fractions)) {
            let refusal = "the composition needs a pair whose parameters are not published; option missing_pairs=estimate allows it";
            return Err(Cause::new(Status::Unsupported, refusal));
        }
        let inputs = match request {
            Request::State(inputs) => inputs,
            Request::Saturated(given, vapour_fraction) => {
                return self.solve_saturated(&fluid, given, vapour_fraction);
            }
        };
        let start = || self.start(&fluid, pair, inputs, root);
        if let Some(continuation) = self.domain.continuation.as_ref().filter(|_| pair.is_continued()) {
            let temperature = || root.map_or_else(|| start().temperature, |root| root[0]);
            let (variables, mut quick) = (inputs.map(|input| input.0), None);
            let outcome =
                continuation.attempt(&fluid.eos, variables, &[x, y], Lookout::Any, true, &mut quick);
            return match quick
                .filter(|_| outcome.found != 0)
                .map_or_else(|| continuation.search(&fluid, inputs, temperature), Ok)
            {
                Ok(continued) => Ok(self.unless_exact(&fluid, inputs, continued)),
                // A seam may cut off a true state whose inputs the surface has nowhere.
                Err(cause) => (pair != Pair::TP)
                    .then(|| self.state(&fluid, inputs, start()).ok())
                    .flatten()
                    .map(|sample| self.conclude(&fluid, sample, &inputs, Status::Continued))
                    .ok_or(cause),
            };
        }
        let is_clamped = self.domain.range == RangeChoice::Clamp;
        let found = match is_clamped && clamp::is_huge(inputs) {
            true => Err(Edge::Unconverged.into()),
            false => self.state(&fluid, inputs, start()),
        };
        match found {
            Ok(sample) => {
                let is_continued = sample.metastable
                    && self.domain.continuation.is_some()
                    && self.domain.phase.side().is_none();
                Ok(self.conclude(
                    &fluid,
                    sample,
                    &inputs,
                    if is_continued { Status::Continued } else { Status::Ok },
                ))
            }
            Err(miss) if is_clamped => {
                let sample =
                    self.clamp(&fluid, pair, inputs, miss).map_err(|edge| fluid.limits.cause(edge))?;
                Ok(self.conclude(&fluid, sample, &[], Status::Clamped))
            }
            Err(miss) => Err(cause(&fluid, inputs, &miss)),
        }
    }

    /// The dew point, where the whole fluid is on the gas side, or the bubble point.
    pub fn saturation_point(&self, eos: Eos<f64>, side: Side, given: Input) -> Result<Coexistence, Cause> {
        saturated::point(&self.domain, eos, side, given)
    }

    /// The one or two phases at (T, p).
    pub fn split(&self, eos: Eos<f64>, t: f64, p: f64) -> Result<Coexistence, Cause> {
        saturated::split(&self.domain, eos, t, p)
    }

    fn start(
        &self,
        fluid: &OneFluid,
        pair: Pair,
        [Input(_, x), Input(_, y)]: Inputs,
        root: Option<[f64; 2]>,
    ) -> Start {
        Start { temperature: self.guesses.state(&fluid.eos, &fluid.limits, pair, x, y)[0], root }
    }

    /// The mixture with its true dome; `None` for a pure fluid, and for a composition per call.
    fn two_phase<'a>(&'a self, fluid: &'a OneFluid) -> Option<TwoPhase<'a>> {
        self.domain
            .bounds
            .as_ref()
            .filter(|_| fluid.eos.fractions.is_none())
            .map(|bounds| TwoPhase::new(fluid, bounds))
    }

    /// Applies the `phase` option.
    fn state(&self, fluid: &OneFluid, inputs: Inputs, start: Start) -> Result<Sample, Miss> {
        inputs.into_iter().try_for_each(|input| choice::check(fluid, input))?;
        if fluid.eos.fractions.is_some() {
            return per_call(fluid, inputs, self.domain.phase, start);
        }
        let one_fluid = choice::state(fluid, inputs, self.domain.phase, start);
        let Some(mixture) = self.two_phase(fluid) else { return one_fluid };
        match one_fluid {
            _ if self.domain.phase == PhaseChoice::Equilibrium => mixture.state(inputs, one_fluid),
            Ok(sample) if sample.metastable => Ok(sample),
            Ok(sample) => match (mixture.instability(&sample.point), self.domain.supersaturated) {
                (None, _) => Ok(sample),
                (Some(_), Some(_)) => Ok(Sample { metastable: true, ..sample }),
                (Some(edge), None) => {
                    // The first such liquid may itself boil, and the enthalpy come back to its value at a high pressure.
                    let is_stable = |twin: &Sample| mixture.instability(&twin.point).is_none();
                    let twin = choice::compressed_twin(fluid, inputs).and_then(|first| {
                        Some(first)
                            .filter(is_stable)
                            .or_else(|| caloric::denser(fluid, &first, inputs[1]).filter(is_stable))
                    });
                    twin.ok_or(Miss::at(edge, sample))
                }
            },
            // Where the states end inside the true dome, what lies beyond has more than one phase.
            Err(miss) if self.domain.supersaturated.is_none() && mixture.may_hide_split(inputs, &miss) => {
                Err(mixture.explain(inputs, miss))
            }
            Err(miss) => Err(miss),
        }
    }

    fn clamp(&self, fluid: &OneFluid, pair: Pair, inputs: Inputs, miss: Miss) -> Result<Sample, Edge> {
        let limited = clamp::limited(fluid, inputs);
        let start = self.start(fluid, pair, limited, None);
        let miss = match limited == inputs {
            true => miss,
            false => match self.state(fluid, limited, start) {
                Ok(sample) => return Ok(sample),
                Err(again) => again,
            },
        };
        if miss.edge == Edge::Indeterminate && miss.nearest.is_none() {
            return Err(miss.edge);
        }
        let Some(mixture) = self.two_phase(fluid).filter(|_| self.domain.supersaturated.is_none()) else {
            return clamp::nearest(fluid, limited, self.domain.phase, start, &miss).ok_or(miss.edge);
        };
        if self.domain.phase == PhaseChoice::Equilibrium
            && let Some(sample) = miss.nearest.and_then(|nearest| mixture.stable_at(&nearest))
        {
            return Ok(sample);
        }
        let single = clamp::nearest(fluid, limited, PhaseChoice::Stable, start, &miss).ok_or(miss.edge)?;
        Ok(desaturated(&mixture, limited[0].0, single))
    }

    fn solve_saturated(
        &self,
        fluid: &OneFluid,
        given: Input,
        vapour_fraction: f64,
    ) -> Result<Solution, Cause> {
        let exactly = |given: Input, vapour_fraction: f64, status: Status| {
            let mut sample = saturated::with_vapour_fraction(&self.domain, fluid, given, vapour_fraction)?;
            if let Some(phases) = &mut sample.phases {
                phases.vapour_fraction = vapour_fraction;
            }
            Ok(self.conclude(fluid, sample, &[given], status))
        };
        exactly(given, vapour_fraction, Status::Ok).or_else(|cause: Cause| {
            if self.domain.range != RangeChoice::Clamp || !fluid.has_liquid() || fluid.eos.fractions.is_some()
            {
                return Err(cause);
            }
            let limited = saturated::limited(&self.domain, fluid, given, vapour_fraction);
            let found = if limited == (given, vapour_fraction) {
                Err(cause)
            } else {
                exactly(limited.0, limited.1, Status::Clamped)
            };
            let given = limited.0;
            found.or_else(|_: Cause| {
                // A mixture with water has few such states: the one fluid's dew point stands in.
                let t = if given.0 == Variable::Temperature {
                    given.1
                } else {
                    fluid.top().ok_or(cause)?.temperature
                };
                let inputs =
                    [Input(Variable::Temperature, t), Input(Variable::Density, fluid.isotherm(t).scale)];
                let solution = self.solve(fluid.eos, Pair::TRho, inputs[0].1, inputs[1].1, None)?;
                Ok(Solution { status: Status::Clamped, ..solution })
            })
        })
    }

    /// A state of the continued surface, as the equation's own if it is that.
    fn unless_exact(&self, fluid: &OneFluid, inputs: Inputs, mut continued: Continued<f64>) -> Solution {
        let Point { temperature: t, pressure: p, .. } = continued.point;
        let region = self.domain.phase.side().map_or(Region::Equilibrium, Region::Metastable);
        let exact =
            continued.is_exact.then(|| fluid.at_density(t, continued.point.density, region).ok()).flatten();
        if let Some(sample) = exact.filter(|sample| sample.phases.is_none()) {
            let is_unstable = !sample.metastable
                && self.two_phase(fluid).is_some_and(|mixture| mixture.instability(&sample.point).is_some());
            let status = self.domain.status(false, is_unstable);
            return self.conclude(
                fluid,
                Sample { point: sample.point.with_pressure(p), ..sample },
                &inputs,
                status,
            );
        }
        continued.complete_anchors(&fluid.eos);
        inputs.iter().for_each(|input| continued.point.set(input.0, input.1));
        let sample = Sample::single(continued.point, continued.side());
        let phase = self.continued_phase(&fluid.eos, &continued);
        Solution { sample, phase, status: Status::Continued, continued: Some(continued) }
    }

    /// Gives the caller back exactly the `inputs`, and names the phase and the gravest warning.
    fn conclude(&self, fluid: &OneFluid, mut sample: Sample, inputs: &[Input], status: Status) -> Solution {
        inputs.iter().for_each(|input| sample.point.set(input.0, input.1));
        let point = &sample.point;
        let phase = match sample.phases {
            Some(_) => Phase::TwoPhase,
            None => self.domain.phase_of(
                &fluid.eos,
                [point.temperature, point.pressure, point.density],
                sample.side,
            ),
        };
        let warning = match (sample.metastable, fluid.limits.is_extrapolated(point)) {
            (true, _) => Status::Metastable,
            (false, true) => Status::Extrapolated,
            (false, false) => Status::Ok,
        };
        Solution { sample, phase, status: status.graver(warning), continued: None }
    }
}

/// A composition per call has no two-phase states. A vapour that would be wet stays on the gas
/// branch, as far as that reaches.
fn per_call(fluid: &OneFluid, inputs: Inputs, phase: PhaseChoice, start: Start) -> Result<Sample, Miss> {
    let phase = if phase == PhaseChoice::Equilibrium { PhaseChoice::Stable } else { phase };
    match choice::state(fluid, inputs, phase, start) {
        Err(Miss { edge: Edge::Dome, nearest: Some(Sample { phases: Some(phases), .. }), .. })
            if phases.larger_side() == Side::Gas =>
        {
            let start = Start { temperature: phases.gas.temperature, ..start };
            choice::metastable(fluid, inputs, Side::Gas, start)
                .map_err(|miss| Miss { edge: Edge::Dome, ..miss })
        }
        found => found,
    }
}

/// Why inputs have no state, with the limit that the second must keep at the first.
fn cause(fluid: &OneFluid, [Input(first, x), Input(second, y)]: Inputs, miss: &Miss) -> Cause {
    // The search held the first input if it ended this close to it.
    const HELD: f64 = 1e-6;
    let cause = fluid.limits.cause(miss.edge);
    match miss.edge {
        Edge::Dome if matches!(fluid.eos.model.condensation, Condensation::Ancillaries(_)) => Cause::new(
            Status::TwoPhase,
            "the state is inside the two-phase region, which for a pseudo-pure fluid needs its components, or for air model lemmon-mixture, with phase=equilibrium",
        ),
        Edge::Dome | Edge::Supersaturated | Edge::ThreePhase | Edge::Unconverged | Edge::Indeterminate => {
            cause
        }
        Edge::Solid if (first, second) == (Variable::Temperature, Variable::Pressure) => {
            cause.reach(Some(fluid.limits.freezing_pressure(x)))
        }
        _ => {
            let on_the_way =
                miss.nearest.filter(|nearest| (nearest.point.get(first) - x).abs() <= HELD * x.abs());
            cause.reach(on_the_way.map(|nearest| nearest.point.get(second)).filter(|&reach| reach != y))
        }
    }
}
