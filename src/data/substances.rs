//! The names and constants of a substance.

/// SI throughout, with amounts in moles.
#[derive(Clone, Copy, Debug)]
pub struct Substance {
    pub name: &'static std::ffi::CStr,
    /// The formula, where it names only this substance, and other names.
    pub aliases: &'static [&'static str],
    pub molar_mass: f64,
    pub critical_temperature: f64,
    pub critical_pressure: f64,
    /// mol/m³.
    pub critical_density: f64,
    pub acentric_factor: f64,
    /// Of the ideal gas at 298.15 K, J/mol; zero where none is tabulated.
    pub formation_enthalpy: f64,
}

impl Substance {
    /// For a substance that is not in the tables.
    pub const BLANK: Self = Self {
        name: c"custom",
        aliases: &[],
        molar_mass: 0.0,
        critical_temperature: 0.0,
        critical_pressure: 0.0,
        critical_density: 0.0,
        acentric_factor: 0.0,
        formation_enthalpy: 0.0,
    };
}
