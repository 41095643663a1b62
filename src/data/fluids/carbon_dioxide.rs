//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"carbon-dioxide",
        aliases: &["CarbonDioxide", "R744", "co2", "124-38-9"],
        molar_mass: 0.0440098, acentric_factor: 0.22394, formation_enthalpy: -393522.0,
        critical_temperature: 304.1282, critical_pressure: 7377300.0, critical_density: 10624.9063,
    },
    citation: "Span and Wagner (1996), J. Phys. Chem. Ref. Data 25, 1509",
    gas_constant: 8.31451, reducing_temperature: 304.1282, reducing_density: 10624.9063,
    min_temperature: 216.592, max_temperature: 2000.0, max_pressure: 800000000.0,
    lowest_temperature: 216.592, highest_temperature: 6000.0, highest_pressure: 10000000000.0, max_delta: 7.5,
    melting: Some(Melting {
        // Span and Wagner (1996), J. Phys. Chem. Ref. Data 25, 1509.
        pressure: |t| above_triple_point(t, 216.592, 517964.861299, &[(1012871425.05, 1.0), (1064625144.43, 2.0)]),
        entropy_of_fusion: 5.01,
    }),
    ancillaries: None,
    coolprop_datum: [22303.2831766389, 120.54306262897, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.5, 0.0)],
        sinh: &[
            (1.99427042, 958.499558966), (0.62105248, 1858.80114558), (0.41195293, 2061.101141656),
            (1.04028922, 3443.899076288), (0.08327678, 8238.200351344),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.388568232032, 0.0, 1, 0), term(2.93854759427, 0.75, 1, 0), term(-5.5867188535, 1.0, 1, 0),
            term(-0.767531995925, 2.0, 1, 0), term(0.317290055804, 0.75, 2, 0),
            term(0.548033158978, 2.0, 2, 0), term(0.122794112203, 0.75, 3, 0), term(2.16589615432, 1.5, 1, 1),
            term(1.58417351097, 1.5, 2, 1), term(-0.231327054055, 2.5, 4, 1),
            term(0.0581169164314, 0.0, 5, 1), term(-0.553691372054, 1.5, 5, 1),
            term(0.489466159094, 2.0, 5, 1), term(-0.0242757398435, 0.0, 6, 1),
            term(0.0624947905017, 1.0, 6, 1), term(-0.121758602252, 2.0, 6, 1),
            term(-0.370556852701, 3.0, 1, 2), term(-0.0167758797004, 6.0, 1, 2),
            term(-0.11960736638, 3.0, 4, 2), term(-0.0456193625088, 6.0, 4, 2),
            term(0.0356127892703, 8.0, 4, 2), term(-0.00744277271321, 6.0, 7, 2),
            term(-0.00173957049024, 0.0, 8, 2), term(-0.0218101212895, 7.0, 2, 3),
            term(0.0243321665592, 12.0, 3, 3), term(-0.0374401334235, 16.0, 3, 3),
            term(0.143387157569, 22.0, 5, 4), term(-0.134919690833, 24.0, 5, 4),
            term(-0.0231512250535, 16.0, 6, 4), term(0.0123631254929, 24.0, 7, 4),
            term(0.00210583219729, 8.0, 8, 4), term(-0.000339585190264, 2.0, 10, 4),
            term(0.00559936517716, 28.0, 4, 5), term(-0.000303351180556, 14.0, 8, 6),
        ],
        bell: &[
            gaussian(-213.654886883, 1.0, 2, [25.0, 1.0, 325.0, 1.16]),
            gaussian(26641.5691493, 0.0, 2, [25.0, 1.0, 300.0, 1.19]),
            gaussian(-24027.2122046, 1.0, 2, [25.0, 1.0, 300.0, 1.19]),
            gaussian(-283.41603424, 3.0, 3, [15.0, 1.0, 275.0, 1.25]),
            gaussian(212.472844002, 3.0, 3, [20.0, 1.0, 275.0, 1.22]),
        ],
        non_analytic: &[
            non_analytic(-0.666422765408, [3.5, 0.875, 0.3], [0.7, 0.3, 10.0, 275.0]),
            non_analytic(0.726086323499, [3.5, 0.925, 0.3], [0.7, 0.3, 10.0, 275.0]),
            non_analytic(0.0550686686128, [3.0, 0.875, 0.3], [0.7, 1.0, 12.5, 275.0]),
        ],
    },
};
