//! Every path of the library, against an oracle that shares only the equation with it. `make sweep`
//! runs the long form.

mod isotherm;
mod judge;
mod queries;
mod stability;
mod surface;

use aireos::{Fluid, Pair, Property, State, Status};
use aireos_testing::states::Random;
use aireos_testing::{every_fluid, every_substance, in_parallel, make, size};
use isotherm::Equation;
use judge::{Judge, Query, Verdict};
use stability::Mixture;
use surface::Surface;

/// At most this share of the points of a substance may be undecided, and of a mixture, whose solids
/// the oracle does not know.
const UNDECIDED: [f64; 2] = [0.03, 0.25];

#[derive(Default)]
struct Tally {
    points: usize,
    undecided: usize,
    faults: Vec<String>,
}

/// The single call's outcomes, and whether the batch has the same.
fn ask(fluid: &Fluid, queries: &[Query], mass: Option<&[f64]>) -> Vec<(Result<State, Status>, bool)> {
    let (pair, (x, y)): (_, (Vec<f64>, Vec<f64>)) =
        (queries[0].pair, queries.iter().map(|query| (query.x, query.y)).unzip());
    let (mut t, mut density, mut statuses) = (x.clone(), x.clone(), vec![Status::Internal; x.len()]);
    let (properties, columns) =
        ([Property::Temperature, Property::Density], &mut [&mut t[..], &mut density[..]]);
    let fields: Vec<Vec<f64>> = mass.into_iter().flatten().map(|&fraction| vec![fraction; x.len()]).collect();
    let fields: Vec<&[f64]> = fields.iter().map(Vec::as_slice).collect();
    let _ = match mass {
        None => fluid.batch(pair, &x, &y, &properties, columns, Some(&mut statuses)),
        Some(_) => {
            fluid.mixture_batch(pair, &x, &y, &fields, &properties, columns, None, Some(&mut statuses))
        }
    };
    let single = |i: usize| {
        let outcome = mass.map_or_else(
            || fluid.state_at(pair, x[i], y[i]),
            |mass| fluid.mixture_state_at(pair, x[i], y[i], mass, None),
        );
        let outcome = outcome.map_err(|error| error.status());
        let is_close = |single: f64, batch: f64| (single / batch - 1.0).abs() <= 1e-11;
        let agrees = match &outcome {
            Ok(state) => {
                state.status == statuses[i]
                    && is_close(state.temperature, t[i])
                    && is_close(state.density, density[i])
            }
            Err(status) => *status == statuses[i] && t[i].is_nan(),
        };
        (outcome, agrees)
    };
    (0..x.len()).map(single).collect()
}

/// About `count` points, shared among every pair, `phase` and `range`. With a `handle`, the fluid is
/// made from that composition, and the one that is tested comes with each call.
fn examine(model: &str, composition: &str, handle: Option<&str>, count: usize, seed: u64) -> Tally {
    let (fixed, mut random, mut tally) = (make(model, composition, ""), Random(seed), Tally::default());
    let made_from = handle.unwrap_or(composition);
    let share_in = |name: &str| {
        fixed
            .components()
            .find(|own| own.name == name)
            .map_or([0.0; 2], |own| [own.mole_fraction, own.mass_fraction])
    };
    let (moles, mass): (Vec<f64>, Vec<f64>) =
        make(model, made_from, "").components().map(|listed| share_in(listed.name).into()).unzip();
    let (moles, mass) = (handle.map(|_| &moles[..]), handle.map(|_| &mass[..]));

    let plain = ["", "range=strict"].map(|options| make(model, made_from, options));
    let isotherms = (count / 40).clamp(24, 300);
    let surfaces = plain.each_ref().map(|fluid| {
        let equation = Equation { fluid, mole_fractions: moles, scale: fixed.info().critical_density };
        Surface::new(equation, fixed.info(), isotherms, &mut random)
    });
    let has_liquid = surfaces[0].isotherms.iter().any(|isotherm| isotherm.has_loop());
    let mixture = Mixture::new(&fixed).filter(|_| handle.is_none() && has_liquid);
    let phases = ["stable", "gas", "liquid", "equilibrium"].into_iter();
    let options =
        phases.flat_map(|phase| ["extrapolate", "strict", "clamp", "continue"].map(|range| (phase, range)));
    let fluids: Vec<_> = options
        .filter_map(|(phase, range)| {
            match Fluid::new(model, made_from, &format!("phase={phase} range={range}")) {
                Err(error)
                    if error.status() == Status::Unsupported
                        && (phase == "equilibrium" || !has_liquid && phase == "liquid") =>
                {
                    None
                }
                made => Some((phase, range, made.unwrap())),
            }
        })
        .collect();

    for ((phase, range, fluid), &pair) in
        fluids.iter().flat_map(|fluid| Pair::ALL.iter().map(move |pair| (fluid, pair)))
    {
        let judge = Judge {
            surface: &surfaces[usize::from(*range == "strict")],
            mixture: mixture.as_ref(),
            fluid,
            phase,
            range,
        };
        let each = count.div_ceil(fluids.len() * Pair::ALL.len());
        let queries: Vec<_> = (0..each).map(|_| queries::query(&surfaces[0], pair, &mut random)).collect();
        for (query, (outcome, batch_agrees)) in queries.iter().zip(ask(fluid, &queries, mass)) {
            tally.points += 1;
            match if batch_agrees {
                judge.judge(query, &outcome)
            } else {
                Verdict::Wrong("the batch differs".into())
            } {
                Verdict::Right => {}
                Verdict::Undecided => tally.undecided += 1,
                Verdict::Wrong(reason) => {
                    let outcome = outcome.map(|s| (s.status, s.phase, s.temperature, s.pressure, s.density));
                    tally.faults.push(format!(
                        "phase={phase} range={range} {pair:?} {:?} {:?}: {outcome:?}, but {reason}",
                        query.x, query.y
                    ));
                }
            }
        }
    }
    let most = UNDECIDED[usize::from(mixture.is_some() || fixed.components().len() > 1)];
    if tally.undecided as f64 > most * tally.points as f64 + 10.0 {
        tally.faults.push("too many points are undecided".into());
    }
    tally
}

/// Each case is a model, a composition, the composition of the handle, and a number of points.
fn examine_all(cases: Vec<(&str, &str, Option<&str>, usize)>) {
    // Long runs go in parts, which keeps both cores busy and varies the isotherms.
    const PART: usize = 250_000;
    let parts: Vec<_> = cases
        .iter()
        .flat_map(|case| (0..case.3.div_ceil(PART)).map(move |part| (case, part as u64)))
        .collect();
    let tallies = in_parallel(&parts, |&(&(model, composition, handle, count), part)| {
        let tally = examine(model, composition, handle, count.min(PART), 1 + part);
        let (points, undecided, faults) = (tally.points, tally.undecided, &tally.faults);
        let shown: String =
            faults.iter().step_by(faults.len() / 8 + 1).map(|fault| format!("\n    {fault}")).collect();
        let path = if handle.is_some() { " per call" } else { "" };
        println!(
            "{model} {composition}{path}: {points} points, {undecided} undecided, {} faults{shown}",
            faults.len()
        );
        tally
    });
    let total = |of: fn(&Tally) -> usize| tallies.iter().map(of).sum::<usize>();
    println!("In all: {} points, {} undecided", total(|tally| tally.points), total(|tally| tally.undecided));
    assert_eq!(total(|tally| tally.faults.len()), 0);
}

#[test]
fn every_model() {
    let count = |model: &str, composition: &str| match (model, composition) {
        ("reference", "air") => size(40_000, 5_000_000),
        ("equilibrium-air", _) => size(20_000, 1_000_000),
        // The oracle's own stability test takes milliseconds.
        (_, "air") if !["ideal", "virial"].contains(&model) => size(1_000, 20_000),
        _ if composition.contains(':') => size(600, 10_000),
        _ => size(4_000, 250_000),
    };
    let general = every_fluid()
        .filter(|&(model, _)| !["reference", "lemmon-mixture", "ecs", "equilibrium-air"].contains(&model))
        .map(|(model, _)| (model, "nitrogen"));
    // The carbon dioxide of air would condense far below the range of these, where the oracle knows no limit.
    let is_many_term = |model: &str| ["schreiber-pitzer", "lee-kesler", "bwr"].contains(&model);
    let fluids = every_fluid().map(|(model, composition)| {
        (model, if is_many_term(model) { "N2:0.79, O2:0.21" } else { composition })
    });
    examine_all(
        fluids
            .chain(general)
            .map(|(model, composition)| (model, composition, None, count(model, composition)))
            .collect(),
    );
}

#[test]
fn every_reference_fluid() {
    examine_all(every_substance().map(|name| ("reference", name, None, size(400, 8_000))).collect());
}

#[test]
fn a_composition_per_call() {
    let mut cases = Vec::new();
    for (model, _) in
        every_fluid().filter(|&(model, composition)| composition == "air" && model != "equilibrium-air")
    {
        let is_for_air = ["lemmon-mixture", "ecs"].contains(&model);
        let handle =
            if is_for_air { "N2:0.79, O2:0.21, Ar:0" } else { "N2:0.79, O2:0.21, Ar:0, CO2:0, H2O:0" };
        let compositions = ["N2:0.79, O2:0.21", "Ar", "CO2:0.97, N2:0.03", "H2O"];
        let compositions = compositions
            .into_iter()
            .take(if is_for_air { 2 } else { 4 })
            .filter(|&name| model != "bwr" || name == compositions[0]);
        cases.extend(compositions.map(|composition| {
            (model, composition, Some(if model == "bwr" { "air" } else { handle }), size(600, 15_000))
        }));
    }
    examine_all(cases);
}
