//! The mixture model for nitrogen, argon and oxygen of Lemmon, Jacobsen, Penoncello and Friend
//! (2000), J. Phys. Chem. Ref. Data 29, 331. The numbers are as CoolProp's sources carry them, but
//! for the sign of ξ for argon and oxygen: CoolProp has it negative, and a separate transcription of
//! the paper, which agrees in every other constant, has it positive.

use super::Terms;
use crate::data::term;
use std::ffi::CStr;

/// Mole fractions.
pub const AIR: [(&str, f64); 3] = [("nitrogen", 0.7812), ("argon", 0.0092), ("oxygen", 0.2096)];

pub struct Pair {
    pub names: [&'static CStr; 2],
    /// F, which multiplies [`DEPARTURE`].
    pub factor: f64,
    /// ζ, K.
    pub excess_temperature: f64,
    /// ξ, m³/mol.
    pub excess_volume: f64,
}

pub const PAIRS: &[Pair] = &[
    Pair {
        names: [c"nitrogen", c"argon"],
        factor: 1.121527,
        excess_temperature: -1.237713,
        excess_volume: -0.76031e-6,
    },
    Pair {
        names: [c"nitrogen", c"oxygen"],
        factor: 1.0,
        excess_temperature: -0.856350,
        excess_volume: -0.41847e-6,
    },
    Pair {
        names: [c"argon", c"oxygen"],
        factor: 0.597203,
        excess_temperature: -2.115126,
        excess_volume: 0.41232e-6,
    },
];

pub const DEPARTURE: Terms = Terms {
    power: &[term(-0.00195245, -1.4, 2, 0), term(0.00871334, 1.5, 2, 0)],
    bell: &[],
    non_analytic: &[],
};
