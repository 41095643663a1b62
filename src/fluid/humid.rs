//! Humid air: a fluid from its humidity, and the humidity of a state.

use super::Fluid;
use super::equilibrium::check_finite;
use crate::data::condensates::WATER;
use crate::error::{Amount, Cause, Error, Result, Status};
use crate::models::{self, Composition, Edge, Eos, Limits, Model};
use crate::options::Options;
use crate::quantity::{Pair, Property};
use crate::solve::Moisture;

/// What `air` means as the dry gas, in mole fractions.
const DRY_AIR: &str = "N2:0.7808, O2:0.2095, Ar:0.0093, CO2:0.0004";
/// A relative humidity this little above 1 is rounding.
const SATURATED: f64 = 1.0 + 1e-9;

/// A way to say how much water a gas holds. The numbers are those of the C header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i32)]
#[non_exhaustive]
pub enum HumidityMeasure {
    /// See [`Humidity::relative_humidity`].
    RelativeHumidity = 1,
    /// See [`Humidity::dew_point`].
    DewPoint = 2,
    /// See [`Humidity::humidity_ratio`].
    HumidityRatio = 3,
}

/// The water in a gas at one temperature and pressure. Without water every field is 0.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Humidity {
    /// The mole fraction of water over that at saturation, which below 0 °C is over ice. It is 0
    /// where water cannot condense at all, as above its critical temperature.
    pub relative_humidity: f64,
    /// The temperature of saturation at this pressure, K; below 0 °C, the frost point.
    pub dew_point: f64,
    /// kg of water for each kg of dry gas.
    pub humidity_ratio: f64,
    /// Moles of water for each mole of the humid gas.
    pub water_mole_fraction: f64,
    /// [`Status::Metastable`] if the gas is supersaturated, else [`Status::Ok`].
    pub status: Status,
}

impl HumidityMeasure {
    /// The measure with this number in the C header.
    pub fn from_number(number: i32) -> Option<Self> {
        [Self::RelativeHumidity, Self::DewPoint, Self::HumidityRatio]
            .into_iter()
            .find(|measure| *measure as i32 == number)
    }

    fn name_and_unit(self) -> (&'static str, &'static str) {
        match self {
            Self::RelativeHumidity => ("relative_humidity", ""),
            Self::DewPoint => ("dew_point", "K"),
            Self::HumidityRatio => ("humidity_ratio", "kg/kg"),
        }
    }
}

impl Fluid {
    /// Makes a fluid from a dry gas and the water that it holds at a temperature and pressure. Water
    /// becomes its last component. The status is [`Status::Metastable`] if it is supersaturated
    /// there, else [`Status::Ok`].
    pub fn new_humid(
        model: &str,
        dry_composition: &str,
        options: &str,
        measure: HumidityMeasure,
        value: f64,
        temperature: f64,
        pressure: f64,
    ) -> Result<(Self, Status)> {
        let (name, unit) = measure.name_and_unit();
        if !(value.is_finite() && value >= 0.0) {
            return Err(Error::argument(name, value, unit, "it must be finite and not negative"));
        }
        let recipe = Recipe::new(model, dry_composition, options)?;
        // Saturation depends on the dry gas alone, so any amount of water serves to find it.
        let (probe, _) = recipe.model(1e-6)?;
        let moisture =
            Moisture::new(Eos::of(&probe)).ok_or_else(|| Error::invalid("the model has no water"))?;
        let saturation = saturation_at(&moisture, &probe.limits, temperature, pressure)?;

        let refuse = |cause: String| {
            let (value, t, p) = (Amount(value, unit), Amount(temperature, "K"), Amount(pressure, "Pa"));
            Err(Error::invalid(format!("{name} = {value} at {t} and {p}: {cause}")))
        };
        let fraction = match measure {
            HumidityMeasure::RelativeHumidity if value == 0.0 => 0.0,
            HumidityMeasure::RelativeHumidity => value * saturation,
            HumidityMeasure::DewPoint => moisture.saturation(value, pressure).map_err(|edge| {
                let cause = if edge == Edge::Cold { no_dew_point() } else { probe.limits.cause(edge) };
                cause.of_argument(name, value, unit)
            })?,
            HumidityMeasure::HumidityRatio => value / (value + moisture.mass_ratio()),
        };
        if fraction.is_infinite() {
            return refuse("water cannot condense there, so give the humidity ratio instead".into());
        }
        if fraction >= 1.0 {
            let needed = Amount(fraction * pressure, "Pa").rounded();
            return refuse(format!(
                "that is more water than the gas can hold: its vapour alone would need {needed}"
            ));
        }
        let fluid = Self::new(model, &recipe.model(fraction)?.1, options)?;
        Ok((fluid, flag(fraction / saturation)))
    }

    /// The humidity of the fluid as a gas at this temperature and pressure, whatever its options.
    pub fn humidity_at(&self, temperature: f64, pressure: f64) -> Result<Humidity> {
        let limits = &self.solver.limits;
        check_state(limits, temperature, pressure)?;
        let Some(moisture) = Moisture::new(self.eos()).filter(|moisture| moisture.fraction() > 0.0) else {
            let status = Status::Ok;
            return Ok(Humidity {
                relative_humidity: 0.0,
                dew_point: 0.0,
                humidity_ratio: 0.0,
                water_mole_fraction: 0.0,
                status,
            });
        };
        let fraction = moisture.fraction();
        if fraction == 1.0 {
            return Err(Cause::new(Status::Unsupported, "the fluid is pure water, with no dry gas")
                .of_name("humidity"));
        }
        let relative_humidity = fraction / saturation_at(&moisture, limits, temperature, pressure)?;
        let dew_point = moisture.dew_point(pressure).map_err(|edge| {
            let cause = if edge == Edge::NoSaturation { no_dew_point() } else { limits.cause(edge) };
            cause.of_state(Pair::TP, temperature, pressure)
        })?;
        Ok(Humidity {
            relative_humidity,
            dew_point,
            humidity_ratio: moisture.mass_ratio() * fraction / (1.0 - fraction),
            water_mole_fraction: fraction,
            status: flag(relative_humidity),
        })
    }
}

fn flag(relative_humidity: f64) -> Status {
    if relative_humidity > SATURATED { Status::Metastable } else { Status::Ok }
}

fn no_dew_point() -> Cause {
    Cause::new(Status::OutOfRange, "the dew point is not between 50 K and the critical point of water")
}

fn check_state(limits: &Limits, t: f64, p: f64) -> Result<()> {
    check_finite(Property::Temperature, t)?;
    check_finite(Property::Pressure, p)?;
    limits.check(t, p).map_err(|edge| limits.cause(edge).of_state(Pair::TP, t, p))
}

fn saturation_at(moisture: &Moisture, limits: &Limits, t: f64, p: f64) -> Result<f64> {
    check_state(limits, t, p)?;
    moisture.saturation(t, p).map_err(|edge| {
        let too_cold =
            Cause::new(Status::OutOfRange, "the sublimation pressure of ice is known only from 50 K");
        if edge == Edge::Cold { too_cold } else { limits.cause(edge) }.of_state(Pair::TP, t, p)
    })
}

/// A dry gas to which water can be added.
struct Recipe<'a> {
    row: &'static models::Row,
    options: &'a str,
    by_mass: bool,
    /// As the caller gave them: by mass or by mole.
    dry: Composition,
}

impl<'a> Recipe<'a> {
    fn new(model: &str, dry_composition: &str, options: &'a str) -> Result<Self> {
        let row = models::find(model)?;
        let by_mass = Options::parse(options)?.choice("basis", &[("mole", false), ("mass", true)])?;
        let dry = match dry_composition.trim().eq_ignore_ascii_case("air") {
            true => Composition::parse(DRY_AIR, &mut Options::parse("")?, &[])?,
            false => Composition::parse(dry_composition, &mut Options::parse(options)?, &[])?,
        };
        if dry.members.iter().any(|member| member.substance.name == WATER.name) {
            return Err(Error::invalid(
                "the dry composition lists water: leave it out, and the humidity adds it",
            ));
        }
        Ok(Self { row, options, by_mass, dry })
    }

    /// The model with this mole fraction of water, and the composition that makes it.
    fn model(&self, water: f64) -> Result<(Model, String)> {
        let dry =
            self.dry.members.iter().map(|member| (member.substance, member.mole_fraction * (1.0 - water)));
        let moles = dry.chain([(models::find_substance(models::text(WATER.name))?, water)]);
        let amounts: Vec<_> = moles
            .map(|(substance, x)| (substance.name, if self.by_mass { x * substance.molar_mass } else { x }))
            .collect();
        let total: f64 = amounts.iter().map(|amount| amount.1).sum();
        let entries: Vec<_> = amounts
            .iter()
            .map(|(name, amount)| format!("{}:{:e}", models::text(name), amount / total))
            .collect();
        let composition = entries.join(",");
        Ok(((self.row.build)(&composition, &mut Options::parse(self.options)?)?, composition))
    }
}
