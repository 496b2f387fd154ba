// A given ideal as a point of its stratum.
#ifndef PUNCTUAL_COMPUTE_RING_IDEAL_POINT_H
#define PUNCTUAL_COMPUTE_RING_IDEAL_POINT_H

#include "compute/ring/ideal.h"

// a_γ_j = value
typedef struct IdealCoordinate {
    Order order, position;
    Rational value;
    bool is_first; // of its γ
} IdealCoordinate;

typedef void CoordinateVisitor(void *context, const IdealCoordinate *coordinate);

// For each γ in S, and then each j in the complement above γ.
void ideal_visit_coordinates(const Ideal *ideal, CoordinateVisitor *visit, void *context,
                             Arena *arena);

#endif
