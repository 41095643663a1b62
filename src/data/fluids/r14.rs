//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R14",
        aliases: &["75-73-0"],
        molar_mass: 0.0880046, acentric_factor: 0.1785, formation_enthalpy: -933380.0,
        critical_temperature: 227.51, critical_pressure: 3750000.0, critical_density: 7109.4194,
    },
    citation: "Platzer et al. (1990), Springer-Verlag",
    gas_constant: 8.31451, reducing_temperature: 227.51, reducing_density: 7109.4194,
    min_temperature: 120.0, max_temperature: 623.0, max_pressure: 51000000.0,
    lowest_temperature: 120.0, highest_temperature: 900.0, highest_pressure: 255000000.0, max_delta: 3.47,
    melting: None,
    ancillaries: None,
    coolprop_datum: [38127.5341612381, 155.852391562921, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[
            (3.94628261341198, 0.0), (-0.00885812943128338, 1.0), (0.000139387708694078, 2.0),
            (-3.00543629880775e-7, 3.0), (2.05027450181189e-10, 4.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.03999039734947, 0.0, 1, 0), term(-2.4579202542559, 1.0, 1, 0),
            term(0.799614558381524, 2.0, 1, 0), term(-0.749498955282594, 3.0, 1, 0),
            term(0.152177772596398, 4.0, 1, 0), term(-0.293408332036298, 0.0, 2, 0),
            term(0.717794503774445, 1.0, 2, 0), term(-0.0426467444751902, 2.0, 2, 0),
            term(0.226562749725952, 0.0, 3, 0), term(-0.39109169477402, 1.0, 3, 0),
            term(-0.0257394805543082, 0.0, 4, 0), term(0.0554844886106659, 1.0, 4, 0),
            term(0.00610988262947185, 1.0, 5, 0), term(-0.33469874882651, 3.0, 0, 0),
            term(0.586690904512625, 4.0, 0, 0), term(-0.147068929694523, 5.0, 0, 0),
        ],
        bell: &[
            exponential(-0.190315426348019, 3.0, 2, 0.99832625, 2),
            exponential(0.716157134745809, 4.0, 2, 0.99832625, 2),
            exponential(-0.703161905301754, 5.0, 2, 0.99832625, 2),
            exponential(0.33469874882651, 3.0, 0, 0.99832625, 2),
            exponential(-0.586690904512625, 4.0, 0, 0.99832625, 2),
            exponential(0.147068929694523, 5.0, 0, 0.99832625, 2),
        ],
        non_analytic: &[],
    },
};
