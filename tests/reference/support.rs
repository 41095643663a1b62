//! The committed CoolProp values, and what the tests share.

use aireos::{Fluid, Pair, Property, State};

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

/// Fails with all the faults at once, so that one fluid's does not hide another's.
#[track_caller]
pub fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults[..faults.len().min(150)].join("\n"));
}

/// Checks every thermodynamic column, from (T, ρ) and from (T, p), on both kinds of processor.
/// Returns the number of rows.
pub fn agrees_with(csv: &str, model: &str, tolerance: f64) -> usize {
    agrees_from(csv, model, tolerance, &[("auto", &[Pair::TRho, Pair::TP]), ("baseline", &[Pair::TRho])])
}

/// Likewise, from these pairs on these processors.
pub fn agrees_from(csv: &str, model: &str, tolerance: f64, paths: &[(&str, &[Pair])]) -> usize {
    let rows = rows(csv);
    let (mut largest, mut faults) = (0.0, Vec::new());
    for group in rows.chunk_by(|a, b| (&a.composition, &a.phase) == (&b.composition, &b.phase)) {
        let Row { composition, phase, .. } = &group[0];
        for &(cpu, pairs) in paths {
            let fluid = Fluid::new(model, composition, &format!("datum=coolprop phase={phase} cpu={cpu}"));
            let Ok(fluid) = fluid.map_err(|error| faults.push(format!("{composition}: {error}"))) else {
                break;
            };
            for (row, &pair) in group.iter().flat_map(|row| pairs.iter().map(move |pair| (row, pair))) {
                let [x, y] = pair.inputs().map(|input| row.get(input));
                let state = fluid.state_at(pair, x, y);
                let Ok(state) = state.map_err(|error| faults.push(format!("{composition}: {error}"))) else {
                    continue;
                };
                // Close to the critical point, 13 digits of p do not fix the density well enough.
                if pair == Pair::TP && state.cp > 100.0 * state.cv {
                    continue;
                }
                let errors = COLUMNS[..8].iter().map(|&property| (row.error(&state, property), property));
                let (error, property) = errors.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
                if error.is_nan() || error >= tolerance {
                    faults.push(format!("{composition} {pair:?} {x} {y}: {property:?} {error:.1e}"));
                }
                largest = error.max(largest);
            }
        }
    }
    assert_none(&faults);
    println!("{model}: largest error {largest:.1e} in {} rows", rows.len());
    rows.len()
}

/// Fails with the rows of a table that a page of the manual lacks.
#[track_caller]
pub fn assert_documented(page: &str, rows: &[String]) {
    assert_none(
        &rows.iter().filter(|row| !page.lines().any(|line| line == *row)).cloned().collect::<Vec<_>>(),
    );
}
