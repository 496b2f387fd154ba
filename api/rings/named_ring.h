// A ring as a request names it, and what a way of naming one has to provide.
#ifndef PUNCTUAL_API_RINGS_NAMED_RING_H
#define PUNCTUAL_API_RINGS_NAMED_RING_H

#include "api/notation/writer.h"
#include "api/polynomials/curve.h"
#include "compute/ring/ring.h"

typedef struct RingKind RingKind;

typedef struct {
    const RingKind *kind;
    Singularity singularity;
    Curve curve;      // for a semigroup, t^x for its minimal generators
    const char *path; // canonical and percent-encoded, such as /semigroups/3,4
} NamedRing;

struct RingKind {
    const char *key;    // in a POST
    const char *prefix; // in a path
    bool may_divide;    // a slash in the path need not start the route
    bool has_variables; // it fills `singularity`, and its orders are monomials
    // Kinds with one key are asked in turn. The last has no such function, and takes the rest.
    bool (*recognises)(Argument argument, Context *context);
    void (*read)(NamedRing *named, Argument argument, Context *context);
    // What follows the prefix. All spellings of a ring give the same, which `read` reads back.
    void (*write)(Buffer *path, const NamedRing *named, Arena *arena);
    // A singularity is true up to that degree at least. A branch needs none.
    Status (*build)(Ring *ring, const NamedRing *named, RingDetail detail, Order degree,
                    Arena *arena);
    // NULL if the coordinates of the ring that was built are the true ones.
    SeriesList (*coordinates)(const NamedRing *named, Order precision, Arena *arena);
    // NULL if an ideal's generators are polynomials in t as soon as they are read.
    SeriesList (*ideal_in_t)(const NamedRing *named, const Ring *ring, PlainPolys generators,
                             Arena *arena);
};

static inline Symbols named_ring_symbols(const NamedRing *named) {
    return (Symbols){named->singularity.variable_count, named->singularity.variables};
}

// The true coordinates, modulo t^precision at least. They may be costly.
static inline SeriesList named_ring_coordinates(const NamedRing *named, const Ring *ring,
                                                Order precision, Arena *arena) {
    return named->kind->coordinates ? named->kind->coordinates(named, precision, arena)
                                    : ring->coordinates;
}

// The generators of an ideal, as polynomials in t.
SeriesList named_ring_ideal(const NamedRing *named, const Ring *ring, PlainPolys generators,
                            Arena *arena);

// The writer and the builder of every kind whose coordinates are known once it is read.
void write_parametrisation(Buffer *path, const NamedRing *named, Arena *arena);
static inline Status build_from_coordinates(Ring *ring, const NamedRing *named, RingDetail detail,
                                            Order degree, Arena *arena) {
    (void)degree;
    return ring_init(ring, named->curve.coordinates, detail, arena);
}

#endif
