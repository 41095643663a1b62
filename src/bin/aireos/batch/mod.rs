//! `aireos batch`: one row in, one row out, so that memory stays flat.

mod writer;

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use aireos::{Fluid, Pair, Phase, Property, Status};
use anyhow::{Context, Result, anyhow, bail};
use clap::Args;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::input::quoted;
use crate::input::table::{Column, Row, Table};
use crate::input::units::Quantity;
use crate::source::{self, Reading};
use crate::{Common, output, state};
use writer::Writer;

/// So many bad rows are also named on standard error.
const MOST_TOLD: u64 = 20;

#[derive(Args)]
pub struct Arguments {
    /// A CSV file with a header, or - for standard input
    file: PathBuf,
    /// Write to this file, whole or not at all, and not to standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The properties to add, such as density,sound_speed; `aireos state` shows their names
    #[arg(long, value_delimiter = ',', value_name = "LIST")]
    properties: Vec<String>,
    /// The two columns that fix the state, such as rho,u [default: T,p, or the only two there are]
    #[arg(long, value_delimiter = ',', value_name = "LIST")]
    inputs: Vec<String>,
    #[command(flatten)]
    reading: Reading,
}

/// What became of a row, beside its values.
enum Outcome {
    Good(Phase, Status),
    Bad(Status, String),
}

/// What is done with every row.
struct Job {
    fluid: Fluid,
    pair: Pair,
    columns: [Column; 2],
    properties: Vec<Property>,
}

/// Returns the number of bad rows.
pub fn run(arguments: &Arguments, common: &Common, out: &mut dyn Write) -> Result<u64> {
    let fluid = common.make_fluid()?;
    // Rows that scroll by in a terminal are their own sign of progress.
    let rows_are_shown = arguments.output.is_none() && io::stdout().is_terminal();
    let progress = if rows_are_shown { ProgressBar::hidden() } else { ProgressBar::no_length() };
    let progress = progress.with_finish(ProgressFinish::AndClear);
    progress.set_style(ProgressStyle::with_template("{spinner} {bytes} read")?);
    let mut table = arguments.reading.open(&arguments.file, &progress)?;
    if progress.length().is_some() {
        progress.set_style(ProgressStyle::with_template("{wide_bar} {bytes} of {total_bytes}, {eta} left")?);
    }

    let (pair, [x, y]) = choose_inputs(&table, &arguments.inputs)?;
    let columns =
        progress.suspend(|| anyhow::Ok([source::column(&table, x)?, source::column(&table, y)?]))?;
    let properties = match &arguments.properties[..] {
        [] => default_properties(&fluid, pair, common.json),
        names => named_properties(names)?,
    };
    let job = Job { fluid, pair, columns, properties };
    let mut convert = |out: &mut dyn Write| {
        let writer = Writer::new(&table, &job.properties, common.json, out)?;
        job.convert(&mut table, writer, &progress)
    };
    let (rows, bad) = match &arguments.output {
        Some(path) => output::write_whole(path, convert)?,
        None => convert(out)?,
    };

    progress.finish_and_clear();
    if let Some(line) = table.first_legacy_line() {
        output::tell(format_args!(
            "note: line {line} is not UTF-8 and was read as Windows-1252; --encoding names another"
        ));
    }
    if bad > 0 {
        output::tell(format_args!("error: {bad} of {rows} rows failed"));
    }
    Ok(bad)
}

impl Job {
    /// Returns the number of all rows, and of the bad ones.
    fn convert(&self, table: &mut Table, mut writer: Writer, progress: &ProgressBar) -> Result<(u64, u64)> {
        let (mut row, mut values) = (Row::default(), Vec::new());
        let (mut rows, mut bad) = (0, 0);
        while table.read(&mut row)? {
            values.clear();
            let outcome = self.evaluate(table, &row, &mut values).unwrap_or_else(|error| {
                let status = error.downcast_ref().map_or(Status::InvalidArgument, aireos::Error::status);
                values.clear();
                bad += 1;
                if bad <= MOST_TOLD {
                    progress.suspend(|| output::tell(format_args!("line {}: {error:#}", row.line)));
                }
                Outcome::Bad(status, format!("{error:#}"))
            });
            writer.write(&row, &values, &outcome)?;
            rows += 1;
        }
        writer.finish()?;
        Ok((rows, bad))
    }

    fn evaluate(&self, table: &Table, row: &Row, values: &mut Vec<f64>) -> Result<Outcome> {
        let Self { fluid, pair, columns, properties } = self;
        let (x, y) = (table.value(row, columns[0])?, table.value(row, columns[1])?);
        let transport = &state::FIELDS[state::THERMODYNAMIC_FIELDS.len()..];
        let state = if properties.iter().any(|property| transport.contains(property)) {
            fluid.state_with_transport_at(*pair, x, y)?
        } else {
            fluid.state_at(*pair, x, y)?
        };
        for &property in properties {
            values.push(match state.get(property) {
                Some(value) => value,
                None => fluid.property_at(*pair, x, y, property)?.0,
            });
        }
        Ok(Outcome::Good(state.phase, state.status))
    }
}

fn choose_inputs(table: &Table, names: &[String]) -> Result<(Pair, [Quantity; 2])> {
    if !names.is_empty() {
        let quantity = |name: &String| {
            Quantity::named(name).with_context(|| format!("--inputs: {} is unknown", quoted(name)))
        };
        let [first, second] = names else { bail!("--inputs takes two names, such as rho,u") };
        return state::pair_of(quantity(first)?, quantity(second)?);
    }
    let found: Vec<Quantity> = Quantity::INPUTS.into_iter().filter(|&quantity| table.has(quantity)).collect();
    match found[..] {
        [first, second] | [first @ Quantity::Temperature, second @ Quantity::Pressure, ..] => {
            state::pair_of(first, second)
        }
        _ => {
            let symbols: Vec<_> = found.into_iter().map(Quantity::symbol).collect();
            bail!("the file has columns for {}: choose two with --inputs", symbols.join(", "))
        }
    }
}

/// JSON gets the whole C struct. A table gets the everyday properties that it does not have yet.
fn default_properties(fluid: &Fluid, pair: Pair, json: bool) -> Vec<Property> {
    let fields = state::available_fields(fluid).iter().copied();
    let wanted =
        |property: &Property| json || state::is_everyday(*property) && !pair.inputs().contains(property);
    fields.filter(wanted).collect()
}

fn named_properties(names: &[String]) -> Result<Vec<Property>> {
    let mut properties = Vec::new();
    for name in names {
        let wanted = Quantity::named(name).map_or(name.trim(), |quantity| quantity.name()).replace('-', "_");
        let property = Property::ALL.iter().find(|property| property.name().eq_ignore_ascii_case(&wanted));
        let property = property.ok_or_else(|| {
            let known: Vec<_> = Property::ALL.iter().map(|property| property.name()).collect();
            anyhow!("unknown property {}; there are {}", quoted(name), known.join(", "))
        })?;
        if !properties.contains(property) {
            properties.push(*property);
        }
    }
    Ok(properties)
}
