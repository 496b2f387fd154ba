// A class cut into numbered parts.
#ifndef PUNCTUAL_COMPUTE_CLASS_SPLIT_H
#define PUNCTUAL_COMPUTE_CLASS_SPLIT_H

#include "compute/class/class.h"

typedef struct {
    bool known;
    Class *parts;
    size_t count; // all later parts are 0
} Split;

#define SPLIT_UNKNOWN ((Split){.known = false})
#define SPLIT_ZERO ((Split){.known = true})

Split split_with_one_part(size_t number, Class class, Arena *arena);

// a + factor·b
Split split_add(Split a, int64_t factor, Split b, Arena *arena);

// These two work in place.
Split split_shift(Split split, Order power);
Split split_multiply(Split split, Class factor, Arena *arena);

#endif
