//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R1243zf",
        aliases: &["R-1243zf", "3,3,3-trifluoroprop-1-ene", "677-21-4"],
        molar_mass: 0.09605113, acentric_factor: 0.2595, formation_enthalpy: -614200.0,
        critical_temperature: 376.93, critical_pressure: 3513700.0, critical_density: 4300.0,
    },
    citation: "Akasaka and Lemmon (2025), International Journal of Thermophysics 46",
    gas_constant: 8.314462618, reducing_temperature: 376.93, reducing_density: 4300.0,
    min_temperature: 122.35, max_temperature: 430.0, max_pressure: 35000000.0,
    lowest_temperature: 122.35, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 3.98,
    melting: None,
    ancillaries: None,
    coolprop_datum: [41275.6490319342, 183.907996734292, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.0, 0.0)],
        sinh: &[(13.285, 877.6), (7.67, 3562.5)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.02626021, 1.0, 4, 0), term(0.701348, 0.12425, 1, 0), term(-0.6180002748076, 1.0096, 1, 0),
            term(0.1916400159007, 0.271875, 2, 0), term(0.0762, 0.405, 3, 0), term(-0.795, 1.07288, 2, 0),
            term(-0.8537, 1.45525, 1, 1), term(-0.3531, 2.105, 1, 2), term(-0.07971, 6.07, 1, 3),
        ],
        bell: &[
            exponential(-0.05411, 5.794375, 2, 0.66, 3), exponential(-0.0424, 4.094, 3, 0.33, 3),
            gaussian(-0.06774, 1.029, 1, [0.78, 1.09375, 0.0, 1.0]),
            gaussian(-0.01032, 1.65, 2, [2.796, 1.0392, 0.0, 1.0]),
            gaussian(-0.1184, 1.62, 1, [1.643, -0.3076, 1.86, 0.80625]),
            gaussian(-0.1135, 1.653125, 1, [3.03, -0.426, 2.03, 1.16]),
        ],
        non_analytic: &[],
    },
};
