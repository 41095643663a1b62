//! Status texts, and each thread's last failure.

use super::constants::aireos_status;
use super::float_mode;
use crate::error::{Error, Fault, Kind, Status};
use libc::c_char;
use std::cell::Cell;
use std::fmt::{self, Write};

/// The longest message of making a fluid that is kept, in bytes.
const KEPT: usize = 1024;

// Plain data with no destructor, so that a thread may outlive the library.
thread_local! {
    static FAULT: Cell<Option<Fault>> = const { Cell::new(None) };
    static MESSAGE: Cell<([u8; KEPT], usize)> = const { Cell::new(([0; KEPT], 0)) };
}

/// Keeps a failure for `aireos_last_error`.
#[cold]
pub(super) fn remember(error: Error) -> aireos_status {
    match &error.0 {
        Kind::Evaluation(fault) => FAULT.set(Some(*fault)),
        Kind::Setup { message, .. } => {
            let mut bytes = [0; KEPT];
            let mut kept = Truncating { buffer: &mut bytes, written: 0, wanted: 0 };
            kept.push(message);
            let length = kept.written;
            FAULT.set(None);
            MESSAGE.set((bytes, length));
        }
    }
    error.status() as aireos_status
}

/// Keeps the whole characters that fit, and counts them all.
struct Truncating<'a> {
    buffer: &'a mut [u8],
    written: usize,
    wanted: usize,
}

impl Truncating<'_> {
    fn push(&mut self, text: &str) {
        let room = if self.wanted == self.written { self.buffer.len() - self.written } else { 0 };
        let fits = (0..=room.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
        self.buffer[self.written..][..fits].copy_from_slice(&text.as_bytes()[..fits]);
        self.written += fits;
        self.wanted += text.len();
    }
}

impl Write for Truncating<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}

/// A word or two for any status: static text, never NULL.
#[unsafe(no_mangle)]
pub extern "C" fn aireos_status_text(status: aireos_status) -> *const c_char {
    Status::c_text(status).as_ptr()
}

/// The message of this thread's last failure; empty if it has had none. As snprintf does, it writes
/// at most `capacity` bytes, the final zero included, and returns the length of the whole message.
/// `buffer` may be NULL to ask for that length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aireos_last_error(buffer: *mut c_char, capacity: usize) -> usize {
    let mut bytes = [0; KEPT];
    let room = if buffer.is_null() { 0 } else { capacity.saturating_sub(1).min(KEPT) };
    let mut text = Truncating { buffer: &mut bytes[..room], written: 0, wanted: 0 };
    float_mode::with_default(|| match FAULT.get() {
        // `Truncating` never fails.
        Some(fault) => write!(text, "{fault}").unwrap_or_default(),
        None => {
            let (message, length) = MESSAGE.get();
            text.push(str::from_utf8(&message[..length]).unwrap_or_default());
        }
    });
    let Truncating { written, wanted, .. } = text;
    if !buffer.is_null() && capacity > 0 {
        // SAFETY: the contract of the boundary; `written` is less than `capacity`.
        unsafe {
            buffer.copy_from_nonoverlapping(bytes.as_ptr().cast(), written);
            buffer.add(written).write(0);
        }
    }
    wanted
}
