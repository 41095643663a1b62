//! `ecs` beats each mean deviation of Estela-Uribe (2010), on points that the fit did not see.
//! The expected values are those of `reference` and `lemmon-mixture`, which CoolProp checks.

use aireos::{Fluid, Pair, Property};
use aireos_testing::states::Random;
use aireos_testing::{Deviations, make};

/// In density and sound speed, over the paper's 60 to 1500 K and up to 228 MPa.
fn single_phase(composition: &str, exact: &Fluid) -> [Deviations; 2] {
    let (ecs, mut random) = (make("ecs", composition, ""), Random(1));
    let [mut density, mut sound] = [(); 2].map(|()| Deviations::default());
    for _ in 0..3000 {
        let (t, p) = (random.across(60.0, 1500.0), random.across(1e5, 228e6));
        let Ok(expected) = exact.state_at(Pair::TP, t, p) else { continue };
        // On the saturation line the two may disagree about the phase.
        let Some(found) = ecs
            .state_at(Pair::TP, t, p)
            .ok()
            .filter(|found| found.vapour_fraction == expected.vapour_fraction)
        else {
            assert!(t < 155.0, "{composition} {t} {p}");
            continue;
        };
        density.add(found.density, expected.density);
        sound.add(found.sound_speed, expected.sound_speed);
    }
    println!("{composition}: density {density}; sound speed {sound}");
    [density, sound]
}

/// In bubble and dew pressure.
fn saturated(composition: &str, exact: &Fluid) -> [Deviations; 2] {
    let (ecs, mut random, info) = (make("ecs", composition, ""), Random(2), exact.info());
    let [mut bubble, mut dew] = [(); 2].map(|()| Deviations::default());
    for _ in 0..60 {
        let t = random.between(info.min_temperature.max(60.0), 0.99 * info.critical_temperature);
        let [found, expected] =
            [&ecs, exact].map(|fluid| fluid.bubble_point_at(Property::Temperature, t).unwrap());
        bubble.add(found.gas.pressure, expected.gas.pressure);
        let [found, expected] =
            [&ecs, exact].map(|fluid| fluid.dew_point_at(Property::Temperature, t).unwrap());
        dew.add(found.gas.pressure, expected.gas.pressure);
    }
    println!("{composition}: bubble {bubble}; dew {dew}");
    [bubble, dew]
}

#[test]
fn air() {
    let exact = make("lemmon-mixture", "air", "");
    let ([density, sound], [bubble, dew]) = (single_phase("air", &exact), saturated("air", &exact));
    assert!(density.mean() < 0.090 && sound.mean() < 0.15 && bubble.mean() < 0.28 && dew.mean() < 0.30);
}

#[test]
fn binaries() {
    for pair in ["N2:0.3, O2:0.7", "N2:0.6, O2:0.4", "N2:0.25, Ar:0.75", "N2:0.55, Ar:0.45", "O2:0.5, Ar:0.5"]
    {
        let exact = make("lemmon-mixture", pair, "");
        let ([density, _], [bubble, _]) = (single_phase(pair, &exact), saturated(pair, &exact));
        assert!(density.mean() < 0.14 && bubble.mean() < 0.63);
    }
}

#[test]
fn oxygen_and_argon() {
    for name in ["oxygen", "argon"] {
        let exact = make("reference", name, "");
        let ([density, sound], [saturation, _]) = (single_phase(name, &exact), saturated(name, &exact));
        assert!(density.mean() < 0.07 && sound.mean() < 0.012 && saturation.mean() < 0.45);
    }
}

#[test]
fn nitrogen_is_its_reference_equation() {
    let [density, sound] = single_phase("nitrogen", &make("reference", "nitrogen", ""));
    assert!(density.largest() < 1e-8 && sound.largest() < 1e-8);
}
