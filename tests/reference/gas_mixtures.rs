//! Mixtures of the components of GERG-2008, and of other fluids with published pairs.

use crate::support::{agrees_from, agrees_with, assert_documented, assert_none, rows};
use aireos::{Fluid, Pair, Property, Status};
use aireos_testing::{assert_close, make, refusal};

const MIXTURES: &str = include_str!("values/gas-mixtures.csv");

#[test]
fn every_pair_of_gerg_2008_agrees_with_coolprop() {
    let count = agrees_from(include_str!("values/pairs.csv"), "reference", 1e-6, &[("auto", &[Pair::TRho])]);
    assert_eq!(count, 21 * 20 / 2);
}

/// Among them are natural gas, a hydrogen blend, impure CO2, all 21 at once and air's ten components.
#[test]
fn gas_mixtures_agree_with_coolprop() {
    assert_eq!(agrees_with(MIXTURES, "reference", 1e-6), 40);
}

#[test]
fn all_of_gerg_2008_and_the_noble_gases_take_a_composition_per_call() {
    let rows = rows(MIXTURES);
    let names = rows[12].composition.split(',').map(|entry| entry.split(':').next().unwrap());
    let names: Vec<_> = names.chain(["neon", "krypton", "xenon"]).collect();
    let list: Vec<_> = names.iter().map(|name| format!("{name}:{}", u8::from(*name == "methane"))).collect();
    let any = make("reference", &list.join(","), "");
    for row in rows[..20].iter().step_by(2) {
        let fixed = make("reference", &row.composition, "");
        let share =
            |name: &&str| fixed.components().find(|of| of.name == *name).map_or(0.0, |of| of.mass_fraction);
        let mass: Vec<_> = names.iter().map(share).collect();
        let [t, density] = [Property::Temperature, Property::Density].map(|input| row.get(input));
        let state = any.mixture_state_at(Pair::TRho, t, density, &mass, None).unwrap();
        // The fluid was made as pure methane, whose gas constant is 6e-6 larger than a mixture's.
        assert_close(state.pressure, row.get(Property::Pressure), 7e-6);
        assert_close(state.sound_speed, row.get(Property::SoundSpeed), 7e-6);
    }
}

#[test]
fn a_pair_without_parameters_is_refused_unless_an_estimate_is_asked_for() {
    let message = refusal(Fluid::new("reference", "N2:0.5,O2:0.2,neon:0.3", ""), Status::Unsupported);
    assert!(message.contains("nitrogen and neon") && message.contains("missing_pairs=estimate"), "{message}");
    assert!(
        make("reference", "N2:0.5,neon:0.5", "missing_pairs=estimate")
            .citation()
            .contains("Lorentz-Berthelot")
    );
    assert!(refusal(Fluid::new("reference", "R410A:0.5,R32:0.5", ""), Status::Unsupported).contains("blend"));
}

#[test]
fn more_terms_than_there_is_room_for_are_refused() {
    let names = "SF6 D2O He cyclohexane NH3 ethanol propylene R1233zdE R1336mzzZ MM PG R1234yf R1132E R1123 D2 \
        R1224ydZ Novec649 propane R227ea Ne R1234zeZ R1234zeE DMC SO2 R236fa MD4M THF D5 Cl2 MDM D4 R1243zf";
    let list: Vec<_> = names.split(' ').map(|name| format!("{name}:1")).collect();
    let outcome = Fluid::new("reference", &list.join(","), "normalize=true missing_pairs=estimate");
    assert!(refusal(outcome, Status::Unsupported).contains("room"));
}

/// Henry's constants in MPa, from IAPWS G7-04.
#[test]
fn gases_dissolved_in_water_are_as_far_off_as_documented() {
    let waters = ["N2", "O2", "Ar", "CO2", "CH4", "H2", "H2S"]
        .map(|gas| make("reference", &format!("water:1,{gas}:0"), ""));
    let rows = [
        (25.0, [8560.0, 4364.1, 3965.8, 165.64, 3948.0, 7096.1, 53.993]),
        (90.0, [11944.0, 7006.7, 6391.6, 470.14, 6447.6, 7485.5, 141.3]),
    ]
    .map(|(celsius, henry)| {
        let ratios = waters.iter().zip(henry).map(|(water, expected)| {
            let mut coefficients = [0.0; 2];
            water.fugacity_coefficients_at(Pair::TP, celsius + 273.15, 1e5, &mut coefficients).unwrap();
            format!("{:.1e}", coefficients[1] * 0.1 / expected).parse::<f64>().unwrap().to_string()
        });
        format!("| {celsius} °C | {} |", ratios.collect::<Vec<_>>().join(" | "))
    });
    assert_documented(include_str!("../../docs/fluids.md"), &rows);
}

/// Bubble points, splits in half by mole, and dew points. A split's state comes back from (p, h).
#[test]
fn phase_equilibrium_agrees_with_coolprop() {
    let (rows, mut faults): (Vec<_>, _) =
        (aireos_testing::rows(include_str!("values/boiling.csv")).collect(), Vec::new());
    for group in rows.chunk_by(|a, b| a.0 == b.0) {
        let composition = group[0].0[0].replace(' ', ",");
        let fluid = make("reference", &composition, "phase=equilibrium");
        for (_, values) in group {
            let &[t, vapour, p, liquid, gas] = &values[..] else { panic!("{values:?}") };
            let deviation = || -> aireos::Result<f64> {
                let (found, again) = match vapour {
                    0.0 => (fluid.bubble_point_at(Property::Temperature, t)?, t),
                    1.0 => (fluid.dew_point_at(Property::Temperature, t)?, t),
                    _ => {
                        let enthalpy = fluid.state_at(Pair::TP, t, p)?.enthalpy;
                        (fluid.split_at(t, p)?, fluid.state_at(Pair::PH, p, enthalpy)?.temperature)
                    }
                };
                let ratios = [
                    found.gas.pressure / p,
                    found.liquid.density / liquid,
                    found.gas.density / gas,
                    again / t,
                ];
                let share = 0.01 * (found.vapour_mole_fraction - vapour).abs();
                Ok(ratios.iter().fold(share, |largest, ratio| (ratio - 1.0).abs().max(largest)))
            };
            match deviation() {
                Ok(deviation) if deviation < 1e-6 => {}
                other => faults.push(format!(
                    "{composition} {values:?}: {:?}",
                    other.map_err(|error| error.to_string())
                )),
            }
        }
    }
    assert_none(&faults);
    assert_eq!(rows.len(), 69);
}
