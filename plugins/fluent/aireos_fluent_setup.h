/* Turns the settings into a fluid. Part of aireos_fluent.c, whose variables it sets. */
#ifndef AIREOS_FLUENT_SETUP_H
#define AIREOS_FLUENT_SETUP_H

enum { MODEL, COMPOSITION, OPTIONS };

#define BLANKS " \t\r\n"

static int is_vapour; /* what Fluent told the last setup */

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
    aireos_fluid_free(fluid);
    fluid = NULL;
    species = 0;
}

static const char *library_error(void)
{
    static char text[512];

    aireos_last_error(text, sizeof text);
    return text;
}

/* Overwrites the word `key=value` with blanks, and says whether it was there. As for the library,
 * case and blanks beside the equals sign do not matter. */
static int take_option(char *options, const char *key)
{
    char *word, *end;
    size_t i;

    for (word = options; *word; word = end + strspn(end, BLANKS ";")) {
        for (i = 0; key[i] && (word[i] | 0x20) == key[i]; i++)
            continue;
        end = word + strcspn(word, BLANKS ";");
        if (!key[i] && word[i + strspn(word + i, BLANKS)] == '=') {
            end = word + i + strspn(word + i, BLANKS "=");
            memset(word, ' ', (size_t)(end - word) + strcspn(end, BLANKS ";"));
            return 1;
        }
    }
    return 0;
}

/* Reads the components, and says whether water is one of several. */
static int is_humid(size_t count)
{
    int humid = 0;
    size_t i;

    for (i = 0; i < count; i++) {
        aireos_fluid_component(fluid, i, &components[i]);
        humid |= strcmp(components[i].name, "water") == 0 && components[i].mole_fraction > 0 &&
                 components[i].mole_fraction < 1;
    }
    return humid;
}

/* Puts a fluid with further options in the present one's place, if the model takes them. */
static int add_options(char *options, const char *more)
{
    aireos_fluid *made;

    if (aireos_fluid_new(settings[MODEL], settings[COMPOSITION], strcat(options, more), &made) < 0)
        return 0;
    aireos_fluid_free(fluid);
    fluid = made;
    return 1;
}

/* Returns NULL, or the reason why it failed. */
static const char *build(void)
{
    char options[MAX_SETTING + 32];
    cache probe;
    size_t count;

    if (aireos_abi_version() != AIREOS_ABI_VERSION)
        return "libaireos and aireos.h are of different versions";
    if (take_option(strcpy(options, settings[OPTIONS]), "phase"))
        return "the option phase is set by the hook; choose the phase in Fluent";
    if (aireos_fluid_new(settings[MODEL], settings[COMPOSITION], options, &fluid) < 0)
        return library_error();
    count = aireos_fluid_component_count(fluid);
    if (count > MAX_SPECIES)
        return "the hook takes at most 32 species";
    species = AIREOS_FLUENT_MULTISPECIES ? count : 0;

    take_option(options, "range");
    if (!add_options(options, " range=continue") || aireos_fluid_info(fluid, &info) < 0)
        return library_error();
    /* Fluent keeps water and every species in the gas. A model without phases refuses the option. */
    if ((is_humid(count) && is_vapour) || AIREOS_FLUENT_MULTISPECIES)
        add_options(options, " phase=gas");
    /* A model may lack transport properties, or a composition for each call. */
    return call_library(&probe, 700.0, 1e5, NULL) < 0 ? library_error() : NULL;
}

static void describe(void)
{
    if (fluid)
        Message0("aireos %s: model \"%s\", composition \"%s\", options \"%s\".\n", aireos_version(),
                 aireos_fluid_model(fluid), settings[COMPOSITION], settings[OPTIONS]);
    else
        Message0("aireos: no fluid is set up.\n");
}

/* Appends the names, between single blanks, unless an earlier setup has done so. */
static void list_species(char *species_list)
{
    char names[MAX_SPECIES * 48] = "", *blank;
    size_t i;

    for (i = 0; i < species; i++) {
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
    int i, changed = !fluid || is_vapour != (vapor_phase != 0);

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
        for (i = 0; i < OUTCOMES; i++)
            reports[i] = 0;
        is_vapour = vapor_phase != 0;
        if (!fault)
            fault = build();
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
