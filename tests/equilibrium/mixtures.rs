//! Bubble and dew points, splits and fugacities.

use crate::fluid_of;
use aireos::Property::{Pressure, Temperature};
use aireos::{Pair, Status};
use aireos_testing::*;

#[test]
fn ternary_points_agree_with_coolprop() {
    for (words, numbers) in rows(include_str!("values/ternary.csv")) {
        let (&[t, p, vapour, liquid, gas], fractions) = numbers.split_first_chunk().unwrap();
        let fluid = fluid_of(&words, "");
        let both = match vapour {
            0.0 => [fluid.bubble_point_at(Temperature, t), fluid.bubble_point_at(Pressure, p)],
            1.0 => [fluid.dew_point_at(Temperature, t), fluid.dew_point_at(Pressure, p)],
            _ => [(); 2].map(|()| fluid.split_at(t, p)),
        };
        for found in both.map(Result::unwrap) {
            assert_close(found.gas.temperature, t, 1e-6);
            assert_close(found.gas.pressure, p, 1e-6);
            assert_close(found.liquid.density, liquid, 1e-6);
            assert_close(found.gas.density, gas, 1e-6);
            assert_close(found.vapour_mole_fraction, vapour, 1e-5);
            let phases = found.liquid_mole_fractions().iter().chain(found.gas_mole_fractions());
            phases.zip(fractions).for_each(|(&found, &expected)| assert_close(found, expected, 1e-5));
        }
    }
}

/// Lemmon et al. (2000), in kPa.
#[test]
fn air_boils_where_lemmon_says() {
    let air = make("lemmon-mixture", "air", "");
    for (t, bubble, dew) in [(80.0, 114.6, 82.2), (100.0, 663.0, 565.0)] {
        assert_close(air.bubble_point_at(Temperature, t).unwrap().gas.pressure, 1e3 * bubble, 1e-3);
        assert_close(air.dew_point_at(Temperature, t).unwrap().gas.pressure, 1e3 * dew, 1e-3);
    }
}

/// The middle of each tie line splits into its ends, and its liquid boils at its pressure.
#[test]
fn tie_lines_agree_with_teqp() {
    for (words, numbers) in rows(include_str!("values/tie_lines.csv")) {
        let [t, p, liquid, gas, x, y] = numbers[..] else { panic!() };
        let (first, second) = words[1].split_once(' ').unwrap();
        let with = |z: f64| make(words[0], &format!("{first}:{z}, {second}:{}", 1.0 - z), "");
        let context = |error| panic!("{words:?} {numbers:?}: {error}");
        let split = with(0.5 * (x + y)).split_at(t, p).unwrap_or_else(context);
        let bubble = with(x).bubble_point_at(Temperature, t).unwrap_or_else(context);
        for found in [split, bubble] {
            assert_close(found.gas.pressure, p, 1e-6);
            assert_close(found.liquid_mole_fractions()[0], x, 1e-5);
            assert_close(found.gas_mole_fractions()[0], y, 1e-5);
            assert_close(found.liquid.density / found.liquid.molar_mass, liquid, 1e-5);
            assert_close(found.gas.density / found.gas.molar_mass, gas, 1e-5);
        }
    }
}

#[test]
fn fugacity_coefficients_agree_with_teqp() {
    for (words, numbers) in rows(include_str!("values/fugacity.csv")) {
        let (&[t, molar_density], expected) = numbers.split_first_chunk().unwrap();
        let (fluid, mut found) = (fluid_of(&words, ""), expected.to_vec());
        let density = molar_density * fluid.info().molar_mass;
        assert_eq!(fluid.fugacity_coefficients_at(Pair::TRho, t, density, &mut found).unwrap(), Status::Ok);
        found.iter().zip(expected).for_each(|(&found, &expected)| assert_close(found, expected, 1e-6));
    }
    let wet = make("lemmon-mixture", "air", "phase=equilibrium");
    refusal(wet.fugacity_coefficients_at(Pair::TP, 100.0, 6e5, &mut [0.0; 3]), Status::TwoPhase);
    refusal(wet.fugacity_coefficients_at(Pair::TP, 300.0, 6e5, &mut [0.0; 2]), Status::InvalidArgument);
}

#[test]
fn a_single_phase_does_not_split() {
    let air = make("lemmon-mixture", "air", "");
    for (p, vapour) in [(1e5, 1.0), (2e6, 0.0)] {
        let found = air.split_at(100.0, p).unwrap();
        assert_eq!((found.vapour_fraction, found.liquid), (vapour, found.gas));
    }
}

/// The critical point is where the bubble points end. Up to there the phases are in equilibrium and
/// grow alike, and the dew points come in from the other side.
#[test]
fn bubble_and_dew_points_reach_the_critical_point_and_end_there() {
    for (model, composition) in [
        ("lemmon-mixture", "air"),
        ("reference", "CO2:0.9, N2:0.1"),
        ("pr", "methane:0.7, propane:0.3"),
        ("srk", "N2:0.5, O2:0.5"),
    ] {
        let fluid = make(model, composition, "");
        let estimate = fluid.info().critical_temperature;
        let (mut below, mut above) = (0.95 * estimate, 1.3 * estimate);
        for _ in 0..36 {
            let t = 0.5 * (below + above);
            match fluid.bubble_point_at(Temperature, t) {
                Ok(_) => below = t,
                Err(error) => {
                    above = Some(t)
                        .filter(|_| error.status() == Status::OutOfRange)
                        .unwrap_or_else(|| panic!("{error}"))
                }
            }
        }
        let critical = fluid.bubble_point_at(Temperature, below).unwrap();
        assert_close(critical.gas.density, critical.liquid.density, 1e-4);
        let mut gap = f64::INFINITY;
        for distance in [1.0, 0.3, 0.1, 0.05, 0.02, 0.01, 3e-3, 1e-3, 1e-4] {
            let found = fluid
                .bubble_point_at(Temperature, below - distance)
                .unwrap_or_else(|error| panic!("{composition}: {error}"));
            assert!(
                found.status == Status::Ok && found.liquid.density - found.gas.density < gap,
                "{composition} {distance}: {found:?}"
            );
            gap = found.liquid.density - found.gas.density;
            let fugacities =
                [(found.gas, found.gas_mole_fractions()), (found.liquid, found.liquid_mole_fractions())].map(
                    |(phase, x)| {
                        let entries: Vec<_> = fluid
                            .components()
                            .zip(x)
                            .map(|(component, x)| format!("{}:{x}", component.name))
                            .collect();
                        let (alone, mut coefficients) =
                            (make(model, &entries.join(","), "phase=gas"), x.to_vec());
                        let dense = make(model, &entries.join(","), "phase=liquid");
                        let at = |fluid: &aireos::Fluid, out: &mut [f64]| {
                            fluid.fugacity_coefficients_at(Pair::TRho, phase.temperature, phase.density, out)
                        };
                        at(&alone, &mut coefficients).or_else(|_| at(&dense, &mut coefficients)).unwrap();
                        coefficients[0] * x[0]
                    },
                );
            assert_close(fugacities[0], fugacities[1], 1e-6);
            refusal(fluid.bubble_point_at(Temperature, below + distance), Status::OutOfRange);
            // At a pressure, one of the two kinds lies just below the critical point.
            let p = critical.gas.pressure - 1e5 * distance;
            let [bubble, dew] = [fluid.bubble_point_at(Pressure, p), fluid.dew_point_at(Pressure, p)]
                .map(|found| found.unwrap_or_else(|error| panic!("{composition}: {error}")));
            assert!(
                bubble.gas.temperature < dew.gas.temperature
                    && bubble.status == Status::Ok
                    && dew.status == Status::Ok,
                "{composition} {distance}: {bubble:?} {dew:?}"
            );
        }
        refusal(fluid.dew_point_at(Pressure, 1.3 * critical.gas.pressure), Status::OutOfRange);
    }
}
