#include "api/rings/named_ring.h"

#include "api/rings/url_text.h"

SeriesList named_ring_ideal(const NamedRing *named, const Ring *ring, PlainPolys generators,
                            Arena *arena) {
    if (named->kind->ideal_in_t)
        return named->kind->ideal_in_t(named, ring, generators, arena);
    SeriesList series = {0};
    for (size_t i = 0; i < generators.count; i++)
        LIST_PUSH(arena, series, plain_poly_series(generators.items[i], arena));
    return series;
}

// Where one coordinate has a precision, semicolons part them all.
void write_parametrisation(Buffer *path, const NamedRing *named, Arena *arena) {
    const Curve *curve = &named->curve;
    PlainPolys coordinates = {0};
    for (size_t i = 0; i < curve->coordinates.count; i++)
        LIST_PUSH(arena, coordinates, plain_poly_of_series(curve->coordinates.items[i], arena));
    if (least_precision(curve) == SERIES_EXACT) {
        url_write_polynomials(path, coordinates, curve, arena);
        return;
    }
    for (size_t i = 0; i < coordinates.count; i++) {
        buffer_text(path, i ? "%3B" : "");
        url_write_polynomials(path, (PlainPolys){coordinates.items + i, 1, 1}, curve, arena);
        Exponents hidden = {.t = curve->precisions.items[i]};
        url_write_hidden(path, (Monomials){&hidden, hidden.t != SERIES_EXACT, 1}, curve, arena);
    }
}
