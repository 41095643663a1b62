//! The `aireos` command.

mod batch;
mod compare;
mod export;
mod grid;
mod models;
mod output;
mod process;
mod source;
mod state;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use aireos::Fluid;
use aireos_input as input;
use anyhow::Result;
use clap::{Args, Parser, Subcommand};

/// The exit status of a batch that was finished, but had bad rows. 2 is for a wrong command line.
const BAD_ROWS: u8 = 3;

/// Real-gas properties of air, its components and their mixtures.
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
    /// Every property of one state, as in: aireos state T=25C p=10bar
    State(state::Inputs),
    /// Add properties to a CSV file of measured points
    Batch(batch::Arguments),
    /// Work, heat and the end state of a compression, a nozzle, a shock or another process
    #[command(subcommand)]
    Process(process::Kind),
    /// Each model's error and cost over a range, and the cheapest that is good enough
    Compare(compare::Arguments),
    /// Write a property table for CFX, Fluent or SU2, or print the constants for CFturbo
    #[command(subcommand)]
    Export(export::Format),
    /// List the models with their ranges, and the substances
    Models,
}

/// What every subcommand takes.
#[derive(Args)]
#[command(next_help_heading = "Everywhere")]
struct Common {
    /// The equation of state [default: reference]; for compare, a list such as rk,pr [default: all]
    #[arg(long, global = true)]
    model: Option<String>,
    /// air, one substance, or a list such as N2:0.79,O2:0.21
    #[arg(long, global = true, default_value = "air")]
    fluid: String,
    /// The library's options, such as "mixing=linear datum=iapws"
    #[arg(long, global = true, default_value = "", hide_default_value = true)]
    options: String,
    /// Print JSON in SI units, with the field names of the C structs
    #[arg(long, global = true)]
    json: bool,
}

impl Common {
    fn make_fluid(&self) -> Result<Fluid> {
        Ok(Fluid::new(self.model.as_deref().unwrap_or("reference"), &self.fluid, &self.options)?)
    }

    /// Such as `air, model reference`.
    fn describe(&self, fluid: &Fluid) -> String {
        format!("{}, model {}", input::printable(self.fluid.trim()), fluid.model())
    }
}

fn run(CommandLine { command, common }: CommandLine) -> Result<ExitCode> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let mut code = ExitCode::SUCCESS;
    match command {
        Command::State(inputs) => state::run(&inputs, &common, &mut out)?,
        Command::Batch(arguments) => {
            if batch::run(&arguments, &common, &mut out)? > 0 {
                code = ExitCode::from(BAD_ROWS);
            }
        }
        Command::Process(kind) => process::run(&kind, &common, &mut out)?,
        Command::Compare(arguments) => compare::run(&arguments, &common, &mut out)?,
        Command::Export(format) => export::run(&format, &common, &mut out)?,
        Command::Models => models::run(&common, &mut out)?,
    }
    out.flush()?;
    Ok(code)
}

fn main() -> ExitCode {
    run(CommandLine::parse()).unwrap_or_else(|error| {
        // Whoever closed the pipe, `head` perhaps, has all that they want.
        if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
            return ExitCode::SUCCESS;
        }
        output::tell(format_args!("error: {error:#}"));
        ExitCode::FAILURE
    })
}
