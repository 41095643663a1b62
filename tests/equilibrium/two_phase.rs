//! The `phase` option in and beside the dome of a mixture.

use aireos::Property::Temperature;
use aireos::{Pair, Phase, Status};
use aireos_testing::states::{Random, inputs_of};
use aireos_testing::*;

const MIXTURES: [(&str, &str); 6] = [
    ("lemmon-mixture", "air"),
    ("ecs", "air"),
    ("reference", "N2:0.7812, O2:0.2096, Ar:0.0092"),
    ("lemmon-mixture", "N2:0.3, O2:0.6, Ar:0.1"),
    ("reference", "N2:0.999, O2:0.001"),
    ("reference", "N2:0.05, CO2:0.95"),
];

/// Temperatures up to near the critical point, each with its dew and bubble pressure.
fn isotherms(model: &str, composition: &str) -> Vec<[f64; 3]> {
    let (fluid, mut random) = (make(model, composition, ""), Random(3));
    let info = fluid.info();
    let isotherm = |t: f64| {
        let ends = [fluid.dew_point_at(Temperature, t), fluid.bubble_point_at(Temperature, t)];
        let [dew, bubble] =
            ends.map(|end| end.unwrap_or_else(|error| panic!("{composition}: {error}")).gas.pressure);
        [t, dew, bubble]
    };
    (0..15)
        .map(|_| {
            isotherm(random.between(
                (1.06 * info.min_temperature).max(if model == "pr" {
                    0.65 * info.critical_temperature
                } else {
                    0.0
                }),
                0.995 * info.critical_temperature,
            ))
        })
        .collect()
}

#[test]
fn the_dome_lies_between_the_dew_and_the_bubble_line() {
    for (model, composition) in MIXTURES {
        let [stable, gas] = ["", "phase=gas"].map(|options| make(model, composition, options));
        for [t, dew, bubble] in isotherms(model, composition) {
            assert_eq!(stable.state_at(Pair::TP, t, dew * (1.0 - 1e-6)).unwrap().phase, Phase::Gas);
            assert_eq!(stable.state_at(Pair::TP, t, bubble * (1.0 + 1e-6)).unwrap().phase, Phase::Liquid);
            for p in [dew * (1.0 + 1e-6), 0.5 * (dew + bubble), bubble * (1.0 - 1e-6)] {
                refusal(stable.state_at(Pair::TP, t, p), Status::TwoPhase);
            }
            assert_eq!(gas.state_at(Pair::TP, t, dew * (1.0 + 1e-6)).unwrap().status, Status::Metastable);
        }
    }
}

#[test]
fn a_two_phase_state_comes_back_from_every_pair_with_its_sound_speed() {
    let (mut random, mut twins) = (Random(4), 0);
    for (model, composition) in
        MIXTURES.into_iter().chain([("pr", "N2:0.79, O2:0.21"), ("pr", "CO2:0.9, N2:0.1")])
    {
        let [fluid, stable] = ["phase=equilibrium", ""].map(|options| make(model, composition, options));
        for [t, dew, bubble] in isotherms(model, composition) {
            let state =
                fluid.state_at(Pair::TP, t, dew + random.between(0.01, 0.99) * (bubble - dew)).unwrap();
            assert_eq!(state.phase, Phase::TwoPhase);
            assert_close(
                state.vapour_fraction,
                fluid.split_at(t, state.pressure).unwrap().vapour_fraction,
                1e-8,
            );
            for &pair in Pair::ALL {
                let [x, y] = inputs_of(&state, pair);
                let found =
                    fluid.state_at(pair, x, y).unwrap_or_else(|error| panic!("{composition}: {error}"));
                // Where a light gas squeezes a heavy liquid, two such states may share these pairs.
                let is_other = (found.density / state.density * found.temperature / t - 1.0).abs() > 0.01;
                if is_other
                    && matches!(pair, Pair::TH | Pair::RhoP | Pair::PQ)
                    && composition.starts_with("CO2")
                {
                    let again = inputs_of(
                        &fluid.state_at(Pair::TP, found.temperature, found.pressure).unwrap(),
                        pair,
                    );
                    assert_close(again[0], x, 1e-8);
                    assert_close(again[1], y, 1e-8);
                    twins += 1;
                    continue;
                }
                assert_close(found.temperature, t, 1e-9);
                assert_close(found.density, state.density, 1e-6);
                match (pair, stable.state_at(pair, x, y)) {
                    (Pair::TQ | Pair::PQ, found) => assert_eq!(found.unwrap().phase, Phase::TwoPhase),
                    // A compressed liquid may have that enthalpy too.
                    (Pair::TH, Ok(found)) if found.status != Status::Metastable => {
                        assert!(found.phase == Phase::Liquid && found.pressure > bubble)
                    }
                    // The general models keep the one fluid's values, with a warning.
                    (_, Ok(found)) if model == "pr" => assert_eq!(found.status, Status::Metastable),
                    (_, refused) => drop(refusal(refused, Status::TwoPhase)),
                }
            }
            let [thinner, denser] = [0.99999, 1.00001]
                .map(|f| fluid.state_at(Pair::RhoS, f * state.density, state.entropy).unwrap());
            let squared = (denser.pressure - thinner.pressure) / (denser.density - thinner.density);
            assert_close(state.sound_speed, squared.sqrt(), 1e-4);
        }
    }
    assert!(twins <= 5, "{twins}");
}

#[test]
fn a_boiling_pure_fluid_comes_back_from_every_pair_but_t_p() {
    let fluids = ["N2", "O2", "Ar", "CO2", "H2O"].map(|name| ("reference", name));
    for (model, name) in fluids.into_iter().chain([("pr", "n-hexane"), ("srk", "N2")]) {
        let (fluid, mut random) = (make(model, name, "phase=equilibrium"), Random(5));
        let info = fluid.info();
        for _ in 0..100 {
            let t = random.between(info.min_temperature + 15.0, 0.9999 * info.critical_temperature);
            let state = fluid.state_at(Pair::TRho, t, info.critical_density).unwrap();
            assert_eq!(state.phase, Phase::TwoPhase);
            for &pair in Pair::ALL.iter().filter(|&&pair| pair != Pair::TP) {
                let [x, y] = inputs_of(&state, pair);
                let found = fluid.state_at(pair, x, y).unwrap_or_else(|error| panic!("{name}: {error}"));
                assert_close(found.temperature, t, 1e-9);
                assert!((found.vapour_fraction - state.vapour_fraction).abs() < 1e-7);
            }
        }
    }
}

/// The carbon dioxide of a general model's air makes a third phase. The two that are given boil as the
/// air without it does, which has only two, and every pair finds them.
#[test]
fn a_trace_of_carbon_dioxide_hardly_moves_boiling_air() {
    let (mut faults, mut skipped) = (Vec::new(), 0);
    for model in ["vdw", "rk", "ark", "srk", "pr", "lee-kesler", "bwr", "schreiber-pitzer"] {
        let air = make(model, "air", "phase=equilibrium");
        let rest = air.components().filter(|component| component.name != "carbon-dioxide");
        let rest: Vec<_> =
            rest.map(|component| format!("{}:{}", component.name, component.mole_fraction)).collect();
        let plain = make(model, &rest.join(","), "phase=equilibrium");
        let coldest = (1.02 * air.info().min_temperature).max(41.0);
        for t in (0..9).map(|k| coldest + (118.0 - coldest) * f64::from(k) / 8.0) {
            for liquid in [0.001, 0.003, 0.01, 0.02, 0.04, 0.08, 0.2] {
                // The coldest liquid of a many-term equation may be unphysical.
                let Ok(expected) = plain.state_at(Pair::TQ, t, 1.0 - liquid) else {
                    skipped += 1;
                    continue;
                };
                let Ok(state) = air.state_at(Pair::TRho, t, expected.density) else {
                    faults.push(format!("{model} {t} {liquid}: refused"));
                    continue;
                };
                for &pair in Pair::ALL.iter().filter(|pair| !matches!(pair, Pair::TQ | Pair::PQ | Pair::TH)) {
                    let [x, y] = inputs_of(&state, pair);
                    let found = air.state_at(pair, x, y).map(|found| {
                        let rest = plain.state_at(Pair::TRho, found.temperature, found.density).unwrap();
                        [found.temperature - t, found.pressure / rest.pressure - 1.0]
                    });
                    // The heat of the trace's condensation is worth up to a kelvin.
                    if !found.as_ref().is_ok_and(|[t, p]| t.abs() < 1.0 && p.abs() < 0.03) {
                        faults.push(format!(
                            "{model} {t} {liquid} {pair:?} {x} {y}: {:?}",
                            found.map_err(|error| error.to_string())
                        ));
                    }
                }
            }
        }
    }
    assert!(skipped <= 14, "{skipped}");
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

/// At 40 K Redlich and Kwong's liquid air is denser than their carbon dioxide, each in its critical densities.
#[test]
fn frost_in_a_liquid_is_no_gas() {
    let [air, whole] = ["phase=equilibrium", "phase=liquid"].map(|options| make("rk", "air", options));
    let state = air.state_at(Pair::TP, 39.75, 36e5).unwrap();
    assert_eq!((state.phase, state.status), (Phase::Liquid, Status::Metastable));
    assert_close(state.density, whole.state_at(Pair::TP, 39.75, 36e5).unwrap().density, 1e-12);
}
