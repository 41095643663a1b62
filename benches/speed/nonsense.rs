//! How long a call can take when its inputs belong to no known state.

use aireos::Fluid;
use aireos_testing::states::unrelated_inputs;
use aireos_testing::{every_fluid, make};
use std::hint::black_box;
use std::time::Instant;

const POINTS: usize = 4000;

/// The slowest call for each fluid, under every `phase` and `range`, and with a composition per call.
pub fn slowest_calls() -> String {
    let mut text = format!("\nThe slowest of {POINTS} unrelated and wild inputs under each option\n\n");
    text += "| model | fluid | ms | pair | options | x | y |\n|---|---|---|---|---|---|---|\n";
    let options = ["stable", "gas", "liquid", "equilibrium"].map(|phase| {
        ["extrapolate", "clamp", "continue"].map(|range| format!("phase={phase} range={range}"))
    });
    for (model, composition) in every_fluid() {
        let inputs = unrelated_inputs(&make(model, composition, ""), POINTS);
        let mut worst = (0.0, String::new());
        for options in options.as_flattened() {
            let Ok(fluid) = Fluid::new(model, composition, options) else { continue };
            let own: Vec<f64> = fluid.components().map(|component| component.mass_fraction).collect();
            let paths = [None, Some(&own)].into_iter().take(own.len().min(2));
            for (fractions, &(pair, x, y)) in
                paths.flat_map(|fractions| inputs.iter().map(move |input| (fractions, input)))
            {
                let time = || {
                    let start = Instant::now();
                    black_box(fractions.map_or_else(
                        || fluid.state_at(pair, x, y),
                        |own| fluid.mixture_state_at(pair, x, y, own, None),
                    ))
                    .ok();
                    start.elapsed().as_secs_f64() * 1e3
                };
                // A new record counts only if it repeats: an interrupt is not the call's fault.
                let cost =
                    (0..4).fold(time(), |least, _| if least > worst.0 { least.min(time()) } else { least });
                if cost > worst.0 {
                    let path = if fractions.is_some() { ", per call" } else { "" };
                    worst = (cost, format!("{pair:?} | `{options}`{path} | {x:.6e} | {y:.6e}"));
                }
            }
        }
        text += &format!("| `{model}` | {composition} | {:.2} | {} |\n", worst.0, worst.1);
    }
    text
}
