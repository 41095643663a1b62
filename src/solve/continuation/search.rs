//! A state of the continued surface by bracketed searches, over anchors that are found with every safeguard.

use super::anchor::{Anchors, Place};
use super::jet::Jet;
use super::patch::Patch;
use super::safeguarded::anchor;
use super::seams::STRIP;
use super::surface::{PRESSURES, Surface, TEMPERATURES};
use crate::math::Real;
use crate::math::roots::{NoRoot, Obstacle, OrNearest, Probe, find_root};
use crate::models::{Edge, Point};
use crate::quantity::Variable;
use crate::solve::branch::Side;
use crate::solve::inputs::{Input, Inputs};
use crate::solve::one_fluid::OneFluid;
use std::cell::Cell;

pub struct Search<'a> {
    fluid: &'a OneFluid<'a>,
    surface: &'a Surface<'a, f64>,
    /// The last anchor on each side.
    last: [Cell<Option<Point<f64>>>; 2],
}

impl Anchors<f64> for &Search<'_> {
    fn point(&mut self, place: &Place<f64>) -> Point<f64> {
        // The last anchor leads to the next if they are this close in ln ρ.
        const NEAR: f64 = 0.1;
        let (side, t, p) =
            (if place.is_liquid { Side::Liquid } else { Side::Gas }, place.temperature.value, place.pressure);
        let last = &self.last[side as usize];
        if let Some(same) = last.get().filter(|last| (last.temperature, last.pressure) == (t, p)) {
            return same;
        }
        let near = last.get().and_then(|known| {
            let change = (p - known.pressure - known.dp_dt * (t - known.temperature)) / known.dp_drho;
            (change.abs() < NEAR * known.density).then_some(known.density + change)
        });
        anchor(self.fluid, side, t, p, near)
            .inspect(|&point| last.set(Some(point)))
            .unwrap_or(Point::splat(f64::NAN))
    }
}

impl<'a> Search<'a> {
    pub fn new(fluid: &'a OneFluid<'a>, surface: &'a Surface<'a, f64>) -> Self {
        Self { fluid, surface, last: Default::default() }
    }

    /// From (T, p), or from (p, h), (p, u) or (ρ, u) and a temperature to `start` from.
    pub fn patch(&self, inputs: Inputs, start: impl Fn() -> f64) -> Result<Patch<f64>, Edge> {
        match inputs {
            [Input(Variable::Temperature, t), Input(_, p)] => self.at_pressure(t, p).ok_or(Edge::Unphysical),
            [Input(Variable::Pressure, p), sought] => self.on_isobar(p, sought, start()),
            [Input(_, density), Input(_, energy)] => self.on_isochore(density, energy, start()),
        }
    }

    /// `None` if the equation has no anchor where the seams promised one.
    pub fn at(mut self: &Self, t: f64, ln_coordinate: f64) -> Option<Patch<f64>> {
        Some(self.surface.at(&mut self, [t, ln_coordinate], true))
            .filter(|patch| patch.volume.value.is_finite())
    }

    fn at_pressure(&self, t: f64, p: f64) -> Option<Patch<f64>> {
        // p_s/p lies between 1 and T*/T, which is within this factor of 1.
        const WIDEST: f64 = 1e6;
        let (surface, edges) = (self.surface, &self.surface.edges);
        let floor = edges.at(edges.rested_pressure(Jet::constant(Real::ln(p)))).floor.value;
        let (highest, start) =
            ((p * WIDEST).min(p + surface.gas_pressure), surface.rough_coordinate(t, p, floor));
        let found = find_root(p / WIDEST, highest, start, |coordinate| {
            let found = Real::ln(coordinate);
            let pressure = surface.pressure_at(t, coordinate, found);
            Probe::<_, ()>::Value {
                residual: pressure.value - p,
                slope: pressure.by_ln_p / coordinate,
                found,
            }
        });
        self.at(t, found.or_nearest()?)
    }

    /// The temperatures of the bridge's ends.
    fn bridge_at(&self, ln_p: f64) -> Option<[f64; 2]> {
        let bridge =
            self.surface.edges.at(Jet::constant(ln_p)).bridge.filter(|bridge| bridge.strength.value > 0.0)?;
        Some(bridge.ends.map(|end| end.value))
    }

    /// The temperature at which `residual` and its slope, of the patch that `at` gives, is zero.
    fn temperature(
        &self,
        ln_p: f64,
        start: f64,
        at: impl Fn(f64) -> Option<Patch<f64>>,
        residual: impl Fn(&Patch<f64>) -> [f64; 2],
    ) -> Result<Patch<f64>, NoRoot<Patch<f64>, ()>> {
        // The bridge is steep and narrow. A step across it stops in its middle, once.
        let mut bridge = self.bridge_at(ln_p);
        find_root(TEMPERATURES[0], TEMPERATURES[1], start, |t| {
            let Some(found) = at(t) else { return Probe::TooLow(()) };
            let [residual, mut slope] = residual(&found);
            if let Some([cold, warm]) = bridge {
                let next = t - residual / slope;
                if t.min(next) < warm && t.max(next) > cold {
                    slope = if cold < t && t < warm { slope } else { residual / (t - 0.5 * (cold + warm)) };
                    bridge = None;
                }
            }
            Probe::Value { residual, slope, found }
        })
    }

    fn on_isobar(&self, p: f64, Input(variable, target): Input, start: f64) -> Result<Patch<f64>, Edge> {
        let residual = |patch: &Patch<f64>| {
            let value = patch.caloric(variable);
            [value.value - target, patch.isobaric_slope(value)]
        };
        let found = self.temperature(Real::ln(p), start, |t| self.at_pressure(t, p), residual);
        found.map_err(|no_root| edge_of(&no_root, [Edge::Cold, Edge::Hot]))
    }

    /// At a fixed energy the density rises with the pressure coordinate.
    fn on_isochore(&self, density: f64, energy: f64, mut temperature: f64) -> Result<Patch<f64>, Edge> {
        // In ln ρ: the rounding that the search in temperature leaves on the bridge.
        const TOLERANCE: f64 = 1e-13;
        // Below this d ln ρ/d ln p, the density is linear in p rather than in ln p.
        const STIFF: f64 = 0.1;
        let eos = &self.fluid.eos;
        // How far across the bridge the last state was.
        let mut across = None;
        let start = (density * eos.gas_constant() * temperature).min(eos.model.critical.pressure.max(1e6));
        let found = find_root(0.01 * PRESSURES[0], PRESSURES[1], start, |coordinate| {
            let ln_p = Real::ln(coordinate);
            let ends = self.bridge_at(ln_p);
            let start = across
                .zip(ends)
                .map_or(temperature, |(share, [cold, warm]): (f64, _)| cold + share * (warm - cold));
            let found = self.temperature(
                ln_p,
                start,
                |t| self.at(t, ln_p),
                |patch| [patch.energy.value - energy, patch.energy.by_t],
            );
            // Where no temperature has this energy, the nearest still tells which way the pressure lies.
            let (patch, found) = match found {
                Ok(patch) => (patch, Ok(patch)),
                Err(no_root @ NoRoot { nearest: Some(patch), .. }) => {
                    (patch, Err(edge_of(&no_root, [Edge::Cold, Edge::Hot])))
                }
                Err(_) => return Probe::TooHigh(()),
            };
            temperature = patch.temperature;
            across = ends
                .map(|[cold, warm]| (temperature - cold) / (warm - cold))
                .filter(|share| (0.0..1.0).contains(share));
            let warming = if found.is_ok() { -patch.energy.by_ln_p / patch.energy.by_t } else { 0.0 };
            let ln_slope = -(patch.volume.by_ln_p + patch.volume.by_t * warming) / patch.volume.value;
            let residual = Some(-Real::ln(patch.volume.value * density))
                .filter(|miss| miss.abs() > TOLERANCE)
                .unwrap_or(0.0);
            match ln_slope < STIFF && residual < ln_slope {
                true => Probe::Value { residual, slope: ln_slope / coordinate, found },
                false => Probe::logarithmic(coordinate, residual, ln_slope, found),
            }
        });
        let patch = found.map_err(|no_root| edge_of(&no_root, [Edge::LowPressure, Edge::HighPressure]))??;
        if patch.pressure.value < PRESSURES[0] * (1.0 - STRIP) { Err(Edge::LowPressure) } else { Ok(patch) }
    }
}

fn edge_of<T>(no_root: &NoRoot<T, ()>, ends: [Edge; 2]) -> Edge {
    match no_root.obstacle {
        Obstacle::LowEnd => ends[0],
        Obstacle::HighEnd => ends[1],
        Obstacle::Undefined(()) => Edge::Unphysical,
        Obstacle::Exhausted => Edge::Unconverged,
    }
}
