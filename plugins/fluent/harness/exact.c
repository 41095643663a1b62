/* The hook must return the library's own values wherever the library has a stable state, except
 * within 2 % in temperature of a change of phase or of the coldest fluid. Prints the share of such
 * states at which it does.
 * Usage: exact HOOK vapour|liquid, with the AIREOS_FLUENT_ variables set */
#include "host.h"

#include "aireos.h"

/* Fluent asks for the molar mass without a state, so a gas that reacts gives that of the cold gas. */
static int agrees(const cell *c, const aireos_state *s, double molar_mass)
{
    const double expected[CALLBACKS] = {
        s->density,   s->enthalpy,     s->entropy,   s->cp,        1e3 * molar_mass,    s->sound_speed,
        s->viscosity, s->conductivity, s->drho_dt_p, s->drho_dp_t, s->cp,               s->dh_dp_t};

    for (int i = 0; i < CALLBACKS; i++)
        if (!is_close(c->value[i], expected[i], 1e-8))
            return 0;
    return 1;
}

int main(int argc, char **argv)
{
    int counted[5] = {0}, exact[5] = {0};
    aireos_fluid *fluid;
    aireos_state state, colder, warmer;
    aireos_info info;

    REQUIRE(argc == 3, "usage: exact HOOK vapour|liquid");
    REQUIRE(aireos_fluid_new(getenv("AIREOS_FLUENT_MODEL"), getenv("AIREOS_FLUENT_COMPOSITION"),
                             getenv("AIREOS_FLUENT_OPTIONS"), &fluid) == AIREOS_OK, "no fluid");
    aireos_fluid_info(fluid, &info);
    void *library = load(argv[1]);
    set_up(strcmp(argv[2], "vapour") == 0);

    for (double t = 1.001 * info.min_temperature; t < fmin(info.max_temperature, 5000.0); t *= 1.03)
        for (double p = 1e3; p < fmin(info.max_pressure, 1e8); p *= 1.2)
            if (aireos_state_at(fluid, AIREOS_T_P, t / 1.02, p, 0, &colder) >= AIREOS_OK &&
                aireos_state_at(fluid, AIREOS_T_P, t * 1.02, p, 0, &warmer) >= AIREOS_OK &&
                colder.phase == warmer.phase &&
                aireos_state_at(fluid, AIREOS_T_P, t, p, AIREOS_WITH_TRANSPORT, &state) == AIREOS_OK) {
                cell c = cell_at(t, p, NULL);

                counted[state.phase]++;
                exact[state.phase] += agrees(&c, &state, info.molar_mass);
            }
    for (int phase = 1; phase <= 3; phase++)
        printf("%s = %.4f\n", phase == AIREOS_PHASE_GAS      ? "gas"
                              : phase == AIREOS_PHASE_LIQUID ? "liquid"
                                                             : "supercritical",
               counted[phase] ? (double)exact[phase] / counted[phase] : -1.0);
    aireos_fluid_free(fluid);
    return close_library(library);
}
