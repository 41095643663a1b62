//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"dimethyl-ether",
    dilute_temperatures: [131.66, 1025.0],
    densest: [3.75, 0.0],
    viscosity: Some(Published {
        citation: "Meng et al. (2012), J. Chem. Eng. Data 57, 988",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(1.259299798388, 1.0, 0.0)])),
                    &[-0.294261, 0.377826, 0.491673],
                ),
            ),
            Terms(&[(1.45357491951e-5, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[Exp(&Terms(&[(-1.0, 0.0, 1.0)])), Terms(&[(-0.000104998, -2.93, 3.0)])]),
            Product(&[Exp(&Terms(&[(-1.0, 0.0, 1.0)])), Terms(&[(7.827474e-5, -1.64, 4.0)])]),
            Product(&[Exp(&Terms(&[(-1.0, 0.0, 2.0)])), Terms(&[(4.13751e-5, -7.86, 5.0)])]),
            Product(&[Exp(&Terms(&[(-1.0, 0.0, 1.0)])), Terms(&[(-0.000175055, -4.25, 2.0)])]),
            Product(&[Exp(&Terms(&[(-1.0, 0.0, 1.0)])), Terms(&[(6.281975e-5, -4.79, 2.0)])]),
            Product(&[Exp(&Terms(&[(-1.0, 0.0, 2.0)])), Terms(&[(0.0001123219, -3.11, 2.0)])]),
            Terms(&[
                (6.50681e-6, -0.45, 1.0), (-2.70002e-6, -5.92, 3.0), (4.44583e-6, -4.36, 3.0),
                (2.1302e-7, -5.87, 5.0),
            ]),
        ])),
    }),
    conductivity: None,
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 5336800.0, critical_density: 5940.0, reference_temperature: 600.567,
        quiet_delta: 2.45, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
