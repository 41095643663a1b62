/* A finite-volume solver for a choked nozzle, fed from a reservoir of air at 200 bar and 300 K.
 *
 * It marches the quasi-one-dimensional Euler equations to a steady state. Like any density-based
 * solver it knows density and internal energy, and needs pressure and sound speed: one
 * aireos_batch call gives them for every face.   Usage: nozzle [CELLS] */
#include <aireos.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define MAX_CELLS 1000
#define GHOSTS 2 /* cells beyond each end */
#define RESERVOIR_TEMPERATURE 300.0
#define RESERVOIR_PRESSURE 200e5
#define THROAT_AREA 1e-4 /* m2 */

enum { MASS, MOMENTUM, ENERGY, EQUATIONS };
typedef double conserved[EQUATIONS]; /* per volume */

static aireos_fluid *air;
static aireos_state reservoir;
static int cells = 80;

static void check(aireos_status status)
{
    char message[256];

    if (status >= AIREOS_OK)
        return;
    aireos_last_error(message, sizeof message);
    fprintf(stderr, "nozzle: %s\n", message);
    exit(1);
}

/* The area at x, from 0 at the inlet to 1 at the outlet, with the throat half way. */
static double area(double x)
{
    return THROAT_AREA * (1.15 + 0.15 * cos(2 * acos(-1.0) * x));
}

/* The reservoir's air after it has sped up to a velocity without loss. */
static aireos_state expanded(double velocity)
{
    double enthalpy = reservoir.enthalpy - 0.5 * velocity * velocity;
    aireos_state state;

    check(aireos_state_at(air, AIREOS_H_S, enthalpy, reservoir.entropy, 0, &state));
    return state;
}

static void set_expanded(conserved q, double velocity)
{
    aireos_state state = expanded(velocity);

    q[MASS] = state.density;
    q[MOMENTUM] = state.density * velocity;
    q[ENERGY] = state.density * (state.internal_energy + 0.5 * velocity * velocity);
}

/* One Euler step of every cell at its own stable time step: linear reconstruction and Rusanov's
 * flux. Side 2f is the left of face f, and side 2f + 1 its right. Returns the largest difference
 * between the mass flow through a face and *mass_flow, that through the throat. */
static double advance(conserved *q, conserved *next, double *mass_flow)
{
    enum { SIDES = 2 * (MAX_CELLS + 1) };
    static double density[SIDES], energy[SIDES], pressure[SIDES], sound_speed[SIDES];
    static double velocity[SIDES], wave_speed[MAX_CELLS + 1];
    static conserved side[SIDES], flux[MAX_CELLS + 1];
    const int32_t wanted[] = {AIREOS_PRESSURE, AIREOS_SOUND_SPEED};
    double *const columns[] = {pressure, sound_speed};
    const int sides = 2 * (cells + 1);
    double imbalance = 0.0;

    for (int g = 1; g <= GHOSTS; g++) {
        set_expanded(q[-g], q[0][MOMENTUM] / q[0][MASS]);
        for (int k = 0; k < EQUATIONS; k++) /* the outflow is supersonic */
            q[cells - 1 + g][k] = q[cells - 1][k];
    }
    for (int s = 0; s < sides; s++) {
        int i = s / 2 - 1 + s % 2;

        for (int k = 0; k < EQUATIONS; k++)
            side[s][k] = q[i][k] + (s % 2 ? -0.25 : 0.25) * (q[i + 1][k] - q[i - 1][k]);
        density[s] = side[s][MASS];
        velocity[s] = side[s][MOMENTUM] / density[s];
        energy[s] = side[s][ENERGY] / density[s] - 0.5 * velocity[s] * velocity[s];
    }

    check(aireos_batch(air, AIREOS_RHO_U, (size_t)sides, density, energy, 2, wanted, columns, NULL));

    for (int f = 0; f <= cells; f++) {
        int l = 2 * f, r = l + 1;
        conserved pressure_terms = {0.0, pressure[l] + pressure[r],
                                    pressure[l] * velocity[l] + pressure[r] * velocity[r]};

        wave_speed[f] = fmax(fabs(velocity[l]) + sound_speed[l], fabs(velocity[r]) + sound_speed[r]);
        for (int k = 0; k < EQUATIONS; k++)
            flux[f][k] = 0.5 * area((double)f / cells) *
                         (side[l][k] * velocity[l] + side[r][k] * velocity[r] + pressure_terms[k] -
                          wave_speed[f] * (side[r][k] - side[l][k]));
    }
    *mass_flow = flux[cells / 2][MASS];
    for (int i = 0; i < cells; i++) {
        double step = 0.8 / (fmax(wave_speed[i], wave_speed[i + 1]) * area((i + 0.5) / cells));
        double widening = area((i + 1.0) / cells) - area((double)i / cells);
        conserved wall = {0.0, 0.5 * (pressure[2 * i + 1] + pressure[2 * i + 2]) * widening, 0.0};

        for (int k = 0; k < EQUATIONS; k++)
            next[i][k] = q[i][k] + step * (flux[i][k] - flux[i + 1][k] + wall[k]);
        imbalance = fmax(imbalance, fabs(flux[i][MASS] - *mass_flow));
    }
    return imbalance;
}

/* Heun's method, until the same mass flows through every face. */
static double solve(int *steps)
{
    static conserved storage[2][MAX_CELLS + 2 * GHOSTS], twice[MAX_CELLS];
    conserved *q = storage[0] + GHOSTS, *once = storage[1] + GHOSTS;
    double mass_flow;

    for (int i = 0; i < cells; i++)
        set_expanded(q[i], 200.0 + 300.0 * i / cells);
    for (*steps = 1; *steps <= 200 * cells; ++*steps) {
        double imbalance = advance(q, once, &mass_flow);

        if (imbalance < 1e-6 * mass_flow)
            return mass_flow;
        advance(once, twice, &mass_flow);
        for (int i = 0; i < cells; i++)
            for (int k = 0; k < EQUATIONS; k++)
                q[i][k] = 0.5 * (q[i][k] + twice[i][k]);
    }
    fprintf(stderr, "nozzle: no steady state\n");
    exit(1);
}

/* The exact answer: on the isentrope, the throat is where the flow reaches the sound speed. */
static double isentropic_mass_flow(void)
{
    double slow = 0.0, fast = reservoir.sound_speed;

    while (fast - slow > 1e-9) {
        double velocity = 0.5 * (slow + fast);

        if (velocity < expanded(velocity).sound_speed)
            slow = velocity;
        else
            fast = velocity;
    }
    return THROAT_AREA * expanded(fast).density * fast;
}

static double ideal_gas_mass_flow(void)
{
    const double gamma = 1.4, gas_constant = 8.314462618 / reservoir.molar_mass;

    return THROAT_AREA * RESERVOIR_PRESSURE * sqrt(gamma / (gas_constant * RESERVOIR_TEMPERATURE)) *
           pow(2 / (gamma + 1), (gamma + 1) / (2 * (gamma - 1)));
}

int main(int argc, char **argv)
{
    int steps;

    if (argc > 1)
        cells = atoi(argv[1]);
    if (argc > 2 || cells < 20 || cells > MAX_CELLS) {
        fprintf(stderr, "usage: nozzle [CELLS], with 20 to %d cells\n", MAX_CELLS);
        return 2;
    }
    check(aireos_fluid_new("reference", "air", NULL, &air));
    check(aireos_state_at(air, AIREOS_T_P, RESERVOIR_TEMPERATURE, RESERVOIR_PRESSURE, 0, &reservoir));

    double solved = solve(&steps), exact = isentropic_mass_flow(), ideal = ideal_gas_mass_flow();

    printf("Air from %g bar and %g K through a throat of %g cm2; %d cells, %d steps.\n",
           RESERVOIR_PRESSURE / 1e5, RESERVOIR_TEMPERATURE, THROAT_AREA * 1e4, cells, steps);
    printf("Choked mass flow:\n");
    printf("  real-gas isentrope = %.6f kg/s\n", exact);
    printf("  this solver        = %.6f kg/s (%+.3f %%)\n", solved, 100 * (solved / exact - 1));
    printf("  ideal gas          = %.6f kg/s (%+.3f %%)\n", ideal, 100 * (ideal / exact - 1));
    aireos_fluid_free(air);
    if (fabs(solved / exact - 1) > 2.0 / (cells * cells)) { /* the scheme is of second order */
        fprintf(stderr, "nozzle: the solver misses the isentrope\n");
        return 1;
    }
    return 0;
}
