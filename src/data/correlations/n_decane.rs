//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"n-decane",
    dilute_temperatures: [243.5, 1103.0],
    densest: [3.222, 1.0],
    viscosity: Some(Published {
        citation: "Huber et al. (2004), Fluid Phase Equilib. 224, 263",
        dilute: Product(&[
            Exp(
                &Polynomial(&Ln(&Terms(&[(1.259301543292, 1.0, 0.0)])), &[-0.343267, 0.460514]),
            ),
            Terms(&[(1.345412037919e-5, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.03109812791246, -5.5, 1.0), (2.523560245949, -2.5, 1.0), (-177.6197247349, -1.5, 1.0),
                    (595.5163563985, -1.25, 1.0), (-854.5417212539, -1.0, 1.0), (662.7424336176, -0.75, 1.0),
                    (-288.4737639737, -0.5, 1.0), (66.13689508013, -0.25, 1.0), (-6.240535979608, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Ratio(
                &Terms(&[(0.000453387, 0.0, 2.0)]),
                &Terms(&[
                    (6.5078561025, 0.0, 0.0), (8.748315765, 0.5, 0.0), (2.9400246225, 1.0, 0.0),
                    (-2.55105, 0.0, 1.0), (-1.71465, 0.5, 1.0),
                ]),
            ),
            Terms(&[
                (4.04435e-5, -2.0, 2.0), (-4.02094e-5, -1.0, 2.0), (-1.42063e-5, -2.0, 3.0),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Huber and Perkins (2005), Fluid Phase Equilib. 227, 47",
        dilute: Terms(&[
            (0.010554268, 0.0, 0.0), (-0.051453009, 1.0, 0.0), (0.118978971, 2.0, 0.0),
            (-0.0372442104, 3.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (-0.0294396578784, 0.0, 1.0), (0.01505107351474, 1.0, 1.0), (0.04992537225776, 0.0, 2.0),
            (-0.01427039811708, 0.0, 3.0), (-0.01388606235598, 1.0, 3.0), (0.001508326523154, 0.0, 4.0),
            (0.00433340862876, 1.0, 4.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 2103000.0, critical_density: 1640.0, reference_temperature: 926.55,
        quiet_delta: 2.7, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 1411155860.0,
    }),
};
