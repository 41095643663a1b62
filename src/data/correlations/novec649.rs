//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"Novec649",
    dilute_temperatures: [165.0, 2514.0],
    densest: [3.476, -0.28],
    viscosity: Some(Published {
        citation: "Wen et al. (2017), J. Chem. Eng. Data 62, 3603",
        dilute: Ratio(
            &Terms(&[(8.678838398993e-6, 0.5, 0.0)]),
            &Product(&[
                Sum(&[
                    Product(&[
                        Exp(&Terms(&[(-0.9736845627637, 1.0, 0.0)])),
                        Terms(&[(0.52487, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Exp(&Terms(&[(-3.069990151351, 1.0, 0.0)])),
                        Terms(&[(2.16178, 0.0, 0.0)]),
                    ]),
                    Product(&[
                        Sin(
                            &Terms(&[(15.10511307857, -0.7683, 0.0), (-7.27371, 0.0, 0.0)]),
                        ),
                        Terms(&[(-0.0006659495929603, 0.14874, 0.0)]),
                    ]),
                    Terms(&[(1.122296766753, -0.14874, 0.0)]),
                ]),
                Terms(&[(0.42367081, 0.0, 0.0)]),
            ]),
        ),
        excess: Some(Sum(&[
            Product(&[
                Sum(&[
                    Ratio(
                        &Terms(&[(231.063, 0.0, 0.0)]),
                        &Terms(&[
                            (0.423359, 0.0, 0.0), (18.461, 1.0, 0.0), (-0.122057, 0.0, 1.0),
                            (-11.1393, 1.0, 1.0), (1.67777, 1.0, 2.0),
                        ]),
                    ),
                    Terms(&[(22.0057, 0.0, 0.0)]),
                ]),
                Terms(&[(1e-6, 0.5, 0.666666666667)]),
            ]),
            Product(&[
                Terms(&[
                    (-0.03110142367607, -5.5, 1.0), (2.523770222988, -2.5, 1.0), (-177.6331556002, -1.5, 1.0),
                    (595.5602567605, -1.25, 1.0), (-854.6030948275, -1.0, 1.0), (662.7887717177, -0.75, 1.0),
                    (-288.4933874238, -0.5, 1.0), (66.14126854068, -0.25, 1.0), (-6.240936807458, 0.0, 1.0),
                ]),
                DiluteViscosity,
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Perkins et al. (2018), J. Chem. Eng. Data 63, 2783",
        dilute: Ratio(
            &Terms(&[
                (0.00154022, 0.0, 0.0), (-0.0150745, 1.0, 0.0), (0.0490451, 2.0, 0.0), (-0.0607192, 3.0, 0.0),
                (0.0462647, 4.0, 0.0), (-0.00316935, 5.0, 0.0),
            ]),
            &Terms(&[
                (-0.211741, 0.0, 0.0), (1.16696, 1.0, 0.0), (-1.15574, 2.0, 0.0), (1.0, 3.0, 0.0),
            ]),
        ),
        excess: Some(Terms(&[
            (-0.02345397180073, 0.0, 1.0), (0.01585424574352, 1.0, 1.0), (0.04180088657888, 0.0, 2.0),
            (-0.03341744971572, 1.0, 2.0), (-0.02747369806264, 0.0, 3.0), (0.02827577465061, 1.0, 3.0),
            (0.009321517213782, 0.0, 4.0), (-0.01030049911257, 1.0, 4.0), (-0.001117605629305, 0.0, 5.0),
            (0.001478448074585, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 1869026.58306, critical_density: 1920.0, reference_temperature: 662.715,
        quiet_delta: 2.5, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.061, correlation_length: 2.51e-10, cutoff_wavenumber: 2994011976.05,
    }),
};
