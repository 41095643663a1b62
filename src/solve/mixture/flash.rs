//! The split of an unstable phase at its temperature and pressure.

use super::blend::Blend;
use super::stability::Rival;
use super::substitution::Turn;
use super::system::{Goal, SHARE, System};
use super::{GAS, LIQUID, Mixture, Vector};
use crate::math::Real;
use crate::math::roots::{Obstacle, Probe, find_root};
use crate::models::Edge;
use crate::quantity::Property;
use crate::solve::isotherm::Side;

/// The last step of a converged split.
pub const CONVERGED: f64 = 2e-12;
/// The distance at which a third phase is more than the error of the first two.
const THIRD_PHASE: f64 = -1e-7;

impl<'a> Mixture<'a> {
    /// The two phases of least Gibbs energy, or `None` if no other fluid phase forms in `feed`.
    pub(super) fn flash(&'a self, feed: &Blend, p: f64) -> Result<Option<System<'a>>, Edge> {
        // The strongest rival on each side of the feed.
        let mut strongest: [Option<Rival>; 2] = [None; 2];
        for rival in self.rivals(feed, p).filter(Rival::forms) {
            let side =
                &mut strongest[usize::from(self.reduced_density(&rival.blend) > self.reduced_density(feed))];
            *side = Some(side.filter(|earlier| earlier.distance < rival.distance).unwrap_or(rival));
        }
        let [thin, dense] = strongest.map(|rival| rival.map(|rival| rival.blend));
        if thin.is_none() && dense.is_none() {
            return Ok(None);
        }
        let starts = [thin.zip(dense), dense.map(|dense| (*feed, dense)), thin.map(|thin| (thin, *feed))];
        let first = starts.into_iter().flatten().find_map(|start| self.separate(start.into(), p));
        let mut best = first.ok_or(Edge::Unconverged)?;

        // With water and a second liquid, the first two phases found need not be the best two.
        if let Some(third) = self.condensates().next().and_then(|_| self.third_phase(&best)) {
            for kept in best.phases {
                let mut pair = [kept, third.blend];
                pair.sort_unstable_by(|a, b| self.reduced_density(a).total_cmp(&self.reduced_density(b)));
                let gibbs_energy = |system: &System| self.gibbs_energy(&system.phases, system.split.0[SHARE]);
                best = self
                    .separate(pair, p)
                    .filter(|other| gibbs_energy(other) < gibbs_energy(&best))
                    .unwrap_or(best);
            }
        }
        Ok(Some(best))
    }

    /// A fluid phase that would form beside these two.
    pub(super) fn third_phase(&self, system: &System) -> Option<Rival> {
        self.rivals(&system.phases[GAS], system.pressure()).find(|rival| rival.distance < THIRD_PHASE)
    }

    /// Substitution, which always lowers the Gibbs energy, until Newton's method can take over.
    fn separate(&'a self, mut phases: [Blend; 2], p: f64) -> Option<System<'a>> {
        let t = phases[GAS].temperature;
        let goals = [Goal::Input(Property::Temperature, t), Goal::Input(Property::Pressure, p)];
        let ln_ratios =
            |[gas, liquid]: &[Blend; 2]| self.each(|i| liquid.ln_volatility[i] - gas.ln_volatility[i]);

        for (turns, enough) in [(4, 1e-2), (10, 1e-5), (30, 1e-7), (90, 1e-9), (270, 1e-11)] {
            let last =
                self.substitute(ln_ratios(&phases), turns, |logs, earlier: Option<&([Blend; 2], f64)>| {
                    let ratios = self.each(|i| Real::exp(logs[i]));
                    let share = self.liquid_share(&ratios);
                    let fractions = self.amounts(&ratios, share).map(|amounts| self.normalized(&amounts));
                    if t < self.coldest_liquid(&fractions[LIQUID]) {
                        return None;
                    }
                    let earlier = earlier.map_or(&phases, |earlier| &earlier.0);
                    let phase = |k: usize, side| self.blend_at(t, p, &fractions[k], side, Some(&earlier[k]));
                    let phases = [phase(GAS, Side::Gas)?, phase(LIQUID, Side::Liquid)?];
                    let next = ln_ratios(&phases);
                    let is_last = self.largest(|i| (next[i] - logs[i]).abs()) < enough;
                    Some(Turn {
                        next,
                        gibbs_energy: self.gibbs_energy(&phases, share),
                        is_last,
                        found: (phases, share),
                    })
                })?;
            let share;
            (phases, share) = last.found;
            let start = self.split_of(&phases, share);
            if let Some(system) = self.converge(start, goals, CONVERGED).filter(System::has_both_phases) {
                return Some(system.oriented());
            }
        }
        None
    }

    /// Per mole and over RT, apart from a term that no split changes.
    fn gibbs_energy(&self, [gas, liquid]: &[Blend; 2], liquid_share: f64) -> f64 {
        let of = |phase: &Blend| self.sum(|i| phase.fractions[i] * phase.ln_fugacity(i));
        (1.0 - liquid_share) * of(gas) + liquid_share * of(liquid)
    }

    /// The root of Rachford and Rice's equation, or the nearer of 0 and 1.
    fn liquid_share(&self, ratios: &Vector) -> f64 {
        let found = find_root(1e-100, 1.0, 0.5, |share| {
            let term = |i: usize| (ratios[i] - 1.0) / (share + (1.0 - share) * ratios[i]);
            let (residual, slope) =
                (self.sum(|i| self.feed[i] * term(i)), self.sum(|i| self.feed[i] * term(i).square()));
            Probe::<_, ()>::Value { residual, slope, found: share }
        });
        found.unwrap_or_else(|no_root| f64::from(no_root.obstacle == Obstacle::HighEnd))
    }
}

impl System<'_> {
    pub fn has_both_phases(&self) -> bool {
        self.split.shares().iter().all(|&share| share > 0.0)
    }
}
