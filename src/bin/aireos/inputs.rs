//! The words that fix a state: two inputs, and perhaps a humidity.

use aireos::{Fluid, Pair, Property, State, Status};
use aireos_input::quantity::{Quantity, parse_assignment, split_assignment};
use aireos_input::{printable, quoted};
use anyhow::{Context, Result, anyhow, bail};
use clap::Args;

use crate::advice::Refusal;
use crate::common::Common;
use crate::{humid, output};

#[derive(Args)]
pub struct Inputs {
    /// Two of T, p, rho, u, h, s and Q in either order, such as T=25C p=10bar; for a humid gas also
    /// one of RH, RH_water, dew_point, wet_bulb and humidity_ratio, such as RH=60%
    #[arg(required = true, num_args = 2.., value_name = "NAME=VALUE")]
    inputs: Vec<String>,
}

/// A state as the user gave it.
pub struct Given {
    pub pair: Pair,
    pub x: f64,
    pub y: f64,
    words: String,
}

/// A fluid and a state of it.
pub struct Start {
    pub fluid: Fluid,
    pub given: Given,
    /// Whether a humidity added water to the user's `--fluid`.
    pub is_humidified: bool,
}

impl Inputs {
    pub fn start(&self, common: &Common) -> Result<Start> {
        let (mut humidities, mut others) = (Vec::new(), Vec::new());
        for word in &self.inputs {
            match humid::measure_of(split_assignment(word)?.0) {
                Some(measure) => humidities.push((measure, word)),
                None => others.push(word.clone()),
            }
        }
        let (measure, word) = match humidities[..] {
            [] => {
                let mut fluid = common.make_fluid()?;
                let given = Given::parse(&others, Some(fluid.info().molar_mass))?;
                // Whoever gives a vapour fraction expects wet states on the way too.
                if given.pair.inputs().contains(&Property::VapourFraction) && common.option("phase").is_none()
                {
                    fluid = common.make_fluid_with(&["phase=equilibrium"]).unwrap_or(fluid);
                }
                return Ok(Start { fluid, given, is_humidified: false });
            }
            [humidity] => humidity,
            [(_, first), (_, second), ..] => {
                bail!("{} and {} both give the humidity", quoted(first), quoted(second))
            }
        };
        let (given, (_, value)) = (Given::parse(&others, None)?, parse_assignment(word, None)?);
        let [t, p] = humid::conditions(measure, given.pair)?(given.x, given.y);
        let make = |options: &str| {
            Fluid::new_humid(common.model(), &common.fluid, options, measure, value, t, p).map_err(|error| {
                let is_of_value = error.to_string().starts_with(measure.name());
                match is_of_value {
                    true => Refusal::of(&printable(&format!("{word} at {}", given.words)), &error).into(),
                    false => anyhow!(error),
                }
            })
        };
        let (mut fluid, status) = make(&common.options)?;
        let is_at_state = given.pair == Pair::TP;
        if status == Status::Metastable && is_at_state && common.option("phase").is_none() {
            output::tell("warning: the gas is supersaturated, and is taken as if nothing condensed");
            (fluid, _) = make(&common.options_with(&["phase=gas"]))?;
        }
        Ok(Start { fluid, given, is_humidified: true })
    }
}

impl Start {
    /// Such as `humid air, model reference`.
    pub fn describe(&self, common: &Common) -> String {
        format!("{}{}", if self.is_humidified { "humid " } else { "" }, common.describe(&self.fluid))
    }
}

impl Given {
    /// From two words such as `p=10bar` and `T=25C`.
    pub fn parse(words: &[String], molar_mass: Option<f64>) -> Result<Self> {
        let [first, second] = words else {
            bail!(
                "a state needs two values beside any humidity, as in T=25C p=10bar, and not {}",
                words.len()
            );
        };
        let [first, second] =
            [first, second].map(|word| parse_assignment(word, molar_mass).context(quoted(word)));
        let ((first, x), (second, y)) = (first?, second?);
        let (pair, order) = pair_of(first, second)?;
        let (x, y) = if order[0] == first { (x, y) } else { (y, x) };
        Ok(Self { pair, x, y, words: printable(&words.join(" ")) })
    }

    /// The user's words for a failure of this state, with the datum if that may be the cause.
    pub fn refusal(&self, error: &aireos::Error, fluid: &Fluid, common: &Common) -> anyhow::Error {
        if needs_datum(self.pair) {
            output::tell(format_args!("note: the datum is {}", common.datum(fluid)));
        }
        Refusal::of(&self.words, error).into()
    }

    pub fn state(&self, fluid: &Fluid, common: &Common) -> Result<State> {
        fluid.state_at(self.pair, self.x, self.y).map_err(|error| self.refusal(&error, fluid, common))
    }
}

/// Whether an input of this pair is counted from the datum.
pub fn needs_datum(pair: Pair) -> bool {
    let is_counted =
        |input| matches!(input, Property::InternalEnergy | Property::Enthalpy | Property::Entropy);
    pair.inputs().into_iter().any(is_counted)
}

/// The pair of these two quantities, and their order in it.
pub fn pair_of(first: Quantity, second: Quantity) -> Result<(Pair, [Quantity; 2])> {
    let quantities = |pair: Pair| pair.inputs().map(|input| Quantity::named(input.name()));
    let find = |order: [Quantity; 2]| {
        Pair::ALL.iter().find(|&&pair| quantities(pair) == order.map(Some)).map(|&pair| (pair, order))
    };
    find([first, second]).or_else(|| find([second, first])).ok_or_else(|| {
        let symbols =
            |&pair: &Pair| quantities(pair).map(|input| input.map_or("", Quantity::symbol)).join(",");
        let pairs: Vec<_> = Pair::ALL.iter().map(symbols).collect();
        anyhow!(
            "{} and {} are not a pair of inputs; these are: {}",
            first.symbol(),
            second.symbol(),
            pairs.join("  ")
        )
    })
}
