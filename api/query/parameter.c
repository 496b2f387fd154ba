#include "api/query/parameter.h"

#include "api/rings/kinds.h"

const char *const PARAMETER_KEYS[] = {
    [PARAMETER_DELTA] = "delta",
    [PARAMETER_MULTIPLICITY] = "multiplicity",
    [PARAMETER_SYMMETRIC] = "symmetric",
    [PARAMETER_PLANE] = "plane",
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
    [PARAMETER_STATUS] = "status",
    [PARAMETER_DIMENSION] = "dimension",
};

const ParameterHelp PARAMETER_HELP[] = {
    [PARAMETER_DELTA] = {"N", "the number of gaps, or a range, as 1..20", NULL},
    [PARAMETER_MULTIPLICITY] = {"N", "keep only this multiplicity, or a range", NULL},
    [PARAMETER_SYMMETRIC] = {"WORD", "keep only the symmetric ones, or the others", "true false"},
    [PARAMETER_PLANE] = {"WORD", "keep only those of plane branches, or the others", "true false"},
    [PARAMETER_TAU] = {"N", "the codimension, or a range of them, as 1..6", NULL},
    [PARAMETER_OFFSET] = {"N", "skip this many items", NULL},
    [PARAMETER_LIMIT] = {"N", "print one page of at most N items (all of them)", NULL},
    [PARAMETER_INDEX] = {"N", "only this item, counting from 1", NULL},
    [PARAMETER_ORDER_SET] = {"LIST", "only this order set, as 6,11 or 'x^2,x*y'", NULL},
    [PARAMETER_FIELDS] = {"LIST", "compute and print only these", NULL},
    [PARAMETER_NOTATION] = {"LIST", "how JSON writes a polynomial (text,tree)", NULL},
    [PARAMETER_BASIS] = {"WORD", "which orders get a normal form", "minimal full"},
    [PARAMETER_EQUATIONS] = {"WORD", "the form of the conditions (solved)", NULL},
    [PARAMETER_NAMES] = {"WORD", "how coefficients are named (indexed)", "indexed letters"},
    [PARAMETER_FORMAT] = {"WORD", "the form of the output (text)", NULL},
    [PARAMETER_IDEAL] = {"LIST", "the generators of the ideal, as 'x^2,y'", NULL},
    [PARAMETER_GENERATORS] = {"WORD", "write them in t or in the coordinates (t)", "t xy"},
    [PARAMETER_STATUS] = {"LIST", "keep only such strata", "affine constrained empty unknown"},
    [PARAMETER_DIMENSION] = {"N", "keep only strata of this dimension", NULL},
};

Parameter parameter_named(const char *name) {
    if (ring_kind_with_key(name))
        return PARAMETER_RING;
    Parameter parameter = PARAMETER_RING + 1;
    while (parameter < PARAMETER_COUNT && strcmp(name, PARAMETER_KEYS[parameter]) != 0)
        parameter++;
    return parameter;
}
