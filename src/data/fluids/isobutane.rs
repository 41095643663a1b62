//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"isobutane",
        aliases: &["i-C4H10", "R600A", "ISOBUTAN", "75-28-5"],
        molar_mass: 0.0581222, acentric_factor: 0.1835317832, formation_enthalpy: -134200.0,
        critical_temperature: 407.817, critical_pressure: 3629000.0, critical_density: 3879.75678828399,
    },
    citation: "Buecker and Wagner (2006), J. Phys. Chem. Ref. Data 35, 929",
    gas_constant: 8.314472, reducing_temperature: 407.81, reducing_density: 3879.75678828399,
    min_temperature: 113.73, max_temperature: 575.0, max_pressure: 35000000.0,
    lowest_temperature: 113.73, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.64,
    melting: Some(Melting {
        // Buecker and Wagner (2006), J. Phys. Chem. Ref. Data 35, 929.
        pressure: |t| simon(t, 113.73, 0.0228906529083, &[(42784653.1667, 6.12)]),
        entropy_of_fusion: 4.8,
    }),
    ancillaries: None,
    coolprop_datum: [34970.0706977806, 146.402593659267, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.05956619, 0.0)],
        sinh: &[
            (4.94641014, 387.94064121462), (4.09475197, 973.80782086185), (15.6632824, 1772.71102994089),
            (9.73918122, 4228.5242419784),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(2.0686820727966, 0.5, 1, 0), term(-3.6400098615204, 1.0, 1, 0),
            term(0.51968754427244, 1.5, 1, 0), term(0.17745845870123, 0.0, 2, 0),
            term(-0.12361807851599, 0.5, 3, 0), term(0.045145314010528, 0.5, 4, 0),
            term(0.03047647996598, 0.75, 4, 0), term(0.75508387706302, 2.0, 1, 1),
            term(-0.85885381015629, 2.5, 1, 1), term(0.036324009830684, 2.5, 2, 1),
            term(-0.01954879945055, 1.5, 7, 1), term(-0.004445239290496, 1.0, 8, 1),
            term(0.004641076366646, 1.5, 8, 1), term(-0.071444097992825, 4.0, 1, 2),
            term(-0.080765060030713, 7.0, 2, 2), term(0.15560460945053, 3.0, 3, 2),
            term(0.0020318752160332, 7.0, 3, 2), term(-0.10624883571689, 3.0, 4, 2),
            term(0.039807690546305, 1.0, 5, 2), term(0.016371431292386, 6.0, 5, 2),
            term(0.00053212200682628, 0.0, 10, 2), term(-0.0078681561156387, 6.0, 2, 3),
            term(-0.0030981191888963, 13.0, 6, 3),
        ],
        bell: &[
            gaussian(-0.042276036810382, 2.0, 1, [10.0, 0.85, 150.0, 1.16]),
            gaussian(-0.0053001044558079, 0.0, 2, [10.0, 1.0, 200.0, 1.13]),
        ],
        non_analytic: &[],
    },
};
