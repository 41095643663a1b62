//! Chung, Ajlan, Lee and Starling (1988), Ind. Eng. Chem. Res. 27, 671. Each row holds the factors
//! of 1, ω, μ_r⁴ and κ.

use std::ffi::CStr;

/// The factor F_c of the dilute-gas viscosity.
pub const SHAPE: [f64; 4] = [1.0, -0.2756, 0.059035, 1.0];

/// A₁ to A₁₀.
pub const VISCOSITY: [[f64; 4]; 10] = [
    [6.32402, 50.4119, -51.6801, 1189.02],
    [0.12102e-2, -0.11536e-2, -0.62571e-2, 0.37283e-1],
    [5.28346, 254.209, -168.481, 3898.27],
    [6.62263, 38.0957, -8.46414, 31.4178],
    [19.7454, 7.63034, -14.3544, 31.5267],
    [-1.89992, -12.5367, 4.98529, -18.1507],
    [24.2745, 3.44945, -11.2913, 69.3466],
    [0.79716, 1.11764, 0.12348e-1, -4.11661],
    [-0.23816, 0.67695e-1, -0.8163, 4.02528],
    [0.68629e-1, 0.34793, 0.59256, -0.72663],
];

/// B₁ to B₇, in the units of Poling, Prausnitz and O'Connell (2001).
pub const CONDUCTIVITY: [[f64; 4]; 7] = [
    [2.4166, 0.74824, -0.91858, 121.72],
    [-0.50924, -1.5094, -49.991, 69.983],
    [6.6107, 5.6207, 64.76, 27.039],
    [14.543, -8.9139, -5.6379, 74.344],
    [0.79274, 0.82019, -0.69369, 6.3173],
    [-5.8634, 12.801, 9.5893, 65.529],
    [91.089, 128.11, -54.217, 523.81],
];

/// The dipole moment in debye, and the association factor κ. Other polar substances go without: their
/// dipoles would put poles into the dense terms, and gain nothing in the dilute gas.
pub const POLAR: &[(&CStr, f64, f64)] = &[(c"water", 1.8, 0.076), (c"ammonia", 1.47, 0.0)];

/// Hydrogen bonds or quantum effects put the estimate more than 25 % off even in the dilute gas.
pub const ROUGH: [&CStr; 6] =
    [c"water", c"heavy-water", c"methanol", c"ethanol", c"propylene-glycol", c"helium"];
