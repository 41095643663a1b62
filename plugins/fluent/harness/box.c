/* Walks isobars and isotherms across Fluent's solution limits, with floating-point traps on.
 * Every value must be finite, physical and continuous, and the derivative callbacks must
 * integrate to the changes of density and enthalpy.
 * Usage: box HOOK vapour|liquid LINES CRITICAL_T CRITICAL_P [MASS_FRACTION...] */
#include "host.h"

#define TOLERANCE 2e-3 /* a jump of twice this share of a value is found */
#define SHORTEST 1e-11 /* relative length of an interval that may no longer be halved */

static const char *const names[] = {"density", "enthalpy", "entropy", "cp", "mw", "sound speed",
                                    "viscosity", "conductivity", "rho_t", "rho_p", "h_t", "h_p"};
static double yi[32];
static long states;

static cell checked_cell(double t, double p)
{
    cell c = cell_at(t, p, yi);

    states++;
    for (int i = 0; i < CALLBACKS; i++) {
        int has_sign = i == H || i == S || i == RHO_T || i == H_P;

        REQUIRE(isfinite(c.value[i]) && (has_sign || c.value[i] > 0), "%s is %g at %.15g K, %.15g Pa",
                names[i], c.value[i], t, p);
    }
    return c;
}

/* The size against which a change counts; some values pass through zero. */
static double scale(const cell *c, int i)
{
    const double *v = c->value;
    double least = i == H       ? v[CP] * c->t
                   : i == S     ? v[CP]
                   : i == RHO_T ? 0.01 * v[RHO] / c->t
                   : i == RHO_P ? 0.01 * v[RHO] / c->p
                   : i == H_P   ? 0.01 * v[CP] * c->t / c->p
                                : 0.0;

    return fabs(v[i]) + least;
}

/* The first value that is not yet resolved between a and b, or -1. */
static int unresolved(const cell *a, const cell *middle, const cell *b)
{
    int isobar = a->p == b->p;
    double length = isobar ? b->t - a->t : b->p - a->p;

    for (int i = 0; i < CALLBACKS; i++)
        if (fabs(middle->value[i] - 0.5 * (a->value[i] + b->value[i])) > TOLERANCE * scale(middle, i))
            return i;
    for (int i = RHO; i <= H; i++) {
        int d = (i == RHO ? RHO_T : H_T) + !isobar;
        double simpson = length * (a->value[d] + 4 * middle->value[d] + b->value[d]) / 6;

        if (fabs(b->value[i] - a->value[i] - simpson) > 1e-4 * length * scale(middle, d) +
                                                            1e-10 * scale(middle, i))
            return d;
    }
    return -1;
}

/* Halves an interval until it is resolved. A jump never is. A wrong derivative is, but only when
 * rounding hides it, after so many halvings that the budget is spent. */
static void refine(const cell *a, const cell *b, long *budget)
{
    cell middle = checked_cell(0.5 * (a->t + b->t), 0.5 * (a->p + b->p));
    int i = unresolved(a, &middle, b);

    if (i < 0)
        return;
    REQUIRE((b->t - a->t) / b->t + (b->p - a->p) / b->p > SHORTEST,
            "%s jumps at %.15g K, %.15g Pa: density %.9g to %.9g, itself %.9g to %.9g", names[i],
            b->t, b->p, a->value[RHO], b->value[RHO], a->value[i], b->value[i]);
    REQUIRE(--*budget > 0, "%s disagrees with the values at %.15g K, %.15g Pa", names[i], b->t, b->p);
    refine(a, &middle, budget);
    refine(&middle, b, budget);
}

static double between(double low, double high, int step, int steps)
{
    return low * pow(high / low, (double)step / steps);
}

static void walk(double t_from, double t_to, double p_from, double p_to)
{
    const int steps = 64;
    cell a = checked_cell(t_from, p_from);

    for (int i = 1; i <= steps; i++) {
        cell b = checked_cell(between(t_from, t_to, i, steps), between(p_from, p_to, i, steps));
        long budget = 4000;

        refine(&a, &b, &budget);
        a = b;
    }
}

static void cover(double t_low, double t_high, double p_low, double p_high, int lines)
{
    for (int i = 0; i <= lines; i++) {
        double t = between(t_low, t_high, i, lines), p = between(p_low, p_high, i, lines);

        walk(t_low, t_high, p, p);
        walk(t, t, p_low, p_high);
    }
}

int main(int argc, char **argv)
{
    const double nonsense[] = {NAN, INFINITY, -INFINITY, 0.0, -9120.0, 5e-324, 1e300, 300.0};

    REQUIRE(argc >= 6, "usage: box HOOK vapour|liquid LINES CRITICAL_T CRITICAL_P [FRACTION...]");
    int lines = atoi(argv[3]);
    double tc = atof(argv[4]), pc = atof(argv[5]);

    for (int i = 6; i < argc; i++)
        yi[i - 6] = atof(argv[i]);
    trap_exceptions();
    void *library = load(argv[1]);
    set_up(strcmp(argv[2], "vapour") == 0);

    cover(1.0, 5000.0, 1.0, 5e10, lines);
    cover(0.95 * tc, 1.05 * tc, 0.85 * pc, 1.15 * pc, lines / 2);
    for (int i = 0; i < 8; i++)
        for (int j = 0; j < 8; j++)
            checked_cell(nonsense[i], nonsense[j]);
    printf("states = %ld\nmessages = %d\n", states, messages);
    return close_library(library);
}
