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

/// Up to ammonia, the constants are those of each fluid's reference equation: Span et al. (2000),
/// Schmidt and Wagner (1985), Tegeler et al. (1999), Span and Wagner (1996), Wagner and Pruß (2002),
/// Thol et al. (2019), Ortiz-Vega et al. (2023), Lemmon and Span (2006) for krypton, xenon and carbon
/// monoxide, Leachman et al. (2009) and Gao et al. (2023). The hydrocarbons' are from Table B.1 of
/// Smith, Van Ness and Abbott.
///
/// Enthalpies of formation are from the NIST-JANAF tables (Chase 1998); from ethane on, from the CRC
/// Handbook of Chemistry and Physics.
#[rustfmt::skip]
pub const SUBSTANCES: &[Substance] = &[
    substance(c"nitrogen", &["N2"], [0.02801348, 126.192, 3.3958e6, 11183.9, 0.0372, 0.0]),
    substance(c"oxygen", &["O2"], [0.0319988, 154.581, 5.043e6, 13630.0, 0.0222, 0.0]),
    substance(c"argon", &["Ar"], [0.039948, 150.687, 4.863e6, 13407.42965855612, -0.00219, 0.0]),
    substance(c"carbon-dioxide", &["CO2"], [0.0440098, 304.1282, 7.3773e6, 10624.9063, 0.22394, -393522.0]),
    substance(c"water", &["H2O"], [0.018015268, 647.096, 22.064e6, 17873.72799560906, 0.3442920843, -241826.0]),
    substance(c"neon", &["Ne"], [0.020179, 44.4, 2.66163e6, 24100.0, -0.0355, 0.0]),
    substance(c"helium", &["He"], [0.004002602, 5.1953, 0.22832e6, 17385.0, -0.3835, 0.0]),
    substance(c"krypton", &["Kr"], [0.083798, 209.48, 5.525e6, 10850.0, -0.00089, 0.0]),
    substance(c"xenon", &["Xe"], [0.131293, 289.733, 5.842e6, 8400.0, 0.00363, 0.0]),
    substance(c"hydrogen", &["H2"], [0.00201588, 33.145, 1.2964e6, 15502.0, -0.219, 0.0]),
    substance(c"carbon-monoxide", &["CO"], [0.0280101, 132.86, 3.498e6, 10850.0, 0.0497, -110527.0]),
    substance(c"ammonia", &["NH3"], [0.01703052, 405.56, 11.3634e6, 13696.0, 0.2557, -45898.0]),
    substance(c"methane", &["CH4"], [16.043e-3, 190.6, 45.99e5, 1e6 / 98.6, 0.012, -74873.0]),
    substance(c"ethane", &["C2H6"], [30.070e-3, 305.3, 48.72e5, 1e6 / 145.5, 0.100, -84000.0]),
    substance(c"propane", &["C3H8"], [44.097e-3, 369.8, 42.48e5, 1e6 / 200.0, 0.152, -103800.0]),
    substance(c"n-butane", &["butane", "n-C4H10"], [58.123e-3, 425.1, 37.96e5, 1e6 / 255.0, 0.200, -125700.0]),
    substance(c"n-pentane", &["pentane", "n-C5H12"], [72.150e-3, 469.7, 33.70e5, 1e6 / 313.0, 0.252, -146900.0]),
    substance(c"n-hexane", &["hexane", "n-C6H14"], [86.177e-3, 507.6, 30.25e5, 1e6 / 371.0, 0.301, -166900.0]),
    substance(c"n-heptane", &["heptane", "n-C7H16"], [100.204e-3, 540.2, 27.40e5, 1e6 / 428.0, 0.350, -187600.0]),
    substance(c"n-octane", &["octane", "n-C8H18"], [114.231e-3, 568.7, 24.90e5, 1e6 / 486.0, 0.400, -208500.0]),
    substance(c"n-nonane", &["nonane", "n-C9H20"], [128.258e-3, 594.6, 22.90e5, 1e6 / 544.0, 0.444, -228200.0]),
    substance(c"n-decane", &["decane", "n-C10H22"], [142.285e-3, 617.7, 21.10e5, 1e6 / 600.0, 0.492, -249500.0]),
    substance(c"isobutane", &["i-C4H10"], [58.123e-3, 408.1, 36.48e5, 1e6 / 262.7, 0.181, -134200.0]),
    substance(c"isooctane", &["i-C8H18"], [114.231e-3, 544.0, 25.68e5, 1e6 / 468.0, 0.302, -224000.0]),
    substance(c"cyclopentane", &[], [70.134e-3, 511.8, 45.02e5, 1e6 / 258.0, 0.196, -76400.0]),
    substance(c"cyclohexane", &[], [84.161e-3, 553.6, 40.73e5, 1e6 / 308.0, 0.210, -123400.0]),
    substance(c"methylcyclopentane", &[], [84.161e-3, 532.8, 37.85e5, 1e6 / 319.0, 0.230, -106200.0]),
];
