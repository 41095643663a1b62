//! Property tests of the four parsers. `make fuzz` searches for longer.

use aireos::{Fluid, Pair, Status};
use aireos_input::quantity::{Quantity, parse_assignment};
use aireos_input::table::{Hints, Row, Table};
use aireos_testing::{assert_close, make};
use proptest::prelude::*;

/// A fluid is refused with a message, or gives a finite state or a message.
fn check(model: &str, composition: &str, options: &str) {
    match Fluid::new(model, composition, options).and_then(|fluid| fluid.state_at(Pair::TP, 400.0, 1e5)) {
        Ok(state) => assert!(state.density > 0.0 && (state.density + state.cp + state.entropy).is_finite()),
        Err(error) => assert!(error.status() != Status::Internal && error.to_string().len() > 10),
    }
}

const NUMBER: &str = "-?[0-9]{0,3}(\\.[0-9]{0,3})?([ed]-?[0-9]{1,3})?";

proptest! {
    #![proptest_config(ProptestConfig { failure_persistence: None, ..ProptestConfig::with_cases(400) })]

    #[test]
    fn a_composition_comes_back(amounts in prop::collection::vec(1e-9..1e3, 1..12), separator in " ?[,;] ?") {
        let entries: Vec<_> = aireos::substances().zip(&amounts).map(|(name, amount)| format!("{name} : {amount}")).collect();
        let sum: f64 = amounts.iter().sum();
        for (component, amount) in make("ideal", &entries.join(&separator), "normalize=true").components().zip(&amounts) {
            assert_close(component.mole_fraction, amount / sum, 1e-14);
        }
    }

    #[test]
    fn any_composition_gets_a_verdict(
        text in prop_oneof![".*", prop::string::string_regex(&format!("((N2|O2|water|air|custom|x):?{NUMBER}[,; ]?){{0,4}}")).unwrap()],
        model in "pr|reference|ideal",
    ) {
        check(&model, &text, "normalize=true");
    }

    #[test]
    fn any_options_get_a_verdict(
        text in prop_oneof![".*", prop::string::string_regex(&format!(
            "((N2\\.)?(cp|datum|acentric_factor|critical_temperature|second_virial|kij.N2.O2|range)=({NUMBER},?){{1,4}}[; ]){{0,2}}"
        )).unwrap()],
        model in "pr|virial|lee-kesler|ideal",
    ) {
        check(&model, "air", &text);
    }

    /// The factors are those of NIST SP 811.
    #[test]
    fn units_convert(value in -1e4..1e4, blank in " ?") {
        let units = [("T", "C", 1.0, 273.15), ("T", "F", 1.0 / 1.8, 459.67), ("p", "psi", 6894.757, 0.0), ("h", "Btu/lb", 2326.0, 0.0)];
        for (name, unit, scale, offset) in units {
            let (_, found) = parse_assignment(&format!("{name}={value:e}{blank}{unit}"), None).unwrap();
            assert_close(found, (value + offset) * scale, 1e-7);
        }
    }

    #[test]
    fn any_word_is_finite_or_refused(word in "(T|p|rho|RH|.)=?[-+0-9.,e ]{0,12}(K|bar|mol/l|%|.{0,4})") {
        prop_assert!(parse_assignment(&word, Some(0.028)).map_or(true, |(_, value)| value.is_finite()));
    }

    #[test]
    fn a_table_comes_back(values in prop::collection::vec(1.0..999.0, 1..20), style in 0..3usize, end in "\n|\r\n|\r") {
        let (separator, mark) = [(",", "."), (";", ","), ("\t", ",")][style];
        let rows = values.iter().map(|value: &f64| format!("{value:.5}{separator}1{end}").replace('.', mark));
        let file = format!("T [K]{separator}p [bar]{end}{}", rows.collect::<String>());
        let (mut table, mut row) = (Table::open(file.as_bytes(), &Hints::default()).unwrap(), Row::default());
        for value in values {
            prop_assert!(table.read(&mut row).unwrap());
            assert_close(table.value(&row, table.column(Quantity::Temperature, None).unwrap()).unwrap(), value, 1e-5);
        }
        prop_assert!(!table.read(&mut row).unwrap());
    }

    #[test]
    fn any_bytes_are_rows_or_refused(header in "(T,p\n|T \\[C\\];P\r\n)?", bytes: Vec<u8>, text in "[0-9,;.\"\n\r e]{0,60}") {
        let (file, mut row) = ([header.as_bytes(), text.as_bytes(), &bytes].concat(), Row::default());
        if let Ok(mut table) = Table::open(&file[..], &Hints::default()) {
            while table.read(&mut row).unwrap_or(false) {
                let value = table.column(Quantity::Temperature, None).and_then(|column| table.value(&row, column));
                prop_assert!(value.map_or(true, f64::is_finite));
            }
        }
    }
}
