//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"neopentane",
        aliases: &["neopentn", "463-82-1"],
        molar_mass: 0.07214878, acentric_factor: 0.1961, formation_enthalpy: -168000.0,
        critical_temperature: 433.74, critical_pressure: 3196000.0, critical_density: 3270.0,
    },
    citation: "Lemmon and Span (2006), J. Chem. Eng. Data 51, 785",
    gas_constant: 8.314472, reducing_temperature: 433.74, reducing_density: 3270.0,
    min_temperature: 256.6, max_temperature: 550.0, max_pressure: 200000000.0,
    lowest_temperature: 256.6, highest_temperature: 6000.0, highest_pressure: 1000000000.0, max_delta: 3.95,
    melting: None,
    ancillaries: None,
    coolprop_datum: [24958.4237274624, 87.7659248017778, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(14.422, 710.0), (12.868, 1725.0), (17.247, 3280.0), (12.663, 7787.0)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.1136, 0.25, 1, 0), term(-3.1792, 1.125, 1, 0), term(1.1411, 1.5, 1, 0),
            term(-0.10467, 1.375, 2, 0), term(0.11754, 0.25, 3, 0), term(0.00034058, 0.875, 7, 0),
            term(0.29553, 0.625, 2, 1), term(-0.074765, 1.75, 5, 1), term(-0.31474, 3.625, 1, 2),
            term(-0.099401, 3.625, 4, 2), term(-0.039569, 14.5, 3, 3), term(0.023177, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
