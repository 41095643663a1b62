//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R141b",
        aliases: &["1717-00-6"],
        molar_mass: 0.11694962, acentric_factor: 0.2195, formation_enthalpy: -328500.0,
        critical_temperature: 477.5, critical_pressure: 4212000.0, critical_density: 3921.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 477.5, reducing_density: 3921.0,
    min_temperature: 169.68, max_temperature: 500.0, max_pressure: 400000000.0,
    lowest_temperature: 169.68, highest_temperature: 6000.0, highest_pressure: 2000000000.0, max_delta: 4.44,
    melting: None,
    ancillaries: None,
    coolprop_datum: [53483.6090732059, 215.982697779758, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(6.8978, 502.0), (7.8157, 1571.0), (3.2039, 4603.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.1469, 0.25, 1, 0), term(-3.6799, 1.25, 1, 0), term(1.3469, 1.5, 1, 0),
            term(0.083329, 0.25, 3, 0), term(0.00025137, 0.875, 7, 0), term(0.3272, 2.375, 1, 1),
            term(0.46946, 2.0, 2, 1), term(-0.029829, 2.125, 5, 1), term(-0.31621, 3.5, 1, 2),
            term(-0.026219, 6.5, 1, 2), term(-0.078043, 4.75, 4, 2), term(-0.020498, 12.5, 2, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
