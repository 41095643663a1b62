//! Where the continued surface leaves the equation: a floor in temperature, a ceiling in
//! temperature and in pressure, and a bridge over the saturation line.

use super::jet::Jet;
use super::spline::Spline;
use crate::math::roots::{OrNearest, Probe, Secant, find_root};
use crate::models::{Bracket, Point};
use crate::solve::branch::Side;
use crate::solve::critical::{NO_LOOP_ABOVE, Pseudocritical};
use crate::solve::dome::Dome;
use crate::solve::one_fluid::OneFluid;

/// The surface starts to leave the equation this share inside a floor or a ceiling.
pub const STRIP: f64 = 0.005;
/// Half the bridge's width, as a share of the saturation temperature. It narrows to the
/// second at a pure fluid's critical point, and to the third at the less regular one of a mixture.
const HALF_WIDTH: [f64; 3] = [0.01, 0.001, 0.004];

/// The seams of one composition.
pub struct Seams {
    floor: Spline,
    /// The bubble and the dew line, then the critical isochore; `None` for a gas alone.
    lines: Option<[Spline; 2]>,
    /// The scales of corresponding states: T_c and ln p_c.
    critical: [f64; 2],
    narrowest: f64,
    pub has_dome: bool,
    pub highest_temperature: f64,
    pub highest_pressure: f64,
}

/// The seams at one pressure.
pub struct Local {
    pub floor: Jet,
    /// Colder states are liquid.
    pub line: Option<f64>,
    pub bridge: Option<Bridge>,
}

#[derive(Clone, Copy)]
pub struct Bridge {
    /// Its cold and its warm end.
    pub ends: [Jet; 2],
    /// The width over which each anchor comes to rest, a little way on to the bridge.
    pub overlap: Jet,
    /// 1 below the critical pressure; it fades to 0 a little above.
    pub strength: Jet,
}

impl Bridge {
    /// The temperatures at which the gas's and the liquid's anchor come to rest. Where the bridge crosses the
    /// `floor`, the liquid stays on the floor: else its energy would follow the bridge's end, and outrun c.
    #[inline]
    pub fn resting_places(&self, floor: Jet) -> [Jet; 2] {
        let ([cold, warm], overlap) = (self.ends, self.overlap);
        [warm - overlap * 1.5, (cold + overlap * 1.5).soft_floor(floor + overlap, overlap)]
    }
}

impl Local {
    /// The bridge, if `t` is on it.
    pub fn bridge_at(&self, t: f64) -> Option<Bridge> {
        self.bridge.filter(|bridge| bridge.ends[0].value < t && t < bridge.ends[1].value)
    }

    /// The bridge, unless it fades or lies wholly below the floor.
    pub fn full_bridge(&self) -> Option<Bridge> {
        self.bridge.filter(|bridge| bridge.strength.value == 1.0 && bridge.ends[1].value > self.floor.value)
    }

    pub fn side(&self, t: f64) -> Side {
        if self.line.is_some_and(|line| t < line) { Side::Liquid } else { Side::Gas }
    }

    /// `top` is the ln p at which the bridge starts to fade, and `doubt` widens it.
    #[inline]
    fn with_bridge(self, [bubble, dew]: [Jet; 2], ln_p: Jet, top: f64, narrowest: f64, doubt: f64) -> Self {
        // Any shorter, and fading would undo the rise of density with pressure.
        let fading = 0.04 + 10.0 * (narrowest + doubt);
        let strength = ((-ln_p + (top + fading)) * fading.recip()).smooth_step();
        let widening = (-ln_p + top).smooth_step() * (HALF_WIDTH[0] - narrowest);
        // Most runs are of a gas, so the bridge widens into the liquid and leaves the vapour exact.
        let (half_width, shift) = (widening + (narrowest + doubt), widening * 0.9);
        let ends = [bubble - bubble * (half_width + shift), dew + dew * (half_width - shift)];
        let bridge = Bridge { ends, overlap: bubble * half_width * 0.25, strength };
        Self {
            line: Some(0.5 * (bubble.value + dew.value)),
            bridge: (strength.value > 0.0).then_some(bridge),
            ..self
        }
    }
}

impl Seams {
    /// `None` if the equation is nowhere fit to be continued.
    pub fn new(fluid: &OneFluid, with_liquid: bool) -> Option<Self> {
        let limits = &fluid.limits;
        let kay = Pseudocritical::of(&fluid.eos);
        let (temperature, pressure) = fluid
            .dome
            .map_or((kay.temperature, kay.pressure), |dome| (dome.top.temperature, dome.top.pressure));
        let is_pure = fluid.eos.fractions.is_some() || fluid.eos.model.composition.pure().is_some();
        let lines =
            fluid.dome.map(|dome| [Side::Liquid, Side::Gas].map(|side| saturation_line(fluid, dome, side)));
        let mut seams = Self {
            floor: Spline(vec![0.0]),
            lines,
            // `custom` may have no critical point; then any scales serve.
            critical: [temperature.max(1.0), pressure.max(1e5).ln()],
            narrowest: HALF_WIDTH[if is_pure { 1 } else { 2 }],
            has_dome: fluid.dome.is_some(),
            highest_temperature: limits.highest_temperature,
            highest_pressure: limits.highest_pressure,
        };
        (seams.floor, seams.highest_pressure) = seams.survey_floor(fluid, with_liquid)?;
        seams.lines = seams.lines.filter(|_| with_liquid);
        Some(seams)
    }

    pub fn critical_pressure(&self) -> f64 {
        self.critical[1].exp()
    }

    #[inline]
    pub fn floor_at(&self, ln_p: Jet) -> Jet {
        self.floor.at(ln_p)
    }

    #[inline]
    pub fn at(&self, ln_p: Jet) -> Local {
        let local = Local { floor: self.floor_at(ln_p), line: None, bridge: None };
        match &self.lines {
            Some([bubble, dew]) => local.with_bridge(
                [bubble.at(ln_p), dew.at(ln_p)],
                ln_p,
                self.critical[1],
                self.narrowest,
                0.0,
            ),
            None => local,
        }
    }

    /// Those of a mixture of `components`, by corresponding states and Kay's rule. The more unlike
    /// the components, the less that can be trusted: the margins widen, and then the liquid goes.
    pub fn mixed(components: &[Self], fractions: &[f64], ln_p: Jet) -> Local {
        // The spread of the critical temperatures at which the floor starts to rise over the liquid,
        // at which it covers all of it, and at which the bridge has gone.
        const SPREADS: [f64; 3] = [0.16, 0.25, 0.35];
        let present = || components.iter().zip(fractions).filter(|(_, x)| **x > 0.0);
        let [temperature, ln_pressure] =
            [0, 1].map(|k| present().map(|(own, x)| x * own.critical[k]).sum::<f64>());
        let spread: f64 = present().map(|(own, x)| x * (own.critical[0] / temperature - 1.0).abs()).sum();
        let impurity = 1.0 - present().map(|(_, x)| x * x).sum::<f64>();
        // The share by which Kay's rule may miss a temperature.
        let doubt = (0.5 * spread).min(0.25) + 0.02 * impurity;
        let mix = |spline: &dyn Fn(&Self) -> Option<&Spline>| {
            present().try_fold(Jet::constant(0.0), |sum, (own, x)| {
                Some(
                    sum + spline(own)?.at(ln_p + (own.critical[1] - ln_pressure))
                        * (x * temperature / own.critical[0]),
                )
            })
        };
        let floor = mix(&|own| Some(&own.floor)).unwrap_or(Jet::constant(temperature)) * (1.0 + doubt);
        let mut local = Local { floor, line: None, bridge: None };
        let Some(line) = mix(&|own| own.lines.as_ref().map(|lines| &lines[1])) else { return local };

        let ramp = |from: f64, to: f64| Jet::constant((spread - from) / (to - from)).smooth_step().value;
        if spread > SPREADS[0] {
            let highest = Jet::constant(ramp(SPREADS[0], SPREADS[1]) * temperature * (1.05 + doubt));
            let gas_floor =
                (line * (1.0 + doubt + 3.0 * HALF_WIDTH[0])).soft_ceiling(highest, highest * HALF_WIDTH[0]);
            local.floor = floor.soft_floor(gas_floor, gas_floor * HALF_WIDTH[0]);
        }
        // A pressure is about six times as uncertain as a temperature, and the bridge's width covers half.
        let doubt = doubt.min(0.5 * SPREADS[0]);
        local = local.with_bridge([line; 2], ln_p, ln_pressure + 3.0 * doubt, HALF_WIDTH[1], doubt);
        let kept = 1.0 - ramp(SPREADS[1], SPREADS[2]);
        Local {
            bridge: local
                .bridge
                .filter(|_| kept > 0.0)
                .map(|bridge| Bridge { strength: bridge.strength * kept, ..bridge }),
            ..local
        }
    }

    /// A temperature and a pressure such that, up to the ceilings, no warmer state of lower
    /// pressure is near a seam.
    pub fn clear_corner(&self) -> [f64; 2] {
        let warm = (1.1 * self.critical[0]).max(self.floor.0[0]) * (1.0 + 2.0 * STRIP);
        let cool = self.floor.0.iter().take_while(|&&floor| floor * (1.0 + STRIP) < warm).count();
        let pressure = Spline::pressures(self.highest_pressure).nth(cool.saturating_sub(2)).unwrap_or(0.0);
        [warm, pressure.min(self.highest_pressure * (1.0 - 2.0 * STRIP))]
    }

    /// On each isobar, the coldest state down to which the equation is sound; and the highest
    /// pressure at which that leaves room below the ceiling.
    fn survey_floor(&self, fluid: &OneFluid, with_liquid: bool) -> Option<(Spline, f64)> {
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
        for p in Spline::pressures(limits.highest_pressure).rev() {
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
                    (Vec::new(), (Spline::END * p).min(limits.highest_pressure), None);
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
        (floors.len() > 2).then_some((Spline(floor), highest_pressure))
    }

    /// The state at (T, p), if it is fit to be an anchor.
    fn sound_state(
        &self,
        fluid: &OneFluid,
        local: &Local,
        with_liquid: bool,
        t: f64,
        p: f64,
    ) -> Option<Point<f64>> {
        // A margin for the gaps between the surveyed states, in cv/R.
        const LEAST_CV: f64 = 0.1;
        // Supersaturated steam's cv climbs to a hundred times the ideal cp; an anchor's stays below this many.
        const MOST_CV: f64 = 2.0;
        // The floor must not wander to and fro on the bridge, so all of a bridge is sound or none.
        if let Some(bridge) = local.bridge_at(t).filter(|_| with_liquid) {
            self.sound_state(fluid, local, true, bridge.ends[0].value, p)?;
        }
        let side = if with_liquid { local.side(t) } else { Side::Gas };
        let point = anchor(fluid, side, t, p, None)?;
        // ∂u/∂T along the isobar, which (p, u) needs to be positive.
        let du_dt = point.cp() - p * point.dp_dt / (point.density.powi(2) * point.dp_drho);
        let is_stable_gas =
            || t > self.critical[0] * (1.0 + STRIP) || local.line.is_none_or(|line| t > line * (1.0 + STRIP));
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
fn saturation_line(fluid: &OneFluid, dome: &Dome, side: Side) -> Spline {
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
    Spline(Spline::pressures(30.0 * top.pressure).map(temperature).collect())
}
