//! Whether inputs clearly lie beyond a seam and, if so, at about which coordinates of the surface.
//!
//! A table holds states along each seam. Beyond the floor and the ceilings the surface is so simple that
//! those give the rest, and on the bridge the lever rule does.

use super::jet::Jet;
use super::lever::{Levers, ends_at};
use super::seams::STRIP;
use super::spline::Spline;
use super::surface::{Coordinates, Surface};
use crate::math::Real;
use crate::models::Point;
use crate::quantity::Variable::{self, Density, Enthalpy, Pressure, Temperature};
use crate::solve::inputs::{Input, Inputs};

/// A state on a seam.
#[derive(Clone, Copy)]
struct Node {
    temperature: f64,
    pressure: f64,
    volume: f64,
    energy: f64,
}

#[derive(Default)]
pub struct Starts {
    /// Along the floor and along the highest temperature, evenly in ln p from 1 Pa.
    limits: [Vec<Node>; 2],
    bridge: Levers,
    /// Along the highest pressure, by rising temperature.
    isobar: Vec<Node>,
    /// By a variable's number, a range such that inputs that are both inside are beyond no seam.
    clear: [[f64; 2]; 6],
}

impl Node {
    fn of(point: &Point<f64>) -> Self {
        Self {
            temperature: point.temperature,
            pressure: point.pressure,
            volume: point.density.recip(),
            energy: point.energy,
        }
    }

    /// u or h.
    fn get(&self, variable: Variable) -> f64 {
        self.energy + if variable == Enthalpy { self.pressure * self.volume } else { 0.0 }
    }

    /// A gas's density is linear in its pressure, and so is a liquid's.
    fn towards(&self, other: &Self, share: f64) -> Self {
        let mix = |from: f64, to: f64| from + share * (to - from);
        Self {
            temperature: mix(self.temperature, other.temperature),
            pressure: mix(self.pressure, other.pressure),
            volume: self.volume * other.volume / mix(other.volume, self.volume),
            energy: mix(self.energy, other.energy),
        }
    }
}

/// The neighbours between which a rising `excess` is zero, and the share of the way.
fn crossing(nodes: &[Node], excess: impl Fn(&Node) -> f64) -> Option<(&Node, &Node, f64)> {
    let above = nodes.partition_point(|node| excess(node) < 0.0);
    let (low, high) = (nodes.get(above.checked_sub(1)?)?, nodes.get(above)?);
    Some((low, high, excess(low) / (excess(low) - excess(high))))
}

fn node_where(nodes: &[Node], excess: impl Fn(&Node) -> f64) -> Option<Node> {
    crossing(nodes, excess).map(|(low, high, share)| low.towards(high, share))
}

impl Starts {
    /// Flows stay below `ordinary_pressure`.
    pub fn new(surface: &Surface, ordinary_pressure: f64) -> Self {
        let (edges, hottest) = (&surface.edges, surface.edges.highest_temperature);
        let ln_highest = edges.ln_highest_pressure;
        let ln_pressures =
            || (0..).map(|k| f64::from(k) * Spline::SPACING).take_while(|&ln_p| ln_p < ln_highest);
        // Two strips out, an anchor has come to rest.
        let on_limit = |t: f64, is_hot: bool, ln_p: f64| {
            let beyond = t * if is_hot { 1.0 + 2.0 * STRIP } else { 1.0 - 2.0 * STRIP };
            let patch = surface.at(beyond, ln_p)?;
            let energy = patch.energy.value + surface.heat_capacity(is_hot) * (t - beyond);
            Some(Node { temperature: t, pressure: ln_p.exp(), volume: patch.volume.value, energy })
        };
        let floor = |ln_p: f64| edges.at(Jet::constant(ln_p)).floor.value;
        let limits = [false, true].map(|is_hot| {
            ln_pressures()
                .map_while(|ln_p| on_limit(if is_hot { hottest } else { floor(ln_p) }, is_hot, ln_p))
                .collect::<Vec<_>>()
        });
        let top = edges.at(Jet::constant(ln_highest));
        let temperatures =
            std::iter::successors(Some(hottest), |t| Some(t * (-0.25 * Spline::SPACING).exp()));
        let temperatures = temperatures.take_while(|&t| t > top.floor.value);
        let anchor = |t: f64| {
            surface.anchor(top.side(t), Jet::constant(t), Real::exp(ln_highest), Jet::constant(ln_highest))
        };
        let mut isobar: Vec<_> = temperatures.map_while(anchor).map(|(point, _)| Node::of(&point)).collect();
        isobar.reverse();
        let bridge = ln_pressures()
            .filter_map(|ln_p| ends_at(surface, ln_p))
            .flat_map(|(ends, _)| ends.map(|end| Node::of(&end)));
        let cold: Vec<_> = limits[0].iter().copied().chain(bridge).collect();
        let clear = Self::clear_ranges(&cold, &limits[1], ordinary_pressure.min(ln_highest.exp()));
        Self { limits, bridge: Levers::new(surface), isobar, clear }
    }

    /// Between the `cold` and the `hot` seams, up to a pressure.
    fn clear_ranges(cold: &[Node], hot: &[Node], highest_pressure: f64) -> [[f64; 2]; 6] {
        let is_ordinary = |node: &&Node| node.pressure < highest_pressure;
        let cold = || cold.iter().filter(is_ordinary);
        let between = |of: &dyn Fn(&Node) -> f64| {
            [
                cold().map(of).fold(f64::MIN, f64::max),
                hot.iter().filter(is_ordinary).map(of).fold(f64::MAX, f64::min),
            ]
        };
        let densest = cold().map(|node| node.volume.recip()).fold(0.0, f64::max);
        let [energy, enthalpy] =
            [Variable::Energy, Enthalpy].map(|variable| between(&|node| node.get(variable)));
        [
            between(&|node| node.temperature),
            [0.0, highest_pressure],
            [0.0, densest],
            energy,
            enthalpy,
            [0.0; 2],
        ]
    }

    /// True of most ordinary states, and of no others.
    #[inline(always)]
    pub fn is_clear(&self, inputs: Inputs) -> bool {
        inputs.iter().all(|&Input(variable, value)| {
            value.within(self.clear[variable as usize][0], self.clear[variable as usize][1])
        })
    }

    /// `None` for a state of the equation, and for one that is close to those.
    pub fn beyond_seams(&self, surface: &Surface, inputs: Inputs) -> Option<Coordinates> {
        match inputs {
            [Input(Temperature, t), Input(_, p)] => {
                (!surface.edges.is_exact(t, p)).then(|| [t, surface.coordinate(t, p)])
            }
            [Input(Pressure, p), sought] => self.on_isobar(surface, p, sought),
            [Input(Density, density), Input(_, energy)] => self.on_isochore(surface, density.recip(), energy),
            _ => None,
        }
    }

    fn on_isobar(&self, surface: &Surface, p: f64, Input(variable, target): Input) -> Option<Coordinates> {
        // p_s is within so many nodes of p, below the floor and above the highest temperature.
        const REACH: [isize; 2] = [11, -27];
        let ln_p = Real::ln(p);
        if ln_p > surface.edges.ln_highest_pressure {
            return Some([node_where(&self.isobar, |node| node.get(variable) - target)?.temperature, ln_p]);
        }
        let position = ln_p / Spline::SPACING;
        let place = (position >= 0.0).then_some(position as u32 as usize)?;
        let share_between = |low: &Node, high: &Node| (p - low.pressure) / (high.pressure - low.pressure);
        for (is_hot, nodes) in [false, true].into_iter().zip(&self.limits) {
            let [low, high] = nodes.get(place..place + 2)? else { return None };
            if (target > low.towards(high, share_between(low, high)).get(variable)) != is_hot {
                continue;
            }
            let (work, per_energy) =
                (if variable == Enthalpy { p } else { 0.0 }, surface.heat_capacity(is_hot).recip());
            let temperature =
                |node: &Node| node.temperature + (target - node.energy - work * node.volume) * per_energy;
            let excess = |node: &Node| {
                let [t, rested, coordinate] =
                    [temperature(node), node.temperature, node.pressure].map(Jet::constant);
                surface.pressure(t, rested, coordinate).value - p
            };
            let far = place.saturating_add_signed(REACH[usize::from(is_hot)]);
            let node = node_where(&nodes[place.min(far)..(place.max(far) + 2).min(nodes.len())], excess)?;
            return Some([temperature(&node), Real::ln(node.pressure)]);
        }
        self.bridge.on_isobar(surface, ln_p, Input(variable, target))
    }

    fn on_isochore(&self, surface: &Surface, volume: f64, energy: f64) -> Option<Coordinates> {
        let beyond_limit = |is_hot: bool| {
            let nodes = &self.limits[usize::from(is_hot)];
            let (low, high, _) = crossing(nodes, |node| volume - node.volume)?;
            let node =
                low.towards(high, (low.volume - volume) / (low.volume - high.volume) * high.volume / volume);
            let t = node.temperature + (energy - node.energy) / surface.heat_capacity(is_hot);
            ((energy > node.energy) == is_hot).then(|| [t, Real::ln(node.pressure)])
        };
        let pressed = || {
            let node =
                node_where(&self.isobar, |node| node.energy - energy).filter(|node| volume < node.volume)?;
            Some([node.temperature, Real::ln(node.pressure * node.volume / volume)])
        };
        let on_bridge = self.bridge.on_isochore(surface, volume, energy);
        on_bridge.or_else(|| beyond_limit(false)).or_else(pressed).or_else(|| beyond_limit(true))
    }
}
