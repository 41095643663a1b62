/* Finds the seams of a surface by sampling its fluid, so that the hook needs to know nothing of
 * the model. Part of aireos_fluent.c; runs once, at setup. */
#ifndef AIREOS_FLUENT_SURVEY_H
#define AIREOS_FLUENT_SURVEY_H

#include "aireos_fluent_surface.h"

#define HALVINGS 36

static double isobar(int node) { return FIRST_ISOBAR * exp(node * ISOBAR_SPACING); }

/* The density of the root of lower Gibbs energy; 0 if there is no root. */
static double stable_density(query *q, double t, double p)
{
    aireos_state gas, liquid;
    int has_gas, has_liquid;

    q->dense = 0;
    has_gas = equation(q, t, p, &gas);
    q->dense = 1;
    has_liquid = equation(q, t, p, &liquid);
    if (has_gas && has_liquid)
        has_gas = gas.enthalpy - t * gas.entropy <= liquid.enthalpy - t * liquid.entropy;
    return has_gas ? gas.density : has_liquid ? liquid.density : 0.0;
}

/* Narrows [cold, hot] to where the isobar passes the critical density. Returns whether density
 * jumps there, as it does at saturation. Where there is no root it is too cold. */
static int cross_isobar(query *q, const aireos_info *info, double p, double cold, double hot,
                        double *t)
{
    int i;

    for (i = 0; i < HALVINGS; i++) {
        double middle = 0.5 * (cold + hot), density = stable_density(q, middle, p);

        if (density > info->critical_density || density == 0)
            cold = middle;
        else
            hot = middle;
    }
    *t = hot;
    return stable_density(q, cold, p) > 1.02 * stable_density(q, hot, p);
}

/* Traces the saturation line; returns 0 if the model has none. The critical point is searched
 * for, because that of a mixture at fixed composition is not a published constant. */
static int survey_saturation(surface *s, const aireos_info *info)
{
    double *line = s->saturation.temperature, t, rate;
    double cold = 0.5 * info->critical_temperature, hot = 1.6 * info->critical_temperature;
    double low = 0.3 * info->critical_pressure, high = 3 * info->critical_pressure;
    int i, top, traced = 1;
    query q;

    query_at(&q, s, NULL);
    if (!(low > 1e3 && high < 1e10) || !cross_isobar(&q, info, low, cold, hot, &t))
        return 0;
    for (i = 0; i < 12; i++) {
        double middle = sqrt(low * high);

        if (cross_isobar(&q, info, middle, cold, hot, &t))
            low = middle;
        else
            high = middle;
    }
    s->bridge_end_pressure = 1.05 * high;
    top = (int)(log(s->bridge_end_pressure / FIRST_ISOBAR) / ISOBAR_SPACING) + 3;
    cross_isobar(&q, info, isobar(top), cold, hot, &t);
    for (i = top; i < ISOBARS; i++)
        line[i] = t;
    for (i = top - 1; i >= 0; i--) {
        /* The next point by Clausius and Clapeyron: 1/T is linear in ln p. */
        double expected = i < top - 1 ? 1 / (2 / line[i + 1] - 1 / line[i + 2]) : line[i + 1];

        if (traced && isobar(i) < 0.5 * high)
            traced = stable_density(&q, 0.995 * expected, isobar(i)) > info->critical_density;
        if (traced)
            cross_isobar(&q, info, isobar(i), 0.95 * expected, line[i + 1], &line[i]);
        else /* below the triple point */
            line[i] = expected;
    }
    s->bridge_end_temperature = seam_at(&s->saturation, s->bridge_end_pressure, &rate);
    return 1;
}

/* Whether a state may be part of the surface. Without a liquid side, the gas must stop well short
 * of its spinodal and of the critical point. */
static int is_sound(query *q, double t, double p)
{
    const surface *s = q->surface;
    aireos_state state;
    double rate;

    q->dense = s->liquid && t < smaller(seam_at(&s->saturation, p, &rate), s->bridge_end_temperature);
    if (!equation(q, t, p, &state))
        return 0;
    return s->liquid ||
           (state.compressibility_factor > 0.35 && p * state.drho_dp_t < 2.5 * state.density);
}

/* Follows an isobar from a sound temperature towards a limit, as far as it stays sound. */
static double follow_isobar(query *q, double p, double from, double limit)
{
    double ratio = limit > from ? 1.04 : 1 / 1.04, next = from;
    int i;

    do {
        from = next;
        if (from == limit)
            return limit;
        next = ratio > 1 ? smaller(from * ratio, limit) : larger(from * ratio, limit);
    } while (is_sound(q, next, p));
    for (i = 0; i < HALVINGS / 2; i++) {
        double middle = 0.5 * (from + next);

        if (is_sound(q, middle, p))
            from = middle;
        else
            next = middle;
    }
    /* Where an equation ends of itself its slopes run wild, so keep clear of the end. */
    return ratio > 1 ? from / 1.01 : from * 1.01;
}

/* Finds the region of the query's composition; returns 0 if there is none. */
static int survey_region(query *q, const aireos_info *info, region *r)
{
    double lowest = larger(info->lowest_temperature, 1.0) * (1 + 1e-9);
    double warm = larger(larger(1.2 * info->critical_temperature, 1.2 * lowest), 300.0);
    double ceiling = smaller(info->highest_temperature, 1e4) * (1 - 1e-9);
    double *floor = r->floor.temperature;
    int i, first = 0, last;

    while (isobar(first) < q->surface->lowest_pressure)
        first++;
    warm = smaller(warm, 0.9 * ceiling);
    if (!is_sound(q, warm, isobar(first)))
        return 0;
    ceiling = follow_isobar(q, isobar(first), warm, ceiling);
    for (last = first - 1; last + 1 < ISOBARS; last++) {
        double p = smaller(isobar(last + 1), info->highest_pressure), t;

        if (last >= first && isobar(last) >= info->highest_pressure)
            break;
        t = is_sound(q, ceiling, p) ? follow_isobar(q, p, ceiling, lowest) : ceiling;
        if (t > smaller(1.5 * warm, 0.95 * ceiling))
            break;
        floor[last + 1] = t;
    }
    if (last < first)
        return 0;
    r->highest_temperature = ceiling;
    r->highest_pressure = smaller(isobar(last), info->highest_pressure) * (1 + 1e-9) / 1.01;
    /* The floor never falls with pressure and never rises faster than p^0.7. Taking each node
     * from two isobars further up keeps the spline above every sample. */
    for (i = 0; i < ISOBARS; i++) {
        double sample = floor[i + 2 < first ? first : i + 2 > last ? last : i + 2];

        if (i > last - 2 && i > 0)
            sample = floor[i - 1];
        floor[i] = i > 0 ? larger(sample, floor[i - 1]) : sample;
    }
    for (i = ISOBARS - 2; i >= 0; i--)
        floor[i] = larger(floor[i], floor[i + 1] * exp(-0.7 * ISOBAR_SPACING));
    return 1;
}

/* Whether the liquid can be continued from the floor at every pressure under the bridge. */
static int liquid_reaches_floor(query *q)
{
    const surface *s = q->surface;
    aireos_state state;
    double p, rate;

    q->dense = 1;
    for (p = s->lowest_pressure; p < s->bridge_end_pressure; p *= 1.5) {
        double t = floor_at(q, p, &rate);

        if (t > 0.8 * s->bridge_end_temperature || !equation(q, t, p, &state))
            return 0;
    }
    return s->regions[0].highest_pressure > 1.1 * s->bridge_end_pressure;
}

/* Surveys a fluid of fixed composition. A liquid side that cannot be used is dropped. */
static int survey_fluid(surface *s, const aireos_info *info)
{
    query q;

    s->regions[0].molar_mass = info->molar_mass;
    query_at(&q, s, NULL);
    if (s->liquid && survey_saturation(s, info) && survey_region(&q, info, &s->regions[0]) &&
        liquid_reaches_floor(&q))
        return 1;
    aireos_fluid_free(s->liquid);
    s->liquid = NULL;
    return survey_region(&q, info, &s->regions[0]);
}

/* Surveys one species of a mixture, given the constants of that species alone. */
static int survey_species(surface *s, size_t index, const aireos_info *info)
{
    region *r = &s->regions[index];
    query q;

    memset(&q, 0, sizeof q);
    q.surface = s;
    q.mass_fractions[index] = 1.0;
    r->molar_mass = info->molar_mass;
    r->critical_temperature = info->critical_temperature;
    r->critical_pressure = info->critical_pressure;
    return r->critical_temperature > 0 && r->critical_pressure > 0 && survey_region(&q, info, r);
}

#endif
