//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R125",
        aliases: &["354-33-6"],
        molar_mass: 0.1200214, acentric_factor: 0.3052, formation_enthalpy: -1100400.0,
        critical_temperature: 339.173, critical_pressure: 3617700.0, critical_density: 4779.0,
    },
    citation: "Lemmon and Jacobsen (2005), J. Phys. Chem. Ref. Data 34, 69",
    gas_constant: 8.314472, reducing_temperature: 339.173, reducing_density: 4779.0,
    min_temperature: 172.52, max_temperature: 500.0, max_pressure: 60000000.0,
    lowest_temperature: 172.52, highest_temperature: 6000.0, highest_pressure: 300000000.0, max_delta: 3.64,
    melting: None,
    ancillaries: None,
    coolprop_datum: [43566.6512999399, 205.775706563686, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.06300180121846, 0.1)],
        sinh: &[(2.303, 313.99957994), (5.086, 755.99965835), (7.3, 1707.00004959)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(5.28076, 0.669, 1, 0), term(-8.67658, 1.05, 1, 0), term(0.7501127, 2.75, 1, 0),
            term(0.7590023, 0.956, 2, 0), term(0.01451899, 1.0, 4, 0), term(4.777189, 2.0, 1, 1),
            term(-3.330988, 2.75, 1, 1), term(3.775673, 2.38, 2, 1), term(-2.290919, 3.37, 2, 1),
            term(0.8888268, 3.47, 3, 1), term(-0.6234864, 2.63, 4, 1), term(-0.04127263, 3.45, 5, 1),
            term(-0.08455389, 0.72, 1, 2), term(-0.1308752, 4.23, 5, 2), term(0.008344962, 0.2, 1, 3),
        ],
        bell: &[
            double_exponential(-1.532005, 4.5, 2, 1.0, 2, 1.0, 1.7),
            double_exponential(-0.05883649, 29.0, 3, 1.0, 3, 1.0, 7.0),
            double_exponential(0.02296658, 24.0, 5, 1.0, 3, 1.0, 6.0),
        ],
        non_analytic: &[],
    },
};
