//! The foot of the bridge, where it crosses the floor. There the floor is level and the gas nearly ideal.

use super::rough::{COLDEST, RoughFluid};
use crate::math::Real;
use crate::solve::continuation::anchor::{Anchors, Place};
use crate::solve::continuation::bridge::RESTING;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::seams::Local;
use crate::solve::continuation::surface::Coordinates;
use crate::solve::fast::Fast;

/// At the ends of the bridge the volume tells nothing of the pressure, so a start keeps this share of ln v inside.
const INNER: f64 = 1e-9;
/// The gas's share is known to within this share of itself.
const SHARE_DOUBT: f64 = 0.03;

pub struct Foot<R> {
    pub floor: R,
    /// The ln p at which the bridge's cold and its warm end lie on the floor; NaN without a bridge.
    pub ln_pressures: [R; 2],
    /// From the cold end to the gas at rest, K.
    width: R,
    /// The temperatures of the gas and of the liquid at rest over that of the boiling line.
    pub rests: [R; 2],
    /// The ln p at which that line lies on the floor.
    pub ln_boiling_pressure: R,
}

impl<R: Fast> RoughFluid<'_, R> {
    #[inline(always)]
    pub fn foot(&self) -> Foot<R> {
        let (edges, none) = (&self.surface.edges, R::splat(f64::NAN));
        let ln_p = edges.ln_foot_pressure();
        let Local { floor: Jet { value: floor, .. }, bridge, line } = edges.at(Jet::variables(ln_p, ln_p)[1]);
        let mut foot =
            Foot { floor, ln_pressures: [none; 2], width: none, rests: [none; 2], ln_boiling_pressure: none };
        if let Some(bridge) = bridge {
            for (on_floor, end) in foot.ln_pressures.iter_mut().zip(bridge.ends) {
                // 1/T is linear in ln p.
                let step = (floor - end.value) * end.value / (floor * end.by_ln_p);
                *on_floor = R::select(bridge.strength.value.above(0.0), ln_p + step, none);
            }
            let ([cold, warm], motion) = (bridge.ends, bridge.overlap.value * RESTING);
            foot.rests = [(warm.value - motion) / line, (cold.value + motion) / line];
            foot.ln_boiling_pressure = ln_p + (floor - line) * cold.value / (floor * cold.by_ln_p);
            foot.width =
                (bridge.overlap.value.mul_add(-RESTING, bridge.ends[1].value) / bridge.ends[0].value - 1.0)
                    * floor;
        }
        foot
    }

    /// The start below the floor that is part gas and part liquid; and the lanes that may have too much energy for that.
    /// Those have no higher ln p than the last, at which the gas alone would take it up.
    #[inline(always)]
    pub fn below_foot(
        &self,
        anchors: &mut impl Anchors<R>,
        &Foot { floor, ln_pressures: [highest, lowest], width, .. }: &Foot<R>,
        [density, energy]: [R; 2],
        wanted: R::Mask,
    ) -> (Coordinates<R>, R::Mask, R) {
        let liquid = anchors.point(&Place::on_bridge(1, floor, [highest.exp(), highest], wanted));
        // ln(v/v_liquid) of the state, and of the ideal gas on the floor at 1 Pa.
        let (swelling, at_one_pascal) =
            ((liquid.density / density).ln(), (liquid.density * self.gas_constant * floor).ln());
        // That of the gas at rest is linear in the way across the bridge.
        let (fall, at_cold_end) = (highest - lowest, at_one_pascal - highest);
        let of_gas = [at_cold_end + width / floor, fall - width / floor];
        let across = way_across(swelling, of_gas);
        let (share, gas_temperature) = (
            (swelling - across.mul_add(of_gas[1], of_gas[0])).at_most(0.0).exp(),
            floor + across.mul_add(-width, width).at_least(0.0),
        );
        let latent = share * (self.ideal_energy(gas_temperature) - liquid.energy);
        let surplus = energy - liquid.energy - latent;
        let t = (floor + surplus.at_most(0.0) / self.surface.perfect[0].cv).at_least(floor * COLDEST);
        let ln_p = across.mul_add(-fall, highest);
        ([t, ln_p], !surplus.below(latent * -SHARE_DOUBT), ln_p + (surplus.at_least(0.0) / latent + 1.0).ln())
    }
}

/// The x at which `swelling` is smooth_step(x) times the gas's own, which is `at_cold_end` + `slope` x.
#[inline(always)]
fn way_across<R: Real>(swelling: R, [at_cold_end, slope]: [R; 2]) -> R {
    const STEPS: usize = 3;
    let mut x =
        Jet::inverse_smooth_step((swelling / (at_cold_end + slope)).at_least(INNER).at_most(1.0 - INNER));
    for _ in 0..STEPS {
        let way = Jet::variables(x, x)[0];
        let found = way.smooth_step() * way.times(slope).plus(at_cold_end);
        x = (x + (swelling - found.value) / found.by_t).at_least(x * 0.5);
    }
    x
}
