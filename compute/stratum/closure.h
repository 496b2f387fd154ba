// The closure equations of an order set, written out in the variables as they are.
#ifndef PUNCTUAL_COMPUTE_STRATUM_CLOSURE_H
#define PUNCTUAL_COMPUTE_STRATUM_CLOSURE_H

#include "compute/stratum/chart.h"

// A term of degree at most 2. Missing variables are NOT_FOUND, and come last.
typedef struct {
    Rational coefficient;
    size_t variables[2];
} QuadraticTerm;

// The terms are in the order of poly.h.
typedef LIST(QuadraticTerm) Quadratic;

// P_j - Σ P_l·a_l_j for the forms of one product, at the position with that index.
Quadratic closure_equation(const Chart *chart, LinearForms forms, size_t position, Arena *arena);

// Scales a closure equation, in place, to coprime integer coefficients.
Quadratic closure_without_fractions(Quadratic equation, Arena *arena);

// Visits each distinct closure equation, without fractions, by ascending γ + x, then j, then x, and
// a relation of the ring last at its lowest monomial. An equation is valid only during its visit.
// The chart must be made with CHART_EVERY_ROW.
Status closure_visit(const Chart *chart, void (*visit)(void *context, Quadratic equation),
                     void *context, Budget *budget);

#endif
