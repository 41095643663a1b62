//! The stable state of a mixture from any two inputs, two-phase ones included.
//!
//! It is unique. So if the one-fluid state is stable it is the answer, and otherwise the answer has two phases.

use super::isotherm::EDGE_WIDTH;
use super::system::Specification;
use super::two_phase::{Flashed, TwoPhase};
use crate::models::Edge;
use crate::quantity::Variable;
use crate::solve::choice;
use crate::solve::inputs::{Input, Inputs};
use crate::solve::newton::{self, ACCEPTED_STEP, Step};
use crate::solve::one_fluid::Region;
use crate::solve::sample::{Miss, Sample};
use crate::solve::search::{self, Interval, Surface, roles};

impl TwoPhase<'_> {
    /// The stable state, given the outcome for these inputs if the mixture could not unmix.
    pub fn state(&self, inputs: Inputs, one_fluid: Result<Sample, Miss>) -> Result<Sample, Miss> {
        match one_fluid {
            Ok(sample) => {
                self.boiling_twin(inputs, &sample).map_or_else(|| self.state_near(inputs, &sample), Ok)
            }
            Err(miss) if self.may_hide_split(inputs, &miss) => {
                let start = miss
                    .nearest
                    .map_or(self.fluid.limits.lowest_temperature, |nearest| nearest.point.temperature);
                self.search(inputs, start)
                    .map_err(|again| if again.edge == Edge::Unconverged { miss } else { again })
            }
            miss => miss,
        }
    }

    /// A boiling mixture can have the temperature and the enthalpy of a compressed liquid.
    fn boiling_twin(&self, inputs: Inputs, compressed: &Sample) -> Option<Sample> {
        let [Input(Variable::Temperature, t), enthalpy @ Input(Variable::Enthalpy, _)] = inputs else {
            return None;
        };
        let start = self.fluid.eos.model.critical.pressure;
        let may_boil = compressed.phases.is_none()
            && compressed.point.dh_dln_rho > 0.0
            && t < self.bounds.warmest_below(2.0 * start);
        let phases =
            may_boil.then(|| self.search_in_pressure(t, enthalpy, 0.5 * start).ok()?.phases).flatten()?;
        self.finish(self.split_like(&phases), inputs).ok()
    }

    /// The heat of condensation can keep two phases within the limits that one is beyond. And inside
    /// the true dome the equation of one fluid may have no physical state at all.
    pub fn may_hide_split(&self, inputs: Inputs, miss: &Miss) -> bool {
        // No substance gives off more by condensing, or takes up more entropy by mixing, per kg.
        const LATENT: [f64; 2] = [4e6, 3e4];
        let [enthalpy, entropy] =
            self.fluid.eos.ideal_enthalpy_and_entropy(self.fluid.limits.lowest_temperature);
        let scale = self.fluid.isotherm(1.0).scale;
        let is_hopeless = |Input(variable, value): Input| match variable {
            Variable::Energy | Variable::Enthalpy => value < enthalpy - LATENT[0],
            Variable::Entropy => {
                value < entropy - LATENT[1]
                    || value > entropy + LATENT[1] + 30.0 * self.fluid.eos.gas_constant()
            }
            Variable::Density => value > 10.0 * scale,
            Variable::Temperature => value >= self.bounds.warmest,
            Variable::Pressure => false,
        };
        let is_broken = matches!(miss.edge, Edge::Unphysical | Edge::Unconverged);
        let is_at_limit = matches!(miss.edge, Edge::Cold | Edge::Solid | Edge::LowPressure | Edge::Inversion);
        let is_direct = matches!(
            inputs,
            [Input(Variable::Temperature, _), Input(Variable::Pressure | Variable::Density, _)]
        );
        !inputs.into_iter().any(is_hopeless)
            && (is_broken
                || is_at_limit
                    && !is_direct
                    && miss.nearest.is_none_or(|nearest| self.may_split(&nearest.point)))
    }

    /// Under `phase=stable`, what to say of a `miss` that may hide a split. One flash at the edge
    /// tells whether the inputs lie inside the dome or beyond the edge.
    pub fn explain(&self, inputs: Inputs, miss: Miss) -> Miss {
        let [held, sought] = roles(inputs);
        let is_broken = matches!(miss.edge, Edge::Unphysical | Edge::Unconverged);
        let is_inside = match (held, miss.nearest) {
            (Input(Variable::Temperature, _), _) if !is_broken => false,
            (Input(Variable::Temperature, t), _) => {
                self.on_isotherm(t, sought).is_ok_and(|sample| sample.phases.is_some())
            }
            (_, Some(nearest)) => self.on_isotherm(nearest.point.temperature, held).is_ok_and(|sample| {
                sample.phases.is_some() && (is_broken || sample.point.get(sought.0) < sought.1)
            }),
            (_, None) => false,
        };
        if is_inside { Miss { edge: Edge::Dome, ..miss } } else { miss }
    }

    /// The stable state with the temperature and the density of `sample`, if there is one.
    pub fn stable_at(&self, sample: &Sample) -> Option<Sample> {
        let inputs = [Variable::Temperature, Variable::Density]
            .map(|variable| Input(variable, sample.point.get(variable)));
        self.state_near(inputs, sample).ok()
    }

    /// Newton's method from near the one-fluid state, and the bracketed search if that fails.
    fn state_near(&self, inputs: Inputs, one_fluid: &Sample) -> Result<Sample, Miss> {
        if let Some(sample) = one_fluid.phases.and_then(|phases| self.leap(self.split_like(&phases), inputs))
        {
            return Ok(sample);
        }
        let is_flash = matches!(inputs, [Input(Variable::Temperature, _), Input(Variable::Pressure, _)]);
        match self.flash(one_fluid) {
            Ok(Flashed::Whole(sample)) if sample.phases.is_none() => return Ok(sample),
            Ok(Flashed::Split(system)) if is_flash => return self.admit(&system),
            Ok(Flashed::Split(system)) => {
                if let Some(sample) = self.leap(system.split, inputs) {
                    return Ok(sample);
                }
            }
            Err(miss) if is_flash => return Err(miss),
            _ => {}
        }
        self.search(inputs, one_fluid.point.temperature)
    }

    /// The ordinary search, over states that split where they should. It may stop short where frost gives way
    /// to a liquid, and then the inputs lie among the first drops.
    fn search(&self, inputs: Inputs, start: f64) -> Result<Sample, Miss> {
        self.bracketed(inputs, start).or_else(|miss| {
            let is_short = matches!(miss.edge, Edge::ThreePhase | Edge::Unphysical | Edge::Unconverged);
            let first_drops = |nearest: Sample| {
                let gas = self.mixture.feed_at(&nearest.phases.map_or(nearest.point, |phases| phases.gas));
                let system =
                    self.mixture.without_frost(&gas, nearest.point.pressure, Specification::both(inputs))?;
                self.admit(&system).ok()
            };
            miss.nearest.filter(|_| is_short).and_then(first_drops).ok_or(miss)
        })
    }

    fn bracketed(&self, inputs: Inputs, start: f64) -> Result<Sample, Miss> {
        let [held, sought] = roles(inputs);
        let found = match held {
            Input(Variable::Temperature, t) => self.on_isotherm(t, sought)?,
            _ => search::find(
                self,
                inputs,
                Interval {
                    edge_width: EDGE_WIDTH,
                    ..choice::whole_interval(self.fluid, [held, sought], start)
                },
            )?,
        };
        // Where a third phase appears, the inputs jump, and the search ends beside the jump.
        let jump = Miss::at(
            if self.mixture.condensates().next().is_some() { Edge::ThreePhase } else { Edge::Unconverged },
            found,
        );
        if let Some(phases) = found.phases {
            return self
                .finish(self.split_like(&phases), inputs)
                .map_err(|miss| if miss.edge == Edge::Unconverged { jump } else { miss });
        }
        if Step::to_inputs(&found.point, inputs).size() <= ACCEPTED_STEP {
            return Ok(found);
        }
        let single = || {
            let point = newton::converge(&self.fluid.eos, inputs, found.point)?;
            let sample = self.fluid.at_density(point.temperature, point.density, Region::Equilibrium).ok()?;
            let Ok(Flashed::Whole(sample)) = self.flash(&sample) else { return None };
            sample.phases.is_none().then_some(sample)
        };
        // A bubble too small for the stability test still has a volume that counts.
        single().or_else(|| self.finish(self.last.get()?, inputs).ok()).ok_or(jump)
    }
}
