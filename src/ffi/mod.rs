//! The C boundary: pointer checks and guards, no thermodynamics. `include/aireos.h` is generated
//! from here, comments included.
//!
//! Every function shares one safety contract: a pointer is NULL or valid for what its comment
//! says, a string ends in a zero byte, and a fluid came from `aireos_fluid_new` and is not yet freed.

#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]

mod arguments;
pub mod batch;
pub mod constants;
pub mod correlations;
pub mod discovery;
pub mod equilibrium;
mod float_mode;
pub mod fluid;
pub mod humid;
pub mod length;
pub mod process;
pub mod report;
pub mod species;
pub mod state;

use crate::error::{Cause, Result, Status};
use constants::aireos_status;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Runs the body of an entry point with floating-point traps off, stops any panic, and keeps a
/// failure for `aireos_last_error`.
#[inline(always)]
pub(crate) fn guard(body: impl FnOnce() -> Result<Status>) -> aireos_status {
    float_mode::with_default(|| {
        let panicked = |_| Err(Cause::new(Status::Internal, "a bug; please report it").of_name("aireos"));
        match catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(panicked) {
            Ok(status) => status as aireos_status,
            Err(error) => report::remember(error),
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status() {
        assert_eq!(guard(|| panic!("on purpose")), constants::AIREOS_INTERNAL);
    }
}
