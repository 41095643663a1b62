//! `aireos export`.

mod cfturbo;
mod csv;
mod drg;
mod nodes;
mod rgp;

use std::io::Write;
use std::path::PathBuf;

use aireos::Fluid;
use anyhow::Result;
use clap::{Args, Subcommand};
use serde_json::{Map, Value, json};

use crate::grid::{Range, RangeWords, Size, Spacing};
use crate::{Common, output, state};
use nodes::Errors;

#[derive(Subcommand)]
pub enum Format {
    /// A real-gas property file for CFX and Fluent
    Rgp {
        #[command(flatten)]
        table: TableArguments,
        /// The component's name in the file: up to 8 letters, digits and underscores
        #[arg(long, default_value = "AIREOS", value_parser = rgp::parse_name)]
        name: String,
        /// Give the nodes below the dew temperature the saturated vapour's values, as CFX expects
        #[arg(long)]
        clip_at_saturation: bool,
    },
    /// A look-up table for SU2's data-driven fluid model
    Drg(TableArguments),
    /// A table by temperature and pressure, in SI units
    Csv(TableArguments),
    /// The constants to type into CFturbo's fluid dialog
    Cfturbo(RangeWords),
}

#[derive(Args)]
pub struct TableArguments {
    #[command(flatten)]
    range: RangeWords,
    /// The file to write, whole or not at all
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// Temperatures by pressures; for drg, by densities
    #[arg(long, value_name = "NxM", default_value = "200x200", value_parser = Size::parse)]
    grid: Size,
    /// Of the pressures or densities
    #[arg(long, default_value = "log")]
    spacing: Spacing,
}

/// What a table is to cover, and how finely.
struct Request<'a> {
    fluid: &'a Fluid,
    range: Range,
    grid: Size,
    spacing: Spacing,
}

impl Request<'_> {
    fn temperatures(&self) -> Result<Vec<f64>> {
        Spacing::Linear.nodes(self.range.temperature, self.grid.0)
    }

    fn pressures(&self) -> Result<Vec<f64>> {
        self.spacing.nodes(self.range.pressure, self.grid.1)
    }
}

/// What is said of a table that was written.
struct Report {
    errors: Errors,
    /// Names, values and units.
    figures: Vec<(&'static str, Value, &'static str)>,
}

pub fn run(format: &Format, common: &Common, out: &mut dyn Write) -> Result<()> {
    let fluid = &common.make_fluid()?;
    let mut export = |table: &TableArguments, write: &dyn Fn(&Request, &mut dyn Write) -> Result<Report>| {
        let request =
            Request { fluid, range: table.range.parse()?, grid: table.grid, spacing: table.spacing };
        let report = output::write_whole(&table.output, |file| write(&request, file))?;
        print(&report, &request, table, common, out)
    };
    match format {
        Format::Rgp { table, name, clip_at_saturation } => {
            let description = common.describe(fluid);
            export(table, &|request, file| rgp::write(request, name, &description, *clip_at_saturation, file))
        }
        Format::Drg(table) => {
            let has_datum = common.options.to_ascii_lowercase().contains("datum");
            export(table, &|request, file| drg::write(request, has_datum, file))
        }
        Format::Csv(table) => export(table, &csv::write),
        Format::Cfturbo(range) => cfturbo::print(fluid, range.parse()?, common, out),
    }
}

fn print(
    report: &Report,
    request: &Request,
    table: &TableArguments,
    common: &Common,
    out: &mut dyn Write,
) -> Result<()> {
    let (file, Size(across, down)) = (table.output.to_string_lossy(), request.grid);
    if common.json {
        let errors = report.errors.0.iter().map(|worst| {
            let entry =
                json!({"largest": worst.error, "temperature": worst.temperature, "pressure": worst.pressure});
            (worst.name.to_owned(), entry)
        });
        let mut object = json!({"file": file, "range": request.range.to_json(), "grid": [across, down]});
        for (name, value, _) in &report.figures {
            object[name] = value.clone();
        }
        object["interpolation_error"] = errors.collect::<Map<_, _>>().into();
        return output::json(out, &object);
    }
    writeln!(out, "{}: {}", crate::input::printable(&file), common.describe(request.fluid))?;
    writeln!(out, "{across} by {down} nodes for {}", request.range.describe())?;
    for (name, value, unit) in report.figures.iter().filter(|(_, value, _)| *value != 0) {
        writeln!(out, "{}", format!("{}: {value} {unit}", name.replace('_', " ")).trim_end())?;
    }
    writeln!(out, "\nLargest interpolation error, midway between the nodes:")?;
    let rows = report.errors.0.iter().map(|worst| {
        let place = format!(
            "at {} K, {} bar",
            output::short(worst.temperature, 5),
            output::short(worst.pressure / 1e5, 5)
        );
        let error = format!("{:.5}", 100.0 * worst.error);
        vec![worst.name.to_owned(), error, format!("%{}", state::error_scale(worst.property)), place]
    });
    Ok(output::table(out, &rows.collect::<Vec<_>>(), 1..2)?)
}
