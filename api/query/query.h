// The typed, canonical form of a request, the same from GET, POST and the command line.
#ifndef PUNCTUAL_API_QUERY_QUERY_H
#define PUNCTUAL_API_QUERY_QUERY_H

#include "api/api.h"
#include "api/parse/polynomials.h"

typedef enum {
    ROUTE_FACTS,
    ROUTE_ORDERS,
    ROUTE_IDEALS,
    ROUTE_CONDITIONS,
    ROUTE_CLASSIFY,
    ROUTE_HILBERT,
    ROUTE_ZETA,
    ROUTE_COUNT,
} RouteKind;

// The keys of an item, in the order in which they are written.
typedef enum {
    FIELD_INDEX,
    FIELD_ORDER_SET,
    FIELD_COMPLEMENT,
    FIELD_CONDUCTOR,
    FIELD_STATUS,
    FIELD_DIMENSION,
    FIELD_CLASS,
    FIELD_PARAMETERS,
    FIELD_GENERATORS,
    FIELD_CONSTRAINTS,
    FIELD_VARIABLES,
    FIELD_NORMAL_FORMS,
    FIELD_CONDITIONS,
    FIELD_PARENTS,
    FIELD_CHILDREN,
    FIELD_COUNT,
} Field;

typedef enum {
    NOTATION_TEXT,
    NOTATION_TREE,
    NOTATION_LATEX,
    NOTATION_COUNT
} Notation;
typedef enum {
    FORMAT_JSON,
    FORMAT_LATEX,
    FORMAT_SINGULAR,
    FORMAT_MACAULAY2,
    FORMAT_COUNT
} Format;

extern const char *const FIELD_NAMES[FIELD_COUNT];
extern const char *const NOTATION_NAMES[NOTATION_COUNT];
extern const char *const FORMAT_NAMES[FORMAT_COUNT];

// A set of members of one of these enumerations.
typedef unsigned Bits;
#define BIT(member) (1U << (member))

#define SHAPE_FIELDS (BIT(FIELD_STATUS) | BIT(FIELD_DIMENSION) | BIT(FIELD_CLASS))
#define DEFAULT_NOTATIONS (BIT(NOTATION_TEXT) | BIT(NOTATION_TREE))
enum {
    NO_CODIMENSION = -1,
    DEFAULT_LIMIT = 100,
    MAX_LIMIT = 10000
};

struct Query {
    Counted counted;
    Arena arena; // holds all that the query points to
    const char *key;

    RouteKind route;
    bool by_semigroup;
    Curve curve;           // for a semigroup, t^x for its minimal generators
    const char *ring_path; // such as /semigroups/3,4

    Order codimension; // NO_CODIMENSION if left out
    size_t offset, limit;
    bool by_index; // only the item after `offset`, which must exist
    Orders order_set;
    Bits fields, notations;
    bool full_basis, closure, letters;
    Format format;
    SeriesList ideal;
};

// Fills in all but the key. `arguments` holds the ring too.
void query_read_arguments(Query *query, Arguments arguments, Context *context);

// The path and query string that ask for this, percent-encoded, with defaults left out.
const char *query_url(const Query *query, Arena *arena);
const char *query_ring_path(const Query *query, Arena *arena);

#endif
