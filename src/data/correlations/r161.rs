//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"R161",
    dilute_temperatures: [130.0, 546.0],
    densest: [3.297, 0.0],
    viscosity: Some(Published {
        citation: "Tsolakidou et al. (2017), J. Phys. Chem. Ref. Data 46, 023103",
        dilute: Ratio(
            &Terms(&[(2.86807321988e-6, 0.5, 0.0)]),
            &Product(&[
                Exp(
                    &Sum(&[
                        Product(&[
                            Ln(&Terms(&[(1.171228814882, 1.0, 0.0)])),
                            Terms(&[(-0.45, 0.0, 0.0)]),
                        ]),
                        Terms(&[(0.2413, 0.0, 0.0)]),
                    ]),
                ),
                Terms(&[(0.19864849, 0.0, 0.0)]),
            ]),
        ),
        excess: Some(Sum(&[
            Product(&[
                Sum(&[
                    Ratio(
                        &Terms(&[
                            (64.32320213051, 1.5, 0.6666666667), (64.28328098467, 0.5, 1.6666666667),
                        ]),
                        &Terms(&[(10.99213, 2.0, 0.0), (-0.9987591178204, 2.0, 2.0)]),
                    ),
                    Terms(&[
                        (-10.27947460693, 0.5, 0.6666666667), (4.839996387184, 2.5, 0.6666666667),
                        (7.647712735289, 0.5, 1.6666666667), (0.4210084899374, 0.5, 4.6666666667),
                    ]),
                ]),
                Terms(&[(1e-6, 0.0, 0.0)]),
            ]),
            Product(&[
                Terms(&[
                    (-0.04866194014444, -5.5, 1.0), (3.176909845347, -2.5, 1.0), (-207.9669960868, -1.5, 1.0),
                    (684.7387783171, -1.25, 1.0), (-964.9226562794, -1.0, 1.0), (734.9063708219, -0.75, 1.0),
                    (-314.1387854047, -0.5, 1.0), (70.72729434053, -0.25, 1.0), (-6.553799288928, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Tsolakidou et al. (2017), J. Phys. Chem. Ref. Data 46, 023103",
        dilute: Ratio(
            &Terms(&[
                (0.00796804, 0.0, 0.0), (-0.0125874, 1.0, 0.0), (-0.0263743, 2.0, 0.0), (0.0169894, 3.0, 0.0),
                (0.127545, 4.0, 0.0), (-0.032548, 5.0, 0.0),
            ]),
            &Terms(&[
                (5.406, 0.0, 0.0), (-18.8331, 1.0, 0.0), (24.868, 2.0, 0.0), (-9.14139, 3.0, 0.0),
                (1.0, 4.0, 0.0),
            ]),
        ),
        excess: Some(Terms(&[
            (-0.008410309602087, 0.0, 1.0), (0.007409960532878, 1.0, 1.0), (-0.03972506887225, 0.0, 2.0),
            (0.04400395529323, 1.0, 2.0), (0.1059815247888, 0.0, 3.0), (-0.08183082475079, 1.0, 3.0),
            (-0.05310312974031, 0.0, 4.0), (0.03751197639359, 1.0, 4.0), (0.008205442196837, 0.0, 5.0),
            (-0.004887741705096, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 5010000.0, critical_density: 6280.0, reference_temperature: 562.875,
        quiet_delta: 2.35, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.055, correlation_length: 1.83e-10, cutoff_wavenumber: 3221649484.54,
    }),
};
