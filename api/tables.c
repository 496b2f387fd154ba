#include "api/tables.h"

extern const Route ROUTE_RING, ROUTE_ORDERS, ROUTE_IDEALS, ROUTE_CONDITIONS, ROUTE_CLASSIFY,
    ROUTE_HILBERT, ROUTE_ZETA, ROUTE_KNOT, ROUTE_BRANCHES, ROUTE_SEMIGROUPS;
extern const OutputFormat FORMAT_JSON, FORMAT_LATEX, FORMAT_SINGULAR, FORMAT_MACAULAY2, FORMAT_TEXT,
    FORMAT_CSV, FORMAT_PATHS;
extern const Equations EQUATIONS_SOLVED, EQUATIONS_CLOSURE, EQUATIONS_TRIANGULAR;

const Catalog CATALOG = {
    .routes = (const Route *const[]){&ROUTE_RING, &ROUTE_ORDERS, &ROUTE_IDEALS, &ROUTE_CONDITIONS,
                                     &ROUTE_CLASSIFY, &ROUTE_HILBERT, &ROUTE_ZETA, &ROUTE_KNOT,
                                     &ROUTE_BRANCHES, &ROUTE_SEMIGROUPS, NULL},
    .formats = (const OutputFormat *const[]){&FORMAT_JSON, &FORMAT_LATEX, &FORMAT_SINGULAR,
                                             &FORMAT_MACAULAY2, &FORMAT_TEXT, &FORMAT_CSV,
                                             &FORMAT_PATHS, NULL},
    .equations = (const Equations *const[]){&EQUATIONS_SOLVED, &EQUATIONS_CLOSURE,
                                            &EQUATIONS_TRIANGULAR, NULL},
};
