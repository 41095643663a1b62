//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"parahydrogen",
    dilute_temperatures: [13.8033, 6000.0],
    densest: [7.334, 0.0],
    viscosity: Some(Published {
        citation: "Muzny et al. (2013), J. Chem. Eng. Data",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(1.083130549161, 1.0, 0.0)])),
                    &[-0.20963, 0.455274, -0.143602, 0.0335325, -0.00276981],
                ),
            ),
            Terms(&[(1.972914659072e-6, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Exp(
                    &Sum(&[
                        Ratio(
                            &Terms(&[(0.1137675176762, 0.0, 2.0)]),
                            &Terms(&[(0.127941189, 0.0, 0.0), (0.9937547141349, 1.0, 0.0)]),
                        ),
                        Terms(&[
                            (0.2342608942516, -1.0, 0.0), (0.04534841312953, 1.0, 0.0),
                            (0.000608290156286, 0.0, 6.0),
                        ]),
                    ]),
                ),
                Terms(&[(7.63870153584e-7, 0.0, 2.0)]),
            ]),
            Product(&[
                Terms(&[
                    (0.07843049881213, -6.0, 1.0), (-0.6296793202667, -5.0, 1.0), (1.620192096318, -4.0, 1.0),
                    (-2.140850810543, -3.0, 1.0), (0.7762905577947, -2.0, 1.0), (0.5628955924735, -1.0, 1.0),
                    (-0.04584130918769, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Assael et al. (2011), J. Phys. Chem. Ref. Data 40, 033101",
        dilute: Ratio(
            &Terms(&[
                (-1.245, 0.0, 0.0), (310.212, 1.0, 0.0), (-331.004, 2.0, 0.0), (246.016, 3.0, 0.0),
                (-65.781, 4.0, 0.0), (10.826, 5.0, 0.0), (-0.519659, 6.0, 0.0), (0.0143979, 7.0, 0.0),
            ]),
            &Terms(&[
                (14230.4, 0.0, 0.0), (-19392.2, 1.0, 0.0), (15837.9, 2.0, 0.0), (-4818.12, 3.0, 0.0),
                (728.639, 4.0, 0.0), (-35.7365, 5.0, 0.0), (1.0, 6.0, 0.0),
            ]),
        ),
        excess: Some(Terms(&[
            (0.0265975, 0.0, 1.0), (-0.00121727, 1.0, 1.0), (-0.00133826, 0.0, 2.0), (0.00366663, 1.0, 2.0),
            (0.0130219, 0.0, 3.0), (0.00388715, 1.0, 3.0), (-0.00567678, 0.0, 4.0), (-0.00921055, 1.0, 4.0),
            (-9.2338e-5, 0.0, 5.0), (0.00400723, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 1285800.0, critical_density: 15538.0, reference_temperature: 49.407,
        quiet_delta: 1.7, exponent: 0.507450664519, universal_amplitude: 1.01,
        susceptibility_amplitude: 0.052, correlation_length: 1.5e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
