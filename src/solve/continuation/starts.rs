//! For the fluid's own composition: whether inputs lie beyond a seam and, if so, at about which coordinates.
//!
//! A table holds states along each seam. Beyond the floor and the ceilings the surface is so simple that
//! those give the rest, and on the bridge the lever rule does.

use super::anchor::{Anchors, Place};
use super::ends::Ends;
use super::follow::Densities;
use super::jet::Jet;
use super::levers::Levers;
use super::ordinary::Ordinary;
use super::seams::{Edges, STRIP};
use super::spline::Lattice;
use super::strip::Limit;
use super::surface::{Coordinates, Surface, thinned};
use super::table::{Cell, Node, Table, places, work};
use crate::math::{Mask, Real};
use crate::quantity::Variable::{self, Enthalpy, Pressure};
use crate::solve::fast::Fast;

/// In ln p and in ln T. Between nodes this close, a start is mostly within a millionth.
const SPACING: f64 = Lattice::SPACING / 16.0;
const ISOBAR_SPACING: f64 = SPACING / 4.0;

pub struct Starts {
    /// Along the floor and along the highest temperature, evenly in ln p from 1 Pa.
    limits: [Table; 2],
    /// The highest energy in the strip along the first, and the lowest in that along the second.
    energies: [f64; 2],
    bridge: Levers,
    /// Along the highest pressure, evenly in ln T from the highest temperature down.
    isobar: Table,
    ln_highest_pressure: f64,
    pub ordinary: Ordinary,
}

/// T and p_s, for the lanes that lie beyond one limit.
type Beyond<R> = ([R; 2], <R as Real>::Mask);

impl Starts {
    /// Flows stay below `ordinary_pressure`.
    pub fn new(
        surface: &Surface<f64>,
        ends: &Ends,
        anchors: &mut impl Anchors<f64>,
        ordinary_pressure: f64,
    ) -> Self {
        let edges = &surface.edges;
        let (hottest, ln_highest_pressure) = (edges.highest_temperature, edges.ln_highest_pressure);
        // The surface at the coordinates, with T brought back to `t` and p_s to `ln_p`.
        let mut node = |coordinates: Coordinates<f64>, t: f64, ln_p: f64| {
            let (patch, pressure) = (surface.at(anchors, coordinates, true), ln_p.exp());
            let heat_capacity = surface.perfect[usize::from(coordinates[0] > t)].cv;
            let mut state = patch.state(edges.scales.temperature);
            state.complete_anchors(surface.eos);
            let anchor = state.anchor();
            let expansivity = anchor.dp_dt / (anchor.density * anchor.dp_drho);
            patch.volume.value.is_finite().then_some(Node {
                temperature: t,
                pressure,
                volume: patch.volume.value * (coordinates[1] - ln_p).exp(),
                energy: patch.energy.value + heat_capacity * (t - coordinates[0]),
                per_heat: (heat_capacity * t).recip(),
                thermal_pressure: pressure / (1.0 + pressure / surface.gas_pressure),
                heat_capacity: anchor.du_dt_p(),
                expansivity,
                dp_dt: anchor.dp_dt,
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
        let isobar: Vec<_> = temperatures
            .map_while(|t| node([t, ln_highest_pressure + 2.0 * STRIP], t, ln_highest_pressure))
            .collect();

        let (bridge, corners) = Levers::new(edges, ends);
        let [cold, hot] = limits.each_ref().map(|nodes| {
            nodes.iter().map(|node| [node.temperature, node.pressure, node.volume, node.energy])
        });
        let ordinary =
            Ordinary::between(cold.chain(corners), hot, ordinary_pressure.min(ln_highest_pressure.exp()));
        let [cold, hot] = [(0, STRIP), (1, -STRIP)].map(|(limit, strip)| {
            limits[limit].iter().map(move |node| node.energy + node.heat_capacity * node.temperature * strip)
        });
        let energies = [cold.fold(f64::MIN, f64::max), hot.fold(f64::MAX, f64::min)];
        Self {
            limits: limits.map(Table::new),
            energies,
            bridge,
            isobar: Table::new(isobar),
            ln_highest_pressure,
            ordinary,
        }
    }

    /// From (p, h), (p, u) or (ρ, u). The temperature is NaN for a state of the equation, and for one close to those.
    #[inline(always)]
    pub fn at<R: Fast>(
        &self,
        (edges, ends): (&Edges<R>, &Ends),
        [first, second]: [Variable; 2],
        [x, y]: [R; 2],
        wanted: R::Mask,
    ) -> Coordinates<R> {
        let [mut t, mut ln_p] = match first {
            Pressure => self.bridge.on_isobar(edges, ends, x, [work(second, x), y], wanted),
            _ => self.bridge.on_isochore(edges, ends, [x, y], wanted),
        };
        let mut left = wanted;
        if t.above(0.0).any() {
            // The bridge goes on below the floor.
            left = left & !t.above(self.limits[0].node::<R>(&places(ln_p * SPACING.recip()), 1).temperature);
        }
        let (mut pressure, mut is_beyond) = (R::splat(1.0), R::Mask::from_bits(0));
        // An isobar shows at once whether it is above the highest pressure, and an isochore does not.
        let limits =
            if first == Pressure { [None, Some(false), Some(true)] } else { [Some(false), None, Some(true)] };
        for limit in limits {
            if !left.any() {
                break;
            }
            let found = match (first, limit) {
                (Pressure, None) => {
                    self.pressed_isobar(x, second, y, left & ln_p.above(self.ln_highest_pressure))
                }
                (Pressure, Some(is_hot)) => self.on_isobar(is_hot, [x, ln_p], second, y, left),
                (_, None) => self.pressed_isochore(x, y, left),
                (_, Some(is_hot)) => self.on_isochore(is_hot, x, y, left),
            };
            if let Some((found, lanes)) = found {
                (t, pressure) = (R::select(lanes, found[0], t), R::select(lanes, found[1], pressure));
                (left, is_beyond) = (left & !lanes, is_beyond | lanes);
            }
        }
        if is_beyond.any() {
            ln_p = R::select(is_beyond, pressure.ln(), ln_p);
        }
        [t, ln_p]
    }

    /// Below the floor, or above the highest temperature.
    #[inline(always)]
    fn on_isobar<R: Fast>(
        &self,
        is_hot: bool,
        [p, ln_p]: [R; 2],
        variable: Variable,
        target: R,
        wanted: R::Mask,
    ) -> Option<Beyond<R>> {
        // ln p_s is less than ln p by at most the first, and the range that it has is the second.
        const REACH: [[f64; 2]; 2] = [[0.05, 1.25], [3.4, 3.5]];
        // The strip may reach this many times as far as one node tells.
        const MARGIN: f64 = 1.5;
        let (table, [back, range]) = (&self.limits[usize::from(is_hot)], REACH[usize::from(is_hot)]);
        let (work, inwards) = (work(variable, p), if is_hot { -1.0 } else { 1.0 });
        let limit = table.node::<R>(&places(ln_p * SPACING.recip()), 0);
        let swelling = work * limit.volume * limit.expansivity;
        let (strip, own) = (limit.temperature * STRIP, limit.heat_capacity + swelling);
        let wanted = wanted & ((target - limit.caloric(work)) * inwards).below(own * strip * MARGIN);
        wanted.any().then_some(())?;
        let found = table.bisect::<R>(
            places((ln_p - back) * SPACING.recip()),
            (range / SPACING) as usize,
            #[inline(always)]
            |lane, node| pressure_beyond(node, work.lanes()[lane], target.lanes()[lane]) < p.lanes()[lane],
        );
        let cell = table.cell(
            found,
            #[inline(always)]
            |node| pressure_beyond(node, work, target) - p,
        );
        let t = cell.mean(
            #[inline(always)]
            |node| node.temperature * node.warming(work, target),
        );
        let gain = own / ((limit.per_heat * limit.temperature).recip() + swelling);
        let limit = Limit { temperature: cell.mean(|node| node.temperature), inwards, gain };
        let (found, is_easing) = ([t, cell.mean(|node| node.pressure)], wanted & limit.is_easing(t));
        let lanes = wanted & cell.is_inside() & (is_easing | limit.is_beyond(t));
        if !is_easing.any() {
            return Some((found, lanes));
        }
        let [eased, rested] = limit.eased(t);
        let pressure = (-eased / rested + 1.0).mul_add(cell.low.thermal_pressure, p);
        Some(([R::select(is_easing, eased, t), R::select(is_easing, pressure, found[1])], lanes))
    }

    /// Likewise.
    #[inline(always)]
    fn on_isochore<R: Fast>(
        &self,
        is_hot: bool,
        density: R,
        energy: R,
        wanted: R::Mask,
    ) -> Option<Beyond<R>> {
        let (table, bound) = (&self.limits[usize::from(is_hot)], self.energies[usize::from(is_hot)]);
        let wanted = wanted & if is_hot { energy.above(bound) } else { energy.below(bound) };
        wanted.any().then_some(())?;
        let mut cell = with_density(table, density);
        let is_inside = cell.is_inside();
        cell.share = cell.share.at_least(0.0);
        let t = cell.mean(
            #[inline(always)]
            |node| node.temperature * node.warming(R::splat(0.0), energy),
        );
        let (temperature, inwards) = (cell.mean(|node| node.temperature), if is_hot { -1.0 } else { 1.0 });
        let limit =
            Limit { temperature, inwards, gain: cell.low.heat_capacity * cell.low.per_heat * temperature };
        let (is_easing, mut lanes) = (wanted & limit.is_easing(t), wanted & is_inside & limit.is_beyond(t));
        let mut found = [t, cell.mean(|node| node.pressure)];
        if is_easing.any() {
            // So little warmth is enough to change a liquid's pressure altogether.
            let warmth = limit.eased(t)[1] - temperature;
            let cell = with_density(table, density * warmth.mul_add(cell.low.expansivity, 1.0));
            let eased = in_strip(&cell, inwards, warmth, energy);
            found = [R::select(is_easing, eased[0], found[0]), R::select(is_easing, eased[1], found[1])];
            lanes = lanes & !is_easing | is_easing & cell.is_inside();
        }
        Some((found, lanes))
    }

    /// Above the highest pressure.
    #[inline(always)]
    fn pressed_isobar<R: Fast>(
        &self,
        p: R,
        variable: Variable,
        target: R,
        wanted: R::Mask,
    ) -> Option<Beyond<R>> {
        wanted.any().then_some(())?;
        let work = if variable == Enthalpy { self.isobar.0[0].pressure } else { 0.0 };
        Some(([self.at_highest_pressure(work, target)[0], p], wanted))
    }

    /// Likewise.
    #[inline(always)]
    fn pressed_isochore<R: Fast>(&self, density: R, energy: R, wanted: R::Mask) -> Option<Beyond<R>> {
        let hottest = &self.isobar.0[0];
        (wanted & (density * hottest.volume).above(1.0)).any().then_some(())?;
        let [t, volume] = self.at_highest_pressure(0.0, energy);
        Some(([t, density * volume * hottest.pressure], wanted & (density * volume).above(1.0)))
    }

    /// T and v, where u + `work` v is `target`.
    #[inline(always)]
    fn at_highest_pressure<R: Fast>(&self, work: f64, target: R) -> [R; 2] {
        let mut cell = self.isobar.cell(
            self.isobar.search::<R>(
                #[inline(always)]
                |lane, node| target.lanes()[lane] < node.caloric(work),
            ),
            #[inline(always)]
            |node| target - node.caloric(R::splat(work)),
        );
        let is_inside = cell.is_inside();
        cell.share = cell.share.at_least(0.0).at_most(1.0);
        let beyond = cell.mean(
            #[inline(always)]
            |node| node.temperature * node.warming(R::splat(work), target),
        );
        [R::select(is_inside, cell.mean(|node| node.temperature), beyond), cell.mean(|node| node.volume)]
    }
}

/// Among states of falling volume.
#[inline(always)]
fn with_density<R: Fast>(table: &Table, density: R) -> Cell<R> {
    let volume = density.recip();
    let found = table.search::<R>(
        #[inline(always)]
        |lane, node| volume.lanes()[lane] < node.volume,
    );
    let cell = table.cell(
        found,
        #[inline(always)]
        |node| volume - node.volume,
    );
    // A gas's density is linear in its pressure, and so is a liquid's.
    Cell { share: cell.share * cell.high.volume * density, ..cell }
}

/// T and p_s in a strip. The isobar of the `cell` has the density sought after this `warmth`; from there the way to
/// the `energy` is along the isochore.
#[inline(always)]
fn in_strip<R: Real>(cell: &Cell<R>, inwards: f64, warmth: R, energy: R) -> [R; 2] {
    let (temperature, pressure, node) =
        (cell.mean(|node| node.temperature), cell.mean(|node| node.pressure), &cell.low);
    // ∂u/∂T on the isobar less cv.
    let excess = temperature.mul_add(node.dp_dt, -pressure) * node.volume * node.expansivity;
    let limit =
        Limit { temperature, inwards, gain: (node.heat_capacity - excess) * node.per_heat * temperature };
    let t = cell.mean(
        #[inline(always)]
        |node| node.temperature * node.warming(R::splat(0.0), excess.mul_add(-warmth, energy)),
    );
    let [eased, rested] = limit.eased(t);
    [eased, node.dp_dt.mul_add(rested - temperature - warmth, pressure).at_least(pressure * 0.5)]
}

/// p of the state beyond `node` at which u + `work` v is `target`.
#[inline(always)]
fn pressure_beyond<R: Real>(node: &Node<R>, work: R, target: R) -> R {
    (thinned(node.warming(work, target)) - 1.0).mul_add(node.thermal_pressure, node.pressure)
}

impl Densities for Starts {
    #[inline(always)]
    fn at<R: Fast>(&self, place: &Place<R>) -> R {
        // Neighbours further apart than this in volume are on either side of the bridge.
        const STEEP: f64 = 1.05;
        let (t, p, ln_p) = (place.temperature.value, place.pressure, place.ln_pressure.value);
        let mut volume = place.volume;
        let is_pressed = place.wanted & ln_p.above(self.ln_highest_pressure - STRIP);
        if is_pressed.any() {
            let position = (t * self.isobar.0[0].temperature.recip()).ln() * -ISOBAR_SPACING.recip();
            let cell = self.isobar.cell(
                places(position),
                #[inline(always)]
                |node: &Node<R>| t - node.temperature,
            );
            volume = R::select(is_pressed, cell.mean(|node| node.volume), volume);
        }
        let mut left = place.wanted & !place.is_on_bridge & !is_pressed;
        for table in &self.limits {
            if left.any() {
                let cell = table.cell(
                    places(ln_p * SPACING.recip()),
                    #[inline(always)]
                    |node: &Node<R>| node.pressure - p,
                );
                let (low, high) = (cell.low.volume, cell.high.volume);
                let is_near = left
                    & cell.share.within(-1.0, 2.0)
                    & low.below(high * STEEP)
                    & (cell.low.temperature - t).abs().below(t * (3.0 * STRIP));
                // An anchor in the strip has left the limit.
                let warmth = t - cell.mean(|node| node.temperature);
                let swelling = warmth.mul_add(cell.mean(|node| node.expansivity), 1.0);
                let found = low * high * swelling / cell.share.mul_add(low - high, high);
                (volume, left) = (R::select(is_near, found, volume), left & !is_near);
            }
        }
        volume.recip()
    }
}
