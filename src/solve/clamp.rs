//! `range=clamp` for one fluid: a usable state for every finite input.
//!
//! The first input of the pair is kept where it can be, and the second moves to the edge at which
//! the search for the state stopped. So the result is continuous along every edge.

use super::branch::Side;
use super::choice::{self, Start};
use super::inputs::{Input, Inputs, PhaseChoice};
use super::one_fluid::{OneFluid, Region};
use super::sample::{Miss, Sample};
use super::search::roles;
use crate::math::roots::{OrNearest, Probe, find_root};
use crate::models::{Edge, LOWEST_PRESSURE, STANDARD_TEMPERATURE};
use crate::quantity::Variable;

/// Far beyond every state, yet safe to square.
const HUGE: f64 = 1e30;

/// Whether a search would be wasted on these inputs before they are [`limited`].
pub fn is_huge(inputs: Inputs) -> bool {
    inputs.iter().any(|input| input.1.abs() > HUGE)
}

/// The nearest inputs that pass [`choice::check`].
pub fn limited(fluid: &OneFluid, inputs: Inputs) -> Inputs {
    let limits = &fluid.limits;
    let thinnest = LOWEST_PRESSURE / (fluid.eos.gas_constant() * limits.lowest_temperature);
    let mut limited = inputs.map(|Input(variable, value)| {
        let (low, high) = match variable {
            Variable::Temperature => (limits.lowest_temperature, limits.highest_temperature),
            Variable::Pressure => (LOWEST_PRESSURE, limits.highest_pressure),
            Variable::Density => (thinnest, HUGE),
            Variable::Energy | Variable::Enthalpy | Variable::Entropy => (-HUGE, HUGE),
        };
        Input(variable, value.max(low).min(high))
    });
    if let [Input(Variable::Temperature, t), Input(Variable::Pressure, p)] = &mut limited {
        *p = p.min(limits.top_pressure(*t).0);
    }
    limited
}

/// The usable state nearest to [`limited`] inputs that gave `miss`.
pub fn nearest(
    fluid: &OneFluid,
    inputs: Inputs,
    phase: PhaseChoice,
    start: Start,
    miss: &Miss,
) -> Option<Sample> {
    let side = phase.side().filter(|_| fluid.has_liquid());
    let is_allowed = |sample: &Sample| {
        (sample.phases.is_some() || sample.point.is_physical())
            && fluid.limits.check(sample.point.temperature, sample.point.pressure).is_ok()
    };
    let on_edge = match miss.nearest {
        Some(sample) if sample.phases.is_none() || phase == PhaseChoice::Equilibrium => Some(sample),
        Some(sample) => saturated(fluid, inputs, &sample),
        None => None,
    };
    on_edge.filter(is_allowed).or_else(|| {
        let (t, p) = rough_state(fluid, inputs, start, miss);
        [t, STANDARD_TEMPERATURE, fluid.limits.highest_temperature]
            .into_iter()
            .find_map(|t| at_or_below(fluid, t, p, side))
    })
}

/// From a two-phase state to the edge of the dome, with the same held input if there is one.
fn saturated(fluid: &OneFluid, inputs: Inputs, wet: &Sample) -> Option<Sample> {
    let (phases, [held, _]) = (wet.phases?, roles(inputs));
    // An isochore leaves the dome on the side of its own density.
    let side = match held.0 {
        Variable::Density if held.1 > fluid.top()?.density => Side::Liquid,
        Variable::Density => Side::Gas,
        _ => phases.larger_side(),
    };
    let is_sharp = phases.gas.pressure == phases.liquid.pressure && phases.mole_fractions.is_none();
    if held.0 == Variable::Density || held.0 == Variable::Pressure && !is_sharp {
        let found = choice::in_region(fluid, inputs, Region::Stable(side), wet.point.temperature);
        return found.map_or_else(|miss| miss.nearest, Some).filter(|sample| sample.is_on(side));
    }
    let ends = fluid.saturation(&fluid.isotherm(wet.point.temperature)).ok()??;
    Some(Sample::saturated(&ends, side)).filter(|end| end.point.is_physical())
}

/// A temperature and a pressure that stand for inputs with no state near them.
fn rough_state(fluid: &OneFluid, inputs: Inputs, start: Start, miss: &Miss) -> (f64, f64) {
    let limits = &fluid.limits;
    let [lowest, highest] = [limits.lowest_temperature, limits.highest_temperature];
    match (roles(inputs), miss.nearest) {
        (_, Some(nearest)) => (nearest.point.temperature, nearest.point.pressure),
        ([Input(Variable::Temperature, t), Input(Variable::Pressure, p)], None) => (t, p),
        ([Input(Variable::Temperature, t), _], None) if miss.edge == Edge::LowPressure => {
            (t, LOWEST_PRESSURE)
        }
        ([Input(Variable::Temperature, t), _], None) => (t, limits.highest_pressure),
        ([Input(Variable::Pressure, p), _], None) => (start.temperature, p),
        // The densest of all states.
        _ => (
            limits.melting_temperature(limits.highest_pressure, [lowest, highest]).unwrap_or(lowest),
            limits.highest_pressure,
        ),
    }
}

/// The state at (T, p) or, failing that, at the highest lower pressure that has one.
fn at_or_below(fluid: &OneFluid, t: f64, p: f64, side: Option<Side>) -> Option<Sample> {
    let [Input(_, t), Input(_, p)] =
        limited(fluid, [Input(Variable::Temperature, t), Input(Variable::Pressure, p)]);
    let region = side.map_or(Region::Equilibrium, Region::Metastable);
    let usable = |p| {
        let found = fluid.at_pressure(t, p, region).map_or_else(|miss| miss.nearest, Some);
        found.filter(|sample| {
            sample.phases.is_none()
                && sample.point.is_physical()
                && fluid.limits.check(t, sample.point.pressure).is_ok()
        })
    };
    usable(p).or_else(|| {
        let rising = |trial| {
            usable(trial).map_or(Probe::TooHigh(()), |found| Probe::Value {
                residual: -1.0,
                slope: 0.0,
                found,
            })
        };
        find_root(LOWEST_PRESSURE, p, p, rising).or_nearest()
    })
}
