//! Quantities by the names people give them.

use anyhow::{Result, anyhow, bail};

use super::number::{Mark, Notation};
use super::units::{self, Unit, Units, is_gauge};
use super::{plain, quoted};

/// A bare relative humidity above this is no fraction: fog and weather stations stay below it.
pub(crate) const LARGEST_HUMIDITY_FRACTION: f64 = 1.5;

/// Something that a user gives a value for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    Temperature,
    Pressure,
    Density,
    InternalEnergy,
    Enthalpy,
    Entropy,
    VapourFraction,
    Cp,
    SoundSpeed,
    CompressibilityFactor,
    Viscosity,
    Conductivity,
    RelativeHumidity,
    RelativeHumidityOverWater,
    DewPoint,
    WetBulb,
    HumidityRatio,
    WaterMoleFraction,
    /// A column of words, which [`Side::named`] reads.
    Phase,
    Velocity,
    Ratio,
}

/// One side of the saturation line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Liquid,
    Vapour,
}

impl Side {
    /// From words such as `liquid`, `Saturated vapor` or `v`.
    pub fn named(words: &str) -> Option<Side> {
        let words: String = words.chars().map(|c| plain(c).to_ascii_lowercase()).collect();
        let qualifiers = ["saturated", "sat.", "sat ", "subcooled", "compressed", "superheated"];
        let word = qualifiers.iter().find_map(|first| words.trim().strip_prefix(first)).unwrap_or(&words);
        let is_one_of = |names: &[&str]| names.contains(&word.trim_matches([' ', '.']));
        if is_one_of(&["l", "liq", "liquid"]) {
            return Some(Side::Liquid);
        }
        is_one_of(&["v", "g", "vap", "vapor", "vapour", "gas"]).then_some(Side::Vapour)
    }
}

impl Quantity {
    /// The quantities of which two fix a state.
    pub const INPUTS: [Self; 7] = [
        Self::Temperature,
        Self::Pressure,
        Self::Density,
        Self::InternalEnergy,
        Self::Enthalpy,
        Self::Entropy,
        Self::VapourFraction,
    ];
    /// The measures of humidity; first those that instruments measure, rather than compute.
    pub const HUMIDITIES: [Self; 6] = [
        Self::RelativeHumidityOverWater,
        Self::RelativeHumidity,
        Self::DewPoint,
        Self::WetBulb,
        Self::HumidityRatio,
        Self::WaterMoleFraction,
    ];
    const OTHER_COLUMNS: [Self; 6] = [
        Self::Cp,
        Self::SoundSpeed,
        Self::CompressibilityFactor,
        Self::Viscosity,
        Self::Conductivity,
        Self::Phase,
    ];

    /// The symbol, the full name and any other names, and the units.
    #[rustfmt::skip]
    fn row(self) -> (&'static str, &'static [&'static str], Units) {
        use units::*;
        match self {
            Self::Temperature => ("T", &["temperature", "temp", "dry_bulb", "dry_bulb_temperature"], TEMPERATURE),
            Self::Pressure => ("p", &["pressure", "press", "absolute_pressure", "p_abs"], PRESSURE),
            Self::Density => ("rho", &["density", "ρ"], DENSITY),
            Self::InternalEnergy => ("u", &["internal_energy"], ENERGY),
            Self::Enthalpy => ("h", &["enthalpy", "specific_enthalpy"], ENERGY),
            Self::Entropy => ("s", &["entropy", "specific_entropy"], ENTROPY),
            Self::VapourFraction => ("Q", &["vapour_fraction", "vapor_fraction", "quality"], RATIO),
            Self::Cp => ("cp", &["cp", "specific_heat"], ENTROPY),
            Self::SoundSpeed => ("c", &["sound_speed", "speed_of_sound", "sound_spd"], SPEED),
            Self::CompressibilityFactor => ("Z", &["compressibility_factor"], RATIO),
            Self::Viscosity => ("mu", &["viscosity", "dynamic_viscosity", "μ", "µ"], VISCOSITY),
            Self::Conductivity => ("lambda", &["conductivity", "thermal_conductivity", "therm_cond", "λ"], CONDUCTIVITY),
            Self::RelativeHumidity => (
                "RH", &["relative_humidity", "rel_humidity", "rel_hum", "humidity", "%RH"], RELATIVE_HUMIDITY,
            ),
            Self::RelativeHumidityOverWater => ("RH_water", &["relative_humidity_over_water"], RELATIVE_HUMIDITY),
            Self::DewPoint => (
                "dew_point",
                &["dew_point", "dew_point_temperature", "T_dew", "pressure_dew_point", "PDP", "frost_point"],
                TEMPERATURE,
            ),
            Self::WetBulb => ("wet_bulb", &["wet_bulb", "wet_bulb_temperature", "T_wb"], TEMPERATURE),
            Self::HumidityRatio => ("humidity_ratio", &["humidity_ratio"], HUMIDITY_RATIO),
            Self::WaterMoleFraction => ("water_mole_fraction", &["water_mole_fraction"], MOLE_FRACTION),
            Self::Phase => ("phase", &["phase"], RATIO),
            Self::Velocity => ("V", &["velocity"], SPEED),
            Self::Ratio => ("ratio", &["ratio"], RATIO),
        }
    }

    pub fn symbol(self) -> &'static str {
        self.row().0
    }

    /// The name of the library's field.
    pub fn name(self) -> &'static str {
        self.row().1[0]
    }

    pub fn si_symbol(self) -> &'static str {
        self.row().2[0].0
    }

    pub(crate) fn is_relative_humidity(self) -> bool {
        matches!(self, Self::RelativeHumidity | Self::RelativeHumidityOverWater)
    }

    /// The quantity with this symbol or name, whatever its case and word separators.
    pub fn named(name: &str) -> Option<Quantity> {
        let is_letter = |c: &char| !matches!(c, ' ' | '_' | '-' | '.');
        let same = |known: &&str| {
            let [known, name] = [*known, name].map(|text| text.chars().filter(is_letter));
            (known.map(|c| c.to_ascii_lowercase())).eq(name.map(|c| c.to_ascii_lowercase()))
        };
        let mut all = Self::INPUTS.into_iter().chain(Self::HUMIDITIES).chain(Self::OTHER_COLUMNS);
        all.find(|quantity| {
            let (symbol, names, _) = quantity.row();
            same(&symbol) || names.iter().any(same)
        })
    }

    /// The unit of this quantity that `text` spells.
    ///
    /// # Errors
    /// If it spells none, or a gauge pressure.
    pub fn unit(self, text: &str) -> Result<Unit> {
        let units = self.row().2;
        // Case is ignored, except where it is all that tells milli from mega.
        if matches!(text.trim(), "mPa" | "Mbar" | "mJ/kg") {
            bail!("{} mixes up milli and mega", quoted(text));
        }
        if let Some(unit) = units::find(units, text) {
            return Ok(unit);
        }
        if self == Self::Pressure && is_gauge(text) {
            bail!(
                "{} is a gauge pressure: add the atmosphere's and give the absolute pressure",
                quoted(text)
            );
        }
        let symbols: Vec<_> = units.iter().map(|unit| unit.0).collect();
        bail!(
            "{} is not a unit of {}: use {}",
            quoted(text),
            self.name().replace('_', " "),
            symbols.join(", ")
        )
    }

    /// The value and the unit of a number whose unit follows it, or else is `default`.
    ///
    /// # Errors
    /// If `text` is no number in this notation, or its unit is not one of this quantity.
    pub fn read(self, text: &str, notation: Notation, default: Unit) -> Result<(f64, Unit)> {
        let (value, unit) = notation.parse(text)?;
        Ok((value, if unit.is_empty() { default } else { self.unit(&unit)? }))
    }

    /// The SI value of a word of the command line, such as `25C`. A bare number is SI.
    ///
    /// # Errors
    /// Those of [`read`](Self::read) and [`Unit::to_si`], and for a percentage without its sign.
    pub fn parse(self, text: &str, molar_mass: Option<f64>) -> Result<f64> {
        if text.contains(',') {
            bail!("{} has a comma: write a decimal point and no thousands mark", quoted(text));
        }
        let notation = Notation { mark: Some(Mark::Point), ..Notation::default() };
        let (value, unit) = self.read(text, notation, Unit::SI)?;
        if self.is_relative_humidity() && unit == Unit::SI && value > LARGEST_HUMIDITY_FRACTION {
            bail!("a bare relative humidity is a fraction: for per cent write {value}%");
        }
        unit.to_si(value, molar_mass)
    }
}

/// Splits `T=...` into the quantity and the text after the sign.
///
/// # Errors
/// If there is no sign, or no quantity has that name.
pub fn split_assignment(word: &str) -> Result<(Quantity, &str)> {
    let (name, value) =
        word.split_once('=').ok_or_else(|| anyhow!("{} is not NAME=VALUE, as in T=25C", quoted(word)))?;
    let quantity = Quantity::named(name).ok_or_else(|| {
        let known = "T, p, rho, u, h, s and Q, or RH, RH_water, dew_point, wet_bulb and humidity_ratio";
        anyhow!("{} is not one of {known}", quoted(name))
    })?;
    Ok((quantity, value))
}

/// A quantity with its SI value, from a word such as `p=10bar`.
///
/// # Errors
/// Those of [`split_assignment`] and [`Quantity::parse`].
pub fn parse_assignment(word: &str, molar_mass: Option<f64>) -> Result<(Quantity, f64)> {
    let (quantity, value) = split_assignment(word)?;
    Ok((quantity, quantity.parse(value, molar_mass)?))
}
