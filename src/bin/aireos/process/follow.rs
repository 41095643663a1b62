//! Following a process through the library.

use aireos::process::{Cooler, Efficiencies, Path, Process};
use aireos::{Fluid, Pair, Property, State};
use aireos_input::quantity::{Quantity, parse_assignment};
use anyhow::{Context, Result, bail};

use super::arguments::{Closed, Cooling, Kind, Machine};
use crate::common::Common;
use crate::inputs::{Given, Start, needs_datum};
use crate::{humid, output};

pub struct Outcome {
    pub start: Start,
    /// The first state and the last.
    pub ends: [State; 2],
    pub coolers: Vec<Cooler>,
    pub figures: Figures,
    /// Whether the user gave a value that is counted from the datum.
    pub needs_datum: bool,
}

pub enum Figures {
    Process(Box<Process>),
    Efficiencies(Efficiencies),
}

pub fn follow(kind: &Kind, common: &Common) -> Result<Outcome> {
    let start = kind.start().start(common)?;
    let (fluid, Given { pair, x, y, .. }) = (&start.fluid, &start.given);
    let (pair, x, y, first) = (*pair, *x, *y, start.given.state(fluid, common)?);
    let closed = |closed: &Closed, path| {
        let (property, value) = match parse_assignment(&closed.to, Some(first.molar_mass)).context("--to")? {
            (Quantity::Temperature, value) => (Property::Temperature, value),
            (Quantity::Pressure, value) => (Property::Pressure, value),
            (Quantity::Density, value) => (Property::Density, value),
            _ => bail!("a closed path ends at a T, p or rho"),
        };
        Ok(fluid.closed_path(pair, x, y, path, property, value, closed.efficiency))
    };
    let mut coolers = Vec::new();
    let process = match kind {
        Kind::Efficiencies { to, .. } => return efficiencies(start, first, to, common),
        Kind::Compress { machine, cooling } => {
            let cooled = cooling.cooler_temperature.unwrap_or(first.temperature);
            compress(&start, machine, cooling, cooled, common, &mut coolers)?
        }
        Kind::Expand(machine) => fluid.expand(pair, x, y, end_pressure(&machine.to)?, machine.efficiency()),
        Kind::StaticToTotal(flow) => fluid.static_to_total(pair, x, y, flow.speed()?),
        Kind::TotalToStatic(flow) => fluid.total_to_static(pair, x, y, flow.speed()?),
        Kind::NormalShock(flow) => fluid.normal_shock(pair, x, y, flow.speed()?),
        Kind::Nozzle { to, .. } => fluid.nozzle(pair, x, y, end_pressure(to)?),
        Kind::Throttle { to, velocity, area_ratio, .. } => {
            fluid.throttle(pair, x, y, end_pressure(to)?, *velocity, *area_ratio)
        }
        Kind::Isothermal(arguments) => closed(arguments, Path::Isothermal)?,
        Kind::Isobaric(arguments) => closed(arguments, Path::Isobaric)?,
        Kind::Isochoric(arguments) => closed(arguments, Path::Isochoric)?,
        Kind::Adiabatic(arguments) => closed(arguments, Path::Adiabatic)?,
        Kind::Polytropic { closed: arguments, exponent } => closed(arguments, Path::Polytropic(*exponent))?,
    };
    let process = process.map_err(with_flag)?;
    let (ends, figures) = ([process.start, process.end], Figures::Process(Box::new(process)));
    Ok(Outcome { start, ends, coolers, figures, needs_datum: needs_datum(pair) })
}

/// Puts the flag before a message that starts with the library's name for its value.
fn with_flag(error: aireos::Error) -> anyhow::Error {
    let flag = match error.to_string().split_once(" = ").map(|(name, _)| name) {
        Some("end_pressure" | "end pressure" | "back_pressure" | "temperature" | "pressure" | "density") => {
            "to".into()
        }
        Some("Mach number") => "mach".into(),
        Some(name) if !name.contains(' ') => name.replace('_', "-"),
        _ => return error.into(),
    };
    anyhow::Error::from(error).context(format!("--{flag}"))
}

fn end_pressure(word: &str) -> Result<f64> {
    match parse_assignment(word, None).context("--to")? {
        (Quantity::Pressure, pressure) => Ok(pressure),
        _ => bail!("this process ends at a pressure, as in --to p=10bar"),
    }
}

fn compress(
    Start { fluid, given: Given { pair, x, y, .. }, is_humidified }: &Start,
    machine: &Machine,
    cooling: &Cooling,
    cooled: f64,
    common: &Common,
    coolers: &mut Vec<Cooler>,
) -> Result<aireos::Result<Process>> {
    /// The library refuses more stages; this only bounds the list.
    const MOST_COOLERS: i32 = 100;

    let Cooling { stages, aftercooler, cooler_pressure_loss: loss, .. } = *cooling;
    let (pressure, efficiency) = (end_pressure(&machine.to)?, machine.efficiency());
    // With these two the user has said what becomes of the water in `--fluid`: it stays.
    let is_phase_chosen =
        common.option("phase").is_some_and(|phase| phase == "gas" || phase == "equilibrium");
    if is_phase_chosen && humid::own_ratio(fluid).is_some() && !is_humidified && !aftercooler {
        return Ok(fluid.compress_in_stages(*pair, *x, *y, pressure, efficiency, stages, cooled, loss));
    }
    coolers.resize((stages.clamp(1, MOST_COOLERS) - i32::from(!aftercooler)) as usize, Cooler::default());
    Ok(fluid.compress_with_coolers(*pair, *x, *y, pressure, efficiency, stages, cooled, loss, coolers))
}

fn efficiencies(start: Start, first: State, to: &[String], common: &Common) -> Result<Outcome> {
    /// An efficiency this little above 1 is rounding.
    const LOSSLESS: f64 = 1.0 + 1e-9;

    let fluid: &Fluid = &start.fluid;
    let end = Given::parse(to, Some(first.molar_mass)).context("--to")?;
    let last = end.state(fluid, common).context("--to")?;
    // The two ends may come as different pairs.
    let found = fluid.efficiencies(Pair::PH, first.pressure, first.enthalpy, last.pressure, last.enthalpy);
    let mut found = found.map_err(with_flag)?;
    let warnings = [found.status, first.status, last.status];
    found.status = warnings.into_iter().max_by_key(|&status| status as i32).unwrap_or(found.status);
    if found.isentropic > LOSSLESS {
        output::tell("warning: the entropy falls, so this machine was cooled or a measurement is wrong");
    }
    Ok(Outcome {
        needs_datum: needs_datum(start.given.pair) || needs_datum(end.pair),
        start,
        ends: [first, last],
        coolers: Vec::new(),
        figures: Figures::Efficiencies(found),
    })
}
