//! Names, compositions and options that are accepted, and the messages for those that are not.

use crate::{air, assert_close, make, refusal};
use aireos::{Fluid, Status};

#[test]
fn case_blanks_and_separators_do_not_matter() {
    let fluid = make("  Reference   ", " AIR  ", " Range = Strict;datum=IAPWS  ");
    assert_eq!((fluid.model(), fluid.info().highest_temperature), ("reference", 2000.0));
    assert_eq!(make("PR", "n2", "").model(), "peng-robinson");
}

#[test]
fn what_is_refused_is_named() {
    use Status::{InvalidArgument, OutOfRange, UnknownName, Unsupported};
    let long = "x".repeat(4097);
    let cases = [
        ("refrence", "air", "", UnknownName, "the nearest is 'reference'"),
        ("reference", "nitrogn", "", UnknownName, "the nearest is 'nitrogen'"),
        ("reference", "", "", InvalidArgument, "empty"),
        ("reference", "N2:0.5, nitrogen:0.5", "", InvalidArgument, "twice"),
        ("reference", "N2:1.1, O2:-0.1", "", InvalidArgument, "negative"),
        ("reference", "N2:nan, O2:1", "", InvalidArgument, "finite"),
        ("reference", "N2, O2", "", InvalidArgument, "name:fraction"),
        ("reference", "N2:0.95, O2:0.03, Ar:0.01, CO2:0.005", "", InvalidArgument, "0.995"),
        ("reference", "N2:0, O2:0", "normalize=true", InvalidArgument, "sum to 0"),
        ("reference", "air", "rnge=clamp", UnknownName, "the nearest is 'range'"),
        ("reference", "air", "range=clip", UnknownName, "extrapolate, strict, clamp"),
        ("reference", "air", "range", InvalidArgument, "key=value"),
        ("reference", "air", "range=clamp range=strict", InvalidArgument, "twice"),
        ("reference", "air", "mixing=linear", InvalidArgument, "would ignore it"),
        ("reference", "air", "phase=equilibrium", Unsupported, "lemmon-mixture"),
        ("pr", "air", "phase=equilibrium range=continue", Unsupported, "one smooth phase"),
        ("ideal", "air", "phase=liquid", Unsupported, "no liquid"),
        ("reference", "air", "datum=nist", UnknownName, "iapws"),
        ("reference", "air", "datum=300,1e5,0", InvalidArgument, "four numbers"),
        ("reference", "air", "datum=300,1e5,1e20,0", InvalidArgument, "1e8"),
        ("reference", "air", "datum=3,1e5,0,0", OutOfRange, "datum: temperature = 3 K"),
        ("pr", "air", "datum=coolprop", Unsupported, "model reference"),
        (&long, "air", "", InvalidArgument, "4096"),
        ("reference", &long, "", InvalidArgument, "4096"),
        ("reference", "air", &long, InvalidArgument, "4096"),
    ];
    for (model, composition, options, status, part) in cases {
        let message = refusal(Fluid::new(model, composition, options), status);
        assert!(message.contains(part), "{message}");
    }
}

#[test]
fn fractions_may_be_per_cent_by_mass_or_rescaled() {
    let first = |composition, options| make("ideal", composition, options).components().next().unwrap();
    assert_close(first("N2:79, O2:21", "").mole_fraction, 0.79, 1e-15);
    assert_close(first("N2:0.77, O2:0.23", "basis=mass").mass_fraction, 0.77, 1e-15);
    assert_close(first("N2:3, O2:1", "normalize=true").mole_fraction, 0.75, 1e-15);
}

/// The constants are those of Lemmon et al. (2000).
#[test]
fn a_fluid_describes_itself() {
    let (fluid, info) = (air(""), air("").info());
    assert_eq!((info.critical_temperature, info.min_temperature, info.max_pressure), (132.5306, 59.75, 2e9));
    assert_close(info.gas_constant, 8.31451 / 0.02896546, 1e-15);
    assert!(
        fluid.citation().contains("Lemmon") && fluid.components().map(|component| component.name).eq(["air"])
    );
    assert!(aireos::substances().any(|name| name == "argon"));
}

#[test]
fn the_suites_are_narrowed_by_whole_names() {
    let fluids = || vec![("peng-robinson", "air"), ("reference", "N2:0.79, O2:0.21"), ("reference", "argon")];
    assert_eq!(aireos_testing::chosen(fluids(), "pr argon"), [fluids()[0], fluids()[2]]);
    assert_eq!(aireos_testing::chosen(fluids(), " "), fluids());
    assert!(std::panic::catch_unwind(|| aireos_testing::chosen(fluids(), "peng-robinsen")).is_err());
}
