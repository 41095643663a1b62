//! Any word of the command line gives a finite SI value or a printable message.
#![no_main]

use aireos_input::number::Notation;
use aireos_input::quantity::{Quantity, parse_assignment};
use aireos_input::units::Unit;
use aireos_input::words::join_values;

fn check(result: anyhow::Result<f64>) {
    match result {
        Ok(value) => assert!(value.is_finite()),
        Err(error) => assert!(!format!("{error:#}").contains(char::is_control)),
    }
}

libfuzzer_sys::fuzz_target!(|word: &str| {
    check(parse_assignment(word, Some(0.028)).map(|(_, value)| value));
    // Joining words loses nothing.
    let joined: std::ffi::OsString = join_values(word.split(' ').map(Into::into)).into_iter().collect();
    assert_eq!(joined, *word.replace(' ', ""));
    let notation = Notation::shown_by(word.split(';'));
    for cell in word.split(';').take(3) {
        check(
            Quantity::Pressure
                .read(cell, notation, Unit::SI)
                .and_then(|(value, unit)| unit.to_si(value, None)),
        );
    }
});
