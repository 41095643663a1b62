//! Errors laid out by temperature and pressure, in the study's four bands.

use super::points::Point;
use crate::output::short;

/// A colour for the errors up to a limit.
pub struct Band {
    limit: f64,
    pub label: &'static str,
    pub colour: [u8; 3],
    /// The nearest of a terminal's 256 colours.
    pub terminal_colour: u8,
}

/// Blue, green, orange and red as in the study, and grey where a model gives no state.
pub const BANDS: [Band; 5] = [
    Band { limit: 0.001, label: "up to 0.1 %", colour: [0x8e, 0xc5, 0xf5], terminal_colour: 117 },
    Band { limit: 0.01, label: "up to 1 %", colour: [0xb4, 0xe0, 0x9b], terminal_colour: 150 },
    Band { limit: 0.02, label: "up to 2 %", colour: [0xfd, 0xb8, 0x5c], terminal_colour: 215 },
    Band { limit: f64::MAX, label: "above 2 %", colour: [0xe8, 0x64, 0x5a], terminal_colour: 203 },
    Band { limit: f64::INFINITY, label: "no state", colour: [0xbb, 0xbb, 0xbb], terminal_colour: 250 },
];

/// The largest error among a cell's points: infinite if the model fails at one.
#[derive(Clone, Copy)]
pub struct Cell(f64);

impl Cell {
    pub fn band(self) -> &'static Band {
        BANDS.iter().find(|band| self.0 <= band.limit).unwrap_or(&BANDS[4])
    }

    /// In per cent, in at most five characters.
    pub fn text(self) -> String {
        match 100.0 * self.0 {
            f64::INFINITY => "-".to_owned(),
            percent if percent < 99.99 => format!("{percent:.2}"),
            percent if percent < 9999.0 => format!("{percent:.0}"),
            _ => ">9999".to_owned(),
        }
    }
}

/// The rows and columns of a map. Where there are too many values, neighbours share one.
pub struct Layout {
    /// The lowest temperature of each row.
    temperatures: Vec<f64>,
    /// The lowest pressure of each column.
    pressures: Vec<f64>,
    pub is_merged: bool,
}

impl Layout {
    pub fn new(points: &[Point], most_rows: usize, most_columns: usize) -> Self {
        let mut is_merged = false;
        let mut axis = |of: fn(&Point) -> f64, most: usize| {
            let mut values: Vec<f64> = points.iter().map(of).collect();
            values.sort_by(f64::total_cmp);
            values.dedup();
            is_merged |= values.len() > most;
            values.iter().copied().step_by(values.len().div_ceil(most)).collect()
        };
        let temperatures = axis(|point| point.temperature, most_rows);
        let pressures = axis(|point| point.pressure, most_columns);
        Self { temperatures, pressures, is_merged }
    }

    /// In K.
    pub fn row_labels(&self) -> Vec<String> {
        labels(&self.temperatures, 1.0)
    }

    /// In bar.
    pub fn column_labels(&self) -> Vec<String> {
        labels(&self.pressures, 1e5)
    }

    /// The cells by row and column; `None` where no point lies.
    pub fn fill(&self, points: &[Point], errors: &[Option<f64>]) -> Vec<Vec<Option<Cell>>> {
        let place = |axis: &[f64], value: f64| axis.partition_point(|&start| start <= value) - 1;
        let mut cells = vec![vec![None::<Cell>; self.pressures.len()]; self.temperatures.len()];
        for (point, error) in points.iter().zip(errors) {
            let cell = &mut cells[place(&self.temperatures, point.temperature)]
                [place(&self.pressures, point.pressure)];
            *cell = Some(Cell(error.unwrap_or(f64::INFINITY).max(cell.map_or(0.0, |cell| cell.0))));
        }
        cells
    }
}

/// With as few digits as tell the values apart, but at least three.
fn labels(values: &[f64], unit: f64) -> Vec<String> {
    let with = |digits| values.iter().map(|value| short(value / unit, digits)).collect::<Vec<_>>();
    let fewest = if values.iter().any(|value| value / unit >= 1e3) { 4 } else { 3 };
    (fewest..9)
        .map(with)
        .find(|labels| labels.windows(2).all(|pair| pair[0] != pair[1]))
        .unwrap_or_else(|| with(9))
}
