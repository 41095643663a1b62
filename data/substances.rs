//! The constants of the pure substances.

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
    /// Of the ideal gas at 298.15 K, J/mol.
    pub formation_enthalpy: f64,
}

impl Substance {
    /// For a substance that is not in the table.
    pub const BLANK: Self = substance(c"custom", &[], [0.0; 6]);
}

const fn substance(
    name: &'static std::ffi::CStr,
    aliases: &'static [&'static str],
    constants: [f64; 6],
) -> Substance {
    let [
        molar_mass,
        critical_temperature,
        critical_pressure,
        critical_density,
        acentric_factor,
        formation_enthalpy,
    ] = constants;
    Substance {
        name,
        aliases,
        molar_mass,
        critical_temperature,
        critical_pressure,
        critical_density,
        acentric_factor,
        formation_enthalpy,
    }
}

/// Critical constants are those of each fluid's reference equation; enthalpies of formation are
/// from the NIST-JANAF tables (Chase 1998).
#[rustfmt::skip]
pub const SUBSTANCES: &[Substance] = &[
    substance(c"nitrogen", &["N2"], [0.02801348, 126.192, 3.3958e6, 11183.9, 0.0372, 0.0]),
    substance(c"oxygen", &["O2"], [0.0319988, 154.581, 5.043e6, 13630.0, 0.0222, 0.0]),
    substance(c"argon", &["Ar"], [0.039948, 150.687, 4.863e6, 13407.42965855612, -0.00219, 0.0]),
    substance(c"carbon-dioxide", &["CO2"], [0.0440098, 304.1282, 7.3773e6, 10624.9063, 0.22394, -393522.0]),
    substance(c"water", &["H2O"], [0.018015268, 647.096, 22.064e6, 17873.72799560906, 0.3442920843, -241826.0]),
];
