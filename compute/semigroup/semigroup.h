// A numerical semigroup Γ, held as its Apéry set, so that nothing costs as much as its conductor.
//
// Picture the naturals in m columns, one per residue modulo the multiplicity m. Each column of Γ
// starts at an Apéry element and runs upward without a gap. The order n is in row n / m.
//
// For a ring given by equations, Γ is its standard monomials, and the generators are its variables.
#ifndef PUNCTUAL_COMPUTE_SEMIGROUP_SEMIGROUP_H
#define PUNCTUAL_COMPUTE_SEMIGROUP_SEMIGROUP_H

#include "compute/staircase/standard.h"

// Their product keeps every order below 2^53, where JSON numbers are exact.
enum {
    SEMIGROUP_MAX_GENERATOR = 1000000000,
    SEMIGROUP_MAX_MULTIPLICITY = 1000000
};

typedef struct {
    Orders generators; // minimal, ascending
    Order multiplicity, conductor, delta;
    const Order *apery;        // by residue
    const int32_t *apery_row;  // apery[r] / m
    const uint32_t *last_step; // a generator by which apery[r] is reached: a tree on the Apéry set
    const StandardMonomials *monomials; // NULL for a branch; else only `generators` means anything
} Semigroup;

// The generators may be in any order, repeated, redundant or 0.
Status semigroup_init(Semigroup *semigroup, Orders generators, Arena *arena);

// Borrows the monomials.
Status semigroup_of_monomials(Semigroup *semigroup, const StandardMonomials *monomials,
                              Arena *arena);

// The minimal generators alone, without the Apéry set where they are evident.
Status semigroup_minimal_generators(Orders *minimal, Orders generators, Arena *arena);

static inline bool semigroup_contains(const Semigroup *semigroup, Order order) {
    if (semigroup->monomials)
        return monomial_is_standard(semigroup->monomials, order);
    return order >= semigroup->conductor ||
           (order >= 0 && order >= semigroup->apery[order % semigroup->multiplicity]);
}

// Γ = <p,q>, or all of N: the semigroup of a torus knot. Every stratum is then an affine space,
// whose dimension follows from Γ alone (Piontkowski; see order_set_cell_dimension).
static inline bool semigroup_is_torus(const Semigroup *semigroup) {
    return !semigroup->monomials && semigroup->generators.count <= 2;
}

// Appends the children of an Apéry element in the tree of `last_step`.
void semigroup_push_apery_children(Orders *list, const Semigroup *semigroup, Order element,
                                   Arena *arena);

// How many elements of Γ are below `order`.
Order semigroup_count_below(const Semigroup *semigroup, Order order);

Orders semigroup_gaps(const Semigroup *semigroup, Arena *arena);
bool semigroup_is_symmetric(const Semigroup *semigroup);
bool semigroup_is_plane(const Semigroup *semigroup);

#endif
