//! Where a mixture might split or deposit a solid: for each narrow band of pressure, a range of
//! temperature. It is drawn when the fluid is made, and it errs on the large side.

use super::Mixture;
use super::envelope::{Arc, Finish};
use crate::data::condensates::Condensate;
use crate::math::{Lanes, Mask, Real};
use crate::models::{Eos, LOWEST_PRESSURE, Limits, Point};
use crate::quantity::Property;
use crate::solve::fast::each_lane;
use crate::solve::isotherm::Side;
use std::ops::RangeInclusive;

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
    /// A solid may form below this.
    frost: f64,
    /// A second fluid phase may form between these.
    coldest: f64,
    warmest: f64,
}

pub struct Outline {
    bands: Vec<Band>,
    /// Every warmer state is clear.
    pub warmest: f64,
}

impl Outline {
    /// `None` for a pure fluid.
    pub fn new(gas: &Eos<f64>, limits: &Limits) -> Option<Self> {
        let mixture = Some(Mixture::new(*gas)).filter(|mixture| mixture.count > 1)?;
        let empty = Band { frost: 0.0, coldest: f64::INFINITY, warmest: 0.0 };
        let mut outline =
            Self { bands: vec![empty; band_of(limits.highest_pressure.ln()) + 1], warmest: 0.0 };
        for rest in mixture.remainders() {
            if outline.hides(&rest, limits) {
                break;
            }
            outline.draw(&mixture, &rest, limits);
        }
        outline.warmest =
            outline.bands.iter().fold(0.0, |warmest, band| band.frost.max(band.warmest).max(warmest));
        Some(outline)
    }

    /// Those of `lanes` that are certainly outside.
    #[inline(always)]
    pub fn clear_lanes<R: Lanes>(&self, point: &Point<R>, lanes: R::Mask) -> R::Mask {
        let mut clear = lanes.bits();
        for lane in each_lane((lanes & point.temperature.below(self.warmest)).bits()) {
            clear &=
                !(u32::from(self.contains(point.temperature.lanes()[lane], point.pressure.lanes()[lane]))
                    << lane);
        }
        R::Mask::from_bits(clear)
    }

    #[inline(never)]
    pub fn contains(&self, t: f64, p: f64) -> bool {
        let band = &self.bands[band_of(Real::ln(p)).min(self.bands.len() - 1)];
        t < band.frost || band.coldest < t && t < band.warmest
    }

    fn between(&mut self, ln_pressures: RangeInclusive<f64>) -> &mut [Band] {
        let end = band_of(*ln_pressures.end()).saturating_add(1).min(self.bands.len());
        &mut self.bands[band_of(*ln_pressures.start()).min(end)..end]
    }

    /// Whether all that `rest` can form lies inside what is drawn already.
    fn hides(&self, rest: &Mixture, limits: &Limits) -> bool {
        let ceiling = rest.highest_critical_temperature();
        self.bands.iter().enumerate().step_by(10).all(|(i, band)| {
            let covered = if band.coldest <= band.frost { band.warmest.max(band.frost) } else { band.frost };
            // With a tenth to spare, every component would boil there even if it were pure.
            let t = covered.max(limits.lowest_temperature) / 1.1;
            let ln_pressure = LOWEST_PRESSURE.ln() + i as f64 / RESOLUTION;
            t > ceiling || (0..rest.count).all(|k| rest.ln_vapour_pressure(k, t) > ln_pressure)
        })
    }

    /// Adds the envelope of `rest`, which is `whole` or a remainder of it, and its heaviest solid.
    fn draw(&mut self, whole: &Mixture, rest: &Mixture, limits: &Limits) {
        let margin = if rest.count == whole.count { EXACT } else { IMPURE };
        let mut ln_last_pressure = f64::NEG_INFINITY;
        let finish = rest.follow_envelope(Side::Gas, 0.0, limits, |arc| {
            self.draw_arc(arc, margin);
            ln_last_pressure = arc.ln(Property::Pressure, 1.0);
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
                    band.frost = band.frost.max(t);
                },
            );
        }
        if finish == Finish::Closed {
            return;
        }
        let widen = |band: &mut Band, t: f64| (band.coldest, band.warmest) = (0.0, band.warmest.max(t));
        let mut ln_unknown = ln_last_pressure - 0.2;
        if let Some((fraction, solid)) = heaviest {
            self.draw_dalton(
                solid,
                fraction,
                solid.triple_temperature..=solid.critical_temperature,
                ln_unknown,
                widen,
            );
            ln_unknown =
                ln_unknown.max((solid.saturation_pressure(solid.critical_temperature) / fraction).ln() - 0.5);
        }
        let ceiling = CEILING * rest.highest_critical_temperature();
        self.between(ln_unknown..=f64::INFINITY).iter_mut().for_each(|band| widen(band, ceiling));
    }

    fn draw_arc(&mut self, arc: &Arc, margin: Margin) {
        let at = |position: f64| {
            [Property::Temperature, Property::Pressure].map(|property| arc.ln(property, position))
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
