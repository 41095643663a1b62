/* A normal shock at Mach 15, 30 km up: air that has no time to react, beside air in equilibrium. */
#include <aireos.h>
#include <stdio.h>
#include <stdlib.h>

#define TEMPERATURE 226.5 /* K */
#define PRESSURE 1197.0   /* Pa */
#define MACH 15.0
#define MAX_SPECIES 13

static void check(aireos_status status)
{
    char message[256];

    if (status >= AIREOS_OK)
        return;
    aireos_last_error(message, sizeof message);
    fprintf(stderr, "%s\n", message);
    exit(1);
}

static aireos_process shock_in(const aireos_fluid *air)
{
    aireos_process shock;

    check(aireos_normal_shock(air, AIREOS_T_P, TEMPERATURE, PRESSURE, AIREOS_SPEED_MACH, MACH, &shock));
    return shock;
}

int main(void)
{
    aireos_fluid *frozen_air, *reacting_air;
    aireos_process frozen, reacted;
    double fractions[MAX_SPECIES];
    size_t i, count;

    /* Frozen air ends at 6000 K. range=continue goes on from there with a constant heat capacity. */
    check(aireos_fluid_new("reference", "air", "range=continue", &frozen_air));
    check(aireos_fluid_new("equilibrium-air", "air", NULL, &reacting_air));
    frozen = shock_in(frozen_air);
    reacted = shock_in(reacting_air);

    printf("behind the shock      frozen  equilibrium\n");
    printf("temperature, K    %10.0f %12.0f\n", frozen.end.temperature, reacted.end.temperature);
    printf("pressure, Pa      %10.0f %12.0f\n", frozen.end.pressure, reacted.end.pressure);
    printf("density ratio     %10.2f %12.2f\n", frozen.end.density / frozen.start.density,
           reacted.end.density / reacted.start.density);
    printf("velocity, m/s     %10.0f %12.0f\n", frozen.end_velocity, reacted.end_velocity);

    count = aireos_fluid_species_count(reacting_air);
    check(aireos_species_at(reacting_air, AIREOS_T_RHO, reacted.end.temperature, reacted.end.density, count,
                            fractions));
    printf("\nmole fractions in equilibrium\n");
    for (i = 0; i < count; i++)
        printf("%-4s %.3e\n", aireos_fluid_species_name(reacting_air, i), fractions[i]);

    aireos_fluid_free(frozen_air);
    aireos_fluid_free(reacting_air);
    return 0;
}
