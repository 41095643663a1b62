//! Where on the bridge a state lies: the lever rule between the gas and the liquid that are at rest there.

use super::jet::Jet;
use super::spline::Spline;
use super::surface::{Coordinates, Surface};
use crate::math::Real;
use crate::models::Point;
use crate::solve::branch::Side;
use crate::solve::inputs::Input;

/// In ln p. The bridge is steep, and between nodes this close a start needs no second step.
const SPACING: f64 = Spline::SPACING / 16.0;

/// The bridge at one pressure. Across it u is linear in v.
struct Node {
    /// u at v = 0, and du/dv.
    line: [f64; 2],
    /// Of the gas and of the liquid.
    ln_volumes: [f64; 2],
    /// u of the liquid and h of the gas, between which both lie.
    span: [f64; 2],
}

#[derive(Default)]
pub struct Levers {
    ln_first_pressure: f64,
    nodes: Vec<Node>,
}

/// The gas and the liquid at rest, and the temperatures of the bridge's two ends; `None` where it fades,
/// or lies below the floor.
pub fn ends_at(surface: &Surface, ln_p: f64) -> Option<([Point<f64>; 2], [f64; 2])> {
    let (p, ln_p) = (Real::exp(ln_p), Jet::constant(ln_p));
    let local = surface.edges.at(ln_p);
    let bridge = local.full_bridge()?;
    let [gas, liquid] = bridge.resting_places(local.floor);
    let anchors =
        [surface.anchor(Side::Gas, gas, p, ln_p)?.0, surface.anchor(Side::Liquid, liquid, p, ln_p)?.0];
    Some((anchors, bridge.ends.map(|end| end.value)))
}

/// The temperature at which ln v has gone this share of the way from the liquid's to the gas's.
#[inline]
fn temperature([cold, warm]: [f64; 2], progress: f64) -> Option<f64> {
    (0.0 < progress && progress < 1.0).then(|| cold + (warm - cold) * Jet::inverse_smooth_step(progress))
}

impl Levers {
    pub fn new(surface: &Surface) -> Self {
        let ln_pressures = (0..)
            .map(|k| f64::from(k) * SPACING)
            .take_while(|&ln_p| ln_p < surface.edges.ln_highest_pressure);
        let mut ln_pressures = ln_pressures.skip_while(|&ln_p| ends_at(surface, ln_p).is_none()).peekable();
        let node = |ln_p: f64| {
            let ([gas, liquid], _) = ends_at(surface, ln_p)?;
            let slope = (gas.energy - liquid.energy) / (gas.density.recip() - liquid.density.recip());
            let ln_volumes = [gas, liquid].map(|end| -end.density.ln());
            Some(Node {
                line: [liquid.energy - slope / liquid.density, slope],
                ln_volumes,
                span: [liquid.energy, gas.enthalpy],
            })
        };
        Self {
            ln_first_pressure: ln_pressures.peek().copied().unwrap_or(0.0),
            nodes: ln_pressures.map_while(node).collect(),
        }
    }

    /// `None` unless the energy or the enthalpy is on the bridge.
    pub fn on_isobar(
        &self,
        surface: &Surface,
        ln_p: f64,
        Input(variable, target): Input,
    ) -> Option<Coordinates> {
        let place = ((ln_p - self.ln_first_pressure) / SPACING) as u32;
        self.nodes.get(place as usize).filter(|node| target.within(node.span[0], node.span[1]))?;
        let ([gas, liquid], temperatures) = ends_at(surface, ln_p)?;
        let share = (target - liquid.get(variable)) / (gas.get(variable) - liquid.get(variable));
        let expansion = liquid.density / gas.density;
        Some([
            temperature(temperatures, Real::ln(share * (expansion - 1.0) + 1.0) / Real::ln(expansion))?,
            ln_p,
        ])
    }

    /// `None` unless the state is on the bridge, and above the floor.
    pub fn on_isochore(&self, surface: &Surface, volume: f64, energy: f64) -> Option<Coordinates> {
        let excess = |node: &Node| node.line[0] + node.line[1] * volume - energy;
        (excess(self.nodes.first()?) < 0.0 && excess(self.nodes.last()?) > 0.0).then_some(())?;
        let place = self.nodes.partition_point(|node| excess(node) < 0.0).checked_sub(1)?;
        let [low, high, next] = self.nodes.get(place..)?.first_chunk()?;
        // The root of the chord, corrected by the parabola through a third node.
        let (rise, bend) = (excess(high) - excess(low), excess(next) - 2.0 * excess(high) + excess(low));
        let chord = -excess(low) / rise;
        let share = chord + 0.5 * chord * (1.0 - chord) * bend / rise;
        let [gas, liquid] =
            [0, 1].map(|k| low.ln_volumes[k] + share * (high.ln_volumes[k] - low.ln_volumes[k]));
        let ln_p = self.ln_first_pressure + (place as f64 + share) * SPACING;
        let local = surface.edges.at(Jet::constant(ln_p));
        let t = temperature(
            local.bridge?.ends.map(|end| end.value),
            (Real::ln(volume) - liquid) / (gas - liquid),
        )?;
        (t > local.floor.value).then_some([t, ln_p])
    }
}
