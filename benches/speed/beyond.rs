//! States beyond the equation, each beside an ordinary state of the same fluid on the same path.

use crate::timing::Subject;
use crate::{THREE_COMPONENTS, table};
use aireos::{Fluid, Pair};
use aireos_testing::states::Random;

const FLUE_GAS: &str = "N2:0.72, O2:0.04, CO2:0.09, H2O:0.14, Ar:0.01";

/// Temperatures and pressures. Air boils at 2 bar from 85.4 to 88.0 K.
type Region = [[f64; 2]; 2];
const WARM: Region = [[400.0, 800.0], [1e5, 250e5]];
const BELOW: Region = [[1.0, 59.0], [1.0, 1e8]];
const ABOVE: Region = [[1000.0, 5000.0], [2.1e10, 5e10]];
const AT_TWO_BAR: Region = [[85.4, 88.0], [2e5, 2.01e5]];
const POINTS: usize = 1024;

fn draw([t, p]: Region) -> Vec<[f64; 2]> {
    let mut random = Random(9);
    (0..POINTS).map(|_| [random.between(t[0], t[1]), random.across(p[0], p[1])]).collect()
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

fn row(name: &str, subject: &Subject, is_per_call: bool, points: [&[[f64; 2]]; 2]) -> String {
    let cells = [Pair::TP, Pair::PH, Pair::PU, Pair::RhoU].map(|pair| {
        let [ordinary, beyond] = points.map(|points| match is_per_call {
            true => subject.work_per_call(pair, points).with_composition_per_call(),
            false => {
                let work = subject.work(pair, points);
                [work.single(), work.batch()]
            }
        });
        format!("{:.1} / {:.1}", beyond[0] / ordinary[0], beyond[1] / ordinary[1])
    });
    format!("| {name} | {} |\n", cells.join(" | "))
}

pub fn report() -> String {
    let title = "Times the cost of an ordinary state of that fluid, single / batch";
    let mut text = table(title, &["states", "T,p", "p,h", "p,u", "rho,u"]);
    let fluids = [
        ("air", "reference", "air", false),
        ("N2-O2-Ar", "reference", THREE_COMPONENTS, false),
        ("N2-O2-Ar per call", "reference", THREE_COMPONENTS, true),
        ("`pr` N2-O2-Ar", "pr", THREE_COMPONENTS, false),
        ("`pr` N2-O2-Ar per call", "pr", THREE_COMPONENTS, true),
    ];
    for (name, model, composition, is_per_call) in fluids {
        let subject = Subject::with_options(model, composition, "range=continue");
        let branches = ["phase=gas", "phase=liquid"]
            .map(|options| Fluid::new(model, composition, options).expect("a fluid"));
        let own: Vec<f64> = subject.fluid.components().map(|component| component.mass_fraction).collect();
        let density = |fluid: &Fluid, [t, p]: [f64; 2]| {
            let state = if is_per_call {
                fluid.mixture_state_at(Pair::TP, t, p, &own, None)
            } else {
                fluid.state_at(Pair::TP, t, p)
            };
            state.map_or(0.0, |state| state.density)
        };
        let places = [
            ("below its range", draw(BELOW)),
            ("above its range", draw(ABOVE)),
            ("on the bridge at 2 bar", draw(AT_TWO_BAR)),
            ("anywhere on the bridge", draw_boiling()),
        ];
        for (place, mut points) in places {
            // The equation reaches into some of these regions.
            points.retain(|&point| {
                branches.iter().all(|branch| {
                    (density(branch, point) / density(&subject.fluid, point) - 1.0).abs() > 1e-10
                })
            });
            text += &row(&format!("{name}, {place}"), &subject, is_per_call, [&draw(WARM), &points]);
        }
    }
    let [dry, wet] = [[380.0, 430.0], [280.0, 330.0]].map(|t| draw([t, [0.9e5, 1.1e5]]));
    let flue_gas = Subject::with_options("reference", FLUE_GAS, "phase=gas");
    text + &row("supersaturated flue gas, `phase=gas`", &flue_gas, false, [&dry, &wet])
}
