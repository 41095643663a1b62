//! `make bench`: full states through the C ABI beside unmodified peers, as Markdown tables.
//! Arguments name the sections to run; none runs all.

mod beyond;
mod fluids;
mod hot_air;
mod look_up;
mod nonsense;
mod peers;
mod rounds;
mod timing;

use aireos::{Fluid, Pair};
use aireos_testing::states::{Random, States, inputs_of, single_phase_pairs};
use peers::CoolProp;
use rounds::{best_of, in_rounds};
use std::hint::black_box;
use std::sync::Barrier;
use std::time::Instant;
use timing::{Subject, Work};

const PAIRS: [(Pair, &str); 7] = [
    (Pair::TRho, "T,rho"),
    (Pair::TP, "T,p"),
    (Pair::RhoU, "rho,u"),
    (Pair::PH, "p,h"),
    (Pair::PS, "p,s"),
    (Pair::HS, "h,s"),
    (Pair::PU, "p,u"),
];
const THREE_COMPONENTS: &str = "N2:0.7812, O2:0.2096, Ar:0.0092";

/// Random temperatures in a range, at 1 to 250 bar.
fn points(coldest: f64, warmest: f64) -> Vec<[f64; 2]> {
    let mut random = Random(7);
    (0..4096).map(|_| [random.between(coldest, warmest), random.between(1e5, 250e5)]).collect()
}

/// Adds a line to a section's text.
macro_rules! say {
    ($text:ident, $($format:tt)*) => {
        $text += &(format!($($format)*) + "\n")
    };
}

fn table(title: &str, heads: &[&str]) -> String {
    format!("\n{title}\n\n| {} |\n|{}\n", heads.join(" | "), "---|".repeat(heads.len()))
}

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let (air, warm) = (Subject::new("reference", "air"), points(250.0, 800.0));
    let beside_coolprop = || {
        let coolprop = CoolProp::run(&warm, None);
        pairs(&air, &warm, &coolprop) + &cold(&air) + &mixtures(&warm, &coolprop)
    };
    let sections: [(&str, usize, &dyn Fn() -> String); 10] = [
        ("coolprop", 10, &beside_coolprop),
        ("table", 15, &|| look_up::section(&warm)),
        ("models", 25, &|| models(&warm)),
        ("fluids", 3, &fluids::beside_coolprop),
        ("hot-air", 10, &|| hot_air::section(&warm)),
        ("slowest", 1, &|| slowest(&air)),
        ("beyond", 16, &beyond::report),
        ("nonsense", 1, &nonsense::slowest_calls),
        ("sizes", 5, &|| sizes(&air, &warm)),
        ("threads", 1, &|| threads(&air, &warm)),
    ];
    for (name, rounds, section) in sections {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            print!("{}", in_rounds(rounds, section));
        }
    }
}

fn pairs(air: &Subject, warm: &[[f64; 2]], coolprop: &CoolProp) -> String {
    let title = format!("Reference air at 250-800 K and 1-250 bar, beside CoolProp {}", coolprop.version());
    let mut text =
        table(&title, &["pair", "CoolProp, ns", "single, ns", "times faster", "batch, ns", "times faster"]);
    for (pair, name) in PAIRS {
        let (work, peer) = (air.work(pair, warm), coolprop.time(name));
        let (single, batch) = (work.single(), work.batch());
        say!(
            text,
            "| {name} | {peer:.0} | {single:.0} | {:.0} | {batch:.1} | {:.0} |",
            peer / single,
            peer / batch
        );
    }

    let mut work = air.work(Pair::TP, warm);
    let (single, batch) = (work.single(), work.batch());
    work.with_transport = true;
    let added = [work.single() / single, work.batch() / batch].map(|ratio| 100.0 * (ratio - 1.0));
    say!(
        text,
        "\nTransport adds {:.0} % to a single (T,p) state and {:.0} % to a batch.",
        added[0],
        added[1]
    );
    text
}

fn mixtures(warm: &[[f64; 2]], coolprop: &CoolProp) -> String {
    let peer = coolprop.time("mixture");
    let title = format!("N2, O2 and Ar at (T,p); CoolProp with the phase imposed takes {peer:.0} ns");
    let mut text =
        table(&title, &["model", "composition", "single, ns", "times faster", "batch, ns", "times faster"]);
    for model in ["reference", "lemmon-mixture", "ecs", "peng-robinson"] {
        let subject = Subject::new(model, THREE_COMPONENTS);
        let work = subject.work(Pair::TP, warm);
        for (how, [single, batch]) in
            [("fixed", [work.single(), work.batch()]), ("per call", work.with_composition_per_call())]
        {
            say!(
                text,
                "| `{model}` | {how} | {single:.0} | {:.0} | {batch:.0} | {:.0} |",
                peer / single,
                peer / batch
            );
        }
    }
    text
}

fn models(warm: &[[f64; 2]]) -> String {
    let peer = peers::aga8(warm);
    let title = format!("Every model, single / batch; the aga8 crate takes {peer:.0} ns at (T,p)");
    let mut text = table(
        &title,
        &["model", "fluid", "T,p, ns", "times faster than aga8", "rho,u, ns", "p,h, ns", "making it, ms"],
    );
    let catalogue = aireos::models().map(|model| (model.name, "air"));
    for (model, composition) in catalogue.chain([("reference", "nitrogen"), ("reference", "carbon-dioxide")])
    {
        let subject = Subject::new(model, composition);
        let times = [Pair::TP, Pair::RhoU, Pair::PH]
            .map(|pair| subject.work(pair, warm))
            .map(|work| [work.single(), work.batch()]);
        let [tp, rho_u, ph] = times.map(|[single, batch]| format!("{single:.0} / {batch:.0}"));
        let [single, batch] = times[0].map(|time| peer / time);
        let making = best_of(1, || drop(black_box(Fluid::new(model, composition, "")))) / 1e6;
        say!(
            text,
            "| `{model}` | {composition} | {tp} | {single:.1} / {batch:.0} | {rho_u} | {ph} | {making:.2} |"
        );
    }
    text
}

fn cold(air: &Subject) -> String {
    let mut text = table("Reference air at 80-250 K and 1-250 bar", &["pair", "single, ns", "batch, ns"]);
    for (pair, name) in PAIRS {
        let work = air.work(pair, &points(80.0, 250.0));
        say!(text, "| {name} | {:.0} | {:.0} |", work.single(), work.batch());
    }
    text
}

/// What the options for solvers cost where they act, beside an ordinary state of the same fluid.
fn slowest(air: &Subject) -> String {
    let mut text = table(
        "The slowest of 100,000 states of the sweep",
        &["pair", "µs", "T, K", "p, Pa", "mean of all, µs"],
    );
    let states: Vec<_> = States::new(&air.fluid, 3).flatten().take(100_000).collect();
    let mut out = Default::default();
    for pair in single_phase_pairs() {
        let mut time = |inputs| {
            let start = Instant::now();
            air.call(pair, inputs, 0, &mut out);
            start.elapsed().as_secs_f64() * 1e6
        };
        let (mut worst, mut sum) = ((0.0, &states[0]), 0.0);
        for state in &states {
            let inputs = inputs_of(state, pair);
            let mut cost = time(inputs);
            // A new record counts only if it repeats: an interrupt is not the state's fault.
            for _ in 0..if cost > worst.0 { 4 } else { 0 } {
                cost = cost.min(time(inputs));
            }
            sum += cost;
            if cost > worst.0 {
                worst = (cost, state);
            }
        }
        let (cost, state) = worst;
        say!(
            text,
            "| {pair:?} | {cost:.0} | {:.4} | {:.4e} | {:.1} |",
            state.temperature,
            state.pressure,
            sum / states.len() as f64
        );
    }
    text
}

fn sizes(air: &Subject, warm: &[[f64; 2]]) -> String {
    let mut text = table("A (T,p) batch by its size", &["points", "ns for each"]);
    // Every size does the same work, so that none escapes a slow spell by being brief.
    let work = air.work(Pair::TP, warm).resized(10_000_000);
    for n in [8, 64, 1024, 100_000, 10_000_000] {
        say!(text, "| {n} | {:.1} |", work.in_calls_of(n));
    }
    text
}

/// The median of many turns. The best would flatter one thread, which needs only one quiet core.
/// Threads that share nothing show what the machine allows.
fn threads(air: &Subject, warm: &[[f64; 2]]) -> String {
    let other = Subject::new("reference", "air");
    let [work, apart] = [air, &other].map(|subject| subject.work(Pair::TP, warm).resized(1 << 17));
    let passes_a_second = |works: &[&Work]| {
        let start_line = Barrier::new(works.len());
        let run = |work: &Work| {
            let mut pass = work.batch_pass(4096);
            start_line.wait();
            let start = Instant::now();
            pass();
            start.elapsed().as_secs_f64().recip()
        };
        std::thread::scope(|scope| {
            let running: Vec<_> = works.iter().map(|work| scope.spawn(|| run(work))).collect();
            running.into_iter().map(|thread| thread.join().expect("it does not panic")).sum::<f64>()
        })
    };
    let turn =
        |_| [&work, &apart].map(|second| passes_a_second(&[&work, second]) / passes_a_second(&[&work]));
    let mut turns: Vec<_> = (0..301).map(turn).collect();
    let [shared, separate] =
        [0, 1].map(|k| turns.select_nth_unstable_by(150, |a, b| a[k].total_cmp(&b[k])).1[k]);
    format!(
        "\nTwo threads do {shared:.2} times the work of one on one handle, and {separate:.2} on a handle each.\n"
    )
}
