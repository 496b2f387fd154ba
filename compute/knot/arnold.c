#include "compute/knot/arnold.h"

#include "compute/base/number.h"

// A row holds for μ = first + k·period, where p and q have grown by k steps. From Arnold,
// Gusein-Zade and Varchenko, Singularities of Differentiable Maps I, section 15.1, with every
// modulus 0.
static const struct {
    char family;
    bool times_x, times_y;
    Order first, period, p, q, p_step, q_step;
} SERIES[] = {
    {'a', false, false, 0, 1, 2, 1, 0, 1},  {'d', false, true, 4, 1, 2, 2, 1, 0},
    {'e', false, false, 6, 6, 3, 4, 0, 3},  {'e', false, true, 7, 6, 2, 3, 0, 2},
    {'e', false, false, 8, 6, 3, 5, 0, 3},  {'w', false, false, 12, 6, 4, 5, 0, 2},
    {'w', false, true, 13, 12, 3, 4, 0, 3}, {'w', false, true, 17, 12, 3, 5, 0, 3},
    {'x', false, false, 9, 0, 4, 4, 0, 0},  {'j', false, false, 10, 0, 3, 6, 0, 0},
    {'z', true, false, 11, 0, 3, 4, 0, 0},  {'z', true, true, 12, 0, 2, 3, 0, 0},
    {'z', true, false, 13, 0, 3, 5, 0, 0},
};

ArnoldType arnold_type(uint32_t family, Order milnor) {
    for (size_t i = 0; i < COUNT_OF(SERIES); i++) {
        Order past = milnor - SERIES[i].first, k = SERIES[i].period ? past / SERIES[i].period : 0;
        if (family != (uint32_t)SERIES[i].family || past < 0 || past != k * SERIES[i].period)
            continue;
        ArnoldType type = {ARNOLD_SEVERAL_BRANCHES, SERIES[i].p + k * SERIES[i].p_step,
                           SERIES[i].q + k * SERIES[i].q_step, SERIES[i].times_x,
                           SERIES[i].times_y};
        if (!type.times_x && !type.times_y && gcd_int64(type.p, type.q) == 1)
            type.kind = ARNOLD_ONE_BRANCH;
        return type;
    }
    return (ArnoldType){.kind = ARNOLD_UNKNOWN};
}
