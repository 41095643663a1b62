//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R12",
        aliases: &["75-71-8"],
        molar_mass: 0.120913, acentric_factor: 0.1794783173, formation_enthalpy: -495810.0,
        critical_temperature: 385.12, critical_pressure: 4136100.0, critical_density: 4672.78125594436,
    },
    citation: "Marx et al. (1992), VDI Verlag",
    gas_constant: 8.314471, reducing_temperature: 385.12, reducing_density: 4672.78125594436,
    min_temperature: 116.099, max_temperature: 525.0, max_pressure: 200000000.0,
    lowest_temperature: 116.099, highest_temperature: 6000.0, highest_pressure: 1000000000.0, max_delta: 4.18,
    melting: None,
    ancillaries: None,
    coolprop_datum: [45044.6952777425, 205.600358666994, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.00361975, 0.0)],
        sinh: &[
            (3.16062357, 1433.4342091744), (0.371258136, 2430.0497516496), (3.56226039, 685.6595181168),
            (2.12152336, 412.4157920784),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(2.075343402, 0.5, 1, 0), term(-2.962525996, 1.0, 1, 0), term(0.01001589616, 2.0, 1, 0),
            term(0.01781347612, 2.5, 2, 0), term(0.02556929157, -0.5, 4, 0), term(0.002352142637, 0.0, 6, 0),
            term(-8.495553314e-5, 0.0, 8, 0), term(-0.01535945599, -0.5, 1, 1),
            term(-0.2108816776, 1.5, 1, 1), term(-0.01654228806, 2.5, 5, 1), term(-0.0118131613, -0.5, 7, 1),
            term(-4.16029583e-5, 0.0, 12, 1), term(2.784861664e-5, 0.5, 12, 1),
            term(1.618686433e-6, -0.5, 14, 1), term(-0.1064614686, 4.0, 1, 2),
            term(0.0009369665207, 4.0, 9, 2), term(0.02590095447, 2.0, 1, 3), term(-0.04347025025, 4.0, 1, 3),
            term(0.1012308449, 12.0, 3, 3), term(-0.1100003438, 14.0, 3, 3), term(-0.003361012009, 0.0, 5, 3),
            term(0.0003789190008, 14.0, 9, 4),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
