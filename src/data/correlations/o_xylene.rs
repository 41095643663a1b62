//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"o-xylene",
    dilute_temperatures: [247.985, 3700.0],
    densest: [3.88, 0.0],
    viscosity: Some(Published {
        citation: "Cao et al. (2016), J. Phys. Chem. Ref. Data 45, 023102",
        dilute: Product(&[
            Exp(
                &Terms(&[
                    (0.1435780677803, -2.0, 0.0), (-0.7508024478825, -1.0, 0.0), (1.4933, 0.0, 0.0),
                ]),
            ),
            Terms(&[(5.579577286514e-6, 0.5, 0.0)]),
        ]),
        excess: Some(Terms(&[
            (1.124590155732e-5, -2.0, 1.0), (-4.626687250797e-5, -1.0, 1.0), (3.56539183e-5, 0.0, 1.0),
            (1.59587e-5, 0.5, 1.066666666667), (-1.82446e-5, 1.5, 1.366666666667),
            (1.04497e-5, 0.5, 2.366666666667), (2.38762e-6, 0.5, 3.966666666667),
            (2.65651e-9, -0.3, 10.96666666667), (-2.05581e-9, 0.5, 10.96666666667),
            (1.77616e-18, -3.9, 25.66666666667),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Mylona et al. (2014), J. Phys. Chem. Ref. Data 43, 043104",
        dilute: Ratio(
            &Terms(&[
                (-0.000837488, 0.0, 0.0), (0.0127856, 1.0, 0.0), (-0.0371925, 2.0, 0.0),
                (0.0639548, 3.0, 0.0), (-0.00443443, 4.0, 0.0),
            ]),
            &Terms(&[(0.262226, 0.0, 0.0), (-0.490519, 1.0, 0.0), (1.0, 2.0, 0.0)]),
        ),
        excess: Some(Terms(&[
            (-0.03462919301341, 0.0, 1.0), (0.04558789080244, 1.0, 1.0), (0.07577346942473, 0.0, 2.0),
            (-0.0594472760125, 1.0, 2.0), (-0.06743775918239, 0.0, 3.0), (0.05500116670981, 1.0, 3.0),
            (0.02769497764966, 0.0, 4.0), (-0.02555217937893, 1.0, 4.0), (-0.003742376224794, 0.0, 5.0),
            (0.004188045775214, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3737500.0, critical_density: 2684.5, reference_temperature: 945.3885,
        quiet_delta: 2.6, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.058, correlation_length: 2.36e-10, cutoff_wavenumber: 1406469760.9,
    }),
};
