//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R22",
        aliases: &["75-45-6"],
        molar_mass: 0.086468, acentric_factor: 0.22082, formation_enthalpy: -482800.0,
        critical_temperature: 369.295, critical_pressure: 4990000.0, critical_density: 6058.22,
    },
    citation: "Kamei et al. (1995), Int. J. Thermophys. 16, 1155",
    gas_constant: 8.31451, reducing_temperature: 369.295, reducing_density: 6058.22,
    min_temperature: 115.73, max_temperature: 550.0, max_pressure: 60000000.0,
    lowest_temperature: 115.73, highest_temperature: 6000.0, highest_pressure: 300000000.0, max_delta: 3.77,
    melting: None,
    ancillaries: None,
    coolprop_datum: [37246.719259351, 171.697218888418, 0.0],
    ideal: IdealHeatCapacity {
        powers: &[(4.00526140446, 0.0), (0.000120662553, 1.0)],
        sinh: &[
            (1.0, 4352.3095), (1.0, 1935.1591), (1.0, 1887.67936), (1.0, 1694.88284), (1.0, 1605.67848),
            (1.0, 1162.53424), (1.0, 857.51288), (1.0, 605.72638), (1.0, 530.90982),
        ],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(0.0695645445236, -1.0, 1, 0), term(25.2275419999, 1.75, 1, 0),
            term(-202.351148311, 2.25, 1, 0), term(350.063090302, 2.5, 1, 0),
            term(-223.134648863, 2.75, 1, 0), term(48.8345904592, 3.0, 1, 0),
            term(0.0108874958556, 5.5, 1, 0), term(0.590315073614, 1.5, 2, 0),
            term(-0.689043767432, 1.75, 2, 0), term(0.284224445844, 3.5, 2, 0),
            term(0.125436457897, 1.0, 3, 0), term(-0.0113338666416, 4.5, 3, 0),
            term(-0.063138895917, 1.5, 4, 0), term(0.00974021015232, 0.5, 5, 0),
            term(-0.000408406844722, 4.5, 6, 0), term(0.00074194877357, 1.0, 7, 0),
            term(0.000315912525922, 4.0, 7, 0), term(8.76009723338e-6, 5.0, 7, 0),
            term(-0.000110343340301, -0.5, 8, 0), term(-7.05323356879e-5, 3.5, 8, 0),
            term(0.23585073151, 5.0, 2, 2), term(-0.192640494729, 7.0, 2, 2),
            term(0.00375218008557, 12.0, 2, 2), term(-4.48926036678e-5, 15.0, 2, 2),
            term(0.0198120520635, 3.5, 3, 3), term(-0.0356958425255, 3.5, 4, 2),
            term(0.0319594161562, 8.0, 4, 2), term(2.60284291078e-6, 15.0, 4, 2),
            term(-0.00897629021967, 25.0, 4, 4), term(0.0345482791645, 3.0, 6, 2),
            term(-0.00411831711251, 9.0, 6, 2), term(0.00567428536529, 19.0, 6, 4),
            term(-0.00563368989908, 2.0, 8, 2), term(0.00191384919423, 7.0, 8, 2),
            term(-0.00178930036389, 13.0, 8, 4),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
