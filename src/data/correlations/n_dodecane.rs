//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"n-dodecane",
    dilute_temperatures: [263.6, 1197.0],
    densest: [3.612, 0.28],
    viscosity: Some(Published {
        citation: "Huber et al. (2004), Energy & Fuels 18, 968",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(1.25929979793, 1.0, 0.0)])),
                    &[-0.382987, 0.56105, -0.0313962],
                ),
            ),
            Terms(&[(1.321302557337e-5, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.03110049046165, -5.5, 1.0), (2.52374146924, -2.5, 1.0), (-177.6322338655, -1.5, 1.0),
                    (595.5580901574, -1.25, 1.0), (-854.6013113841, -1.0, 1.0), (662.7884192722, -0.75, 1.0),
                    (-288.4936803176, -0.5, 1.0), (66.14143828015, -0.25, 1.0), (-6.240962503788, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Ratio(
                &Terms(&[(0.000503109, 0.0, 2.0)]),
                &Terms(&[
                    (5.4131140921, 0.0, 0.0), (10.3808219658, 0.5, 0.0), (4.9768701921, 1.0, 0.0),
                    (-2.32661, 0.0, 1.0), (-2.23089, 0.5, 1.0),
                ]),
            ),
            Terms(&[
                (2.98429e-5, -2.0, 2.0), (-4.71703e-5, -1.0, 2.0), (-1.34156e-5, -2.0, 3.0),
                (8.27816e-6, -1.0, 3.0),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Huber et al. (2004), Energy & Fuels 18, 968",
        dilute: Terms(&[
            (0.00436343, 0.0, 0.0), (-0.0264054, 1.0, 0.0), (0.0922394, 2.0, 0.0), (-0.0291756, 3.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (0.06933470006121, 0.0, 1.0), (-0.02807920002479, 1.0, 1.0), (-0.03316950005857, 0.0, 2.0),
            (0.001739220003071, 1.0, 2.0), (0.006761650017908, 0.0, 3.0), (0.003095580008199, 1.0, 3.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 1817000.0, critical_density: 1330.0, reference_temperature: 987.15,
        quiet_delta: 2.75, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 657894736.842,
    }),
};
