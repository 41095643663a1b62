//! The stable states of a mixture, two-phase ones included.
//!
//! The stable state with given inputs is unique. So if the one-fluid state is stable it is the
//! answer, and otherwise the answer has two phases.

use super::bounds::EnvelopeBounds;
use super::coexistence::Coexistence;
use super::components::{GAS, LIQUID, Mixture};
use super::split::Split;
use super::system::{CONVERGED, Specification, System};
use crate::math::roots::{Probe, find_root_or_edge};
use crate::models::{Edge, LOWEST_PRESSURE, Point};
use crate::quantity::Variable;
use crate::solve::branch::Side;
use crate::solve::choice;
use crate::solve::inputs::{Input, Inputs};
use crate::solve::newton::{self, ACCEPTED_STEP, Step};
use crate::solve::one_fluid::{OneFluid, Region};
use crate::solve::sample::{Miss, Phases, Sample};
use crate::solve::search::{self, Interval, Surface, roles};
use std::cell::Cell;

/// Every trial is a flash, so an edge beyond which the inputs lie is located only this closely.
const EDGE_WIDTH: f64 = 1e-5;

pub struct TwoPhase<'a> {
    pub(super) fluid: &'a OneFluid<'a>,
    pub(super) bounds: &'a EnvelopeBounds,
    pub(super) mixture: Mixture<'a>,
    /// The last split that a search met, from which Newton's method reaches the next.
    last: Cell<Option<Split>>,
}

#[expect(clippy::large_enum_variant, reason = "evaluation does not allocate")]
enum Flashed<'a> {
    Whole(Sample),
    Split(System<'a>),
}

impl<'a> TwoPhase<'a> {
    pub fn new(fluid: &'a OneFluid<'a>, bounds: &'a EnvelopeBounds) -> Self {
        Self { fluid, bounds, mixture: Mixture::new(fluid.eos), last: Cell::new(None) }
    }

    fn may_split(&self, point: &Point<f64>) -> bool {
        self.bounds.contains(point.temperature, point.pressure)
    }

    /// What forms in a single phase, if anything.
    pub fn instability(&self, point: &Point<f64>) -> Option<Edge> {
        self.may_split(point).then(|| self.mixture.instability(point)).flatten()
    }

    /// The stable state, given the outcome for these inputs if the mixture could not unmix.
    pub fn state(&self, inputs: Inputs, one_fluid: Result<Sample, Miss>) -> Result<Sample, Miss> {
        match one_fluid {
            Ok(sample) => {
                self.boiling_twin(inputs, &sample).map_or_else(|| self.state_near(inputs, &sample), Ok)
            }
            Err(miss) if self.may_hide_split(inputs, &miss) => {
                let start = miss
                    .nearest
                    .map_or(self.fluid.limits.lowest_temperature, |nearest| nearest.point.temperature);
                self.search(inputs, start)
                    .map_err(|again| if again.edge == Edge::Unconverged { miss } else { again })
            }
            miss => miss,
        }
    }

    /// A boiling mixture can have the temperature and the enthalpy of a compressed liquid.
    fn boiling_twin(&self, inputs: Inputs, compressed: &Sample) -> Option<Sample> {
        let [Input(Variable::Temperature, t), enthalpy @ Input(Variable::Enthalpy, _)] = inputs else {
            return None;
        };
        let start = self.fluid.eos.model.critical.pressure;
        let may_boil = compressed.phases.is_none()
            && compressed.point.dh_dln_rho > 0.0
            && t < self.bounds.warmest_below(2.0 * start);
        let phases =
            may_boil.then(|| self.search_in_pressure(t, enthalpy, 0.5 * start).ok()?.phases).flatten()?;
        self.finish(self.split_like(&phases), inputs).ok()
    }

    /// The heat of condensation can keep two phases within the limits that one is beyond. And inside
    /// the true dome the equation of one fluid may have no physical state at all.
    pub fn may_hide_split(&self, inputs: Inputs, miss: &Miss) -> bool {
        // No substance gives off more by condensing, or takes up more entropy by mixing, per kg.
        const LATENT: [f64; 2] = [4e6, 3e4];
        let [enthalpy, entropy] =
            self.fluid.eos.ideal_enthalpy_and_entropy(self.fluid.limits.lowest_temperature);
        let scale = self.fluid.isotherm(1.0).scale;
        let is_hopeless = |Input(variable, value): Input| match variable {
            Variable::Energy | Variable::Enthalpy => value < enthalpy - LATENT[0],
            Variable::Entropy => {
                value < entropy - LATENT[1]
                    || value > entropy + LATENT[1] + 30.0 * self.fluid.eos.gas_constant()
            }
            Variable::Density => value > 10.0 * scale,
            Variable::Temperature => value >= self.bounds.warmest,
            Variable::Pressure => false,
        };
        let is_broken = matches!(miss.edge, Edge::Unphysical | Edge::Unconverged);
        let is_at_limit = matches!(miss.edge, Edge::Cold | Edge::Solid | Edge::LowPressure | Edge::Inversion);
        let is_direct = matches!(
            inputs,
            [Input(Variable::Temperature, _), Input(Variable::Pressure | Variable::Density, _)]
        );
        !inputs.into_iter().any(is_hopeless)
            && (is_broken
                || is_at_limit
                    && !is_direct
                    && miss.nearest.is_none_or(|nearest| self.may_split(&nearest.point)))
    }

    /// Under `phase=stable`, what to say of a `miss` that may hide a split. One flash at the edge
    /// tells whether the inputs lie inside the dome or beyond the edge.
    pub fn explain(&self, inputs: Inputs, miss: Miss) -> Miss {
        let [held, sought] = roles(inputs);
        let is_broken = matches!(miss.edge, Edge::Unphysical | Edge::Unconverged);
        let is_inside = match (held, miss.nearest) {
            (Input(Variable::Temperature, _), _) if !is_broken => false,
            (Input(Variable::Temperature, t), _) => {
                self.on_isotherm(t, sought).is_ok_and(|sample| sample.phases.is_some())
            }
            (_, Some(nearest)) => self.on_isotherm(nearest.point.temperature, held).is_ok_and(|sample| {
                sample.phases.is_some() && (is_broken || sample.point.get(sought.0) < sought.1)
            }),
            (_, None) => false,
        };
        if is_inside { Miss { edge: Edge::Dome, ..miss } } else { miss }
    }

    /// The stable state with the temperature and the density of `sample`, if there is one.
    pub fn stable_at(&self, sample: &Sample) -> Option<Sample> {
        let inputs = [Variable::Temperature, Variable::Density]
            .map(|variable| Input(variable, sample.point.get(variable)));
        self.state_near(inputs, sample).ok()
    }

    /// Newton's method from near the one-fluid state, and the bracketed search if that fails.
    fn state_near(&self, inputs: Inputs, one_fluid: &Sample) -> Result<Sample, Miss> {
        if let Some(sample) = one_fluid.phases.and_then(|phases| self.leap(self.split_like(&phases), inputs))
        {
            return Ok(sample);
        }
        let is_flash = matches!(inputs, [Input(Variable::Temperature, _), Input(Variable::Pressure, _)]);
        match self.flash(one_fluid) {
            Ok(Flashed::Whole(sample)) if sample.phases.is_none() => return Ok(sample),
            Ok(Flashed::Split(system)) if is_flash => return self.admit(&system),
            Ok(Flashed::Split(system)) => {
                if let Some(sample) = self.leap(system.split, inputs) {
                    return Ok(sample);
                }
            }
            Err(miss) if is_flash => return Err(miss),
            _ => {}
        }
        self.search(inputs, one_fluid.point.temperature)
    }

    /// The ordinary search, over states that split where they should. It may stop short where frost gives way
    /// to a liquid, and then the inputs lie among the first drops.
    fn search(&self, inputs: Inputs, start: f64) -> Result<Sample, Miss> {
        self.bracketed(inputs, start).or_else(|miss| {
            let is_short = matches!(miss.edge, Edge::ThreePhase | Edge::Unphysical | Edge::Unconverged);
            let first_drops = |nearest: Sample| {
                let gas = self.mixture.feed_at(&nearest.phases.map_or(nearest.point, |phases| phases.gas));
                let system = self.mixture.without_frost(&gas, nearest.point.pressure, specified(inputs))?;
                self.admit(&system).ok()
            };
            miss.nearest.filter(|_| is_short).and_then(first_drops).ok_or(miss)
        })
    }

    fn bracketed(&self, inputs: Inputs, start: f64) -> Result<Sample, Miss> {
        let [held, sought] = roles(inputs);
        let found = match held {
            Input(Variable::Temperature, t) => self.on_isotherm(t, sought)?,
            _ => search::find(
                self,
                inputs,
                Interval {
                    edge_width: EDGE_WIDTH,
                    ..choice::whole_interval(self.fluid, [held, sought], start)
                },
            )?,
        };
        // Where a third phase appears, the inputs jump, and the search ends beside the jump.
        let jump = Miss::at(
            if self.mixture.condensates().next().is_some() { Edge::ThreePhase } else { Edge::Unconverged },
            found,
        );
        if let Some(phases) = found.phases {
            return self
                .finish(self.split_like(&phases), inputs)
                .map_err(|miss| if miss.edge == Edge::Unconverged { jump } else { miss });
        }
        if Step::to_inputs(&found.point, inputs).size() <= ACCEPTED_STEP {
            return Ok(found);
        }
        let single = || {
            let point = newton::converge(&self.fluid.eos, inputs, found.point)?;
            let sample = self.fluid.at_density(point.temperature, point.density, Region::Equilibrium).ok()?;
            let Ok(Flashed::Whole(sample)) = self.flash(&sample) else { return None };
            sample.phases.is_none().then_some(sample)
        };
        // A bubble too small for the stability test still has a volume that counts.
        single().or_else(|| self.finish(self.last.get()?, inputs).ok()).ok_or(jump)
    }

    fn converge(&self, start: Split, inputs: Inputs) -> Option<System<'_>> {
        let specifications = specified(inputs);
        self.mixture
            .converge(start, specifications, CONVERGED)
            .filter(System::has_both_phases)
            .map(System::oriented)
            .filter(|system| !self.mixture.is_liquid_with_frost(system))
            .and_then(|system| self.mixture.two_of_three(system, specifications))
    }

    /// The split with these inputs that Newton's method reaches from `start`. If a third phase would form
    /// in it, the flash at its T and p may know a better pair of phases, from which it starts again.
    fn settle(&self, start: Split, inputs: Inputs) -> Result<(System<'_>, Sample), Miss> {
        // Two splits are the same if their liquids' shares are this close.
        const SAME: f64 = 1e-3;
        let system = self.converge(start, inputs).ok_or(Edge::Unconverged)?;
        let sample = self.admit(&system)?;
        let better = || {
            let unsplit = self.unsplit_at_pressure(sample.point.temperature, sample.point.pressure).ok()?;
            let Ok(Flashed::Split(best)) = self.flash_regardless(&unsplit) else { return None };
            let is_other = (best.split.shares()[LIQUID] - system.split.shares()[LIQUID]).abs() > SAME;
            let system = is_other.then(|| self.converge(best.split, inputs)).flatten()?;
            let sample = self.admit(&system).ok().filter(|sample| !self.is_past_frost(&system, sample))?;
            Some((system, sample))
        };
        Ok(sample.metastable.then(better).flatten().unwrap_or((system, sample)))
    }

    fn finish(&self, start: Split, inputs: Inputs) -> Result<Sample, Miss> {
        Ok(self.settle(start, inputs)?.1)
    }

    /// [`Self::finish`] from afar.
    fn leap(&self, start: Split, inputs: Inputs) -> Option<Sample> {
        let (system, sample) = self.settle(start, inputs).ok()?;
        (!self.is_past_frost(&system, &sample)).then_some(sample)
    }

    /// Whether this is a gas with frost, past the dew point of the rest.
    fn is_past_frost(&self, system: &System, sample: &Sample) -> bool {
        sample.metastable && self.mixture.has_frost(system)
    }

    /// The two phases as one fluid, if they are the stable ones.
    fn admit(&self, system: &System) -> Result<Sample, Miss> {
        let sample = self.as_one_fluid(system)?;
        Ok(Sample { metastable: self.mixture.check_phases(system)? || sample.metastable, ..sample })
    }

    /// With the derivatives that it has while the phases stay in equilibrium.
    fn as_one_fluid(&self, system: &System) -> Result<Sample, Miss> {
        // In a nearly pure mixture ρ(∂p/∂ρ)/p is zero but for rounding, and is kept above this.
        const LEAST_STIFFNESS: f64 = 1e-14;
        let phases = Coexistence::of(&self.mixture, system).phases();
        if !(phases.gas.is_physical() && phases.liquid.is_physical()) {
            return Err(Miss::from(Edge::Unphysical).by(-phases.liquid.cv));
        }
        let mut point = phases.as_one_fluid(0.0);
        self.fluid.check_limits(point.temperature, point.pressure)?;
        let metastable = self.mixture.is_supersaturated(&system.phases[GAS], point.pressure)?;

        let [t, density] = [Variable::Temperature, Variable::Density]
            .map(|variable| Specification::Input(variable, point.get(variable)));
        let (warming, compression) =
            system.tangent([density, t]).zip(system.tangent([t, density])).ok_or(Edge::Unconverged)?;
        point.cv = system.slope(Variable::Energy, &warming) / point.temperature;
        point.dp_dt = system.slope(Variable::Pressure, &warming) / point.temperature;
        point.dp_drho = system.slope(Variable::Pressure, &compression).max(LEAST_STIFFNESS * point.pressure)
            / point.density;
        point.dh_dln_rho = point.dp_drho - point.temperature * point.dp_dt / point.density;
        if !point.is_physical() {
            return Err(Edge::Unphysical.into());
        }
        self.last.set(Some(system.split));
        Ok(Sample { point, phases: Some(phases), side: None, metastable })
    }

    /// The flash at the temperature and pressure of a one-fluid state.
    fn flash(&self, one_fluid: &Sample) -> Result<Flashed<'_>, Miss> {
        if one_fluid.phases.is_none() && !self.may_split(&one_fluid.point) {
            return Ok(Flashed::Whole(*one_fluid));
        }
        self.flash_regardless(one_fluid)
    }

    /// Without the shortcut of the bounds.
    fn flash_regardless(&self, one_fluid: &Sample) -> Result<Flashed<'_>, Miss> {
        let feed = self.mixture.feed_at(&one_fluid.phases.map_or(one_fluid.point, |phases| phases.gas));
        let p = one_fluid.point.pressure;
        let metastable = self.mixture.is_supersaturated(&feed, p)?;
        Ok(match self.mixture.flash(&feed, p)? {
            Some(system) if self.mixture.is_liquid_with_frost(&system) => {
                Flashed::Whole(Sample { metastable: true, ..*one_fluid })
            }
            Some(system) => Flashed::Split(system),
            None => Flashed::Whole(Sample { metastable, ..*one_fluid }),
        })
    }

    /// The mixture as one phase. Inside the true dome any root serves to start the flash.
    fn unsplit_at_pressure(&self, t: f64, p: f64) -> Result<Sample, Miss> {
        self.fluid.check_limits(t, p)?;
        let found = self.fluid.at_pressure(t, p, Region::Equilibrium);
        if found.is_ok_and(|sample| sample.phases.is_none()) || !self.bounds.contains(t, p) {
            return found;
        }
        let isotherm = self.fluid.isotherm(t);
        let on = |side| {
            Some(Sample::single(isotherm.point(isotherm.root_on(side, p)?).with_pressure(p), Some(side)))
        };
        on(Side::Gas).or_else(|| on(Side::Liquid)).map_or(found, Ok)
    }

    /// The state at (T, p). A third phase is not looked for.
    fn at_pressure(&self, t: f64, p: f64) -> Result<Sample, Miss> {
        match self.flash(&self.unsplit_at_pressure(t, p)?)? {
            Flashed::Whole(sample) if sample.phases.is_some() || !sample.point.is_physical() => {
                Err(Edge::Unphysical.into())
            }
            Flashed::Whole(sample) => Ok(sample),
            Flashed::Split(system) => self.as_one_fluid(&system),
        }
    }

    /// The phases at (T, p): two, or else the one state.
    pub fn split(&self, t: f64, p: f64) -> Result<Result<Coexistence, Sample>, Miss> {
        let system = match self.flash_regardless(&self.unsplit_at_pressure(t, p)?)? {
            Flashed::Whole(sample) => return Ok(Err(sample)),
            Flashed::Split(system) => system,
        };
        let has_third = self.mixture.check_phases(&system)?;
        let found = Coexistence::of(&self.mixture, &system);
        let points = found.points.map(|point| Point { temperature: t, pressure: p, ..point });
        Ok(Ok(Coexistence {
            points,
            metastable: self.mixture.is_supersaturated(&system.phases[GAS], p)? || has_third,
            ..found
        }))
    }

    /// The state with a vapour fraction between 0 and 1.
    pub fn with_vapour_fraction(&self, given: Input, vapour_fraction: f64) -> Result<Sample, Miss> {
        self.admit(&self.mixture.with_vapour_fraction(given, vapour_fraction, &self.fluid.limits)?)
    }

    /// At a given temperature the density rises with pressure and the entropy falls, through any
    /// number of phases; so does the enthalpy while a gas condenses.
    fn search_in_pressure(&self, t: f64, Input(variable, target): Input, start: f64) -> Result<Sample, Miss> {
        // Where a third phase condenses the inputs jump, for no flash finds it. A split is at such a jump if
        // it is this close to a state beyond the root, and a hundred times further from the root itself.
        const JUMP_WIDTH: f64 = 1e-3;
        let (highest, beyond) = self.fluid.limits.top_pressure(t);
        let mut beyond_root = f64::INFINITY;
        let probe = |p: f64| {
            let found @ Sample { point, phases, .. } = match self.at_pressure(t, p) {
                Ok(found) => found,
                Err(miss) if miss.edge == Edge::Frost => return Probe::TooHigh(Edge::Frost.into()),
                Err(miss) => return Probe::TooHigh(miss),
            };
            let by_ln_p = point.gradient(variable)[1] * p / (point.density * point.dp_drho);
            let (residual, slope) = match variable {
                Variable::Density => ((point.density / target).ln(), by_ln_p / point.density),
                _ if by_ln_p > 0.0 && (found.side == Some(Side::Liquid) || phases.is_some()) => {
                    return Probe::TooHigh(Miss::from(Edge::Inversion).by(by_ln_p));
                }
                _ => (target - point.get(variable), -by_ln_p),
            };
            if residual > 0.0 {
                beyond_root = p;
            }
            let is_at_jump = phases.is_some()
                && p > beyond_root * (1.0 - JUMP_WIDTH)
                && -residual > 100.0 * JUMP_WIDTH * slope;
            Probe::logarithmic(p, if is_at_jump { 0.0 } else { residual }, slope, found)
        };
        let found = find_root_or_edge(
            LOWEST_PRESSURE,
            highest,
            start,
            (|miss: &Miss| miss.excess, EDGE_WIDTH),
            probe,
        );
        found.map_err(|no_root| Miss::of_search(no_root, [Edge::LowPressure, beyond]))
    }

    /// A start for Newton's method. The phases of one fluid both have the overall composition.
    fn split_like(&self, phases: &Phases) -> Split {
        let mixture = &self.mixture;
        let states = [(GAS, &phases.gas), (LIQUID, &phases.liquid)].map(|(k, point)| {
            let fractions = phases
                .mole_fractions
                .map_or(mixture.feed, |listed| mixture.each(|i| listed[k][usize::from(mixture.places[i])]));
            mixture.phase_state(point.temperature, point.density / mixture.molar_mass(&fractions), &fractions)
        });
        let liquid_moles = (1.0 - phases.vapour_fraction) / mixture.molar_mass(&states[LIQUID].fractions);
        let share = liquid_moles / mixture.eos.moles_per_kg;
        Some(mixture.split_of(&states, share))
            .filter(|split| mixture.kept_in_gas(split).is_some())
            .unwrap_or_else(|| mixture.split_between(&states, share))
    }
}

fn specified(inputs: Inputs) -> [Specification; 2] {
    inputs.map(|Input(variable, value)| Specification::Input(variable, value))
}

impl Surface for TwoPhase<'_> {
    fn on_isotherm(&self, t: f64, input: Input) -> Result<Sample, Miss> {
        // Newton's method reaches a split from one within this in ln T.
        const NEAR: f64 = 0.02;
        let inputs = [Input(Variable::Temperature, t), input];
        let last = self.last.take().filter(|last| (last.temperature() / t).ln().abs() < NEAR);
        // Only a flash tells whether frost is all that forms.
        let reach = |start: Split| {
            let system = self.converge(start, inputs).filter(|system| !self.mixture.has_frost(system))?;
            self.as_one_fluid(&system).ok()
        };
        if let Some(sample) = last.and_then(reach) {
            return Ok(sample);
        }
        if input.0 == Variable::Pressure {
            return self.at_pressure(t, input.1);
        }
        let one_fluid = choice::in_region(self.fluid, inputs, Region::Equilibrium, t);
        let nearby = match one_fluid {
            Ok(sample) => sample,
            Err(miss) if !self.may_hide_split(inputs, &miss) => return Err(miss),
            Err(miss) => {
                let fallback = self.fluid.eos.model.critical.pressure;
                return self.search_in_pressure(
                    t,
                    input,
                    miss.nearest.map_or(fallback, |nearest| nearest.point.pressure),
                );
            }
        };
        if let Some(sample) = nearby.phases.and_then(|phases| reach(self.split_like(&phases))) {
            return Ok(sample);
        }
        match self.flash(&nearby) {
            Ok(Flashed::Whole(sample)) if sample.phases.is_none() => return Ok(sample),
            Ok(Flashed::Split(system)) => {
                if let Some(system) = self.converge(system.split, inputs) {
                    match self.as_one_fluid(&system) {
                        Ok(sample) => return Ok(sample),
                        // Frost that is too cold for the equation is so at every pressure.
                        Err(miss) if input.0 == Variable::Density && miss.edge == Edge::Unphysical && self.mixture.has_frost(&system) => {
                            return Err(Miss { nearest: Some(nearby), ..miss });
                        }
                        Err(_) => {}
                    }
                }
            }
            Ok(Flashed::Whole(_)) | Err(Miss { edge: Edge::Unconverged | Edge::Unphysical, .. }) => {}
            Err(miss) => return Err(miss),
        }
        self.search_in_pressure(t, input, nearby.point.pressure)
    }
}
