//! Reference air against CoolProp and the published check values, and its hard cases.

use crate::{air, assert_close, refusal};
use aireos::{Pair, Phase, Property, Status};
use aireos_testing::states::{inputs_of, single_phase_pairs};

/// CoolProp's values, by `Property::ALL`; tools/air_values.py writes them.
fn coolprop() -> Vec<Vec<f64>> {
    let mut lines = include_str!("../data/air.txt").lines().skip(1);
    let names = lines.next().unwrap().split(' ').chain(["frozen_cp", "frozen_sound_speed"]);
    assert!(names.eq(Property::ALL.iter().map(|property| property.name())));
    let row = |line: &str| {
        let mut row: Vec<f64> = line.split(' ').map(|number| number.parse().unwrap()).collect();
        // Reference air is frozen.
        row.extend([Property::Cp, Property::SoundSpeed].map(|property| row[property as usize]));
        row
    };
    lines.map(row).collect()
}

#[test]
fn every_property_from_every_pair_agrees_with_coolprop() {
    let rows = coolprop();
    assert!(rows.len() > 200);
    for fluid in [air("datum=coolprop"), air("datum=coolprop cpu=avx2"), air("datum=coolprop cpu=baseline")] {
        for pair in single_phase_pairs() {
            let [x, y] =
                pair.inputs().map(|input| rows.iter().map(|row| row[input as usize]).collect::<Vec<_>>());
            for (k, &property) in Property::ALL.iter().enumerate() {
                let mut column = x.clone();
                assert_eq!(
                    fluid.batch(pair, &x, &y, &[property], &mut [&mut column], None).unwrap(),
                    Status::Ok
                );
                for (i, row) in rows.iter().enumerate() {
                    let [t, p, density] = [row[0], row[1], row[2]];
                    // Sums that pass through zero, and a liquid's pressure, are measured by their terms.
                    let stiffness = (density / (p * row[Property::DrhoDpT as usize])).max(1e3) / 1e3;
                    let scale = match property {
                        Property::InternalEnergy | Property::Enthalpy => 287.0 * t,
                        Property::GibbsEnergy | Property::HelmholtzEnergy => 287.0 * t,
                        Property::Entropy => 287.0,
                        Property::DhDpT => 1e-3 / density,
                        Property::JouleThomsonCoefficient => 1e-6 / density,
                        Property::Pressure
                        | Property::CompressibilityFactor
                        | Property::FugacityCoefficient
                        | Property::IsentropicExponent => row[k] * stiffness,
                        _ => 0.0,
                    };
                    let (single, _) = fluid.property_at(pair, x[i], y[i], property).unwrap();
                    for found in [single, column[i]] {
                        let is_close = (found - row[k]).abs() <= 1e-9 * row[k].abs().max(scale);
                        assert!(
                            is_close,
                            "{property:?} from {pair:?} at {t} K, {p} Pa: {found}, not {}",
                            row[k]
                        );
                    }
                }
            }
        }
    }
}

/// Çoban and Kavas print these as the IAPWS values.
#[test]
fn the_iapws_datum_gives_the_published_values() {
    let fluid = air("datum=iapws");
    for (t, p, volume, enthalpy, entropy) in
        [(300.0, 1e5, 0.86088, 27.0136, 0.0981), (500.0, 1e6, 0.14400, 229.6548, -0.0464)]
    {
        let state = fluid.state_at(Pair::TP, t, p).unwrap();
        assert!((1.0 / state.density - volume).abs() < 0.5e-5);
        assert!(
            (state.enthalpy / 1e3 - enthalpy).abs() < 0.5e-4
                && (state.entropy / 1e3 - entropy).abs() < 0.5e-4
        );
    }
}

#[test]
fn the_other_datums_hold_where_they_are_defined() {
    let thin = air("").state_at(Pair::TP, 298.15, 1e-3).unwrap();
    assert!(thin.enthalpy.abs() < 1e-4);
    assert_close(thin.entropy, air("").info().gas_constant * (101325.0 / 1e-3f64).ln(), 1e-10);
    let own = air("datum=300,2e7,1000,-5").state_at(Pair::TP, 300.0, 2e7).unwrap();
    assert!((own.enthalpy - 1000.0).abs() < 1e-8 && (own.entropy + 5.0).abs() < 1e-10);
}

#[test]
fn phases_are_named() {
    let cases = [
        (300.0, 1e5, Phase::Gas),
        (300.0, 2e7, Phase::Supercritical),
        (80.0, 1e4, Phase::Gas),
        (80.0, 2e7, Phase::Liquid),
    ];
    for (t, p, phase) in cases {
        assert_eq!(air("").state_at(Pair::TP, t, p).unwrap().phase, phase);
    }
}

/// At 100 K the dew and bubble pressures are 567 and 663 kPa (Lemmon et al. 2000).
#[test]
fn the_dome_is_refused_or_entered_by_the_chosen_branch() {
    let message = refusal(air("").state_at(Pair::TP, 100.0, 6e5), Status::TwoPhase);
    assert!(message.contains("lemmon-mixture"), "{message}");
    for (option, phase, stable, beyond) in
        [("phase=gas", Phase::Gas, 5e5, 3e6), ("phase=liquid", Phase::Liquid, 7e5, f64::NAN)]
    {
        let fluid = air(option);
        assert_eq!(fluid.state_at(Pair::TP, 100.0, stable).unwrap().status, Status::Ok);
        let state = fluid.state_at(Pair::TP, 100.0, 6e5).unwrap();
        assert_eq!((state.phase, state.status), (phase, Status::Metastable));
        for pair in single_phase_pairs() {
            let [x, y] = inputs_of(&state, pair);
            let again = fluid.state_at(pair, x, y).unwrap();
            assert_eq!(again.status, Status::Metastable, "{pair:?}");
            assert_close(again.density, state.density, 1e-9);
        }
        let (t, p) = if beyond.is_nan() { (130.0, 1e5) } else { (100.0, beyond) };
        assert!(refusal(fluid.state_at(Pair::TP, t, p), Status::OutOfRange).contains("spinodal"));
    }
}

#[test]
fn the_range_option_extrapolates_refuses_or_clamps() {
    assert_eq!(air("").state_at(Pair::TP, 2500.0, 1e5).unwrap().status, Status::Extrapolated);
    assert!(
        refusal(air("range=strict").state_at(Pair::TP, 2500.0, 1e5), Status::OutOfRange).contains("2000 K")
    );
    assert!(refusal(air("").state_at(Pair::TP, 7000.0, 1e5), Status::OutOfRange).contains("6000 K"));
    assert!(refusal(air("").state_at(Pair::TP, 70.0, 1e9), Status::OutOfRange).contains("melting"));
    let clamped = air("range=clamp").state_at(Pair::TP, 7000.0, 1e5).unwrap();
    assert_eq!((clamped.temperature, clamped.pressure, clamped.status), (6000.0, 1e5, Status::Clamped));
}

#[test]
fn no_false_two_phase_verdict_beside_the_critical_isobar() {
    let fluid = air("");
    let isobars = [5e5, 3.7e6, 3.785e6, 3.7859e6, 3.786e6];
    for (t, p) in isobars.into_iter().flat_map(|p| [70.0, 133.0, 140.0, 273.15, 1500.0].map(|t| (t, p))) {
        let state = fluid.state_at(Pair::TP, t, p).unwrap();
        assert_close(fluid.state_at(Pair::PH, p, state.enthalpy).unwrap().temperature, t, 1e-11);
    }
}

#[test]
fn energies_near_zero_converge() {
    let fluid = air("");
    for value in [0.0, 1e-9, -1e-9, 0.07, -0.07] {
        for (pair, x) in [
            (Pair::RhoU, 1.2),
            (Pair::RhoH, 200.0),
            (Pair::RhoS, 1.2),
            (Pair::PH, 2e7),
            (Pair::PS, 1e5),
            (Pair::HS, value),
        ] {
            let state = fluid.state_at(pair, x, value).unwrap();
            let direct = fluid.state_at(Pair::TRho, state.temperature, state.density).unwrap();
            assert!((inputs_of(&direct, pair)[1] - value).abs() < 1e-8, "{pair:?} {value}");
        }
    }
}

#[test]
fn a_message_speaks_in_the_callers_units() {
    let message = refusal(air("").state_at(Pair::PS, 1000.0, -3000.0), Status::OutOfRange);
    let parts = ["pressure = 1000 Pa", "entropy = -3000 J/(kg K)", "59.75 K", "entropy must be at least -"];
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}

#[test]
fn a_solvers_first_iterations_get_a_status() {
    let fluid = air("");
    let out_of_range = [
        (Pair::TP, -9120.0, 1e5),
        (Pair::TP, 300.0, 0.0),
        (Pair::TRho, 300.0, 1e-300),
        (Pair::PH, 5e10, 0.0),
    ];
    for (pair, x, y) in out_of_range {
        assert!(refusal(fluid.state_at(pair, x, y), Status::OutOfRange).contains(" = "));
    }
    for bad in [f64::NAN, f64::INFINITY] {
        assert!(refusal(fluid.state_at(Pair::RhoU, 1.0, bad), Status::InvalidArgument).contains("finite"));
    }
}
