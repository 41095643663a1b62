//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R410A",
        aliases: &[],
        molar_mass: 0.0725854, acentric_factor: 0.296, formation_enthalpy: 0.0,
        critical_temperature: 344.494, critical_pressure: 4901200.0, critical_density: 6324.0,
    },
    citation: "Lemmon (2003), Int. J. Thermophys. 24, 991",
    gas_constant: 8.314472, reducing_temperature: 344.494, reducing_density: 6324.0,
    min_temperature: 200.0, max_temperature: 500.0, max_pressure: 50000000.0,
    lowest_temperature: 200.0, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.85,
    melting: None,
    ancillaries: Some(&Ancillaries {
        top: Critical { temperature: 344.494, pressure: 4901200.0, molar_density: 6324.0 },
        pressures: |t| [
            wagner(t, 344.494, 4901200.0, &[(-7.4411, 1.0), (1.9883, 1.6), (-2.4925, 2.4), (-3.2633, 5.0)]),
            wagner(t, 344.494, 4901200.0, &[(-7.2818, 1.0), (2.5093, 1.8), (-3.2695, 2.4), (-2.8022, 4.9)]),
        ],
    }),
    coolprop_datum: [33499.1246707509, 157.749722395368, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(2.87490003611315, 0.1)],
        sinh: &[(2.0623, 697.00093044), (5.9751, 1723.00052076), (1.5612, 3875.0063096)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.987252, 0.44, 1, 0), term(-1.03017, 1.2, 1, 0), term(1.17666, 2.97, 1, 0),
            term(-0.138991, 2.95, 2, 0), term(0.00302373, 0.2, 5, 0), term(-2.53639, 1.93, 1, 1),
            term(-1.9668, 1.78, 2, 1), term(-0.83048, 3.0, 3, 1), term(0.172477, 0.2, 5, 1),
            term(-0.261116, 0.74, 5, 1), term(-0.0745473, 3.0, 5, 1), term(0.679757, 2.1, 1, 2),
            term(-0.652431, 4.3, 1, 2), term(0.0553849, 0.25, 4, 2), term(-0.071097, 7.0, 4, 2),
            term(-0.000875332, 4.7, 9, 2), term(0.020076, 13.0, 2, 3), term(-0.0139761, 16.0, 2, 3),
            term(-0.018511, 25.0, 4, 3), term(0.0171939, 17.0, 5, 3), term(-0.00482049, 7.4, 6, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
