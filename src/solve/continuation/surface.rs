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

use super::jet::Jet;
use super::seams::{Local, STRIP, Seams, anchor};
use super::tracks::Tracks;
use crate::math::Real;
use crate::math::roots::{OrNearest, Probe, find_root};
use crate::models::Point;
use crate::quantity::Property;
use crate::solve::branch::Side;
use crate::solve::one_fluid::OneFluid;
use crate::solve::sample::Phases;
use std::cell::Cell;

/// T and ln p_s.
pub type Coordinates = [f64; 2];

/// The seams for one call.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    Own(&'a Seams),
    /// Each listed component's, and its mole fraction.
    Mixed(&'a [Seams], &'a [f64]),
}

/// The seams and the ceilings.
pub struct Edges<'a> {
    pub source: Source<'a>,
    pub highest_temperature: f64,
    pub ln_highest_pressure: f64,
}

pub struct Surface<'a> {
    pub fluid: &'a OneFluid<'a>,
    pub edges: Edges<'a>,
    tracks: Option<&'a Tracks>,
    /// p_0, Pa.
    gas_pressure: f64,
    /// c below the floor and above the ceiling, each worked out when it is first needed.
    heat_capacities: [Cell<f64>; 2],
    /// The last anchor on each side.
    anchors: [Cell<Option<Point<f64>>>; 2],
}

/// A state as a function of the coordinates.
#[derive(Clone, Copy)]
pub struct Patch {
    pub temperature: f64,
    pub pressure: Jet,
    pub volume: Jet,
    pub energy: Jet,
    entropy: f64,
    anchors: [Point<f64>; 2],
    /// The gas anchor's.
    pub share: f64,
    is_exact: bool,
}

/// A state of the surface.
#[derive(Clone, Copy)]
pub struct Continued {
    pub point: Point<f64>,
    /// The surface obeys no Maxwell relation, so cp does not follow from the point.
    pub cp: f64,
    /// What the surface does not continue, such as viscosity, is the mean over these.
    pub anchors: Phases,
    pub side: Option<Side>,
    /// Whether the state is its own anchor.
    pub is_exact: bool,
}

impl Edges<'_> {
    #[inline(always)]
    pub fn at(&self, ln_p: Jet) -> Local {
        match self.source {
            Source::Own(seams) => seams.at(ln_p),
            Source::Mixed(components, fractions) => Seams::mixed(components, fractions, ln_p),
        }
    }

    /// ln p*.
    #[inline(always)]
    fn rested_pressure(&self, ln_p: Jet) -> Jet {
        ln_p.soft_ceiling(Jet::constant(self.ln_highest_pressure), Jet::constant(STRIP))
    }

    /// T*.
    #[inline(always)]
    fn rested_temperature(&self, t: Jet, floor: Jet) -> Jet {
        let ceiling = Jet::constant(self.highest_temperature);
        t.soft_floor(floor, floor * STRIP).soft_ceiling(ceiling, ceiling * STRIP)
    }

    /// The floor alone, which costs less than all the seams.
    #[inline(always)]
    fn floor_at(&self, ln_p: Jet) -> Jet {
        match self.source {
            Source::Own(seams) => seams.floor_at(ln_p),
            Source::Mixed(..) => self.at(ln_p).floor,
        }
    }

    /// ln p*, the seams there, and T*.
    #[inline(always)]
    fn rest(&self, t: Jet, ln_p: Jet) -> (Jet, Local, Jet) {
        let ln_p = self.rested_pressure(ln_p);
        let local = self.at(ln_p);
        let t = self.rested_temperature(t, local.floor);
        (ln_p, local, t)
    }

    /// Whether the surface is the equation at (T, p).
    pub fn is_exact(&self, t: f64, p: f64) -> bool {
        let ln_p = Real::ln(p);
        let (rested_p, local, rested_t) = self.rest(Jet::constant(t), Jet::constant(ln_p));
        rested_p.value == ln_p && rested_t.value == t && local.bridge_at(t).is_none()
    }
}

impl<'a> Surface<'a> {
    pub fn new(
        fluid: &'a OneFluid<'a>,
        edges: Edges<'a>,
        tracks: Option<&'a Tracks>,
        gas_pressure: f64,
    ) -> Self {
        Self {
            fluid,
            edges,
            tracks,
            gas_pressure,
            heat_capacities: tracks.map_or([f64::NAN; 2], |tracks| tracks.heat_capacities).map(Cell::new),
            anchors: Default::default(),
        }
    }

    /// The ideal gas's cv where the floor is warmest, so that u rises with T all along it; or at
    /// the ceiling.
    pub fn heat_capacity(&self, is_hot: bool) -> f64 {
        let (cell, eos) = (&self.heat_capacities[usize::from(is_hot)], &self.fluid.eos);
        if cell.get().is_nan() {
            let cool = (1.1 * eos.pseudocritical().0).max(self.fluid.limits.lowest_temperature);
            cell.set(eos.ideal_point(if is_hot { self.edges.highest_temperature } else { cool }, 1.0).cv);
        }
        cell.get()
    }

    /// p, from T, T* and p_s.
    #[inline]
    pub fn pressure(&self, t: Jet, rested: Jet, coordinate: Jet) -> Jet {
        coordinate
            + (thinning(t, rested) + -1.0) * coordinate / (coordinate * self.gas_pressure.recip() + 1.0)
    }

    /// p_s, if the floor were as at p: the root of a quadratic.
    fn rough_coordinate(&self, t: f64, p: f64) -> f64 {
        let floor = self.edges.floor_at(self.edges.rested_pressure(Jet::constant(Real::ln(p))));
        let ratio = thinning(Jet::constant(t), self.edges.rested_temperature(Jet::constant(t), floor)).value;
        let half = 0.5 * (ratio * self.gas_pressure - p);
        let root = (half * half + p * self.gas_pressure).sqrt();
        if half > 0.0 { p * self.gas_pressure / (root + half) } else { root - half }
    }

    /// ln p_s at (T, p).
    pub fn coordinate(&self, t: f64, p: f64) -> f64 {
        // p_s/p lies between 1 and T*/T, which is within this factor of 1.
        const WIDEST: f64 = 1e6;
        let found = find_root(
            p / WIDEST,
            (p * WIDEST).min(p + self.gas_pressure),
            self.rough_coordinate(t, p),
            |coordinate| {
                let [t, ln_coordinate] = Jet::variables(t, Real::ln(coordinate));
                let floor = self.edges.floor_at(self.edges.rested_pressure(ln_coordinate));
                let rested = self.edges.rested_temperature(t, floor);
                let pressure = self.pressure(t, rested, ln_coordinate.chain(coordinate, coordinate));
                Probe::<_, ()>::Value {
                    residual: pressure.value - p,
                    slope: pressure.by_ln_p / coordinate,
                    found: ln_coordinate.value,
                }
            },
        );
        found.or_nearest().unwrap_or(f64::NAN)
    }

    /// An anchor with its v and u, at a pressure `p` whose logarithm is `ln_p`.
    #[inline(always)]
    pub fn anchor(&self, side: Side, t: Jet, p: f64, ln_p: Jet) -> Option<(Point<f64>, [Jet; 2])> {
        let point = match self.anchors[side as usize].get() {
            Some(last) if (last.temperature, last.pressure) == (t.value, p) => last,
            _ => self.next_anchor(side, t.value, p, ln_p.value)?,
        };
        let density = (ln_p * p - t * point.dp_dt) * point.dp_drho.recip();
        let volume = point.density.recip();
        let du_drho = (p - point.temperature * point.dp_dt) * volume.powi(2);
        let volume = density.chain(volume, -volume.powi(2));
        Some((point, [volume, Jet { value: point.energy, ..t * point.cv + density * du_drho }]))
    }

    fn next_anchor(&self, side: Side, t: f64, p: f64, ln_p: f64) -> Option<Point<f64>> {
        // The last anchor, or one at rest, leads to the next if they are this close in ln ρ.
        const NEAR: f64 = 0.1;
        let last = &self.anchors[side as usize];
        let point = match self.tracks.and_then(|tracks| tracks.nearest(side, t, [p, ln_p])) {
            Some(resting) if resting.temperature == t => resting,
            resting => {
                let change = |known: &Point<f64>| {
                    (p - known.pressure - known.dp_dt * (t - known.temperature)) / known.dp_drho
                };
                let near = [last.get(), resting]
                    .into_iter()
                    .flatten()
                    .find(|known| change(known).abs() < NEAR * known.density);
                anchor(self.fluid, side, t, p, near.map(|known| known.density + change(&known)))?
            }
        };
        last.set(Some(point));
        Some(point)
    }

    /// `None` if the equation has no anchor where the seams promised one.
    pub fn at(&self, temperature: f64, ln_coordinate: f64) -> Option<Patch> {
        let [t, ln_p] = Jet::variables(temperature, ln_coordinate);
        let (rested_p, local, rested) = self.edges.rest(t, ln_p);
        let (p, bridge) = (Real::exp(rested_p.value), local.bridge_at(rested.value));
        let (anchors, share, [volume, energy]) = match bridge {
            None => {
                let side = local.side(rested.value);
                let (point, values) = self.anchor(side, rested, p, rested_p)?;
                ([point; 2], f64::from(side == Side::Gas), values)
            }
            Some(bridge) => {
                let ([cold, warm], overlap) = (bridge.ends, bridge.overlap);
                let [coldest_gas, warmest_liquid] = bridge.resting_places(local.floor);
                let apart =
                    [rested.soft_floor(coldest_gas, overlap), rested.soft_ceiling(warmest_liquid, overlap)];
                let [gas, liquid] = apart.map(|apart| apart.towards(rested, -bridge.strength + 1.0));
                let (gas, liquid) = (
                    self.anchor(Side::Gas, gas, p, rested_p)?,
                    self.anchor(Side::Liquid, liquid, p, rested_p)?,
                );
                // The share at which ln v has gone this far from the liquid's to the gas's.
                let (progress, expansion) =
                    (((rested - cold) / (warm - cold)).smooth_step(), (gas.1[0] / liquid.1[0]).ln());
                let share = progress * (progress * expansion).relative_growth() / expansion.relative_growth();
                ([gas.0, liquid.0], share.value, [0, 1].map(|k| liquid.1[k].towards(gas.1[k], share)))
            }
        };
        let entropy = anchors[1].entropy + share * (anchors[0].entropy - anchors[1].entropy);
        let pressure = rested_p.chain(p, p);
        let mut patch = Patch {
            temperature,
            pressure,
            volume,
            energy,
            entropy,
            anchors,
            share,
            is_exact: bridge.is_none(),
        };
        if rested_p.value != ln_coordinate {
            let compression = ln_p - rested_p;
            (patch.pressure, patch.volume) = (ln_p.exp(), volume * (-compression).exp());
            (patch.entropy, patch.is_exact) =
                (entropy - self.fluid.eos.gas_constant() * compression.value, false);
        }
        if rested.value != temperature {
            let heat_capacity = self.heat_capacity(temperature > rested.value);
            (patch.pressure, patch.energy) =
                (self.pressure(t, rested, patch.pressure), energy + (t - rested) * heat_capacity);
            (patch.entropy, patch.is_exact) =
                (patch.entropy + heat_capacity * Real::ln(temperature / rested.value), false);
        }
        Some(patch)
    }
}

/// T/T*, as far as the gas follows it.
#[inline]
fn thinning(t: Jet, rested: Jet) -> Jet {
    // Below this the gas stops shrinking. Else p* would race along the floor as T goes to zero, and the
    // anchor's energy could outrun c.
    const COLDEST_GAS: f64 = 0.33;
    (t / rested).soft_floor(Jet::constant(COLDEST_GAS), Jet::constant(0.2 * COLDEST_GAS))
}

impl Patch {
    /// After a step in the coordinates that is so small that first order is exact.
    pub fn moved(mut self, [by_t, by_ln_p]: [f64; 2]) -> Self {
        self.temperature += by_t;
        for of in [&mut self.pressure, &mut self.volume, &mut self.energy] {
            of.value += of.by_t * by_t + of.by_ln_p * by_ln_p;
        }
        self
    }

    pub fn enthalpy(&self) -> Jet {
        self.energy + self.pressure * self.volume
    }

    /// The derivative by T along the isobar.
    pub fn isobaric_slope(&self, of: Jet) -> f64 {
        of.by_t - of.by_ln_p * self.pressure.by_t / self.pressure.by_ln_p
    }

    #[inline]
    pub fn state(&self, fluid: &OneFluid) -> Continued {
        let (Self { pressure, volume, energy, .. }, enthalpy) = (*self, self.enthalpy());
        let [gas, liquid] = self.anchors;
        let anchors = Phases { gas, liquid, vapour_fraction: self.share, mole_fractions: None };
        // The derivative by T along the isochore.
        let isochoric_slope = |of: Jet| of.by_t - of.by_ln_p * volume.by_t / volume.by_ln_p;
        let by_ln_density = |of: Jet| -of.by_ln_p * volume.value / volume.by_ln_p;
        let point = Point {
            temperature: self.temperature,
            density: volume.value.recip(),
            pressure: pressure.value,
            energy: energy.value,
            enthalpy: enthalpy.value,
            entropy: self.entropy,
            cv: isochoric_slope(energy),
            dp_dt: isochoric_slope(pressure),
            dp_drho: by_ln_density(pressure) * volume.value,
            dh_dln_rho: by_ln_density(enthalpy),
            ideal_cp: anchors.mean(|anchor| anchor.ideal_cp),
            residual_helmholtz: anchors.mean(|anchor| anchor.residual_helmholtz),
        };
        let side = anchors.larger_side();
        let critical = fluid.dome.map_or_else(|| fluid.eos.pseudocritical().0, |dome| dome.top.temperature);
        let side = (self.anchors[side as usize].temperature < critical).then_some(side);
        Continued { point, cp: self.isobaric_slope(enthalpy), anchors, side, is_exact: self.is_exact }
    }
}

impl Continued {
    /// The one with the larger share.
    pub fn anchor(&self) -> &Point<f64> {
        if self.anchors.larger_side() == Side::Gas { &self.anchors.gas } else { &self.anchors.liquid }
    }

    /// A property that rests on cp; `None` for the others.
    #[inline(always)]
    pub fn property(&self, property: Property) -> Option<f64> {
        let (point, cp) = (&self.point, self.cp);
        let sound_speed_squared = cp / point.cv * point.dp_drho;
        Some(match property {
            Property::Cp => cp,
            Property::SoundSpeed => sound_speed_squared.sqrt(),
            Property::DpDrhoU => sound_speed_squared - point.gruneisen() * point.pressure / point.density,
            Property::JouleThomsonCoefficient => -point.dh_dln_rho / (point.density * point.dp_drho * cp),
            Property::HeatCapacityRatio => cp / point.cv,
            Property::IsentropicExponent => point.density * sound_speed_squared / point.pressure,
            _ => return None,
        })
    }
}
