//! Every pure fluid and blend, against CoolProp.

use crate::support::{agrees_with, assert_none};
use aireos::{Fluid, Pair, Phase, Property, Status};
use aireos_testing::{make, refusal, rows};

const BLENDS: [&str; 5] = ["R404A", "R407C", "R410A", "R507A", "SES36"];

/// The first five are in pure.rs.
#[test]
fn every_fluid_agrees_with_coolprop() {
    assert_eq!(agrees_with(include_str!("values/fluids.csv"), "reference", 1e-9), 131 * 12);
}

/// Runs `check` on each row of a table, with the row's fluid. Returns the number of rows.
fn for_each_row(csv: &str, options: &str, check: impl Fn(&Fluid, &[f64]) -> Result<(), String>) -> usize {
    let (rows, mut faults): (Vec<_>, _) = (rows(csv).collect(), Vec::new());
    for group in rows.chunk_by(|a, b| a.0 == b.0) {
        let name = group[0].0[0];
        let options = if BLENDS.contains(&name) { "" } else { options };
        match Fluid::new("reference", name, options) {
            Ok(fluid) => faults.extend(group.iter().filter_map(|(_, values)| {
                check(&fluid, values).err().map(|fault| format!("{name} at {} K: {fault}", values[0]))
            })),
            Err(error) => faults.push(format!("{name}: {error}")),
        }
    }
    assert_none(&faults);
    rows.len()
}

fn near(what: &str, found: f64, expected: f64, tolerance: f64) -> Result<(), String> {
    let is_near = (found - expected).abs() <= tolerance * expected.abs();
    if is_near { Ok(()) } else { Err(format!("{what} is {found}, not {expected}")) }
}

/// A pure fluid's wet state lies between CoolProp's saturated phases, and comes back from (p, h).
/// A blend's is refused, as air's is.
#[test]
fn every_dome_agrees_with_coolprop() {
    let count = for_each_row(include_str!("values/saturation.csv"), "phase=equilibrium", |fluid, values| {
        let &[t, bubble, liquid, dew, gas] = values else { panic!("{values:?}") };
        let text = |error: aireos::Error| error.to_string();
        let density = 1.0 / (0.7 / liquid + 0.3 / gas);
        if BLENDS.contains(&fluid.components().next().unwrap().name) {
            for (p, phase, expected) in
                [(bubble * 1.000001, Phase::Liquid, liquid), (dew * 0.999999, Phase::Gas, gas)]
            {
                let state = fluid.state_at(Pair::TP, t, p).map_err(text)?;
                assert_eq!(state.phase, phase);
                near("the density", state.density, expected, 1e-4)?;
            }
            refusal(fluid.state_at(Pair::TRho, t, density), Status::TwoPhase);
            return Ok(());
        }
        let found = fluid.saturation_at(Property::Temperature, t).map_err(text)?;
        near("the pressure", found.gas.pressure, dew, 1e-8)?;
        near("the liquid's density", found.liquid.density, liquid, 1e-8)?;
        near("the gas's density", found.gas.density, gas, 1e-8)?;
        let wet = fluid.state_at(Pair::TRho, t, density).map_err(text)?;
        near("the vapour fraction", wet.vapour_fraction, 0.3, 1e-7)?;
        near(
            "T from (p, h)",
            fluid.state_at(Pair::PH, wet.pressure, wet.enthalpy).map_err(text)?.temperature,
            t,
            1e-9,
        )
    });
    assert_eq!(count, 136 * 4);
}

/// Deuterium's line is moved up by 4.5 MPa, since as published it starts below the triple point.
#[test]
fn every_published_melting_line_bounds_its_fluid() {
    let count = for_each_row(include_str!("values/melting.csv"), "", |fluid, values| {
        let &[t, melting] = values else { panic!("{values:?}") };
        let is_moved = fluid.components().next().unwrap().name.ends_with("deuterium");
        let above = if is_moved { melting + 4.6e6 } else { melting * 1.01 };
        fluid.state_at(Pair::TP, t, 0.9999 * melting).map_err(|error| error.to_string())?;
        match fluid.state_at(Pair::TP, t, above) {
            Err(error) if error.to_string().contains("melting line") => Ok(()),
            other => Err(format!("{other:?}")),
        }
    });
    assert_eq!(count, 28);
}

#[test]
fn a_trace_does_not_remove_a_melting_line() {
    // Pure CO2 melts at 48 bar there (Span and Wagner 1996), and methane at 148 MPa (Abramson 2011).
    for (composition, t, fluid_at, solid_at) in [
        ("CO2:0.999999,N2:0.000001", 217.5, 47e5, 49e5),
        ("CO2:0.999999,He:0.000001", 217.5, 47e5, 49e5),
        ("methane:0.999999,H2:0.000001", 124.5, 147e6, 149e6),
    ] {
        let fluid = make("reference", composition, "");
        assert_eq!(fluid.state_at(Pair::TP, t, fluid_at).unwrap().status, Status::Ok);
        assert!(refusal(fluid.state_at(Pair::TP, t, solid_at), Status::OutOfRange).contains("melting line"));
    }
    // 3 % of nitrogen lowers the freezing point by 1.3 K, which is worth 60 bar.
    let impure = make("reference", "CO2:0.97,N2:0.03", "");
    assert_eq!(impure.state_at(Pair::TP, 217.5, 100e5).unwrap().phase, Phase::Liquid);
    refusal(impure.state_at(Pair::TP, 217.5, 130e5), Status::OutOfRange);
}
