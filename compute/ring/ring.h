// The local ring O ⊂ k[[t]] of a branch: its semigroup Γ and its basis g_γ = t^γ + (terms at gaps).
// A monomial ring is the case in which no g_γ has such a tail.
//
// A ring given by equations is the monomial ring k[[x,y,...]] together with its `relations`.
#ifndef PUNCTUAL_COMPUTE_RING_RING_H
#define PUNCTUAL_COMPUTE_RING_RING_H

#include "compute/ring/series.h"
#include "compute/semigroup/semigroup.h"

// For rings whose basis has to be computed.
enum {
    RING_MAX_CONDUCTOR = 10000
};

typedef enum {
    RING_WITHOUT_SERIES, // for an equation: the semigroup, and no coordinates at all
    RING_SEMIGROUP_ONLY, // enough for order sets, and for classes when Γ has two generators
    RING_WITH_BASIS,
} RingDetail;

typedef struct {
    Semigroup semigroup;
    SeriesList coordinates;
    const Series *tails;    // by γ < c; NULL if all are 0
    const Series *products; // by generator, then k < c: see ring_product_tail
    SeriesList relations;   // a monic standard basis of the equations, by ascending lowest monomial
} Ring;

// The coordinates have no constant terms. The ring keeps its own copy of them.
Status ring_init(Ring *ring, SeriesList coordinates, RingDetail detail, Arena *arena);

// t^x for each order x.
SeriesList monomial_curve(Orders orders, Arena *arena);

// Whether each coordinate has at most one term, so that ring_init has no basis to compute.
bool curve_is_monomial(SeriesList coordinates);

// g_γ - t^γ
static inline Series ring_tail(const Ring *ring, Order order) {
    return ring->tails && order < ring->semigroup.conductor ? ring->tails[order] : (Series){0};
}

// g_x·g_k - g_(x+k) in the basis g, for the generator x with that index: a term c·t^l stands for
// c·g_(l + *shift).
Series ring_product_tail(const Ring *ring, size_t generator, Order order, Order *shift);

// The gap at which a polynomial in t leaves O, or -1 if it is in O.
Order ring_offending_order(const Ring *ring, Series element, Budget *budget);

// The element Σ c·g_l of O, for the terms c·t^l of `series` that have l in Γ and l < precision.
Series ring_element(const Ring *ring, Series series, Order precision, Arena *arena);

#endif
