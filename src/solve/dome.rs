//! The two-phase region of a fluid whose phases both keep its composition.
//!
//! A small table sketches the dome: enough to see that a state is clear of it, and to start the
//! exact solution, which alone gives values and verdicts.

use super::critical::critical_point;
use super::saturation::{Saturation, maxwell, maxwell_from_outside};
use crate::error::{Error, Result, Status};
use crate::math::Real;
use crate::math::roots::{Probe, find_root};
use crate::models::{Ancillaries, Bracket, Condensation, Eos, Point};

const CELLS: usize = 48;
/// The sketch's pressures are trusted no closer than this factor.
const LEAST_MARGIN: f64 = 1.01;
/// Up to this w a mixture's isotherms may loop twice, and Newton's method must come from outside.
const WARM: f64 = 0.28;
/// Closer to the critical point than this w, rounding swamps the equilibrium conditions, and the
/// densities follow the mean-field law instead.
const NEAR_CRITICAL: f64 = 3e-4;

/// The warmest point of the dome: K, Pa, kg/m³.
#[derive(Clone, Copy, Debug)]
pub struct Top {
    pub temperature: f64,
    pub pressure: f64,
    pub density: f64,
}

/// Quantities that are nearly linear in w = sqrt(1 − T/T_top), in which the nodes are evenly spaced.
#[derive(Clone, Copy)]
struct Node {
    /// (T/T_top) ln(p/p_top) on the dew and the bubble line.
    ln_pressures: [f64; 2],
    /// ρT/p of the saturated gas.
    gas_factor: f64,
    liquid_density: f64,
    freezing_pressure: f64,
    /// For the cell that ends here.
    margin: f64,
}

/// The dome at one temperature, roughly.
#[derive(Clone, Copy)]
pub struct Sketch {
    pub dew_pressure: f64,
    pub bubble_pressure: f64,
    pub gas_density: f64,
    pub liquid_density: f64,
    /// No more than the melting pressure.
    pub freezing_pressure: f64,
    /// The exact pressures are within this factor.
    margin: f64,
}

pub struct Dome {
    pub top: Top,
    nodes: Vec<Node>,
    /// Cells for each unit of w.
    resolution: f64,
    ancillaries: Option<&'static Ancillaries>,
}

impl Sketch {
    /// The isotherm rises steadily from zero to the stable gas, which is thinner than this.
    #[inline(always)]
    pub fn gas_ceiling(&self) -> f64 {
        1.04 * self.margin * self.gas_density
    }

    /// The stable liquid is denser than this, and no false branch of the equation is.
    #[inline(always)]
    pub fn liquid_floor(&self) -> f64 {
        0.97 * self.liquid_density
    }

    #[inline(always)]
    pub fn is_gas_pressure(&self, pressure: f64) -> bool {
        pressure * self.margin < self.dew_pressure
    }

    #[inline(always)]
    pub fn is_liquid_pressure(&self, pressure: f64) -> bool {
        pressure > self.bubble_pressure * self.margin
    }

    /// Whether a mechanically stable state is certainly the stable gas.
    #[inline(always)]
    pub fn is_gas(&self, pressure: f64, density: f64) -> bool {
        self.is_gas_pressure(pressure) && density < self.gas_ceiling()
    }

    /// Whether a mechanically stable state is certainly on the liquid side of the dome.
    #[inline(always)]
    pub fn is_liquid(&self, pressure: f64, density: f64) -> bool {
        self.is_liquid_pressure(pressure) && density > self.liquid_floor()
    }
}

impl Dome {
    /// The dome of equal pressure and Gibbs energy.
    pub fn by_maxwell(gas: &Eos<f64>) -> Result<Self> {
        let point = critical_point(gas).ok_or_else(no_dome)?;
        Self::trace(
            gas,
            Top { temperature: point.temperature, pressure: point.pressure, density: point.density },
            None,
        )
    }

    /// The dome between published dew and bubble pressures.
    pub fn by_ancillaries(gas: &Eos<f64>, ancillaries: &'static Ancillaries) -> Result<Self> {
        let top = ancillaries.top;
        let density = top.molar_density / gas.moles_per_kg;
        Self::trace(
            gas,
            Top { temperature: top.temperature, pressure: top.pressure, density },
            Some(ancillaries),
        )
    }

    /// From [`WARM`] up to the top, and down to the lowest temperature or as far as the equation goes.
    fn trace(gas: &Eos<f64>, top: Top, ancillaries: Option<&'static Ancillaries>) -> Result<Self> {
        let limits = &gas.model.limits;
        let resolution = CELLS as f64 / (1.0 - (limits.lowest_temperature / top.temperature).min(0.9)).sqrt();
        let temperature = |cell: usize| top.temperature * (1.0 - (cell as f64 / resolution).powi(2));
        let node = |Saturation { gas, liquid }: Saturation| Node {
            ln_pressures: [gas, liquid]
                .map(|end| end.temperature / top.temperature * (end.pressure / top.pressure).ln()),
            gas_factor: gas.density * gas.temperature / gas.pressure,
            liquid_density: liquid.density,
            freezing_pressure: limits.freezing_pressure(gas.temperature.max(limits.lowest_temperature)),
            margin: LEAST_MARGIN,
        };
        let summit = Point { pressure: top.pressure, ..gas.point(top.temperature, top.density) };
        let first_cell = if ancillaries.is_none() { (WARM * resolution) as usize } else { 1 };
        let nodes = vec![node(Saturation { gas: summit, liquid: summit }); first_cell + 1];
        let mut dome = Self { top, nodes, resolution, ancillaries };

        // Each node's densities lie outside those of the next warmer one.
        let mut outside = ancillaries.map(|_| [0.85 * top.density, 1.15 * top.density]);
        for cell in (1..=first_cell).rev() {
            let t = temperature(cell);
            let ends = outside
                .and_then(|outside| dome.solve_from(gas, t, outside))
                .or_else(|| dome.without_guess(gas, t))
                .or_else(|| Some(Saturation::between(gas, t, outside?)))
                .ok_or_else(no_dome)?;
            (dome.nodes[cell], outside) = (node(ends), Some(ends.densities()));
        }
        for t in (first_cell + 1..=CELLS).map(temperature) {
            // Past the last node the sketch extrapolates.
            let ends = dome.solve_from(gas, t, dome.sketch(t).densities());
            let Some(ends) = ends.or_else(|| dome.without_guess(gas, t).filter(|_| is_mixture(gas))) else {
                break;
            };
            dome.nodes.push(node(ends));
        }
        // A chord misses by an eighth of the second difference; this allows for three times that.
        for cell in 2..dome.nodes.len() {
            let [a, b, c] = [cell - 2, cell - 1, cell].map(|k| dome.nodes[k].ln_pressures[0]);
            let miss = 0.375 * (a - 2.0 * b + c).abs() * top.temperature / temperature(cell);
            dome.nodes[cell - 1..=cell].iter_mut().for_each(|node| node.margin = node.margin.max(miss.exp()));
        }
        Ok(dome)
    }

    /// Where the equation's dome ends, if that is above the model's own limit; else zero.
    pub fn lowest_temperature(&self) -> f64 {
        let w = (self.nodes.len() - 1) as f64 / self.resolution;
        if self.nodes.len() > CELLS { 0.0 } else { self.temperature_at(w) }
    }

    /// Whether the dew and the bubble line coincide.
    pub fn is_sharp(&self) -> bool {
        self.ancillaries.is_none()
    }

    /// For a temperature below the top.
    #[inline(always)]
    pub fn sketch(&self, t: f64) -> Sketch {
        let reduced = t / self.top.temperature;
        let position = (1.0 - reduced).sqrt() * self.resolution;
        let cell = (position as usize).min(self.nodes.len() - 2);
        let (warm, cold) = (&self.nodes[cell], &self.nodes[cell + 1]);
        let between = |warm: f64, cold: f64| warm + (position - cell as f64) * (cold - warm);
        let pressure = |line: usize| {
            self.top.pressure * Real::exp(between(warm.ln_pressures[line], cold.ln_pressures[line]) / reduced)
        };
        let dew_pressure = pressure(0);
        Sketch {
            dew_pressure,
            bubble_pressure: pressure(1),
            gas_density: between(warm.gas_factor, cold.gas_factor) * dew_pressure / t,
            liquid_density: between(warm.liquid_density, cold.liquid_density),
            freezing_pressure: cold.freezing_pressure,
            margin: cold.margin,
        }
    }

    /// The saturated phases at a temperature below the top.
    pub fn saturation(&self, gas: &Eos<f64>, t: f64) -> Option<Saturation> {
        let w = (1.0 - t / self.top.temperature).max(0.0).sqrt();
        if !self.is_sharp() {
            return self.solve_from(gas, t, self.sketch(t.min(self.top.temperature)).densities());
        }
        if let Some(ends) = (w >= NEAR_CRITICAL).then(|| maxwell(gas, t, self.guess(gas, w))).flatten() {
            return Some(ends);
        }
        if w > 10.0 * NEAR_CRITICAL {
            let around = || (w < WARM).then(|| Saturation::between(gas, t, self.guess(gas, w)));
            return self.without_guess(gas, t).or_else(around);
        }
        let anchors = [1.0, 2.0, 4.0, 8.0, 16.0, 32.0].map(|factor| factor * NEAR_CRITICAL);
        anchors.into_iter().filter(|&anchor| anchor > w).find_map(|anchor| {
            let ends = maxwell(gas, self.temperature_at(anchor), self.guess(gas, anchor))?;
            let narrowed =
                ends.densities().map(|density| self.top.density + (density - self.top.density) * w / anchor);
            Some(Saturation::between(gas, t, narrowed))
        })
    }

    fn without_guess(&self, gas: &Eos<f64>, t: f64) -> Option<Saturation> {
        maxwell_from_outside(
            gas,
            t,
            self.top.density.max(gas.model.critical.molar_density / gas.moles_per_kg),
        )
    }

    fn temperature_at(&self, w: f64) -> f64 {
        self.top.temperature * (1.0 - w * w)
    }

    /// Where the search for the two densities starts. A reference equation's dome is flatter at the
    /// top than the sketch, and has false branches inside, so there the search comes from outside.
    fn guess(&self, gas: &Eos<f64>, w: f64) -> [f64; 2] {
        let position = w * self.resolution;
        let wider = match position {
            _ if is_mixture(gas) && w < WARM => position.ceil(),
            _ if position < 1.0 => position.sqrt(),
            _ => position,
        };
        self.sketch(self.temperature_at(wider / self.resolution)).densities()
    }

    /// The saturated phases of a sharp dome at a pressure below the top; `None` below its foot.
    pub fn saturation_at_pressure(
        &self,
        gas: &Eos<f64>,
        p: f64,
        lowest_temperature: f64,
    ) -> Option<Saturation> {
        let top = self.top;
        let start = top.temperature / (1.0 - (p / top.pressure).ln() / 6.5);
        let found = find_root(lowest_temperature.min(top.temperature), top.temperature, start, |t| {
            let Some(ends) = self.saturation(gas, t) else { return Probe::TooHigh(()) };
            let pressure = ends.gas.pressure;
            Probe::Value {
                residual: (pressure / p).ln(),
                slope: ends.clapeyron_slope() / pressure,
                found: ends,
            }
        });
        found.ok()
    }

    fn solve_from(&self, gas: &Eos<f64>, t: f64, guess: [f64; 2]) -> Option<Saturation> {
        let Some(ancillaries) = self.ancillaries else {
            return maxwell(gas, t, guess);
        };
        let [dew, bubble] = (ancillaries.pressures)(t);
        let end = |pressure: f64, low: f64, high: f64| {
            let bracket = Bracket { low: low * gas.moles_per_kg, high: high * gas.moles_per_kg, start: 0.0 };
            let point = gas.at_pressure(t, pressure, &bracket, true);
            let converged =
                (point.pressure - pressure).abs() < 1e-11 * point.density * gas.gas_constant() * t;
            (converged && point.is_physical()).then_some(point.with_pressure(pressure))
        };
        Some(Saturation {
            gas: end(dew, 0.0, 1.2 * guess[0])?,
            liquid: end(bubble, 0.93 * guess[1], f64::MAX)?,
        })
    }
}

impl Sketch {
    fn densities(&self) -> [f64; 2] {
        [self.gas_density, self.liquid_density]
    }
}

/// Whether a wider, true dome hides this one, so that its faults do not matter.
fn is_mixture(gas: &Eos<f64>) -> bool {
    matches!(gas.model.condensation, Condensation::Fractional)
}

fn no_dome() -> Error {
    Error::setup(
        Status::InvalidArgument,
        "with these constants the equation has no critical point with a dome below it",
    )
}
