//! The tables along the seams, filled when a fluid is made.

use super::beyond::{Beyond, ISOBAR_SPACING, Pressed};
use super::found::SPACING;
use super::isobar::Isobar;
use super::strip::Strip;
use crate::solve::continuation::anchor::{Anchors, Place};
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::patch::Patch;
use crate::solve::continuation::seams::STRIP;
use crate::solve::continuation::surface::Surface;
use crate::solve::continuation::table::{Node, Table};

/// So many strips out, an anchor has come to rest.
const AT_REST: f64 = 2.0;
/// The curvatures across a strip count for so little that this many isobars share them.
const SHARING: usize = 16;

/// `inwards` is 1 along the floor, and −1 along the highest temperature.
pub fn along_limit(surface: &Surface<f64>, anchors: &mut impl Anchors<f64>, inwards: f64) -> (Strip, Beyond) {
    let (edges, heat_capacity) = (&surface.edges, surface.perfect[usize::from(inwards < 0.0)].cv);
    let (mut nodes, mut isobars, mut first_liquid, mut curvatures) = (Vec::new(), Vec::new(), None, None);
    for ln_p in (0..).map(|k| f64::from(k) * SPACING).take_while(|&ln_p| ln_p < edges.ln_highest_pressure) {
        let t =
            if inwards > 0.0 { edges.at(Jet::constant(ln_p)).floor.value } else { edges.highest_temperature };
        let patch = patch_at(surface, anchors, [t * (1.0 - inwards * AT_REST * STRIP), ln_p]);
        let Some(node) = node(surface, &patch, [t, ln_p.exp()], heat_capacity) else { break };
        nodes.push(node);
        if patch.share < 1.0 || patch.is_tabulated {
            (first_liquid, curvatures) = (None, None);
            isobars.push(Isobar::NONE);
            continue;
        }
        if patch.is_liquid && isobars.last().is_none_or(Isobar::is_none) {
            first_liquid = Some(isobars.len());
        }
        let anchor = &patch.anchors[0];
        let isobar = Isobar::new(anchor);
        if curvatures.is_none() || isobars.len() % SHARING == 0 {
            let (rank, pressure) = (usize::from(patch.is_liquid), [anchor.pressure, anchor.pressure.ln()]);
            let inner = Place::on_bridge(rank, anchor.temperature * (1.0 + inwards * STRIP), pressure, true);
            curvatures = Some(isobar.curvatures(&anchors.point(&inner)));
        }
        isobars.push(isobar.with_curvatures(curvatures.unwrap_or_default()));
    }
    let strip = Strip::new(isobars, first_liquid, inwards, [heat_capacity, surface.gas_pressure]);
    (strip, Beyond::new(Table::new(nodes), inwards))
}

pub fn along_highest_pressure(surface: &Surface<f64>, anchors: &mut impl Anchors<f64>) -> Pressed {
    let (hottest, ln_p) = (surface.edges.highest_temperature, surface.edges.ln_highest_pressure);
    let floor = surface.edges.at(Jet::constant(ln_p)).floor.value;
    let temperatures =
        (0..).map(|k| hottest * (-f64::from(k) * ISOBAR_SPACING).exp()).take_while(|&t| t > floor);
    let on_seam = |t: f64| {
        let patch = patch_at(surface, anchors, [t, ln_p + AT_REST * STRIP]);
        let node = node(surface, &patch, [t, ln_p.exp()], surface.perfect[0].cv)?;
        Some(Node { volume: node.volume * (AT_REST * STRIP).exp(), ..node })
    };
    Pressed::new(Table::new(temperatures.map_while(on_seam).collect()))
}

#[inline(never)]
fn patch_at(surface: &Surface<f64>, anchors: &mut impl Anchors<f64>, coordinates: [f64; 2]) -> Patch<f64> {
    surface.at(anchors, coordinates, true)
}

/// The `patch`, brought back to this temperature with the surface's c.
fn node(
    surface: &Surface<f64>,
    patch: &Patch<f64>,
    [temperature, pressure]: [f64; 2],
    heat_capacity: f64,
) -> Option<Node<f64>> {
    patch.volume.value.is_finite().then_some(Node {
        temperature,
        pressure,
        volume: patch.volume.value,
        energy: patch.energy.value + heat_capacity * (temperature - patch.temperature),
        per_heat: (heat_capacity * temperature).recip(),
        thermal_pressure: pressure / (1.0 + pressure / surface.gas_pressure),
    })
}
