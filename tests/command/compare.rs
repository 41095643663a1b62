//! `aireos compare`.

use crate::{assert_refused, json, number, run, run_with};

/// The errors of Moutsios, Margaris and Pittas (2023), recomputed with our constants, in per cent.
#[test]
fn it_repeats_the_study() {
    let words =
        "compare --measured examples/air-compressibility.csv --property pressure --options mixing=linear";
    let found = json(&format!("{words} --model ideal,rk,ark,srk,pr,reference --tolerance 2%"));
    for (model, expected) in
        found["models"].as_array().unwrap().iter().zip([10.58, 3.65, 3.27, 3.40, 4.38, 1.105])
    {
        assert!((100.0 * number(&model["largest_error"]) - expected).abs() < 0.011, "{model}");
        assert!(
            number(&model["seconds_per_state"]) > 0.0
                && number(&model["mean_error"]) < number(&model["largest_error"])
        );
    }
    assert_eq!(found["cheapest"], "reference");
}

#[test]
fn every_property_has_a_grid_in_the_study_s_bands() {
    for property in
        ["pressure", "density", "enthalpy", "entropy", "cp", "sound_speed", "viscosity", "conductivity"]
    {
        let words =
            format!("compare T=0C..500C p=1bar..250bar --property {property} --model ideal,pr --grid 3x4");
        let models = json(&words)["models"].clone();
        assert_eq!(models[0]["errors"].as_array().unwrap().len(), 12);
        assert!(number(&models[0]["mean_error"]) > number(&models[1]["mean_error"]), "{property}");
        assert!(
            run(&format!("{words} --color always")).contains('\u{1b}') && !run(&words).contains('\u{1b}')
        );
    }
}

#[test]
fn the_user_s_text_stays_text_in_the_picture() {
    let folder = tempfile::tempdir().unwrap();
    let (table, picture) = (folder.path().join("<b>&.csv"), folder.path().join("map.svg"));
    std::fs::write(&table, include_str!("../../examples/air-compressibility.csv")).unwrap();
    run(&format!("compare --model rk --measured {} --svg {}", table.display(), picture.display()));
    let svg = std::fs::read_to_string(picture).unwrap();
    assert!(svg.contains("&lt;b&gt;&amp;") && !svg.contains("<b>") && svg.matches("<rect").count() > 88);
}

#[test]
fn impossible_requests_are_refused() {
    for (words, cause) in [
        ("compare --grid 100000x100000", "10000"),
        ("compare T=800K..250K", "rise"),
        ("compare --model rk,nothing", "nothing"),
        ("compare --fluid isooctane", "isooctane"),
        ("compare --svg no/such/folder.svg --model rk", "cannot write"),
    ] {
        let run = run_with(words, b"");
        assert!(run.code != 0 && run.err.contains(cause), "{words}: {}", run.err);
    }
    assert_refused("compare --measured - --property cp", b"T,p\n300,1e5\n", "cp");
}
