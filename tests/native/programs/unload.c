/* Loads and unloads the library again and again, while threads that have used it live on and end
 * only after it is gone.   Usage: unload LIBRARY */
#include "system.h"

#include <aireos.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define THREADS 3
#define ROUNDS 5

static pthread_barrier_t barrier;
static void *library;

/* Declares a variable with the name and type of a function of the library. */
#define IMPORT(name)                              \
    __typeof__(name) *name##_;                    \
    *(void **)&name##_ = find_symbol(library, #name)

static void require(int condition, const char *what)
{
    if (!condition) {
        fprintf(stderr, "unload: %s\n", what);
        exit(1);
    }
}

/* Both kinds of failure leave a message in the thread's own storage. */
static void use(int thread)
{
    IMPORT(aireos_fluid_new);
    IMPORT(aireos_fluid_free);
    IMPORT(aireos_state_at);
    IMPORT(aireos_last_error);
    char message[256], expected[32];
    aireos_fluid *air;
    aireos_state state;

    require(aireos_fluid_new_("reference", "air", NULL, &air) == AIREOS_OK, "no fluid");
    require(aireos_state_at_(air, AIREOS_T_P, 300.0, 1e5, 1, &state) == AIREOS_OK, "no state");
    require(aireos_state_at_(air, AIREOS_T_P, -100.0 - thread, 1e5, 0, &state) < 0, "no failure");
    pthread_barrier_wait(&barrier); /* every thread has failed */
    aireos_last_error_(message, sizeof message);
    sprintf(expected, "%d K", -100 - thread);
    require(strstr(message, expected) != NULL, message);
    aireos_fluid_free_(air);
    require(aireos_fluid_new_("referense", "air", NULL, &air) == AIREOS_UNKNOWN_NAME, "a typo passed");
}

static void *work(void *thread)
{
    for (int round = 0; round < ROUNDS; round++) {
        pthread_barrier_wait(&barrier);
        use(*(int *)thread);
        pthread_barrier_wait(&barrier);
    }
    pthread_barrier_wait(&barrier);
    return NULL;
}

int main(int argc, char **argv)
{
    pthread_t threads[THREADS];
    int numbers[THREADS], unloaded = 0;

    require(argc == 2, "usage: unload LIBRARY");
    pthread_barrier_init(&barrier, NULL, THREADS + 1);
    for (int i = 0; i < THREADS; i++) {
        numbers[i] = i;
        pthread_create(&threads[i], NULL, work, &numbers[i]);
    }
    for (int round = 0; round < ROUNDS; round++) {
        library = open_library(argv[1]);
        require(library != NULL, "the library does not load");
        pthread_barrier_wait(&barrier);
        use(THREADS);
        pthread_barrier_wait(&barrier);
        require(close_library(library) == 0, "the library does not unload");
        unloaded += !is_loaded(argv[1]);
    }
    pthread_barrier_wait(&barrier);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    printf("rounds = %d\nunloaded = %d\n", ROUNDS, unloaded);
    return 0;
}
