//! A batch's rows as CSV in the notation of the input, or as one JSON object a line.

use std::borrow::Cow;
use std::collections::HashMap;
use std::fmt::Write as _;
use std::io::{self, Write};

use aireos_input::number::{Mark, Notation};
use aireos_input::table::{Row, Table};
use anyhow::Result;

use super::job::{Added, Outcome};
use crate::fields;
use crate::output::Exact;

const ON_THE_LINE: &str = "on the saturation line within its digits, so it may be liquid or vapour";

pub struct Writer<'a> {
    properties: &'a [Added],
    /// The headings of the input's columns, made distinct.
    names: Vec<String>,
    separator: char,
    format: Format<'a>,
}

enum Format<'a> {
    Csv { out: Box<csv::Writer<&'a mut dyn Write>>, decimal_comma: bool, number: String },
    Json { out: &'a mut dyn Write, line: Vec<u8> },
}

impl<'a> Writer<'a> {
    /// Writes the header, if the format has one.
    pub fn new(table: &Table, properties: &'a [Added], json: bool, out: &'a mut dyn Write) -> Result<Self> {
        let format = if json {
            Format::Json { out, line: Vec::new() }
        } else {
            let mut headings = table.names.clone();
            headings.extend(properties.iter().map(|added| fields::heading(added.name(), added.unit())));
            headings.extend(["phase", "status", "message"].map(String::from));
            let added = distinct(&headings).split_off(table.names.len());
            let mut out = Box::new(csv::WriterBuilder::new().delimiter(table.separator()).from_writer(out));
            let header = table.names.iter().chain(&added).map(|heading| as_text(heading).into_owned());
            out.write_record(header).map_err(io_error)?;
            Format::Csv {
                out,
                decimal_comma: table.notation.mark == Some(Mark::Comma),
                number: String::new(),
            }
        };
        Ok(Writer { properties, names: distinct(&table.names), separator: table.separator().into(), format })
    }

    /// A bad row has no `values`.
    pub fn write(&mut self, row: &Row, values: &[f64], outcome: &Outcome) -> Result<()> {
        // Cells past the header's end stay with the last one, so that none is lost.
        let kept = self.names.iter().enumerate().map(|(column, name)| {
            if column + 1 < self.names.len() || row.width() <= self.names.len() {
                return (name, Cow::from(row.cell(column)));
            }
            (name, row.cells.iter().skip(column).collect::<Vec<_>>().join(&self.separator.to_string()).into())
        });
        match &mut self.format {
            Format::Csv { out, decimal_comma, number } => {
                for (_, cell) in kept {
                    out.write_field(&*as_text(&cell)).map_err(io_error)?;
                }
                for column in 0..self.properties.len() {
                    number.clear();
                    if let Some(&value) = values.get(column) {
                        write!(number, "{}", Exact(value))?;
                    }
                    if *decimal_comma && let Some(point) = number.find('.') {
                        number.replace_range(point..=point, ",");
                    }
                    out.write_field(&number).map_err(io_error)?;
                }
                let written = match outcome {
                    Outcome::Good { phase, status, is_in_doubt } => out.write_record([
                        phase.name(),
                        status.text(),
                        if *is_in_doubt { ON_THE_LINE } else { "" },
                    ]),
                    Outcome::Bad(status, message) => {
                        out.write_record(["", status.text(), &format!("line {}: {message}", row.line)])
                    }
                };
                written.map_err(io_error)
            }
            Format::Json { out, line } => {
                line.clear();
                write!(line, r#"{{"line":{}"#, row.line)?;
                json_outcome(line, self.properties, values, outcome)?;
                line.extend(br#","columns":"#);
                for (column, (name, cell)) in kept.enumerate() {
                    line.push(if column == 0 { b'{' } else { b',' });
                    serde_json::to_writer(&mut *line, name)?;
                    line.push(b':');
                    serde_json::to_writer(&mut *line, &cell)?;
                }
                line.extend(b"}}\n");
                Ok(out.write_all(line)?)
            }
        }
    }

    pub fn finish(self) -> io::Result<()> {
        match self.format {
            Format::Csv { mut out, .. } => out.flush(),
            Format::Json { out, .. } => out.flush(),
        }
    }
}

fn json_outcome(line: &mut Vec<u8>, properties: &[Added], values: &[f64], outcome: &Outcome) -> Result<()> {
    match outcome {
        Outcome::Good { phase, status, is_in_doubt } => {
            for (property, value) in properties.iter().zip(values) {
                write!(line, r#","{}":"#, property.name())?;
                serde_json::to_writer(&mut *line, value)?;
            }
            write!(line, r#","phase":"{}","status":"{status}""#, phase.name())?;
            if *is_in_doubt {
                write!(line, r#","note":"{ON_THE_LINE}""#)?;
            }
        }
        Outcome::Bad(status, message) => {
            write!(line, r#","status":"{status}","message":"#)?;
            serde_json::to_writer(line, message)?;
        }
    }
    Ok(())
}

/// Brings out the error of the output itself, so that a closed pipe is known for what it is.
fn io_error(error: csv::Error) -> anyhow::Error {
    match error.kind() {
        csv::ErrorKind::Io(cause) => io::Error::new(cause.kind(), cause.to_string()).into(),
        _ => error.into(),
    }
}

/// A spreadsheet runs a cell that starts like a formula. An apostrophe makes it text; numbers stay.
fn as_text(cell: &str) -> Cow<'_, str> {
    let is_number = |mark| {
        let notation = Notation { mark: Some(mark), grouped: true, point_by_default: false };
        notation.parse(cell).is_ok_and(|(_, unit)| unit.is_empty() || unit == "%")
    };
    let is_formula = cell.len() > 1 && cell.starts_with(['=', '+', '-', '@']);
    if is_formula && !is_number(Mark::Point) && !is_number(Mark::Comma) {
        format!("'{cell}").into()
    } else {
        cell.into()
    }
}

/// The names, with `#2`, `#3` and so on after those that came before.
fn distinct(names: &[String]) -> Vec<String> {
    let mut uses: HashMap<String, usize> = HashMap::new();
    let rename = |name: &String| {
        let mut name = name.clone();
        while let Some(count) = uses.get_mut(&name) {
            *count += 1;
            name = format!("{name} #{count}");
        }
        uses.insert(name.clone(), 1);
        name
    };
    names.iter().map(rename).collect()
}
