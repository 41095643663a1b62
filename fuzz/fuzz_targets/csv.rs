//! Any bytes give rows in the order of their lines, with finite values or printable messages.
#![no_main]

use aireos_input::quantity::Quantity;
use aireos_input::table::{Hints, Row, Table};

fn check(error: anyhow::Error) {
    assert!(!format!("{error:#}").contains(char::is_control));
}

fn read(bytes: &[u8], hints: &Hints) -> anyhow::Result<()> {
    let mut table = Table::open(bytes, hints)?;
    table.molar_mass = bytes.len().is_multiple_of(3).then_some(0.028);
    let quantities = Quantity::INPUTS.into_iter().chain(table.humidity()).chain([Quantity::Viscosity]);
    let wanted = quantities.flat_map(|quantity| table.sides().into_iter().map(move |side| (quantity, side)));
    let columns: Vec<_> =
        wanted.map(|(quantity, side)| table.column(quantity, side).map_err(check)).collect();
    assert!(table.humidity().is_none() || table.mention_of_humidity().is_some());
    let (mut row, mut last_line) = (Row::default(), 1);
    while table.read(&mut row)? {
        assert!(row.line > last_line);
        last_line = row.line;
        for &column in columns.iter().flatten() {
            match table.value(&row, column) {
                Ok(value) => assert!(value.is_finite() && table.rounding(&row, column) >= 0.0),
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
