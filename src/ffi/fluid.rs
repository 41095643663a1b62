//! Making and freeing a fluid.

use super::constants::aireos_status;
use super::{arguments, guard};
use crate::error::Result;
use crate::{Fluid, Status};
use libc::c_char;

/// One equation of state for one composition: opaque, immutable, shared between threads without
/// locks.
pub struct aireos_fluid(pub(super) Fluid);

/// Makes a fluid. `model` is a name such as "reference" or "peng-robinson". `composition` is "air",
/// one substance, or a list such as "N2:0.79, O2:0.21". `options` is NULL or key=value words, such as
/// "range=clamp phase=gas". Each string has at most 4096 bytes. A failure sets *out to NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_fluid_new(
    model: *const c_char,
    composition: *const c_char,
    options: *const c_char,
    out: *mut *mut aireos_fluid,
) -> aireos_status {
    // SAFETY: the contract of the boundary.
    unsafe {
        hand_over(out, || {
            let options = if options.is_null() { "" } else { arguments::text("options", options)? };
            Fluid::new(
                arguments::text("model", model)?,
                arguments::text("composition", composition)?,
                options,
            )
        })
    }
}

/// Gives the caller the fluid that `make` makes, or NULL.
///
/// # Safety
/// `out` is NULL or valid for writing a pointer.
pub(super) unsafe fn hand_over(
    out: *mut *mut aireos_fluid,
    make: impl FnOnce() -> Result<Fluid>,
) -> aireos_status {
    guard(|| {
        // SAFETY: the caller's promise.
        let out = unsafe { arguments::output("out", out)? };
        *out = std::ptr::null_mut();
        *out = Box::into_raw(Box::new(aireos_fluid(make()?)));
        Ok(Status::Ok)
    })
}

/// Frees a fluid that no thread uses any more. NULL is harmless.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_fluid_free(fluid: *mut aireos_fluid) {
    if !fluid.is_null() {
        // SAFETY: the contract of the boundary: `hand_over` made this box.
        drop(unsafe { Box::from_raw(fluid) });
    }
}
