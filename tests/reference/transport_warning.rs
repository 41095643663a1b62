//! The warning for viscosity and conductivity that may be far off.

use crate::support::assert_documented;
use crate::transport::MANUAL;
use aireos::{Fluid, Pair, Phase, Property, State, Status};
use aireos_testing::{make, states::Random};

#[test]
fn a_call_that_asks_for_doubtful_transport_gets_a_warning() {
    for (model, composition, options, t, p, is_doubtful) in [
        ("pr", "N2", "", 77.0, 2e5, true),
        ("pr", "N2", "", 300.0, 200e5, false),
        ("pr", "air", "", 250.0, 250e5, false),
        ("reference", "N2", "", 77.0, 2e5, false),
        ("reference", "air", "", 70.0, 2e5, false),
        ("reference", "hydrogen", "", 300.0, 700e5, false),
        ("reference", "MM", "", 300.0, 1e5, true),
        ("reference", "MM", "", 450.0, 1e5, false),
        ("reference", "N2:0.79,O2:0.21", "", 77.0, 5e5, false),
        ("reference", "methane:0.5,propane:0.5", "", 200.0, 100e5, true),
        ("reference", "air", "transport=sutherland", 250.0, 250e5, true),
        ("reference", "air", "transport=sutherland", 300.0, 10e5, false),
        ("reference", "water", "transport=chung", 500.0, 1e5, true),
        ("reference", "ethane", "", 235.0, 850e6, true),
    ] {
        let (fluid, expected) =
            (make(model, composition, options), if is_doubtful { Status::Extrapolated } else { Status::Ok });
        let case = format!("{model} {composition} {options} at {t} K");
        assert_eq!(fluid.state_at(Pair::TP, t, p).unwrap().status, Status::Ok, "{case}");
        assert_eq!(fluid.state_with_transport_at(Pair::TP, t, p).unwrap().status, expected, "{case}");
        assert_eq!(fluid.property_at(Pair::TP, t, p, Property::Prandtl).unwrap().1, expected, "{case}");
        let mass: Vec<_> = fluid.components().map(|component| component.mass_fraction).collect();
        assert_eq!(
            fluid.mixture_state_with_transport_at(Pair::TP, t, p, &mass, None).unwrap().status,
            expected,
            "{case}"
        );
        for (property, expected) in [(Property::Viscosity, expected), (Property::Density, Status::Ok)] {
            let status =
                fluid.batch(Pair::TP, &[t; 3], &[p; 3], &[property], &mut [&mut [0.0; 3]], None).unwrap();
            assert_eq!(status, expected, "{case}");
        }
    }
    // The liquid of a two-phase state counts too.
    let wet = make("pr", "N2", "phase=equilibrium");
    assert_eq!(wet.state_at(Pair::TRho, 77.0, 10.0).unwrap().status, Status::Ok);
    assert_eq!(wet.state_with_transport_at(Pair::TRho, 77.0, 10.0).unwrap().status, Status::Extrapolated);
}

#[test]
fn states_without_a_warning_are_as_far_off_as_documented() {
    let cases = ["pr", "srk", "vdw", "ideal"]
        .map(|model| (model, ""))
        .into_iter()
        .chain([("reference", "transport=chung")]);
    let mut cases: Vec<_> = cases.map(|case| (case, Vec::new())).collect();
    let mut random = Random(25);
    for name in aireos::substances().filter(|name| is_published(&make("ideal", name, ""))) {
        let reference = make("reference", name, "");
        let info = reference.info();
        let mut draw = |k| match k % 3 {
            0 => (
                info.critical_temperature * random.between(0.9, 1.3),
                info.critical_pressure * random.between(0.3, 3.0),
            ),
            _ => (random.across(info.min_temperature, info.max_temperature), random.across(1e4, 1e8)),
        };
        let without_warning = |fluid: &Fluid, (t, p)| {
            fluid.state_with_transport_at(Pair::TP, t, p).ok().filter(|state| state.status == Status::Ok)
        };
        let states: Vec<_> = (0..300).filter_map(|k| without_warning(&reference, draw(k))).collect();
        assert!(states.len() > 50, "{name}");
        for ((model, options), errors) in &mut cases {
            let fluid = make(model, name, options);
            for expected in &states {
                let found = without_warning(&fluid, (expected.temperature, expected.pressure));
                let is_alike =
                    |found: &State| (found.phase == Phase::Liquid) == (expected.phase == Phase::Liquid);
                errors.extend(found.filter(is_alike).map(|found| {
                    let ratios =
                        [found.viscosity / expected.viscosity, found.conductivity / expected.conductivity];
                    ratios.iter().fold(0.0, |largest, ratio| (ratio - 1.0).abs().max(largest))
                }));
            }
        }
    }
    let table = cases.iter().map(|((model, options), errors)| {
        let share = 100.0 * errors.iter().filter(|error| **error > 0.25).count() as f64 / errors.len() as f64;
        let largest = 100.0 * errors.iter().fold(0.0, |largest, error| error.max(largest));
        format!(
            "| `{}` | {} | {share:.1} % | {largest:.0} % |",
            format!("{model} {options}").trim(),
            errors.len()
        )
    });
    assert_documented(MANUAL, &table.collect::<Vec<_>>());
}

fn is_published(fluid: &Fluid) -> bool {
    fluid
        .transport_sources()
        .all(|of| !of.viscosity.contains("estimated") && !of.conductivity.contains("estimated"))
}
