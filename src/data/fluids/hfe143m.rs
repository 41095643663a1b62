//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"HFE143m",
        aliases: &["HFE-143m", "RE143A", "421-14-7"],
        molar_mass: 0.10004, acentric_factor: 0.2888713657, formation_enthalpy: 0.0,
        critical_temperature: 377.921, critical_pressure: 3635000.0, critical_density: 4648.140744,
    },
    citation: "Akasaka and Kayukawa (2012), Int. J. Refrig. 35, 1003",
    gas_constant: 8.314472, reducing_temperature: 377.921, reducing_density: 4648.140744,
    min_temperature: 240.0, max_temperature: 420.0, max_pressure: 7200000.0,
    lowest_temperature: 240.0, highest_temperature: 2500.0, highest_pressure: 200000000.0, max_delta: 3.45,
    melting: None,
    ancillaries: None,
    coolprop_datum: [42839.5270685299, 190.265632411129, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (2.4499451077591, 0.0), (0.0350954336005942, 1.0), (-2.3453082769417e-5, 2.0),
            (5.59265819886097e-9, 3.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(7.7715884, 0.682, 1, 0), term(-8.704257, 0.851, 1, 0), term(-0.28095049, 1.84, 1, 0),
            term(0.14540153, 1.87, 2, 0), term(0.0092291277, 0.353, 5, 0), term(-0.2141651, 3.92, 1, 1),
            term(0.099475155, 1.14, 3, 1), term(0.023247135, 0.104, 5, 1), term(-0.012873573, 1.19, 7, 1),
            term(-0.057366549, 6.58, 1, 2), term(0.3650465, 6.73, 2, 2), term(-0.25433763, 7.99, 2, 2),
            term(-0.090896436, 7.31, 3, 2), term(0.083503619, 7.45, 4, 2), term(0.015477603, 16.5, 2, 3),
            term(-0.016641941, 24.8, 3, 3), term(0.0052410163, 10.5, 5, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
