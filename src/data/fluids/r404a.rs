//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R404A",
        aliases: &[],
        molar_mass: 0.0976038, acentric_factor: 0.293, formation_enthalpy: 0.0,
        critical_temperature: 345.27, critical_pressure: 3734800.0, critical_density: 4940.0,
    },
    citation: "Lemmon (2003), Int. J. Thermophys. 24, 991",
    gas_constant: 8.314472, reducing_temperature: 345.27, reducing_density: 4940.0,
    min_temperature: 200.0, max_temperature: 500.0, max_pressure: 50000000.0,
    lowest_temperature: 200.0, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.62,
    melting: None,
    ancillaries: Some(&Ancillaries {
        top: Critical { temperature: 345.27, pressure: 3734800.0, molar_density: 4940.0 },
        pressures: |t| [
            wagner(t, 345.27, 3734800.0, &[(-0.00026863, 0.1), (-6.5757, 0.972), (-4.1802, 3.8), (-7.9102, 9.0)]),
            wagner(t, 345.27, 3734800.0, &[(0.061067, 0.54), (-6.5646, 0.965), (-3.6162, 3.7), (-3.9771, 9.0)]),
        ],
    }),
    coolprop_datum: [39038.2690060462, 182.403704872818, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(1.27440067135259, 0.3)],
        sinh: &[(0.63078, 413.0016159), (3.5979, 803.9991747), (5.0335, 1726.9991076)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(6.10984, 0.67, 1, 0), term(-7.79453, 0.91, 1, 0), term(0.0183377, 5.96, 1, 0),
            term(0.26227, 0.7, 2, 0), term(-0.00351688, 6.0, 2, 0), term(0.0116181, 0.3, 4, 0),
            term(0.00105992, 0.7, 6, 0), term(0.850922, 1.7, 1, 1), term(-0.520084, 3.3, 1, 1),
            term(-0.0464225, 7.0, 1, 1), term(0.62119, 2.05, 2, 1), term(-0.195505, 4.3, 2, 1),
            term(0.336159, 2.7, 3, 1), term(-0.0376062, 1.8, 4, 1), term(-0.00636579, 1.25, 7, 1),
            term(-0.0758262, 12.0, 2, 2), term(-0.0221041, 6.0, 3, 2), term(0.0310441, 8.7, 4, 2),
            term(0.0132798, 11.6, 4, 2), term(0.0689437, 13.0, 2, 3), term(-0.0507525, 17.0, 3, 3),
            term(0.0161382, 16.0, 5, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
