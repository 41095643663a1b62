//! What a caller asks for, and the one check of it.

use crate::error::{Cause, Status};
use crate::math::Real;
use crate::quantity::{Pair, Variable};

/// The `phase` option.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PhaseChoice {
    Stable,
    Gas,
    Liquid,
    Equilibrium,
}

/// The `range` option.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RangeChoice {
    Extrapolate,
    Strict,
    Clamp,
    Continue,
}

/// A state variable and the value that it must have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Input(pub Variable, pub f64);

/// In the order of the pair.
pub type Inputs = [Input; 2];

/// A pair with its two numbers.
#[derive(Clone, Copy)]
pub enum Request {
    State(Inputs),
    /// A temperature or a pressure, and a vapour fraction by mass.
    Saturated(Input, f64),
}

/// The lanes in which `value` is one that some state of some fluid has. Every path starts here.
#[inline(always)]
pub fn is_possible<R: Real>(variable: Variable, value: R) -> R::Mask {
    let least = match variable {
        Variable::Temperature | Variable::Pressure | Variable::Density => f64::MIN_POSITIVE,
        Variable::Energy | Variable::Enthalpy | Variable::Entropy => f64::MIN,
    };
    value.within(least, f64::MAX)
}

impl Request {
    /// Refuses what not even `range=clamp` can use.
    pub fn new(pair: Pair, x: f64, y: f64) -> Result<Self, Cause> {
        if !(x.is_finite() && y.is_finite()) {
            return Err(Cause::new(Status::InvalidArgument, "both inputs must be finite"));
        }
        Ok(match pair.variables() {
            (first, Some(second)) => Self::State([Input(first, x), Input(second, y)]),
            (first, None) => Self::Saturated(Input(first, x), y),
        })
    }
}
