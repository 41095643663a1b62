//! From C arguments to Rust values, each failure naming its argument.

use super::fluid::aireos_fluid;
use crate::error::{Cause, Error, Result, Status};
use crate::options::{MAX_TEXT, too_long};
use crate::{Fluid, Pair, Property};
use libc::c_char;

#[cold]
pub fn null(name: &'static str) -> Error {
    Cause::new(Status::NullPointer, "the pointer is NULL").of_name(name)
}

/// # Safety
/// `fluid` is NULL or a live handle.
#[inline(always)]
pub unsafe fn fluid<'a>(fluid: *const aireos_fluid) -> Result<&'a Fluid> {
    // SAFETY: the caller's promise.
    unsafe { fluid.as_ref() }.map(|handle| &handle.0).ok_or_else(|| null("fluid"))
}

/// # Safety
/// `pointer` is NULL or valid for writing a `T`.
#[inline(always)]
pub unsafe fn output<'a, T>(name: &'static str, pointer: *mut T) -> Result<&'a mut T> {
    // SAFETY: the caller's promise.
    unsafe { pointer.as_mut() }.ok_or_else(|| null(name))
}

/// An empty array may be NULL.
///
/// # Safety
/// `pointer` is NULL or valid for reading `count` values, which nothing writes meanwhile.
#[inline]
pub unsafe fn array<'a, T>(name: &'static str, pointer: *const T, count: usize) -> Result<&'a [T]> {
    match count {
        0 => Ok(&[]),
        _ if pointer.is_null() => Err(null(name)),
        // SAFETY: the caller's promise.
        _ => Ok(unsafe { std::slice::from_raw_parts(pointer, length::<T>(name, count)?) }),
    }
}

/// `count`, unless no array can be that long, as when a negative number was passed.
#[inline]
pub fn length<T>(name: &'static str, count: usize) -> Result<usize> {
    match count <= isize::MAX as usize / size_of::<T>() {
        true => Ok(count),
        false => {
            Err(Cause::new(Status::InvalidArgument, "no array is that long; was a negative count given?")
                .of_name(name))
        }
    }
}

/// # Safety
/// `pointer` is NULL or a string that ends in a zero byte.
pub unsafe fn text<'a>(name: &'static str, pointer: *const c_char) -> Result<&'a str> {
    if pointer.is_null() {
        return Err(null(name));
    }
    // SAFETY: the caller's promise; nothing past the zero byte is read.
    let bytes =
        unsafe { std::slice::from_raw_parts(pointer.cast::<u8>(), libc::strnlen(pointer, MAX_TEXT + 1)) };
    if bytes.len() > MAX_TEXT {
        return Err(too_long(&format!("{name} string")));
    }
    str::from_utf8(bytes).map_err(|_| Error::invalid(format!("the {name} string is not UTF-8")))
}

#[inline(always)]
pub fn pair(number: i32) -> Result<Pair> {
    Pair::from_number(number)
        .ok_or_else(|| Error::argument("pair", number.into(), "", "the pairs are numbered 1 to 14"))
}

#[inline(always)]
pub fn property(number: i32) -> Result<Property> {
    let unknown =
        || Error::argument("property", number.into(), "", "the properties are numbered 0 to 19 and 32 to 43");
    Property::from_number(number).ok_or_else(unknown)
}

/// Whether `flags` ask for transport properties.
#[inline(always)]
pub fn with_transport(flags: u32) -> Result<bool> {
    match flags {
        0 => Ok(false),
        super::constants::AIREOS_WITH_TRANSPORT => Ok(true),
        _ => Err(Error::argument("flags", flags.into(), "", "the only flag is AIREOS_WITH_TRANSPORT, 1")),
    }
}

/// Fills an output with quiet NaN.
///
/// # Safety
/// `pointer` is NULL or valid for writing `count` doubles.
pub unsafe fn blank(pointer: *mut f64, count: usize) {
    if !pointer.is_null() && length::<f64>("", count).is_ok() {
        // SAFETY: the caller's promise.
        unsafe { std::slice::from_raw_parts_mut(pointer, count) }.fill(f64::NAN);
    }
}
