//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"p-xylene",
        aliases: &["pXylene", "PC8H10", "106-42-3"],
        molar_mass: 0.106165, acentric_factor: 0.324, formation_enthalpy: 18000.0,
        critical_temperature: 616.168, critical_pressure: 3531500.0, critical_density: 2693.92,
    },
    citation: "Zhou et al. (2012), J. Phys. Chem. Ref. Data 41, 023103",
    gas_constant: 8.314472, reducing_temperature: 616.168, reducing_density: 2693.92,
    min_temperature: 286.4, max_temperature: 700.0, max_pressure: 200000000.0,
    lowest_temperature: 286.4, highest_temperature: 6000.0, highest_pressure: 1000000000.0, max_delta: 4.14,
    melting: None,
    ancillaries: None,
    coolprop_datum: [19409.852344608, 40.2029763751303, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(5.2430504, 0.0)],
        sinh: &[
            (5.2291378, 414.0), (19.549862, 1256.0), (16.656178, 2649.0), (5.9390291, 6681.0),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0010786811, 1.0, 5, 0), term(-0.103161822, 0.83, 1, 0), term(0.0421544125, 0.83, 4, 0),
            term(1.47865376, 0.281, 1, 0), term(-2.4266, 0.932, 1, 0), term(-0.46575193, 1.1, 2, 0),
            term(0.190290995, 0.443, 3, 0), term(-1.06376565, 2.62, 1, 2), term(-0.209934069, 2.5, 3, 2),
            term(1.25159879, 1.2, 2, 1), term(-0.951328356, 3.0, 2, 2), term(-0.0269980032, 0.778, 7, 1),
        ],
        bell: &[
            gaussian(1.3710318, 1.13, 1, [1.179, 0.54944, 2.445, 1.267]),
            gaussian(-0.494160616, 4.5, 1, [1.065, 0.7234, 1.483, 0.4242]),
            gaussian(-0.0724317468, 2.2, 3, [1.764, 0.4926, 4.971, 0.864]),
            gaussian(-3.69464746, 2.0, 3, [13.675, 0.8459, 413.0, 1.1465]),
        ],
        non_analytic: &[],
    },
};
