//! The models against published measurements. Each file in measured/ names its source.

use crate::manual::{assert_documented, table_row};
use aireos::{Fluid, Pair, Property, Status};
use aireos_testing::{assert_close, make, rows};

const GENERAL_MODELS: [&str; 10] =
    ["ideal", "vdw", "rk", "ark", "srk", "pr", "schreiber-pitzer", "lee-kesler", "virial", "bwr"];
/// CoolProp finds B at a small density, and not in the limit.
const AS_COOLPROP: f64 = 1e-5;

#[derive(Clone, Copy)]
enum Quantity {
    /// A row has T and B in m³/mol. B passes through zero, so its deviations are in cm³/mol.
    SecondVirial,
    /// A row has the two inputs and the property. Deviations are in per cent.
    Property(Pair, Property),
}

struct Measurements {
    name: &'static str,
    csv: &'static str,
    substance: &'static str,
    quantity: Quantity,
}

macro_rules! measurements {
    ($name:literal, $substance:literal, $quantity:expr) => {
        Measurements {
            name: $name,
            csv: include_str!(concat!("measured/", $name, ".csv")),
            substance: $substance,
            quantity: $quantity,
        }
    };
}

const THERMODYNAMIC: [Measurements; 5] = [
    measurements!("ar-density-goodwin-2006", "Ar", Quantity::Property(Pair::TP, Property::Density)),
    measurements!("n2-second-virial", "N2", Quantity::SecondVirial),
    measurements!("o2-second-virial", "O2", Quantity::SecondVirial),
    measurements!("ar-second-virial", "Ar", Quantity::SecondVirial),
    measurements!("co2-second-virial", "CO2", Quantity::SecondVirial),
];
const TRANSPORT: [Measurements; 3] = [
    measurements!("n2-viscosity-yusibani-2011", "N2", Quantity::Property(Pair::TP, Property::Viscosity)),
    measurements!("ar-viscosity-vogel-2010", "Ar", Quantity::Property(Pair::TRho, Property::Viscosity)),
    measurements!("ar-conductivity-beirao-2006", "Ar", Quantity::Property(Pair::TP, Property::Conductivity)),
];

struct Summary {
    points: usize,
    refused: usize,
    mean: f64,
    largest: f64,
}

impl Measurements {
    fn deviation(&self, fluid: &Fluid, line: &str) -> aireos::Result<f64> {
        let number = |column: usize| line.split(',').nth(column).unwrap().parse::<f64>().unwrap();
        Ok(match self.quantity {
            Quantity::SecondVirial => {
                1e6 * (fluid.virial_coefficients(number(0))?.second * fluid.info().molar_mass - number(1))
            }
            Quantity::Property(pair, property) => {
                100.0 * (fluid.property_at(pair, number(0), number(1), property)?.0 / number(2) - 1.0)
            }
        })
    }

    fn against(&self, model: &str, options: &str) -> Summary {
        let fluid = make(model, self.substance, options);
        let (mut sizes, mut refused) = (Vec::new(), 0);
        for line in self.csv.lines().skip(2) {
            match self.deviation(&fluid, line) {
                Ok(deviation) => sizes.push(deviation.abs()),
                Err(error) if error.status() == Status::OutOfRange => refused += 1,
                Err(error) => panic!("{model}, {}: {error}", self.name),
            }
        }
        let mean = sizes.iter().sum::<f64>() / sizes.len() as f64;
        Summary { points: sizes.len(), refused, mean, largest: sizes.into_iter().fold(0.0, f64::max) }
    }

    /// The cell of the manual's table, which also fixes how many points are refused.
    fn cell(&self, model: &str, options: &str) -> String {
        let Summary { refused, mean, largest, .. } = self.against(model, options);
        let note = if refused > 0 { format!(" ({refused} refused)") } else { String::new() };
        format!("{mean:.2} / {largest:.2}{note}")
    }
}

/// CoolProp's deviations are from tools/measured_values.py.
#[test]
fn the_reference_is_as_far_from_them_as_coolprop() {
    let expected: Vec<_> = rows(include_str!("values/measured.csv")).collect();
    assert_eq!(expected.len(), THERMODYNAMIC.len() + TRANSPORT.len());
    for (sets, options) in [(&THERMODYNAMIC[..], ""), (&TRANSPORT[..], "transport=lemmon-jacobsen")] {
        for set in sets {
            let (_, numbers) = expected.iter().find(|(words, _)| words[0] == set.name).unwrap();
            let found = set.against("reference", options);
            assert_eq!((found.points as f64, found.refused), (numbers[0], 0), "{}", set.name);
            assert_close(found.mean, numbers[1], AS_COOLPROP);
            assert_close(found.largest, numbers[2], AS_COOLPROP);
        }
    }
}

#[test]
fn each_equation_has_its_documented_deviations() {
    let row = |model: &str| {
        let cell = |set: &Measurements| match (model, set.substance) {
            ("ecs", "CO2") => "none".into(),
            _ => set.cell(model, ""),
        };
        table_row(&format!("`{model}`"), THERMODYNAMIC.iter().map(cell))
    };
    assert_documented(&["reference", "ecs"].into_iter().chain(GENERAL_MODELS).map(row).collect::<Vec<_>>());
}

#[test]
fn each_transport_correlation_has_its_documented_deviations() {
    let on_reference = ["auto", "lemmon-jacobsen", "chung"].map(|correlation| (correlation, "reference"));
    let on_general = GENERAL_MODELS.map(|model| ("lemmon-jacobsen", model));
    let row = |(correlation, model): (&str, &str)| {
        let cells = TRANSPORT.iter().map(|set| set.cell(model, &format!("transport={correlation}")));
        table_row(&format!("`{correlation}` | `{model}`"), cells)
    };
    assert_documented(&on_reference.into_iter().chain(on_general).map(row).collect::<Vec<_>>());
}
