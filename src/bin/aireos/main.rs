//! The `aireos` command.

mod advice;
mod batch;
mod common;
mod compare;
mod edge;
mod export;
mod fields;
mod grid;
mod humid;
mod inputs;
mod models;
mod output;
mod plot;
mod process;
mod readable;
mod saturated;
mod source;
mod state;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use aireos_input as input;
use anyhow::Result;
use clap::{Parser, Subcommand};

use common::Common;

/// The exit status of a batch that was finished, but had bad rows. 2 is for a wrong command line.
const BAD_ROWS: u8 = 3;

/// Real-gas properties of air, other fluids and their mixtures.
///
/// A bare number is SI, per kilogram. Pressure is absolute.
#[derive(Parser)]
#[command(name = "aireos", version)]
struct CommandLine {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    common: Common,
}

#[derive(Subcommand)]
enum Command {
    /// The properties of one state, as in: aireos state T=25C p=10bar
    State(state::Arguments),
    /// Add properties to a CSV file of measured points
    Batch(batch::Arguments),
    /// Work, heat and the end state of a compression, a nozzle, a shock or another process
    #[command(subcommand)]
    Process(process::Kind),
    /// Draw a T-s or p-h diagram as SVG, with a process on it if one follows
    Plot(plot::Arguments),
    /// Each model's error and cost over a range, and the cheapest that is good enough
    Compare(compare::Arguments),
    /// Write a property table for CFX, Fluent or SU2, or print the constants for CFturbo
    #[command(subcommand)]
    Export(export::Format),
    /// List the models with their ranges, and the substances; or search the substances
    Models {
        /// Part of a substance's name, formula or other alias
        search: Option<String>,
    },
}

fn run(command: &Command, common: &Common) -> Result<ExitCode> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let mut code = ExitCode::SUCCESS;
    match command {
        Command::State(arguments) => state::run(arguments, common, &mut out)?,
        Command::Batch(arguments) => {
            if batch::run(arguments, common, &mut out)? > 0 {
                code = ExitCode::from(BAD_ROWS);
            }
        }
        Command::Process(kind) => process::run(kind, common, &mut out)?,
        Command::Plot(arguments) => plot::run(arguments, common, &mut out)?,
        Command::Compare(arguments) => compare::run(arguments, common, &mut out)?,
        Command::Export(format) => export::run(format, common, &mut out)?,
        Command::Models { search } => models::run(search.as_deref(), common, &mut out)?,
    }
    out.flush()?;
    Ok(code)
}

fn main() -> ExitCode {
    let CommandLine { command, common } =
        CommandLine::parse_from(input::words::join_values(std::env::args_os()));
    run(&command, &common).unwrap_or_else(|error| {
        // Whoever closed the pipe, `head` perhaps, has all that they want.
        if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
            return ExitCode::SUCCESS;
        }
        output::tell(format_args!("error: {error:#}"));
        // A table has flags of its own for the dome.
        if let Some(hint) = advice::hint(&error, &common).filter(|_| !matches!(command, Command::Export(_))) {
            output::tell(format_args!("hint: {hint}"));
        }
        ExitCode::FAILURE
    })
}
