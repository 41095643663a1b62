//! What single states and batches share: the fast attempt, and the search behind it.

use super::{FIELDS, Fields, Fluid};
use crate::error::{Cause, Result, Status};
use crate::math::{Fused, Lanes, Mask, Real, unroll};
use crate::models::hot_air::SWITCH_START;
use crate::models::{Eos, MAX_COMPONENTS, Number, Point};
use crate::quantity::{Pair, Phase, Property};
use crate::solve::{Attempt, Continued, Fast, RangeChoice, Solution};
use crate::transport::{Transport, TransportEvaluator};

/// The dear parts of a state, which are computed only when they are asked for.
#[derive(Clone, Copy, Default)]
pub struct Needs {
    pub entropy: bool,
    pub transport: bool,
    /// Of a continued state: its anchors in full.
    pub anchors: bool,
}

impl Needs {
    #[inline(always)]
    pub fn of_state(with_transport: bool) -> Self {
        Self { entropy: true, transport: with_transport, anchors: with_transport }
    }

    pub fn and(self, property: Property) -> Self {
        let entropy =
            matches!(property, Property::Entropy | Property::GibbsEnergy | Property::HelmholtzEnergy);
        let anchors = property.is_transport()
            || matches!(property, Property::IdealGasCp | Property::FugacityCoefficient);
        Self {
            entropy: self.entropy || entropy,
            transport: self.transport || property.is_transport(),
            anchors: self.anchors || anchors,
        }
    }
}

/// The fast path's outcome. Only the accepted lanes are results.
#[derive(Clone, Copy)]
pub struct Evaluation<R: Lanes> {
    pub attempt: Attempt<R>,
    /// Zero unless it was needed.
    pub transport: Transport<R>,
}

pub type Inputs = (Pair, f64, f64);

/// Where the fast path for one point writes.
pub enum Wanted<'a> {
    Fields(&'a mut Fields),
    One(Property, &'a mut f64),
    /// Only the hint.
    Nothing,
}

/// The verdict of the fast path for one point, or a temperature and density for the search to confirm.
pub type Quick = Result<(Phase, Status), Option<[f64; 2]>>;

/// The search's outcome.
pub struct Found {
    pub solution: Solution,
    pub transport: Transport<f64>,
}

impl<R: Real> Transport<R> {
    #[inline(always)]
    pub(super) fn none() -> Self {
        Self { viscosity: R::splat(0.0), conductivity: R::splat(0.0) }
    }

    #[inline(always)]
    pub(super) fn is_physical(&self) -> R::Mask {
        self.viscosity.above(0.0)
            & self.conductivity.above(0.0)
            & (self.viscosity + self.conductivity).below(f64::MAX)
    }

    /// One of the three transport properties.
    #[inline(always)]
    fn property(&self, cp: R, property: Property) -> R {
        match property {
            Property::Viscosity => self.viscosity,
            Property::Conductivity => self.conductivity,
            _ => self.viscosity * cp / self.conductivity,
        }
    }
}

impl Fluid {
    #[inline(always)]
    fn is_strict(&self) -> bool {
        self.solver.domain.range == RangeChoice::Strict
    }

    #[inline(always)]
    pub(super) fn attempt<R: Fast + TransportEvaluator>(
        &self,
        eos: &Eos<R>,
        pair: Pair,
        x: R,
        y: R,
        needs: Needs,
    ) -> Evaluation<R> {
        let mut attempt = self.solver.attempt(eos, pair, x, y, needs.entropy);
        if let Some(chemistry) = &eos.model.chemistry {
            let beyond = chemistry.is_extrapolated(&attempt.point).bits();
            attempt.verdicts.extrapolated |= beyond;
            attempt.verdicts.accepted &= if self.is_strict() { !beyond } else { !0 };
        }
        let mut transport = Transport::none();
        if needs.transport {
            if let Some(correlation) = &self.transport {
                // Copies, so that the originals need no address and may stay in registers.
                transport = R::transport_kernel(&**correlation).at_point(&{ *eos }, &{ attempt.point });
                attempt.verdicts.extrapolated |= correlation.region.excludes(eos, &attempt.point).bits();
            }
            attempt.verdicts.accepted &= transport.is_physical().bits();
        }
        Evaluation { attempt, transport }
    }

    /// The fast path for one point, with FMA where the processor has it.
    #[inline(never)]
    pub(super) fn attempt_one(&self, eos: &Eos<f64>, inputs: Inputs, needs: Needs, out: Wanted) -> Quick {
        if !self.cpu.is_full() {
            return self.attempt_baseline(eos, inputs, needs, out);
        }
        Fused::accelerated(
            #[inline(always)]
            move || self.attempt_scalar(eos, &eos.lift::<Fused>(lifted(eos, &mut None)), inputs, needs, out),
        )
    }

    #[inline(never)]
    fn attempt_baseline(&self, eos: &Eos<f64>, inputs: Inputs, needs: Needs, out: Wanted) -> Quick {
        self.attempt_scalar(eos, eos, inputs, needs, out)
    }

    /// Only within [`Real::accelerated`].
    #[inline(always)]
    pub(super) fn attempt_scalar<R>(
        &self,
        plain: &Eos<f64>,
        eos: &Eos<R>,
        (pair, x, y): Inputs,
        needs: Needs,
        out: Wanted,
    ) -> Quick
    where
        R: Fast<Mask = bool> + TransportEvaluator,
    {
        let fast = self.attempt(eos, pair, R::splat(x), R::splat(y), needs);
        let Attempt { point, converged, verdicts } = &fast.attempt;
        let accepted = verdicts.accepted != 0;
        let [t, p, density] =
            [point.temperature.lanes()[0], point.pressure.lanes()[0], point.density.lanes()[0]];
        match out {
            Wanted::Fields(fields) if accepted => {
                unroll!(for (i, property) in Property::ALL.split_at(FIELDS).0 => {
                    let is_wanted = needs.transport || !property.is_transport();
                    fields[i] = if is_wanted { self.property(eos, &fast, property).lanes()[0] } else { 0.0 };
                });
            }
            Wanted::One(property, value) if accepted && property != Property::FundamentalDerivative => {
                *value = self.property(eos, &fast, property).lanes()[0];
            }
            _ => return Err(converged.then_some([t, density])),
        }
        let status = self.solver.domain.status(verdicts.extrapolated != 0, verdicts.supersaturated != 0);
        Ok((self.solver.domain.phase_of(plain, [t, p, density], None), status))
    }

    /// Any property of the accepted lanes but the fundamental derivative.
    #[inline(always)]
    pub(super) fn property<R: Fast>(&self, eos: &Eos<R>, fast: &Evaluation<R>, property: Property) -> R {
        let point = &fast.attempt.point;
        match property {
            Property::VapourFraction if eos.fractions.is_none() => {
                R::select(self.solver.domain.is_liquid(point), 0.0, 1.0)
            }
            Property::VapourFraction => R::splat(1.0),
            _ if property.is_transport() => fast.transport.property(point.cp(), property),
            _ => thermodynamic(eos, point, property),
        }
    }

    /// The safeguarded path, for a point that the fast one did not accept.
    #[cold]
    pub(super) fn search(
        &self,
        eos: &Eos<f64>,
        (pair, x, y): Inputs,
        hint: Option<[f64; 2]>,
        needs: Needs,
    ) -> Result<Found> {
        let mut solution =
            self.solver.solve(*eos, pair, x, y, hint).map_err(|cause| cause.of_state(pair, x, y))?;
        let transport =
            self.complete(eos, &mut solution, needs).map_err(|cause| cause.of_state(pair, x, y))?;
        Ok(Found { solution, transport })
    }

    /// Adds what the solver does not know of: the limits of a reacting gas, and the transport properties.
    pub(super) fn complete(
        &self,
        eos: &Eos<f64>,
        solution: &mut Solution,
        needs: Needs,
    ) -> Result<Transport<f64>, Cause> {
        if eos.model.chemistry.as_ref().is_some_and(|gas| gas.is_extrapolated(&solution.sample.point)) {
            if self.is_strict() {
                let refusal = "the state is beyond the checked range: it is hot and either denser than 13 kg/m3, or so thin that atoms ionise twice";
                return Err(Cause::new(Status::OutOfRange, refusal));
            }
            solution.status = solution.status.graver(Status::Extrapolated);
        }
        if !needs.transport {
            return Ok(Transport::none());
        }
        let transport = match solution.parts() {
            None => self.transport_at(eos, &solution.sample.point),
            Some(phases) => Transport {
                viscosity: phases.mean_by_phase(eos, |eos, phase| self.transport_at(eos, phase).viscosity),
                conductivity: phases
                    .mean_by_phase(eos, |eos, phase| self.transport_at(eos, phase).conductivity),
            },
        };
        let doubt = |eos: &Eos<f64>, point: &Point<f64>| {
            f64::from(
                self.transport.as_ref().is_some_and(|correlation| correlation.region.excludes(eos, point)),
            )
        };
        let doubtful_share = solution
            .parts()
            .map_or_else(|| doubt(eos, &solution.sample.point), |phases| phases.mean_by_phase(eos, doubt));
        if doubtful_share > 0.0 {
            solution.status = solution.status.graver(Status::Extrapolated);
        }
        self.checked(transport)
    }

    pub(super) fn transport_at(&self, eos: &Eos<f64>, point: &Point<f64>) -> Transport<f64> {
        let correlation = self.transport.as_deref();
        correlation
            .map_or(Transport::none(), |correlation| f64::transport_kernel(correlation).at_point(eos, point))
    }

    pub(super) fn checked(&self, transport: Transport<f64>) -> Result<Transport<f64>, Cause> {
        match self.transport {
            _ if transport.is_physical() => Ok(transport),
            Some(_) => {
                Err(Cause::new(Status::OutOfRange, "the transport correlation has no positive value there"))
            }
            None => Err(Cause::new(
                Status::Unsupported,
                "transport properties of custom need its critical point, or transport=sutherland",
            )),
        }
    }
}

/// Any property of a single phase.
#[inline(always)]
pub fn value(
    eos: &Eos<f64>,
    point: &Point<f64>,
    transport: &Transport<f64>,
    phase: Phase,
    property: Property,
) -> f64 {
    match property {
        Property::VapourFraction => f64::from(phase != Phase::Liquid),
        Property::FundamentalDerivative => eos.fundamental_derivative(point),
        _ if property.is_transport() => transport.property(point.cp(), property),
        _ => thermodynamic(eos, point, property),
    }
}

/// [`Eos::property`], also for a gas that reacts.
#[inline(always)]
fn thermodynamic<R: Number>(eos: &Eos<R>, point: &Point<R>, property: Property) -> R {
    if property.needs_species()
        && let Some(chemistry) = &eos.model.chemistry
        && point.temperature.above(SWITCH_START).any()
    {
        // Copies, so that the originals need no address and may stay in registers.
        return chemistry.property(&{ *eos }, &{ *point }, property);
    }
    eos.property(point, property)
}

/// Any property but the fundamental derivative.
#[inline(always)]
pub fn continued_property<R: Number>(
    eos: &Eos<R>,
    state: &Continued<R>,
    transport: &Transport<R>,
    property: Property,
) -> R {
    let value = match (property, state.property(property)) {
        (_, Some(value)) => value,
        (Property::VapourFraction, _) => R::select(state.is_liquid, 0.0, 1.0),
        (Property::FugacityCoefficient, _) => {
            return state.mean(
                #[inline(always)]
                |anchor| [thermodynamic(eos, anchor, property)],
            )[0];
        }
        _ if property.is_transport() => transport.property(state.cp, property),
        _ => eos.property(&state.point, property),
    };
    if !(property.needs_species() && eos.model.chemistry.is_some()) {
        return value;
    }
    R::select(
        state.point.temperature.above(SWITCH_START),
        thermodynamic(eos, &state.anchor(), property),
        value,
    )
}

/// The mole fractions of `eos` in another number type, for which `buffer` gives room.
#[inline(always)]
pub fn lifted<'a, R: Real>(eos: &Eos<f64>, buffer: &'a mut Option<[R; MAX_COMPONENTS]>) -> Option<&'a [R]> {
    let plain = eos.fractions?;
    let fractions = &mut buffer.insert([R::splat(0.0); MAX_COMPONENTS])[..plain.len()];
    fractions.iter_mut().zip(plain).for_each(|(lifted, &fraction)| *lifted = R::splat(fraction));
    Some(fractions)
}

impl Found {
    #[inline(never)]
    pub fn value(&self, eos: &Eos<f64>, property: Property) -> f64 {
        self.solution.value(eos, &self.transport, property)
    }
}

impl Solution {
    /// The fields of a state; those of transport are zero unless it was needed.
    #[inline(never)]
    pub(super) fn fill(&self, eos: &Eos<f64>, transport: &Transport<f64>, needs: Needs, fields: &mut Fields) {
        unroll!(for (i, property) in Property::ALL.split_at(FIELDS).0 => {
            fields[i] = if needs.transport || !property.is_transport() { self.value(eos, transport, property) } else { 0.0 };
        });
    }

    /// For a property that is known at compile time, little of this remains.
    #[inline(always)]
    fn value(&self, eos: &Eos<f64>, transport: &Transport<f64>, property: Property) -> f64 {
        use Property::*;
        let Solution { sample, phase, continued, .. } = self;
        let is_reacting = eos.model.chemistry.is_some() && sample.point.temperature > SWITCH_START;
        let property = match property {
            FrozenCp if !is_reacting => Cp,
            FrozenSoundSpeed if !is_reacting => SoundSpeed,
            _ => property,
        };
        let of = |eos: &Eos<f64>, point: &Point<f64>| value(eos, point, transport, *phase, property);
        if let Some(continued) = continued {
            return match property {
                FundamentalDerivative => continued.parts().mean_by_phase(eos, of),
                _ => continued_property(eos, continued, transport, property),
            };
        }
        match (&sample.phases, property) {
            (Some(phases), VapourFraction) => phases.vapour_fraction,
            // Between two phases these have no meaning.
            (Some(phases), Prandtl | FugacityCoefficient | FundamentalDerivative) => {
                phases.mean_by_phase(eos, of)
            }
            // These are infinite while one fluid boils at one temperature.
            (
                Some(phases),
                Cp
                | DrhoDtP
                | DrhoDpT
                | DhDpT
                | Expansivity
                | IsothermalCompressibility
                | JouleThomsonCoefficient
                | HeatCapacityRatio,
            ) if phases.mole_fractions.is_none() => phases.mean_by_phase(eos, of),
            _ => of(eos, &sample.point),
        }
    }
}
