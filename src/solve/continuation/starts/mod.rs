//! For the fluid's own composition: whether inputs lie beyond a seam and, if so, at about which coordinates.
//!
//! Tables hold the states in the [`strip`] along each limit in temperature, those [`beyond`] the limits, and the
//! [`levers`] across the bridge. Its [`foot`] has a closed form.

mod beyond;
mod fill;
mod foot;
mod found;
mod index;
mod isobar;
mod levers;
mod lines;
mod strip;

use super::anchor::{Anchors, Place};
use super::ends::Ends;
use super::follow::Densities;
use super::ordinary::Ordinary;
use super::seams::{Edges, STRIP};
use super::surface::{Coordinates, Surface};
use super::table::{Places, work};
use crate::math::{Lanes, Mask};
use crate::quantity::Variable;
use crate::solve::fast::Fast;
use beyond::{Beyond, Pressed};
use found::Found;
use levers::Levers;
use strip::Strip;

pub struct Starts {
    /// Along the floor, and along the highest temperature.
    limits: [(Strip, Beyond); 2],
    bridge: Levers,
    pressed: Pressed,
    ln_highest_pressure: f64,
    pub ordinary: Ordinary,
}

impl Starts {
    /// Flows stay below `ordinary_pressure`.
    pub fn new(
        surface: &Surface<f64>,
        ends: &Ends,
        anchors: &mut impl Anchors<f64>,
        ordinary_pressure: f64,
    ) -> Self {
        let ln_highest_pressure = surface.edges.ln_highest_pressure;
        let limits = [1.0, -1.0].map(|inwards| fill::along_limit(surface, anchors, inwards));
        let pressed = fill::along_highest_pressure(surface, anchors);
        let corners = lines::corners(&surface.edges, ends);
        let bridge = Levers::new(surface, ends, &corners, limits[0].0.foot_pressures()[1]);
        let [cold, hot] = limits.each_ref().map(|(_, beyond)| {
            beyond.table.0.iter().map(|node| [node.temperature, node.pressure, node.volume, node.energy])
        });
        let ordinary = Ordinary::between(
            cold.chain(corners.concat()),
            hot,
            ordinary_pressure.min(ln_highest_pressure.exp()),
        );
        Self { limits, bridge, pressed, ln_highest_pressure, ordinary }
    }

    /// The input that tells best whether a state is a gas or a liquid, and how far across the bridge it lies. The
    /// bridge's foot and its upper part take other code, so they come after the rest.
    #[inline(always)]
    pub fn sort_key<R: Lanes>(&self, first: Variable, [x, y]: [R; 2]) -> R {
        // Times a pressure or a density, it is above every other key.
        const LAST: f64 = 1e20;
        match first {
            Variable::Temperature => y,
            // At the foot the temperature is the floor's, so there it is the pressure.
            Variable::Pressure => R::select(self.limits[0].0.is_inside_foot(x, y), x * LAST, y),
            _ => {
                let [is_high, is_highest] = self.bridge.lines.are_high(x.recip(), y);
                let on_bridge = x * R::select(is_highest, LAST * LAST, R::select(is_high, LAST, 1.0));
                R::select(self.limits[0].0.may_boil(x, y), on_bridge, -x)
            }
        }
    }

    /// From (p, h), (p, u) or (ρ, u). The temperature is NaN for a state of the equation, and for one close to those.
    #[inline(always)]
    pub fn at<R: Fast>(
        &self,
        bridge: (&Edges<R>, &Ends),
        [first, second]: [Variable; 2],
        [x, y]: [R; 2],
        wanted: R::Mask,
    ) -> Coordinates<R> {
        let ([t, ln_p], found) = match first {
            Variable::Pressure => self.on_isobar(bridge, x, second, y, wanted),
            _ => self.on_isochore(bridge, [x, y], wanted),
        };
        if !found.lanes.any() {
            return [t, ln_p];
        }
        [R::select(found.lanes, found.temperature, t), R::select(found.lanes, found.pressure.ln(), ln_p)]
    }

    /// The start on the bridge, and those that take its place. The bridge comes with the floor, which it crosses.
    #[inline(always)]
    fn on_isobar<R: Fast>(
        &self,
        bridge: (&Edges<R>, &Ends),
        p: R,
        variable: Variable,
        target: R,
        wanted: R::Mask,
    ) -> (Coordinates<R>, Found<R>) {
        let (ln_p, sought) = (p.ln(), [work(variable, p), target]);
        let (mut on_bridge, mut found) = ([R::splat(f64::NAN), ln_p], Found::none());
        let is_pressed = wanted & ln_p.above(self.ln_highest_pressure);
        if is_pressed.any() {
            found = self.pressed.on_isobar(p, variable, target, is_pressed);
        }
        let mut left = wanted & !is_pressed;
        for (strip, beyond) in &self.limits {
            if !left.any() {
                break;
            }
            let (mut near, mut is_beyond) = strip.on_isobar([p, ln_p], sought, left);
            if beyond.is_floor() {
                let [low, high] = strip.foot_pressures();
                let is_at_foot = p.within(low, high);
                let may_boil = left & (is_at_foot | !near.lanes & !is_beyond);
                let beside = R::select(near.lanes, near.temperature, f64::NAN);
                on_bridge = self.bridge.on_isobar(bridge, [p, ln_p], sought, beside, may_boil);
                left = left & !on_bridge[0].above(0.0);
                (near.lanes, is_beyond) = (near.lanes & left, is_beyond | is_at_foot);
            }
            found.add(&near);
            is_beyond = is_beyond & left & !near.lanes;
            if is_beyond.any() {
                found.add(&beyond.on_isobar([p, ln_p], sought, is_beyond));
            }
            left = left & !found.lanes;
        }
        (on_bridge, found)
    }

    /// Likewise.
    #[inline(always)]
    fn on_isochore<R: Fast>(
        &self,
        bridge: (&Edges<R>, &Ends),
        inputs @ [density, energy]: [R; 2],
        wanted: R::Mask,
    ) -> (Coordinates<R>, Found<R>) {
        let (mut on_bridge, mut found, mut left) = ([R::splat(f64::NAN); 2], Found::none(), wanted);
        for (strip, beyond) in &self.limits {
            let (mut lanes, mut may_boil) = (left & strip.has_energy(energy), R::Mask::from_bits(0));
            if beyond.is_floor() {
                may_boil = left & strip.may_boil(density, energy);
                lanes = lanes & !(may_boil & self.bridge.lines.is_over_foot(density.recip(), energy));
            }
            let places = if lanes.any() { beyond.places(density) } else { Places::default() };
            let position = R::from_fn(
                #[inline(always)]
                |lane| f64::from(places[lane] as i32) + 0.5,
            );
            if may_boil.any() {
                let mut on_floor = [R::splat(f64::NAN); 2];
                if (lanes & may_boil).any() {
                    on_floor = beyond.on_foot(places, position, density);
                    on_floor[0] = R::select(lanes, on_floor[0], f64::NAN);
                }
                on_bridge = self.bridge.on_isochore(bridge, inputs, on_floor, may_boil);
                left = left & !on_bridge[0].above(0.0);
                lanes = lanes & left;
            }
            if lanes.any() {
                found.add(&strip.on_isochore(position, inputs, lanes));
                lanes = lanes & !found.lanes;
            }
            if lanes.any() {
                found.add(&beyond.on_isochore(places, inputs, lanes));
            }
            if beyond.is_floor() {
                found.add(&self.pressed.on_isochore(inputs, left & !found.lanes));
            }
            left = left & !found.lanes;
        }
        (on_bridge, found)
    }
}

impl Densities for Starts {
    #[inline(always)]
    fn at<R: Fast>(&self, place: &Place<R>) -> R {
        let (t, ln_p) = (place.temperature.value, place.ln_pressure.value);
        let mut volume = place.volume;
        let is_pressed = place.wanted & ln_p.above(self.ln_highest_pressure - STRIP);
        if is_pressed.any() {
            volume = R::select(is_pressed, self.pressed.volume(t), volume);
        }
        let (mut density, mut left) = (volume.recip(), place.wanted & !place.is_on_bridge & !is_pressed);
        for (strip, _) in &self.limits {
            if left.any() {
                density = R::select(left, strip.density(t, [place.pressure, ln_p], place.is_liquid), density);
                left = left & !density.above(0.0);
            }
        }
        density
    }
}
