//! The numbers of the C contract.

/// Zero is success, positive is a warning with every value filled, and negative is a failure.
pub type aireos_status = i32;

/// Equal to aireos_abi_version() when header and library match.
pub const AIREOS_ABI_VERSION: u32 = 1;
/// The flag that asks a state for viscosity, conductivity and Prandtl number.
pub const AIREOS_WITH_TRANSPORT: u32 = 1;

/// Status: success.
pub const AIREOS_OK: aireos_status = 0;
/// Status: the state is past the equation's published range.
pub const AIREOS_EXTRAPOLATED: aireos_status = 1;
/// Status: the state is past saturation.
pub const AIREOS_METASTABLE: aireos_status = 2;
/// Status: range=clamp moved the state.
pub const AIREOS_CLAMPED: aireos_status = 3;
/// Status: range=continue gave values where the equation has no single phase, or beside such a place.
pub const AIREOS_CONTINUED: aireos_status = 4;
/// Status: a required pointer is NULL.
pub const AIREOS_NULL_POINTER: aireos_status = -1;
/// Status: an argument makes no sense.
pub const AIREOS_INVALID_ARGUMENT: aireos_status = -2;
/// Status: a model, substance or option is not known.
pub const AIREOS_UNKNOWN_NAME: aireos_status = -3;
/// Status: the state is outside the equation's range.
pub const AIREOS_OUT_OF_RANGE: aireos_status = -4;
/// Status: the state is inside the two-phase region.
pub const AIREOS_TWO_PHASE: aireos_status = -5;
/// Status: an iteration did not converge.
pub const AIREOS_NO_CONVERGENCE: aireos_status = -6;
/// Status: the model cannot do this.
pub const AIREOS_UNSUPPORTED: aireos_status = -7;
/// Status: a bug in aireos.
pub const AIREOS_INTERNAL: aireos_status = -8;

/// Pair: x is temperature, y is pressure.
pub const AIREOS_T_P: i32 = 1;
/// Pair: x is temperature, y is density.
pub const AIREOS_T_RHO: i32 = 2;
/// Pair: x is density, y is internal energy.
pub const AIREOS_RHO_U: i32 = 3;
/// Pair: x is density, y is pressure.
pub const AIREOS_RHO_P: i32 = 4;
/// Pair: x is pressure, y is enthalpy.
pub const AIREOS_P_H: i32 = 5;
/// Pair: x is pressure, y is entropy.
pub const AIREOS_P_S: i32 = 6;
/// Pair: x is enthalpy, y is entropy.
pub const AIREOS_H_S: i32 = 7;
/// Pair: x is density, y is enthalpy.
pub const AIREOS_RHO_H: i32 = 8;
/// Pair: x is density, y is entropy.
pub const AIREOS_RHO_S: i32 = 9;
/// Pair: x is pressure, y is internal energy.
pub const AIREOS_P_U: i32 = 10;
/// Pair: x is temperature, y is entropy. Of several states, the least dense is meant.
pub const AIREOS_T_S: i32 = 11;
/// Pair: x is temperature, y is enthalpy. Of several states, the least dense is meant.
pub const AIREOS_T_H: i32 = 12;
/// Pair: x is temperature, y is vapour fraction by mass.
pub const AIREOS_T_Q: i32 = 13;
/// Pair: x is pressure, y is vapour fraction by mass.
pub const AIREOS_P_Q: i32 = 14;

/// Property: temperature, K.
pub const AIREOS_TEMPERATURE: i32 = 0;
/// Property: pressure, Pa.
pub const AIREOS_PRESSURE: i32 = 1;
/// Property: density, kg/m3.
pub const AIREOS_DENSITY: i32 = 2;
/// Property: internal energy, J/kg.
pub const AIREOS_INTERNAL_ENERGY: i32 = 3;
/// Property: enthalpy, J/kg.
pub const AIREOS_ENTHALPY: i32 = 4;
/// Property: entropy, J/(kg K).
pub const AIREOS_ENTROPY: i32 = 5;
/// Property: cp, J/(kg K).
pub const AIREOS_CP: i32 = 6;
/// Property: cv, J/(kg K).
pub const AIREOS_CV: i32 = 7;
/// Property: sound speed, m/s.
pub const AIREOS_SOUND_SPEED: i32 = 8;
/// Property: Z = p/(density R T).
pub const AIREOS_COMPRESSIBILITY_FACTOR: i32 = 9;
/// Property: d(density)/dT at constant p, kg/(m3 K).
pub const AIREOS_DRHO_DT_P: i32 = 10;
/// Property: d(density)/dp at constant T, kg/(m3 Pa).
pub const AIREOS_DRHO_DP_T: i32 = 11;
/// Property: dh/dp at constant T, J/(kg Pa).
pub const AIREOS_DH_DP_T: i32 = 12;
/// Property: dp/d(density) at constant u, Pa m3/kg.
pub const AIREOS_DP_DRHO_U: i32 = 13;
/// Property: dp/du at constant density, Pa kg/J.
pub const AIREOS_DP_DU_RHO: i32 = 14;
/// Property: molar mass, kg/mol.
pub const AIREOS_MOLAR_MASS: i32 = 15;
/// Property: vapour fraction by mass.
pub const AIREOS_VAPOUR_FRACTION: i32 = 16;
/// Property: dynamic viscosity, Pa s.
pub const AIREOS_VISCOSITY: i32 = 17;
/// Property: thermal conductivity, W/(m K).
pub const AIREOS_CONDUCTIVITY: i32 = 18;
/// Property: Prandtl number.
pub const AIREOS_PRANDTL: i32 = 19;
/// Property: Gibbs energy, J/kg.
pub const AIREOS_GIBBS_ENERGY: i32 = 32;
/// Property: Helmholtz energy, J/kg.
pub const AIREOS_HELMHOLTZ_ENERGY: i32 = 33;
/// Property: expansivity, 1/K.
pub const AIREOS_EXPANSIVITY: i32 = 34;
/// Property: isothermal compressibility, 1/Pa.
pub const AIREOS_ISOTHERMAL_COMPRESSIBILITY: i32 = 35;
/// Property: dT/dp at constant h, K/Pa.
pub const AIREOS_JOULE_THOMSON_COEFFICIENT: i32 = 36;
/// Property: f/p of the fluid as a whole.
pub const AIREOS_FUGACITY_COEFFICIENT: i32 = 37;
/// Property: cp/cv.
pub const AIREOS_HEAT_CAPACITY_RATIO: i32 = 38;
/// Property: density c^2/p.
pub const AIREOS_ISENTROPIC_EXPONENT: i32 = 39;
/// Property: the fundamental derivative of gas dynamics.
pub const AIREOS_FUNDAMENTAL_DERIVATIVE: i32 = 40;
/// Property: cp of the ideal gas, J/(kg K).
pub const AIREOS_IDEAL_GAS_CP: i32 = 41;
/// Property: cp while the composition is held, J/(kg K). Only in equilibrium-air is it not cp.
pub const AIREOS_FROZEN_CP: i32 = 42;
/// Property: the sound speed while the composition is held, m/s. Likewise.
pub const AIREOS_FROZEN_SOUND_SPEED: i32 = 43;

/// Phase: a vapour, or above the critical temperature and below the critical pressure.
pub const AIREOS_PHASE_GAS: i32 = 1;
/// Phase: the dense phase below the critical temperature.
pub const AIREOS_PHASE_LIQUID: i32 = 2;
/// Phase: above both the critical temperature and the critical pressure.
pub const AIREOS_PHASE_SUPERCRITICAL: i32 = 3;
/// Phase: liquid and vapour in equilibrium; only with phase=equilibrium, or from a vapour fraction.
pub const AIREOS_PHASE_TWO_PHASE: i32 = 4;
