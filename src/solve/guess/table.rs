//! A coarse table of cold and dense states, where the perfect gas is no guess at all.

use super::perfect_gas::Guess;
use super::regions::StateAt;
use crate::math::Real;
use crate::models::{Limits, Point};
use crate::quantity::Variable;
use crate::solve::critical::Top;

/// Isobars for each doubling of the pressure.
const ROWS_PER_OCTAVE: f64 = 2.0;
/// The isobars span 1/64 to 64 critical pressures.
const ROWS: usize = 25;
const NODES_PER_ROW: usize = 22;
/// They reach up to this many critical temperatures.
const WARMEST: f64 = 4.0;
/// Below this many critical densities the perfect gas is the better guess.
const DILUTE: f64 = 0.15;
/// Neighbours whose densities differ by more than this factor are different phases.
const PHASE_CONTRAST: f64 = 3.0;

#[derive(Clone, Copy)]
struct Node {
    temperature: f64,
    density: f64,
    energy: f64,
    enthalpy: f64,
    entropy: f64,
}

/// Stable states on a few isobars, by rising temperature.
pub struct Table {
    ln_first_pressure: f64,
    rows: Vec<Vec<Node>>,
    pub top: Top,
}

impl Table {
    pub fn new(top: Top, limits: &Limits, state_at: StateAt) -> Option<Self> {
        let ln_first_pressure = (top.pressure / 64.0).ln();
        let coldest = limits.lowest_temperature * 1.01;
        let warmest = (WARMEST * top.temperature).min(limits.highest_temperature);
        // Evenly spaced in 1/T: close where the fluid is dense.
        let spacing = (warmest.recip() - coldest.recip()) / (NODES_PER_ROW - 1) as f64;
        let row = |row: usize| {
            let pressure = (ln_first_pressure + row as f64 * std::f64::consts::LN_2 / ROWS_PER_OCTAVE).exp();
            let temperatures =
                (0..NODES_PER_ROW).map(|node| (coldest.recip() + node as f64 * spacing).recip());
            let node = |Point { temperature, density, energy, enthalpy, entropy, .. }| Node {
                temperature,
                density,
                energy,
                enthalpy,
                entropy,
            };
            temperatures.filter_map(|t| state_at(t, pressure)).map(node).collect::<Vec<_>>()
        };
        let rows: Vec<_> = (0..ROWS).map(row).take_while(|row| row.len() >= 2).collect();
        (rows.len() >= 2).then_some(Self { ln_first_pressure, rows, top })
    }

    /// A state near the one with this pressure and this energy, enthalpy or entropy.
    pub fn on_isobar(&self, p: f64, variable: Variable, value: f64) -> Option<Guess<f64>> {
        let position = (Real::ln(p) - self.ln_first_pressure) * (ROWS_PER_OCTAVE / std::f64::consts::LN_2);
        let row = &self.rows[((position + 0.5) as usize).min(self.rows.len() - 1)];
        self.unless_dilute(match variable {
            Variable::Energy => along(row, value, |node| node.energy),
            Variable::Enthalpy => along(row, value, |node| node.enthalpy),
            Variable::Entropy => along(row, value, |node| node.entropy),
            Variable::Temperature | Variable::Pressure | Variable::Density => return None,
        })
    }

    /// A state near the one with this entropy and this enthalpy or temperature. Along an isentrope
    /// both rise with pressure.
    pub fn on_isentrope(&self, entropy: f64, variable: Variable, value: f64) -> Option<Guess<f64>> {
        let key =
            |node: &Node| if variable == Variable::Temperature { node.temperature } else { node.enthalpy };
        let crossing = |row: &[Node]| along(row, entropy, |node| node.entropy);
        let high = self.rows.partition_point(|row| key(&crossing(row)) < value).clamp(1, self.rows.len() - 1);
        self.unless_dilute(between(crossing(&self.rows[high - 1]), crossing(&self.rows[high]), value, key))
    }

    fn unless_dilute(&self, node: Node) -> Option<Guess<f64>> {
        (node.density > DILUTE * self.top.density).then_some([node.temperature, node.density])
    }
}

#[inline(always)]
fn along(row: &[Node], target: f64, key: impl Fn(&Node) -> f64) -> Node {
    let high = row.partition_point(|node| key(node) < target).clamp(1, row.len() - 1);
    between(row[high - 1], row[high], target, key)
}

/// Interpolates, or takes the nearer node where the two are different phases.
#[inline(always)]
fn between(a: Node, b: Node, target: f64, key: impl Fn(&Node) -> f64) -> Node {
    let share = ((target - key(&a)) / (key(&b) - key(&a))).clamp(0.0, 1.0);
    if a.density > PHASE_CONTRAST * b.density || b.density > PHASE_CONTRAST * a.density {
        return if share < 0.5 { a } else { b };
    }
    let mix = |a: f64, b: f64| a + share * (b - a);
    Node {
        temperature: mix(a.temperature, b.temperature),
        density: mix(a.density, b.density),
        energy: mix(a.energy, b.energy),
        enthalpy: mix(a.enthalpy, b.enthalpy),
        entropy: mix(a.entropy, b.entropy),
    }
}
