//! Every pair without a temperature, as one bracketed search in temperature.
//!
//! One input is held: the density, the pressure or, for (h, s), the entropy. Each trial finds the
//! state with that input on its isotherm, and the other input rises with the temperature.

use super::branch::Side;
use super::inputs::{Input, Inputs};
use super::sample::{Miss, Sample};
use crate::math::roots::{NoRoot, Probe, Secant, find_root_or_edge};
use crate::models::{Edge, Point};
use crate::quantity::Variable;

/// Some set of states, as a search sees it.
pub trait Surface {
    /// The state with this input at a temperature within the limits.
    fn on_isotherm(&self, t: f64, input: Input) -> Result<Sample, Miss>;
}

/// The temperatures to search, K.
#[derive(Clone, Copy)]
pub struct Interval {
    pub bounds: [f64; 2],
    /// What lies beyond each.
    pub edges: [Edge; 2],
    pub start: f64,
    /// How closely an edge inside the interval is located, as a share.
    pub edge_width: f64,
    /// Above this an isotherm stops being physical only beyond the highest pressure.
    pub warm: f64,
}

/// The last trial on either side of the root: its temperature and its Newton step, K.
struct Jump([[f64; 2]; 2]);

impl Jump {
    const UNSEEN: Self = Self([[f64::NAN; 2]; 2]);

    /// Notes a trial. Two that are this close, as a share, and both this far from a root have a jump between them.
    fn is_met(&mut self, t: f64, residual: f64, slope: f64) -> bool {
        const CLOSE: f64 = 1e-5;
        const FAR: f64 = 1e-3;
        self.0[usize::from(residual > 0.0)] = [t, (residual / slope).abs()];
        let [[cold, up], [warm, down]] = self.0;
        warm - cold < CLOSE * t && up > FAR * t && down > FAR * t
    }
}

/// The input that is held, and the one that is sought.
pub fn roles([first, second]: Inputs) -> [Input; 2] {
    match first.0 {
        Variable::Temperature | Variable::Pressure | Variable::Density => [first, second],
        Variable::Energy | Variable::Enthalpy | Variable::Entropy => [second, first],
    }
}

/// Whether `point` is at `pressure` as closely as its density can tell. At water's density maximum
/// that leaves the temperature open by 1e-4 K, and Newton's steps are noise.
pub fn has_pressure(point: &Point<f64>, pressure: f64) -> bool {
    const DENSITY_NOISE: f64 = 2e-13;
    (point.pressure - pressure).abs() <= DENSITY_NOISE * point.density * point.dp_drho
}

/// The state with these inputs. Where the sought input jumps, it is the state beside the jump.
pub fn find(surface: &dyn Surface, inputs: Inputs, interval: Interval) -> Result<Sample, Miss> {
    let [held, Input(sought, target)] = roles(inputs);
    let [low, high] = interval.bounds;
    // An isentrope that is past the spinodal at two temperatures this close, as a share, never leaves it.
    const NO_GAP: f64 = 1e-3;
    let mut jump = Jump::UNSEEN;
    let (mut outside, mut past_spinodal, mut has_met_state) = (Secant::EMPTY, [0.0, f64::INFINITY], false);
    let probe = |t: f64| match surface.on_isotherm(t, held) {
        Ok(sample) => {
            has_met_state = true;
            let point = &sample.point;
            let (residual, slope) = (point.get(sought) - target, slope(point, held.0, sought));
            match sought {
                Variable::Pressure if has_pressure(point, target) => {
                    Probe::Value { residual: 0.0, slope, found: Ok(sample) }
                }
                // Cold water's pressure falls before it rises; the warmer solution is meant.
                Variable::Pressure if slope <= 0.0 => Probe::TooLow(Edge::Unphysical.into()),
                // An isobar is left out: a nearly pure mixture boils within less than a jump's width.
                _ if held.0 == Variable::Density && jump.is_met(t, residual, slope) => {
                    Probe::Value { residual: 0.0, slope, found: Ok(sample) }
                }
                _ => Probe::Value { residual, slope, found: Ok(sample) },
            }
        }
        Err(miss @ Miss { edge, nearest: Some(Sample { point, .. }), .. })
            if held.0 == Variable::Entropy && edge != Edge::Spinodal =>
        {
            // Whether an isentrope leaves the states for good, the enthalpy tells: it goes on along
            // the isotherm's tangent, which through the dome is dh = T ds.
            let dh_ds = match edge {
                Edge::Dome | Edge::Inversion => t,
                _ => point.gradient(sought)[1] / point.gradient(held.0)[1].min(-f64::MIN_POSITIVE),
            };
            let residual = point.get(sought) + dh_ds * (held.1 - point.entropy) - target;
            let slope =
                Some(outside.slope(t, residual)).filter(|&secant| secant > 0.0).unwrap_or(point.ideal_cp);
            let residual = if jump.is_met(t, residual, point.ideal_cp) { 0.0 } else { residual };
            Probe::Value { residual, slope, found: Err(miss) }
        }
        Err(miss) => {
            let is_warm = is_too_warm(held.0, t, &miss, interval.warm);
            if held.0 == Variable::Entropy && miss.edge == Edge::Spinodal {
                past_spinodal[usize::from(is_warm)] = t;
            }
            match is_warm {
                _ if past_spinodal[1] < past_spinodal[0] * (1.0 + NO_GAP) && !has_met_state => {
                    Probe::Value { residual: 0.0, slope: 1.0, found: Err(miss.edge.into()) }
                }
                true => Probe::TooHigh(miss),
                false => Probe::TooLow(miss),
            }
        }
    };
    find_root_or_edge(low, high, interval.start, (|miss: &Miss| miss.excess, interval.edge_width), probe)
        .unwrap_or_else(|NoRoot { obstacle, nearest }| {
            let nearest = nearest.transpose()?;
            Err(Miss::of_search(NoRoot { obstacle, nearest }, interval.edges))
        })
}

/// d(sought)/dT while another variable is held.
fn slope(point: &Point<f64>, held: Variable, sought: Variable) -> f64 {
    let ([held_t, held_rho], [sought_t, sought_rho]) = (point.gradient(held), point.gradient(sought));
    (sought_t - sought_rho * held_t / held_rho) / point.temperature
}

/// Whether the states with the held input lie at lower temperatures than an isotherm that has none.
fn is_too_warm(held: Variable, t: f64, miss: &Miss, warm: f64) -> bool {
    // d ln ρ/d ln T along the end of the gas branch, roughly.
    const SPINODAL_SLOPE: f64 = 3.0;
    let end = miss.nearest.filter(|_| matches!(miss.edge, Edge::Spinodal | Edge::Dome));
    match (held, end) {
        (Variable::Pressure, Some(end)) => end.side == Some(Side::Liquid),
        (Variable::Pressure, None) => false,
        // The entropy of a heavy molecule's vapour rises along the end of its branch.
        (Variable::Entropy, Some(Sample { point, side: Some(Side::Gas), .. })) => {
            point.gruneisen() * SPINODAL_SLOPE < 1.0
        }
        _ => miss.edge == Edge::HighPressure || miss.edge == Edge::Unphysical && t > warm,
    }
}
