/* aireos as a user-defined real gas model of Ansys Fluent.
 *
 * Choose the gas in aireos_fluent_settings.h, compile this file as a UDF and link it with
 * libaireos: docs/fluent.md has the steps. All values are SI, and pressure is absolute. */
#include "udf.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "aireos.h"
#include "aireos_fluent_settings.h"

#if defined(_MSC_VER)
#include <intrin.h>
#pragma comment(lib, "aireos.dll.lib")
#define PER_THREAD __declspec(thread)
#define OUT_OF_LINE __declspec(noinline)
#define IN_LINE __forceinline
#define COUNT(counter) _InterlockedIncrement(&(counter))
#else
#define PER_THREAD __thread
#define OUT_OF_LINE __attribute__((noinline))
#define IN_LINE __inline__ __attribute__((always_inline))
#define COUNT(counter) __sync_add_and_fetch(&(counter), 1)
#endif

#if AIREOS_FLUENT_SIGNATURES == 3
#define PLACE cell_t cell, Thread *thread,
#define PHASE cxboolean vapor_phase,
#define IGNORE_PLACE (void)cell, (void)thread /* they may be dummies */
#define IGNORE_PHASE (void)vapor_phase        /* setup has it, for every callback alike */
#elif AIREOS_FLUENT_SIGNATURES == 2
#define PLACE
#define PHASE cxboolean vapor_phase,
#define IGNORE_PLACE (void)0
#define IGNORE_PHASE (void)vapor_phase
#elif AIREOS_FLUENT_SIGNATURES == 1
#define PLACE
#define PHASE
#define IGNORE_PLACE (void)0
#define IGNORE_PHASE (void)0
#else
#error "AIREOS_FLUENT_SIGNATURES must be 1, 2 or 3"
#endif

#if AIREOS_FLUENT_PRESSURE_FIRST
#define STATE double t, double p, double rho
#else
#define STATE double t, double rho, double p
#endif

#define MAX_SPECIES 32
#define MAX_SETTING 1024 /* characters */
#define REPORTS 3        /* of each kind, in each process */
#define ORDER_CHECKS 1000

/* The ends of range=continue, in K and Pa: well beyond Fluent's default solution limits. */
#define LOWEST_T 0.1
#define HIGHEST_T 1e5
#define HIGHEST_P 1e12

/* What a state is. All but the first are reported. */
typedef enum { EXACT, CONTINUED, LIMITED, FAILED, OUTCOMES } outcome;

/* The last state that a thread asked for. Fluent takes one property a call. */
typedef struct {
    double t, p;
    aireos_state state;
    long setup; /* which call of setup it belongs to */
    double yi[MAX_SPECIES], partial_enthalpies[MAX_SPECIES], formation_enthalpy;
} cache;

/* Written by setup alone. */
static aireos_fluid *fluid;
static size_t species; /* 0 for a fixed composition */
static aireos_info info;
static char settings[3][MAX_SETTING];
static aireos_component components[MAX_SPECIES];
static long setups;
static int (*print)(const char *format, ...);

static volatile long reports[OUTCOMES], order_checks, swap_reports;
static volatile int arguments_swapped;

/* In a library loaded by dlopen, each use of thread-local storage is a call to __tls_get_addr.
 * So the thread that ran setup, usually the only one, has an ordinary variable as its cache. */
static PER_THREAD cache thread_cache;
static cache setup_thread_cache;
static const void *setup_thread;

static IN_LINE const void *this_thread(void)
{
    const void *identity;
#if defined(__linux__) && defined(__x86_64__)
    __asm__("mov %%fs:0, %0" : "=r"(identity));
#else
    identity = &thread_cache;
#endif
    return identity;
}

/* Limits x to [low, high]; NaN gives low. `x == x` is the one test of NaN that cannot trap. */
static double within(double x, double low, double high)
{
    volatile double number = x == x ? x : low;

    return number < low ? low : number > high ? high : number;
}

/* Negative fractions count as zero and the rest are rescaled. If nothing is left, the
 * composition of the settings applies. */
static void clean_fractions(const double *yi, double *clean)
{
    double sum = 0.0;
    size_t i;

    for (i = 0; i < species; i++)
        sum += clean[i] = yi ? within(yi[i], 0.0, 1e30) : 0.0;
    for (i = 0; i < species; i++)
        clean[i] = sum > 1e-30 ? clean[i] / sum : components[i].mass_fraction;
}

/* One call of the library. A failure leaves NaN, so a run without a fluid stops. */
static aireos_status call_library(cache *c, double t, double p, const double *yi)
{
    double clean[MAX_SPECIES];
    aireos_status status;
    size_t i;

    if (!AIREOS_FLUENT_MULTISPECIES)
        return aireos_state_at(fluid, AIREOS_T_P, t, p, AIREOS_WITH_TRANSPORT, &c->state);
    clean_fractions(yi, clean);
    status = aireos_mixture_state_at(fluid, AIREOS_T_P, t, p, species, clean, AIREOS_WITH_TRANSPORT,
                                     &c->state, c->partial_enthalpies);
    c->formation_enthalpy = 0.0;
    for (i = 0; i < species; i++) {
        c->formation_enthalpy += clean[i] * components[i].formation_enthalpy;
        c->partial_enthalpies[i] += components[i].formation_enthalpy;
    }
    return status;
}

/* Fills a cache. Inputs beyond the ends of range=continue, NaN included, are moved onto them. */
static outcome evaluate(cache *c, double t, double p, const double *yi)
{
    aireos_status status = call_library(c, t, p, yi);
    double limited_t, limited_p;

    if (status >= AIREOS_OK)
        return status == AIREOS_CONTINUED ? CONTINUED : EXACT;
    limited_t = within(t, LOWEST_T, HIGHEST_T);
    limited_p = within(p, info.lowest_pressure, HIGHEST_P);
    if (limited_t == t && limited_p == p)
        return FAILED;
    return call_library(c, limited_t, limited_p, yi) < AIREOS_OK ? FAILED : LIMITED;
}

static void report(outcome kind, double t, double p)
{
    static const char *const texts[OUTCOMES] = {
        "",
        "is at saturation or outside the model's range; values there are continued",
        "is not a state; the nearest that can be continued to stands in",
        "has no state, and its properties are NaN: ",
    };
    char cause[512] = "";
    long count;

    if (kind == EXACT || reports[kind] >= REPORTS || !print || !fluid)
        return;
    if (kind == FAILED)
        aireos_last_error(cause, sizeof cause);
    count = COUNT(reports[kind]);
    if (count <= REPORTS)
        print("aireos: T = %g K, p = %g Pa %s%s.%s\n", t, p, texts[kind], cause,
              count == REPORTS ? " Further such states are not reported." : "");
}

static IN_LINE int holds(const cache *c, double t, double p, const double *yi)
{
    if (c->t != t || c->p != p)
        return 0;
    return !AIREOS_FLUENT_MULTISPECIES ||
           (yi && memcmp(c->yi, yi, species * sizeof(double)) == 0);
}

static OUT_OF_LINE const cache *look_up(double t, double p, const double *yi)
{
    cache *c = this_thread() == setup_thread ? &setup_thread_cache : &thread_cache;

    if (holds(c, t, p, yi) && c->setup == setups + 1)
        return c;
    c->t = t;
    c->p = p;
    c->setup = setups + 1;
    if (AIREOS_FLUENT_MULTISPECIES) {
        if (yi)
            memcpy(c->yi, yi, species * sizeof(double));
        else
            memset(c->yi, 0, sizeof c->yi);
    }
    report(evaluate(c, t, p, yi), t, p);
    return c;
}

static int is_density_at(double t, double p, double rho, const double *yi)
{
    cache probe;
    double ratio;

    if (evaluate(&probe, t, p, yi) != EXACT)
        return 0;
    ratio = within(rho, 0.0, 1e30) / probe.state.density;
    return ratio > 0.99 && ratio < 1.01;
}

/* The compiler cannot see which double is the density. The first states tell. */
static OUT_OF_LINE const cache *look_up_in_order(double t, double rho, double p, const double *yi)
{
    if (order_checks < ORDER_CHECKS && COUNT(order_checks) <= ORDER_CHECKS) {
        if (is_density_at(t, p, rho, yi)) {
            order_checks = ORDER_CHECKS;
        } else if (is_density_at(t, rho, p, yi)) {
            arguments_swapped = 1;
            order_checks = ORDER_CHECKS;
            if (COUNT(swap_reports) == 1 && print)
                print("aireos: density and pressure arrive swapped, and are put right from here "
                      "on. Set AIREOS_FLUENT_PRESSURE_FIRST to %d and rebuild.\n",
                      !AIREOS_FLUENT_PRESSURE_FIRST);
        }
    }
    return look_up(t, arguments_swapped ? rho : p, yi);
}

static IN_LINE const cache *cached(double t, double rho, double p, const double *yi)
{
    if (this_thread() == setup_thread && holds(&setup_thread_cache, t, p, yi))
        return &setup_thread_cache;
    return look_up_in_order(t, rho, p, yi);
}

#define PROPERTY(name, field)                           \
    static double name(PLACE STATE, double yi[])        \
    {                                                   \
        IGNORE_PLACE;                                   \
        return cached(t, rho, p, yi)->state.field;      \
    }

PROPERTY(hook_enthalpy, enthalpy)
PROPERTY(hook_entropy, entropy)
PROPERTY(hook_cp, cp)
PROPERTY(hook_sound_speed, sound_speed)
PROPERTY(hook_viscosity, viscosity)
PROPERTY(hook_conductivity, conductivity)
PROPERTY(hook_drho_dt, drho_dt_p)
PROPERTY(hook_drho_dp, drho_dp_t)
PROPERTY(hook_dh_dp, dh_dp_t)

static double hook_density(PLACE PHASE double t, double p, double yi[])
{
    IGNORE_PLACE, IGNORE_PHASE;
    return look_up(t, p, yi)->state.density;
}

/* In kg/kmol. */
static double hook_molar_mass(double yi[])
{
    double clean[MAX_SPECIES], moles = 0.0;
    size_t i;

    if (!fluid)
        return look_up(0.0, 0.0, yi)->state.molar_mass;
    if (!AIREOS_FLUENT_MULTISPECIES)
        return 1e3 * info.molar_mass;
    clean_fractions(yi, clean);
    for (i = 0; i < species; i++)
        moles += clean[i] / components[i].molar_mass;
    return 1e3 / moles;
}

#if AIREOS_FLUENT_MULTISPECIES
/* The mixture's enthalpy and each species' partial enthalpy, all with that of formation. */
static double hook_enthalpy_prime(PLACE STATE, double yi[], double hi[])
{
    const cache *c = cached(t, rho, p, yi);

    IGNORE_PLACE;
    if (hi)
        memcpy(hi, c->partial_enthalpies, species * sizeof(double));
    return c->state.enthalpy + c->formation_enthalpy;
}
#endif

#include "aireos_fluent_setup.h"

/* Fluent's build accepts a source file only if it has a DEFINE_ macro. */
DEFINE_ON_DEMAND(aireos_describe)
{
    describe();
}

/* Members that follow these differ between releases, and stay zero. The type of setup's last
 * argument differs too, so setup goes in as a plain pointer, which ISO C calls an extension. */
#if defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
__extension__
#elif defined(__clang__)
#pragma clang diagnostic ignored "-Wmissing-field-initializers"
#endif
UDF_EXPORT RGAS_Functions RealGasFunctionList = {
    (void *)hook_setup,
    hook_density,
    hook_enthalpy,
    hook_entropy,
    hook_cp,
    hook_molar_mass,
    hook_sound_speed,
    hook_viscosity,
    hook_conductivity,
    hook_drho_dt,
    hook_drho_dp,
    hook_cp, /* dh/dT at constant p */
    hook_dh_dp,
#if AIREOS_FLUENT_MULTISPECIES
    hook_enthalpy_prime,
#endif
};
