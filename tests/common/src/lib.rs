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

/// Every model of the catalogue with air, and the components of air with their mixtures.
pub fn every_fluid() -> impl Iterator<Item = (&'static str, &'static str)> {
    chosen(all_fluids(), &std::env::var("AIREOS_FLUID").unwrap_or_default()).into_iter()
}

/// Every substance that has a reference equation.
pub fn every_substance() -> impl Iterator<Item = &'static str> {
    let all = chosen(all_substances(), &std::env::var("AIREOS_FLUID").unwrap_or_default());
    all.into_iter().map(|(_, name)| name).filter(|name| Fluid::new("reference", name, "").is_ok())
}

fn all_fluids() -> Vec<(&'static str, &'static str)> {
    let mixtures = ["N2:0.7812, O2:0.2096, Ar:0.0092", "N2:0.765, O2:0.205, Ar:0.009, CO2:0.001, H2O:0.02"];
    let references = ["nitrogen", "oxygen", "argon", "carbon-dioxide", "water"].into_iter().chain(mixtures);
    aireos::models()
        .map(|model| (model.name, "air"))
        .chain(references.map(|composition| ("reference", composition)))
        .collect()
}

fn all_substances() -> Vec<(&'static str, &'static str)> {
    aireos::substances().map(|name| ("reference", name)).collect()
}

/// The fluids that `words`, the value of `AIREOS_FLUID`, choose. A word is a model's name or short
/// name, or a substance as the composition spells it. No word chooses all, and one that names no
/// fluid of the suites is an error.
pub fn chosen(fluids: Vec<(&'static str, &'static str)>, words: &str) -> Vec<(&'static str, &'static str)> {
    let names = |word: &str, &(model, composition): &(&str, &str)| {
        let short_name =
            aireos::models().find(|known| known.name == model).and_then(|known| known.short_name);
        let substances = composition.split(", ").filter_map(|entry| entry.split(':').next());
        substances.chain([model]).chain(short_name).any(|name| name.eq_ignore_ascii_case(word))
    };
    for word in words.split_whitespace() {
        let is_known = all_fluids().iter().chain(&all_substances()).any(|fluid| names(word, fluid));
        assert!(is_known, "AIREOS_FLUID: '{word}' is no model or substance of the test suites");
    }
    let is_chosen = |fluid: &(&str, &str)| {
        words.trim().is_empty() || words.split_whitespace().any(|word| names(word, fluid))
    };
    fluids.into_iter().filter(is_chosen).collect()
}

/// `short`, or `long` under `make sweep`.
pub fn size(short: usize, long: usize) -> usize {
    if std::env::var_os("AIREOS_SWEEP").is_some_and(|form| form == "long") { long } else { short }
}

/// `work` on each item, in any order, with two threads.
pub fn in_parallel<T: Sync, U: Send>(items: &[T], work: impl Fn(&T) -> U + Sync) -> Vec<U> {
    let next = std::sync::atomic::AtomicUsize::new(0);
    let take = || items.get(next.fetch_add(1, std::sync::atomic::Ordering::Relaxed));
    std::thread::scope(|scope| {
        let threads =
            [(); 2].map(|()| scope.spawn(|| std::iter::from_fn(take).map(&work).collect::<Vec<_>>()));
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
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
