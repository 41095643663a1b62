//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"propylene",
    dilute_temperatures: [87.953, 1969.0],
    densest: [5.08, 0.0],
    viscosity: Some(Published {
        citation: "Huber et al. (2003), Ind. Eng. Chem. Res. 42, 3163",
        dilute: Ratio(
            &Terms(&[(1.509988828707e-5, 0.5, 0.0)]),
            &Sum(&[
                Product(&[
                    Exp(&Terms(&[(-0.9421476922048, 1.0, 0.0)])),
                    Terms(&[(0.52487, 0.0, 0.0)]),
                ]),
                Product(&[
                    Exp(&Terms(&[(-2.970555605788, 1.0, 0.0)])),
                    Terms(&[(2.16178, 0.0, 0.0)]),
                ]),
                Terms(&[(1.12780648897, -0.14874, 0.0)]),
            ]),
        ),
        excess: None,
    }),
    conductivity: Some(Published {
        citation: "Assael et al. (2016), J. Phys. Chem. Ref. Data 45, 033104",
        dilute: Ratio(
            &Terms(&[
                (-0.00137218, 0.0, 0.0), (0.0173386, 1.0, 0.0), (-0.00327682, 2.0, 0.0),
                (0.00934452, 3.0, 0.0), (0.01288, 4.0, 0.0), (-0.0015705, 5.0, 0.0),
            ]),
            &Terms(&[(1.39367, 0.0, 0.0), (-1.04648, 1.0, 0.0), (1.0, 2.0, 0.0)]),
        ),
        excess: Some(Terms(&[
            (0.002715099845444, 0.0, 1.0), (0.009946932798168, 1.0, 1.0), (-0.03638362784773, 0.0, 2.0),
            (0.0242703184562, 1.0, 2.0), (0.1061578088952, 0.0, 3.0), (-0.06594216012016, 1.0, 3.0),
            (-0.06167457733561, 0.0, 4.0), (0.03799103164634, 1.0, 4.0), (0.01054220285772, 0.0, 5.0),
            (-0.005691093574885, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 4555000.0, critical_density: 5457.0, reference_temperature: 546.3165,
        quiet_delta: 2.45, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.057, correlation_length: 1.98e-10, cutoff_wavenumber: 2325581395.35,
    }),
};
