//! Opening a file of measurements, with the flags that settle what the file leaves open.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use clap::{Args, ValueEnum};
use encoding_rs::Encoding;
use indicatif::ProgressBar;

use crate::input::number::Mark;
use crate::input::quoted;
use crate::input::table::{Column, Hints, Table};
use crate::input::units::{Quantity, split_assignment};
use crate::output;

#[derive(Clone, Copy, ValueEnum)]
enum Decimal {
    Point,
    Comma,
}

#[derive(Args)]
pub struct Reading {
    /// The heading of a quantity's column, with a unit if it has none: T=TC01 or "p=PT3 [bar]"
    #[arg(long, value_name = "NAME=HEADING")]
    column: Vec<String>,
    /// The file's decimal mark, where its numbers do not show it
    #[arg(long)]
    decimal: Option<Decimal>,
    /// The file's encoding, such as shift_jis, if it is not UTF-8, UTF-16 or Windows-1252
    #[arg(long)]
    encoding: Option<String>,
}

impl Reading {
    /// Reads the header of the file, or of standard input for `-`. `progress` follows the bytes.
    pub fn open(&self, path: &Path, progress: &ProgressBar) -> Result<Table<'static>> {
        let source: Box<dyn Read> = if path == Path::new("-") {
            Box::new(io::stdin().lock())
        } else {
            let file = File::open(path).with_context(|| format!("cannot read {}", path.display()))?;
            if let Some(metadata) = file.metadata().ok().filter(|metadata| metadata.is_file()) {
                progress.set_length(metadata.len());
            }
            Box::new(file)
        };
        Table::open(progress.wrap_read(source), &self.hints()?).with_context(|| name(path))
    }

    fn hints(&self) -> Result<Hints> {
        let encoding = |label: &String| {
            Encoding::for_label_no_replacement(label.as_bytes())
                .ok_or_else(|| anyhow!("unknown encoding {}", quoted(label)))
        };
        let column =
            |word: &String| split_assignment(word).map(|(quantity, heading)| (quantity, heading.to_owned()));
        Ok(Hints {
            encoding: self.encoding.as_ref().map(encoding).transpose()?,
            decimal: self.decimal.map(|decimal| match decimal {
                Decimal::Point => Mark::Point,
                Decimal::Comma => Mark::Comma,
            }),
            columns: self.column.iter().map(column).collect::<Result<_>>().context("--column")?,
        })
    }
}

/// What a message calls the source.
pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

/// The column of `quantity`. A missing unit is pointed out, since bar read as Pa is still a state.
pub fn column(table: &Table, quantity: Quantity) -> Result<Column> {
    let column = table.column(quantity)?;
    if !column.has_unit && quantity != Quantity::CompressibilityFactor {
        let (heading, unit) = (quoted(&table.names[column.index]), quantity.si_symbol());
        output::tell(format_args!("note: column {heading} has no unit, so its bare numbers are {unit}"));
    }
    Ok(column)
}
