//! What a column's heading says: `T [K]`, `Temperature (°C)`, `p_bar`, `rho / kg/m3`, `Density (l, mol/l)`.

use anyhow::{Result, bail};

use super::number::LONGEST_VALUE;
use super::quantity::{Quantity, Side};
use super::units::{Unit, is_gauge};
use super::{plain, quoted};

/// Units which show that `t`, `P`, `h` or `u` is a time, a power, a height or a velocity.
const OTHER_UNITS: [&str; 12] = ["s", "sec", "ms", "min", "h", "w", "kw", "mw", "m", "mm", "m/s", "v"];

/// A heading that names a quantity.
#[derive(Clone, Debug)]
pub struct Heading {
    pub index: usize,
    pub quantity: Quantity,
    /// The unit as written; empty if there is none.
    pub unit: String,
    /// In a saturation table, whose value this is.
    pub side: Option<Side>,
    /// 2 if the user named the column, 0 for a bare symbol in the wrong case, else 1.
    pub rank: u8,
}

impl Heading {
    /// Reads the heading of column `index`. `named` holds the user's own choices.
    pub fn read(index: usize, text: &str, named: &[(Quantity, String)]) -> Option<Heading> {
        if text.len() > LONGEST_VALUE {
            return None;
        }
        let text = tidy(text);
        let heading = |quantity, unit: &str, rank| {
            let sided = unit.split_once(',').and_then(|(side, unit)| Some((Side::named(side)?, unit.trim())));
            let unit = sided.map_or(unit, |(_, unit)| unit).to_owned();
            Heading { index, quantity, unit, side: sided.map(|(side, _)| side), rank }
        };
        for (quantity, choice) in named {
            if let Some(unit) = chosen_unit(*quantity, &tidy(choice), &text) {
                return Some(heading(*quantity, &unit, 2));
            }
        }
        let (name, unit) = split_brackets(&text);
        if let Some(quantity) = Quantity::named(name) {
            let is_symbol = name.eq_ignore_ascii_case(quantity.symbol());
            // `Q` is a flow or a heat in any unit but its own, and a phase has no unit.
            let is_other = OTHER_UNITS.contains(&unit.to_lowercase().as_str())
                || matches!(quantity, Quantity::VapourFraction | Quantity::Phase) && !unit.is_empty();
            if is_symbol && is_other && quantity.unit(unit).is_err() {
                return None;
            }
            let doubtful = is_symbol && name != quantity.symbol() && unit.is_empty();
            return Some(heading(quantity, unit, u8::from(!doubtful)));
        }
        if let Some((side, quantity)) = split_side(name) {
            return Some(Heading { side: Some(side), ..heading(quantity, unit, 1) });
        }
        suffixes(&text).find_map(|(name, unit)| {
            let quantity = Quantity::named(name)?;
            is_unit(quantity, unit).then(|| heading(quantity, unit, 1))
        })
    }

    /// The unit of the column's numbers: SI if the heading gives none.
    pub fn unit(&self) -> Result<Unit> {
        match self.unit.as_str() {
            "" => Ok(Unit::SI),
            unit => self.quantity.unit(unit),
        }
    }

    /// Whether `cell`, just below this heading, shows that its row holds units.
    pub fn has_unit_in(&self, cell: &str) -> bool {
        let cell = tidy(cell);
        let (before, inside) = split_brackets(&cell);
        let bracketed_word = before.is_empty() && inside.contains(char::is_alphabetic);
        bracketed_word || (cell.contains(|c| !"1-".contains(c)) && is_unit(self.quantity, &cell))
    }

    /// Takes the unit from a row of units.
    pub fn adopt_unit(&mut self, cell: &str) -> Result<()> {
        let cell = tidy(cell);
        let unit = match split_brackets(&cell) {
            ("", inside) => inside,
            _ => &cell,
        };
        if self.unit.is_empty() {
            self.unit = unit.to_owned();
        } else if !matches!(unit, "" | "-") && self.quantity.unit(unit).ok() != self.unit().ok() {
            bail!("the heading gives the unit {}, the row below it {}", quoted(&self.unit), quoted(unit));
        }
        Ok(())
    }
}

/// Whether a heading speaks of humidity, be it one that is read or not.
pub fn mentions_humidity(text: &str) -> bool {
    let text = text.to_lowercase();
    let mut words = text.split(|c: char| !c.is_alphabetic());
    ["humid", "feuchte", "taupunkt", "dewp", "wetbulb"].iter().any(|part| text.contains(part))
        || words.any(|word| matches!(word, "rh" | "dew" | "wet"))
}

/// Reads `Liquid Density` or `vapor_enthalpy`. A vapour pressure is no pressure of a state.
fn split_side(name: &str) -> Option<(Side, Quantity)> {
    let (side, name) = name.split_once([' ', '_']).filter(|(side, _)| side.len() > 1)?;
    let is_shared = |quantity: &Quantity| matches!(quantity, Quantity::Temperature | Quantity::Pressure);
    let is_saturated = !side.eq_ignore_ascii_case("gas");
    Some((Side::named(side).filter(|_| is_saturated)?, Quantity::named(name).filter(|q| !is_shared(q))?))
}

fn tidy(text: &str) -> String {
    let text: String = text.chars().map(plain).collect();
    text.trim_start_matches(['#', ' ']).trim_end().to_owned()
}

/// Whether `text` is meant as a unit of `quantity`, if only as one that will be refused.
fn is_unit(quantity: Quantity, text: &str) -> bool {
    quantity.unit(text).is_ok() || (quantity == Quantity::Pressure && is_gauge(text))
}

/// Splits `name [unit]` or `name (unit)`. Without brackets the unit is empty.
fn split_brackets(text: &str) -> (&str, &str) {
    let unit = |(open, close)| {
        let (name, unit) = text.strip_suffix(close)?.split_once(open)?;
        Some((name.trim(), unit.trim()))
    };
    let brackets = [('[', ']'), ('(', ')'), ('{', '}')];
    brackets.into_iter().find_map(unit).unwrap_or((text, ""))
}

/// Every way to read `text` as a name and a unit without brackets.
fn suffixes(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.match_indices([' ', '_', '/', ',', '°', '%']).map(|(at, _)| {
        let unit = text[at..].trim_start_matches([' ', '_', '/', ',']);
        (&text[..at], unit.strip_prefix("in ").unwrap_or(unit))
    })
}

/// The unit of the column headed `text`, if it is the one that the user chose. The choice may
/// leave out the heading's unit, or add one that the heading lacks.
fn chosen_unit(quantity: Quantity, choice: &str, text: &str) -> Option<String> {
    let same = |a: &str, b: &str| a.to_lowercase() == b.to_lowercase();
    let (name, unit) = split_brackets(text);
    let (chosen_name, chosen_unit) = split_brackets(choice);
    if same(choice, text) || same(choice, name) {
        let suffix = suffixes(text).find(|(_, unit)| is_unit(quantity, unit));
        let suffix = suffix.map_or("", |(_, unit)| unit);
        return Some(if unit.is_empty() { suffix } else { unit }.to_owned());
    }
    same(chosen_name, text).then(|| chosen_unit.to_owned())
}
