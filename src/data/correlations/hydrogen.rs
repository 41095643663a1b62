//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"hydrogen",
    dilute_temperatures: [13.957, 3665.0],
    densest: [7.337, 0.0],
    viscosity: Some(Published {
        citation: "Muzny et al. (2013), J. Chem. Eng. Data",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(1.089937520552, 1.0, 0.0)])),
                    &[-0.20963, 0.455274, -0.143602, 0.0335325, -0.00276981],
                ),
            ),
            Terms(&[(1.979104374632e-6, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Exp(
                    &Sum(&[
                        Ratio(
                            &Terms(&[(0.1133286284138, 0.0, 2.0)]),
                            &Terms(&[(0.127941189, 0.0, 0.0), (1.0, 1.0, 0.0)]),
                        ),
                        Terms(&[
                            (0.232797868, -1.0, 0.0), (0.0456334068, 1.0, 0.0),
                            (0.0006012773437426, 0.0, 6.0),
                        ]),
                    ]),
                ),
                Terms(&[(7.609233158999e-7, 0.0, 2.0)]),
            ]),
            Product(&[
                Terms(&[
                    (0.07539123601253, -6.0, 1.0), (-0.6090824908041, -5.0, 1.0), (1.577044658943, -4.0, 1.0),
                    (-2.096933628229, -3.0, 1.0), (0.7651443624034, -2.0, 1.0), (0.5583001251303, -1.0, 1.0),
                    (-0.0457528010608, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Assael et al. (2011), J. Phys. Chem. Ref. Data 40, 033101",
        dilute: Ratio(
            &Terms(&[
                (-0.340976, 0.0, 0.0), (4.5882, 1.0, 0.0), (-1.4508, 2.0, 0.0), (0.326394, 3.0, 0.0),
                (0.00316939, 4.0, 0.0), (0.000190592, 5.0, 0.0), (-1.139e-6, 6.0, 0.0),
            ]),
            &Terms(&[
                (138.497, 0.0, 0.0), (-22.1878, 1.0, 0.0), (4.57151, 2.0, 0.0), (1.0, 3.0, 0.0),
            ]),
        ),
        excess: Some(Terms(&[
            (0.03630841014379, 0.0, 1.0), (0.001833715663465, 1.0, 1.0), (-0.02076325471489, 0.0, 2.0),
            (-0.008867311487206, 1.0, 2.0), (0.03148180673899, 0.0, 3.0), (0.01582640556053, 1.0, 3.0),
            (-0.01431018894009, 0.0, 4.0), (-0.0106286631524, 1.0, 4.0), (0.001749874735234, 0.0, 5.0),
            (0.002806849877484, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 1296400.0, critical_density: 15508.0, reference_temperature: 49.7175,
        quiet_delta: 1.7, exponent: 0.507450664519, universal_amplitude: 1.01,
        susceptibility_amplitude: 0.052, correlation_length: 1.5e-10, cutoff_wavenumber: 2500000000.0,
    }),
};
