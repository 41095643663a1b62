//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"n-undecane",
        aliases: &["Undecane", "C11", "NC11H24", "n-C11H24", "1120-21-4"],
        molar_mass: 0.15630826, acentric_factor: 0.5390371014, formation_enthalpy: -270800.0,
        critical_temperature: 638.8, critical_pressure: 1990400.0, critical_density: 1514.9,
    },
    citation: "Aleksandrov et al. (2011), Thermal Engineering 58, 691",
    gas_constant: 8.314472, reducing_temperature: 638.8, reducing_density: 1514.9,
    min_temperature: 247.541, max_temperature: 700.0, max_pressure: 500000000.0,
    lowest_temperature: 247.541, highest_temperature: 1400.0, highest_pressure: 2500000000.0, max_delta: 4.84,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-11265.6903878574, -50.5101714276765, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (-1158848.0, -2.0), (20321.8, -1.0), (-119.4274, 0.0), (0.4284215, 1.0), (-0.0004157728, 2.0),
            (1.61828e-7, 3.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(-0.66172706, 1.5, 1, 0), term(1.3375396, 0.25, 1, 0), term(-2.5608399, 1.25, 1, 0),
            term(0.1067891, 0.25, 3, 0), term(0.00028873614, 0.875, 7, 0), term(0.049587209, 1.375, 2, 0),
            term(5.5407101e-8, 0.0, 1, 1), term(0.99754712, 2.375, 1, 1), term(1.5774025, 2.0, 2, 1),
            term(0.0013108354, 2.125, 5, 1), term(-0.59326961, 3.5, 1, 2), term(-0.093001876, 6.5, 1, 2),
            term(-0.17960228, 4.75, 4, 2), term(-0.022560853, 12.5, 2, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
