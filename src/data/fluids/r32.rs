//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R32",
        aliases: &["75-10-5"],
        molar_mass: 0.052024, acentric_factor: 0.2769, formation_enthalpy: -451040.0,
        critical_temperature: 351.255, critical_pressure: 5782000.0, critical_density: 8150.0846,
    },
    citation: "Tillner-Roth and Yokozeki (1997), J. Phys. Chem. Ref. Data 26, 1273",
    gas_constant: 8.314471, reducing_temperature: 351.255, reducing_density: 8150.0846,
    min_temperature: 136.34, max_temperature: 435.0, max_pressure: 70000000.0,
    lowest_temperature: 136.34, highest_temperature: 2800.0, highest_pressure: 70000000.0, max_delta: 3.71,
    melting: None,
    ancillaries: None,
    coolprop_datum: [29254.447198475, 136.969666360388, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.004486, 0.0)],
        sinh: &[
            (1.160761, 798.000006519), (2.645151, 4184.999948355), (5.794987, 1805.999992569),
            (1.129475, 11510.000062335),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.046634, 0.25, 1, 0), term(-0.5451165, 1.0, 2, 0), term(-0.002448595, -0.25, 5, 0),
            term(-0.04877002, -1.0, 1, 0), term(0.03520158, 2.0, 1, 0), term(0.00162275, 2.0, 3, 0),
            term(2.377225e-5, 0.75, 8, 0), term(0.029149, 0.25, 4, 0), term(0.003386203, 18.0, 4, 4),
            term(-0.004202444, 26.0, 4, 3), term(0.0004782025, -1.0, 8, 1), term(-0.005504323, 25.0, 3, 4),
            term(-0.02418396, 1.75, 5, 1), term(0.4209034, 4.0, 1, 2), term(-0.4616537, 5.0, 1, 2),
            term(-1.200513, 1.0, 3, 1), term(-2.59155, 1.5, 1, 1), term(-1.400145, 1.0, 2, 1),
            term(0.8263017, 0.5, 3, 1),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
