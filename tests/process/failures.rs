//! Every way in which a process is refused, and the warnings that it passes on.

use std::fmt::Debug;

use aireos::Pair::TP;
use aireos::Property::{Density, Enthalpy, Pressure, Temperature};
use aireos::Status::{Extrapolated, InvalidArgument, OutOfRange, TwoPhase};
use aireos::process::Efficiency::{Isentropic, Polytropic};
use aireos::process::Path;
use aireos::process::Speed::{Mach, Velocity};
use aireos::{Fluid, Result, Status};

use crate::{air, perfect_gas};

#[track_caller]
fn assert_fails<T: Debug>(result: Result<T>, status: Status, cause: &str) {
    let error = result.unwrap_err();
    assert!(error.status() == status && error.to_string().contains(cause), "{}: {error}", error.status());
}

#[track_caller]
fn assert_invalid<T: Debug>(result: Result<T>, cause: &str) {
    assert_fails(result, InvalidArgument, cause);
}

#[test]
fn closed_paths() {
    let air = air();
    let follow = |path, property, value| air.closed_path(TP, 300.0, 1e5, path, property, value, 1.0);
    let constants = [
        (Path::Isothermal, Temperature),
        (Path::Isobaric, Pressure),
        (Path::Isochoric, Density),
        (Path::Polytropic(0.0), Pressure),
    ];
    for (path, property) in constants {
        assert_invalid(follow(path, property, 400.0), "is constant on this path");
    }
    assert_invalid(
        follow(Path::Adiabatic, Enthalpy, 1e5),
        "must be the temperature, the pressure or the density",
    );
    assert_invalid(follow(Path::Adiabatic, Pressure, -1.0), "pressure = -1 Pa: must be positive");
    assert_invalid(
        follow(Path::Polytropic(f64::NAN), Pressure, 2e5),
        "exponent = NaN: must be a finite number",
    );
    assert_fails(follow(Path::Adiabatic, Temperature, 30.0), OutOfRange, "lowest temperature");
    assert_invalid(
        air.closed_path(TP, 300.0, 1e5, Path::Isobaric, Temperature, 400.0, 80.0),
        "efficiency = 80",
    );

    let gas = perfect_gas(0.029, 3.5);
    assert_invalid(
        gas.closed_path(TP, 300.0, 1e5, Path::Polytropic(1.0), Temperature, 400.0, 1.0),
        "is not reached",
    );
}

#[test]
fn machines() {
    let air = air();
    assert_invalid(air.compress(TP, 300.0, 2e5, 1e5, Isentropic(0.8)), "must not be below the start's");
    assert_invalid(air.compress(TP, 300.0, 1e5, 2e5, Polytropic(0.0)), "efficiency = 0");
    assert_invalid(air.expand(TP, 300.0, 1e5, 2e5, Isentropic(0.8)), "must not be above the start's");
    assert_invalid(air.expand(TP, 300.0, 1e5, 0.0, Isentropic(0.8)), "end_pressure = 0 Pa");
    assert_fails(air.compress(TP, 10.0, 1e5, 2e5, Isentropic(0.8)), OutOfRange, "temperature = 10 K");
    for efficiency in [Isentropic(0.05), Polytropic(0.2)] {
        assert_fails(air.compress(TP, 300.0, 1e5, 200e5, efficiency), OutOfRange, "highest temperature");
    }
    for efficiency in [Isentropic(0.95), Polytropic(0.95)] {
        assert_fails(air.expand(TP, 200.0, 200e5, 1e5, efficiency), TwoPhase, "two-phase region");
    }

    let staged = |stages, cooled, loss| {
        air.compress_in_stages(TP, 300.0, 1e5, 9e5, Isentropic(0.8), stages, cooled, loss)
    };
    for stages in [-1, 0, 101] {
        assert_invalid(staged(stages, 300.0, 0.0), "must be from 1 to 100");
    }
    assert_invalid(staged(2, -5.0, 0.0), "cooler_temperature = -5 K");
    assert_invalid(staged(2, 300.0, 1.0), "cooler_pressure_loss = 1");

    assert_invalid(air.efficiencies(TP, 300.0, 1e5, 400.0, 1e5), "must differ from the start's");
    assert_invalid(air.efficiencies(TP, 300.0, 1e5, 290.0, 2e5), "must be positive in a compressor");
    assert_invalid(air.efficiencies(TP, 300.0, 2e5, 310.0, 1e5), "negative in a turbine");
    let cooled = air.efficiencies(TP, 300.0, 1e5, 340.0, 2e5).unwrap();
    assert!(cooled.isentropic > 1.0 && cooled.polytropic > 1.0);
}

#[test]
fn flows() {
    let air = air();
    assert_invalid(air.static_to_total(TP, 300.0, 1e5, Velocity(-1.0)), "velocity = -1 m/s");
    assert_invalid(air.static_to_total(TP, 300.0, 1e5, Mach(1e300)), "at most a million");
    assert_fails(air.total_to_static(TP, 300.0, 1e5, Velocity(900.0)), OutOfRange, "velocity = 900 m/s");
    assert_fails(air.total_to_static(TP, 300.0, 250e5, Mach(4.0)), TwoPhase, "two-phase region");
    assert_invalid(air.nozzle(TP, 300.0, 1e5, 2e5), "must not be above the total pressure");
    assert_invalid(air.nozzle(TP, 300.0, 1e5, -1.0), "must not be negative");
    assert_fails(air.nozzle(TP, 105.0, 7e5, 0.0), TwoPhase, "two-phase region");
    assert_invalid(air.normal_shock(TP, 300.0, 1e5, Velocity(300.0)), "must be supersonic");
    assert_fails(air.normal_shock(TP, 300.0, 1e5, Mach(30.0)), OutOfRange, "highest temperature");

    assert_invalid(air.throttle(TP, 300.0, 1e5, 2e5, 0.0, 1.0), "must not be above the start's");
    assert_invalid(air.throttle(TP, 300.0, 2e5, 1e5, 10.0, 0.0), "area_ratio = 0");
    assert_invalid(air.throttle(TP, 300.0, 20e5, 1e5, 100.0, 1.0), "would choke");
    assert_invalid(air.throttle(TP, 300.0, 2e5, 1.99e5, 50.0, 0.3), "the entropy would fall");
}

#[test]
fn a_mach_number_inside_the_jump_at_the_dew_line_is_refused() {
    let steam = Fluid::new("reference", "water", "phase=equilibrium").unwrap();
    let outcomes: Vec<_> =
        (50..120).map(|i| steam.total_to_static(TP, 480.0, 10e5, Mach(f64::from(i) / 100.0))).collect();
    assert!(outcomes[0].is_ok() && outcomes[outcomes.len() - 1].is_ok());
    assert_invalid(outcomes.into_iter().find(Result::is_err).unwrap(), "starts to condense");
}

#[test]
fn a_warning_on_the_way_is_kept() {
    // Only the first stage's outlet is past 2000 K.
    let staged = air().compress_in_stages(TP, 1500.0, 1e5, 25e5, Isentropic(0.8), 2, 300.0, 0.0).unwrap();
    assert_eq!(
        (staged.start.status, staged.end.status, staged.status),
        (Status::Ok, Status::Ok, Extrapolated)
    );
}

#[test]
fn a_state_on_the_way_is_refused_in_the_caller_s_terms() {
    let shock = air().normal_shock(TP, 226.5, 1197.0, Mach(15.0)).unwrap_err().to_string();
    assert!(shock.starts_with("Mach number = 15 ") && shock.contains("6000 K"), "{shock}");
    assert!(!shock.contains("enthalpy") && !shock.contains("pressure"), "{shock}");
    let steam = Fluid::new("reference", "water", "").unwrap();
    let wet = steam.expand(TP, 673.15, 40e5, 0.1e5, Isentropic(0.9)).unwrap_err().to_string();
    assert!(wet.starts_with("end_pressure = 10000 Pa ") && wet.contains("phase=equilibrium"), "{wet}");
}
