// Series given up to an O(t^n): where their unknown terms start. SERIES_EXACT if there are none.
#ifndef PUNCTUAL_API_RINGS_PRECISION_H
#define PUNCTUAL_API_RINGS_PRECISION_H

#include "api/rings/named_ring.h"

// Sets the precisions from the curve's trees, and drops the terms that they hide.
void named_ring_set_precisions(NamedRing *named, Context *context);

// The least precision of a coordinate.
Order named_ring_precision(const NamedRing *named);

// The least precision of some polynomials in t and the ring's coordinates.
Order trees_precision(Trees trees, const NamedRing *named);

// Appends +O(t^n) to a canonical URL.
void url_write_precision(Buffer *url, Order precision);

#endif
