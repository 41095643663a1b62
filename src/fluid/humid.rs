//! Humid air: a fluid from its humidity, and the humidity of a state.

mod dry_gas;

use super::Fluid;
use crate::data::condensates::WATER;
use crate::error::{Cause, Error, Result, Status};
use crate::humidity::{self, HIGHEST_CHECKED_PRESSURE};
use crate::models::{self, Composition};
use crate::options::Options;
use crate::quantity::Pair;
use dry_gas::{DryGas, WATER_MOLAR_MASS};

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
    /// See [`Humidity::wet_bulb`].
    WetBulb = 4,
    /// See [`Humidity::relative_humidity_over_water`].
    RelativeHumidityOverWater = 5,
    /// See [`Humidity::water_mole_fraction`].
    WaterMoleFraction = 6,
}

/// The water in a gas at one temperature and pressure. Without water every measure but the wet
/// bulb is 0.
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
    /// The temperature of adiabatic saturation, K; below 0 °C, by ice. It is 0 where there is none.
    pub wet_bulb: f64,
    /// The relative humidity over liquid water even below 0 °C, as weather stations report it.
    pub relative_humidity_over_water: f64,
    /// [`Status::Metastable`] if the gas is supersaturated, else [`Status::Extrapolated`] if it
    /// holds water above 10 MPa, else [`Status::Ok`].
    pub status: Status,
}

impl HumidityMeasure {
    /// Every measure, by number.
    pub const ALL: &'static [Self] = &[
        Self::RelativeHumidity,
        Self::DewPoint,
        Self::HumidityRatio,
        Self::WetBulb,
        Self::RelativeHumidityOverWater,
        Self::WaterMoleFraction,
    ];

    /// The measure with this number in the C header.
    pub fn from_number(number: i32) -> Option<Self> {
        Self::ALL.iter().copied().find(|measure| *measure as i32 == number)
    }

    /// The name of its field in [`Humidity`].
    pub fn name(self) -> &'static str {
        match self {
            Self::RelativeHumidity => "relative_humidity",
            Self::DewPoint => "dew_point",
            Self::HumidityRatio => "humidity_ratio",
            Self::WetBulb => "wet_bulb",
            Self::RelativeHumidityOverWater => "relative_humidity_over_water",
            Self::WaterMoleFraction => "water_mole_fraction",
        }
    }

    /// The SI unit; empty for a pure number.
    pub fn unit(self) -> &'static str {
        match self {
            Self::DewPoint | Self::WetBulb => "K",
            Self::HumidityRatio => "kg/kg",
            Self::RelativeHumidity | Self::RelativeHumidityOverWater | Self::WaterMoleFraction => "",
        }
    }
}

impl Fluid {
    /// Makes a fluid from a dry gas and the water that it holds at a temperature and pressure. Water
    /// becomes its last component. The status is that of [`Humidity`] there.
    ///
    /// # Errors
    /// Those of [`Fluid::new`] and of [`convert_humidity`](Self::convert_humidity), and
    /// [`Status::InvalidArgument`] if the dry composition lists water.
    pub fn new_humid(
        model: &str,
        dry_composition: &str,
        options: &str,
        measure: HumidityMeasure,
        value: f64,
        temperature: f64,
        pressure: f64,
    ) -> Result<(Self, Status)> {
        /// Measures convert by the dry gas alone, so any amount of water serves to convert them.
        const TRACE: f64 = 1e-6;

        let with_water = humid_composition(dry_composition, options)?;
        let nearly_dry = Self::new(model, &with_water(TRACE), options)?;
        let wanted = HumidityMeasure::WaterMoleFraction;
        let (water, status) = nearly_dry.convert_humidity(measure, value, temperature, pressure, wanted)?;
        Ok((Self::new(model, &with_water(water), options)?, status))
    }

    /// The humidity of the fluid as a gas at this temperature and pressure, whatever its options.
    ///
    /// # Errors
    /// [`Status::InvalidArgument`] or [`Status::OutOfRange`] for a state outside the fluid's limits
    /// or without a dew point, and [`Status::Unsupported`] for pure water.
    pub fn humidity_at(&self, temperature: f64, pressure: f64) -> Result<Humidity> {
        let gas = self.dry_gas_at(temperature, pressure)?;
        let of_state = |cause: Cause| cause.of_state(Pair::TP, temperature, pressure);
        let sample = Sample::new(&gas, gas.own_water, temperature, pressure).map_err(of_state)?;
        let measure = |measure| sample.measure(measure).map_err(of_state);
        Ok(Humidity {
            relative_humidity: measure(HumidityMeasure::RelativeHumidity)?,
            dew_point: measure(HumidityMeasure::DewPoint)?,
            humidity_ratio: measure(HumidityMeasure::HumidityRatio)?,
            water_mole_fraction: sample.water,
            wet_bulb: measure(HumidityMeasure::WetBulb).unwrap_or(0.0),
            relative_humidity_over_water: measure(HumidityMeasure::RelativeHumidityOverWater)?,
            status: sample.status(),
        })
    }

    /// Turns the `value` of one measure into the `wanted` one, for the fluid's dry gas at this
    /// temperature and pressure. The fluid's own water does not count, so dry `air` serves. The
    /// status is that of [`Humidity`]. It does not allocate.
    ///
    /// ```
    /// use aireos::Fluid;
    /// use aireos::HumidityMeasure::{DewPoint, RelativeHumidity};
    ///
    /// let air = Fluid::new("reference", "air", "")?;
    /// let (dew_point, _) = air.convert_humidity(RelativeHumidity, 0.5, 293.15, 101325.0, DewPoint)?;
    /// assert!((dew_point - 282.42).abs() < 0.01);
    /// # Ok::<(), aireos::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Status::InvalidArgument`] for a value that no gas can have there, [`Status::OutOfRange`]
    /// for a state, dew point or wet bulb outside the limits, and [`Status::Unsupported`] for pure
    /// water, or for a gas unlike air in a fluid that does not list water.
    pub fn convert_humidity(
        &self,
        measure: HumidityMeasure,
        value: f64,
        temperature: f64,
        pressure: f64,
        wanted: HumidityMeasure,
    ) -> Result<(f64, Status)> {
        let of_value = |cause: Cause| cause.of_argument(measure.name(), value, measure.unit());
        if !(value.is_finite() && value >= 0.0) {
            return Err(of_value(Cause::new(Status::InvalidArgument, "it must be finite and not negative")));
        }
        let gas = self.dry_gas_at(temperature, pressure)?;
        let sample = Sample::with(&gas, measure, value, temperature, pressure).map_err(of_value)?;
        let converted = if wanted == measure { value } else { sample.measure(wanted).map_err(of_value)? };
        Ok((converted, sample.status()))
    }

    /// The heat that a kilogram of water gives off when it turns from an ideal gas into liquid, or
    /// into ice below 0 °C.
    pub(crate) fn heat_of_condensation(temperature: f64, pressure: f64) -> f64 {
        (humidity::ideal_vapour_enthalpy(temperature) - humidity::condensed_enthalpy(temperature, pressure))
            / WATER_MOLAR_MASS
    }

    fn dry_gas_at(&self, t: f64, p: f64) -> Result<DryGas<'_>> {
        for (name, value, unit) in [("temperature", t, "K"), ("pressure", p, "Pa")] {
            if !value.is_finite() {
                return Err(Error::argument(name, value, unit, "it must be finite"));
            }
        }
        let limits = &self.solver.domain.limits;
        limits.check(t, p).map_err(|edge| limits.cause(edge).of_state(Pair::TP, t, p))?;
        DryGas::of(self).map_err(|cause| cause.of_name("humidity"))
    }
}

/// A dry gas with some water in it, at one temperature and pressure.
struct Sample<'a> {
    gas: &'a DryGas<'a>,
    t: f64,
    p: f64,
    /// Water's mole fraction, and what that would be at saturation.
    water: f64,
    saturation: f64,
}

impl<'a> Sample<'a> {
    fn new(gas: &'a DryGas, water: f64, t: f64, p: f64) -> Result<Self, Cause> {
        let saturation = if water > 0.0 { gas.saturation(t, p)? } else { f64::INFINITY };
        Ok(Self { gas, t, p, water, saturation })
    }

    /// The sample in which `measure` has this `value`.
    fn with(gas: &'a DryGas, measure: HumidityMeasure, value: f64, t: f64, p: f64) -> Result<Self, Cause> {
        let saturation = gas.saturation(t, p)?;
        let water = match measure {
            HumidityMeasure::DewPoint => gas.saturation(value, p)?,
            HumidityMeasure::WetBulb => gas.water_at_wet_bulb(value, t, p)?,
            _ if value == 0.0 => 0.0,
            HumidityMeasure::RelativeHumidity => value * saturation,
            HumidityMeasure::RelativeHumidityOverWater => value * gas.saturation_over_water(t, p, saturation),
            HumidityMeasure::HumidityRatio => value / (value + gas.mass_ratio()),
            HumidityMeasure::WaterMoleFraction => value,
        };
        let refusal = |text| Cause::new(Status::InvalidArgument, text);
        match water {
            ..1.0 => Ok(Self { gas, t, p, water, saturation }),
            f64::INFINITY => Err(refusal("water cannot condense there, so give the humidity ratio instead")),
            _ => Err(refusal(
                "that is more water than the gas can hold: the pressure must exceed its vapour's",
            )
            .limit(water * p, "Pa")),
        }
    }

    fn measure(&self, measure: HumidityMeasure) -> Result<f64, Cause> {
        let Self { gas, t, p, water, saturation } = *self;
        Ok(match measure {
            HumidityMeasure::WetBulb => gas.wet_bulb(water, t, p)?,
            _ if water == 0.0 => 0.0,
            HumidityMeasure::RelativeHumidity => water / saturation,
            HumidityMeasure::RelativeHumidityOverWater => water / gas.saturation_over_water(t, p, saturation),
            HumidityMeasure::DewPoint => gas.dew_point(water, p)?,
            HumidityMeasure::HumidityRatio => gas.mass_ratio() * water / (1.0 - water),
            HumidityMeasure::WaterMoleFraction => water,
        })
    }

    fn status(&self) -> Status {
        if self.water > SATURATED * self.saturation {
            Status::Metastable
        } else if self.water > 0.0 && self.p > HIGHEST_CHECKED_PRESSURE {
            Status::Extrapolated
        } else {
            Status::Ok
        }
    }
}

/// From water's mole fraction to the composition of the humid gas, by mass if the options say so.
fn humid_composition(dry_composition: &str, options: &str) -> Result<impl Fn(f64) -> String + use<>> {
    let by_mass = Options::parse(options)?.choice("basis", &[("mole", false), ("mass", true)])?;
    // Alone, `air` may be one pseudo-pure substance; in a list it is its components.
    let is_air = dry_composition.trim().eq_ignore_ascii_case("air");
    let listed = if is_air { "air:1, N2:0" } else { dry_composition };
    let dry = Composition::parse(listed, &mut Options::parse(options)?, &[])?;
    if dry.members.iter().any(|member| member.substance.name == WATER.name) {
        return Err(Error::invalid(
            "the dry composition lists water: leave it out, and the humidity adds it",
        ));
    }
    let steam = models::find_substance(models::text(WATER.name))?;
    Ok(move |water: f64| {
        let dry = dry.members.iter().map(|member| (member.substance, member.mole_fraction * (1.0 - water)));
        let amounts: Vec<_> = dry
            .chain([(steam, water)])
            .map(|(substance, x)| (substance.name, if by_mass { x * substance.molar_mass } else { x }))
            .collect();
        let total: f64 = amounts.iter().map(|amount| amount.1).sum();
        let entry = |&(name, amount): &(_, f64)| format!("{}:{:e}", models::text(name), amount / total);
        amounts.iter().map(entry).collect::<Vec<_>>().join(",")
    })
}
