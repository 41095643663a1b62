//! A shared machine has slow spells that last for seconds. So each section is run in several rounds,
//! in which aireos and its peers take turns, and every figure is the best of its rounds.

use std::cell::RefCell;
use std::time::{Duration, Instant};

#[derive(Default)]
struct Records {
    /// In the order in which a round measures them.
    best: Vec<f64>,
    next: usize,
}

thread_local!(static RECORDS: RefCell<Records> = RefCell::default());

/// The text of the last of so many rounds.
pub fn in_rounds(rounds: usize, section: impl Fn() -> String) -> String {
    RECORDS.take();
    let round = |_| {
        RECORDS.with_borrow_mut(|records| records.next = 0);
        section()
    };
    (0..rounds).map(round).fold(String::new(), |_, text| text)
}

/// The least value that this measurement has had in any round.
pub fn record(time: f64) -> f64 {
    RECORDS.with_borrow_mut(|Records { best, next }| {
        best.resize(best.len().max(*next + 1), f64::MAX);
        best[*next] = best[*next].min(time);
        *next += 1;
        best[*next - 1]
    })
}

/// ns for each of `count` items in the fastest pass, of at least two and for at least 20 ms a round.
pub fn best_of(count: usize, mut pass: impl FnMut()) -> f64 {
    let (start, mut best, mut passes) = (Instant::now(), Duration::MAX, 0);
    while passes < 2 || start.elapsed() < Duration::from_millis(20) {
        let before = Instant::now();
        pass();
        (best, passes) = (best.min(before.elapsed()), passes + 1);
    }
    record(best.as_secs_f64() * 1e9 / count as f64)
}
