//! `range=clamp` for a mixture: from the edge of the one-fluid dome on to that of the true one.

use super::Mixture;
use super::stability::TOLERANCE;
use crate::math::roots::{Probe, find_root};
use crate::models::{Edge, LOWEST_PRESSURE, Point};
use crate::quantity::{Pair, Property};
use crate::solve::Search;
use crate::solve::isotherm::{Branch, Sample};

impl Search<'_> {
    /// The saturated state nearest to a supersaturated `sample`. It keeps the pair's first input
    /// if it can, and otherwise the pressure.
    pub(in crate::solve) fn desaturated(&self, pair: Pair, sample: Sample) -> Sample {
        let Point { temperature: t, pressure: p, density, .. } = sample.point;
        match sample.phases {
            _ if self.outline.is_none() || self.imposed_side().is_some() => return sample,
            // The search that stopped here may have seen one fluid, and did not look for a third phase.
            Some(phases)
                if phases.mole_fractions.is_some() && self.chosen_phase(Pair::TP, t, p, None).is_ok() =>
            {
                return sample;
            }
            Some(_) => {
                if let Ok(split) = self.unmixed(Pair::TRho, t, density, Ok(sample)) {
                    return split;
                }
            }
            None if self.distance(&sample.point) >= -TOLERANCE => return sample,
            None => {}
        }
        let limits = &self.solver.limits;
        let at = |t: f64, p: f64| self.at_pressure(t, p, Branch::Equilibrium);
        let heated = || self.first_stable(limits.highest_temperature / t, &|factor| at(t * factor, p));
        let expanded = || self.first_stable(p / LOWEST_PRESSURE, &|factor| at(t, p / factor));
        // A liquid that is boiling has a bubble point nearby; one that holds a solid has not.
        let is_liquid = self.dome.is_some_and(|dome| density > dome.top.density);
        let moved = match pair.inputs()[0] {
            Property::Temperature if is_liquid => {
                self.first_stable(limits.highest_pressure / p, &|factor| at(t, p * factor)).or_else(expanded)
            }
            Property::Temperature => expanded(),
            Property::Density => self.first_stable(limits.highest_temperature / t, &|factor| {
                self.at_density(t * factor, density, Branch::Equilibrium)
            }),
            _ if is_liquid => self.first_stable(t / limits.lowest_temperature, &|factor| at(t / factor, p)),
            _ => None,
        };
        moved.or_else(heated).unwrap_or(sample)
    }

    /// How far a single phase is from forming another; at most 1.
    fn distance(&self, point: &Point<f64>) -> f64 {
        if !self.is_in_outline(point) {
            return 1.0;
        }
        let mixture = Mixture::new(self.gas);
        mixture.least_distance(&mixture.feed_at(point), point.pressure).min(1.0)
    }

    /// The first stable state along a `path` whose parameter goes from 1 to `end`.
    fn first_stable(&self, end: f64, path: &dyn Fn(f64) -> Result<Sample, Edge>) -> Option<Sample> {
        let (mut stable, mut earlier) = (None, (f64::NAN, f64::NAN));
        // The bracket only shrinks, so the last stable state seen is the nearest, however it ends.
        let _ = find_root(1.0, end.max(1.0), 1.0, |factor| {
            let Ok(sample) = path(factor) else { return Probe::TooHigh(()) };
            let distance = if sample.phases.is_some() { -1.0 } else { self.distance(&sample.point) };
            if distance > -0.1 * TOLERANCE {
                stable = Some(sample);
            }
            // Secants in the logarithm; the first step takes the slope of a dew point's temperature.
            let secant = (distance - earlier.1) / (factor / earlier.0).ln();
            let slope = if earlier.0.is_nan() { 20.0 } else { secant } / factor;
            if distance < 1.0 {
                earlier = (factor, distance);
            }
            let residual = if distance.abs() < 0.1 * TOLERANCE { 0.0 } else { distance };
            Probe::Value { residual, slope: if distance < 1.0 { slope } else { 0.0 }, found: () }
        });
        stable
    }
}
