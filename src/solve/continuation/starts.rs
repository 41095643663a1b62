//! For the fluid's own composition: whether inputs lie beyond a seam and, if so, at about which coordinates.
//!
//! A table holds states along each seam. Beyond the floor and the ceilings the surface is so simple that
//! those give the rest, and on the bridge the lever rule does.

use super::clear::Clear;
use super::follow::Densities;
use super::jet::Jet;
use super::lever::Levers;
use super::seams::STRIP;
use super::spline::Splines;
use super::surface::{Anchors, Coordinates, Place, Surface, thinning};
use crate::math::{Mask, each_lane};
use crate::quantity::Variable::{self, Density, Enthalpy, Pressure};
use crate::solve::fast::Fast;

/// In ln p and in ln T. Between nodes this close, a start is mostly within a millionth.
const SPACING: f64 = Splines::SPACING / 16.0;
const ISOBAR_SPACING: f64 = SPACING / 4.0;

/// A state on a seam.
#[derive(Clone, Copy)]
struct Node {
    temperature: f64,
    pressure: f64,
    volume: f64,
    energy: f64,
    /// Beyond a limit in temperature: 1/(c T*), and what the pressure gains with T/T*.
    per_heat: f64,
    thermal_pressure: f64,
}

#[derive(Default)]
pub struct Starts {
    /// Along the floor and along the highest temperature, evenly in ln p from 1 Pa.
    limits: [Vec<Node>; 2],
    /// The highest energy along the first, and the lowest along the second.
    energies: [f64; 2],
    bridge: Levers,
    /// Along the highest pressure, evenly in ln T up to the highest temperature.
    isobar: Vec<Node>,
    ln_highest_pressure: f64,
    pub clear: Clear,
}

impl Node {
    /// u, or with a `work` of p, h.
    #[inline(always)]
    fn caloric(&self, work: f64) -> f64 {
        self.energy + work * self.volume
    }

    /// T/T* where that is `target`, beyond a limit in temperature.
    #[inline(always)]
    fn warming(&self, work: f64, target: f64) -> f64 {
        1.0 + (target - self.caloric(work)) * self.per_heat
    }
}

/// The neighbours between which a rising `excess` is zero.
#[inline(always)]
fn crossing(nodes: &[Node], excess: impl Fn(&Node) -> f64) -> Option<&[Node; 2]> {
    nodes[nodes.partition_point(|node| excess(node) < 0.0).checked_sub(1)?..].first_chunk()
}

/// The share of the way at which something that is linear between two nodes is zero.
#[inline(always)]
fn zero_of([low, high]: &[Node; 2], of: impl Fn(&Node) -> f64) -> f64 {
    of(low) / (of(low) - of(high))
}

#[inline(always)]
fn between([low, high]: &[Node; 2], share: f64, of: impl Fn(&Node) -> f64) -> f64 {
    of(low) + share * (of(high) - of(low))
}

#[inline(always)]
fn cell(nodes: &[Node], position: f64) -> Option<&[Node; 2]> {
    nodes.get(position as u32 as usize..).filter(|_| position >= 0.0)?.first_chunk()
}

impl Starts {
    /// Flows stay below `ordinary_pressure`.
    pub fn new(surface: &Surface<f64>, anchors: &mut impl Anchors<f64>, ordinary_pressure: f64) -> Self {
        let edges = &surface.edges;
        let (hottest, ln_highest_pressure) = (edges.highest_temperature, edges.ln_highest_pressure);
        // The surface at the coordinates, with T brought back to `t` and p_s to `ln_p`.
        let mut node = |coordinates: Coordinates<f64>, t: f64, ln_p: f64| {
            let (patch, pressure) = (surface.at(anchors, coordinates, true), ln_p.exp());
            let heat_capacity = surface.perfect[usize::from(coordinates[0] > t)].cv;
            patch.volume.value.is_finite().then_some(Node {
                temperature: t,
                pressure,
                volume: patch.volume.value * (coordinates[1] - ln_p).exp(),
                energy: patch.energy.value + heat_capacity * (t - coordinates[0]),
                per_heat: (heat_capacity * t).recip(),
                thermal_pressure: pressure / (1.0 + pressure / surface.gas_pressure),
            })
        };
        // Two strips out, an anchor has come to rest.
        let limits = [-2.0, 2.0].map(|strips| {
            let ln_pressures =
                (0..).map(|k| f64::from(k) * SPACING).take_while(|&ln_p| ln_p < ln_highest_pressure);
            let on_limit = |ln_p: f64| {
                let t = if strips > 0.0 { hottest } else { edges.at(Jet::constant(ln_p)).floor.value };
                node([t * (1.0 + strips * STRIP), ln_p], t, ln_p)
            };
            ln_pressures.map_while(on_limit).collect::<Vec<_>>()
        });
        let floor = edges.at(Jet::constant(ln_highest_pressure)).floor.value;
        let temperatures =
            (0..).map(|k| hottest * (-f64::from(k) * ISOBAR_SPACING).exp()).take_while(|&t| t > floor);
        let mut isobar: Vec<_> = temperatures
            .map_while(|t| node([t, ln_highest_pressure + 2.0 * STRIP], t, ln_highest_pressure))
            .collect();
        isobar.reverse();

        let (bridge, ends) = Levers::new(surface, anchors);
        let [cold, hot] = limits.each_ref().map(|nodes| {
            nodes.iter().map(|node| [node.temperature, node.pressure, node.volume, node.energy])
        });
        let ends = ends.iter().map(|end| [end.temperature, end.pressure, end.density.recip(), end.energy]);
        let clear = Clear::between(cold.chain(ends), hot, ordinary_pressure.min(ln_highest_pressure.exp()));
        let [cold, hot] = limits.each_ref().map(|nodes| nodes.iter().map(|node| node.energy));
        let energies = [cold.fold(f64::MIN, f64::max), hot.fold(f64::MAX, f64::min)];
        Self { limits, energies, bridge, isobar, ln_highest_pressure, clear }
    }

    /// From (p, h), (p, u) or (ρ, u). The temperature is NaN for a state of the equation, and for one close to those.
    #[inline(always)]
    pub fn at<R: Fast>(
        &self,
        [first, second]: [Variable; 2],
        [x, y]: [R; 2],
        wanted: R::Mask,
    ) -> Coordinates<R> {
        let mut t = R::splat(f64::NAN);
        let mut ln_p = if first == Pressure { x.ln() } else { self.bridge.pressure_of(x.recip(), y, wanted) };
        let is_covered = self.bridge.covers(ln_p) & wanted;
        if is_covered.any() {
            let p = if first == Pressure { x } else { ln_p.exp() };
            let lever = self.bridge.at(p, ln_p);
            let share =
                if first == Pressure { lever.share(second, y, p) } else { lever.share(Density, x, p) };
            let is_on_bridge = is_covered & lever.holds(share);
            if is_on_bridge.any() {
                t = R::select(is_on_bridge, lever.temperature(share), t);
            }
        }
        let (mut pressure, mut is_beyond) = (R::splat(1.0), 0);
        for lane in each_lane(wanted.bits()) {
            let (x, y, ln_p) = (x.lanes()[lane], y.lanes()[lane], ln_p.lanes()[lane]);
            let found = match first {
                // The bridge goes on below the floor.
                _ if t.lanes()[lane]
                    > cell(&self.limits[0], ln_p / SPACING).map_or(0.0, |cell| cell[1].temperature) =>
                {
                    None
                }
                Pressure => self.on_isobar(x, ln_p, second, y),
                _ => self.on_isochore(x.recip(), y),
            };
            if let Some(found) = found {
                ([t.lanes_mut()[lane], pressure.lanes_mut()[lane]], is_beyond) =
                    (found, is_beyond | 1 << lane);
            }
        }
        if is_beyond != 0 {
            ln_p = R::select(R::Mask::from_bits(is_beyond), pressure.ln(), ln_p);
        }
        [t, ln_p]
    }

    /// T and p_s beyond the floor or a ceiling.
    fn on_isobar(&self, p: f64, ln_p: f64, variable: Variable, target: f64) -> Option<[f64; 2]> {
        // ln p_s is within this of ln p, below the floor and above the highest temperature.
        const REACH: [f64; 2] = [1.15, -3.4];
        let is_enthalpy = f64::from(variable == Enthalpy);
        let is_pressed = ln_p > self.ln_highest_pressure;
        if is_pressed {
            let excess = |node: &Node| node.caloric(is_enthalpy * node.pressure) - target;
            let Some(cell) = crossing(&self.isobar, excess) else {
                let end =
                    self.isobar.last().filter(|hottest| excess(hottest) < 0.0).or(self.isobar.first())?;
                return Some([end.temperature * end.warming(is_enthalpy * end.pressure, target), p]);
            };
            return Some([between(cell, zero_of(cell, excess), |node| node.temperature), p]);
        }
        let (work, position) = (is_enthalpy * p, ln_p / SPACING);
        let is_hot = cell(&self.limits[0], position)?[0].caloric(work) < target;
        let nodes = &self.limits[usize::from(is_hot)];
        if is_hot && cell(nodes, position)?[1].caloric(work) > target {
            return None;
        }
        let excess = |node: &Node| {
            node.pressure
                + (thinning(Jet::<f64>::constant(node.warming(work, target))).value - 1.0)
                    * node.thermal_pressure
                - p
        };
        let [near, far] = [position + 0.5, position + REACH[usize::from(is_hot)] / SPACING]
            .map(|place| place as u32 as usize);
        let cell =
            crossing(&nodes[near.min(far).saturating_sub(1)..(near.max(far) + 2).min(nodes.len())], excess)?;
        let share = zero_of(cell, excess);
        let t = between(cell, share, |node| node.temperature * node.warming(work, target));
        Some([t, between(cell, share, |node| node.pressure)])
    }

    /// Likewise.
    fn on_isochore(&self, volume: f64, energy: f64) -> Option<[f64; 2]> {
        let beyond_limit = |is_hot: bool| {
            ((energy > self.energies[usize::from(is_hot)]) == is_hot).then_some(())?;
            let cell @ [low, high] =
                crossing(&self.limits[usize::from(is_hot)], |node| volume - node.volume)?;
            // A gas's density is linear in its pressure, and so is a liquid's.
            let share = (low.volume - volume) * high.volume / ((low.volume - high.volume) * volume);
            let t = between(cell, share, |node| node.temperature * node.warming(0.0, energy));
            ((energy > between(cell, share, |node| node.energy)) == is_hot)
                .then(|| [t, between(cell, share, |node| node.pressure)])
        };
        let pressed = || {
            let (coldest, hottest) =
                (self.isobar.first()?, self.isobar.last().filter(|hottest| volume < hottest.volume)?);
            let [t, least] = match crossing(&self.isobar, |node| node.energy - energy) {
                Some(cell) => {
                    let share = zero_of(cell, |node| node.energy - energy);
                    [between(cell, share, |node| node.temperature), between(cell, share, |node| node.volume)]
                }
                None => {
                    let end = if energy > hottest.energy { hottest } else { coldest };
                    [end.temperature * end.warming(0.0, energy), end.volume]
                }
            };
            (volume < least).then(|| [t, hottest.pressure * least / volume])
        };
        pressed().or_else(|| beyond_limit(false)).or_else(|| beyond_limit(true))
    }

    /// The density of an anchor near the floor or a ceiling.
    fn density_at(&self, t: f64, p: f64, ln_p: f64) -> Option<f64> {
        // Neighbours further apart than this in volume are on either side of the bridge.
        const STEEP: f64 = 1.05;
        if ln_p > self.ln_highest_pressure - STRIP {
            let cell = crossing(&self.isobar, |node| node.temperature - t)?;
            return Some(
                between(cell, zero_of(cell, |node| node.temperature - t), |node| node.volume).recip(),
            );
        }
        let is_near = |[low, high]: &&[Node; 2]| {
            (low.temperature - t).abs() < 3.0 * STRIP * t && low.volume < STEEP * high.volume
        };
        let cell @ [low, high] =
            self.limits.iter().find_map(|nodes| cell(nodes, ln_p / SPACING).filter(is_near))?;
        let volume_change = (p - low.pressure) * (low.volume - high.volume) / (high.pressure - low.pressure);
        Some((high.volume + volume_change) / (cell[0].volume * high.volume))
    }
}

impl Densities for Starts {
    #[inline(always)]
    fn at<R: Fast>(&self, place: &Place<R>) -> R {
        let (t, p, ln_p) = (place.temperature.value, place.pressure, place.ln_pressure.value);
        let (mut density, is_covered) = (R::splat(f64::NAN), place.is_on_bridge & self.bridge.covers(ln_p));
        if is_covered.any() {
            density = R::select(is_covered, self.bridge.at(p, ln_p).volumes[place.rank].recip(), density);
        }
        for lane in each_lane((place.wanted & !place.is_on_bridge).bits()) {
            density.lanes_mut()[lane] =
                self.density_at(t.lanes()[lane], p.lanes()[lane], ln_p.lanes()[lane]).unwrap_or(f64::NAN);
        }
        density
    }
}
