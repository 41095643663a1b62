//! The multi-fluid model and `lemmon-mixture`.

use crate::support::*;
use aireos::{Pair, Phase, Status};
use aireos_testing::{assert_close, make};

#[test]
fn mixtures_agree_with_coolprop() {
    assert_eq!(agrees_with(include_str!("values/mixtures.csv"), "reference", 1e-6), 138);
}

/// CoolProp has no such model of its own: tools/lemmon_mixture.py gives it the pair parameters.
#[test]
fn lemmon_mixture_agrees_with_coolprop() {
    assert_eq!(agrees_with(include_str!("values/lemmon-mixture.csv"), "lemmon-mixture", 1e-6), 60);
}

/// The two models of Lemmon et al. (2000) are both within 0.1 % of the measured densities.
#[test]
fn lemmon_mixture_air_is_close_to_pseudo_pure_air() {
    let (mixture, pseudo_pure) = (make("lemmon-mixture", "air", ""), make("reference", "air", ""));
    for t in [80.0, 100.0, 120.0, 160.0, 200.0, 300.0, 500.0, 800.0] {
        for p in [1e4, 1e6, 1e7, 3e7, 7e7] {
            let [found, expected] =
                [&mixture, &pseudo_pure].map(|fluid| fluid.state_at(Pair::TP, t, p).unwrap());
            assert_close(found.density / found.molar_mass, expected.density / expected.molar_mass, 1e-3);
        }
    }
}

#[test]
fn an_absent_component_changes_nothing() {
    for (with, without) in [
        (
            "N2:0.770375, O2:0.206696, CO2:0, H2O:0.0138572, Ar:0.00907251",
            "N2:0.770375, O2:0.206696, H2O:0.0138572, Ar:0.00907251",
        ),
        ("H2O:0, O2:1, CO2:0", "oxygen"),
    ] {
        let [found, expected] = [with, without].map(|list| {
            make("reference", list, "datum=coolprop").state_at(Pair::TP, 288.15, 101325.0).unwrap()
        });
        for property in &COLUMNS[..8] {
            assert_close(found.get(*property).unwrap(), expected.get(*property).unwrap(), 1e-14);
        }
    }
}

#[test]
fn a_mixture_whose_critical_isotherm_is_flat_at_two_densities_can_be_made() {
    for (first, second, share) in [("methane", "ethane", 0.95), ("O2", "H2O", 0.68), ("N2", "H2O", 0.995)] {
        // Over so short a way, the density is linear in the composition.
        let [less, middle, more] = [share - 1e-3, share, share + 1e-3].map(|share| {
            let fluid = make("reference", &format!("{first}:{}, {second}:{share}", 1.0 - share), "");
            fluid.state_at(Pair::TP, 700.0, 1e6).unwrap().density
        });
        assert_close(middle, 0.5 * (less + more), 1e-7);
    }
}

#[test]
fn a_trace_of_water_or_carbon_dioxide_does_not_bring_its_triple_point() {
    let humid = make("reference", "N2:0.7808, O2:0.2095, Ar:0.0093, CO2:0.00039999, H2O:1e-8", "");
    let state = humid.state_at(Pair::TP, 200.0, 101325.0).unwrap();
    assert_eq!((state.phase, state.status), (Phase::Gas, Status::Ok));
    assert!(humid.info().min_temperature < 62.0);
}

/// A call's composition gives the state of a fluid made with it, also where two members are
/// absent. Each partial enthalpy is checked by adding a little of its component.
#[test]
fn a_composition_per_call_equals_a_fixed_one() {
    let five = ["N2", "O2", "Ar", "CO2", "H2O"];
    for (model, mass) in [
        ("reference", &[0.5, 0.2, 0.1, 0.15, 0.05][..]),
        ("reference", &[0.75, 0.25, 0.0, 0.0, 0.0]),
        ("reference", &[0.0, 0.0, 0.1, 0.8, 0.1]),
        ("lemmon-mixture", &[0.3, 0.7, 0.0]),
    ] {
        let made_with = |mass: &[f64]| {
            let list: Vec<_> =
                five.iter().zip(mass).map(|(name, fraction)| format!("{name}:{fraction}")).collect();
            make(model, &list.join(","), "basis=mass normalize=true phase=gas")
        };
        let any = made_with(&vec![1.0; mass.len()]);
        let fixed = made_with(mass);
        for (t, p) in [(1.3 * fixed.info().critical_temperature, 8e6), (900.0, 2e7)] {
            let mut partial = vec![0.0; mass.len()];
            let found = any.mixture_state_at(Pair::TP, t, p, mass, Some(&mut partial)).unwrap();
            let expected = fixed.state_at(Pair::TP, t, p).unwrap();
            assert_close(found.density, expected.density, 1e-12);
            assert_close(found.enthalpy, expected.enthalpy, 1e-11);
            assert_close(found.sound_speed, expected.sound_speed, 1e-12);

            for (i, partial) in partial.into_iter().enumerate() {
                const STEP: f64 = 1e-7;
                let mut more = mass.to_vec();
                more[i] += STEP;
                let total = (1.0 + STEP) * made_with(&more).state_at(Pair::TP, t, p).unwrap().enthalpy;
                let difference = (total - expected.enthalpy) / STEP;
                assert!(
                    (partial - difference).abs() < 1e-5 * expected.cp * t,
                    "{model} {i}: {partial} {difference}"
                );
            }
        }
    }
}
