// The knots of singularities that have names in the tables of knots.
#ifndef PUNCTUAL_COMPUTE_KNOT_NAMES_H
#define PUNCTUAL_COMPUTE_KNOT_NAMES_H

#include "compute/plane/plane_curve.h"

enum {
    NAMED_KNOT_MOST_CROSSINGS = 12 // up to here, no other knot is that of a singularity
};

// The torus knot T(p,q), whose semigroup is ⟨p,q⟩.
typedef struct {
    Order p, q;
    const char *names[4]; // ends in NULL
} NamedKnot;

// Ends in a row with no names.
extern const NamedKnot NAMED_KNOTS[];

// The p and q of a torus knot or link T(p,q), with its names if it has some; p is 0 for any other.
NamedKnot torus_link(const PlaneCurve *curve);

#endif
