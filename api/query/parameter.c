#include "api/query/parameter.h"

#include "api/rings/kinds.h"

const char *const PARAMETER_KEYS[] = {
    [PARAMETER_TAU] = "tau",
    [PARAMETER_OFFSET] = "offset",
    [PARAMETER_LIMIT] = "limit",
    [PARAMETER_INDEX] = "index",
    [PARAMETER_ORDER_SET] = "order_set",
    [PARAMETER_FIELDS] = "fields",
    [PARAMETER_NOTATION] = "notation",
    [PARAMETER_BASIS] = "basis",
    [PARAMETER_EQUATIONS] = "equations",
    [PARAMETER_NAMES] = "names",
    [PARAMETER_FORMAT] = "format",
    [PARAMETER_IDEAL] = "ideal",
    [PARAMETER_GENERATORS] = "generators",
};

Parameter parameter_named(const char *name) {
    if (ring_kind_with_key(name))
        return PARAMETER_RING;
    Parameter parameter = PARAMETER_RING + 1;
    while (parameter < PARAMETER_COUNT && strcmp(name, PARAMETER_KEYS[parameter]) != 0)
        parameter++;
    return parameter;
}
