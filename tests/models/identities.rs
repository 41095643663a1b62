//! Thermodynamics, for every model and mixing rule. tests/core has the round trips and the batches.

use crate::manual::{assert_documented, mean_and_largest, table_row};
use aireos::Property::*;
use aireos::{Error, Fluid, ModelInfo, Pair, Property, State, Status};
use aireos_testing::*;

/// Each with its options.
fn fluids() -> impl Iterator<Item = (Fluid, &'static str)> {
    let variants = [
        ("virial", "air", "series=density"),
        ("virial", "air", "second_virial=1e-3,-0.4 third_virial=2e-6,1e-4"),
        ("virial", "air", "second_virial=1e-3,-0.4 third_virial=2e-6,1e-4 series=density"),
        ("ideal", "air", "cp=piecewise"),
        ("pr", "air", "cp=950,0.1,2e-4,-1e-7,1e-11"),
        ("lee-kesler", "propane", ""),
        ("schreiber-pitzer", "propane", ""),
        ("bwr", "methane", ""),
        ("ecs", "N2:0.2, O2:0.5, Ar:0.3", ""),
    ];
    let rules = ["vdw", "rk", "ark", "srk", "pr", "virial"].into_iter().flat_map(|model| {
        ["mixing=linear", "mixing=harstad", "mixing=pseudocritical", "kij.N2.CO2=0.05"]
            .map(|rule| (model, "N2:0.6, CO2:0.3, ethane:0.1", rule))
    });
    let all = every_fluid().map(|(model, composition)| (model, composition, "")).chain(variants).chain(rules);
    all.map(|(model, composition, options)| (make(model, composition, options), options))
}

/// T/T_c and p/p_c of a gas, a dense gas, a cold gas and a liquid.
const REDUCED_STATES: [(f64, f64); 4] = [(2.93, 0.3), (3.11, 4.0), (1.31, 0.9), (0.91, 3.0)];

/// The only states that a fluid may refuse, and must.
fn expected_refusal(fluid: &Fluid, options: &str, reduced_temperature: f64) -> Option<Status> {
    let holds = |name| fluid.components().any(|component| component.name == name);
    // Of the virial equations, only the series in density with a C reaches the liquid's pressure.
    let is_gas_only = fluid.model() == "virial"
        && !(options.contains("third_virial") && options.contains("series=density"));
    if is_gas_only && reduced_temperature < 1.0 {
        return Some(Status::OutOfRange);
    }
    // The water of humid air condenses in the two cold states.
    (holds("water") && holds("nitrogen") && reduced_temperature < 2.0).then_some(Status::TwoPhase)
}

fn states(fluid: &Fluid, options: &str) -> Vec<State> {
    let info = fluid.info();
    let at = |(t, p): (f64, f64)| {
        let outcome = fluid.state_at(Pair::TP, t * info.critical_temperature, p * info.critical_pressure);
        let refusal = outcome.as_ref().err().map(Error::status);
        assert_eq!(
            refusal,
            expected_refusal(fluid, options, t),
            "{fluid:?} {options} at {t} T_c: {outcome:?}"
        );
        outcome.ok()
    };
    REDUCED_STATES.into_iter().filter_map(at).collect()
}

#[test]
fn every_derivative_agrees_with_differences() {
    for (fluid, options) in fluids() {
        for state in states(&fluid, options) {
            let State { temperature: t, pressure: p, density: rho, cp, cv, sound_speed: c, .. } = state;
            let get = |property| fluid.property_at(Pair::TRho, t, rho, property).unwrap().0;
            // ∂(of)/∂(by), with the other input of `pair` fixed.
            let slope = |of: Property, by: Property, pair: Pair| {
                let step = 1e-5 * if by == InternalEnergy { cv * t } else { get(by) };
                let at = |step: f64| {
                    let [x, y] = pair.inputs().map(|input| get(input) + if input == by { step } else { 0.0 });
                    fluid.property_at(pair, x, y, of).unwrap().0
                };
                (at(step) - at(-step)) / (2.0 * step)
            };
            // Each with a scale for where it passes through zero.
            let identities = [
                (cp, slope(Enthalpy, Temperature, Pair::TP), 0.0),
                (cp, t * slope(Entropy, Temperature, Pair::TP), 0.0),
                (cv, slope(InternalEnergy, Temperature, Pair::TRho), 0.0),
                (cv, t * slope(Entropy, Temperature, Pair::TRho), 0.0),
                (p, rho * rho * slope(HelmholtzEnergy, Density, Pair::TRho), 0.0),
                (rho.recip(), slope(GibbsEnergy, Pressure, Pair::TP), 0.0),
                (c * c, slope(Pressure, Density, Pair::RhoS), 0.0),
                (state.drho_dt_p, slope(Density, Temperature, Pair::TP), 0.0),
                (state.drho_dt_p / (rho * rho), slope(Entropy, Pressure, Pair::TP), 0.0),
                (state.drho_dp_t, slope(Density, Pressure, Pair::TP), 0.0),
                (state.dh_dp_t, slope(Enthalpy, Pressure, Pair::TP), 1.0 / rho),
                (state.dp_drho_u, slope(Pressure, Density, Pair::RhoU), 0.0),
                (state.dp_du_rho, slope(Pressure, InternalEnergy, Pair::RhoU), 0.0),
                (get(JouleThomsonCoefficient), slope(Temperature, Pressure, Pair::PH), t / p),
                (get(FundamentalDerivative), 1.0 + rho / c * slope(SoundSpeed, Density, Pair::RhoS), 0.0),
                (
                    state.compressibility_factor,
                    1.0 + p * slope(FugacityCoefficient, Pressure, Pair::TP) / get(FugacityCoefficient),
                    0.0,
                ),
                (state.enthalpy, state.internal_energy + p / rho, cp * t),
            ];
            for (k, (found, expected, scale)) in identities.into_iter().enumerate() {
                let is_close = (found - expected).abs() <= 1e-6 * expected.abs().max(scale);
                assert!(is_close, "{fluid:?} at {t} K and {p} Pa, identity {k}: {found}, not {expected}");
            }
        }
    }
}

#[test]
fn a_thin_gas_is_ideal_with_the_standard_datum() {
    for (fluid, _) in fluids() {
        let (r, p) = (fluid.info().gas_constant, 1e-5);
        let state = fluid.state_at(Pair::TP, 298.15, p).unwrap();
        assert_close(state.density, p / (r * 298.15), 1e-10);
        assert_close(state.cp - state.cv, r, 1e-9);
        // The published departure function of CO2 and water does not vanish with density.
        let slack = if fluid.citation().contains("Gernert") { 100.0 } else { 1.0 };
        assert_close(state.entropy, r * f64::ln(101325.0 / p), 1e-10 * slack);
        assert!(state.enthalpy.abs() < 1e-4 * slack, "{fluid:?}");
        // The throttling coefficient has a limit that is not zero.
        assert_close(state.dh_dp_t, fluid.state_at(Pair::TP, 298.15, 1e-2).unwrap().dh_dp_t, 1e-4);
    }
}

#[test]
fn every_substance_serves_every_general_model() {
    let general = aireos::models().skip_while(|model| model.name != "ideal");
    let general = general.filter(|model| model.name != "equilibrium-air");
    for (model, name) in general.flat_map(|model| aireos::substances().map(move |name| (model.name, name))) {
        let (fluid, info) = (make(model, name, ""), make(model, name, "").info());
        // The methyl esters are far beyond the acentric factors that the many-term equations were fitted to.
        if info.acentric_factor > 1.0 {
            let warm = fluid.state_at(Pair::TP, 1.3 * info.critical_temperature, 1e4);
            assert_close(warm.unwrap().compressibility_factor, 1.0, 0.01);
            continue;
        }
        let state =
            fluid.state_with_transport_at(Pair::TP, 2.0 * info.critical_temperature, info.critical_pressure);
        let state = state.unwrap_or_else(|error| panic!("{model} {name}: {error}"));
        // The generalised chart has Z = 0.975 + 0.077 ω there, and some models ignore ω.
        // It does not describe the quantum gases.
        let tolerance = if info.acentric_factor < -0.1 { 0.2 } else { 0.06 };
        let highest = 0.975 + 0.077 * info.acentric_factor.max(0.0) + tolerance;
        assert!((0.975 - tolerance..highest).contains(&state.compressibility_factor), "{model} {name}");
        assert!((0.4..2.0).contains(&state.prandtl) && !fluid.citation().is_empty(), "{model} {name}");
    }
}

/// On the grid of docs/accuracy.md. No model may refuse a point of it.
#[test]
fn every_model_of_air_has_its_documented_errors() {
    let reference = make("reference", "air", "");
    let row = |model: ModelInfo| {
        let (fluid, mut errors) = (make(model.name, "air", ""), [(); 3].map(|()| Deviations::default()));
        for (t, p) in (0..12)
            .flat_map(|i| (0..26).map(move |j| (250.0 + 50.0 * f64::from(i), 1e6 * f64::from(j).max(0.1))))
        {
            let [found, expected] = [&fluid, &reference].map(|fluid| fluid.state_at(Pair::TP, t, p).unwrap());
            for (errors, property) in errors.iter_mut().zip([Density, Cp, SoundSpeed]) {
                errors.add(found.get(property).unwrap(), expected.get(property).unwrap());
            }
        }
        table_row(
            &format!("`{}`", model.short_name.unwrap_or(model.name)),
            errors.iter().map(mean_and_largest),
        )
    };
    assert_documented(
        &aireos::models().filter(|model| model.name != "reference").map(row).collect::<Vec<_>>(),
    );
}
