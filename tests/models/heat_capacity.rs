//! The `cp` option.

use aireos::{Info, Pair, Property, Status};
use aireos_testing::*;

/// J/(mol K), from the NIST-JANAF tables; the row at 298.15 K is not a knot of the spline.
const JANAF: [(&str, f64, f64); 6] = [
    ("N2", 298.15, 29.124),
    ("N2", 1000.0, 32.697),
    ("O2", 298.15, 29.376),
    ("O2", 2000.0, 37.741),
    ("Ar", 500.0, 20.786),
    ("CO2", 298.15, 37.129),
];

#[test]
fn the_spline_and_the_piecewise_fit_follow_janaf() {
    for (name, t, cp) in JANAF {
        for (options, tolerance) in [("", 0.005), (if name == "CO2" { "" } else { "cp=piecewise" }, 0.007)] {
            let state = make("ideal", name, options).state_at(Pair::TP, t, 1e5).unwrap();
            assert!((state.cp * state.molar_mass - cp).abs() <= tolerance, "{name} {t} {options}");
        }
    }
    // JANAF's H − H(298.15 K) and S − S(298.15 K) of nitrogen.
    let state = make("ideal", "N2", "").state_at(Pair::TP, 1000.0, 101325.0).unwrap();
    assert_close(state.enthalpy * state.molar_mass, 21463.0, 1e-4);
    assert_close(state.entropy * state.molar_mass, 228.170 - 191.609, 1e-4);
}

#[test]
fn every_enthalpy_at_a_seam_has_one_temperature() {
    for fluid in ["ideal", "pr"].map(|model| make(model, "air", "cp=piecewise")) {
        for seam in (2..100).map(|k| 50.0 * f64::from(k)) {
            let state = fluid.state_at(Pair::TP, seam, 1e5).unwrap();
            for step in [-1e-3, -1e-8, 0.0, 1e-8, 1e-3] {
                let found = fluid.state_at(Pair::PH, 1e5, state.enthalpy + step).unwrap();
                assert_close(found.temperature, seam + step / state.cp, 1e-10);
                assert!((found.entropy - state.entropy - step / seam).abs() < 1e-8);
            }
        }
    }
}

#[test]
fn a_constant_and_a_polynomial_integrate_exactly() {
    let at = |options| make("ideal", "air", options).state_at(Pair::TP, 500.0, 101325.0).unwrap();
    let (t, t0) = (500.0, 298.15);
    assert_close(at("cp=1005").enthalpy, 1005.0 * (t - t0), 1e-13);
    let state = at("cp=900,0.2,0,0,1e-10");
    assert_close(state.cp, 1006.25, 1e-13);
    assert_close(
        state.enthalpy,
        900.0 * (t - t0) + 0.1 * (t * t - t0 * t0) + 2e-11 * (f64::powi(t, 5) - f64::powi(t0, 5)),
        1e-13,
    );
}

#[test]
fn a_polynomial_ends_the_range_where_it_stops_being_physical() {
    let fluid = make("ideal", "air", "cp=1100,-0.3");
    assert!(
        refusal(fluid.state_at(Pair::TP, 3000.0, 1e5), Status::OutOfRange).contains("highest temperature")
    );
}

/// Against Leachman et al. (2009). JANAF's table, which is for equilibrium hydrogen, is 25 % higher at 100 K.
#[test]
fn hydrogen_is_normal_hydrogen_unless_janaf_is_asked_for() {
    let cp = |options, t| make("ideal", "H2", options).state_at(Pair::TP, t, 1e5).unwrap().cp;
    let reference = make("reference", "H2", "");
    for t in [30.0, 60.0, 75.0, 100.0, 130.0, 225.0, 280.0, 300.0, 1000.0] {
        assert_close(
            cp("", t),
            reference.property_at(Pair::TP, t, 1e5, Property::IdealGasCp).unwrap().0,
            3e-3,
        );
    }
    assert_close(cp("cp=janaf", 100.0) * 2.01588e-3, 28.154, 1e-4);
    assert_close(cp("", 3000.0), cp("cp=janaf", 3000.0), 1e-9);
}

/// The reference equations are held to CoolProp in tests/reference.
#[test]
fn a_substance_without_a_table_takes_the_ideal_part_of_its_equation() {
    let mut faults = Vec::new();
    for name in aireos::substances().skip(27) {
        let (general, reference) = (make("ideal", name, ""), make("reference", name, ""));
        let Info { min_temperature, max_temperature, .. } = reference.info();
        for t in
            (0..=40).map(|k| min_temperature * (max_temperature / min_temperature).powf(f64::from(k) / 40.0))
        {
            let [found, expected] = [&general, &reference]
                .map(|fluid| fluid.property_at(Pair::TP, t, 1e-9, Property::IdealGasCp).unwrap().0);
            let tolerance =
                if name.ends_with("hydrogen") || name.ends_with("deuterium") { 0.03 } else { 2.5e-3 };
            if (found / expected - 1.0).abs() > tolerance {
                faults.push(format!("{name} {t} {found} {expected}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_option_reference_takes_the_equation_s_ideal_part_in_place_of_a_table() {
    let cp = |model, options| {
        make(model, "n-octane", options).property_at(Pair::TP, 420.0, 1e3, Property::IdealGasCp).unwrap().0
    };
    assert_close(cp("pr", "cp=reference"), cp("reference", ""), 5e-5);
    assert!((cp("pr", "") / cp("reference", "") - 1.0).abs() > 1e-4);
    let outcome = aireos::Fluid::new("pr", "isooctane", "cp=reference");
    assert!(refusal(outcome, Status::InvalidArgument).contains("no component"));
}
