//! A comparison as text: a coloured grid for each model, then the summary and the verdict.

use std::io::{self, IsTerminal, Write};

use anyhow::Result;
use clap::ColorChoice;

use super::map::{BANDS, Band, Layout};
use super::{Comparison, Score};
use crate::output::{self, percent, short};

const MOST_ROWS: usize = 24;
const MOST_COLUMNS: usize = 14;

pub fn print(comparison: &Comparison, color: ColorChoice, out: &mut dyn Write) -> Result<()> {
    let is_coloured = match color {
        ColorChoice::Auto => {
            io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        }
        choice => choice == ColorChoice::Always,
    };
    let paint = |text: String, band: &Band| {
        if is_coloured { format!("\x1b[38;5;16;48;5;{}m{text}\x1b[0m", band.terminal_colour) } else { text }
    };

    writeln!(out, "{}", comparison.title())?;
    writeln!(out, "{} points, {}", comparison.points.len(), comparison.range.describe())?;
    if is_coloured {
        writeln!(out, "{}", BANDS.each_ref().map(|band| paint(format!(" {} ", band.label), band)).join(" "))?;
    }
    let layout = Layout::new(&comparison.points, MOST_ROWS, MOST_COLUMNS);
    if layout.is_merged {
        writeln!(out, "A cell shows the largest error from its temperature and pressure up to the next.")?;
    }
    let (rows, columns) = (layout.row_labels(), layout.column_labels());
    let width = columns.iter().map(String::len).fold(5, usize::max);
    for score in &comparison.scores {
        let heading: String = columns.iter().map(|label| format!("{label:>width$} ")).collect();
        writeln!(out, "\n{}\n{:>10} {}", score.model, "K \\ bar", heading.trim_end())?;
        for (label, cells) in rows.iter().zip(layout.fill(&comparison.points, &score.errors)) {
            let cells = cells.into_iter().map(|cell| match cell {
                Some(cell) => paint(format!("{:>width$} ", cell.text()), cell.band()),
                None => " ".repeat(width + 1),
            });
            writeln!(out, "{label:>10} {}", cells.collect::<String>().trim_end())?;
        }
    }

    writeln!(out)?;
    let mut summary =
        vec![output::words(&["model", "largest %", "mean %", "ns a state", "failures", "largest at"])];
    summary.extend(comparison.scores.iter().map(|score| summary_line(score, comparison)));
    output::table(out, &summary, 1..5)?;
    writeln!(out)?;
    for note in &comparison.notes {
        writeln!(out, "note: {note}")?;
    }
    let tolerance = percent(comparison.tolerance);
    match comparison.cheapest() {
        Some(model) => writeln!(out, "The cheapest model within {tolerance} at every point is {model}.")?,
        None => writeln!(out, "No model is within {tolerance} at every point.")?,
    }
    Ok(())
}

fn summary_line(score: &Score, comparison: &Comparison) -> Vec<String> {
    let failures = score.failures().to_string();
    let Some(summary) = &score.summary else {
        return output::words(&[score.model, "-", "-", "-", &failures]);
    };
    let worst = &comparison.points[summary.worst];
    vec![
        score.model.to_owned(),
        format!("{:.3}", 100.0 * summary.largest_error),
        format!("{:.3}", 100.0 * summary.mean_error),
        format!("{:.0}", 1e9 * summary.cost),
        failures,
        format!("{} K, {} bar", short(worst.temperature, 5), short(worst.pressure / 1e5, 5)),
    ]
}
