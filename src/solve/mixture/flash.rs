//! The split of an unstable phase at its temperature and pressure.

use super::components::{GAS, LIQUID, Mixture, Vector};
use super::phase_state::PhaseState;
use super::split::SHARE;
use super::stability::TrialPhase;
use super::substitution::Iterate;
use super::system::{CONVERGED, Specification, System};
use crate::math::Real;
use crate::math::roots::{Obstacle, Probe, find_root};
use crate::models::Edge;
use crate::quantity::Variable;
use crate::solve::branch::Side;

/// Each round of substitution: at most so many, or until ln K moves less than this.
const ROUNDS: [(usize, f64); 5] = [(4, 1e-2), (10, 1e-5), (30, 1e-7), (90, 1e-9), (270, 1e-11)];
/// The distance at which a third phase is more than the error of the first two.
const THIRD_PHASE: f64 = -1e-7;

impl<'a> Mixture<'a> {
    /// The two phases of least Gibbs energy, or `None` if no other fluid phase forms in `feed`.
    pub(super) fn flash(&'a self, feed: &PhaseState, p: f64) -> Result<Option<System<'a>>, Edge> {
        // The trial phase of least distance on each side of the feed.
        let mut strongest: [Option<TrialPhase>; 2] = [None; 2];
        for trial in self.trial_phases(feed, p).filter(TrialPhase::forms) {
            let side =
                &mut strongest[usize::from(self.reduced_density(&trial.state) > self.reduced_density(feed))];
            *side = Some(side.filter(|earlier| earlier.distance < trial.distance).unwrap_or(trial));
        }
        let [thin, dense] = strongest.map(|trial| trial.map(|trial| trial.state));
        if thin.is_none() && dense.is_none() {
            return Ok(None);
        }
        let starts = [thin.zip(dense), dense.map(|dense| (*feed, dense)), thin.map(|thin| (thin, *feed))];
        let first = starts.into_iter().flatten().find_map(|start| self.separate(start.into(), p));
        let specifications = at(feed.temperature, p);
        let mut best =
            first.or_else(|| self.without_frost(feed, p, specifications)).ok_or(Edge::Unconverged)?;

        // With water and a second liquid, the first two phases found need not be the best two.
        if let Some(third) = self.condensates().next().and_then(|_| self.third_phase(&best)) {
            for kept in best.phases {
                let mut pair = [kept, third.state];
                pair.sort_unstable_by(|a, b| self.reduced_density(a).total_cmp(&self.reduced_density(b)));
                let gibbs_energy = |system: &System| self.gibbs_energy(&system.phases, system.split.0[SHARE]);
                best = self
                    .separate(pair, p)
                    .filter(|other| gibbs_energy(other) < gibbs_energy(&best))
                    .unwrap_or(best);
            }
        }
        self.two_of_three(best, specifications).map(Some).ok_or(Edge::Unconverged)
    }

    /// A fluid phase that would form beside these two.
    pub(super) fn third_phase(&self, system: &System) -> Option<TrialPhase> {
        self.trial_phases(&system.phases[GAS], system.pressure()).find(|trial| trial.distance < THIRD_PHASE)
    }

    /// Whether a third fluid phase would form; a failure if either of the two is not real. Under a
    /// general model the third is usually a trace, such as the carbon dioxide of air, so it only
    /// earns a warning.
    pub(super) fn check_phases(&self, system: &System) -> Result<bool, Edge> {
        if !system.phases.iter().all(|phase| self.is_genuine(phase, system.pressure())) {
            return Err(Edge::Unconverged);
        }
        match self.third_phase(system) {
            Some(_) if self.is_reference() => Err(Edge::ThreePhase),
            third => Ok(third.is_some() || system.kept_in_gas.is_some()),
        }
    }

    /// Substitution, which always lowers the Gibbs energy, until Newton's method can take over.
    fn separate(&'a self, mut phases: [PhaseState; 2], p: f64) -> Option<System<'a>> {
        let t = phases[GAS].temperature;
        let ln_ratios =
            |[gas, liquid]: &[PhaseState; 2]| self.each(|i| liquid.ln_volatility[i] - gas.ln_volatility[i]);

        for (iterations, enough) in ROUNDS {
            let last = self.substitute(
                ln_ratios(&phases),
                iterations,
                |logs, earlier: Option<&([PhaseState; 2], f64)>| {
                    let ratios = self.each(|i| Real::exp(logs[i]));
                    let share = self.liquid_share(&ratios);
                    let fractions = self.amounts(&ratios, share).map(|amounts| self.normalized(&amounts));
                    if t < self.coldest_liquid(&fractions[LIQUID]) {
                        return None;
                    }
                    let earlier = earlier.map_or(&phases, |earlier| &earlier.0);
                    let phase = |k: usize, side| self.phase_at(t, p, &fractions[k], side, Some(&earlier[k]));
                    let phases = [phase(GAS, Side::Gas)?, phase(LIQUID, Side::Liquid)?];
                    let next = ln_ratios(&phases);
                    let is_last = self.largest(|i| (next[i] - logs[i]).abs()) < enough;
                    Some(Iterate {
                        next,
                        objective: self.gibbs_energy(&phases, share),
                        is_last,
                        found: (phases, share),
                    })
                },
            )?;
            let share;
            (phases, share) = last.found;
            let start = self.split_of(&phases, share);
            match self.converge(start, at(t, p), CONVERGED) {
                Some(system) if system.has_both_phases() => return Some(system.oriented()),
                // Both methods find that one of the two phases has vanished.
                Some(_) if share == 0.0 || share == 1.0 => return None,
                _ => {}
            }
        }
        None
    }

    /// Per mole and over RT, apart from a term that no split changes.
    fn gibbs_energy(&self, [gas, liquid]: &[PhaseState; 2], liquid_share: f64) -> f64 {
        let of = |phase: &PhaseState| self.sum(|i| phase.fractions[i] * phase.ln_fugacity(i));
        (1.0 - liquid_share) * of(gas) + liquid_share * of(liquid)
    }

    /// The root of Rachford and Rice's equation, or the nearer of 0 and 1.
    fn liquid_share(&self, ratios: &Vector) -> f64 {
        // Less than any trace that a composition can list.
        const NO_LIQUID: f64 = 1e-100;
        let found = find_root(NO_LIQUID, 1.0, 0.5, |share| {
            let term = |i: usize| (ratios[i] - 1.0) / (share + (1.0 - share) * ratios[i]);
            let (residual, slope) =
                (self.sum(|i| self.feed[i] * term(i)), self.sum(|i| self.feed[i] * term(i).square()));
            Probe::<_, ()>::Value { residual, slope, found: share }
        });
        found.unwrap_or_else(|no_root| f64::from(no_root.obstacle == Obstacle::HighEnd))
    }
}

fn at(t: f64, p: f64) -> [Specification; 2] {
    [Specification::Input(Variable::Temperature, t), Specification::Input(Variable::Pressure, p)]
}
