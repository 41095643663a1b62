//! `aireos state`, `process` and `models`.

use crate::{assert_refused, json, number, run};
use aireos_testing::assert_close;

/// CoolProp's density of air at 300 K and 200 bar.
const DENSITY: f64 = 225.031313955;

#[test]
fn any_pair_in_any_order_and_unit() {
    let state = json("state T=300 p=2e7");
    let (h, s) = (number(&state["enthalpy"]) / 1e3, number(&state["entropy"]) / 1e3);
    for inputs in [
        "p=200bar T=26.85C".to_owned(),
        "T=80.33F p=20MPa".to_owned(),
        "T=540R p=2900.754754604psi".to_owned(),
        "temperature=300K p=197.384653343atm".to_owned(),
        format!("s={s}kJ/kg/K h={h}kJ/kg"),
        format!("h={h}kJ/kg p=20000kPa"),
    ] {
        assert_close(number(&json(&format!("state {inputs}"))["density"]), DENSITY, 1e-9);
    }
    assert_eq!(state["phase"], "supercritical");
    assert!(run("state T=300K p=200bar").contains("225.0313  kg/m3"));
    let argon = json("state T=300K p=1bar --model ideal --fluid Ar --options cp=600");
    assert_close(number(&argon["cp"]), 600.0, 1e-12);
}

#[test]
fn errors_name_their_cause() {
    for (words, cause) in [
        ("state T=300K T=310K", "not a pair"),
        ("state T=300bar p=1bar", "bar"),
        ("state T=300K p=2barg", "gauge"),
        ("state T=abc p=1bar", "not a number"),
        ("state T=5K p=1bar", "lowest temperature"),
        ("state T=300K p=1bar --model pengrobinson", "peng-robinson"),
        ("state T=300K", "values"),
        ("process compress T=300K p=2bar --to p=1bar", "end_pressure"),
        ("process compress T=300K p=1bar --to p=2bar --efficiency 80", "efficiency"),
        ("process normal-shock T=300K p=1bar --mach 0.5", "supersonic"),
        ("models --fluid unobtainium", "unobtainium"),
    ] {
        assert_refused(words, b"", cause);
    }
}

/// The expected values are those of tools/process_values.py.
#[test]
fn processes_agree_with_coolprop() {
    let expected: serde_json::Value = serde_json::from_str(include_str!("../process/coolprop.json")).unwrap();
    for (case, words) in [
        ("compress", "compress T=300K p=1bar --to p=250bar --efficiency 0.8"),
        ("compress_polytropic", "compress T=300K p=100bar --to p=250bar --efficiency 80% --polytropic"),
        ("expand", "expand T=800K p=250bar --to p=10bar --efficiency 0.9"),
        (
            "stages",
            "compress T=300K p=1bar --to p=250bar --efficiency 0.8 --stages 4 --cooler-temperature 310K --cooler-pressure-loss 2%",
        ),
        ("throttle", "throttle T=300K p=250bar --to p=1bar"),
        ("fast_throttle", "throttle T=300K p=250bar --to p=50bar --velocity 60 --area-ratio 2"),
        ("static_to_total", "static-to-total T=300K p=250bar --velocity 300"),
        ("total_to_static", "total-to-static T=300K p=250bar --mach 1.5"),
        ("sonic", "nozzle T=300K p=250bar"),
        ("shock", "normal-shock T=300K p=250bar --mach 2"),
        ("isochoric", "isochoric T=300K p=250bar --to T=500K"),
        ("adiabatic", "adiabatic T=300K p=250bar --to T=200K"),
        ("polytropic", "polytropic T=300K p=250bar --to p=50bar --exponent 1.2"),
    ] {
        let found = json(&format!("process {words}"));
        for (name, value) in expected[case].as_object().unwrap() {
            let found = number(found.get(name).unwrap_or(&found["end"][name]));
            assert!((found - number(value)).abs() <= 1e-9 * number(value).abs().max(100.0), "{case} {name}");
        }
        assert!(run(&format!("process {words}")).contains("temperature"));
    }
    let found = json("process efficiencies T=300K p=100bar --to T=420K p=250bar");
    assert_close(number(&found["polytropic"]), number(&expected["efficiencies"]["polytropic"]), 1e-9);
}

#[test]
fn models_lists_the_catalogue_and_the_substances() {
    let (listed, text) = (json("models"), run("models"));
    assert_eq!(listed["models"].as_array().unwrap().len(), aireos::models().count());
    assert_eq!(number(&listed["models"][0]["min_temperature"]), 59.75);
    assert!(
        aireos::substances().chain(aireos::models().map(|model| model.name)).all(|name| text.contains(name))
    );
}
