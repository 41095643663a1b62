//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R507A",
        aliases: &[],
        molar_mass: 0.0988592, acentric_factor: 0.286, formation_enthalpy: 0.0,
        critical_temperature: 343.765, critical_pressure: 3704900.0, critical_density: 4964.02965025005,
    },
    citation: "Lemmon (2003), Int. J. Thermophys. 24, 991",
    gas_constant: 8.314472, reducing_temperature: 343.765, reducing_density: 4964.02965025005,
    min_temperature: 200.0, max_temperature: 500.0, max_pressure: 50000000.0,
    lowest_temperature: 200.0, highest_temperature: 6000.0, highest_pressure: 250000000.0, max_delta: 3.6,
    melting: None,
    ancillaries: Some(&Ancillaries {
        top: Critical { temperature: 343.765, pressure: 3704900.0, molar_density: 4964.02965025005 },
        pressures: |t| [
            wagner(t, 343.765, 3704900.0, &[(-7.5459, 1.0), (2.338, 1.5), (-2.237, 2.1), (-4.1535, 4.7)]),
            wagner(t, 343.765, 3704900.0, &[(-7.4853, 1.0), (2.0115, 1.5), (-2.0141, 2.2), (-3.7763, 4.6)]),
        ],
    }),
    coolprop_datum: [39175.1583618888, 183.464471303613, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(1.56800310560478, 0.25)],
        sinh: &[(0.95006, 363.9990079), (4.1887, 815.00149965), (5.5184, 1768.00058325)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(6.24982, 0.692, 1, 0), term(-8.07855, 0.943, 1, 0), term(0.0264843, 5.8, 1, 0),
            term(0.286215, 0.77, 2, 0), term(-0.00507076, 5.84, 2, 0), term(0.0109552, 0.24, 4, 0),
            term(0.00116124, 0.69, 6, 0), term(1.38469, 2.0, 1, 1), term(-0.922473, 3.0, 1, 1),
            term(-0.0503562, 7.0, 1, 1), term(0.822098, 2.2, 2, 1), term(-0.277727, 4.3, 2, 1),
            term(0.358172, 2.7, 3, 1), term(-0.0126426, 1.2, 4, 1), term(-0.0060701, 1.23, 7, 1),
            term(-0.0815653, 12.0, 2, 2), term(-0.0233323, 6.0, 3, 2), term(0.0352952, 8.5, 4, 2),
            term(0.0159566, 11.5, 4, 2), term(0.0755927, 13.0, 2, 3), term(-0.0542007, 17.0, 3, 3),
            term(0.0170451, 16.2, 5, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
