//! For languages whose arrays know their own lengths.

use super::constants::aireos_status;
use super::guard;
use crate::error::{Cause, Status};

/// AIREOS_OK if `length` is from `least` to `most`; otherwise AIREOS_INVALID_ARGUMENT, with a message
/// for aireos_last_error. The Fortran module and the C++ header check their arrays with it.
#[unsafe(no_mangle)]
pub extern "C" fn aireos_check_length(length: usize, least: usize, most: usize) -> aireos_status {
    guard(|| {
        let (requirement, limit) = match length {
            _ if (least..=most).contains(&length) => return Ok(Status::Ok),
            _ if least == most => ("it must equal the length that the other arguments give", least),
            _ if length < least => ("it is below the least that the call takes", least),
            _ => ("it is above the most that the call takes", most),
        };
        let cause = Cause::new(Status::InvalidArgument, requirement).limit(limit as f64, "");
        Err(cause.of_argument("an array's length", length as f64, ""))
    })
}
