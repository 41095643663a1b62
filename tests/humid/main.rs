//! Humid air. tools/humid_values.py writes the expected values.

mod coolers;
mod measures;
mod references;

use aireos::{Fluid, HumidityMeasure, Status};
use aireos_testing::counting::Counting;

#[global_allocator]
static COUNTING: Counting = Counting;

fn humid(
    options: &str,
    measure: HumidityMeasure,
    value: f64,
    t: f64,
    p: f64,
) -> aireos::Result<(Fluid, Status)> {
    Fluid::new_humid("reference", "air", options, measure, value, t, p)
}
