//! Where the continued surface leaves the equation: a floor in temperature, a ceiling in
//! temperature and in pressure, and a bridge over the saturation line.

use super::bridge::{Bridge, HALF_WIDTH, Top};
use super::jet::Jet;
use super::scales::Scales;
use super::spline::{ReducedSplines, Splines};
use crate::math::{Lanes, Mask, Real};

/// The surface starts to leave the equation this share inside a floor or a ceiling.
pub const STRIP: f64 = 0.005;
/// The spread of a mixture's critical temperatures at which the floor starts to rise over the liquid,
/// at which it covers all of it, and at which the bridge has gone.
const SPREADS: [f64; 3] = [0.16, 0.2, 0.28];

/// The seams of one composition.
pub struct Seams {
    /// The floor, the dew line and the bubble line. Those two go on as the critical isochore.
    pub splines: Splines,
    /// If not, there is only the floor.
    pub has_liquid: bool,
    pub has_dome: bool,
    /// Whether a mixture has the lines of its components' blend, instead of those of its own dome.
    pub is_borrowed: bool,
    pub scales: Scales<f64>,
    pub top: Top<f64>,
    pub highest_temperature: f64,
    pub highest_pressure: f64,
    /// A temperature and a pressure such that, up to the ceilings, no warmer state of lower
    /// pressure is near a seam.
    pub clear_corner: [f64; 2],
}

/// Those of each listed component alone, if there are several.
pub struct Components {
    pub seams: Vec<Seams>,
    splines: ReducedSplines,
}

impl Components {
    pub fn new(seams: Vec<Seams>) -> Self {
        let splines: Vec<_> = seams.iter().map(|own| (&own.splines, own.scales.temperature)).collect();
        Self { splines: ReducedSplines::new(&splines), seams }
    }
}

/// A composition per call, by corresponding states and Kay's rule. The more unlike its components,
/// the less that can be trusted: the margins widen, and then the liquid goes.
#[derive(Clone, Copy)]
struct Blend<'a, R> {
    components: &'a Components,
    fractions: &'a [R],
    /// The mean relative distance of the critical temperatures from the mixture's.
    spread: R,
    /// The share by which Kay's rule may miss a temperature.
    doubt: R,
}

/// The seams and the ceilings for one call.
#[derive(Clone, Copy)]
pub struct Edges<'a, R> {
    /// For a blend, its first component's.
    pub seams: &'a Seams,
    blend: Option<Blend<'a, R>>,
    pub scales: Scales<R>,
    pub highest_temperature: f64,
    pub ln_highest_pressure: f64,
}

/// The seams at one pressure.
#[derive(Clone, Copy)]
pub struct Local<R> {
    pub floor: Jet<R>,
    /// Colder states are liquid.
    pub line: R,
    /// `None` if no lane has one.
    pub bridge: Option<Bridge<R>>,
}

impl<R: Real> Local<R> {
    #[inline(always)]
    pub fn is_on_bridge(&self, t: R) -> R::Mask {
        match &self.bridge {
            Some(bridge) => bridge.contains(t),
            None => R::Mask::from_bits(0),
        }
    }

    #[inline(always)]
    fn with_bridge([floor, dew, bubble]: [Jet<R>; 3], ln_p: Jet<R>, top: &Top<R>) -> Self {
        Self { floor, line: (bubble.value + dew.value) * 0.5, bridge: Bridge::new([bubble, dew], ln_p, top) }
    }
}

impl Seams {
    #[inline(always)]
    pub fn at<R: Real>(&self, ln_p: Jet<R>) -> Local<R> {
        let (lines, zero) = (self.splines.at(ln_p), R::splat(0.0));
        if !self.has_liquid {
            return Local { floor: lines[0], line: zero, bridge: None };
        }
        Local::with_bridge(lines, ln_p, &self.top.lift())
    }
}

impl<R: Lanes> Blend<'_, R> {
    #[inline(always)]
    fn at(&self, scales: &Scales<R>, ln_p: Jet<R>) -> Local<R> {
        let [floor, line] = self.components.splines.mean(self.fractions, ln_p.plus(-scales.ln_pressure));
        let (doubt, is_unlike) = (self.doubt, self.spread.above(SPREADS[0]));
        let (mut floor, line) = (
            floor.times(doubt.mul_add(scales.temperature, scales.temperature)),
            line.times(scales.temperature),
        );
        if !self.components.seams[0].has_liquid {
            return Local { floor, line: R::splat(0.0), bridge: None };
        }
        if is_unlike.any() {
            let highest =
                Jet::constant(self.ramp(SPREADS[0], SPREADS[1]) * scales.temperature * (doubt + 1.05));
            let gas_floor = line
                .times(doubt + (1.0 + 3.0 * HALF_WIDTH[0]))
                .soft_ceiling(highest, highest * HALF_WIDTH[0]);
            floor = Jet::select(is_unlike, floor.soft_floor(gas_floor, gas_floor * HALF_WIDTH[0]), floor);
        }
        let mut local = Local::with_bridge([floor, line, line], ln_p, &self.top(scales));
        if let (Some(bridge), true) = (&mut local.bridge, is_unlike.any()) {
            bridge.strength = bridge.strength.times(-self.ramp(SPREADS[1], SPREADS[2]) + 1.0);
        }
        local
    }

    #[inline(always)]
    fn top(&self, scales: &Scales<R>) -> Top<R> {
        Top::of_blend(scales.ln_pressure, self.doubt.at_most(0.5 * SPREADS[0]))
    }

    /// From 0 to 1 between two spreads.
    #[inline(always)]
    fn ramp(&self, from: f64, to: f64) -> R {
        Jet::constant((self.spread - from) * (to - from).recip()).smooth_step().value
    }
}

impl<'a, R: Lanes> Edges<'a, R> {
    /// The `ceilings` are a temperature and ln p.
    #[inline(always)]
    pub fn own(seams: &'a Seams, [highest_temperature, ln_highest_pressure]: [f64; 2]) -> Self {
        Self {
            seams,
            blend: None,
            scales: Scales::splat(&seams.scales),
            highest_temperature,
            ln_highest_pressure,
        }
    }

    /// Of these mole fractions.
    #[inline(always)]
    pub fn mixed(components: &'a Components, fractions: &'a [R], ceilings: [f64; 2]) -> Self {
        let zero = R::splat(0.0);
        let mut scales = Scales::zero();
        for (own, &x) in components.seams.iter().zip(fractions) {
            scales = scales.plus(&own.scales, x);
        }
        let (mut spread, mut impurity) = (zero, R::splat(1.0));
        for (own, &x) in components.seams.iter().zip(fractions) {
            spread = x.mul_add((scales.temperature - own.scales.temperature).abs(), spread);
            impurity = impurity - x.square();
        }
        let spread = spread / scales.temperature;
        let doubt = impurity.mul_add(0.02, (spread * 0.5).at_most(0.25));
        Self {
            blend: Some(Blend { components, fractions, spread, doubt }),
            scales,
            ..Self::own(&components.seams[0], ceilings)
        }
    }

    #[inline(always)]
    pub fn at(&self, ln_p: Jet<R>) -> Local<R> {
        match &self.blend {
            None => self.seams.at(ln_p),
            Some(blend) => blend.at(&self.scales, ln_p),
        }
    }

    #[inline(always)]
    pub fn top(&self) -> Top<R> {
        match &self.blend {
            None => self.seams.top.lift(),
            Some(blend) => blend.top(&self.scales),
        }
    }

    /// Of a blend: its saturation line, which goes on as the critical isochore.
    pub fn line(&self, ln_p: R) -> R {
        let reduced = Jet::constant(ln_p - self.scales.ln_pressure);
        self.blend
            .map_or(R::splat(0.0), |blend| blend.components.splines.mean(blend.fractions, reduced)[1].value)
            * self.scales.temperature
    }

    /// Of a blend's critical temperatures.
    #[inline(always)]
    pub fn spread(&self) -> R {
        self.blend.map_or(R::splat(0.0), |blend| blend.spread)
    }

    /// The same blend with a floor that covers all of its liquid.
    pub fn over_the_liquid(&self) -> Self {
        let blend = self.blend.map(|blend| Blend { spread: blend.spread.at_least(SPREADS[1]), ..blend });
        Self { blend, ..*self }
    }

    /// About where the bridge crosses the floor.
    #[inline(always)]
    pub fn ln_foot_pressure(&self) -> R {
        // d ln p/d ln T at the critical point. Further down it is more by what ln p has fallen.
        const STEEPNESS: f64 = 5.5;
        let (scales, raised) =
            (&self.scales, self.blend.map_or(R::splat(0.0), |blend| blend.doubt.at_most(0.5 * SPREADS[0])));
        raised.mul_add(-scales.ln_foot + STEEPNESS, scales.ln_pressure + scales.ln_foot)
    }

    /// Whether the floor is as low as at the foot of the bridge, nearly.
    #[inline(always)]
    pub fn is_level_at(&self, ln_p: R) -> R::Mask {
        if self.seams.has_liquid {
            self.spread().below(SPREADS[0]) & ln_p.below(self.scales.ln_pressure)
        } else {
            R::Mask::from_bits(0)
        }
    }

    /// ln p*.
    #[inline(always)]
    pub fn rested_pressure(&self, ln_p: Jet<R>) -> Jet<R> {
        ln_p.soft_ceiling(Jet::constant(self.ln_highest_pressure), Jet::constant(STRIP))
    }

    /// T*.
    #[inline(always)]
    pub fn rested_temperature(&self, t: Jet<R>, floor: Jet<R>) -> Jet<R> {
        let ceiling = Jet::constant(self.highest_temperature);
        t.soft_floor(floor, floor * STRIP).soft_ceiling(ceiling, ceiling * STRIP)
    }

    /// ln p*, the seams there, and T*.
    #[inline(always)]
    pub fn rest(&self, t: Jet<R>, ln_p: Jet<R>) -> (Jet<R>, Local<R>, Jet<R>) {
        let ln_p = self.rested_pressure(ln_p);
        let local = self.at(ln_p);
        let t = self.rested_temperature(t, local.floor);
        (ln_p, local, t)
    }

    /// Whether the surface is the equation at T and ln p, given the seams there.
    #[inline(always)]
    pub fn is_exact(&self, local: &Local<R>, t: R, ln_p: R) -> R::Mask {
        let (floor, ceiling) = (local.floor.value, self.highest_temperature);
        t.within(floor + floor * STRIP, ceiling - ceiling * STRIP)
            & ln_p.not_above(self.ln_highest_pressure - STRIP)
            & !local.is_on_bridge(t)
    }
}
