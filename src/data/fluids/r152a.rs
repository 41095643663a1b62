//! Written by tools/fluid_data.py, from CoolProp 8.1.

use crate::data::reference::*;

#[rustfmt::skip]
pub const EQUATION: Equation = Equation {
    substance: Substance {
        name: c"R152a",
        aliases: &["75-37-6"],
        molar_mass: 0.066051, acentric_factor: 0.2752171145, formation_enthalpy: -500500.0,
        critical_temperature: 386.411, critical_pressure: 4520000.0, critical_density: 5571.45,
    },
    citation: "Outcalt and McLinden (1996), J. Phys. Chem. Ref. Data 25, 605",
    gas_constant: 8.314471, reducing_temperature: 386.411, reducing_density: 5571.45,
    min_temperature: 154.56, max_temperature: 500.0, max_pressure: 58000000.0,
    lowest_temperature: 154.56, highest_temperature: 780.0, highest_pressure: 290000000.0, max_delta: 3.85,
    melting: None,
    ancillaries: None,
    coolprop_datum: [35828.7646050672, 155.904432839894, 3.5257e-6],
    ideal: IdealHeatCapacity {
        powers: &[
            (3.354951, 0.0), (0.0109864910678, 1.0), (2.50161504325e-5, 2.0), (-2.78744429549e-8, 3.0),
        ],
        sinh: &[],
        cosh: &[],
    },
    residual: Terms {
        power: &[
            term(-3.54657950018517, 3.0, 0, 0), term(-0.364631279956363, 4.0, 0, 0),
            term(0.0333233330611281, 5.0, 0, 0), term(-0.680968433830186, 0.0, 1, 0),
            term(7.35212648102803, 0.5, 1, 0), term(-11.2473063780571, 1.0, 1, 0),
            term(5.49916714297658, 2.0, 1, 0), term(-2.40186327021366, 3.0, 1, 0),
            term(-0.0709036446439474, 0.0, 2, 0), term(-0.21320088682137, 1.0, 2, 0),
            term(0.197839736732846, 2.0, 2, 0), term(1.82494769826598, 3.0, 2, 0),
            term(-0.086054647670446, 0.0, 3, 0), term(0.8881373668542, 1.0, 3, 0),
            term(-0.966127347140777, 2.0, 3, 0), term(-0.0985223478529555, 1.0, 4, 0),
            term(0.0183419368634183, 2.0, 5, 0), term(-0.0338550204068823, 3.0, 5, 0),
            term(0.0124921100857805, 2.0, 6, 0), term(-0.00221056707103771, 2.0, 7, 0),
            term(0.00216879133277942, 3.0, 7, 0), term(-0.000233597690470269, 3.0, 8, 0),
            term(3.54657950018517, 3.0, 0, 2), term(0.364631279956363, 4.0, 0, 2),
            term(-0.0333233330611281, 5.0, 0, 2), term(2.76133830401687, 3.0, 2, 2),
            term(-0.0691185710236728, 4.0, 2, 2), term(-0.0333233330611281, 5.0, 2, 2),
            term(0.782761326856154, 3.0, 4, 2), term(-0.0345592855118364, 4.0, 4, 2),
            term(0.137813532066887, 5.0, 4, 2), term(0.186173125815216, 3.0, 6, 2),
            term(-0.0341119392899272, 4.0, 6, 2), term(0.0459378440222956, 5.0, 6, 2),
            term(0.0216470012706059, 3.0, 8, 2), term(-0.00852798482248179, 4.0, 8, 2),
            term(0.00620394039717185, 5.0, 8, 2), term(0.00185210291148746, 3.0, 10, 2),
            term(0.00101674662708817, 4.0, 10, 2), term(0.00124078807943437, 5.0, 10, 2),
        ],
        bell: &[],
        non_analytic: &[],
    },
};
