//! Any bytes give rows in the order of their lines, with finite values or printable messages.
#![no_main]

use aireos_input::table::{Hints, Row, Table};
use aireos_input::units::Quantity;

fn check(error: anyhow::Error) {
    assert!(!format!("{error:#}").contains(char::is_control));
}

fn read(bytes: &[u8], hints: &Hints) -> anyhow::Result<()> {
    let mut table = Table::open(bytes, hints)?;
    let columns = Quantity::INPUTS.map(|quantity| table.column(quantity).map_err(check));
    let (mut row, mut last_line) = (Row::default(), 1);
    while table.read(&mut row)? {
        assert!(row.line > last_line);
        last_line = row.line;
        for &column in columns.iter().flatten() {
            match table.value(&row, column) {
                Ok(value) => assert!(value.is_finite()),
                Err(error) => check(error),
            }
        }
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut hints = Hints::default();
    if bytes.len().is_multiple_of(4) {
        hints.columns.push((Quantity::Pressure, "a [bar]".into()));
    }
    read(bytes, &hints).unwrap_or_else(check);
});
