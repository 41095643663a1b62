//! From the equation's states at the nodes to the cubics between them.

use crate::solve::continuation::anchor::{Anchor, Anchors, Place};
use crate::solve::continuation::course::{Cubic, with_slope};
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::seams::{Local, STRIP};
use crate::solve::continuation::surface::Surface;

/// An anchor's ln v, u and s with their partial derivatives, at one node, and the end that they belong to.
#[derive(Clone, Copy)]
pub struct NodeState {
    quantities: [Jet<f64>; 3],
    end: Jet<f64>,
    /// The end's temperature less the anchor's. Only a liquid below the floor has one.
    way: f64,
}

impl NodeState {
    /// The gas and the liquid, if the bridge is full at `ln_p` and the equation has them.
    pub fn pair(surface: &Surface<f64>, anchors: &mut impl Anchors<f64>, ln_p: f64) -> Option<[Self; 2]> {
        let Local { floor, bridge, .. } = surface.edges.at(Jet::variables(ln_p, ln_p)[1]);
        let [cold, warm] = bridge.filter(|bridge| bridge.is_full(floor))?.ends;
        let mut node = |rank: usize, end: Jet<f64>| {
            // The strip keeps the kink that this makes out of the cells in which the end is above the floor.
            let (t, p) = (end.value.max(floor.value * (1.0 - STRIP)), ln_p.exp());
            let Anchor { point, volume, energy } = anchors.at(&Place::on_bridge(rank, t, [p, ln_p], true));
            // T ds = du + p dv.
            let entropy = Jet { value: point.entropy, ..(energy + volume * p) * t.recip() };
            let quantities = [volume.ln(), energy, entropy];
            volume.value.is_finite().then_some(Self { quantities, end, way: end.value - t })
        };
        Some([node(0, warm)?, node(1, cold)?])
    }
}

/// For each cell of one anchor: its two courses, then its isothermal derivatives and its entropy.
pub fn cubics(ln_pressures: &[f64], nodes: &[NodeState]) -> Vec<[Cubic<f64>; 7]> {
    if nodes.len() < 3 {
        return Vec::new();
    }
    // A number at each node, with the slope of the parabola through its neighbours.
    let smoothed = |values: Vec<f64>| -> Vec<[f64; 2]> {
        let chord = |k: usize| (values[k + 1] - values[k]) / (ln_pressures[k + 1] - ln_pressures[k]);
        let slope = |node: usize| {
            let k = node.clamp(1, nodes.len() - 2) - 1;
            let bend = (chord(k + 1) - chord(k)) / (ln_pressures[k + 2] - ln_pressures[k]);
            chord(k) + bend * (2.0 * ln_pressures[node] - ln_pressures[k] - ln_pressures[k + 1])
        };
        (0..nodes.len()).map(|node| [values[node], slope(node)]).collect()
    };
    let [ln_volume, energy, entropy] = [0, 1, 2].map(|quantity| {
        let slopes = smoothed(nodes.iter().map(|node| node.quantities[quantity].by_t).collect());
        let (values, isothermal): (Vec<_>, _) = nodes
            .iter()
            .zip(&slopes)
            .map(|(&NodeState { quantities, end, way }, &[slope, rise])| {
                let isothermal = quantities[quantity].by_ln_p + way * rise;
                ([quantities[quantity].value + way * slope, isothermal + slope * end.by_ln_p], isothermal)
            })
            .unzip();
        [values, slopes, smoothed(isothermal)]
    });
    let columns =
        [&ln_volume[0], &ln_volume[1], &energy[0], &energy[1], &ln_volume[2], &energy[2], &entropy[0]];
    let cell = |k: usize| {
        let width = ln_pressures[k + 1] - ln_pressures[k];
        let mut cubics = columns.map(|of| hermite(of[k], of[k + 1], width));
        // Below the floor the nodes have a kink. From its neighbours on, the derivatives would stray from the values.
        if nodes[k.saturating_sub(1)].way < 0.0 {
            let [low, high] = [k, k + 1].map(|k| [nodes[k].end.value, nodes[k].end.by_ln_p]);
            let end = hermite(low, high, width);
            cubics[4] = isothermal_rise(&cubics[0], &cubics[1], &end, width);
            cubics[5] = isothermal_rise(&cubics[2], &cubics[3], &end, width);
        }
        cubics
    };
    (0..nodes.len() - 1).map(cell).collect()
}

/// ∂/∂ ln p along the isotherms, of a quantity with this `value` along the `end` and this `slope` by T.
fn isothermal_rise(value: &Cubic<f64>, slope: &Cubic<f64>, end: &Cubic<f64>, width: f64) -> Cubic<f64> {
    let derivative = |&[_, linear, square, cube]: &Cubic<f64>| [linear, 2.0 * square, 3.0 * cube, 0.0];
    let at = |z: f64| {
        let [[rise, bend], [slope, slope_rise], [warming, end_bend]] =
            [derivative(value), *slope, derivative(end)].map(|cubic| with_slope(&cubic, z));
        [rise - slope * warming, bend - slope_rise * warming - slope * end_bend]
    };
    hermite(at(0.0), at(width), width)
}

/// The cubic with a value and a slope at zero, and others at `width`.
fn hermite([value, slope]: [f64; 2], [end_value, end_slope]: [f64; 2], width: f64) -> Cubic<f64> {
    let chord = (end_value - value) / width;
    [
        value,
        slope,
        (3.0 * chord - 2.0 * slope - end_slope) / width,
        (slope + end_slope - 2.0 * chord) / width.powi(2),
    ]
}
