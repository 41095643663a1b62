//! The processes as the command line gives them.

use aireos::process::{Efficiency, Speed};
use aireos_input::quantity::Quantity;
use anyhow::{Context, Result};
use clap::{ArgGroup, Args, Subcommand};

use crate::inputs::Inputs;

#[derive(Subcommand)]
pub enum Kind {
    /// An adiabatic compressor, of one stage or of several with coolers that drain any water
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
    pub to: String,
    /// Such as 0.8 or 80%; isentropic unless --polytropic is given
    #[arg(long, default_value = "1", value_parser = ratio)]
    efficiency: f64,
    /// The efficiency is polytropic
    #[arg(long)]
    polytropic: bool,
}

#[derive(Args)]
#[command(group(ArgGroup::new("coolers").multiple(true).args(["stages", "aftercooler"])))]
pub struct Cooling {
    /// The number of stages, of equal pressure ratio
    #[arg(long, default_value = "1")]
    pub stages: i32,
    /// There is a cooler after the last stage too
    #[arg(long)]
    pub aftercooler: bool,
    /// The temperature after each cooler [default: the inlet's]
    #[arg(long, requires = "coolers", allow_hyphen_values = true, value_parser = temperature)]
    pub cooler_temperature: Option<f64>,
    /// The fraction of the pressure that each cooler loses, such as 2%
    #[arg(long, requires = "coolers", default_value = "0", value_parser = ratio)]
    pub cooler_pressure_loss: f64,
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
    pub to: String,
    /// Divides the reversible work if it goes in, and multiplies it if it comes out
    #[arg(long, default_value = "1", value_parser = ratio)]
    pub efficiency: f64,
}

fn temperature(text: &str) -> Result<f64> {
    Quantity::Temperature.parse(text, None)
}

fn velocity(text: &str) -> Result<f64> {
    Quantity::Velocity.parse(text, None)
}

pub fn ratio(text: &str) -> Result<f64> {
    Quantity::Ratio.parse(text, None)
}

impl Kind {
    pub fn start(&self) -> &Inputs {
        match self {
            Self::Compress { machine, .. } | Self::Expand(machine) => &machine.start,
            Self::Efficiencies { start, .. } | Self::Nozzle { start, .. } | Self::Throttle { start, .. } => {
                start
            }
            Self::StaticToTotal(flow) | Self::TotalToStatic(flow) | Self::NormalShock(flow) => &flow.start,
            Self::Isothermal(closed)
            | Self::Isobaric(closed)
            | Self::Isochoric(closed)
            | Self::Adiabatic(closed)
            | Self::Polytropic { closed, .. } => &closed.start,
        }
    }
}

impl Machine {
    pub fn efficiency(&self) -> Efficiency {
        if self.polytropic {
            Efficiency::Polytropic(self.efficiency)
        } else {
            Efficiency::Isentropic(self.efficiency)
        }
    }
}

impl Flow {
    pub fn speed(&self) -> Result<Speed> {
        self.mach.map(Speed::Mach).or(self.velocity.map(Speed::Velocity)).context("give --velocity or --mach")
    }
}
