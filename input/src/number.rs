//! Numbers with a decimal point or a decimal comma, and with grouped thousands.

use anyhow::{Result, bail};

use super::{plain, quoted};

/// The longest number, with its unit, in bytes.
pub const LONGEST_VALUE: usize = 256;

/// A decimal mark.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Point,
    Comma,
}

impl Mark {
    fn symbols(self) -> (char, char) {
        match self {
            Mark::Point => ('.', ','),
            Mark::Comma => (',', '.'),
        }
    }
}

/// What is known about the way a source writes its numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Notation {
    /// The decimal mark; `None` when the source does not show it.
    pub mark: Option<Mark>,
    /// Whether the other mark is known to group thousands.
    pub grouped: bool,
    /// Whether `1.234` may be taken at face value when the mark is unknown.
    pub point_by_default: bool,
}

impl Notation {
    /// The notation that the cells show. Cells that are not numbers say nothing.
    pub fn shown_by<'a>(cells: impl Iterator<Item = &'a str>) -> Notation {
        let (mut point, mut comma, mut grouped) = (false, false, false);
        for cell in cells.filter(|cell| cell.len() <= LONGEST_VALUE) {
            let text: String = cell.chars().map(plain).collect();
            let (digits, _) = split_unit(&text);
            let mark = match (read(digits, Mark::Point), read(digits, Mark::Comma)) {
                (Some(_), None) => Mark::Point,
                (None, Some(_)) => Mark::Comma,
                _ => continue,
            };
            point |= mark == Mark::Point;
            comma |= mark == Mark::Comma;
            grouped |= digits.contains(mark.symbols().1);
        }
        let mark = match (point, comma) {
            (true, false) => Some(Mark::Point),
            (false, true) => Some(Mark::Comma),
            _ => None,
        };
        Notation { mark, grouped, point_by_default: !comma }
    }

    /// The number at the start of `text`, and the unit that follows it, which may be empty.
    ///
    /// # Errors
    /// If there is no finite number, or it could be read in two ways.
    pub fn parse(self, text: &str) -> Result<(f64, String)> {
        if text.len() > LONGEST_VALUE {
            bail!("{} is longer than {LONGEST_VALUE} bytes", quoted(text));
        }
        // Most cells of most files are plain numbers.
        if self.mark == Some(Mark::Point)
            && let Ok(value) = text.parse::<f64>()
            && value.is_finite()
        {
            return Ok((value, String::new()));
        }
        let ascii: String = text.chars().map(plain).collect();
        let (digits, unit) = split_unit(&ascii);
        let (as_point, as_comma) = (read(digits, Mark::Point), read(digits, Mark::Comma));
        let value = match (as_point, as_comma, self.mark) {
            (None, None, _) if ascii.trim().is_empty() => bail!("the value is missing"),
            (None, None, _) => bail!("{} is not a number", quoted(text)),
            (Some(point), Some(comma), _) if point == comma => point,
            (Some(point), Some(comma), _) => match self.choose(digits) {
                Some(Mark::Point) => point,
                Some(Mark::Comma) => comma,
                None => bail!(
                    "{} could be {point} or {comma}: say --decimal point or --decimal comma",
                    quoted(text)
                ),
            },
            (Some(_), None, Some(Mark::Comma)) => {
                bail!("{} does not have the decimal comma in use", quoted(text))
            }
            (None, Some(_), Some(Mark::Point)) => {
                bail!("{} does not have the decimal point in use", quoted(text))
            }
            (Some(value), None, _) | (None, Some(value), _) => value,
        };
        if !value.is_finite() {
            bail!("{} is too large", quoted(text));
        }
        Ok((value, unit.to_owned()))
    }

    /// The decimal mark for `1.234` or `1,234`, if the source settles it.
    fn choose(self, digits: &str) -> Option<Mark> {
        match self.mark {
            Some(mark) => (self.grouped || digits.contains(mark.symbols().0)).then_some(mark),
            None => (self.point_by_default && digits.contains('.')).then_some(Mark::Point),
        }
    }
}

/// Half a step in the last digit of `text`, whose number is `value`: the most that rounding moved it.
pub(crate) fn rounding(text: &str, value: f64) -> f64 {
    let ascii: String = text.chars().map(plain).collect();
    let mantissa = split_unit(&ascii).0.chars().take_while(|c| !matches!(c, 'e' | 'E'));
    let digits = mantissa.filter(char::is_ascii_digit);
    let (first_place, count) = match value {
        0.0 => (0, digits.count()),
        _ => (value.abs().log10().floor() as i32, digits.skip_while(|&digit| digit == '0').count()),
    };
    0.5 * 10.0_f64.powi(first_place + 1 - count as i32)
}

/// Splits `1.5e3 kPa` into `1.5e3` and `kPa`.
fn split_unit(text: &str) -> (&str, &str) {
    let in_exponent = |at: usize| {
        let rest = text[at + 1..].trim_start_matches(['+', '-']);
        rest.starts_with(|c: char| c.is_ascii_digit())
    };
    let end = text.char_indices().find(|&(at, c)| match c {
        '0'..='9' | '+' | '-' | '.' | ',' | ' ' | '\'' => false,
        'e' | 'E' => !in_exponent(at),
        _ => true,
    });
    let (digits, unit) = text.split_at(end.map_or(text.len(), |(at, _)| at));
    (digits.trim(), unit.trim())
}

/// The value of `digits` if `mark` is the decimal mark.
fn read(digits: &str, mark: Mark) -> Option<f64> {
    let (decimal, thousands) = mark.symbols();
    let separators = [thousands, ' ', '\''];
    let whole_end = digits.find([decimal, 'e', 'E']).unwrap_or(digits.len());
    let (whole, rest) = digits.split_at(whole_end);
    if rest.contains(separators) {
        return None;
    }
    if let Some(separator) = whole.chars().find(|c| separators.contains(c)) {
        let mut groups = whole.trim_start_matches(['+', '-']).split(separator);
        let first = groups.next()?;
        let numeric = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
        let well_grouped = (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && groups.all(|group| group.len() == 3 && numeric(group));
        // Nobody groups the thousands of a mantissa.
        if !well_grouped || rest.contains(['e', 'E']) {
            return None;
        }
    }
    let canonical = digits.replace(separators, "").replace(decimal, ".");
    canonical.parse().ok()
}
