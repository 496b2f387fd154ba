// The typed, canonical form of a request, the same from GET, POST and the command line.
#ifndef PUNCTUAL_API_QUERY_QUERY_H
#define PUNCTUAL_API_QUERY_QUERY_H

#include "api/parse/numbers.h"
#include "api/polynomials/ideal.h"
#include "api/query/catalog.h"
#include "api/rings/named_ring.h"

typedef enum {
    NOTATION_TEXT,
    NOTATION_TREE,
    NOTATION_LATEX,
    NOTATION_COUNT
} Notation;

extern const char *const NOTATION_NAMES[NOTATION_COUNT];

// What the filter `status` can name. An unknown stratum is a constrained one too.
typedef enum {
    WANT_AFFINE,
    WANT_CONSTRAINED,
    WANT_EMPTY,
    WANT_UNKNOWN,
    WANT_COUNT
} Want;

extern const char *const STATUS_NAMES[WANT_COUNT];

#define DEFAULT_NOTATIONS (BIT(NOTATION_TEXT) | BIT(NOTATION_TREE))
enum {
    NO_CODIMENSION = -1,
    ANY_DIMENSION = -1,
    DEFAULT_LIMIT = 100,
    MAX_LIMIT = 10000
};

enum {
    EITHER = -1,
    ANY_MULTIPLICITY = TOKEN_TOO_LARGE - 1
};

typedef struct {
    Range delta, multiplicity;
    int symmetric, plane; // false, true or EITHER
} FamilyFilter;

// Immutable once read, and independent of the Request.
struct Query {
    Shared shared; // its arena holds all that the query points to
    const char *key;
    Notes notes; // on this spelling, so they are no part of the key

    const Catalog *catalog;
    const Route *route;
    NamedRing ring; // for a family, only the kind of a semigroup, and an empty path
    FamilyFilter family;

    Order codimension;      // NO_CODIMENSION if left out
    Order last_codimension; // the same, unless tau is a range
    size_t offset, limit;
    bool by_range; // even one of a single level, which is then whole
    bool limited;  // by a limit, an index or an order set that was given
    Bits statuses; // 0 for any
    Order dimension;
    bool by_index; // only the item after `offset`, which must exist
    bool by_order_set;
    Orders order_set; // empty for the zero ideal of a singularity
    GivenIdeal ideal;

    Bits fields;      // among the route's
    Bits needs;       // of those fields
    bool has_columns; // they were named, for a format that `takes_columns`
    Bits notations;
    bool full_basis, letters;
    bool in_coordinates;        // generators=xy
    char coordinate_letters[3]; // as a Curve's letters, but none that the format reserves
    const Equations *equations;
    const OutputFormat *format;
};

// The route's fields that the query may name, whatever its equations.
Bits query_offered_fields(const Query *query);
// Those of them that have one of these needs.
Bits query_fields_needing(const Query *query, Bits needs);
Bits query_default_fields(const Query *query);

#endif
