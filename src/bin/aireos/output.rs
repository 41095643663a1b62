//! Numbers, aligned tables, JSON, messages, and files that are written whole or not at all.

use std::fmt::{self, Display};
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use aireos_input::printable;
use anyhow::{Context, Result};
use serde_json::Value;

/// A line on standard error. If that is closed, there is nobody to tell.
pub fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "{}", printable(&message.to_string()));
}

/// A number in the shortest form that gives it back exactly.
pub struct Exact(pub f64);

impl Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(value) = *self;
        if value == 0.0 || (1e-4..1e10).contains(&value.abs()) {
            write!(f, "{value}")
        } else {
            write!(f, "{value:e}")
        }
    }
}

/// The nearest number with so many significant digits.
pub fn round(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value) + 0.0
}

/// A number for people to read, with at most so many significant digits.
pub fn short(value: f64, digits: usize) -> String {
    Exact(round(value, digits)).to_string()
}

/// A fraction in per cent, to three digits.
pub fn percent(fraction: f64) -> String {
    format!("{} %", short(100.0 * fraction, 3))
}

/// A line of a table: a name, its values to seven digits, and their unit.
pub fn line(name: &str, values: &[f64], unit: &str) -> Vec<String> {
    let values = values.iter().map(|&value| short(value, 7));
    [name.to_owned()].into_iter().chain(values).chain([unit.to_owned()]).collect()
}

/// A line of a table, from words.
pub fn words(cells: &[&str]) -> Vec<String> {
    cells.iter().map(|&cell| cell.to_owned()).collect()
}

/// Aligned columns. Those in `numeric` stand to the right.
pub fn table(out: &mut dyn Write, rows: &[Vec<String>], numeric: std::ops::Range<usize>) -> io::Result<()> {
    let width =
        |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max();
    let widths: Vec<usize> = (0..).map_while(width).collect();
    for row in rows {
        let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, &width))| {
            if numeric.contains(&column) { format!("{cell:>width$}") } else { format!("{cell:width$}") }
        });
        writeln!(out, "{}", cells.collect::<Vec<_>>().join("  ").trim_end())?;
    }
    Ok(())
}

pub fn json(out: &mut dyn Write, value: &Value) -> Result<()> {
    Ok(writeln!(out, "{value:#}")?)
}

/// Fills a temporary file beside `path`, and gives it that name only when all went well.
pub fn write_whole<T>(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    let cannot = || format!("cannot write {}", path.display());
    let write = |file: &File| -> Result<T> {
        let mut writer = BufWriter::with_capacity(1 << 16, file);
        let outcome = fill(&mut writer)?;
        writer.flush().with_context(cannot)?;
        Ok(outcome)
    };
    let existing = fs::metadata(path).ok();
    // A device or a pipe must not be replaced by a file.
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return write(&File::options().write(true).open(path).with_context(cannot)?);
    }
    // Nor must a symbolic link.
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path)).with_context(cannot)?;
    let folder = target.parent().unwrap_or(&target);
    let temporary = tempfile::Builder::new().prefix(".aireos").make_in(folder, |name| File::create_new(name));
    let temporary = temporary.map_err(|error| io::Error::from(error.kind())).with_context(cannot)?;
    if let Some(existing) = existing {
        temporary.as_file().set_permissions(existing.permissions()).with_context(cannot)?;
    }
    let outcome = write(temporary.as_file())?;
    temporary.as_file().sync_all().with_context(cannot)?;
    temporary.persist(&target).map_err(|failure| failure.error).with_context(cannot)?;
    Ok(outcome)
}
