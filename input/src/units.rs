//! Quantities by the names people give them, and their units.

use anyhow::{Result, anyhow, bail};

use super::number::{Mark, Notation};
use super::{plain, quoted};

const POUND: f64 = 0.453_592_37;
const FOOT: f64 = 0.3048;
const PSI: f64 = POUND * 9.806_65 / (0.0254 * 0.0254);
/// One International Table Btu per pound, in J/kg.
const BTU_PER_POUND: f64 = 2326.0;
const KILOCALORIE: f64 = 4186.8;
const RANKINE: f64 = 5.0 / 9.0;

/// A unit: the SI value is `(value + offset) * scale`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    scale: f64,
    offset: f64,
}

impl Unit {
    pub const SI: Unit = times(1.0);

    pub fn to_si(self, value: f64) -> Result<f64> {
        let si = (value + self.offset) * self.scale;
        if !si.is_finite() {
            bail!("{value:e} is too large");
        }
        Ok(si)
    }
}

const fn times(scale: f64) -> Unit {
    Unit { scale, offset: 0.0 }
}

/// The usual symbol, other spellings as `squeeze` leaves them, and the unit. SI comes first.
type Units = &'static [(&'static str, &'static [&'static str], Unit)];

#[rustfmt::skip]
const TEMPERATURE: Units = &[
    ("K", &["kelvin"], Unit::SI),
    ("C", &["celsius", "℃"], Unit { scale: 1.0, offset: 273.15 }),
    ("F", &["fahrenheit", "℉"], Unit { scale: RANKINE, offset: 459.67 }),
    ("R", &["rankine"], times(RANKINE)),
];
const PRESSURE: Units = &[
    ("Pa", &["pascal", "n/m2"], Unit::SI),
    ("hPa", &[], times(1e2)),
    ("kPa", &["kpaa", "kpaabs"], times(1e3)),
    ("MPa", &["mpaa", "mpaabs", "n/mm2"], times(1e6)),
    ("GPa", &[], times(1e9)),
    ("mbar", &["mbara", "mbarabs"], times(1e2)),
    ("bar", &["bara", "barabs", "bars"], times(1e5)),
    ("atm", &[], times(101_325.0)),
    ("psi", &["psia", "psiabs", "lbf/in2"], times(PSI)),
    ("Torr", &[], times(101_325.0 / 760.0)),
    ("mmHg", &[], times(133.322_387_415)),
    ("inHg", &[], times(133.322_387_415 * 25.4)),
];
#[rustfmt::skip]
const DENSITY: Units = &[
    ("kg/m3", &["kgm-3", "g/l"], Unit::SI),
    ("g/cm3", &["kg/l", "kg/dm3", "g/ml"], times(1e3)),
    ("lb/ft3", &["lbm/ft3"], times(POUND / (FOOT * FOOT * FOOT))),
];
const ENERGY: Units = &[
    ("J/kg", &["jkg-1"], Unit::SI),
    ("kJ/kg", &["kjkg-1", "j/g"], times(1e3)),
    ("MJ/kg", &[], times(1e6)),
    ("kcal/kg", &[], times(KILOCALORIE)),
    ("Btu/lb", &["btu/lbm"], times(BTU_PER_POUND)),
];
#[rustfmt::skip]
const ENTROPY: Units = &[
    ("J/(kg K)", &["j/kg/k", "j/kg-k", "jkg-1k-1"], Unit::SI),
    ("kJ/(kg K)", &["kj/kg/k", "kj/kg-k", "kjkg-1k-1", "j/gk"], times(1e3)),
    ("kcal/(kg K)", &["kcal/kg/k"], times(KILOCALORIE)),
    ("Btu/(lb R)", &["btu/lb/r", "btu/lbmr", "btu/lbf"], times(BTU_PER_POUND / RANKINE)),
];
const SPEED: Units =
    &[("m/s", &["ms-1"], Unit::SI), ("km/h", &[], times(1.0 / 3.6)), ("ft/s", &[], times(FOOT))];
const RATIO: Units = &[("-", &["1"], Unit::SI), ("%", &[], times(0.01))];

/// Something that a user gives a value for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    Temperature,
    Pressure,
    Density,
    InternalEnergy,
    Enthalpy,
    Entropy,
    Cp,
    SoundSpeed,
    CompressibilityFactor,
    Velocity,
    Ratio,
}

impl Quantity {
    /// The quantities of which two fix a state.
    pub const INPUTS: [Quantity; 6] = [
        Quantity::Temperature,
        Quantity::Pressure,
        Quantity::Density,
        Quantity::InternalEnergy,
        Quantity::Enthalpy,
        Quantity::Entropy,
    ];
    const MEASURED: [Quantity; 3] = [Quantity::Cp, Quantity::SoundSpeed, Quantity::CompressibilityFactor];

    /// The symbol, the full name and any other names, and the units.
    fn row(self) -> (&'static str, &'static [&'static str], Units) {
        match self {
            Self::Temperature => ("T", &["temperature", "temp"], TEMPERATURE),
            Self::Pressure => ("p", &["pressure", "press", "absolute_pressure", "p_abs"], PRESSURE),
            Self::Density => ("rho", &["density", "ρ"], DENSITY),
            Self::InternalEnergy => ("u", &["internal_energy"], ENERGY),
            Self::Enthalpy => ("h", &["enthalpy", "specific_enthalpy"], ENERGY),
            Self::Entropy => ("s", &["entropy", "specific_entropy"], ENTROPY),
            Self::Cp => ("cp", &["cp", "specific_heat"], ENTROPY),
            Self::SoundSpeed => ("c", &["sound_speed", "speed_of_sound"], SPEED),
            Self::CompressibilityFactor => ("Z", &["compressibility_factor"], RATIO),
            Self::Velocity => ("V", &["velocity"], SPEED),
            Self::Ratio => ("ratio", &["ratio"], RATIO),
        }
    }

    pub fn symbol(self) -> &'static str {
        self.row().0
    }

    /// The name of the state's field.
    pub fn name(self) -> &'static str {
        self.row().1[0]
    }

    pub fn si_symbol(self) -> &'static str {
        self.row().2[0].0
    }

    /// The property of a state with this symbol or name, whatever its case and word separators.
    pub fn named(name: &str) -> Option<Quantity> {
        let is_letter = |c: &char| !matches!(c, ' ' | '_' | '-' | '.');
        let same = |known: &&str| {
            let [known, name] = [*known, name].map(|text| text.chars().filter(is_letter));
            (known.map(|c| c.to_ascii_lowercase())).eq(name.map(|c| c.to_ascii_lowercase()))
        };
        let mut all = Self::INPUTS.into_iter().chain(Self::MEASURED);
        all.find(|quantity| {
            let (symbol, names, _) = quantity.row();
            same(&symbol) || names.iter().any(same)
        })
    }

    /// The unit of this quantity that `text` spells.
    pub fn unit(self, text: &str) -> Result<Unit> {
        let units = self.row().2;
        // Case is ignored, except where it is all that tells milli from mega.
        if matches!(text.trim(), "mPa" | "Mbar" | "mJ/kg") {
            bail!("{} mixes up milli and mega", quoted(text));
        }
        let wanted = squeeze(text);
        let found = units
            .iter()
            .find(|(symbol, others, _)| others.contains(&wanted.as_str()) || squeeze(symbol) == wanted);
        if let Some(&(_, _, unit)) = found {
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

    /// The SI value of a number whose unit follows it, or else is `default`.
    pub fn read(self, text: &str, notation: Notation, default: Unit) -> Result<f64> {
        let (value, unit) = notation.parse(text)?;
        match unit.as_str() {
            "" => default.to_si(value),
            unit => self.unit(unit)?.to_si(value),
        }
    }

    /// The SI value of a word of the command line, such as `25C`. A bare number is SI.
    pub fn parse(self, text: &str) -> Result<f64> {
        if text.contains(',') {
            bail!("{} has a comma: write a decimal point and no thousands mark", quoted(text));
        }
        let notation = Notation { mark: Some(Mark::Point), ..Notation::default() };
        self.read(text, notation, Unit::SI)
    }
}

/// Whether `text` is a unit of pressure above the atmosphere's, such as `barg` or `psi (g)`.
pub fn is_gauge(text: &str) -> bool {
    let unit = squeeze(text);
    let mut bases = ["gauge", "gage", "rel", "g"].iter().filter_map(|end| unit.strip_suffix(end));
    bases.any(|base| PRESSURE.iter().any(|unit| squeeze(unit.0) == base))
}

/// A unit in lower case, without the blanks, brackets and signs that people vary.
fn squeeze(unit: &str) -> String {
    let letters = unit.chars().map(plain).filter_map(|c| match c {
        ' ' | '_' | '(' | ')' | '[' | ']' | '^' | '*' | '.' | '·' | '⋅' | '°' | 'º' | '˚' => None,
        '¹' => Some('1'),
        '²' => Some('2'),
        '³' => Some('3'),
        '⁻' => Some('-'),
        c => Some(c),
    });
    let lower = letters.collect::<String>().to_lowercase();
    let degrees = ["degrees", "degree", "deg"];
    let bare = degrees.iter().find_map(|word| lower.strip_prefix(word));
    bare.unwrap_or(&lower).to_owned()
}

/// Splits `T=...` into the quantity and the text after the sign.
pub fn split_assignment(word: &str) -> Result<(Quantity, &str)> {
    let (name, value) =
        word.split_once('=').ok_or_else(|| anyhow!("{} is not NAME=VALUE, as in T=25C", quoted(word)))?;
    let quantity = Quantity::named(name)
        .ok_or_else(|| anyhow!("{} is not one of T, p, rho, u, h and s", quoted(name)))?;
    Ok((quantity, value))
}

/// A quantity with its SI value, from a word such as `p=10bar`.
pub fn parse_assignment(word: &str) -> Result<(Quantity, f64)> {
    let (quantity, value) = split_assignment(word)?;
    Ok((quantity, quantity.parse(value)?))
}
