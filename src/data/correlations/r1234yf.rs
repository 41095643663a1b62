//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R1234yf",
    dilute_temperatures: [131.0, 6000.0],
    densest: [3.505, 0.0],
    viscosity: Some(Published {
        citation: "Huber and Assael (2016), Int. J. Refrigeration 71, 39",
        dilute: Ratio(
            &Terms(&[
                (-0.83695, 0.0, 0.0), (2.330800598, 1.0, 0.0), (-0.3186229869008, 2.0, 0.0),
                (1.96891942248, 3.0, 0.0),
            ]),
            &Terms(&[(39509.1, 0.0, 0.0), (44516.4713, 1.0, 0.0), (135313.6225, 2.0, 0.0)]),
        ),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.02637738678139, -5.5, 1.0), (2.56528836968, -2.5, 1.0), (-191.788268616, -1.5, 1.0),
                    (652.7947046999, -1.25, 1.0), (-950.9732098162, -1.0, 1.0), (748.741443314, -0.75, 1.0),
                    (-330.8609390445, -0.5, 1.0), (77.00786125166, -0.25, 1.0), (-7.376752860102, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Ratio(
                &Terms(&[
                    (6.881589869765e-7, 1.5, 0.666666666667), (-4.364415382344e-5, 0.5, 1.666666666667),
                    (7.189491107671e-6, 1.5, 1.666666666667), (-2.092902490653e-6, 1.5, 2.666666666667),
                ]),
                &Terms(&[(-3.53682791, 1.0, 0.0), (1.002398081535, 1.0, 1.0)]),
            ),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Perkins and Huber (2011), J. Chem. Eng. Data 56, 4868",
        dilute: Terms(&[(-0.0102778, 0.0, 0.0), (0.0291098, 1.0, 0.0), (0.000860643, 2.0, 0.0)]),
        excess: Some(Terms(&[
            (-0.03691047140058, 0.0, 1.0), (0.03981213431215, 1.0, 1.0), (0.08874801340532, 0.0, 2.0),
            (-0.0776110282919, 1.0, 2.0), (-0.07110152435453, 0.0, 3.0), (0.06695152059136, 1.0, 3.0),
            (0.02615272513237, 0.0, 4.0), (-0.02514761221439, 1.0, 4.0), (-0.003268528504764, 0.0, 5.0),
            (0.003402913150951, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3384400.0, critical_density: 4180.0, reference_temperature: 551.775,
        quiet_delta: 2.6, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 1713796058.2,
    }),
};
