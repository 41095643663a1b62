//! Any word of the command line gives a finite SI value or a printable message.
#![no_main]

use aireos_input::number::Notation;
use aireos_input::units::{Quantity, Unit, parse_assignment};

fn check(result: anyhow::Result<f64>) {
    match result {
        Ok(value) => assert!(value.is_finite()),
        Err(error) => assert!(!format!("{error:#}").contains(char::is_control)),
    }
}

libfuzzer_sys::fuzz_target!(|word: &str| {
    check(parse_assignment(word).map(|(_, value)| value));
    let notation = Notation::shown_by(word.split(';'));
    for cell in word.split(';').take(3) {
        check(Quantity::Pressure.read(cell, notation, Unit::SI));
    }
});
