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
use crate::{humid, output, process};
use diagram::{Diagram, Frame};
use dome::Dome;

/// A diagram's default range, in units of the critical temperature and pressure. Water's triple point
/// is at 0.42 and 3e-5.
const TEMPERATURES: [f64; 2] = [0.4, 1.6];
const PRESSURES: [f64; 2] = [2e-5, 5.0];
/// Where the critical point says nothing, in K and Pa.
const ORDINARY: Range = Range { temperature: [275.0, 550.0], pressure: [0.2e5, 50e5] };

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
    let wet = common.make_fluid_with(&["phase=equilibrium", "range=extrapolate"]);
    let fluid = &wet.or_else(|_| common.make_fluid_with(&["range=extrapolate"]))?;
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
    let (range, dome) = range_and_dome(fluid, &arguments.range, &corners)?;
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

/// The range is the user's, or else the dome and what lies around it, widened to hold the `corners`.
fn range_and_dome(fluid: &Fluid, words: &RangeWords, corners: &[State]) -> Result<(Range, Dome)> {
    let info = fluid.info();
    let widened =
        |range| words.parse_or(corners.iter().fold(range, |range, state| widen(range, state, &info)));
    // A humid gas has no dome but its dew line, and some custom gases have none at all.
    if humid::own_ratio(fluid).is_some_and(|ratio| ratio > 0.0) || info.critical_pressure <= 0.0 {
        let range = widened(ORDINARY)?;
        return Ok((range, Dome::dew_line(fluid, range.pressure)));
    }
    let coldest = info.min_temperature.max(TEMPERATURES[0] * info.critical_temperature);
    let dome = Dome::new(fluid, coldest);
    let dew = dome.outline.last().map_or(0.0, |vapour| vapour.pressure);
    let range = widened(Range {
        temperature: [coldest, TEMPERATURES[1] * info.critical_temperature.max(coldest)],
        pressure: [dew.max(PRESSURES[0] * info.critical_pressure), PRESSURES[1] * info.critical_pressure],
    })?;
    let colder = range.temperature[0].max(info.lowest_temperature);
    Ok((range, if colder < coldest { Dome::new(fluid, colder) } else { dome }))
}

fn widen(
    Range { temperature: [cold, hot], pressure: [low, high] }: Range,
    state: &State,
    info: &Info,
) -> Range {
    let State { temperature, pressure, .. } = *state;
    Range {
        temperature: [
            cold.min((0.95 * temperature).max(info.lowest_temperature)),
            hot.max(1.1 * temperature),
        ],
        pressure: [low.min(0.5 * pressure), high.max(2.0 * pressure)],
    }
}
