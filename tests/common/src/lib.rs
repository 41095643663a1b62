//! What the tests and the benchmarks share.

pub mod counting;
pub mod states;

use aireos::{Fluid, Status};

pub fn make(model: &str, composition: &str, options: &str) -> Fluid {
    Fluid::new(model, composition, options)
        .unwrap_or_else(|error| panic!("{model}, {composition}, {options}: {error}"))
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance * expected.abs(),
        "{found} is not within {tolerance:e} of {expected}"
    );
}

/// The message of a failure that must have this status.
#[track_caller]
pub fn refusal<T: std::fmt::Debug>(outcome: aireos::Result<T>, status: Status) -> String {
    let error = outcome.unwrap_err();
    assert_eq!(error.status(), status, "{error}");
    error.to_string()
}

/// Every model of the catalogue with one composition, and every reference fluid. `AIREOS_FLUID`
/// narrows them to those whose model or composition contains one of its words.
pub fn every_fluid() -> impl Iterator<Item = (&'static str, &'static str)> {
    let models = aireos::models().map(|model| (model.name, "air"));
    let mixtures = ["N2:0.7812, O2:0.2096, Ar:0.0092", "N2:0.765, O2:0.205, Ar:0.009, CO2:0.001, H2O:0.02"];
    let references = ["nitrogen", "oxygen", "argon", "carbon-dioxide", "water"].into_iter().chain(mixtures);
    let words = std::env::var("AIREOS_FLUID").unwrap_or_default();
    let all = models.chain(references.map(|composition| ("reference", composition)));
    all.filter(move |(model, composition)| {
        words.split(' ').any(|word| model.contains(word) || composition.contains(word))
    })
}

/// The rows of a committed table after its source and its header: the words, then the numbers.
pub fn rows(csv: &str) -> impl Iterator<Item = (Vec<&str>, Vec<f64>)> {
    csv.lines().filter(|line| !line.starts_with('#')).skip(1).map(|line| {
        let words = line.split(',').filter(|cell| cell.parse::<f64>().is_err()).collect();
        (words, line.split(',').filter_map(|cell| cell.parse().ok()).collect())
    })
}

/// Relative deviations, in per cent.
#[derive(Default)]
pub struct Deviations(Vec<f64>);

impl Deviations {
    pub fn add(&mut self, found: f64, expected: f64) {
        assert!((found / expected).is_finite());
        self.0.push(100.0 * (found / expected - 1.0).abs());
    }

    pub fn mean(&self) -> f64 {
        self.0.iter().sum::<f64>() / self.0.len() as f64
    }

    pub fn largest(&self) -> f64 {
        assert!(!self.0.is_empty());
        self.0.iter().copied().fold(0.0, f64::max)
    }
}

impl std::fmt::Display for Deviations {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "mean {:.4} %, largest {:.4} %, {} points", self.mean(), self.largest(), self.0.len())
    }
}
