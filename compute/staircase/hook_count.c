// The staircases that avoid x^a·y^b are the partitions in a hook. Sort them by the largest
// rectangle of i = a - k columns and j = b - k rows that they hold, for 0 <= k <= min(a, b). Beside
// it is a partition with at most j rows, and over it one with at most i columns, so the series is
// Σ T^(i·j) / ((1 - T)⋯(1 - T^i) · (1 - T)⋯(1 - T^j)). For a = b these are Durfee's squares.
#include "compute/staircase/hook_count.h"

// Divides by 1 - T^part. Nothing is ever subtracted, so a coefficient below the bound is exact.
static void allow_part(int64_t *series, Order part, Order last, int64_t bound, Budget *budget) {
    for (Order n = part; n <= last; n++)
        series[n] = min_int64(bound, series[n] + series[n - part]);
    budget_spend(budget, (size_t)last);
}

int64_t hook_count(const StandardMonomials *standard, Order first, Order last, int64_t bound,
                   Arena *arena) {
    int32_t lead[MAX_VARIABLES] = {(int32_t)last, (int32_t)last};
    if (standard->leads.count)
        monomial_exponents(standard->packing, standard->leads.items[0], lead);
    Order least = min_int64(lead[0], lead[1]), excess = max_int64(lead[0], lead[1]) - least;
    int64_t *series = ARENA_NEW(arena, int64_t, (size_t)last + 1), total = 0;
    if (!series)
        return 0;
    series[0] = 1;
    for (Order j = 1; j <= min_int64(excess, last) && series[last] < bound; j++)
        allow_part(series, j, last, bound, arena->budget);
    for (Order i = 0; i <= least && i * (i + excess) <= last; i++) {
        Order area = i * (i + excess);
        if (i) {
            allow_part(series, i, last, bound, arena->budget);
            allow_part(series, i + excess, last, bound, arena->budget);
        }
        for (Order n = max_int64(first, area); n <= last; n++)
            total = min_int64(bound, total + series[n - area]);
    }
    return total;
}
