//! Tables as the NIST WebBook saves them. tools/webbook_tables.py writes these, with CoolProp's values.

use crate::{json, number, objects, run_with};
use aireos_testing::assert_close;

const SATURATION: &str = "tests/command/files/oxygen-saturation.txt";
const ISOBAR: &str = "tests/command/files/oxygen-isobar.txt";
/// kg/m³ in one mol/l of oxygen.
const MOLE_PER_LITRE: f64 = 31.9988;

fn measured(arguments: &str, file: &str) -> serde_json::Value {
    let run = run_with(&format!("compare --measured - --json --fluid N2 {arguments}"), file.as_bytes());
    serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("{}", run.err))
}

#[test]
fn every_property_of_both_kinds_of_table_is_compared() {
    for (file, points) in [(SATURATION, 16), (ISOBAR, 5)] {
        // Five digits of T and p leave this much open at 154 K, near the critical point.
        for (property, tolerance) in [
            ("density", 1e-3),
            ("enthalpy", 1e-3),
            ("entropy", 2e-3),
            ("cp", 2e-2),
            ("sound_speed", 2e-3),
            ("viscosity", 1e-3),
            ("conductivity", 1e-2),
        ] {
            let found = json(&format!(
                "compare --measured {file} --fluid O2 --model reference --property {property}"
            ));
            let model = &found["models"][0];
            assert_eq!(
                (found["points"].as_array().unwrap().len(), number(&model["failures"])),
                (points, 0.0)
            );
            assert!(number(&model["largest_error"]) < tolerance, "{file} {property}: {model}");
        }
    }
}

#[test]
fn a_batch_gives_each_row_the_phase_that_the_file_names() {
    for (file, count) in [(SATURATION, 16), (ISOBAR, 5)] {
        let run = run_with(&format!("batch {file} --fluid O2 --json"), b"");
        let rows = objects(&run.out);
        assert!(run.code == 0 && rows.len() == count && !run.err.contains("digits"), "{}", run.err);
        for row in rows {
            let side = if row["phase"] == "liquid" { "l" } else { "v" };
            let columns = &row["columns"];
            let cell = columns.get("Density (mol/l)").unwrap_or(&columns[format!("Density ({side}, mol/l)")]);
            let expected: f64 = cell.as_str().unwrap().parse().unwrap();
            assert_close(number(&row["density"]), expected * MOLE_PER_LITRE, 1e-3);
            assert!(row["status"] == "ok" && row.get("note").is_none(), "{row}");
        }
    }
    let by_density = run_with(&format!("batch {ISOBAR} --fluid O2 --json --inputs T,rho"), b"");
    assert_close(number(&objects(&by_density.out)[4]["pressure"]), 1e6, 1e-4);
    assert_eq!(by_density.code, 0, "{}", by_density.err);
}

#[test]
fn a_row_on_the_saturation_line_gets_a_note_unless_its_phase_settles_it() {
    let file = "Temperature (K)\tPressure (MPa)\n80\t0.13687\n90\t0.36046\n80.000\t0.13700\n300\t0.1\n";
    let run = run_with("batch - --fluid N2 --json", file.as_bytes());
    let noted: Vec<_> = objects(&run.out).iter().map(|row| row.get("note").is_some()).collect();
    assert_eq!((noted, run.code), (vec![true, true, false, false], 0));
    assert!(run.err.contains("2 of 4 rows are on the saturation line"), "{}", run.err);
    assert!(run_with("batch - --fluid N2", file.as_bytes()).out.contains("saturation line"));

    let file = "T (K),p (MPa),phase\n80,0.13687,liquid\n90,0.36046,Sat. vapor.\n80.0,0.15,gas\n80.0,3,gas\n80,0.2,2\n";
    let rows = objects(&run_with("batch - --fluid N2 --json", file.as_bytes()).out);
    let found: Vec<_> =
        rows.iter().map(|row| (row["phase"].as_str(), row["status"].as_str().unwrap())).collect();
    let (liquid, gas) = (Some("liquid"), Some("gas"));
    assert_eq!(
        found,
        [(liquid, "ok"), (gas, "ok"), (gas, "metastable"), (None, "out of range"), (liquid, "ok")]
    );
    let compared = measured("--model reference", "T (K),p (MPa),rho\n80,0.13687,6.09\n");
    assert!(compared["notes"].to_string().contains("saturation line"));
}

#[test]
fn other_spellings_of_a_heading_are_read() {
    // CoolProp's nitrogen at 300 K and 1 bar.
    for (property, heading, value) in [
        ("density", "Density (mol/l)", "0.040098"),
        ("density", "Density (v, kg/m3)", "1.1233"),
        ("density", "Vapor Density (lb-mole/ft3)", "0.0025032"),
        ("density", "rho (g/m**3)", "1123.3"),
        ("sound_speed", "Sound Spd. (m/s)", "353.16"),
        ("sound_speed", "Sound Spd. (mph)", "790.0"),
        ("cp", "Cp (cal/mol*K)", "6.9721"),
        ("cp", "Cp (Btu/lb-mole*R)", "6.9674"),
        ("viscosity", "Viscosity (µPa s)", "17.849"),
        ("viscosity", "Viscosity (cP)", "0.017849"),
        ("viscosity", "Viscosity (lbm/ft*s)", "1.1994e-05"),
    ] {
        let file = format!("Temperature (K)\tPressure (bar)\t{heading}\n300\t1\t{value}\n");
        let found = measured(&format!("--model reference --property {property}"), &file);
        assert!(number(&found["models"][0]["largest_error"]) < 1e-4, "{heading}: {found}");
    }
}

#[test]
fn another_zero_is_found_reported_and_taken_off() {
    let file = "Temperature (K)\tPressure (bar)\tEnthalpy (kJ/kg)\n300\t1\t311.196\n";
    let found = measured("--property enthalpy --model pr,ideal", file);
    // CoolProp gives the ideal gas 309.494 kJ/kg at 298.15 K.
    assert_close(number(&found["offset"]), 309_494.0, 1e-5);
    assert!(found["notes"].to_string().contains("another zero, that of --options datum=coolprop"));
    // One offset serves all models, so their errors still differ.
    let [pr, ideal] = [0, 1].map(|k| number(&found["models"][k]["largest_error"]));
    assert!(pr < 1e-3 && ideal > 2e-3 && found["cheapest"].is_string(), "{found}");

    let told = measured("--property enthalpy --model reference --options datum=coolprop", file);
    assert!(told["offset"] == 0.0 && number(&told["models"][0]["largest_error"]) < 1e-4);
    let wrong = measured("--property enthalpy --model reference --options datum=iapws", file);
    assert!(wrong["cheapest"].is_null() && wrong["notes"].to_string().contains("counts as error"));
    let ours = measured("--property enthalpy --model reference", &file.replace("311.196", "1.7"));
    assert!(ours["offset"] == 0.0 && ours["notes"].as_array().unwrap().is_empty());
}
