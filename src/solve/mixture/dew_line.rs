//! The temperature at which a mixture's thin gas becomes supersaturated, by pressure.
//!
//! A solver that ignores condensation spends whole runs below that line, where the stability test
//! would cost a hundred states each. The table spares it the test except on the line itself.

use super::bounds::EnvelopeBounds;
use super::components::Mixture;
use crate::math::Real;
use crate::math::roots::{Probe, Secant, find_root};
use crate::solve::branch::Side;
use crate::solve::one_fluid::OneFluid;

/// Pa.
const FIRST_PRESSURE: f64 = 100.0;
/// In ln p.
const SPACING: f64 = 0.4;
/// The table is for a gas below this many critical densities, which has one dew point on an isobar.
const THIN: f64 = 0.3;
/// The nodes are found to this distance from the tangent plane, which is about 20 times ln T.
const TOLERANCE: f64 = 1e-6;

struct Node {
    /// 1/T, which is nearly linear in ln p.
    inverse: f64,
    /// Its second difference.
    bend: f64,
    /// The error of the cubics on either side, as a share of the temperature.
    margin: f64,
}

pub struct DewLine {
    /// `None` where the line is below the lowest temperature, or the gas is not thin.
    nodes: Vec<Option<Node>>,
    /// kg/m³.
    densest: f64,
}

impl DewLine {
    pub fn new(fluid: &OneFluid, bounds: &EnvelopeBounds) -> Self {
        let mixture = Mixture::new(fluid.eos);
        let densest = THIN * fluid.isotherm(1.0).scale;
        let pressures = (0..).map(|node| FIRST_PRESSURE * (f64::from(node) * SPACING).exp());
        let is_thin = |&p: &f64| {
            p < fluid.limits.highest_pressure && p < densest * fluid.eos.gas_constant() * bounds.warmest
        };
        let inverses: Vec<f64> = pressures
            .take_while(is_thin)
            .map(|p| dew_point(fluid, &mixture, p, bounds.warmest_at(p), densest).recip())
            .collect();
        let bend = |k: usize| match inverses.get(k.wrapping_sub(1)..k.wrapping_add(2)) {
            Some([before, inverse, after]) => before - 2.0 * inverse + after,
            _ => f64::NAN,
        };
        let node = |k: usize| {
            // Even across a kink, a cubic misses by less than the fourth difference, and than half the second.
            let fourth = bend(k.wrapping_sub(1)) - 2.0 * bend(k) + bend(k + 1);
            let miss = if fourth.is_finite() { fourth.abs() } else { 0.5 * bend(k).abs() };
            miss.is_finite().then(|| Node {
                inverse: inverses[k],
                bend: bend(k),
                margin: miss / inverses[k] + TOLERANCE,
            })
        };
        Self { nodes: (0..inverses.len()).map(node).collect(), densest }
    }

    /// Whether a state on the gas branch is supersaturated; `None` if only the test can tell.
    pub fn is_supersaturated(&self, t: f64, p: f64, density: f64) -> Option<bool> {
        let position = Real::ln(p / FIRST_PRESSURE) / SPACING;
        let cell = position as usize;
        let [Some(low), Some(high)] = self.nodes.get(cell..cell.checked_add(2)?)? else { return None };
        let share = position - cell as f64;
        let sag = share * (1.0 - share) * ((2.0 - share) * low.bend + (1.0 + share) * high.bend) / 6.0;
        let excess = t * (low.inverse + share * (high.inverse - low.inverse) - sag) - 1.0;
        (density < self.densest && excess.abs() > low.margin.max(high.margin)).then_some(excess < 0.0)
    }
}

/// NaN if there is none in the thin gas.
fn dew_point(fluid: &OneFluid, mixture: &Mixture, p: f64, warmest: f64, densest: f64) -> f64 {
    // d(distance)/d(ln T) of a typical condensate.
    const SLOPE: f64 = 15.0;
    let mut secant = Secant::EMPTY;
    let lowest = fluid.limits.lowest_temperature;
    let found = find_root(lowest, warmest.max(lowest), warmest, |t| {
        let isotherm = fluid.isotherm(t);
        let Some(density) = isotherm.root_on(Side::Gas, p).filter(|&density| density < densest) else {
            return Probe::TooLow(());
        };
        let distance = mixture.least_distance(&isotherm.point(density)).0;
        let slope = Some(secant.slope(t, distance)).filter(|slope| slope.is_finite()).unwrap_or(SLOPE / t);
        // Without a liquid to try, the distance is infinite: that only says to go colder.
        let slope = if distance.is_finite() { slope } else { 0.0 };
        Probe::Value {
            residual: if distance.abs() < TOLERANCE { 0.0 } else { distance },
            slope,
            found: (t, distance),
        }
    });
    found.ok().filter(|(_, distance)| distance.abs() < TOLERANCE).map_or(f64::NAN, |(t, _)| t)
}
