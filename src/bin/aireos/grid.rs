//! A range of temperature and pressure, and a grid over it.

use aireos_input::quantity::{Quantity, split_assignment};
use aireos_input::quoted;
use anyhow::{Context, Result, bail};
use clap::{Args, ValueEnum};
use serde_json::{Value, json};

use crate::output::{round, short};

/// The most nodes along one axis, and in all.
const LONGEST_AXIS: usize = 10_000;
const MOST_NODES: usize = 1_000_000;
/// An `.rgp` file has this many digits, and its nodes must be where it says they are.
pub const NODE_DIGITS: usize = 8;

#[derive(Args)]
pub struct RangeWords {
    /// Such as T=0C..500C p=1bar..40bar [default: T=250K..800K p=1bar..250bar]
    #[arg(num_args = 0..=2, value_name = "NAME=FROM..TO")]
    pub ranges: Vec<String>,
}

/// From and to, in K and Pa.
#[derive(Clone, Copy)]
pub struct Range {
    pub temperature: [f64; 2],
    pub pressure: [f64; 2],
}

impl RangeWords {
    /// What is not given is the range of Moutsios, Margaris and Pittas (2023).
    pub fn parse(&self) -> Result<Range> {
        self.parse_or(Range { temperature: [250.0, 800.0], pressure: [1e5, 250e5] })
    }

    pub fn parse_or(&self, default: Range) -> Result<Range> {
        let (mut temperature, mut pressure) = (None, None);
        for word in &self.ranges {
            let (quantity, text) = split_assignment(word)?;
            let slot = match quantity {
                Quantity::Temperature => &mut temperature,
                Quantity::Pressure => &mut pressure,
                _ => bail!("{} is not a range of T or of p", quoted(word)),
            };
            if slot.replace(parse_ends(quantity, text).with_context(|| quoted(word))?).is_some() {
                bail!("the range of {} is given twice", quantity.symbol());
            }
        }
        Ok(Range {
            temperature: temperature.unwrap_or(default.temperature),
            pressure: pressure.unwrap_or(default.pressure),
        })
    }
}

fn parse_ends(quantity: Quantity, text: &str) -> Result<[f64; 2]> {
    let Some((from, to)) = text.split_once("..").filter(|(_, to)| !to.starts_with('.')) else {
        bail!("a range is FROM..TO, as in T=250K..800K");
    };
    let [low, high] = [quantity.parse(from, None)?, quantity.parse(to, None)?];
    // 1..250bar would start at 1 Pa, which nobody who writes it means.
    let is_bare = |end: &str| end.trim().parse::<f64>().is_ok();
    if is_bare(from) != is_bare(to) {
        bail!("give both ends a unit, or neither");
    }
    if !(0.0 < low && low < high) {
        bail!("the range must start above 0 {} and rise", quantity.si_symbol());
    }
    Ok([low, high])
}

impl Range {
    pub fn contains(&self, temperature: f64, pressure: f64) -> bool {
        let within =
            |value: f64, [low, high]: [f64; 2]| (low * (1.0 - 1e-12)..=high * (1.0 + 1e-12)).contains(&value);
        within(temperature, self.temperature) && within(pressure, self.pressure)
    }

    pub fn describe(&self) -> String {
        let ([cold, hot], [low, high]) =
            (self.temperature.map(|t| short(t, 6)), self.pressure.map(|p| short(p / 1e5, 6)));
        format!("{cold} to {hot} K, {low} to {high} bar")
    }

    pub fn to_json(self) -> Value {
        json!({"temperature": self.temperature, "pressure": self.pressure})
    }
}

/// The number of temperatures and of pressures.
#[derive(Clone, Copy)]
pub struct Size(pub usize, pub usize);

impl Size {
    /// From a word such as `100x80`.
    pub fn parse(text: &str) -> Result<Size> {
        let counts =
            text.split_once(['x', 'X']).and_then(|(a, b)| Some([a.parse::<usize>().ok()?, b.parse().ok()?]));
        let counts = counts.context("a grid is temperatures by pressures, as in 100x80")?;
        if counts.iter().any(|count| !(2..=LONGEST_AXIS).contains(count))
            || counts[0] * counts[1] > MOST_NODES
        {
            bail!("the limits are 2 to {LONGEST_AXIS} nodes along an axis, and {MOST_NODES} in all");
        }
        Ok(Size(counts[0], counts[1]))
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Spacing {
    Linear,
    Log,
}

impl Spacing {
    /// `count` rising nodes from one end to the other.
    pub fn nodes(self, [low, high]: [f64; 2], count: usize) -> Result<Vec<f64>> {
        let node = |index: usize| {
            let share = index as f64 / (count - 1) as f64;
            match self {
                Self::Linear => low + share * (high - low),
                Self::Log => (low.ln() + share * (high.ln() - low.ln())).exp(),
            }
        };
        let nodes: Vec<f64> = (0..count).map(|index| round(node(index), NODE_DIGITS)).collect();
        if !nodes.is_sorted_by(|a, b| a < b) {
            bail!("the range from {low} to {high} is too narrow for {count} nodes of {NODE_DIGITS} digits");
        }
        Ok(nodes)
    }
}
