/* Turns the settings into a surveyed surface. Part of aireos_fluent.c, whose variables it sets. */
#ifndef AIREOS_FLUENT_SETUP_H
#define AIREOS_FLUENT_SETUP_H

enum { MODEL, COMPOSITION, OPTIONS };

static const char *setting(const char *name, const char *compiled)
{
    const char *value = getenv(name);

    return value ? value : compiled;
}

#if defined(__GNUC__)
__attribute__((destructor))
#endif
static void release(void)
{
    aireos_fluid_free(fluid.gas);
    aireos_fluid_free(fluid.liquid);
    memset(&fluid, 0, sizeof fluid);
}

static const char *library_error(void)
{
    static char text[512];

    aireos_last_error(text, sizeof text);
    return text;
}

/* The fluid held to one phase; NULL if the model has no such choice. */
static aireos_fluid *branch(const char *phase)
{
    char options[MAX_SETTING + 16];
    aireos_fluid *made = NULL;

    strcat(strcat(strcpy(options, settings[OPTIONS]), " phase="), phase);
    aireos_fluid_new(settings[MODEL], settings[COMPOSITION], options, &made);
    return made;
}

static int sets_phase(const char *options)
{
    const char *key = "phase";
    size_t i;

    for (; *options; options++) {
        for (i = 0; key[i] && (options[i] | 0x20) == key[i]; i++) /* in either case */
            continue;
        if (!key[i])
            return 1;
    }
    return 0;
}

/* The constants of one species: those of the mixture in which all others are absent. */
static aireos_status species_info(size_t index, aireos_info *info)
{
    char composition[MAX_SPECIES * 48] = "";
    aireos_fluid *pure = NULL;
    aireos_status status;
    size_t i;

    for (i = 0; i < fluid.species; i++)
        sprintf(composition + strlen(composition), "%s%.40s:%d", i ? "," : "", components[i].name,
                i == index);
    status = aireos_fluid_new(settings[MODEL], composition, settings[OPTIONS], &pure);
    if (status >= AIREOS_OK)
        status = aireos_fluid_info(pure, info);
    aireos_fluid_free(pure);
    return status;
}

/* These return NULL, or the reason why they failed. */
static const char *build_species(void)
{
    double own[MAX_SPECIES];
    aireos_state state;
    aireos_info info;
    size_t i;

    fluid.species = aireos_fluid_component_count(fluid.gas);
    if (fluid.species > MAX_SPECIES)
        return "the hook takes at most 32 species";
    for (i = 0; i < fluid.species; i++) {
        if (aireos_fluid_component(fluid.gas, i, &components[i]) < AIREOS_OK)
            return library_error();
        own[i] = components[i].mass_fraction;
    }
    if (aireos_mixture_state_at(fluid.gas, AIREOS_T_P, 700.0, 1e5, fluid.species, own,
                                AIREOS_WITH_TRANSPORT, &state, NULL) == AIREOS_UNSUPPORTED)
        return library_error();
    for (i = 0; i < fluid.species; i++) {
        if (species_info(i, &info) < AIREOS_OK)
            return library_error();
        if (!survey_species(&fluid, i, &info))
            return "a species has no critical point, or no range in which it is a gas";
    }
    return NULL;
}

static const char *build(int vapour)
{
    aireos_fluid *gas;
    aireos_info info;
    double rate;

    if (aireos_abi_version() != AIREOS_ABI_VERSION)
        return "libaireos and aireos.h are of different versions";
    if (sets_phase(settings[OPTIONS]))
        return "the option phase is set by the hook; choose the phase in Fluent";
    if (aireos_fluid_new(settings[MODEL], settings[COMPOSITION], settings[OPTIONS], &fluid.gas) < 0 ||
        aireos_fluid_info(fluid.gas, &info) < 0)
        return library_error();
    gas = branch("gas");
    if (gas) {
        aireos_fluid_free(fluid.gas);
        fluid.gas = gas;
    }
    fluid.keeps_vapour = vapour;
    fluid.lowest_pressure = larger(info.lowest_pressure, FIRST_ISOBAR);
    if (AIREOS_FLUENT_MULTISPECIES)
        return build_species();
    fluid.liquid = branch("liquid");
    if (!survey_fluid(&fluid, &info))
        return "the model gives no gas state with transport properties";
    quick_pressure = smaller(1e8, fluid.regions[0].highest_pressure);
    quick_temperature = seam_at(&fluid.regions[0].floor, quick_pressure, &rate);
    if (fluid.liquid)
        quick_temperature = larger(quick_temperature, 1.01 * fluid.bridge_end_temperature);
    return NULL;
}

static void describe(void)
{
    if (fluid.gas)
        Message0("aireos %s: model \"%s\", composition \"%s\", options \"%s\".\n", aireos_version(),
                 aireos_fluid_model(fluid.gas), settings[COMPOSITION], settings[OPTIONS]);
    else
        Message0("aireos: no fluid is set up.\n");
}

/* Appends the names, between single blanks, unless an earlier setup has done so. */
static void list_species(char *species_list)
{
    char names[MAX_SPECIES * 48] = "", *blank;
    size_t i;

    for (i = 0; i < fluid.species; i++) {
        char *name = names + strlen(names) + (i > 0);

        sprintf(names + strlen(names), "%s%.40s", i ? " " : "", components[i].name);
        while ((blank = strchr(name, ' ')) != NULL)
            *blank = '-';
    }
    if (!strstr(species_list, names))
        strcat(species_list, names);
}

/* Repeatable. With unchanged settings it keeps the fluid; otherwise no other thread may be in a
 * callback. Faults go through msg, because the signature of err differs between releases. */
static void hook_setup(Domain *domain, cxboolean vapor_phase, char *species_list,
                       int (*msg)(const char *format, ...), void (*err)(void))
{
    const char *wanted[3], *fault = NULL;
    int i, changed = !fluid.gas || fluid.keeps_vapour != (vapor_phase != 0);

    (void)domain, (void)err;
    print = msg;
    wanted[MODEL] = setting("AIREOS_FLUENT_MODEL", AIREOS_FLUENT_MODEL);
    wanted[COMPOSITION] = setting("AIREOS_FLUENT_COMPOSITION", AIREOS_FLUENT_COMPOSITION);
    wanted[OPTIONS] = setting("AIREOS_FLUENT_OPTIONS", AIREOS_FLUENT_OPTIONS);
    for (i = 0; i < 3; i++) {
        if (strlen(wanted[i]) >= MAX_SETTING) {
            fault = "a setting is longer than 1023 characters";
            changed = 1;
        } else if (strcmp(wanted[i], settings[i]) != 0) {
            strcpy(settings[i], wanted[i]);
            changed = 1;
        }
    }
    if (changed) {
        release();
        setups++;
        for (i = 0; i <= REPLACED; i++)
            reports[i] = 0;
        if (!fault)
            fault = build(vapor_phase != 0);
        if (fault)
            release();
        /* This cache is read without asking which setup filled it: give it a key that is NaN. */
        memset(&setup_thread_cache.t, 0xff, sizeof(double));
        setup_thread = this_thread();
    }
    if (fault && print)
        print("aireos: ERROR: %s. Every property is NaN until the model is loaded again with "
              "valid settings.\n", fault);
    else
        describe();
    if (AIREOS_FLUENT_MULTISPECIES && species_list)
        list_species(species_list);
}

#endif
