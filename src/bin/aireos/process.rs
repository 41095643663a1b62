//! `aireos process`.

use std::io::Write;

use aireos::process::{Efficiency, Path, Process, Speed};
use aireos::{Fluid, Pair, Property};
use anyhow::{Context, Result, bail};
use clap::{Args, Subcommand};
use serde_json::{Map, json};

use crate::input::units::{Quantity, parse_assignment};
use crate::state::{self, Inputs, THERMODYNAMIC_FIELDS};
use crate::{Common, output};

#[derive(Subcommand)]
pub enum Kind {
    /// An adiabatic compressor, of one stage or of several with coolers between them
    Compress {
        #[command(flatten)]
        machine: Machine,
        #[command(flatten)]
        cooling: Cooling,
    },
    /// An adiabatic turbine
    Expand(Machine),
    /// Both efficiencies of a compressor or turbine, from its measured end states
    Efficiencies {
        #[command(flatten)]
        start: Inputs,
        /// The outlet state, such as T=480K p=4bar
        #[arg(long, required = true, num_args = 2, value_name = "NAME=VALUE")]
        to: Vec<String>,
    },
    /// The total state of a moving gas
    StaticToTotal(Flow),
    /// The static state that a total state has at a speed
    TotalToStatic(Flow),
    /// The throat of a converging nozzle that is fed from a total state
    Nozzle {
        #[command(flatten)]
        start: Inputs,
        /// The back pressure; the default chokes the nozzle
        #[arg(long, value_name = "p=VALUE", default_value = "p=0")]
        to: String,
    },
    /// The jump across a normal shock, from the static state ahead of it
    NormalShock(Flow),
    /// Flow through a valve
    Throttle {
        #[command(flatten)]
        start: Inputs,
        /// The pressure after the valve
        #[arg(long, value_name = "p=VALUE")]
        to: String,
        /// The velocity before the valve; with 0 the kinetic energy is left out
        #[arg(long, default_value = "0", value_parser = velocity)]
        velocity: f64,
        /// The outlet pipe's area over the inlet pipe's
        #[arg(long, default_value = "1", value_parser = ratio, requires = "velocity")]
        area_ratio: f64,
    },
    /// A closed system at constant temperature
    Isothermal(Closed),
    /// A closed system at constant pressure
    Isobaric(Closed),
    /// A closed system at constant volume
    Isochoric(Closed),
    /// A closed system at constant entropy
    Adiabatic(Closed),
    /// A closed system at constant p v^n
    Polytropic {
        #[command(flatten)]
        closed: Closed,
        /// n
        #[arg(long, allow_negative_numbers = true)]
        exponent: f64,
    },
}

#[derive(Args)]
pub struct Machine {
    #[command(flatten)]
    start: Inputs,
    /// The outlet pressure
    #[arg(long, value_name = "p=VALUE")]
    to: String,
    /// Such as 0.8 or 80%; isentropic unless --polytropic is given
    #[arg(long, default_value = "1", value_parser = ratio)]
    efficiency: f64,
    /// The efficiency is polytropic
    #[arg(long)]
    polytropic: bool,
}

#[derive(Args)]
pub struct Cooling {
    /// The number of stages, of equal pressure ratio
    #[arg(long, default_value = "1")]
    stages: i32,
    /// The temperature after each cooler [default: the inlet's]
    #[arg(long, requires = "stages", allow_hyphen_values = true, value_parser = temperature)]
    cooler_temperature: Option<f64>,
    /// The fraction of the pressure that each cooler loses, such as 2%
    #[arg(long, requires = "stages", default_value = "0", value_parser = ratio)]
    cooler_pressure_loss: f64,
}

#[derive(Args)]
pub struct Flow {
    #[command(flatten)]
    start: Inputs,
    /// Such as 250 or 900km/h
    #[arg(long, required_unless_present = "mach", conflicts_with = "mach", value_parser = velocity)]
    velocity: Option<f64>,
    /// Velocity over the sound speed of the static state
    #[arg(long)]
    mach: Option<f64>,
}

#[derive(Args)]
pub struct Closed {
    #[command(flatten)]
    start: Inputs,
    /// Where the path ends: T, p or rho
    #[arg(long, value_name = "NAME=VALUE")]
    to: String,
    /// Divides the reversible work if it goes in, and multiplies it if it comes out
    #[arg(long, default_value = "1", value_parser = ratio)]
    efficiency: f64,
}

fn temperature(text: &str) -> Result<f64> {
    Quantity::Temperature.parse(text)
}

fn velocity(text: &str) -> Result<f64> {
    Quantity::Velocity.parse(text)
}

pub fn ratio(text: &str) -> Result<f64> {
    Quantity::Ratio.parse(text)
}

fn end_pressure(word: &str) -> Result<f64> {
    match parse_assignment(word).context("--to")? {
        (Quantity::Pressure, pressure) => Ok(pressure),
        _ => bail!("this process ends at a pressure, as in --to p=10bar"),
    }
}

impl Machine {
    fn efficiency(&self) -> Efficiency {
        if self.polytropic {
            Efficiency::Polytropic(self.efficiency)
        } else {
            Efficiency::Isentropic(self.efficiency)
        }
    }

    fn compress(&self, fluid: &Fluid, cooling: &Cooling) -> Result<Process> {
        let Cooling { stages, cooler_temperature, cooler_pressure_loss: loss } = *cooling;
        let ((pair, x, y), pressure) = (self.start.parse()?, end_pressure(&self.to)?);
        let cooled = cooler_temperature.unwrap_or(fluid.state_at(pair, x, y)?.temperature);
        Ok(fluid.compress_in_stages(pair, x, y, pressure, self.efficiency(), stages, cooled, loss)?)
    }
}

impl Flow {
    fn follow(
        &self,
        fluid: &Fluid,
        process: fn(&Fluid, Pair, f64, f64, Speed) -> aireos::Result<Process>,
    ) -> Result<Process> {
        let (pair, x, y) = self.start.parse()?;
        let speed = self.mach.map(Speed::Mach).or(self.velocity.map(Speed::Velocity));
        Ok(process(fluid, pair, x, y, speed.context("give --velocity or --mach")?)?)
    }
}

impl Closed {
    fn follow(&self, fluid: &Fluid, path: Path) -> Result<Process> {
        let (pair, x, y) = self.start.parse()?;
        let (property, value) = match parse_assignment(&self.to).context("--to")? {
            (Quantity::Temperature, value) => (Property::Temperature, value),
            (Quantity::Pressure, value) => (Property::Pressure, value),
            (Quantity::Density, value) => (Property::Density, value),
            _ => bail!("a closed path ends at a T, p or rho"),
        };
        Ok(fluid.closed_path(pair, x, y, path, property, value, self.efficiency)?)
    }
}

pub fn run(kind: &Kind, common: &Common, out: &mut dyn Write) -> Result<()> {
    let fluid = &common.make_fluid()?;
    let process = match kind {
        Kind::Compress { machine, cooling } => machine.compress(fluid, cooling)?,
        Kind::Expand(machine) => {
            let (pair, x, y) = machine.start.parse()?;
            fluid.expand(pair, x, y, end_pressure(&machine.to)?, machine.efficiency())?
        }
        Kind::Efficiencies { start, to } => return print_efficiencies(fluid, start, to, common, out),
        Kind::StaticToTotal(flow) => flow.follow(fluid, Fluid::static_to_total)?,
        Kind::TotalToStatic(flow) => flow.follow(fluid, Fluid::total_to_static)?,
        Kind::NormalShock(flow) => flow.follow(fluid, Fluid::normal_shock)?,
        Kind::Nozzle { start, to } => {
            let (pair, x, y) = start.parse()?;
            fluid.nozzle(pair, x, y, end_pressure(to)?)?
        }
        Kind::Throttle { start, to, velocity, area_ratio } => {
            let (pair, x, y) = start.parse()?;
            fluid.throttle(pair, x, y, end_pressure(to)?, *velocity, *area_ratio)?
        }
        Kind::Isothermal(closed) => closed.follow(fluid, Path::Isothermal)?,
        Kind::Isobaric(closed) => closed.follow(fluid, Path::Isobaric)?,
        Kind::Isochoric(closed) => closed.follow(fluid, Path::Isochoric)?,
        Kind::Adiabatic(closed) => closed.follow(fluid, Path::Adiabatic)?,
        Kind::Polytropic { closed, exponent } => closed.follow(fluid, Path::Polytropic(*exponent))?,
    };
    if common.json {
        return print_json(&process, out);
    }
    writeln!(out, "{}\n", common.describe(fluid))?;
    print_table(&process, out)
}

/// The names, values and units of what a process of any kind has.
fn balances(process: &Process) -> [(&'static str, f64, &'static str); 5] {
    [
        ("work", process.work, "J/kg into the gas"),
        ("heat", process.heat, "J/kg into the gas"),
        ("internal_energy_change", process.internal_energy_change, "J/kg"),
        ("enthalpy_change", process.enthalpy_change, "J/kg"),
        ("entropy_change", process.entropy_change, "J/(kg K)"),
    ]
}

fn print_json(process: &Process, out: &mut dyn Write) -> Result<()> {
    let mut object = Map::new();
    object.insert("start".into(), state::to_json(&process.start, THERMODYNAMIC_FIELDS).into());
    object.insert("end".into(), state::to_json(&process.end, THERMODYNAMIC_FIELDS).into());
    object.extend(balances(process).map(|(name, value, _)| (name.to_owned(), value.into())));
    object.insert("start_velocity".into(), process.start_velocity.into());
    object.insert("end_velocity".into(), process.end_velocity.into());
    object.insert("mass_flux".into(), process.mass_flux.into());
    object.insert("status".into(), process.status.text().into());
    output::json(out, &object.into())
}

fn print_table(process: &Process, out: &mut dyn Write) -> Result<()> {
    let Process { start, end, start_velocity, end_velocity, .. } = *process;
    let mut states = vec![output::words(&["", "start", "end"])];
    for &property in &THERMODYNAMIC_FIELDS[..=Property::CompressibilityFactor as usize] {
        let values = [state::field(&start, property), state::field(&end, property)];
        states.push(output::line(property.name(), &values, property.unit()));
    }
    let mut totals = balances(process).map(|(name, value, unit)| output::line(name, &[value], unit)).to_vec();
    if start_velocity > 0.0 || end_velocity > 0.0 {
        states.push(output::line("velocity", &[start_velocity, end_velocity], "m/s"));
        states.push(output::line(
            "Mach number",
            &[start_velocity / start.sound_speed, end_velocity / end.sound_speed],
            "",
        ));
        totals.push(output::line("mass_flux", &[process.mass_flux], "kg/(m2 s) at the end"));
    }
    states.push(output::words(&["phase", start.phase.name(), end.phase.name()]));
    totals.push(output::words(&["status", process.status.text()]));
    output::table(out, &states, 1..3)?;
    writeln!(out)?;
    Ok(output::table(out, &totals, 1..2)?)
}

fn print_efficiencies(
    fluid: &Fluid,
    start: &Inputs,
    end: &[String],
    common: &Common,
    out: &mut dyn Write,
) -> Result<()> {
    // The two ends may come as different pairs.
    let [start, end] =
        [start.parse()?, state::parse_pair(end)?].map(|(pair, x, y)| fluid.state_at(pair, x, y));
    let (start, end) = (start?, end?);
    let found = fluid.efficiencies(Pair::PH, start.pressure, start.enthalpy, end.pressure, end.enthalpy)?;
    let warnings = [found.status, start.status, end.status];
    let status = warnings.into_iter().max_by_key(|&status| status as i32).unwrap_or(found.status).text();
    if found.isentropic > 1.0 + 1e-9 {
        output::tell("warning: the entropy falls, so this machine was cooled or a measurement is wrong");
    }
    let work = end.enthalpy - start.enthalpy;
    if common.json {
        let object = json!({"isentropic": found.isentropic, "polytropic": found.polytropic, "work": work, "status": status});
        return output::json(out, &object);
    }
    writeln!(out, "{}\n", common.describe(fluid))?;
    let rows = [
        output::line("isentropic efficiency", &[found.isentropic], ""),
        output::line("polytropic efficiency", &[found.polytropic], ""),
        output::line("work", &[work], "J/kg into the gas"),
        output::words(&["status", status]),
    ];
    Ok(output::table(out, &rows, 1..2)?)
}
