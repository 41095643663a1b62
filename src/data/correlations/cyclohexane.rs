//! Written by tools/transport_data.py, from CoolProp 8.1.

use crate::data::reference::formula::{Formula::*, *};

#[rustfmt::skip]
pub const CORRELATIONS: Correlations = Correlations {
    name: c"cyclohexane",
    dilute_temperatures: [279.47, 1197.0],
    densest: [3.536, -0.42],
    viscosity: Some(Published {
        citation: "Tariq et al. (2014), J. Phys. Chem. Ref. Data 43, 033101",
        dilute: Product(&[
            Exp(
                &Terms(&[
                    (0.1290064872281, -2.0, 0.0), (-0.659085982659, -1.0, 0.0), (1.5093, 0.0, 0.0),
                ]),
            ),
            Terms(&[(4.609744054396e-6, 0.5, 0.0)]),
        ]),
        excess: Some(Terms(&[
            (3.550152835669e-6, -2.0, 1.0), (-1.972609291908e-5, -1.0, 1.0), (1.643089032e-5, 0.0, 1.0),
            (0.000335234, -1.0, 2.2), (-0.0006873976, -1.0, 2.5), (7.8494803e-6, 0.0, 2.5),
            (0.0003620868, -1.0, 2.8), (2.5521774e-6, -1.0, 10.0), (-1.04793856e-5, 0.0, 10.0),
            (-5.9372242e-6, -1.0, 11.0), (1.72734993e-5, 0.0, 11.0), (4.3982781e-6, -1.0, 12.0),
            (-1.06186149e-5, 0.0, 12.0), (-1.3468174e-6, -1.0, 13.0), (2.8894928e-6, 0.0, 13.0),
            (1.487134e-7, -1.0, 14.0), (-2.938491e-7, 0.0, 14.0),
        ])),
    }),
    conductivity: Some(Published {
        citation: "Koutian et al. (2017), J. Phys. Chem. Ref. Data 46, 013102",
        dilute: Ratio(
            &Terms(&[
                (0.00652149, 0.0, 0.0), (-0.0398399, 1.0, 0.0), (0.0653275, 2.0, 0.0), (-0.202857, 3.0, 0.0),
                (0.0787909, 4.0, 0.0),
            ]),
            &Terms(&[
                (-2.3043, 0.0, 0.0), (1.83274, 1.0, 0.0), (-2.66787, 2.0, 0.0), (1.0, 3.0, 0.0),
            ]),
        ),
        excess: Some(Terms(&[
            (0.01897321143441, 0.0, 1.0), (0.002149421295372, 1.0, 1.0), (-0.06278897568086, 0.0, 2.0),
            (0.03154823802575, 1.0, 2.0), (0.1007481821508, 0.0, 3.0), (-0.06290831373702, 1.0, 3.0),
            (-0.04779891522599, 0.0, 4.0), (0.03220477763413, 1.0, 4.0), (0.007322642065313, 0.0, 5.0),
            (-0.004878024698949, 1.0, 5.0),
        ])),
    }),
    enhancement: Enhancement::Crossover(Crossover {
        critical_pressure: 4082400.0, critical_density: 3224.0, reference_temperature: 830.4,
        quiet_delta: 2.6, exponent: 0.508474576271, universal_amplitude: 1.02,
        susceptibility_amplitude: 0.058, correlation_length: 2.3e-10, cutoff_wavenumber: 1497005988.02,
    }),
};
