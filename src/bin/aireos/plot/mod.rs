//! `aireos plot`: a T-s or p-h diagram.

mod diagram;
mod dome;
mod lines;
mod path;
mod svg;

use std::io::Write;
use std::path::PathBuf;

use aireos::{Fluid, Info, State};
use aireos_input::printable;
use anyhow::{Context, Result};
use clap::Args;
use serde_json::json;

use crate::common::Common;
use crate::grid::{Range, RangeWords};
use crate::{output, process};
use diagram::{Diagram, Frame};
use dome::Dome;

/// A diagram's default range, in units of the critical temperature and pressure. Water's triple point
/// is at 0.42 and 3e-5.
const TEMPERATURES: [f64; 2] = [0.4, 1.6];
const PRESSURES: [f64; 2] = [2e-5, 5.0];

#[derive(Args)]
#[command(
    subcommand_precedence_over_arg = true,
    subcommand_value_name = "PROCESS",
    subcommand_help_heading = "Processes"
)]
#[command(mut_arg("ranges", |arg| arg.help("Such as T=0C..200C p=10bar..300bar [default: the dome and the process]")))]
pub struct Arguments {
    diagram: Diagram,
    #[command(flatten)]
    range: RangeWords,
    /// The SVG file to write, whole or not at all [default: standard output]
    #[arg(long, short, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(subcommand)]
    process: Option<process::Kind>,
}

pub fn run(arguments: &Arguments, common: &Common, out: &mut dyn Write) -> Result<()> {
    // Where the model has wet states, the lines go on through the dome.
    let wet = Fluid::new(common.model(), &common.fluid, &common.options_with("phase", "equilibrium"));
    let fluid = &wet.map_or_else(|_| common.make_fluid(), Ok)?;
    let mut title = common.describe(fluid);
    let mut legs = Vec::new();
    if let Some(kind) = &arguments.process {
        let outcome = process::follow(kind, common)?;
        legs = path::legs(fluid, kind, &outcome)?;
        if outcome.start.is_humidified {
            title += "; the process of the humid gas, on the lines of the dry one";
        }
    }
    let corners: Vec<State> =
        legs.first().map(|leg| leg.from).into_iter().chain(legs.iter().map(|leg| leg.to)).collect();
    let info = fluid.info();
    let coldest = info.min_temperature.max(TEMPERATURES[0] * info.critical_temperature);
    let mut dome = Dome::new(fluid, coldest);
    let range = arguments.range.parse_or(default_range(&info, coldest, &dome, &corners))?;
    if range.temperature[0] < coldest {
        dome = Dome::new(fluid, range.temperature[0].max(info.lowest_temperature));
    }

    let border = lines::border(fluid, range);
    let frame = Frame::around(arguments.diagram, range, border.iter().chain(&corners).chain(&dome.outline))
        .with_context(|| format!("model {} has no states for {}", fluid.model(), range.describe()))?;
    let mut curves = lines::isolines(fluid, &frame, range, &border);
    curves.extend(dome.curves(&frame));
    curves.extend(legs.iter().map(|leg| leg.curve(fluid, &frame)));
    let picture = svg::draw(&frame, &title, &curves, &corners)?;

    let Some(path) = &arguments.output else { return Ok(out.write_all(picture.as_bytes())?) };
    output::write_whole(path, |file| Ok(file.write_all(picture.as_bytes())?))?;
    if common.json {
        return output::json(out, &json!({"file": path.to_string_lossy(), "range": range.to_json()}));
    }
    Ok(writeln!(
        out,
        "{}: {}, {}",
        printable(&path.to_string_lossy()),
        common.describe(fluid),
        range.describe()
    )?)
}

/// The dome and what lies around it, widened to hold the states of a process.
fn default_range(info: &Info, coldest: f64, dome: &Dome, corners: &[State]) -> Range {
    let dew = dome.outline.last().map_or(0.0, |vapour| vapour.pressure);
    let mut range = Range {
        temperature: [coldest, TEMPERATURES[1] * info.critical_temperature],
        pressure: [dew.max(PRESSURES[0] * info.critical_pressure), PRESSURES[1] * info.critical_pressure],
    };
    if range.temperature[1] <= coldest || range.pressure[1] <= 0.0 {
        range = Range { temperature: [coldest, 4.0 * coldest], pressure: [1e4, 1e7] };
    }
    for &State { temperature: t, pressure: p, .. } in corners {
        let (Range { temperature: [cold, hot], pressure: [low, high] }, lowest) =
            (range, info.lowest_temperature);
        range.temperature = [cold.min((0.95 * t).max(lowest)), hot.max(1.1 * t)];
        range.pressure = [low.min(0.5 * p), high.max(2.0 * p)];
    }
    range
}
