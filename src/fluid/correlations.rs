//! Correlations beside the equation of state: generalised compressibility, virial coefficients and
//! liquid volumes.

use super::Fluid;
use crate::data::general::lee_kesler::{MAX_PRESSURE, TEMPERATURES};
use crate::error::{Cause, Error, Result, Status};
use crate::models::hot_air::SWITCH_START;
use crate::models::lee_kesler::{Root, compressibilities};
use crate::models::{CriticalConstants, Edge, Temperature};

/// Lee and Kesler's equation is extrapolated to this many critical temperatures and pressures.
const REDUCED_LIMIT: f64 = 100.0;
/// Below this reduced pressure nothing is given.
const LOWEST_REDUCED_PRESSURE: f64 = 1e-20;

/// The two terms of Pitzer's Z = Z⁰ + ωZ¹.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LeeKesler {
    /// Z⁰, the compressibility factor of the simple fluid.
    pub z0: f64,
    /// Z¹, its change with the acentric factor.
    pub z1: f64,
    /// [`Status::Ok`], or [`Status::Extrapolated`] past the tables.
    pub status: Status,
}

/// B and C in Z = 1 + Bρ + Cρ² + …
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct VirialCoefficients {
    /// B, m³/kg.
    pub second: f64,
    /// C, m⁶/kg².
    pub third: f64,
    /// [`Status::Ok`], or [`Status::Extrapolated`].
    pub status: Status,
}

/// The values of Lee and Kesler's tables, from their equation. The phase is the simple fluid's
/// stable one. The tables span reduced temperatures of 0.3 to 4, and reduced pressures up to 10.
///
/// # Errors
/// [`Status::InvalidArgument`] for an input that is not finite, and [`Status::OutOfRange`] beyond
/// the range of the equation.
pub fn lee_kesler(reduced_temperature: f64, reduced_pressure: f64) -> Result<LeeKesler> {
    let t = Input { name: "reduced_temperature", value: reduced_temperature, unit: "", scale: 1.0 };
    let p = Input { name: "reduced_pressure", value: reduced_pressure, unit: "", scale: 1.0 };
    t.reduced([TEMPERATURES[0], REDUCED_LIMIT])?;
    let ([z0, z1], status) = look_up(t, p, Root::stable(reduced_temperature, reduced_pressure))?;
    Ok(LeeKesler { z0, z1, status })
}

/// An argument as the caller gave it, and the critical value that reduces it.
#[derive(Clone, Copy)]
struct Input {
    name: &'static str,
    value: f64,
    unit: &'static str,
    scale: f64,
}

impl Input {
    fn reduced(self, [low, high]: [f64; 2]) -> Result<f64> {
        let reduced = self.value / self.scale;
        let out =
            |text, limit: f64| Cause::new(Status::OutOfRange, text).limit(limit * self.scale, self.unit);
        let cause = match reduced {
            _ if !self.value.is_finite() => Cause::new(Status::InvalidArgument, "it must be finite"),
            _ if reduced < low => out("it is below the correlation's limit", low),
            _ if reduced > high => out("it is above the correlation's limit", high),
            _ => return Ok(reduced),
        };
        Err(self.fails(cause))
    }

    fn fails(self, cause: Cause) -> Error {
        cause.of_argument(self.name, self.value, self.unit)
    }
}

/// Z⁰ and Z¹, at a temperature that is known to be within the limits.
fn look_up(temperature: Input, pressure: Input, root: Root) -> Result<([f64; 2], Status)> {
    let (t, p) =
        (temperature.value / temperature.scale, pressure.reduced([LOWEST_REDUCED_PRESSURE, REDUCED_LIMIT])?);
    let missing = Cause::new(Status::OutOfRange, "that phase does not exist at this pressure");
    let terms = compressibilities(t, p, root).ok_or_else(|| pressure.fails(missing))?;
    Ok((terms, if t > TEMPERATURES[1] || p > MAX_PRESSURE { Status::Extrapolated } else { Status::Ok }))
}

impl Fluid {
    /// The second and third virial coefficients of the fluid's equation of state.
    ///
    /// # Errors
    /// [`Status::InvalidArgument`] for a temperature that is not finite, and [`Status::OutOfRange`]
    /// beyond the limits.
    pub fn virial_coefficients(&self, temperature: f64) -> Result<VirialCoefficients> {
        let limits = &self.solver.domain.limits;
        if !temperature.is_finite() {
            return Err(Error::argument("temperature", temperature, "K", "it must be finite"));
        }
        let outside = |edge: Edge| limits.cause(edge).of_argument("temperature", temperature, "K");
        limits.check_temperature(temperature).map_err(outside)?;
        if self.model.chemistry.is_some() && temperature > SWITCH_START {
            let cause = Cause::new(
                Status::OutOfRange,
                "air has no virial series above the temperature at which it starts to react",
            );
            return Err(cause.limit(SWITCH_START, "K").of_argument("temperature", temperature, "K"));
        }

        // α = Bρ + Cρ²/2 + …, at a density where Z − 1 is a millionth at most.
        let (eos, t) = (self.eos(), Temperature::new(temperature));
        let at = |density: f64| eos.residual(&t, density).0;
        let density = 1e-6 / (at(1e-9).a_d.abs() * 1e9).max(1e-3);
        let (thin, thinner) = (at(density), at(0.5 * density));
        let is_published = (limits.min_temperature..=limits.max_temperature).contains(&temperature);
        Ok(VirialCoefficients {
            second: (thinner.a_d - thinner.a_dd) / (0.5 * density),
            // Richardson's extrapolation removes the fourth coefficient.
            third: (8.0 * thinner.a_dd - thin.a_dd) / (density * density),
            status: if is_published { Status::Ok } else { Status::Extrapolated },
        })
    }

    /// The saturated liquid's volume by Rackett (1970), m³/kg, from the substance's critical
    /// constants; a mixture's are averaged by mole.
    ///
    /// # Errors
    /// [`Status::InvalidArgument`] for a temperature that is not finite, [`Status::OutOfRange`] where
    /// there is no liquid, and [`Status::Unsupported`] without critical constants.
    pub fn rackett_volume(&self, temperature: f64) -> Result<f64> {
        let critical = self.critical_constants()?;
        let t = Input { name: "temperature", value: temperature, unit: "K", scale: critical.temperature };
        let exponent = (1.0 - t.reduced([0.2, 1.0])?).powf(2.0 / 7.0);
        Ok(critical.volume * self.moles_per_kg * critical.compressibility().powf(exponent))
    }

    /// The liquid's volume at a temperature and pressure, m³/kg, scaled from a known one by the
    /// reduced densities of Lee and Kesler's liquid: v₂ = v₁ ρ_r1/ρ_r2. It comes with
    /// [`Status::Ok`], or [`Status::Extrapolated`] past their tables.
    ///
    /// # Errors
    /// [`Status::InvalidArgument`] for an input that makes no sense, [`Status::OutOfRange`] where
    /// either state is no liquid, and [`Status::Unsupported`] without critical constants.
    pub fn scaled_liquid_volume(
        &self,
        known_temperature: f64,
        known_pressure: f64,
        known_volume: f64,
        temperature: f64,
        pressure: f64,
    ) -> Result<(f64, Status)> {
        let critical = self.critical_constants()?;
        if !(1e-6..=1.0).contains(&known_volume) {
            return Err(Error::argument(
                "known_volume",
                known_volume,
                "m3/kg",
                "it must be from 1e-6 to 1 m3/kg",
            ));
        }
        let volume = |names: [&'static str; 2], temperature: f64, pressure: f64| -> Result<(f64, Status)> {
            let t = Input { name: names[0], value: temperature, unit: "K", scale: critical.temperature };
            let p = Input { name: names[1], value: pressure, unit: "Pa", scale: critical.pressure };
            t.reduced([TEMPERATURES[0], 1.0])?;
            let ([z0, z1], status) = look_up(t, p, Root::Liquid)?;
            Ok(((z0 + critical.acentric_factor * z1) * temperature / pressure, status))
        };
        let known = volume(["known_temperature", "known_pressure"], known_temperature, known_pressure)?;
        let wanted = volume(["temperature", "pressure"], temperature, pressure)?;
        Ok((known_volume * wanted.0 / known.0, known.1.graver(wanted.1)))
    }

    /// Those of the substances, not of the equation.
    fn critical_constants(&self) -> Result<CriticalConstants> {
        let critical = CriticalConstants::average(&self.model.composition);
        let cause = Cause::new(Status::Unsupported, "the substance custom was given no critical point");
        if critical.volume.is_finite() { Ok(critical) } else { Err(cause.of_name("fluid")) }
    }
}
