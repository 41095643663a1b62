//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"ethane",
    dilute_temperatures: [90.368, 6000.0],
    densest: [3.301, -0.02],
    viscosity: Some(Published {
        citation: "Friend et al. (1991), J. Phys. Chem. Ref. Data 20, 275",
        dilute: Terms(&[
            (-3.262409754039e-5, -0.5, 0.0), (0.0001958521630443, -0.166666666667, 0.0),
            (-0.0004632757061907, 0.166666666667, 0.0), (0.0005535000711709, 0.5, 0.0),
            (-0.0003551116057644, 0.833333333333, 0.0), (0.0001389247655118, 1.166666666667, 0.0),
            (-3.130609320751e-5, 1.5, 0.0), (3.769280607348e-6, 1.833333333333, 0.0),
            (-1.868310222875e-7, 2.166666666667, 0.0),
        ]),
        excess: Some(Ratio(
            &Terms(&[
                (-3.819337236249e-6, -1.0, 1.0), (7.523082401714e-6, 0.0, 1.0), (5.60144314687e-6, -1.5, 2.0),
                (-4.352097021402e-6, -1.0, 2.0), (6.335915091158e-6, 0.0, 2.0),
                (-7.602953559538e-8, -2.0, 3.0), (-3.352087280407e-6, 0.0, 3.0),
                (-4.825746461706e-7, -1.0, 4.0), (1.169829101941e-6, 0.0, 4.0),
            ]),
            &Terms(&[
                (1.0, 0.0, 0.0), (0.001213386336639, -1.0, 1.0), (-0.3037719175074, 0.0, 1.0),
            ]),
        )),
    }),
    conductivity: Some(Published {
        citation: "Friend et al. (1991), J. Phys. Chem. Ref. Data 20, 275",
        dilute: Product(&[
            Sum(&[
                Product(&[
                    Sum(&[
                        Product(&[
                            Sum(&[IdealCp, Terms(&[(-1.0, 0.0, 0.0)])]),
                            Terms(&[(1.000052404378, 0.0, 0.0)]),
                        ]),
                        Terms(&[(-1.5, 0.0, 0.0)]),
                    ]),
                    Terms(&[(-0.5566051873104, -1.0, 0.0), (1.7104147, 0.0, 0.0)]),
                ]),
                Terms(&[(3.75, 0.0, 0.0)]),
            ]),
            Terms(&[(276.505, 0.0, 0.0)]),
            DiluteViscosity,
        ]),
        excess: Some(Terms(&[
            (0.01051636894059, -1.5, 1.0), (0.004236633044618, 0.0, 1.0), (0.01210210995658, 0.0, 2.0),
            (-0.003299234316633, -1.0, 3.0), (-0.0001168730371117, 0.0, 3.0), (-0.0003425691374158, 0.0, 4.0),
            (0.0009573432828507, 0.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 4872200.0, critical_density: 6856.886685, reference_temperature: 457.983,
        quiet_delta: 2.3, exponent: 0.507246376812, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0563, correlation_length: 1.9e-10, cutoff_wavenumber: 1834862385.3,
    }),
};
