//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R218",
    dilute_temperatures: [125.45, 440.0],
    densest: [3.7, 0.0],
    viscosity: Some(Published {
        citation: "Huber et al. (2003), Ind. Eng. Chem. Res. 42, 3163",
        dilute: Ratio(
            &Terms(&[(2.020917175168e-5, 0.5, 0.0)]),
            &Sum(&[
                Product(&[
                    Exp(&Terms(&[(-1.001574860146, 1.0, 0.0)])),
                    Terms(&[(0.52487, 0.0, 0.0)]),
                ]),
                Product(&[
                    Exp(&Terms(&[(-3.15792719129, 1.0, 0.0)])),
                    Terms(&[(2.16178, 0.0, 0.0)]),
                ]),
                Terms(&[(1.117592287984, -0.14874, 0.0)]),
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
                    Terms(&[(0.892659, 0.0, 0.0), (0.3964693824, 1.0, 0.0)]),
                ]),
                Terms(&[(3.75, 0.0, 0.0)]),
            ]),
            Terms(&[(44.22136809019, 0.0, 0.0)]),
            DiluteViscosity,
        ]),
        excess: None,
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 2640000.0, critical_density: 3340.0, reference_temperature: 517.53,
        quiet_delta: 2.45, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 2000000000.0,
    }),
};
