/* One smooth surface of properties over every temperature and pressure. Part of aireos_fluent.c.
 *
 * Fluent's callbacks cannot fail, and its iterations need values without jumps. The surface is
 * the equation of state itself, with three additions:
 *   - below a floor temperature (the melting line, or the end of the equation) and above a
 *     ceiling, it continues along the isobar and turns into a perfect gas;
 *   - above a highest pressure, it does the same along the isotherm;
 *   - a bridge, at most a tenth of the temperature wide, replaces the jump at saturation.
 * Density and enthalpy keep their slopes at each seam, and the derivatives returned are those of
 * the values returned. aireos_fluent_survey.h finds the seams. */
#ifndef AIREOS_FLUENT_SURFACE_H
#define AIREOS_FLUENT_SURFACE_H

#include <math.h>
#include <string.h>

#include "aireos.h"

#define MAX_SPECIES 32
#define MOLAR_GAS_CONSTANT 8.31446261815324 /* J/(mol K) */

/* Seams are tabulated on isobars, 24 to a decade, from 0.1 Pa to past 5e10 Pa. */
#define ISOBARS 288
#define FIRST_ISOBAR 0.1
#define ISOBAR_SPACING 0.09594104554141858 /* ln(10) / 24 */

/* Distance in ln T or ln p over which a continuation turns from the slope at its seam to the
 * slope of a perfect gas. Short, so that changes along the seam cannot reverse a derivative. */
#define TURN 0.01

/* What a state is made of. When several apply, the largest is reported. */
typedef enum { EXACT, BRIDGED, CONTINUED, REPLACED } origin;

typedef struct {
    double temperature[ISOBARS];
} seam;

/* Where the equation is used for one species, or for the whole fluid of fixed composition. */
typedef struct {
    double molar_mass, critical_temperature, critical_pressure;
    double highest_temperature, highest_pressure;
    seam floor;
} region;

typedef struct {
    aireos_fluid *gas, *liquid; /* liquid is NULL if the surface has only a gas side */
    size_t species;             /* 0 for a fixed composition, which uses regions[0] */
    region regions[MAX_SPECIES];
    double lowest_pressure;
    seam saturation;            /* equal Gibbs energies, then the critical isochore */
    double bridge_end_pressure; /* a little above the critical pressure */
    double bridge_end_temperature;
    int keeps_vapour;           /* the bridge lies on the liquid side; otherwise on the gas side */
} surface;

/* A surface at one composition. */
typedef struct {
    const surface *surface;
    double mass_fractions[MAX_SPECIES], mole_fractions[MAX_SPECIES];
    double molar_mass, critical_temperature, critical_pressure;
    double highest_temperature, highest_pressure;
    int dense;                  /* take the liquid root */
    double *partial_enthalpies; /* NULL, or where the next call of the library puts them */
} query;

typedef origin (*layer)(query *q, double t, double p, aireos_state *out);

/* A state on a seam T(p), and the rates at which it changes with p along the seam. */
typedef struct {
    aireos_state state;
    double t_rate, beta, beta_rate, cp_rate; /* beta is (d ln rho / dT) at constant p */
} edge;

static double smaller(double a, double b) { return a < b ? a : b; }
static double larger(double a, double b) { return a > b ? a : b; }
static origin worse(origin a, origin b) { return a > b ? a : b; }

/* The quadratic B-spline of a seam: smooth, and never outside the three nearest nodes. */
static double seam_at(const seam *s, double p, double *rate)
{
    double position = smaller(larger(log(p / FIRST_ISOBAR) / ISOBAR_SPACING, -0.5), ISOBARS - 0.5);
    int node = (int)smaller(position + 0.5, ISOBARS - 1);
    double u = position + 0.5 - node;
    double middle = s->temperature[node];
    double rise_before = node > 0 ? middle - s->temperature[node - 1] : 0.0;
    double rise_after = node < ISOBARS - 1 ? s->temperature[node + 1] - middle : 0.0;

    *rate = ((1 - u) * rise_before + u * rise_after) / (ISOBAR_SPACING * p);
    return middle + 0.5 * (u * u * rise_after - (1 - u) * (1 - u) * rise_before);
}

/* Starts a query. Mass fractions, read only if the surface has species, are not negative and
 * sum to one. The limits of a mixture follow from those of its species by Kay's rule. */
static void query_at(query *q, const surface *s, const double *mass_fractions)
{
    double moles = 0.0, covolume = 0.0, reduced_limit = HUGE_VAL;
    size_t i;

    q->surface = s;
    q->dense = 0;
    q->partial_enthalpies = NULL;
    q->molar_mass = s->regions[0].molar_mass;
    q->highest_temperature = s->regions[0].highest_temperature;
    q->highest_pressure = s->regions[0].highest_pressure;
    if (s->species == 0)
        return;
    for (i = 0; i < s->species; i++)
        moles += mass_fractions[i] / s->regions[i].molar_mass;
    q->molar_mass = 1 / moles;
    q->critical_temperature = 0.0;
    for (i = 0; i < s->species; i++) {
        const region *r = &s->regions[i];
        double x = mass_fractions[i] / r->molar_mass * q->molar_mass;

        q->mass_fractions[i] = mass_fractions[i];
        q->mole_fractions[i] = x;
        q->critical_temperature += x * r->critical_temperature;
        covolume += x * r->critical_temperature / r->critical_pressure;
        reduced_limit = smaller(reduced_limit, r->highest_pressure / r->critical_pressure);
        q->highest_temperature = smaller(q->highest_temperature, r->highest_temperature);
        q->highest_pressure = smaller(q->highest_pressure, r->highest_pressure);
    }
    q->critical_pressure = q->critical_temperature / covolume;
    q->highest_pressure = smaller(q->highest_pressure, reduced_limit * q->critical_pressure);
}

/* The floor temperature. A mixture takes its species' floors at its own reduced pressure, raised
 * by up to 30 % for what Kay's rule misses. */
static double floor_at(const query *q, double p, double *rate)
{
    const surface *s = q->surface;
    double reduced = 0.0, reduced_rate = 0.0, purity = 0.0, scale;
    size_t i;

    if (s->species == 0)
        return seam_at(&s->regions[0].floor, p, rate);
    for (i = 0; i < s->species; i++) {
        const region *r = &s->regions[i];
        double x = q->mole_fractions[i], ratio = r->critical_pressure / q->critical_pressure, own;

        reduced += x / r->critical_temperature * seam_at(&r->floor, p * ratio, &own);
        reduced_rate += x / r->critical_temperature * own * ratio;
        purity += x * x;
    }
    scale = q->critical_temperature * (1 + 0.3 * (1 - purity));
    *rate = scale * reduced_rate;
    return scale * reduced;
}

static int is_usable(aireos_status status, const aireos_state *state)
{
    return status >= AIREOS_OK && status != AIREOS_CLAMPED && state->cp > 0 && state->drho_dp_t > 0;
}

/* Asks the library, and says whether the answer is usable. */
static int equation(query *q, double t, double p, aireos_state *out)
{
    const surface *s = q->surface;

    if (s->species > 0)
        return is_usable(aireos_mixture_state_at(s->gas, AIREOS_T_P, t, p, s->species,
                                                 q->mass_fractions, AIREOS_WITH_TRANSPORT, out,
                                                 q->partial_enthalpies),
                         out);
    return is_usable(aireos_state_at(q->dense ? s->liquid : s->gas, AIREOS_T_P, t, p,
                                     AIREOS_WITH_TRANSPORT, out),
                     out);
}

/* The equation. Should it refuse a state that lies between the survey's samples, a diatomic
 * perfect gas with the transport of room air keeps the solver alive. */
static origin equation_layer(query *q, double t, double p, aireos_state *out)
{
    double r = MOLAR_GAS_CONSTANT / q->molar_mass;

    if (equation(q, t, p, out))
        return EXACT;
    memset(out, 0, sizeof *out);
    out->temperature = t;
    out->pressure = p;
    out->density = p / (r * t);
    out->drho_dt_p = -out->density / t;
    out->drho_dp_t = out->density / p;
    out->cp = 3.5 * r;
    out->enthalpy = out->cp * (t - 298.15);
    out->entropy = out->cp * log(t / 298.15) - r * log(p / 101325);
    out->sound_speed = sqrt(1.4 * r * t);
    out->viscosity = 1.85e-5;
    out->conductivity = 0.026;
    if (q->partial_enthalpies)
        memset(q->partial_enthalpies, 0, q->surface->species * sizeof(double));
    return REPLACED;
}

/* Evaluates a layer on a seam of slope t_rate, and again a small step along it. */
static origin edge_of(layer inner, query *q, double t, double p, double t_rate, edge *e)
{
    origin from = inner(q, t, p, &e->state);
    double *partial_enthalpies = q->partial_enthalpies, step;
    aireos_state next;

    e->t_rate = t_rate;
    e->beta = e->state.drho_dt_p / e->state.density;
    /* The step changes density or temperature by a millionth, in a liquid as in a gas. */
    step = 1e-6 / (e->state.drho_dp_t / e->state.density + fabs(t_rate) * (fabs(e->beta) + 1 / t) +
                   1 / (p + 1e9));
    q->partial_enthalpies = NULL;
    from = worse(from, inner(q, t + t_rate * step, p + step, &next));
    q->partial_enthalpies = partial_enthalpies;
    e->beta_rate = from == REPLACED ? 0.0 : (next.drho_dt_p / next.density - e->beta) / step;
    e->cp_rate = from == REPLACED ? 0.0 : (next.cp - e->state.cp) / step;
    return from;
}

/* The equation between floor and ceiling. Beyond either, with x = ln(T / T_edge):
 *   ln rho = ln rho_edge - x + a TURN tanh(x / TURN),   a = 1 + T_edge beta_edge
 *   h = h_edge + cp_edge (T - T_edge) */
static origin temperature_layer(query *q, double t, double p, aireos_state *out)
{
    double t_rate, t_edge = floor_at(q, p, &t_rate), x, turned, a, a_rate;
    origin from;
    edge e;

    if (t > q->highest_temperature) {
        t_edge = q->highest_temperature;
        t_rate = 0.0;
    } else if (t >= t_edge) {
        return equation_layer(q, t, p, out);
    }
    from = edge_of(equation_layer, q, t_edge, p, t_rate, &e);
    x = log(t / t_edge);
    turned = tanh(x / TURN);
    a = 1 + t_edge * e.beta;
    a_rate = t_rate * e.beta + t_edge * e.beta_rate;
    *out = e.state;
    out->temperature = t;
    out->density *= exp(a * TURN * turned - x);
    out->drho_dt_p = out->density * (a * (1 - turned * turned) - 1) / t;
    out->drho_dp_t = out->density * (e.state.drho_dp_t / e.state.density +
                                     a * turned * turned * t_rate / t_edge + a_rate * TURN * turned);
    out->enthalpy += out->cp * (t - t_edge);
    out->dh_dp_t += e.cp_rate * (t - t_edge);
    out->entropy += out->cp * x;
    out->sound_speed *= exp(0.5 * x);
    return worse(from, CONTINUED);
}

/* One quantity at an end of the bridge. */
typedef struct {
    double value, per_t, per_p, per_t_rate;
} pier;

/* Joins two piers with the rational quadratic of Gregory and Delbourgo (1982), which meets both
 * slopes and cannot overshoot. Returns the share of the whole rise that lies below t. */
static double span(const edge *cold, const edge *hot, const pier *c, const pier *h, double t,
                   pier *out)
{
    double width = hot->state.temperature - cold->state.temperature;
    double width_rate = hot->t_rate - cold->t_rate;
    double u = (t - cold->state.temperature) / width, bulge = u * (1 - u);
    double u_rate = -(cold->t_rate + u * width_rate) / width;
    double cold_rate = c->per_p + c->per_t * cold->t_rate;
    double rise = h->value - c->value, rise_rate = h->per_p + h->per_t * hot->t_rate - cold_rate;
    /* The end slopes as multiples of the mean slope. */
    double a = c->per_t * width / rise, b = h->per_t * width / rise;
    double a_rate = (c->per_t_rate * width + c->per_t * width_rate - a * rise_rate) / rise;
    double b_rate = (h->per_t_rate * width + h->per_t * width_rate - b * rise_rate) / rise;
    double divisor = 1 + (a + b - 2) * bulge;
    double share = (u * u + a * bulge) / divisor;
    double share_per_u = (b * u * u + 2 * bulge + a * (1 - u) * (1 - u)) / (divisor * divisor);
    double share_rate =
        share_per_u * u_rate + bulge * ((1 - share) * a_rate - share * b_rate) / divisor;

    out->value = c->value + rise * share;
    out->per_t = rise * share_per_u / width;
    out->per_p = cold_rate + rise_rate * share + rise * share_rate;
    return share;
}

static void piers_of(const edge *e, pier *log_density, pier *enthalpy)
{
    log_density->value = log(e->state.density);
    log_density->per_t = e->beta;
    log_density->per_p = e->state.drho_dp_t / e->state.density;
    log_density->per_t_rate = e->beta_rate;
    enthalpy->value = e->state.enthalpy;
    enthalpy->per_t = e->state.cp;
    enthalpy->per_p = e->state.dh_dp_t;
    enthalpy->per_t_rate = e->cp_rate;
}

static void bridge(const edge *cold, const edge *hot, double t, aireos_state *out)
{
    pier cold_density, cold_enthalpy, hot_density, hot_enthalpy, log_density, enthalpy;
    double share;

    piers_of(cold, &cold_density, &cold_enthalpy);
    piers_of(hot, &hot_density, &hot_enthalpy);
    span(cold, hot, &cold_density, &hot_density, t, &log_density);
    share = span(cold, hot, &cold_enthalpy, &hot_enthalpy, t, &enthalpy);
    *out = cold->state;
    out->temperature = t;
    out->density = exp(log_density.value);
    out->drho_dt_p = out->density * log_density.per_t;
    out->drho_dp_t = out->density * log_density.per_p;
    out->enthalpy = enthalpy.value;
    out->cp = enthalpy.per_t;
    out->dh_dp_t = enthalpy.per_p;
    out->entropy += share * (hot->state.entropy - out->entropy);
    out->sound_speed += share * (hot->state.sound_speed - out->sound_speed);
    out->viscosity += share * (hot->state.viscosity - out->viscosity);
    out->conductivity += share * (hot->state.conductivity - out->conductivity);
}

/* Gas, liquid, or the bridge between them. Its wide side reaches a tenth of the temperature from
 * saturation. Its narrow side, at most 0.2 %, steps round the critical point. Both close to
 * nothing at bridge_end_pressure. */
static origin phase_layer(query *q, double t, double p, aireos_state *out)
{
    const surface *s = q->surface;
    double depth, opening, fading, t_line, line_rate, sides[2], side_rates[2], t_cold, t_hot;
    int below = s->keeps_vapour ? 0 : 1, above = 1 - below;
    edge cold, hot;
    origin from;

    if (!s->liquid)
        return temperature_layer(q, t, p, out);
    depth = log(s->bridge_end_pressure / p);
    if (depth < 1e-5) { /* any narrower, and rounding would shape the bridge */
        q->dense = larger(t, floor_at(q, p, &line_rate)) < s->bridge_end_temperature;
        return temperature_layer(q, t, p, out);
    }
    t_line = seam_at(&s->saturation, p, &line_rate);
    opening = tanh(depth);
    fading = exp(-10 * depth);
    sides[0] = 0.1 * opening;
    side_rates[0] = -0.1 * (1 - opening * opening) / p;
    sides[1] = 0.05 * depth * fading;
    side_rates[1] = -0.05 * (1 - 10 * depth) * fading / p;
    t_cold = t_line * (1 - sides[below]);
    t_hot = t_line * (1 + sides[above]);
    q->dense = t < t_hot;
    if (t <= t_cold || t >= t_hot)
        return temperature_layer(q, t, p, out);
    from = edge_of(temperature_layer, q, t_cold, p,
                   line_rate * (1 - sides[below]) - t_line * side_rates[below], &cold);
    q->dense = 0;
    from = worse(from, edge_of(temperature_layer, q, t_hot, p,
                               line_rate * (1 + sides[above]) + t_line * side_rates[above], &hot));
    if (from == REPLACED)
        *out = hot.state;
    else
        bridge(&cold, &hot, t, out);
    return worse(from, BRIDGED);
}

/* The whole surface, for positive t and p. Above the highest pressure, with x = ln(p / p_edge):
 *   ln rho = ln rho_edge + x + (kappa - 1) TURN tanh(x / TURN),   kappa = d ln rho / d ln p
 *   h = h_edge + p_edge (dh/dp)_edge TURN tanh(x / TURN) */
static origin surface_at(query *q, double t, double p, aireos_state *out)
{
    double p_edge = q->highest_pressure, x, turned, kappa;
    origin from;
    edge e;

    if (p <= p_edge)
        return phase_layer(q, t, p, out);
    from = edge_of(phase_layer, q, t, p_edge, 0.0, &e);
    x = log(p / p_edge);
    turned = tanh(x / TURN);
    kappa = p_edge * e.state.drho_dp_t / e.state.density;
    *out = e.state;
    out->pressure = p;
    out->density *= exp(x + (kappa - 1) * TURN * turned);
    out->drho_dt_p = out->density * (e.beta + p_edge * e.beta_rate * TURN * turned);
    out->drho_dp_t = out->density * (kappa + (1 - kappa) * turned * turned) / p;
    out->enthalpy += p_edge * e.state.dh_dp_t * TURN * turned;
    out->cp += p_edge * e.cp_rate * TURN * turned;
    out->dh_dp_t *= p_edge / p * (1 - turned * turned);
    out->entropy -= MOLAR_GAS_CONSTANT / q->molar_mass * x;
    return worse(from, CONTINUED);
}

#endif
