//! The axes of a diagram, and the curves in it.

use aireos::State;
use clap::ValueEnum;

use crate::grid::Range;
use crate::output::round;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Diagram {
    /// Temperature over entropy, with isobars and isenthalps
    #[value(alias = "T-s", alias = "t-s", alias = "Ts")]
    Ts,
    /// Pressure over enthalpy, with isotherms and isentropes
    #[value(alias = "p-h")]
    Ph,
}

/// A place in the frame, from 0 to 1 rightwards and upwards.
pub type Place = [f64; 2];

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// Of constant pressure or temperature.
    Primary,
    /// Of constant enthalpy or entropy.
    Secondary,
    VapourFraction,
    Dome,
    Process,
    /// A process whose path is not one of states in equilibrium.
    Jump,
}

pub struct Curve {
    pub style: Style,
    pub label: String,
    pub places: Vec<Place>,
}

/// What a diagram shows: s or h in kJ across, and T in K or p in bar upwards.
pub struct Frame {
    pub diagram: Diagram,
    pub across: [f64; 2],
    pub upwards: [f64; 2],
}

impl Diagram {
    fn coordinates(self, state: &State) -> [f64; 2] {
        match self {
            Self::Ts => [state.entropy / 1e3, state.temperature],
            Self::Ph => [state.enthalpy / 1e3, state.pressure / 1e5],
        }
    }
}

impl Frame {
    /// The frame for this range that is wide enough for those of the `states` in it, if there are any.
    pub fn around<'a>(
        diagram: Diagram,
        range: Range,
        states: impl Iterator<Item = &'a State>,
    ) -> Option<Self> {
        const MARGIN: f64 = 0.02;

        let inside = states.filter(|state| range.contains(state.temperature, state.pressure));
        let [low, high] = extent(inside.map(|state| diagram.coordinates(state)[0]))?;
        let upwards =
            if diagram == Diagram::Ts { range.temperature } else { range.pressure.map(|p| p / 1e5) };
        Some(Self { diagram, across: [low - MARGIN * (high - low), high + MARGIN * (high - low)], upwards })
    }

    pub fn place(&self, state: &State) -> Place {
        self.place_of(self.diagram.coordinates(state))
    }

    pub fn place_of(&self, [x, y]: [f64; 2]) -> Place {
        let share = |value: f64, [low, high]: [f64; 2]| (value - low) / (high - low);
        match self.diagram {
            Diagram::Ts => [share(x, self.across), share(y, self.upwards)],
            Diagram::Ph => [share(x, self.across), share(y.ln(), self.upwards.map(f64::ln))],
        }
    }

    /// The places of the states that `at` gives from 0 to 1, close enough for a smooth line. Where
    /// it gives none for a while, as in the dome, the line runs straight.
    pub fn trace(&self, at: impl Fn(f64) -> Option<State>) -> Vec<Place> {
        const FIRST_STEPS: u32 = 24;
        const LONGEST_PIECE: f64 = 0.012;
        /// Halving stops here, at a jump or at the end of the states.
        const SHORTEST_STEP: f64 = 1e-5;

        let sample = |share: f64| (share, at(share).map(|state| self.place(&state)));
        let mut ahead: Vec<_> =
            (1..=FIRST_STEPS).rev().map(|k| sample(f64::from(k) / f64::from(FIRST_STEPS))).collect();
        let mut last = sample(0.0);
        let mut places = Vec::from_iter(last.1);
        while let Some(&next) = ahead.last() {
            let is_coarse = match (last.1, next.1) {
                (Some(a), Some(b)) => {
                    (is_inside(a) || is_inside(b)) && (a[0] - b[0]).hypot(a[1] - b[1]) > LONGEST_PIECE
                }
                (a, b) => a.or(b).is_some(),
            };
            if is_coarse && next.0 - last.0 > SHORTEST_STEP {
                ahead.push(sample(0.5 * (last.0 + next.0)));
            } else {
                places.extend(next.1);
                last = next;
                ahead.pop();
            }
        }
        places
    }
}

pub fn is_inside(place: Place) -> bool {
    place.iter().all(|share| (-1e-9..=1.0 + 1e-9).contains(share))
}

/// The least and the greatest of some values, unless they are all one.
pub fn extent(values: impl Iterator<Item = f64>) -> Option<[f64; 2]> {
    let ends = values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], x| [low.min(x), high.max(x)]);
    (ends[0] < ends[1]).then_some(ends)
}

/// At most about `count` round numbers, evenly spaced between two ends.
pub fn round_numbers([low, high]: [f64; 2], count: f64) -> Vec<f64> {
    let least_step = (high - low) / count;
    let decade = 10.0_f64.powf(least_step.log10().floor());
    let step =
        [1.0, 2.0, 5.0].into_iter().find(|factor| factor * decade >= least_step).unwrap_or(10.0) * decade;
    ((low / step).ceil() as i64..=(high / step).floor() as i64).map(|k| round(k as f64 * step, 12)).collect()
}

/// Round numbers that are about evenly spaced on a logarithmic scale.
pub fn round_ratios([low, high]: [f64; 2]) -> Vec<f64> {
    let factors: &[f64] = match (high / low).log10() {
        ..1.0 => return round_numbers([low, high], 8.0),
        ..4.0 => &[1.0, 2.0, 5.0],
        ..7.0 => &[1.0, 3.0],
        _ => &[1.0],
    };
    let decades = low.log10().floor() as i32..=high.log10().ceil() as i32;
    let all =
        decades.flat_map(|power| factors.iter().map(move |factor| round(factor * 10.0_f64.powi(power), 12)));
    all.filter(|value| (low..=high).contains(value)).collect()
}
