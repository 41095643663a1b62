//! The way of a state and of its anchor in the strip along a limit in temperature.

use super::seams::STRIP;
use crate::math::Real;

/// The floor or the highest temperature, and the strip on either side of it in which the anchor comes to rest.
pub struct Limit<R> {
    pub temperature: R,
    /// 1 if the equation's states are warmer, and else −1.
    pub inwards: f64,
    /// The anchor's heat capacity over that of a state beyond the limit.
    pub gain: R,
}

/// Each takes the temperature that a state would have if its anchor lay on the limit.
impl<R: Real> Limit<R> {
    #[inline(always)]
    fn strips_inside(&self, t: R) -> R {
        (t - self.temperature) * (self.temperature * (self.inwards * STRIP)).recip()
    }

    #[inline(always)]
    pub fn is_easing(&self, t: R) -> R::Mask {
        self.strips_inside(t).within(-1.0, self.gain)
    }

    /// T and T* in the strip or beyond it. The anchor has left the limit by a quarter of the square of the way into
    /// the strip.
    #[inline(always)]
    pub fn eased(&self, t: R) -> [R; 2] {
        let (depth, strip) = (self.strips_inside(t) + 1.0, self.temperature * (self.inwards * STRIP));
        let way = depth * 2.0 / ((self.gain - 1.0).mul_add(depth.at_least(0.0), 1.0).sqrt() + 1.0);
        let warmth = way.at_least(0.0).square() * 0.25;
        [(way - 1.0).mul_add(strip, self.temperature), warmth.mul_add(strip, self.temperature)]
    }
}
