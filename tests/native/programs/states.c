/* Evaluates a list of states, singly and in batches of one pair each.
 * Usage: states MODEL COMPOSITION OPTIONS INPUT OUTPUT
 * Both files hold doubles. A batch comes in as its pair, its length, every x and every y. Each point
 * goes out as its status and its fields, from the single call and then from the batch. */
#include <aireos.h>
#include <stdio.h>
#include <string.h>

#define FIELDS (AIREOS_PRANDTL + 1)
#define MAX_POINTS 1000

int main(int argc, char **argv)
{
    static double x[MAX_POINTS], y[MAX_POINTS], values[FIELDS][MAX_POINTS];
    double batch[2], *columns[FIELDS];
    int32_t properties[FIELDS];
    aireos_status statuses[MAX_POINTS];
    aireos_fluid *fluid;
    FILE *in, *out;

    if (argc != 6 || aireos_fluid_new(argv[1], argv[2], argv[3], &fluid) < 0 || !(in = fopen(argv[4], "rb")) ||
        !(out = fopen(argv[5], "wb")))
        return 2;
    for (int k = 0; k < FIELDS; k++)
        properties[k] = k, columns[k] = values[k];
    while (fread(batch, sizeof batch, 1, in) == 1) {
        const int32_t pair = (int32_t)batch[0];
        const size_t n = (size_t)batch[1];

        if (n > MAX_POINTS || fread(x, sizeof *x, n, in) != n || fread(y, sizeof *y, n, in) != n)
            return 2;
        aireos_batch(fluid, pair, n, x, y, FIELDS, properties, columns, statuses);
        for (size_t i = 0; i < n; i++) {
            double rows[2][1 + FIELDS];
            aireos_state state;

            rows[0][0] = aireos_state_at(fluid, pair, x[i], y[i], AIREOS_WITH_TRANSPORT, &state);
            memcpy(&rows[0][1], &state, FIELDS * sizeof(double));
            rows[1][0] = statuses[i];
            for (int k = 0; k < FIELDS; k++)
                rows[1][1 + k] = values[k][i];
            fwrite(rows, sizeof rows, 1, out);
        }
    }
    aireos_fluid_free(fluid);
    return fclose(out);
}
