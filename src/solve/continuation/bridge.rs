//! The bridge over the saturation line: its ends, and how a state on it is made of a gas and a liquid.

use super::jet::Jet;
use crate::math::{Mask, Real};

/// Half the bridge's width, as a share of the saturation temperature. It narrows to the
/// second at a pure fluid's critical point, and to the third at the less regular one of a mixture.
pub const HALF_WIDTH: [f64; 3] = [0.01, 0.001, 0.004];
/// The overlap, as a share of that.
const OVERLAP: f64 = 0.25;
/// An anchor comes to rest this many overlaps on to the bridge.
pub const RESTING: f64 = 1.5;
/// Where it starts to close, its ends bend over twice this share of the way to its tip.
const CORNER: f64 = 0.125;
/// The bends of the fluid's own bridge lie on multiples of this in ln p, as the nodes of its table do.
pub const GRID: f64 = 1.0 / 64.0;

/// The upper end of the bridge. It narrows up to the critical pressure, and then closes to a tip.
#[derive(Clone, Copy)]
pub struct Top<R> {
    /// Where it starts to close.
    pub ln_pressure: R,
    /// What that takes in ln p. Any less, and the warm end would cool as the pressure rises.
    pub closing: R,
    /// Of [`HALF_WIDTH`].
    narrowest: f64,
    /// What widens all of the bridge.
    pub doubt: R,
}

/// At one pressure.
#[derive(Clone, Copy)]
pub struct Bridge<R> {
    /// Its cold and its warm end.
    pub ends: [Jet<R>; 2],
    /// The width over which each anchor comes to rest. It stays as the bridge closes, so at the tip none does.
    pub overlap: Jet<R>,
    /// Zero beyond the tip. It also fades to that as the components of a mixture grow unlike.
    pub strength: Jet<R>,
}

impl<R: Real> Top<R> {
    #[inline(always)]
    pub fn new(ln_pressure: R, narrowest: f64, doubt: R) -> Self {
        Self { ln_pressure, closing: (doubt + narrowest).mul_add(10.0, 0.035), narrowest, doubt }
    }

    /// Of a blend whose temperatures may be off by this share.
    #[inline(always)]
    pub fn of_blend(ln_critical_pressure: R, doubt: R) -> Self {
        // A pressure is about six times as uncertain as a temperature, and the bridge's width covers half.
        Self::new(doubt.mul_add(3.0, ln_critical_pressure), HALF_WIDTH[1], doubt)
    }

    #[inline(always)]
    pub fn ln_tip_pressure(&self) -> R {
        self.closing.mul_add(1.0 + CORNER, self.ln_pressure)
    }
}

impl Top<f64> {
    pub fn on_grid(self) -> Self {
        let [ln_pressure, closing] =
            [self.ln_pressure, self.closing].map(|ln_p| (ln_p / GRID).round() * GRID);
        Self { ln_pressure, closing, ..self }
    }

    #[inline(always)]
    pub fn lift<R: Real>(&self) -> Top<R> {
        let Self { ln_pressure, closing, narrowest, doubt } = *self;
        Top {
            ln_pressure: R::splat(ln_pressure),
            closing: R::splat(closing),
            narrowest,
            doubt: R::splat(doubt),
        }
    }
}

impl<R: Real> Bridge<R> {
    /// Over these lines. `None` if every lane is beyond the tip.
    #[inline(always)]
    pub fn new([bubble, dew]: [Jet<R>; 2], ln_p: Jet<R>, top: &Top<R>) -> Option<Self> {
        let is_there = ln_p.value.not_above(top.ln_tip_pressure());
        if !is_there.any() {
            return None;
        }
        let height = ln_p.plus(-top.ln_pressure);
        let widening = (-height).smooth_step() * (HALF_WIDTH[0] - top.narrowest);
        // Most runs are of a gas, so the bridge widens into the liquid and leaves the vapour exact.
        let (half_width, shift) = (widening.plus(top.doubt + top.narrowest), widening * 0.9);
        let mut ends = [bubble - bubble * (half_width + shift), dew + dew * (half_width - shift)];
        let is_closing = height.value.above(0.0);
        if is_closing.any() {
            let corner = Jet::constant(top.closing * CORNER);
            let closed = (height.soft_floor(corner, corner) - corner).times(top.closing.recip());
            for end in &mut ends {
                *end = Jet::select(is_closing, end.towards((bubble + dew) * 0.5, closed), *end);
            }
        }
        let strength = Jet::constant(R::select(is_there, 1.0, 0.0));
        Some(Self { ends, overlap: bubble * half_width * OVERLAP, strength })
    }

    /// The temperatures at which the gas's and the liquid's anchor come to rest. Where the bridge crosses the
    /// `floor`, the liquid stays on the floor: else its energy would follow the bridge's end, and outrun c.
    #[inline(always)]
    pub fn resting_places(&self, floor: Jet<R>) -> [Jet<R>; 2] {
        let ([cold, warm], overlap) = (self.ends, self.overlap);
        [warm - overlap * RESTING, (cold + overlap * RESTING).soft_floor(floor + overlap, overlap)]
    }

    /// The same, but where the bridge closes they draw back with its ends, and never pass each other.
    #[inline(always)]
    pub fn places_apart(&self, floor: Jet<R>) -> [R; 2] {
        let ([gas, liquid], [cold, warm]) = (self.resting_places(floor), self.ends);
        let excess =
            (cold.value - warm.value).mul_add(0.5 * OVERLAP, self.overlap.value).at_least(0.0) * RESTING;
        [gas.value + excess, liquid.value - excess]
    }

    /// Those of the gas and of the liquid, for a state at `t`.
    #[inline(always)]
    pub fn anchor_temperatures(&self, t: Jet<R>, floor: Jet<R>) -> [Jet<R>; 2] {
        let [gas, liquid] = self.resting_places(floor);
        let (gas, liquid) = (t.soft_floor(gas, self.overlap), t.soft_ceiling(liquid, self.overlap));
        if !self.strength.value.below(1.0).any() {
            return [gas, liquid];
        }
        let faded = -self.strength + 1.0;
        [gas.towards(t, faded), liquid.towards(t, faded)]
    }

    /// At this `way` from the cold end to the warm one, after a `shift` in ln p along which 1/T is linear.
    #[inline(always)]
    pub fn temperature(&self, way: R, shift: R) -> R {
        let line = self.ends[0].towards(self.ends[1], Jet::constant(way));
        line.value.square() / line.by_ln_p.mul_add(-shift, line.value)
    }

    #[inline(always)]
    pub fn contains(&self, t: R) -> R::Mask {
        self.strength.value.above(0.0) & t.above(self.ends[0].value) & t.below(self.ends[1].value)
    }

    /// Whether it neither fades nor lies wholly below the `floor`.
    #[inline(always)]
    pub fn is_full(&self, floor: Jet<R>) -> R::Mask {
        !self.strength.value.below(1.0) & self.ends[1].value.above(floor.value)
    }
}

/// The gas's share in v and in u, where ln v has made this `progress` from the liquid's to the gas's. `expansion` is
/// the logarithm of the `ratio` of those volumes.
#[inline(always)]
pub fn gas_share<R: Real>(progress: Jet<R>, expansion: Jet<R>, ratio: R) -> Jet<R> {
    let swelling = progress * expansion;
    progress * swelling.relative_growth(swelling.value.exp()) / expansion.relative_growth(ratio)
}
