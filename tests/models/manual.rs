//! The figures in docs/accuracy.md are the tests' bounds, on both sides and to the last digit shown.

use aireos_testing::Deviations;

/// Fails with the rows that the page should have and has not.
#[track_caller]
pub fn assert_documented(rows: &[String]) {
    let page = include_str!("../../docs/accuracy.md");
    let is_missing = |row: &&str| !page.lines().any(|line| line == *row);
    let missing: Vec<_> = rows.iter().map(String::as_str).filter(is_missing).collect();
    assert!(!rows.is_empty() && missing.is_empty(), "docs/accuracy.md lacks:\n{}", missing.join("\n"));
}

pub fn table_row(label: &str, cells: impl IntoIterator<Item = String>) -> String {
    cells.into_iter().fold(format!("| {label} |"), |row, cell| format!("{row} {cell} |"))
}

pub fn mean_and_largest(deviations: &Deviations) -> String {
    format!("{:.2} / {:.2}", deviations.mean(), deviations.largest())
}
