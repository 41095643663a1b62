//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"fluorine",
        aliases: &["F2", "7782-41-4"],
        molar_mass: 0.03799681, acentric_factor: 0.0449, formation_enthalpy: 0.0,
        critical_temperature: 144.414, critical_pressure: 5172400.0, critical_density: 15603.0,
    },
    citation: "de Reuck (1990), Blackwell Scientific Publications, Oxford, United Kingdom",
    gas_constant: 8.31448, reducing_temperature: 144.414, reducing_density: 15603.0,
    min_temperature: 53.4811, max_temperature: 300.0, max_pressure: 20000000.0,
    lowest_temperature: 53.4811, highest_temperature: 1200.0, highest_pressure: 200000000.0, max_delta: 3.25,
    melting: Some(Melting {
        // de Reuck (1990), Blackwell Scientific Publications, Oxford, United Kingdom.
        pressure: |t| simon(t, 53.4811, 252.0, &[(248986956.522, 2.1845)]),
        entropy_of_fusion: 1.15,
    }),
    ancillaries: None,
    coolprop_datum: [13058.1556289096, 115.69676668634, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (-1.53848984448636, -2.0), (3.5011231, 0.0), (2.11111814509806e-10, 3.0),
            (-1.41244523649462e-13, 4.0),
        ],
        sinh: &[(1.012767, 1286.1149949414)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.51144749736, 0.0, 1, 0), term(-2.98666288409, 0.5, 1, 0), term(3.29644905098, 1.5, 1, 0),
            term(-2.98458624201, 2.0, 1, 0), term(-2.28688966459, 0.5, 2, 0), term(-1.094921934, 1.0, 2, 0),
            term(3.04775277572, 0.5, 3, 0), term(0.115689564208, 2.0, 3, 0), term(-1.16100171627, 0.5, 4, 0),
            term(0.295656394476, 1.0, 4, 0), term(0.0711482542928, 0.0, 5, 0),
            term(-0.00171363832155, 0.5, 8, 0), term(0.000665317955515, 0.0, 9, 0),
        ],
        bell: &[
            exponential(5.06026676251, 1.0, 2, 1.078102576, 2),
            exponential(-6.2926843544, 3.0, 2, 1.078102576, 2),
            exponential(6.17784808739, 4.0, 2, 1.078102576, 2),
            exponential(-1.55366191788, 5.0, 2, 1.078102576, 2),
            exponential(-2.87170687343, 1.0, 3, 1.078102576, 2),
            exponential(3.17214480494, 4.0, 3, 1.078102576, 2),
            exponential(-2.67969025215, 5.0, 3, 1.078102576, 2),
            exponential(2.71865479252, 1.0, 4, 1.078102576, 2),
            exponential(-1.07191065039, 3.0, 4, 1.078102576, 2),
            exponential(1.26597342291, 5.0, 4, 1.078102576, 2),
            exponential(-0.706244695489, 4.0, 5, 1.078102576, 2),
            exponential(0.268707888826, 4.0, 6, 1.078102576, 2),
            exponential(0.0527251190274, 1.0, 7, 1.078102576, 2),
            exponential(0.0544411481926, 1.0, 8, 1.078102576, 2),
            exponential(0.000228949994105, 5.0, 12, 1.078102576, 2),
            exponential(-5.47908264304e-10, 30.0, 4, 2.156205153, 2),
            exponential(-0.096427322495, 20.0, 6, 3.234307729, 2),
            exponential(0.000368084486225, 25.0, 6, 3.234307729, 2),
        ],
        non_analytic: &[],
    },
};
