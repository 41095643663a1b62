//! Hosts that treat the library as badly as solvers do.

use crate::header::{Header, mentions};
use crate::platform::{PLATFORM, Platform, shared_library, start};
use crate::support::{build, for_each_heavy, read, run, valgrind, value};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

static NONSENSE: LazyLock<PathBuf> =
    LazyLock::new(|| build("tests/native/programs/nonsense.c", "nonsense", &[]));

/// Every model for air, and the reference equations of other fluids.
fn fluids() -> Vec<[&'static str; 2]> {
    let mut fluids: Vec<_> = aireos::models().map(|model| [model.name, "air"]).collect();
    fluids.extend(
        ["N2", "O2", "Ar", "CO2", "water", "N2:0.77, O2:0.21, H2O:0.02"].map(|gas| ["reference", gas]),
    );
    fluids.push(["peng-robinson", "n-hexane"]);
    fluids
}

/// `calls` is `states` or `all`.
fn send_nonsense(fluid: [&str; 2], options: &str, calls: &str, denormals: &str) {
    send_nonsense_through(&NONSENSE, fluid, options, calls, denormals);
}

pub fn send_nonsense_through(host: &Path, fluid: [&str; 2], options: &str, calls: &str, denormals: &str) {
    // A call gets every bad value, and one in `stride` of their pairings; each run takes other ones.
    // The strides have no factor in common with the 20 values.
    let is_long = std::env::var("AIREOS_SWEEP").is_ok_and(|form| form == "long");
    let stride = match *PLATFORM {
        Platform::Host if is_long || (fluid == ["reference", "air"] && denormals == "keep") => 1,
        Platform::Host => 7,
        Platform::Windows => 33,
        Platform::Aarch64 => 133,
    };
    let printed = run(start(host).args(fluid).args([options, calls, denormals, &stride.to_string()]));
    assert!(
        value(&printed, "calls") > 1500.0 + 20_000.0 / f64::from(stride)
            && value(&printed, "successes") > 30.0,
        "{printed}"
    );
}

#[test]
fn nonsense_gets_a_status_from_every_function() {
    let host = read("tests/native/programs/nonsense.c") + &read("tests/native/programs/nonsense.h");
    let header = Header::aireos();
    let left_out: Vec<_> = header.function_names().filter(|name| !mentions(&host, name)).collect();
    assert!(left_out.is_empty(), "nonsense.c does not call {left_out:?}");
    for_each_heavy(&fluids(), |&fluid| send_nonsense(fluid, "", "all", "keep"));
}

#[test]
fn nonsense_gets_a_status_with_flush_to_zero() {
    for_each_heavy(&fluids(), |&fluid| send_nonsense(fluid, "", "all", "flush"));
}

#[test]
fn clamping_succeeds_for_every_finite_input() {
    for_each_heavy(&fluids(), |&fluid| {
        send_nonsense(fluid, "range=clamp", "states", "keep");
        send_nonsense(fluid, "range=clamp", "states", "flush");
    });
}

#[test]
fn nonsense_gets_a_status_under_every_choice_of_phase_range_and_processor() {
    let choices = [
        "range=strict",
        "range=continue",
        "phase=gas range=continue",
        "cpu=avx2",
        "cpu=baseline",
        "phase=gas",
        "phase=liquid",
        "phase=equilibrium",
        "phase=gas range=clamp",
        "phase=liquid range=clamp",
        "phase=equilibrium range=clamp",
    ];
    for_each_heavy(&choices, |options| {
        for fluid in
            [["reference", "air"], ["reference", "CO2"], ["peng-robinson", "N2"], ["lemmon-mixture", "air"]]
        {
            if fluid != ["reference", "air"] || !options.contains("equilibrium") {
                send_nonsense(fluid, options, "states", "keep");
            }
        }
    });
}

#[test]
fn the_library_unloads_while_threads_that_used_it_live_on() {
    let host = build("tests/native/programs/unload.c", "unload", &[]);
    let printed = run(start(&host).arg(shared_library()));
    assert_eq!(value(&printed, "unloaded"), value(&printed, "rounds"));
    run(valgrind(&host).arg(shared_library()));
}
