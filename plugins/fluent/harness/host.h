/* Loads a compiled hook and calls it as Fluent does. Compile with the STAND_IN_ macros
 * of udf.h; STAND_IN_PRESSURE_FIRST=1 plays a release that passes (T, p, rho). */
#ifndef STAND_IN_HOST_H
#define STAND_IN_HOST_H

#include "system.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "udf.h"

#if STAND_IN_SIGNATURES == 3
#define PLACE -1, (Thread *)1, /* a hook that used them would crash */
#else
#define PLACE
#endif
#if STAND_IN_SIGNATURES >= 2
#define PHASE 1,
#else
#define PHASE
#endif
#if defined(STAND_IN_PRESSURE_FIRST) && STAND_IN_PRESSURE_FIRST
#define STATE(t, rho, p) t, p, rho
#else
#define STATE(t, rho, p) t, rho, p
#endif

#define REQUIRE(condition, ...)                                                   \
    do {                                                                          \
        if (!(condition)) {                                                       \
            fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition); \
            fprintf(stderr, __VA_ARGS__);                                         \
            fputc('\n', stderr);                                                  \
            exit(1);                                                              \
        }                                                                         \
    } while (0)

enum { RHO, H, S, CP, MW, SOUND, MU, K, RHO_T, RHO_P, H_T, H_P, CALLBACKS };

typedef struct {
    double t, p, value[CALLBACKS];
} cell;

static RGAS_Functions hook;
static char species_list[512];
static int messages;

static int message(const char *format, ...)
{
    va_list arguments;
    int length;

    __sync_add_and_fetch(&messages, 1);
    va_start(arguments, format);
    length = vprintf(format, arguments);
    va_end(arguments);
    return length;
}

static void error(void)
{
    REQUIRE(0, "the hook called err");
}

static inline void set_up(cxboolean vapor_phase)
{
    hook.setup((Domain *)1, vapor_phase, species_list, message, (stand_in_err)error);
}

static inline void *load(const char *path)
{
    void *library = open_library(path);
    const RGAS_Functions *list;

    REQUIRE(library, "%s does not load", path);
    list = find_symbol(library, "RealGasFunctionList");
    REQUIRE(list, "%s has no list of functions", path);
    hook = *list;
    return library;
}

/* The twelve callbacks for one cell. */
static inline cell cell_at(double t, double p, double *yi)
{
    double rho = hook.density(PLACE PHASE t, p, yi);
    cell c;

    c.t = t;
    c.p = p;
    c.value[RHO] = rho;
    c.value[H] = hook.enthalpy(PLACE STATE(t, rho, p), yi);
    c.value[S] = hook.entropy(PLACE STATE(t, rho, p), yi);
    c.value[CP] = hook.specific_heat(PLACE STATE(t, rho, p), yi);
    c.value[MW] = hook.mw(yi);
    c.value[SOUND] = hook.speed_of_sound(PLACE STATE(t, rho, p), yi);
    c.value[MU] = hook.viscosity(PLACE STATE(t, rho, p), yi);
    c.value[K] = hook.thermal_conductivity(PLACE STATE(t, rho, p), yi);
    c.value[RHO_T] = hook.rho_t(PLACE STATE(t, rho, p), yi);
    c.value[RHO_P] = hook.rho_p(PLACE STATE(t, rho, p), yi);
    c.value[H_T] = hook.enthalpy_t(PLACE STATE(t, rho, p), yi);
    c.value[H_P] = hook.enthalpy_p(PLACE STATE(t, rho, p), yi);
    return c;
}

static inline int is_close(double value, double expected, double tolerance)
{
    return fabs(value - expected) <= tolerance * fabs(expected);
}

#endif
