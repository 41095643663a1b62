/* A compressor stage computed through the callbacks alone, with their derivatives checked by
 * finite differences at both ends.   Usage: stage HOOK */
#include "host.h"

/* Newton's method on an isobar for the entropy or the enthalpy. */
static cell solve(int quantity, double target, double t, double p)
{
    for (int i = 0; i < 50; i++) {
        cell c = cell_at(t, p, NULL);
        double slope = quantity == S ? c.value[CP] / t : c.value[H_T];
        double step = (target - c.value[quantity]) / slope;

        if (fabs(step) < 1e-11 * t)
            return c;
        t += step;
    }
    REQUIRE(0, "no convergence at %g Pa", p);
}

static void check_derivatives(cell c)
{
    double dt = 1e-4 * c.t, dp = 1e-4 * c.p;
    cell hotter = cell_at(c.t + dt, c.p, NULL), colder = cell_at(c.t - dt, c.p, NULL);
    cell higher = cell_at(c.t, c.p + dp, NULL), lower = cell_at(c.t, c.p - dp, NULL);
    const double differences[] = {
        (hotter.value[RHO] - colder.value[RHO]) / (2 * dt),
        (higher.value[RHO] - lower.value[RHO]) / (2 * dp),
        (hotter.value[H] - colder.value[H]) / (2 * dt),
        (higher.value[H] - lower.value[H]) / (2 * dp),
    };

    for (int i = 0; i < 4; i++)
        REQUIRE(is_close(c.value[RHO_T + i], differences[i], 1e-6), "derivative %d: %.9g, not %.9g",
                i, c.value[RHO_T + i], differences[i]);
}

int main(int argc, char **argv)
{
    const double efficiency = 0.8;

    REQUIRE(argc == 2, "usage: stage HOOK");
    void *library = load(argv[1]);
    set_up(1);

    cell inlet = cell_at(300.0, 100e5, NULL);
    cell isentropic = solve(S, inlet.value[S], inlet.t, 200e5);
    double work = (isentropic.value[H] - inlet.value[H]) / efficiency;
    cell outlet = solve(H, inlet.value[H] + work, isentropic.t, isentropic.p);

    check_derivatives(inlet);
    check_derivatives(outlet);
    printf("work = %.12g\noutlet_temperature = %.12g\n", work, outlet.t);
    printf("density = %.12g\ncp = %.12g\nmolar_mass = %.12g\nsound_speed = %.12g\n",
           outlet.value[RHO], outlet.value[CP], outlet.value[MW], outlet.value[SOUND]);
    printf("viscosity = %.12g\nconductivity = %.12g\n", outlet.value[MU], outlet.value[K]);
    printf("messages = %d\n", messages);
    return close_library(library);
}
