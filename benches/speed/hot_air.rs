//! Model `equilibrium-air`: hot beside NASA's CEA, and cold beside reference air.

use crate::rounds::record;
use crate::timing::Subject;
use aireos::Pair;
use aireos_testing::states::Random;
use std::io::Write;
use std::process::{Command, Stdio};

/// CEA is slow, so it gets the first of the points.
const CEA_POINTS: usize = 500;

/// CEA's version, and ns for a state from (ρ, u).
fn cea(states: &str) -> (String, f64) {
    let python = std::env::var("AIREOS_PYTHON").expect("run `make bench`, which installs CEA");
    let mut command = Command::new(python);
    command.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/speed/nasa_cea.py"));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("Python starts");
    child.stdin.take().expect("it is piped").write_all(states.as_bytes()).expect("Python reads the points");
    let output = child.wait_with_output().expect("Python ends");
    assert!(output.status.success(), "nasa_cea.py failed");
    let text = String::from_utf8_lossy(&output.stdout);
    let (version, time) = text.trim().split_once(' ').expect("two words");
    (version.into(), record(time.parse().expect("a number")))
}

pub fn section(warm: &[[f64; 2]]) -> String {
    let [hot_air, reference] = ["equilibrium-air", "reference"].map(|model| Subject::new(model, "air"));
    let mut random = Random(7);
    let mut draw =
        |_| hot_air.fluid.state_at(Pair::TRho, random.between(2000.0, 15_000.0), random.across(1e-4, 10.0));
    let states: Vec<_> = (0..4096).flat_map(&mut draw).collect();
    let points: Vec<_> = states.iter().map(|state| [state.temperature, state.pressure]).collect();
    let lines = states[..CEA_POINTS]
        .iter()
        .map(|s| format!("{} {} {}\n", s.density, s.internal_energy, s.temperature));
    let (version, peer) = cea(&lines.collect::<String>());

    let mut text = String::from(
        "\nequilibrium-air at 2000-15000 K and 1e-4 to 10 kg/m3, and its cost beside reference air at 250-800 K\n\n\
         | pair | single, ns | batch, ns | cold, single | cold, batch |\n|---|---|---|---|---|\n",
    );
    let mut ratios = [0.0; 2];
    for (pair, name) in [(Pair::TRho, "T,rho"), (Pair::TP, "T,p"), (Pair::RhoU, "rho,u"), (Pair::PH, "p,h")] {
        let [[single, batch], cold, plain] = [(&hot_air, &points[..]), (&hot_air, warm), (&reference, warm)]
            .map(|(subject, points)| subject.work(pair, points))
            .map(|work| [work.single(), work.batch()]);
        text += &format!(
            "| {name} | {single:.0} | {batch:.0} | {:.2} | {:.2} |\n",
            cold[0] / plain[0],
            cold[1] / plain[1]
        );
        if pair == Pair::RhoU {
            ratios = [peer / single, peer / batch];
        }
    }
    let [single, batch] = ratios;
    text + &format!(
        "\nFrom (rho,u) CEA {version} takes {peer:.0} ns: aireos is {single:.0} times faster singly and {batch:.0} times in a batch.\n"
    )
}
