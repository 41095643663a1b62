//! `ecs` against the equations that it is fitted to, on points that the fit did not see: `reference`
//! for the pure fluids and `lemmon-mixture` for mixtures, both of which CoolProp checks. This says how
//! well it copies those equations, and nothing of its distance from measurements.

use aireos::{Fluid, Pair, Property, Status};
use aireos_testing::states::Random;
use aireos_testing::{Deviations, make};

const POINTS: usize = 3000;
/// The points that the fitted equation has as solid or as two phases, which are passed over.
/// Argon has the most, since it freezes at 84 K.
const MOST_WITHOUT_A_STATE: usize = 400;
/// The points so close to a saturation line that the two disagree about the phase.
const MOST_IN_ANOTHER_PHASE: usize = 5;

/// In density and sound speed, over the paper's 60 to 1500 K and up to 228 MPa.
fn single_phase(composition: &str, exact: &Fluid) -> [Deviations; 2] {
    let (ecs, mut random) = (make("ecs", composition, ""), Random(1));
    let [mut density, mut sound] = [(); 2].map(|()| Deviations::default());
    let (mut without_a_state, mut in_another_phase) = (0, 0);
    for _ in 0..POINTS {
        let (t, p) = (random.across(60.0, 1500.0), random.across(1e5, 228e6));
        match [exact, &ecs].map(|fluid| fluid.state_at(Pair::TP, t, p).map_err(|error| error.status())) {
            [Ok(expected), Ok(found)] if found.vapour_fraction == expected.vapour_fraction => {
                density.add(found.density, expected.density);
                sound.add(found.sound_speed, expected.sound_speed);
            }
            [Err(Status::OutOfRange | Status::TwoPhase), _] => without_a_state += 1,
            [Ok(_), Ok(_) | Err(Status::TwoPhase)] if t < 155.0 => in_another_phase += 1,
            outcomes => panic!("{composition} at {t} K and {p} Pa: {outcomes:?}"),
        }
    }
    assert!(without_a_state <= MOST_WITHOUT_A_STATE, "{composition}: {without_a_state}");
    assert!(in_another_phase <= MOST_IN_ANOTHER_PHASE, "{composition}: {in_another_phase}");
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
    [bubble, dew]
}

/// The figures in docs/accuracy.md are the bounds, on both sides and to the last digit shown.
#[test]
fn it_has_its_documented_deviations() {
    let mixtures =
        ["air", "N2:0.3, O2:0.7", "N2:0.6, O2:0.4", "N2:0.25, Ar:0.75", "N2:0.55, Ar:0.45", "O2:0.5, Ar:0.5"];
    let mixtures = mixtures.map(|composition| (composition, "lemmon-mixture"));
    let row = |(composition, model): (&str, &str)| {
        let exact = make(model, composition, "");
        let deviations = [single_phase(composition, &exact), saturated(composition, &exact)];
        let cell = |of: &Deviations| format!(" {:.3} / {:.2} |", of.mean(), of.largest());
        format!("| `{composition}` |{}", deviations.as_flattened().iter().map(cell).collect::<String>())
    };
    let rows = mixtures.into_iter().chain([("oxygen", "reference"), ("argon", "reference")]).map(row);
    let missing: Vec<_> = rows.filter(|row| !include_str!("../../docs/accuracy.md").contains(row)).collect();
    assert!(missing.is_empty(), "docs/accuracy.md lacks:\n{}", missing.join("\n"));
}

#[test]
fn nitrogen_is_its_reference_equation() {
    let [density, sound] = single_phase("nitrogen", &make("reference", "nitrogen", ""));
    assert!(density.largest() < 1e-8 && sound.largest() < 1e-8);
}
