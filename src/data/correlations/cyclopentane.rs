//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"cyclopentane",
    dilute_temperatures: [179.7, 6000.0],
    densest: [4.09, 0.0],
    viscosity: Some(Published {
        citation: "Chung et al. (1988), Ind. Eng. Chem. Res. 27, 671",
        dilute: Ratio(
            &Terms(&[(1.808931574298e-5, 0.5, 0.0)]),
            &Sum(&[
                Product(&[
                    Exp(&Terms(&[(-0.97369076, 1.0, 0.0)])),
                    Terms(&[(0.52487, 0.0, 0.0)]),
                ]),
                Product(&[
                    Exp(&Terms(&[(-3.070009691, 1.0, 0.0)])),
                    Terms(&[(2.16178, 0.0, 0.0)]),
                ]),
                Product(&[
                    Sin(&Terms(&[(15.10503921468, -0.7683, 0.0), (-7.27371, 0.0, 0.0)])),
                    Terms(&[(-0.0006659502234061, 0.14874, 0.0)]),
                ]),
                Terms(&[(1.122295704291, -0.14874, 0.0)]),
            ]),
        ),
        excess: Some(Sum(&[
            Product(&[
                Sum(&[
                    Ratio(
                        &Terms(&[(1.0, 0.0, 0.0)]),
                        &Product(&[
                            Sum(&[
                                Ratio(
                                    &Product(&[
                                        Sum(&[
                                            Product(&[
                                                Exp(
                                                    &Product(&[
                                                        Larger(
                                                            &Terms(&[
                                                                (0.1710296684119, 0.0, 1.0),
                                                            ]),
                                                            &Terms(&[(1e-9, 0.0, 0.0)]),
                                                        ),
                                                        Terms(&[(-12.41698597, 0.0, 0.0)]),
                                                    ]),
                                                ),
                                                Terms(&[(-1.0, 0.0, 0.0)]),
                                            ]),
                                            Terms(&[(1.0, 0.0, 0.0)]),
                                        ]),
                                        Terms(&[(13.99166999, 0.0, 0.0)]),
                                    ]),
                                    &Larger(
                                        &Terms(&[(0.1710296684119, 0.0, 1.0)]),
                                        &Terms(&[(1e-9, 0.0, 0.0)]),
                                    ),
                                ),
                                Ratio(
                                    &Product(&[
                                        Sum(&[
                                            Product(&[
                                                Exp(
                                                    &Terms(&[(3.575541923162, 0.0, 1.0)]),
                                                ),
                                                Terms(&[(0.00103473744, 0.0, 0.0)]),
                                            ]),
                                            Terms(&[(43.9486489, 0.0, 0.0)]),
                                        ]),
                                        Terms(&[
                                            (1.0, 0.0, 0.0), (-0.08551483420593, 0.0, 1.0),
                                        ]),
                                    ]),
                                    &Terms(&[
                                        (1.0, 0.0, 0.0), (-0.5130890052356, 0.0, 1.0),
                                        (0.08775344243122, 0.0, 2.0), (-0.00500281405367, 0.0, 3.0),
                                    ]),
                                ),
                            ]),
                            Terms(&[(0.004593813756505, 0.0, 0.0)]),
                        ]),
                    ),
                    Terms(&[(-1.0, 0.0, 0.0), (-0.6510675442583, 0.0, 1.0)]),
                ]),
                DiluteViscosity,
            ]),
            Product(&[
                Sum(&[
                    Ratio(
                        &Product(&[
                            Sum(&[
                                Product(&[
                                    Exp(
                                        &Product(&[
                                            Larger(
                                                &Terms(&[(0.1710296684119, 0.0, 1.0)]),
                                                &Terms(&[(1e-9, 0.0, 0.0)]),
                                            ),
                                            Terms(&[(-12.41698597, 0.0, 0.0)]),
                                        ]),
                                    ),
                                    Terms(&[(-1.0, 0.0, 0.0)]),
                                ]),
                                Terms(&[(1.0, 0.0, 0.0)]),
                            ]),
                            Terms(&[(13.99166999, 0.0, 0.0)]),
                        ]),
                        &Larger(
                            &Terms(&[(0.1710296684119, 0.0, 1.0)]),
                            &Terms(&[(1e-9, 0.0, 0.0)]),
                        ),
                    ),
                    Ratio(
                        &Product(&[
                            Sum(&[
                                Product(&[
                                    Exp(&Terms(&[(3.575541923162, 0.0, 1.0)])),
                                    Terms(&[(0.00103473744, 0.0, 0.0)]),
                                ]),
                                Terms(&[(43.9486489, 0.0, 0.0)]),
                            ]),
                            Terms(&[(1.0, 0.0, 0.0), (-0.08551483420593, 0.0, 1.0)]),
                        ]),
                        &Terms(&[
                            (1.0, 0.0, 0.0), (-0.5130890052356, 0.0, 1.0), (0.08775344243122, 0.0, 2.0),
                            (-0.00500281405367, 0.0, 3.0),
                        ]),
                    ),
                ]),
                Exp(
                    &Terms(&[
                        (0.07664671217144, -2.0, 0.0), (-0.1809446442468, -1.0, 0.0), (0.967153044, 0.0, 0.0),
                    ]),
                ),
                Terms(&[(5.606674526857e-8, 0.0, 2.0)]),
            ]),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Vassiliou et al. (2015), Journal of Physical and Chemical Reference Data 44, 033102",
        dilute: Ratio(
            &Terms(&[
                (-0.0082523346, 0.0, 0.0), (0.07633654, 1.0, 0.0), (-0.2176154, 2.0, 0.0),
                (0.31229877, 3.0, 0.0),
            ]),
            &Terms(&[
                (1.0, 0.0, 0.0), (0.28341479, 1.0, 0.0), (2.7890541, 2.0, 0.0), (0.32645005, 3.0, 0.0),
            ]),
        ),
        excess: Some(Terms(&[
            (0.09205358928523, 0.0, 1.0), (-0.04351289493523, 1.0, 1.0), (-0.1726989597967, 0.0, 2.0),
            (0.112635973779, 1.0, 2.0), (0.1265569558074, 0.0, 3.0), (-0.09086626827029, 1.0, 3.0),
            (-0.03622958313193, 0.0, 4.0), (0.0280949869193, 1.0, 4.0), (0.003887177737719, 0.0, 5.0),
            (-0.0028036783683, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 4582761.18585, critical_density: 3920.0, reference_temperature: 767.58,
        quiet_delta: 2.45, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.058, correlation_length: 2.16e-10, cutoff_wavenumber: 1602564102.56,
    }),
};
