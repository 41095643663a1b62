//! Viscosity and conductivity of the fluids, against CoolProp.

use crate::support::{assert_documented, assert_none};
use aireos::{Pair, State};
use aireos_testing::{Deviations, assert_close, make, rows};

const VALUES: &str = include_str!("values/transport.csv");
pub const MANUAL: &str = include_str!("../../docs/transport.md");

/// Oxygen, argon, carbon dioxide and water are in pure.rs.
#[test]
fn the_published_correlations_agree_with_coolprop() {
    let rows: Vec<_> = rows(VALUES).collect();
    let (mut faults, mut published, mut skipped) = (Vec::new(), [0; 2], 0);
    for group in rows.chunk_by(|a, b| a.0 == b.0) {
        let name = group[0].0[0];
        let fluids = ["", "cpu=baseline"].map(|options| make("reference", name, options));
        let sources = fluids[0].transport_sources().next().unwrap();
        let is_published =
            [sources.viscosity, sources.conductivity].map(|source| !source.contains("estimated"));
        published
            .iter_mut()
            .zip(is_published)
            .for_each(|(count, is_published)| *count += usize::from(is_published));
        for (fluid, (_, values)) in fluids.iter().flat_map(|fluid| group.iter().map(move |row| (fluid, row)))
        {
            let state = fluid.state_with_transport_at(Pair::TRho, values[0], values[1]);
            let Ok(state) = state.map_err(|error| faults.push(format!("{name}: {error}"))) else { continue };
            // Beside a formula's pole, or where its dilute gas nears zero, ours is held.
            let is_held = values[2] < 0.0
                || [("n-pentane", 193.019), ("R1233zd(E)", 166.462), ("R1234yf", 128.767)]
                    .contains(&(name, values[0]));
            if is_held {
                skipped += 1;
                continue;
            }
            for (k, found) in [state.viscosity, state.conductivity].into_iter().enumerate() {
                let error = (found / values[2 + k] - 1.0).abs();
                if is_published[k] && values[2 + k] != 0.0 && error > tolerance(name, &state, is_published[0])
                {
                    faults.push(format!("{name} {:?}: property {k} is {found}, off by {error:.1e}", values));
                }
            }
        }
    }
    assert_none(&faults);
    // The manual adds air and the four in pure.rs.
    assert_eq!((published, skipped), ([55, 50], 2 * 9));
}

fn tolerance(name: &str, state: &State, has_viscosity: bool) -> f64 {
    match name {
        // Its viscosity lacks the critical factor, which matters only where cp is large.
        "heavy-water" if state.cp > 2.0 * state.cv => 0.02,
        "heavy-water" => 1e-4,
        // The critical enhancement of the conductivity is inversely proportional to the viscosity.
        _ if !has_viscosity => 0.05,
        _ => 1e-6,
    }
}

/// Near the critical point, where the enhancement is up to half of the conductivity.
#[test]
fn a_trace_changes_next_to_nothing() {
    for (name, trace) in [
        ("CO2", "N2"),
        ("N2", "O2"),
        ("O2", "N2"),
        ("Ar", "N2"),
        ("water", "N2"),
        ("methane", "ethane"),
        ("hydrogen", "helium"),
        ("helium", "hydrogen"),
        ("R134a", "R32"),
        ("MM", "n-hexane"),
    ] {
        let pure = make("reference", name, "");
        let mixed = make("reference", &format!("{name}:0.999999,{trace}:0.000001"), "phase=gas");
        let info = pure.info();
        for (warmer, denser) in [(1.02, 0.8), (1.6, 0.01), (1.6, 1.5)] {
            let [found, expected] = [&mixed, &pure].map(|fluid| {
                let (t, density) = (warmer * info.critical_temperature, denser * info.critical_density);
                fluid.state_with_transport_at(Pair::TRho, t, density).unwrap()
            });
            assert_close(found.viscosity, expected.viscosity, 1e-4);
            assert_close(found.conductivity, expected.conductivity, 2e-4);
        }
    }
}

/// The steps of 0.2 % cross every fraction at which a correlation or an enhancement fades in.
#[test]
fn transport_has_no_jump_in_composition() {
    for (list, t, density) in
        [("CO2:1,N2:0", 310.0, 330.0), ("N2:1,O2:0", 160.0, 300.0), ("N2:1,O2:0", 1000.0, 1.0)]
    {
        let fluid = make("reference", list, "");
        let at = |k: u32| {
            let second = 0.002 * f64::from(k);
            fluid
                .mixture_state_with_transport_at(Pair::TRho, t, density, &[1.0 - second, second], None)
                .unwrap()
        };
        let states: Vec<_> = (0..=500).map(at).collect();
        assert_close(
            states[0].conductivity,
            fluid.state_with_transport_at(Pair::TRho, t, density).unwrap().conductivity,
            1e-10,
        );
        for pair in states.windows(2) {
            assert_close(pair[1].viscosity, pair[0].viscosity, 2e-3);
            assert_close(pair[1].conductivity, pair[0].conductivity, 0.03);
        }
    }
}

/// The values are CoolProp's.
#[test]
fn the_general_models_and_nitrogen_take_the_best_dilute_gas() {
    let conductivity = |model, name, options, t| {
        make(model, name, options).state_with_transport_at(Pair::TP, t, 1e5).unwrap().conductivity
    };
    assert_close(conductivity("pr", "hydrogen", "", 300.0), 0.187, 3e-3);
    assert_close(conductivity("reference", "N2", "", 1000.0), 0.0694, 1e-3);
    assert_close(conductivity("ideal", "N2", "", 1000.0), 0.0694, 1e-3);
    assert_close(conductivity("reference", "N2", "transport=lemmon-jacobsen", 1000.0), 0.0654, 1e-3);
}

#[test]
fn the_estimate_is_as_far_off_as_documented() {
    let rows: Vec<_> = rows(VALUES).collect();
    let bands = [("below 0.12", 0.0..0.12), ("0.12 to 2", 0.12..2.0), ("above 2", 2.0..10.0)];
    let mut deviations = [(); 2].map(|()| [(); 3].map(|()| [(); 2].map(|()| Deviations::default())));
    for group in rows.chunk_by(|a, b| a.0 == b.0) {
        let name = group[0].0[0];
        let best = make("reference", name, "");
        let sources = best.transport_sources().next().unwrap();
        let is_partial =
            [sources.viscosity, sources.conductivity].map(|source| source.contains("the rest estimated"));
        let chung = make("reference", name, "transport=chung");
        for (_, values) in group.iter().filter(|row| row.1[2] > 0.0) {
            let delta = values[1] / best.info().critical_density;
            let band = bands.iter().position(|band| band.1.contains(&delta)).unwrap();
            for k in (0..2).filter(|k| values[2 + k] > 0.0) {
                let fluid = if is_partial[k] { &best } else { &chung };
                let state = fluid.state_with_transport_at(Pair::TRho, values[0], values[1]).unwrap();
                deviations[usize::from(is_partial[k])][band][k]
                    .add([state.viscosity, state.conductivity][k], values[2 + k]);
            }
        }
    }
    let cases = ["`chung`, against the published correlations", "density alone estimated, against CoolProp"];
    let table = cases.iter().zip(&deviations).flat_map(|(case, by_band)| {
        bands.iter().zip(by_band).map(move |(band, both)| {
            let [viscosity, conductivity] =
                both.each_ref().map(|of| format!("{:.0} / {:.0}", of.mean(), of.largest()));
            format!("| {case} | {} | {viscosity} | {conductivity} |", band.0)
        })
    });
    assert_documented(MANUAL, &table.collect::<Vec<_>>());
}

/// The formula of Huber et al. (2003) has a pole at a density that falls with temperature.
#[test]
fn the_viscosity_of_very_hot_r134a_has_no_pole() {
    let fluid = make("reference", "R134a", "");
    let hottest = fluid.info().highest_temperature;
    for density in (100..700).map(f64::from) {
        let viscosity = fluid.state_with_transport_at(Pair::TRho, hottest, density).unwrap().viscosity;
        assert!((1e-5..1e-3).contains(&viscosity), "{density} {viscosity}");
    }
}
