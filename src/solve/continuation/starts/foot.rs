//! The pressure of a state near the foot of the bridge, from ρ and u, in closed form.
//!
//! Up an isochore from the floor, the energy has three stretches. In the floor's strip the liquid warms by an overlap
//! and comes to rest. Then only the gas's share grows, nearly as p does. From the onset on, the bridge's cold end lifts
//! the liquid off the floor. Newton's method is slow across those bends.

use crate::math::{Mask, Real};
use crate::solve::continuation::bridge::RESTING;
use crate::solve::continuation::easing::Limit;
use crate::solve::continuation::ends::Ends;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::seams::{Edges, Local, STRIP};

/// In ln p, the bridge's slopes at the onset hold up to this far above it.
const REACH: f64 = 0.15;

/// The bridge at the onset.
pub struct Foot {
    ln_pressure: f64,
    floor: f64,
    overlap: f64,
    /// dT/d ln p of the cold end.
    warming: f64,
    /// Of the liquid at rest: u, du/d ln p below the onset, and du/dT.
    energy: f64,
    energy_rise: f64,
    liquid_heat: f64,
    /// The surface's c below the floor.
    heat_capacity: f64,
}

impl Foot {
    /// The cold end meets the floor at about `ln_p`. `None` unless the table of the `ends` has the onset.
    pub fn new(edges: &Edges<f64>, ends: &Ends, heat_capacity: f64, mut ln_p: f64) -> Option<Self> {
        const STEPS: usize = 3;
        let at = |ln_p: f64| {
            let Local { floor, bridge, .. } = edges.at(Jet::variables(ln_p, ln_p)[1]);
            bridge.filter(|_| ends.covers(ln_p)).map(|bridge| (floor, bridge.ends[0], bridge.overlap))
        };
        for _ in 0..STEPS {
            let (floor, cold, overlap) = at(ln_p)?;
            let height = cold + overlap * RESTING - floor;
            ln_p -= height.value / height.by_ln_p;
        }
        let (floor, cold, overlap) = at(ln_p)?;
        let ([_, liquid], z) = ends.at(ln_p);
        let energy = liquid.energy.moved(z, floor + overlap - cold);
        Some(Self {
            ln_pressure: ln_p,
            floor: floor.value,
            overlap: overlap.value,
            warming: cold.by_ln_p,
            energy: energy.value,
            energy_rise: energy.by_ln_p,
            liquid_heat: liquid.energy.at(z, 0.0)[1],
            heat_capacity,
        })
    }

    /// ln p_s at this `energy`, from the ln p and the u that the isochore has on the floor. NaN if that is out of reach.
    #[inline(always)]
    pub fn ln_pressure<R: Real>(&self, [ln_p, floor_energy]: [R; 2], energy: R) -> R {
        // The gas's density, and so its share, grows as p to this power.
        let power = 1.0 - self.warming / self.floor;
        let to_onset = -ln_p + self.ln_pressure;
        // The overlap is in proportion to the cold end.
        let strip_heat = to_onset.mul_add(power - 1.0, 1.0) * (self.liquid_heat * self.overlap);
        let latent = floor_energy + strip_heat - to_onset.mul_add(-self.energy_rise, self.energy);
        // With the liquid at rest: du/d ln p, and what is left of the energy.
        let (slope, surplus) =
            (latent.at_least(0.0).mul_add(power, self.energy_rise), energy - floor_energy - strip_heat);
        let mut rise = self.in_strip(slope, surplus);
        let is_above = (surplus * self.warming).above(slope * (self.floor * STRIP));
        if is_above.any() {
            rise = R::select(is_above, (surplus * power / slope + 1.0).ln() * power.recip(), rise);
        }
        let is_lifted = rise.above(to_onset);
        if is_lifted.any() {
            let growth = (to_onset * power).exp();
            let surplus = (growth - 1.0).mul_add(slope * -power.recip(), surplus);
            let lifted = to_onset + self.above_onset(to_onset, slope * growth, surplus);
            rise = R::select(is_lifted, lifted.at_most(rise).at_least(0.0), rise);
        }
        R::select(rise.below(to_onset + REACH), ln_p + rise, f64::NAN)
    }

    /// The rise in ln p. The liquid's lag is nearly in proportion to T* − T, so it counts as a part of c.
    #[inline(always)]
    fn in_strip<R: Real>(&self, slope: R, surplus: R) -> R {
        let (floor, per_strip) = (R::splat(self.floor), (self.floor * STRIP).recip());
        let [mut t, mut rested] = [floor; 2];
        for _ in 0..2 {
            // The lag over T* − T goes as the square of this, which rises from 1 to 2 across the strip.
            let root = (t - floor).mul_add(0.5 * per_strip, 1.5).at_least(1.0).at_most(2.0);
            let per_heat = root
                .square()
                .mul_add(self.liquid_heat * self.overlap * per_strip, self.heat_capacity)
                .recip();
            let gain = slope * self.warming.recip() * per_heat;
            [t, rested] =
                Limit { temperature: floor, inwards: 1.0, gain }.eased(surplus.mul_add(per_heat, floor));
        }
        (rested - floor) * self.warming.recip()
    }

    /// The rise from there. The liquid's rest leaves the floor along a parabola, and then follows the cold end.
    #[inline(always)]
    fn above_onset<R: Real>(&self, to_onset: R, slope: R, surplus: R) -> R {
        let &Self { overlap, warming, liquid_heat, .. } = self;
        // Beside the cold end the liquid never reaches its rest.
        let lag = Jet::constant(to_onset * -warming).soft_floor(Jet::constant(0.0), Jet::constant(overlap));
        let surplus = lag.value.mul_add(liquid_heat, surplus).at_least(0.0);
        let bend = liquid_heat * warming * warming / overlap;
        let on_parabola = surplus * 2.0 / (surplus.mul_add(bend, slope.square()).sqrt() + slope);
        let on_line = (surplus + liquid_heat * overlap) / (slope + liquid_heat * warming);
        R::select(on_parabola.below(2.0 * overlap / warming), on_parabola, on_line)
    }
}
