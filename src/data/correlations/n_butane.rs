//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"n-butane",
    dilute_temperatures: [134.895, 6000.0],
    densest: [3.441, 0.0],
    viscosity: Some(Published {
        citation: "Vogel et al. (1999), High Temp. - High Pressures 31, 173",
        dilute: Product(&[
            Exp(
                &Polynomial(
                    &Ln(&Terms(&[(1.515543117892, 1.0, 0.0)])),
                    &[-0.17067154, 0.48879666, -0.039038856],
                ),
            ),
            Terms(&[(1.021245036362e-5, 0.5, 0.0)]),
        ]),
        excess: Some(Sum(&[
            Product(&[
                Terms(&[
                    (-0.01568043898852, -5.5, 1.0), (2.217958072786, -2.5, 1.0), (-187.8751796003, -1.5, 1.0),
                    (659.7532688045, -1.25, 1.0), (-991.5868707093, -1.0, 1.0), (805.4747211132, -0.75, 1.0),
                    (-367.2172707062, -0.5, 1.0), (88.18002544809, -0.25, 1.0), (-8.714810525567, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
            Ratio(
                &Terms(&[(0.000188341761802, 0.0, 2.0)]),
                &Terms(&[
                    (5.330278695709, 0.0, 0.0), (9.392139248822, 0.5, 0.0), (4.137320237132, 1.0, 0.0),
                    (-2.310370836466, 0.0, 1.0), (-2.035477491071, 0.5, 1.0),
                ]),
            ),
            Terms(&[
                (5.817197621817e-5, -1.0, 2.0), (-5.48512034906e-5, 0.0, 2.0),
                (-3.975236063354e-5, -1.0, 3.0), (3.534064699834e-5, 0.0, 3.0),
                (-1.842493373247e-6, 0.0, 4.0), (1.945227511178e-6, -1.0, 5.0),
                (-8.362107907049e-7, 0.0, 5.0),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Perkins et al. (2002.), J. Chem. Eng. Data 47, 1263",
        dilute: Terms(&[
            (0.00162676, 0.0, 0.0), (0.000975622678227, 1.0, 0.0), (0.02898392738387, 2.0, 0.0),
        ]),
        excess: Some(Terms(&[
            (-0.03046041966637, 0.0, 1.0), (0.04186898318185, 1.0, 1.0), (0.1661112955082, 0.0, 2.0),
            (-0.147409384784, 1.0, 2.0), (-0.1485345375848, 0.0, 3.0), (0.1338830213371, 1.0, 3.0),
            (0.05273479103058, 0.0, 4.0), (-0.04871561054776, 1.0, 4.0), (-0.006321346606353, 0.0, 5.0),
            (0.006470870858864, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 3796000.0, critical_density: 3922.76961299, reference_temperature: 637.6875,
        quiet_delta: 2.45, exponent: 0.508474576271, universal_amplitude: 1.03,
        susceptibility_amplitude: 0.0496, correlation_length: 1.94e-10, cutoff_wavenumber: 1142400182.0,
    }),
};
