//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R236ea",
    dilute_temperatures: [243.0, 412.0],
    densest: [3.44, 0.0],
    viscosity: Some(Published {
        citation: "Huber et al. (2003), Ind. Eng. Chem. Res. 42, 3163",
        dilute: Ratio(
            &Terms(&[(2.128344362112e-5, 0.5, 0.0)]),
            &Sum(&[
                Product(&[
                    Exp(&Terms(&[(-1.001786221845, 1.0, 0.0)])),
                    Terms(&[(0.52487, 0.0, 0.0)]),
                ]),
                Product(&[
                    Exp(&Terms(&[(-3.158593606635, 1.0, 0.0)])),
                    Terms(&[(2.16178, 0.0, 0.0)]),
                ]),
                Terms(&[(1.117557212682, -0.14874, 0.0)]),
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
                    Terms(&[(1.70267, 0.0, 0.0), (-0.20253402372, 1.0, 0.0)]),
                ]),
                Terms(&[(3.75, 0.0, 0.0)]),
            ]),
            Terms(&[(54.68665810743, 0.0, 0.0)]),
            DiluteViscosity,
        ]),
        excess: None,
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3415700.70787, critical_density: 3716.16644216, reference_temperature: 618.66,
        quiet_delta: 2.6, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
