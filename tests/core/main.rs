//! The machinery that every model shares, and reference air.

mod air;
mod allocation;
mod any_input;
mod batch;
mod boundary;
mod per_call;
mod setup;
mod states;
mod sweep;

use aireos::{Fluid, Status};

fn make(model: &str, composition: &str, options: &str) -> Fluid {
    Fluid::new(model, composition, options)
        .unwrap_or_else(|error| panic!("{model}, {composition}, {options}: {error}"))
}

fn air(options: &str) -> Fluid {
    make("reference", "air", options)
}

#[track_caller]
fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found}, not {expected}");
}

/// The message of a failure that must have this status.
#[track_caller]
fn refusal<T: std::fmt::Debug>(outcome: aireos::Result<T>, status: Status) -> String {
    let error = outcome.unwrap_err();
    assert_eq!(error.status(), status, "{error}");
    error.to_string()
}

/// Every model of the catalogue with one composition, and every reference fluid.
fn every_fluid() -> impl Iterator<Item = (&'static str, &'static str)> {
    let models =
        aireos::models().map(|model| (model.name, if model.name == "bwr" { "nitrogen" } else { "air" }));
    let mixtures = ["N2:0.7812, O2:0.2096, Ar:0.0092", "N2:0.765, O2:0.205, Ar:0.009, CO2:0.001, H2O:0.02"];
    let references = ["nitrogen", "oxygen", "argon", "carbon-dioxide", "water"].into_iter().chain(mixtures);
    let only = std::env::var("ONLY").unwrap_or_default(); // SCRATCH
    models.chain(references.map(|composition| ("reference", composition))).filter(move |(m, c)| {
        (only.is_empty() || only.split('+').any(|o| format!("{m} {c}").contains(o)))
    }) // SCRATCH
}

#[test]
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/aireos.h"));
    assert!(
        generated == include_str!("../../include/aireos.h"),
        "include/aireos.h is stale: run `make header`"
    );
}
