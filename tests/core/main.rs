//! The machinery that every model shares, and reference air.

mod air;
mod allocation;
mod any_input;
mod batch;
mod boundary;
mod bridge;
mod continued;
mod hard_cases;
mod one_evaluation;
mod pairs;
mod per_call;
mod setup;
mod sweep;

use aireos_testing::*;

fn air(options: &str) -> aireos::Fluid {
    make("reference", "air", options)
}

#[test]
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/aireos.h"));
    assert!(
        generated == include_str!("../../include/aireos.h"),
        "include/aireos.h is stale: run `make header`"
    );
}
