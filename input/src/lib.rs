//! Reading what people type and what test rigs and spreadsheets save.
//!
//! Nothing here knows the library, so the fuzz targets build without it.

mod header;
mod lines;
pub mod number;
pub mod quantity;
mod records;
pub mod table;
pub mod units;
pub mod words;

/// The user's text as a message may show it: quoted, short, and without control characters.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut shown = printable(&text.chars().take(LONGEST).collect::<String>());
    if text.chars().nth(LONGEST).is_some() {
        shown.push_str("...");
    }
    format!("'{shown}'")
}

/// The text without the characters that a terminal would obey or that XML forbids.
pub fn printable(text: &str) -> String {
    let forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace(forbidden, "\u{fffd}")
}

/// Full-width forms, the typographic minus and special blanks as their ASCII twins.
fn plain(c: char) -> char {
    match c {
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(c) - 0xfee0) as u8),
        '\u{2212}' => '-',
        c if c.is_whitespace() => ' ',
        c => c,
    }
}
