//! Values that a shell has split at their blanks, such as `T = 25 C`.

use std::ffi::OsString;

use super::quantity::{Quantity, split_assignment};
use super::units::is_gauge;

/// The words of a command line, with each name, sign, number and unit in one word again.
pub fn join_values(words: impl IntoIterator<Item = OsString>) -> Vec<OsString> {
    let mut joined: Vec<OsString> = Vec::new();
    for word in words {
        match (joined.last_mut(), word.to_str()) {
            (Some(last), Some(text)) if last.to_str().is_some_and(|last| continues(last, text)) => {
                last.push(text)
            }
            _ => joined.push(word),
        }
    }
    joined
}

fn continues(last: &str, word: &str) -> bool {
    let is_number = |text: &str| text.parse::<f64>().is_ok_and(f64::is_finite);
    // In a range, as in `T=0 C..500 C`, a number follows the unit and the unit follows a number.
    let unit = word.split_once("..").map_or(word, |(unit, _)| unit);
    let is_unit_of = |quantity: Quantity| {
        !matches!(unit, "" | "-" | "1")
            && !unit.starts_with('.')
            && (quantity.unit(unit).is_ok() || is_gauge(unit))
    };
    match split_assignment(last) {
        Ok((_, "")) => word.trim_start_matches(['-', '+', '.']).starts_with(|c: char| c.is_ascii_digit()),
        Ok((quantity, value)) => {
            is_number(value.rsplit("..").next().unwrap_or(value)) && is_unit_of(quantity)
        }
        // The value of a flag, such as `--velocity 900 km/h`.
        Err(_) if is_number(last) => {
            [Quantity::Temperature, Quantity::Velocity, Quantity::Ratio].into_iter().any(is_unit_of)
        }
        Err(_) => !last.starts_with('-') && word.starts_with('=') && Quantity::named(last).is_some(),
    }
}
