//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"orthohydrogen",
    dilute_temperatures: [14.008, 6000.0],
    densest: [7.346, 0.0],
    viscosity: Some(Published {
        citation: "Muzny et al. (2013), J. Chem. Eng. Data",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(1.092403814535, 1.0, 0.0)])),
                    &[-0.20963, 0.455274, -0.143602, 0.0335325, -0.00276981],
                ),
            ),
            Terms(&[(1.981342252971e-6, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Exp(
                    &Sum(&[
                        Ratio(
                            &Terms(&[(0.1124097218681, 0.0, 2.0)]),
                            &Terms(&[(0.127941189, 0.0, 0.0), (1.002262784734, 1.0, 0.0)]),
                        ),
                        Terms(&[
                            (0.2322722858176, -1.0, 0.0), (0.04573666537626, 1.0, 0.0),
                            (0.0005867695409686, 0.0, 6.0),
                        ]),
                    ]),
                ),
                Terms(&[(7.547534943332e-7, 0.0, 2.0)]),
            ]),
            Product(&[
                Terms(&[
                    (0.07407358348874, -6.0, 1.0), (-0.5997913684634, -5.0, 1.0), (1.556502036213, -4.0, 1.0),
                    (-2.074302021022, -3.0, 1.0), (0.7585990482389, -2.0, 1.0), (0.5547767355452, -1.0, 1.0),
                    (-0.04556693399433, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: None,
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 1309826.87375, critical_density: 15445.0, reference_temperature: 49.83,
        quiet_delta: 1.7, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
