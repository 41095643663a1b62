//! Ideal-gas heat capacities of the hydrocarbons that the JANAF tables lack: the TRC equation of
//! Frenkel, Kabo, Marsh, Roganov and Wilhoit (1994), as `chemicals` carries it.
//!
//! cp/R = a₀ + (a₁/T²) exp(−a₂/T) + a₃y² + (a₄ − a₅/(T − a₇)²) y⁸, with y = (T − a₇)/(T + a₆) above
//! a₇ and zero below.

use std::ffi::CStr;

pub struct Trc {
    pub name: &'static CStr,
    pub atoms: u32,
    /// The range of the fit, K.
    pub temperatures: [f64; 2],
    pub a: [f64; 8],
}

#[rustfmt::skip]
pub const FITS: &[Trc] = &[
    Trc { name: c"ethane", atoms: 8, temperatures: [50.0, 1500.0], a: [4.0, 1425000.0, 698.0, 30.552, -18.331, 28980000.0, 325.0, 199.0] },
    Trc { name: c"propane", atoms: 11, temperatures: [50.0, 1500.0], a: [4.0, 786000.0, 438.0, 49.724, -33.223, 75640000.0, 341.0, 145.0] },
    Trc { name: c"n-butane", atoms: 14, temperatures: [200.0, 1500.0], a: [4.0, 554000.0, 301.0, 80.471, -72.77, 243490000.0, 478.0, 91.0] },
    Trc { name: c"n-pentane", atoms: 17, temperatures: [200.0, 1500.0], a: [4.0, 722000.0, 251.0, 50.157, 2.998, -8770000.0, 176.0, 123.0] },
    Trc { name: c"n-hexane", atoms: 20, temperatures: [200.0, 1500.0], a: [4.0, 232000.0, 124.0, 38.434, 38.156, -79930000.0, 295.0, 16.0] },
    Trc { name: c"n-heptane", atoms: 23, temperatures: [200.0, 1500.0], a: [4.0, 618000.0, 197.0, 53.954, 25.747, -43090000.0, 204.0, 73.0] },
    Trc { name: c"n-octane", atoms: 26, temperatures: [200.0, 1500.0], a: [4.0, 722000.0, 189.0, 67.065, 17.357, -38530000.0, 198.0, 79.0] },
    Trc { name: c"n-nonane", atoms: 29, temperatures: [200.0, 1500.0], a: [4.0, 493000.0, 155.0, 54.801, 52.27, -120580000.0, 286.0, 13.0] },
    Trc { name: c"n-decane", atoms: 32, temperatures: [200.0, 1500.0], a: [4.0, 2880000.0, 313.0, 87.438, 10.758, -21990000.0, 97.0, 150.0] },
    Trc { name: c"isobutane", atoms: 14, temperatures: [50.0, 1500.0], a: [4.0, 1329000.0, 435.0, 73.368, -59.346, 150690000.0, 357.0, 141.0] },
    Trc { name: c"isooctane", atoms: 26, temperatures: [200.0, 1500.0], a: [4.0, 6098000.0, 520.0, 79.575, 18.836, -19860000.0, 119.0, 178.0] },
    Trc { name: c"cyclopentane", atoms: 15, temperatures: [50.0, 3000.0], a: [4.0, 466000.0, 391.0, 54.533, -16.805, 5260000.0, 199.0, 154.0] },
    Trc { name: c"cyclohexane", atoms: 18, temperatures: [100.0, 3000.0], a: [4.0, 1483000.0, 482.0, 57.775, -6.023, -33430000.0, 172.0, 155.0] },
    Trc { name: c"methylcyclopentane", atoms: 18, temperatures: [50.0, 3000.0], a: [4.0, 219000.0, 215.0, 52.983, 0.729, -37570000.0, 231.0, 98.0] },
];
