//! `aireos export`. The readers here follow the formats' descriptions, and share no code with the writers.

use crate::{assert_refused, json, number};
use aireos::{Pair, State};
use aireos_testing::{assert_close, make};
use serde_json::Value;

/// The report and the file.
fn export(words: &str) -> (Value, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("table");
    (json(&format!("export {words} -o {}", path.display())), std::fs::read_to_string(path).unwrap())
}

fn numbers(text: &str) -> Vec<f64> {
    text.split_whitespace().map(|word| word.parse().unwrap()).collect()
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    let rest = text.split_once(start).unwrap().1;
    rest.split_once(end).map_or(rest, |(inside, _)| inside)
}

/// T, p, the values, the saturation temperatures and the saturated values of one of the nine tables.
fn rgp_table(file: &str, table: usize) -> [Vec<f64>; 5] {
    let mut all = numbers(between(file, &format!("$TABLE_{table}\n"), "$")).into_iter();
    let [across, down] = [(); 2].map(|()| all.next().unwrap() as usize);
    let arrays =
        [across, down, across * down, down, down].map(|count| all.by_ref().take(count).collect::<Vec<_>>());
    assert!(all.next().is_none() && arrays[4].len() == down);
    arrays
}

fn rgp_values(s: &State) -> [f64; 9] {
    let dp_dv = -(s.sound_speed * s.density).powi(2) * s.cv / s.cp;
    [s.enthalpy, s.sound_speed, s.density.recip(), s.cv, s.cp, dp_dv, s.entropy, s.viscosity, s.conductivity]
}

#[test]
fn an_rgp_file_holds_the_equation_and_its_error_is_as_reported() {
    let (report, file) = export("rgp T=250K..600K p=1bar..200bar --grid 12x9 --name AIR");
    let block = between(&file, "$$$$HEADER\n", "$$$$DATA\n");
    assert_eq!(block, between(&file, "$$$$DATA\n", "$$SUPER_TABLE\n"));
    let lines: Vec<_> = block.lines().map(str::trim).collect();
    assert_eq!((&lines[..4], lines.len()), (&["$$$AIR", "1", "$$PARAM", "26"][..], 4 + 2 * 26));
    let entry = |key: &str| numbers(lines[lines.iter().position(|line| *line == key).unwrap() + 1]);
    let entries = ["MODEL", "UNITS", "TMAX_SUPERHEAT", "P_CRITICAL", "TABLE_9"].map(entry).concat();
    assert_eq!(entries, [3.0, 1.0, 600.0, 3.786e6, 12.0, 9.0]);

    let air = make("reference", "air", "");
    let at = |t, p| rgp_values(&air.state_with_transport_at(Pair::TP, t, p).unwrap());
    for k in 0..9 {
        let [t, p, values, saturation, _] = rgp_table(&file, k + 1);
        values
            .iter()
            .enumerate()
            .for_each(|(i, &value)| assert_close(value, at(t[i % 12], p[i / 12])[k], 1e-7));
        // Lemmon et al. (2000): the dew point at 1 bar, and the top of the dome.
        assert!((saturation[0] - 81.61).abs() < 0.01 && (saturation[8] - 132.6312).abs() < 1e-4);
    }
    let [t, p, volumes, ..] = rgp_table(&file, 3);
    let centre = |i: usize| {
        let mean = [i, i + 1, i + 12, i + 13].iter().map(|&node| volumes[node]).sum::<f64>() / 4.0;
        (mean / at(0.5 * (t[i % 12] + t[i % 12 + 1]), 0.5 * (p[i / 12] + p[i / 12 + 1]))[2] - 1.0).abs()
    };
    let largest = (0..96).filter(|i| i % 12 < 11).map(centre).fold(0.0, f64::max);
    assert_close(largest, number(&report["interpolation_error"]["specific_volume"]["largest"]), 0.1);
}

#[test]
fn below_the_dew_point_an_rgp_file_holds_the_saturated_vapour() {
    let (report, file) = export("rgp T=90K..200K p=1bar..20bar --grid 12x5 --clip-at-saturation");
    let [t, _, volumes, saturation, saturated] = rgp_table(&file, 3);
    let wet: Vec<_> = (0..60).filter(|i| t[i % 12] < saturation[i / 12]).collect();
    assert!(!wet.is_empty() && wet.iter().all(|&i| volumes[i] == saturated[i / 12]));
    assert_eq!(number(&report["clipped_nodes"]), wet.len() as f64);
}

#[test]
fn above_the_critical_pressure_an_rgp_file_holds_the_true_values_in_the_cold() {
    for flag in ["", " --clip-at-saturation", " --metastable"] {
        let (report, file) =
            export(&format!("rgp T=280K..400K p=8MPa..25MPa --fluid CO2 --grid 7x18 --spacing linear{flag}"));
        let [_, p, volumes, saturation, _] = rgp_table(&file, 3);
        // CoolProp at 280 K and 10 MPa, and Span and Wagner's critical temperature.
        assert_close(volumes[2 * 7].recip(), 938.22, 1e-5);
        assert!(p[2] == 1e7 && saturation.iter().all(|t| (t - 304.1282).abs() < 1e-3));
        assert_eq!((number(&report["clipped_nodes"]), number(&report["liquid_nodes"])), (0.0, 36.0));
    }
    let (_, ideal) = export("rgp T=250K..600K p=1bar..200bar --grid 4x4 --model ideal --fluid N2");
    assert_close(rgp_table(&ideal, 3)[3][3], 126.192, 1e-6);
}

#[test]
fn a_cubic_mixture_s_gas_inside_its_true_dome_is_written_and_counted() {
    let (report, _) = export("rgp T=100K..200K p=1bar..4bar --grid 11x3 --model pr");
    assert!(report["clipped_nodes"] == 0 && number(&report["metastable_nodes"]) > 0.0, "{report}");
}

#[test]
fn a_range_across_the_dome_may_keep_its_liquid() {
    let (report, file) = export("rgp T=290K..400K p=6.5MPa..25MPa --fluid CO2 --grid 23x12 --keep-liquid");
    // CoolProp at 290 K and 6.5 MPa.
    assert_close(rgp_table(&file, 3)[2][0].recip(), 830.578, 1e-5);
    assert!(report["clipped_nodes"] == 0 && report["notes"].to_string().contains("jumps"));
}

#[test]
fn a_metastable_table_holds_the_vapour_up_to_its_spinodal_and_says_where_it_ends() {
    let (report, file) = export("rgp T=280K..500K p=0.1bar..10bar --fluid water --grid 23x3 --metastable");
    let [t, p, volumes, ends, last] = rgp_table(&file, 3);
    // CoolProp's steam at 360 K and 1 bar, 13 K below saturation.
    assert_close(volumes[23 + 8].recip(), 0.613310, 1e-5);
    let vapour = make("reference", "water", "phase=gas");
    let mut clipped = 0;
    for (node, &volume) in volumes.iter().enumerate() {
        let (t, row) = (t[node % 23], node / 23);
        match vapour.state_at(Pair::TP, t, p[row]) {
            Ok(state) => assert!(t >= ends[row] && (volume * state.density - 1.0).abs() < 1e-7),
            Err(_) => clipped += usize::from(t < ends[row] && volume == last[row]),
        }
    }
    assert!(clipped > 0 && report["clipped_nodes"] == clipped && number(&report["metastable_nodes"]) > 5.0);
    assert!(report["notes"][0].as_str().unwrap().starts_with(&format!("{clipped} nodes")));
}

#[test]
fn a_drg_file_gives_su2_the_equation() {
    let (report, file) = export("drg T=250K..600K p=1bar..200bar --grid 7x6");
    let count = |what: &str| numbers(between(&file, &format!("[Number of {what}]"), "["))[0] as usize;
    let [data, triangles, hull] =
        ["Data", "Connectivity", "Hull"].map(|tag| numbers(between(&file, &format!("<{tag}>"), "</")));
    assert_eq!(
        [data.len(), triangles.len(), hull.len()],
        [8 * count("points"), 3 * count("triangles"), count("hull points")]
    );
    assert!(
        file.starts_with("<Header>\n[Version]\n1.0.1\n")
            && file.contains("1:Density\n2:Energy\n3:s\n4:dsde_rho\n5:dsdrho_e\n")
    );

    // The table runs 5 % hotter than asked, and the report has the settings that SU2 needs.
    assert_close(data.chunks(8).map(|node| node[3].recip()).fold(0.0, f64::max), 630.0, 1e-9);
    assert!(
        ["8.2", "DATADRIVEN_NEWTON_RELAXATION= 0.8"]
            .iter()
            .all(|word| report["notes"].to_string().contains(word))
    );

    let (air, offset) = (make("reference", "air", ""), number(&report["energy_offset"]));
    let at = |rho: f64, e: f64| air.state_at(Pair::RhoU, rho, e - offset).unwrap();
    // ∂s/∂e and ∂s/∂ρ.
    let slopes = |s: State| [s.temperature.recip(), -s.pressure / (s.density * s.density * s.temperature)];
    for node in data.chunks(8) {
        let (rho, e) = (node[0], node[1]);
        let by_e = |k: usize| (slopes(at(rho, e + 1.0))[k] - slopes(at(rho, e - 1.0))[k]) / 2.0;
        let by_rho = (slopes(at(1.00001 * rho, e))[1] - slopes(at(0.99999 * rho, e))[1]) / (2e-5 * rho);
        let [s_e, s_rho] = slopes(at(rho, e));
        let expected = [at(rho, e).entropy, s_e, s_rho, by_e(0), by_e(1), by_rho];
        node[2..].iter().zip(expected).for_each(|(&found, expected)| assert_close(found, expected, 1e-5));
        assert!(e > 0.0);
    }
    // The triangles fill the hull exactly, and none is inside out.
    let area = |corners: &[f64]| {
        let corner = |k: usize| &data[8 * (corners[k % corners.len()] as usize - 1)..];
        (0..corners.len())
            .map(|k| corner(k)[0] * corner(k + 1)[1] - corner(k + 1)[0] * corner(k)[1])
            .sum::<f64>()
    };
    assert!(triangles.chunks(3).all(|triangle| area(triangle) > 0.0));
    assert_close(triangles.chunks(3).map(area).sum(), area(&hull), 1e-10);
}

#[test]
fn a_csv_table_holds_the_equation() {
    let (_, file) = export("csv --grid 5x4 --model pr");
    assert!(file.starts_with("temperature [K],pressure [Pa],density [kg/m3],") && file.lines().count() == 21);
    for row in file.lines().skip(1).map(|line| numbers(&line.replace(',', " "))) {
        assert_close(
            row[2],
            make("pr", "air", "").state_at(Pair::TP, row[0], row[1]).unwrap().density,
            1e-14,
        );
    }
}

#[test]
fn the_constants_for_cfturbo_make_the_same_gas() {
    let report = json("export cfturbo");
    let [custom, air] =
        [make("ideal", "custom", report["options"].as_str().unwrap()), make("reference", "air", "")];
    let [found, expected] = [custom, air].map(|fluid| fluid.state_at(Pair::TP, 600.0, 1.0).unwrap());
    assert_close(found.density, expected.density, 1e-5);
    let middle = |name: &str| number(&report["middle"][name]);
    assert_close(middle("kinematic_viscosity"), middle("viscosity") / middle("density"), 1e-14);
    assert_close(found.cp, expected.cp, number(&report["cp_polynomial_error"]) + 1e-5);
}

#[test]
fn a_table_that_cannot_be_right_is_not_written() {
    let folder = tempfile::tempdir().unwrap();
    for (words, cause) in [
        ("rgp T=90K..200K p=1bar..20bar", "--clip-at-saturation"),
        ("rgp T=280K..400K p=5MPa..25MPa --fluid CO2", "--metastable"),
        ("rgp T=217K..400K p=8MPa..25MPa --fluid CO2", "no single phase at 217"),
        ("rgp --metastable --keep-liquid", "cannot be used with"),
        ("csv --options range=continue", "leave out range=continue"),
        ("drg --margin 5", "percentage"),
        ("csv T=80K..200K p=1bar..20bar --fluid N2", "saturation line"),
        ("drg T=90K..200K p=1bar..20bar", "saturation line"),
        ("csv T=10K..200K --options range=clamp", "leaves the model's range"),
        ("drg --options datum=iapws", "positive energies"),
        ("csv --grid 2000x2000", "1000000"),
        ("rgp --name TOO_LONG_A_NAME", "1 to 8"),
    ] {
        assert_refused(&format!("export {words} -o {}/table", folder.path().display()), b"", cause);
    }
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

/// The check values are those of tests/hot_air.
#[test]
fn the_tables_hold_air_that_dissociates() {
    let range = "T=2000K..8000K p=0.1bar..3.93481001bar --grid 13x4 --model equilibrium-air";
    let (_, file) = export(&format!("rgp {range}"));
    for (table, expected) in [(1, 31571997.2), (2, 2139.12248), (3, 10.0), (5, 11583.3964)] {
        assert_close(rgp_table(&file, table)[2][51], expected, 1e-7);
    }
    for format in ["csv", "drg"] {
        assert!(export(&format!("{format} {range}")).1.lines().count() > 52, "{format}");
    }
}
