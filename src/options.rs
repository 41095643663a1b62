//! The options string: `key=value` words. Whoever understands a key takes it; the rest is refused.

use crate::error::{Error, Result, Status};

/// The longest model name, composition or options string, in bytes.
pub const MAX_TEXT: usize = 4096;

/// Keys that some model takes, so that the others can say that they would ignore them.
const KEYS_OF_SOME_MODELS: &[&str] = &[
    "mixing",
    "missing_pairs",
    "cp",
    "molar_mass",
    "critical_temperature",
    "critical_pressure",
    "critical_density",
    "acentric_factor",
    "series",
    "second_virial",
    "third_virial",
    "bwr",
    "sutherland",
    "prandtl",
];

pub struct Options {
    /// The words not yet taken, in lower case.
    words: Vec<(String, String)>,
    /// The keys that this fluid takes, for suggestions.
    asked: Vec<String>,
}

impl Options {
    pub fn parse(text: &str) -> Result<Self> {
        check_length("options string", text)?;
        let mut words: Vec<(String, String)> = Vec::new();
        for word in text.split(';').flat_map(split_words) {
            let Some((key, value)) =
                word.split_once('=').filter(|(key, value)| !key.is_empty() && !value.is_empty())
            else {
                return Err(Error::invalid(format!("option '{word}' is not of the form key=value")));
            };
            if words.iter().any(|(earlier, _)| earlier == key) {
                return Err(Error::invalid(format!("option '{key}' is given twice")));
            }
            words.push((key.into(), value.into()));
        }
        Ok(Self { words, asked: Vec::new() })
    }

    /// The value of `key`, in lower case. Case does not matter in the key.
    pub fn take(&mut self, key: &str) -> Option<String> {
        let key = key.to_ascii_lowercase();
        let position = self.words.iter().position(|(given, _)| *given == key);
        self.asked.push(key);
        position.map(|position| self.words.remove(position).1)
    }

    /// What the value of `key` stands for; the first choice is the default.
    pub fn choice<T: Copy>(&mut self, key: &str, choices: &[(&str, T)]) -> Result<T> {
        let Some(value) = self.take(key) else {
            return Ok(choices[0].1);
        };
        let chosen = choices.iter().find(|(word, _)| *word == value);
        chosen
            .map(|choice| choice.1)
            .ok_or_else(|| unknown_value(key, &value, choices.iter().map(|choice| choice.0)))
    }

    /// A finite number.
    pub fn number(&mut self, key: &str) -> Result<Option<f64>> {
        self.take(key).map(|value| parse_number(&format!("option {key}"), &value)).transpose()
    }

    /// Refuses whatever nobody took.
    pub fn finish(self, model: &str) -> Result<()> {
        let Some((key, _)) = self.words.first() else {
            return Ok(());
        };
        if KEYS_OF_SOME_MODELS.iter().any(|known| key.rsplit('.').next() == Some(known))
            || key.starts_with("kij.")
        {
            return Err(Error::invalid(format!(
                "option '{key}' does not apply: model '{model}' would ignore it with this composition and these options"
            )));
        }
        let known = self.asked.iter().map(String::as_str).chain(KEYS_OF_SOME_MODELS.iter().copied());
        Err(unknown_name(&format!("option of model '{model}':"), key, known))
    }
}

/// Splits at blanks, except those beside `=` or `,`.
fn split_words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    for piece in text.to_ascii_lowercase().split_whitespace() {
        match words.last_mut() {
            Some(word) if word.ends_with(['=', ',']) || piece.starts_with(['=', ',']) => word.push_str(piece),
            _ => words.push(piece.into()),
        }
    }
    words
}

pub fn check_length(what: &str, text: &str) -> Result<()> {
    if text.len() > MAX_TEXT { Err(too_long(what)) } else { Ok(()) }
}

pub fn too_long(what: &str) -> Error {
    Error::invalid(format!("the {what} is longer than the limit of {MAX_TEXT} bytes"))
}

/// A finite number, with Fortran's `d` exponent too.
pub fn parse_number(what: &str, text: &str) -> Result<f64> {
    let number = text.trim().replace(['d', 'D'], "e").parse::<f64>().ok();
    number
        .filter(|number| number.is_finite())
        .ok_or_else(|| Error::invalid(format!("{what}: '{text}' is not a finite number")))
}

/// Finite numbers separated by commas.
pub fn parse_numbers(what: &str, text: &str) -> Result<Vec<f64>> {
    text.split(',').map(|number| parse_number(what, number)).collect()
}

/// The error for a word that option `key` does not know.
pub fn unknown_value<'a>(key: &str, value: &str, known: impl Iterator<Item = &'a str>) -> Error {
    let known = known.collect::<Vec<_>>().join(", ");
    Error::setup(Status::UnknownName, format!("unknown value '{value}' of option {key}; it takes {known}"))
}

/// The error for an unknown name, with a known one if that is likely to be meant.
pub fn unknown_name<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> Error {
    let shown: String = name.chars().take(80).collect();
    let typed = letters(&shown);
    let likely = known.filter_map(|known| Some((unlikeness(&typed, &letters(known))?, known)));
    let message = match likely.min_by_key(|&(unlikeness, _)| unlikeness) {
        Some((_, nearest)) => format!("unknown {what} '{shown}'; the nearest is '{nearest}'"),
        None => format!("unknown {what} '{shown}'"),
    };
    Error::setup(Status::UnknownName, message)
}

/// A name without its case and its word separators.
fn letters(name: &str) -> Vec<u8> {
    name.bytes().filter(|byte| !b" -_".contains(byte)).map(|byte| byte.to_ascii_lowercase()).collect()
}

/// A rank, lowest for the likeliest, if `typed` is `known` with a slip, cut short, or a part of it.
fn unlikeness(typed: &[u8], known: &[u8]) -> Option<(usize, usize)> {
    /// A formula or a short name with one letter changed is another name, not a slip.
    const LETTERS_FOR_A_SLIP: usize = 4;
    const SHORTEST_PART: usize = 3;

    let slips = edit_distance(typed, known);
    let is_slip = slips <= typed.len().max(known.len()) / LETTERS_FOR_A_SLIP;
    let is_part = typed.len() >= SHORTEST_PART && known.windows(typed.len()).any(|part| part == typed);
    match (is_slip, is_part) {
        // A letter left out is the commonest slip: R134 means R134a, and not R13.
        (true, _) if slips <= 1 => Some((0, slips + usize::from(slips == 1 && known.len() <= typed.len()))),
        (_, true) if known.starts_with(typed) => Some((1, slips)),
        (true, _) => Some((2, slips)),
        (_, true) if typed.len() > SHORTEST_PART => Some((3, slips)),
        _ => None,
    }
}

/// How many letters must be added, dropped, changed or swapped with a neighbour (Damerau 1964).
fn edit_distance(a: &[u8], b: &[u8]) -> usize {
    let mut table: Vec<Vec<usize>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let changed = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            let is_swap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            let swapped = if is_swap { table[i - 2][j - 2] + 1 } else { usize::MAX };
            table[i][j] = changed.min(swapped).min(table[i - 1][j] + 1).min(table[i][j - 1] + 1);
        }
    }
    table[a.len()][b.len()]
}
