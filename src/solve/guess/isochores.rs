//! A table of a reacting gas, whose energy is a staircase in temperature: the perfect gas is no guess
//! there, and Newton's method needs to start on the right step.

use super::perfect_gas::Guess;
use crate::math::{Lanes, Mask, Real, each_lane};
use crate::models::hot_air::SWITCH_START;
use crate::models::{Eos, Point};
use crate::quantity::Variable::{self, Density, Energy, Enthalpy, Entropy, Pressure, Temperature};

/// The isochores are the whole powers of e from this one, in kg/m³: every state lies between two.
const LN_THINNEST: f64 = -40.0;
const ROWS: usize = 49;
/// Evenly in ln T. With cubics between them, a guess is near enough for two of Newton's steps.
const NODES: usize = 96;
/// In the order of their numbers.
const VARIABLES: [Variable; 6] = [Temperature, Pressure, Density, Energy, Enthalpy, Entropy];

/// One variable along one isochore. Temperature, pressure and density are held as logarithms.
struct Row {
    values: [f64; NODES],
    /// d ln T/d(value) along the isochore, and d ln T/d ln ρ at a constant value.
    slopes: [[f64; 2]; NODES],
}

/// Where a variable has a value on one isochore.
#[derive(Clone, Copy)]
struct Crossing {
    row: usize,
    /// Counted in nodes.
    place: f64,
    /// d(place)/d(row) at that value.
    slope: f64,
}

pub struct Isochores {
    /// By variable, then by rising density.
    rows: Vec<Row>,
    /// Of the nodes, in ln T.
    spacing: f64,
}

impl Isochores {
    pub fn new(eos: &Eos<f64>, highest_temperature: f64) -> Self {
        let spacing = (highest_temperature / SWITCH_START).ln() / (NODES - 1) as f64;
        let point = |row: usize, node: usize| {
            eos.point(SWITCH_START * (spacing * node as f64).exp(), (LN_THINNEST + row as f64).exp())
        };
        let points: Vec<[Point<f64>; NODES]> =
            (0..ROWS).map(|row| std::array::from_fn(|node| point(row, node))).collect();
        let row = |variable: Variable, points: &[Point<f64>; NODES]| Row {
            values: points.each_ref().map(|point| tabulated(variable, point.get(variable))),
            slopes: points.each_ref().map(|point| {
                let [by_t, by_density] = point.gradient(variable);
                let scale = if is_logarithmic(variable) { point.get(variable) } else { 1.0 };
                [scale / by_t, -by_density / by_t].map(|slope| slope / spacing)
            }),
        };
        let rows =
            VARIABLES.iter().flat_map(|&variable| points.iter().map(move |points| row(variable, points)));
        Self { rows: rows.collect(), spacing }
    }

    /// States near those with these inputs, and which of the `wanted` lanes are warm enough to have one.
    #[inline(always)]
    pub fn states<R: Lanes>(
        &self,
        variables: [Variable; 2],
        x: R,
        y: R,
        wanted: R::Mask,
    ) -> (Guess<R>, R::Mask) {
        let [first, second] = variables;
        let (x_value, y_value, mut places) = (tabulated(first, x), tabulated(second, y), [R::splat(0.0); 2]);
        for lane in each_lane(wanted.bits()) {
            [places[0].lanes_mut()[lane], places[1].lanes_mut()[lane]] =
                self.locate(variables, x_value.lanes()[lane], y_value.lanes()[lane]);
        }
        let [node, row] = places;
        let temperature = if first == Temperature { x } else { (node * self.spacing).exp() * SWITCH_START };
        let density = if first == Density { x } else { (row + LN_THINNEST).exp() };
        ([temperature, density], node.above(0.0))
    }

    /// Counted in nodes and in rows.
    #[inline(never)]
    fn locate(&self, [first, second]: [Variable; 2], x_value: f64, y_value: f64) -> [f64; 2] {
        let (low, high, share) = match first {
            Density => {
                let position = x_value - LN_THINNEST;
                let row = (position as usize).min(ROWS - 2);
                let (low, high) =
                    (self.crossing(second, y_value, row), self.crossing(second, y_value, row + 1));
                (low, high, position - row as f64)
            }
            Pressure => self.bracket((second, y_value), (first, x_value)),
            Temperature | Energy | Enthalpy | Entropy => self.bracket((first, x_value), (second, y_value)),
        };
        let share = share.clamp(0.0, 1.0);
        [hermite([low.place, high.place], [low.slope, high.slope], share), low.row as f64 + share]
    }

    fn row(&self, variable: Variable, row: usize) -> &Row {
        &self.rows[variable as usize * ROWS + row]
    }

    /// Every variable but the density rises along an isochore. Beyond an end, that end is taken.
    #[inline(always)]
    fn crossing(&self, variable: Variable, value: f64, row: usize) -> Crossing {
        let Row { values, slopes } = self.row(variable, row);
        let node = values[1..NODES - 1].partition_point(|&other| other < value);
        let (width, [[cold_t, cold_rho], [warm_t, warm_rho]]) =
            (values[node + 1] - values[node], [slopes[node], slopes[node + 1]]);
        let share = (value - values[node]) / width;
        if !(0.0..=1.0).contains(&share) {
            return Crossing { row, place: node as f64 + f64::from(share > 1.0), slope: 0.0 };
        }
        let share = hermite([0.0, 1.0], [cold_t * width, warm_t * width], share).clamp(0.0, 1.0);
        Crossing { row, place: node as f64 + share, slope: cold_rho + share * (warm_rho - cold_rho) }
    }

    /// The crossings of `held` between which `sought` has its value, and the share of the way. Along
    /// them the pressure rises with density, and the entropy falls.
    #[inline(never)]
    fn bracket(&self, held: (Variable, f64), sought: (Variable, f64)) -> (Crossing, Crossing, f64) {
        let at = |row: usize| {
            let crossing = self.crossing(held.0, held.1, row);
            let (values, node) = (&self.row(sought.0, row).values, (crossing.place as usize).min(NODES - 2));
            let value = values[node] + (crossing.place - node as f64) * (values[node + 1] - values[node]);
            (crossing, if sought.0 == Entropy { sought.1 - value } else { value - sought.1 })
        };
        let [mut low, mut high] = [0, ROWS - 1].map(at);
        while high.0.row - low.0.row > 1 {
            let middle = at((low.0.row + high.0.row) / 2);
            if middle.1 < 0.0 { low = middle } else { high = middle }
        }
        (low.0, high.0, low.1 / (low.1 - high.1))
    }
}

fn is_logarithmic(variable: Variable) -> bool {
    matches!(variable, Temperature | Pressure | Density)
}

#[inline(always)]
fn tabulated<R: Real>(variable: Variable, value: R) -> R {
    if is_logarithmic(variable) { value.ln() } else { value }
}

/// The cubic with these values and slopes at 0 and 1.
#[inline(always)]
fn hermite([a, b]: [f64; 2], [slope_a, slope_b]: [f64; 2], share: f64) -> f64 {
    let (rise, rest) = (b - a, 1.0 - share);
    a + share * (rise + rest * (rest * (slope_a - rise) - share * (slope_b - rise)))
}
