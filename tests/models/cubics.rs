//! The cubics and Schreiber-Pitzer against their papers, and their hard cases.

use crate::manual::{assert_documented, table_row};
use aireos::{Fluid, Pair, Phase, Status};
use aireos_testing::*;

/// Options that give each substance its molar mass in g/mol, T_c in K, p_c in bar, V_c in m³/kg and ω.
fn constants(table: &[(&str, [f64; 5])]) -> String {
    let options = table.iter().map(|(name, [m, t, p, v, omega])| {
        let (m, p, density) = (m * 1e-3, p * 1e5, v.recip());
        format!(
            "{name}.molar_mass={m} {name}.critical_temperature={t} {name}.critical_pressure={p} \
             {name}.critical_density={density} {name}.acentric_factor={omega} "
        )
    });
    options.collect()
}

/// The errors of the pressure at the temperatures and densities of the study.
fn study_errors(fluid: &Fluid) -> Deviations {
    let mut errors = Deviations::default();
    for (_, row) in rows(include_str!("../../examples/air-compressibility.csv")) {
        let (t, p) = (row[0], 1e5 * row[1]);
        let density = p / (row[2] * fluid.info().gas_constant * t);
        errors.add(fluid.state_at(Pair::TRho, t, density).unwrap().pressure, p);
    }
    errors
}

/// Moutsios, Margaris and Pittas (2023), as tools/cfturbo_study_values.py recomputes them with their
/// Table 2 and with the default constants.
#[test]
fn the_error_table_of_the_cfturbo_study() {
    let theirs = constants(&[
        ("N2", [28.02, 126.2, 33.90, 0.00318, 0.040]),
        ("O2", [32.00, 154.6, 50.50, 0.00250, 0.022]),
        ("Ar", [39.95, 150.8, 48.65, 0.00186, 0.001]),
        ("CO2", [44.01, 304.13, 73.97, 0.00214, 0.228]),
    ]);
    let (mut by_study, mut by_default) = (Vec::new(), Vec::new());
    for (words, expected) in rows(include_str!("values/cfturbo-study.csv")) {
        let (options, largest) = match words[..] {
            ["ideal" | "reference", _] => (String::new(), &mut by_default),
            [_, "default"] => ("mixing=linear".into(), &mut by_default),
            _ => (format!("mixing=linear {theirs}"), &mut by_study),
        };
        let errors = study_errors(&make(words[0], "air", &options));
        assert_close(errors.mean(), expected[0], 1e-7);
        assert_close(errors.largest(), expected[1], 1e-7);
        largest.push(format!("{:.2}", errors.largest()));
    }
    // The study's Table 9 prints these for `rk`, `srk` and `pr`. Its 2.99 for `ark` is not reproduced.
    assert_eq!([&by_study[0], &by_study[2], &by_study[3]], ["3.63", "3.57", "4.23"]);
    // The first and the last column are `ideal` and `reference`, which take no constants.
    let by_study = [vec![String::new()], by_study, vec![String::new()]].concat();
    assert_documented(&[
        table_row("aireos, with the default constants", by_default),
        table_row("aireos, with the study's constants", by_study),
    ]);
}

/// Çoban and Kavas (2020), with the ten components of their Table 1.
#[test]
fn the_peng_robinson_volumes() {
    let air = "N2:78.084, O2:20.946, Ar:0.934, CO2:0.0397, Ne:0.001818, He:0.000524, CH4:0.000179, \
               Kr:0.000001, H2:0.0000005, Xe:0.0000009";
    let fluid = make("pr", air, "mixing=harstad");
    for (t, volumes) in
        [(300.0, [0.86068, 0.17178, 0.08568, 0.02832]), (500.0, [1.43560, 0.28741, 0.14389, 0.04822])]
    {
        for (p, volume) in [1e5, 5e5, 1e6, 3e6].into_iter().zip(volumes) {
            let found = fluid.state_at(Pair::TP, t, p).unwrap().density.recip();
            assert!((found - volume).abs() <= 2e-5, "{t} K, {p} Pa: {found}");
        }
    }
}

/// Akdemir and Çoban (2022).
#[test]
fn the_pseudocritical_volumes() {
    for (model, volume) in [("vdw", 0.016695), ("rk", 0.016944)] {
        let fluid = make(model, "N2:0.78112, O2:0.20954, Ar:0.00934", "mixing=pseudocritical");
        assert_close(fluid.state_at(Pair::TP, 300.0, 5e6).unwrap().density.recip(), volume, 5e-4);
    }
}

/// Recomputed from Table 1 of Akdemir and Çoban (2022) with its three signs mended.
#[test]
fn the_schreiber_pitzer_check_values() {
    for (omega, t, density, z) in [(0.0, 150.0, 300.0, 0.29051877), (0.04, 300.0, 150.0, 0.96496677)] {
        let options =
            constants(&[("custom", [28.0, 150.0, 39.0, 1.0 / 300.0, omega])]) + "cp=1040 phase=equilibrium";
        let state = make("schreiber-pitzer", "custom", &options).state_at(Pair::TRho, t, density).unwrap();
        assert_close(state.compressibility_factor, z, 1e-7);
    }
    let [fluid, reference] = ["schreiber-pitzer", "reference"].map(|model| make(model, "air", ""));
    let mut errors = Deviations::default();
    for (_, row) in rows(include_str!("../../examples/air-compressibility.csv")) {
        let [found, expected] =
            [&fluid, &reference].map(|fluid| fluid.state_at(Pair::TP, row[0], 1e5 * row[1]).unwrap());
        errors.add(found.density, expected.density);
    }
    assert!(errors.largest() < 0.6 && errors.mean() < 0.13, "{errors}");
}

/// The constants' stated agreement with the reference equation.
#[test]
fn bwr_nitrogen_is_within_its_stated_error() {
    let [fluid, reference] = ["bwr", "reference"].map(|model| make(model, "nitrogen", ""));
    let given = make("bwr", "nitrogen", "bwr=2.54,106.73,0.002328,0.04074,7.379e4,8.164e5,1.272e-4,0.0053");
    for (t, p) in [(138.8, 1e6), (138.8, 3.39e6), (164.0, 3.39e6)] {
        let density = reference.state_at(Pair::TP, t, p).unwrap().density;
        let found = fluid.state_at(Pair::TRho, t, density).unwrap().pressure;
        assert_close(found, p, 0.012);
        assert_close(given.state_at(Pair::TRho, t, density).unwrap().pressure, found, 1e-13);
    }
}

#[test]
fn redlich_kwong_hydrogen_has_no_thin_set_of_failures() {
    let (fluid, t, p) = (make("rk", "hydrogen", ""), 271.8109054527264, 19614005.835764904);
    let [below, at, above] =
        [-1.0, 0.0, 1.0].map(|step| fluid.state_at(Pair::TP, t, p + step).unwrap().density);
    assert_close(at, 0.5 * (below + above), 1e-12);
}

#[test]
fn hexane_is_liquid_unless_the_gas_is_asked_for() {
    let [stable, gas] = ["", "phase=gas"]
        .map(|options| make("pr", "n-hexane", options).state_at(Pair::TP, 300.0, 101325.0).unwrap());
    assert_eq!(
        (stable.phase, stable.status, gas.phase, gas.status),
        (Phase::Liquid, Status::Ok, Phase::Gas, Status::Metastable)
    );
    assert!(stable.density > 600.0 && gas.density < 4.0);
}

#[test]
fn mixing_leaves_no_kink_where_soave_s_alpha_touches_zero() {
    for (model, zero) in [("srk", 1100.0), ("pr", 1485.0)] {
        let fluid = make(model, "air", "cp=1100");
        let cv = |t: f64| fluid.state_at(Pair::TRho, t, 300.0).unwrap().cv;
        for t in (900..2000).map(f64::from) {
            assert!((cv(t + 1.0) - 2.0 * cv(t) + cv(t - 1.0)).abs() < 1e-4, "{model} {t}");
        }
        let statuses =
            [0.97, 1.03].map(|factor| fluid.state_at(Pair::TP, factor * zero, 1e6).unwrap().status);
        assert_eq!(statuses, [Status::Ok, Status::Extrapolated]);
    }
}

#[test]
fn an_absent_component_changes_nothing() {
    let listed = "N2:0.770375, O2:0.206696, H2O:0.0138572, Ar:0.00907251";
    let general = aireos::models().skip_while(|model| model.name != "ideal");
    for model in general.filter(|model| model.name != "equilibrium-air") {
        let [with, without] = [&format!("CO2:0, {listed}"), listed].map(|list| {
            make(model.name, list, "").state_with_transport_at(Pair::TP, 288.15, 101325.0).unwrap()
        });
        assert_close(with.density, without.density, 1e-13);
        assert_close(with.entropy, without.entropy, 1e-11);
        assert_close(with.viscosity, without.viscosity, 1e-13);
    }
}

#[test]
fn bad_constants_are_refused() {
    let cases = [
        ("pr", "custom", "molar_mass=0.03 cp=1000", "needs the option critical_temperature"),
        ("ideal", "custom", "molar_mass=0.03", "needs the option cp"),
        ("ideal", "custom", "molar_mass=29 cp=1000", "kg/mol"),
        ("pr", "N2", "critical_pressure=34", "Pa"),
        ("pr", "N2", "critical_temperature=500", "do not fit together"),
        ("pr", "air", "critical_temperature=130", "would ignore it"),
        ("pr", "air", "kij.N2.O2=2", "between -1 and 1"),
        ("pr", "air", "mixing=linear kij.N2.O2=0.1", "would ignore it"),
        ("ideal", "air", "mixing=linear", "would ignore it"),
        ("ideal", "air", "cp=1.005", "J/(kg K)"),
        ("ideal", "air", "cp=1,1,1,1,1,1,1,1,1", "more than 8"),
        ("ideal", "methane", "cp=piecewise", "N2, O2 and Ar"),
        ("virial", "air", "third_virial=1e-6", "second_virial"),
        ("bwr", "N2", "bwr=1,2,3", "eight positive numbers"),
        ("pr", "methane", "transport=kadoya", "air only"),
        ("pr", "methane", "transport=sutherland", "Sutherland temperature"),
        ("pr", "methane", "transport=lemmon-jacobsen", "only"),
    ];
    for (model, composition, options, part) in cases {
        let message = refusal(Fluid::new(model, composition, options), Status::InvalidArgument);
        assert!(message.contains(part), "{options}: {message}");
    }
}
