// The ring alone: what defines it, and its invariants.
#ifndef PUNCTUAL_API_ROUTES_RING_FACTS_H
#define PUNCTUAL_API_ROUTES_RING_FACTS_H

#include "api/value/value.h"

// Those of its fields that a family lists too. The subject is a PlaneRing, which may be blank.
Value value_of_semigroup(const FieldSource *source);
Value value_of_multiplicity(const FieldSource *source);
Value value_of_conductor(const FieldSource *source);
Value value_of_delta(const FieldSource *source);
Value value_of_symmetric(const FieldSource *source);
Value value_of_plane(const FieldSource *source);
Value value_of_characteristic(const FieldSource *source);

#endif
