//! What each pair of components adds to the multi-fluid model.

use super::components::Components;
use crate::data::pairs::TABLES;
use crate::data::reference::{self as published, Terms, lemmon};
use crate::error::{Error, Result, Status};
use crate::models::text;
use crate::options::Options;

/// A pair needs no published parameters if one of its mole fractions is at most this. An error of
/// 20 % in the pair's values then moves the mixture's reducing values by 4e-5 at most.
pub const UNPAIRED_TRACE: f64 = 1e-4;

/// What a pair adds to a reducing function: amplitude xᵢxⱼ (xᵢ + xⱼ)/(asymmetry xᵢ + xⱼ).
#[derive(Clone, Copy)]
pub struct Cross {
    pub amplitude: f64,
    pub asymmetry: f64,
}

pub struct Pair {
    /// Positions in the composition.
    pub members: [usize; 2],
    /// For T_red and v_red.
    pub reducing: [Cross; 2],
    /// F and the function that it multiplies.
    pub departure: Option<(f64, &'static Terms)>,
}

/// Every pair of a composition.
#[derive(Default)]
pub struct Pairs {
    pub all: Vec<Pair>,
    pub citation: String,
    /// Those that are estimated only because one member is a trace.
    pub unpublished: Vec<[usize; 2]>,
}

impl Pair {
    /// In the reducing functions of Kunz and Wagner (2012).
    fn new(components: &Components, members: [usize; 2], pair: &published::Pair) -> Self {
        let [[t_i, v_i], [t_j, v_j]] = members.map(|member| components.reducing(member));
        let cross = |[beta, gamma]: [f64; 2], mean: f64| Cross {
            amplitude: 2.0 * beta * gamma * mean,
            asymmetry: beta * beta,
        };
        let mean_volume = (v_i.cbrt() + v_j.cbrt()).powi(3) / 8.0;
        let reducing = [cross(pair.temperature, (t_i * t_j).sqrt()), cross(pair.volume, mean_volume)];
        Self { members, reducing, departure: pair.departure }
    }
}

impl Pairs {
    /// The published pairs, and the option `missing_pairs` for the others.
    pub fn published(components: &Components, options: &mut Options) -> Result<Self> {
        let (all, mut pairs) = (components.all(), Self::default());
        let may_estimate = options.choice("missing_pairs", &[("refuse", false), ("estimate", true)])?;
        if all.len() == 1 {
            return Ok(pairs);
        }
        if let Some((_, blend)) = all.iter().find(|(_, equation)| equation.ancillaries.is_some()) {
            let name = text(blend.substance.name);
            let message = format!("{name} is a blend, and cannot be mixed further: list its components");
            return Err(Error::setup(Status::Unsupported, message));
        }

        let mut sources = Vec::new();
        for table in &TABLES {
            for pair in table.pairs {
                if let Some(members) = components.positions(pair.names) {
                    pairs.all.push(Pair::new(components, members, pair));
                    sources.push(table.citation);
                }
            }
        }
        for [i, j] in (0..all.len()).flat_map(|j| (0..j).map(move |i| [i, j])) {
            if pairs.all.iter().any(|pair| pair.members == [i, j] || pair.members == [j, i]) {
                continue;
            }
            let [first, second] = [i, j].map(|member| all[member].1.substance.name);
            if !may_estimate && all[i].0.min(all[j].0) > UNPAIRED_TRACE {
                let (first, second) = (text(first), text(second));
                let message = format!(
                    "no parameters are published for the pair {first} and {second}; missing_pairs=estimate \
                     takes the Lorentz-Berthelot rule, whose phase equilibrium may be far off"
                );
                return Err(Error::setup(Status::Unsupported, message));
            }
            pairs.unpublished.extend((!may_estimate).then_some([i, j]));
            pairs.all.push(Pair::new(components, [i, j], &published::pair(first, second, [1.0; 4])));
            sources.push("the Lorentz-Berthelot rule for unpublished pairs");
        }
        sources.dedup();
        Ok(Self { citation: sources.join("; "), ..pairs })
    }

    /// The pairs of Lemmon et al. (2000). Since Σ xᵢ = 1, their Σ xᵢYᵢ + Σ xᵢxⱼζᵢⱼ is
    /// Σ xᵢ²Yᵢ + Σ xᵢxⱼ (Yᵢ + Yⱼ + ζᵢⱼ).
    pub fn of_lemmon(components: &Components) -> Self {
        let pair = |pair: &lemmon::Pair| {
            let members = components.positions(pair.names)?;
            let [[t_i, v_i], [t_j, v_j]] = members.map(|member| components.reducing(member));
            let amplitudes = [t_i + t_j + pair.excess_temperature, v_i + v_j + pair.excess_volume];
            let reducing = amplitudes.map(|amplitude| Cross { amplitude, asymmetry: 1.0 });
            Some(Pair { members, reducing, departure: Some((pair.factor, &LEMMON_DEPARTURE)) })
        };
        let all = lemmon::PAIRS.iter().filter_map(pair).collect();
        Self { all, citation: super::air::CITATION.into(), unpublished: Vec::new() }
    }
}

/// With one address, by which the pairs that share it are known.
static LEMMON_DEPARTURE: Terms = lemmon::DEPARTURE;
