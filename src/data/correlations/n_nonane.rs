//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"n-nonane",
    dilute_temperatures: [219.7, 1130.0],
    densest: [3.152, 0.82],
    viscosity: Some(Published {
        citation: "Huber et al. (2004), Fluid Phase Equilib. 224, 263",
        dilute: Product(&[
            Exp(
                &Polynomial(&Ln(&Terms(&[(1.259300993165, 1.0, 0.0)])), &[-0.340344, 0.466455]),
            ),
            Terms(&[(1.338313967736e-5, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.0311005661244, -5.5, 1.0), (2.523754795191, -2.5, 1.0), (-177.633340402, -1.5, 1.0),
                    (595.5619414234, -1.25, 1.0), (-854.6070405745, -1.0, 1.0), (662.7930198302, -0.75, 1.0),
                    (-288.4957512694, -0.5, 1.0), (66.1419287707, -0.25, 1.0), (-6.241010266288, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Ratio(
                &Terms(&[(0.000192935, 0.0, 2.0)]),
                &Terms(&[
                    (7.1282058169, 0.0, 0.0), (7.0557722438, 0.5, 0.0), (1.7460186769, 1.0, 0.0),
                    (-2.66987, 0.0, 1.0), (-1.32137, 0.5, 1.0),
                ]),
            ),
            Terms(&[
                (3.26258e-5, -2.0, 2.0), (-3.14367e-5, -1.0, 2.0), (-1.08922e-5, -2.0, 3.0),
                (6.39384e-6, -1.0, 3.0),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Huber and Perkins (2005), Fluid Phase Equilib. 227, 47",
        dilute: Terms(&[
            (0.0087877, 0.0, 0.0), (-0.041351, 1.0, 0.0), (0.10479, 2.0, 0.0), (-0.032003, 3.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (0.004900912504397, 0.0, 1.0), (0.009964937105064, 1.0, 1.0), (-0.008073175107259, 0.0, 2.0),
            (0.005574430838835, 0.0, 3.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 2281000.0, critical_density: 1810.0, reference_temperature: 891.825,
        quiet_delta: 2.7, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 958722814.0,
    }),
};
