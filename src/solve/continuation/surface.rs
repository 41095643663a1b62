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

use super::ends::{Ends, Tabulated};
use super::jet::Jet;
use super::patch::Patch;
use super::scales::Scales;
use super::seams::Edges;
use crate::math::{Mask, Real};
use crate::models::{Eos, LOWEST_PRESSURE, Number, Point};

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

/// Where anchors are wanted.
#[derive(Clone, Copy)]
pub struct Place<R: Real> {
    /// 0 for a state's first anchor, which on the bridge is the gas; 1 for the liquid there.
    pub rank: usize,
    pub temperature: Jet<R>,
    pub pressure: R,
    pub ln_pressure: Jet<R>,
    pub is_liquid: R::Mask,
    pub is_on_bridge: R::Mask,
    /// There, a start or NaN.
    pub volume: R,
    /// Its share in the state, at the most.
    pub weight: R,
    pub wanted: R::Mask,
}

/// A way to find the equation's state at a place. The density is NaN where there is none.
pub trait Anchors<R: Real> {
    fn point(&mut self, place: &Place<R>) -> Point<R>;

    #[inline(always)]
    fn at(&mut self, place: &Place<R>) -> Anchor<R> {
        let (point, t, p) = (self.point(place), place.temperature, place.pressure);
        let density = (place.ln_pressure.times(p) - t.times(point.dp_dt)).times(point.dp_drho.recip());
        let volume = point.density.recip();
        let du_drho = (p - point.temperature * point.dp_dt) * volume.square();
        let energy = Jet { value: point.energy, ..t.times(point.cv) + density.times(du_drho) };
        Anchor { point, volume: density.chain(volume, -volume.square()), energy }
    }
}

#[derive(Clone, Copy)]
pub struct Anchor<R> {
    pub point: Point<R>,
    pub volume: Jet<R>,
    pub energy: Jet<R>,
}

impl<R: Number> PerfectGas<R> {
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

impl<R: Number> Surface<'_, R> {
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
            let ([cold, warm], [coldest_gas, warmest_liquid]) =
                (bridge.ends, bridge.resting_places(local.floor));
            let faded = -bridge.strength + 1.0;
            let gas = rested.soft_floor(coldest_gas, bridge.overlap).towards(rested, faded);
            let liquid = rested.soft_ceiling(warmest_liquid, bridge.overlap).towards(rested, faded);
            place.temperature = Jet::select(is_on_bridge, gas, rested);
            let (width, way) = (warm - cold, (rested - cold) / (warm - cold));
            let is_free = is_on_bridge & rested.by_t.above(0.0);
            let drift = width.by_ln_p.mul_add(way.value, cold.by_ln_p);
            let steering = [R::select(is_free, width.value, 0.0), R::select(is_free, drift, 0.0)];
            let progress = way.smooth_step();
            place.weight = R::select(is_on_bridge, progress.value, 1.0);
            crossing = Some((liquid, progress, steering));
            if let Some(ends) = self.ends {
                let is_covered = is_on_bridge & ends.covers(rested_p.value);
                if is_covered.any() {
                    tabulated = Some((ends.anchors([gas, liquid], bridge, p, rested_p), is_covered));
                }
            }
        }
        let (first, none) = (anchor(anchors, &place, &tabulated), Jet::constant(f64::NAN));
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
            anchors: [first.point; 2],
            share: R::splat(1.0),
            is_liquid,
            is_exact: self.edges.is_exact(&local, temperature, ln_coordinate),
            is_tabulated: match &tabulated {
                Some((table, is_covered)) => *is_covered & table.weight.value.above(0.0),
                None => R::Mask::from_bits(0),
            },
        };
        if let Some((temperature, progress, steering)) = crossing {
            let weight = ((-progress.value + 1.0) * LARGEST_EXPANSION).at_most(1.0);
            let place = Place {
                rank: 1,
                temperature,
                weight,
                is_liquid: is_on_bridge,
                wanted: is_on_bridge,
                ..place
            };
            let liquid = anchor(anchors, &place, &tabulated);
            [patch.width, patch.drift] = steering;
            // The share at which ln v has gone this far from the liquid's to the gas's.
            let ratio = first.volume / liquid.volume;
            let expansion = ratio.ln();
            let swelling = progress * expansion;
            patch.swelling = Jet::select(is_on_bridge, swelling, none);
            let share = progress * swelling.relative_growth(swelling.value.exp())
                / expansion.relative_growth(ratio.value);
            let entropy = share.value.mul_add(patch.entropy - liquid.point.entropy, liquid.point.entropy);
            patch.volume =
                Jet::select(is_on_bridge, liquid.volume.towards(first.volume, share), first.volume);
            patch.energy =
                Jet::select(is_on_bridge, liquid.energy.towards(first.energy, share), first.energy);
            patch.entropy = R::select(is_on_bridge, entropy, patch.entropy);
            (patch.anchors[1], patch.share) = (liquid.point, R::select(is_on_bridge, share.value, 1.0));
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

/// The equation's, or in the lanes that the table covers its mean with the table's.
#[inline(always)]
fn anchor<R: Real>(
    anchors: &mut impl Anchors<R>,
    place: &Place<R>,
    tabulated: &Option<(Tabulated<R>, R::Mask)>,
) -> Anchor<R> {
    let mut place = *place;
    if let Some((Tabulated { anchors, weight }, is_covered)) = tabulated {
        let anchor = &anchors[place.rank];
        place.wanted = place.wanted & (!*is_covered | weight.value.below(1.0));
        if !place.wanted.any() {
            return *anchor;
        }
        place.volume = R::select(*is_covered, anchor.volume.value, f64::NAN);
    }
    let mut anchor = anchors.at(&place);
    if let Some((Tabulated { anchors, weight }, is_covered)) = tabulated {
        let (table, counts) = (&anchors[place.rank], *is_covered & weight.value.above(0.0));
        let weight = Jet::select(counts, *weight, Jet::constant(0.0));
        let volume = blended(anchor.volume, table.volume, weight);
        let energy = blended(anchor.energy, table.energy, weight);
        let entropy =
            blended(Jet::constant(anchor.point.entropy), Jet::constant(table.point.entropy), weight).value;
        let point = Point { density: volume.value.recip(), entropy, ..table.point };
        anchor = Anchor { point: Point::select(counts, &point, &anchor.point), volume, energy };
    }
    anchor
}

/// Either may be NaN where it has no weight.
#[inline(always)]
fn blended<R: Real>(exact: Jet<R>, table: Jet<R>, weight: Jet<R>) -> Jet<R> {
    let mean = Jet::select(weight.value.below(1.0), exact.towards(table, weight), table);
    Jet::select(weight.value.above(0.0), mean, exact)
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
