# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: awk -f exact-error.awk exact-shock-tube.txt PROFILE
# Both files have the columns x, p, T, rho, U. For each field this takes the integral of |error| over
# the tube as a share of the integral of the exact field, and prints the largest of the four. Each cell
# is sampled many times, so that it matters little where in its cell a jump lies.

BEGIN { samples = 20 }

/^#/ { next }

NR == FNR {
    rows++
    for (k = 1; k <= 5; k++) exact[rows, k] = $k
    next
}

FNR == 1 { width = 2 * ($1 - exact[1, 1]) }

{
    for (i = 0; i < samples; i++) compare_at($1 + width * ((i + 0.5) / samples - 0.5))
}

function compare_at(x) {
    while (right < 2 || exact[right, 1] < x) right++
    weight = (x - exact[right - 1, 1]) / (exact[right, 1] - exact[right - 1, 1])
    for (k = 2; k <= 5; k++) {
        value = (1 - weight) * exact[right - 1, k] + weight * exact[right, k]
        error[k] += $k > value ? $k - value : value - $k
        total[k] += value
    }
}

END {
    if (!right) exit 1
    for (k = 2; k <= 5; k++) if (error[k] / total[k] > largest) largest = error[k] / total[k]
    print largest
}
