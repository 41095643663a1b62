//! The `phase` option for one fluid: which of the states with given inputs is meant.
//!
//! The stable state is unique, and comes first. A metastable one is sought only if a side is
//! imposed and the stable state is not on it.

use super::branch::Side;
use super::caloric;
use super::critical::NO_LOOP_ABOVE;
use super::inputs::{Input, Inputs, PhaseChoice, is_possible};
use super::newton::{self, Step};
use super::one_fluid::{OneFluid, Region};
use super::sample::{EDGE_FRACTION, Miss, Sample};
use super::search::{self, Interval, Surface, has_pressure, roles};
use crate::math::roots::{Probe, find_root};
use crate::models::{Condensation, Edge, Point};
use crate::quantity::Variable;

/// A state within this share of an edge is on it, as far as the root finder is concerned.
const EDGE_WIDTH: f64 = 2e-11;

/// What is known of the answer beforehand.
#[derive(Clone, Copy)]
pub struct Start {
    /// Where a search begins, K.
    pub temperature: f64,
    /// A temperature and a density that satisfy the inputs, but may be no state.
    pub root: Option<[f64; 2]>,
}

/// The states of one region.
struct States<'a>(&'a OneFluid<'a>, Region);

impl Surface for States<'_> {
    fn on_isotherm(&self, t: f64, input @ Input(variable, value): Input) -> Result<Sample, Miss> {
        let Self(fluid, region) = *self;
        match variable {
            Variable::Density => fluid.at_density(t, value, region),
            Variable::Pressure => fluid.at_pressure(t, value, region),
            Variable::Energy | Variable::Enthalpy | Variable::Entropy => {
                caloric::state(fluid, t, input, region)
            }
            Variable::Temperature => Err(Edge::Indeterminate.into()),
        }
    }
}

impl PhaseChoice {
    pub fn side(self) -> Option<Side> {
        match self {
            Self::Gas => Some(Side::Gas),
            Self::Liquid => Some(Side::Liquid),
            Self::Stable | Self::Equilibrium => None,
        }
    }
}

/// Refuses an input that no state within the limits has.
pub fn check(fluid: &OneFluid, Input(variable, value): Input) -> Result<(), Edge> {
    match variable {
        Variable::Temperature => fluid.limits.check_temperature(value),
        Variable::Pressure => fluid.limits.check_pressure(value),
        Variable::Density if !is_possible(variable, value) => Err(Edge::NoDensity),
        Variable::Density => {
            // The warmest gas of this density, which is ideal if it comes near the limit.
            let pressure = value * fluid.eos.gas_constant() * fluid.limits.highest_temperature;
            fluid.limits.check_pressure(pressure.min(1.0))
        }
        Variable::Energy | Variable::Enthalpy | Variable::Entropy => Ok(()),
    }
}

/// The state that `phase` asks for, from inputs that have passed [`check`].
pub fn state(fluid: &OneFluid, inputs: Inputs, phase: PhaseChoice, start: Start) -> Result<Sample, Miss> {
    let imposed = phase.side().filter(|_| fluid.has_liquid());
    let region = imposed.map_or(Region::Equilibrium, Region::Metastable);
    let root = start
        .root
        .and_then(|root| confirm(fluid, inputs, root, region))
        .or_else(|| from_liquid(fluid, inputs, region));
    // Only at given (h, s) can a branch have a metastable state besides the stable one.
    if let Some(root) = root.filter(|root| !root.metastable || roles(inputs)[0].0 != Variable::Entropy) {
        return Ok(root);
    }
    if let Some(boiling) = imposed.and_then(|side| past_boiling(fluid, inputs, side)) {
        return in_region(fluid, inputs, region, boiling);
    }
    let stable = in_region(fluid, inputs, Region::Equilibrium, start.temperature);
    let reached = stable.map_or_else(|miss| miss.nearest, Some);
    // The shortcut for a composition per call calls a thin gas so even above the dome.
    let is_on = |sample: &Sample, side: Side| {
        let exactly =
            || fluid.at_density(sample.point.temperature, sample.point.density, Region::Stable(side)).is_ok();
        sample.is_on(side) || fluid.dome.is_none() && sample.side == Some(Side::Gas) && exactly()
    };
    let is_final = stable.is_ok() || root.is_none() && inputs[0].0 != Variable::Temperature;
    match (imposed, stable) {
        (Some(side), _) if is_final && reached.is_some_and(|sample| is_on(&sample, side)) => stable,
        (Some(_), _) => {
            let temperature = reached.map_or(start.temperature, |sample| sample.point.temperature);
            root.map_or_else(|| in_region(fluid, inputs, region, temperature), Ok)
        }
        (None, Ok(sample)) if sample.phases.is_some() && phase == PhaseChoice::Stable => {
            compressed_twin(fluid, inputs).ok_or(Miss::at(Edge::Dome, sample))
        }
        (None, _) => stable,
    }
}

/// The boiling temperature, if the inputs lie on an isobar past the saturated state on `side`.
fn past_boiling(fluid: &OneFluid, inputs: Inputs, side: Side) -> Option<f64> {
    let [Input(Variable::Pressure, p), Input(sought, target)] = roles(inputs) else { return None };
    fluid.dome.filter(|dome| !dome.has_glide)?;
    let ends = fluid.saturation_at_pressure(side, p, fluid.limits.lowest_temperature)?;
    let [own, other] = [side, side.other()].map(|side| ends.end(side).get(sought));
    ((target - own) / (other - own) > EDGE_FRACTION).then_some(ends.gas.temperature)
}

/// The state on the branch of `side`, for inputs whose stable state has two phases.
pub fn metastable(fluid: &OneFluid, inputs: Inputs, side: Side, start: Start) -> Result<Sample, Miss> {
    let region = Region::Metastable(side);
    start
        .root
        .and_then(|root| confirm(fluid, inputs, root, region))
        .map_or_else(|| in_region(fluid, inputs, region, start.temperature), Ok)
}

/// A compressed liquid can have the temperature and the enthalpy of a boiling one.
pub fn compressed_twin(fluid: &OneFluid, [Input(first, t), second]: Inputs) -> Option<Sample> {
    let is_caloric =
        first == Variable::Temperature && matches!(second.0, Variable::Enthalpy | Variable::Entropy);
    is_caloric.then(|| caloric::state(fluid, t, second, Region::Stable(Side::Liquid)).ok()).flatten()
}

/// The state at `root`, if that is a single phase of `region` with these inputs.
fn confirm(fluid: &OneFluid, inputs: Inputs, [t, density]: [f64; 2], region: Region) -> Option<Sample> {
    // The fast path's own tolerance, with room for the rounding of another kernel.
    const TOLERANCE: f64 = 1e-11;
    // Within this share of its bulk modulus, a liquid's density does not tell its pressure.
    const STIFF: f64 = 1e-9;
    if inputs[0].0 == Variable::Temperature {
        // Its isotherm gives that state at once, and the least dense of several.
        return None;
    }
    fluid.limits.check_temperature(t).ok()?;
    let sample = fluid.at_density(t, density, region).ok().filter(|sample| sample.phases.is_none())?;
    let point = &sample.point;
    let pressure = inputs.iter().find(|input| input.0 == Variable::Pressure).map(|input| input.1);
    if let (Some(p), Some(Side::Liquid)) = (pressure, sample.side) {
        let lighter = fluid.at_density(t, density * (1.0 - STIFF), Region::Stable(Side::Liquid));
        if lighter.is_err()
            && !fluid
                .at_pressure(t, p, region)
                .is_ok_and(|at| at.is_on(Side::Liquid) && at.metastable == sample.metastable)
        {
            return None;
        }
    }
    let is_warmer_twin = inputs[1].0 != Variable::Pressure || point.dp_dt > 0.0;
    (is_warmer_twin && Step::to_inputs(point, inputs).size() < TOLERANCE).then_some(sample)
}

/// With a composition per call there is no table of dense states to start from, and a search is
/// dear. So Newton's method gets a second try, from a typical liquid.
fn from_liquid(fluid: &OneFluid, inputs: Inputs, region: Region) -> Option<Sample> {
    // In critical temperatures and densities.
    const LIQUID: [f64; 2] = [0.95, 2.2];
    if fluid.dome.is_some()
        || !fluid.has_liquid()
        || matches!(inputs[0].0, Variable::Temperature | Variable::Density)
    {
        return None;
    }
    let isotherm = fluid.isotherm(LIQUID[0] * fluid.eos.pseudocritical().0);
    let root = newton::converge(&fluid.eos, inputs, isotherm.point(LIQUID[1] * isotherm.scale))?;
    confirm(fluid, inputs, [root.temperature, root.density], region)
}

/// The whole range of temperatures.
pub fn whole_interval(fluid: &OneFluid, [held, _]: [Input; 2], start: f64) -> Interval {
    let limits = &fluid.limits;
    let warm = if matches!(fluid.eos.model.condensation, Condensation::Never) {
        f64::INFINITY
    } else {
        NO_LOOP_ABOVE * fluid.eos.pseudocritical().0
    };
    let mut interval = Interval {
        bounds: [limits.lowest_temperature, limits.highest_temperature],
        edges: [Edge::Cold, Edge::Hot],
        start,
        edge_width: EDGE_WIDTH,
        warm,
    };
    // The melting line alone is far cheaper to bisect than the states beside it.
    if let Input(Variable::Pressure, p) = held
        && let Some(melting) = limits.melting_temperature(p, interval.bounds)
    {
        (interval.bounds[0], interval.edges[0]) = (melting, Edge::Solid);
    }
    interval
}

/// The state of `region` with these inputs.
pub fn in_region(fluid: &OneFluid, inputs: Inputs, region: Region, start: f64) -> Result<Sample, Miss> {
    // A liquid that is sought by itself is this much colder than the top of the dome.
    const BELOW_TOP: f64 = 1.0 - 1e-12;
    let [held, sought] = roles(inputs);
    if held.0 == Variable::Temperature {
        return States(fluid, region).on_isotherm(held.1, sought);
    }
    let mut interval = whole_interval(fluid, [held, sought], start);
    let mut searched = region;
    if let Some(top) = region
        .side()
        .and_then(|side| only_above_dome(fluid, held, side))
        .filter(|&top| top > interval.bounds[0])
    {
        (interval.bounds[0], interval.edges[0]) = (top.min(interval.bounds[1]), Edge::Spinodal);
    }
    if held.0 == Variable::Pressure
        && let Some(top) = fluid.top()
    {
        let [low, high] = &mut interval.bounds;
        if region.side() == Some(Side::Liquid) && top.temperature < *high {
            (*high, interval.edges[1]) = ((BELOW_TOP * top.temperature).max(*low), Edge::Spinodal);
        }
        // An isobar jumps where the fluid boils, so each side of that is searched alone.
        let is_at_one_temperature =
            region == Region::Equilibrium && fluid.dome.is_none_or(|dome| !dome.has_glide);
        let boiling =
            is_at_one_temperature.then(|| fluid.saturation_at_pressure(Side::Gas, held.1, *low)).flatten();
        if let Some(ends) = boiling.filter(|ends| ends.gas.temperature <= *high) {
            let (t, [liquid, gas]) =
                (ends.gas.temperature, [ends.liquid, ends.gas].map(|end| end.get(sought.0)));
            match sought.1 {
                target if target < liquid => (*high, searched) = (t, Region::Metastable(Side::Liquid)),
                target if target >= gas => (*low, searched) = (t, Region::Metastable(Side::Gas)),
                target => return Ok(Sample::in_dome(&ends, (target - liquid) / (gas - liquid))),
            }
        }
    }
    let mut found = search::find(&States(fluid, searched), inputs, interval);
    if let (Variable::Pressure, Err(Miss { edge: Edge::Unphysical, nearest: Some(end), .. })) =
        (held.0, &found)
    {
        // A series may end short of a high pressure at some temperatures only, and leave a gap in the isobar.
        // The search is tried once more, from this much below the temperature that Newton's step aims at.
        const BELOW: f64 = 0.95;
        let start = BELOW * end.point.temperature * Step::to_inputs(&end.point, inputs).temperature.exp();
        if States(fluid, searched)
            .on_isotherm(start.max(interval.bounds[0]).min(interval.bounds[1]), held)
            .is_ok()
        {
            found = search::find(&States(fluid, searched), inputs, Interval { start, ..interval }).or(found);
        }
    }
    if sought.0 == Variable::Pressure
        && !found.is_ok_and(|sample| sample.phases.is_none())
        && let Some(cold) = colder_twin(fluid, held.1, sought.1, region)
    {
        return Ok(cold);
    }
    let sample = found?;
    refine(fluid, inputs, Sample { metastable: sample.metastable && searched == region, ..sample }, region)
}

/// The temperature of the top of the dome, if every colder state on `side` is short of `held`.
fn only_above_dome(fluid: &OneFluid, Input(variable, value): Input, side: Side) -> Option<f64> {
    // Without a table, only an isotherm this much warmer than the top is certain to show no loop.
    const ABOVE_TOP: f64 = 1.0 + 1e-9;
    let top = fluid.top().filter(|_| fluid.dome.is_none_or(|dome| !dome.is_published()))?;
    let is_beyond = match (variable, side) {
        (Variable::Density, _) => (value - top.density) * side.inwards() >= 0.0,
        (Variable::Pressure, Side::Gas) => value >= top.pressure,
        (Variable::Entropy, Side::Liquid) => value >= fluid.eos.point(top.temperature, top.density).entropy,
        _ => false,
    };
    is_beyond.then_some(top.temperature * if fluid.dome.is_some() { 1.0 } else { ABOVE_TOP })
}

/// Checks a search's result. Near the critical point or a spinodal, where the temperature hardly
/// fixes the state, and beside a jump, Newton's method first takes it the rest of the way.
fn refine(fluid: &OneFluid, inputs: Inputs, sample: Sample, region: Region) -> Result<Sample, Miss> {
    // A smaller move changes no verdict.
    const ROUNDING: f64 = 1e-12;
    // Inputs this little beyond an edge give the state on it.
    const HAIR: f64 = 1e-7;
    if sample.phases.is_some()
        || inputs[1].0 == Variable::Pressure && has_pressure(&sample.point, inputs[1].1)
    {
        return Ok(sample);
    }
    let edge = if sample.metastable { Edge::Spinodal } else { Edge::Unconverged };
    let point = newton::converge(&fluid.eos, inputs, sample.point).ok_or(Miss::at(edge, sample))?;
    let Point { temperature, density, .. } = sample.point;
    let moved = (point.temperature / temperature - 1.0).abs() + (point.density / density - 1.0).abs();
    if moved < ROUNDING {
        return Ok(Sample { point: if point.pressure > 0.0 { point } else { sample.point }, ..sample });
    }
    match fluid.at_density(point.temperature, point.density, region) {
        Ok(found) if found.phases.is_none() => Ok(found),
        _ if moved < HAIR => Ok(sample),
        Err(miss) => Err(Miss::at(miss.edge, sample)),
        Ok(_) => Err(Miss::at(edge, sample)),
    }
}

/// At given (ρ, p), the colder state of a liquid that shrinks on warming, for when it has no warmer one.
fn colder_twin(fluid: &OneFluid, density: f64, pressure: f64, region: Region) -> Option<Sample> {
    let lowest = fluid.isotherm(fluid.limits.lowest_temperature);
    let is_anomalous = |point: Point<f64>| point.dp_dt < 0.0 && point.is_physical();
    if !fluid.has_liquid() || density < lowest.scale || !is_anomalous(lowest.point(density)) {
        return None;
    }
    let (low, high) = (lowest.temperature(), fluid.eos.pseudocritical().0);
    let found = find_root(low, high, low, |t| match fluid.at_density(t, density, region) {
        Ok(found @ Sample { point, phases: None, .. }) if point.dp_dt < 0.0 => {
            let residual = if has_pressure(&point, pressure) { 0.0 } else { pressure - point.pressure };
            Probe::Value { residual, slope: -point.dp_dt, found }
        }
        Err(Miss { edge: Edge::Solid, .. }) => Probe::TooLow(()),
        _ => Probe::TooHigh(()),
    });
    found.ok()
}
