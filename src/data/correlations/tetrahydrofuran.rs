//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"tetrahydrofuran",
    dilute_temperatures: [164.76, 2838.0],
    densest: [3.828, 0.0],
    viscosity: Some(Published {
        citation: "Sotiriadou et al. (2024), Int. J. Thermophys. 45, 123",
        dilute: Ratio(
            &Terms(&[
                (6.86304e-7, 0.0, 0.0), (1.11787e-5, 1.0, 0.0), (-6.38708e-7, 2.0, 0.0),
                (1.35305e-5, 3.0, 0.0), (-7.39109e-7, 4.0, 0.0),
            ]),
            &Terms(&[(0.983801, 0.0, 0.0), (-0.402682, 1.0, 0.0), (1.0, 2.0, 0.0)]),
        ),
        excess: Some(Sum(&[
            Product(&[
                Sum(&[
                    Ratio(
                        &Terms(&[(96.193104071, 0.0, 0.0), (33.039653165, 1.0, 0.0)]),
                        &Terms(&[
                            (11.207063543, 0.0, 0.0), (-6.693194542, 0.0, 1.0), (1.0, 0.0, 2.0),
                        ]),
                    ),
                    Terms(&[
                        (-7.84462985, 0.0, 0.0), (11.030973567, 1.0, 0.0), (-1.5885914893, 0.0, 1.0),
                    ]),
                ]),
                Terms(&[(1e-6, 0.5, 0.666666666667)]),
            ]),
            Product(&[
                Terms(&[
                    (-0.03113755640463, -5.5, 1.0), (2.527607293073, -2.5, 1.0), (-177.9244623425, -1.5, 1.0),
                    (596.554739548, -1.25, 1.0), (-856.0556816719, -1.0, 1.0), (663.9351442121, -0.75, 1.0),
                    (-289.0009947405, -0.5, 1.0), (66.25962222096, -0.25, 1.0), (-6.252290973394, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Sotiriadou et al. (2024), Int. J. Thermophys. 45, 123",
        dilute: Ratio(
            &Terms(&[
                (-0.00194973, 0.0, 0.0), (0.0195154, 1.0, 0.0), (-0.0633241, 2.0, 0.0), (0.0871979, 3.0, 0.0),
                (0.0125447, 4.0, 0.0), (-0.00742725, 5.0, 0.0), (0.000933011, 6.0, 0.0),
            ]),
            &Terms(&[(0.0360636, 0.0, 0.0), (0.13434, 1.0, 0.0), (1.0, 2.0, 0.0)]),
        ),
        excess: Some(Terms(&[
            (0.0137024, 0.0, 1.0), (0.00767387, 1.0, 1.0), (0.0417645, 0.0, 2.0), (-0.0491144, 1.0, 2.0),
            (-0.0442346, 0.0, 3.0), (0.0579725, 1.0, 3.0), (0.0198436, 0.0, 4.0), (-0.0284934, 1.0, 4.0),
            (-0.00278328, 0.0, 5.0), (0.00495863, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 5304500.0, critical_density: 4400.0, reference_temperature: 810.3,
        quiet_delta: 2.5, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.057, correlation_length: 2.07e-10, cutoff_wavenumber: 1669449081.8,
    }),
};
