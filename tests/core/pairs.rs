//! The pairs that may have several states or none: (T, h), (T, s) and those with a vapour fraction.

use crate::{air, assert_close, make, refusal};
use aireos::Property::Temperature;
use aireos::{Pair, Phase, Status};

#[test]
fn of_two_states_with_one_enthalpy_the_less_dense_is_meant() {
    // At 300 K air's Joule-Thomson inversion is near 410 bar.
    let fluid = air("");
    let dense = fluid.state_at(Pair::TP, 300.0, 700e5).unwrap();
    let found = fluid.state_at(Pair::TH, 300.0, dense.enthalpy).unwrap();
    assert!((150e5..410e5).contains(&found.pressure) && found.dh_dp_t < 0.0);
    assert!(
        (fluid.state_at(Pair::TRho, 300.0, found.density).unwrap().enthalpy - dense.enthalpy).abs() < 1e-7
    );
    // Above the ideal gas's enthalpy there is only the dense one.
    let denser = fluid.state_at(Pair::TP, 300.0, 3000e5).unwrap();
    assert_close(fluid.state_at(Pair::TH, 300.0, denser.enthalpy).unwrap().pressure, 3000e5, 1e-10);
    assert!(
        refusal(fluid.state_at(Pair::TH, 300.0, -1e5), Status::OutOfRange)
            .contains("enthalpy must be at least -4")
    );
}

#[test]
fn a_compressed_liquid_is_found_unless_its_boiling_twin_is_allowed() {
    let liquid = make("reference", "water", "").state_at(Pair::TP, 300.0, 100e5).unwrap();
    let at =
        |options| make("reference", "water", options).state_at(Pair::TH, 300.0, liquid.enthalpy).unwrap();
    assert_close(at("").pressure, 100e5, 1e-8);
    assert_eq!(at("phase=equilibrium").phase, Phase::TwoPhase);
}

#[test]
fn an_ideal_gas_has_no_state_at_t_and_h() {
    for options in ["", "range=clamp"] {
        let message =
            refusal(make("ideal", "air", options).state_at(Pair::TH, 300.0, 1860.0), Status::Unsupported);
        assert!(message.contains("temperature alone"), "{message}");
    }
    let thin = air("").state_at(Pair::TP, 300.0, 1e-9).unwrap();
    refusal(air("").state_at(Pair::TH, 300.0, thin.enthalpy), Status::Unsupported);
}

/// IAPWS-95, Table 8: at 450 K, 0.932203564 MPa, with 890.341250 and 4.81200360 kg/m³.
#[test]
fn a_vapour_fraction_mixes_the_saturated_phases() {
    let water = make("reference", "water", "");
    for (q, phase) in [(0.0, Phase::Liquid), (0.3, Phase::TwoPhase), (1.0, Phase::Gas)] {
        for (pair, x) in [(Pair::TQ, 450.0), (Pair::PQ, 0.932203564e6)] {
            let state = water.state_at(pair, x, q).unwrap();
            assert_eq!((state.phase, state.vapour_fraction, state.status), (phase, q, Status::Ok));
            assert_close(state.density.recip(), q / 4.81200360 + (1.0 - q) / 890.341250, 1e-8);
            assert_close(state.temperature, 450.0, 1e-9);
        }
    }
}

#[test]
fn a_mixtures_vapour_fraction_runs_from_its_bubble_to_its_dew_point() {
    let fluid = make("lemmon-mixture", "air", "");
    let [bubble, dew] = [0.0, 1.0].map(|q| fluid.state_at(Pair::TQ, 100.0, q).unwrap());
    assert_eq!(bubble.pressure, fluid.bubble_point_at(Temperature, 100.0).unwrap().liquid.pressure);
    assert_eq!(dew.density, fluid.dew_point_at(Temperature, 100.0).unwrap().gas.density);
    let half = fluid.state_at(Pair::PQ, 1e5, 0.5).unwrap();
    assert_close(fluid.split_at(half.temperature, 1e5).unwrap().vapour_fraction, 0.5, 1e-8);
}

/// Lemmon et al. (2000) give 663 and 567 kPa at 100 K.
#[test]
fn pseudo_pure_air_has_only_its_bubble_and_dew_point() {
    for (q, p) in [(0.0, 663e3), (1.0, 567e3)] {
        let state = air("").state_at(Pair::TQ, 100.0, q).unwrap();
        assert_close(state.pressure, p, 1e-3);
        assert_close(air("").state_at(Pair::PQ, state.pressure, q).unwrap().temperature, 100.0, 1e-11);
    }
    assert!(refusal(air("").state_at(Pair::TQ, 100.0, 0.5), Status::Unsupported).contains("lemmon-mixture"));
}

#[test]
fn a_vapour_fraction_is_refused_with_its_reason() {
    let nitrogen = make("reference", "N2", "");
    let cases = [
        (Pair::TQ, 100.0, 1.01, "from 0 to 1"),
        (Pair::TQ, 130.0, 0.5, "126.192 K"),
        (Pair::PQ, 40e5, 0.5, "critical pressure"),
        (Pair::PQ, 100.0, 0.5, "lowest temperature"),
    ];
    for (pair, x, q, part) in cases {
        assert!(refusal(nitrogen.state_at(pair, x, q), Status::OutOfRange).contains(part), "{part}");
        assert_eq!(
            make("reference", "N2", "range=clamp").state_at(pair, x, q).unwrap().status,
            Status::Clamped
        );
    }
    assert!(
        refusal(make("ideal", "N2", "").state_at(Pair::TQ, 100.0, 0.5), Status::Unsupported)
            .contains("no liquid")
    );
    let per_call = make("pr", "N2:0.5,O2:0.5", "").mixture_state_at(Pair::TQ, 100.0, 0.5, &[0.5, 0.5], None);
    assert!(refusal(per_call, Status::Unsupported).contains("made with this composition"));
}

#[test]
fn liquid_air_is_not_called_a_gas_for_the_carbon_dioxide_that_freezes_out_of_it() {
    for (model, t, p) in [("pr", 48.2, 10_900.0), ("bwr", 83.65, 133_300.0)] {
        let state = make(model, "air", "phase=equilibrium").state_at(Pair::TP, t, p).unwrap();
        assert_eq!((state.phase, state.vapour_fraction), (Phase::Liquid, 0.0));
    }
}

#[test]
fn a_bubble_point_beside_the_critical_point_is_a_liquid() {
    let state = make("lemmon-mixture", "air", "").state_at(Pair::TQ, 132.4, 0.0).unwrap();
    assert_eq!((state.phase, state.vapour_fraction), (Phase::Liquid, 0.0));
}
