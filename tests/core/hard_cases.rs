//! Inputs that once got a wrong success, a wrong refusal or a jump. Each stands for a kind of fault.

use crate::{air, assert_close, make, refusal};
use aireos::{Fluid, Pair, Phase, Property, State, Status};
use aireos_testing::states::inputs_of;

const AIR_BY_MASS: [f64; 2] = [0.767, 0.233];
const COMBUSTION: &str = "N2:0.79,O2:0.21,CO2:0,H2O:0";
const FLUE_GAS: &str = "N2:0.72,O2:0.04,CO2:0.09,H2O:0.14,Ar:0.01";

fn per_call(fluid: &Fluid, pair: Pair, [x, y]: [f64; 2], mass: &[f64]) -> State {
    fluid.mixture_state_at(pair, x, y, mass, None).unwrap()
}

#[test]
fn a_density_that_is_not_positive_is_refused_by_name() {
    let cases = [
        ("reference", "air", Pair::RhoP, -300000.0, 1e5),
        ("reference", "O2", Pair::RhoP, -422.0, 1e5),
        ("ecs", "air", Pair::RhoU, -172.951, 935190.0),
        ("ideal", "air", Pair::TRho, 300.0, 0.0),
    ];
    for (model, composition, pair, x, y) in cases {
        let fluid = make(model, composition, "");
        assert!(refusal(fluid.state_at(pair, x, y), Status::OutOfRange).contains("density must be positive"));
        refusal(fluid.batch(pair, &[x], &[y], &[], &mut [], None), Status::OutOfRange);
    }
}

/// The expected values are the fixed fluid's, which tests/reference holds to CoolProp.
#[test]
fn cold_dense_air_per_call_is_not_on_the_false_gas_branch() {
    let fluid = make("reference", "N2:0.79,O2:0.21", "");
    let state = per_call(&fluid, Pair::RhoU, [154.0, -238000.0], &AIR_BY_MASS);
    assert!((state.temperature - 137.94).abs() < 0.005 && (state.pressure - 36.96e5).abs() < 500.0);
    assert!((per_call(&fluid, Pair::PH, [50e5, -230000.0], &AIR_BY_MASS).temperature - 143.38).abs() < 0.005);
    let liquid = per_call(&fluid, Pair::TP, [104.0, 400e5], &AIR_BY_MASS);
    assert!((liquid.density - 863.3).abs() < 0.05);
    assert_eq!((liquid.phase, liquid.vapour_fraction, liquid.status), (Phase::Liquid, 0.0, Status::Ok));
}

/// From 97.7 to 104.2 K the equation of Span et al. (2000) has no vapour spinodal.
#[test]
fn nitrogens_gas_branch_ends_where_it_stops_growing_softer() {
    let gas = make("reference", "N2", "phase=gas");
    let state = gas.state_at(Pair::HS, -240115.0, -2304.3).unwrap();
    assert!((state.temperature - 128.195).abs() < 0.001 && state.status == Status::Ok);
    assert_eq!(gas.state_at(Pair::TP, 101.0, 12e5).unwrap().status, Status::Metastable);
    assert!(refusal(gas.state_at(Pair::TP, 101.0, 30e5), Status::OutOfRange).contains("spinodal"));
}

#[test]
fn a_composition_far_from_the_handles_gives_the_state_of_its_own_fluid() {
    let fluid = make("pr", COMBUSTION, "");
    let steam = per_call(&fluid, Pair::HS, [-452763.0, -2849.5], &[0.0, 0.0, 0.0, 1.0]);
    assert!((steam.temperature - 698.0).abs() < 0.5 && (steam.pressure - 662e5).abs() < 0.5e5);
    let dioxide = per_call(&fluid, Pair::HS, [-224815.0, -1699.0], &[0.0, 0.0, 1.0, 0.0]);
    assert!((dioxide.temperature - 320.0).abs() < 0.5 && (dioxide.pressure - 280e5).abs() < 0.5e5);

    // The range is that of the composition, not of the handle.
    let made_as_steam = make("reference", "N2:0,H2O:1", "");
    let cold = per_call(&made_as_steam, Pair::TP, [77.0, 2e5], &[1.0, 0.0]);
    assert_close(
        cold.density,
        make("reference", "N2", "").state_at(Pair::TP, 77.0, 2e5).unwrap().density,
        1e-5,
    );
    let ice = make("reference", "N2:1,H2O:0", "").mixture_state_at(Pair::TP, 200.0, 1e5, &[0.0, 1.0], None);
    refusal(ice, Status::OutOfRange);
}

#[test]
fn the_only_phase_is_found_per_call() {
    for options in ["", "range=clamp"] {
        let fluid = make("reference", "CO2:0.97,N2:0.03", options);
        let own: Vec<f64> = fluid.components().map(|component| component.mass_fraction).collect();
        let expected = fluid.state_at(Pair::TP, 290.0, 150e5).unwrap();
        assert!((expected.density - 884.0).abs() < 0.5);
        for pair in aireos_testing::states::single_phase_pairs() {
            let found = per_call(&fluid, pair, inputs_of(&expected, pair), &own);
            assert_eq!((found.status, found.phase), (Status::Ok, Phase::Liquid), "{pair:?}");
            assert_close(found.density, expected.density, 1e-10);
        }
    }
}

#[test]
fn a_wet_state_per_call_is_called_so() {
    let fluid = make("reference", "N2:0.79,O2:0.21", "");
    refusal(fluid.mixture_state_at(Pair::PH, 1e5, -300000.0, &AIR_BY_MASS, None), Status::TwoPhase);
    // Just inside the dome the vapour stays a gas.
    let supersaturated = per_call(&fluid, Pair::PH, [1e5, -226000.0], &AIR_BY_MASS);
    assert_eq!((supersaturated.status, supersaturated.phase), (Status::Metastable, Phase::Gas));
}

#[test]
fn a_cubic_mixture_agrees_with_its_own_split() {
    for (composition, t, p, vapour_fraction) in
        [("air", 80.0, 1e5, 0.715), ("CO2:0.9,N2:0.1", 260.0, 50e5, 0.136)]
    {
        let [fluid, stable] = ["phase=equilibrium", ""].map(|options| make("pr", composition, options));
        let state = fluid.state_at(Pair::TP, t, p).unwrap();
        assert!((state.vapour_fraction - vapour_fraction).abs() < 5e-4, "{state:?}");
        assert_close(state.vapour_fraction, fluid.split_at(t, p).unwrap().vapour_fraction, 1e-9);
        assert_eq!(stable.state_at(Pair::TP, t, p).unwrap().status, Status::Metastable);
    }
    let density =
        |options| make("pr", "CO2:0.9,N2:0.1", options).state_at(Pair::TP, 260.0, 50e5).unwrap().density;
    assert!((density("phase=equilibrium") - 488.0).abs() < 0.5 && (density("") - 885.6).abs() < 0.05);
}

/// Pure carbon dioxide melts at 218.6 K at 100 bar (Span and Wagner 1996).
#[test]
fn a_trace_does_not_remove_the_melting_line() {
    let fluid = make("reference", "CO2:0.999999,N2:0.000001", "");
    assert!(refusal(fluid.state_at(Pair::TP, 217.5, 100e5), Status::OutOfRange).contains("melting"));
    assert_eq!(fluid.state_at(Pair::TP, 219.0, 100e5).unwrap().status, Status::Ok);
}

/// Halves the way from one y to another until T and ρ hardly change on each part. A jump never does that.
fn assert_continuous(fluid: &Fluid, pair: Pair, x: f64, [from, to]: [f64; 2]) {
    let [a, b] = [from, to].map(|y| fluid.state_at(pair, x, y).unwrap());
    if (a.temperature / b.temperature - 1.0).abs() + (a.density / b.density - 1.0).abs() > 0.005 {
        assert!((to / from - 1.0).abs() > 1e-9, "{fluid:?} {pair:?}: {a:?} to {b:?}");
        assert_continuous(fluid, pair, x, [from, 0.5 * (from + to)]);
        assert_continuous(fluid, pair, x, [0.5 * (from + to), to]);
    }
}

#[test]
fn a_clamp_stops_at_the_edge_without_a_jump() {
    let steam = make("reference", "water", "phase=gas range=clamp");
    assert_continuous(&steam, Pair::PH, 1e5, [-150e3, -260e3]);
    let [inside, beyond] = [-205e3, -206e3].map(|h| steam.state_at(Pair::PH, 1e5, h).unwrap());
    assert_eq!((inside.status, beyond.status), (Status::Metastable, Status::Clamped));
    assert!((beyond.temperature - inside.temperature).abs() < 0.01 && (beyond.pressure - 1e5).abs() < 1e-3);

    for (model, composition) in [("reference", "air"), ("reference", "N2"), ("pr", "N2")] {
        let [stable, gas, liquid] = ["stable", "gas", "liquid"]
            .map(|phase| make(model, composition, &format!("phase={phase} range=clamp")));
        let walks = [
            (&gas, Pair::PH, 12e5, [-150e3, -300e3]),
            (&gas, Pair::PH, 60e5, [-200e3, -400e3]),
            (&gas, Pair::RhoU, 80.0, [-200e3, -300e3]),
            (&gas, Pair::TP, 110.0, [10e5, 30e5]),
            (&gas, Pair::TRho, 100.0, [20.0, 400.0]),
            (&gas, Pair::TS, 110.0, [-1800.0, -3000.0]),
            (&liquid, Pair::PS, 20e5, [-4000.0, -2400.0]),
            (&liquid, Pair::TRho, 120.0, [700.0, 300.0]),
            (&stable, Pair::RhoU, 100.0, [-200e3, -400e3]),
            (&stable, Pair::PH, 1e8, [-200e3, -600e3]),
            (&stable, Pair::RhoH, 1100.0, [500e3, -500e3]),
            (&stable, Pair::TP, 7000.0, [1e5, 2e5]),
        ];
        for (fluid, pair, x, span) in walks {
            assert_continuous(fluid, pair, x, span);
            assert_eq!(
                fluid.state_at(pair, x, span[1]).unwrap().status,
                Status::Clamped,
                "{model} {pair:?} {x}"
            );
        }
    }
    assert_eq!(air("range=clamp").state_at(Pair::RhoU, -1.0, 0.0).unwrap().status, Status::Clamped);
}

/// As an ideal gas it has 1.1354 kg/m³.
#[test]
fn supersaturated_flue_gas_keeps_its_pressure() {
    for (options, status) in [
        ("phase=gas", Status::Metastable),
        ("range=continue", Status::Continued),
        ("phase=gas range=continue", Status::Metastable),
    ] {
        let state = make("reference", FLUE_GAS, options).state_at(Pair::TP, 300.0, 1e5).unwrap();
        assert!(
            (state.density - 1.137).abs() < 5e-4 && state.pressure == 1e5 && state.status == status,
            "{state:?}"
        );
    }
}

/// The table of the dew line and the stability test give one verdict.
#[test]
fn a_gas_is_metastable_exactly_below_its_dew_point() {
    let gas = make("reference", FLUE_GAS, "phase=gas");
    for p in [0.3e5, 1e5, 7e5, 30e5] {
        let dew = gas.dew_point_at(Property::Pressure, p).unwrap().gas.temperature;
        for offset in [-20.0, -1.0, -0.1, -1e-3, 1e-3, 0.1, 1.0, 20.0] {
            let expected = if offset < 0.0 { Status::Metastable } else { Status::Ok };
            assert_eq!(gas.state_at(Pair::TP, dew + offset, p).unwrap().status, expected, "{p} {offset}");
        }
    }
}

/// Air's dome is reduced by its warmest point, so its metastable gas can be denser than that. The
/// expected phase is the oracle's.
#[test]
fn a_gas_keeps_its_name_to_the_end_of_its_branch() {
    let state = air("phase=gas").state_at(Pair::TH, 131.8622322225675, -263138.014713136).unwrap();
    assert_eq!((state.status, state.phase, state.vapour_fraction), (Status::Metastable, Phase::Gas, 1.0));
}

/// Condensing all the water gives 30 kJ/kg, and compression less than 40.
#[test]
fn an_enthalpy_below_a_wet_isotherm_is_beyond_its_turning_point() {
    let humid = make("reference", "N2:0.765, O2:0.205, Ar:0.009, CO2:0.001, H2O:0.02", "phase=equilibrium");
    assert!(refusal(humid.state_at(Pair::TH, 345.0, -160e3), Status::OutOfRange).contains("turning point"));
}

/// The expected density is that of the oracle's scan, whose ∂p/∂ρ has a shallow minimum at 81 kg/m³.
#[test]
fn a_branch_ends_at_a_shallow_minimum_too() {
    let gas = make("reference", "methanol", "phase=gas");
    assert_eq!(gas.state_at(Pair::TRho, 468.3148905992123, 78.0).unwrap().status, Status::Metastable);
    assert!(
        refusal(gas.state_at(Pair::TRho, 468.3148905992123, 95.0), Status::OutOfRange).contains("spinodal")
    );
}

/// From 2270 to 2523 K the series of steam ends below this pressure.
#[test]
fn a_state_below_a_gap_in_its_isobar_is_found() {
    let (fluid, steam) = (make("virial", COMBUSTION, ""), [0.0, 0.0, 0.0, 1.0]);
    let state = per_call(&fluid, Pair::TP, [2253.992097244741, 1038711772.8215334], &steam);
    assert_close(
        per_call(&fluid, Pair::PS, inputs_of(&state, Pair::PS), &steam).temperature,
        state.temperature,
        1e-9,
    );
}

/// This cold, the equation gives a liquid that is half oxygen a negative cv.
#[test]
fn two_phases_are_no_state_unless_both_are_physical() {
    let fluid = make("lee-kesler", "N2:0.79, O2:0.21", "phase=equilibrium");
    refusal(fluid.split_at(58.1283, 3233.77), Status::OutOfRange);
    refusal(fluid.state_at(Pair::TP, 58.1283, 3233.77), Status::OutOfRange);
}

/// The expected state is the oracle's. A liquid just below its bubble pressure has that enthalpy too.
#[test]
fn a_compressed_mixture_is_found_beyond_a_liquid_that_would_boil() {
    let fluid = make("reference", "N2:0.7812, O2:0.2096, Ar:0.0092", "");
    let state = fluid.state_at(Pair::TH, 124.14370396047255, -321458.8621731126).unwrap();
    assert_close(state.density, 783.2743170797231, 1e-9);
}

/// The expected values are those of the split, which tests/equilibrium holds to CoolProp. Beside it the
/// equations have another, in which only a little liquid that is rich in carbon dioxide forms.
#[test]
fn every_pair_finds_the_best_two_phases() {
    let fluid = make("srk", "air", "phase=equilibrium");
    let state = fluid.state_at(Pair::TRho, 89.460842921576, 11.389719283055737).unwrap();
    assert_close(
        state.vapour_fraction,
        fluid.split_at(state.temperature, state.pressure).unwrap().vapour_fraction,
        1e-9,
    );
    let bubbling = make("pr", "air", "phase=equilibrium")
        .state_at(Pair::TRho, 64.23163980136468, 1062.345767260141)
        .unwrap();
    assert!(bubbling.phase == Phase::TwoPhase && bubbling.vapour_fraction < 1e-8);
}

#[test]
fn a_state_at_the_end_of_its_isotherm_comes_back_from_its_entropy() {
    for (name, t, p) in
        [("CO2", 216.90789381743866, 1997477.179948393), ("water", 273.3273183980694, 619.1319869910492)]
    {
        let fluid = make("reference", name, "");
        let state = fluid.state_at(Pair::TP, t, p).unwrap();
        assert_close(fluid.state_at(Pair::TS, t, state.entropy).unwrap().density, state.density, 1e-9);
    }
}

#[test]
fn a_second_loop_does_not_hide_the_compressed_liquid() {
    assert_close(
        make("reference", "chlorine", "")
            .state_at(Pair::TP, 416.865136375061, 9277191.14700182)
            .unwrap()
            .density,
        900.2611824872216,
        1e-9,
    );
}

/// On these isochores the estimate of the edge makes no headway, and bisection must take over.
#[test]
fn a_state_far_beyond_the_highest_pressure_is_refused_for_that() {
    let cases = [
        ("equilibrium-air", "air", "range=strict", Pair::RhoH, 1103.6612393802081, 35821356.402165346),
        ("schreiber-pitzer", "nitrogen", "", Pair::RhoU, 1005.1127767142336, 2672855.958899458),
    ];
    for (model, composition, options, pair, x, y) in cases {
        let message = refusal(make(model, composition, options).state_at(pair, x, y), Status::OutOfRange);
        assert!(message.contains("highest pressure"), "{message}");
    }
}

/// Beside the dew line a table decides for `phase=gas`, and the stability test for `phase=stable`. The line has a kink
/// where frost gives way to dew.
#[test]
fn a_gas_is_supersaturated_exactly_where_it_is_not_stable() {
    for composition in [FLUE_GAS, "N2:0.78,O2:0.21,H2O:0.01", "N2:0.8,CO2:0.2"] {
        let [gas, stable] = ["phase=gas", ""].map(|options| make("reference", composition, options));
        for p in (0..60).map(|k| 2e3 * 1.11f64.powi(k)) {
            let is_stable = |t: f64| stable.state_at(Pair::TP, t, p).is_ok();
            let [mut cold, mut warm] = [120.0, 500.0];
            for _ in 0..32 {
                let t = 0.5 * (cold + warm);
                if is_stable(t) { warm = t } else { cold = t }
            }
            for offset in [1e-7, 2e-6, 1e-5, 1e-4, 1e-3] {
                let status = |t: f64| gas.state_at(Pair::TP, t, p).unwrap().status;
                assert_eq!(status(cold * (1.0 - offset)), Status::Metastable, "{composition} {p} {cold}");
                assert_ne!(status(warm * (1.0 + offset)), Status::Metastable, "{composition} {p} {warm}");
            }
        }
    }
}
