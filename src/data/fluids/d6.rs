//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"D6",
        aliases: &["Dodecamethylcyclohexasiloxane", "540-97-6"],
        molar_mass: 0.444924, acentric_factor: 0.736, formation_enthalpy: 0.0,
        critical_temperature: 645.78, critical_pressure: 961000.0, critical_density: 627.2885478,
    },
    citation: "Colonna et al. (2008), Fluid Phase Equilib. 263, 115",
    gas_constant: 8.314472, reducing_temperature: 645.78, reducing_density: 627.2885478,
    min_temperature: 270.2, max_temperature: 673.0, max_pressure: 30000000.0,
    lowest_temperature: 270.2, highest_temperature: 6000.0, highest_pressure: 200000000.0, max_delta: 4.66,
    melting: None,
    ancillaries: None,
    coolprop_datum: [-105151.816386834, -285.543010255151, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(56.371589200132, 0.0)],
        sinh: &[(118.011101606933, 3584.2)],
        cosh: &[(82.5909330141469, 1573.6)],
    },
    residual: Terms {
        power: &[
            term(1.69156186, 0.25, 1, 0), term(-3.37962568, 1.125, 1, 0), term(0.38609039, 1.5, 1, 0),
            term(0.064598995, 1.375, 2, 0), term(0.10589012, 0.25, 3, 0), term(4.5456825e-5, 0.875, 7, 0),
            term(0.74169279, 0.625, 2, 1), term(-0.088102648, 1.75, 5, 1), term(-0.17373336, 3.625, 1, 2),
            term(-0.10951368, 3.625, 4, 2), term(-0.062695695, 14.5, 3, 3), term(0.037459986, 12.0, 4, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
