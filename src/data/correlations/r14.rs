//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R14",
    dilute_temperatures: [120.0, 623.0],
    densest: [3.47, 0.0],
    viscosity: Some(Published {
        citation: "Huber et al. (2003), Ind. Eng. Chem. Res. 42, 3163",
        dilute: Ratio(
            &Terms(&[(1.829989401219e-5, 0.5, 0.0)]),
            &Sum(&[
                Product(&[
                    Exp(&Terms(&[(-1.069756336658, 1.0, 0.0)])),
                    Terms(&[(0.52487, 0.0, 0.0)]),
                ]),
                Product(&[
                    Exp(&Terms(&[(-3.372900776575, 1.0, 0.0)])),
                    Terms(&[(2.16178, 0.0, 0.0)]),
                ]),
                Terms(&[(1.10669823209, -0.14874, 0.0)]),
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
                    Terms(&[(1.19864, 0.0, 0.0), (0.04323782048, 1.0, 0.0)]),
                ]),
                Terms(&[(3.75, 0.0, 0.0)]),
            ]),
            Terms(&[(94.47812955232, 0.0, 0.0)]),
            DiluteViscosity,
        ]),
        excess: None,
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3750000.0, critical_density: 7109.4194, reference_temperature: 341.265,
        quiet_delta: 2.35, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
