// Arnold's families A, D, E and W, whose members are numbered by their Milnor number μ.
#ifndef PUNCTUAL_COMPUTE_KNOT_ARNOLD_H
#define PUNCTUAL_COMPUTE_KNOT_ARNOLD_H

#include "compute/base/int_list.h"

typedef enum {
    ARNOLD_UNKNOWN,
    ARNOLD_SEVERAL_BRANCHES,
    ARNOLD_ONE_BRANCH,
} ArnoldKind;

typedef struct {
    ArnoldKind kind;
    Order p, q; // one branch has the semigroup of x^p + y^q, and so μ = (p - 1)(q - 1)
} ArnoldType;

// The family is a small letter.
ArnoldType arnold_type(uint32_t family, Order milnor);

#endif
