/* Sends nonsense to every function of the library, from a host that traps floating-point exceptions.
 * Usage: nonsense MODEL COMPOSITION OPTIONS states|all keep|flush STRIDE */
#include "system.h"

#include "nonsense.h"

static const char *model, *composition, *options;
static aireos_fluid *fluid;
static aireos_state good;
static size_t species;
static double own[32];
static int has_state; /* at the good inputs of the pair being tried */

#define FLUID ((const aireos_fluid *)POINTER(fluid))
#define START FLUID, WHOLE(AIREOS_T_P), REAL(good.temperature), REAL(good.pressure)
#define PROCESS RECORD(aireos_process, 2)
#define EQUILIBRIUM RECORD(aireos_equilibrium, 2)

/* One bad point between two good ones, which it must leave alone; or thrice, if there is no good one. */
static aireos_status batch(const aireos_fluid *of, int32_t pair, double x, double y, const double at[2],
                           int32_t property, double *out, double first_fraction, int with_fractions)
{
    const double beside[] = {has_state ? at[0] : x, has_state ? at[1] : y};
    const double xs[] = {beside[0], x, beside[0]}, ys[] = {beside[1], y, beside[1]};
    double values[3], fields[32][3], *const columns[] = {out ? values : NULL};
    const double *fractions[32];
    aireos_status statuses[3], status;

    for (size_t i = 0; i < species; i++) {
        fields[i][0] = fields[i][1] = fields[i][2] = own[i];
        fractions[i] = fields[i];
    }
    fields[0][1] = first_fraction;
    status = with_fractions ? aireos_mixture_batch(of, pair, 3, xs, ys, species, fractions, 1, &property,
                                                   columns, NULL, statuses)
                            : aireos_batch(of, pair, 3, xs, ys, 1, &property, columns, statuses);
    if (out)
        *out = values[1];
    if (trial.kind == REALS && has_state)
        require(statuses[0] >= 0 && is_finite(values[0]) && bits(values[0]) == bits(values[2]),
                "a bad point spoiled its neighbours");
    return status;
}

static aireos_status mixture_state(const aireos_fluid *of, int32_t pair, double x, double y,
                                   double first_fraction, int32_t flags, aireos_state *out)
{
    double fractions[32];

    memcpy(fractions, own, sizeof own);
    fractions[0] = first_fraction;
    return aireos_mixture_state_at(of, pair, x, y, species, fractions, (uint32_t)flags, out,
                                   output(0, (int)species));
}

static void states(const aireos_info *info)
{
    const double t = good.temperature, p = good.pressure, rho = good.density, u = good.internal_energy;
    const double h = good.enthalpy, s = good.entropy;
    const double inputs[][2] = {{t, p}, {t, rho}, {rho, u}, {rho, p}, {p, h}, {p, s}, {h, s}, {rho, h}, {rho, s},
                                {p, u}, {t, s}, {t, h}, {0.8 * info->critical_temperature, 0.5},
                                {0.3 * info->critical_pressure, 0.5}};
    const int clamps = strstr(options, "clamp") != NULL;
    aireos_state state;

    for (int32_t pair = AIREOS_T_P; pair <= AIREOS_P_Q; pair++) {
        const double *at = inputs[pair - 1];

        /* From (T, h) on, a pair may have no meaning for a model or a choice of phase. */
        has_state = pair < AIREOS_T_H || aireos_state_at(fluid, pair, at[0], at[1], 0, &state) >= 0;
        must_succeed = clamps && has_state;
        TRY(aireos_state_at(FLUID, WHOLE(pair), REAL(at[0]), REAL(at[1]), (uint32_t)WHOLE(1), STATE));
        TRY(batch(FLUID, WHOLE(pair), REAL(at[0]), REAL(at[1]), at, WHOLE(pair < AIREOS_T_Q ? AIREOS_FUNDAMENTAL_DERIVATIVE : AIREOS_DENSITY),
                  NUMBERS(1), own[0], 0));
        must_succeed &= pair < AIREOS_T_Q; /* two phases need the fluid's own composition */
        TRY(mixture_state(FLUID, WHOLE(pair), REAL(at[0]), REAL(at[1]), REAL(own[0]), WHOLE(1), STATE));
    }
    has_state = 1;
    must_succeed = clamps;
    TRY(batch(FLUID, WHOLE(AIREOS_T_P), REAL(t), REAL(p), inputs[0], WHOLE(AIREOS_CP), NUMBERS(1), REAL(own[0]), 1));
    for (int32_t property = AIREOS_GIBBS_ENERGY; property <= AIREOS_FROZEN_SOUND_SPEED; property++)
        TRY(aireos_property_at(START, WHOLE(property), NUMBERS(1)));
    must_succeed = 0;
}

static void equilibria(const aireos_info *info)
{
    const double t = 0.9 * info->critical_temperature, values[] = {t, 0.5 * info->critical_pressure};
    const int n = (int)species;
    const size_t reacting = aireos_fluid_species_count(fluid);

    for (int32_t given = AIREOS_TEMPERATURE; given <= AIREOS_PRESSURE; given++) {
        TRY(aireos_saturation_at(FLUID, WHOLE(given), REAL(values[given]), EQUILIBRIUM));
        TRY(aireos_bubble_point_at(FLUID, WHOLE(given), REAL(values[given]), EQUILIBRIUM, species, output(0, n)));
        TRY(aireos_dew_point_at(FLUID, WHOLE(given), REAL(values[given]), EQUILIBRIUM, species, output(0, n)));
    }
    TRY(aireos_split_at(FLUID, REAL(t), REAL(values[1]), EQUILIBRIUM, species, output(0, n), output(0, n)));
    TRY(aireos_fugacity_coefficients_at(START, species, NUMBERS(n)));
    TRY(aireos_species_at(START, reacting, NUMBERS((int)reacting)));
    TRY(aireos_humidity_at(FLUID, REAL(300.0), REAL(1e5), RECORD(aireos_humidity, 0)));
    TRY(aireos_convert_humidity(FLUID, WHOLE(AIREOS_RELATIVE_HUMIDITY), REAL(0.5), REAL(300.0), REAL(1e5),
                                WHOLE(AIREOS_WET_BULB), NUMBERS(1)));
    TRY(aireos_lee_kesler(REAL(1.5), REAL(2.0), NUMBERS(1), NUMBERS(1)));
    TRY(aireos_virial_coefficients(FLUID, REAL(good.temperature), NUMBERS(1), NUMBERS(1)));
    TRY(aireos_rackett_volume(FLUID, REAL(t), NUMBERS(1)));
    TRY(aireos_scaled_liquid_volume(FLUID, REAL(t), REAL(4e7), REAL(1e-3), REAL(t), REAL(5e7), NUMBERS(1)));
}

static void processes(void)
{
    const double t = good.temperature, p = good.pressure;

    for (int32_t path = AIREOS_PATH_ISOBARIC; path <= AIREOS_PATH_ADIABATIC; path++)
        TRY(aireos_closed_path(START, WHOLE(path), 0.0, WHOLE(AIREOS_TEMPERATURE), REAL(1.1 * t), REAL(0.9), PROCESS));
    TRY(aireos_closed_path(START, AIREOS_PATH_ISOTHERMAL, 0.0, AIREOS_PRESSURE, REAL(2 * p), 1.0, PROCESS));
    TRY(aireos_closed_path(START, AIREOS_PATH_POLYTROPIC, REAL(1.2), AIREOS_PRESSURE, REAL(2 * p), 1.0, PROCESS));
    TRY(aireos_throttle(START, REAL(0.5 * p), REAL(20.0), REAL(2.0), PROCESS));
    for (int32_t kind = 1; kind <= 2; kind++) {
        const double speed = kind == AIREOS_SPEED_MACH ? 1.2 : 1.2 * good.sound_speed;

        TRY(aireos_compress(START, REAL(2 * p), WHOLE(kind), REAL(0.8), PROCESS));
        TRY(aireos_expand(START, REAL(0.5 * p), WHOLE(kind), REAL(0.8), PROCESS));
        TRY(aireos_static_to_total(START, WHOLE(kind), REAL(speed), PROCESS));
        TRY(aireos_total_to_static(START, WHOLE(kind), REAL(speed), PROCESS));
        TRY(aireos_normal_shock(START, WHOLE(kind), REAL(speed), PROCESS));
    }
    TRY(aireos_compress_in_stages(START, REAL(4 * p), WHOLE(1), REAL(0.8), WHOLE(2), REAL(t), REAL(0.01), PROCESS));
    TRY(aireos_compress_with_coolers(START, REAL(4 * p), WHOLE(1), REAL(0.8), WHOLE(2), REAL(t), REAL(0.01), 1,
                                     RECORD(aireos_cooler, 0), PROCESS));
    TRY(aireos_efficiencies(START, REAL(1.3 * t), REAL(2 * p), RECORD(aireos_efficiency, 0)));
    TRY(aireos_nozzle(START, REAL(0.1 * p), PROCESS));
}

/* Frees what a call made, after checking that a failure made nothing. */
static aireos_status freed(aireos_status status, aireos_fluid **made)
{
    require(trial.kind == POINTERS || (status < 0) == (*made == NULL), "the handle disagrees with the status");
    aireos_fluid_free(*made);
    *made = NULL;
    return status;
}

static void the_rest(void)
{
    const size_t far = (size_t)-1;
    aireos_fluid *made = NULL;
    aireos_component component;

    TRY(freed(aireos_fluid_new(POINTER(model), POINTER(composition), options, POINTER(&made)), &made));
    if (strcmp(composition, "air") == 0)
        TRY(freed(aireos_fluid_new_humid(POINTER(model), POINTER("N2"), NULL, WHOLE(AIREOS_RELATIVE_HUMIDITY),
                                         REAL(0.5), REAL(300.0), REAL(1e5), POINTER(&made)), &made));
    TRY(aireos_fluid_info(FLUID, RECORD(aireos_info, 0)));
    TRY(aireos_fluid_component(FLUID, (size_t)WHOLE(0), POINTER(&component)));
    TRY(aireos_check_length((size_t)WHOLE(3), 1, 5));
    require(!aireos_fluid_species_name(fluid, far) && !aireos_model_name(far) && !aireos_substance_name(far) && !aireos_property_name(-1) &&
                !aireos_fluid_model(NULL) && !aireos_fluid_citation(NULL) && aireos_fluid_component_count(NULL) == 0,
            "what does not exist has a name");
    require(*aireos_status_text(INT32_MIN) && *aireos_version() && aireos_abi_version() == 1, "a text is missing");
}

int main(int argc, char **argv)
{
    aireos_component component;
    aireos_info info;

    if (argc != 7)
        return 2;
    model = argv[1], composition = argv[2], options = argv[3], stride = atoi(argv[6]);
    for (int i = 1; i < argc; i++)
        for (const char *letter = argv[i]; *letter; letter++)
            trial.number += *letter;
    trap_exceptions();
    if (strcmp(argv[5], "flush") == 0)
        flush_to_zero();
    host_control = control_word();
    if (aireos_fluid_new(model, composition, options, &fluid) < 0 || aireos_fluid_info(fluid, &info) < 0 ||
        aireos_state_at(fluid, AIREOS_T_P, 300 + info.critical_temperature, 1e6, 0, &good) < 0)
        return 2;
    for (; aireos_fluid_component(fluid, species, &component) == AIREOS_OK; species++)
        own[species] = component.mass_fraction;

    states(&info);
    if (strcmp(argv[4], "all") == 0) {
        equilibria(&info);
        processes();
        the_rest();
    }
    aireos_fluid_free(fluid);
    printf("calls = %ld\nsuccesses = %ld\nslowest = %g s in %s\n", calls, successes, slowest, slowest_text);
    return faults > 0;
}
