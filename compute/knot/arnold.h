// Arnold's plane curves A, D, E, J, W, X and Z, which are numbered by their Milnor number μ.
#ifndef PUNCTUAL_COMPUTE_KNOT_ARNOLD_H
#define PUNCTUAL_COMPUTE_KNOT_ARNOLD_H

#include "compute/base/int_list.h"

typedef enum {
    ARNOLD_UNKNOWN,
    ARNOLD_SEVERAL_BRANCHES,
    ARNOLD_ONE_BRANCH,
} ArnoldKind;

// The quasi-homogeneous member is y^p - x^q, perhaps times x and y.
typedef struct {
    ArnoldKind kind;
    Order p, q;
    bool times_x, times_y;
} ArnoldType;

// The family is a small letter.
ArnoldType arnold_type(uint32_t family, Order milnor);

#endif
