//! The seams of one composition, found when a fluid is made; and anchors found with every safeguard.

use super::bridge::{HALF_WIDTH, Top};
use super::jet::Jet;
use super::scales::Scales;
use super::seams::{Local, STRIP, Seams};
use super::spline::{Lattice, Splines};
use super::surface::PerfectGas;
use crate::math::roots::{OrNearest, Probe, Secant, find_root};
use crate::models::{Bracket, Point};
use crate::solve::branch::Side;
use crate::solve::critical::{NO_LOOP_ABOVE, Pseudocritical};
use crate::solve::dome::Dome;
use crate::solve::one_fluid::OneFluid;

impl Seams {
    /// `None` if the equation is nowhere fit to be continued.
    pub fn new(fluid: &OneFluid, with_liquid: bool) -> Option<Self> {
        let limits = &fluid.limits;
        let kay = Pseudocritical::of(&fluid.eos);
        let (temperature, pressure) = fluid
            .dome
            .map_or((kay.temperature, kay.pressure), |dome| (dome.top.temperature, dome.top.pressure));
        // `custom` may have no critical point; then any scales serve.
        let ln_pressure = pressure.max(1e5).ln();
        let is_component = fluid.eos.fractions.is_some();
        let lattice = if is_component { Lattice::reduced(ln_pressure) } else { Lattice::ABSOLUTE };
        let [bubble, dew] = [Side::Liquid, Side::Gas]
            .map(|side| fluid.dome.map_or(vec![0.0], |dome| saturation_line(fluid, dome, side, lattice)));
        // Air as one fluid has two such lines, as a mixture has.
        let is_pure = (is_component || fluid.eos.model.composition.pure().is_some())
            && bubble.iter().zip(&dew).all(|(bubble, dew)| dew - bubble <= HALF_WIDTH[1] * dew);
        let scales = Scales {
            temperature: temperature.max(1.0),
            ln_pressure,
            volume: fluid.dome.map_or(kay.volume, |dome| (dome.top.density * fluid.eos.moles_per_kg).recip()),
            acentric_factor: kay.acentric_factor,
            lowest_temperature: limits.lowest_temperature,
            // These fit nitrogen, carbon dioxide and water, and stand for a fluid whose liquid is not surveyed.
            ln_foot: -3.0,
            contraction: 2.55,
            second_contraction: 0.0,
            second_attraction: 0.0,
            attraction: fluid.dome.map_or(0.0, |_| 1.75 + 2.0 * kay.acentric_factor),
        };
        let lines = Self {
            splines: Splines::new(lattice, [&[0.0], &dew, &bubble]),
            has_liquid: fluid.dome.is_some(),
            has_dome: fluid.dome.is_some(),
            scales,
            top: Top::new(scales.ln_pressure, HALF_WIDTH[if is_pure { 1 } else { 2 }], 0.0).on_grid(),
            highest_temperature: limits.highest_temperature,
            highest_pressure: limits.highest_pressure,
            clear_corner: [0.0; 2],
        };
        let (floor, highest_pressure) = lines.survey_floor(fluid, with_liquid)?;
        let warm = (1.1 * scales.temperature).max(floor[0]) * (1.0 + 2.0 * STRIP);
        let cool = floor.iter().take_while(|&&floor| floor * (1.0 + STRIP) < warm).count();
        let clear_pressure = lattice.pressures(highest_pressure).nth(cool.saturating_sub(2)).unwrap_or(0.0);
        let seams = Self {
            splines: Splines::new(lattice, [&floor, &dew, &bubble]),
            has_liquid: lines.has_dome && with_liquid,
            highest_pressure,
            clear_corner: [warm, clear_pressure.min(highest_pressure * (1.0 - 2.0 * STRIP))],
            ..lines
        };
        Some(Self { scales: seams.fitted_to_liquid(fluid).unwrap_or(scales), ..seams })
    }

    /// The scales that fit the boiling liquid at the foot of the bridge, and far up it.
    fn fitted_to_liquid(&self, fluid: &OneFluid) -> Option<Scales<f64>> {
        // The share of the way from the foot to the critical point, in ln p.
        const FAR_UP: f64 = 0.88;
        let (scales, eos) = (self.scales, &fluid.eos);
        let local = |p: f64| self.at(Jet::<f64>::constant(p.ln()));
        let foot = self
            .splines
            .lattice
            .pressures(scales.ln_pressure.exp())
            .find(|&p| local(p).floor.value < local(p).line)?;
        let ln_foot = foot.ln() - scales.ln_pressure;
        // Each of the two laws as a point of a straight line.
        let laws = |p: f64| {
            let t = local(p).line;
            let liquid = anchor(fluid, Side::Liquid, t, p, None).filter(|_| t < scales.temperature)?;
            let (reduced, depth) =
                (liquid.density * eos.moles_per_kg * scales.volume, (1.0 - t / scales.temperature).sqrt());
            let binding = (PerfectGas::cold(eos, &scales).energy_at(t) - liquid.energy)
                / (eos.gas_constant() * scales.temperature);
            Some([[depth, (reduced - 1.0) / depth], [reduced, binding / reduced]])
        };
        let (cold, warm) = (laws(foot)?, laws(foot * (-FAR_UP * ln_foot).exp())?);
        let [[contraction, second_contraction], [attraction, second_attraction]] = [0, 1].map(|k| {
            let slope = (cold[k][1] - warm[k][1]) / (cold[k][0] - warm[k][0]);
            [cold[k][1] - slope * cold[k][0], slope]
        });
        Some(Scales { ln_foot, contraction, second_contraction, attraction, second_attraction, ..scales })
    }

    /// On each isobar, the coldest state down to which the equation is sound; and the highest
    /// pressure at which that leaves room below the ceiling.
    fn survey_floor(&self, fluid: &OneFluid, with_liquid: bool) -> Option<(Vec<f64>, f64)> {
        // The steps down an isobar, and how closely its last sound state is then found.
        const STEP: f64 = 0.93;
        const HALVINGS: usize = 7;
        // Along the floor the density must rise, so it rises at most this share as fast as an isochore.
        // A component's floor leaves more room, for it also serves mixtures.
        const OF_ISOCHORE: [f64; 2] = [0.95, 0.8];
        let of_isochore = OF_ISOCHORE[usize::from(fluid.eos.fractions.is_some())];
        let (limits, warmest) = (&fluid.limits, 0.7 * self.highest_temperature);
        let (mut floors, mut highest_pressure, mut above) =
            (Vec::new(), limits.highest_pressure, None::<Point<f64>>);
        let mut was_sound_throughout = false;
        for p in self.splines.lattice.pressures(limits.highest_pressure).rev() {
            let local = self.at(Jet::constant(p.ln()));
            let sound = |t: f64| self.sound_state(fluid, &local, with_liquid, t, p);
            let melting =
                limits.melting_temperature(p, [limits.lowest_temperature, self.highest_temperature]);
            let mut lowest = melting.unwrap_or(limits.lowest_temperature);
            if let Some(above) = above.filter(|above| above.dp_dt > 0.0) {
                lowest = lowest.max(above.temperature - of_isochore * (above.pressure - p) / above.dp_dt);
            }
            // An equation that was sound all the way down the last isobar first fails at the bottom.
            let bottom = was_sound_throughout.then(|| sound(lowest)).flatten();
            let start = above.map_or(warmest, |above| (1.2 * above.temperature).min(warmest));
            let Some(mut last) =
                bottom.or_else(|| sound(start.max(lowest))).or_else(|| sound(warmest)).filter(|_| {
                    lowest < warmest && (above.is_some() || sound(self.highest_temperature).is_some())
                })
            else {
                (floors, highest_pressure, above) =
                    (Vec::new(), (Lattice::END * p).min(limits.highest_pressure), None);
                continue;
            };
            let mut unsound = None;
            while unsound.is_none() && last.temperature > lowest {
                let t = (STEP * last.temperature).max(lowest);
                sound(t).map_or_else(|| unsound = Some(t), |point| last = point);
            }
            if let Some(mut cold) = unsound {
                for _ in 0..HALVINGS {
                    let t = 0.5 * (cold + last.temperature);
                    sound(t).map_or_else(|| cold = t, |point| last = point);
                }
                last = sound(last.temperature * (1.0 + STRIP)).unwrap_or(last);
            }
            floors.push(last.temperature);
            (above, was_sound_throughout) = (Some(last), unsound.is_none());
        }
        floors.reverse();
        // Where the floor falls, the spline must not cut the corner.
        let floor = (0..floors.len()).map(|node| floors[node].max(floors[node.saturating_sub(1)])).collect();
        (floors.len() > 2).then_some((floor, highest_pressure))
    }

    /// The state at (T, p), if it is fit to be an anchor.
    fn sound_state(
        &self,
        fluid: &OneFluid,
        local: &Local<f64>,
        with_liquid: bool,
        t: f64,
        p: f64,
    ) -> Option<Point<f64>> {
        // A margin for the gaps between the surveyed states, in cv/R.
        const LEAST_CV: f64 = 0.1;
        // Supersaturated steam's cv climbs to a hundred times the ideal cp; an anchor's stays below this many.
        const MOST_CV: f64 = 2.0;
        // The floor must not wander to and fro on the bridge, so all of a bridge is sound or none.
        if let Some(bridge) = local.bridge.filter(|bridge| with_liquid && bridge.contains(t)) {
            self.sound_state(fluid, local, true, bridge.ends[0].value, p)?;
        }
        let side = if with_liquid && t < local.line { Side::Liquid } else { Side::Gas };
        let point = anchor(fluid, side, t, p, None)?;
        // ∂u/∂T along the isobar, which (p, u) needs to be positive.
        let du_dt = point.cp() - p * point.dp_dt / (point.density.powi(2) * point.dp_drho);
        let is_stable_gas = || t > self.scales.temperature.min(local.line) * (1.0 + STRIP);
        let is_on_gas = with_liquid
            || is_stable_gas()
            || Pseudocritical::of(&fluid.eos).is_thin_gas(&fluid.eos, &point)
                && point.cv < MOST_CV * point.ideal_cp;
        (point.cv.min(du_dt) > LEAST_CV * fluid.eos.gas_constant() && is_on_gas).then_some(point)
    }
}

/// The physical state at (T, p) on the branch of `side`, whatever the limits. `near` is a density
/// that is close to it.
pub fn anchor(fluid: &OneFluid, side: Side, t: f64, p: f64, near: Option<f64>) -> Option<Point<f64>> {
    // The kernel's own tolerance, as a share of the bulk modulus.
    const TOLERANCE: f64 = 1e-12;
    let (eos, estimate) =
        (&fluid.eos, fluid.dome.filter(|dome| t < dome.top.temperature).map(|dome| dome.estimate(t)));
    let inner = estimate.map(|estimate| estimate.inner_bound(side, estimate.pressure(Side::Gas)));
    let low = inner.filter(|_| side == Side::Liquid).unwrap_or(0.0);
    let bracket = Bracket {
        low: low * eos.moles_per_kg,
        high: f64::MAX,
        start: near.filter(|&near| near > low).unwrap_or(0.0) * eos.moles_per_kg,
    };
    let point = eos.at_pressure(t, p, &bracket, true);
    let is_on_branch = || match inner {
        Some(inner) if (inner - point.density) * side.inwards() > 0.0 => true,
        None if fluid.dome.is_some() || !fluid.has_liquid() || t > NO_LOOP_ABOVE * eos.pseudocritical().0 => {
            true
        }
        _ => side == Side::Gas && Pseudocritical::of(eos).is_thin_gas(eos, &point),
    };
    if point.is_physical()
        && (point.pressure - p).abs() <= TOLERANCE * point.density * point.dp_drho
        && is_on_branch()
    {
        return Some(point.with_pressure(p));
    }
    let isotherm = fluid.isotherm(t);
    let is_single = || !fluid.has_liquid() || !isotherm.has_loop();
    let density = isotherm
        .root_on(side, p)
        .or_else(|| is_single().then(|| isotherm.root_on(side.other(), p)).flatten())?;
    Some(isotherm.point(density).with_pressure(p)).filter(Point::is_physical)
}

/// The temperature at which the pressure on `side` of the dome is p, from the dome's table.
fn saturation_line(fluid: &OneFluid, dome: &Dome, side: Side, lattice: Lattice) -> Vec<f64> {
    let top = dome.top;
    let isochore_slope = fluid.eos.point(top.temperature, top.density).dp_dt;
    let temperature = |p: f64| {
        if p >= top.pressure {
            return (top.temperature + (p - top.pressure) / isochore_slope).min(2.0 * top.temperature);
        }
        let (coldest, mut secant) = (0.5 * fluid.limits.lowest_temperature, Secant::EMPTY);
        let found = find_root(coldest, top.temperature, 0.7 * top.temperature, |t| {
            let residual = (dome.estimate(t).pressure(side) / p).ln();
            Probe::<_, ()>::Value { residual, slope: secant.slope(t, residual), found: t }
        });
        found.or_nearest().unwrap_or(coldest)
    };
    lattice.pressures(30.0 * top.pressure).map(temperature).collect()
}
