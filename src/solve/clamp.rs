//! `range=clamp`: a usable state for every finite input.
//!
//! The first input of the pair is kept where it can be, and the second moves to the edge.

use super::isotherm::{Branch, Sample, Side};
use super::search::Miss;
use super::{PhaseChoice, Search};
use crate::error::Cause;
use crate::math::roots::{Probe, find_root};
use crate::models::{Edge, LOWEST_PRESSURE, STANDARD_PRESSURE, STANDARD_TEMPERATURE};
use crate::quantity::{Pair, Property};

/// Far beyond every state, yet safe to square.
const HUGE: f64 = 1e30;

impl Search<'_> {
    /// The usable state nearest to inputs that gave `miss`.
    pub(super) fn clamp(&self, pair: Pair, x: f64, y: f64, mut miss: Miss) -> Result<Sample, Cause> {
        let [first, second] = pair.inputs();
        let inside = (self.limited(first, x), self.limited(second, y));
        if inside != (x, y) {
            match self.chosen_phase(pair, inside.0, inside.1, None) {
                Ok(sample) => return Ok(sample),
                Err(again) => miss = again,
            }
        }
        let (x, y) = inside;
        // cp has no bound at a spinodal, so a state beyond one goes back to saturation.
        let side = self
            .imposed_side()
            .or(miss.nearest.and_then(|sample| sample.phases).map(|phases| phases.larger_side()));
        let on_edge = match (miss.edge, side) {
            (Edge::Dome | Edge::Spinodal, Some(side)) => self.saturated(pair, x, y, side),
            (Edge::Spinodal, None) => None,
            _ => miss
                .nearest
                .filter(|sample| sample.phases.is_none() || self.solver.phase == PhaseChoice::Equilibrium),
        };
        if let Some(sample) = on_edge.or_else(|| self.saturated(pair, x, y, side?)) {
            return Ok(sample);
        }
        let (t, p) = self.rough_state(pair, x, y, &miss);
        self.nearest_at(t, p).ok_or_else(|| self.solver.limits.cause(miss.edge))
    }

    fn limited(&self, property: Property, value: f64) -> f64 {
        let limits = &self.solver.limits;
        match property {
            Property::Temperature => value.max(limits.lowest_temperature).min(limits.highest_temperature),
            Property::Pressure => value.max(LOWEST_PRESSURE).min(limits.highest_pressure),
            Property::Density => {
                let thinnest = LOWEST_PRESSURE / (self.gas.gas_constant() * limits.lowest_temperature);
                value.max(1.001 * thinnest).min(HUGE)
            }
            _ => value.clamp(-HUGE, HUGE),
        }
    }

    /// The state on the edge of the dome that keeps the first input, or for (h, s) the entropy.
    fn saturated(&self, pair: Pair, x: f64, y: f64, side: Side) -> Option<Sample> {
        let dome = self.dome?;
        let side = match pair.inputs()[0] {
            Property::Temperature if x >= dome.top.temperature => return None,
            Property::Temperature => {
                let end = *dome.saturation(&self.gas, x)?.end(side);
                return self.solver.limits.check(x, end.pressure).is_ok().then_some(Sample::single(end));
            }
            // An isochore leaves the dome on the side of its own density.
            Property::Density if self.imposed_side().is_none() && x > dome.top.density => Side::Liquid,
            Property::Density if self.imposed_side().is_none() => Side::Gas,
            _ => side,
        };
        let found = self.find(pair, x, y, Branch::ToSaturation(side));
        found.map_or_else(|miss| miss.nearest, Some).filter(|sample| self.is_on(side, sample))
    }

    /// A temperature and a pressure that stand for inputs with no state near them.
    fn rough_state(&self, pair: Pair, x: f64, y: f64, miss: &Miss) -> (f64, f64) {
        let limits = &self.solver.limits;
        let t = self.solver.starts.first_guess(&self.gas, limits, pair, x, y).0;
        match (pair, miss.nearest) {
            (Pair::TP, _) => (x, y),
            (Pair::TRho, _) if miss.edge == Edge::LowPressure => (x, LOWEST_PRESSURE),
            (Pair::TRho, _) => (x, limits.highest_pressure),
            (_, Some(nearest)) => (nearest.point.temperature, nearest.point.pressure),
            (Pair::PH | Pair::PS, None) => (t, x),
            (Pair::HS, None) => (t, STANDARD_PRESSURE),
            (_, None) => (t, limits.highest_pressure),
        }
    }

    /// The state at (T, p) or, failing that, at the highest lower pressure that has one.
    fn nearest_at(&self, t: f64, p: f64) -> Option<Sample> {
        let limits = &self.solver.limits;
        let on_isotherm = |t: f64| {
            let t = self.limited(Property::Temperature, t);
            let p = self.limited(Property::Pressure, p.min(limits.freezing_pressure(t)));
            let usable = |p| {
                let found = self.at_pressure(
                    t,
                    p,
                    self.imposed_side().map_or(Branch::Equilibrium, Branch::ToSaturation),
                );
                found.ok().filter(|sample| sample.phases.is_none() && self.is_clear_of_spinodal(sample))
            };
            usable(p).or_else(|| {
                let rising = |trial| {
                    usable(trial).map_or(Probe::TooHigh(()), |found| Probe::Value {
                        residual: -1.0,
                        slope: 0.0,
                        found,
                    })
                };
                find_root(LOWEST_PRESSURE, p, p, rising).map_or_else(|no_root| no_root.nearest, Some)
            })
        };
        [t, STANDARD_TEMPERATURE, limits.highest_temperature]
            .into_iter()
            .filter(|t| !t.is_nan())
            .find_map(on_isotherm)
    }

    /// With no dome to stop at, a gas stops while its isotherm still rises clearly.
    fn is_clear_of_spinodal(&self, sample: &Sample) -> bool {
        self.dome.is_some()
            || sample.point.dp_drho > 0.05 * self.gas.gas_constant() * sample.point.temperature
    }
}
