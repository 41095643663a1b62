//! The species of hot air, and its transport.
//!
//! The polynomials are those of McBride, Zehe and Gordon (2002), NASA TP-2002-211556, as distributed
//! with NASA's CEA: Copyright (c) 2025, United States Government as represented by the Administrator
//! of the National Aeronautics and Space Administration, under the Apache License, Version 2.0.

use std::ffi::CStr;

/// The pressure of the polynomials' entropies, Pa.
pub const POLYNOMIAL_PRESSURE: f64 = 1e5;
/// The two polynomials of a species meet here, K. The first starts at 1000 K.
pub const SEAM_TEMPERATURE: f64 = 6000.0;
/// The second ends here, K.
pub const MAX_TEMPERATURE: f64 = 20_000.0;

/// The mole fractions of N₂, O₂ and Ar in cold air. Argon stands for the carbon dioxide too, in the
/// amount that gives reference air's molar mass.
pub const COLD_AIR: [f64; 3] = [0.780687, 0.2095, 0.009813];
/// s/R of cold air at 298.15 K and 101325 Pa, from the same publication.
pub const STANDARD_ENTROPY: f64 = 23.895942450036;

/// a₁ to a₇ of cp/R = a₁/T² + a₂/T + a₃ + … + a₇T⁴, then the constants b₁ of h/R and b₂ of s/R.
pub type Coefficients = [f64; 9];

/// Six neutrals, the ion of each, and the electron.
#[rustfmt::skip]
pub const SPECIES: [(&CStr, [Coefficients; 2]); 13] = [
    (c"N2", [
        [5.87712406e5, -2.239249073e3, 6.06694922, -6.1396855e-4, 1.491806679e-7,
         -1.923105485e-11, 1.061954386e-15, 1.283210415e4, -1.586640027e1],
        [8.31013916e8, -6.42073354e5, 2.020264635e2, -3.065092046e-2, 2.486903333e-6,
         -9.70595411e-11, 1.437538881e-15, 4.93870704e6, -1.67209974e3],
    ]),
    (c"O2", [
        [-1.037939022e6, 2.344830282e3, 1.819732036, 1.267847582e-3, -2.188067988e-7,
         2.053719572e-11, -8.19346705e-16, -1.689010929e4, 1.738716506e1],
        [4.9752943e8, -2.866106874e5, 6.69035225e1, -6.16995902e-3, 3.016396027e-7,
         -7.4214166e-12, 7.27817577e-17, 2.293554027e6, -5.53062161e2],
    ]),
    (c"NO", [
        [2.239018716e5, -1.289651623e3, 5.43393603, -3.6560349e-4, 9.88096645e-8,
         -1.416076856e-11, 9.38018462e-16, 1.750317656e4, -8.50166909],
        [-9.57530354e8, 5.91243448e5, -1.384566826e2, 1.694339403e-2, -1.007351096e-6,
         2.912584076e-11, -3.29510935e-16, -4.67750124e6, 1.242081216e3],
    ]),
    (c"N", [
        [8.87650138e4, -1.0712315e2, 2.362188287, 2.916720081e-4, -1.7295151e-7,
         4.01265788e-11, -2.677227571e-15, 5.69735133e4, 4.865231506],
        [5.47518105e8, -3.10757498e5, 6.91678274e1, -6.84798813e-3, 3.8275724e-7,
         -1.098367709e-11, 1.277986024e-16, 2.550585618e6, -5.848769753e2],
    ]),
    (c"O", [
        [2.619020262e5, -7.29872203e2, 3.31717727, -4.28133436e-4, 1.036104594e-7,
         -9.43830433e-12, 2.725038297e-16, 3.39242806e4, -6.67958535e-1],
        [1.779004264e8, -1.082328257e5, 2.810778365e1, -2.975232262e-3, 1.854997534e-7,
         -5.79623154e-12, 7.191720164e-17, 8.89094263e5, -2.181728151e2],
    ]),
    (c"Ar", [
        [2.010538475e1, -5.99266107e-2, 2.500069401, -3.99214116e-8, 1.20527214e-11,
         -1.819015576e-15, 1.078576636e-19, -7.44993961e2, 4.37918011],
        [-9.95126508e8, 6.45888726e5, -1.675894697e2, 2.319933363e-2, -1.721080911e-6,
         6.53193846e-11, -9.740147729e-16, -5.07830034e6, 1.465298484e3],
    ]),
    (c"N2+", [
        [-2.845599002e6, 7.05889303e3, -2.884886385, 3.068677059e-3, -4.36165231e-7,
         2.102514545e-11, 5.41199647e-16, 1.340388483e5, 5.090897022e1],
        [-3.71282977e8, 3.139287234e5, -9.60351805e1, 1.571193286e-2, -1.175065525e-6,
         4.14444123e-11, -5.62189309e-16, -2.217361867e6, 8.436270947e2],
    ]),
    (c"O2+", [
        [7.38465488e4, -8.45955954e2, 4.98516416, -1.61101089e-4, 6.42708399e-8,
         -1.504939874e-11, 1.578465409e-15, 1.446321044e5, -5.81123065],
        [-1.562125524e9, 1.161406778e6, -3.30250472e2, 4.71093752e-2, -3.35446138e-6,
         1.167968599e-10, -1.589754791e-15, -8.85786627e6, 2.852035602e3],
    ]),
    (c"NO+", [
        [6.0698769e5, -2.278395427e3, 6.08032467, -6.06684758e-4, 1.432002611e-7,
         -1.747990522e-11, 8.93501406e-16, 1.322709615e5, -1.519880037e1],
        [2.676400347e9, -1.83294869e6, 5.09924939e2, -7.11381928e-2, 5.31765988e-6,
         -1.963208212e-10, 2.80526823e-15, 1.443308939e7, -4.324044462e3],
    ]),
    (c"N+", [
        [2.904970374e5, -8.55790861e2, 3.47738929, -5.28826719e-4, 1.352350307e-7,
         -1.389834122e-11, 5.046166279e-16, 2.310809984e5, -1.994146545],
        [1.646092148e7, -1.113165218e4, 4.97698664, -2.005393583e-4, 1.022481356e-8,
         -2.691430863e-13, 3.539931593e-18, 3.136284696e5, -1.70664638e1],
    ]),
    (c"O+", [
        [-2.166513208e5, 6.66545615e2, 1.702064364, 4.71499281e-4, -1.427131823e-7,
         2.016595903e-11, -9.107157762e-16, 1.837191966e5, 1.005690382e1],
        [-2.143835383e8, 1.469518523e5, -3.68086454e1, 5.03616454e-3, -3.087873854e-7,
         9.18683487e-12, -1.074163268e-16, -9.61420896e5, 3.42619308e2],
    ]),
    (c"Ar+", [
        [-3.8359654e5, 8.1620197e2, 2.301342628, -4.95298377e-6, 1.205108477e-8,
         -2.185050286e-12, 1.265493898e-16, 1.771811455e5, 7.94750748],
        [1.006884827e7, -6.62436128e3, 4.4469082, -3.017567664e-4, 2.612882069e-8,
         -1.201637769e-12, 2.299206903e-17, 2.349504137e5, -1.032262257e1],
    ]),
    (c"e-", [
        [0.0, 0.0, 2.5, 0.0, 0.0,
         0.0, 0.0, -7.45375e2, -1.172081224e1],
        [0.0, 0.0, 2.5, 0.0, 0.0,
         0.0, 0.0, -7.45375e2, -1.172081224e1],
    ]),
];

/// Fitted by tools/hot_air_transport.py to Gupta, Lee, Thompson and Yos (1991), NASA RP-1260.
pub mod transport {
    /// c and n of c (T/[`SCALE_TEMPERATURE`])ⁿ.
    pub type PowerLaw = (f64, f64);
    /// K.
    pub const SCALE_TEMPERATURE: f64 = 5000.0;

    // What collisions add to the inverse of a viscosity, 1/(Pa s).
    pub const MOLECULE_MOLECULE: PowerLaw = (8.2938e3, -0.6695);
    pub const MOLECULE_ATOM: PowerLaw = (5.0235e3, -0.9859);
    pub const ATOM_ATOM: PowerLaw = (3.2203e3, -0.7465);
    pub const NEUTRAL_ION: PowerLaw = (9.6074e3, -0.5727);
    pub const ION_ION: PowerLaw = (2.9917e5, -2.4982);
    // Eucken's factor for the heat that rotation, vibration and excitation carry.
    pub const INTERNAL_FACTOR: PowerLaw = (9.7253e-1, -0.3419);
    // What they add to 1/(ρD), m s/kg.
    pub const DIFFUSION_IN_MOLECULES: PowerLaw = (3.5846e3, -1.0169);
    pub const DIFFUSION_IN_ATOMS: PowerLaw = (3.0667e3, -0.9144);
    pub const AMBIPOLAR_DIFFUSION: PowerLaw = (1.7713e4, -0.5940);
    // What they add to the inverse of the electrons' conductivity, m K/W.
    pub const ELECTRON_NEUTRAL: PowerLaw = (1.8946e-2, -0.2184);
    pub const ELECTRON_ION: PowerLaw = (1.1998, -2.1452);
}
