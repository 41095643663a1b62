//! Dry air as a pseudo-pure fluid: Lemmon, Jacobsen, Penoncello and Friend (2000),
//! J. Phys. Chem. Ref. Data 29, 331. The numbers are as CoolProp 8.1 carries them.

use super::{PowerTerm, term};

/// J/(mol K).
pub const GAS_CONSTANT: f64 = 8.31451;
/// kg/mol, as IAPWS G8-10 has it; the paper has 28.9586 g/mol.
pub const MOLAR_MASS: f64 = 0.02896546;

/// What `air` means where it must have components, in mole fractions (Moutsios 2023, Table 2).
pub const COMPONENTS: [(&str, f64); 4] = [("N2", 0.7808), ("O2", 0.2095), ("Ar", 0.0093), ("CO2", 0.0004)];

/// The equation reduces by the warmest point of the dome, which is not the critical point: K.
pub const REDUCING_TEMPERATURE: f64 = 132.6312;
/// mol/m³.
pub const REDUCING_DENSITY: f64 = 10447.7;
/// Pa.
pub const REDUCING_PRESSURE: f64 = 3.78502e6;

/// K.
pub const CRITICAL_TEMPERATURE: f64 = 132.5306;
/// Pa.
pub const CRITICAL_PRESSURE: f64 = 3.786e6;
/// mol/m³.
pub const CRITICAL_DENSITY: f64 = 11830.8;
/// Approximate: a pseudo-pure fluid has no single vapour pressure.
pub const ACENTRIC_FACTOR: f64 = 0.0335;

/// The solidification point, K.
pub const MIN_TEMPERATURE: f64 = 59.75;
/// K.
pub const MAX_TEMPERATURE: f64 = 2000.0;
/// Pa.
pub const MAX_PRESSURE: f64 = 2e9;

/// The residual Helmholtz energy.
pub const RESIDUAL: &[PowerTerm] = &[
    term(0.118160747229, 0.0, 1, 0),
    term(0.713116392079, 0.33, 1, 0),
    term(-1.61824192067, 1.01, 1, 0),
    term(0.0714140178971, 0.0, 2, 0),
    term(-0.0865421396646, 0.0, 3, 0),
    term(0.134211176704, 0.15, 3, 0),
    term(0.0112626704218, 0.0, 4, 0),
    term(-0.0420533228842, 0.2, 4, 0),
    term(0.0349008431982, 0.35, 4, 0),
    term(0.000164957183186, 1.35, 6, 0),
    term(-0.101365037912, 1.6, 1, 1),
    term(-0.17381369097, 0.8, 3, 1),
    term(-0.0472103183731, 0.95, 5, 1),
    term(-0.0122523554253, 1.25, 6, 1),
    term(-0.146629609713, 3.6, 1, 2),
    term(-0.0316055879821, 6.0, 3, 2),
    term(0.000233594806142, 3.25, 11, 2),
    term(0.0148287891978, 3.5, 1, 3),
    term(-0.00938782884667, 15.0, 3, 3),
];

/// The ideal-gas Helmholtz energy, less the terms that only set the datum: N₁ to N₃ multiply τ⁻³,
/// τ⁻² and τ⁻¹.
pub const IDEAL_INVERSE_POWERS: [f64; 3] = [6.057194e-8, -2.10274769e-5, -1.58860716e-4];
/// N₆ τ^1.5.
pub const IDEAL_THREE_HALVES: f64 = -1.9536342e-4;
/// N₇ ln τ.
pub const IDEAL_LOGARITHM: f64 = 2.490888032;
/// (N, θ, c) of N ln(1 + c exp(−θτ)): the vibrations of N₂ and O₂, and the first excited electronic
/// state of O₂. The paper writes the last as ln(2/3 + exp(θτ)), which differs only in the datum.
pub const IDEAL_EXCITATIONS: [[f64; 3]; 3] =
    [[0.791309509, 25.36365, -1.0], [0.212236768, 16.90741, -1.0], [-0.197938904, 87.31279, 2.0 / 3.0]];

/// (N, i) of ln(p/p_j) = (T_j/T) Σ N (1 − T/T_j)^(i/2) on the bubble line.
pub const BUBBLE_PRESSURE: &[(f64, i32)] =
    &[(0.2260724, 1), (-7.080499, 2), (5.700283, 3), (-12.44017, 4), (17.81926, 5), (-10.81364, 6)];
/// Likewise on the dew line.
pub const DEW_PRESSURE: &[(f64, i32)] = &[(-0.1567266, 1), (-5.539635, 2), (0.7567212, 5), (-3.514322, 8)];

/// (p₀, a, c) of the melting line p = p₀ + a ((T/59.75 K)^c − 1), in Pa.
pub const MELTING: (f64, f64, f64) = (5264.1810687705665, 186844210.7644081, 1.78963);

/// h in J/kg and s in J/(kg K) that CoolProp 8.1 gives the ideal gas at 298.15 K and 101325 Pa.
pub const COOLPROP_DATUM: [f64; 2] = [424668.7884273173, 3881.1749149710977];
