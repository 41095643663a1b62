//! The equation along one isotherm, and the scalar solver for a density on it.

use super::inputs::Input;
use crate::math::roots::{NoRoot, Obstacle, OrNearest, Probe, find_root};
use crate::models::{Eos, Point, Temperature};
use crate::quantity::Variable;

/// A density is kept this far under the model's ceiling, which for a cubic is a pole.
const BELOW_CEILING: f64 = 1.0 - 1e-12;
/// No gas has Z above this many times 1, so a root is denser than the ideal gas over this.
const HIGHEST_COMPRESSIBILITY: f64 = 1e4;
/// A root's pressure may be off by these shares of itself, and of the bulk modulus. The second is
/// twice what the root finder allows a root that rounding has put outside its bracket.
const PRESSURE_TOLERANCE: [f64; 2] = [1e-11, 2e-10];

/// Densities are in kg/m³.
pub struct Isotherm<'a> {
    pub eos: Eos<'a, f64>,
    temperature: Temperature<f64>,
    /// RT, J/kg.
    pub thermal_energy: f64,
    /// The critical density, roughly: the unit of steps along the isotherm.
    pub scale: f64,
}

/// What the residual part alone says of one density.
#[derive(Clone, Copy, Debug)]
pub struct Station {
    pub density: f64,
    pub pressure: f64,
    /// (∂p/∂ρ)/RT: 1 in the ideal gas, 0 at a spinodal, and NaN above the model's ceiling.
    pub stiffness: f64,
    /// (cv − cv of the ideal gas)/R.
    pub residual_cv: f64,
}

impl<'a> Isotherm<'a> {
    pub fn new(eos: Eos<'a, f64>, t: f64) -> Self {
        let scale = (eos.pseudocritical().1 * eos.moles_per_kg).recip();
        Self { eos, temperature: Temperature::new(t), thermal_energy: eos.gas_constant() * t, scale }
    }

    pub fn temperature(&self) -> f64 {
        self.temperature.kelvin
    }

    pub fn station(&self, density: f64) -> Station {
        let (residual, ceiling) = self.eos.residual(&self.temperature, density);
        Station {
            density,
            pressure: density * self.thermal_energy * (1.0 + residual.a_d),
            stiffness: if density * self.eos.moles_per_kg < ceiling {
                residual.stiffness()
            } else {
                f64::NAN
            },
            residual_cv: -residual.a_tt,
        }
    }

    pub fn point(&self, density: f64) -> Point<f64> {
        self.eos.point(self.temperature(), density)
    }

    /// No state is denser.
    pub fn ceiling(&self) -> f64 {
        BELOW_CEILING * self.eos.residual(&self.temperature, 1.0).1 / self.eos.moles_per_kg
    }

    /// The density between `low` and `high` at which a variable has its value, or else the density
    /// that comes nearest, if any. The variable rises with density if `sign` is 1, and falls if it
    /// is −1. The isotherm may turn over only beyond the root.
    pub fn density_at(
        &self,
        Input(variable, target): Input,
        sign: f64,
        [low, high]: [f64; 2],
        start: f64,
    ) -> Result<f64, NoRoot<f64, ()>> {
        find_root(low, high, start, |density| {
            if variable != Variable::Pressure {
                let point = self.point(density);
                let (miss, slope) = (point.get(variable) - target, point.gradient(variable)[1]);
                return match variable {
                    Variable::Entropy => Probe::logarithmic(density, sign * miss, sign * slope, density),
                    _ => {
                        Probe::Value { residual: sign * miss, slope: sign * slope / density, found: density }
                    }
                };
            }
            match self.station(density) {
                Station { pressure, stiffness, .. } if stiffness > 0.0 => Probe::Value {
                    residual: pressure - target,
                    slope: stiffness * self.thermal_energy,
                    found: density,
                },
                _ => Probe::TooHigh(()),
            }
        })
    }

    /// [`Self::density_at`] a pressure, between two densities that may be zero and infinite. With no `start`, that is
    /// the ideal gas.
    pub fn density_between(
        &self,
        p: f64,
        [low, high]: [f64; 2],
        start: Option<f64>,
    ) -> Result<f64, NoRoot<f64, ()>> {
        let ideal = p / self.thermal_energy;
        let high = if high.is_finite() { high } else { self.ceiling() };
        let start = start.unwrap_or(ideal.min(0.5 * high));
        let low = if low > 0.0 { low } else { ideal.min(high) / HIGHEST_COMPRESSIBILITY };
        self.density_at(Input(Variable::Pressure, p), 1.0, [low, high], start)
    }

    /// The physical point at that density, or else the point that comes nearest, if any.
    pub fn at_pressure(
        &self,
        p: f64,
        bracket: [f64; 2],
        start: Option<f64>,
    ) -> Result<Point<f64>, NoRoot<Point<f64>, ()>> {
        let missed = |nearest| NoRoot { obstacle: Obstacle::Undefined(()), nearest };
        // At the critical point rounding can make the root itself look unstable.
        let density = self.density_between(p, bracket, start).or_nearest().ok_or(missed(None))?;
        let point = self.point(density);
        let tolerance = PRESSURE_TOLERANCE[0] * p + PRESSURE_TOLERANCE[1] * density * point.dp_drho;
        let is_root = point.is_physical() && (point.pressure - p).abs() <= tolerance;
        if is_root { Ok(point.with_pressure(p)) } else { Err(missed(Some(point))) }
    }
}
