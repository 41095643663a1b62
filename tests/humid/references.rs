//! Against other formulations and against measurements. The bounds are those of docs/humid-air.md.

use crate::humid;
use aireos::HumidityMeasure::*;
use aireos::{Fluid, Pair, Status};
use aireos_testing::{Deviations, assert_close, make, rows};

fn saturation(fluid: &Fluid, t: f64, p: f64) -> f64 {
    fluid.convert_humidity(RelativeHumidity, 1.0, t, p, WaterMoleFraction).unwrap().0
}

#[test]
fn it_agrees_with_ashrae_rp_1485() {
    let air = make("reference", "air", "");
    // Pressures and temperatures; then per cent of the water at saturation, K of dew point, K of wet bulb.
    for (pressures, temperatures, bounds) in [
        (0.0..=1e6, 200.0..350.0, [0.01, 0.003, 0.003]),
        (2e6..=5e6, 200.0..350.0, [0.07, 0.005, 0.003]),
        (1e7..=1e7, 200.0..350.0, [0.14, 0.011, 0.012]),
        (2e6..=1e7, 400.0..500.0, [0.04, 0.011, 0.023]),
    ] {
        let (mut water, mut dew_point, mut wet_bulb) = (Deviations::default(), 0.0_f64, 0.0_f64);
        for (_, row) in rows(include_str!("values/rp_1485.csv"))
            .filter(|(_, row)| temperatures.contains(&row[0]) && pressures.contains(&row[1]))
        {
            let (t, p) = (row[0], row[1]);
            let found = |wanted| air.convert_humidity(HumidityRatio, row[3], t, p, wanted).unwrap().0;
            water.add(saturation(&air, t, p), row[2]);
            dew_point = dew_point.max((found(DewPoint) - row[4]).abs());
            wet_bulb = wet_bulb.max((found(WetBulb) - row[5]).abs());
        }
        println!("{pressures:?} Pa, {temperatures:?} K: {water}; dew {dew_point:.4} K; bulb {wet_bulb:.4} K");
        assert!(water.largest() < bounds[0] && dew_point < bounds[1] && wet_bulb < bounds[2]);
    }
}

#[test]
fn every_model_has_the_same_pressure_dew_point() {
    // CoolProp's HAPropsSI at 293.15 K, 40 bar and saturation.
    const WATER: f64 = 0.000_661_136_859_9;
    let mut models = 0;
    for model in aireos::models() {
        match Fluid::new_humid(model.name, "air", "", WaterMoleFraction, WATER, 320.0, 40e5) {
            Ok((fluid, _)) => {
                let dew_point = fluid.humidity_at(320.0, 40e5).unwrap().dew_point;
                assert!((dew_point - 293.15).abs() < 0.02, "{}: {dew_point}", model.name);
                models += 1;
            }
            Err(error) => println!("{}: {error}", model.name),
        }
    }
    // The others have no water.
    assert!(models >= 10, "{models}");
}

#[test]
fn nitrogen_holds_the_water_that_was_measured() {
    let (nitrogen, mut deviations, mut outside) = (make("reference", "N2", ""), Deviations::default(), 0);
    for (_, row) in rows(include_str!("values/nitrogen_mohammadi_2005.csv")) {
        let found = saturation(&nitrogen, row[0], row[1]);
        deviations.add(found, row[2]);
        outside += usize::from((found / row[2] - 1.0).abs() > 0.04);
    }
    println!("{deviations}; {outside} outside the stated uncertainty of 4 %");
    // The largest is at 342.42 K and 2.899 MPa, where the measurement is below even p_sat/p.
    assert!(deviations.mean() < 1.8 && deviations.largest() < 8.3 && outside <= 4);
}

#[test]
fn over_supercooled_water_the_humidity_is_lower() {
    let air = make("reference", "air", "");
    // Murphy and Koop (2005), Table C1: the vapour pressures of water and of ice, in Pa.
    for (t, water, ice) in [(210.0, 1.2335, 0.70202), (240.0, 37.667, 27.272)] {
        let (found, status) =
            air.convert_humidity(RelativeHumidityOverWater, 1.0, t, 1e4, RelativeHumidity).unwrap();
        assert_close(found, water / ice, 1e-3);
        assert_eq!(status, Status::Metastable);
    }
    let above_freezing = air.convert_humidity(RelativeHumidityOverWater, 0.5, 280.0, 1e5, RelativeHumidity);
    assert_eq!(above_freezing.unwrap(), (0.5, Status::Ok));
}

#[test]
fn past_the_checked_pressure_it_warns_and_stays_continuous() {
    let air = make("reference", "air", "");
    for water in [1e-7, 1e-5, 1e-3] {
        let mut last = 0.0;
        for p in (1..=40).map(|megapascals| 1e6 * f64::from(megapascals)) {
            let (found, status) = air.convert_humidity(WaterMoleFraction, water, 400.0, p, DewPoint).unwrap();
            assert_eq!(status, if p > 10e6 { Status::Extrapolated } else { Status::Ok });
            // Dense gas dissolves more water, so at last the dew point falls again, slowly.
            assert!(found > last - if p > 5e6 { 1.0 } else { 0.0 }, "{water} {p}: {last} {found}");
            last = found;
        }
    }
}

/// G8-10 has pseudo-pure air with virial cross terms, and no air dissolved in the water.
#[test]
fn it_is_close_to_iapws_g8_10() {
    for (pressures, bounds) in [(0.0..2e5, [0.02, 0.2, 4.0, 0.3]), (2e5..6e6, [0.3, 0.2, 4.0, 0.3])] {
        let mut deviations = [(); 4].map(|()| Deviations::default());
        for (_, row) in rows(include_str!("values/g8_10.csv")).filter(|(_, row)| pressures.contains(&row[1]))
        {
            let (t, p) = (row[0], row[1]);
            let (half, _) = humid("phase=gas", HumidityRatio, 0.5 * row[3], t, p).unwrap();
            let state = half.state_at(Pair::TP, t, p).unwrap();
            let found = [saturation(&half, t, p), state.density, state.cp, state.sound_speed];
            for ((deviations, found), expected) in deviations.iter_mut().zip(found).zip([2, 4, 5, 6]) {
                deviations.add(found, row[expected]);
            }
        }
        let [water, density, cp, sound] = &deviations;
        println!("{pressures:?} Pa: saturation {water}; density {density}; cp {cp}; sound speed {sound}");
        assert!(deviations.iter().zip(bounds).all(|(found, bound)| found.largest() < bound));
    }
}
