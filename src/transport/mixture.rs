//! The mixture rule: Wilke's (1950) for the dilute gas, and corresponding states for the excess.
//!
//! As much of the mixture as possible is taken as air, with air's own correlation. So the rule
//! gives air for air's composition, each substance for itself, and has no jump in between.
//!
//! A substance's critical enhancement fades in as it comes to make up the mixture, and so does
//! air's as nitrogen, oxygen and argon do. So does nitrogen's newer correlation: below that, the
//! one that agrees with air's serves.

use super::enhancement::Enhancement;
use super::part::{AnyBackground, BackgroundEvaluator, Part};
use super::{Correlation, Transport, TransportNumber};
use crate::data::substances::Substance;
use crate::math::{Mask, Real};
use crate::models::{Eos, MAX_COMPONENTS, Point};

/// The components, air, and nitrogen once more.
const MAX_PARTS: usize = MAX_COMPONENTS + 2;
/// What is left of a component once air is taken out is rounding if it is less than this.
const NOTHING: f64 = 1e-14;
/// What belongs to a pure substance fades in between these mole fractions.
pub const NEARLY_PURE: [f64; 2] = [0.9, 0.99];

struct Ingredient {
    background: Box<dyn AnyBackground>,
    enhancement: Option<Enhancement>,
    /// T_c, V_c and M.
    constants: [f64; 3],
    /// Wilke's (Mⱼ/Mᵢ)^¼ and 1/√(8 (1 + Mᵢ/Mⱼ)), with each ingredient j.
    wilke: Vec<[f64; 2]>,
    /// The inverses of its [`scales`].
    reduction: Transport<f64>,
}

/// How air figures in a mixture.
pub struct Air {
    pub substance: Substance,
    pub part: Part,
    /// Each component's mole fraction in air; empty if they cannot make up air.
    pub recipe: Vec<f64>,
    /// For each component, whether it is N₂, O₂ or Ar.
    pub is_major: Vec<bool>,
}

pub struct Mixture {
    /// The components, then air if there is one, then the newer nitrogen if there is one.
    ingredients: Vec<Ingredient>,
    fractions: Vec<f64>,
    recipe: Vec<f64>,
    is_major: Vec<bool>,
    /// Where nitrogen is listed, if it has a newer correlation.
    nitrogen: Option<usize>,
    /// The correlation of the fluid's own composition, if that is air or one substance.
    own: Option<Part>,
}

/// √(M T_c)/V_c^⅔ and √(T_c/M)/V_c^⅔, to which viscosity and conductivity are proportional at
/// corresponding states.
#[inline(always)]
fn scales<R: Real>([temperature, volume, molar_mass]: [R; 3]) -> Transport<R> {
    let conductivity = (temperature / molar_mass).sqrt() * volume.powf(-2.0 / 3.0);
    Transport { viscosity: conductivity * molar_mass, conductivity }
}

impl Mixture {
    /// Each component comes with its mole fraction. `nitrogen` is where that is listed, and its
    /// newer correlation.
    pub fn new(
        components: Vec<(Substance, f64, Part)>,
        air: Option<Air>,
        nitrogen: Option<(usize, Part)>,
        own: Option<Part>,
    ) -> Self {
        let fractions = components.iter().map(|component| component.1).collect();
        let mut parts: Vec<_> =
            components.into_iter().map(|(substance, _, part)| (substance, part)).collect();
        let (mut recipe, mut is_major) = (Vec::new(), Vec::new());
        if let Some(air) = air {
            parts.push((air.substance, air.part));
            (recipe, is_major) = (air.recipe, air.is_major);
        }
        let nitrogen = nitrogen.map(|(place, mut newer)| {
            parts[place].1.enhancement = newer.enhancement.take();
            parts.push((parts[place].0, newer));
            place
        });
        let masses: Vec<f64> = parts.iter().map(|part| part.0.molar_mass).collect();
        let ingredients = parts.into_iter().map(|(of, Part { background, enhancement, .. })| {
            let constants = [of.critical_temperature, of.critical_density.recip(), of.molar_mass];
            let ratios = masses.iter().map(|mass| mass / of.molar_mass);
            let wilke = ratios.map(|ratio| [ratio.powf(0.25), (8.0 + 8.0 / ratio).sqrt().recip()]).collect();
            let Transport { viscosity, conductivity } = scales(constants);
            let reduction = Transport { viscosity: viscosity.recip(), conductivity: conductivity.recip() };
            Ingredient { background, enhancement, constants, wilke, reduction }
        });
        Self { ingredients: ingredients.collect(), fractions, recipe, is_major, nitrogen, own }
    }

    #[inline(always)]
    fn fraction<R: Real>(&self, eos: &Eos<R>, component: usize) -> R {
        match eos.fractions {
            Some(fractions) => fractions[component],
            None => R::splat(self.fractions[component]),
        }
    }

    /// Moves as much as can be from the components' `shares` to air's.
    #[inline(always)]
    fn take_out_air<R: Real>(&self, shares: &mut [R]) {
        if self.recipe.is_empty() {
            return;
        }
        let mut air = R::splat(1.0);
        for (&share, &in_air) in shares.iter().zip(&self.recipe) {
            if in_air > 0.0 {
                air = air.at_most(share * in_air.recip());
            }
        }
        for (share, &in_air) in shares.iter_mut().zip(&self.recipe) {
            let left = air.mul_add(-in_air, *share);
            *share = R::select(left.above(NOTHING), left, 0.0);
        }
        shares[self.recipe.len()] = air;
    }

    /// Everything but the critical enhancement. An ingredient that no lane has is skipped, which
    /// changes no bit of the others.
    #[inline(always)]
    fn background<R: Real + BackgroundEvaluator>(
        &self,
        shares: &[R],
        temperature: R,
        molar_density: R,
    ) -> Transport<R> {
        let zero = R::splat(0.0);
        let mut mean = [zero; 3];
        for (ingredient, &share) in self.ingredients.iter().zip(shares) {
            for (sum, &constant) in mean.iter_mut().zip(&ingredient.constants) {
                *sum = share.mul_add(constant, *sum);
            }
        }
        let (reduced_temperature, reduced_density) = (temperature / mean[0], molar_density * mean[1]);

        // Of the ingredients that are present: the index, √η and the conductivity of the dilute gas.
        let (mut indices, mut dilute, mut count) = ([0; MAX_PARTS], [[zero; 2]; MAX_PARTS], 0);
        let mut excess = Transport { viscosity: zero, conductivity: zero };
        for (i, (ingredient, &share)) in self.ingredients.iter().zip(shares).enumerate() {
            if !share.above(0.0).any() {
                continue;
            }
            let [critical_temperature, critical_volume, _] = ingredient.constants;
            let dense =
                [reduced_temperature * critical_temperature, reduced_density * critical_volume.recip()];
            let [thin, added] =
                R::background_kernel(&*ingredient.background).dilute_and_excess(&temperature, &dense);
            excess.viscosity =
                added.viscosity.mul_add(share * ingredient.reduction.viscosity, excess.viscosity);
            excess.conductivity =
                added.conductivity.mul_add(share * ingredient.reduction.conductivity, excess.conductivity);
            (indices[count], dilute[count]) = (i, [thin.viscosity.sqrt(), thin.conductivity]);
            count += 1;
        }

        // η = Σ xᵢηᵢ/Σ xⱼφᵢⱼ, and the same φ for the conductivity (Mason and Saxena 1958).
        let mut sum = Transport { viscosity: zero, conductivity: zero };
        for (&i, &[root, conductivity]) in indices[..count].iter().zip(&dilute) {
            let mut hindrance = zero;
            for (&j, other) in indices[..count].iter().zip(&dilute) {
                let [mass_ratio, factor] = self.ingredients[i].wilke[j];
                hindrance = (root / other[0])
                    .mul_add(mass_ratio, 1.0)
                    .square()
                    .mul_add(shares[j] * factor, hindrance);
            }
            let weight = shares[i] / hindrance;
            sum.viscosity = root.square().mul_add(weight, sum.viscosity);
            sum.conductivity = conductivity.mul_add(weight, sum.conductivity);
        }
        let scale = scales(mean);
        sum.with_excess(Transport {
            viscosity: excess.viscosity * scale.viscosity,
            conductivity: excess.conductivity * scale.conductivity,
        })
    }
}

impl Correlation for Mixture {
    #[inline(always)]
    fn transport<R: TransportNumber>(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R> {
        if let (Some(own), None) = (&self.own, eos.fractions) {
            return own.transport(eos, point);
        }
        let count = self.fractions.len();
        let (mut shares, mut major) = ([R::splat(0.0); MAX_PARTS], R::splat(0.0));
        for (i, share) in shares[..count].iter_mut().enumerate() {
            *share = self.fraction(eos, i);
            if self.is_major.get(i) == Some(&true) {
                major = major + *share;
            }
        }
        self.take_out_air(&mut shares);
        if let Some(place) = self.nitrogen {
            let newer = shares[place] * purity(self.fraction(eos, place));
            (shares[place], shares[self.ingredients.len() - 1]) = (shares[place] - newer, newer);
        }
        let background = self.background(&shares, point.temperature, point.density * eos.moles_per_kg);

        // Air, which follows the components, gets what its own components have not taken.
        let (mut total, mut of_air) = (background, purity(major));
        for (i, ingredient) in self.ingredients.iter().enumerate() {
            let share = if i < count { purity(self.fraction(eos, i)) } else { of_air };
            if self.is_major.get(i) == Some(&true) {
                of_air = of_air - share;
            }
            if let Some(enhancement) = &ingredient.enhancement {
                enhancement.add(&mut total, share, eos, point, &background);
            }
        }
        total
    }
}

/// From 0 to 1, as a mole fraction crosses [`NEARLY_PURE`].
#[inline(always)]
fn purity<R: Real>(fraction: R) -> R {
    ((fraction - NEARLY_PURE[0]) * (NEARLY_PURE[1] - NEARLY_PURE[0]).recip()).at_least(0.0).at_most(1.0)
}
