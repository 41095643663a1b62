//! A mixture with its true dome: the flash at a temperature and a pressure, and Newton's method from there to
//! any two inputs.

use super::bounds::EnvelopeBounds;
use super::coexistence::Coexistence;
use super::components::{GAS, LIQUID, Mixture};
use super::split::Split;
use super::system::{CONVERGED, Specification, System};
use crate::models::{Edge, Point};
use crate::quantity::Variable;
use crate::solve::branch::Side;
use crate::solve::inputs::{Input, Inputs};
use crate::solve::one_fluid::{OneFluid, Region};
use crate::solve::sample::{Miss, Phases, Sample};
use std::cell::Cell;

pub struct TwoPhase<'a> {
    pub(super) fluid: &'a OneFluid<'a>,
    pub(super) bounds: &'a EnvelopeBounds,
    pub(super) mixture: Mixture<'a>,
    /// The last split that a search met, from which Newton's method reaches the next.
    pub(super) last: Cell<Option<Split>>,
}

#[expect(clippy::large_enum_variant, reason = "evaluation does not allocate")]
pub(super) enum Flashed<'a> {
    Whole(Sample),
    Split(System<'a>),
}

impl<'a> TwoPhase<'a> {
    pub fn new(fluid: &'a OneFluid<'a>, bounds: &'a EnvelopeBounds) -> Self {
        Self { fluid, bounds, mixture: Mixture::new(fluid.eos), last: Cell::new(None) }
    }

    pub(super) fn may_split(&self, point: &Point<f64>) -> bool {
        self.bounds.contains(point.temperature, point.pressure)
    }

    /// What forms in a single phase, if anything.
    pub fn instability(&self, point: &Point<f64>) -> Option<Edge> {
        self.may_split(point).then(|| self.mixture.instability(point)).flatten()
    }

    pub(super) fn converge(&self, start: Split, inputs: Inputs) -> Option<System<'_>> {
        let specifications = Specification::both(inputs);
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

    pub(super) fn finish(&self, start: Split, inputs: Inputs) -> Result<Sample, Miss> {
        Ok(self.settle(start, inputs)?.1)
    }

    /// [`Self::finish`] from afar.
    pub(super) fn leap(&self, start: Split, inputs: Inputs) -> Option<Sample> {
        let (system, sample) = self.settle(start, inputs).ok()?;
        (!self.is_past_frost(&system, &sample)).then_some(sample)
    }

    /// Whether this is a gas with frost, past the dew point of the rest.
    fn is_past_frost(&self, system: &System, sample: &Sample) -> bool {
        sample.metastable && self.mixture.has_frost(system)
    }

    /// The two phases as one fluid, if they are the stable ones.
    pub(super) fn admit(&self, system: &System) -> Result<Sample, Miss> {
        let sample = self.as_one_fluid(system)?;
        Ok(Sample { metastable: self.mixture.check_phases(system)? || sample.metastable, ..sample })
    }

    /// With the derivatives that it has while the phases stay in equilibrium.
    pub(super) fn as_one_fluid(&self, system: &System) -> Result<Sample, Miss> {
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
    pub(super) fn flash(&self, one_fluid: &Sample) -> Result<Flashed<'_>, Miss> {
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
    pub(super) fn at_pressure(&self, t: f64, p: f64) -> Result<Sample, Miss> {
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

    /// A start for Newton's method. The phases of one fluid both have the overall composition.
    pub(super) fn split_like(&self, phases: &Phases) -> Split {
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
