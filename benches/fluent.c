/* The cost of Fluent's twelve callbacks for one cell, against one state with transport from
 * aireos_state_at in the same run. Reference air at random 250-800 K and 1-250 bar.
 * Usage: fluent HOOK   (make bench-fluent) */
#define _GNU_SOURCE
#include <pthread.h>
#include <time.h>

#include "aireos.h"
#include "host.h"

#define CELLS 4096
#define ROUNDS 300

static double t[CELLS], p[CELLS];
static aireos_fluid *air;
static volatile double sink;

static void through_library(void)
{
    aireos_state state;

    for (int i = 0; i < CELLS; i++) {
        aireos_state_at(air, AIREOS_T_P, t[i], p[i], AIREOS_WITH_TRANSPORT, &state);
        sink = state.conductivity;
    }
}

static void through_hook(void)
{
    for (int i = 0; i < CELLS; i++)
        sink = cell_at(t[i], p[i], NULL).value[K];
}

static double nanoseconds_per_cell(void (*work)(void))
{
    struct timespec start, end;

    clock_gettime(CLOCK_MONOTONIC, &start);
    work();
    clock_gettime(CLOCK_MONOTONIC, &end);
    return (1e9 * (double)(end.tv_sec - start.tv_sec) + (double)(end.tv_nsec - start.tv_nsec)) / CELLS;
}

/* The two alternate, and the best round of each counts, so that other load affects neither. */
static void *compare(void *label)
{
    double state = HUGE_VAL, callbacks = HUGE_VAL;

    for (int round = 0; round < ROUNDS; round++) {
        state = fmin(state, nanoseconds_per_cell(through_library));
        callbacks = fmin(callbacks, nanoseconds_per_cell(through_hook));
    }
    printf("%-22s %14.0f %18.0f %7.2f\n", (const char *)label, state, callbacks, callbacks / state);
    return NULL;
}

int main(int argc, char **argv)
{
    pthread_t other;

    REQUIRE(argc == 2, "usage: fluent HOOK");
    REQUIRE(aireos_fluid_new("reference", "air", NULL, &air) == AIREOS_OK, "no fluid");
    srand48(1);
    for (int i = 0; i < CELLS; i++) {
        t[i] = 250 + 550 * drand48();
        p[i] = 1e5 + 249e5 * drand48();
    }
    load(argv[1]);
    set_up(1);
    printf("%-22s %14s %18s %7s\n", "", "one state, ns", "12 callbacks, ns", "ratio");
    compare("the thread of setup");
    pthread_create(&other, NULL, compare, "any other thread");
    pthread_join(other, NULL);
    aireos_fluid_free(air);
    return 0;
}
