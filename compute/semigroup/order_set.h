// An order set S ⊂ Γ (S + Γ ⊂ S) and its complement G = Γ \ S.
//
// G is a stack at the foot of some of Γ's columns. Only those columns are visited, so the cost
// follows τ = |G| however large Γ's multiplicity is.
//
// Among monomials, G is a staircase, and S holds every other monomial, standard or not.
#ifndef PUNCTUAL_COMPUTE_SEMIGROUP_ORDER_SET_H
#define PUNCTUAL_COMPUTE_SEMIGROUP_ORDER_SET_H

#include "compute/semigroup/semigroup.h"

enum {
    MAX_CODIMENSION = 10000
};

// The part of G in one column: rows foot, ..., top - 1, where an order is row·m + residue.
typedef struct {
    Order residue, foot, top;
} Column;

typedef struct {
    Order row, residue;
} Place;

typedef LIST(Orders) OrderLists;

typedef struct {
    const Semigroup *semigroup;
    Orders generators; // minimal, ascending; borrowed
    Place *places;     // of the generators, which saves dividing them again and again
    Order codimension; // τ
    Order conductor;   // max G + 1, or 0
    LIST(Column) columns;
    Orders corners; // the least elements of S: the generators, and monomials that are not standard
    Orders staircase; // G, ascending, if it is of monomials
} OrderSet;

// The minimal generators among some elements of Γ, ascending. Monomials that are not standard are
// in every S, and are dropped.
Orders order_set_minimal_generators(const Semigroup *semigroup, Orders elements, Arena *arena);

// Among monomials it may fail with STATUS_INFINITE_CODIMENSION or STATUS_CODIMENSION_TOO_LARGE, and
// with STATUS_DEGREE_TOO_LARGE if G reaches the degree that the ring was built for.
Status order_set_init(OrderSet *set, const Semigroup *semigroup, Orders minimal_generators,
                      Arena *arena);

// For monomials the least N with m^N in every ideal, and else the conductor.
static inline Order order_set_shown_conductor(const OrderSet *set) {
    const StandardMonomials *monomials = set->semigroup->monomials;
    return monomials && set->conductor ? monomial_degree(monomials->packing, set->conductor - 1) + 1
                                       : set->conductor;
}

bool order_set_contains(const OrderSet *set, Order order);

// The elements of G above `order`, ascending; -1 gives all of G.
Orders order_set_complement_above(const OrderSet *set, Order order, Arena *arena);

// The elements of S below max G, ascending, taken from the lowest `rows` rows of each column of Γ.
// Of monomials, only the border: a variable times an element of G.
Orders order_set_members(const OrderSet *set, Order rows, Arena *arena);
// The same below any bound, for a numerical semigroup.
Orders order_set_members_below(const OrderSet *set, Order bound, Order rows, Arena *arena);
#define EVERY_ROW (INT64_MAX / 2)

// The minimal generators and every member, ascending.
Orders order_set_full_basis(const OrderSet *set, Arena *arena);

// The order sets with one element more, and one fewer, as minimal generators in level order.
OrderLists order_set_parents(const OrderSet *set, Arena *arena);
OrderLists order_set_children(const OrderSet *set, Arena *arena);

// For Γ = ⟨p,q⟩: each minimal generator has in its column one s with s - p and s - q in S, but not
// s - p - q.
Order order_set_syzygy(const OrderSet *set, Order generator);

// The dimension of the stratum when Γ has at most two generators, whatever the ring; and in
// k[[x,y]] and k[[x]].
Order order_set_cell_dimension(const OrderSet *set);

#endif
