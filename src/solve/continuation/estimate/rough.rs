//! A fluid by corresponding states: the ideal gas, less an energy of attraction that grows with the density, as in
//! van der Waals's equation.

use super::near_critical::{NearCritical, RoughPlace};
use crate::math::{Mask, Real};
use crate::solve::continuation::surface::{Coordinates, Surface};
use crate::solve::fast::Fast;

/// ρ/ρ_c of a fluid at the highest pressures.
pub const PACKED: f64 = 4.0;
/// No start is colder than this share of the floor.
pub const COLDEST: f64 = 0.02;
/// The energy of attraction is known to within this share.
pub const DOUBT: f64 = 0.08;
/// An estimate this many strips inside a limit may really lie beyond it.
pub const DOUBTFUL_STRIPS: f64 = 3.0;

#[derive(Clone, Copy)]
pub struct Estimate<R: Real> {
    pub coordinates: Coordinates<R>,
    /// The lanes that are probably not a state of the equation.
    pub is_beyond: R::Mask,
    /// Those that have no start yet.
    pub is_put_off: R::Mask,
}

pub struct RoughFluid<'a, R> {
    pub surface: &'a Surface<'a, R>,
    pub gas_constant: R,
    /// Per kilogram.
    pub critical_volume: R,
    components: &'a [NearCritical],
    may_put_off: bool,
}

impl<R: Real> Estimate<R> {
    /// Moves the start of some `lanes`.
    #[inline(always)]
    pub fn replace(&mut self, lanes: R::Mask, [t, ln_p]: Coordinates<R>) {
        self.coordinates =
            [R::select(lanes, t, self.coordinates[0]), R::select(lanes, ln_p, self.coordinates[1])];
    }
}

impl<'a, R: Fast> RoughFluid<'a, R> {
    #[inline(always)]
    pub fn new(surface: &'a Surface<'a, R>, components: &'a [NearCritical], may_put_off: bool) -> Self {
        let (scales, gas_constant) = (&surface.edges.scales, surface.eos.gas_constant());
        Self {
            surface,
            gas_constant,
            critical_volume: scales.volume * surface.eos.moles_per_kg,
            components,
            may_put_off,
        }
    }

    /// Of the lanes that are `slow`, all or none. Up to half a vector is better put off than left to hold up the rest.
    #[inline(always)]
    pub fn put_off(&self, slow: R::Mask) -> R::Mask {
        if self.may_put_off && slow.bits().count_ones() as usize <= R::LANES / 2 {
            slow
        } else {
            R::Mask::from_bits(0)
        }
    }

    /// Where the state with this ρ and u lies, if it is high on the bridge. Only in the `wanted` lanes.
    #[inline(always)]
    pub fn near_critical(&self, [density, energy]: [R; 2], wanted: R::Mask) -> RoughPlace<R> {
        let edges = &self.surface.edges;
        let Some(fractions) =
            self.surface.eos.fractions.filter(|_| !self.components.is_empty() && wanted.any())
        else {
            return RoughPlace::none();
        };
        let t = edges.scales.temperature;
        let reduced =
            [density * self.critical_volume, (energy - self.ideal_energy(t)) / (self.gas_constant * t)];
        NearCritical::place(self.components, fractions, &edges.top(), reduced, wanted)
    }

    /// The energy that attraction takes, by ρ/ρ_c.
    #[inline(always)]
    pub fn binding(&self, density: R) -> R {
        let scales = &self.surface.edges.scales;
        density.mul_add(scales.second_attraction, scales.attraction)
            * density
            * (self.gas_constant * scales.temperature)
    }

    /// u of the ideal gas, where it is cold.
    #[inline(always)]
    pub fn ideal_energy(&self, t: R) -> R {
        self.surface.perfect[0].energy_at(t)
    }

    /// At which the ideal gas's u + `work` T has this value.
    #[inline(always)]
    pub fn ideal_temperature(&self, value: R, work: R) -> R {
        let [cold, hot] = &self.surface.perfect;
        let (above_cold, above_hot) = (
            value - work.mul_add(cold.temperature, cold.energy),
            value - work.mul_add(hot.temperature, hot.energy),
        );
        let chord = (above_cold - above_hot) / (hot.temperature - cold.temperature);
        let slope = R::select(above_cold.below(0.0), cold.cv + work, chord);
        R::select(
            above_hot.above(0.0),
            hot.temperature + above_hot / (hot.cv + work),
            cold.temperature + above_cold / slope,
        )
    }
}
