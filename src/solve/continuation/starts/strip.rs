//! Starts in the strip along a limit in temperature, so close that one evaluation of the surface will do.
//!
//! A table has an [`Isobar`] for each pressure. With u and v linear in the anchor's temperature, the state is the root of
//! a quadratic, which [`Limit`] gives. A second step takes in their curvatures.

use super::found::{Found, SPACING};
use super::isobar::{Cell, Isobar, REACH};
use crate::math::{Mask, Real};
use crate::solve::continuation::easing::Limit;
use crate::solve::continuation::seams::STRIP;
use crate::solve::continuation::surface::COLDEST_GAS;

/// The table serves from this many strips beyond the limit, up to so many times the heat that takes the anchor across.
const NEAR: [f64; 2] = [2.0, 1.2];

/// Where the bridge crosses the floor. The table has no states there, and the cells on either side stand in.
struct Foot {
    /// Of the last cell of the gas and of the first of the liquid.
    positions: [f64; 2],
    /// From the last gas to the first liquid.
    pressures: [f64; 2],
    /// The same, with the liquid at its thinnest in the strip.
    densities: [f64; 2],
    /// Halfway between the gas's and the liquid's.
    energy: f64,
    /// The first.
    liquid: Isobar<f64>,
}

pub struct Strip {
    /// Evenly in ln p from 1 Pa.
    rows: Vec<[f64; 8]>,
    foot: Foot,
    /// 1 if the equation's states are warmer, and else −1.
    inwards: f64,
    /// The surface's c and p_0.
    heat_capacity: f64,
    gas_pressure: f64,
    /// No state in the strip lies further inwards than this.
    innermost_energy: f64,
}

impl Foot {
    /// The isobars before `first_liquid` are a gas, and then on the bridge.
    fn new(isobars: &[Isobar<f64>], first_liquid: Option<usize>) -> Self {
        let Some(first_liquid) = first_liquid else {
            return Self {
                positions: [0.0; 2],
                pressures: [0.0; 2],
                densities: [0.0, f64::MAX],
                energy: 0.0,
                liquid: Isobar::NONE,
            };
        };
        let gases = isobars[..first_liquid].iter().take_while(|isobar| !isobar.is_none()).count();
        let liquid = isobars[first_liquid];
        let gas =
            isobars[..gases].last().copied().unwrap_or(Isobar { pressure: 0.0, density: 0.0, ..liquid });
        let warmth = liquid.temperature * STRIP;
        Self {
            positions: [(gases as f64 - 1.5).max(0.5), first_liquid as f64 + 0.5],
            pressures: [gas.pressure, liquid.pressure],
            densities: [gas.density, liquid.density / (1.0 + (liquid.chords(warmth)[1] * warmth).max(0.0))],
            energy: 0.5 * (gas.energy + liquid.energy),
            liquid,
        }
    }
}

impl Strip {
    /// `first_liquid` is the isobar after those on the bridge.
    pub fn new(
        mut isobars: Vec<Isobar<f64>>,
        first_liquid: Option<usize>,
        inwards: f64,
        [heat_capacity, gas_pressure]: [f64; 2],
    ) -> Self {
        let foot = Foot::new(&isobars, first_liquid);
        let innermost = |isobar: &Isobar<f64>| {
            isobar.energy * inwards + isobar.heating[0] * isobar.temperature * STRIP * NEAR[1]
        };
        let innermost_energy = isobars.iter().map(innermost).fold(f64::MIN, f64::max) * inwards;
        isobars.resize(isobars.len().max(2), Isobar::NONE);
        let rows = isobars.iter().map(Isobar::row).collect();
        Self { rows, foot, inwards, heat_capacity, gas_pressure, innermost_energy }
    }

    /// Whether some state in the strip or beyond it has this energy.
    #[inline(always)]
    pub fn has_energy<R: Real>(&self, energy: R) -> R::Mask {
        ((energy - self.innermost_energy) * self.inwards).below(0.0)
    }

    /// Whether the bridge may have a state of this density and energy.
    #[inline(always)]
    pub fn may_boil<R: Real>(&self, density: R, energy: R) -> R::Mask {
        // The chords give a liquid's warmth to within this share.
        const DOUBT: f64 = 0.015;
        let ([least, most], liquid) = (self.foot.densities, &self.foot.liquid);
        let (is_thinner, is_at_end) = (density.within(least, most), density.within(most, liquid.density));
        if !is_at_end.any() {
            return is_thinner;
        }
        // At the very end of the foot, a state boils if it has less energy than the liquid that has warmed to its density.
        let strip = liquid.temperature * STRIP;
        let [heating, swelling] = liquid.chords(0.5 * strip);
        let warmth = density.recip().mul_add(liquid.density, -1.0) * ((1.0 - DOUBT) / swelling);
        let chill = warmth + strip - (warmth * strip).sqrt() * 2.0;
        is_thinner
            | is_at_end
                & energy.below(chill.mul_add(-self.heat_capacity, warmth.mul_add(heating, liquid.energy)))
    }

    /// A quick sign that a state of this pressure and this u or h is on the bridge's foot, and not beside it.
    #[inline(always)]
    pub fn is_inside_foot<R: Real>(&self, p: R, energy: R) -> R::Mask {
        let [low, high] = self.foot.pressures;
        // Below the floor p is less than p_s.
        p.within(
            R::select(energy.below(self.foot.energy), low * COLDEST_GAS, low * (1.0 + 0.5 * REACH)),
            high,
        )
    }

    /// Between these the bridge may cross the strip.
    #[inline(always)]
    pub fn foot_pressures(&self) -> [f64; 2] {
        [self.foot.pressures[0], self.foot.pressures[1] * (1.0 + REACH)]
    }

    /// `is_liquid` counts only at the foot.
    #[inline(always)]
    fn cell<R: Real>(&self, position: R, is_liquid: R::Mask) -> Cell<R> {
        let ([gas, liquid], position) = (self.foot.positions, position.at_least(0.5));
        let position = R::select(position.within(gas, liquid), R::select(is_liquid, liquid, gas), position);
        let [low, high] = [&self.rows[..self.rows.len() - 1], &self.rows[1..]];
        Cell::between(Isobar::from_row(position.look_up(low)), Isobar::from_row(position.look_up(high)))
    }

    /// Of an anchor in the strip; NaN of any other.
    #[inline(always)]
    pub fn density<R: Real>(&self, t: R, [p, ln_p]: [R; 2], is_liquid: R::Mask) -> R {
        let cell = self.cell(ln_p * SPACING.recip(), is_liquid);
        let on_limit = cell.at(p);
        let warmth = t - on_limit.temperature;
        let is_near = cell.reaches(p) & warmth.abs().below(t * (3.0 * STRIP));
        R::select(is_near, on_limit.density / on_limit.chords(warmth)[1].mul_add(warmth, 1.0), f64::NAN)
    }

    /// The states near the limit at which u + `work` v is `target`; and the lanes that lie beyond the limit.
    #[inline(always)]
    pub fn on_isobar<R: Real>(
        &self,
        [p, ln_p]: [R; 2],
        [work, target]: [R; 2],
        wanted: R::Mask,
    ) -> (Found<R>, R::Mask) {
        let cell = self.cell(ln_p * SPACING.recip(), target.below(self.foot.energy));
        let mut on_limit = cell.at(p);
        let volume = on_limit.density.recip();
        let flow_work = work * volume;
        let surplus = target - on_limit.energy - flow_work;
        let heat_capacities = [
            flow_work.mul_add(on_limit.swelling[0], on_limit.heating[0]),
            flow_work.mul_add(on_limit.swelling[0].at_least(0.0), self.heat_capacity),
        ];
        let lanes = wanted & cell.reaches(p) & self.is_near(&on_limit, surplus, heat_capacities);
        let is_beyond = wanted & (surplus * self.inwards).below(0.0);
        let (mut found, mut warmth) = (Found::none(), R::splat(0.0));
        if !lanes.any() {
            return (found, is_beyond);
        }
        for _ in 0..2 {
            let (volume, [heating, swelling]) = (on_limit.density.recip(), on_limit.chords(warmth));
            let flow_work = work * volume;
            let rise = (-flow_work * volume).mul_add(cell.per_pascal.density, cell.per_pascal.energy);
            let surplus = rise.mul_add(on_limit.pressure - p, target - on_limit.energy - flow_work);
            // p_s is more than p by this for each kelvin by which the state is colder than its anchor.
            let per_chill = on_limit.pressure
                / (on_limit.pressure.mul_add(self.gas_pressure.recip(), 1.0)
                    * (on_limit.temperature + warmth));
            let heat_capacities =
                [flow_work.mul_add(swelling, heating), (-rise).mul_add(per_chill, self.heat_capacity)];
            let way;
            [way, warmth] = self.ways(&on_limit, surplus, heat_capacities);
            on_limit = cell.at((warmth - way).mul_add(per_chill, p));
            found = self.found(&on_limit, way, lanes);
        }
        (found, is_beyond)
    }

    /// Those with this ρ and u. The limit has that density at this `position`.
    #[inline(always)]
    pub fn on_isochore<R: Real>(&self, position: R, [density, energy]: [R; 2], wanted: R::Mask) -> Found<R> {
        // So little warmth is enough to change a liquid's pressure altogether. A step that changes it by less than half,
        // and the density by less than this share, leaves an error that the surface takes as none.
        const LAST_STEP: f64 = 2e-5;
        const MAX_STEPS: usize = 4;
        // The floor may be level in a liquid's first cell, and yet rise before the state's own pressure, as oxygen's does. So
        // only this share of the first surplus surely counts.
        const LEVEL_SHARE: f64 = 0.6;
        let is_liquid = density.above(self.foot.densities[1]);
        // What would have less is on the bridge.
        let least_pressure = R::select(is_liquid, self.foot.pressures[1], 0.0);
        let mut cell = self.cell(position, is_liquid);
        let (mut p, mut warmth) = (cell.low.pressure, R::splat(0.0));
        let (mut found, mut moving) = (Found::none(), wanted);
        for steps in 1..=MAX_STEPS {
            let (on_limit, modulus) = (cell.at(p), cell.per_pascal.density.recip());
            let [heating, swelling] = on_limit.chords(warmth);
            // p_s is more by the first without warmth, and by the second for each kelvin of it.
            let rises = [(density - on_limit.density) * modulus, density * swelling * modulus];
            let surplus = cell.per_pascal.energy.mul_add(-rises[0], energy - on_limit.energy);
            let heat_capacities =
                [cell.per_pascal.energy.mul_add(rises[1], heating), R::splat(self.heat_capacity)];
            let doubted = if steps == 1 {
                R::select(is_liquid & surplus.above(0.0), LEVEL_SHARE, 1.0)
            } else {
                R::splat(1.0)
            };
            moving = moving & self.is_near(&on_limit, surplus * doubted, heat_capacities);
            if !moving.any() {
                break;
            }
            let (before, way);
            (before, [way, warmth]) = (warmth, self.ways(&on_limit, surplus, heat_capacities));
            let rise = rises[1].mul_add(warmth, rises[0]);
            let next = (p + rise).at_least(least_pressure);
            found.replace(moving, &self.found(&cell.at(next), way, cell.reaches(next) | is_liquid));
            let step = rise.abs().at_least((rises[1] * (warmth - before)).abs());
            moving = moving & step.above((density * modulus * LAST_STEP).at_most(next * 0.5));
            if !moving.any() || steps == MAX_STEPS {
                break;
            }
            (p, cell) = (next, self.cell(next.ln() * SPACING.recip(), is_liquid));
            moving = moving & cell.reaches(p);
        }
        found
    }

    /// Of a state with this `surplus` of u or h over the limit's. The `heat_capacities` are what that gains with T* and
    /// with T − T*.
    #[inline(always)]
    fn is_near<R: Real>(&self, on_limit: &Isobar<R>, surplus: R, [own, beyond]: [R; 2]) -> R::Mask {
        let strip = on_limit.temperature * STRIP;
        (surplus * self.inwards).within(beyond * strip * -NEAR[0], own * strip * NEAR[1])
    }

    /// Its T and its T*, less the limit's.
    #[inline(always)]
    fn ways<R: Real>(&self, on_limit: &Isobar<R>, surplus: R, [own, beyond]: [R; 2]) -> [R; 2] {
        let (temperature, per_heat) = (on_limit.temperature, beyond.recip());
        let limit = Limit { temperature, inwards: self.inwards, gain: own * per_heat };
        let [t, rested] = limit.eased(surplus.mul_add(per_heat, temperature));
        [t - temperature, rested - temperature]
    }

    /// Of the `lanes`, those that have not come out on the equation's side or above the table.
    #[inline(always)]
    fn found<R: Real>(&self, on_limit: &Isobar<R>, way: R, lanes: R::Mask) -> Found<R> {
        // Of the way, in strips.
        const DOUBT: f64 = 1e-3;
        let &Isobar { temperature, pressure, .. } = on_limit;
        let is_inside = (way * self.inwards).below(temperature * (STRIP * (1.0 + DOUBT)))
            & pressure.within(f64::MIN_POSITIVE, Isobar::from_row(self.rows[self.rows.len() - 1]).pressure);
        Found { temperature: temperature + way, pressure, lanes: lanes & is_inside }
    }
}
