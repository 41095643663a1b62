//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"xenon",
    dilute_temperatures: [161.4, 6000.0],
    densest: [4.59, 0.0],
    viscosity: Some(Published {
        citation: "Velliadou et al. (2021), Int. J. Thermophys. 42, 74",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(0.9717692436693, 1.0, 0.0)])),
                    &[
                        0.0, 0.9652514, -0.05237199, -0.06758414, 0.02855787, 0.01002789, -0.009639621,
                        0.00132977, 0.001114305, -0.0005992234, 0.0001224218, -9.584978e-6,
                    ],
                ),
            ),
            Terms(&[(2.30183e-5, 0.0, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.04838131312412, -5.5, 1.0), (3.060143131923, -2.5, 1.0), (-198.2200012812, -1.5, 1.0),
                    (650.9266175146, -1.25, 1.0), (-914.857941903, -1.0, 1.0), (694.9398603035, -0.75, 1.0),
                    (-296.2721452514, -0.5, 1.0), (66.52890232536, -0.25, 1.0), (-6.148518751851, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Terms(&[
                (4.478809952e-6, -1.5, 0.666666666667), (1e-6, 1.5, 0.666666666667),
                (2.491698858e-5, -1.5, 1.666666666667), (1.396328251e-6, 1.5, 4.666666666667),
                (5.418871011e-10, -0.5, 12.66666666667),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Velliadou et al. (2021), Int. J. Thermophys. 42, 51",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(0.9717692436693, 1.0, 0.0)])),
                    &[
                        0.0, 0.96552, -0.0512353, -0.0670913, 0.0288938, 0.00925546, -0.00972175, 0.00169364,
                        0.000996803, -0.000610466, 0.000133327, -1.09858e-5,
                    ],
                ),
            ),
            Terms(&[(0.0054666, 0.0, 0.0)]),
        ]),
        excess: Some(Terms(&[
            (0.00694552, 0.0, 1.0), (-7.32747e-5, 1.0, 1.0), (0.00876111, 0.0, 2.0), (-0.00268366, 1.0, 2.0),
            (-0.01199, 0.0, 3.0), (0.00563598, 1.0, 3.0), (0.00684476, 0.0, 4.0), (-0.00314076, 1.0, 4.0),
            (-0.00102229, 0.0, 5.0), (0.000605394, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 5842000.0, critical_density: 8400.0, reference_temperature: 434.6,
        quiet_delta: 2.3, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.058, correlation_length: 1.82e-10, cutoff_wavenumber: 2087682672.23,
    }),
};
