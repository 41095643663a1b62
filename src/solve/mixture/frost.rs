//! Frost: a heavy phase of a component that would really be solid.
//!
//! A general model knows no solid, so the carbon dioxide of air forms a liquid of its own, and boiling air
//! has three phases. Two stand for them: the gas and the liquid air, with the trace dissolved in it. The
//! first drops cannot hold that much, and then it stays in the gas.

use super::components::{GAS, LIQUID, Mixture};
use super::phase_state::PhaseState;
use super::split::{RATIOS, SHARE, Split};
use super::system::{CONVERGED, Specification, System};

/// A mole fraction of the whole up to which it hardly matters where a component is.
const TRACE: f64 = 1e-3;
/// The mole fraction of the trace that the liquid takes up. It lowers the pressure by about as much.
const MOST_DISSOLVED: f64 = 0.01;
/// The ln K of the trace while it stays in the gas. Its true one is negative.
const LN_KEPT_IN_GAS: f64 = 40.0;

impl<'a> Mixture<'a> {
    fn is_frost(&self, phase: &PhaseState) -> bool {
        self.condensates()
            .any(|(i, solid)| phase.fractions[i] > 0.5 && phase.temperature < solid.coldest_liquid)
    }

    pub(super) fn has_frost(&self, system: &System) -> bool {
        self.is_frost(&system.phases[LIQUID])
    }

    /// Whether one phase is frost and the other a liquid. Neither must be called a gas, whichever is the denser.
    pub(super) fn is_liquid_with_frost(&self, system: &System) -> bool {
        let is_liquid = |phase: &PhaseState| {
            let critical = self.sum(|i| phase.fractions[i] * self.substance(i).critical_temperature);
            phase.temperature < critical && self.reduced_density(phase) > 1.0
        };
        system.phases.iter().any(|phase| self.is_frost(phase)) && system.phases.iter().all(is_liquid)
    }

    /// Where the one component that can form frost stands, if it is a trace.
    fn trace(&self) -> Option<usize> {
        let mut condensates = self.condensates().filter(|_| !self.is_reference() && self.count > 1);
        condensates.next().map(|(i, _)| i).filter(|&i| self.feed[i] < TRACE && condensates.next().is_none())
    }

    /// The trace, if `split` keeps it out of the liquid.
    pub(super) fn kept_in_gas(&self, split: &Split) -> Option<usize> {
        self.trace().filter(|trace| split.0[RATIOS + trace] > 0.5 * LN_KEPT_IN_GAS)
    }

    /// `system`, or the two phases with its `specifications` that better stand for three.
    pub(super) fn two_of_three(
        &'a self,
        system: System<'a>,
        specifications: [Specification; 2],
    ) -> Option<System<'a>> {
        let Some(trace) = self.trace() else { return Some(system) };
        if system.kept_in_gas.is_some() {
            return self.dissolved(system, trace, specifications);
        }
        let is_overloaded = system.phases[LIQUID].fractions[trace] > MOST_DISSOLVED
            && system.split.temperature() < self.remainders().last()?.highest_critical_temperature()
            && self.third_phase(&system).is_some();
        let better = || self.without_frost(&system.phases[GAS], system.pressure(), specifications);
        is_overloaded.then(better).flatten().or(Some(system))
    }

    /// The gas and the liquid of the rest, from a `gas` at `p` that is near its dew point or past it.
    pub(super) fn without_frost(
        &'a self,
        gas: &PhaseState,
        p: f64,
        specifications: [Specification; 2],
    ) -> Option<System<'a>> {
        let trace = self.trace()?;
        let liquid = self.drop_of(&self.remainders().last()?, gas, p)?;
        let mut start = self.split_between(&[*gas, liquid], 0.0);
        start.0[RATIOS + trace] = LN_KEPT_IN_GAS;
        let system = self.converge(start, specifications, CONVERGED).filter(System::has_both_phases)?;
        self.dissolved(system, trace, specifications)
    }

    /// The trace, which `system` keeps in the gas, goes into the liquid if there is enough of that.
    fn dissolved(
        &'a self,
        system: System<'a>,
        trace: usize,
        specifications: [Specification; 2],
    ) -> Option<System<'a>> {
        let load = self.feed[trace] / system.split.0[SHARE];
        if load > MOST_DISSOLVED {
            return Some(system);
        }
        let start = self.split_between(&system.phases, system.split.0[SHARE]);
        let found = self.converge(start, specifications, CONVERGED).filter(System::has_both_phases);
        // Dissolving moves the share, so each kind of split reaches a little into the other's range.
        let found = found.filter(|found| found.phases[LIQUID].fractions[trace] < 2.0 * MOST_DISSOLVED);
        found.or((load > 0.5 * MOST_DISSOLVED).then_some(system))
    }
}
