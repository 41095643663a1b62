//! Real-gas properties of air, other fluids and their mixtures, for CFD solvers.
//!
//! Make a [`Fluid`] once, then ask it for states from any number of threads. Units are SI, per
//! kilogram; pressure is absolute.
//!
//! ```
//! use aireos::{Fluid, Pair};
//!
//! let air = Fluid::new("reference", "air", "")?;
//! let tank = air.state_at(Pair::TP, 300.0, 200e5)?;
//! let throttled = air.state_at(Pair::PH, 1e5, tank.enthalpy)?;
//! assert!(throttled.temperature < 270.0);
//! # Ok::<(), aireos::Error>(())
//! ```

mod data;
mod error;
#[doc(hidden)]
pub mod ffi;
mod fluid;
mod humidity;
mod math;
mod models;
mod options;
pub mod process;
mod quantity;
mod solve;
mod transport;

pub use error::{Error, Result, Status};
pub use fluid::*;
pub use quantity::{Pair, Phase, Property};

/// Runs the programs of the manual's page on Rust.
#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct RustPage;
