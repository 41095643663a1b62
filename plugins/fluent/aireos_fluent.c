/* aireos as a user-defined real gas model of Ansys Fluent.
 *
 * Choose the gas in aireos_fluent_settings.h, compile this file as a UDF and link it with
 * libaireos: docs/fluent.md has the steps. All values are SI, and pressure is absolute. */
#include "udf.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "aireos_fluent_settings.h"
#include "aireos_fluent_survey.h"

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

#define MAX_SETTING 1024 /* characters */
#define REPORTS 3        /* of each kind, in each process */
#define ORDER_CHECKS 1000

/* The last state that a thread asked for. Fluent takes one property a call. */
typedef struct {
    double t, p;
    aireos_state state;
    long setup; /* which call of setup it belongs to */
    double yi[MAX_SPECIES], partial_enthalpies[MAX_SPECIES], formation_enthalpy;
} cache;

/* Written by setup alone. */
static surface fluid;
static char settings[3][MAX_SETTING];
static aireos_component components[MAX_SPECIES];
static double quick_temperature, quick_pressure; /* above and below these there is no seam */
static long setups;
static int (*print)(const char *format, ...);

static volatile long reports[REPLACED + 1], order_checks, swap_reports;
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

    return smaller(larger(number, low), high);
}

/* Negative fractions count as zero and the rest are rescaled. If nothing is left, the
 * composition of the settings applies. */
static void clean_fractions(const double *yi, double *clean)
{
    double sum = 0.0;
    size_t i;

    for (i = 0; i < fluid.species; i++)
        sum += clean[i] = yi ? within(yi[i], 0.0, 1e30) : 0.0;
    for (i = 0; i < fluid.species; i++)
        clean[i] = sum > 1e-30 ? clean[i] / sum : components[i].mass_fraction;
}

/* Fills a cache with any state of the surface. Without a fluid it gets NaN, so that a failed
 * setup stops the run. */
static origin evaluate(cache *c, double t, double p, const double *yi)
{
    double clean[MAX_SPECIES], shift;
    origin from;
    query q;
    size_t i;

    if (!fluid.gas) {
        memset(&c->state, 0xff, sizeof c->state);
        return EXACT;
    }
    clean_fractions(yi, clean);
    query_at(&q, &fluid, clean);
    q.partial_enthalpies = c->partial_enthalpies;
    from = surface_at(&q, within(t, 0.1, 1e5), within(p, fluid.lowest_pressure, 1e12), &c->state);
    if (c->state.temperature != t || c->state.pressure != p)
        from = worse(from, CONTINUED);
    /* Beyond a seam every species takes the same change of enthalpy, so they still add up. */
    shift = c->state.enthalpy;
    c->formation_enthalpy = 0.0;
    for (i = 0; i < fluid.species; i++) {
        shift -= clean[i] * c->partial_enthalpies[i];
        c->formation_enthalpy += clean[i] * components[i].formation_enthalpy;
    }
    for (i = 0; i < fluid.species; i++)
        c->partial_enthalpies[i] += shift + components[i].formation_enthalpy;
    return from;
}

static void report(origin from, double t, double p)
{
    static const char *const texts[] = {
        "",
        "is at saturation; values there are bridged between gas and liquid",
        "is outside the model's range; values there are continued from its edge",
        "has no solution in the model; a perfect gas stands in there",
    };
    long count;

    if (from == EXACT || reports[from] >= REPORTS || !print)
        return;
    count = COUNT(reports[from]);
    if (count <= REPORTS)
        print("aireos: T = %g K, p = %g Pa %s.%s\n", t, p, texts[from],
              count == REPORTS ? " Further such states are not reported." : "");
}

static IN_LINE int holds(const cache *c, double t, double p, const double *yi)
{
    if (c->t != t || c->p != p)
        return 0;
    return !AIREOS_FLUENT_MULTISPECIES ||
           (yi && memcmp(c->yi, yi, fluid.species * sizeof(double)) == 0);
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
            memcpy(c->yi, yi, fluid.species * sizeof(double));
        else
            memset(c->yi, 0, sizeof c->yi);
    } else if (t == t && p == p && t > quick_temperature && p < quick_pressure &&
               t <= fluid.regions[0].highest_temperature && p >= fluid.lowest_pressure) {
        aireos_status status =
            aireos_state_at(fluid.gas, AIREOS_T_P, t, p, AIREOS_WITH_TRANSPORT, &c->state);

        if (is_usable(status, &c->state))
            return c;
    }
    report(evaluate(c, t, p, yi), t, p);
    return c;
}

static int is_density_at(double t, double p, double rho, const double *yi)
{
    cache probe;

    return fluid.gas && evaluate(&probe, t, p, yi) == EXACT &&
           fabs(within(rho, 0.0, 1e30) - probe.state.density) < 0.01 * probe.state.density;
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

    if (!fluid.gas)
        return look_up(0.0, 0.0, yi)->state.molar_mass;
    if (!AIREOS_FLUENT_MULTISPECIES)
        return 1e3 * fluid.regions[0].molar_mass;
    clean_fractions(yi, clean);
    for (i = 0; i < fluid.species; i++)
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
        memcpy(hi, c->partial_enthalpies, fluid.species * sizeof(double));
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
