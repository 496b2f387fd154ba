// H without expanding it. Each edge of the forest gives one variable as a polynomial of degree at
// most 2 in the parameters and the variables solved before it, and each cycle is a constraint.
#ifndef PUNCTUAL_COMPUTE_STRATUM_TRIANGULAR_H
#define PUNCTUAL_COMPUTE_STRATUM_TRIANGULAR_H

#include "compute/stratum/closure.h"
#include "compute/stratum/forest.h"

typedef struct {
    Chart chart; // with every row
    Forest forest;
    Orders solved; // the chart's variables that are not the forest's parameters, in solving order
} Triangular;

Status triangular_init(Triangular *triangular, const Ring *ring, const OrderSet *order_set,
                       Arena *arena);

// variable = polynomial, or polynomial = 0 when the variable is NOT_FOUND. The polynomial is valid
// only during its visit.
typedef void TriangularVisitor(void *context, size_t variable, Quadratic polynomial);

// Visits the solved conditions in order, and then the constraints, which have no fractions.
Status triangular_visit(const Triangular *triangular, TriangularVisitor *visit, void *context,
                        Budget *budget);

#endif
