//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R407C",
        aliases: &[],
        molar_mass: 0.0862036, acentric_factor: 0.363, formation_enthalpy: 0.0,
        critical_temperature: 359.345, critical_pressure: 4631700.0, critical_density: 5260.00004640177,
    },
    citation: "Lemmon (2003), Int. J. Thermophys. 24, 991",
    gas_constant: 8.314472, reducing_temperature: 359.345, reducing_density: 5260.00004640177,
    min_temperature: 200.0, max_temperature: 500.0, max_pressure: 50000000.0,
    lowest_temperature: 200.0, highest_temperature: 3900.0, highest_pressure: 250000000.0, max_delta: 3.99,
    melting: None,
    ancillaries: Some(&Ancillaries {
        top: Critical { temperature: 359.345, pressure: 4631700.0, molar_density: 5260.00004640177 },
        pressures: |t| [
            wagner(t, 359.345, 4631700.0, &[(-0.086077, 0.4), (-6.6364, 0.965), (-2.4648, 3.1), (-3.4776, 5.0)]),
            wagner(t, 359.345, 4631700.0, &[(0.48722, 0.54), (-6.6959, 0.925), (-1.4165, 2.7), (-2.5109, 4.7)]),
        ],
    }),
    coolprop_datum: [38002.9331829039, 174.468300713484, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(0.765748983119378, 0.4)],
        sinh: &[(1.4245, 863.99833765), (3.9419, 1886.9996509), (3.1209, 4801.999104)],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(1.0588, 0.241, 1, 0), term(-1.12018, 0.69, 1, 0), term(0.629064, 2.58, 1, 0),
            term(-0.351953, 1.15, 2, 0), term(0.00455978, 0.248, 5, 0), term(-1.75725, 2.15, 1, 1),
            term(-1.12009, 2.43, 2, 1), term(0.0277353, 5.3, 2, 1), term(0.898881, 0.76, 3, 1),
            term(-1.17591, 1.48, 3, 1), term(0.0818591, 0.24, 5, 1), term(-0.0794097, 2.86, 5, 1),
            term(-1.04047e-5, 8.0, 5, 1), term(0.233779, 3.3, 1, 2), term(-0.29179, 4.7, 1, 2),
            term(0.0154776, 0.45, 4, 2), term(-0.0314579, 8.4, 4, 2), term(-0.00442552, 16.2, 2, 3),
            term(-0.0101254, 26.0, 4, 3), term(0.00915953, 16.0, 5, 3), term(-0.003615, 8.7, 6, 3),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
