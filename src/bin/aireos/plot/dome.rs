//! The two-phase region of a diagram.

use aireos::HumidityMeasure::{DewPoint, HumidityRatio};
use aireos::{Fluid, Pair, Phase, Property, State};

use super::diagram::{Curve, Frame, Style};
use super::lines::{geometric, linear, stable};
use crate::edge::last_state;
use crate::humid;

/// The points on each side of a dome.
const STEPS: u32 = 60;

/// The saturated liquid and vapour of a fluid of one component.
fn saturated(fluid: &Fluid, temperature: f64) -> [Option<State>; 2] {
    if let Ok(both) = fluid.saturation_at(Property::Temperature, temperature) {
        return [Some(both.liquid), Some(both.gas)];
    }
    // A pseudo-pure fluid has no equilibrium to ask for, but its isotherms have ends.
    let info = fluid.info();
    let of = |phase| {
        move |pressure| stable(fluid, Pair::TP, temperature, pressure).filter(|state| state.phase == phase)
    };
    let above_the_dome = 1.1 * info.critical_pressure;
    let vapour = last_state(info.lowest_pressure, above_the_dome, of(Phase::Gas));
    // No bubble pressure is ten times the dew pressure, and a higher one might freeze the liquid.
    let liquid = vapour.and_then(|vapour| {
        last_state(above_the_dome.min(10.0 * vapour.pressure), vapour.pressure, of(Phase::Liquid))
    });
    [liquid, vapour]
}

/// The edge of the two-phase region.
pub struct Dome {
    /// Up the bubble line and down the dew line.
    pub outline: Vec<State>,
    /// Where one substance boils, its liquid and its vapour from the top down.
    ties: Vec<[State; 2]>,
}

impl Dome {
    /// The dew points of a humid gas between two pressures.
    pub fn dew_line(fluid: &Fluid, [low, high]: [f64; 2]) -> Self {
        let pressures = (0..=STEPS).map(|k| geometric([high, low], f64::from(k) / f64::from(STEPS)));
        let dew = |p| {
            let ratio = humid::own_ratio(fluid)?;
            let (t, _) = fluid.convert_humidity(HumidityRatio, ratio, humid::ROOM[0], p, DewPoint).ok()?;
            fluid.state_at(Pair::TP, t, p).ok()
        };
        Self { outline: pressures.filter_map(dew).collect(), ties: Vec::new() }
    }

    /// From the coldest temperature up, in ever shorter steps towards the top.
    pub fn new(fluid: &Fluid, coldest: f64) -> Self {
        /// A mixture's dome ends between these multiples of its pseudocritical temperature.
        const MIXTURE_TOP: [f64; 2] = [0.9, 2.0];

        let critical = fluid.info().critical_temperature;
        let shares = || (1..=STEPS).map(|k| (f64::from(k) / f64::from(STEPS)).powi(3));
        let below = |top: f64| {
            shares().filter(move |_| top > coldest).map(move |share| linear([top, coldest], share))
        };
        if fluid.components().any(|component| component.mole_fraction == 1.0) {
            let both = below(critical).map(|t| saturated(fluid, t));
            let ties: Vec<_> = both.filter_map(|[liquid, vapour]| Some([liquid?, vapour?])).collect();
            let outline = ties.iter().rev().map(|tie| tie[0]).chain(ties.iter().map(|tie| tie[1])).collect();
            let is_boiling =
                ties.iter().all(|[liquid, vapour]| (liquid.pressure / vapour.pressure - 1.0).abs() < 1e-3);
            return Self { outline, ties: if is_boiling { ties } else { Vec::new() } };
        }
        let bubble = |t| fluid.bubble_point_at(Property::Temperature, t).ok().map(|both| both.liquid);
        let dew = |given, value| fluid.dew_point_at(given, value).ok().map(|both| both.gas);
        let side = |at: &dyn Fn(f64) -> Option<State>| {
            let [inside, outside] = MIXTURE_TOP.map(|share| share * critical);
            let top = last_state(inside.max(coldest), outside, at);
            top.map_or(Vec::new(), |top| below(top.temperature).filter_map(at).collect())
        };
        let (mut outline, vapours) = (side(&bubble), side(&|t| dew(Property::Temperature, t)));
        outline.reverse();
        // Between the critical point and the warmest, a temperature has two dew points.
        if let (Some(critical), Some(warmest)) = (outline.last(), vapours.first()) {
            let pressures = [critical.pressure, warmest.pressure];
            let between = (1..STEPS / 3).map(|k| linear(pressures, f64::from(3 * k) / f64::from(STEPS)));
            outline.extend(between.filter_map(|p| dew(Property::Pressure, p)));
        }
        outline.extend(vapours);
        Self { outline, ties: Vec::new() }
    }

    /// The lines of constant vapour fraction, and the outline.
    pub fn curves(&self, frame: &Frame) -> impl Iterator<Item = Curve> {
        let wet = [0.2, 0.4, 0.6, 0.8].map(|fraction| {
            let place = |tie: &[State; 2]| {
                let [[left, height], [right, _]] = tie.map(|state| frame.place(&state));
                [linear([left, right], fraction), height]
            };
            let places = self.ties.iter().map(place).collect();
            Curve { style: Style::VapourFraction, label: format!("Q = {fraction}"), places }
        });
        let places = self.outline.iter().map(|state| frame.place(state)).collect();
        wet.into_iter().chain([Curve { style: Style::Dome, label: String::new(), places }])
    }
}
