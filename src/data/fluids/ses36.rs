//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"SES36",
        aliases: &[],
        molar_mass: 0.18485, acentric_factor: 0.352, formation_enthalpy: 0.0,
        critical_temperature: 450.7, critical_pressure: 2849000.0, critical_density: 2800.0,
    },
    citation: "Thol et al. (2012)",
    gas_constant: 8.314472, reducing_temperature: 450.7, reducing_density: 2800.0,
    min_temperature: 200.0, max_temperature: 725.0, max_pressure: 500000000.0,
    lowest_temperature: 200.0, highest_temperature: 6000.0, highest_pressure: 2500000000.0, max_delta: 4.6,
    melting: None,
    ancillaries: Some(&Ancillaries {
        top: Critical { temperature: 450.7, pressure: 2849000.0, molar_density: 2800.0 },
        pressures: |t| [
            wagner(t, 450.7, 2849000.0, &[
                (0.00742293980011444, 0.383), (-8.94792431108192, 1.0), (2.44558502332095, 1.16666666666667),
                (-6.44970451615637, 3.0), (13.6075187413007, 4.33333333333333), (-27.1916755604697, 18.5),
            ]),
            wagner(t, 450.7, 2849000.0, &[
                (0.00742293980011444, 0.383), (-8.94792431108192, 1.0), (2.44558502332095, 1.16666666666667),
                (-6.44970451615637, 3.0), (13.6075187413007, 4.33333333333333), (-27.1916755604697, 18.5),
            ]),
        ],
    }),
    coolprop_datum: [70568.2494231203, 302.172098953712, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(13.09, 0.0)],
        sinh: &[(85.26, 2197.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0675748, 1.0, 4, 0), term(1.76939, 0.3, 1, 0), term(-2.7609, 0.947, 1, 0),
            term(-0.566938, 1.08, 2, 0), term(0.243576, 0.44, 3, 0), term(-1.50937, 1.7, 1, 2),
            term(-0.774081, 1.5, 3, 2), term(0.953907, 1.35, 2, 1), term(-1.43736, 2.1, 2, 2),
            term(-0.0458514, 0.97, 7, 1),
        ],
        bell: &[
            gaussian(2.46053, 0.8, 1, [1.023, 0.713, 1.7, 1.1]),
            gaussian(-0.903158, 2.0, 1, [1.383, 0.917, 1.55, 0.64]),
            gaussian(-0.288664, 2.5, 3, [1.0, 0.69, 1.07, 0.5]),
            gaussian(0.061038, 4.0, 3, [7.0, 0.748, 87.0, 1.26]),
        ],
        non_analytic: &[],
    },
};
