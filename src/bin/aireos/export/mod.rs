//! `aireos export`.

mod cfturbo;
mod csv;
mod drg;
mod isobar;
mod nodes;
mod rgp;

use std::io::Write;
use std::path::PathBuf;

use aireos::Fluid;
use anyhow::{Result, ensure};
use clap::{Args, Subcommand};
use serde_json::{Map, Value, json};

use crate::common::Common;
use crate::grid::{Range, RangeWords, Size, Spacing};
use crate::{fields, output};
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
        #[command(flatten)]
        below_saturation: isobar::Flags,
    },
    /// A look-up table for SU2's data-driven fluid model
    Drg {
        #[command(flatten)]
        table: TableArguments,
        /// How much hotter than the range the table runs: SU2 fails near its hot edge
        #[arg(long, default_value = "5%", value_parser = margin)]
        margin: f64,
    },
    /// A table by temperature and pressure, in SI units
    Csv(TableArguments),
    /// The constants to type into CFturbo's fluid dialog
    Cfturbo(RangeWords),
}

fn margin(text: &str) -> Result<f64> {
    let fraction = crate::process::ratio(text)?;
    ensure!((0.0..1.0).contains(&fraction), "give a percentage from 0% to below 100%");
    Ok(fraction)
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
    /// What the user must know to use it.
    notes: Vec<String>,
}

pub fn run(format: &Format, common: &Common, out: &mut dyn Write) -> Result<()> {
    let is_continued = common.option("range").is_some_and(|range| range == "continue");
    ensure!(!is_continued, "a table holds the equation's own values, so leave out range=continue");
    let fluid = &match format {
        // Its flags say what stands below the dew point.
        Format::Rgp { .. } => common.make_fluid().and_then(|_| common.make_fluid_with(&["phase=stable"]))?,
        _ => common.make_fluid()?,
    };
    let mut export = |table: &TableArguments, write: &dyn Fn(&Request, &mut dyn Write) -> Result<Report>| {
        let request =
            Request { fluid, range: table.range.parse()?, grid: table.grid, spacing: table.spacing };
        let report = output::write_whole(&table.output, |file| write(&request, file))?;
        print(&report, &request, table, common, out)
    };
    match format {
        Format::Rgp { table, name, below_saturation } => {
            let (description, below) = (common.describe(fluid), below_saturation.choice(common)?);
            export(table, &|request, file| rgp::write(request, name, &description, &below, file))
        }
        Format::Drg { table, margin } => {
            let name =
                aireos_input::printable(&table.output.file_name().unwrap_or_default().to_string_lossy());
            export(table, &|request, file| {
                drg::write(request, *margin, common.option("datum").is_some(), &name, file)
            })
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
        object["notes"] = report.notes.clone().into();
        object["interpolation_error"] = errors.collect::<Map<_, _>>().into();
        return output::json(out, &object);
    }
    writeln!(out, "{}: {}", aireos_input::printable(&file), common.describe(request.fluid))?;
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
        vec![worst.name.to_owned(), error, format!("%{}", fields::error_scale(worst.property)), place]
    });
    output::table(out, &rows.collect::<Vec<_>>(), 1..2)?;
    Ok(report.notes.iter().try_for_each(|note| writeln!(out, "\n{note}"))?)
}
