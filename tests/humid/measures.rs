//! The measures of humidity: that they agree with each other, and what is refused.

use crate::humid;
use aireos::HumidityMeasure::{self, *};
use aireos::{Fluid, Pair, Phase, Status};
use aireos_testing::counting::allocations;
use aireos_testing::{assert_close, make, refusal};

#[test]
fn each_measure_makes_the_same_fluid_and_comes_back() {
    for (t, p) in [(300.0, 101325.0), (253.15, 101325.0), (275.0, 2e6), (420.0, 1e6)] {
        let (fluid, status) = humid("", RelativeHumidity, 0.6, t, p).unwrap();
        let humidity = fluid.humidity_at(t, p).unwrap();
        assert_eq!((status, humidity.status), (Status::Ok, Status::Ok));
        assert_close(humidity.relative_humidity, 0.6, 1e-9);
        for (measure, value) in [
            (DewPoint, humidity.dew_point),
            (HumidityRatio, humidity.humidity_ratio),
            (WetBulb, humidity.wet_bulb),
            (RelativeHumidityOverWater, humidity.relative_humidity_over_water),
            (WaterMoleFraction, humidity.water_mole_fraction),
        ] {
            let (same, _) = humid("", measure, value, t, p).unwrap();
            assert_close(same.humidity_at(t, p).unwrap().relative_humidity, 0.6, 1e-8);
        }
    }
}

#[test]
fn saturated_air_is_never_two_phase_and_wetter_air_always_is() {
    let states = [(215.0, 50e5), (253.15, 1e5), (273.15, 8e5), (293.15, 40e5), (313.15, 1e5), (350.0, 100e5)];
    for (model, dry) in [("reference", "air"), ("reference", "N2"), ("pr", "air"), ("ideal", "air")] {
        for (t, p) in states {
            let (fluid, _) = Fluid::new_humid(model, dry, "", RelativeHumidity, 1.0, t, p).unwrap();
            let state = fluid.state_at(Pair::TP, t, p).unwrap();
            assert!(state.status == Status::Ok && state.phase != Phase::TwoPhase, "{model} {dry} {t} {p}");
            for (pair, x, y) in
                [(Pair::PH, p, state.enthalpy), (Pair::RhoU, state.density, state.internal_energy)]
            {
                assert_eq!(fluid.state_at(pair, x, y).map(|state| state.status).ok(), Some(Status::Ok));
            }
            let colder = fluid
                .state_at(Pair::TP, t - 0.01, p)
                .map_or_else(|error| error.status(), |state| state.status);
            let expected = match model {
                "reference" => Status::TwoPhase,
                "pr" => Status::Metastable,
                // It has no liquid.
                _ => continue,
            };
            assert_eq!(colder, expected, "{model} {dry} {t} {p}");
        }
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
    // The split is the mixture equation's own, whose saturation differs by 0.2 % here.
    assert_close(split.gas_mole_fractions()[4], fog.components().last().unwrap().mole_fraction / 1.2, 3e-3);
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

#[test]
fn a_wet_bulb_that_no_gas_has_is_refused() {
    let air = make("reference", "air", "");
    let from = |bulb| air.convert_humidity(WetBulb, bulb, 293.15, 101325.0, HumidityRatio);
    // CoolProp's HAPropsSI gives dry air a wet bulb of 278.96 K there.
    assert!(refusal(from(275.0), Status::InvalidArgument).contains("wet bulb of the dry gas, 278.9"));
    assert!(refusal(from(380.0), Status::OutOfRange).contains("boiling point"));
    assert_eq!(from(295.0).unwrap().1, Status::Metastable);
    let dry = air.humidity_at(293.15, 101325.0).unwrap();
    assert!((dry.wet_bulb - 278.96).abs() < 0.01 && dry.dew_point == 0.0 && dry.relative_humidity == 0.0);
    assert_eq!(from(dry.wet_bulb + 1e-9).map(|(ratio, _)| ratio < 1e-11).ok(), Some(true));
}

#[test]
fn saturated_air_has_one_temperature() {
    let air = make("reference", "air", "");
    for (t, p) in [(230.0, 3e4), (273.15, 101325.0), (273.16, 40e5), (300.0, 8e5), (372.0, 101325.0)] {
        for wanted in [DewPoint, WetBulb] {
            let (found, status) = air.convert_humidity(RelativeHumidity, 1.0, t, p, wanted).unwrap();
            assert!((found - t).abs() < 1e-6 && status == Status::Ok, "{wanted:?} {t} {p}: {found}");
            let (back, status) = air.convert_humidity(wanted, t, t, p, RelativeHumidity).unwrap();
            assert!((back - 1.0).abs() < 1e-9 && status == Status::Ok, "{wanted:?} {t} {p}: {back}");
        }
    }
}

#[test]
fn air_in_a_list_is_the_same_humid_air() {
    let (made, _) = humid("", WaterMoleFraction, 0.01, 300.0, 1e5).unwrap();
    let [made, listed] = [made, make("reference", "air:0.99,water:0.01", "")].map(|fluid| {
        (
            fluid.humidity_at(300.0, 8e5).unwrap().dew_point,
            fluid.components().map(|part| part.name).collect::<Vec<_>>(),
        )
    });
    assert_close(made.0, listed.0, 1e-12);
    assert_eq!((made.1.len(), made.1), (5, listed.1));
}

#[test]
fn a_gas_unlike_air_takes_the_mixture_s_equation() {
    let (wet, _) = Fluid::new_humid("reference", "CO2", "", RelativeHumidity, 0.5, 300.0, 20e5).unwrap();
    let humidity = wet.humidity_at(300.0, 20e5).unwrap();
    let fog = make("reference", "CO2:0.99,H2O:0.01", "").split_at(300.0, 20e5).unwrap();
    assert_close(humidity.water_mole_fraction, 0.5 * fog.gas_mole_fractions()[1], 1e-6);
    assert!(humidity.dew_point < humidity.wet_bulb && humidity.wet_bulb < 300.0);
    let dry = make("reference", "CO2", "").convert_humidity(RelativeHumidity, 0.5, 300.0, 1e5, DewPoint);
    assert!(refusal(dry, Status::Unsupported).contains("H2O:0"));
}

#[test]
fn any_numbers_give_a_finite_value_or_a_failure_and_never_allocate() {
    let air = make("reference", "air", "");
    let values = [f64::NAN, -1.0, 0.0, 5e-324, 1e-9, 0.5, 1.0, 60.0, 272.9, 300.0, 560.0, 640.0, 1e300];
    let states = [(60.0, 1e-3), (180.0, 3e7), (273.15, 1e5), (400.0, 1e5), (570.0, 9e7), (5000.0, 1e9)];
    let mut successes = 0;
    for (&measure, &wanted) in HumidityMeasure::ALL.iter().zip(HumidityMeasure::ALL.iter().cycle().skip(2)) {
        for (value, (t, p)) in values.iter().flat_map(|&value| states.map(|state| (value, state))) {
            let mut found = Ok((0.0, Status::Ok));
            assert_eq!(allocations(|| found = air.convert_humidity(measure, value, t, p, wanted)), 0);
            successes += usize::from(found.is_ok());
            match found {
                Ok((found, _)) => assert!(found.is_finite() && found >= 0.0, "{measure:?} {value} {t} {p}"),
                Err(error) => assert_ne!(error.status(), Status::NoConvergence, "{error} {t} {p}"),
            }
        }
    }
    assert!(successes > 80, "{successes}");
}
