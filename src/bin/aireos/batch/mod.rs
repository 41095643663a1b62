//! `aireos batch`: rows stream through, so that memory stays flat.

mod humid_rows;
mod job;
mod plan;
mod writer;

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use aireos::Status;
use aireos_input::table::{Row, Table};
use anyhow::Result;
use clap::Args;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::common::Common;
use crate::source::Reading;
use crate::{advice, output};
use job::{Job, Outcome};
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
    #[command(flatten)]
    wishes: plan::Wishes,
    #[command(flatten)]
    reading: Reading,
}

/// How many states were written, and how many of them failed or could be of either phase.
#[derive(Default)]
struct Tally {
    rows: u64,
    bad: u64,
    in_doubt: u64,
    first_in_doubt: u64,
    hint: Option<&'static str>,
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

    let job = progress.suspend(|| plan::plan(fluid, &mut table, &arguments.wishes, common))?;
    let mut write = |out: &mut dyn Write| {
        let writer = Writer::new(&table, &job.added, common.json, out)?;
        convert(&job, &mut table, writer, &progress, common)
    };
    let tally = match &arguments.output {
        Some(path) => output::write_whole(path, write)?,
        None => write(out)?,
    };

    progress.finish_and_clear();
    if let Some(line) = table.first_legacy_line() {
        output::tell(format_args!(
            "note: line {line} is not UTF-8 and was read as Windows-1252; --encoding names another"
        ));
    }
    let Tally { rows, bad, in_doubt, first_in_doubt, hint } = tally;
    if in_doubt > 0 {
        output::tell(format_args!(
            "note: {in_doubt} of {rows} rows are on the saturation line within their digits, first line \
             {first_in_doubt}; a column 'phase' of liquid or vapour settles which is meant, as does --options phase=gas"
        ));
    }
    if bad > 0 {
        output::tell(format_args!("error: {bad} of {rows} rows failed"));
    }
    if let Some(hint) = hint {
        output::tell(format_args!("hint: {hint}"));
    }
    Ok(bad)
}

fn convert(
    job: &Job,
    table: &mut Table,
    mut writer: Writer,
    progress: &ProgressBar,
    common: &Common,
) -> Result<Tally> {
    let (mut row, mut values, mut tally) = (Row::default(), Vec::new(), Tally::default());
    while table.read(&mut row)? {
        for columns in &job.states {
            values.clear();
            let outcome = job.evaluate(table, &row, columns, &mut values).unwrap_or_else(|error| {
                values.clear();
                tally.bad += 1;
                if tally.bad <= MOST_TOLD {
                    progress.suspend(|| output::tell(format_args!("line {}: {error:#}", row.line)));
                    tally.hint = tally.hint.or_else(|| advice::hint(&error, common));
                }
                Outcome::Bad(advice::status(&error).unwrap_or(Status::InvalidArgument), format!("{error:#}"))
            });
            if let Outcome::Good { is_in_doubt: true, .. } = outcome {
                tally.first_in_doubt = if tally.in_doubt == 0 { row.line } else { tally.first_in_doubt };
                tally.in_doubt += 1;
            }
            writer.write(&row, &values, &outcome)?;
            tally.rows += 1;
        }
    }
    writer.finish()?;
    Ok(tally)
}
