//! What is worked out once about where a fluid's states lie, and the quick verdicts that follow.

use super::branch::Side;
use super::continuation::Continuation;
use super::critical::{NO_LOOP_ABOVE, ORDINARY_PRESSURE, Pseudocritical};
use super::dome::{Dome, Location};
use super::inputs::{PhaseChoice, RangeChoice};
use super::mixture::{DewLine, EnvelopeBounds};
use super::one_fluid::OneFluid;
use crate::data::condensates::WATER;
use crate::error::{Result, Status};
use crate::math::{Lanes, Mask, each_lane};
use crate::models::{Condensation, Eos, LOWEST_PRESSURE, Limits, MAX_COMPONENTS, Number, Point};
use crate::quantity::Phase;

pub struct Domain {
    pub limits: Limits,
    pub phase: PhaseChoice,
    pub range: RangeChoice,
    /// `None` if the equation has no liquid.
    pub dome: Option<Dome>,
    /// `None` unless the fluid is a mixture whose phases can differ in composition.
    pub bounds: Option<EnvelopeBounds>,
    /// The warning for a single phase inside such a mixture's true dome; `None` if it is no answer.
    pub supersaturated: Option<Status>,
    pub continuation: Option<Continuation>,
    dew_line: Option<DewLine>,
    /// The melting pressure at the top of the dome: nothing warmer is solid below it.
    never_solid_below: f64,
    /// For the fluid's own composition.
    clear: Clear,
    /// Inside the published range of every composition per call.
    clear_per_call: Clear,
}

/// A range in which every physical point is the one stable state.
#[derive(Clone, Copy)]
struct Clear {
    temperatures: [f64; 2],
    highest_pressure: f64,
}

/// What is certain of the lanes of a vector, one bit each.
#[derive(Clone, Copy, Default)]
pub struct Verdicts<Bits = u32> {
    pub accepted: Bits,
    pub extrapolated: Bits,
    pub supersaturated: Bits,
}

impl Clear {
    fn narrow(&mut self, [coldest, warmest]: [f64; 2], highest_pressure: f64) {
        self.temperatures = [self.temperatures[0].max(coldest), self.temperatures[1].min(warmest)];
        self.highest_pressure = self.highest_pressure.min(highest_pressure);
    }

    #[inline(always)]
    fn contains<R: Number>(&self, point: &Point<R>) -> R::Mask {
        point.temperature.within(self.temperatures[0], self.temperatures[1])
            & point.pressure.within(LOWEST_PRESSURE, self.highest_pressure)
    }
}

impl Domain {
    /// With the default options, and the mixture taken as one fluid.
    pub fn new(eos: &Eos<f64>) -> Result<Self> {
        let mut limits = eos.model.limits;
        let dome = match eos.model.condensation {
            Condensation::Never | Condensation::GasOnly => None,
            Condensation::Maxwell | Condensation::Fractional => {
                Some(Dome::by_maxwell(eos, limits.lowest_temperature)?)
            }
            Condensation::Ancillaries(ancillaries) => Some(Dome::by_ancillaries(eos, ancillaries)?),
        };
        if let Some(dome) = &dome {
            limits.lowest_temperature = limits.lowest_temperature.max(dome.lowest_temperature());
            limits.min_temperature = limits.min_temperature.max(limits.lowest_temperature);
        }
        let warm = dome.as_ref().map_or(0.0, |dome| dome.top.temperature).max(limits.lowest_temperature);
        let never_solid_below = limits.freezing_pressure(warm);
        let clear = Clear {
            temperatures: [warm, limits.highest_temperature],
            highest_pressure: never_solid_below.min(limits.highest_pressure),
        };
        Ok(Self {
            limits,
            phase: PhaseChoice::Stable,
            range: RangeChoice::Extrapolate,
            dome,
            bounds: None,
            supersaturated: None,
            continuation: None,
            dew_line: None,
            never_solid_below,
            clear,
            clear_per_call: clear,
        })
    }

    /// Sets the options, and adds what they and the mixture need.
    pub fn configure(&mut self, eos: &Eos<f64>, phase: PhaseChoice, range: RangeChoice) -> Result<()> {
        (self.phase, self.range) = (phase, range);
        if let (Some(dome), Some(side)) = (&mut self.dome, phase.side()) {
            dome.impose(eos, side);
        }
        if matches!(eos.model.condensation, Condensation::Maxwell | Condensation::Fractional) {
            self.add_true_dome(eos);
        }
        if range == RangeChoice::Strict {
            self.limits = self.limits.strict();
            self.clear.narrow(
                [self.limits.lowest_temperature, self.limits.highest_temperature],
                self.limits.highest_pressure,
            );
        }
        self.clear_per_call = self.shared_by_components(eos);
        if range == RangeChoice::Continue {
            let continuation = Continuation::new(&self.one_fluid(*eos), phase)?;
            for (clear, (temperatures, pressure)) in
                [&mut self.clear, &mut self.clear_per_call].into_iter().zip(continuation.clear_ranges())
            {
                clear.narrow(temperatures, pressure);
            }
            self.continuation = Some(continuation);
        }
        Ok(())
    }

    fn add_true_dome(&mut self, eos: &Eos<f64>) {
        let Some(bounds) = EnvelopeBounds::new(&self.one_fluid(*eos)) else { return };
        let is_reference = matches!(eos.model.condensation, Condensation::Fractional);
        self.supersaturated = match (self.phase, self.range) {
            (PhaseChoice::Gas, _) => Some(Status::Metastable),
            (_, RangeChoice::Continue) => Some(Status::Continued),
            (PhaseChoice::Liquid, _) => Some(Status::Metastable),
            (PhaseChoice::Stable, _) => (!is_reference).then_some(Status::Metastable),
            (PhaseChoice::Equilibrium, _) => None,
        };
        // Only these options, or water, make supersaturated states common.
        let has_water = eos
            .model
            .composition
            .members
            .iter()
            .any(|member| member.substance.name == WATER.name && member.mole_fraction > 0.0);
        if self.supersaturated.is_some()
            && (self.phase == PhaseChoice::Gas || self.range == RangeChoice::Continue || has_water)
        {
            self.dew_line = Some(DewLine::new(&self.one_fluid(*eos), &bounds));
        }
        // At the highest pressures a mixture may unmix however warm it is, which must not slow the rest.
        let ordinary = ORDINARY_PRESSURE * eos.model.critical.pressure;
        let warmest = bounds.warmest_below(ordinary);
        self.clear.narrow(
            [warmest, f64::INFINITY],
            if warmest < bounds.warmest { ordinary } else { f64::INFINITY },
        );
        self.bounds = Some(bounds);
    }

    /// A mixture's limits lie between those of its components.
    fn shared_by_components(&self, eos: &Eos<f64>) -> Clear {
        let count = eos.model.composition.members.len();
        let mut clear = Clear { temperatures: [0.0, f64::INFINITY], highest_pressure: f64::INFINITY };
        for (i, member) in eos.model.composition.members.iter().enumerate() {
            let pure: [f64; MAX_COMPONENTS] = std::array::from_fn(|k| f64::from(k == i));
            let limits = eos.model.limits_at(&pure[..count]);
            let warm = (NO_LOOP_ABOVE * member.substance.critical_temperature).max(limits.min_temperature);
            clear.narrow(
                [limits.min_temperature, limits.max_temperature],
                limits.max_pressure.min(limits.freezing_pressure(warm)),
            );
        }
        if !eos.model.unpublished_pairs.is_empty() {
            clear.highest_pressure = 0.0;
        }
        clear
    }

    /// The states of `eos`, whose composition may have come with the call.
    pub fn one_fluid<'a>(&'a self, eos: Eos<'a, f64>) -> OneFluid<'a> {
        match eos.fractions.filter(|fractions| fractions.len() > 1) {
            None => OneFluid::new(Eos { fractions: None, ..eos }, self.limits, self.dome.as_ref()),
            Some(fractions) => {
                let limits = eos.model.limits_at(fractions);
                OneFluid::new(
                    eos,
                    if self.range == RangeChoice::Strict { limits.strict() } else { limits },
                    None,
                )
            }
        }
    }

    /// Which of the `converged` lanes are certainly the state that the options ask for.
    #[inline(always)]
    pub fn judge<R: Number + Lanes>(&self, eos: &Eos<R>, point: &Point<R>, converged: R::Mask) -> Verdicts {
        let mut verdicts = Verdicts::default();
        let is_clear = match eos.fractions {
            None => {
                verdicts.extrapolated = self.limits.is_extrapolated(point).bits();
                self.clear.contains(point)
            }
            Some(_) if self.dome.is_none() => self.clear_per_call.contains(point),
            Some(_) => {
                self.clear_per_call.contains(point)
                    & point.temperature.above(eos.pseudocritical().0 * NO_LOOP_ABOVE)
            }
        };
        verdicts.accepted = (converged & is_clear).bits();
        for lane in each_lane((converged & !is_clear).bits()) {
            let status = match eos.fractions {
                None => self.judge_own(
                    point.temperature.lanes()[lane],
                    point.pressure.lanes()[lane],
                    point.density.lanes()[lane],
                ),
                Some(fractions) => {
                    let mut buffer = [0.0; MAX_COMPONENTS];
                    buffer
                        .iter_mut()
                        .zip(fractions)
                        .for_each(|(fraction, lanes)| *fraction = lanes.lanes()[lane]);
                    self.judge_per_call(eos.lane(lane, &buffer[..fractions.len()]), &point.lane(lane))
                }
            };
            verdicts.accepted |= u32::from(status.is_some()) << lane;
            verdicts.extrapolated |= u32::from(status == Some(Status::Extrapolated)) << lane;
            verdicts.supersaturated |= u32::from(status == Some(Status::Metastable)) << lane;
        }
        verdicts
    }

    /// [`Status::Ok`] or [`Status::Metastable`], if either is certain.
    #[inline(never)]
    fn judge_own(&self, t: f64, p: f64, density: f64) -> Option<Status> {
        self.limits.check_bounds(t, p).ok()?;
        let (mut status, mut fluid_below) = (Status::Ok, self.never_solid_below);
        if let Some(estimate) =
            self.dome.as_ref().filter(|dome| t < dome.top.temperature).map(|dome| dome.estimate(t))
        {
            fluid_below = estimate.freezing_pressure();
            match estimate.locate(p, density)? {
                Location::Stable(side) if self.phase.side() == Some(side.other()) => return None,
                Location::Stable(_) => {}
                Location::Metastable(Side::Liquid) if self.continuation.is_some() => return None,
                Location::Metastable(_) => status = Status::Metastable,
            }
        }
        if p > fluid_below && p > self.limits.freezing_pressure(t) {
            return None;
        }
        if self.continuation.as_ref().is_some_and(|continuation| !continuation.is_exact(None, t, p)) {
            return None;
        }
        if status == Status::Ok
            && self.bounds.as_ref().is_some_and(|bounds| bounds.contains(t, p))
            && self.dew_line.as_ref()?.is_supersaturated(t, p, density)?
        {
            status = Status::Metastable;
        }
        Some(status)
    }

    /// [`Status::Ok`] or [`Status::Extrapolated`], if either is certain.
    #[inline(never)]
    fn judge_per_call(&self, eos: Eos<f64>, point: &Point<f64>) -> Option<Status> {
        let (fluid, &Point { temperature: t, pressure: p, .. }) = (self.one_fluid(eos), point);
        let is_gas =
            || self.phase != PhaseChoice::Liquid && Pseudocritical::of(&eos).is_certainly_gas(&eos, point);
        let is_certain = fluid.limits.check(t, p).is_ok()
            && eos.fractions.is_none_or(|fractions| eos.model.has_pairs_for(fractions))
            && (!fluid.has_liquid() || t > NO_LOOP_ABOVE * eos.pseudocritical().0 || is_gas())
            && self
                .continuation
                .as_ref()
                .is_none_or(|continuation| continuation.is_exact(fluid.eos.fractions, t, p));
        is_certain
            .then(|| if fluid.limits.is_extrapolated(point) { Status::Extrapolated } else { Status::Ok })
    }

    /// The status of an accepted lane.
    #[inline(always)]
    pub fn status(&self, is_extrapolated: bool, is_supersaturated: bool) -> Status {
        match (is_supersaturated, is_extrapolated) {
            (true, _) => self.supersaturated.unwrap_or(Status::Metastable),
            (false, true) => Status::Extrapolated,
            (false, false) => Status::Ok,
        }
    }

    /// The lanes that [`phase_of`](Self::phase_of) calls liquid, at the fluid's own composition.
    #[inline(always)]
    pub fn is_liquid<R: Number>(&self, point: &Point<R>) -> R::Mask {
        let (temperature, density) =
            self.dome.as_ref().map_or((0.0, 0.0), |dome| (dome.top.temperature, dome.top.density));
        point.temperature.below(temperature) & point.density.above(density)
    }

    /// The phase of a single-phase state. Where its `side` is known, that tells a liquid. With a
    /// composition per call nothing else does, and Kay's rule stands in for the critical point.
    #[inline(always)]
    pub fn phase_of(&self, eos: &Eos<f64>, [t, p, density]: [f64; 3], side: Option<Side>) -> Phase {
        let Some(dome) = &self.dome else { return Phase::Gas };
        let (is_liquid, is_supercritical) = match eos.fractions.filter(|fractions| fractions.len() > 1) {
            None => (
                side.map_or(t < dome.top.temperature && density > dome.top.density, |side| {
                    side == Side::Liquid
                }),
                t >= dome.top.temperature && p >= dome.top.pressure,
            ),
            Some(_) => (
                side == Some(Side::Liquid),
                p >= Pseudocritical::pressure(eos) && (side.is_none() || t >= eos.pseudocritical().0),
            ),
        };
        match (is_liquid, is_supercritical) {
            (true, _) => Phase::Liquid,
            (false, true) => Phase::Supercritical,
            (false, false) => Phase::Gas,
        }
    }
}
