//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"oxygen",
        aliases: &["O2", "R732", "7782-44-7"],
        molar_mass: 0.0319988, acentric_factor: 0.0222, formation_enthalpy: 0.0,
        critical_temperature: 154.581, critical_pressure: 5043000.0, critical_density: 13630.0,
    },
    citation: "Schmidt and Wagner (1985), Fluid Phase Equilib. 19, 175",
    gas_constant: 8.31434, reducing_temperature: 154.581, reducing_density: 13630.0,
    min_temperature: 54.361, max_temperature: 2000.0, max_pressure: 80000000.0,
    lowest_temperature: 54.361, highest_temperature: 6000.0, highest_pressure: 10000000000.0, max_delta: 7.5,
    melting: Some(Melting {
        // Younglove (1982), DTIC Document.
        pressure: |t| simon(t, 1.0, -266999247.652, &[(227606.348, 1.769)]),
        entropy_of_fusion: 0.974,
    }),
    ancillaries: None,
    coolprop_datum: [8679.9999999733, 205.042999999704, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(3.51808732, 0.0)],
        sinh: &[
            (1.02323928, 2246.3244), (0.784357918, 11259.9763), (0.00337183363, 1201.26209),
            (-0.0170864084, 69.0089445), (0.0463751562, 5328.05445),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.3983768749, 0.0, 1, 0), term(-1.846157454, 1.5, 1, 0), term(0.4183473197, 2.5, 1, 0),
            term(0.02370620711, -0.5, 2, 0), term(0.09771730573, 1.5, 2, 0), term(0.03017891294, 2.0, 2, 0),
            term(0.02273353212, 0.0, 3, 0), term(0.01357254086, 1.0, 3, 0), term(-0.04052698943, 2.5, 3, 0),
            term(0.0005454628515, 0.0, 6, 0), term(0.0005113182277, 2.0, 7, 0),
            term(2.953466883e-7, 5.0, 7, 0), term(-8.687645072e-5, 2.0, 8, 0), term(-0.2127082589, 5.0, 1, 2),
            term(0.08735941958, 6.0, 1, 2), term(0.127550919, 3.5, 2, 2), term(-0.09067701064, 5.5, 2, 2),
            term(-0.03540084206, 3.0, 3, 2), term(-0.03623278059, 7.0, 3, 2), term(0.0132769929, 6.0, 5, 2),
            term(-0.0003254111865, 8.5, 6, 2), term(-0.008313582932, 4.0, 7, 2),
            term(0.002124570559, 6.5, 8, 2), term(-0.0008325206232, 5.5, 10, 2),
            term(-2.626173276e-5, 22.0, 2, 4), term(0.002599581482, 11.0, 3, 4),
            term(0.009984649663, 18.0, 3, 4), term(0.002199923153, 11.0, 4, 4),
            term(-0.02591350486, 23.0, 4, 4), term(-0.1259630848, 17.0, 5, 4), term(0.1478355637, 18.0, 5, 4),
            term(-0.01011251078, 23.0, 5, 4),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
