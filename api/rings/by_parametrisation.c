// A ring named by polynomials in t that generate it.
#include "api/polynomials/parametrisation.h"
#include "api/rings/named_ring.h"

static void read_coordinates(NamedRing *named, Argument argument, Context *context) {
    named->curve = read_parametrisation(argument, context);
}

const RingKind RING_BY_PARAMETRISATION = {
    .key = "curve",
    .prefix = "/curves/",
    .may_divide = true,
    .read = read_coordinates,
    .write = write_parametrisation,
    .build = build_from_coordinates,
};
