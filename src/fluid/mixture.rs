//! A composition for each call, as multi-species solvers have it.

use super::evaluate::{Needs, Wanted};
use super::state::{FIELDS, Fields};
use super::{Fluid, State};
use crate::error::{Cause, Error, Result, Status};
use crate::math::{Dual, Real};
use crate::models::{Eos, MAX_COMPONENTS, Point, mixing_entropy};
use crate::quantity::{Pair, Property};
use crate::solve::{Phases, RangeChoice, Solution};

/// Transport equations undershoot: a mass fraction from here to zero counts as zero.
const LOWEST_FRACTION: f64 = -0.01;
/// A sum this close to 1 is rescaled.
const SUM_TOLERANCE: f64 = 0.05;

/// Room for one fraction of every component.
pub type Buffer<R> = [R; MAX_COMPONENTS];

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
    /// The state at a composition given for this call: a mass fraction for each of
    /// [`components`](Self::components). `partial_enthalpies` receives each one's, in J/kg.
    ///
    /// It is the state of a fluid made with that composition, wherever that is a single phase. Only
    /// the test of whether the mixture would unmix is left out. Fractions down to −0.01 count as
    /// zero, and a sum from 0.95 to 1.05 is rescaled to 1.
    ///
    /// # Errors
    /// Those of [`state_at`](Self::state_at); [`Status::InvalidArgument`] for slices of another
    /// length, and for other fractions unless `range=clamp`; [`Status::Unsupported`] for a pair with
    /// a vapour fraction.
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
    ///
    /// # Errors
    /// Those of that call and of [`state_with_transport_at`](Self::state_with_transport_at).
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
        let (eos, needs) = (self.mix(mass, &mut moles, true), Needs::of_state(with_transport));
        if let Some(enthalpies) = &partial_enthalpies {
            self.check_count("the number of partial enthalpies", enthalpies.len())?;
        }
        let enthalpies = partial_enthalpies.into_iter().flatten().enumerate();
        if self.solver.may_be_continued(inputs.0, [inputs.1, inputs.2], Some(|i: usize| mass[i]))
            && let Some(continued) = self.continued_fields(&eos, inputs, needs, &mut fields)
        {
            enthalpies.for_each(|(i, enthalpy)| {
                *enthalpy = self.shared_enthalpy(&continued.point, &continued.parts(), mass, i)
            });
            return Ok(State::new(
                fields,
                (self.solver.continued_phase(&eos, &continued), Status::Continued.graver(warning)),
            ));
        }
        let (phase, status) = match self.attempt_one(&eos, inputs, needs, Wanted::Fields(&mut fields)) {
            Ok(verdict) => {
                let [t, density] =
                    [Property::Temperature, Property::Density].map(|property| fields[property as usize]);
                enthalpies.for_each(|(i, enthalpy)| *enthalpy = self.partial_enthalpy(mass, i, t, density));
                verdict
            }
            Err(hint) => {
                let solution = self.fill_by_search(&eos, inputs, hint, needs, &mut fields)?;
                enthalpies.for_each(|(i, enthalpy)| *enthalpy = self.partial_enthalpy_of(&solution, mass, i));
                (solution.phase, solution.status)
            }
        };
        let state = State::new(fields, (phase, status.graver(warning)));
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
        if self.solver.domain.range != RangeChoice::Clamp {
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
            let mixing = mixing_entropy(moles) * moles_per_kg * self.model.molar_gas_constant;
            eos.entropy_offset = eos.entropy_offset + (mixing - self.mixing_entropy);
        }
        eos
    }

    pub(super) fn partial_enthalpy_of(&self, solution: &Solution, mass: &[f64], component: usize) -> f64 {
        let point = &solution.sample.point;
        match solution.parts() {
            None => self.partial_enthalpy(mass, component, point.temperature, point.density),
            Some(parts) => self.shared_enthalpy(point, &parts, mass, component),
        }
    }

    /// Where a `point` is made of two true states, every component shares alike in what it adds to them.
    fn shared_enthalpy(&self, point: &Point<f64>, parts: &Phases, mass: &[f64], component: usize) -> f64 {
        point.enthalpy
            + parts.mean(|part| {
                self.partial_enthalpy(mass, component, part.temperature, part.density) - part.enthalpy
            })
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
