//! Saturation, bubble and dew points, the (T, p) split, and states of a given vapour fraction.

use super::branch::Side;
use super::choice;
use super::domain::Domain;
use super::inputs::Input;
use super::mixture::{Coexistence, EnvelopeBounds, Mixture, TwoPhase};
use super::one_fluid::{OneFluid, Region};
use super::sample::{EDGE_FRACTION, Miss, Sample};
use super::saturation::Saturation;
use crate::error::{Cause, Status};
use crate::models::{Condensation, Edge, Eos, LOWEST_PRESSURE, Point};
use crate::quantity::{Phase, Variable};

const NO_LIQUID: Cause = Cause::new(
    Status::Unsupported,
    "this model has no liquid: use model reference or a cubic such as peng-robinson",
);
const PSEUDO_PURE: Cause = Cause::new(
    Status::Unsupported,
    "a pseudo-pure fluid has no phase equilibrium: list its components or, for air, use model lemmon-mixture",
);

/// Refuses a model that has no phases to set against each other.
fn check_model(fluid: &OneFluid) -> Result<(), Cause> {
    match fluid.eos.model.condensation {
        Condensation::Never | Condensation::GasOnly => Err(NO_LIQUID),
        Condensation::Ancillaries(_) => Err(PSEUDO_PURE),
        Condensation::Maxwell | Condensation::Fractional => Ok(()),
    }
}

/// The ends of one fluid's dome at a temperature, or where the pressure on `side` is given.
fn ends_at(fluid: &OneFluid, side: Side, Input(variable, value): Input) -> Result<Saturation, Cause> {
    let (top, limits) = (fluid.top().ok_or(NO_LIQUID)?, &fluid.limits);
    let is_temperature = variable == Variable::Temperature;
    let (critical, refusal) = match is_temperature {
        true => (top.temperature, "nothing boils above the critical temperature"),
        false => (top.pressure, "nothing boils above the critical pressure"),
    };
    if value >= critical {
        return Err(Cause::new(Status::OutOfRange, refusal).limit(critical, variable.property().unit()));
    }
    let ends = match is_temperature {
        true => fluid.saturation(&fluid.isotherm(value)).and_then(|ends| ends.ok_or(Edge::Unconverged)),
        false => fluid.saturation_at_pressure(side, value, limits.lowest_temperature).ok_or(Edge::Cold),
    };
    ends.map_err(|edge| limits.cause(edge))
}

/// Refuses at once what is clear of a mixture's envelope.
fn check_envelope(domain: &Domain, fluid: &OneFluid, Input(variable, value): Input) -> Result<(), Cause> {
    let is_clear = |bounds: &EnvelopeBounds| match variable {
        Variable::Temperature => value > bounds.warmest,
        _ => value > fluid.eos.model.critical.pressure && bounds.warmest_at(value) == 0.0,
    };
    if domain.bounds.as_ref().is_some_and(is_clear) {
        Err(fluid.limits.cause(Edge::NoSaturation))
    } else {
        Ok(())
    }
}

fn check_point(fluid: &OneFluid, point: &Point<f64>) -> Result<(), Cause> {
    let limits = &fluid.limits;
    let physical = if point.is_physical() { Ok(()) } else { Err(Edge::Unphysical) };
    limits.check_bounds(point.temperature, point.pressure).and(physical).map_err(|edge| limits.cause(edge))
}

/// The dew point, where the whole fluid is on the gas side, or the bubble point.
pub fn point(domain: &Domain, eos: Eos<f64>, side: Side, given: Input) -> Result<Coexistence, Cause> {
    let (fluid, mixture) = (domain.one_fluid(eos), Mixture::new(eos));
    check_model(&fluid)?;
    choice::check(&fluid, given).map_err(|edge| fluid.limits.cause(edge))?;
    check_envelope(domain, &fluid, given)?;
    let mut found = match domain.bounds {
        Some(_) => Coexistence::saturated(&mixture, side, given, &fluid.limits)
            .map_err(|edge| fluid.limits.cause(edge))?,
        None => {
            let ends = ends_at(&fluid, side, given)?;
            Coexistence::unseparated(&mixture, [ends.gas, ends.liquid], [Phase::Gas, Phase::Liquid], side)
        }
    };
    for point in &mut found.points {
        point.set(given.0, given.1);
        check_point(&fluid, point)?;
    }
    Ok(found)
}

/// The one or two phases at (T, p).
pub fn split(domain: &Domain, eos: Eos<f64>, t: f64, p: f64) -> Result<Coexistence, Cause> {
    let fluid = domain.one_fluid(eos);
    check_model(&fluid)?;
    let phases = match &domain.bounds {
        Some(bounds) => TwoPhase::new(&fluid, bounds).split(t, p),
        None => fluid.at_pressure(t, p, Region::Equilibrium).map(Err),
    };
    let found = phases.map_err(|miss| fluid.limits.cause(miss.edge))?.unwrap_or_else(
        |Sample { point, metastable, .. }| {
            let kind = domain.phase_of(&eos, [t, p, point.density], None);
            let side = if kind == Phase::Liquid { Side::Liquid } else { Side::Gas };
            Coexistence {
                metastable,
                ..Coexistence::unseparated(&Mixture::new(eos), [point; 2], [kind; 2], side)
            }
        },
    );
    found.points.iter().try_for_each(|point| check_point(&fluid, point))?;
    Ok(found)
}

/// The state with a vapour fraction by mass. At 0 and 1 that is a single saturated phase.
pub fn with_vapour_fraction(
    domain: &Domain,
    fluid: &OneFluid,
    given: Input,
    vapour_fraction: f64,
) -> Result<Sample, Cause> {
    if fluid.eos.fractions.is_some() {
        let refusal =
            "a vapour fraction needs the phase equilibrium of a fluid that was made with this composition";
        return Err(Cause::new(Status::Unsupported, refusal));
    }
    if !fluid.has_liquid() {
        return Err(NO_LIQUID);
    }
    if !(0.0..=1.0).contains(&vapour_fraction) {
        return Err(Cause::new(Status::OutOfRange, "the vapour fraction must be from 0 to 1"));
    }
    choice::check(fluid, given).map_err(|edge| fluid.limits.cause(edge))?;
    let side = if vapour_fraction < 0.5 { Side::Liquid } else { Side::Gas };
    let is_single = vapour_fraction.min(1.0 - vapour_fraction) < EDGE_FRACTION;
    let sample = match &domain.bounds {
        Some(_) if is_single => {
            let found = point(domain, fluid.eos, side, given)?;
            Sample { metastable: found.metastable, ..Sample::single(found.points[side as usize], Some(side)) }
        }
        Some(bounds) => {
            check_envelope(domain, fluid, given)?;
            let found = TwoPhase::new(fluid, bounds).with_vapour_fraction(given, vapour_fraction);
            found.map_err(|Miss { edge, .. }| fluid.limits.cause(edge))?
        }
        None if is_single => Sample::saturated(&ends_at(fluid, side, given)?, side),
        None => {
            check_model(fluid)?;
            Sample::mixed(&ends_at(fluid, side, given)?, vapour_fraction)
        }
    };
    check_point(fluid, &sample.phases.map_or(sample.point, |phases| phases.gas))?;
    Ok(sample)
}

/// `range=clamp`: the nearest inputs that have a vapour fraction at all.
pub fn limited(
    domain: &Domain,
    fluid: &OneFluid,
    Input(variable, value): Input,
    vapour_fraction: f64,
) -> (Input, f64) {
    // Between these shares of the lowest temperature and of the top of the one-fluid dome, a pure
    // fluid boils, and a mixture has a bubble point and a dew point.
    const PURE: [f64; 2] = [1.0, 1.0 - 1e-7];
    const MIXTURE: [f64; 2] = [1.1, 0.99];
    let mut vapour_fraction = vapour_fraction.clamp(0.0, 1.0);
    let Some(dome) = &domain.dome else { return (Input(variable, value), vapour_fraction) };
    if dome.is_published() {
        vapour_fraction = vapour_fraction.round();
    }
    let side = if vapour_fraction < 0.5 { Side::Liquid } else { Side::Gas };
    let [coldest, top] = [fluid.limits.lowest_temperature, dome.top.temperature];
    let shares = if domain.bounds.is_some() { MIXTURE } else { PURE };
    let bound = |t: f64| match variable {
        Variable::Temperature => t,
        _ => dome
            .saturation(&fluid.isotherm(t))
            .map_or(f64::NAN, |ends| ends.end(side).pressure)
            .max(LOWEST_PRESSURE),
    };
    let [low, high] = [shares[0] * coldest, shares[1] * top].map(bound);
    (Input(variable, value.max(low).min(high)), vapour_fraction)
}
