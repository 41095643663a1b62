//! The committed CoolProp values, and what the tests share.

use aireos::{Pair, Property, State};
use aireos_testing::make;

/// The columns after the fluid and the phase. The last two are given for pure fluids only.
pub const COLUMNS: [Property; 10] = [
    Property::Temperature,
    Property::Pressure,
    Property::Density,
    Property::Enthalpy,
    Property::Entropy,
    Property::Cp,
    Property::Cv,
    Property::SoundSpeed,
    Property::Viscosity,
    Property::Conductivity,
];

pub struct Row {
    pub composition: String,
    pub phase: String,
    pub values: Vec<f64>,
}

/// The rows of a file in tests/reference/values.
pub fn rows(csv: &str) -> Vec<Row> {
    let row = |line: &str| {
        let cells: Vec<_> = line.split(',').collect();
        let values = cells[2..].iter().map(|cell| cell.parse().unwrap()).collect();
        Row { composition: cells[0].replace(' ', ","), phase: cells[1].into(), values }
    };
    csv.lines().skip(2).map(row).collect()
}

impl Row {
    pub fn get(&self, property: Property) -> f64 {
        self.values[COLUMNS.iter().position(|&column| column == property).unwrap()]
    }

    /// The relative error of `state`. h and s count against cv T and cv, since their zero is
    /// arbitrary, and p against the ideal gas's where a liquid's is smaller.
    pub fn error(&self, state: &State, property: Property) -> f64 {
        let scale = match property {
            Property::Enthalpy => state.cv * state.temperature,
            Property::Entropy => state.cv,
            Property::Pressure => state.pressure / state.compressibility_factor,
            _ => 0.0,
        };
        let expected = self.get(property);
        (state.get(property).unwrap() - expected).abs() / expected.abs().max(scale)
    }
}

/// Checks every thermodynamic column, from (T, ρ) and from (T, p), on both kinds of processor.
/// Returns the number of rows.
pub fn agrees_with(csv: &str, model: &str, tolerance: f64) -> usize {
    let rows = rows(csv);
    let mut largest: f64 = 0.0;
    for group in rows.chunk_by(|a, b| (&a.composition, &a.phase) == (&b.composition, &b.phase)) {
        for (cpu, pair) in [("auto", Pair::TRho), ("baseline", Pair::TRho), ("auto", Pair::TP)] {
            let options = format!("datum=coolprop phase={} cpu={cpu}", group[0].phase);
            let fluid = make(model, &group[0].composition, &options);
            for row in group {
                let [x, y] = pair.inputs().map(|input| row.get(input));
                let state =
                    fluid.state_at(pair, x, y).unwrap_or_else(|error| panic!("{}: {error}", row.composition));
                // Close to the critical point, 13 digits of p do not fix the density well enough.
                if pair == Pair::TP && state.cp > 100.0 * state.cv {
                    continue;
                }
                for property in &COLUMNS[..8] {
                    let error = row.error(&state, *property);
                    assert!(
                        error < tolerance,
                        "{} {pair:?} {x} {y}: {property:?} {error:e}",
                        row.composition
                    );
                    largest = largest.max(error);
                }
            }
        }
    }
    println!("{model}: largest error {largest:.1e} in {} rows", rows.len());
    rows.len()
}
