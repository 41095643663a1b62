//! Examples 3.8 to 3.13 of Smith, Van Ness and Abbott, recomputed without their rounding.

use aireos::{Fluid, Pair, lee_kesler};
use aireos_testing::*;

const AMMONIA: &str = "critical_temperature=405.7 critical_pressure=112.8e5 acentric_factor=0.253";

/// cm³/mol.
fn volume(fluid: &Fluid, t: f64, p: f64) -> f64 {
    1e6 * fluid.info().molar_mass / fluid.state_at(Pair::TP, t, p).unwrap().density
}

/// At a volume in cm³/mol.
fn pressure(fluid: &Fluid, t: f64, volume: f64) -> f64 {
    fluid.state_at(Pair::TRho, t, 1e6 * fluid.info().molar_mass / volume).unwrap().pressure
}

#[test]
fn isopropanol_by_its_virial_coefficients() {
    let m = 0.060096;
    let (b, c) = (format!("second_virial={}", -388e-6 / m), format!("third_virial={}", -26000e-12 / (m * m)));
    for (options, expected) in
        [(b.clone(), 3546.0), (format!("{b} {c}"), 3501.0), (format!("{b} {c} series=density"), 3488.0)]
    {
        let fluid = make("virial", "custom", &format!("molar_mass={m} cp=2000 {options}"));
        assert_close(volume(&fluid, 473.15, 10e5), expected, 2e-4);
    }
}

#[test]
fn saturated_butane_by_redlich_kwong() {
    assert_close(volume(&make("rk", "n-butane", "phase=gas"), 350.0, 9.4573e5), 2555.0, 3e-4);
    assert_close(volume(&make("rk", "n-butane", "phase=liquid"), 350.0, 9.4573e5), 133.3, 5e-4);
}

#[test]
fn hot_butane_by_the_generalised_correlations() {
    let (ideal, tables) = (
        volume(&make("ideal", "n-butane", ""), 510.0, 25e5),
        lee_kesler(510.0 / 425.1, 25.0 / 37.96).unwrap(),
    );
    assert_close(ideal, 1696.1, 1e-4);
    assert_close(ideal * (tables.z0 + 0.2 * tables.z1), 1479.5, 1e-4);
    assert_close(volume(&make("virial", "n-butane", ""), 510.0, 25e5), 1490.8, 1e-4);
    // The model interpolates at equal volume instead.
    assert_close(volume(&make("lee-kesler", "n-butane", ""), 510.0, 25e5), 1479.5, 1e-3);
}

#[test]
fn a_pound_mole_of_methane_in_two_cubic_feet() {
    for (model, atmospheres) in [("ideal", 212.4), ("rk", 187.5), ("lee-kesler", 187.5)] {
        let found = pressure(&make(model, "methane", ""), 323.15, 2.0 * 28316.846592 / 453.59237);
        assert_close(found / 101325.0, atmospheres, 5e-4);
    }
}

#[test]
fn ammonia_in_a_vessel() {
    assert_close(pressure(&make("virial", "ammonia", AMMONIA), 338.15, 1021.2), 23.77e5, 3e-4);
}

/// The example reads 28.65 cm³/mol for 100 bar off Lydersen's chart, and quotes 28.6 as measured.
#[test]
fn liquid_ammonia() {
    let m = 0.01703052;
    let fluid = make("ideal", "ammonia", &format!("{AMMONIA} critical_density={}", m / 72.47e-6));
    assert_close(1e6 * m * fluid.rackett_volume(310.0).unwrap(), 28.33, 2e-3);
    let (compressed, _) = fluid.scaled_liquid_volume(310.0, 14.2e5, 29.14e-6 / m, 310.0, 100e5).unwrap();
    assert_close(1e6 * m * compressed, 28.65, 5e-3);
}
