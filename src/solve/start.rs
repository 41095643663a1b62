//! Where the iterations start: the ideal gas, a chart of the warm gas, or a coarse atlas
//! of cold and dense states.

use super::Solver;
use super::chart::{Chart, Guess};
use super::fast::{Fast, each_lane};
use crate::math::{Mask, Real};
use crate::models::{Eos, Limits, Point, STANDARD_PRESSURE};
use crate::quantity::{Pair, Property};

/// The ideal-gas guess is exact at these temperatures, K.
const ANCHORS: [f64; 2] = [300.0, 700.0];
/// The atlas serves where the ideal gas would be colder than this many critical temperatures.
const COLD: f64 = 1.5;
/// Isobars for each doubling of the pressure.
const ROWS_PER_OCTAVE: f64 = 2.0;
/// The isobars span 1/64 to 64 critical pressures.
const ROWS: usize = 25;
const NODES_PER_ROW: usize = 22;
/// The charts span these critical temperatures, and reach to this many critical pressures.
const CHARTED: ([f64; 2], f64) = ([1.75, 9.0], 8.0);

/// A gas of constant cp that matches the fluid's ideal gas at the anchors.
#[derive(Clone, Copy)]
struct PerfectGas {
    enthalpy: f64,
    /// At the standard pressure.
    entropy: f64,
    /// Δh/ΔT.
    cp: f64,
    /// Δs/Δln T.
    entropic_cp: f64,
}

#[derive(Clone, Copy)]
struct Node {
    temperature: f64,
    density: f64,
    enthalpy: f64,
    entropy: f64,
}

/// Stable states on a few isobars, by rising temperature.
struct Atlas {
    ln_first_pressure: f64,
    rows: Vec<Vec<Node>>,
    top_temperature: f64,
    top_density: f64,
}

pub struct Starts {
    perfect: PerfectGas,
    atlas: Option<Atlas>,
    /// By the pair's number.
    charts: [Option<Box<Chart>>; 10],
    /// The lowest T and the highest ρT of the charted states.
    charted: [f64; 2],
}

impl Starts {
    pub fn new(gas: &Eos<f64>) -> Self {
        let [cold, warm] = ANCHORS.map(|t| gas.ideal_enthalpy_and_entropy(t));
        let perfect = PerfectGas {
            enthalpy: cold[0],
            entropy: cold[1],
            cp: (warm[0] - cold[0]) / (ANCHORS[1] - ANCHORS[0]),
            entropic_cp: (warm[1] - cold[1]) / (ANCHORS[1] / ANCHORS[0]).ln(),
        };
        Self { perfect, atlas: None, charts: Default::default(), charted: [0.0; 2] }
    }

    /// With the atlas and the charts.
    pub fn surveyed(mut self, gas: &Eos<f64>, solver: &Solver) -> Self {
        self.atlas = Atlas::survey(gas, solver);
        let states = warm_states(gas, solver).unwrap_or_default();
        let is_needed =
            |pair: Pair| pair != Pair::TRho && (pair != Pair::TP || !gas.model.residual.is_solved_directly());
        for &pair in Pair::ALL.iter().filter(|&&pair| is_needed(pair) && !states.is_empty()) {
            let sample = |state: &Point<f64>| {
                let [x, y] = pair.inputs().map(|input| state.input(input));
                [
                    self.perfect.guess(gas.gas_constant(), &solver.limits, pair, x, y),
                    [state.temperature, state.density],
                ]
            };
            self.charts[pair as usize] =
                Chart::fit(&states.iter().map(sample).collect::<Vec<_>>()).map(Box::new);
        }
        self.charted = states.iter().fold([f64::MAX, 0.0], |[coldest, highest], state| {
            [coldest.min(0.98 * state.temperature), highest.max(1.1 * state.density * state.temperature)]
        });
        self
    }

    #[inline(always)]
    fn chart<R>(&self, gas: &Eos<R>, pair: Pair) -> Option<&Chart> {
        self.charts[pair as usize].as_deref().filter(|_| gas.fractions.is_none())
    }

    /// The molar density near which that at (T, p) lies; zero where the model must guess.
    #[inline(always)]
    pub fn first_density<R: Fast>(&self, gas: &Eos<R>, temperature: R, pressure: R) -> R {
        let Some(chart) = self.chart(gas, Pair::TP) else {
            return R::splat(0.0);
        };
        let ideal = pressure * temperature.recip() * gas.gas_constant().recip();
        let (density, is_charted) = chart.improve(1, [temperature, ideal]);
        R::select(
            is_charted & (density * temperature).below(self.charted[1]),
            density * gas.moles_per_kg,
            0.0,
        )
    }

    /// A temperature and a density, for any pair that does not give the temperature.
    #[inline(always)]
    pub fn first_guess<R: Fast>(&self, gas: &Eos<R>, limits: &Limits, pair: Pair, x: R, y: R) -> (R, R) {
        let guess @ [mut temperature, mut density] =
            self.perfect.guess(gas.gas_constant(), limits, pair, x, y);
        let is_density_given = pair.inputs()[0] == Property::Density;
        let mut is_charted = R::Mask::from_bits(0);
        if let Some(chart) = self.chart(gas, pair) {
            let (t, is_inside) = chart.improve(0, guess);
            let (rho, also) = if is_density_given { (density, is_inside) } else { chart.improve(1, guess) };
            is_charted = is_inside & also & t.above(self.charted[0]) & (rho * t).below(self.charted[1]);
            if is_charted.all() {
                return (t, rho);
            }
            (temperature, density) =
                (R::select(is_charted, t, temperature), R::select(is_charted, rho, density));
        }
        let (Some(atlas), None) = (&self.atlas, gas.fractions) else {
            return (temperature, density);
        };
        if is_density_given {
            // Every density has a single phase above the dome, and the way down is smooth.
            let floor = R::select(x.above(0.05 * atlas.top_density), 1.02 * atlas.top_temperature, 0.0);
            return (temperature.at_least(floor), density);
        }
        let is_awkward =
            temperature.below(COLD * atlas.top_temperature) | density.above(2.0 * atlas.top_density);
        for lane in each_lane((is_awkward & !is_charted).bits()) {
            if let Some(node) = atlas.look_up(pair, x.lanes()[lane], y.lanes()[lane]) {
                temperature.lanes_mut()[lane] = node.temperature;
                density.lanes_mut()[lane] = node.density;
            }
        }
        (temperature, density)
    }
}

/// The states to which the charts are fitted, closer together at the edges; `None` unless the
/// equation has them all.
fn warm_states(gas: &Eos<f64>, solver: &Solver) -> Option<Vec<Point<f64>>> {
    const SHARES: [f64; 7] = [0.005, 0.1, 0.28, 0.5, 0.72, 0.9, 1.0];
    let (critical, ([coldest, hottest], highest)) = (gas.model.critical, CHARTED);
    let cold = (coldest * critical.temperature).powf(-0.5);
    let hot = (hottest * critical.temperature).min(solver.limits.highest_temperature).powf(-0.5);
    let state = |(across, along): (f64, f64)| {
        let (t, p) = ((hot + across * (cold - hot)).powi(-2), along * highest * critical.pressure);
        Some(solver.attempt_plainly(gas, t, p))
            .filter(|attempt| attempt.converged)
            .map(|attempt| attempt.point)
    };
    SHARES.into_iter().flat_map(|across| SHARES.map(|along| (across, along))).map(state).collect()
}

impl PerfectGas {
    #[inline(always)]
    fn guess<R: Real>(&self, gas_constant: R, limits: &Limits, pair: Pair, x: R, y: R) -> Guess<R> {
        let unbounded = self.temperature(gas_constant, pair, x, y);
        let temperature = unbounded.at_least(limits.lowest_temperature).at_most(limits.highest_temperature);
        let density = match pair {
            Pair::TP => y / (gas_constant * temperature),
            Pair::PH | Pair::PS => x / (gas_constant * temperature),
            Pair::HS => self.density(gas_constant, temperature, y),
            _ => x,
        };
        [temperature, density]
    }

    #[inline(always)]
    fn temperature<R: Real>(&self, gas_constant: R, pair: Pair, x: R, y: R) -> R {
        let t = ANCHORS[0];
        match pair {
            Pair::TP | Pair::TRho => x,
            Pair::RhoP => y / (x * gas_constant),
            Pair::RhoU => (y + (self.cp * t - self.enthalpy)) * (-gas_constant + self.cp).recip(),
            Pair::PH | Pair::RhoH => (y - self.enthalpy).mul_add(self.cp.recip(), t),
            Pair::HS => (x - self.enthalpy).mul_add(self.cp.recip(), t),
            Pair::PS => {
                let gain = gas_constant.mul_add((x * STANDARD_PRESSURE.recip()).ln(), y - self.entropy);
                (gain * self.entropic_cp.recip()).exp() * t
            }
            Pair::RhoS => {
                let gain =
                    gas_constant.mul_add((x * gas_constant * (t / STANDARD_PRESSURE)).ln(), y - self.entropy);
                (gain / (-gas_constant + self.entropic_cp)).exp() * t
            }
        }
    }

    #[inline(always)]
    fn density<R: Real>(&self, gas_constant: R, temperature: R, entropy: R) -> R {
        let loss = (temperature * ANCHORS[0].recip()).ln().mul_add(self.entropic_cp, -entropy + self.entropy);
        (loss / gas_constant).exp() * STANDARD_PRESSURE / (gas_constant * temperature)
    }
}

impl Atlas {
    fn survey(gas: &Eos<f64>, solver: &Solver) -> Option<Self> {
        let top = solver.dome.as_ref()?.top;
        let ln_first_pressure = (top.pressure / 64.0).ln();
        let coldest = solver.limits.lowest_temperature * 1.01;
        let warmest = (4.0 * top.temperature).min(solver.limits.highest_temperature);
        // Evenly spaced in 1/T: close where the fluid is dense.
        let spacing = (warmest.recip() - coldest.recip()) / (NODES_PER_ROW - 1) as f64;
        let row = |row: usize| {
            let pressure = (ln_first_pressure + row as f64 * std::f64::consts::LN_2 / ROWS_PER_OCTAVE).exp();
            let temperatures =
                (0..NODES_PER_ROW).map(|node| (coldest.recip() + node as f64 * spacing).recip());
            let attempts = temperatures.map(|t| solver.attempt_plainly(gas, t, pressure));
            attempts
                .filter(|attempt| attempt.converged)
                .map(|attempt| Node::from(attempt.point))
                .collect::<Vec<_>>()
        };
        let rows: Vec<_> = (0..ROWS).map(row).take_while(|row| row.len() >= 2).collect();
        (rows.len() >= 2).then_some(Self {
            ln_first_pressure,
            rows,
            top_temperature: top.temperature,
            top_density: top.density,
        })
    }

    /// A state near the one with these inputs, unless the ideal gas is the better guess.
    fn look_up(&self, pair: Pair, x: f64, y: f64) -> Option<Node> {
        let node = if pair == Pair::HS {
            // Along an isentrope the enthalpy rises with pressure.
            let on_isentrope = |row: &[Node]| self.along(row, y, |node| node.entropy);
            let high =
                self.rows.partition_point(|row| on_isentrope(row).enthalpy < x).clamp(1, self.rows.len() - 1);
            self.between(on_isentrope(&self.rows[high - 1]), on_isentrope(&self.rows[high]), x, |node| {
                node.enthalpy
            })
        } else {
            let position =
                (Real::ln(x) - self.ln_first_pressure) * (ROWS_PER_OCTAVE / std::f64::consts::LN_2);
            let row = &self.rows[((position + 0.5) as usize).min(self.rows.len() - 1)];
            match pair {
                Pair::PH => self.along(row, y, |node| node.enthalpy),
                _ => self.along(row, y, |node| node.entropy),
            }
        };
        (node.density > 0.15 * self.top_density).then_some(node)
    }

    #[inline(always)]
    fn along(&self, row: &[Node], target: f64, key: impl Fn(&Node) -> f64) -> Node {
        let high = row.partition_point(|node| key(node) < target).clamp(1, row.len() - 1);
        self.between(row[high - 1], row[high], target, key)
    }

    /// Interpolates, or takes the nearer node where the two are different phases.
    #[inline(always)]
    fn between(&self, a: Node, b: Node, target: f64, key: impl Fn(&Node) -> f64) -> Node {
        let share = ((target - key(&a)) / (key(&b) - key(&a))).clamp(0.0, 1.0);
        if a.density > 3.0 * b.density || b.density > 3.0 * a.density {
            return if share < 0.5 { a } else { b };
        }
        let mix = |a: f64, b: f64| a + share * (b - a);
        Node {
            temperature: mix(a.temperature, b.temperature),
            density: mix(a.density, b.density),
            enthalpy: mix(a.enthalpy, b.enthalpy),
            entropy: mix(a.entropy, b.entropy),
        }
    }
}

impl From<Point<f64>> for Node {
    fn from(point: Point<f64>) -> Self {
        Self {
            temperature: point.temperature,
            density: point.density,
            enthalpy: point.enthalpy,
            entropy: point.entropy,
        }
    }
}
