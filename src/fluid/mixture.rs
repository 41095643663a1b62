//! A composition for each call, as multi-species solvers have it. The gas phase is imposed.

use super::state::{FIELDS, Fields};
use super::{Fluid, State};
use crate::error::{Cause, Error, Result, Status};
use crate::math::{Dual, Real};
use crate::models::{Eos, MAX_COMPONENTS};
use crate::quantity::{Pair, Phase, Property};
use crate::solve::RangeChoice;

/// Transport equations undershoot: a mass fraction from here to zero counts as zero.
const LOWEST_FRACTION: f64 = -0.01;
/// A sum this close to 1 is rescaled.
const SUM_TOLERANCE: f64 = 0.05;

/// Room for one fraction of every component.
pub type Buffer<R> = [R; MAX_COMPONENTS];

/// −Σ x ln x: the ideal entropy of mixing over R.
#[inline(always)]
pub fn disorder<R: Real>(mole_fractions: &[R]) -> R {
    let mut sum = R::splat(0.0);
    for &fraction in mole_fractions {
        sum = fraction.mul_add(-fraction.at_least(1e-300).ln(), sum);
    }
    sum
}

/// Clips and rescales mass fractions. Returns the lanes in which they were within the rule.
#[inline(always)]
pub fn tidy<R: Real>(mass_fractions: &mut [R]) -> R::Mask {
    let mut sum = R::splat(0.0);
    let mut tolerable = sum.below(1.0);
    for fraction in mass_fractions.iter_mut() {
        tolerable = tolerable & !fraction.below(LOWEST_FRACTION);
        // The ceiling keeps the sum finite.
        *fraction = fraction.at_least(0.0).at_most(1e300);
        sum = sum + *fraction;
    }
    let scale = sum.recip();
    for fraction in mass_fractions.iter_mut() {
        *fraction = *fraction * scale;
    }
    tolerable & sum.within(1.0 - SUM_TOLERANCE, 1.0 + SUM_TOLERANCE)
}

impl Fluid {
    /// The gas state at a composition given for this call: a mass fraction for each of
    /// [`components`](Self::components). `partial_enthalpies` receives each one's, in J/kg.
    ///
    /// Fractions down to −0.01 count as zero, and a sum from 0.95 to 1.05 is rescaled to 1. Others
    /// are refused, unless `range=clamp`.
    pub fn mixture_state_at(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        mass_fractions: &[f64],
        partial_enthalpies: Option<&mut [f64]>,
    ) -> Result<State> {
        self.mixture_state((pair, x, y), mass_fractions, false, partial_enthalpies)
    }

    /// [`mixture_state_at`](Self::mixture_state_at) with viscosity, conductivity and Prandtl number.
    pub fn mixture_state_with_transport_at(
        &self,
        pair: Pair,
        x: f64,
        y: f64,
        mass_fractions: &[f64],
        partial_enthalpies: Option<&mut [f64]>,
    ) -> Result<State> {
        self.mixture_state((pair, x, y), mass_fractions, true, partial_enthalpies)
    }

    pub(crate) fn mixture_state(
        &self,
        inputs: (Pair, f64, f64),
        mass_fractions: &[f64],
        with_transport: bool,
        partial_enthalpies: Option<&mut [f64]>,
    ) -> Result<State> {
        let (mut mass, mut moles) = ([0.0; MAX_COMPONENTS], [0.0; MAX_COMPONENTS]);
        let mass = &mut mass[..self.check_count("n_components", mass_fractions.len())?];
        mass.copy_from_slice(mass_fractions);
        let warning = self.admit(mass)?;

        let mut fields: Fields = [0.0; FIELDS];
        let (_, status) =
            self.fill(&self.mix(mass, &mut moles, true), inputs, with_transport, &mut fields)?;
        let state = State::new(fields, (Phase::Gas, status.graver(warning)));
        if let Some(enthalpies) = partial_enthalpies {
            self.check_count("the number of partial enthalpies", enthalpies.len())?;
            for (component, enthalpy) in enthalpies.iter_mut().enumerate() {
                *enthalpy = self.partial_enthalpy(mass, component, state.temperature, state.density);
            }
        }
        Ok(state)
    }

    /// `count`, if the fluid lists that many components.
    pub(crate) fn check_count(&self, name: &'static str, count: usize) -> Result<usize> {
        let listed = self.model.composition.members.len();
        let cause =
            Cause::new(Status::InvalidArgument, "it must be the number of components that the fluid lists");
        if count == listed {
            Ok(count)
        } else {
            Err(cause.limit(listed as f64, "").of_argument(name, count as f64, ""))
        }
    }

    /// Tidies one point's mass fractions, or says what is wrong with them.
    pub(super) fn admit(&self, mass: &mut [f64]) -> Result<Status> {
        if let Some(&bad) = mass.iter().find(|fraction| !fraction.is_finite()) {
            return Err(Error::argument("a mass fraction", bad, "", "it must be finite"));
        }
        let lowest = mass.iter().fold(0.0, |lowest, &fraction| fraction.min(lowest));
        let sum: f64 = mass.iter().map(|fraction| fraction.max(0.0)).sum();
        if tidy(mass) {
            return Ok(Status::Ok);
        }
        if self.solver.range != RangeChoice::Clamp {
            return Err(match lowest < LOWEST_FRACTION {
                true => Error::argument("a mass fraction", lowest, "", "it must be at least -0.01"),
                false => {
                    Error::argument("the sum of the mass fractions", sum, "", "it must be from 0.95 to 1.05")
                }
            });
        }
        if sum < 1e-300 {
            mass.iter_mut().zip(self.components()).for_each(|(fraction, own)| *fraction = own.mass_fraction);
        }
        Ok(Status::Clamped)
    }

    /// The gas of these tidy mass fractions; `moles` receives its mole fractions.
    #[inline(always)]
    pub(super) fn mix<'a, R: Real>(
        &'a self,
        mass: &[R],
        moles: &'a mut Buffer<R>,
        with_entropy: bool,
    ) -> Eos<'a, R> {
        let moles = &mut moles[..mass.len()];
        let mut moles_per_kg = R::splat(0.0);
        for ((amount, &fraction), member) in moles.iter_mut().zip(mass).zip(&self.model.composition.members) {
            *amount = fraction * member.substance.molar_mass.recip();
            moles_per_kg = moles_per_kg + *amount;
        }
        let molar_mass = moles_per_kg.recip();
        for amount in moles.iter_mut() {
            *amount = *amount * molar_mass;
        }
        let mut eos = Eos { moles_per_kg, ..self.eos().lift(Some(&*moles)) };
        if with_entropy {
            // The datum holds for the fluid's own composition, and includes its entropy of mixing.
            let mixing_entropy = disorder(moles) * moles_per_kg * self.model.molar_gas_constant;
            eos.entropy_offset = eos.entropy_offset + (mixing_entropy - self.mixing_entropy);
        }
        eos
    }

    /// h_i = h + ∂h/∂ε at constant T and p, where ε moves the composition towards component i.
    pub(super) fn partial_enthalpy(
        &self,
        mass: &[f64],
        component: usize,
        temperature: f64,
        density: f64,
    ) -> f64 {
        let (mut moved, mut moles) = ([Dual::splat(0.0); MAX_COMPONENTS], [Dual::splat(0.0); MAX_COMPONENTS]);
        for (i, (moved, &fraction)) in moved.iter_mut().zip(mass).enumerate() {
            *moved = Dual::new(fraction, f64::from(i == component) - fraction);
        }
        let eos = self.mix(&moved[..mass.len()], &mut moles, false);
        let point = eos.at_density(Dual::splat(temperature), Dual::splat(density), false);
        let dh_dp = eos.property(&point, Property::DhDpT).value;
        point.enthalpy.value + point.enthalpy.slope - dh_dp * point.pressure.slope
    }
}
