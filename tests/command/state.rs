//! `aireos state`, `process` and `models`.

use crate::{assert_refused, json, number, objects, run, run_with};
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
fn the_pairs_with_energy_or_temperature_give_the_same_state() {
    let state = json("state T=300K p=200bar");
    let [u, h, s] = ["internal_energy", "enthalpy", "entropy"].map(|name| number(&state[name]));
    for inputs in [format!("u={u} p=200bar"), format!("T=300K s={s}"), format!("h={h} T=300K")] {
        assert_close(number(&json(&format!("state {inputs}"))["density"]), DENSITY, 1e-8);
    }
    let rows = objects(&run_with("batch - --json", format!("p [bar],u\n200,{u}\n").as_bytes()).out);
    assert_close(number(&rows[0]["density"]), DENSITY, 1e-9);
    assert_refused("state T=300K h=0 --model ideal", b"", "T=300K h=0: ");
}

/// The expected values are those of Table 8 of IAPWS-95, at 450 K.
#[test]
fn a_vapour_fraction_gives_a_wet_state() {
    const STEAM: &str = "--fluid steam --options datum=coolprop";
    for inputs in ["T=450K Q=0.5", "Q=50% p=0.932203564MPa"] {
        let state = json(&format!("state {inputs} {STEAM}"));
        assert_close(number(&state["enthalpy"]), 0.5 * (749_161.585 + 2_774_410.78), 1e-8);
        assert_eq!(state["phase"], "two-phase");
    }
    assert!(run("state T=450K Q=0.5 --fluid water").contains("vapour_fraction"));
    let rows = objects(&run_with(&format!("batch - --json {STEAM}"), b"T [K],quality\n450,0\n450,1\n").out);
    assert_close(number(&rows[0]["density"]), 890.341_250, 1e-8);
    assert_close(number(&rows[1]["density"]), 4.812_003_60, 1e-8);
    assert_eq!(json("process throttle T=450K Q=0 --to p=1bar --fluid water")["end"]["phase"], "two-phase");
    assert_refused("state T=450K Q=2 --fluid water", b"", "T=450K Q=2: ");
    // A flow is no vapour fraction.
    assert_eq!(run_with("batch -", b"rho,u,Q [m3/h],q\n1,0,50,7\n").code, 0);
}

#[test]
fn a_continued_state_says_so_and_is_no_model_s_value() {
    let state = json("state T=5K p=1bar --options range=continue");
    assert!(state["status"] == "continued" && state["temperature"] == 5.0 && number(&state["cp"]) > 0.0);
    let run = run_with("batch - --json --options range=continue", b"T,p\n5,1e5\n300,1e5\n");
    let statuses: Vec<_> = objects(&run.out).iter().map(|row| row["status"].clone()).collect();
    assert!(run.code == 0 && statuses == ["continued", "ok"], "{}", run.err);
    assert_refused("compare T=2K..5K --options range=continue --model rk", b"", "gives no state");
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
        ("state T=-250C p=1bar", "T=-250C p=1bar: the state is below"),
        ("state T=25 Celcius p=1bar", "'Celcius' is not NAME=VALUE"),
        ("state T=25 C p=2 barg", "gauge"),
        ("state p=1bar h=-300kJ/kg --fluid N2", "hint: --options phase=equilibrium"),
        ("state p=1bar h=-900kJ/kg --fluid N2", "the datum is standard"),
        ("process expand T=400C p=40bar --to p=0.1bar --fluid water", "--options phase=equilibrium"),
        (
            "process normal-shock T=226.5K p=1197Pa --mach 15",
            "--mach: Mach number = 15 leads to no end state",
        ),
        ("models --fluid unobtainium", "unobtainium"),
    ] {
        assert_refused(words, b"", cause);
    }
}

#[test]
fn blanks_may_stand_in_a_value_and_a_unit_may_count_moles() {
    for inputs in ["T=26.85 C p=200 bar", "T = 26.85 °C p= 20 MPa", "T=300 rho=7.76895357 mol/l"] {
        assert_close(number(&json(&format!("state {inputs}"))["density"]), DENSITY, 1e-8);
    }
    let [tight, loose] = [
        "throttle T=300K p=250bar --to p=50bar --velocity 90km/h --area-ratio 200%",
        "throttle T=300 K p=250 bar --to p=50 bar --velocity 90 km/h --area-ratio 200 %",
    ]
    .map(|words| json(&format!("process {words}")));
    assert_eq!(tight, loose);
    assert_eq!(json("compare T=0 C..100 C p=1 bar..2 bar --model rk")["range"]["temperature"][1], 373.15);
}

#[test]
fn the_table_starts_with_what_a_person_asks_first_and_json_has_everything() {
    let table = run("state T=25C p=10bar");
    let names: Vec<_> = table.lines().skip(2).filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(names[..4], ["temperature", "pressure", "density", "phase"]);
    assert!(table.contains("25 °C") && table.contains("10 bar") && !table.contains("drho_dt_p"));
    let (all, object) = (run("state T=25C p=10bar --all"), json("state T=25C p=10bar"));
    for name in aireos::Property::ALL.iter().map(|property| property.name()).chain(["phase", "status"]) {
        assert!(
            object.get(name).is_some() && all.lines().any(|line| line.starts_with(&format!("{name} "))),
            "{name}"
        );
    }
}

#[test]
fn the_datum_is_named_whenever_an_input_is_counted_from_it() {
    let words = "state p=10bar h=3000kJ/kg --fluid water";
    assert!(run(words).contains("steam tables need --options datum=coolprop"));
    assert!(json(words)["datum"].as_str().unwrap().starts_with("standard"));
    // IAPWS-95.
    assert_close(number(&json(&format!("{words} --options datum=coolprop"))["temperature"]), 549.0, 1e-3);
    assert!(run("process throttle p=10bar s=0 --to p=1bar").contains("datum"));
    assert!(run("process efficiencies T=300K p=1bar --to p=4bar h=200kJ/kg").contains("datum"));
    assert!(run_with("batch -", b"rho [kg/m3],u [J/kg]\n1,0\n").err.contains("datum"));
    assert!(!run("state T=300K p=1bar").contains("datum"));
}

#[test]
fn a_suggestion_is_sensible_or_absent() {
    for (words, suggestion) in [
        ("--model peng", Some("peng-robinson")),
        ("--model soave", Some("soave-redlich-kwong")),
        ("--model Peng_Robinsen", Some("peng-robinson")),
        ("--model idael", Some("ideal")),
        ("--fluid nitorgen", Some("nitrogen")),
        ("--fluid R134", Some("R134a")),
        ("--fluid ethanl", Some("ethanol")),
        ("--options rnage=clamp", Some("range")),
        ("--model xyz", None),
        ("--fluid honey", None),
        ("--fluid Zz", None),
    ] {
        let message = run_with(&format!("state T=300K p=1bar {words}"), b"").err;
        let found = message.split_once("nearest is '").and_then(|(_, rest)| rest.split('\'').next());
        assert!(found == suggestion && message.contains("unknown"), "{words}: {message}");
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

#[test]
fn models_searches_the_substances_and_names_the_sources() {
    let found = run("models r600");
    assert!(
        found.contains("n-butane") && found.contains("isobutane") && found.lines().count() == 3,
        "{found}"
    );
    assert_eq!(json("models steam")["substances"][0]["name"], "water");
    let hydrogen = run("models --fluid H2");
    assert!(["Leachman", "Muzny", "Assael"].iter().all(|author| hydrogen.contains(author)), "{hydrogen}");
    assert!(run("models --fluid MM").contains("estimated") && hydrogen.lines().count() < 45);
}
