//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R125",
    dilute_temperatures: [172.52, 6000.0],
    densest: [3.229, 0.0],
    viscosity: Some(Published {
        citation: "Huber and Laesecke (2006), Ind. Eng. Chem. Res. 45, 4447",
        dilute: Ratio(
            &Terms(&[(1.965113886922e-5, 0.5, 0.0)]),
            &Sum(&[
                Product(&[
                    Exp(&Terms(&[(-1.106174633558, 1.0, 0.0)])),
                    Terms(&[(0.52487, 0.0, 0.0)]),
                ]),
                Product(&[
                    Exp(&Terms(&[(-3.487726272519, 1.0, 0.0)])),
                    Terms(&[(2.16178, 0.0, 0.0)]),
                ]),
                Terms(&[(1.101201288749, -0.14874, 0.0)]),
            ]),
        ),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.01996611236442, -5.5, 1.0), (2.375632648495, -2.5, 1.0), (-189.9585801535, -1.5, 1.0),
                    (657.5245079227, -1.25, 1.0), (-974.0966512218, -1.0, 1.0), (779.9451933449, -0.75, 1.0),
                    (-350.4904245714, -0.5, 1.0), (82.95912583992, -0.25, 1.0), (-8.081515027619, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Ratio(
                &Terms(&[(0.0001412564, 0.0, 2.0)]),
                &Terms(&[
                    (9.203924237209, 0.0, 0.0), (1.815705661162, 0.5, 0.0), (0.08954840791296, 1.0, 0.0),
                    (-3.033797, 0.0, 1.0), (-0.2992464, 0.5, 1.0),
                ]),
            ),
            Terms(&[(5.677448e-6, -2.0, 2.0), (-5.096662e-6, -1.0, 3.0)]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Perkins and Huber (2006), J. Chem. Eng. Data 51, 898",
        dilute: Terms(&[(-0.0046082, 0.0, 0.0), (0.0168688, 1.0, 0.0), (0.00488345, 2.0, 0.0)]),
        excess: Some(Terms(&[
            (-0.0072941, 0.0, 1.0), (0.01105, 1.0, 1.0), (0.041634, 0.0, 2.0), (-0.028924, 1.0, 2.0),
            (-0.031149, 0.0, 3.0), (0.0278399, 1.0, 3.0), (0.0112682, 0.0, 4.0), (-0.01211, 1.0, 4.0),
            (-0.00138322, 0.0, 5.0), (0.00211196, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3617700.0, critical_density: 4779.0, reference_temperature: 508.7595,
        quiet_delta: 2.25, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 1713900000.0,
    }),
};
