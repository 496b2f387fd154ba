// A ring named by polynomials in t that generate it.
#include "api/polynomials/parametrisation.h"
#include "api/rings/named_ring.h"
#include "api/rings/url_text.h"

static void read_coordinates(NamedRing *named, Argument argument, Context *context) {
    named->curve = read_parametrisation(argument, context);
}

static void write_coordinates(Buffer *path, const NamedRing *named, Arena *arena) {
    SeriesList coordinates = named->curve.coordinates;
    if (least_precision(&named->curve) == SERIES_EXACT) {
        url_write_polynomials(path, coordinates, NULL, arena);
        return;
    }
    for (size_t i = 0; i < coordinates.count; i++) {
        buffer_text(path, i ? "%3B" : "");
        url_write_polynomials(path, (SeriesList){coordinates.items + i, 1, 1}, NULL, arena);
        Exponents hidden = {.t = named->curve.precisions.items[i]};
        url_write_hidden(path, (Monomials){&hidden, hidden.t != SERIES_EXACT, 1}, NULL, arena);
    }
}

const RingKind RING_BY_PARAMETRISATION = {
    .key = "curve",
    .prefix = "/curves/",
    .may_divide = true,
    .read = read_coordinates,
    .write = write_coordinates,
    .build = build_from_coordinates,
};
