//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"toluene",
    dilute_temperatures: [178.0, 2162.0],
    densest: [2.937, 1.38],
    viscosity: Some(Published {
        citation: "Avgeri et al. (2015), J. Phys. Chem. Ref. Data 44, 033101",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(1.253707627119, 1.0, 0.0)])),
                    &[-0.40108, 0.476409, 0.0, -0.069442],
                ),
            ),
            Terms(&[(1.816214703707e-5, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Sum(&[
                    Ratio(
                        &Terms(&[(-135.9037264433, 0.0, 3.0)]),
                        &Terms(&[
                            (-7.9962719, 0.0, 0.0), (-11.014795, 1.0, 0.0), (0.9999976230463, 0.0, 2.0),
                        ]),
                    ),
                    Terms(&[
                        (19.91919232646, -1.0, 1.0), (-10.11380497996, 0.0, 1.0),
                        (-2.655777874633, -1.0, 4.0),
                    ]),
                ]),
                Terms(&[(9.999992076815e-7, 0.5, 0.666666666667)]),
            ]),
            Product(&[
                Terms(&[
                    (-0.02744531517569, -5.5, 1.0), (2.197592940609, -2.5, 1.0), (-153.9895674595, -1.5, 1.0),
                    (515.7157960573, -1.25, 1.0), (-739.2079751028, -1.0, 1.0), (572.6572770385, -0.75, 1.0),
                    (-248.9848715786, -0.5, 1.0), (57.01998177632, -0.25, 1.0), (-5.374298648601, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Assael et al. (2012), J. Phys. Chem. Ref. Data 41, 023101",
        dilute: Terms(&[
            (0.0058808, 0.0, 0.0), (-0.03650683275, 1.0, 0.0), (0.1195858950244, 2.0, 0.0),
            (-0.06303387548945, 3.0, 0.0), (0.01577844203232, 4.0, 0.0), (-0.001545724534707, 5.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (-0.05185205045677, 0.0, 1.0), (0.05174395243632, 1.0, 1.0), (0.1338410980117, 0.0, 2.0),
            (-0.1218975354498, 1.0, 2.0), (-0.1204393832224, 0.0, 3.0), (0.137740432726, 1.0, 3.0),
            (0.05301721637175, 0.0, 4.0), (-0.07327383252986, 1.0, 4.0), (-0.01005947889275, 0.0, 5.0),
            (0.01728981683889, 1.0, 5.0), (0.0006333874031853, 0.0, 6.0), (-0.00138569773908, 1.0, 6.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 4126000.0, critical_density: 3169.0, reference_temperature: 887.625,
        quiet_delta: 2.55, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.05, correlation_length: 2.2e-10, cutoff_wavenumber: 1613000000.0,
    }),
};
