// The variables a_γ_j of an order set, and the closure equations between them.
//
// A member γ of S has the coefficients of f_γ = g_γ + Σ a_γ_j·g_j, one for each position j in G
// above γ. Variables are numbered by member, then by position. For a generator x of Γ, write
// g_x·f_γ = Σ P_l·g_l; each P_l is a linear form in the a_γ_j, and P_(γ+x) = 1. The product is in
// the ideal when, for each j in G,
//
//     P_j - Σ P_l·a_l_j = 0        (l in S, γ + x <= l < j).
//
// An equation Σ P_l·l of the ring is in the ideal on the same terms. Its P_l are numbers.
#ifndef PUNCTUAL_COMPUTE_STRATUM_CHART_H
#define PUNCTUAL_COMPUTE_STRATUM_CHART_H

#include "compute/ring/ring.h"
#include "compute/semigroup/order_set.h"

// a_order_position
typedef struct {
    Order order, position;
} Variable;

typedef struct {
    const Ring *ring;
    const OrderSet *order_set;
    Orders members;         // the γ that have variables
    Orders positions;       // the elements of G above min S
    size_t *first_position; // by member: the index of its first position
    size_t *first_variable; // by member; one more entry ends the last member
    size_t variable_count;
    Variable *variables;
    int32_t *places;      // by order - min S, when that table is small; see chart_member
    Order least;          // min S
    size_t span;          // of the places
    bool every_row;       // what is in S below a member, by a generator, is a member too
    const Order *heights; // of the variables, if orders are monomials: see chart_weight
} Chart;

// The rows of Γ's columns (see semigroup.h) from which members are taken.
typedef enum {
    CHART_EVERY_ROW,
    // In a monomial ring t^(τ·m) is in every ideal, so above the lowest τ rows of a column every
    // a_γ_j is 0. Leaving those out keeps a small τ cheap however large the conductor is. Other
    // branches keep every row. A staircase keeps what border.h lists.
    CHART_LOWEST_ROWS,
} ChartRows;

// coefficient·variable, or the coefficient alone when the variable is NOT_FOUND.
typedef struct {
    Rational coefficient;
    size_t variable;
} FormTerm;

// P_order. At most one of `member` and `position` is found.
typedef struct {
    Order order;
    size_t member, position;
    FormTerm *terms;
    size_t count;
} LinearForm;

// The forms of a relation below max G, by ascending order.
typedef LIST(LinearForm) LinearForms;

// What must be in the ideal: g_x·f_γ, or if the member is NOT_FOUND one of the ring's relations.
typedef struct {
    size_t member;
    union {
        size_t generator, equation;
    };
} Relation;

Status chart_init(Chart *chart, const Ring *ring, const OrderSet *order_set, ChartRows rows,
                  Arena *arena);

static inline int32_t chart_place(const Chart *chart, Order order) {
    return (size_t)(order - chart->least) < chart->span ? chart->places[order - chart->least] : 0;
}

// The index of an order among the members, or among the positions; else NOT_FOUND.
static inline size_t chart_member(const Chart *chart, Order order) {
    if (!chart->places)
        return orders_find(chart->members, order);
    int32_t place = chart_place(chart, order);
    return place > 0 ? (size_t)(place - 1) : NOT_FOUND;
}

static inline size_t chart_position(const Chart *chart, Order order) {
    if (!chart->places)
        return orders_find(chart->positions, order);
    int32_t place = chart_place(chart, order);
    return place < 0 ? (size_t)(-1 - place) : NOT_FOUND;
}

// NOT_FOUND if either is, or if the position is not above the member.
static inline size_t chart_variable(const Chart *chart, size_t member, size_t position) {
    if (member == NOT_FOUND || position == NOT_FOUND || position < chart->first_position[member])
        return NOT_FOUND;
    return chart->first_variable[member] + position - chart->first_position[member];
}

static inline Order variable_weight(Variable variable) {
    return variable.position - variable.order;
}

// Whether the ring is monomial, so that all terms of a closure equation have one weight.
bool chart_is_homogeneous(const Chart *chart);

Order chart_monomial_height(const Chart *chart, Order monomial);

// j - γ. Packed monomials differ by far too much for a PolySpace, so they are packed again, as
// tightly as keeps the members and positions in order.
static inline Order chart_weight(const Chart *chart, Variable variable) {
    if (!chart->heights)
        return variable_weight(variable);
    return chart_monomial_height(chart, variable.position) -
           chart_monomial_height(chart, variable.order);
}

// Its lowest order.
static inline Order chart_target(const Chart *chart, Relation relation) {
    if (relation.member == NOT_FOUND)
        return series_order(chart->ring->relations.items[relation.equation]);
    return chart->members.items[relation.member] +
           chart->ring->semigroup.generators.items[relation.generator];
}

LinearForms chart_forms(const Chart *chart, Relation relation, Arena *arena);

#endif
