//! Humidity in `state`, `process` and `batch`. The expected values are those of CoolProp's HAPropsSI.

use crate::{assert_refused, json, number, objects, run, run_with};
use aireos_testing::{assert_close, rows};

const MEASURES: [&str; 4] = ["relative_humidity", "dew_point", "wet_bulb", "humidity_ratio"];
/// At 30 °C, 1 bar and 80 %: the four measures, and the density.
const TROPICAL: [f64; 4] = [0.8, 299.3204, 300.2314, 0.021972];
const DENSITY: f64 = 1.13482;

#[test]
fn each_measure_gives_the_others() {
    let [_, dew_point, wet_bulb, ratio] = TROPICAL;
    for input in [
        "RH=80%".to_owned(),
        "rh=0.8".to_owned(),
        "RH_water=80 %".to_owned(),
        format!("dew_point={}C", dew_point - 273.15),
        format!("wet_bulb={wet_bulb}"),
        format!("humidity_ratio={}g/kg", 1e3 * ratio),
    ] {
        let state = json(&format!("state T=30C {input} p=1bar"));
        assert_close(number(&state["density"]), DENSITY, 2e-4);
        for (name, expected) in MEASURES.into_iter().zip(TROPICAL) {
            assert_close(number(&state[name]), expected, if expected > 1.0 { 2e-5 } else { 3e-4 });
        }
    }
    for words in ["state T=30C p=1bar RH=80%", "process throttle T=30C p=2bar RH=10% --to p=1bar"] {
        let table = run(words);
        assert!(MEASURES.iter().all(|name| table.contains(name)), "{table}");
    }
    assert!(json("state T=30C p=1bar").get("dew_point").is_none());
    let listed = json("state T=30C p=1bar --fluid N2:0.78,O2:0.21,H2O:0.01");
    assert_close(number(&listed["water_mole_fraction"]), 0.01, 1e-12);
}

#[test]
fn a_measure_serves_with_the_inputs_that_it_can() {
    let state = json("state T=30C p=1bar RH=80%");
    let [h, ratio, dew_point] = ["enthalpy", "humidity_ratio", "dew_point"].map(|name| number(&state[name]));
    for input in [format!("humidity_ratio={ratio}"), format!("dew_point={dew_point}")] {
        assert_close(number(&json(&format!("state p=1bar h={h} {input}"))["temperature"]), 303.15, 1e-9);
    }
    for (words, cause) in [
        ("state p=1bar h=5000 RH=50%", "needs the inputs T and p"),
        ("state T=300K rho=1 dew_point=5C", "needs p"),
        ("state T=300K p=1bar RH=50", "write 50%"),
        ("state T=300K p=1bar RH=50% dew_point=5C", "both give the humidity"),
        ("state T=300K RH=50%", "two values"),
        ("state T=400K p=1atm RH=100%", "RH=100% at T=400K p=1atm: that is more water"),
        ("state T=20C p=1bar wet_bulb=2C", "wet bulb of the dry gas"),
        ("state T=300K p=1bar RH=50% --fluid water", "lists water"),
        ("process isothermal T=20C p=1bar RH=60% --to p=8bar", "--options phase=equilibrium"),
    ] {
        assert_refused(words, b"", cause);
    }
}

#[test]
fn a_weather_station_s_winter_air_is_a_supersaturated_gas() {
    let run = run_with("state T=-10C p=1bar RH_water=95% --json", b"");
    let state: serde_json::Value = serde_json::from_str(&run.out).unwrap();
    // Murphy and Koop (2005): 286.45 Pa over water and 259.89 Pa over ice.
    assert_close(number(&state["relative_humidity"]), 0.95 * 286.45 / 259.89, 2e-4);
    assert!(state["status"] == "metastable" && run.err.contains("supersaturated"));
}

#[test]
fn a_compressor_s_coolers_say_what_they_drain() {
    let words = "process compress T=30C p=1bar RH=80% --to p=27bar --efficiency 0.8 --stages 3 --cooler-temperature 35C";
    let expected: Vec<_> = rows(include_str!("../humid/values/coolers.csv")).map(|(_, row)| row[3]).collect();
    for (flag, count) in [("", 2), (" --aftercooler", 3)] {
        let found = json(&format!("{words}{flag}"));
        let coolers = found["coolers"].as_array().unwrap();
        assert_eq!(coolers.len(), count);
        for (cooler, &expected) in coolers.iter().zip(&expected) {
            assert_close(number(&cooler["condensate"]), expected, 5e-4);
        }
        assert_close(number(&found["condensate"]), expected[..count].iter().sum(), 5e-4);
        assert_close(
            number(&found["end"]["humidity_ratio"]),
            number(&coolers[count - 1]["humidity_ratio"]),
            1e-12,
        );
    }
    assert_close(number(&json(&format!("{words} --aftercooler"))["end"]["dew_point"]), 308.15, 1e-9);
    assert!(run(words).contains("condensate g/kg"));
    // The user may keep the water in.
    let kept =
        json(&format!("{} --fluid N2:0.97,H2O:0.03 --options phase=gas", words.replace(" RH=80%", "")));
    assert!(kept["status"] == "metastable" && kept.get("condensate").is_none());
}

#[test]
fn a_batch_uses_a_humidity_column_and_says_so() {
    let state = json("state T=30C p=1bar RH=80%");
    let [dew_point, wet_bulb, ratio] = [1, 2, 3].map(|k| number(&state[MEASURES[k]]));
    for (heading, cell) in [
        ("rh (%)", 80.0),
        ("RH", 80.0),
        ("Humidity", 0.8),
        ("%RH", 80.0),
        ("Rel. Humidity [%RH]", 80.0),
        ("Dew point (°C)", dew_point - 273.15),
        ("wet_bulb_K", wet_bulb),
        ("humidity ratio [g/kg]", 1e3 * ratio),
    ] {
        let file = format!("p (mbar),T (degC),{heading}\n1000,30,{cell}\n");
        let run = run_with(
            "batch - --json --properties rho,s,gibbs_energy,expansivity,viscosity,wet_bulb",
            file.as_bytes(),
        );
        assert!(
            run.code == 0 && run.err.contains(heading) && run.err.contains("--ignore-humidity"),
            "{}",
            run.err
        );
        for name in ["density", "entropy", "gibbs_energy", "expansivity", "viscosity", "wet_bulb"] {
            assert_close(number(&objects(&run.out)[0][name]), number(&state[name]), 1e-6);
        }
    }
    let file = b"p (mbar),T (degC),rh (%)\n1000,30,80\n1000,30,0\n1000,30,\n1000,30,120\n1000,120,100\n";
    let found = objects(&run_with("batch - --json", file).out);
    let statuses: Vec<_> = found.iter().map(|row| row["status"].as_str().unwrap()).collect();
    assert_eq!(statuses, ["ok", "ok", "invalid argument", "metastable", "invalid argument"]);
    assert_close(number(&found[0]["density"]), DENSITY, 2e-4);
    let dry = run_with("batch - --json --ignore-humidity", file);
    assert_close(number(&objects(&dry.out)[0]["density"]), number(&found[1]["density"]), 1e-4);
    assert_eq!((dry.code, dry.err.as_str()), (0, ""));
}

#[test]
fn a_humidity_column_is_never_passed_over_in_silence() {
    for (words, heading, cause) in [
        ("batch -", "Inlet humidity (%)", "--column 'RH=HEADING'"),
        ("batch - --model ecs", "RH (%)", "ecs"),
        ("batch - --fluid N2:0.99,H2O:0.01", "RH (%)", "lists water"),
        ("compare --model rk --measured -", "RH (%)", "--fluid"),
    ] {
        let run = run_with(words, format!("T [K],p [bar],rho,{heading}\n300,1,1.2,50\n").as_bytes());
        let said = run.out + &run.err;
        assert!(run.code == 0 && said.contains("is not used") && said.contains(cause), "{words}: {said}");
    }
    let no_sensor = run_with("batch -", b"T [K],p [bar],RH\n-,-,%\n300,1,\n");
    assert!(no_sensor.code == 0 && no_sensor.err.contains("is not used"), "{}", no_sensor.err);
    let file = b"T [C],p [bar],Feuchte [%]\n-10,1,80\n";
    let [ice, water] = ["RH", "RH_water"].map(|name| {
        let run = run_with(&format!("batch - --json --column {name}=Feuchte"), file);
        number(&objects(&run.out)[0]["humidity_ratio"])
    });
    assert_close(water / ice, 286.45 / 259.89, 5e-4);
    assert_refused("batch -", b"T,p,Humidity [g/m3]\n300,1e5,9\n", "--ignore-humidity");
    assert_refused("batch - --properties dew_point", b"T,p\n300,1e5\n", "needs a column of humidity");
}
