//! The two ends of the bridge near one pressure. From an end, an anchor's ln v and u are linear in its temperature.

use super::anchor::{Anchor, Anchors, Place};
use super::bridge::Bridge;
use super::jet::Jet;
use crate::math::Real;

/// c₀ + c₁z + c₂z² + c₃z³, where z is ln p less that of an origin.
pub type Cubic<R> = [R; 4];

/// A quantity along one end of the bridge, and its derivative by T along the isobars.
#[derive(Clone, Copy)]
pub struct Course<R> {
    pub value: Cubic<R>,
    pub slope: Cubic<R>,
}

/// The gas along the warm end, or the liquid along the cold one.
#[derive(Clone, Copy)]
pub struct End<R> {
    pub ln_volume: Course<R>,
    pub energy: Course<R>,
}

/// Its value at z, and its derivative.
#[inline(always)]
pub fn with_slope<R: Real>(&[constant, linear, square, cube]: &Cubic<R>, z: R) -> [R; 2] {
    let upper = cube.mul_add(z, square);
    let chord = upper.mul_add(z, linear);
    [chord.mul_add(z, constant), cube.mul_add(z, upper).mul_add(z, chord)]
}

impl<R: Real> Course<R> {
    /// The value so many kelvins from the end, and its derivative by T.
    #[inline(always)]
    pub fn at(&self, z: R, motion: R) -> [R; 2] {
        let slope = with_slope(&self.slope, z)[0];
        [slope.mul_add(motion, with_slope(&self.value, z)[0]), slope]
    }

    /// That value, with derivatives in the variables of `motion`. The second of them is z.
    #[inline(always)]
    pub fn moved(&self, z: R, motion: Jet<R>) -> Jet<R> {
        let ([value, rise], [slope, slope_rise]) = (with_slope(&self.value, z), with_slope(&self.slope, z));
        Jet {
            value: slope.mul_add(motion.value, value),
            by_t: slope * motion.by_t,
            by_ln_p: slope.mul_add(motion.by_ln_p, slope_rise.mul_add(motion.value, rise)),
        }
    }

    /// From a quantity `of` a state at the temperature `t`, on whose isobar z is zero.
    #[inline(always)]
    fn through(of: Jet<R>, t: R, end: Jet<R>) -> Self {
        // Along the end, 1/T is nearly linear in ln p.
        let (bend, zero) = (end.by_ln_p.square() / end.value, R::splat(0.0));
        let value = of.by_t.mul_add(end.value - t, of.value);
        Self {
            value: [value, of.by_t.mul_add(end.by_ln_p, of.by_ln_p), of.by_t * bend, zero],
            slope: [of.by_t, zero, zero, zero],
        }
    }
}

impl<R: Real> End<R> {
    /// Those of a `bridge` about its `ln_p`, from its gas and its liquid at these temperatures.
    #[inline(always)]
    pub fn evaluated(
        anchors: &mut impl Anchors<R>,
        bridge: &Bridge<R>,
        [gas, liquid]: [R; 2],
        ln_p: R,
        wanted: R::Mask,
    ) -> [Self; 2] {
        let ([cold, warm], pressure) = (bridge.ends, [ln_p.exp(), ln_p]);
        let gas = anchors.at(&Place::on_bridge(0, gas, pressure, wanted));
        let liquid = anchors.at(&Place::on_bridge(1, liquid, pressure, wanted));
        [Self::through(&gas, warm), Self::through(&liquid, cold)]
    }

    #[inline(always)]
    fn through(&Anchor { point, volume, energy }: &Anchor<R>, end: Jet<R>) -> Self {
        let t = point.temperature;
        Self { ln_volume: Course::through(volume.ln(), t, end), energy: Course::through(energy, t, end) }
    }
}
