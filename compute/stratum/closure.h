// The closure equations of an order set, written out in the variables as they are.
#ifndef PUNCTUAL_COMPUTE_STRATUM_CLOSURE_H
#define PUNCTUAL_COMPUTE_STRATUM_CLOSURE_H

#include "compute/stratum/chart.h"

// A term of degree at most 2. Missing variables are NOT_FOUND, and come last.
typedef struct {
    Integer coefficient;
    size_t variables[2];
} QuadraticTerm;

// Coprime integer coefficients, and terms in the order of poly.h.
typedef LIST(QuadraticTerm) Quadratic;

// Visits each distinct closure equation, by ascending γ + x, then j, then x. An equation is valid
// only during its visit. The chart must be made with CHART_EVERY_ROW.
Status closure_visit(const Chart *chart, void (*visit)(void *context, Quadratic equation),
                     void *context, Budget *budget);

#endif
