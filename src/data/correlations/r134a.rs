//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R134a",
    dilute_temperatures: [169.85, 6000.0],
    densest: [3.542, -0.66],
    viscosity: Some(Published {
        citation: "Huber et al. (2003), Ind. Eng. Chem. Res. 42, 3163",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(1.249920664878, 1.0, 0.0)])),
                    &[-0.355404, 0.464337, -0.0257353],
                ),
            ),
            Terms(&[(1.89769697104e-5, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Ratio(
                &Terms(&[(0.000213127128065, 0.0, 1.0)]),
                &Product(&[
                    Sum(&[
                        Ratio(
                            &Terms(&[(3.163695636, 0.0, 0.0)]),
                            &Terms(&[
                                (1.0, 0.0, 0.0), (-0.08901020107894, 1.0, 0.0), (0.100019256206, 2.0, 0.0),
                            ]),
                        ),
                        Terms(&[(-0.9923814181353, 0.0, 1.0)]),
                    ]),
                    Ratio(
                        &Terms(&[(3.163695636, 0.0, 0.0)]),
                        &Terms(&[
                            (1.0, 0.0, 0.0), (-0.08901020107894, 1.0, 0.0), (0.100019256206, 2.0, 0.0),
                        ]),
                    ),
                ]),
            ),
            Product(&[
                Terms(&[
                    (-0.03142208893314, -5.5, 1.0), (2.493289012996, -2.5, 1.0), (-174.1818309249, -1.5, 1.0),
                    (582.8992964402, -1.25, 1.0), (-834.8746725562, -1.0, 1.0), (646.2803795911, -0.75, 1.0),
                    (-280.7829241423, -0.5, 1.0), (64.25343525941, -0.25, 1.0), (-6.051494169119, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Terms(&[
                (-2.053244289344e-5, 0.0, 1.0), (3.507940362118e-7, -6.0, 2.0),
                (2.079308138327e-6, -2.0, 2.0), (1.374878994749e-5, -0.5, 2.0),
                (-4.494346676077e-6, 2.0, 2.0), (-3.436184154416e-6, 0.0, 3.0),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "McLinden et al. (2000), Int. J. Refrig. 23, 43",
        dilute: Terms(&[(-0.0105248, 0.0, 0.0), (0.029971144476, 1.0, 0.0)]),
        excess: Some(Terms(&[
            (0.00372095695338, 0.0, 1.0), (0.01023986003424, 0.0, 2.0), (-0.002829895824486, 0.0, 3.0),
            (0.001215819217342, 0.0, 4.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 4059280.0, critical_density: 4978.830171, reference_temperature: 561.27,
        quiet_delta: 2.9, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 1892020000.0,
    }),
};
