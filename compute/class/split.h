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

Split split_of_zeros(size_t count, Arena *arena);

// Times L^power, in place.
Split split_shift(Split split, Order power);

#endif
