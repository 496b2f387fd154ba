#include "compute/knot/arnold.h"

ArnoldType arnold_type(uint32_t family, Order milnor) {
    bool e = family == 'e' && milnor >= 6, w = family == 'w' && milnor >= 12;
    if (family == 'a' && milnor % 2 == 0)
        return (ArnoldType){ARNOLD_ONE_BRANCH, 2, milnor + 1};
    if (e && (milnor % 6 == 0 || milnor % 6 == 2))
        return (ArnoldType){ARNOLD_ONE_BRANCH, 3, milnor / 2 + 1};
    if (w && milnor % 6 == 0)
        return (ArnoldType){ARNOLD_ONE_BRANCH, 4, milnor / 3 + 1};
    bool exists = family == 'a' || (family == 'd' && milnor >= 4) || (e && milnor % 6 == 1) ||
                  (w && (milnor % 12 == 1 || milnor % 12 == 5));
    return (ArnoldType){.kind = exists ? ARNOLD_SEVERAL_BRANCHES : ARNOLD_UNKNOWN};
}
