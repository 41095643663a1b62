//! A table of measurements: its header, separator, units and decimal mark, then its rows.

use std::collections::VecDeque;
use std::io::Read;

use anyhow::{Context, Result, bail};
use encoding_rs::Encoding;

use super::header::{Heading, mentions_humidity};
use super::lines::{LONGEST_LINE, Lines};
use super::number::{Mark, Notation, rounding};
use super::quantity::{LARGEST_HUMIDITY_FRACTION, Quantity, Side};
use super::quoted;
pub use super::records::Row;
use super::records::{Records, Splitter};
use super::units::Unit;

/// The header must stand within this many lines.
const HEADER_SEARCH: u64 = 1000;
const MOST_COLUMNS: usize = 16_384;
/// How many rows are searched for the decimal mark.
const SAMPLE_ROWS: usize = 1000;
const SUM_LABELS: [&str; 6] = ["total", "totals", "grand total", "sum", "summe", "gesamt"];
const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];

/// What the user says about a file where the file itself does not.
#[derive(Clone, Debug, Default)]
pub struct Hints {
    pub encoding: Option<&'static Encoding>,
    pub decimal: Option<Mark>,
    /// Quantities with the headings of their columns.
    pub columns: Vec<(Quantity, String)>,
}

/// A column of numbers.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub index: usize,
    pub quantity: Quantity,
    /// The unit that its bare numbers are taken to have, if the file states none.
    pub assumed_unit: Option<&'static str>,
    unit: Unit,
}

pub struct Table<'a> {
    /// The headings of all columns, with the units of a row of units added.
    pub names: Vec<String>,
    pub notation: Notation,
    /// In kg/mol, for units that count moles.
    pub molar_mass: Option<f64>,
    headings: Vec<Heading>,
    records: Records<'a>,
    splitter: Splitter,
    sample: VecDeque<Row>,
    /// How many rows were read, and how many of them are labelled like a sum.
    rows: u64,
    sum_labels: u64,
}

impl<'a> Table<'a> {
    /// Reads up to the first rows of data.
    ///
    /// # Errors
    /// If the source cannot be read, is no text, passes a limit, or has no header that fits the hints.
    pub fn open(source: impl Read + 'a, hints: &Hints) -> Result<Table<'a>> {
        let mut records = Records::new(Lines::new(source, hints.encoding)?);
        let (splitter, header) = find_header(&mut records, hints)?;
        let mut table = Table {
            names: header.cells.iter().map(str::to_owned).collect(),
            notation: Notation::default(),
            molar_mass: None,
            headings: headings(&header, hints),
            records,
            splitter,
            sample: VecDeque::new(),
            rows: 0,
            sum_labels: 0,
        };
        table.take_sample()?;
        table.read_second_header_row(hints)?;
        let widths = table.sample.iter().map(Row::width);
        let width = widths.fold(header.width(), usize::max);
        table.names.truncate(width);
        table.notation = table.find_notation(hints.decimal);
        for (quantity, name) in &hints.columns {
            let chosen = |heading: &Heading| heading.quantity == *quantity && heading.rank == 2;
            if !table.headings.iter().any(chosen) {
                bail!("the header on line {} has no column {}", header.line, quoted(name));
            }
        }
        Ok(table)
    }

    fn take_sample(&mut self) -> Result<()> {
        let mut bytes = 0;
        while self.sample.len() < SAMPLE_ROWS && bytes < LONGEST_LINE {
            let mut row = Row::default();
            if !self.records.read(&mut self.splitter, &mut row)? {
                break;
            }
            bytes += row.cells.as_slice().len() + row.cells.len();
            self.sample.push_back(row);
        }
        Ok(())
    }

    /// Takes in a row below the header that holds units, or symbols with units.
    fn read_second_header_row(&mut self, hints: &Hints) -> Result<()> {
        let Some(row) = self.sample.front() else {
            return Ok(());
        };
        let below = headings(row, hints);
        let is_header = count_inputs(&below) >= 2;
        let is_unit = |heading: &Heading| heading.has_unit_in(row.cell(heading.index));
        if row.cells.iter().all(|cell| matches!(cell, "" | "-" | "[-]")) {
            self.sample.pop_front();
            return Ok(());
        }
        if !is_header && !self.headings.iter().any(is_unit) {
            return Ok(());
        }
        for heading in &mut self.headings {
            let symbol = below.iter().find(|symbol| symbol.index == heading.index);
            let unit = match symbol {
                Some(symbol) if symbol.quantity == heading.quantity => &symbol.unit,
                _ => row.cell(heading.index),
            };
            let adopted = heading.adopt_unit(unit);
            adopted.with_context(|| format!("line {}", row.line))?;
        }
        for (name, cell) in self.names.iter_mut().zip(&row.cells) {
            if is_header || cell.starts_with(['[', '(']) {
                *name = format!("{name} {cell}").trim().to_owned();
            } else if !cell.is_empty() {
                *name = format!("{name} [{cell}]");
            }
        }
        self.sample.pop_front();
        Ok(())
    }

    /// The columns of quantities show the decimal mark best; the others may help.
    fn find_notation(&self, told: Option<Mark>) -> Notation {
        if told.is_some() {
            return Notation { mark: told, grouped: true, point_by_default: false };
        }
        let cells = |row| self.headings.iter().map(move |h| Row::cell(row, h.index));
        let mut notation = Notation::shown_by(self.sample.iter().flat_map(cells));
        if notation.mark.is_none() && notation.point_by_default {
            notation = Notation::shown_by(self.sample.iter().flat_map(|row| &row.cells));
        }
        // Semicolons are the sign of a language that groups thousands with points.
        notation.point_by_default &= self.separator() != b';';
        notation
    }

    pub fn separator(&self) -> u8 {
        self.splitter.separator
    }

    /// The first line so far that was not UTF-8 and was read as Windows-1252.
    pub fn first_legacy_line(&self) -> Option<u64> {
        self.records.lines.first_legacy_line
    }

    pub fn has(&self, quantity: Quantity) -> bool {
        self.headings.iter().any(|h| h.quantity == quantity)
    }

    /// The sides of the saturation line that the file has columns for; only `None` if it has none.
    pub fn sides(&self) -> Vec<Option<Side>> {
        let mut sides = vec![Some(Side::Liquid), Some(Side::Vapour)];
        sides.retain(|&side| self.headings.iter().any(|heading| heading.side == side));
        if sides.is_empty() { vec![None] } else { sides }
    }

    /// The measure of humidity that the user named, or else the best that the first rows have.
    pub fn humidity(&self) -> Option<Quantity> {
        let is_named = |quantity| self.headings.iter().any(|h| h.quantity == quantity && h.rank == 2);
        let present = Quantity::HUMIDITIES.into_iter().filter(|&quantity| {
            // A logger writes the heading of a sensor that is not there.
            let is_filled =
                |heading: &Heading| self.sample.iter().any(|row| !row.cell(heading.index).is_empty());
            self.headings.iter().any(|heading| heading.quantity == quantity && is_filled(heading))
        });
        present.min_by_key(|&quantity| !is_named(quantity))
    }

    /// The first heading that speaks of humidity, be it one that is read or not.
    pub fn mention_of_humidity(&self) -> Option<&str> {
        let is_read =
            |index| self.headings.iter().any(|h| h.index == index && Some(h.quantity) == self.humidity());
        let mut names = self.names.iter().enumerate();
        names.find(|(index, name)| is_read(*index) || mentions_humidity(name)).map(|(_, name)| name.as_str())
    }

    /// The one column that holds `quantity`, leaving aside those of the other `side`.
    ///
    /// # Errors
    /// If there is none, or more than one, or its unit is unknown.
    pub fn column(&self, quantity: Quantity, side: Option<Side>) -> Result<Column> {
        let (name, symbol) = (quantity.name().replace('_', " "), quantity.symbol());
        let is_on_side = |heading: &Heading| side.is_none() || heading.side.is_none() || heading.side == side;
        let candidates = self.headings.iter().filter(|h| h.quantity == quantity && is_on_side(h));
        let best = candidates.clone().map(|heading| heading.rank).max();
        let mut candidates = candidates.filter(|heading| Some(heading.rank) == best);
        let title = |heading: &Heading| quoted(&self.names[heading.index]);
        let heading = match (candidates.next(), candidates.next()) {
            (None, _) => bail!("no column holds {name}: name it with --column '{symbol}=HEADING'"),
            (Some(first), Some(second)) => bail!(
                "both {} and {} could be the {name}: choose with --column '{symbol}=HEADING'",
                title(first),
                title(second)
            ),
            (Some(heading), None) => heading,
        };
        let unit = heading.unit().with_context(|| {
            let is_guessed = self.first_legacy_line().is_some();
            let hint = if is_guessed { " (read as Windows-1252; see --encoding)" } else { "" };
            format!("column {}{hint}", title(heading))
        })?;
        let (assumed_unit, unit) = match heading.unit.as_str() {
            "" if quantity.is_relative_humidity() && self.holds_percentages(heading) => {
                (Some("%"), Unit::PERCENT)
            }
            "" => (Some(quantity.si_symbol()), unit),
            _ => (None, unit),
        };
        Ok(Column { index: heading.index, quantity, assumed_unit, unit })
    }

    fn holds_percentages(&self, heading: &Heading) -> bool {
        let values = self.sample.iter().filter_map(|row| self.notation.parse(row.cell(heading.index)).ok());
        self.names[heading.index].contains('%')
            || values.into_iter().any(|value| value.0 > LARGEST_HUMIDITY_FRACTION)
    }

    /// Reads the next row that holds something. False at the end of the file.
    ///
    /// # Errors
    /// If the source cannot be read, or a line passes the limit.
    pub fn read(&mut self, row: &mut Row) -> Result<bool> {
        match self.sample.pop_front() {
            Some(first) => *row = first,
            None if self.records.read(&mut self.splitter, row)? => {}
            None => return Ok(false),
        }
        if row.fault.is_none() && row.width() > self.names.len() {
            let (cells, columns) = (row.width(), self.names.len());
            row.fault = Some(format!(
                "the row has {cells} cells and the header {columns}: a cell that holds the separator needs quotes"
            ));
        }
        self.rows += 1;
        // "Total" also labels total conditions, so only a single such row at the end is in doubt.
        if SUM_LABELS.iter().any(|label| row.cell(0).trim_end_matches(':').eq_ignore_ascii_case(label)) {
            self.sum_labels += 1;
            if self.sum_labels == 1 && self.rows > 2 && self.is_at_end()? {
                let label = quoted(row.cell(0));
                row.fault =
                    Some(format!("the last row, {label}, looks like a sum: rename it if it is a point"));
            }
        }
        Ok(true)
    }

    fn is_at_end(&mut self) -> Result<bool> {
        if self.sample.is_empty() {
            self.take_sample()?;
        }
        Ok(self.sample.is_empty())
    }

    /// The SI value of a row in a column.
    ///
    /// # Errors
    /// If the row is faulty, or the cell is no number with a unit of its quantity.
    pub fn value(&self, row: &Row, column: Column) -> Result<f64> {
        if let Some(fault) = &row.fault {
            bail!("{fault}");
        }
        let read = column.quantity.read(row.cell(column.index), self.notation, column.unit);
        let value = read.and_then(|(value, unit)| unit.to_si(value, self.molar_mass));
        value.with_context(|| format!("column {}", quoted(&self.names[column.index])))
    }

    /// The most by which rounding to its digits has moved a temperature or a pressure, in SI.
    pub fn rounding(&self, row: &Row, column: Column) -> f64 {
        let cell = row.cell(column.index);
        let read = column.quantity.read(cell, self.notation, column.unit);
        read.map_or(0.0, |(value, unit)| rounding(cell, value) * unit.size())
    }
}

fn headings(row: &Row, hints: &Hints) -> Vec<Heading> {
    let cells = row.cells.iter().enumerate();
    let filled = cells.filter(|(_, cell)| !cell.is_empty());
    let read = |(index, cell)| Heading::read(index, cell, &hints.columns);
    filled.filter_map(read).collect()
}

/// How many of the quantities that fix a state have a heading.
fn count_inputs(headings: &[Heading]) -> usize {
    let has = |quantity: &&Quantity| headings.iter().any(|h| h.quantity == **quantity);
    Quantity::INPUTS.iter().filter(has).count()
}

/// The header is the first row that, split at some separator, names two inputs of a state.
fn find_header(records: &mut Records, hints: &Hints) -> Result<(Splitter, Row)> {
    let mut splitters = SEPARATORS.map(Splitter::new);
    let mut row = Row::default();
    // The row that looks most like a header, for the message.
    let mut likeliest: Option<((usize, usize), u64, String)> = None;
    while records.peek(0)?.is_some_and(|line| line.number <= HEADER_SEARCH) {
        for splitter in &mut splitters {
            let lines = records.peek_row(splitter, &mut row)?;
            if row.width() > MOST_COLUMNS {
                bail!("line {} has more than the limit of {MOST_COLUMNS} columns", row.line);
            }
            let inputs = count_inputs(&headings(&row, hints));
            if inputs >= 2 && row.fault.is_none() {
                records.skip(lines);
                return Ok((Splitter::new(splitter.separator), row));
            }
            let likeness = (inputs, row.width());
            if row.width() > 0 && likeliest.as_ref().is_none_or(|best| likeness > best.0) {
                let cells: Vec<_> = row.cells.iter().take(12).map(quoted).collect();
                likeliest = Some((likeness, row.line, cells.join(", ")));
            }
        }
        records.skip(1);
    }
    let Some((_, line, cells)) = likeliest else {
        bail!("the file is empty");
    };
    bail!(
        "no header in the first {HEADER_SEARCH} lines names two of temperature, pressure, density, \
         internal energy, enthalpy and entropy, separated by commas, semicolons or tabs. \
         Line {line} has {cells}. Name the columns as in --column 'T=HEADING' --column 'p=HEADING [bar]'"
    )
}
