//! The multi-fluid model: every component's equation at the mixture's τ and δ, plus a departure
//! function for some pairs. A pure fluid is the mixture of one component.
//!
//! α = Σ xᵢ αᵢ(τ, δ) + Σ xᵢxⱼ Fᵢⱼ αᵢⱼ(τ, δ), with τ = T_red(x)/T and δ = ρ v_red(x).

use super::components::Components;
use super::surface::{Isotherm, Surface};
use crate::data::reference::{Terms, gernert, lemmon};
use crate::math::Real;
use crate::models::terms::virial_start;
use crate::models::{Derivatives, Residual, Temperature};

/// Five components and their five departure functions.
const MAX_PARTS: usize = 10;
/// No fluid state within the limits is denser than this δ, and no isotherm turns twice below it.
const MAX_DELTA: f64 = 7.5;
/// Keeps a pair's share of the reducing functions at zero, not 0/0, where both are absent.
const TRACE: f64 = 1e-100;

/// What a pair adds to a reducing function: amplitude xᵢxⱼ (xᵢ + xⱼ)/(asymmetry xᵢ + xⱼ).
#[derive(Clone, Copy)]
struct Cross {
    amplitude: f64,
    asymmetry: f64,
}

pub struct Pair {
    /// Positions in the composition.
    members: [usize; 2],
    /// For T_red and v_red.
    reducing: [Cross; 2],
    departure: Option<(f64, &'static Terms)>,
}

/// The pairs of Gernert (2013), in the reducing functions of Kunz and Wagner (2012).
pub fn gernert_pairs(components: &Components) -> Vec<Pair> {
    let pair = |pair: &gernert::Pair| {
        let members = components.positions(pair.names)?;
        let [[t_i, v_i], [t_j, v_j]] = members.map(|member| components.reducing(member));
        let cross = |[beta, gamma]: [f64; 2], mean: f64| Cross {
            amplitude: 2.0 * beta * gamma * mean,
            asymmetry: beta * beta,
        };
        let mean_volume = (v_i.cbrt() + v_j.cbrt()).powi(3) / 8.0;
        let reducing = [cross(pair.temperature, (t_i * t_j).sqrt()), cross(pair.volume, mean_volume)];
        Some(Pair { members, reducing, departure: pair.departure })
    };
    gernert::PAIRS.iter().filter_map(pair).collect()
}

/// The pairs of Lemmon et al. (2000). Since Σ xᵢ = 1, their Σ xᵢYᵢ + Σ xᵢxⱼζᵢⱼ is
/// Σ xᵢ²Yᵢ + Σ xᵢxⱼ (Yᵢ + Yⱼ + ζᵢⱼ).
pub fn lemmon_pairs(components: &Components) -> Vec<Pair> {
    let pair = |pair: &lemmon::Pair| {
        let members = components.positions(pair.names)?;
        let [[t_i, v_i], [t_j, v_j]] = members.map(|member| components.reducing(member));
        let amplitudes = [t_i + t_j + pair.excess_temperature, v_i + v_j + pair.excess_volume];
        let reducing = amplitudes.map(|amplitude| Cross { amplitude, asymmetry: 1.0 });
        Some(Pair { members, reducing, departure: Some((pair.factor, &lemmon::DEPARTURE)) })
    };
    lemmon::PAIRS.iter().filter_map(pair).collect()
}

/// How the parts and the reducing values depend on the composition.
struct Rule {
    /// T_red and v_red of each component.
    pure: Vec<[f64; 2]>,
    pairs: Vec<Pair>,
}

impl Rule {
    /// T_red and v_red. `weights` gets xᵢ for each component, then xᵢxⱼ for each departure function.
    #[inline(always)]
    fn mix<R: Real>(&self, fractions: &[R], weights: &mut [R; MAX_PARTS]) -> [R; 2] {
        let mut reducing = [R::splat(0.0); 2];
        let mut weights = weights.iter_mut();
        for ((&[temperature, volume], &x), weight) in self.pure.iter().zip(fractions).zip(&mut weights) {
            reducing =
                [x.square().mul_add(temperature, reducing[0]), x.square().mul_add(volume, reducing[1])];
            *weight = x;
        }
        for pair in &self.pairs {
            let (x_i, x_j) = (fractions[pair.members[0]], fractions[pair.members[1]]);
            let product = x_i * x_j;
            for (sum, cross) in reducing.iter_mut().zip(&pair.reducing) {
                let skew = (x_i + x_j) / x_i.mul_add(cross.asymmetry, x_j + TRACE);
                *sum = (product * skew).mul_add(cross.amplitude, *sum);
            }
            if let Some(weight) = pair.departure.and_then(|_| weights.next()) {
                *weight = product;
            }
        }
        reducing
    }
}

pub struct MultiFluid {
    /// The fluid's own composition, mixed once.
    own: Surface,
    /// Its T_red, ln T_red and v_red.
    own_reducing: [f64; 3],
    /// Every listed component, for a composition that comes with the call.
    listed: Surface,
    rule: Rule,
}

impl MultiFluid {
    pub fn new(components: &Components, pairs: Vec<Pair>) -> Self {
        let pure = components.all().iter().map(|(_, equation)| (1.0, &equation.residual));
        let parts: Vec<_> = pure.chain(pairs.iter().filter_map(|pair| pair.departure)).collect();
        let fractions: Vec<_> = components.all().iter().map(|component| component.0).collect();
        let rule =
            Rule { pure: (0..fractions.len()).map(|member| components.reducing(member)).collect(), pairs };

        let mut weights = [0.0; MAX_PARTS];
        let [temperature, volume] = rule.mix(&fractions, &mut weights);
        let own: Vec<_> =
            parts.iter().zip(weights).map(|(&(factor, terms), weight)| (factor * weight, terms)).collect();
        let own_reducing = [temperature, temperature.ln(), volume];
        Self { own: Surface::new(&own), own_reducing, listed: Surface::new(&parts), rule }
    }

    /// T_red and v_red of the fluid's own composition.
    pub fn reducing(&self) -> [f64; 2] {
        [self.own_reducing[0], self.own_reducing[2]]
    }

    #[inline(always)]
    fn surface(&self, is_own: bool) -> &Surface {
        if is_own { &self.own } else { &self.listed }
    }
}

pub struct MixedIsotherm<R: Real> {
    terms: Isotherm<R>,
    reducing_volume: R,
    is_own: bool,
}

impl Residual for MultiFluid {
    type Isotherm<R: Real> = MixedIsotherm<R>;

    #[inline(always)]
    fn isotherm<R: Real>(&self, t: &Temperature<R>, fractions: Option<&[R]>) -> MixedIsotherm<R> {
        let [temperature, ln_temperature, volume] = self.own_reducing;
        let mut reducing = [R::splat(temperature), R::splat(volume)];
        let mut ln_reducing = R::splat(ln_temperature);
        let mut buffer;
        let mut weights = None;
        if let Some(fractions) = fractions {
            buffer = [R::splat(0.0); MAX_PARTS];
            reducing = self.rule.mix(fractions, &mut buffer);
            ln_reducing = reducing[0].ln();
            weights = Some(&buffer[..]);
        }
        let is_own = fractions.is_none();
        let mut isotherm = MixedIsotherm { terms: Isotherm::blank(), reducing_volume: reducing[1], is_own };
        self.surface(is_own).fill(&mut isotherm.terms, reducing[0] * t.inverse, ln_reducing - t.ln, weights);
        isotherm
    }

    #[inline(always)]
    fn derivatives<R: Real>(&self, isotherm: &MixedIsotherm<R>, molar_density: R) -> Derivatives<R> {
        self.surface(isotherm.is_own).derivatives(&isotherm.terms, molar_density * isotherm.reducing_volume)
    }

    #[inline(always)]
    fn max_density<R: Real>(&self, isotherm: &MixedIsotherm<R>) -> R {
        isotherm.reducing_volume.recip() * MAX_DELTA
    }

    #[inline(always)]
    fn first_density<R: Real>(&self, isotherm: &MixedIsotherm<R>, ideal_density: R) -> R {
        let [b, c] = self.surface(isotherm.is_own).rough_virial(&isotherm.terms);
        virial_start(b, c, ideal_density * isotherm.reducing_volume) * isotherm.reducing_volume.recip()
    }
}
