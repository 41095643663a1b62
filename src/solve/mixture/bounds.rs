//! Where a mixture might split or deposit a solid: for each narrow band of pressure, a range of
//! temperature. They are drawn when the fluid is made, and err on the large side.

use super::components::Mixture;
use super::envelope::{Arc, Finish};
use crate::data::condensates::{Condensate, WATER};
use crate::math::Real;
use crate::models::{LOWEST_PRESSURE, Limits};
use crate::quantity::Variable;
use crate::solve::branch::Side;
use crate::solve::critical::wilson;
use crate::solve::one_fluid::{OneFluid, Region};
use std::ops::{Range, RangeInclusive};

/// Bands for each factor e in pressure.
const RESOLUTION: f64 = 50.0;
/// No mixture splits above this many times the highest critical temperature of its components.
const CEILING: f64 = 1.5;

/// How far an envelope is widened, in ln T and ln p.
#[derive(Clone, Copy)]
struct Margin(f64, f64);
/// For the error of interpolation.
const EXACT: Margin = Margin(5e-4, 0.01);
/// For the traces of water or carbon dioxide that an envelope was drawn without.
const IMPURE: Margin = Margin(0.015, 0.1);

/// Temperatures, K.
#[derive(Clone, Copy)]
struct Band {
    /// A solid, a second liquid or the water of humid air may form below this.
    floor: f64,
    /// A second fluid phase may form between these.
    coldest: f64,
    warmest: f64,
}

pub struct EnvelopeBounds {
    bands: Vec<Band>,
    /// Every warmer state is clear.
    pub warmest: f64,
}

impl EnvelopeBounds {
    /// `None` for a pure fluid.
    pub fn new(fluid: &OneFluid) -> Option<Self> {
        let (eos, limits) = (&fluid.eos, &fluid.limits);
        let mixture = Some(Mixture::new(*eos)).filter(|mixture| mixture.count > 1)?;
        let empty = Band { floor: 0.0, coldest: f64::INFINITY, warmest: 0.0 };
        let mut bounds = Self { bands: vec![empty; band_of(limits.highest_pressure.ln()) + 1], warmest: 0.0 };
        if let Some(water) = mixture.water_in_air {
            let temperatures = limits.lowest_temperature..=WATER.critical_temperature;
            bounds.draw_dalton(&WATER, mixture.feed[water], temperatures, f64::NEG_INFINITY, |band, t| {
                band.floor = band.floor.max(t)
            });
        }
        for rest in mixture.remainders() {
            if bounds.hides(&rest, limits) {
                break;
            }
            bounds.draw(&mixture, &rest, limits);
        }
        bounds.draw_second_liquid(&mixture, fluid);
        bounds.warmest = bounds.warmest_below(limits.highest_pressure);
        Some(bounds)
    }

    pub fn contains(&self, t: f64, p: f64) -> bool {
        t < self.warmest && {
            let band = self.band(p);
            t < band.floor || band.coldest < t && t < band.warmest
        }
    }

    /// Every warmer state at this pressure is clear.
    pub fn warmest_at(&self, p: f64) -> f64 {
        self.band(p).floor.max(self.band(p).warmest)
    }

    /// Every warmer state up to this pressure is clear.
    pub fn warmest_below(&self, p: f64) -> f64 {
        self.bands
            .iter()
            .take(band_of(p.ln()).saturating_add(1))
            .fold(0.0, |warmest, band| band.floor.max(band.warmest).max(warmest))
    }

    fn band(&self, p: f64) -> &Band {
        &self.bands[band_of(Real::ln(p)).min(self.bands.len() - 1)]
    }

    fn between(&mut self, ln_pressures: RangeInclusive<f64>) -> &mut [Band] {
        let end = band_of(*ln_pressures.end()).saturating_add(1).min(self.bands.len());
        &mut self.bands[band_of(*ln_pressures.start()).min(end)..end]
    }

    /// Whether all that `rest` can form lies inside what is drawn already.
    fn hides(&self, rest: &Mixture, limits: &Limits) -> bool {
        let ceiling = rest.highest_critical_temperature();
        self.bands.iter().enumerate().step_by(10).all(|(i, band)| {
            let covered = if band.coldest <= band.floor { band.warmest.max(band.floor) } else { band.floor };
            // With a tenth to spare, every component would boil there even if it were pure.
            let t = covered.max(limits.lowest_temperature) / 1.1;
            let ln_pressure = LOWEST_PRESSURE.ln() + i as f64 / RESOLUTION;
            t > ceiling || (0..rest.count).all(|k| rest.ln_vapour_pressure(k, t) > ln_pressure)
        })
    }

    /// Adds the envelope of `rest`, which is `whole` or a remainder of it, and its heaviest solid.
    fn draw(&mut self, whole: &Mixture, rest: &Mixture, limits: &Limits) {
        let margin = if rest.count == whole.count { EXACT } else { IMPURE };
        let (mut ln_first_pressure, mut ln_last_pressure) = (f64::INFINITY, f64::NEG_INFINITY);
        let finish = rest.follow_envelope(Side::Gas, 0.0, limits, |arc| {
            self.draw_arc(arc, margin);
            ln_first_pressure = ln_first_pressure.min(arc.ln(Variable::Pressure, 0.0));
            ln_last_pressure = arc.ln(Variable::Pressure, 1.0);
            true
        });
        // Below the pressure of its end, the dome is open towards the cold.
        self.between(f64::NEG_INFINITY..=ln_last_pressure + margin.1)
            .iter_mut()
            .for_each(|band| band.coldest = 0.0);

        let heaviest = rest
            .solids()
            .next()
            .and_then(|(_, solid)| Some((whole.feed[whole.index_of(solid.name)?], solid)));
        if let Some((fraction, solid)) = heaviest {
            let warmest = solid.triple_temperature;
            self.draw_dalton(
                solid,
                fraction,
                limits.lowest_temperature..=warmest,
                f64::NEG_INFINITY,
                |band, t| {
                    band.floor = band.floor.max(t);
                },
            );
        }
        if heaviest.is_none() {
            self.draw_raoult(rest, 0..rest.count, f64::NEG_INFINITY..=ln_first_pressure, limits);
        }
        if finish == Finish::Closed {
            return;
        }
        let widen = |band: &mut Band, t: f64| (band.coldest, band.warmest) = (0.0, band.warmest.max(t));
        // The envelope may have turned back, or the Dalton line end, this far below in ln p.
        const OVERLAP: [f64; 2] = [0.2, 0.5];
        let mut ln_unknown = ln_last_pressure - OVERLAP[0];
        if let Some((fraction, solid)) = heaviest {
            self.draw_dalton(
                solid,
                fraction,
                solid.triple_temperature..=solid.critical_temperature,
                ln_unknown,
                widen,
            );
            ln_unknown = ln_unknown
                .max((solid.saturation_pressure(solid.critical_temperature) / fraction).ln() - OVERLAP[1]);
        } else if finish == Finish::Lost {
            // Where water or carbon dioxide condenses, the rest has an envelope of its own.
            let condensing = rest.condensates().next().map_or(0..rest.count, |(i, _)| i..i + 1);
            return self.draw_raoult(rest, condensing, ln_unknown..=f64::INFINITY, limits);
        }
        let ceiling = CEILING * rest.highest_critical_temperature();
        self.between(ln_unknown..=f64::INFINITY).iter_mut().for_each(|band| widen(band, ceiling));
    }

    /// A cold liquid may split into two liquids, which the envelope of the gas does not show. That
    /// depends little on the pressure, so a few isobars are tested from their cold end up.
    fn draw_second_liquid(&mut self, mixture: &Mixture, fluid: &OneFluid) {
        const ISOBAR_SPACING: f64 = 1.5;
        const WARMING: f64 = 1.1;
        let limits = &fluid.limits;
        let ceiling = (CEILING * mixture.highest_critical_temperature()).min(limits.highest_temperature);
        let first_stable = |p: f64| {
            let coldest = limits
                .melting_temperature(p, [limits.lowest_temperature, ceiling])
                .unwrap_or(limits.lowest_temperature);
            let is_stable = |t: f64| {
                self.contains(t, p)
                    || fluid
                        .at_pressure(t, p, Region::Equilibrium)
                        .is_ok_and(|sample| mixture.instability(&sample.point).is_none())
            };
            let temperatures = std::iter::successors(Some(coldest), |t| Some(t * WARMING));
            let found = temperatures.take_while(|&t| t < ceiling).find(|&t| is_stable(t)).unwrap_or(ceiling);
            if found > coldest { found } else { 0.0 }
        };
        let (first, last) = (fluid.eos.model.critical.pressure.ln() + 0.5, limits.highest_pressure.ln());
        let isobars = (0..)
            .map(|k| first + f64::from(k) * ISOBAR_SPACING)
            .take_while(|&ln_p| ln_p < last + ISOBAR_SPACING);
        let tested: Vec<_> = isobars.map(|ln_p| (ln_p, first_stable(ln_p.min(last).exp()))).collect();
        for (ln_p, t) in tested {
            let lowest = if ln_p == first { f64::NEG_INFINITY } else { ln_p - ISOBAR_SPACING };
            self.between(lowest..=ln_p + ISOBAR_SPACING)
                .iter_mut()
                .for_each(|band| band.floor = band.floor.max(t));
        }
    }

    /// Where the envelope could not be followed: every state in which the partial pressure of a
    /// `condensing` component comes anywhere near its vapour pressure.
    fn draw_raoult(
        &mut self,
        rest: &Mixture,
        condensing: Range<usize>,
        ln_pressures: RangeInclusive<f64>,
        limits: &Limits,
    ) {
        // For the error of the vapour pressure, and for components that condense together.
        const LN_MARGIN: f64 = 3.0;
        let first = band_of(*ln_pressures.start());
        for (band, index) in self.between(ln_pressures).iter_mut().zip(first..) {
            let ln_pressure = LOWEST_PRESSURE.ln() + (index + 1) as f64 / RESOLUTION;
            let warmest = condensing
                .clone()
                .map(|i| {
                    let substance = rest.substance(i);
                    let ln_reduced =
                        ln_pressure + (rest.feed[i] / substance.critical_pressure).ln() + LN_MARGIN;
                    // Wilson's rule, solved for T_c/T.
                    let tau = 1.0 - ln_reduced / wilson(0.0, substance.acentric_factor);
                    substance.critical_temperature / tau.max(CEILING.recip())
                })
                .fold(0.0, f64::max);
            if warmest > limits.lowest_temperature {
                (band.coldest, band.warmest) = (0.0, band.warmest.max(warmest));
            }
        }
    }

    fn draw_arc(&mut self, arc: &Arc, margin: Margin) {
        let at = |position: f64| {
            [Variable::Temperature, Variable::Pressure].map(|variable| arc.ln(variable, position))
        };
        let pieces = (8.0 + (at(1.0)[1] - at(0.0)[1]).abs() * RESOLUTION).min(1000.0) as u32;
        for piece in 0..pieces {
            let [[t0, p0], [t1, p1]] = [piece, piece + 1].map(|end| at(f64::from(end) / f64::from(pieces)));
            let (coldest, warmest) = ((t0.min(t1) - margin.0).exp(), (t0.max(t1) + margin.0).exp());
            for band in self.between(p0.min(p1) - margin.1..=p0.max(p1) + margin.1) {
                (band.coldest, band.warmest) = (band.coldest.min(coldest), band.warmest.max(warmest));
            }
        }
    }

    /// Gives each band above `ln_lowest` the temperature at which the partial pressure of a
    /// condensate is its saturation pressure. A real gas holds more, so nothing forms above that.
    fn draw_dalton(
        &mut self,
        condensate: &Condensate,
        fraction: f64,
        temperatures: RangeInclusive<f64>,
        ln_lowest: f64,
        mark: impl Fn(&mut Band, f64),
    ) {
        let (mut t, mut ln_upper) = (*temperatures.end(), f64::INFINITY);
        while t > *temperatures.start() && ln_upper > ln_lowest.max(LOWEST_PRESSURE.ln()) {
            let colder = t * 0.999;
            let ln_lower =
                ((condensate.saturation_pressure(colder) / fraction).ln() - EXACT.1).max(ln_lowest);
            self.between(ln_lower..=ln_upper).iter_mut().for_each(|band| mark(band, t));
            (t, ln_upper) = (colder, ln_lower);
        }
    }
}

#[inline(always)]
fn band_of(ln_pressure: f64) -> usize {
    ((ln_pressure - LOWEST_PRESSURE.ln()) * RESOLUTION) as usize
}
