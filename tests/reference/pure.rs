//! Nitrogen, oxygen, argon, carbon dioxide and water.

use crate::support::*;
use aireos::{Pair, Phase, Status};
use aireos_testing::{assert_close, make};

pub const VALUES: &str = include_str!("values/pure.csv");
pub const FLUIDS: [&str; 5] = ["N2", "O2", "Ar", "CO2", "H2O"];

#[test]
fn pure_fluids_agree_with_coolprop() {
    assert_eq!(agrees_with(VALUES, "reference", 1e-9), 400);
}

/// Table 7 of the IAPWS-95 release: T, ρ, then p, cv, sound speed and s.
#[test]
fn water_gives_the_check_values_of_iapws_95() {
    let water = make("reference", "water", "datum=coolprop");
    for (t, density, expected) in [
        (300.0, 996.556, [0.992418352e5, 4130.18112, 1501.51914, 393.062643]),
        (500.0, 0.435, [0.999679423e5, 1508.17541, 548.314253, 7944.88271]),
        (647.0, 358.0, [22.0384756e6, 6183.15728, 252.145078, 4320.92307]),
        (900.0, 870.769, [700.000006e6, 2664.22350, 2019.33608, 4172.23802]),
    ] {
        let state = water.state_at(Pair::TRho, t, density).unwrap();
        for (found, expected) in
            [state.pressure, state.cv, state.sound_speed, state.entropy].into_iter().zip(expected)
        {
            assert_close(found, expected, 5e-9);
        }
    }
}

/// The published critical points, but for oxygen: its equation has its own at 154.599 K, as
/// CoolProp finds too.
#[test]
fn the_critical_point_is_found_and_finite() {
    let points = [
        (126.192, 3.3958e6),
        (154.599, 5.0464e6),
        (150.687, 4.863e6),
        (304.1282, 7.3773e6),
        (647.096, 22.064e6),
    ];
    for (name, (temperature, pressure)) in FLUIDS.into_iter().zip(points) {
        let fluid = make("reference", name, "");
        let info = fluid.info();
        assert_close(info.critical_temperature, temperature, 5e-6);
        assert_close(info.critical_pressure, pressure, 2e-5);
        let state = fluid
            .state_with_transport_at(Pair::TRho, info.critical_temperature, info.critical_density)
            .unwrap();
        for property in COLUMNS {
            assert!(state.get(property).unwrap().is_finite(), "{name} {property:?}");
        }
    }
    // Here the non-analytic terms are exactly singular.
    for (name, t, density) in [("H2O", 647.096, 322.0), ("CO2", 304.1282, 10624.9063 * 0.0440098)] {
        let state = make("reference", name, "phase=equilibrium").state_at(Pair::TRho, t, density).unwrap();
        assert!(state.cv.is_finite() && state.cv > 0.0 && state.sound_speed.is_finite(), "{name}");
    }
}

/// Melting pressures from CoolProp; those of water are the check values of IAPWS R14-08.
#[test]
fn the_melting_line_bounds_the_fluid() {
    for (name, t, pressure) in [
        ("N2", 100.0, 204.588e6),
        ("O2", 60.0, 50.9979e6),
        ("Ar", 120.0, 162.515e6),
        ("CO2", 270.0, 315.008e6),
        ("H2O", 254.0, 268.685e6),
        ("H2O", 265.0, 479.640e6),
        ("H2O", 320.0, 1356.76e6),
        ("H2O", 550.0, 6308.71e6),
    ] {
        let fluid = make("reference", name, "");
        assert_eq!(fluid.state_at(Pair::TP, t, pressure * 0.9999).unwrap().phase, Phase::Liquid, "{name}");
        let error = fluid.state_at(Pair::TP, t, pressure * 1.0001).unwrap_err();
        assert_eq!(error.status(), Status::OutOfRange);
        assert!(error.to_string().contains("melting line"), "{error}");
    }
}

#[test]
fn cold_water_is_supercooled_and_takes_the_warmer_solution() {
    let water = make("reference", "water", "");
    assert_eq!(water.state_at(Pair::TP, 273.16, 101325.0).unwrap().status, Status::Ok);
    let supercooled = water.state_at(Pair::TP, 255.0, 101325.0).unwrap();
    assert_eq!((supercooled.phase, supercooled.status), (Phase::Liquid, Status::Extrapolated));
    assert_eq!(water.state_at(Pair::TP, 249.0, 101325.0).unwrap_err().status(), Status::OutOfRange);

    // The density is largest at 277.13 K, so 275 K has a twin about as far above that.
    let cold = water.state_at(Pair::TP, 275.0, 101325.0).unwrap();
    let twin = water.state_at(Pair::RhoP, cold.density, 101325.0).unwrap();
    assert!((twin.temperature - 279.3).abs() < 0.1, "{}", twin.temperature);
}

#[test]
fn a_substance_without_an_equation_is_refused() {
    let error = aireos::Fluid::new("reference", "isooctane", "").unwrap_err();
    assert!(error.status() == Status::Unsupported && error.to_string().contains("peng-robinson"), "{error}");
    for (model, composition) in [("lemmon-mixture", "water"), ("lemmon-mixture", "N2:0.8, O2:0.2, CO2:0")] {
        let error = aireos::Fluid::new(model, composition, "").unwrap_err();
        assert_eq!(error.status(), Status::Unsupported);
        assert!(error.to_string().contains("only for nitrogen, oxygen, argon"), "{error}");
    }
}

#[test]
fn transport_agrees_with_coolprop() {
    let mut faults = Vec::new();
    for group in rows(VALUES).chunk_by(|a, b| a.composition == b.composition) {
        let options = if group[0].composition == "N2" { "transport=lemmon-jacobsen" } else { "" };
        let fluid = make("reference", &group[0].composition, options);
        for row in group {
            let [t, density] = Pair::TRho.inputs().map(|input| row.get(input));
            let state = fluid.state_with_transport_at(Pair::TRho, t, density).unwrap();
            for &property in &COLUMNS[8..] {
                let error = row.error(&state, property);
                if error > 1e-9 {
                    faults
                        .push(format!("{} {t} K {density} kg/m3 {property:?} {error:.1e}", row.composition));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
