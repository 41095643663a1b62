//! Which states have given inputs, from a stack of scanned isotherms.

use crate::isotherm::{Equation, Isotherm, Kind, Node, Side};
use aireos::{Info, Property};
use aireos_testing::states::Random;

/// The scan's step, in critical densities.
const STEP: f64 = 0.025;
/// Within this share of the critical temperature, the loop may be narrower than a few steps.
const NEAR_CRITICAL: f64 = 4e-3;

pub struct Surface<'a> {
    pub equation: Equation<'a>,
    pub info: Info,
    /// By rising temperature.
    pub isotherms: Vec<Isotherm>,
}

impl<'a> Surface<'a> {
    /// Half of the isotherms cross the dome.
    pub fn new(equation: Equation<'a>, info: Info, count: usize, random: &mut Random) -> Self {
        let [lowest, highest, _] = equation.fluid.bare_limits(300.0, equation.mole_fractions);
        let warm = (1.2 * info.critical_temperature).clamp(1.1 * lowest, highest);
        let spread = |k: usize, random: &mut Random| {
            let share = 2.0 * (k as f64 + random.between(0.0, 1.0)) / count as f64;
            if share < 1.0 {
                lowest + share * (warm - lowest)
            } else {
                warm * (highest / warm).powf(share - 1.0)
            }
        };
        let temperatures: Vec<f64> =
            [lowest].into_iter().chain((0..count).map(|k| spread(k, random))).chain([highest]).collect();
        let mut surface = Self { equation, info, isotherms: Vec::new() };
        surface.isotherms = temperatures.into_iter().map(|t| surface.scan(t)).collect();
        surface
    }

    pub fn scan(&self, t: f64) -> Isotherm {
        let is_near = (t / self.info.critical_temperature - 1.0).abs() < 10.0 * NEAR_CRITICAL;
        self.equation.scan(t, if is_near { 0.25 * STEP } else { STEP })
    }

    pub fn with_isotherm<T>(&self, t: f64, work: impl FnOnce(&Isotherm) -> T) -> T {
        match self.isotherms.binary_search_by(|isotherm| isotherm.t.total_cmp(&t)) {
            Ok(index) => work(&self.isotherms[index]),
            Err(_) => work(&self.scan(t)),
        }
    }

    pub fn is_near_critical(&self, t: f64, density: f64) -> bool {
        (t / self.info.critical_temperature - 1.0).abs() < NEAR_CRITICAL
            && (density / self.equation.scale - 1.0).abs() < 0.5
    }

    /// Whether a node is within the limits by `margin`, which is a share and may be negative.
    pub fn is_within(&self, node: &Node, margin: f64) -> bool {
        let [lowest, highest, top] =
            self.equation.fluid.bare_limits(node.t * (1.0 - margin), self.equation.mole_fractions);
        (lowest * (1.0 + margin)..=highest * (1.0 - margin)).contains(&node.t)
            && (self.info.lowest_pressure * (1.0 + margin)..=top * (1.0 - margin)).contains(&node.p)
    }

    /// What (T, ρ) is, if that is the same a `margin` to either side in density.
    pub fn kind(&self, t: f64, density: f64, margin: f64) -> Option<Kind> {
        let above =
            self.isotherms.partition_point(|isotherm| isotherm.t < t).clamp(1, self.isotherms.len() - 1);
        let around = |isotherm: &Isotherm, margin: f64| {
            isotherm
                .kind(density * (1.0 - margin))
                .filter(|&kind| Some(kind) == isotherm.kind(density * (1.0 + margin)))
        };
        // Between two isotherms on which a density is well inside one stable phase, it is so too.
        match [above - 1, above].map(|index| around(&self.isotherms[index], 0.01)) {
            [Some(cold @ Kind::Stable(_)), Some(warm)] if cold == warm => Some(cold),
            _ if self.is_near_critical(t, density) => None,
            _ => self.with_isotherm(t, |isotherm| around(isotherm, margin)),
        }
    }

    /// The candidates with these inputs: single phases on the branch of `side`, or else the
    /// equilibrium states. Those in a cell that an edge cuts may be missed.
    pub fn find(&self, inputs: [(Property, f64); 2], side: Option<Side>) -> Vec<(Node, Option<Kind>)> {
        let [held, sought] = if inputs[0].0 == Property::Enthalpy { [inputs[1], inputs[0]] } else { inputs };
        if held.0 == Property::Temperature {
            return self.on_isotherm(held.1, sought);
        }
        let crossings: Vec<_> = self
            .isotherms
            .iter()
            .map(|isotherm| roughly(isotherm, held, side).filter(|found| self.is_within(&found.0, 0.0)))
            .collect();
        let in_cell = |cell: &[Option<(Node, bool)>]| {
            let [(cold, cold_is_wet), (warm, warm_is_wet)] = [cell[0]?, cell[1]?];
            let share = (sought.1 - cold.get(sought.0)) / (warm.get(sought.0) - cold.get(sought.0));
            let nearer =
                Some(if share < 0.5 { cold } else { warm }).filter(|_| (0.0..=1.0).contains(&share))?;
            if cold_is_wet && warm_is_wet {
                return Some((nearer, Some(Kind::Wet)));
            }
            let node = self.polish(nearer, inputs)?;
            Some((node, self.kind(node.t, node.density, 1e-6)))
        };
        crossings.windows(2).filter_map(in_cell).collect()
    }

    fn on_isotherm(&self, t: f64, (property, value): (Property, f64)) -> Vec<(Node, Option<Kind>)> {
        let [lowest, highest, _] = self.equation.fluid.bare_limits(t, self.equation.mole_fractions);
        if !(lowest..=highest).contains(&t) {
            return Vec::new();
        }
        self.with_isotherm(t, |isotherm| {
            let single = [&isotherm.gas, &isotherm.liquid]
                .into_iter()
                .flat_map(|branch| self.equation.roots(branch, property, value));
            let mut found: Vec<_> = single.map(|node| (node, self.kind(t, node.density, 1e-6))).collect();
            let wet = isotherm
                .lever(property, value)
                .filter(|x| (1e-6..1.0 - 1e-6).contains(x))
                .zip(isotherm.saturation);
            found.extend(wet.map(|(x, ends)| (Node::wet(ends, x), Some(Kind::Wet))));
            found
        })
    }

    /// Newton's method with differences.
    fn polish(&self, mut node: Node, inputs: [(Property, f64); 2]) -> Option<Node> {
        const SHIFT: f64 = 1e-7;
        for _ in 0..30 {
            let [warmer, denser] = [
                self.equation.at(node.t * (1.0 + SHIFT), node.density),
                self.equation.at(node.t, node.density * (1.0 + SHIFT)),
            ];
            node = self.equation.at(node.t, node.density);
            let [[a, b, e], [c, d, f]] = inputs.map(|(property, value)| {
                [warmer.get(property), denser.get(property), value].map(|other| other - node.get(property))
            });
            let step = [e * d - b * f, a * f - e * c].map(|part| SHIFT * part / (a * d - b * c));
            let size = step[0].abs() + step[1].abs();
            if size < 1e-11 {
                return Some(node);
            }
            let share = (0.2 / size).min(1.0);
            node = self.equation.at(node.t * (1.0 + share * step[0]), node.density * (1.0 + share * step[1]));
        }
        None
    }
}

/// The state with the held input, between the nodes of an isotherm; and whether it is wet.
fn roughly(
    isotherm: &Isotherm,
    (property, value): (Property, f64),
    side: Option<Side>,
) -> Option<(Node, bool)> {
    let is_denser = |node: &Node| (node.get(property) > value) != (property == Property::Entropy);
    let branch = match (side, isotherm.saturation) {
        _ if !isotherm.has_loop() => &isotherm.gas,
        (Some(Side::Gas), _) => &isotherm.gas,
        (Some(Side::Liquid), _) => &isotherm.liquid,
        (None, ends) => match isotherm.lever(property, value) {
            Some(x) => return Some((Node::wet(ends?, x), true)),
            None if is_denser(&ends?[0]) => &isotherm.gas,
            None => &isotherm.liquid,
        },
    };
    let above = branch.partition_point(|node| !is_denser(node));
    let (low, high) = (branch.get(above.checked_sub(1)?)?, branch.get(above)?);
    let share = (value - low.get(property)) / (high.get(property) - low.get(property));
    let mix = |of: fn(&Node) -> f64| of(low) + share * (of(high) - of(low));
    // A thin gas's entropy is linear in ln ρ.
    let density = if property == Property::Entropy {
        low.density * (high.density / low.density).powf(share)
    } else {
        mix(|node| node.density)
    };
    let p = if low.p > 0.0 && property == Property::Entropy {
        density * mix(|node| node.p / node.density)
    } else {
        mix(|node| node.p)
    };
    let s = low.s + (high.s - low.s) * (density / low.density).ln() / (high.density / low.density).ln();
    Some((Node { density, p, u: mix(|node| node.u), s, ..*low }, false))
}
