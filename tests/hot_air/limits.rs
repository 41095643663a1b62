//! What is flagged, and what is refused.

use crate::hot_air;
use aireos::process::Speed;
use aireos::{Fluid, Pair, Property, Status};
use aireos_testing::{assert_close, make, refusal};

#[test]
fn what_nothing_has_checked_is_flagged_or_strictly_refused() {
    // Each pair of states lies to either side of a limit.
    let checked = [(1999.0, 100.0), (5000.0, 12.9), (14_500.0, 1e-6), (17_900.0, 1e-4), (20_000.0, 1e-3)];
    let unchecked = [(2001.0, 100.0), (5000.0, 13.1), (14_900.0, 1e-6), (18_400.0, 1e-4), (20_000.0, 4e-4)];
    for (states, status) in [(checked, Status::Ok), (unchecked, Status::Extrapolated)] {
        for (t, density) in states {
            for fluid in ["", "range=clamp"].map(hot_air) {
                assert_eq!(fluid.state_at(Pair::TRho, t, density).unwrap().status, status, "{t} {density}");
                assert_eq!(fluid.batch(Pair::TRho, &[t], &[density], &[], &mut [], None).unwrap(), status);
                assert_eq!(fluid.species_at(Pair::TRho, t, density, &mut [0.0; 13]).unwrap(), status);
            }
            let strictly = hot_air("range=strict").state_at(Pair::TRho, t, density);
            match status {
                Status::Ok => assert_eq!(strictly.unwrap().status, status),
                _ => assert!(refusal(strictly, Status::OutOfRange).contains("checked range")),
            }
        }
    }
}

#[test]
fn only_the_transport_of_a_plasma_is_flagged() {
    let fluid = hot_air("");
    for (t, status) in [(8500.0, Status::Ok), (10_000.0, Status::Extrapolated)] {
        assert_eq!(fluid.state_with_transport_at(Pair::TP, t, 1e5).unwrap().status, status);
        assert_eq!(fluid.state_at(Pair::TP, t, 1e5).unwrap().status, Status::Ok);
    }
}

#[test]
fn each_range_has_its_answer_above_20000_k() {
    let at = |options: &str| hot_air(options).state_at(Pair::TP, 30_000.0, 1e5);
    assert!(
        refusal(at(""), Status::OutOfRange)
            .ends_with("K, pressure = 100000 Pa: the state is above the highest temperature, 20000 K")
    );
    let (clamped, continued) = (at("range=clamp").unwrap(), at("range=continue").unwrap());
    assert_eq!((clamped.status, clamped.temperature), (Status::Clamped, 20_000.0));
    assert_eq!((continued.status, continued.temperature), (Status::Continued, 30_000.0));
    assert!(continued.enthalpy > clamped.enthalpy && continued.density < clamped.density);
    assert_close(continued.molar_mass, clamped.molar_mass, 0.02);
}

#[test]
fn frozen_air_points_to_this_model() {
    let air = make("reference", "air", "");
    let shock = air.normal_shock(Pair::TP, 226.5, 1197.0, Speed::Mach(15.0));
    for message in
        [refusal(air.state_at(Pair::TP, 7000.0, 1e5), Status::OutOfRange), refusal(shock, Status::OutOfRange)]
    {
        assert!(message.contains("equilibrium-air") && message.contains("6000 K"), "{message}");
    }
    let water = make("reference", "water", "").state_at(Pair::TP, 7000.0, 1e5);
    assert!(!refusal(water, Status::OutOfRange).contains("equilibrium-air"));
}

#[test]
fn what_the_model_cannot_do_is_refused() {
    let cases = [
        ("N2", "", Status::Unsupported, "only for dry air"),
        ("air:0.99, H2O:0.01", "", Status::Unsupported, "only for dry air"),
        ("air", "transport=sutherland", Status::InvalidArgument, "only auto"),
        ("air", "phase=equilibrium", Status::Unsupported, "lemmon-mixture"),
    ];
    for (composition, options, status, part) in cases {
        assert!(refusal(Fluid::new("equilibrium-air", composition, options), status).contains(part));
    }
}

#[test]
fn dissociating_air_has_no_virial_series() {
    assert!(refusal(hot_air("").virial_coefficients(3000.0), Status::OutOfRange).contains("1000 K"));
}

#[test]
fn in_other_models_the_frozen_properties_are_the_plain_ones() {
    let fluid = make("reference", "water", "phase=equilibrium");
    for (t, density) in [(700.0, 10.0), (450.0, 100.0)] {
        let get = |property| fluid.property_at(Pair::TRho, t, density, property).unwrap();
        assert_eq!(get(Property::FrozenCp), get(Property::Cp));
        assert_eq!(get(Property::FrozenSoundSpeed), get(Property::SoundSpeed));
    }
}
