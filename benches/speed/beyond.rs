//! States beyond the equation, each beside an ordinary state of the same fluid on the same path.

use crate::timing::Subject;
use crate::{THREE_COMPONENTS, table};
use aireos::{Fluid, Pair, State, Status};
use aireos_testing::states::Random;

const FLUE_GAS: &str = "N2:0.72, O2:0.04, CO2:0.09, H2O:0.14, Ar:0.01";

/// Temperatures and pressures. Air boils at 2 bar from 85.4 to 88.0 K.
type Region = [[f64; 2]; 2];
const WARM: Region = [[400.0, 800.0], [1e5, 250e5]];
const BELOW: Region = [[1.0, 59.0], [1.0, 1e8]];
const ABOVE: Region = [[1000.0, 5000.0], [2.1e10, 5e10]];
const AT_TWO_BAR: Region = [[85.4, 88.0], [2e5, 2.01e5]];
const CRITICAL: Region = [[128.5, 136.5], [32e5, 45e5]];
const FOOT: Region = [[59.45, 60.35], [2e3, 8e3]];
const POINTS: usize = 1024;

fn draw([t, p]: Region, count: usize) -> Vec<[f64; 2]> {
    let mut random = Random(9);
    (0..count).map(|_| [random.between(t[0], t[1]), random.across(p[0], p[1])]).collect()
}

/// Around air's vapour pressure, from the triple point to the critical one. Most of them miss the bridge.
fn draw_boiling() -> Vec<[f64; 2]> {
    let mut random = Random(9);
    let point = |_| {
        let t = random.between(62.0, 130.0);
        [t, random.across(0.7, 1.6) * 3.79e6 * (5.6 * (1.0 - 132.5 / t)).exp()]
    };
    (0..4 * POINTS).map(point).collect()
}

struct Case {
    subject: Subject,
    /// The same fluid with the default options.
    plain: Subject,
    /// The fluid's own composition, if it is given per call.
    mass_fractions: Option<Vec<f64>>,
    /// The equation's gas and its liquid.
    branches: [Fluid; 2],
}

impl Case {
    fn new(model: &str, composition: &str, options: &str, is_per_call: bool) -> Self {
        let subject = Subject::with_options(model, composition, options);
        let own = subject.fluid.components().map(|component| component.mass_fraction).collect();
        let branches = ["phase=gas", "phase=liquid"]
            .map(|options| Fluid::new(model, composition, options).expect("a fluid"));
        Self {
            subject,
            plain: Subject::new(model, composition),
            mass_fractions: is_per_call.then_some(own),
            branches,
        }
    }

    fn state(&self, fluid: &Fluid, [t, p]: [f64; 2]) -> Option<State> {
        match &self.mass_fractions {
            Some(own) => fluid.mixture_state_at(Pair::TP, t, p, own, None).ok(),
            None => fluid.state_at(Pair::TP, t, p).ok(),
        }
    }

    fn is_ordinary(&self, point: [f64; 2]) -> bool {
        self.state(&self.subject.fluid, point).is_some_and(|state| state.status != Status::Continued)
    }

    /// Whether the values are not the equation's.
    fn is_beyond(&self, point: [f64; 2]) -> bool {
        let density = |fluid| self.state(fluid, point).map_or(0.0, |state| state.density);
        self.branches
            .iter()
            .all(|branch| (density(branch) / density(&self.subject.fluid) - 1.0).abs() > 1e-10)
    }

    /// Within a per cent of the lowest temperature at which the surface is the equation, on either side.
    fn draw_floor(&self) -> Vec<[f64; 2]> {
        let point = |[share, p]: [f64; 2]| {
            let first = |from: f64, ratio: f64| {
                std::iter::successors(Some(from), |t| Some(t * ratio))
                    .take(POINTS)
                    .find(|&t| !self.is_beyond([t, p]))
            };
            first(first(35.0, 1.02)? / 1.02, 1.001).map(|t| [t * share, p])
        };
        draw([[0.99, 1.01], [1.0, 1e7]], POINTS / 2).into_iter().filter_map(point).collect()
    }

    /// The second `points` over the first, which `baseline` evaluates.
    fn row(&self, name: &str, baseline: &Subject, points: [&[[f64; 2]]; 2]) -> String {
        let cells = [Pair::TP, Pair::PH, Pair::PU, Pair::RhoU].map(|pair| {
            let [ordinary, beyond] =
                [(baseline, points[0]), (&self.subject, points[1])].map(|(subject, points)| {
                    match self.mass_fractions {
                        Some(_) => subject.work_per_call(pair, points).with_composition_per_call(),
                        None => {
                            let work = subject.work(pair, points);
                            [work.single(), work.batch()]
                        }
                    }
                });
            let [single, batch] = [0, 1]
                .map(|k| beyond[k] / ordinary[k])
                .map(|ratio| if ratio < 0.1 { format!("{ratio:.2}") } else { format!("{ratio:.1}") });
            format!("{single} / {batch}")
        });
        format!("| {name} | {} |\n", cells.join(" | "))
    }
}

pub fn report() -> String {
    let columns = ["states", "T,p", "p,h", "p,u", "rho,u"];
    let mut far = table("Times the cost of that fluid as a warm gas, single / batch", &columns);
    let mut near = table("Times the cost of the ordinary states beside them, single / batch", &columns);
    let fluids = [
        ("air", "reference", "air", false),
        ("N2-O2-Ar", "reference", THREE_COMPONENTS, false),
        ("N2-O2-Ar per call", "reference", THREE_COMPONENTS, true),
        ("`pr` N2-O2-Ar", "pr", THREE_COMPONENTS, false),
        ("`pr` N2-O2-Ar per call", "pr", THREE_COMPONENTS, true),
    ];
    for (name, model, composition, is_per_call) in fluids {
        let case = Case::new(model, composition, "range=continue", is_per_call);
        let places = [
            ("below its range", draw(BELOW, POINTS)),
            ("above its range", draw(ABOVE, POINTS)),
            ("on the bridge at 2 bar", draw(AT_TWO_BAR, POINTS)),
            ("anywhere on the bridge", draw_boiling()),
        ];
        for (place, mut points) in places {
            // The equation reaches into some of these regions.
            points.retain(|&point| case.is_beyond(point));
            far += &case.row(&format!("{name}, {place}"), &case.subject, [&draw(WARM, POINTS), &points]);
        }
        let mut places = vec![
            ("around the critical point", draw(CRITICAL, POINTS)),
            ("along the floor", case.draw_floor()),
        ];
        if composition == "air" {
            places.push(("where the bridge crosses the floor", draw(FOOT, POINTS)));
        }
        for (place, mut points) in places {
            let ordinary: Vec<_> =
                points.iter().copied().filter(|&point| case.is_ordinary(point)).take(POINTS / 8).collect();
            points.retain(|&point| case.is_beyond(point));
            let name = format!("{name}, {place}");
            far += &case.row(&name, &case.subject, [&draw(WARM, POINTS), &points]);
            near += &case.row(&name, &case.plain, [&ordinary, &points]);
        }
    }
    let [dry, wet] = [[380.0, 430.0], [280.0, 330.0]].map(|t| draw([t, [0.9e5, 1.1e5]], POINTS));
    let flue_gas = Case::new("reference", FLUE_GAS, "phase=gas", false);
    far + &flue_gas.row("supersaturated flue gas, `phase=gas`", &flue_gas.subject, [&dry, &wet]) + &near
}
