/* Runs the multi-species form of the hook for N2, O2, CO2 and H2O.   Usage: species HOOK */
#include "host.h"

#define SPECIES 4

static double enthalpy_prime(double t, double p, double *yi, double *hi)
{
    double rho = hook.density(PLACE PHASE t, p, yi);

    return hook.enthalpy_prime(PLACE STATE(t, rho, p), yi, hi);
}

/* The species' enthalpies must add up to the mixture's, beyond the model's range too. */
static void check_sum(double t, double p, double *yi)
{
    double hi[SPECIES], h = enthalpy_prime(t, p, yi, hi), sum = 0.0;

    for (int i = 0; i < SPECIES; i++)
        sum += yi[i] * hi[i];
    REQUIRE(is_close(sum, h, 1e-10), "%.12g is not %.12g at %g K, %g Pa", sum, h, t, p);
}

/* Adding a little of one species must add its partial enthalpy. */
static void check_partial(double t, double p, double *yi)
{
    const double added = 1e-5;
    double hi[SPECIES], unused[SPECIES];

    enthalpy_prime(t, p, yi, hi);
    for (int i = 0; i < SPECIES; i++) {
        double change = 0.0;

        for (int sign = -1; sign <= 1; sign += 2) {
            double mass = 1 + sign * added, y[SPECIES];

            for (int j = 0; j < SPECIES; j++)
                y[j] = (yi[j] + (i == j) * sign * added) / mass;
            change += sign * mass * enthalpy_prime(t, p, y, unused);
        }
        REQUIRE(is_close(change / (2 * added), hi[i], 1e-6), "species %d: %.9g is not %.9g", i,
                hi[i], change / (2 * added));
    }
}

int main(int argc, char **argv)
{
    double exhaust[SPECIES] = {0.72, 0.08, 0.12, 0.08}, hi[SPECIES];
    double undershot[SPECIES] = {0.77 * 1.01, 0.23 * 1.01, -1e-6, NAN}, air[SPECIES] = {0.77, 0.23};
    double nothing[SPECIES] = {0.0}, steam[SPECIES] = {0.0, 0.0, 0.0, 1.0};

    REQUIRE(argc == 2, "usage: species HOOK");
    trap_exceptions();
    void *library = load(argv[1]);
    REQUIRE(hook.enthalpy_prime, "the hook has no enthalpy_prime");
    set_up(1);
    set_up(1);
    printf("species: [%s]\n", species_list);

    /* One (T, p) and three compositions: the cache must tell them apart. */
    cell c = cell_at(800.0, 50e5, exhaust);
    printf("density = %.12g\ncp = %.12g\nmolar_mass = %.12g\n", c.value[RHO], c.value[CP], c.value[MW]);
    printf("steam_density = %.12g\n", cell_at(800.0, 50e5, steam).value[RHO]);
    c = cell_at(800.0, 50e5, air);
    cell repaired = cell_at(800.0, 50e5, undershot);
    for (int i = 0; i < CALLBACKS; i++)
        REQUIRE(is_close(repaired.value[i], c.value[i], 1e-10), "callback %d", i);
    printf("default_molar_mass = %.12g\n", cell_at(800.0, 50e5, nothing).value[MW]);
    printf("low_steam_density = %.12g\n", cell_at(380.0, 1e5, steam).value[RHO]);
    check_partial(800.0, 50e5, exhaust);

    printf("sensible_enthalpy = %.12g\n", cell_at(298.15, 1.0, exhaust).value[H]);
    enthalpy_prime(298.15, 1.0, exhaust, hi);
    for (int i = 0; i < SPECIES; i++)
        printf("formation_%d = %.12g\n", i, hi[i]);
    printf("messages = %d\n", messages);

    for (double t = 1.0; t < 5000.0; t *= 2.0)
        for (double p = 1.0; p < 5e10; p *= 7.0)
            check_sum(t, p, exhaust);
    return close_library(library);
}
