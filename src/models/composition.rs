//! The composition string: `air`, one substance, or a list such as `N2:0.79, O2:0.21` or
//! `air:0.99, water:0.01`.

use super::substances::{find_substance, text};
use crate::data::air::COMPONENTS;
use crate::data::substances::Substance;
use crate::error::{Error, Result};
use crate::options::{Options, check_length, parse_number};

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
    /// `air` is what that word means to the model, in mole fractions. Where that is one pseudo-pure
    /// substance or nothing, `air` in a list stands for [`dry_air`].
    pub fn parse(text: &str, options: &mut Options, air: &[(Substance, f64)]) -> Result<Self> {
        Self::parse_with(text, options, air, find_substance, |substance, _, _| Ok(substance))
    }

    /// Likewise, for a model that finds its substances in its own way, and lets the options adjust
    /// them. `adjust` is told whether the substance is the only one listed.
    pub fn parse_with(
        text: &str,
        options: &mut Options,
        air: &[(Substance, f64)],
        find: impl Fn(&str) -> Result<Substance>,
        mut adjust: impl FnMut(Substance, &mut Options, bool) -> Result<Substance>,
    ) -> Result<Self> {
        check_length("composition", text)?;
        let by_mass = options.choice("basis", &[("mole", false), ("mass", true)])?;
        let normalize = options.choice("normalize", &[("false", false), ("true", true)])?;
        let list = split_list(text.trim())?;
        let is_air = matches!(list[..], [(name, _)] if names_air(name));
        let air = if is_air || air.len() > 1 { air.to_vec() } else { dry_air()? };

        let (mut entries, air_amount) = merge(&list, &air, find)?;
        let is_alone = entries.len() == 1;
        for entry in &mut entries {
            entry.substance = adjust(entry.substance, options, is_alone)?;
        }

        let sum: f64 = list.iter().map(|entry| entry.1).sum();
        let is_whole =
            [1.0, 100.0].iter().any(|whole| (sum / whole - 1.0).abs() <= SUM_TOLERANCE * (1.0 + 1e-9));
        if !(is_whole || normalize && sum.is_normal()) {
            let sum = crate::error::Amount(sum, "").rounded();
            return Err(Error::invalid(format!(
                "the fractions sum to {sum}, not to 1 or 100 within 0.1 %; normalize=true rescales any positive sum"
            )));
        }
        let per_mole = |entry: &Entry| if by_mass { entry.substance.molar_mass } else { 1.0 };
        let air_per_mole: f64 = entries.iter().map(|entry| entry.in_air * per_mole(entry)).sum();
        let air_moles = air_amount.map_or(0.0, |amount| amount / sum / air_per_mole);
        let moles =
            |entry: &Entry| entry.amount.unwrap_or(0.0) / sum / per_mole(entry) + air_moles * entry.in_air;
        Ok(Self::normalized(entries.iter().map(|entry| (entry.substance, moles(entry))).collect(), is_air))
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

/// A substance that a list names, or that its `air` brings, or both.
struct Entry {
    substance: Substance,
    /// As the list gives it, by mole or by mass.
    amount: Option<f64>,
    /// Its mole fraction in the list's `air`.
    in_air: f64,
}

/// Each substance once, in the order of first mention, and the amount of `air` if that is listed.
fn merge(
    list: &[(&str, f64)],
    air: &[(Substance, f64)],
    find: impl Fn(&str) -> Result<Substance>,
) -> Result<(Vec<Entry>, Option<f64>)> {
    fn entry_of(entries: &mut Vec<Entry>, substance: Substance) -> &mut Entry {
        let found = entries.iter().position(|entry| entry.substance.name == substance.name);
        let position = found.unwrap_or(entries.len());
        entries.extend(found.is_none().then_some(Entry { substance, amount: None, in_air: 0.0 }));
        &mut entries[position]
    }
    let twice = |name: &str| Err(Error::invalid(format!("the composition lists {name} twice")));
    let (mut entries, mut air_amount) = (Vec::new(), None);
    for &(name, amount) in list {
        if names_air(name) {
            if air_amount.replace(amount).is_some() {
                return twice("air");
            }
            air.iter().for_each(|&(substance, fraction)| entry_of(&mut entries, substance).in_air = fraction);
            continue;
        }
        let substance = find(name)?;
        if entry_of(&mut entries, substance).amount.replace(amount).is_some() {
            return twice(text(substance.name));
        }
    }
    if entries.len() > MAX_COMPONENTS {
        return Err(Error::invalid(format!("the composition lists more than {MAX_COMPONENTS} components")));
    }
    Ok((entries, air_amount))
}

/// By that word, or by its number as a refrigerant.
fn names_air(name: &str) -> bool {
    ["air", "R729"].iter().any(|known| name.eq_ignore_ascii_case(known))
}

/// The four main components of dry air, with their mole fractions.
pub fn dry_air() -> Result<Vec<(Substance, f64)>> {
    COMPONENTS.iter().map(|&(name, fraction)| Ok((find_substance(name)?, fraction))).collect()
}

/// The names and fractions; a name alone is the whole fluid.
fn split_list(text: &str) -> Result<Vec<(&str, f64)>> {
    if text.is_empty() {
        return Err(Error::invalid(
            "the composition is empty: give air, a substance, or a list such as N2:0.79, O2:0.21",
        ));
    }
    // A comma between digits belongs to a name such as 1,2-dichloroethane, if it comes before the colon.
    let (mut entries, mut start) = (Vec::new(), 0);
    for (end, separator) in text.match_indices([',', ';']) {
        let (before, after) = (&text[start..end], &text[end + 1..]);
        let is_in_name = separator == ","
            && !before.contains(':')
            && before.ends_with(|c: char| c.is_ascii_digit())
            && after.starts_with(|c: char| c.is_ascii_digit());
        if !is_in_name {
            entries.push(before);
            start = end + 1;
        }
    }
    if entries.is_empty() && !text.contains(':') {
        return Ok(vec![(text, 1.0)]);
    }
    entries.push(&text[start..]);
    entries
        .into_iter()
        .map(str::trim)
        .filter(|entry| !entry.is_empty())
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
