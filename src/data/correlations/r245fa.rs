//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R245fa",
    dilute_temperatures: [171.05, 1172.0],
    densest: [4.13, 0.0],
    viscosity: Some(Published {
        citation: "Perkins et al. (2016), J. Chem. Eng. Data 61, 3286",
        dilute: Ratio(
            &Terms(&[(5.109629351418e-6, 0.5, 0.0)]),
            &Product(&[
                Exp(
                    &Polynomial(
                        &Ln(&Terms(&[(1.654115824133, 1.0, 0.0)])),
                        &[0.250746, -0.6031, 0.271008],
                    ),
                ),
                Terms(&[(0.345744, 0.0, 0.0)]),
            ]),
        ),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.01032576939949, -5.5, 1.0), (1.898936297329, -2.5, 1.0), (-175.559401687, -1.5, 1.0),
                    (630.137954528, -1.25, 1.0), (-968.0198454358, -1.0, 1.0), (803.720066316, -0.75, 1.0),
                    (-374.5203334348, -0.5, 1.0), (91.92252124495, -0.25, 1.0), (-9.285580555244, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Terms(&[
                (1.0245205e-5, -0.5, 2.666666666667), (8.3502935e-7, 0.5, 5.666666666667),
                (2.3356206e-10, -2.5, 12.66666666667),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Perkins et al. (2016), J. Chem. Eng. Data 61, 3286",
        dilute: Terms(&[(-0.0143644, 0.0, 0.0), (0.03872622, 1.0, 0.0)]),
        excess: Some(Terms(&[
            (-0.0120504999884, 0.0, 1.0), (0.009371929990979, 1.0, 1.0), (0.0652391998744, 0.0, 2.0),
            (-0.03978439992341, 1.0, 2.0), (-0.05016529985514, 0.0, 3.0), (0.03558829989723, 1.0, 3.0),
            (0.0176337999321, 0.0, 4.0), (-0.01417769994541, 1.0, 4.0), (-0.002196519989428, 0.0, 5.0),
            (0.002301539988923, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3651000.0, critical_density: 3875.0, reference_temperature: 640.515,
        quiet_delta: 2.55, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.06, correlation_length: 2.04e-10, cutoff_wavenumber: 1597444089.46,
    }),
};
