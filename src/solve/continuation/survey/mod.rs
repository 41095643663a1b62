//! The seams of one composition, found when a fluid is made.

mod floor;
mod lines;

use super::jet::Jet;
use super::safeguarded::anchor;
use super::scales::Scales;
use super::seams::{Edges, STRIP, Seams};
use super::surface::PerfectGas;
use crate::solve::branch::Side;
use crate::solve::one_fluid::OneFluid;

/// From this spread of a mixture's critical temperatures, the floor of its components' blend has risen so far over the
/// liquid that only the gas is left.
const UNLIKE: f64 = 0.17;

impl Seams {
    /// `None` if the equation is nowhere fit to be continued. A mixture comes with the `blend` of its components. If it
    /// has false branches as one fluid, it borrows that blend's lines, and its floor is no lower than the blend's.
    pub fn new(fluid: &OneFluid, with_liquid: bool, blend: Option<&Edges<f64>>) -> Option<Self> {
        let is_mixture = blend.is_some();
        let is_unlike = with_liquid && blend.is_some_and(|blend| blend.spread() > UNLIKE);
        let own = Self::of_dome(fluid);
        let blend = blend
            .filter(|blend| is_unlike || !own.has_true_liquid(fluid, blend))
            .map(|blend| if is_unlike { blend.over_the_liquid() } else { *blend });
        let blend = blend.as_ref();
        let mut lines = blend.map_or(own, |blend| Self::of_blend(fluid, blend));
        let (fluid, with_liquid) = (&lines.fluid(fluid), with_liquid && !is_unlike);
        if is_mixture {
            lines.highest_pressure = lines.survey_ceiling(fluid);
        }
        let (scales, lattice) = (lines.scales, lines.splines.lattice);
        let (floor, highest_pressure) = lines.survey_floor(fluid, with_liquid, blend)?;
        // Above all of the bridge, and above a floor that covers the liquid.
        let tip = lines.top.ln_tip_pressure();
        let cover = blend.map_or(0.0, |blend| blend.at(Jet::constant(tip + 1.0)).floor.value);
        let warm = (1.1 * scales.temperature)
            .max(1.02 * cover.max(lines.at::<f64>(Jet::constant(tip)).line))
            .max(floor[0])
            * (1.0 + 2.0 * STRIP);
        let cool = floor.iter().take_while(|&&floor| floor * (1.0 + STRIP) < warm).count();
        let clear_pressure = lattice.pressures(highest_pressure).nth(cool.saturating_sub(2)).unwrap_or(0.0);
        let seams = Self {
            splines: lines.splines.with_first(&floor),
            has_liquid: lines.has_dome && with_liquid,
            highest_pressure,
            clear_corner: [warm, clear_pressure.min(highest_pressure * (1.0 - 2.0 * STRIP))],
            ..lines
        };
        Some(Self { scales: seams.fitted_to_liquid(fluid).unwrap_or(scales), ..seams })
    }

    /// The one in which anchors are sought: without its dome, if that is not to be trusted.
    pub fn fluid<'a>(&self, fluid: &OneFluid<'a>) -> OneFluid<'a> {
        OneFluid::new(fluid.eos, fluid.limits, fluid.dome.filter(|_| !self.is_borrowed))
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
}
