//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"p-xylene",
    dilute_temperatures: [286.4, 3904.0],
    densest: [4.14, 0.0],
    viscosity: Some(Published {
        citation: "Balogun et al. (2015), J. Phys. Chem. Ref. Data 44, 013103",
        dilute: Product(&[
            Exp(
                &Terms(&[
                    (0.1502200619114, -2.0, 0.0), (-0.7679723711715, -1.0, 0.0), (1.4933, 0.0, 0.0),
                ]),
            ),
            Terms(&[(5.462242070471e-6, 0.5, 0.0)]),
        ]),
        excess: Some(Terms(&[
            (1.180743044575e-5, -2.0, 1.0), (-4.749100344062e-5, -1.0, 1.0), (3.5779029088e-5, 0.0, 1.0),
            (1.5337e-5, -0.5, 2.166666666667), (0.000122919, 0.0, 2.166666666667),
            (-0.000282329, 0.0, 2.666666666667), (0.000279348, 0.0, 3.666666666667),
            (-0.000146776, 0.0, 4.666666666667), (2.8361e-5, 0.0, 5.666666666667),
            (-4.382e-10, -0.5, 11.66666666667), (-4.585e-9, 0.0, 11.66666666667),
            (2.307e-11, -0.5, 15.66666666667),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Mylona et al. (2014), J. Phys. Chem. Ref. Data 43, 043104",
        dilute: Ratio(
            &Terms(&[
                (-0.00388568, 0.0, 0.0), (0.0294648, 1.0, 0.0), (-0.0815299, 2.0, 0.0), (0.0771534, 3.0, 0.0),
                (0.00755487, 4.0, 0.0), (-0.0038897, 5.0, 0.0), (0.000406892, 6.0, 0.0),
            ]),
            &Terms(&[(0.00404188, 0.0, 0.0), (-0.424893, 1.0, 0.0), (1.0, 2.0, 0.0)]),
        ),
        excess: Some(Terms(&[
            (-0.1010220059342, 0.0, 1.0), (0.1075310063165, 1.0, 1.0), (0.2248280264134, 0.0, 2.0),
            (-0.2054990241425, 1.0, 2.0), (-0.1591000280372, 0.0, 3.0), (0.1503480264949, 1.0, 3.0),
            (0.04994901173627, 0.0, 4.0), (-0.05025841180897, 1.0, 4.0), (-0.005624221651869, 0.0, 5.0),
            (0.006440511891619, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3531500.0, critical_density: 2693.92, reference_temperature: 924.252,
        quiet_delta: 2.55, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.056, correlation_length: 2.35e-10, cutoff_wavenumber: 1408450704.23,
    }),
};
