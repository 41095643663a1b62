//! The anchors on the bridge of the fluid's own composition, as splines in ln p.
//!
//! A state on the bridge is not the equation's, so its anchors need be that only at the bridge's ends. The splines
//! hold the equation's gas at the warm end and its liquid at the cold one, each with its derivatives. From there an
//! anchor's ln v and u are linear in its temperature. Where the table stops short of the bridge, as it does below
//! 1 Pa, the equation takes over.

mod cell;
mod fit;

use super::anchor::{Anchor, Anchors, Place};
use super::bridge::{Bridge, GRID};
use super::course::End;
use super::jet::Jet;
use super::seams::STRIP;
use super::surface::Surface;
use crate::math::{Lanes, Mask, Real};
use crate::models::Point;
use cell::{Cells, Quantity, Values};
use fit::{NodeState, cubics};

/// The nodes lie on the bridge's grid, which has every knot of the seams. Towards its top it narrows and its ends bend,
/// so within the first number of it in ln p, they are the second times as close.
const CLOSER: [[f64; 2]; 3] = [[1.0, 8.0], [0.125, 32.0], [0.0, 128.0]];
/// A bridge that takes longer than this to close keeps so far from the critical point that the first will do.
const WIDE_CLOSING: f64 = 0.2;
/// The equation takes over within this much in ln p.
const HANDOVER: f64 = 0.04;

/// The anchors that the table gives.
pub struct Tabulated<R> {
    anchors: [Anchor<R>; 2],
    /// Their share beside the equation's. It is zero where there is no table.
    pub weight: Jet<R>,
}

pub struct Ends {
    /// The ln p of the first node and of the last. Both are zero if there is no table.
    pub range: [f64; 2],
    /// Where the nodes close up.
    ln_closer_pressures: [f64; CLOSER.len()],
    /// Where the table's weight would fall to zero again.
    ln_last_pressure: f64,
    cells: Cells,
}

impl Ends {
    /// `surface` has no table yet.
    pub fn new(surface: &Surface<f64>, anchors: &mut impl Anchors<f64>) -> Self {
        let (top, tip) = (surface.edges.top().ln_pressure, surface.edges.top().ln_tip_pressure());
        let is_wide = surface.edges.top().closing > WIDE_CLOSING;
        let closer = CLOSER
            .map(|[depth, times]| if is_wide && times > CLOSER[0][1] { f64::INFINITY } else { top - depth });
        let next = |&ln_p: &f64| {
            let level = closer.iter().rposition(|&from| ln_p >= from);
            Some(ln_p + GRID / level.map_or(1.0, |level| CLOSER[level][1]))
        };
        let (ln_pressures, nodes): (Vec<f64>, Vec<[NodeState; 2]>) = std::iter::successors(Some(0.0), next)
            .take_while(|&ln_p| ln_p <= tip.min(surface.edges.ln_highest_pressure - STRIP))
            .map(|ln_p| Some((ln_p, NodeState::pair(surface, anchors, ln_p)?)))
            .skip_while(Option::is_none)
            .map_while(|node| node)
            .unzip();
        let range = match ln_pressures[..] {
            [first, _, .., last] => [first, last],
            _ => [0.0; 2],
        };
        let [gas, liquid] = [0, 1]
            .map(|rank| cubics(&ln_pressures, &nodes.iter().map(|pair| pair[rank]).collect::<Vec<_>>()));
        let mut cells = Cells::default();
        for ((gas, liquid), &origin) in gas.iter().zip(&liquid).zip(&ln_pressures) {
            cells.push([gas, liquid], origin);
        }
        let ln_closer_pressures = closer.map(|from| from.max(range[0]));
        let ln_last_pressure = if range[1] == tip { tip + HANDOVER } else { range[1] };
        Self { range, ln_closer_pressures, ln_last_pressure, cells }
    }

    #[inline(always)]
    pub fn covers<R: Real>(&self, ln_p: R) -> R::Mask {
        ln_p.above(self.range[0]) & ln_p.below(self.range[1])
    }

    #[inline(always)]
    fn position<R: Real>(&self, ln_p: R) -> R {
        let (mut stretched, mut before) = (ln_p - self.range[0], 1.0);
        for (&from, [_, times]) in self.ln_closer_pressures.iter().zip(CLOSER) {
            (stretched, before) = ((ln_p - from).at_least(0.0).mul_add(times - before, stretched), times);
        }
        stretched * GRID.recip()
    }

    /// The gas's end and the liquid's, and their z. Only if it covers some lane.
    #[inline(always)]
    pub fn at<R: Real>(&self, ln_p: R) -> ([End<R>; 2], R) {
        self.cells.ends(self.position(ln_p), ln_p)
    }

    /// The gas and the liquid at these temperatures, if it covers some lane of a `place` on the `bridge`.
    #[inline(always)]
    pub fn anchors<R: Lanes>(
        &self,
        [gas, liquid]: [Jet<R>; 2],
        bridge: &Bridge<R>,
        place: &Place<R>,
    ) -> Option<Tabulated<R>> {
        let (p, ln_p) = (place.pressure, place.ln_pressure);
        let is_covered = place.is_on_bridge & self.covers(ln_p.value);
        is_covered.any().then_some(())?;
        let (values, [cold, warm]) = (self.cells.values(self.position(ln_p.value), ln_p.value), bridge.ends);
        let isobar = Isobar { p, ln_p };
        let anchors = [
            isobar.anchor(&values[0], gas, gas.value - warm.value),
            isobar.anchor(&values[1], liquid, liquid.value - cold.value),
        ];
        let inside = (ln_p + -self.range[0]).lesser(-ln_p + self.ln_last_pressure);
        let weight = Jet::select(is_covered, (inside * HANDOVER.recip()).smooth_step(), Jet::constant(0.0));
        Some(Tabulated { anchors, weight })
    }
}

impl<R: Real> Tabulated<R> {
    /// The one at a `place`: the mean of the table's, if there is one, and of the equation's.
    #[inline(always)]
    pub fn anchor(table: &Option<Self>, equation: &mut impl Anchors<R>, place: &Place<R>) -> Anchor<R> {
        let mut place = *place;
        if let Some(Self { anchors, weight }) = table {
            place.wanted = place.wanted & weight.value.below(1.0);
            if !place.wanted.any() {
                return anchors[place.rank];
            }
            place.volume = R::select(weight.value.above(0.0), anchors[place.rank].volume.value, f64::NAN);
        }
        let exact = equation.at(&place);
        let Some(table) = table else { return exact };
        let own = &table.anchors[place.rank];
        let volume = table.mean(exact.volume, own.volume);
        let entropy = table.mean(Jet::constant(exact.point.entropy), Jet::constant(own.point.entropy)).value;
        let point = Point { density: volume.value.recip(), entropy, ..own.point };
        let point = Point::select(table.weight.value.above(0.0), &point, &exact.point);
        Anchor { point, volume, energy: table.mean(exact.energy, own.energy) }
    }

    /// Either may be NaN where it has no weight.
    #[inline(always)]
    fn mean(&self, exact: Jet<R>, own: Jet<R>) -> Jet<R> {
        let mean = Jet::select(self.weight.value.below(1.0), exact.towards(own, self.weight), own);
        Jet::select(self.weight.value.above(0.0), mean, exact)
    }
}

struct Isobar<R> {
    p: R,
    ln_p: Jet<R>,
}

impl<R: Real> Isobar<R> {
    /// At the temperature `t`, which is `motion` from the `end`.
    #[inline(always)]
    fn anchor(&self, end: &Values<R>, t: Jet<R>, motion: R) -> Anchor<R> {
        let (ln_volume, energy) = (self.moved(&end.ln_volume, t, motion), self.moved(&end.energy, t, motion));
        let volume = ln_volume.exp();
        let cp = (self.p * volume.value).mul_add(end.ln_volume.slope, end.energy.slope);
        let point = Point {
            temperature: t.value,
            density: volume.value.recip(),
            pressure: self.p,
            entropy: end.entropy + cp * motion / t.value,
            ..Point::splat(R::splat(f64::NAN))
        };
        Anchor { point, volume, energy }
    }

    #[inline(always)]
    fn moved(&self, of: &Quantity<R>, t: Jet<R>, motion: R) -> Jet<R> {
        let by_ln_p = of.slope_rise.mul_add(motion, of.isothermal);
        Jet { value: of.slope.mul_add(motion, of.value), ..t.times(of.slope) + self.ln_p.times(by_ln_p) }
    }
}
