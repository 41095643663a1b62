//! The two-phase region of a fluid whose phases both keep its composition.
//!
//! A small table sketches the dome: enough to see that a state is clear of it, and to start the
//! exact solution, which alone gives values and verdicts.

use super::critical::critical_point;
use crate::error::{Error, Result, Status};
use crate::math::Real;
use crate::math::roots::{Probe, find_root};
use crate::models::{Ancillaries, Bracket, Gas, Point};

const CELLS: usize = 48;
/// The sketch's pressures are this close to the exact ones.
const PRESSURE_MARGIN: f64 = 1.01;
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
}

/// The two ends of the dome at one temperature, exactly.
#[derive(Clone, Copy)]
pub struct Saturation {
    pub gas: Point<f64>,
    pub liquid: Point<f64>,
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
        1.05 * self.gas_density
    }

    /// The stable liquid is denser than this, and no false branch of the equation is.
    #[inline(always)]
    pub fn liquid_floor(&self) -> f64 {
        0.97 * self.liquid_density
    }

    #[inline(always)]
    pub fn is_gas_pressure(&self, pressure: f64) -> bool {
        pressure * PRESSURE_MARGIN < self.dew_pressure
    }

    #[inline(always)]
    pub fn is_liquid_pressure(&self, pressure: f64) -> bool {
        pressure > self.bubble_pressure * PRESSURE_MARGIN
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
    pub fn by_maxwell(gas: &Gas<f64>) -> Result<Self> {
        let point = critical_point(gas).ok_or_else(no_dome)?;
        Self::trace(
            gas,
            Top { temperature: point.temperature, pressure: point.pressure, density: point.density },
            None,
        )
    }

    /// The dome between published dew and bubble pressures.
    pub fn by_ancillaries(gas: &Gas<f64>, ancillaries: &'static Ancillaries) -> Result<Self> {
        let top = ancillaries.top;
        let density = top.molar_density / gas.moles_per_kg;
        Self::trace(
            gas,
            Top { temperature: top.temperature, pressure: top.pressure, density },
            Some(ancillaries),
        )
    }

    /// Follows the dome down from its top, to the lowest temperature or as far as the equation goes.
    fn trace(gas: &Gas<f64>, top: Top, ancillaries: Option<&'static Ancillaries>) -> Result<Self> {
        let limits = &gas.model.limits;
        let last_w = (1.0 - (limits.lowest_temperature / top.temperature).min(0.9)).sqrt();
        let first = Node {
            ln_pressures: [0.0; 2],
            gas_factor: top.density * top.temperature / top.pressure,
            liquid_density: top.density,
            freezing_pressure: limits.freezing_pressure(top.temperature),
        };
        let mut dome = Self { top, nodes: vec![first], resolution: CELLS as f64 / last_w, ancillaries };

        for cell in 1..=CELLS {
            let w = cell as f64 / dome.resolution;
            let t = top.temperature * (1.0 - w * w);
            // Past the last node the sketch extrapolates; the first guess lies outside any dome.
            let guess = match cell {
                1 => [top.density * (1.0 - 10.0 * w), top.density * (1.0 + 10.0 * w)],
                _ => dome.sketch(t).densities(),
            };
            let Some(ends) = dome.solve_from(gas, t, guess) else { break };
            let ln_pressure = |end: &Point<f64>| t / top.temperature * (end.pressure / top.pressure).ln();
            dome.nodes.push(Node {
                ln_pressures: [ln_pressure(&ends.gas), ln_pressure(&ends.liquid)],
                gas_factor: ends.gas.density * t / ends.gas.pressure,
                liquid_density: ends.liquid.density,
                freezing_pressure: limits.freezing_pressure(t.max(limits.lowest_temperature)),
            });
        }
        if dome.nodes.len() < 3 { Err(no_dome()) } else { Ok(dome) }
    }

    /// Where the equation's dome ends, if that is above the model's own limit; else zero.
    pub fn lowest_temperature(&self) -> f64 {
        let w = (self.nodes.len() - 1) as f64 / self.resolution;
        if self.nodes.len() > CELLS { 0.0 } else { self.top.temperature * (1.0 - w * w) }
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
        }
    }

    /// The saturated phases at a temperature below the top.
    pub fn saturation(&self, gas: &Gas<f64>, t: f64) -> Option<Saturation> {
        let w = (1.0 - t / self.top.temperature).max(0.0).sqrt();
        if w >= NEAR_CRITICAL || !self.is_sharp() {
            return self.solve_from(gas, t, self.guess(t));
        }
        let anchor_temperature = self.top.temperature * (1.0 - NEAR_CRITICAL * NEAR_CRITICAL);
        let anchor = self.solve_from(gas, anchor_temperature, self.guess(anchor_temperature))?;
        let end = |anchor: Point<f64>| {
            gas.point(t, self.top.density + (anchor.density - self.top.density) * w / NEAR_CRITICAL)
        };
        Some(Saturation { gas: end(anchor.gas), liquid: end(anchor.liquid) })
    }

    /// Where the search for the two densities starts. A reference equation's dome is flatter at the
    /// top than the sketch, and has false branches inside, so there the search comes from outside.
    fn guess(&self, t: f64) -> [f64; 2] {
        let w = (1.0 - t / self.top.temperature).max(0.0).sqrt();
        let position = w * self.resolution;
        let wider = if self.is_sharp() && position < 1.0 { position.sqrt() / self.resolution } else { w };
        self.sketch(self.top.temperature * (1.0 - wider * wider)).densities()
    }

    /// The saturated phases of a sharp dome at a pressure below the top; `None` below its foot.
    pub fn saturation_at_pressure(
        &self,
        gas: &Gas<f64>,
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

    fn solve_from(&self, gas: &Gas<f64>, t: f64, guess: [f64; 2]) -> Option<Saturation> {
        let Some(ancillaries) = self.ancillaries else {
            return maxwell(gas, t, guess);
        };
        let [dew, bubble] = (ancillaries.pressures)(t);
        let end = |pressure: f64, low: f64, high: f64| {
            let bracket = Bracket { low: low * gas.moles_per_kg, high: high * gas.moles_per_kg };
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

impl Saturation {
    /// dp/dT along the saturation line.
    pub fn clapeyron_slope(&self) -> f64 {
        let (gas, liquid) = (&self.gas, &self.liquid);
        if liquid.density - gas.density < 1e-5 * gas.density {
            return gas.dp_dt;
        }
        (gas.entropy - liquid.entropy) / (gas.density.recip() - liquid.density.recip())
    }
}

/// Newton's method on equal pressure and equal Gibbs energy, from two densities.
fn maxwell(gas: &Gas<f64>, t: f64, [mut thin, mut dense]: [f64; 2]) -> Option<Saturation> {
    let rt = gas.gas_constant() * t;
    let mut last_change = f64::INFINITY;
    for _ in 0..60 {
        let (vapour, liquid) = (gas.point(t, thin), gas.point(t, dense));
        let gap = (dense - thin) / dense;
        if !(vapour.dp_drho > 0.0 && liquid.dp_drho > 0.0 && vapour.pressure > 0.0) {
            // Inside a spinodal: move outwards.
            (thin, dense) = (thin / (1.0 + 0.2 * gap), dense * (1.0 + 0.1 * gap * (1.1 - gap)));
            continue;
        }
        // The pressure at which the linearised Gibbs energies meet is −Δa/Δv.
        let helmholtz_gap =
            rt * (liquid.residual_helmholtz - vapour.residual_helmholtz + (dense / thin).ln());
        let pressure = helmholtz_gap * thin / gap;
        let gas_step = (pressure - vapour.pressure) / (thin * vapour.dp_drho);
        let liquid_step = (pressure - liquid.pressure) / (dense * liquid.dp_drho);

        let change = gas_step.abs().max(liquid_step.abs());
        let at_noise = change < 0.02 * gap && change < 1e-12 / gap.powi(3) && change > 0.5 * last_change;
        if change < 1e-13 || at_noise {
            // The liquid's own pressure is a small difference of large terms.
            let liquid = liquid.with_pressure(vapour.pressure);
            return (gap > 0.0 && liquid.cv > 0.0 && vapour.cv > 0.0)
                .then_some(Saturation { gas: vapour, liquid });
        }
        last_change = change;
        let reach = gap / (1.0 - gap).max(0.1);
        thin *= gas_step.max(-reach).min(0.2 * reach).exp();
        dense *= 1.0 + liquid_step.max(-0.2 * gap).min(0.2 * gap);
    }
    None
}

fn no_dome() -> Error {
    Error::setup(
        Status::InvalidArgument,
        "with these constants the equation has no critical point with a dome below it",
    )
}
