//! Reference air at 250 bar, against values that tools/process_values.py takes from CoolProp.

use aireos::Pair::TP;
use aireos::Property::{Pressure, Temperature};
use aireos::process::Efficiency::{Isentropic, Polytropic};
use aireos::process::{Path, Process, Speed};
use serde_json::Value;

use crate::{air, assert_close, make};

const HIGH: f64 = 250e5;

fn quantity(process: &Process, name: &str) -> f64 {
    match name {
        "temperature" => process.end.temperature,
        "pressure" => process.end.pressure,
        "work" => process.work,
        "heat" => process.heat,
        "end_velocity" => process.end_velocity,
        "mass_flux" => process.mass_flux,
        _ => panic!("{name} is not a quantity of a process"),
    }
}

#[test]
fn every_process_agrees_within_1e_9() {
    let air = air();
    let from_tank = |path, property, value| air.closed_path(TP, 300.0, HIGH, path, property, value, 1.0);
    let cases = [
        ("isothermal", air.closed_path(TP, 300.0, 1e5, Path::Isothermal, Pressure, HIGH, 1.0)),
        ("isobaric", from_tank(Path::Isobaric, Temperature, 800.0)),
        ("isochoric", from_tank(Path::Isochoric, Temperature, 500.0)),
        ("adiabatic", from_tank(Path::Adiabatic, Temperature, 200.0)),
        ("polytropic", from_tank(Path::Polytropic(1.2), Pressure, 50e5)),
        ("throttle", air.throttle(TP, 300.0, HIGH, 1e5, 0.0, 1.0)),
        ("fast_throttle", air.throttle(TP, 300.0, HIGH, 50e5, 60.0, 2.0)),
        ("compress", air.compress(TP, 300.0, 1e5, HIGH, Isentropic(0.8))),
        ("compress_polytropic", air.compress(TP, 300.0, 100e5, HIGH, Polytropic(0.8))),
        ("expand", air.expand(TP, 800.0, HIGH, 10e5, Isentropic(0.9))),
        ("expand_polytropic", air.expand(TP, 800.0, HIGH, 10e5, Polytropic(0.9))),
        ("stages", air.compress_in_stages(TP, 300.0, 1e5, HIGH, Isentropic(0.8), 4, 310.0, 0.02)),
        ("static_to_total", air.static_to_total(TP, 300.0, HIGH, Speed::Velocity(300.0))),
        ("total_to_static", air.total_to_static(TP, 300.0, HIGH, Speed::Mach(1.5))),
        ("choked", air.nozzle(TP, 300.0, HIGH, 1e5)),
        ("sonic", air.nozzle(TP, 300.0, HIGH, 0.0)),
        ("subsonic", air.nozzle(TP, 300.0, HIGH, 200e5)),
        ("shock", air.normal_shock(TP, 300.0, HIGH, Speed::Mach(2.0))),
    ];
    let values: Value = serde_json::from_str(include_str!("coolprop.json")).unwrap();
    for (case, process) in cases {
        let process = process.unwrap();
        for (name, expected) in values[case].as_object().unwrap() {
            let (found, expected) = (quantity(&process, name), expected.as_f64().unwrap());
            // The floor is for a heat or a work of zero.
            assert!(
                (found - expected).abs() < 1e-9 * expected.abs().max(100.0),
                "{case} {name}: {found}, not {expected}"
            );
        }
    }

    let found = air.efficiencies(TP, 300.0, 100e5, 420.0, HIGH).unwrap();
    assert_close(found.isentropic, values["efficiencies"]["isentropic"].as_f64().unwrap(), 1e-9);
    assert_close(found.polytropic, values["efficiencies"]["polytropic"].as_f64().unwrap(), 1e-9);
}

#[test]
fn a_turbine_whose_isentrope_alone_ends_wet_has_both_efficiencies() {
    let values: Value = serde_json::from_str(include_str!("coolprop.json")).unwrap();
    // Air boils over 3 K, of which its wet enthalpy takes no account.
    for (case, fluid, [t, p, end_t, end_p], tolerance) in [
        ("wet_steam_turbine", "water", [673.15, 40e5, 400.0, 2e5], 1e-7),
        ("wet_air_turbine", "air", [170.0, 50e5, 86.0, 1.3e5], 2e-3),
    ] {
        let found = make("reference", fluid, "").efficiencies(TP, t, p, end_t, end_p).unwrap();
        assert_close(found.isentropic, values[case]["isentropic"].as_f64().unwrap(), tolerance);
        assert_close(found.polytropic, values[case]["polytropic"].as_f64().unwrap(), 1e-6);
    }
    // A mixture's, and one whose outlet is barely dry, are those of the option phase=equilibrium.
    for (fluid, [t, p, end_t, end_p]) in
        [("N2:0.79,O2:0.21", [170.0, 50e5, 86.0, 1.3e5]), ("water", [673.15, 40e5, 393.37, 2e5])]
    {
        let [found, expected] = ["", "phase=equilibrium"]
            .map(|options| make("reference", fluid, options).efficiencies(TP, t, p, end_t, end_p).unwrap());
        assert_close(found.isentropic, expected.isentropic, 1e-7);
        assert_close(found.polytropic, expected.polytropic, 1e-7);
    }
}
