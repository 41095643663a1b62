//! The continued surface itself.
//!
//! Its coordinates are the temperature T and a pressure p_s. The anchor is the equation's state at
//! T* and p*, which are T and p_s brought smoothly to rest on the seams. Then, with c a constant cv,
//!
//! ```text
//! ρ = ρ* p_s/p*        u = u* + c (T − T*)        p = p_s − (1 − T/T*) p_s p_0/(p_s + p_0)
//! ```
//!
//! A thin gas so goes on as a perfect gas, down to about 0.4 T*, and a liquid keeps nearly its density. On the bridge, v
//! and u are the same weighted mean of a liquid and a gas anchor, as they are in a boiling fluid.
//! So ρ rises with p at fixed T and at fixed u, u and h rise with T, and every pair has one state.

use super::anchor::{Anchors, Place};
use super::ends::{Ends, Tabulated};
use super::jet::Jet;
use super::patch::Patch;
use super::scales::Scales;
use super::seams::Edges;
use crate::math::{Mask, Real};
use crate::models::{Eos, LOWEST_PRESSURE};
use crate::solve::fast::Fast;

/// The surface spans these, K and Pa: well beyond what solvers allow.
pub const TEMPERATURES: [f64; 2] = [0.1, 1e5];
pub const PRESSURES: [f64; 2] = [LOWEST_PRESSURE, 1e12];
/// Below this share of T* the gas stops shrinking. Else p* would race along the floor as T goes to zero, and
/// the anchor's energy could outrun c.
pub const COLDEST_GAS: f64 = 0.33;
/// It comes to rest within this much on either side.
const EASING: f64 = 0.2 * COLDEST_GAS;

/// Of ln(v_gas/v_liquid).
const LARGEST_EXPANSION: f64 = 20.0;

/// T and ln p_s.
pub type Coordinates<R> = [R; 2];

#[derive(Clone, Copy)]
pub struct Surface<'a, R> {
    pub eos: &'a Eos<'a, R>,
    pub edges: Edges<'a, R>,
    /// Only at the fluid's own composition.
    pub ends: Option<&'a Ends>,
    /// p_0, Pa.
    pub gas_pressure: f64,
    /// Below the floor and above the ceiling.
    pub perfect: [PerfectGas<R>; 2],
}

/// The ideal gas at one temperature. Its cv is the surface's c.
#[derive(Clone, Copy, Default)]
pub struct PerfectGas<R> {
    pub temperature: R,
    pub energy: R,
    pub cv: R,
}

impl<R: Fast> PerfectGas<R> {
    /// Where the floor is warmest, so that u rises with T all along it.
    #[inline(always)]
    pub fn cold(eos: &Eos<R>, scales: &Scales<R>) -> Self {
        Self::at(eos, (scales.temperature * 1.1).at_least(scales.lowest_temperature))
    }

    /// Of a composition per call, from a mole of each of its `components` at one temperature.
    #[inline(always)]
    pub fn mixed(eos: &Eos<R>, components: &[PerfectGas<f64>], fractions: &[R]) -> Self {
        let [mut energy, mut cv] = [R::splat(0.0); 2];
        for (own, x) in components.iter().zip(fractions) {
            (energy, cv) = (x.mul_add(own.energy, energy), x.mul_add(own.cv, cv));
        }
        let (temperature, moles) = (R::splat(components[0].temperature), eos.moles_per_kg);
        Self { temperature, energy: energy.mul_add(moles, eos.enthalpy_offset), cv: cv * moles }
    }

    #[inline(always)]
    pub fn energy_at(&self, t: R) -> R {
        self.cv.mul_add(t - self.temperature, self.energy)
    }

    #[inline(always)]
    pub fn at(eos: &Eos<R>, temperature: R) -> Self {
        let [energy, cv] = eos.ideal_energy_and_cv(temperature);
        Self { temperature, energy, cv }
    }
}

impl PerfectGas<f64> {
    #[inline(always)]
    pub fn lift<R: Real>(&self) -> PerfectGas<R> {
        PerfectGas {
            temperature: R::splat(self.temperature),
            energy: R::splat(self.energy),
            cv: R::splat(self.cv),
        }
    }
}

impl<R: Fast> Surface<'_, R> {
    /// p, from T, T* and p_s.
    #[inline(always)]
    pub fn pressure(&self, t: Jet<R>, rested: Jet<R>, coordinate: Jet<R>) -> Jet<R> {
        coordinate
            + (thinning(t / rested) + -1.0) * coordinate / (coordinate * self.gas_pressure.recip() + 1.0)
    }

    /// p_s, if the `floor` were level: the root of a quadratic.
    #[inline(always)]
    pub fn rough_coordinate(&self, t: R, p: R, floor: R) -> R {
        let rested = self.edges.rested_temperature(Jet::constant(t), Jet::constant(floor));
        let half = thinned(t / rested.value).mul_add(self.gas_pressure, -p) * 0.5;
        let root = half.mul_add(half, p * self.gas_pressure).sqrt();
        R::select(half.above(0.0), p * self.gas_pressure / (root + half), root - half)
    }

    /// p, which needs no anchor.
    #[inline(always)]
    pub fn pressure_at(&self, t: R, coordinate: R, ln_coordinate: R) -> Jet<R> {
        let [t, ln_p] = Jet::variables(t, ln_coordinate);
        self.pressure(t, self.edges.rest(t, ln_p).2, ln_p.chain(coordinate, coordinate))
    }

    /// In the `wanted` lanes. The volume is NaN if the equation has no anchor where the seams promised one.
    #[inline(always)]
    pub fn at(
        &self,
        anchors: &mut impl Anchors<R>,
        [temperature, ln_coordinate]: Coordinates<R>,
        wanted: R::Mask,
    ) -> Patch<R> {
        let [t, ln_p] = Jet::variables(temperature, ln_coordinate);
        let (rested_p, local, rested) = self.edges.rest(t, ln_p);
        let (p, is_on_bridge) = (rested_p.value.exp(), local.is_on_bridge(rested.value) & wanted);
        let is_liquid = rested.value.below(local.line) & !is_on_bridge;
        let mut place = Place {
            rank: 0,
            temperature: rested,
            pressure: p,
            ln_pressure: rested_p,
            is_liquid,
            is_on_bridge,
            volume: R::splat(f64::NAN),
            weight: R::splat(1.0),
            wanted,
        };
        let (mut crossing, mut tabulated) = (None, None);
        if let (Some(bridge), true) = (&local.bridge, is_on_bridge.any()) {
            let ([cold, warm], [gas, liquid]) =
                (bridge.ends, bridge.anchor_temperatures(rested, local.floor));
            let way = (rested - cold) / (warm - cold);
            place.temperature = Jet::select(is_on_bridge, gas, rested);
            place.weight = R::select(is_on_bridge, way.smooth_step().value, 1.0);
            crossing = Some((bridge, liquid, way));
            if let Some(ends) = self.ends {
                tabulated = ends.anchors([gas, liquid], bridge, &place);
            }
        }
        let (first, none) = (Tabulated::anchor(&tabulated, anchors, &place), Jet::constant(f64::NAN));
        let mut patch = Patch {
            temperature,
            pressure: rested_p.chain(p, p),
            volume: first.volume,
            energy: first.energy,
            entropy: first.point.entropy,
            floor: local.floor,
            cold_end: match &local.bridge {
                Some(bridge) => Jet::select(bridge.strength.value.above(0.0), bridge.ends[0], none),
                None => none,
            },
            swelling: none,
            width: R::splat(0.0),
            drift: R::splat(0.0),
            expansion: R::splat(0.0),
            motion: rested.by_t,
            anchors: [first.point; 2],
            share: R::splat(1.0),
            is_liquid,
            is_exact: self.edges.is_exact(&local, temperature, ln_coordinate),
            is_tabulated: match &tabulated {
                Some(table) => table.weight.value.above(0.0),
                None => R::Mask::from_bits(0),
            },
        };
        if let Some((bridge, temperature, way)) = crossing {
            let weight = ((-place.weight + 1.0) * LARGEST_EXPANSION).at_most(1.0);
            let place = Place {
                rank: 1,
                temperature,
                weight,
                is_liquid: is_on_bridge,
                wanted: is_on_bridge,
                ..place
            };
            patch.mix_with(&Tabulated::anchor(&tabulated, anchors, &place), way, is_on_bridge);
            // Below the floor, the way does not depend on T.
            let ([cold, warm], is_free) = (bridge.ends, is_on_bridge & patch.motion.above(0.0));
            patch.width = R::select(is_free, warm.value - cold.value, 0.0);
            patch.drift =
                R::select(is_free, way.value.mul_add(warm.by_ln_p - cold.by_ln_p, cold.by_ln_p), 0.0);
        }
        let compression = ln_p - rested_p;
        if (compression.value.above(0.0) & wanted).any() {
            let ratio = compression.exp();
            (patch.pressure, patch.volume) = (patch.pressure * ratio, patch.volume / ratio);
            patch.entropy = patch.entropy - self.eos.gas_constant() * compression.value;
        }
        let warming = t - rested;
        let is_beyond = warming.value.abs().above(0.0);
        if (is_beyond & wanted).any() {
            let heat_capacity = R::select(warming.value.above(0.0), self.perfect[1].cv, self.perfect[0].cv);
            patch.pressure = Jet::select(is_beyond, self.pressure(t, rested, patch.pressure), patch.pressure);
            patch.energy = patch.energy + warming.times(heat_capacity);
            patch.entropy = patch.entropy + heat_capacity * (temperature / rested.value).ln();
        }
        patch
    }
}

/// T/T*, as far as the gas follows it.
#[inline(always)]
fn thinning<R: Real>(ratio: Jet<R>) -> Jet<R> {
    let slope = (ratio.value - (COLDEST_GAS - EASING)) * (2.0 * EASING).recip();
    ratio.chain(thinned(ratio.value), slope.at_least(0.0).at_most(1.0))
}

/// Its value alone: [`Jet::soft_floor`] without a branch.
#[inline(always)]
pub fn thinned<R: Real>(ratio: R) -> R {
    let depth = (-ratio + (COLDEST_GAS + EASING)).at_least(0.0).at_most(2.0 * EASING);
    depth.square().mul_add((4.0 * EASING).recip(), ratio.at_least(COLDEST_GAS - EASING))
}
