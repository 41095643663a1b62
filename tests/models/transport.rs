//! The simpler transport correlations. They are measured against the reference ones, which
//! tests/core and tests/reference hold to CoolProp within 1e-9.

use aireos::{Pair, Status};
use aireos_testing::*;

/// Kadoya, Matsunaga and Nagashima (1985), recomputed.
#[test]
fn kadoya_s_check_values() {
    let state = make("reference", "air", "transport=kadoya")
        .state_with_transport_at(Pair::TRho, 300.0, 1.16186)
        .unwrap();
    assert_close(state.viscosity, 18.5687e-6, 5e-6);
    assert_close(state.conductivity, 26.2318e-3, 5e-6);
}

#[test]
fn sutherland_s_law_takes_a_case_s_constants() {
    let fluid = make(
        "ideal",
        "custom",
        "molar_mass=0.03 cp=1000 transport=sutherland sutherland=2e-5,300,100 prandtl=0.7",
    );
    let state = fluid.state_with_transport_at(Pair::TP, 1200.0, 1e5).unwrap();
    assert_close(state.viscosity, 2e-5 * 8.0 * 400.0 / 1300.0, 1e-14);
    assert_close(state.prandtl, 0.7, 1e-14);
    let bare = make("ideal", "custom", "molar_mass=0.03 cp=1000");
    assert!(
        refusal(bare.state_with_transport_at(Pair::TP, 300.0, 1e5), Status::Unsupported)
            .contains("sutherland")
    );
}

/// The largest errors of viscosity and conductivity, in per cent, for docs/accuracy.md.
fn errors(composition: &str, options: &str, exact: &str, coldest: f64, highest_pressure: f64) -> [f64; 2] {
    let fluids = [make("reference", composition, options), make("reference", exact, "")];
    let [mut viscosity, mut conductivity] = [(); 2].map(|()| Deviations::default());
    for (i, j) in (0..12).flat_map(|i| (0..11).map(move |j| (f64::from(i), f64::from(j)))) {
        let (t, p) = (coldest + 50.0 * i, (0.1 * j * highest_pressure).max(1e5));
        let [found, expected] =
            fluids.each_ref().map(|fluid| fluid.state_with_transport_at(Pair::TP, t, p).unwrap());
        viscosity.add(found.viscosity, expected.viscosity);
        conductivity.add(found.conductivity, expected.conductivity);
    }
    println!(
        "{composition} {options} to {highest_pressure} Pa: viscosity {viscosity}; conductivity {conductivity}"
    );
    [viscosity.largest(), conductivity.largest()]
}

#[test]
fn each_correlation_is_within_its_stated_error() {
    let cases = [
        ("air", "transport=kadoya", "air", 250.0, 250e5, [1.8, 0.7]),
        ("air", "transport=sutherland", "air", 250.0, 1e5, [3.1, 3.0]),
        ("air", "transport=sutherland", "air", 250.0, 250e5, [40.0, 47.0]),
        ("air", "transport=chung", "air", 250.0, 250e5, [6.2, 8.2]),
        ("CO2", "transport=chung", "CO2", 350.0, 250e5, [11.5, 18.0]),
        ("N2:0.7812, O2:0.2096, Ar:0.0092", "", "air", 250.0, 250e5, [0.08, 0.09]),
        ("N2:0.79, O2:0.21", "", "air", 250.0, 250e5, [2.6, 1.4]),
        ("N2:0.773, O2:0.2074, Ar:0.0092, CO2:0.0004, H2O:0.01", "phase=gas", "air", 300.0, 10e5, [0.6, 0.4]),
    ];
    for (composition, options, exact, coldest, highest_pressure, bounds) in cases {
        let found = errors(composition, options, exact, coldest, highest_pressure);
        assert!(found[0] < bounds[0] && found[1] < bounds[1], "{composition} {options}: {found:?}");
    }
}
