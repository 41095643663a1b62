//! Processes: against the lecture, closed forms and CoolProp; for every model; and how they fail.

mod boundary;
mod coolprop;
mod every_model;
mod failures;
mod lecture;
mod perfect_gas;

use aireos::Fluid;
use aireos_testing::{assert_close, make};

fn air() -> Fluid {
    make("reference", "air", "")
}

/// The ideal gas of this molar mass whose cp is `degrees` times R.
fn perfect_gas(molar_mass: f64, degrees: f64) -> Fluid {
    let cp = degrees * 8.314_462_618_153_24 / molar_mass;
    make("ideal", "custom", &format!("molar_mass={molar_mass} cp={cp}"))
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not within {tolerance} of {expected}");
}
