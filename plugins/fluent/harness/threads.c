/* Callbacks from several threads at once, and setup called again.   Usage: threads HOOK */
#include "host.h"

#include <pthread.h>

#define CELLS 2000
#define THREADS 4

static cell expected[CELLS];
static pthread_barrier_t barrier;

/* Each thread starts elsewhere, so a shared cache would hand it another thread's state. */
static void sweep(int start)
{
    for (int i = 0; i < 10 * CELLS; i++) {
        const cell *e = &expected[(start + i) % CELLS];
        cell c = cell_at(e->t, e->p, NULL);

        REQUIRE(memcmp(&c, e, sizeof c) == 0, "another result at %g K, %g Pa", e->t, e->p);
    }
}

static void *work(void *start)
{
    sweep(*(int *)start);
    cell before = cell_at(300.0, 1e5, NULL);
    pthread_barrier_wait(&barrier);
    pthread_barrier_wait(&barrier);
    REQUIRE(cell_at(300.0, 1e5, NULL).value[H] != before.value[H], "a state outlived its fluid");
    return NULL;
}

int main(int argc, char **argv)
{
    pthread_t threads[THREADS];
    int starts[THREADS];

    REQUIRE(argc == 2, "usage: threads HOOK");
    void *library = load(argv[1]);
    REQUIRE(isnan(cell_at(300.0, 1e5, NULL).value[RHO]), "a value before setup");
    set_up(1);
    REQUIRE(cell_at(300.0, 1e5, NULL).value[RHO] > 1, "no value after setup");
    for (int i = 0; i < CELLS; i++)
        expected[i] = cell_at(20.0 + 0.4 * i, 1e5 * (1 + i % 25), NULL);
    pthread_barrier_init(&barrier, NULL, THREADS + 1);
    for (int i = 0; i < THREADS; i++) {
        starts[i] = 377 * (i + 1);
        pthread_create(&threads[i], NULL, work, &starts[i]);
    }
    set_up(1);
    sweep(0);
    cell before = cell_at(300.0, 1e5, NULL);

    pthread_barrier_wait(&barrier);
    set_variable("AIREOS_FLUENT_OPTIONS", "datum=iapws");
    set_up(1);
    REQUIRE(hook.enthalpy(PLACE STATE(300.0, before.value[RHO], 1e5), NULL) != before.value[H],
            "a state outlived its fluid");
    pthread_barrier_wait(&barrier);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    printf("messages = %d\n", messages);
    return close_library(library);
}
