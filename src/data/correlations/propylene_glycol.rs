//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"propylene-glycol",
    dilute_temperatures: [213.0, 1715.0],
    densest: [4.29, 0.0],
    viscosity: Some(Published {
        citation: "Velliadou et al. (2022), Int. J. Thermophys. 43, 42",
        dilute: Terms(&[
            (1.15331e-6, 0.0, 0.0), (1.06228e-5, 1.0, 0.0), (1.31421e-5, 2.0, 0.0), (-9.37974e-6, 3.0, 0.0),
            (2.08103e-6, 4.0, 0.0),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Exp(
                    &Terms(&[
                        (6.17070938, 0.0, 0.0), (-10.2553117, 1.0, 0.0), (4.36659437, 2.0, 0.0),
                        (3.15366627, 0.0, 1.0), (-0.68768625, -1.0, 2.0), (0.0879750441, -2.0, 3.0),
                    ]),
                ),
                Terms(&[(1e-6, 0.5, 0.666666666667)]),
            ]),
            Product(&[
                Terms(&[
                    (-0.03109897880697, -5.5, 1.0), (2.523874342469, -2.5, 1.0), (-177.6475818555, -1.5, 1.0),
                    (595.6145739751, -1.25, 1.0), (-854.6895750742, -1.0, 1.0), (662.8624628716, -0.75, 1.0),
                    (-288.528345198, -0.5, 1.0), (66.1499438792, -0.25, 1.0), (-6.24181774115, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: None,
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 7291754.66393, critical_density: 4460.0, reference_temperature: 1011.0,
        quiet_delta: 2.45, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
