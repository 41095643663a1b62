//! The units of each kind of quantity, and the ways to spell them.

use anyhow::{Result, bail};

use super::plain;

const POUND: f64 = 0.453_592_37;
const FOOT: f64 = 0.3048;
const CUBIC_FOOT: f64 = FOOT * FOOT * FOOT;
const PSI: f64 = POUND * 9.806_65 / (0.0254 * 0.0254);
/// One International Table Btu per pound, in J/kg.
const BTU_PER_POUND: f64 = 2326.0;
/// The engineers' kilocalorie of the International Table, and the chemists' calorie.
const KILOCALORIE: f64 = 4186.8;
const THERMOCHEMICAL_CALORIE: f64 = 4.184;
const RANKINE: f64 = 5.0 / 9.0;

/// A unit: the SI value is `(value + offset) * scale`, times a power of the molar mass.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    scale: f64,
    offset: f64,
    molar_mass_power: i32,
}

impl Unit {
    pub const SI: Unit = times(1.0);
    pub const PERCENT: Unit = times(0.01);

    /// The SI value per kilogram. `molar_mass` is in kg/mol.
    ///
    /// # Errors
    /// If the result is not finite, or the unit counts moles and there is no molar mass.
    pub fn to_si(self, value: f64, molar_mass: Option<f64>) -> Result<f64> {
        let per_kilogram = match (self.molar_mass_power, molar_mass) {
            (0, _) => 1.0,
            (power, Some(molar_mass)) => molar_mass.powi(power),
            (_, None) => bail!("a unit with moles needs a fixed composition: give this value per kilogram"),
        };
        let si = (value + self.offset) * self.scale * per_kilogram;
        if !si.is_finite() {
            bail!("{value:e} is too large");
        }
        Ok(si)
    }

    /// How many SI units one of these is, for a unit without moles.
    pub(crate) fn size(self) -> f64 {
        self.scale
    }
}

const fn times(scale: f64) -> Unit {
    Unit { scale, offset: 0.0, molar_mass_power: 0 }
}

const fn moles(scale: f64) -> Unit {
    Unit { molar_mass_power: 1, ..times(scale) }
}

const fn per_mole(scale: f64) -> Unit {
    Unit { molar_mass_power: -1, ..times(scale) }
}

/// The usual symbol, other spellings as `squeeze` leaves them, and the unit. SI comes first.
pub(crate) type Units = &'static [(&'static str, &'static [&'static str], Unit)];

pub(crate) const TEMPERATURE: Units = &[
    ("K", &["kelvin"], Unit::SI),
    ("C", &["celsius", "℃"], Unit { offset: 273.15, ..Unit::SI }),
    ("F", &["fahrenheit", "℉"], Unit { offset: 459.67, ..times(RANKINE) }),
    ("R", &["rankine"], times(RANKINE)),
];
pub(crate) const PRESSURE: Units = &[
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
pub(crate) const DENSITY: Units = &[
    ("kg/m3", &["kgm-3", "g/l", "g/dm3"], Unit::SI),
    ("g/m3", &["gm-3", "mg/l"], times(1e-3)),
    ("g/cm3", &["gcm-3", "kg/l", "kg/dm3", "g/ml"], times(1e3)),
    ("lb/ft3", &["lbm/ft3"], times(POUND / CUBIC_FOOT)),
    ("mol/m3", &["molm-3"], moles(1.0)),
    ("mol/l", &["mol/dm3", "moldm-3", "kmol/m3"], moles(1e3)),
    ("lbmol/ft3", &["lb-mole/ft3", "lb-mol/ft3"], moles(1e3 * POUND / CUBIC_FOOT)),
];
pub(crate) const ENERGY: Units = &[
    ("J/kg", &["jkg-1"], Unit::SI),
    ("kJ/kg", &["kjkg-1", "j/g"], times(1e3)),
    ("MJ/kg", &[], times(1e6)),
    ("kcal/kg", &[], times(KILOCALORIE)),
    ("kcal/g", &[], times(1e6 * THERMOCHEMICAL_CALORIE)),
    ("Btu/lb", &["btu/lbm"], times(BTU_PER_POUND)),
    ("J/mol", &["jmol-1", "kj/kmol"], per_mole(1.0)),
    ("kJ/mol", &["kjmol-1"], per_mole(1e3)),
    ("kcal/mol", &[], per_mole(1e3 * THERMOCHEMICAL_CALORIE)),
    ("Btu/lbmol", &["btu/lb-mole", "btu/lb-mol"], per_mole(1e-3 * BTU_PER_POUND)),
];
pub(crate) const ENTROPY: Units = &[
    ("J/(kg K)", &["j/kg/k", "j/kg-k", "jkg-1k-1"], Unit::SI),
    ("kJ/(kg K)", &["kj/kg/k", "kj/kg-k", "kjkg-1k-1", "j/gk", "j/g/k", "j/g-k"], times(1e3)),
    ("kcal/(kg K)", &["kcal/kg/k"], times(KILOCALORIE)),
    ("cal/(g K)", &[], times(1e3 * THERMOCHEMICAL_CALORIE)),
    ("Btu/(lb R)", &["btu/lb/r", "btu/lbmr", "btu/lbf"], times(BTU_PER_POUND / RANKINE)),
    ("J/(mol K)", &["j/mol/k", "j/mol-k", "jmol-1k-1", "kj/kmolk", "kj/kmol-k"], per_mole(1.0)),
    ("cal/(mol K)", &[], per_mole(THERMOCHEMICAL_CALORIE)),
    ("Btu/(lbmol R)", &["btu/lb-moler", "btu/lb-molr"], per_mole(1e-3 * BTU_PER_POUND / RANKINE)),
];
pub(crate) const SPEED: Units = &[
    ("m/s", &["ms-1"], Unit::SI),
    ("km/h", &[], times(1.0 / 3.6)),
    ("ft/s", &[], times(FOOT)),
    ("mph", &[], times(5280.0 * FOOT / 3600.0)),
];
pub(crate) const VISCOSITY: Units = &[
    ("Pa s", &["pa-s", "kg/ms", "kg/m/s", "kg/m-s", "ns/m2"], Unit::SI),
    ("mPa s", &["mpa-s", "cp"], times(1e-3)),
    ("uPa s", &["upa-s"], times(1e-6)),
    ("lb/(ft s)", &["lbm/fts", "lbm/ft-s"], times(POUND / FOOT)),
];
pub(crate) const CONDUCTIVITY: Units = &[
    ("W/(m K)", &["w/m/k", "w/m-k", "wm-1k-1"], Unit::SI),
    ("mW/(m K)", &["mw/m/k", "mw/m-k", "mwm-1k-1"], times(1e-3)),
    ("Btu/(h ft F)", &["btu/hftr", "btu/hrftf"], times(BTU_PER_POUND * POUND / (3600.0 * FOOT * RANKINE))),
];
pub(crate) const RATIO: Units = &[("-", &["1"], Unit::SI), ("%", &[], Unit::PERCENT)];
pub(crate) const RELATIVE_HUMIDITY: Units =
    &[("-", &["1"], Unit::SI), ("%", &["%rh", "%rf", "rh%", "percent", "pct"], Unit::PERCENT)];
pub(crate) const HUMIDITY_RATIO: Units = &[
    ("kg/kg", &["lb/lb", "-", "1"], Unit::SI),
    ("g/kg", &[], times(1e-3)),
    ("gr/lb", &[], times(1.0 / 7e3)),
];
pub(crate) const MOLE_FRACTION: Units =
    &[("mol/mol", &["-", "1"], Unit::SI), ("%", &[], Unit::PERCENT), ("ppm", &["ppmv"], times(1e-6))];

/// The one of `units` that `text` spells.
pub(crate) fn find(units: Units, text: &str) -> Option<Unit> {
    let wanted = squeeze(text);
    let found = units
        .iter()
        .find(|(symbol, others, _)| others.contains(&wanted.as_str()) || squeeze(symbol) == wanted);
    found.map(|&(_, _, unit)| unit)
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
        'µ' | 'μ' => Some('u'),
        c => Some(c),
    });
    let lower = letters.collect::<String>().to_lowercase();
    let degrees = ["degrees", "degree", "deg"];
    let bare = degrees.iter().find_map(|word| lower.strip_prefix(word));
    bare.unwrap_or(&lower).to_owned()
}
