//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R21",
        aliases: &["75-43-4"],
        molar_mass: 0.1029227, acentric_factor: 0.2061, formation_enthalpy: -284500.0,
        critical_temperature: 451.48, critical_pressure: 5181200.0, critical_density: 5110.7656,
    },
    citation: "Platzer et al. (1990), Springer-Verlag",
    gas_constant: 8.31451, reducing_temperature: 451.48, reducing_density: 5110.7656,
    min_temperature: 200.0, max_temperature: 473.0, max_pressure: 138000000.0,
    lowest_temperature: 200.0, highest_temperature: 1200.0, highest_pressure: 690000000.0, max_delta: 3.81,
    melting: None,
    ancillaries: None,
    coolprop_datum: [47445.9047679546, 197.82569814807, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (2.94188856198621, 0.0), (0.0157386685720626, 1.0), (4.0123675296608e-6, 2.0),
            (-3.08529810314258e-8, 3.0), (2.12567768661773e-11, 4.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.50467662375195, 0.0, 1, 0), term(-0.732431416212257, 1.0, 1, 0),
            term(-0.868403860880684, 2.0, 1, 0), term(0.146234705622829, 3.0, 1, 0),
            term(-0.280576335158724, 4.0, 1, 0), term(0.864743657302055, 0.0, 2, 0),
            term(-2.70767234069002, 1.0, 2, 0), term(3.30476391081085, 2.0, 2, 0),
            term(-0.210878239585469, 0.0, 3, 0), term(0.449531450327333, 1.0, 3, 0),
            term(0.120779813434928, 0.0, 4, 0), term(-0.277297954448155, 1.0, 4, 0),
            term(0.030544129220629, 1.0, 5, 0), term(-44.3864848810647, 3.0, 0, 0),
            term(9.26505601085111, 4.0, 0, 0), term(-0.551709104525115, 5.0, 0, 0),
        ],
        bell: &[
            exponential(1.21128809697908, 3.0, 2, 0.07470252, 2),
            exponential(0.167119476809363, 4.0, 2, 0.07470252, 2),
            exponential(-0.0504876793555323, 5.0, 2, 0.07470252, 2),
            exponential(44.3864848810647, 3.0, 0, 0.07470252, 2),
            exponential(-9.26505601085111, 4.0, 0, 0.07470252, 2),
            exponential(0.551709104525115, 5.0, 0, 0.07470252, 2),
        ],
        non_analytic: &[],
    },
};
