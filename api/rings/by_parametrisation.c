// A ring named by polynomials in t that generate it.
#include "api/rings/named_ring.h"
#include "api/rings/precision.h"
#include "api/rings/url_text.h"

static void read_coordinates(NamedRing *named, Argument argument, Context *context) {
    named->curve = read_curve(argument, context);
    named_ring_set_precisions(named, context);
}

static void write_coordinates(Buffer *path, const NamedRing *named, Arena *arena) {
    SeriesList coordinates = named->curve.coordinates;
    if (named_ring_precision(named) == SERIES_EXACT) {
        url_write_polynomials(path, coordinates, NULL, arena);
        return;
    }
    for (size_t i = 0; i < coordinates.count; i++) {
        buffer_text(path, i ? "%3B" : "");
        url_write_polynomials(path, (SeriesList){coordinates.items + i, 1, 1}, NULL, arena);
        url_write_precision(path, named->precisions.items[i]);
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
