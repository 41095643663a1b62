//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"krypton",
    dilute_temperatures: [115.77, 6000.0],
    densest: [3.57, 0.0],
    viscosity: Some(Published {
        citation: "Polychroniadou et al. (2022), Int. J. Thermophys. 43, 6",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(0.7025993627369, 1.0, 0.0)])),
                    &[
                        0.0, 0.91297123, -0.10014703, -0.024547423, 0.031450093, -0.0044562573, -0.0045112433,
                        0.0022375443, -0.00014554233, -0.00020063853, 8.3412883e-5, -1.5202363e-5,
                        1.1590853e-6,
                    ],
                ),
            ),
            Terms(&[(2.53062e-5, 0.0, 0.0)]),
        ]),
        excess: None,
    }),
    conductivity: None,
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 5525000.0, critical_density: 10850.0, reference_temperature: 314.22,
        quiet_delta: 2.25, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
