//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"argon",
        aliases: &["R740", "Ar", "7440-37-1"],
        molar_mass: 0.039948, acentric_factor: -0.00219, formation_enthalpy: 0.0,
        critical_temperature: 150.687, critical_pressure: 4863000.0, critical_density: 13407.4296585561,
    },
    citation: "Tegeler et al. (1999), J. Phys. Chem. Ref. Data 28, 779",
    gas_constant: 8.31451, reducing_temperature: 150.687, reducing_density: 13407.4296585561,
    min_temperature: 83.806, max_temperature: 2000.0, max_pressure: 1000000000.0,
    lowest_temperature: 83.806, highest_temperature: 6000.0, highest_pressure: 10000000000.0, max_delta: 7.5,
    melting: Some(Melting {
        // Tegeler et al. (1999), J. Phys. Chem. Ref. Data 28, 779.
        pressure: |t| simon(t, 83.8058, 68891.0, &[(-515047475.451, 1.05), (686089692.018, 1.275)]),
        entropy_of_fusion: 1.69,
    }),
    ancillaries: None,
    coolprop_datum: [6197.00000027134, 154.737000008403, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(2.5, 0.0)],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.088722304990011, 0.0, 1, 0), term(0.70514805167298, 0.25, 1, 0),
            term(-1.682011565409, 1.0, 1, 0), term(-0.14909014431486, 2.75, 1, 0),
            term(-0.1202480460094, 4.0, 1, 0), term(-0.12164978798599, 0.0, 2, 0),
            term(0.40035933626752, 0.25, 2, 0), term(-0.27136062699129, 0.75, 2, 0),
            term(0.24211924579645, 2.75, 2, 0), term(0.005788958318557, 0.0, 3, 0),
            term(-0.041097335615341, 2.0, 3, 0), term(0.024710761541614, 0.75, 4, 0),
            term(-0.32181391750702, 3.0, 1, 1), term(0.33230017695794, 3.5, 1, 1),
            term(0.031019986287345, 1.0, 3, 1), term(-0.030777086002437, 2.0, 4, 1),
            term(0.093891137419581, 4.0, 4, 1), term(-0.090643210682031, 3.0, 5, 1),
            term(-0.00045778349276654, 0.0, 7, 1), term(-8.2659729025197e-5, 0.5, 10, 1),
            term(0.00013013415603147, 1.0, 10, 1), term(-0.011397840001996, 1.0, 2, 2),
            term(-0.024455169960535, 7.0, 2, 2), term(-0.064324067175955, 5.0, 4, 2),
            term(0.058889471093674, 6.0, 4, 2), term(-0.00064933552112965, 6.0, 8, 2),
            term(-0.013889862158435, 10.0, 3, 3), term(0.4048983929691, 13.0, 5, 3),
            term(-0.38612519594749, 14.0, 5, 3), term(-0.18817142332233, 11.0, 6, 3),
            term(0.15977647596482, 14.0, 6, 3), term(0.053985518513856, 8.0, 7, 3),
            term(-0.028953417958014, 14.0, 7, 3), term(-0.013025413381384, 6.0, 8, 3),
            term(0.0028948696775778, 7.0, 9, 3), term(-0.0022647134304796, 24.0, 5, 4),
            term(0.0017616456196368, 22.0, 6, 4),
        ],
        bell: &[
            gaussian(0.0058552454482774, 3.0, 2, [20.0, 1.0, 250.0, 1.11]),
            gaussian(-0.69251908270028, 1.0, 1, [20.0, 1.0, 375.0, 1.14]),
            gaussian(1.5315490030516, 0.0, 2, [20.0, 1.0, 300.0, 1.17]),
            gaussian(-0.0027380447449783, 0.0, 3, [20.0, 1.0, 225.0, 1.11]),
        ],
        non_analytic: &[],
    },
};
