//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R13",
    dilute_temperatures: [98.15, 450.0],
    densest: [3.71, 0.0],
    viscosity: Some(Published {
        citation: "Huber et al. (2003), Ind. Eng. Chem. Res. 42, 3163",
        dilute: Ratio(
            &Terms(&[(1.918154974974e-5, 0.5, 0.0)]),
            &Sum(&[
                Product(&[
                    Exp(&Terms(&[(-1.144184392157, 1.0, 0.0)])),
                    Terms(&[(0.52487, 0.0, 0.0)]),
                ]),
                Product(&[
                    Exp(&Terms(&[(-3.607569586275, 1.0, 0.0)])),
                    Terms(&[(2.16178, 0.0, 0.0)]),
                ]),
                Terms(&[(1.095681552009, -0.14874, 0.0)]),
            ]),
        ),
        excess: None,
    }),
    conductivity: Some(Published {
        citation: "Huber et al. (2003), Ind. Eng. Chem. Res. 42, 3163",
        dilute: Product(&[
            Sum(&[
                Product(&[
                    Sum(&[IdealCp, Terms(&[(-2.5, 0.0, 0.0)])]),
                    Terms(&[(1.07447, 0.0, 0.0), (0.19391956124, 1.0, 0.0)]),
                ]),
                Terms(&[(3.75, 0.0, 0.0)]),
            ]),
            Terms(&[(79.59591801568, 0.0, 0.0)]),
            DiluteViscosity,
        ]),
        excess: None,
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3879000.0, critical_density: 5570.98, reference_temperature: 452.82,
        quiet_delta: 2.9, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
