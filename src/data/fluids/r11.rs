//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R11",
        aliases: &["75-69-4"],
        molar_mass: 0.137368, acentric_factor: 0.1887506483, formation_enthalpy: -290700.0,
        critical_temperature: 471.06, critical_pressure: 4394000.0, critical_density: 4032.962,
    },
    citation: "Jacobsen et al. (1992), Fluid Phase Equilib. 80, 45",
    gas_constant: 8.31451, reducing_temperature: 471.11, reducing_density: 4032.962,
    min_temperature: 162.68, max_temperature: 625.0, max_pressure: 100000000.0,
    lowest_temperature: 162.68, highest_temperature: 6000.0, highest_pressure: 500000000.0, max_delta: 3.76,
    melting: None,
    ancillaries: None,
    coolprop_datum: [55656.4718899539, 232.392696630514, 0.1634730906],
    ideal: IdealHeatCapacity {
        powers: &[(4.00564923248634, 0.0), (0.000222887458190561, 1.0)],
        sinh: &[
            (1.0, 1561.0763), (2.0, 1218.64666), (1.0, 770.035056), (2.0, 572.63444), (1.0, 502.85361),
            (2.0, 346.74598),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.25993633881, 0.5, 1, 0), term(-2.60818574641, 1.5, 1, 0),
            term(0.00982122542463, 5.0, 1, 0), term(-1.06085385839, 1.0, 2, 0), term(1.2282036351, 1.5, 2, 0),
            term(0.118000776439, 0.0, 3, 0), term(-0.000698956926463, 5.0, 3, 0),
            term(-0.0355428373358, 2.0, 4, 0), term(0.00197169579643, 3.0, 4, 0),
            term(-0.00848363012252, 1.0, 5, 0), term(0.00417997567653, 2.0, 5, 0),
            term(-0.000242772533848, 4.0, 5, 0), term(0.00313371368974, 1.0, 6, 0),
            term(3.96182646586e-6, 4.0, 8, 0), term(0.339736319502, 5.0, 1, 2),
            term(-0.203010634531, 6.0, 1, 2), term(-0.1060178599, 3.5, 2, 2), term(0.45156488259, 5.5, 2, 2),
            term(-0.339265767612, 7.5, 2, 2), term(0.114338523359, 3.0, 3, 2),
            term(0.0319537833995, 2.5, 4, 2), term(0.036790825978, 5.0, 6, 2),
            term(-9.61768948364e-6, 1.5, 10, 2), term(0.00246717966418, 11.0, 3, 4),
            term(-0.00167030256045, 9.0, 5, 6), term(0.00240710110806, 13.0, 8, 6),
            term(0.00156214678738, 5.0, 9, 6), term(-0.00323352596704, 9.0, 9, 6),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
