//! Every single-phase state comes back from every pair. `make sweep` runs the long form.

use crate::{every_fluid, make};
use aireos::{Equilibrium, Fluid, Pair, Phase, Property, State, Status};
use aireos_testing::states::{States, inputs_of, single_phase_pairs};
use aireos_testing::{every_substance, size};
use std::thread;

const BLOCK: usize = 250;

/// How far a recovered temperature or density may be from the original.
fn tolerance(state: &State, pair: Pair) -> f64 {
    // Near the critical point the last digits of T and p move the density a long way.
    let compliance = state.drho_dp_t * state.pressure / state.density;
    // Where the expansivity is zero, density and pressure do not fix the temperature.
    let expansion = (state.drho_dt_p * state.temperature / state.density).abs();
    match pair {
        Pair::TP => 1e-9 + 2e-11 * compliance,
        // Nor do temperature and entropy fix the density.
        Pair::RhoP | Pair::TS => 1e-9 + 1e-11 / expansion,
        _ => 1e-9,
    }
}

/// What is wrong with a recovered temperature and density, if anything.
fn judge(fluid: &Fluid, state: &State, pair: Pair, status: Status, [t, density]: [f64; 2]) -> Option<String> {
    let error = (t / state.temperature - 1.0).abs() + (density / state.density - 1.0).abs();
    let is_flagged = |status| status == Status::Metastable;
    // On the edge of a mixture's dome, the rounding of the result may itself change the flag.
    let is_flagged_directly = || {
        fluid
            .state_at(Pair::TRho, t, density)
            .is_ok_and(|direct| is_flagged(direct.status) == is_flagged(status))
    };
    if error <= tolerance(state, pair)
        && !status.is_failure()
        && (is_flagged(status) == is_flagged(state.status) || is_flagged_directly())
    {
        return None;
    }
    // A liquid that shrinks on warming has two states at one density and pressure: the warmer is meant.
    if pair == Pair::RhoP && state.drho_dt_p > 0.0 && t > state.temperature {
        let twin = fluid.state_at(Pair::TP, t, state.pressure);
        if twin.is_ok_and(|twin| (twin.density / state.density - 1.0).abs() < 1e-10) {
            return None;
        }
    }
    // Likewise at one temperature and entropy: the less dense is meant.
    if pair == Pair::TS
        && density < state.density
        && fluid
            .state_at(Pair::TRho, t, density)
            .is_ok_and(|twin| twin.drho_dt_p > 0.0 && (twin.entropy - state.entropy).abs() < 1e-9)
    {
        return None;
    }
    // At the saturation pressure the liquid and the gas share T and p: the gas is meant.
    if pair == Pair::TP && state.phase == Phase::Liquid {
        let boiling = fluid.saturation_at(Property::Temperature, state.temperature);
        if boiling.is_ok_and(|Equilibrium { gas, .. }| {
            (gas.pressure / state.pressure - 1.0).abs() <= 1e-11
                && (gas.density / density - 1.0).abs() <= tolerance(&gas, pair)
        }) {
            return None;
        }
    }
    let State { temperature, pressure, density: original, .. } = state;
    Some(format!(
        "{pair:?} at {temperature:?} K, {pressure:?} Pa, {original:?} kg/m3: {status}, {t} K, {density} kg/m3"
    ))
}

/// Below the top of its dome by less than this share, such a fluid has isotherms with a loop outside the
/// saturated densities, as docs/guarantees.md says.
const AMBIGUOUS: [(&str, f64); 4] = [("chlorine", 1e-6), ("R410A", 5e-4), ("R507A", 5e-4), ("SES36", 2e-3)];

fn is_ambiguous(fluid: &Fluid, state: &State) -> bool {
    let (info, name) = (fluid.info(), fluid.components().next().unwrap().name);
    let is_near = |&(known, share): &(&str, f64)| {
        known == name && (state.temperature / info.critical_temperature - 1.0).abs() < share
    };
    AMBIGUOUS.iter().any(is_near) && (state.pressure / info.critical_pressure - 1.0).abs() < 0.02
}

/// The number of states tried, and the faults. Blocks take turns on the batch and the single call.
fn recover(fluid: &Fluid, seed: u64, count: usize) -> (usize, Vec<String>) {
    let mut source = States::new(fluid, seed);
    let (mut tried, mut excused, mut faults) = (0, 0, Vec::new());
    for block in 0..count.div_ceil(BLOCK) {
        let states = source.by_ref().take(BLOCK);
        let states: Vec<State> =
            states.filter_map(|state| state.map_err(|error| faults.push(error.to_string())).ok()).collect();
        tried += states.len();
        for pair in single_phase_pairs() {
            let (x, y): (Vec<f64>, Vec<f64>) =
                states.iter().map(|state| inputs_of(state, pair).into()).collect();
            let (mut t, mut density, mut statuses) = (x.clone(), x.clone(), vec![Status::Ok; x.len()]);
            if block % 2 == 0 {
                let properties = [Property::Temperature, Property::Density];
                let _ =
                    fluid.batch(pair, &x, &y, &properties, &mut [&mut t, &mut density], Some(&mut statuses));
            } else {
                for i in 0..x.len() {
                    (t[i], density[i], statuses[i]) = match fluid.state_at(pair, x[i], y[i]) {
                        Ok(state) => (state.temperature, state.density, state.status),
                        Err(error) => (f64::NAN, f64::NAN, error.status()),
                    };
                }
            }
            for (i, state) in states.iter().enumerate() {
                match judge(fluid, state, pair, statuses[i], [t[i], density[i]]) {
                    Some(_) if is_ambiguous(fluid, state) => excused += 1,
                    fault => faults.extend(fault),
                }
            }
        }
    }
    assert!(excused <= 2 + tried / 300, "{excused} of {tried}");
    (tried, faults)
}

/// Whether all of `count` states come back; two threads share the work.
fn sweep(model: &str, composition: &str, options: &str, count: usize) -> bool {
    let fluid = make(model, composition, options);
    let [(first, mut faults), (second, more)] = thread::scope(|scope| {
        let fluid = &fluid;
        [1, 2]
            .map(|seed| scope.spawn(move || recover(fluid, seed, count / 2)))
            .map(|half| half.join().unwrap())
    });
    faults.extend(more);
    println!(
        "{model} {composition} {options}: {} states through 11 pairs, {} faults",
        first + second,
        faults.len()
    );
    faults.iter().step_by(faults.len() / 12 + 1).for_each(|fault| println!("    {fault}"));
    first + second >= count && faults.is_empty()
}

#[test]
fn reference_air() {
    assert!(sweep("reference", "air", "", size(100_000, 10_000_000)));
}

#[test]
fn reference_air_on_the_baseline_processor() {
    assert!(sweep("reference", "air", "cpu=baseline", size(20_000, 500_000)));
}

#[test]
fn every_other_fluid() {
    let others = every_fluid().filter(|&fluid| fluid != ("reference", "air"));
    let failed: Vec<_> =
        others.filter(|(model, composition)| !sweep(model, composition, "", size(2_000, 100_000))).collect();
    assert!(failed.is_empty(), "{failed:?}");
}

#[test]
fn every_reference_fluid() {
    let failed: Vec<_> =
        every_substance().filter(|name| !sweep("reference", name, "", size(250, 20_000))).collect();
    assert!(failed.is_empty(), "{failed:?}");
}
