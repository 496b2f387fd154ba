// A ring as a request names it, and what a way of naming one has to provide.
#ifndef PUNCTUAL_API_RINGS_NAMED_RING_H
#define PUNCTUAL_API_RINGS_NAMED_RING_H

#include "api/base/buffer.h"
#include "api/parse/polynomials.h"
#include "compute/ring/ring.h"

typedef struct RingKind RingKind;

typedef struct {
    const RingKind *kind;
    Curve curve;      // for a semigroup, t^x for its minimal generators
    const char *path; // canonical and percent-encoded, such as /semigroups/3,4
} NamedRing;

struct RingKind {
    const char *key;    // in a POST
    const char *prefix; // in a path
    bool may_divide;    // a slash in the path need not start the route
    void (*read)(NamedRing *named, Argument argument, Context *context);
    // What follows the prefix. All spellings of a ring give the same, which `read` reads back.
    void (*write)(Buffer *path, const NamedRing *named, Arena *arena);
    Status (*build)(Ring *ring, const NamedRing *named, RingDetail detail, Arena *arena);
};

// The builder of every kind whose coordinates are known once it is read.
static inline Status build_from_coordinates(Ring *ring, const NamedRing *named, RingDetail detail,
                                            Arena *arena) {
    return ring_init(ring, named->curve.coordinates, detail, arena);
}

#endif
