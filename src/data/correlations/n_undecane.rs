//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"n-undecane",
    dilute_temperatures: [247.541, 915.0],
    densest: [2.877, 2.0],
    viscosity: Some(Published {
        citation: "Assael et al. (2017), J. Phys. Chem. Ref. Data 46, 033103",
        dilute: Ratio(
            &Terms(&[
                (7.73488e-7, 0.0, 0.0), (-1.53641e-6, 1.0, 0.0), (1.99976e-5, 2.0, 0.0),
                (-7.58148e-6, 3.0, 0.0), (2.15143e-6, 4.0, 0.0), (-2.61065e-7, 5.0, 0.0),
            ]),
            &Terms(&[(0.313626, 0.0, 0.0), (1.0, 1.0, 0.0)]),
        ),
        excess: Some(Ratio(
            &Terms(&[(0.000256663927769, 0.5, 0.666666666667)]),
            &Terms(&[
                (10.351826, 0.0, 0.0), (6.4977736, 1.0, 0.0), (1.0, 2.0, 0.0), (-6.453048738732, 0.0, 1.0),
                (-1.968382859299, 1.0, 1.0), (0.9999998570387, 0.0, 2.0),
            ]),
        )),
    }),
    conductivity: Some(Published {
        citation: "Assael et al. (2017), J. Phys. Chem. Ref. Data 46, 033103",
        dilute: Ratio(
            &Terms(&[
                (-0.0373793, 0.0, 0.0), (0.767377, 1.0, 0.0), (-3.04334, 2.0, 0.0), (9.05643, 3.0, 0.0),
                (-5.92211, 4.0, 0.0), (1.52746, 5.0, 0.0),
            ]),
            &Terms(&[(27.743, 0.0, 0.0), (27.1621, 1.0, 0.0), (1.0, 2.0, 0.0)]),
        ),
        excess: Some(Terms(&[
            (-0.05734129590121, 0.0, 1.0), (0.06467309537713, 1.0, 1.0), (0.08159488833509, 0.0, 2.0),
            (-0.04439649365302, 1.0, 2.0), (-0.03540489240771, 0.0, 3.0), (0.001536789670448, 1.0, 3.0),
            (0.008317157621937, 0.0, 4.0), (0.003201769084542, 1.0, 4.0), (-0.0007238137413066, 0.0, 5.0),
            (-0.000308354889793, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 1990400.0, critical_density: 1514.9, reference_temperature: 958.2,
        quiet_delta: 2.5, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.059, correlation_length: 2.67e-10, cutoff_wavenumber: 1154734411.09,
    }),
};
