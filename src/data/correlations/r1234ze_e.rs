//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R1234ze(E)",
    dilute_temperatures: [168.62, 6000.0],
    densest: [3.65, 0.0],
    viscosity: Some(Published {
        citation: "Huber and Assael (2016), Int. J. Refrigeration 71, 39",
        dilute: Ratio(
            &Terms(&[
                (-0.963382, 0.0, 0.0), (3.67751440817, 1.0, 0.0), (-1.936202210671, 2.0, 0.0),
                (2.017987876445, 3.0, 0.0),
            ]),
            &Terms(&[
                (122059.0, 0.0, 0.0), (-85966.354133, 1.0, 0.0), (146316.195169, 2.0, 0.0),
            ]),
        ),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.05855696253638, -5.5, 1.0), (3.388212290243, -2.5, 1.0), (-213.0520296116, -1.5, 1.0),
                    (694.4605247162, -1.25, 1.0), (-968.8276562118, -1.0, 1.0), (730.4952924054, -0.75, 1.0),
                    (-309.1280051025, -0.5, 1.0), (68.90253796922, -0.25, 1.0), (-6.32080940471, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Terms(&[
                (8.61691913e-6, 0.5, 0.666666666667), (-1.049684841e-5, 1.5, 1.666666666667),
                (2.083024738e-5, 0.5, 2.666666666667), (-1.38137689e-6, 0.5, 5.666666666667),
                (5.424369e-7, -0.5, 6.666666666667),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Perkins and Huber (2011), J. Chem. Eng. Data 56, 4868",
        dilute: Terms(&[
            (-0.0103589, 0.0, 0.0), (0.0308923346693, 1.0, 0.0), (0.00023033956948, 2.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (-0.04282946282972, 0.0, 1.0), (0.04342786617934, 1.0, 1.0), (0.09270930615732, 0.0, 2.0),
            (-0.06058290326449, 1.0, 2.0), (-0.07021002541114, 0.0, 3.0), (0.04401747154442, 1.0, 3.0),
            (0.02497048010581, 0.0, 4.0), (-0.0155077175369, 1.0, 4.0), (-0.003018331665511, 0.0, 5.0),
            (0.002101827877944, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3634870.33278, critical_density: 4290.0, reference_temperature: 573.7695,
        quiet_delta: 2.55, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 1713796058.2,
    }),
};
