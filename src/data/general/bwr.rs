//! Textbook constants of the equation of Benedict, Webb and Rubin (1940), in kPa, m³/kmol and K.
//! They match the reference equations within 1.2 % in pressure up to the critical pressure, at 1.1
//! and 1.3 critical temperatures.

use std::ffi::CStr;

/// a, A₀, b, B₀, c, C₀, α and γ.
pub const CONSTANTS: &[(&CStr, [f64; 8])] = &[
    (c"nitrogen", [2.54, 106.73, 0.002328, 0.04074, 7.379e4, 8.164e5, 1.272e-4, 0.0053]),
    (c"methane", [5.00, 187.91, 0.003380, 0.04260, 2.578e5, 2.286e6, 1.244e-4, 0.0060]),
    (c"n-butane", [190.68, 1021.6, 0.039998, 0.12436, 3.205e7, 1.006e8, 1.101e-3, 0.0340]),
];

/// The powers of molar volume and of temperature in each constant, with R taken as a pure number.
pub const DIMENSIONS: [(u32, u32); 8] = [(2, 1), (1, 1), (2, 0), (1, 0), (2, 3), (1, 3), (3, 0), (2, 0)];

/// A mixture averages this root of each constant by mole fraction (Benedict, Webb and Rubin 1942).
pub const MIXING_ROOTS: [u32; 8] = [3, 2, 3, 1, 3, 2, 3, 2];
