// A monomial ring, named by its semigroup.
#include "api/parse/semigroups.h"
#include "api/rings/named_ring.h"

static void read_generators(NamedRing *named, Argument argument, Context *context) {
    named->curve.coordinates = monomial_curve(read_semigroup(argument, context), context->arena);
}

static void write_generators(Buffer *path, const NamedRing *named, Arena *arena) {
    (void)arena;
    SeriesList coordinates = named->curve.coordinates;
    for (size_t i = 0; i < coordinates.count; i++) {
        buffer_text(path, i ? "," : "");
        buffer_number(path, series_order(coordinates.items[i]));
    }
}

const RingKind RING_BY_SEMIGROUP = {
    .key = "semigroup",
    .prefix = "/semigroups/",
    .read = read_generators,
    .write = write_generators,
    .build = build_from_coordinates,
};
