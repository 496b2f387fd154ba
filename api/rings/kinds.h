// The table of the ways to name a ring.
#ifndef PUNCTUAL_API_RINGS_KINDS_H
#define PUNCTUAL_API_RINGS_KINDS_H

#include "api/rings/named_ring.h"

// Ends in NULL.
extern const RingKind *const RING_KINDS[];

// These give NULL if there is none.
const RingKind *ring_kind_with_key(const char *key);
const RingKind *ring_kind_in_path(const char *path);

// The argument's name is the key of a kind.
NamedRing read_ring(Argument argument, Context *context);

#endif
