//! The composition string: `air`, one substance, or a list such as `N2:0.79, O2:0.21`.

use super::text;
use crate::data::substances::{SUBSTANCES, Substance};
use crate::error::{Error, Result};
use crate::options::{Options, check_length, parse_number, unknown_name};

/// The most components that a fluid can list.
pub const MAX_COMPONENTS: usize = 32;
/// A sum this close to 1 or to 100 is rounding, not a typing error.
const SUM_TOLERANCE: f64 = 1e-3;

#[derive(Clone, Copy, Debug)]
pub struct Member {
    pub substance: Substance,
    pub mole_fraction: f64,
}

#[derive(Clone, Debug)]
pub struct Composition {
    /// In the order given. Those with a zero fraction stay: a call may give them another.
    pub members: Vec<Member>,
    /// Whether the caller wrote `air`.
    pub is_air: bool,
}

impl Composition {
    /// `air` is what that word means to the model, in mole fractions.
    pub fn parse(text: &str, options: &mut Options, air: &[(Substance, f64)]) -> Result<Self> {
        Self::parse_with(text, options, air, |name, _| find_substance(name))
    }

    /// Likewise, for a model that finds or adjusts its substances in its own way.
    pub fn parse_with(
        text: &str,
        options: &mut Options,
        air: &[(Substance, f64)],
        mut find: impl FnMut(&str, &mut Options) -> Result<Substance>,
    ) -> Result<Self> {
        check_length("composition", text)?;
        let by_mass = options.choice("basis", &[("mole", false), ("mass", true)])?;
        let normalize = options.choice("normalize", &[("false", false), ("true", true)])?;
        let text = text.trim();
        if text.eq_ignore_ascii_case("air") {
            return Ok(Self::normalized(air.to_vec(), true));
        }

        let mut amounts: Vec<(Substance, f64)> = Vec::new();
        for (name, fraction) in split_list(text)? {
            let substance = find(name, options)?;
            if amounts.iter().any(|(earlier, _)| earlier.name == substance.name) {
                return Err(Error::invalid(format!(
                    "the composition lists {} twice",
                    super::text(substance.name)
                )));
            }
            amounts.push((substance, fraction));
        }
        if amounts.len() > MAX_COMPONENTS {
            return Err(Error::invalid(format!(
                "the composition lists more than {MAX_COMPONENTS} components"
            )));
        }

        let sum: f64 = amounts.iter().map(|amount| amount.1).sum();
        let is_whole =
            [1.0, 100.0].iter().any(|whole| (sum / whole - 1.0).abs() <= SUM_TOLERANCE * (1.0 + 1e-9));
        if !(is_whole || normalize && sum.is_normal()) {
            let sum = crate::error::Amount(sum, "").rounded();
            return Err(Error::invalid(format!(
                "the fractions sum to {sum}, not to 1 or 100 within 0.1 %; normalize=true rescales any positive sum"
            )));
        }
        for (substance, amount) in &mut amounts {
            *amount /= sum;
            if by_mass {
                *amount /= substance.molar_mass;
            }
        }
        Ok(Self::normalized(amounts, false))
    }

    fn normalized(moles: Vec<(Substance, f64)>, is_air: bool) -> Self {
        let sum: f64 = moles.iter().map(|amount| amount.1).sum();
        let members =
            moles.into_iter().map(|(substance, moles)| Member { substance, mole_fraction: moles / sum });
        Self { members: members.collect(), is_air }
    }

    /// The members whose fraction is not zero.
    pub fn present(&self) -> impl Iterator<Item = &Member> + Clone {
        self.members.iter().filter(|member| member.mole_fraction > 0.0)
    }

    /// The only substance present, if there is only one.
    pub fn pure(&self) -> Option<&Substance> {
        let mut present = self.present();
        present.next().filter(|_| present.next().is_none()).map(|member| &member.substance)
    }

    /// The mole-fraction average of a constant.
    pub fn average(&self, constant: impl Fn(&Substance) -> f64) -> f64 {
        self.present().map(|member| member.mole_fraction * constant(&member.substance)).sum()
    }

    /// kg/mol.
    pub fn molar_mass(&self) -> f64 {
        self.average(|substance| substance.molar_mass)
    }
}

/// The names and fractions; a name alone is the whole fluid.
fn split_list(text: &str) -> Result<Vec<(&str, f64)>> {
    if text.is_empty() {
        return Err(Error::invalid(
            "the composition is empty: give air, a substance, or a list such as N2:0.79, O2:0.21",
        ));
    }
    if !text.contains([':', ',', ';']) {
        return Ok(vec![(text, 1.0)]);
    }
    let entries = text.split([',', ';']).map(str::trim).filter(|entry| !entry.is_empty());
    entries
        .map(|entry| {
            let Some((name, fraction)) = entry.split_once(':') else {
                return Err(Error::invalid(format!(
                    "'{entry}' in the composition is not of the form name:fraction"
                )));
            };
            let name = name.trim();
            let fraction = parse_number(&format!("the fraction of {name}"), fraction)?;
            if fraction < 0.0 {
                return Err(Error::invalid(format!("the fraction of {name}, {fraction}, is negative")));
            }
            Ok((name, fraction.abs()))
        })
        .collect()
}

/// A substance of the table by name or formula. Case, blanks, hyphens and underscores do not matter.
pub fn find_substance(name: &str) -> Result<Substance> {
    let letters = |name: &str| name.to_ascii_lowercase().replace([' ', '-', '_'], "");
    let names = |substance: &'static Substance| {
        [text(substance.name)].into_iter().chain(substance.aliases.iter().copied())
    };
    let wanted = letters(name);
    if wanted == "air" {
        return Err(Error::invalid(
            "air cannot be one entry of a list: list its components, such as N2:0.79, O2:0.21",
        ));
    }
    let found = SUBSTANCES.iter().find(|substance| names(substance).any(|known| letters(known) == wanted));
    found
        .copied()
        .ok_or_else(|| unknown_name("substance", name, SUBSTANCES.iter().flat_map(names).chain(["air"])))
}
