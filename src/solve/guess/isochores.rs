//! A table of a reacting gas, whose energy is a staircase in temperature: the perfect gas is no guess
//! there, and Newton's method needs to start on the right step.

use super::perfect_gas::Guess;
use crate::math::{Lanes, MAX_LANES, Real};
use crate::models::hot_air::SWITCH_START;
use crate::models::{Eos, Point};
use crate::quantity::Variable::{self, Density, Energy, Enthalpy, Entropy, Pressure, Temperature};
use std::hint::select_unpredictable;

/// The isochores are the whole powers of e from this one, in kg/m³: every state lies between two.
const LN_THINNEST: f64 = -40.0;
const ROWS: usize = 49;
/// Evenly in ln T. With cubics between them, a guess is near enough for one of Halley's steps.
const NODES: usize = 96;
/// In the order of their numbers.
const VARIABLES: [Variable; 6] = [Temperature, Pressure, Density, Energy, Enthalpy, Entropy];

/// One variable along one isochore. Temperature, pressure and density are held as logarithms.
/// Single precision serves a guess, and halves what the cache must hold.
struct Row {
    values: [f32; NODES],
    /// d ln T/d(value) along the isochore, and d ln T/d ln ρ at a constant value.
    slopes: [[f32; 2]; NODES],
}

/// Where a variable has a value on one isochore.
#[derive(Clone, Copy)]
struct Crossing<R> {
    /// Counted in nodes.
    place: R,
    /// d(place)/d(row) at that value.
    slope: R,
}

/// A row or a node for each lane.
type Indices = [usize; MAX_LANES];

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
            values: points.each_ref().map(|point| tabulated(variable, point.get(variable)) as f32),
            slopes: points.each_ref().map(|point| {
                let [by_t, by_density] = point.gradient(variable);
                let scale = if is_logarithmic(variable) { point.get(variable) } else { 1.0 };
                [scale / by_t, -by_density / by_t].map(|slope| (slope / spacing) as f32)
            }),
        };
        let rows =
            VARIABLES.iter().flat_map(|&variable| points.iter().map(move |points| row(variable, points)));
        Self { rows: rows.collect(), spacing }
    }

    /// States near those with these inputs, and which lanes are warm enough to have one. Few fluids
    /// need it, so it is compiled once and called.
    #[inline(never)]
    pub fn states<R: Lanes>(&self, variables: [Variable; 2], inputs: &[R; 2]) -> (Guess<R>, R::Mask) {
        R::accelerated(
            #[inline(always)]
            || {
                let ([first, second], [x, y]) = (variables, *inputs);
                let given = [(first, tabulated(first, x)), (second, tabulated(second, y))];
                let [held, sought] =
                    if matches!(first, Density | Pressure) { [given[1], given[0]] } else { given };
                let rows = self.rows_below(held, sought);
                let next = rows.map(|row| row + 1);
                let (low, high) = (self.crossing(held, &rows), self.crossing(held, &next));
                let row = R::from_fn(
                    #[inline(always)]
                    |lane| rows[lane] as f64,
                );
                let share = if first == Density {
                    sought.1 - LN_THINNEST - row
                } else {
                    let below = self.excess(sought, &rows, low);
                    below / (below - self.excess(sought, &next, high))
                };
                let share = share.at_least(0.0).at_most(1.0);
                let node = hermite([low.place, high.place], [low.slope, high.slope], share);
                let temperature =
                    if first == Temperature { x } else { (node * self.spacing).exp() * SWITCH_START };
                let density = if first == Density { x } else { (row + share + LN_THINNEST).exp() };
                ([temperature, density], node.above(0.0))
            },
        )
    }

    #[inline(always)]
    fn row(&self, variable: Variable, row: usize) -> &Row {
        &self.rows[variable as usize * ROWS + row]
    }

    /// The last row at whose crossing with `held` the `sought` value is not yet passed, by bisection.
    #[inline(always)]
    fn rows_below<R: Lanes>(&self, held: (Variable, R), sought: (Variable, R)) -> Indices {
        let mut rows = [0; MAX_LANES];
        if sought.0 == Density {
            for (row, ln_density) in rows.iter_mut().zip(sought.1.lanes()) {
                *row = ((ln_density - LN_THINNEST) as u32 as usize).min(ROWS - 2);
            }
            return rows;
        }
        let mut width = ROWS - 1;
        while width > 1 {
            let middles = rows.map(|row| row + width / 2);
            let excess = self.excess(sought, &middles, self.crossing(held, &middles));
            for ((row, middle), &excess) in rows.iter_mut().zip(middles).zip(excess.lanes()) {
                *row = select_unpredictable(excess < 0.0, middle, *row);
            }
            width -= width / 2;
        }
        rows
    }

    /// Every variable but the density rises along an isochore. Beyond an end, that end is taken.
    #[inline(always)]
    fn crossing<R: Lanes>(&self, (variable, value): (Variable, R), rows: &Indices) -> Crossing<R> {
        let mut nodes = [0; MAX_LANES];
        for ((node, &row), &value) in nodes.iter_mut().zip(rows).zip(value.lanes()) {
            // Counting is faster than bisection, since no comparison waits for another.
            let mut below = 0;
            for &tabulated in &self.row(variable, row).values {
                below += u32::from(tabulated < value as f32);
            }
            *node = (below as usize).clamp(1, NODES - 1) - 1;
        }
        let mut columns = [[value; 3]; 2];
        for (step, [values, by_value, by_density]) in columns.iter_mut().enumerate() {
            for lane in 0..R::LANES {
                let (row, node) = (self.row(variable, rows[lane]), nodes[lane] + step);
                values.lanes_mut()[lane] = f64::from(row.values[node]);
                [by_value.lanes_mut()[lane], by_density.lanes_mut()[lane]] =
                    [f64::from(row.slopes[node][0]), f64::from(row.slopes[node][1])];
            }
        }
        let [[cold, cold_t, cold_rho], [warm, warm_t, warm_rho]] = columns;
        let (width, ends) = (warm - cold, [R::splat(0.0), R::splat(1.0)]);
        let linear = (value - cold) / width;
        let share = hermite(ends, [cold_t * width, warm_t * width], linear.at_least(0.0).at_most(1.0));
        let share = share.at_least(0.0).at_most(1.0);
        Crossing {
            place: R::from_fn(
                #[inline(always)]
                |lane| nodes[lane] as f64,
            ) + share,
            slope: R::select(linear.within(0.0, 1.0), share.mul_add(warm_rho - cold_rho, cold_rho), 0.0),
        }
    }

    /// How far a crossing is past the `sought` value. From row to row the pressure rises, and the entropy falls.
    #[inline(always)]
    fn excess<R: Lanes>(
        &self,
        (variable, sought): (Variable, R),
        rows: &Indices,
        crossing: Crossing<R>,
    ) -> R {
        let found = R::from_fn(
            #[inline(always)]
            |lane| {
                let (values, place) = (&self.row(variable, rows[lane]).values, crossing.place.lanes()[lane]);
                let node = (place as u32 as usize).min(NODES - 2);
                let (cold, warm) = (f64::from(values[node]), f64::from(values[node + 1]));
                cold + (place - node as f64) * (warm - cold)
            },
        );
        if variable == Entropy { sought - found } else { found - sought }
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
fn hermite<R: Real>([a, b]: [R; 2], [slope_a, slope_b]: [R; 2], share: R) -> R {
    let (rise, rest) = (b - a, -share + 1.0);
    a + share * (rise + rest * (rest * (slope_a - rise) - share * (slope_b - rise)))
}
