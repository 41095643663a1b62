//! The `datum` option: where enthalpy and entropy are counted from.

use crate::error::{Error, Result, Status};
use crate::models::{Eos, STANDARD_PRESSURE, STANDARD_TEMPERATURE};
use crate::options::{Options, parse_numbers, unknown_value};
use crate::quantity::Pair;
use crate::solve::Solver;

/// A larger h or s at the datum would leave too few digits to recover a state from them.
const LARGEST_VALUES: [f64; 2] = [1e8, 1e6];

pub enum Datum {
    /// h = s = 0 for the ideal gas at the standard state.
    Standard,
    CoolProp,
    /// The real fluid has these h and s at this temperature and pressure.
    At {
        temperature: f64,
        pressure: f64,
        values: [f64; 2],
    },
}

impl Datum {
    pub fn parse(options: &mut Options) -> Result<Self> {
        match options.take("datum").as_deref() {
            None | Some("standard") => Ok(Self::Standard),
            Some("coolprop") => Ok(Self::CoolProp),
            Some("iapws") => {
                Ok(Self::At { temperature: 273.15, pressure: STANDARD_PRESSURE, values: [0.0; 2] })
            }
            Some(word) if word.starts_with(char::is_alphabetic) => {
                Err(unknown_value("datum", word, ["standard", "iapws", "coolprop", "or T,p,h,s"].into_iter()))
            }
            Some(numbers) => match parse_numbers("option datum", numbers)?[..] {
                [temperature, pressure, h, s]
                    if h.abs() <= LARGEST_VALUES[0] && s.abs() <= LARGEST_VALUES[1] =>
                {
                    Ok(Self::At { temperature, pressure, values: [h, s] })
                }
                [_, _, _, _] => {
                    Err(Error::invalid("option datum: |h| is at most 1e8 J/kg, and |s| 1e6 J/(kg K)"))
                }
                _ => {
                    Err(Error::invalid(format!("option datum: '{numbers}' is not the four numbers T,p,h,s")))
                }
            },
        }
    }

    /// What to add to the h and s of a gas that has no offsets yet.
    pub fn offsets(&self, eos: &Eos<f64>, solver: &Solver) -> Result<[f64; 2]> {
        let standard = eos.ideal_enthalpy_and_entropy(STANDARD_TEMPERATURE);
        let (wanted, found) = match *self {
            Self::Standard => ([0.0; 2], standard),
            Self::CoolProp => {
                let refusal =
                    "option datum=coolprop needs a fluid whose equation CoolProp has: use model reference";
                (
                    eos.model.coolprop_datum.ok_or_else(|| Error::setup(Status::Unsupported, refusal))?,
                    standard,
                )
            }
            Self::At { temperature, pressure, values } => {
                let solution =
                    solver.solve(*eos, Pair::TP, temperature, pressure, None).map_err(|cause| {
                        let error = cause.of_state(Pair::TP, temperature, pressure);
                        Error::setup(error.status(), format!("option datum: {error}"))
                    })?;
                (values, [solution.sample.point.enthalpy, solution.sample.point.entropy])
            }
        };
        Ok([wanted[0] - found[0], wanted[1] - found[1]])
    }
}
