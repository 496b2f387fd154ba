// The stratum of an order set: all ideals with those orders, as parameters and constraints.
#ifndef PUNCTUAL_COMPUTE_STRATUM_STRATUM_H
#define PUNCTUAL_COMPUTE_STRATUM_STRATUM_H

#include "compute/class/class.h"
#include "compute/stratum/expansion.h"

typedef enum {
    STRATUM_AFFINE,
    STRATUM_CONSTRAINED,
    STRATUM_EMPTY
} StratumKind;

typedef struct {
    StratumKind kind;
    Class class;
    bool is_cell; // it is shown to have the cohomology of disjoint affine spaces
} Shape;

static inline Shape shape_of_affine_space(Order dimension) {
    return (Shape){STRATUM_AFFINE, class_of_affine_space(dimension), true};
}

// Points into itself, so it must stay where it was solved.
typedef struct {
    Shape shape;
    LIST(Variable) parameters; // none if the stratum is empty
    Polys constraints;         // primitive; only a constrained stratum has any

    Chart chart;
    Forest forest;
    Expansion expansion;
    bool *is_parameter; // by variable of the chart
    // Once the constraints have that many terms, unless it is 0, heavier ones may be left out.
    size_t lazy_terms, left_out;
} Stratum;

// The coefficient of t^order in a normal form.
typedef struct {
    Order order;
    Poly coefficient;
} NormalFormTerm;

typedef LIST(NormalFormTerm) NormalForm;

// The ring needs its basis. Call stratum_clear before the arena is cleared, even if this fails.
Status stratum_solve(Stratum *stratum, const Ring *ring, const OrderSet *order_set, Arena *arena);
void stratum_clear(Stratum *stratum);

// The shape alone, which spares the expansion of heavy constraints that only lower the dimension.
// They are looked for once the lighter ones have `lazy_terms` terms.
enum {
    STRATUM_LAZY_TERMS = 200
};
Shape stratum_solve_shape(const Ring *ring, const OrderSet *order_set, size_t lazy_terms,
                          Arena *arena);

// stratum_solve in its two steps. After the first a constrained stratum's class is unknown, and it
// may yet be empty. The second cuts the constraints, if there are any.
Status stratum_constrain(Stratum *stratum, const Ring *ring, const OrderSet *order_set,
                         Arena *arena);
void stratum_find_class(Stratum *stratum);

// The first step, for a stratum that is zeroed but for its chart and forest. The forest may list
// fewer cycles and more parameters than forest_init did, which leaves those equations out.
Status stratum_constrain_by_forest(Stratum *stratum, Arena *arena);

// In place of the second step, for a constrained stratum whose class was found in another way.
void stratum_take_class(Stratum *stratum, Class class, bool is_cell);

// The rest is for strata that are not empty. Polynomials are in this space:
static inline PolySpace *stratum_space(Stratum *stratum) {
    return &stratum->expansion.space;
}

// Puts 0 for the parameters of slice.h in all values and constraints. They still count as free, so
// the class is kept, and that of the ideals with any number of generators.
void stratum_slice(Stratum *stratum);

// Which a_γ_j a variable of that space is.
Variable stratum_space_variable(const Stratum *stratum, size_t index);

bool stratum_is_parameter(const Stratum *stratum, Variable variable);
// In a ring given by equations, γ must be a member of the chart, as the border is, or past max G.
Poly stratum_value(Stratum *stratum, Variable variable);

// f_γ by powers of t, with the values substituted.
NormalForm stratum_normal_form(Stratum *stratum, Order order);

#endif
