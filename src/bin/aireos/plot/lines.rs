//! The isolines.

use aireos::{Fluid, Pair, State, Status};

use super::diagram::{Curve, Diagram, Frame, Style, extent, round_numbers, round_ratios};
use crate::grid::Range;
use crate::output::short;

/// A state that is where it was asked for, and that no other is more stable than.
pub fn stable(fluid: &Fluid, pair: Pair, x: f64, y: f64) -> Option<State> {
    fluid.state_at(pair, x, y).ok().filter(|state| matches!(state.status, Status::Ok | Status::Extrapolated))
}

pub fn linear([from, to]: [f64; 2], share: f64) -> f64 {
    from + share * (to - from)
}

pub fn geometric([from, to]: [f64; 2], share: f64) -> f64 {
    from * (to / from).powf(share)
}

/// States along the four sides of the range.
pub fn border(fluid: &Fluid, Range { temperature, pressure }: Range) -> Vec<State> {
    const STEPS: u32 = 20;

    let shares = (0..=STEPS).map(|k| f64::from(k) / f64::from(STEPS));
    let sides = shares.flat_map(|share| [[share, 0.0], [share, 1.0], [0.0, share], [1.0, share]]);
    sides
        .filter_map(|[t, p]| stable(fluid, Pair::TP, linear(temperature, t), geometric(pressure, p)))
        .collect()
}

/// Each runs towards the end at which it is labelled. The `border` shows which values there are.
pub fn isolines(fluid: &Fluid, frame: &Frame, range: Range, border: &[State]) -> Vec<Curve> {
    let Range { temperature, pressure: [low, high] } = range;
    let values = |of: fn(&State) -> f64, count| {
        extent(border.iter().map(of)).map_or(Vec::new(), |ends| round_numbers(ends, count))
    };
    let curve = |style, value, unit, at: &dyn Fn(f64) -> Option<State>| Curve {
        style,
        label: format!("{} {unit}", short(value, 6)),
        places: frame.trace(at),
    };
    match frame.diagram {
        Diagram::Ts => {
            let isenthalps = values(|state| state.enthalpy / 1e3, 14.0).into_iter().map(|h| {
                curve(Style::Secondary, h, "kJ/kg", &|share| {
                    stable(fluid, Pair::PH, geometric([high, low], share), 1e3 * h)
                })
            });
            let isobars = round_ratios([low / 1e5, high / 1e5]).into_iter().map(|p| {
                curve(Style::Primary, p, "bar", &|share| {
                    stable(fluid, Pair::TP, linear(temperature, share), 1e5 * p)
                })
            });
            isenthalps.chain(isobars).collect()
        }
        Diagram::Ph => {
            let isentropes = values(|state| state.entropy / 1e3, 14.0).into_iter().map(|s| {
                curve(Style::Secondary, s, "kJ/(kg K)", &|share| {
                    stable(fluid, Pair::PS, geometric([low, high], share), 1e3 * s)
                })
            });
            let isotherms = round_numbers(temperature, 16.0).into_iter().map(|t| {
                curve(Style::Primary, t, "K", &|share| {
                    stable(fluid, Pair::TP, t, geometric([high, low], share))
                })
            });
            isentropes.chain(isotherms).collect()
        }
    }
}
