//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"n-octane",
    dilute_temperatures: [216.37, 1112.0],
    densest: [3.315, 0.88],
    viscosity: Some(Published {
        citation: "Huber et al. (2004), Fluid Phase Equilib. 224, 263",
        dilute: Product(&[
            Exp(
                &Polynomial(&Ln(&Terms(&[(1.25802384481, 1.0, 0.0)])), &[-0.335103, 0.467898]),
            ),
            Terms(&[(1.345048675434e-5, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.03088675435549, -5.5, 1.0), (2.498786308747, -2.5, 1.0), (-175.6975762354, -1.5, 1.0),
                    (588.9223770125, -1.25, 1.0), (-844.8651914277, -1.0, 1.0), (655.071505667, -0.75, 1.0),
                    (-285.0624649681, -0.5, 1.0), (65.33822041358, -0.25, 1.0), (-6.163610340563, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Ratio(
                &Terms(&[(0.0005912412193707, 0.0, 2.0)]),
                &Terms(&[
                    (4.26463801, 0.0, 0.0), (12.7080534125, 0.5, 0.0), (5.839966420347, 1.0, 0.0),
                    (-5.404152918717, 1.5, 0.0), (0.7712219282904, 2.0, 0.0), (-2.039592540362, 0.0, 1.0),
                    (-3.038857094305, 0.5, 1.0), (0.8673452669898, 1.0, 1.0),
                ]),
            ),
            Terms(&[
                (9.699154049035e-5, -2.0, 2.0), (-0.0001014759621247, -1.0, 2.0),
                (-3.112873226854e-5, -2.0, 3.0), (1.092906588071e-5, -1.0, 3.0),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Huber and Perkins (2005), Fluid Phase Equilib. 227, 47",
        dilute: Terms(&[
            (0.0077293, 0.0, 0.0), (-0.03707618977025, 1.0, 0.0), (0.09755891773217, 2.0, 0.0),
            (-0.02878285207008, 3.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (0.02820265590326, 0.0, 1.0), (-0.009137855584027, 1.0, 1.0), (-0.01671907757602, 0.0, 2.0),
            (0.006358207498649, 0.0, 3.0), (0.001477284836085, 1.0, 3.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 2483591.19968, critical_density: 2031.0, reference_temperature: 853.11,
        quiet_delta: 2.65, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 1457130000.0,
    }),
};
