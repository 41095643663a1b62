//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R32",
    dilute_temperatures: [136.34, 435.0],
    densest: [3.71, 0.0],
    viscosity: Some(Published {
        citation: "Velliadou et al. (2022), Int. J. Thermophys. 43, 129",
        dilute: Ratio(
            &Terms(&[
                (5.77885e-7, 0.0, 0.0), (1.02498e-5, 1.0, 0.0), (-4.95882e-6, 2.0, 0.0),
                (1.41485e-5, 3.0, 0.0), (-8.16434e-7, 4.0, 0.0),
            ]),
            &Terms(&[(0.896478, 0.0, 0.0), (-0.595706, 1.0, 0.0), (1.0, 2.0, 0.0)]),
        ),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.0411702993929, -5.5, 1.0), (2.972677537336, -2.5, 1.0), (-201.2426828065, -1.5, 1.0),
                    (668.1843435616, -1.25, 1.0), (-949.5319172438, -1.0, 1.0), (729.2807804037, -0.75, 1.0),
                    (-314.3619748485, -0.5, 1.0), (71.37418872145, -0.25, 1.0), (-6.669495277543, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Terms(&[
                (1.24655e-6, 0.5, 0.666666666667), (8.85264e-6, 0.5, 1.666666666667),
                (4.4106e-6, -1.5, 2.666666666667), (5.87282e-7, -0.5, 4.666666666667),
                (2.81507e-12, -0.5, 14.66666666667),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Huber et al. (2003), Ind. Eng. Chem. Res. 42, 3163",
        dilute: Product(&[
            Sum(&[
                Product(&[
                    Sum(&[IdealCp, Terms(&[(-2.5, 0.0, 0.0)])]),
                    Terms(&[(0.436654, 0.0, 0.0), (0.6257045817, 1.0, 0.0)]),
                ]),
                Terms(&[(3.75, 0.0, 0.0)]),
            ]),
            Terms(&[(159.8199100415, 0.0, 0.0)]),
            DiluteViscosity,
        ]),
        excess: None,
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 5782000.0, critical_density: 8150.0846, reference_temperature: 526.8825,
        quiet_delta: 2.85, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
