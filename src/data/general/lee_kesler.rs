//! Lee and Kesler (1975), AIChE J. 21, 510. With V = p_c v/(RT_c):
//!
//! Z = 1 + B/V + C/V² + D/V⁵ + c₄/(T_r³V²) (β + γ/V²) exp(−γ/V²),
//! B = b₁ − b₂/T_r − b₃/T_r² − b₄/T_r³, C = c₁ − c₂/T_r + c₃/T_r³, D = d₁ + d₂/T_r.

pub struct Constants {
    pub b: [f64; 4],
    pub c: [f64; 4],
    pub d: [f64; 2],
    pub beta: f64,
    pub gamma: f64,
}

/// The fluid with ω = 0.
pub const SIMPLE: Constants = Constants {
    b: [0.1181193, 0.265728, 0.154790, 0.030323],
    c: [0.0236744, 0.0186984, 0.0, 0.042724],
    d: [0.155488e-4, 0.623689e-4],
    beta: 0.65392,
    gamma: 0.060167,
};

/// The fluid with ω = [`HEAVY_ACENTRIC_FACTOR`], which is n-octane.
pub const HEAVY: Constants = Constants {
    b: [0.2026579, 0.331511, 0.027655, 0.203488],
    c: [0.0313385, 0.0503618, 0.016901, 0.041577],
    d: [0.48736e-4, 0.0740336e-4],
    beta: 1.226,
    gamma: 0.03754,
};

pub const HEAVY_ACENTRIC_FACTOR: f64 = 0.3978;

/// Z_c as a polynomial in ω.
pub const CRITICAL_COMPRESSIBILITY: [f64; 2] = [0.2905, -0.085];

/// The simple fluid's ln p_r at saturation: the factors of 1, 1/T_r, ln T_r and T_r⁶.
pub const VAPOUR_PRESSURE: [f64; 4] = [5.92714, -6.09648, -1.28862, 0.169347];

/// The reduced temperatures that the tables span.
pub const TEMPERATURES: [f64; 2] = [0.3, 4.0];
/// The highest reduced pressure of the tables.
pub const MAX_PRESSURE: f64 = 10.0;
