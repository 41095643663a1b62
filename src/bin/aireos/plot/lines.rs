//! The dome and the isolines.

use aireos::{Fluid, Pair, Phase, Property, State, Status};

use super::diagram::{Curve, Diagram, Frame, Style, extent, round_numbers, round_ratios};
use crate::edge::last_state;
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

/// The whole fluid as a saturated liquid and as a saturated vapour.
pub fn saturated(fluid: &Fluid, temperature: f64) -> [Option<State>; 2] {
    let bubble = fluid.bubble_point_at(Property::Temperature, temperature);
    if !bubble.as_ref().is_err_and(|error| error.status() == Status::Unsupported) {
        let dew = fluid.dew_point_at(Property::Temperature, temperature);
        return [bubble.ok().map(|both| both.liquid), dew.ok().map(|both| both.gas)];
    }
    // A pseudo-pure fluid has no equilibrium to ask for, but its isotherms have ends.
    let info = fluid.info();
    let of = |phase| {
        move |pressure| stable(fluid, Pair::TP, temperature, pressure).filter(|state| state.phase == phase)
    };
    let above_the_dome = 1.1 * info.critical_pressure;
    let vapour = last_state(info.lowest_pressure, above_the_dome, of(Phase::Gas));
    // No bubble pressure is ten times the dew pressure, and a higher one might freeze the liquid.
    let liquid = vapour.and_then(|vapour| {
        last_state(above_the_dome.min(10.0 * vapour.pressure), vapour.pressure, of(Phase::Liquid))
    });
    [liquid, vapour.filter(|_| liquid.is_some())]
}

/// [`saturated`] from the coldest temperature up, in ever shorter steps towards the critical point.
pub fn dome(fluid: &Fluid, range: Range) -> Vec<[Option<State>; 2]> {
    const STEPS: u32 = 60;

    let ends = [fluid.info().critical_temperature, range.temperature[0].max(fluid.info().lowest_temperature)];
    let shares = (1..=STEPS).rev().map(|k| (f64::from(k) / f64::from(STEPS)).powi(3));
    shares.filter(|_| ends[0] > ends[1]).map(|share| saturated(fluid, linear(ends, share))).collect()
}

/// The dome, and the lines of constant vapour fraction where one substance boils.
pub fn saturation(frame: &Frame, dome: &[[Option<State>; 2]]) -> Vec<Curve> {
    let side = |k: usize| dome.iter().filter_map(move |both| both[k]).map(|state| frame.place(&state));
    let outline = side(0).chain(side(1).rev()).collect();
    let ties: Vec<_> = dome.iter().filter_map(|&[liquid, vapour]| liquid.zip(vapour)).collect();
    let is_pure = ties.iter().all(|(liquid, vapour)| (liquid.pressure / vapour.pressure - 1.0).abs() < 1e-6);
    let wet = [0.2, 0.4, 0.6, 0.8].into_iter().filter(|_| is_pure).map(|fraction| {
        let place = |(liquid, vapour): &(State, State)| {
            let ([left, height], [right, _]) = (frame.place(liquid), frame.place(vapour));
            [linear([left, right], fraction), height]
        };
        Curve {
            style: Style::VapourFraction,
            label: format!("Q = {fraction}"),
            places: ties.iter().rev().map(place).collect(),
        }
    });
    wet.chain([Curve { style: Style::Dome, label: String::new(), places: outline }]).collect()
}

/// Each runs towards the end at which it is labelled.
pub fn isolines(fluid: &Fluid, frame: &Frame, range: Range) -> Vec<Curve> {
    let Range { temperature, pressure: [low, high] } = range;
    let border = border(fluid, range);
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
