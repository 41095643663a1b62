//! Two phases in equilibrium by Newton's method: equal fugacities, equal pressures, the balance of
//! every component, and any two specifications.
//!
//! Temperature and the densities are unknowns, so no density is solved for on the way, and a nearly
//! pure mixture is as well conditioned as any.

use super::components::{GAS, LIQUID, Mixture, Vector};
use super::phase_state::{Curvature, PhaseState};
use super::split::{GAP, LN_TEMPERATURE, RATIOS, SHARE, SIZE, Split, Unknowns, ln_densities};
use crate::math::{Dual, Real, solve_linear};
use crate::models::{ABSENT, MAX_COMPONENTS, Point};
use crate::quantity::Variable;
use crate::solve::branch::Side;
use crate::solve::inputs::{Input, Inputs};
use std::ops::Range;

/// The last step of a converged split.
pub const CONVERGED: f64 = 2e-12;
/// The density from which the ideal gas's entropy is counted, kg/m³.
const THIN: f64 = 1.0;
/// Phases whose logarithms differ by less than this are one phase.
const LEAST_CONTRAST: f64 = 1e-4;
/// After a step this small, the second derivatives by composition are kept.
const FROZEN_CURVATURE: f64 = 1e-7;
/// A step below this share of the contrast that does not shrink is rounding.
const NOISE: f64 = 1e-5;
/// Newton's method takes at most so many steps, and gives up after so many in a row that are not its shortest yet.
const MAX_STEPS: usize = 40;
const MAX_IDLE_STEPS: usize = 8;

// The longest steps over which the equations are nearly linear.
const LINEAR_LN_TEMPERATURE: f64 = 0.06;
/// For a liquid, and for a thin gas.
const LINEAR_LN_DENSITY: [f64; 2] = [0.2, 1.5];
const LINEAR_SHARE: f64 = 0.5;
/// As a share of the contrast, lest the phases merge; and at most.
const LINEAR_CONTRAST: [f64; 2] = [0.6, 3.0];

#[derive(Clone, Copy)]
pub enum Specification {
    /// T, p, ρ, u, h or s of both phases together, per kilogram.
    Input(Variable, f64),
    /// The gas's share of the mass.
    VapourFraction(f64),
    /// The unknown in this place.
    Unknown(usize, f64),
}

impl Specification {
    pub fn both(inputs: Inputs) -> [Self; 2] {
        inputs.map(|Input(variable, value)| Self::Input(variable, value))
    }
}

/// A split with all that its first derivatives need.
pub struct System<'a> {
    mixture: &'a Mixture<'a>,
    pub split: Split,
    pub phases: [PhaseState; 2],
    /// A component whose K stays as it is, whatever its fugacities.
    pub kept_in_gas: Option<usize>,
    curvatures: [Curvature; 2],
    /// The whole mixture as an ideal gas at the same temperature.
    ideal: Point<f64>,
}

/// A phase, with its derivatives in one direction of the unknowns. It is large, so it is filled in place.
#[derive(Clone, Copy)]
struct Varied {
    share: Dual,
    /// What the fractions summed to before they were normalised.
    total: Dual,
    ln_density: Dual,
    a: Dual,
    a_d: Dual,
    a_t: Dual,
    fractions: [Dual; MAX_COMPONENTS],
    a_x: [Dual; MAX_COMPONENTS],
}

impl Varied {
    const BLANK: Self = {
        let (zero, each) =
            (Dual { value: 0.0, slope: 0.0 }, [Dual { value: 0.0, slope: 0.0 }; MAX_COMPONENTS]);
        Self {
            share: zero,
            total: zero,
            ln_density: zero,
            a: zero,
            a_d: zero,
            a_t: zero,
            fractions: each,
            a_x: each,
        }
    };
}

impl<'a> Mixture<'a> {
    /// The places of the unknowns that tell the phases apart.
    pub(super) fn differences(&self) -> Range<usize> {
        GAP..RATIOS + self.count
    }

    /// The split with the ratios at which these phases would have equal fugacities.
    pub(super) fn split_between(&self, [gas, liquid]: &[PhaseState; 2], liquid_share: f64) -> Split {
        let ln_ratios = self.each(|i| liquid.ln_volatility[i] - gas.ln_volatility[i]);
        Split::new(gas.temperature, liquid_share, [gas.density, liquid.density], &ln_ratios)
    }

    /// The split into just these phases.
    pub(super) fn split_of(&self, [gas, liquid]: &[PhaseState; 2], liquid_share: f64) -> Split {
        let ln_ratios = self.each(|i| (gas.fractions[i] / liquid.fractions[i]).ln());
        Split::new(gas.temperature, liquid_share, [gas.density, liquid.density], &ln_ratios)
    }

    /// The amounts in a mole of each phase, by the balance of every component.
    pub(super) fn amounts(&self, ratios: &Vector, liquid_share: f64) -> [Vector; 2] {
        let liquid = self.each(|i| self.feed[i] / (liquid_share + (1.0 - liquid_share) * ratios[i]));
        [self.each(|i| liquid[i] * ratios[i]), liquid]
    }

    /// `None` unless both phases are mechanically stable.
    fn phases_of(&self, split: &Split) -> Option<[PhaseState; 2]> {
        let amounts = self.amounts(&self.each(|i| Real::exp(split.0[RATIOS + i])), split.0[SHARE]);
        let phase = |k: usize| {
            let density = ln_densities(&split.0)[k].exp();
            let is_positive = amounts[k][..self.count].iter().all(|&amount| amount >= 0.0);
            let state = is_positive
                .then(|| self.phase_state(split.temperature(), density, &self.normalized(&amounts[k])));
            state.filter(|state| state.residual.stiffness() > 0.0 && state.residual.a.is_finite())
        };
        Some([phase(GAS)?, phase(LIQUID)?])
    }

    /// The phases of `split` as they are, without derivatives.
    pub(super) fn system_at(&'a self, split: Split) -> Option<System<'a>> {
        let (phases, ideal) = (self.phases_of(&split)?, self.eos.ideal_point(split.temperature(), THIN));
        let curvatures = [[[0.0; MAX_COMPONENTS]; MAX_COMPONENTS]; 2];
        Some(System {
            mixture: self,
            split,
            phases,
            kept_in_gas: self.kept_in_gas(&split),
            curvatures,
            ideal,
        })
    }

    /// Equilibrium, from a `start` close to it. The liquid's share may come out beyond 0 or 1.
    pub(super) fn converge(
        &'a self,
        start: Split,
        specifications: [Specification; 2],
        tolerance: f64,
    ) -> Option<System<'a>> {
        let mut system = self.system_at(start)?;
        // A phase that holds all the moles, and must go on doing so, keeps its composition.
        let is_fixed = |k: usize| {
            matches!(specifications[0], Specification::Unknown(SHARE, _)) && start.shares()[k] == 1.0
        };
        let (mut last_size, mut least_size, mut idle_steps) = (f64::INFINITY, f64::INFINITY, 0);

        for _ in 0..MAX_STEPS {
            for k in [GAS, LIQUID].into_iter().filter(|&k| !is_fixed(k) && last_size > FROZEN_CURVATURE) {
                self.curvature(&system.phases[k], &mut system.curvatures[k]);
            }
            let step = system.solve(specifications, None)?;
            let (size, mut length) = system.measure(&step);
            // Near a critical point rounding limits what the equations can tell.
            let is_noise = size < NOISE * system.split.contrast().min(1.0) && size > 0.5 * last_size;
            if size < tolerance || is_noise {
                return (system.split.contrast() > LEAST_CONTRAST).then_some(system);
            }
            idle_steps = if size < least_size { 0 } else { idle_steps + 1 };
            if idle_steps == MAX_IDLE_STEPS {
                return None;
            }
            (last_size, least_size) = (size, least_size.min(size));
            (system.split, system.phases) = (0..5).find_map(|_| {
                let next = system.split.moved(&step, length);
                length *= 0.5;
                Some((next, self.phases_of(&next)?))
            })?;
            system.ideal = self.eos.ideal_point(system.split.temperature(), THIN);
        }
        None
    }
}

impl System<'_> {
    /// That of the thinner phase, where it is no small difference of large terms.
    pub fn pressure(&self) -> f64 {
        self.mixture.pressure(&self.phases[usize::from(self.split.0[GAP] < 0.0)])
    }

    /// Whether the liquid is in the liquid's place.
    pub fn is_oriented(&self) -> bool {
        self.mixture.reduced_density(&self.phases[GAS]) <= self.mixture.reduced_density(&self.phases[LIQUID])
    }

    /// The same, with the liquid in the liquid's place.
    pub fn oriented(mut self) -> Self {
        if !self.is_oriented() {
            self.split = self.split.swapped();
            self.phases.swap(GAS, LIQUID);
            self.curvatures.swap(GAS, LIQUID);
        }
        self
    }

    /// How the unknowns change with the second specification while the first holds: by the logarithm of a
    /// temperature or density, or by an unknown itself.
    pub fn tangent(&self, specifications: [Specification; 2]) -> Option<Unknowns> {
        self.solve(specifications, Some(std::array::from_fn(|row| f64::from(row == 1))))
    }

    /// The derivative of T, p, ρ, u, h or s in a direction of the unknowns.
    pub fn slope(&self, variable: Variable, direction: &Unknowns) -> f64 {
        let mut phases = [Varied::BLANK; 2];
        self.vary(&mut phases, &self.ratios(), direction);
        self.input(variable, &phases, direction).slope
    }

    /// K of each component.
    fn ratios(&self) -> Vector {
        self.mixture.each(|i| Real::exp(self.split.0[RATIOS + i]))
    }

    /// The direction in which the residuals change by `changes` or, without those, vanish.
    fn solve(&self, specifications: [Specification; 2], changes: Option<Unknowns>) -> Option<Unknowns> {
        let (size, ratios) = (RATIOS + self.mixture.count, self.ratios());
        let (mut jacobian, mut direction) = ([[0.0; SIZE]; SIZE], [0.0; SIZE]);
        let (mut phases, mut residuals) = ([Varied::BLANK; 2], [Dual::splat(0.0); SIZE]);
        for column in 0..size {
            direction[column] = 1.0;
            self.vary(&mut phases, &ratios, &direction);
            self.fill_residuals(&mut residuals, specifications, &phases, &direction);
            jacobian
                .iter_mut()
                .zip(&residuals[..size])
                .for_each(|(row, residual)| row[column] = residual.slope);
            direction[column] = 0.0;
        }
        let changes = changes.unwrap_or_else(|| residuals.each_ref().map(|residual| -residual.value));
        Some(solve_linear(size, &mut jacobian, changes))
            .filter(|direction| direction[..size].iter().all(|x| x.is_finite()))
    }

    /// The size of a step, and the part of it over which the linear model can be trusted.
    fn measure(&self, step: &Unknowns) -> (f64, f64) {
        let (mixture, share) = (self.mixture, self.split.0[SHARE]);
        // The relative changes of L + (1 − L) K, which must stay positive.
        let dilutions = mixture.each(|i| {
            let ratio = Real::exp(self.split.0[RATIOS + i]);
            step[SHARE] * (1.0 - ratio) / (share + (1.0 - share) * ratio)
        });
        let size = step.iter().chain(&dilutions).fold(0.0, |size, change| change.abs().max(size));
        let excesses = [
            self.nonlinearity(step) * 0.8,
            step[SHARE].abs() / LINEAR_SHARE,
            Split(*step).contrast() / (LINEAR_CONTRAST[0] * self.split.contrast()).min(LINEAR_CONTRAST[1]),
            mixture.largest(|i| -dilutions[i]) / 0.9,
        ];
        (size, excesses.into_iter().fold(1.0, f64::max).recip())
    }

    /// A change of temperature and densities, in units of the longest that is nearly linear.
    pub fn nonlinearity(&self, change: &Unknowns) -> f64 {
        let of_phase = |k: usize| {
            let [dense, thin] = LINEAR_LN_DENSITY;
            let limit = (dense / self.mixture.reduced_density(&self.phases[k])).ln().clamp(dense, thin);
            ln_densities(change)[k].abs() / limit
        };
        (change[LN_TEMPERATURE].abs() / LINEAR_LN_TEMPERATURE).max(of_phase(GAS)).max(of_phase(LIQUID))
    }

    /// The two specifications, the sums, the pressures, then each component's fugacities.
    fn fill_residuals(
        &self,
        residuals: &mut [Dual; SIZE],
        specifications: [Specification; 2],
        phases: &[Varied; 2],
        direction: &Unknowns,
    ) {
        let unknown = |k: usize| Dual::new(self.split.0[k], direction[k]);
        let [gas, liquid] = phases;
        let gas_constant = self.mixture.eos.gas_constant();

        for (residual, specification) in residuals.iter_mut().zip(specifications) {
            *residual = match specification {
                Specification::Unknown(k, target) => unknown(k) - target,
                Specification::VapourFraction(target) => {
                    let mass = |i: usize| gas.fractions[i] * self.mixture.substance(i).molar_mass;
                    let molar_mass = (0..self.mixture.count).fold(Dual::splat(0.0), |sum, i| sum + mass(i));
                    gas.share * gas.total * molar_mass * self.mixture.eos.moles_per_kg - target
                }
                Specification::Input(variable, target) => {
                    let value = self.input(variable, phases, direction);
                    match variable {
                        Variable::Entropy => (value - target) * gas_constant.recip(),
                        Variable::Energy | Variable::Enthalpy => {
                            (value - target) * (gas_constant * self.ideal.temperature).recip()
                        }
                        Variable::Temperature | Variable::Pressure | Variable::Density => {
                            (value * target.recip()).ln()
                        }
                    }
                }
            };
        }
        residuals[2] = (gas.total / liquid.total).ln();
        residuals[3] = liquid.a_d + 1.0 - (gas.a_d + 1.0) * (-unknown(GAP)).exp();
        let shared = gas.a + gas.a_d - liquid.a - liquid.a_d - unknown(GAP);
        for i in 0..self.mixture.count {
            residuals[RATIOS + i] = match self.kept_in_gas == Some(i) {
                true => Dual::new(0.0, direction[RATIOS + i]),
                false => unknown(RATIOS + i) + shared + gas.a_x[i] - liquid.a_x[i],
            };
        }
    }

    fn vary(&self, phases: &mut [Varied; 2], ratios: &Vector, direction: &Unknowns) {
        let (mixture, count) = (self.mixture, self.mixture.count);
        let share = Dual::new(self.split.0[SHARE], direction[SHARE]);
        let shares = [-share + 1.0, share];
        for (i, &feed) in mixture.feed[..count].iter().enumerate() {
            let ratio = Dual::new(ratios[i], ratios[i] * direction[RATIOS + i]);
            let amount = Dual::splat(feed) / (shares[LIQUID] + shares[GAS] * ratio);
            (phases[LIQUID].fractions[i], phases[GAS].fractions[i]) = (amount, amount * ratio);
        }

        for (k, (phase, state)) in phases.iter_mut().zip(&self.phases).enumerate() {
            let fractions = &mut phase.fractions[..count];
            let total = fractions.iter().fold(Dual::splat(0.0), |total, &amount| total + amount);
            fractions.iter_mut().for_each(|fraction| *fraction = *fraction / total);
            let ln_density = Dual::new(ln_densities(&self.split.0)[k], ln_densities(direction)[k]);

            let by_composition = |slopes: &Vector| mixture.sum(|j| slopes[j] * fractions[j].slope);
            let varied = |value: f64, by_ln_density: f64, by_ln_tau: f64, by_composition: f64| {
                Dual::new(
                    value,
                    by_ln_density * ln_density.slope - by_ln_tau * direction[LN_TEMPERATURE] + by_composition,
                )
            };
            let r = &state.residual;
            let a_by_composition = by_composition(&state.a_x);
            for (i, a_x) in phase.a_x[..count].iter_mut().enumerate() {
                // The direction e_i − x itself moves with x.
                let moved = by_composition(&self.curvatures[k][i]) - a_by_composition;
                *a_x = varied(state.a_x[i], state.a_dx[i], state.a_tx[i], moved);
            }
            (phase.share, phase.total, phase.ln_density) = (shares[k], total, ln_density);
            phase.a = varied(r.a, r.a_d, r.a_t, a_by_composition);
            phase.a_d = varied(r.a_d, r.a_d + r.a_dd, r.a_dt, by_composition(&state.a_dx));
            phase.a_t = varied(r.a_t, r.a_dt, r.a_t + r.a_tt, by_composition(&state.a_tx));
        }
    }

    /// An input of a pair. The ideal-gas part is linear in the moles, so the split leaves it alone.
    fn input(&self, variable: Variable, phases: &[Varied; 2], direction: &Unknowns) -> Dual {
        let (mixture, ideal, warming) = (self.mixture, &self.ideal, direction[LN_TEMPERATURE]);
        let (gas_constant, moles_per_kg) = (mixture.eos.gas_constant(), mixture.eos.moles_per_kg);
        let t = Dual::new(ideal.temperature, ideal.temperature * warming);
        // Weighted by the moles that the balances give each phase.
        let mean = |of: &dyn Fn(&Varied) -> Dual| {
            let [gas, liquid] = phases.each_ref().map(|phase| phase.share * phase.total * of(phase));
            gas + liquid
        };
        let ideal_energy = Dual::new(ideal.energy, ideal.cv * t.slope);
        match variable {
            Variable::Temperature => t,
            Variable::Pressure => {
                let thinner = &phases[usize::from(self.split.0[GAP] < 0.0)];
                thinner.ln_density.exp() * (thinner.a_d + 1.0) * t * mixture.thermal_energy(1.0)
            }
            Variable::Density => (mean(&|phase| (-phase.ln_density).exp()) * moles_per_kg).recip(),
            Variable::Energy => ideal_energy + mean(&|phase| phase.a_t) * t * gas_constant,
            Variable::Enthalpy => {
                ideal_energy + mean(&|phase| phase.a_t + phase.a_d + 1.0) * t * gas_constant
            }
            Variable::Entropy => {
                let departure = mean(&|phase| {
                    let unmixing = |i: usize| {
                        phase.fractions[i]
                            * (phase.fractions[i].at_least(ABSENT) * mixture.feed[i].recip()).ln()
                    };
                    let compression = phase.ln_density - (THIN * moles_per_kg).ln();
                    (0..mixture.count).fold(phase.a_t - phase.a - compression, |sum, i| sum - unmixing(i))
                });
                Dual::new(ideal.entropy, ideal.cv * warming) + departure * gas_constant
            }
        }
    }
}

impl System<'_> {
    pub fn has_both_phases(&self) -> bool {
        self.split.shares().iter().all(|&share| share > 0.0)
    }

    /// Whether the phase on `side` holds all the moles.
    pub fn is_all(&self, side: Side) -> bool {
        (self.split.0[SHARE] > 0.5) == (side == Side::Liquid)
    }
}
