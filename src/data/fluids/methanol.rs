//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"methanol",
        aliases: &["CH3OH", "67-56-1"],
        molar_mass: 0.03204216, acentric_factor: 0.5649374879, formation_enthalpy: -200700.0,
        critical_temperature: 512.5, critical_pressure: 8089818.71, critical_density: 8785.17,
    },
    citation: "de Reuck and Craven (1993), Blackwell Scientific Publications, Oxford, United Kingdom",
    gas_constant: 8.31448, reducing_temperature: 513.38, reducing_density: 8785.17,
    min_temperature: 175.61, max_temperature: 620.0, max_pressure: 800000000.0,
    lowest_temperature: 175.61, highest_temperature: 1000.0, highest_pressure: 4000000000.0, max_delta: 4.85,
    melting: Some(Melting {
        // de Reuck and Craven (1993), Blackwell Scientific Publications, Oxford, United Kingdom.
        pressure: |t| above_triple_point(t, 175.61, 0.187, &[(996853990.0, 1.0), (846133860.0, 1.5), (7272170070.0, 4.0)]),
        entropy_of_fusion: 2.2,
    }),
    ancillaries: None,
    coolprop_datum: [34719.6932740826, 102.182907217031, -0.254804],
    ideal: IdealHeatCapacity {
        powers: &[(3.9007912, 0.0)],
        sinh: &[
            (10.992677, 2115.01542), (18.33683, 1676.18569), (-16.366004, 1935.16717),
            (-6.2332348, 1504.97016), (2.8035363, 4222.83691), (1.0778099, 5296.17127),
            (0.96965697, 273.36934),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(-2.80062505988, 0.0, 1, 0), term(12.5636372418, 1.0, 1, 0), term(-13.0310563173, 2.0, 1, 0),
            term(3.2659313406, 3.0, 1, 0), term(-4.11425343805, 1.0, 2, 0), term(3.46397741254, 2.0, 2, 0),
            term(-0.083644396759, 3.0, 2, 0), term(-0.369240098923, 4.0, 2, 0),
            term(0.00313180842152, 6.0, 2, 0), term(0.603201474111, 0.0, 3, 0),
            term(-0.231158593638, 3.0, 3, 0), term(0.106114844945, 4.0, 3, 0),
            term(-0.0792228164995, 0.0, 4, 0), term(-4.22419150975e-5, 7.0, 4, 0),
            term(0.00758196739214, 1.0, 5, 0), term(-2.44617434701e-5, 6.0, 6, 0),
            term(1.15080328802e-6, 7.0, 7, 0),
        ],
        bell: &[
            exponential(-12.5099747447, 1.0, 1, 1.01733510223052, 2),
            exponential(27.0392835391, 2.0, 1, 1.01733510223052, 2),
            exponential(-21.2070717086, 3.0, 1, 1.01733510223052, 2),
            exponential(6.3279947227, 4.0, 1, 1.01733510223052, 2),
            exponential(14.3687921636, 1.0, 2, 1.01733510223052, 2),
            exponential(-28.7450766617, 2.0, 2, 1.01733510223052, 2),
            exponential(18.5397216068, 3.0, 2, 1.01733510223052, 2),
            exponential(-3.88720372879, 5.0, 2, 1.01733510223052, 2),
            exponential(-4.16602487963, 1.0, 3, 1.01733510223052, 2),
            exponential(5.29665875982, 2.0, 4, 1.01733510223052, 2),
            exponential(0.509360272812, 1.0, 5, 1.01733510223052, 2),
            exponential(-3.30257604839, 2.0, 5, 1.01733510223052, 2),
            exponential(-0.311045210826, 4.0, 5, 1.01733510223052, 2),
            exponential(0.273460830583, 5.0, 5, 1.01733510223052, 2),
            exponential(0.518916583979, 2.0, 6, 1.01733510223052, 2),
            exponential(-0.00227570803104, 5.0, 9, 1.01733510223052, 2),
            exponential(0.0211658196182, 9.0, 6, 1.03497071023039, 4),
            exponential(-0.0114335123221, 14.0, 6, 1.03497071023039, 4),
            exponential(0.00249860798459, 19.0, 4, 1.05291203329783, 6),
            double_exponential(-0.0203082179967588, 0.0, 1, 4.06934040892209, 2, -3.8940745646517, 1.0),
            double_exponential(0.00118633328180035, 0.0, 1, 8.20892015621185, 3, -3.8940745646517, 1.0),
            double_exponential(-0.00110096601940483, 0.0, 1, 9.15601592007471, 2, -3.8940745646517, 1.0),
            double_exponential(0.000445237953530531, 0.0, 1, 83.8326275286616, 4, -3.8940745646517, 1.0),
            double_exponential(-0.00170439564391521, 0.0, 1, 16.2773616356884, 2, -3.8940745646517, 1.0),
            double_exponential(3.33949287489832e-11, 0.0, 3, 27.705105527215, 3, -23.0649031906293, 1.0),
            double_exponential(-9.56134921097595e-11, 0.0, 3, 16.2773616356884, 2, -23.0649031906293, 1.0),
            double_exponential(1.58312814197352e-11, 0.0, 3, 264.95250181898, 4, -23.0649031906293, 1.0),
        ],
        non_analytic: &[],
    },
};
