// The variables a_γ_j of an order set, and the closure equations between them.
//
// Row γ holds the coefficients of f_γ = g_γ + Σ a_γ_j·g_j, one for each position j in G above γ.
// Variables are numbered row by row. For a generator x of Γ, write g_x·f_γ = Σ P_l·g_l; each P_l
// is a linear form in row γ, and P_(γ+x) = 1. The product is in the ideal when, for each j in G,
//
//     P_j - Σ P_l·a_l_j = 0        (l in S, γ + x <= l < j).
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
    Orders rows;            // the γ that have variables
    Orders positions;       // the elements of G above min S
    size_t *first_position; // by row: the index of its first position
    size_t *first_variable; // by row; one more entry ends the last row
    size_t variable_count;
    Variable *variables;
    int32_t *places; // by order - min S, when that table is small; see chart_row
} Chart;

typedef enum {
    CHART_EVERY_ROW,
    // In a monomial ring t^(τ·m) is in every ideal, so the rows of its multiples are 0. Leaving
    // them out keeps a small τ cheap however large the conductor is.
    CHART_WITHOUT_ZERO_ROWS,
} ChartRows;

// coefficient·variable, or the coefficient alone when the variable is NOT_FOUND.
typedef struct {
    Rational coefficient;
    size_t variable;
} FormTerm;

// P_order. At most one of `row` and `position` is found.
typedef struct {
    Order order;
    size_t row, position;
    FormTerm *terms;
    size_t count;
} Form;

// The forms of g_x·f_γ below max G, by ascending order.
typedef LIST(Form) Forms;

Status chart_init(Chart *chart, const Ring *ring, const OrderSet *order_set, ChartRows rows,
                  Arena *arena);

// The index of an order among the rows, or among the positions; else NOT_FOUND.
size_t chart_row(const Chart *chart, Order order);
size_t chart_position(const Chart *chart, Order order);

// NOT_FOUND if either is, or if the position is not above the row.
static inline size_t chart_variable(const Chart *chart, size_t row, size_t position) {
    if (row == NOT_FOUND || position == NOT_FOUND || position < chart->first_position[row])
        return NOT_FOUND;
    return chart->first_variable[row] + position - chart->first_position[row];
}

static inline Order variable_weight(Variable variable) {
    return variable.position - variable.order;
}

Forms chart_multiply_row(const Chart *chart, size_t row, size_t generator, Arena *arena);

#endif
