//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"benzene",
    dilute_temperatures: [278.674, 6000.0],
    densest: [2.824, 0.94],
    viscosity: Some(Published {
        citation: "Avgeri et al. (2014), J. Phys. Chem. Ref. Data 43, 033103",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(1.364126213592, 1.0, 0.0)])),
                    &[-0.234018, 0.476136, 0.0, 0.015269],
                ),
            ),
            Terms(&[(1.534571214333e-5, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Sum(&[
                    Ratio(
                        &Terms(&[(86.06266878412, 0.0, 1.0)]),
                        &Terms(&[
                            (2.74872, 0.0, 0.0), (1.1113, 1.0, 0.0), (-1.000000799234, 0.0, 1.0),
                        ]),
                    ),
                    Ratio(
                        &Terms(&[(-134.1331072036, 0.0, 1.0), (-352.4735634167, 0.0, 2.0)]),
                        &Terms(&[(6.60989, 0.0, 0.0), (88.41754133237, 0.0, 2.0)]),
                    ),
                    Terms(&[(-9.989465967814, 0.0, 2.0)]),
                ]),
                Terms(&[(1.000000532822e-6, 0.5, 0.666666666667)]),
            ]),
            Product(&[
                Terms(&[
                    (-0.02324877585946, -5.5, 1.0), (2.398026506071, -2.5, 1.0), (-182.8337275351, -1.5, 1.0),
                    (625.3742857859, -1.25, 1.0), (-915.5051706644, -1.0, 1.0), (724.3584209188, -0.75, 1.0),
                    (-321.6594100431, -0.5, 1.0), (75.23413757134, -0.25, 1.0), (-7.242262146165, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Assael et al. (2012), J. Phys. Chem. Ref. Data 41, 043102",
        dilute: Ratio(
            &Terms(&[(0.101404, 0.0, 0.0), (-0.52144, 1.0, 0.0), (0.868266, 2.0, 0.0)]),
            &Terms(&[(1.0, 0.0, 0.0), (9.714, 1.0, 0.0), (1.467, 2.0, 0.0)]),
        ),
        excess: Some(Terms(&[
            (0.0282489, 0.0, 1.0), (-0.0119268, 1.0, 1.0), (-0.0773415, 0.0, 2.0), (0.0833389, 1.0, 2.0),
            (0.0714001, 0.0, 3.0), (-0.0898176, 1.0, 3.0), (-0.0236798, 0.0, 4.0), (0.0363025, 1.0, 4.0),
            (0.00300875, 0.0, 5.0), (-0.00490052, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 4894000.0, critical_density: 3902.0, reference_temperature: 843.03,
        quiet_delta: 2.4, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.0569, correlation_length: 2.16e-10, cutoff_wavenumber: 1612903225.0,
    }),
};
