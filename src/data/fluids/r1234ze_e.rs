//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1234ze(E)",
        aliases: &["R1234ZE", "R1234ZEE", "29118-24-9"],
        molar_mass: 0.1140415928, acentric_factor: 0.3131224185, formation_enthalpy: 0.0,
        critical_temperature: 382.52, critical_pressure: 3635376.349, critical_density: 4290.0,
    },
    citation: "Thol and Lemmon (2016), Int. J. Thermophys 37, 1",
    gas_constant: 8.314472, reducing_temperature: 382.513, reducing_density: 4290.0,
    min_temperature: 168.62, max_temperature: 420.0, max_pressure: 15000000.0,
    lowest_temperature: 168.62, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.65,
    melting: None,
    ancillaries: None,
    coolprop_datum: [46811.2225702099, 207.269321421528, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(9.3575, 513.0), (10.717, 1972.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.03982797, 1.0, 4, 0), term(1.812227, 0.223, 1, 0), term(-2.537512, 0.755, 1, 0),
            term(-0.5333254, 1.24, 2, 0), term(0.1677031, 0.44, 3, 0), term(-1.323801, 2.0, 1, 2),
            term(-0.6694654, 2.2, 3, 2), term(0.8072718, 1.2, 2, 1), term(-0.7740229, 1.5, 2, 2),
            term(-0.01843846, 0.9, 7, 1),
        ],
        bell: &[
            gaussian(1.407916, 1.33, 1, [1.0, 0.728, 1.21, 0.943]),
            gaussian(-0.4237082, 1.75, 1, [1.61, 0.87, 1.37, 0.642]),
            gaussian(-0.2270068, 2.11, 3, [1.24, 0.855, 0.98, 0.59]),
            gaussian(-0.805213, 1.0, 3, [9.34, 0.79, 171.0, 1.2]),
            gaussian(0.00994318, 1.5, 2, [5.78, 1.3, 47.4, 1.33]),
            gaussian(-0.008798793, 1.0, 1, [3.08, 0.71, 15.4, 0.64]),
        ],
        non_analytic: &[],
    },
};
