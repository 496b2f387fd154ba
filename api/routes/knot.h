// The knot or link of a reduced plane curve: its components and its polynomials.
#ifndef PUNCTUAL_API_ROUTES_KNOT_H
#define PUNCTUAL_API_ROUTES_KNOT_H

#include "api/value/value.h"

// Those of its fields that a family lists too. The subject is a PlaneRing.
Value value_of_cable_pairs(const FieldSource *source);
Value value_of_names(const FieldSource *source);

#endif
