// A system of equations in a space of its own, where work on it is counted.
#ifndef PUNCTUAL_COMPUTE_CLASS_SYSTEM_H
#define PUNCTUAL_COMPUTE_CLASS_SYSTEM_H

#include "compute/poly/poly.h"

enum {
    SYSTEM_MAX_DEGREE = 255
};

// Makes `space` of just the equations' variables, all of weight 1, allows it that many products of
// terms, and points `equations` to a copy there. Call poly_space_clear even if this returns false.
bool system_adopt(PolySpace *space, Polys *equations, const PolySpace *from, int64_t work,
                  Arena *arena);

// Shortest first, in place.
void system_sort(Polys equations);

#endif
