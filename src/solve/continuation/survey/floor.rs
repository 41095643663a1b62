//! How far the equation is sound: the floor on each isobar, and the highest pressure.

use crate::models::Point;
use crate::solve::branch::Side;
use crate::solve::continuation::jet::Jet;
use crate::solve::continuation::safeguarded::anchor;
use crate::solve::continuation::seams::{Edges, Local, STRIP, Seams};
use crate::solve::continuation::spline::Lattice;
use crate::solve::critical::{NO_LOOP_ABOVE, Pseudocritical};
use crate::solve::one_fluid::OneFluid;
use std::iter::successors;

impl Seams {
    /// On each isobar, the coldest state down to which the equation is sound; and the highest
    /// pressure at which that leaves room below the ceiling.
    pub(super) fn survey_floor(
        &self,
        fluid: &OneFluid,
        with_liquid: bool,
        blend: Option<&Edges<f64>>,
    ) -> Option<(Vec<f64>, f64)> {
        // The steps down an isobar, and how closely its last sound state is then found.
        const STEP: f64 = 0.93;
        const HALVINGS: usize = 7;
        // Short enough to land in a band of unsound states, which is a few per cent wide.
        const FINE_STEP: f64 = 0.985;
        // Along the floor the density must rise, so it rises at most this share as fast as an isochore.
        // A component's floor leaves more room, for it also serves mixtures.
        const OF_ISOCHORE: [f64; 2] = [0.95, 0.8];
        let of_isochore = OF_ISOCHORE[usize::from(fluid.eos.fractions.is_some())];
        let (limits, warmest) = (&fluid.limits, 0.7 * self.highest_temperature);
        let (mut floors, mut highest_pressure, mut above) =
            (Vec::new(), self.highest_pressure, None::<Point<f64>>);
        let is_mixture = fluid.eos.fractions.is_none() && fluid.eos.model.composition.pure().is_none();
        let mut was_sound_throughout = false;
        for p in self.splines.lattice.pressures(self.highest_pressure).rev() {
            let local = self.at(Jet::constant(p.ln()));
            let melting =
                limits.melting_temperature(p, [limits.lowest_temperature, self.highest_temperature]);
            let mut lowest = melting.unwrap_or(limits.lowest_temperature);
            lowest = blend.map_or(lowest, |blend| lowest.max(blend.at(Jet::constant(p.ln())).floor.value));
            // A mixture's melting line may end above its lowest temperature. The bridge must not come up through the floor again.
            if let (Some(bridge), Some(above), true) = (local.bridge, above, with_liquid && is_mixture) {
                let [cold, warm] = bridge.ends.map(|end| end.value);
                if cold < above.temperature && warm > (1.0 - 4.0 * STRIP) * lowest {
                    lowest = lowest.max(above.temperature);
                }
            }
            if let Some(above) = above.filter(|above| above.dp_dt > 0.0) {
                lowest = lowest.max(above.temperature - of_isochore * (above.pressure - p) / above.dp_dt);
            }
            let sound = |t: f64| {
                // The floor must not wander to and fro on the bridge, so all of it above `lowest` is sound or none.
                if let Some(bridge) = local.bridge.filter(|bridge| with_liquid && bridge.contains(t)) {
                    self.sound_state(fluid, &local, true, bridge.ends[0].value.max(lowest), p)?;
                }
                self.sound_state(fluid, &local, with_liquid, t, p)
            };
            // An equation that was sound all the way down the last isobar first fails at the bottom.
            let bottom = was_sound_throughout.then(|| sound(lowest)).flatten();
            let start = above.map_or(warmest, |above| (1.2 * above.temperature).min(warmest));
            let Some(mut last) =
                bottom.or_else(|| sound(start.max(lowest))).or_else(|| sound(warmest)).filter(|_| {
                    lowest < warmest && (above.is_some() || sound(self.highest_temperature).is_some())
                })
            else {
                (floors, highest_pressure, above) =
                    (Vec::new(), (Lattice::END * p).min(self.highest_pressure), None);
                continue;
            };
            let descend = |last: &mut Point<f64>, step: f64| {
                while last.temperature > lowest {
                    let t = (step * last.temperature).max(lowest);
                    let Some(point) = sound(t) else { return Some(t) };
                    *last = point;
                }
                None
            };
            let mut unsound = descend(&mut last, STEP);
            // A mixture's supersaturated gas may be sound again just before it ends, so the last step is walked once more.
            if unsound.is_some() && is_mixture && !with_liquid {
                last = sound(last.temperature / STEP).unwrap_or(last);
                unsound = descend(&mut last, FINE_STEP);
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

    /// Up to which pressure no hot isotherm loops. Far beyond their data, those of methane with hydrogen do.
    pub(super) fn survey_ceiling(&self, fluid: &OneFluid) -> f64 {
        // In the density, and from one isotherm to the next.
        const STEPS: [f64; 2] = [1.03, 0.85];
        // In critical densities.
        const DENSEST: f64 = 10.0;
        const MARGIN: f64 = 0.7;
        let (eos, critical_density) = (&fluid.eos, (self.scales.volume * fluid.eos.moles_per_kg).recip());
        let unstable = |t: f64| {
            successors(Some(critical_density), |density| Some(density * STEPS[0]))
                .take_while(|&density| density < DENSEST * critical_density)
                .map(move |density| eos.point(t, density))
                .take_while(|point| point.pressure < self.highest_pressure)
                .filter(|point| point.dp_drho <= 0.0 && point.pressure > 0.0)
        };
        successors(Some(self.highest_temperature), |t| Some(t * STEPS[1]))
            .take_while(|&t| t > 2.0 * NO_LOOP_ABOVE * self.scales.temperature)
            .flat_map(unstable)
            .fold(self.highest_pressure, |highest, point| highest.min(MARGIN * point.pressure))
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
        // Supersaturated steam's cv climbs to a hundred times the ideal cp, and that of carbon dioxide with ethane plunges
        // through zero. An anchor's stays between this share of the ideal cv and this many times the ideal cp.
        const GAS_CV: [f64; 2] = [0.5, 2.0];
        let side = if with_liquid && t < local.line { Side::Liquid } else { Side::Gas };
        let point = anchor(fluid, side, t, p, None)?;
        // (p, u) needs this to be positive.
        let du_dt = point.du_dt_p();
        let is_stable_gas = || t > self.scales.temperature.min(local.line) * (1.0 + STRIP);
        let is_on_gas = with_liquid
            || is_stable_gas()
            || Pseudocritical::of(&fluid.eos).is_thin_gas(&fluid.eos, &point)
                && point.cv > GAS_CV[0] * (point.ideal_cp - fluid.eos.gas_constant())
                && point.cv < GAS_CV[1] * point.ideal_cp;
        (point.cv.min(du_dt) > LEAST_CV * fluid.eos.gas_constant() && is_on_gas).then_some(point)
    }
}
