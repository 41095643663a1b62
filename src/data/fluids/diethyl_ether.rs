//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"diethyl-ether",
        aliases: &["DiethylEther", "DEE", "60-29-7"],
        molar_mass: 0.0741216, acentric_factor: 0.2816438178, formation_enthalpy: -252100.0,
        critical_temperature: 466.7, critical_pressure: 3646618.752, critical_density: 3561.7148,
    },
    citation: "Thol et al. (2014), Int. J. Thermophys. 35, 783",
    gas_constant: 8.314472, reducing_temperature: 466.7, reducing_density: 3561.7148,
    min_temperature: 270.0, max_temperature: 548.0, max_pressure: 100000000.0,
    lowest_temperature: 270.0, highest_temperature: 4500.0, highest_pressure: 500000000.0, max_delta: 3.76,
    melting: None,
    ancillaries: None,
    coolprop_datum: [25883.4201159487, 83.7189869172591, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (4.36281, 0.0), (0.0383279280051425, 1.0), (-1.50464932813348e-5, 2.0),
            (1.96011055855137e-9, 3.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.376700499, -0.75, 1, 0), term(-0.116630334, -0.25, 1, 0), term(-0.73801498, 1.25, 1, 0),
            term(-0.2725701, 0.75, 2, 0), term(-0.04979231, -1.0, 3, 0), term(0.172267029, -0.375, 3, 0),
            term(0.0044161891, 1.25, 5, 0), term(-1.53951612, 2.375, 1, 1), term(1.15606052, 3.0, 1, 1),
            term(-0.0184504019, 2.625, 2, 1), term(-0.101800599, 1.875, 5, 1), term(-0.403598704, 4.5, 1, 2),
            term(0.00213055571, 5.75, 3, 2), term(-0.154741976, 5.375, 4, 2), term(0.0120950552, 2.75, 5, 2),
            term(-0.0143106371, 14.5, 2, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
