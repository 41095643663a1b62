//! Humid air.

use aireos::HumidityMeasure::{self, DewPoint, HumidityRatio, RelativeHumidity};
use aireos::{Fluid, Pair, Phase, Status};
use aireos_testing::*;

fn humid(
    options: &str,
    measure: HumidityMeasure,
    value: f64,
    t: f64,
    p: f64,
) -> aireos::Result<(Fluid, Status)> {
    Fluid::new_humid("reference", "air", options, measure, value, t, p)
}

/// The two are different models: G8-10 has pseudo-pure air and virial cross terms, and no gas
/// dissolved in the water. The bounds are those that docs/equilibrium.md states.
#[test]
fn it_is_close_to_iapws_g8_10() {
    // The two differ in the cross virial coefficient of air and water, most of all in the cold.
    let regions = [
        (200.0..400.0, 0.0..2e5, 0.7),
        (270.0..400.0, 2e5..2e6, 1.7),
        (270.0..400.0, 2e6..6e6, 10.0),
        (200.0..270.0, 2e5..2e6, 7.2),
        (200.0..270.0, 2e6..6e6, 40.0),
    ];
    for (temperatures, pressures, bound) in regions {
        let [mut saturation, mut density, mut cp, mut sound] = [(); 4].map(|()| Deviations::default());
        for (_, numbers) in rows(include_str!("values/humid_air.csv"))
            .filter(|row| temperatures.contains(&row.1[0]) && pressures.contains(&row.1[1]))
        {
            let (t, p) = (numbers[0], numbers[1]);
            let (saturated, _) = humid("", RelativeHumidity, 1.0, t, p).unwrap();
            saturation.add(saturated.humidity_at(t, p).unwrap().water_mole_fraction, numbers[2]);
            let (half, _) = humid("phase=gas", HumidityRatio, 0.5 * numbers[3], t, p).unwrap();
            let state = half.state_at(Pair::TP, t, p).unwrap();
            density.add(state.density, numbers[4]);
            cp.add(state.cp, numbers[5]);
            sound.add(state.sound_speed, numbers[6]);
        }
        println!(
            "{temperatures:?} K, {pressures:?} Pa: saturation {saturation}; density {density}; cp {cp}; sound speed {sound}"
        );
        assert!(
            saturation.largest() < bound
                && density.largest() < 0.2
                && cp.largest() < 4.0
                && sound.largest() < 0.3
        );
    }
}

#[test]
fn each_measure_makes_the_same_fluid_and_comes_back() {
    for (t, p) in [(300.0, 101325.0), (253.15, 101325.0), (275.0, 2e6), (420.0, 1e6)] {
        let (fluid, status) = humid("", RelativeHumidity, 0.6, t, p).unwrap();
        let humidity = fluid.humidity_at(t, p).unwrap();
        assert_eq!((status, humidity.status), (Status::Ok, Status::Ok));
        assert_close(humidity.relative_humidity, 0.6, 1e-9);
        for (measure, value) in [(DewPoint, humidity.dew_point), (HumidityRatio, humidity.humidity_ratio)] {
            let (same, _) = humid("", measure, value, t, p).unwrap();
            assert_close(same.humidity_at(t, p).unwrap().relative_humidity, 0.6, 1e-8);
        }
        assert_eq!(fluid.state_at(Pair::TP, humidity.dew_point + 0.01, p).unwrap().status, Status::Ok);
        refusal(fluid.state_at(Pair::TP, humidity.dew_point - 0.01, p), Status::TwoPhase);
    }
}

#[test]
fn supersaturation_is_flagged_or_condenses() {
    let (gas, status) = humid("phase=gas", RelativeHumidity, 1.2, 300.0, 1e5).unwrap();
    assert_eq!(
        (status, gas.humidity_at(300.0, 1e5).unwrap().status),
        (Status::Metastable, Status::Metastable)
    );
    assert_eq!(gas.state_at(Pair::TP, 300.0, 1e5).unwrap().status, Status::Metastable);

    let (fog, _) = humid("phase=equilibrium", RelativeHumidity, 1.2, 300.0, 1e5).unwrap();
    let (state, split) = (fog.state_at(Pair::TP, 300.0, 1e5).unwrap(), fog.split_at(300.0, 1e5).unwrap());
    assert_eq!(state.phase, Phase::TwoPhase);
    assert_close(split.gas_mole_fractions()[4], fog.components().last().unwrap().mole_fraction / 1.2, 1e-5);
    assert_close(fog.state_at(Pair::PH, 1e5, state.enthalpy).unwrap().temperature, 300.0, 1e-9);
}

#[test]
fn the_iapws_datum_holds_for_air_that_would_condense_there() {
    let (fluid, _) = humid("datum=iapws phase=gas", RelativeHumidity, 0.8, 300.0, 1e5).unwrap();
    assert!(fluid.state_at(Pair::TP, 273.15, 101325.0).unwrap().enthalpy.abs() < 1e-6);
}

#[test]
fn impossible_humidity_is_refused() {
    let message = refusal(humid("", RelativeHumidity, 1.0, 400.0, 101325.0), Status::InvalidArgument);
    assert!(message.contains("more water than the gas can hold"), "{message}");
    refusal(humid("", RelativeHumidity, -0.1, 300.0, 1e5), Status::InvalidArgument);
    refusal(humid("", DewPoint, 10.0, 300.0, 1e5), Status::OutOfRange);
    refusal(humid("", RelativeHumidity, 0.5, 700.0, 1e5), Status::InvalidArgument);
    refusal(
        Fluid::new_humid("reference", "H2O:0.1, N2:0.9", "", DewPoint, 280.0, 300.0, 1e5),
        Status::InvalidArgument,
    );
    refusal(Fluid::new_humid("ecs", "air", "", DewPoint, 280.0, 300.0, 1e5), Status::Unsupported);
    refusal(make("reference", "water", "").humidity_at(400.0, 1e5), Status::Unsupported);
}
