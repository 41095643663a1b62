//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"methane",
        aliases: &["CH4", "R50", "n-C1H4", "74-82-8"],
        molar_mass: 0.0160428, acentric_factor: 0.01142, formation_enthalpy: -74873.0,
        critical_temperature: 190.564, critical_pressure: 4599200.0, critical_density: 10139.128,
    },
    citation: "Setzmann and Wagner (1991), J. Phys. Chem. Ref. Data 20, 1061",
    gas_constant: 8.31451, reducing_temperature: 190.564, reducing_density: 10139.128,
    min_temperature: 90.6941, max_temperature: 625.0, max_pressure: 1000000000.0,
    lowest_temperature: 90.6941, highest_temperature: 6000.0, highest_pressure: 5000000000.0, max_delta: 4.95,
    melting: Some(Melting {
        // Abramson (2011), High Pressure Research 31, 549.
        pressure: |t| simon(t, 90.6941, 11700.0, &[(208000000.0, 1.698)]),
        entropy_of_fusion: 1.25,
    }),
    ancillaries: None,
    coolprop_datum: [14614.0551451439, 107.115744226519, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0016, 0.0)],
        sinh: &[
            (0.008449, 648.0), (4.6942, 1957.0), (3.4865, 3895.0), (1.6572, 5705.0), (1.4115, 15080.0),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.04367901028, -0.5, 1, 0), term(0.6709236199, 0.5, 1, 0), term(-1.765577859, 1.0, 1, 0),
            term(0.8582330241, 0.5, 2, 0), term(-1.206513052, 1.0, 2, 0), term(0.512046722, 1.5, 2, 0),
            term(-0.0004000010791, 4.5, 2, 0), term(-0.01247842423, 0.0, 3, 0),
            term(0.03100269701, 1.0, 4, 0), term(0.001754748522, 3.0, 4, 0), term(-3.171921605e-6, 1.0, 8, 0),
            term(-2.24034684e-6, 3.0, 9, 0), term(2.947056156e-7, 3.0, 10, 0), term(0.1830487909, 0.0, 1, 1),
            term(0.1511883679, 1.0, 1, 1), term(-0.4289363877, 2.0, 1, 1), term(0.06894002446, 0.0, 2, 1),
            term(-0.01408313996, 0.0, 4, 1), term(-0.0306305483, 2.0, 5, 1), term(-0.02969906708, 2.0, 6, 1),
            term(-0.01932040831, 5.0, 1, 2), term(-0.1105739959, 5.0, 2, 2), term(0.09952548995, 5.0, 3, 2),
            term(0.008548437825, 2.0, 4, 2), term(-0.06150555662, 4.0, 4, 2),
            term(-0.04291792423, 12.0, 3, 3), term(-0.0181320729, 8.0, 5, 3), term(0.0344590476, 10.0, 5, 3),
            term(-0.00238591945, 10.0, 8, 3), term(-0.01159094939, 10.0, 2, 4),
            term(0.06641693602, 14.0, 3, 4), term(-0.0237154959, 12.0, 4, 4),
            term(-0.03961624905, 18.0, 4, 4), term(-0.01387292044, 22.0, 4, 4),
            term(0.03389489599, 18.0, 5, 4), term(-0.002927378753, 14.0, 6, 4),
        ],
        bell: &[
            gaussian(9.324799946e-5, 2.0, 2, [20.0, 1.0, 200.0, 1.07]),
            gaussian(-6.287171518, 0.0, 0, [40.0, 1.0, 250.0, 1.11]),
            gaussian(12.71069467, 1.0, 0, [40.0, 1.0, 250.0, 1.11]),
            gaussian(-6.423953466, 2.0, 0, [40.0, 1.0, 250.0, 1.11]),
        ],
        non_analytic: &[],
    },
};
