//! Opening a file of measurements, with the flags that settle what the file leaves open.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use aireos_input::number::Mark;
use aireos_input::quantity::{Quantity, Side, split_assignment};
use aireos_input::quoted;
use aireos_input::table::{Column, Hints, Row, Table};
use anyhow::{Context, Result, anyhow};
use clap::{Args, ValueEnum};
use encoding_rs::Encoding;
use indicatif::ProgressBar;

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
pub fn column(table: &Table, quantity: Quantity, side: Option<Side>) -> Result<Column> {
    let column = table.column(quantity, side)?;
    let is_pure_number = matches!(quantity, Quantity::CompressibilityFactor | Quantity::VapourFraction);
    let is_first_use = side.is_none() || side == table.sides()[0];
    if let Some(unit) = column.assumed_unit.filter(|_| is_first_use && !is_pure_number) {
        let (heading, unit) =
            (quoted(&table.names[column.index]), if unit == "-" { "fractions" } else { unit });
        output::tell(format_args!("note: column {heading} has no unit, so its bare numbers are {unit}"));
    }
    Ok(column)
}

/// The columns of the states in a row. A saturation table has two in each: its liquid and its vapour.
pub struct StateColumns<const N: usize> {
    pub columns: [Column; N],
    side: Option<Side>,
    phase: Option<Column>,
}

impl<const N: usize> StateColumns<N> {
    pub fn find(table: &Table, quantities: [Quantity; N]) -> Result<Vec<Self>> {
        let phase = table.column(Quantity::Phase, None).ok();
        let mut sides = table.sides();
        // A side may lack one of the quantities, but not both sides.
        let is_whole = |side: &Option<Side>| quantities.iter().all(|&one| table.column(one, *side).is_ok());
        if sides.iter().any(is_whole) {
            sides.retain(is_whole);
        }
        let of_side = |side| {
            let found: Vec<_> =
                quantities.iter().map(|&one| column(table, one, side)).collect::<Result<_>>()?;
            Ok(Self { columns: std::array::from_fn(|k| found[k]), side, phase })
        };
        sides.into_iter().map(of_side).collect()
    }

    /// The side of the saturation line that the headings or the row's own phase name.
    pub fn side(&self, row: &Row) -> Option<Side> {
        self.side.or_else(|| Side::named(row.cell(self.phase?.index)))
    }
}
