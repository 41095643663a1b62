//! The other libraries, unmodified, on the same points.

use crate::rounds::{best_of, record};
use aga8::composition::Composition;
use aga8::{detail::Detail, gerg2008::Gerg2008};
use std::collections::HashMap;
use std::hint::black_box;
use std::io::Write;
use std::process::{Command, Stdio};

pub struct CoolProp(HashMap<String, String>);

impl CoolProp {
    /// For air, for the `fluid` of this name in CoolProp, or for `table`.
    pub fn run(points: &[[f64; 2]], fluid: Option<&str>) -> Self {
        let python = std::env::var("AIREOS_PYTHON").expect("run `make bench`, which installs CoolProp");
        let mut command = Command::new(python);
        command.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/speed/coolprop.py")).args(fluid);
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("Python starts");
        let lines: String = points.iter().map(|[t, p]| format!("{t} {p}\n")).collect();
        child
            .stdin
            .take()
            .expect("it is piped")
            .write_all(lines.as_bytes())
            .expect("Python reads the points");
        let output = child.wait_with_output().expect("Python ends");
        assert!(output.status.success(), "coolprop.py failed");
        let text = String::from_utf8_lossy(&output.stdout);
        Self(
            text.lines()
                .filter_map(|line| line.split_once(' '))
                .map(|(name, value)| (name.into(), value.into()))
                .collect(),
        )
    }

    pub fn version(&self) -> &str {
        &self.0["version"]
    }

    /// The table's largest relative error in density.
    pub fn table_error(&self, fluid: &str) -> f64 {
        self.0[&format!("{fluid}-error")].parse().expect("a number")
    }

    /// ns for each state.
    pub fn time(&self, name: &str) -> f64 {
        record(self.0[name].parse().expect("a number"))
    }
}

/// ns for a (T, p) state of air from the faster of the `aga8` crate's two equations.
pub fn aga8(points: &[[f64; 2]]) -> f64 {
    let air = Composition { nitrogen: 0.7812, oxygen: 0.2096, argon: 0.0092, ..Composition::default() };
    let (mut gerg, mut detail) = (Gerg2008::new(), Detail::new());
    gerg.set_composition(&air).expect("a valid composition");
    detail.set_composition(&air).expect("a valid composition");
    let by_gerg = best_of(points.len(), || {
        for &[t, p] in points {
            (gerg.t, gerg.p) = (t, p / 1e3);
            gerg.density(0).expect("GERG-2008 converges");
            black_box((gerg.properties(), &gerg));
        }
    });
    let by_detail = best_of(points.len(), || {
        for &[t, p] in points {
            (detail.t, detail.p) = (t, p / 1e3);
            detail.density().expect("AGA8 DETAIL converges");
            detail.properties();
            black_box(&detail);
        }
    });
    by_gerg.min(by_detail)
}
