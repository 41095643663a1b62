//! The bridge of `range=continue` over the saturation line, looked at more closely than random states do.

use crate::{every_fluid, make};
use aireos::{Fluid, Pair, Property, State, Status};
use aireos_testing::states::{Random, inputs_of};
use aireos_testing::{every_substance, in_parallel, size};

/// The states on either side of the end of the bridge that lies between two temperatures.
fn end(fluid: &Fluid, p: f64, [mut on, mut off]: [f64; 2]) -> [State; 2] {
    let at = |t: f64| {
        fluid.state_with_transport_at(Pair::TP, t, p).or_else(|_| fluid.state_at(Pair::TP, t, p)).unwrap()
    };
    for _ in 0..55 {
        let t = 0.5 * (on + off);
        *(if at(t).status == Status::Continued { &mut on } else { &mut off }) = t;
    }
    [at(on), at(off)]
}

/// The bridge comes from splines, and must not jump where the equation takes over.
#[test]
fn the_ends_of_the_bridge_are_the_equation_s() {
    let names: Vec<_> = every_substance().collect();
    let outcomes = in_parallel(&names, |name| {
        let [fluid, plain] = ["range=continue", ""].map(|options| make("reference", name, options));
        let (info, mut random, count) = (plain.info(), Random(23), size(12, 300));
        let lowest = plain
            .state_at(Pair::TQ, 1.06 * info.min_temperature, 0.0)
            .map_or(1.0, |state| state.pressure.max(1.0));
        let (mut worst, mut skipped) = ([0f64; 2], 0);
        for k in 0..count {
            let p = info.critical_pressure
                * random.across(if k % 2 == 0 { lowest / info.critical_pressure } else { 0.9 }, 1.04);
            let middle = plain
                .state_at(Pair::PQ, p, 0.5)
                .or_else(|_| plain.state_at(Pair::RhoP, info.critical_density, p));
            let status = |t: f64| fluid.state_at(Pair::TP, t, p).unwrap().status;
            let Some(t) =
                middle.ok().map(|state| state.temperature).filter(|&t| status(t) == Status::Continued)
            else {
                skipped += 2;
                continue;
            };
            for off in [0.965 * t, 1.035 * t] {
                if status(off) == Status::Continued {
                    skipped += 1;
                    continue;
                }
                let [on, off] = end(&fluid, p, [t, off]);
                let gap = |of: fn(&State) -> f64, scale: f64| (of(&on) - of(&off)).abs() / scale;
                let values = [
                    gap(|state| state.density, off.density),
                    gap(|state| state.enthalpy, off.cp * t),
                    gap(|state| state.entropy, off.cp),
                    gap(|state| state.viscosity, off.viscosity.max(f64::MIN_POSITIVE)),
                ];
                let slopes = [
                    gap(|state| state.cp, off.cp),
                    gap(|state| state.drho_dp_t, off.drho_dp_t),
                    gap(|state| state.sound_speed, off.sound_speed),
                ];
                worst = [
                    values.into_iter().fold(worst[0], f64::max),
                    slopes.into_iter().fold(worst[1], f64::max),
                ];
            }
        }
        (*name, worst, f64::from(skipped) / (2 * count) as f64)
    });
    let skipped = outcomes.iter().map(|outcome| outcome.2).sum::<f64>() / outcomes.len() as f64;
    assert!(skipped < 0.1, "{skipped} of the ends were not found");
    let jumps: Vec<_> =
        outcomes.iter().filter(|(_, [value, slope], _)| !(*value < 1e-9 && *slope < 2e-5)).collect();
    assert!(jumps.is_empty(), "{jumps:?}");
}

/// There the bridge is narrowest, and closes.
#[test]
fn the_surface_is_sound_around_the_critical_point() {
    let pure = every_substance().map(|name| (("reference", name), size(150, 6000)));
    let cases: Vec<_> = every_fluid().map(|fluid| (fluid, size(3000, 40_000))).chain(pure).collect();
    let continued = in_parallel(&cases, |&((model, composition), count)| {
        let (fluid, mut random) = (make(model, composition, "range=continue"), Random(29));
        let info = fluid.info();
        let states = (0..count).filter_map(|_| {
            // Along the critical isochore, ln T rises by about a sixth of ln p.
            let rise = random.between(-0.05, 0.1);
            let t = info.critical_temperature * (1.0 + rise / 6.0 + random.between(-0.005, 0.005));
            let state = fluid.state_at(Pair::TP, t, info.critical_pressure * rise.exp()).unwrap();
            (state.status == Status::Continued).then_some(state)
        });
        let check = |state: &State| {
            assert!(
                state.cp > 0.0 && state.cv > 0.0 && state.drho_dp_t > 0.0,
                "{model} {composition}: {state:?}"
            );
            for pair in [Pair::PH, Pair::RhoU] {
                let [x, y] = inputs_of(state, pair);
                let found = fluid.state_at(pair, x, y).unwrap();
                let error = (found.temperature / state.temperature - 1.0).abs()
                    + (found.pressure / state.pressure - 1.0).abs()
                    + (found.density / state.density - 1.0).abs();
                assert!(error < 1e-7, "{model} {composition} {pair:?}: {error} at {state:?}");
            }
        };
        states.inspect(check).count()
    });
    let (continued, all) = (continued.iter().sum::<usize>(), cases.iter().map(|case| case.1).sum::<usize>());
    assert!(continued > all / 10, "only {continued} of {all} states are on a bridge");
}

/// The splines hold none of these, so each takes its own way to the anchors.
#[test]
fn what_the_bridge_does_not_continue_meets_the_equation_too() {
    let fluid = make("reference", "nitrogen", "range=continue");
    // Nitrogen boils at 77.355 K at 1 atm (Span et al. 2000).
    for off in [70.0, 85.0] {
        let [on, off] =
            end(&fluid, 101_325.0, [77.355, off]).map(|state| [state.temperature, state.pressure]);
        for property in [Property::IdealGasCp, Property::FugacityCoefficient, Property::Conductivity] {
            let (exact, _) = fluid.property_at(Pair::TP, off[0], off[1], property).unwrap();
            let (single, status) = fluid.property_at(Pair::TP, on[0], on[1], property).unwrap();
            let batch = crate::batch::evaluate(&fluid, Pair::TP, &[on], &[property]).remove(0);
            assert_eq!([status, batch.0], [Status::Continued; 2]);
            for value in [single, f64::from_bits(batch.1[0])] {
                crate::assert_close(value, exact, 1e-8);
            }
        }
    }
}
