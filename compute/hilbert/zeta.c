#include "compute/hilbert/zeta.h"

#include <assert.h>

void zeta_clear_denominator(Class *series, Zeta zeta, Arena *arena) {
    assert(2 * zeta.count > zeta.degree);
    for (size_t round = 0; round < zeta.branches; round++)
        for (size_t i = zeta.count; i-- > 1;)
            series[i] = class_add(series[i], -1, series[i - 1], arena);
    for (size_t i = zeta.count; i <= zeta.degree; i++)
        series[i] = class_shift(series[zeta.degree - i], (Order)(i - zeta.degree / 2));
}

static Class *whole_numerator(Zeta zeta, Arena *arena) {
    Class *series = ARENA_NEW(arena, Class, zeta.degree + 1);
    for (size_t i = 0; series && i < zeta.count; i++)
        series[i] = tally_class(&zeta.levels[i]);
    if (series)
        zeta_clear_denominator(series, zeta, arena);
    return series;
}

size_t zeta_numerator(Class **numerator, Zeta zeta, Arena *arena) {
    *numerator = whole_numerator(zeta, arena);
    size_t length = 0;
    for (size_t i = 0; *numerator && i <= zeta.degree; i++) {
        if (!(*numerator)[i].known)
            return 0;
        if ((*numerator)[i].length)
            length = i + 1;
    }
    return length;
}

const Tally *zeta_levels(Zeta zeta, Arena *arena) {
    if (zeta.count > zeta.degree)
        return zeta.levels;
    Tally *levels = ARENA_NEW(arena, Tally, zeta.degree + 1);
    Class *series = whole_numerator(zeta, arena);
    if (!levels || !series)
        return NULL;
    for (size_t round = 0; round < zeta.branches; round++)
        for (size_t i = 1; i <= zeta.degree; i++)
            series[i] = class_add(series[i], 1, series[i - 1], arena);
    for (size_t i = 0; i <= zeta.degree; i++)
        levels[i] = i < zeta.count ? zeta.levels[i] : tally_of_class(series[i], arena);
    return budget_ok(arena->budget) ? levels : NULL;
}
