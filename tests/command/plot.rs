//! `aireos plot`. The pictures are read back through their axes.

use crate::{assert_refused, run};

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    element.split_once(&format!(" {name}=\"")).unwrap().1.split_once('"').unwrap().0
}

/// From a pixel to the value on an axis, by its first and last number; `scale` makes the axis linear.
fn axis(svg: &str, anchor: &str, coordinate: &str, scale: fn(f64) -> f64) -> impl Fn(f64) -> f64 + use<> {
    // The numbers of the upright axis stand this far below their lines.
    let shift = if coordinate == "y" { 4.5 } else { 0.0 };
    let tick = |line: &str| {
        let number: f64 = line.split_once('>')?.1.strip_suffix("</text>")?.parse().ok()?;
        Some((attribute(line, coordinate).parse::<f64>().unwrap() - shift, scale(number)))
    };
    let is_tick = |line: &&str| line.contains(&format!("text-anchor=\"{anchor}\"")) && !line.contains("fill");
    let ticks: Vec<_> = svg.lines().filter(is_tick).filter_map(tick).collect();
    let (first, last) = (ticks[0], ticks[ticks.len() - 1]);
    move |pixel| first.1 + (pixel - first.0) * (last.1 - first.1) / (last.0 - first.0)
}

/// The points of the lines of one colour, as values on the axes.
fn lines(svg: &str, colour: &str, scale: fn(f64) -> f64) -> Vec<Vec<[f64; 2]>> {
    let (across, upwards) = (axis(svg, "middle", "x", |x| x), axis(svg, "end", "y", scale));
    let point = |text: &str| {
        let (x, y) = text.split_once(',').unwrap();
        [across(x.parse().unwrap()), upwards(y.parse().unwrap())]
    };
    let lines = svg.lines().filter(|line| line.starts_with(&format!("<polyline stroke=\"{colour}\"")));
    lines.map(|line| attribute(line, "points").split(' ').map(point).collect()).collect()
}

fn is_near(found: [f64; 2], expected: [f64; 2], tolerances: [f64; 2]) -> bool {
    (0..2).all(|k| (found[k] - expected[k]).abs() < tolerances[k])
}

#[test]
fn a_t_s_diagram_of_steam_has_the_steam_table_s_dome_and_the_turbine() {
    let svg = run(
        "plot ts --fluid water --options datum=coolprop~phase=equilibrium expand T=400C p=40bar --to p=0.1bar",
    );
    let dome = &lines(&svg, "#000", |t| t)[0];
    let top = dome.iter().copied().max_by(|a, b| a[1].total_cmp(&b[1])).unwrap();
    // IAPWS-95: the triple point's liquid and vapour, and the critical point.
    assert!(is_near(dome[0], [0.0, 273.16], [0.01, 0.3]) && is_near(top, [4.41, 647.1], [0.15, 0.3]));
    assert!(is_near(dome[dome.len() - 1], [9.1555, 273.16], [0.01, 0.3]));
    let turbine = &lines(&svg, "#d0342c", |t| t)[0];
    assert!(is_near(turbine[0], [6.7714, 673.15], [0.01, 0.3]), "{:?}", turbine[0]);
    assert!(is_near(turbine[turbine.len() - 1], [6.7714, 318.96], [0.01, 0.3]));
    assert!(svg.contains(">10 bar<") && svg.contains(">Q = 0.8<") && svg.matches("<circle").count() == 2);
}

#[test]
fn a_p_h_diagram_of_air_has_its_dome_and_every_stage() {
    let svg = run("plot ph compress T=300K p=1bar RH=50% --to p=64bar --stages 3 --aftercooler");
    let top = lines(&svg, "#000", f64::ln)[0].iter().map(|point| point[1].exp()).fold(0.0, f64::max);
    // Lemmon et al. (2000): the highest pressure of the dome.
    assert!((top - 37.89).abs() < 0.3, "{top}");
    let ends: Vec<_> =
        lines(&svg, "#d0342c", f64::ln).iter().map(|leg| leg[leg.len() - 1][1].exp().round()).collect();
    assert_eq!(ends, [4.0, 4.0, 16.0, 16.0, 64.0, 64.0]);
    assert!(lines(&svg, "#2f6fb0", f64::ln).len() > 5 && lines(&svg, "#3c8c50", f64::ln).len() > 5);
}

#[test]
fn a_mixture_s_dome_has_no_gap_at_the_top() {
    let svg = run("plot ph --fluid CO2:0.8,N2:0.2");
    let dome = &lines(&svg, "#000", f64::ln)[0];
    let longest = dome.windows(2).map(|pair| (pair[0][0] - pair[1][0]).abs()).fold(0.0, f64::max);
    assert!(dome.len() > 100 && longest < 20.0, "{} points, a gap of {longest} kJ/kg", dome.len());
}

#[test]
fn every_kind_of_fluid_has_a_diagram_and_a_failure_leaves_no_file() {
    for words in [
        "ts --model ideal",
        "ts --fluid N2:0.98,H2O:0.02",
        "ph --model pr --fluid propane",
        "ts T=250K..400K p=20bar..300bar --fluid CO2",
    ] {
        let svg = run(&format!("plot {words}"));
        assert!(
            svg.matches("<polyline").count() > 10 && !svg.contains("NaN") && !svg.contains("inf"),
            "{words}"
        );
    }
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("diagram.svg");
    assert_refused(&format!("plot ts T=1K..2K -o {}", file.display()), b"", "no states");
    assert_refused(&format!("plot ph throttle T=300K p=1bar --to p=2bar -o {}", file.display()), b"", "--to");
    assert!(!file.exists());
    run(&format!("plot ph -o {} normal-shock T=300K p=1bar --mach 2", file.display()));
    assert!(std::fs::read_to_string(file).unwrap().ends_with("</svg>\n"));
}
