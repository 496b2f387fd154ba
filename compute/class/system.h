// A system of equations in a space of its own, where work on it is counted.
#ifndef PUNCTUAL_COMPUTE_CLASS_SYSTEM_H
#define PUNCTUAL_COMPUTE_CLASS_SYSTEM_H

#include "compute/poly/poly.h"

// Work is counted, not timed, so answers are repeatable. Products of terms miss the scans, sorts
// and long coefficients that take most of the time in a large system; the budget's steps do not.
enum {
    SYSTEM_MAX_DEGREE = 255,
    SYSTEM_BASE_WORK = 4000000,
    SYSTEM_WORK_PER_TERM = 2000,
    SYSTEM_MAX_STEPS = 1000000000 // some cells of (10;15,16) need over two thirds of this
};

// Makes `space` of just the equations' variables, all of weight 1, with those caps, and points
// `equations` to a copy there. Call poly_space_clear even if this returns false.
bool system_adopt(PolySpace *space, Polys *equations, const PolySpace *from, Arena *arena);

size_t system_terms(Polys equations);

// Shortest first, in place.
void system_sort(Polys equations);

// Whether a sorted system ends in an equation that is better dropped than rewritten, since a change
// of coordinates would swell it.
static inline bool system_is_long(Polys equations) {
    return equations.items[equations.count - 1].length >= 30;
}

#endif
