// The names that a query string or a body may hold.
#ifndef PUNCTUAL_API_QUERY_PARAMETER_H
#define PUNCTUAL_API_QUERY_PARAMETER_H

typedef enum {
    PARAMETER_RING, // under the key of any kind of ring
    PARAMETER_DELTA,
    PARAMETER_MULTIPLICITY,
    PARAMETER_SYMMETRIC,
    PARAMETER_PLANE,
    PARAMETER_TAU,
    PARAMETER_OFFSET,
    PARAMETER_LIMIT,
    PARAMETER_INDEX,
    PARAMETER_ORDER_SET,
    PARAMETER_FIELDS,
    PARAMETER_NOTATION,
    PARAMETER_BASIS,
    PARAMETER_EQUATIONS,
    PARAMETER_NAMES,
    PARAMETER_FORMAT,
    PARAMETER_IDEAL,
    PARAMETER_GENERATORS,
    PARAMETER_STATUS,
    PARAMETER_DIMENSION,
    PARAMETER_COUNT,
} Parameter;

extern const char *const PARAMETER_KEYS[PARAMETER_COUNT];

// For the command line's help, manual page and completion.
typedef struct {
    const char *value, *text;
    const char *choices; // with spaces between them; NULL if it is free, or a table has them
} ParameterHelp;

extern const ParameterHelp PARAMETER_HELP[PARAMETER_COUNT];

// PARAMETER_COUNT if there is none.
Parameter parameter_named(const char *name);

#endif
