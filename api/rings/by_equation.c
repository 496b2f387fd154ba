// The ring of a plane curve's branch at the origin, named by the curve's equation.
#include "api/notation/plane_poly.h"
#include "api/polynomials/equation.h"
#include "api/rings/named_ring.h"
#include "api/rings/url_text.h"
#include "compute/plane/branch.h"
#include "compute/plane/branch_ideal.h"

static void read_poly(NamedRing *named, Argument argument, Context *context) {
    named->curve = read_equation(argument, context);
}

// Without its right side, a polynomial in one letter would be read as a parametrisation.
static void write_poly(Buffer *path, const NamedRing *named, Arena *arena) {
    Buffer text = buffer_make(path->budget);
    Writer writer = writer_make(&text, &DIALECT_COMPACT, NULL, arena);
    write_equation(&writer, &named->curve);
    // One of its own letters may have cancelled, and alone the other would change its place.
    for (const char *letter = named->curve.letters; *letter && text.length; letter++)
        if (!memchr(text.bytes, *letter, text.length))
            buffer_format(&text, "+0*%c", *letter);
    buffer_text(&text, "=0");
    url_write_text(path, &text);
}

// Terms of the series that depend on hidden ones of the equation are dropped.
static Status build(Ring *ring, const NamedRing *named, RingDetail detail, Order degree,
                    Arena *arena) {
    (void)degree;
    const Curve *curve = &named->curve;
    if (branch_ring(ring, curve->equation, detail, arena) || !curve->hidden.count ||
        !ring->coordinates.count)
        return arena->budget->status;
    KnownBranch branch = known_branch(curve->equation, curve->hidden, &ring->semigroup);
    Series *series = &ring->coordinates.items[branch.series];
    while (series->length && series_degree(*series) >= branch.precision)
        series->length--;
    return STATUS_OK;
}

static SeriesList true_coordinates(const NamedRing *named, Order precision, Arena *arena) {
    return branch_coordinates(named->curve.equation, precision, arena);
}

static SeriesList ideal_in_t(const NamedRing *named, const Ring *ring, PlainPolys generators,
                             Arena *arena) {
    return branch_ideal_generators(generators, named->curve.equation, ring, arena);
}

const RingKind RING_BY_EQUATION = {
    .key = "curve",
    .prefix = "/curves/",
    .may_divide = true,
    .recognises = looks_like_equation,
    .read = read_poly,
    .write = write_poly,
    .build = build,
    .coordinates = true_coordinates,
    .ideal_in_t = ideal_in_t,
};
