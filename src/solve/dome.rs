//! The two-phase region of a fluid whose phases both keep its composition.
//!
//! A small table gives estimates of the dome: enough to see that a state is clear of its edges, and
//! to start the exact solution, which alone gives values.

use super::branch::Side;
use super::critical::Top;
use super::isotherm::Isotherm;
use super::saturation::Saturation;
use crate::error::{Error, Result, Status};
use crate::math::Real;
use crate::models::{Ancillaries, Eos, Point};

const CELLS: usize = 48;
/// The table's pressures are trusted no closer than this factor.
const LEAST_MARGIN: f64 = 1.01;
/// Its densities are within these factors, beyond the error of the pressure, and no false branch is.
const DENSITY_MARGINS: [f64; 2] = [1.04, 0.97];
/// This share of the shorter of two nodes' metastable branches exists everywhere between them.
const METASTABLE_MARGIN: f64 = 0.8;
/// Up to this w a mixture's isotherms may loop twice, and Newton's method must come from outside.
const WARM: f64 = 0.28;
/// Closer to the critical point than this w, rounding swamps the equilibrium conditions, and the
/// densities follow the mean-field law instead.
const NEAR_CRITICAL: f64 = 3e-4;

/// Quantities that are nearly linear in w = sqrt(1 − T/T_top), in which the nodes are evenly spaced.
#[derive(Clone, Copy)]
struct Node {
    /// (T/T_top) ln(p/p_top) on the dew and the bubble line.
    ln_pressures: [f64; 2],
    /// ρT/p of the saturated gas.
    gas_factor: f64,
    liquid_density: f64,
    freezing_pressure: f64,
    /// For the cell that ends here, the exact pressures are within this factor.
    margin: f64,
    /// ρ_end/ρ_saturated − 1 of the imposed side's metastable branch; zero if no side is imposed.
    metastable_reach: f64,
}

pub struct Dome {
    pub top: Top,
    /// Below this the saturated liquid may shrink on warming, as water does, K.
    pub anomalous_below: f64,
    /// Whether the published bubble line lies above the dew line.
    pub has_glide: bool,
    nodes: Vec<Node>,
    /// Cells for each unit of w.
    resolution: f64,
    ancillaries: Option<&'static Ancillaries>,
    /// Published curves may reach above the equation's own critical point. No warmer isotherm loops, K.
    no_loop_above: f64,
    is_mixture: bool,
    imposed: Option<Side>,
}

/// The table at one temperature below the top.
pub struct Estimate<'a> {
    dome: &'a Dome,
    temperature: f64,
    /// The nodes on either side, and the share of the way from the warm one.
    warm: &'a Node,
    cold: &'a Node,
    share: f64,
}

/// Where a single phase certainly lies.
#[derive(Clone, Copy, PartialEq)]
pub enum Location {
    Stable(Side),
    Metastable(Side),
}

impl Estimate<'_> {
    #[inline(always)]
    fn between(&self, of: impl Fn(&Node) -> f64) -> f64 {
        of(self.warm) + self.share * (of(self.cold) - of(self.warm))
    }

    /// The dew or the bubble pressure.
    #[inline(always)]
    pub fn pressure(&self, side: Side) -> f64 {
        let (top, ln_pressure) = (&self.dome.top, self.between(|node| node.ln_pressures[side as usize]));
        top.pressure * Real::exp(ln_pressure * top.temperature / self.temperature)
    }

    /// Of the saturated phase, given its pressure.
    #[inline(always)]
    fn density(&self, side: Side, pressure: f64) -> f64 {
        match side {
            Side::Gas => self.between(|node| node.gas_factor) * pressure / self.temperature,
            Side::Liquid => self.between(|node| node.liquid_density),
        }
    }

    fn densities(&self) -> [f64; 2] {
        [Side::Gas, Side::Liquid].map(|side| self.density(side, self.pressure(Side::Gas)))
    }

    /// Every stable state on `side` lies outside this density, and no false branch does.
    #[inline(always)]
    pub fn inner_bound(&self, side: Side, pressure: f64) -> f64 {
        let margin = if side == Side::Gas { self.cold.margin } else { 1.0 };
        DENSITY_MARGINS[side as usize] * margin * self.density(side, pressure)
    }

    /// Whether the stable state at `p` is certainly on `side`, given that side's pressure.
    #[inline(always)]
    pub fn is_stable(&self, side: Side, p: f64, saturation: f64) -> bool {
        match side {
            Side::Gas => p * self.cold.margin < saturation,
            Side::Liquid => p > saturation * self.cold.margin,
        }
    }

    /// No more than the melting pressure.
    #[inline(always)]
    pub fn freezing_pressure(&self) -> f64 {
        self.cold.freezing_pressure
    }

    /// For a physical point. `None` where only the exact solution can tell.
    #[inline(always)]
    pub fn locate(&self, p: f64, density: f64) -> Option<Location> {
        let side = if density > self.dome.top.density { Side::Liquid } else { Side::Gas };
        let saturation = self.pressure(side);
        let is_outside = |bound: f64| (bound - density) * side.inwards() > 0.0;
        if self.is_stable(side, p, saturation) {
            return (p > 0.0 && is_outside(self.inner_bound(side, saturation)))
                .then_some(Location::Stable(side));
        }
        let reach =
            METASTABLE_MARGIN * self.warm.metastable_reach.abs().min(self.cold.metastable_reach.abs());
        let is_metastable = self.dome.imposed == Some(side)
            && self.is_stable(side.other(), p, saturation)
            && is_outside(self.density(side, saturation) * (1.0 + side.inwards() * reach));
        is_metastable.then_some(Location::Metastable(side))
    }
}

impl Dome {
    /// The dome of equal pressure and Gibbs energy, down to `lowest_temperature`.
    pub fn by_maxwell(eos: &Eos<f64>, lowest_temperature: f64) -> Result<Self> {
        Self::trace(eos, Top::of(eos).ok_or_else(no_dome)?, lowest_temperature, None)
    }

    /// The dome between published dew and bubble pressures.
    pub fn by_ancillaries(eos: &Eos<f64>, ancillaries: &'static Ancillaries) -> Result<Self> {
        let top = ancillaries.top;
        let top = Top {
            temperature: top.temperature,
            pressure: top.pressure,
            density: top.molar_density / eos.moles_per_kg,
        };
        Self::trace(eos, top, eos.model.limits.lowest_temperature, Some(ancillaries))
    }

    /// From [`WARM`] up to the top, and down to the lowest temperature or as far as the equation goes.
    fn trace(
        eos: &Eos<f64>,
        top: Top,
        lowest_temperature: f64,
        ancillaries: Option<&'static Ancillaries>,
    ) -> Result<Self> {
        let limits = &eos.model.limits;
        let resolution = CELLS as f64 / (1.0 - (lowest_temperature / top.temperature).min(0.9)).sqrt();
        let isotherm =
            |cell: usize| Isotherm::new(*eos, top.temperature * (1.0 - (cell as f64 / resolution).powi(2)));
        let node = |Saturation { gas, liquid }: Saturation| Node {
            ln_pressures: [gas, liquid]
                .map(|end| end.temperature / top.temperature * (end.pressure / top.pressure).ln()),
            gas_factor: gas.density * gas.temperature / gas.pressure,
            liquid_density: liquid.density,
            freezing_pressure: limits.freezing_pressure(gas.temperature.max(lowest_temperature)),
            margin: LEAST_MARGIN,
            metastable_reach: 0.0,
        };
        let summit = Point { pressure: top.pressure, ..eos.point(top.temperature, top.density) };
        let first_cell = if ancillaries.is_none() { (WARM * resolution) as usize } else { 1 };
        let nodes = vec![node(Saturation { gas: summit, liquid: summit }); first_cell + 1];
        let is_mixture = eos.fractions.is_none() && eos.model.composition.pure().is_none();
        let has_glide = ancillaries
            .map(|curves| (curves.pressures)(lowest_temperature))
            .is_some_and(|[dew, bubble]| dew != bubble);
        let mut dome = Self {
            top,
            anomalous_below: 0.0,
            has_glide,
            nodes,
            resolution,
            ancillaries,
            no_loop_above: if ancillaries.is_some() && !isotherm(1).has_loop() {
                isotherm(1).temperature()
            } else {
                top.temperature
            },
            is_mixture,
            imposed: None,
        };

        // Each node's densities lie outside those of the next warmer one.
        let mut outside = ancillaries.map(|_| [0.85 * top.density, 1.15 * top.density]);
        for cell in (1..=first_cell).rev() {
            let isotherm = isotherm(cell);
            let ends = outside
                .and_then(|outside| dome.solve_from(&isotherm, outside))
                .or_else(|| Saturation::between_branches(&isotherm))
                .or_else(|| Some(Saturation::between(&isotherm, outside?)))
                .ok_or_else(no_dome)?;
            (dome.nodes[cell], outside) = (node(ends), Some(ends.densities()));
        }
        for cell in first_cell + 1..=CELLS {
            // Past the last node the table extrapolates.
            let isotherm_here = isotherm(cell);
            let ends =
                dome.solve_from(&isotherm_here, dome.estimate(isotherm_here.temperature()).densities());
            // A reference mixture's true dome hides this one, so there its faults do not matter.
            let is_hidden = matches!(eos.model.condensation, crate::models::Condensation::Fractional);
            let is_usable = |ends: &Saturation| {
                is_hidden
                    || ends.gas.is_physical()
                        && ends.liquid.is_physical()
                        && ends.gas.pressure == ends.liquid.pressure
            };
            let Some(ends) = ends.or_else(|| Saturation::between_branches(&isotherm_here).filter(is_usable))
            else {
                break;
            };
            if ends.liquid.dp_dt <= 0.0 {
                dome.anomalous_below = dome.anomalous_below.max(isotherm(cell - 1).temperature());
            }
            dome.nodes.push(node(ends));
        }
        // A chord misses by an eighth of the second difference; this allows for three times that.
        for cell in 2..dome.nodes.len() {
            let [a, b, c] = [cell - 2, cell - 1, cell].map(|k| dome.nodes[k].ln_pressures[0]);
            let miss = 0.375 * (a - 2.0 * b + c).abs() * top.temperature / isotherm(cell).temperature();
            dome.nodes[cell - 1..=cell].iter_mut().for_each(|node| node.margin = node.margin.max(miss.exp()));
        }
        Ok(dome)
    }

    /// Adds how far the metastable branch on `side` reaches.
    pub fn impose(&mut self, eos: &Eos<f64>, side: Side) {
        for cell in 1..self.nodes.len() {
            let isotherm = Isotherm::new(*eos, self.temperature_at(cell as f64 / self.resolution));
            if let Some(ends) = self.saturation(&isotherm) {
                self.nodes[cell].metastable_reach =
                    ends.metastable_end(&isotherm, side).density / ends.end(side).density - 1.0;
            }
        }
        self.imposed = Some(side);
    }

    /// Where the equation's dome ends, if that is above the model's own limit; else zero.
    pub fn lowest_temperature(&self) -> f64 {
        let w = (self.nodes.len() - 1) as f64 / self.resolution;
        if self.nodes.len() > CELLS { 0.0 } else { self.temperature_at(w) }
    }

    /// Whether it lies between published curves.
    pub fn is_published(&self) -> bool {
        self.ancillaries.is_some()
    }

    /// For a temperature that is not above the top.
    #[inline(always)]
    pub fn estimate(&self, t: f64) -> Estimate<'_> {
        let position = (1.0 - t / self.top.temperature).sqrt() * self.resolution;
        let cell = (position as usize).min(self.nodes.len() - 2);
        let (warm, cold) = (&self.nodes[cell], &self.nodes[cell + 1]);
        Estimate { dome: self, temperature: t, warm, cold, share: position - cell as f64 }
    }

    /// The saturated phases at a temperature below the top.
    pub fn saturation(&self, isotherm: &Isotherm) -> Option<Saturation> {
        let t = isotherm.temperature().min(self.top.temperature);
        if self.is_published() {
            return self.solve_from(isotherm, self.estimate(t).densities());
        }
        let w = (1.0 - t / self.top.temperature).sqrt();
        if let Some(ends) =
            (w >= NEAR_CRITICAL).then(|| Saturation::from_guess(isotherm, self.guess(w))).flatten()
        {
            return Some(ends);
        }
        if w > 10.0 * NEAR_CRITICAL {
            let around = || (w < WARM).then(|| Saturation::between(isotherm, self.guess(w)));
            return Saturation::between_branches(isotherm).or_else(around);
        }
        // The gap between the densities grows as w does, from the nearest w at which it is resolved.
        let resolved = [1.0, 2.0, 4.0, 8.0, 16.0, 32.0].map(|factor| factor * NEAR_CRITICAL);
        resolved.into_iter().filter(|&wider| wider > w).find_map(|wider| {
            let ends = Saturation::from_guess(
                &Isotherm::new(isotherm.eos, self.temperature_at(wider)),
                self.guess(wider),
            )?;
            let narrowed =
                ends.densities().map(|density| self.top.density + (density - self.top.density) * w / wider);
            Some(Saturation::between(isotherm, narrowed))
        })
    }

    fn temperature_at(&self, w: f64) -> f64 {
        self.top.temperature * (1.0 - w * w)
    }

    /// Where the search for the two densities starts. A reference equation's dome is flatter at the
    /// top than the table, and has false branches inside, so there the search comes from outside.
    fn guess(&self, w: f64) -> [f64; 2] {
        let position = w * self.resolution;
        let wider = match position {
            _ if self.is_mixture && w < WARM => position.ceil(),
            _ if position < 1.0 => position.sqrt(),
            _ => position,
        };
        self.estimate(self.temperature_at(wider / self.resolution)).densities()
    }

    fn solve_from(&self, isotherm: &Isotherm, guess: [f64; 2]) -> Option<Saturation> {
        // From the node before, the saturated densities change by less than these factors.
        const BRACKET: [f64; 2] = [1.2, 0.93];
        let Some(ancillaries) = self.ancillaries else {
            return Saturation::from_guess(isotherm, guess);
        };
        let [dew, bubble] = (ancillaries.pressures)(isotherm.temperature());
        let end = |side: Side, p: f64, bracket: [f64; 2]| {
            let near = isotherm.at_pressure(p, bracket, Some(guess[side as usize])).ok();
            let near = near.filter(|point| {
                (self.top.density - point.density) * side.inwards() > 0.0
                    || point.temperature > self.no_loop_above
            });
            // Just below the top, a published pressure may lie outside the equation's own loop.
            let anywhere = || isotherm.root_on(side, p).or_else(|| isotherm.root_on(side.other(), p));
            near.or_else(|| Some(isotherm.point(anywhere()?).with_pressure(p)))
        };
        Some(Saturation {
            gas: end(Side::Gas, dew, [0.0, BRACKET[0] * guess[0]])?,
            liquid: end(Side::Liquid, bubble, [BRACKET[1] * guess[1], f64::INFINITY])?,
        })
    }
}

fn no_dome() -> Error {
    Error::setup(
        Status::InvalidArgument,
        "with these constants the equation has no critical point with a dome below it",
    )
}
