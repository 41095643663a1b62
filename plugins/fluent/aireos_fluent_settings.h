/* Settings of the aireos real-gas model for Ansys Fluent: the only file to edit.
 * Each may also be given to the compiler with -D. docs/fluent.md is the guide. */
#ifndef AIREOS_FLUENT_SETTINGS_H
#define AIREOS_FLUENT_SETTINGS_H

/* The three arguments of aireos_fluid_new. An environment variable of the same name overrides
 * each of them when the model is loaded. The hook sets `phase` and `range` itself. */
#ifndef AIREOS_FLUENT_MODEL
#define AIREOS_FLUENT_MODEL "reference"
#endif
#ifndef AIREOS_FLUENT_COMPOSITION
#define AIREOS_FLUENT_COMPOSITION "air"
#endif
#ifndef AIREOS_FLUENT_OPTIONS
#define AIREOS_FLUENT_OPTIONS ""
#endif

/* 1 for user-defined-multispecies-real-gas-model. The components of the composition, in their
 * order, become Fluent's species, and each cell brings its own mass fractions. */
#ifndef AIREOS_FLUENT_MULTISPECIES
#define AIREOS_FLUENT_MULTISPECIES 0
#endif

/* The callback signatures that your udf.h declares:
 *   3   density(cell, thread, vapor_phase, T, p, yi)   property(cell, thread, T, rho, p, yi)
 *   2   density(vapor_phase, T, p, yi)                 property(T, rho, p, yi)
 *   1   density(T, p, yi)                              property(T, rho, p, yi)
 * A wrong choice makes the compiler report incompatible pointers in RealGasFunctionList. */
#ifndef AIREOS_FLUENT_SIGNATURES
#define AIREOS_FLUENT_SIGNATURES 3
#endif

/* 1 if your release passes (T, p, rho) where the table above has (T, rho, p). The hook checks
 * the first calls, and says so when this setting is wrong. */
#ifndef AIREOS_FLUENT_PRESSURE_FIRST
#define AIREOS_FLUENT_PRESSURE_FIRST 0
#endif

#endif
