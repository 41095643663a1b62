//! The stable state of a mixture on one isotherm, given a second input.

use super::split::Split;
use super::two_phase::{Flashed, TwoPhase};
use crate::math::roots::{Probe, find_root_or_edge};
use crate::models::{Edge, LOWEST_PRESSURE};
use crate::quantity::Variable;
use crate::solve::branch::Side;
use crate::solve::choice;
use crate::solve::inputs::Input;
use crate::solve::one_fluid::Region;
use crate::solve::sample::{Miss, Sample};
use crate::solve::search::Surface;

/// Every trial is a flash, so an edge beyond which the inputs lie is located only this closely.
pub const EDGE_WIDTH: f64 = 1e-5;

impl Surface for TwoPhase<'_> {
    fn on_isotherm(&self, t: f64, input: Input) -> Result<Sample, Miss> {
        // Newton's method reaches a split from one within this in ln T.
        const NEAR: f64 = 0.02;
        let inputs = [Input(Variable::Temperature, t), input];
        let last = self.last.take().filter(|last| (last.temperature() / t).ln().abs() < NEAR);
        // Only a flash tells whether frost is all that forms.
        let reach = |start: Split| {
            let system = self.converge(start, inputs).filter(|system| !self.mixture.has_frost(system))?;
            self.as_one_fluid(&system).ok()
        };
        if let Some(sample) = last.and_then(reach) {
            return Ok(sample);
        }
        if input.0 == Variable::Pressure {
            return self.at_pressure(t, input.1);
        }
        let one_fluid = choice::in_region(self.fluid, inputs, Region::Equilibrium, t);
        let nearby = match one_fluid {
            Ok(sample) => sample,
            Err(miss) if !self.may_hide_split(inputs, &miss) => return Err(miss),
            Err(miss) => {
                let fallback = self.fluid.eos.model.critical.pressure;
                return self.search_in_pressure(
                    t,
                    input,
                    miss.nearest.map_or(fallback, |nearest| nearest.point.pressure),
                );
            }
        };
        if let Some(sample) = nearby.phases.and_then(|phases| reach(self.split_like(&phases))) {
            return Ok(sample);
        }
        match self.flash(&nearby) {
            Ok(Flashed::Whole(sample)) if sample.phases.is_none() => return Ok(sample),
            Ok(Flashed::Split(system)) => {
                if let Some(system) = self.converge(system.split, inputs) {
                    match self.as_one_fluid(&system) {
                        Ok(sample) => return Ok(sample),
                        // Frost that is too cold for the equation is so at every pressure.
                        Err(miss)
                            if input.0 == Variable::Density
                                && miss.edge == Edge::Unphysical
                                && self.mixture.has_frost(&system) =>
                        {
                            return Err(Miss { nearest: Some(nearby), ..miss });
                        }
                        Err(_) => {}
                    }
                }
            }
            Ok(Flashed::Whole(_)) | Err(Miss { edge: Edge::Unconverged | Edge::Unphysical, .. }) => {}
            Err(miss) => return Err(miss),
        }
        self.search_in_pressure(t, input, nearby.point.pressure)
    }
}

impl TwoPhase<'_> {
    /// At a given temperature the density rises with pressure and the entropy falls, through any
    /// number of phases; so does the enthalpy while a gas condenses.
    pub(super) fn search_in_pressure(
        &self,
        t: f64,
        Input(variable, target): Input,
        start: f64,
    ) -> Result<Sample, Miss> {
        // Where a third phase condenses the inputs jump, for no flash finds it. A split is at such a jump if
        // it is this close to a state beyond the root, and a hundred times further from the root itself.
        const JUMP_WIDTH: f64 = 1e-3;
        let (highest, beyond) = self.fluid.limits.top_pressure(t);
        let mut beyond_root = f64::INFINITY;
        let probe = |p: f64| {
            let found @ Sample { point, phases, .. } = match self.at_pressure(t, p) {
                Ok(found) => found,
                Err(miss) if miss.edge == Edge::Frost => return Probe::TooHigh(Edge::Frost.into()),
                Err(miss) => return Probe::TooHigh(miss),
            };
            let by_ln_p = point.gradient(variable)[1] * p / (point.density * point.dp_drho);
            let (residual, slope) = match variable {
                Variable::Density => ((point.density / target).ln(), by_ln_p / point.density),
                _ if by_ln_p > 0.0 && (found.side == Some(Side::Liquid) || phases.is_some()) => {
                    return Probe::TooHigh(Miss::from(Edge::Inversion).by(by_ln_p));
                }
                _ => (target - point.get(variable), -by_ln_p),
            };
            if residual > 0.0 {
                beyond_root = p;
            }
            let is_at_jump = phases.is_some()
                && p > beyond_root * (1.0 - JUMP_WIDTH)
                && -residual > 100.0 * JUMP_WIDTH * slope;
            Probe::logarithmic(p, if is_at_jump { 0.0 } else { residual }, slope, found)
        };
        let found = find_root_or_edge(
            LOWEST_PRESSURE,
            highest,
            start,
            (|miss: &Miss| miss.excess, EDGE_WIDTH),
            probe,
        );
        found.map_err(|no_root| Miss::of_search(no_root, [Edge::LowPressure, beyond]))
    }
}
