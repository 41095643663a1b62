//! The `phase` option for a mixture: from the one-fluid state to the true one.
//!
//! The stable state with given inputs is unique. So if the one-fluid state is stable it is the
//! answer, and otherwise the answer has two phases.

use super::coexistence::Coexistence;
use super::flash::CONVERGED;
use super::stability::{Rival, TOLERANCE};
use super::system::{Goal, Split, System};
use super::{GAS, LIQUID, Mixture, blend::Blend};
use crate::math::roots::{Probe, find_root};
use crate::models::{Edge, LOWEST_PRESSURE, Point};
use crate::quantity::{Pair, Property};
use crate::solve::isotherm::{Branch, Sample, Side};
use crate::solve::search::Miss;
use crate::solve::two_phase::Phases;
use crate::solve::{PhaseChoice, Search};

impl Search<'_> {
    /// What becomes of `one_fluid`, the outcome for these inputs if the mixture could not unmix.
    pub(in crate::solve) fn unmixed(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        one_fluid: Result<Sample, Miss>,
    ) -> Result<Sample, Miss> {
        if self.outline.is_none() {
            return one_fluid;
        }
        match (one_fluid, self.solver.phase) {
            (Ok(sample), PhaseChoice::Equilibrium) => self.equilibrium(pair, x, y, &sample),
            (Ok(sample), PhaseChoice::Stable) => match self.supersaturation(&sample.point) {
                Some(edge) => Err(Miss { edge, nearest: Some(sample) }),
                None => Ok(sample),
            },
            (Ok(sample), _) => Ok(Sample {
                metastable: sample.metastable || self.supersaturation(&sample.point).is_some(),
                ..sample
            }),
            (Err(miss), PhaseChoice::Stable | PhaseChoice::Equilibrium)
                if self.may_hide_split(pair, x, y, &miss) =>
            {
                let start = miss.nearest.map(|nearest| nearest.point.temperature);
                match (Search { start, ..*self }).search_for_split(pair, x, y) {
                    Ok(sample) if sample.phases.is_none() && !sample.metastable => Ok(sample),
                    Ok(_) | Err(Miss { edge: Edge::ThreePhase, .. })
                        if self.solver.phase == PhaseChoice::Stable =>
                    {
                        Err(Miss { edge: Edge::Dome, ..miss })
                    }
                    Err(_) if self.solver.phase == PhaseChoice::Stable => Err(miss),
                    Err(Miss { edge: Edge::Unconverged, .. }) => Err(miss),
                    found => found,
                }
            }
            (miss, _) => miss,
        }
    }

    /// The heat of condensation can keep two phases within the limits that one is beyond. And inside
    /// the true dome the equation of one fluid may have no physical state at all.
    fn may_hide_split(&self, pair: Pair, x: f64, y: f64, miss: &Miss) -> bool {
        let [enthalpy, entropy] = self.gas.ideal_enthalpy_and_entropy(self.solver.limits.lowest_temperature);
        let is_hopeless = |(property, value): (Property, f64)| match property {
            Property::InternalEnergy | Property::Enthalpy => value < enthalpy - 4e6,
            Property::Entropy => (value - entropy).abs() > 3e4,
            Property::Pressure => value < LOWEST_PRESSURE,
            _ => !(1e-19..1e4).contains(&value),
        };
        // No substance gives off that much by condensing.
        if pair.inputs().into_iter().zip([x, y]).any(is_hopeless) {
            return false;
        }
        let is_broken = matches!(miss.edge, Edge::Unphysical | Edge::Unconverged);
        if pair.inputs()[0] == Property::Temperature {
            return is_broken && self.outline.is_some_and(|outline| x < outline.warmest);
        }
        is_broken
            || matches!(miss.edge, Edge::Cold | Edge::Solid | Edge::LowPressure)
                && miss.nearest.is_none_or(|nearest| self.is_in_outline(&nearest.point))
    }

    pub(super) fn is_in_outline(&self, point: &Point<f64>) -> bool {
        self.outline.is_some_and(|outline| outline.contains(point.temperature, point.pressure))
    }

    /// What forms in a single phase, if anything.
    fn supersaturation(&self, point: &Point<f64>) -> Option<Edge> {
        let mixture = self.is_in_outline(point).then(|| Mixture::new(self.gas))?;
        let feed = mixture.feed_at(point);
        if mixture.frosts(&feed, point.pressure).any(|frost| frost.0 < -TOLERANCE) {
            return Some(Edge::Supersaturated);
        }
        mixture.rivals(&feed, point.pressure).find(Rival::forms).map(|_| Edge::Dome)
    }

    /// Newton's method from near the one-fluid state, and the bracketed search if that fails.
    fn equilibrium(&self, pair: Pair, x: f64, y: f64, one_fluid: &Sample) -> Result<Sample, Miss> {
        let mixture = Mixture::new(self.gas);
        let finish = |start: Split| self.finish(&mixture, start, pair, x, y);
        if let Some(Ok(sample)) = one_fluid.phases.map(|phases| finish(mixture.split_like(&phases))) {
            return Ok(sample);
        }
        let nearby = self.flash(&mixture, one_fluid);
        match nearby {
            Ok(Flashed::Whole(sample)) if sample.phases.is_none() => return Ok(sample),
            Ok(Flashed::Split(system)) if pair == Pair::TP => return Ok(self.admit(&mixture, system)?),
            Ok(Flashed::Split(system)) => {
                if let Ok(sample) = finish(system.split) {
                    return Ok(sample);
                }
            }
            Err(edge) if pair == Pair::TP => return Err(edge.into()),
            _ => {}
        }
        self.search_for_split(pair, x, y)
    }

    /// The ordinary search, over states that split where they should.
    fn search_for_split(&self, pair: Pair, x: f64, y: f64) -> Result<Sample, Miss> {
        let found = Search { dome: None, splits: true, ..*self }.find(pair, x, y, Branch::Equilibrium);
        let mixture = Mixture::new(self.gas);
        // Where a third phase appears, the inputs jump, and the search ends beside the jump.
        let jump = if mixture.solids().count() == 2 { Edge::ThreePhase } else { Edge::Unconverged };
        let edge = match found {
            Ok(Sample { phases: Some(phases), .. }) => {
                match self.finish(&mixture, mixture.split_like(&phases), pair, x, y) {
                    Err(Edge::Unconverged) => jump,
                    finished => return Ok(finished?),
                }
            }
            Ok(sample) if self.supersaturation(&sample.point).is_none() => return Ok(sample),
            Ok(_) | Err(Miss { edge: Edge::Unconverged, .. }) => jump,
            Err(miss) => return Err(miss),
        };
        Err(Miss { edge, nearest: found.ok() })
    }

    fn finish(&self, mixture: &Mixture, start: Split, pair: Pair, x: f64, y: f64) -> Result<Sample, Edge> {
        let [first, second] = pair.inputs();
        let system = mixture.converge(start, [Goal::Input(first, x), Goal::Input(second, y)], CONVERGED);
        self.admit(mixture, system.filter(System::has_both_phases).ok_or(Edge::Unconverged)?.oriented())
    }

    /// The two phases as one fluid, if they are the stable ones.
    fn admit(&self, mixture: &Mixture, system: System) -> Result<Sample, Edge> {
        mixture.check_phases(&system)?;
        self.as_one_fluid(mixture, &system)
    }

    /// With the derivatives that it has while the phases stay in equilibrium.
    fn as_one_fluid(&self, mixture: &Mixture, system: &System) -> Result<Sample, Edge> {
        let coexistence = Coexistence::of(mixture, system);
        let phases = coexistence.phases();
        let mut point = phases.as_one_fluid(0.0);
        self.solver.limits.check(point.temperature, point.pressure)?;
        let metastable = mixture.is_supercooled(&system.phases[GAS], point.pressure)?;

        let [t, density] =
            [Property::Temperature, Property::Density].map(|input| Goal::Input(input, point.input(input)));
        let (warming, compression) =
            system.tangent([density, t]).zip(system.tangent([t, density])).ok_or(Edge::Unconverged)?;
        point.cv = system.slope(Property::InternalEnergy, &warming) / point.temperature;
        point.dp_dt = system.slope(Property::Pressure, &warming) / point.temperature;
        // In a nearly pure mixture it is zero but for rounding.
        point.dp_drho =
            system.slope(Property::Pressure, &compression).max(1e-14 * point.pressure) / point.density;
        point.dh_dln_rho = point.dp_drho - point.temperature * point.dp_dt / point.density;
        if point.is_physical() {
            Ok(Sample { point, phases: Some(phases), metastable })
        } else {
            Err(Edge::Unphysical)
        }
    }

    /// The flash at the temperature and pressure of a one-fluid state.
    fn flash<'m>(&self, mixture: &'m Mixture, one_fluid: &Sample) -> Result<Flashed<'m>, Edge> {
        if one_fluid.phases.is_none() && !self.is_in_outline(&one_fluid.point) {
            return Ok(Flashed::Whole(*one_fluid));
        }
        let feed = mixture.feed_at(&one_fluid.phases.map_or(one_fluid.point, |phases| phases.gas));
        let p = one_fluid.point.pressure;
        Ok(match mixture.flash_unless_frozen(&feed, p)? {
            Some(system) => Flashed::Split(system),
            None => Flashed::Whole(Sample { metastable: mixture.is_supercooled(&feed, p)?, ..*one_fluid }),
        })
    }

    /// The state at (T, p), split if it should be. A third phase is not looked for.
    pub(in crate::solve) fn split_at_pressure(&self, t: f64, p: f64) -> Result<Sample, Edge> {
        let mixture = Mixture::new(self.gas);
        match self.flash(&mixture, &self.unsplit_at_pressure(&mixture, t, p)?)? {
            Flashed::Whole(sample) => Ok(sample),
            Flashed::Split(system) => self.as_one_fluid(&mixture, &system),
        }
    }

    /// The mixture as one phase. Inside the true dome any root serves to start the flash.
    pub(super) fn unsplit_at_pressure(&self, mixture: &Mixture, t: f64, p: f64) -> Result<Sample, Edge> {
        self.solver.limits.check(t, p)?;
        let found = self.solver.search(self.gas).at_pressure(t, p, Branch::Equilibrium);
        if found.is_ok_and(|sample| sample.phases.is_none())
            || !self.outline.is_some_and(|outline| outline.contains(t, p))
        {
            return found;
        }
        let root =
            [Side::Gas, Side::Liquid].into_iter().find_map(|side| mixture.density(t, p, &mixture.feed, side));
        root.map_or(found, |root| {
            Ok(Sample::single(self.gas.point(t, root / self.gas.moles_per_kg).with_pressure(p)))
        })
    }

    /// Likewise at (T, ρ).
    pub(in crate::solve) fn split_at_density(&self, t: f64, density: f64) -> Result<Sample, Edge> {
        let mixture = Mixture::new(self.gas);
        let one_fluid = self.solver.search(self.gas).at_density(t, density, Branch::Equilibrium);
        let goals = [Goal::Input(Property::Temperature, t), Goal::Input(Property::Density, density)];
        let nearby = match one_fluid.and_then(|one_fluid| self.flash(&mixture, &one_fluid)) {
            Ok(Flashed::Whole(sample)) if sample.phases.is_none() => return Ok(sample),
            Ok(Flashed::Split(system)) => {
                mixture.converge(system.split, goals, CONVERGED).filter(System::has_both_phases)
            }
            Ok(_) | Err(Edge::Unconverged | Edge::Unphysical) => None,
            Err(edge) => return Err(edge),
        };
        if let Some(Ok(sample)) = nearby.map(|system| self.admit(&mixture, system.oriented())) {
            return Ok(sample);
        }
        // The density rises with pressure, through any number of phases.
        let start =
            one_fluid.map_or(0.3 * density * self.gas.gas_constant() * t, |sample| sample.point.pressure);
        let (highest, beyond) = match self.solver.limits.freezing_pressure(t) {
            freezing if freezing < self.solver.limits.highest_pressure => {
                (freezing.max(LOWEST_PRESSURE), Edge::Solid)
            }
            _ => (self.solver.limits.highest_pressure, Edge::HighPressure),
        };
        let found = find_root(LOWEST_PRESSURE, highest, start, |p| match self.split_at_pressure(t, p) {
            Ok(found @ Sample { point, .. }) => {
                Probe::Value { residual: point.density - density, slope: point.dp_drho.recip(), found }
            }
            Err(edge) => Probe::TooHigh(edge),
        });
        found.map_err(|no_root| Miss::of(no_root, [Edge::LowPressure, beyond]).edge)
    }
}

#[expect(clippy::large_enum_variant, reason = "evaluation does not allocate")]
enum Flashed<'a> {
    Whole(Sample),
    Split(System<'a>),
}

impl<'a> Mixture<'a> {
    /// The flash, unless a solid forms so cold that no liquid could stand in for it.
    pub(super) fn flash_unless_frozen(&'a self, feed: &Blend, p: f64) -> Result<Option<System<'a>>, Edge> {
        self.is_supercooled(feed, p)?;
        self.flash(feed, p)
    }

    /// Whether a solid is more stable than `phase`; a failure if it is too cold for a supercooled
    /// liquid to take the solid's place.
    pub(super) fn is_supercooled(&self, phase: &Blend, p: f64) -> Result<bool, Edge> {
        let mut forming = self.frosts(phase, p).filter(|frost| frost.0 < -TOLERANCE);
        forming.try_fold(false, |_, (_, solid)| {
            if phase.temperature < solid.coldest_liquid { Err(Edge::Frost) } else { Ok(true) }
        })
    }

    /// Whether both phases are real, and no third fluid phase forms.
    pub(super) fn check_phases(&self, system: &System) -> Result<(), Edge> {
        match system.phases.iter().all(|phase| self.is_genuine(phase, system.pressure())) {
            false => Err(Edge::Unconverged),
            true if self.third_phase(system).is_some() => Err(Edge::ThreePhase),
            true => Ok(()),
        }
    }

    /// A start for Newton's method. The phases of one fluid both have the overall composition.
    fn split_like(&self, phases: &Phases) -> Split {
        let blends = [(GAS, &phases.gas), (LIQUID, &phases.liquid)].map(|(k, point)| {
            let fractions = phases
                .mole_fractions
                .map_or(self.feed, |listed| self.each(|i| listed[k][usize::from(self.places[i])]));
            self.blend(point.temperature, point.density / self.molar_mass(&fractions), &fractions)
        });
        let liquid_moles = (1.0 - phases.vapour_fraction) / self.molar_mass(&blends[LIQUID].fractions);
        self.split_between(&blends, liquid_moles / self.gas.moles_per_kg)
    }
}
