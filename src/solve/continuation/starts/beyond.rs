//! Starts beyond a limit in temperature, and above the highest pressure. There the anchor is at rest, and the surface is
//! so simple that a table of the states on the seam gives the rest.

use super::found::{Found, SPACING};
use super::index::Index;
use crate::math::{Lanes, Mask, Real};
use crate::quantity::Variable;
use crate::solve::continuation::seams::STRIP;
use crate::solve::continuation::surface::thinned;
use crate::solve::continuation::table::{Cell, Node, Places, Table, places, work};

/// In ln T.
pub const ISOBAR_SPACING: f64 = SPACING / 4.0;

/// Below the floor or above the highest temperature.
pub struct Beyond {
    /// Evenly in ln p from 1 Pa.
    pub table: Table,
    /// 1 if the equation's states are warmer, and else −1.
    inwards: f64,
    volumes: Index,
}

/// Above the highest pressure.
pub struct Pressed {
    /// Evenly in ln T from the highest temperature down.
    table: Table,
    /// By u, and by h.
    indexes: [Index; 2],
}

impl Beyond {
    pub fn new(table: Table, inwards: f64) -> Self {
        Self { volumes: Index::new(table.0.iter().map(|node| node.volume)), table, inwards }
    }

    #[inline(always)]
    pub fn is_floor(&self) -> bool {
        self.inwards > 0.0
    }

    /// Where u + `work` v is `target`.
    #[inline(always)]
    pub fn on_isobar<R: Lanes>(
        &self,
        [p, ln_p]: [R; 2],
        [work, target]: [R; 2],
        wanted: R::Mask,
    ) -> Found<R> {
        // ln p_s is less than ln p by at most the first, and the range that it has is the second.
        let [back, range] = if self.is_floor() { [0.05, 1.25] } else { [3.4, 3.5] };
        let found = self.table.bisect::<R>(
            places((ln_p - back) * SPACING.recip()),
            (range / SPACING) as usize,
            #[inline(always)]
            |lane, node| pressure_beyond(node, work.lanes()[lane], target.lanes()[lane]) < p.lanes()[lane],
        );
        let mut cell = self.table.cell(
            found,
            #[inline(always)]
            |node| pressure_beyond(node, work, target) - p,
        );
        // One more step along the chord, for the bend in a gas's volume.
        let rise = pressure_beyond(&cell.high, work, target) - pressure_beyond(&cell.low, work, target);
        let lanes = wanted & cell.is_inside();
        cell.share = cell.share + (p - pressure_beyond(&cell.node(), work, target)) / rise;
        self.found(&cell.node(), [work, target], lanes)
    }

    /// Where the limit has this density.
    #[inline(always)]
    pub fn places<R: Lanes>(&self, density: R) -> Places {
        self.volumes.places(density.recip())
    }

    /// With the share of the way in volume.
    #[inline(always)]
    fn cell<R: Lanes>(&self, places: Places, density: R) -> Cell<R> {
        self.table.cell(
            places,
            #[inline(always)]
            |node| density.recip() - node.volume,
        )
    }

    /// The ln p and the u of the limit at this density, on the bridge's foot. The `position` is the middle of the cell.
    #[inline(always)]
    pub fn on_foot<R: Lanes>(&self, places: Places, position: R, density: R) -> [R; 2] {
        let cell = self.cell(places, density);
        [(position - 0.5 + cell.share) * SPACING, cell.mean(|node| node.energy)]
    }

    /// From those `places`.
    #[inline(always)]
    pub fn on_isochore<R: Lanes>(
        &self,
        places: Places,
        [density, energy]: [R; 2],
        wanted: R::Mask,
    ) -> Found<R> {
        let mut cell = self.cell(places, density);
        // The share of the way in density.
        cell.share = cell.share * cell.high.volume * density;
        self.found(&cell.node(), [R::splat(0.0), energy], wanted & cell.is_inside())
    }

    /// Beyond this `node`. Where the strip's own starts fail, it stands in for them.
    #[inline(always)]
    fn found<R: Real>(&self, node: &Node<R>, [work, target]: [R; 2], wanted: R::Mask) -> Found<R> {
        let warming = node.warming(work, target);
        let lanes = wanted & ((warming - 1.0) * self.inwards).below(STRIP);
        Found { temperature: node.temperature * warming, pressure: node.pressure, lanes }
    }
}

/// p of the state beyond `node` at which u + `work` v is `target`.
#[inline(always)]
fn pressure_beyond<R: Real>(node: &Node<R>, work: R, target: R) -> R {
    (thinned(node.warming(work, target)) - 1.0).mul_add(node.thermal_pressure, node.pressure)
}

impl Pressed {
    pub fn new(table: Table) -> Self {
        let indexes =
            [0.0, table.0[0].pressure].map(|work| Index::new(table.0.iter().map(|node| node.caloric(work))));
        Self { table, indexes }
    }

    #[inline(always)]
    pub fn on_isobar<R: Lanes>(&self, p: R, variable: Variable, target: R, wanted: R::Mask) -> Found<R> {
        let [temperature, _] = self.on_seam(variable, target);
        Found { temperature, pressure: p, lanes: wanted }
    }

    #[inline(always)]
    pub fn on_isochore<R: Lanes>(&self, [density, energy]: [R; 2], wanted: R::Mask) -> Found<R> {
        if !(wanted & (density * self.hottest().volume).above(1.0)).any() {
            return Found::none();
        }
        let [temperature, volume] = self.on_seam(Variable::Energy, energy);
        let compression = density * volume;
        Found {
            temperature,
            pressure: compression * self.hottest().pressure,
            lanes: wanted & compression.above(1.0),
        }
    }

    /// Of an anchor on the seam.
    #[inline(always)]
    pub fn volume<R: Lanes>(&self, t: R) -> R {
        let position = (t * self.hottest().temperature.recip()).ln() * -ISOBAR_SPACING.recip();
        let cell = self.table.cell(
            places(position),
            #[inline(always)]
            |node: &Node<R>| t - node.temperature,
        );
        cell.mean(|node| node.volume)
    }

    #[inline(always)]
    fn hottest(&self) -> &Node<f64> {
        &self.table.0[0]
    }

    /// T and v, where u or h is `target`.
    #[inline(always)]
    fn on_seam<R: Lanes>(&self, variable: Variable, target: R) -> [R; 2] {
        let work = work(variable, self.hottest().pressure);
        let mut cell = self.table.cell(
            self.indexes[usize::from(variable == Variable::Enthalpy)].places(target),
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
