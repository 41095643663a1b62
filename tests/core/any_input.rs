//! Inputs that belong to no known state: a success is a true state, and a failure has a cause.

use crate::{every_fluid, make};
use aireos::{Fluid, Pair, Phase, Property, State, Status};
use aireos_testing::states::unrelated_inputs;

fn is_usable(state: &State) -> bool {
    let State {
        temperature, pressure, density, cp, cv, sound_speed, drho_dp_t, viscosity, conductivity, ..
    } = *state;
    Property::ALL.iter().filter_map(|&property| state.get(property)).all(f64::is_finite)
        && [temperature, pressure, density, cp, cv, sound_speed, drho_dp_t, viscosity, conductivity]
            .iter()
            .all(|&value| value > 0.0)
}

/// Whether the equation gives the state's p, h and s at its T and ρ. On a limit of the range,
/// rounding may put a liquid's own pressure outside, and then T and p must give the density.
fn is_true(fluid: &Fluid, gas: &Fluid, state: &State) -> bool {
    let direct = fluid.state_at(Pair::TRho, state.temperature, state.density).ok();
    let inwards = if state.pressure > 1e6 { 1.0 - 1e-11 } else { 1.0 };
    let direct = direct.filter(|direct| direct.status != Status::Clamped);
    let Some(direct) =
        direct.or_else(|| fluid.state_at(Pair::TP, state.temperature, state.pressure * inwards).ok())
    else {
        return false;
    };
    // Air with only its 0.04 % of carbon dioxide condensed is nearly the supersaturated gas.
    if (state.phase, state.status) == (Phase::TwoPhase, Status::Metastable) && state.vapour_fraction > 0.999 {
        let whole = gas.state_at(Pair::TRho, state.temperature, state.density);
        return whole.is_ok_and(|whole| (whole.pressure / state.pressure - 1.0).abs() < 2e-3);
    }
    // In humid air IAPWS G11-15 says where the first drop forms, a little off the equation's own dew point.
    if (state.phase, direct.phase) == (Phase::TwoPhase, Phase::Gas)
        && state.vapour_fraction > 0.9999
        && fluid.model() == "reference"
    {
        return (direct.pressure / state.pressure - 1.0).abs() < 1e-4;
    }
    // Of three phases, which two are given depends on the pair.
    if state.phase == Phase::TwoPhase
        && (state.status == Status::Metastable || direct.status == Status::Metastable)
    {
        return (direct.pressure / state.pressure - 1.0).abs() < 0.03;
    }
    let tolerance = if state.phase == Phase::TwoPhase { 1e-6 } else { 1e-8 };
    let r = fluid.info().gas_constant;
    let energy = state.sound_speed.powi(2) + r * state.temperature;
    (direct.density / state.density - 1.0).abs() <= tolerance
        && (direct.pressure - state.pressure).abs() <= tolerance * state.density * energy
        && (direct.enthalpy - state.enthalpy).abs() <= 10.0 * tolerance * energy
        && (direct.entropy - state.entropy).abs() <= 10.0 * tolerance * energy / state.temperature
}

#[test]
fn every_outcome_is_a_true_state_or_a_reason() {
    let count = aireos_testing::size(420, 18_000);
    let (mut failed, mut unchecked) = (Vec::new(), 0);
    for (model, composition) in every_fluid() {
        // A humid mixture's failures take a thousand times longer.
        let count = if composition.contains("H2O:") { count / 10 } else { count };
        let inputs = unrelated_inputs(&make(model, composition, ""), count);
        let gas = make(model, composition, "phase=gas");
        let phases = ["stable", "gas", "liquid", "equilibrium"];
        for (phase, range) in phases.into_iter().flat_map(|phase| [(phase, "extrapolate"), (phase, "clamp")])
        {
            let options = format!("phase={phase} range={range}");
            let fluid = match Fluid::new(model, composition, &options) {
                Err(error) if error.status() == Status::Unsupported => continue,
                made => made.unwrap(),
            };
            let faults: Vec<_> = (inputs.iter())
                .map(|&(pair, x, y)| (pair, x, y, fluid.state_with_transport_at(pair, x, y)))
                .filter(|(pair, _, _, outcome)| match outcome {
                    // A vapour fraction overrules `phase`, so only the oracle can check that state.
                    Ok(state) if pair.inputs()[1] == Property::VapourFraction => !is_usable(state),
                    // This equation has no liquid rich in carbon dioxide at 100 K, so the flash that would
                    // check the last drops of air does not find them.
                    Ok(state)
                        if model == "schreiber-pitzer"
                            && state.phase == Phase::TwoPhase
                            && state.vapour_fraction > 0.98 =>
                    {
                        unchecked += 1;
                        !is_usable(state)
                    }
                    Ok(state) => !(is_usable(state) && is_true(&fluid, &gas, state)),
                    Err(error) => {
                        // Not every model has a vapour fraction, or an enthalpy that tells the density.
                        let is_unsupported = error.status() == Status::Unsupported
                            && matches!(pair, Pair::TH | Pair::TQ | Pair::PQ);
                        !is_unsupported
                            && (range == "clamp"
                                || !matches!(error.status(), Status::OutOfRange | Status::TwoPhase))
                    }
                })
                .collect();
            for (pair, x, y, outcome) in faults.iter().take(3) {
                let outcome = outcome
                    .as_ref()
                    .map(|s| (s.status, s.phase, s.temperature, s.pressure, s.density, is_usable(s)));
                println!(
                    "{model} {composition} {options}, 1 of {}: {pair:?} {x:?} {y:?}: {:?}",
                    faults.len(),
                    outcome.map_err(ToString::to_string)
                );
                failed.push((model, composition));
            }
        }
    }
    assert!(unchecked < count / 10, "{unchecked}");
    failed.dedup();
    assert!(failed.is_empty(), "{failed:?}");
}
