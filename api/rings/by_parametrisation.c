// A ring named by polynomials in t that generate it.
#include "api/rings/named_ring.h"
#include "api/rings/url_text.h"

static void read_coordinates(NamedRing *named, Argument argument, Context *context) {
    named->curve = read_curve(argument, context);
}

static void write_coordinates(Buffer *path, const NamedRing *named, Arena *arena) {
    url_write_polynomials(path, named->curve.coordinates, NULL, arena);
}

const RingKind RING_BY_PARAMETRISATION = {
    .key = "curve",
    .prefix = "/curves/",
    .may_divide = true,
    .read = read_coordinates,
    .write = write_coordinates,
    .build = build_from_coordinates,
};
