//! A comparison as a picture: one error map for each model.

use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::map::{BANDS, Band, Layout};
use super::{Comparison, Score};
use crate::output::percent;

/// The most rows, and the most columns, of a map.
const MOST_CELLS: usize = 40;
const MAPS_ACROSS: usize = 3;
// Lengths in pixels.
const HEADER: i32 = 84;
const PANEL: (i32, i32) = (440, 330);
/// A map's top left corner in its panel, and its size.
const CORNER: (i32, i32) = (62, 48);
const MAP: (i32, i32) = (363, 232);
/// The room that a number needs.
const LABEL: (i32, i32) = (32, 14);

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

pub fn draw(comparison: &Comparison) -> Result<String> {
    let across = comparison.scores.len().clamp(2, MAPS_ACROSS);
    let down = comparison.scores.len().div_ceil(across);
    let size = (across as u32 * PANEL.0 as u32, HEADER as u32 + down as u32 * PANEL.1 as u32);
    let layout = Layout::new(&comparison.points, MOST_CELLS, MOST_CELLS);

    let mut picture = String::new();
    let root = SVGBackend::with_string(&mut picture, size).into_drawing_area();
    root.fill(&WHITE)?;
    let (header, body) = root.split_vertically(HEADER);
    text(&header, &comparison.title(), (CORNER.0, 28), 24, HPos::Left)?;
    for (index, band) in BANDS.iter().enumerate() {
        let left = CORNER.0 + 130 * index as i32;
        header.draw(&Rectangle::new([(left, 54), (left + 22, 70)], fill(band)))?;
        text(&header, band.label, (left + 28, 62), 17, HPos::Left)?;
    }
    for (panel, score) in body.split_evenly((down, across)).iter().zip(&comparison.scores) {
        draw_map(panel, comparison, score, &layout)?;
    }
    root.present()?;
    drop((root, header, body));
    Ok(picture)
}

fn draw_map(panel: &Area, comparison: &Comparison, score: &Score, layout: &Layout) -> Result<()> {
    text(panel, score.model, (CORNER.0, 16), 20, HPos::Left)?;
    if let Some(summary) = &score.summary {
        let figures =
            format!("largest {}, mean {}", percent(summary.largest_error), percent(summary.mean_error));
        text(panel, &figures, (CORNER.0, 36), 15, HPos::Left)?;
    }

    // Pressure rises to the right and temperature upwards.
    let (rows, columns) = (layout.row_labels(), layout.column_labels());
    let bottom = CORNER.1 + MAP.1;
    let x = |column: usize| CORNER.0 + MAP.0 * column as i32 / columns.len() as i32;
    let y = |row: usize| bottom - MAP.1 * row as i32 / rows.len() as i32;
    let middle = |row: usize, column: usize| ((x(column) + x(column + 1)) / 2, (y(row) + y(row + 1)) / 2);
    let (width, height) = (x(1) - x(0), y(0) - y(1));
    let has_numbers = width >= LABEL.0 && height >= LABEL.1;
    let gap = i32::from(has_numbers);
    for (row, cells) in layout.fill(&comparison.points, &score.errors).into_iter().enumerate() {
        for (column, cell) in cells.into_iter().enumerate() {
            let Some(cell) = cell else { continue };
            let corners = [(x(column), y(row + 1)), (x(column + 1) - gap, y(row) - gap)];
            panel.draw(&Rectangle::new(corners, fill(cell.band())))?;
            if has_numbers {
                text(panel, &cell.text(), middle(row, column), 13, HPos::Center)?;
            }
        }
    }

    let every = |room: i32, cell: i32| (room as usize).div_ceil(cell as usize);
    for (row, label) in rows.iter().enumerate().step_by(every(LABEL.1, height)) {
        text(panel, label, (CORNER.0 - 5, middle(row, 0).1), 14, HPos::Right)?;
    }
    let longest = columns.iter().map(String::len).max().unwrap_or(0) as i32;
    for (column, label) in columns.iter().enumerate().step_by(every(7 * longest + 4, width)) {
        text(panel, label, (middle(0, column).0, bottom + 11), 14, HPos::Center)?;
    }
    text(panel, "pressure, bar", (CORNER.0 + MAP.0 / 2, bottom + 29), 15, HPos::Center)?;
    let upwards = style(15, HPos::Center).transform(FontTransform::Rotate270);
    Ok(panel.draw_text("temperature, K", &upwards, (16, CORNER.1 + MAP.1 / 2))?)
}

fn fill(band: &Band) -> ShapeStyle {
    let [red, green, blue] = band.colour;
    RGBColor(red, green, blue).filled()
}

fn style(size: u32, alignment: HPos) -> TextStyle<'static> {
    TextStyle::from(("sans-serif", size).into_font()).pos(Pos::new(alignment, VPos::Center))
}

fn text(area: &Area, text: &str, place: (i32, i32), size: u32, alignment: HPos) -> Result<()> {
    Ok(area.draw_text(text, &style(size, alignment), place)?)
}
