/* Calls a function with every kind of bad argument, and judges what comes back.
 *
 * TRY(call) repeats a call whose arguments are wrapped in the macros below. The first round has
 * the good arguments. Later rounds spoil every pairing of two REALs, then each pointer and each
 * WHOLE number alone. Nothing here computes with a bad value, so a trap is the library's. */
#ifndef NONSENSE_H
#define NONSENSE_H

#include <aireos.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

#define TRY(call) for (begin(#call); next_round();) judge(call)
#define REAL(good) real_argument(good)
#define WHOLE(good) whole_argument(good)
#define POINTER(good) (is_spoiled(POINTERS) ? NULL : (good))
/* Outputs: n doubles; a state; a struct of states, then doubles, then `reserved`. */
#define NUMBERS(n) ((double *)POINTER(output(0, n)))
#define STATE ((aireos_state *)POINTER(output(1, 0)))
#define RECORD(type, states) \
    ((type *)POINTER(output(states, (int)((offsetof(type, reserved) - (states) * sizeof(aireos_state)) / 8))))

static const double bad_reals[] = {
    NAN, __builtin_nans(""), INFINITY, -INFINITY, 0.0, -0.0, -1.0, -9120.0, 5e-324, -5e-324, DBL_MIN,
    1e-300, 1e-12, 1.0, 300.0, 5e10, 1e154, 1e300, DBL_MAX, -DBL_MAX};
static const int32_t bad_wholes[] = {INT32_MIN, -1, 1000, INT32_MAX};

enum { REALS, POINTERS, WHOLES, KINDS };

static struct {
    const char *text;
    long round;
    long number; /* differs for each call and each run, so that they try other pairings */
    int arguments[KINDS], seen[KINDS]; /* how many of each kind the call has; how many so far */
    int kind, first, second;           /* which are spoiled in this round */
    int first_value, second_value;
    double reals[16];
    int outputs;
    struct {
        int states, numbers;
        union {
            aireos_state state[4];
            double number[128];
        } as;
    } out[3];
} trial;

static int must_succeed; /* for finite arguments */
static int stride;       /* of the pairings of two bad values, one in so many is tried */
static long calls, successes, faults;
static uint64_t host_control;
static clock_t round_start;
static double slowest; /* seconds */
static const char *slowest_text = "";

#if defined(__x86_64__)
/* Of the x87 unit and of SSE, with the exception flags but for `inexact`, which this program raises itself. */
static uint64_t control_word(void)
{
    uint16_t control, status;

    __asm__ volatile("fnstcw %0; fnstsw %1" : "=m"(control), "=m"(status));
    return (uint64_t)control << 48 | (uint64_t)(status & 0x1f) << 32 | (__builtin_ia32_stmxcsr() & ~0x20u);
}

static void flush_to_zero(void) { __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040); }
#else
static uint64_t control_word(void) { return __builtin_aarch64_get_fpcr(); }
static void flush_to_zero(void) { __builtin_aarch64_set_fpcr(__builtin_aarch64_get_fpcr() | 1 << 24); }
#endif

static uint64_t bits(double x)
{
    uint64_t word;

    memcpy(&word, &x, sizeof word);
    return word;
}

static int is_finite(double x) { return (bits(x) >> 52 & 0x7ff) != 0x7ff; }
static int is_quiet_nan(double x) { return (bits(x) >> 51 & 0xfff) == 0xfff; }

static void require(int condition, const char *what)
{
    char message[300];

    if (condition || ++faults > 12)
        return;
    aireos_last_error(message, sizeof message);
    fprintf(stderr, "%s\n  in round %ld of %s\n  reals, as evaluated:", what, trial.round, trial.text);
    for (int i = 0; i < trial.seen[REALS]; i++)
        fprintf(stderr, " %.17g", trial.reals[i]);
    fprintf(stderr, "\n  last message: %s\n", message);
}

static int is_spoiled(int kind)
{
    int position = trial.seen[kind]++;

    return trial.kind == kind && trial.first == position;
}

static double real_argument(double good)
{
    int position = trial.seen[REALS];
    double value = is_spoiled(REALS) ? bad_reals[trial.first_value] : good;

    if (trial.kind == REALS && trial.second == position)
        value = bad_reals[trial.second_value];
    return trial.reals[position] = value;
}

static int32_t whole_argument(int32_t good)
{
    return is_spoiled(WHOLES) ? bad_wholes[trial.first_value] : good;
}

/* Room for a result, filled with what is neither a number nor a quiet NaN. */
static void *output(int states, int numbers)
{
    int k = trial.outputs++;

    trial.out[k].states = states;
    trial.out[k].numbers = numbers;
    for (int i = 0; i < COUNT(trial.out[k].as.number); i++)
        trial.out[k].as.number[i] = INFINITY;
    return &trial.out[k].as;
}

static void begin(const char *text)
{
    trial.text = text;
    trial.number++;
    trial.round = -1;
    trial.kind = KINDS;
}

/* Chooses what the next round spoils; 0 when all have been tried. */
static int next_round(void)
{
    const int values = COUNT(bad_reals);
    long left = trial.round++;

    if (trial.round == 1)
        memcpy(trial.arguments, trial.seen, sizeof trial.seen);
    memset(trial.seen, 0, sizeof trial.seen);
    trial.outputs = 0;
    round_start = clock();
    if (trial.round == 0)
        return 1;
    trial.kind = REALS;
    for (trial.first = 0; trial.first < trial.arguments[REALS]; trial.first++)
        for (trial.second = 0; trial.second <= trial.first; trial.second++) {
            const int alone = trial.second == trial.first, rounds = alone ? values : values * values / stride;
            const long pairing = alone ? left : left * stride + trial.number % stride;

            trial.first_value = (int)(pairing / values % values);
            trial.second_value = (int)(pairing % values);
            if ((left -= rounds) < 0)
                return 1;
        }
    trial.kind = POINTERS;
    trial.first = (int)left;
    if ((left -= trial.arguments[POINTERS]) < 0)
        return 1;
    trial.kind = WHOLES;
    trial.first = (int)left / COUNT(bad_wholes);
    trial.first_value = (int)left % COUNT(bad_wholes);
    return trial.first < trial.arguments[WHOLES];
}

static void judge_numbers(aireos_status status, const double *numbers, int count)
{
    for (int i = 0; i < count; i++)
        require(status < 0 ? is_quiet_nan(numbers[i]) : is_finite(numbers[i]),
                status < 0 ? "a failure left an output that is not NaN" : "a success is not finite");
}

static void judge_state(aireos_status status, const aireos_state *s)
{
    double fields[AIREOS_PRANDTL + 1];
    long before = faults;

    memcpy(fields, s, sizeof fields);
    judge_numbers(status, fields, COUNT(fields));
    if (status < 0 || faults > before)
        return;
    require(s->temperature > 0 && s->pressure > 0 && s->density > 0 && s->sound_speed > 0 &&
                s->compressibility_factor > 0 && s->molar_mass > 0 && s->vapour_fraction >= 0 &&
                s->vapour_fraction <= 1 && s->viscosity >= 0 && s->conductivity >= 0 &&
                s->phase >= AIREOS_PHASE_GAS && s->phase <= AIREOS_PHASE_TWO_PHASE,
            "a success is not physical");
    require(s->phase == AIREOS_PHASE_TWO_PHASE || (s->cv > 0 && s->cp >= s->cv && s->drho_dp_t > 0),
            "a success is not stable");
}

static aireos_status judge(aireos_status status)
{
    const double seconds = (double)(clock() - round_start) / CLOCKS_PER_SEC;
    int finite = 1;

    if (seconds > slowest)
        slowest = seconds, slowest_text = trial.text;
    calls++;
    successes += status >= 0;
    for (int i = 0; i < trial.seen[REALS]; i++)
        finite &= is_finite(trial.reals[i]);
    require(control_word() == host_control, "the control word has changed");
    require(status >= AIREOS_UNSUPPORTED && status <= AIREOS_CONTINUED, aireos_status_text(status));
    require(status >= 0 || aireos_last_error(NULL, 0) > 8, "a failure has no message");
    require(status < 0 || finite, "an argument that is not finite was accepted");
    if (trial.kind == POINTERS || trial.kind == WHOLES)
        require(status < 0, "a null pointer or an unknown number was accepted");
    else if (must_succeed && finite)
        require(status >= 0, "range=clamp failed");
    for (int k = 0; k < trial.outputs; k++) {
        int states = trial.out[k].states;

        for (int i = 0; i < states; i++)
            judge_state(status, &trial.out[k].as.state[i]);
        judge_numbers(status, trial.out[k].as.number + states * sizeof(aireos_state) / 8, trial.out[k].numbers);
    }
    return status;
}

#endif
