/* A stand-in for Fluent's udf.h, for the tests and the benchmark. It declares only what the hook
 * uses, and holds nothing from Ansys. Never copy it into a real libudf.
 *
 * STAND_IN_SIGNATURES selects the callback signatures as AIREOS_FLUENT_SIGNATURES does.
 * RP_HOST or RP_NODE set to 1 selects a parallel build, RP_DOUBLE the type of `real`.
 * STAND_IN_ERR_WITH_CODE selects the other form of setup's err. */
#ifndef STAND_IN_UDF_H
#define STAND_IN_UDF_H

#include <stdio.h>

#ifndef STAND_IN_SIGNATURES
#define STAND_IN_SIGNATURES 3
#endif
#ifndef RP_HOST
#define RP_HOST 0
#endif
#ifndef RP_NODE
#define RP_NODE 0
#endif
#ifndef RP_DOUBLE
#define RP_DOUBLE 1
#endif

#if RP_DOUBLE
typedef double real;
#else
typedef float real;
#endif
typedef int cell_t;
typedef int cxboolean;
typedef struct stand_in_thread Thread; /* never defined, so never dereferenced */
typedef struct stand_in_domain Domain;

#if defined(_WIN32)
#define UDF_EXPORT __declspec(dllexport)
#else
#define UDF_EXPORT
#endif

#define DEFINE_ON_DEMAND(name) UDF_EXPORT void name(void)

/* Prints in a serial run and on node 0. */
#if RP_NODE
#include <stdlib.h>
#define Message0 atoi(getenv("STAND_IN_NODE")) != 0 ? (void)0 : (void)printf
#elif RP_HOST
#define Message0 1 ? (void)0 : (void)printf
#else
#define Message0 printf
#endif

#if STAND_IN_SIGNATURES == 3
#define STAND_IN_PLACE cell_t, Thread *,
#else
#define STAND_IN_PLACE
#endif
#if STAND_IN_SIGNATURES >= 2
#define STAND_IN_PHASE cxboolean,
#else
#define STAND_IN_PHASE
#endif

/* (T, rho, p, yi) */
typedef double (*stand_in_property)(STAND_IN_PLACE double, double, double, double[]);

#ifdef STAND_IN_ERR_WITH_CODE
typedef void (*stand_in_err)(const int, const char *, const char *);
#else
typedef void (*stand_in_err)(const char *, ...);
#endif

typedef struct {
    void (*setup)(Domain *, cxboolean, char *, int (*)(const char *, ...), stand_in_err);
    double (*density)(STAND_IN_PLACE STAND_IN_PHASE double, double, double[]);
    stand_in_property enthalpy, entropy, specific_heat;
    double (*mw)(double[]);
    stand_in_property speed_of_sound, viscosity, thermal_conductivity;
    stand_in_property rho_t, rho_p, enthalpy_t, enthalpy_p;
    double (*enthalpy_prime)(STAND_IN_PLACE double, double, double, double[], double[]);
    void *later_members[4];
} RGAS_Functions;

#endif
