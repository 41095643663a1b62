//! The mixing rules. Each works on any number type, so that the same code mixes a fluid's own
//! composition once and a caller's in every call.

use crate::data::MOLAR_GAS_CONSTANT;
use crate::data::substances::Substance;
use crate::error::{Error, Result};
use crate::math::Real;
use crate::models::{Composition, spellings};
use crate::options::Options;

#[derive(Clone, Copy, PartialEq)]
pub enum RuleKind {
    /// A sum over pairs, each the geometric mean of its two substances.
    Quadratic,
    /// Averages by mole fraction (Moutsios 2023).
    Linear,
    /// A sum over pairs, each with critical constants of its own (Harstad, Miller and Bellan 1997).
    Harstad,
    /// One substance with mixed critical constants (Akdemir and Çoban 2022).
    Pseudocritical,
}

/// The rules of the equations that are quadratic in composition; the first is the default.
pub const EVERY_RULE: &[(&str, RuleKind)] = &[
    ("quadratic", RuleKind::Quadratic),
    ("linear", RuleKind::Linear),
    ("harstad", RuleKind::Harstad),
    ("pseudocritical", RuleKind::Pseudocritical),
];

/// The rules of the equations that know only one substance.
pub const ONE_FLUID_RULES: &[(&str, RuleKind)] =
    &[("pseudocritical", RuleKind::Pseudocritical), ("linear", RuleKind::Linear)];

/// What corresponding states needs of a substance: K, Pa and m³/mol.
#[derive(Clone, Copy)]
pub struct CriticalConstants<R = f64> {
    pub temperature: R,
    pub pressure: R,
    pub volume: R,
    pub acentric_factor: R,
}

impl<R: Real> CriticalConstants<R> {
    #[inline(always)]
    fn from_compressibility(temperature: R, volume: R, compressibility: R, acentric_factor: R) -> Self {
        let pressure = compressibility * temperature * MOLAR_GAS_CONSTANT / volume;
        Self { temperature, pressure, volume, acentric_factor }
    }

    /// RT_c/p_c.
    #[inline(always)]
    pub fn ideal_volume(&self) -> R {
        self.temperature * MOLAR_GAS_CONSTANT / self.pressure
    }
}

impl CriticalConstants {
    pub fn of(substance: &Substance) -> Self {
        Self {
            temperature: substance.critical_temperature,
            pressure: substance.critical_pressure,
            volume: substance.critical_density.recip(),
            acentric_factor: substance.acentric_factor,
        }
    }

    /// Kay's rule: each constant averaged by mole fraction.
    pub fn average(composition: &Composition) -> Self {
        let average =
            |constant: fn(Self) -> f64| composition.average(|substance| constant(Self::of(substance)));
        Self {
            temperature: average(|of| of.temperature),
            pressure: average(|of| of.pressure),
            volume: average(|of| of.volume),
            acentric_factor: average(|of| of.acentric_factor),
        }
    }

    /// T_c and p_c.
    pub fn point(&self) -> [f64; 2] {
        [self.temperature, self.pressure]
    }

    /// Z_c.
    pub fn compressibility(&self) -> f64 {
        self.volume / self.ideal_volume()
    }
}

/// The mean critical temperature and pressure, as a function of the mole fractions.
pub fn pseudocritical_point(composition: &Composition) -> impl Fn(&[f64]) -> [f64; 2] + use<> {
    let substances = composition.members.iter().map(|member| &member.substance);
    let rows: Vec<_> = substances.map(|of| [of.critical_temperature, of.critical_pressure]).collect();
    move |fractions| linear(&rows, fractions)
}

/// Σᵢ xᵢ rowᵢ.
#[inline(always)]
pub fn linear<R: Real, const K: usize>(rows: &[[f64; K]], fractions: &[R]) -> [R; K] {
    let mut sums = [R::splat(0.0); K];
    for (row, &fraction) in rows.iter().zip(fractions) {
        for (sum, &constant) in sums.iter_mut().zip(row) {
            *sum = fraction.mul_add(constant, *sum);
        }
    }
    sums
}

/// Constants for every pair of components. Row i holds the pairs j ≤ i.
pub struct Pairs<const K: usize> {
    pub rows: Vec<Vec<[f64; K]>>,
}

impl<const K: usize> Pairs<K> {
    /// Σᵢ Σⱼ xᵢ xⱼ pairᵢⱼ.
    #[inline(always)]
    pub fn quadratic<R: Real>(&self, fractions: &[R]) -> [R; K] {
        let mut sums = [R::splat(0.0); K];
        for (i, (row, &fraction)) in self.rows.iter().zip(fractions).enumerate() {
            let unlike = linear(&row[..i], fractions);
            for k in 0..K {
                sums[k] = fraction.mul_add(row[i][k], unlike[k] + unlike[k]).mul_add(fraction, sums[k]);
            }
        }
        sums
    }
}

/// A rule that turns a mixture into one substance.
pub enum OneFluid {
    /// T_c, p_c, V_c and ω.
    Linear(Vec<[f64; 4]>),
    /// T_c and V_c of the pairs; Z_c and ω of the components.
    Pseudocritical(Pairs<2>, Vec<[f64; 2]>),
}

impl OneFluid {
    #[inline(always)]
    pub fn constants<R: Real>(&self, fractions: &[R]) -> CriticalConstants<R> {
        match self {
            Self::Linear(components) => {
                let [temperature, pressure, volume, acentric_factor] = linear(components, fractions);
                CriticalConstants { temperature, pressure, volume, acentric_factor }
            }
            Self::Pseudocritical(pairs, components) => {
                let [temperature, volume] = pairs.quadratic(fractions);
                let [compressibility, acentric_factor] = linear(components, fractions);
                CriticalConstants::from_compressibility(temperature, volume, compressibility, acentric_factor)
            }
        }
    }
}

/// The options `mixing` and `kij`, and the components that they apply to.
pub struct MixingRule {
    pub rule: RuleKind,
    pub components: Vec<CriticalConstants>,
    /// The fluid's own mole fractions.
    pub fractions: Vec<f64>,
    /// Row i holds the k_ij given for j < i.
    interactions: Vec<Vec<Option<f64>>>,
}

impl MixingRule {
    pub fn take(
        composition: &Composition,
        options: &mut Options,
        rules: &[(&str, RuleKind)],
    ) -> Result<Self> {
        let rule = options.choice("mixing", rules)?;
        let members = &composition.members;
        let mut interactions = Vec::new();
        for (i, first) in members.iter().enumerate().filter(|_| rule != RuleKind::Linear) {
            let row =
                members[..i].iter().map(|second| interaction(options, &first.substance, &second.substance));
            interactions.push(row.collect::<Result<_>>()?);
        }
        Ok(Self {
            rule,
            components: members.iter().map(|member| CriticalConstants::of(&member.substance)).collect(),
            fractions: members.iter().map(|member| member.mole_fraction).collect(),
            interactions,
        })
    }

    /// The k_ij that the options give, for j ≤ i.
    pub fn interaction(&self, i: usize, j: usize) -> Option<f64> {
        *self.interactions.get(i)?.get(j)?
    }

    pub fn pairs<const K: usize>(&self, pair: impl Fn(usize, usize) -> [f64; K]) -> Pairs<K> {
        Pairs { rows: (0..self.components.len()).map(|i| (0..=i).map(|j| pair(i, j)).collect()).collect() }
    }

    /// The critical constants of a pair: equations 2.17 to 2.22 of Çoban and Kavas (2020). The
    /// quadratic rule leaves out their estimate of k_ij.
    pub fn cross(&self, i: usize, j: usize) -> CriticalConstants {
        let (first, second) = (self.components[i], self.components[j]);
        if i == j {
            return first;
        }
        let volume = (first.volume.cbrt() + second.volume.cbrt()).powi(3) / 8.0;
        let estimate = match self.rule {
            RuleKind::Quadratic => 0.0,
            _ => 1.0 - (first.volume * second.volume).sqrt() / volume,
        };
        CriticalConstants::from_compressibility(
            (first.temperature * second.temperature).sqrt()
                * (1.0 - self.interaction(i, j).unwrap_or(estimate)),
            volume,
            0.5 * (first.compressibility() + second.compressibility()),
            0.5 * (first.acentric_factor + second.acentric_factor),
        )
    }

    /// For the linear and the pseudocritical rule.
    pub fn one_fluid(&self) -> OneFluid {
        let components = self.components.iter();
        if self.rule == RuleKind::Linear {
            return OneFluid::Linear(
                components.map(|of| [of.temperature, of.pressure, of.volume, of.acentric_factor]).collect(),
            );
        }
        let pairs = self.pairs(|i, j| {
            let cross = self.cross(i, j);
            [cross.temperature, cross.volume]
        });
        OneFluid::Pseudocritical(
            pairs,
            components.map(|of| [of.compressibility(), of.acentric_factor]).collect(),
        )
    }
}

/// The option `kij.A.B`, in either order and under any names of the two substances.
fn interaction(options: &mut Options, first: &Substance, second: &Substance) -> Result<Option<f64>> {
    for a in spellings(first) {
        for key in spellings(second).flat_map(|b| [format!("kij.{a}.{b}"), format!("kij.{b}.{a}")]) {
            match options.number(&key)? {
                Some(k) if k.abs() < 1.0 => return Ok(Some(k)),
                Some(k) => {
                    return Err(Error::invalid(format!("option {key} is {k}; it must be between -1 and 1")));
                }
                None => {}
            }
        }
    }
    Ok(None)
}
