/* aireos: real-gas properties of air, other fluids and their mixtures.
 *
 * Units are SI, per kilogram; pressure is absolute. A fluid is immutable, and threads share it
 * without locks. Status zero is success, positive is a warning with every value filled, and
 * negative is a failure: the outputs then hold quiet NaN and aireos_last_error() names the cause.
 *
 * Generated from src/ffi by `make header`. Licence: MIT OR Apache-2.0. */

#ifndef AIREOS_H
#define AIREOS_H

#include <stddef.h>
#include <stdint.h>

/*
 Equal to aireos_abi_version() when header and library match.
 */
#define AIREOS_ABI_VERSION 1

/*
 The flag that asks a state for viscosity, conductivity and Prandtl number.
 */
#define AIREOS_WITH_TRANSPORT 1

/*
 Pair: x is temperature, y is pressure.
 */
#define AIREOS_T_P 1

/*
 Pair: x is temperature, y is density.
 */
#define AIREOS_T_RHO 2

/*
 Pair: x is density, y is internal energy.
 */
#define AIREOS_RHO_U 3

/*
 Pair: x is density, y is pressure.
 */
#define AIREOS_RHO_P 4

/*
 Pair: x is pressure, y is enthalpy.
 */
#define AIREOS_P_H 5

/*
 Pair: x is pressure, y is entropy.
 */
#define AIREOS_P_S 6

/*
 Pair: x is enthalpy, y is entropy.
 */
#define AIREOS_H_S 7

/*
 Pair: x is density, y is enthalpy.
 */
#define AIREOS_RHO_H 8

/*
 Pair: x is density, y is entropy.
 */
#define AIREOS_RHO_S 9

/*
 Pair: x is pressure, y is internal energy.
 */
#define AIREOS_P_U 10

/*
 Pair: x is temperature, y is entropy. Of several states, the least dense is meant.
 */
#define AIREOS_T_S 11

/*
 Pair: x is temperature, y is enthalpy. Of several states, the least dense is meant.
 */
#define AIREOS_T_H 12

/*
 Pair: x is temperature, y is vapour fraction by mass.
 */
#define AIREOS_T_Q 13

/*
 Pair: x is pressure, y is vapour fraction by mass.
 */
#define AIREOS_P_Q 14

/*
 Property: temperature, K.
 */
#define AIREOS_TEMPERATURE 0

/*
 Property: pressure, Pa.
 */
#define AIREOS_PRESSURE 1

/*
 Property: density, kg/m3.
 */
#define AIREOS_DENSITY 2

/*
 Property: internal energy, J/kg.
 */
#define AIREOS_INTERNAL_ENERGY 3

/*
 Property: enthalpy, J/kg.
 */
#define AIREOS_ENTHALPY 4

/*
 Property: entropy, J/(kg K).
 */
#define AIREOS_ENTROPY 5

/*
 Property: cp, J/(kg K).
 */
#define AIREOS_CP 6

/*
 Property: cv, J/(kg K).
 */
#define AIREOS_CV 7

/*
 Property: sound speed, m/s.
 */
#define AIREOS_SOUND_SPEED 8

/*
 Property: Z = p/(density R T).
 */
#define AIREOS_COMPRESSIBILITY_FACTOR 9

/*
 Property: d(density)/dT at constant p, kg/(m3 K).
 */
#define AIREOS_DRHO_DT_P 10

/*
 Property: d(density)/dp at constant T, kg/(m3 Pa).
 */
#define AIREOS_DRHO_DP_T 11

/*
 Property: dh/dp at constant T, J/(kg Pa).
 */
#define AIREOS_DH_DP_T 12

/*
 Property: dp/d(density) at constant u, Pa m3/kg.
 */
#define AIREOS_DP_DRHO_U 13

/*
 Property: dp/du at constant density, Pa kg/J.
 */
#define AIREOS_DP_DU_RHO 14

/*
 Property: molar mass, kg/mol.
 */
#define AIREOS_MOLAR_MASS 15

/*
 Property: vapour fraction by mass.
 */
#define AIREOS_VAPOUR_FRACTION 16

/*
 Property: dynamic viscosity, Pa s.
 */
#define AIREOS_VISCOSITY 17

/*
 Property: thermal conductivity, W/(m K).
 */
#define AIREOS_CONDUCTIVITY 18

/*
 Property: Prandtl number.
 */
#define AIREOS_PRANDTL 19

/*
 Property: Gibbs energy, J/kg.
 */
#define AIREOS_GIBBS_ENERGY 32

/*
 Property: Helmholtz energy, J/kg.
 */
#define AIREOS_HELMHOLTZ_ENERGY 33

/*
 Property: expansivity, 1/K.
 */
#define AIREOS_EXPANSIVITY 34

/*
 Property: isothermal compressibility, 1/Pa.
 */
#define AIREOS_ISOTHERMAL_COMPRESSIBILITY 35

/*
 Property: dT/dp at constant h, K/Pa.
 */
#define AIREOS_JOULE_THOMSON_COEFFICIENT 36

/*
 Property: f/p of the fluid as a whole.
 */
#define AIREOS_FUGACITY_COEFFICIENT 37

/*
 Property: cp/cv.
 */
#define AIREOS_HEAT_CAPACITY_RATIO 38

/*
 Property: density c^2/p.
 */
#define AIREOS_ISENTROPIC_EXPONENT 39

/*
 Property: the fundamental derivative of gas dynamics.
 */
#define AIREOS_FUNDAMENTAL_DERIVATIVE 40

/*
 Property: cp of the ideal gas, J/(kg K).
 */
#define AIREOS_IDEAL_GAS_CP 41

/*
 Property: cp while the composition is held, J/(kg K). Only in equilibrium-air is it not cp.
 */
#define AIREOS_FROZEN_CP 42

/*
 Property: the sound speed while the composition is held, m/s. Likewise.
 */
#define AIREOS_FROZEN_SOUND_SPEED 43

/*
 Phase: a vapour, or above the critical temperature and below the critical pressure.
 */
#define AIREOS_PHASE_GAS 1

/*
 Phase: the dense phase below the critical temperature.
 */
#define AIREOS_PHASE_LIQUID 2

/*
 Phase: above both the critical temperature and the critical pressure.
 */
#define AIREOS_PHASE_SUPERCRITICAL 3

/*
 Phase: liquid and vapour in equilibrium; only with phase=equilibrium, or from a vapour fraction.
 */
#define AIREOS_PHASE_TWO_PHASE 4

/*
 Humidity measure: the mole fraction of water over that at saturation, which below 0 C is over ice.
 */
#define AIREOS_RELATIVE_HUMIDITY 1

/*
 Humidity measure: the temperature of saturation, K; below 0 C, the frost point.
 */
#define AIREOS_DEW_POINT 2

/*
 Humidity measure: kg of water for each kg of dry gas.
 */
#define AIREOS_HUMIDITY_RATIO 3

/*
 Humidity measure: the temperature of adiabatic saturation, K; below 0 C, by ice.
 */
#define AIREOS_WET_BULB 4

/*
 Humidity measure: the relative humidity over liquid water even below 0 C, as weather stations report it.
 */
#define AIREOS_RELATIVE_HUMIDITY_OVER_WATER 5

/*
 Humidity measure: moles of water for each mole of the humid gas.
 */
#define AIREOS_WATER_MOLE_FRACTION 6

/*
 Closed path: constant temperature.
 */
#define AIREOS_PATH_ISOTHERMAL 1

/*
 Closed path: constant pressure.
 */
#define AIREOS_PATH_ISOBARIC 2

/*
 Closed path: constant volume.
 */
#define AIREOS_PATH_ISOCHORIC 3

/*
 Closed path: constant entropy.
 */
#define AIREOS_PATH_ADIABATIC 4

/*
 Closed path: constant p v^exponent.
 */
#define AIREOS_PATH_POLYTROPIC 5

/*
 Kind of efficiency: against the isentrope to the same pressure.
 */
#define AIREOS_EFFICIENCY_ISENTROPIC 1

/*
 Kind of efficiency: that of every infinitesimal step of the path.
 */
#define AIREOS_EFFICIENCY_POLYTROPIC 2

/*
 Kind of speed: m/s.
 */
#define AIREOS_SPEED_VELOCITY 1

/*
 Kind of speed: velocity over the sound speed of the static state.
 */
#define AIREOS_SPEED_MACH 2

/*
 One equation of state for one composition: opaque, immutable, shared between threads without
 locks.
 */
typedef struct aireos_fluid aireos_fluid;

/*
 Zero is success, positive is a warning with every value filled, and negative is a failure.
 */
typedef int32_t aireos_status;

/*
 A fluid's constants and limits: 160 bytes.
 */
typedef struct aireos_info {
  /*
   kg/mol.
   */
  double molar_mass;
  /*
   J/(kg K).
   */
  double gas_constant;
  /*
   K. The critical point is the equation's own; for a mixture, that of the mixture taken as one
   fluid. An equation that has none gives the substance's.
   */
  double critical_temperature;
  /*
   Pa.
   */
  double critical_pressure;
  /*
   kg/m3.
   */
  double critical_density;
  /*
   Pitzer's omega.
   */
  double acentric_factor;
  /*
   The published range starts here, K.
   */
  double min_temperature;
  /*
   The published range ends here, K.
   */
  double max_temperature;
  /*
   The published range ends here, Pa.
   */
  double max_pressure;
  /*
   No colder state is given, K.
   */
  double lowest_temperature;
  /*
   No hotter state is given, K.
   */
  double highest_temperature;
  /*
   No state of lower pressure is given, Pa.
   */
  double lowest_pressure;
  /*
   No state of higher pressure is given, Pa.
   */
  double highest_pressure;
  /*
   0.
   */
  double reserved[7];
} aireos_info;

/*
 A component that a fluid lists: 64 bytes.
 */
typedef struct aireos_component {
  /*
   Static text, such as "nitrogen"; empty after a failure.
   */
  const char *name;
  /*
   It may be zero.
   */
  double mole_fraction;
  /*
   It may be zero.
   */
  double mass_fraction;
  /*
   kg/mol.
   */
  double molar_mass;
  /*
   Of the ideal gas at 298.15 K, J/kg. A state's enthalpy does not include it.
   */
  double formation_enthalpy;
  /*
   0.
   */
  double reserved[3];
} aireos_component;

/*
 A state: 192 bytes. A field's index is its property number. Viscosity, conductivity and Prandtl
 number are 0 without AIREOS_WITH_TRANSPORT.
 */
typedef struct aireos_state {
  /*
   K.
   */
  double temperature;
  /*
   Pa.
   */
  double pressure;
  /*
   kg/m3.
   */
  double density;
  /*
   J/kg.
   */
  double internal_energy;
  /*
   J/kg.
   */
  double enthalpy;
  /*
   J/(kg K).
   */
  double entropy;
  /*
   J/(kg K).
   */
  double cp;
  /*
   J/(kg K).
   */
  double cv;
  /*
   m/s.
   */
  double sound_speed;
  /*
   Z = p/(density R T).
   */
  double compressibility_factor;
  /*
   d(density)/dT at constant p, kg/(m3 K).
   */
  double drho_dt_p;
  /*
   d(density)/dp at constant T, kg/(m3 Pa).
   */
  double drho_dp_t;
  /*
   dh/dp at constant T, J/(kg Pa).
   */
  double dh_dp_t;
  /*
   dp/d(density) at constant u, Pa m3/kg.
   */
  double dp_drho_u;
  /*
   dp/du at constant density, Pa kg/J.
   */
  double dp_du_rho;
  /*
   kg/mol.
   */
  double molar_mass;
  /*
   Vapour fraction by mass.
   */
  double vapour_fraction;
  /*
   Pa s.
   */
  double viscosity;
  /*
   W/(m K).
   */
  double conductivity;
  /*
   Prandtl number.
   */
  double prandtl;
  /*
   0.
   */
  double reserved[3];
  /*
   One of AIREOS_PHASE_*; 0 after a failure.
   */
  int32_t phase;
  /*
   0.
   */
  int32_t reserved_int;
} aireos_state;

/*
 A liquid and a gas in equilibrium: 448 bytes. Each state has its phase's own composition, the
 fluid's datum, and the transport properties.
 */
typedef struct aireos_equilibrium {
  /*
   The denser phase.
   */
  struct aireos_state liquid;
  /*
   The thinner phase.
   */
  struct aireos_state gas;
  /*
   The gas's share of the mass.
   */
  double vapour_fraction;
  /*
   The gas's share of the moles.
   */
  double vapour_mole_fraction;
  /*
   0.
   */
  double reserved[6];
} aireos_equilibrium;

/*
 The water in a gas at one temperature and pressure: 64 bytes. Without water every field but
 the wet bulb is 0.
 */
typedef struct aireos_humidity {
  /*
   1 at saturation; 0 where water cannot condense at all, as above its critical temperature.
   */
  double relative_humidity;
  /*
   K.
   */
  double dew_point;
  /*
   kg/kg of dry gas.
   */
  double humidity_ratio;
  /*
   mol/mol of humid gas.
   */
  double water_mole_fraction;
  /*
   K; 0 where there is none.
   */
  double wet_bulb;
  /*
   Over liquid water, which below 0 C is supercooled.
   */
  double relative_humidity_over_water;
  /*
   0.
   */
  double reserved[2];
} aireos_humidity;

/*
 A change from one state to another: 512 bytes. What a process does not have is 0.
 */
typedef struct aireos_process {
  /*
   The state that the caller gave, without transport properties.
   */
  struct aireos_state start;
  /*
   The state reached, without transport properties.
   */
  struct aireos_state end;
  /*
   J/kg into the gas: piston work on a closed path, shaft work in a machine.
   */
  double work;
  /*
   J/kg into the gas.
   */
  double heat;
  /*
   J/kg, end less start.
   */
  double internal_energy_change;
  /*
   J/kg, end less start.
   */
  double enthalpy_change;
  /*
   J/(kg K), end less start.
   */
  double entropy_change;
  /*
   m/s.
   */
  double start_velocity;
  /*
   m/s.
   */
  double end_velocity;
  /*
   kg/(m2 s): density times velocity at the end.
   */
  double mass_flux;
  /*
   0.
   */
  double reserved[8];
} aireos_process;

/*
 The efficiencies of an adiabatic machine, as fractions: 32 bytes.
 */
typedef struct aireos_efficiency {
  /*
   Against the isentrope to the same pressure.
   */
  double isentropic;
  /*
   That of every infinitesimal step of the path.
   */
  double polytropic;
  /*
   0.
   */
  double reserved[2];
} aireos_efficiency;

/*
 A cooler after a compressor stage: 64 bytes. Heat and condensate are for each kg that enters the
 first stage.
 */
typedef struct aireos_cooler {
  /*
   K, as the gas leaves the stage.
   */
  double inlet_temperature;
  /*
   Pa.
   */
  double inlet_pressure;
  /*
   K.
   */
  double outlet_temperature;
  /*
   Pa.
   */
  double outlet_pressure;
  /*
   J/kg into the gas, the heat of condensation included.
   */
  double heat;
  /*
   kg/kg of water that is drained.
   */
  double condensate;
  /*
   kg of water for each kg of dry gas that goes on.
   */
  double humidity_ratio;
  /*
   0.
   */
  double reserved[1];
} aireos_cooler;

/*
 Status: success.
 */
#define AIREOS_OK 0

/*
 Status: the state is past the equation's published range.
 */
#define AIREOS_EXTRAPOLATED 1

/*
 Status: the state is past saturation.
 */
#define AIREOS_METASTABLE 2

/*
 Status: range=clamp moved the state.
 */
#define AIREOS_CLAMPED 3

/*
 Status: range=continue gave values where the equation has no single phase, or beside such a place.
 */
#define AIREOS_CONTINUED 4

/*
 Status: a required pointer is NULL.
 */
#define AIREOS_NULL_POINTER -1

/*
 Status: an argument makes no sense.
 */
#define AIREOS_INVALID_ARGUMENT -2

/*
 Status: a model, substance or option is not known.
 */
#define AIREOS_UNKNOWN_NAME -3

/*
 Status: the state is outside the equation's range.
 */
#define AIREOS_OUT_OF_RANGE -4

/*
 Status: the state is inside the two-phase region.
 */
#define AIREOS_TWO_PHASE -5

/*
 Status: an iteration did not converge.
 */
#define AIREOS_NO_CONVERGENCE -6

/*
 Status: the model cannot do this.
 */
#define AIREOS_UNSUPPORTED -7

/*
 Status: a bug in aireos.
 */
#define AIREOS_INTERNAL -8

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/*
 Many states at once, in SIMD lanes: columns[k][i] receives properties[k] at (x[i], y[i]). Only
 what is asked for is computed. An output column may be one of the input arrays.

 A point that fails gets NaN and leaves the others right. `statuses` is NULL, or receives each
 point's status. The call returns the first failure, else the largest warning. A point's result is
 the same to the bit whatever its position, its neighbours or n.
 */
aireos_status aireos_batch(const struct aireos_fluid *fluid,
                           int32_t pair,
                           size_t n,
                           const double *x,
                           const double *y,
                           size_t n_properties,
                           const int32_t *properties,
                           double *const *columns,
                           aireos_status *statuses);

/*
 aireos_batch with a composition for each point, by the rules of aireos_mixture_state_at:
 mass_fractions[j][i] is that of component j at point i. `partial_enthalpies` is NULL, or
 partial_enthalpies[j][i] receives that component's partial enthalpy.
 */
aireos_status aireos_mixture_batch(const struct aireos_fluid *fluid,
                                   int32_t pair,
                                   size_t n,
                                   const double *x,
                                   const double *y,
                                   size_t n_components,
                                   const double *const *mass_fractions,
                                   size_t n_properties,
                                   const int32_t *properties,
                                   double *const *columns,
                                   double *const *partial_enthalpies,
                                   aireos_status *statuses);

/*
 Z0 and Z1 of Lee and Kesler's tables, for Z = Z0 + omega Z1, in the simple fluid's stable phase.
 The tables span reduced temperatures of 0.3 to 4 and reduced pressures up to 10; from there to
 100 the values come with AIREOS_EXTRAPOLATED.
 */
aireos_status aireos_lee_kesler(double reduced_temperature,
                                double reduced_pressure,
                                double *z0,
                                double *z1);

/*
 B in m3/kg and C in m6/kg2 of the fluid's equation of state, for Z = 1 + B rho + C rho^2 + ...
 */
aireos_status aireos_virial_coefficients(const struct aireos_fluid *fluid,
                                         double temperature,
                                         double *second,
                                         double *third);

/*
 The saturated liquid's volume by Rackett's equation, m3/kg, from 0.2 to 1 critical temperatures.
 It uses the substance's critical constants; a mixture's are averaged by mole.
 */
aireos_status aireos_rackett_volume(const struct aireos_fluid *fluid,
                                    double temperature,
                                    double *out);

/*
 The liquid's volume at `temperature` and `pressure`, m3/kg, scaled from a known one by the
 reduced densities of Lee and Kesler's liquid. Both temperatures are from 0.3 to 1 critical ones.
 */
aireos_status aireos_scaled_liquid_volume(const struct aireos_fluid *fluid,
                                          double known_temperature,
                                          double known_pressure,
                                          double known_volume,
                                          double temperature,
                                          double pressure,
                                          double *out);

/*
 The version of the binary interface: 1. Releases only add to it.
 */
uint32_t aireos_abi_version(void);

/*
 The release, as static text: major.minor.patch.
 */
const char *aireos_version(void);

/*
 The name of model number `index`, counted from 0: static text, or NULL past the last.
 */
const char *aireos_model_name(size_t index);

/*
 The name of substance number `index`, counted from 0: static text, or NULL past the last.
 */
const char *aireos_substance_name(size_t index);

/*
 A property's name, such as "sound_speed": static text, or NULL for an unknown number.
 */
const char *aireos_property_name(int32_t property);

/*
 The full name of the fluid's model: static text, or NULL for a NULL fluid.
 */
const char *aireos_fluid_model(const struct aireos_fluid *fluid);

/*
 The publications that the fluid's equation comes from: text that lives as long as the fluid, or
 NULL for a NULL fluid.
 */
const char *aireos_fluid_citation(const struct aireos_fluid *fluid);

/*
 The fluid's constants and limits.
 */
aireos_status aireos_fluid_info(const struct aireos_fluid *fluid, struct aireos_info *out);

/*
 How many components the fluid lists; 0 for a NULL fluid. Pseudo-pure air is one component.
 */
size_t aireos_fluid_component_count(const struct aireos_fluid *fluid);

/*
 Component number `index` of the fluid, counted from 0 in the order given.
 */
aireos_status aireos_fluid_component(const struct aireos_fluid *fluid,
                                     size_t index,
                                     struct aireos_component *out);

/*
 The saturated liquid and vapour of a pure fluid. `given` is AIREOS_TEMPERATURE or
 AIREOS_PRESSURE, and `value` is in K or Pa. The vapour fraction is 0.
 */
aireos_status aireos_saturation_at(const struct aireos_fluid *fluid,
                                   int32_t given,
                                   double value,
                                   struct aireos_equilibrium *out);

/*
 The whole fluid as a saturated liquid, and its first bubble. `given` is AIREOS_TEMPERATURE or
 AIREOS_PRESSURE. `gas_mole_fractions` is NULL, or receives the bubble's for each component that
 the fluid lists.
 */
aireos_status aireos_bubble_point_at(const struct aireos_fluid *fluid,
                                     int32_t given,
                                     double value,
                                     struct aireos_equilibrium *out,
                                     size_t n_components,
                                     double *gas_mole_fractions);

/*
 The whole fluid as a saturated gas, and its first drop. `given` is AIREOS_TEMPERATURE or
 AIREOS_PRESSURE. `liquid_mole_fractions` is NULL, or receives the drop's for each component that
 the fluid lists.
 */
aireos_status aireos_dew_point_at(const struct aireos_fluid *fluid,
                                  int32_t given,
                                  double value,
                                  struct aireos_equilibrium *out,
                                  size_t n_components,
                                  double *liquid_mole_fractions);

/*
 The phases at a temperature and pressure. If there is only one, both states are that phase, and
 the vapour fraction is 0 or 1. Each array is NULL, or receives a mole fraction for each component
 that the fluid lists.
 */
aireos_status aireos_split_at(const struct aireos_fluid *fluid,
                              double temperature,
                              double pressure,
                              struct aireos_equilibrium *out,
                              size_t n_components,
                              double *liquid_mole_fractions,
                              double *gas_mole_fractions);

/*
 The fugacity coefficient of each component that the fluid lists, in the single-phase state with
 inputs x and y of `pair`. A component that is absent gets its value at infinite dilution.
 */
aireos_status aireos_fugacity_coefficients_at(const struct aireos_fluid *fluid,
                                              int32_t pair,
                                              double x,
                                              double y,
                                              size_t n_components,
                                              double *out);

/*
 Makes a fluid. `model` is a name such as "reference" or "peng-robinson". `composition` is "air",
 one substance, or a list such as "N2:0.79, O2:0.21". `options` is NULL or key=value words, such as
 "range=clamp phase=gas". Each string has at most 4096 bytes. A failure sets *out to NULL.
 */
aireos_status aireos_fluid_new(const char *model,
                               const char *composition,
                               const char *options,
                               struct aireos_fluid **out);

/*
 Frees a fluid that no thread uses any more. NULL is harmless.
 */
void aireos_fluid_free(struct aireos_fluid *fluid);

/*
 Makes a fluid, as aireos_fluid_new does, from a dry gas such as "air" and the water that it holds
 at a temperature and pressure. `measure` is a humidity measure, such as AIREOS_RELATIVE_HUMIDITY.
 Water becomes the last component. The fluid is made with the warnings of aireos_humidity_at too.
 */
aireos_status aireos_fluid_new_humid(const char *model,
                                     const char *dry_composition,
                                     const char *options,
                                     int32_t measure,
                                     double value,
                                     double temperature,
                                     double pressure,
                                     struct aireos_fluid **out);

/*
 The humidity of the fluid as a gas at this temperature and pressure, whatever its options. The
 status is AIREOS_METASTABLE if it is supersaturated, else AIREOS_EXTRAPOLATED if it holds water
 above 10 MPa.
 */
aireos_status aireos_humidity_at(const struct aireos_fluid *fluid,
                                 double temperature,
                                 double pressure,
                                 struct aireos_humidity *out);

/*
 Turns the `value` of one humidity measure into the `wanted_measure`, for the fluid's dry gas at this
 temperature and pressure. The fluid's own water does not count, so dry "air" serves. The warnings
 are those of aireos_humidity_at.
 */
aireos_status aireos_convert_humidity(const struct aireos_fluid *fluid,
                                      int32_t measure,
                                      double value,
                                      double temperature,
                                      double pressure,
                                      int32_t wanted_measure,
                                      double *out);

/*
 AIREOS_OK if `length` is from `least` to `most`; otherwise AIREOS_INVALID_ARGUMENT, with a message
 for aireos_last_error. The Fortran module and the C++ header check their arrays with it.
 */
aireos_status aireos_check_length(size_t length, size_t least, size_t most);

/*
 A closed system follows `path` until `end_property` (AIREOS_TEMPERATURE, AIREOS_PRESSURE or
 AIREOS_DENSITY) has `end_value`. Only AIREOS_PATH_POLYTROPIC reads `exponent`. An `efficiency`
 below 1 divides the work that goes in or multiplies the work that comes out; the end state stays
 the same, and heat makes up the balance.
 */
aireos_status aireos_closed_path(const struct aireos_fluid *fluid,
                                 int32_t pair,
                                 double x,
                                 double y,
                                 int32_t path,
                                 double exponent,
                                 int32_t end_property,
                                 double end_value,
                                 double efficiency,
                                 struct aireos_process *out);

/*
 Flow through a valve. With a `velocity` of 0 the enthalpy stays the same. Otherwise the gas leaves
 by a pipe of `area_ratio` times the inlet's area, and its kinetic energy counts.
 */
aireos_status aireos_throttle(const struct aireos_fluid *fluid,
                              int32_t pair,
                              double x,
                              double y,
                              double end_pressure,
                              double velocity,
                              double area_ratio,
                              struct aireos_process *out);

/*
 An adiabatic compressor. `efficiency` is a fraction.
 */
aireos_status aireos_compress(const struct aireos_fluid *fluid,
                              int32_t pair,
                              double x,
                              double y,
                              double end_pressure,
                              int32_t efficiency_kind,
                              double efficiency,
                              struct aireos_process *out);

/*
 An adiabatic turbine. The work is negative: it leaves the gas.
 */
aireos_status aireos_expand(const struct aireos_fluid *fluid,
                            int32_t pair,
                            double x,
                            double y,
                            double end_pressure,
                            int32_t efficiency_kind,
                            double efficiency,
                            struct aireos_process *out);

/*
 A compressor of 1 to 100 stages of equal pressure ratio. Between two stages the gas is cooled to
 `cooler_temperature`, if it is hotter, and loses the fraction `cooler_pressure_loss` of its
 pressure. The end is the last stage's outlet, and the heat is that of all coolers.
 */
aireos_status aireos_compress_in_stages(const struct aireos_fluid *fluid,
                                        int32_t pair,
                                        double x,
                                        double y,
                                        double end_pressure,
                                        int32_t efficiency_kind,
                                        double efficiency,
                                        int32_t stages,
                                        double cooler_temperature,
                                        double cooler_pressure_loss,
                                        struct aireos_process *out);

/*
 The efficiencies of a compressor, if the pressure rises, or else of a turbine, from its measured
 end states. They exceed 1 if the entropy falls: that machine was not adiabatic. If only the isentropic
 end is wet, it is taken as both phases in equilibrium.
 */
aireos_status aireos_efficiencies(const struct aireos_fluid *fluid,
                                  int32_t pair,
                                  double x,
                                  double y,
                                  double end_x,
                                  double end_y,
                                  struct aireos_efficiency *out);

/*
 Brings the moving start to rest isentropically. The end is the total state.
 */
aireos_status aireos_static_to_total(const struct aireos_fluid *fluid,
                                     int32_t pair,
                                     double x,
                                     double y,
                                     int32_t speed_kind,
                                     double speed,
                                     struct aireos_process *out);

/*
 Accelerates the start, a total state, isentropically to `speed`. The end is the static state.
 */
aireos_status aireos_total_to_static(const struct aireos_fluid *fluid,
                                     int32_t pair,
                                     double x,
                                     double y,
                                     int32_t speed_kind,
                                     double speed,
                                     struct aireos_process *out);

/*
 The jump across a standing normal shock. The start is the static state ahead of it.
 */
aireos_status aireos_normal_shock(const struct aireos_fluid *fluid,
                                  int32_t pair,
                                  double x,
                                  double y,
                                  int32_t speed_kind,
                                  double speed,
                                  struct aireos_process *out);

/*
 Isentropic flow from the start, a total state, through a converging nozzle. The end is the throat:
 at `back_pressure`, or sonic and above it if the nozzle chokes, as it does at 0 Pa.
 */
aireos_status aireos_nozzle(const struct aireos_fluid *fluid,
                            int32_t pair,
                            double x,
                            double y,
                            double back_pressure,
                            struct aireos_process *out);

/*
 aireos_compress_in_stages with drains: the water that condenses in a cooler leaves, and the drier
 gas goes on. `n_coolers` is `stages` - 1, or `stages` if there is an aftercooler, and `coolers`
 receives each. Work and heat are for each kg that enters; the end is the gas that leaves.
 */
aireos_status aireos_compress_with_coolers(const struct aireos_fluid *fluid,
                                           int32_t pair,
                                           double x,
                                           double y,
                                           double end_pressure,
                                           int32_t efficiency_kind,
                                           double efficiency,
                                           int32_t stages,
                                           double cooler_temperature,
                                           double cooler_pressure_loss,
                                           size_t n_coolers,
                                           struct aireos_cooler *coolers,
                                           struct aireos_process *out);

/*
 A word or two for any status: static text, never NULL.
 */
const char *aireos_status_text(aireos_status status);

/*
 The message of this thread's last failure; empty if it has had none. As snprintf does, it writes
 at most `capacity` bytes, the final zero included, and returns the length of the whole message.
 `buffer` may be NULL to ask for that length.
 */
size_t aireos_last_error(char *buffer, size_t capacity);

/*
 How many species aireos_species_at gives; 0 for a NULL fluid. Model equilibrium-air has 13, and
 the species of every other model are its components.
 */
size_t aireos_fluid_species_count(const struct aireos_fluid *fluid);

/*
 The name of species number `index`, counted from 0, such as "NO+": static text, or NULL past the
 last one or for a NULL fluid.
 */
const char *aireos_fluid_species_name(const struct aireos_fluid *fluid, size_t index);

/*
 The mole fraction of each of the fluid's species, in the state with inputs x and y of `pair`.
 */
aireos_status aireos_species_at(const struct aireos_fluid *fluid,
                                int32_t pair,
                                double x,
                                double y,
                                size_t n_species,
                                double *mole_fractions);

/*
 The state with inputs x and y of `pair`. `flags` is 0 or AIREOS_WITH_TRANSPORT.
 */
aireos_status aireos_state_at(const struct aireos_fluid *fluid,
                              int32_t pair,
                              double x,
                              double y,
                              uint32_t flags,
                              struct aireos_state *out);

/*
 One property of the state with inputs x and y of `pair`.
 */
aireos_status aireos_property_at(const struct aireos_fluid *fluid,
                                 int32_t pair,
                                 double x,
                                 double y,
                                 int32_t property,
                                 double *out);

/*
 The state at a composition given for this call: a mass fraction for each component that the
 fluid lists, in its order. Fractions down to -0.01 count as zero, and a sum from 0.95 to 1.05 is
 rescaled to 1; others are refused, unless range=clamp. `partial_enthalpies` is NULL, or receives
 each component's, in J/kg.
 */
aireos_status aireos_mixture_state_at(const struct aireos_fluid *fluid,
                                      int32_t pair,
                                      double x,
                                      double y,
                                      size_t n_components,
                                      const double *mass_fractions,
                                      uint32_t flags,
                                      struct aireos_state *out,
                                      double *partial_enthalpies);

#ifdef __cplusplus
}  /* extern "C" */
#endif  /* __cplusplus */

#endif  /* AIREOS_H */
