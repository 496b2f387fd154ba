// What a request can ask for, as rows of tables. The rows are with the code that answers them, and
// api/tables.c lists them.
#ifndef PUNCTUAL_API_QUERY_CATALOG_H
#define PUNCTUAL_API_QUERY_CATALOG_H

#include <stdbool.h>
#include <stddef.h>

// A set of members of an enumeration, or of rows of a table.
typedef unsigned Bits;
#define BIT(member) (1U << (member))

// What has to be computed for a field, beyond the ring's semigroup and an item's generators.
enum {
    NEED_COMPLEMENT = BIT(0),
    NEED_SHAPE = BIT(1),
    NEED_PARAMETERS = BIT(2),
    NEED_FORMS = BIT(3),
    NEED_VARIABLES = BIT(4),
    NEED_OWN_KIND = BIT(5), // with NEED_SHAPE: of this very stratum, not of its lowest shift
    NEED_SPLIT = BIT(6),    // by number of generators
    NEED_FILTER = BIT(7),   // shapes, to choose the items by
    NEED_SERIES = BIT(8),   // the ring itself, even where its semigroup gives the classes
    NEED_BRANCHES = BIT(9), // of a ring that is given by equations, if it is a plane curve
    NEEDS_POLYNOMIALS = NEED_PARAMETERS | NEED_FORMS | NEED_VARIABLES | NEED_SERIES,
    NEEDS_STRATA = NEED_SHAPE | NEED_SPLIT | NEED_FILTER | NEEDS_POLYNOMIALS,
};

// What the items of a page show.
typedef enum {
    LISTS_NOTHING = 0,
    LISTS_ORDERS = BIT(0),
    LISTS_IDEALS = BIT(1),
    LISTS_CONDITIONS = BIT(2),
} Listing;

// The rings that have a field.
typedef enum {
    FOR_ALL_RINGS,
    FOR_BRANCHES,
    FOR_SINGULARITIES,
} FieldRings;

typedef struct Arena Arena;
typedef struct Buffer Buffer;
typedef struct Condition Condition;
typedef struct Handler Handler;
typedef struct Item Item;
typedef struct Page Page;
typedef struct Query Query;
typedef struct FamilyMembers FamilyMembers;
typedef struct FieldSource FieldSource;
typedef struct Value Value;

typedef struct {
    const char *text, *latex; // the latter is NULL if it is the same
} Label;

// A key of an answer, or of an item.
typedef struct {
    const char *name;
    Value (*get)(const FieldSource *source);
    Label label; // of its row for people; on a page the name heads a column
    Bits needs;
    Bits listings; // the only ones that have it; 0 for all
    FieldRings rings;
    FieldRings usual; // those among them that have it without `fields`
    bool by_request;  // only through `fields`
    bool formulas;    // in a table it is set apart from the short cells
    bool detail;      // the default text table of strata leaves it out
    bool has_series;  // it shows the coordinates of the ring in t
} Field;

typedef struct {
    const char *name;
    const char *summary; // what it gives, for the help
    const char *example; // what follows its name in a command
    Bits parameters;     // besides the ring
    const Field *fields; // in the order in which they are written; ends in a row with no name
    Listing listing;
    bool has_rows; // though it is not a page, it can be one table
    struct {
        const FamilyMembers *members; // NULL for a route that is about one ring
        int most_delta;
    } family;
    void (*answer)(Handler *handler);
    // A cheaper request to suggest when this one runs out of time or memory.
    const char *(*advice)(const Query *query);
} Route;

typedef struct {
    const char *name;
    const char *content_type;
    const char *extension; // of a saved export; NULL for JSON
    bool has_fields;       // `fields` and `notation` choose what it shows
    bool takes_columns;    // though it has a layout of its own, `fields` may replace that
    const char *separator; // between two items
    const char *comment;   // starts a line of comment in an export
    const char *reserved;  // letters that a script needs for itself; or NULL
    // May run on any thread. NULL if the format is only for families.
    void (*write_item)(Buffer *out, Item *item);
    bool takes_ranges; // of tau
    // The rest may be NULL. A page is one batch of items, and a streamed level several.
    // `open` comes before all items, and `close` after them.
    void (*open)(Buffer *out, const Page *page, Arena *arena);
    void (*close)(Buffer *out, const Page *page, Arena *arena);
    // Rewrites the bytes of a batch, of which there is at least one.
    void (*arrange)(Buffer *items, Page *page, Arena *arena);
    // Goes in front of everything, and knows how many items follow.
    void (*heading)(Buffer *out, const Page *page, Arena *arena);
    // The whole answer of a route that is not a page: a record, or only its list of rows.
    void (*write_answer)(Buffer *out, const Value *answer, const FieldSource *source,
                         const char *base_path);
    bool rows_only, takes_families;
} OutputFormat;

static inline bool format_serves(const OutputFormat *format, const Route *route) {
    if (route->family.members)
        return format->takes_families;
    return format->write_item &&
           (route->listing || (format->rows_only ? route->has_rows : format->write_answer != NULL));
}

// A condition is valid during its visit.
typedef void ConditionVisitor(void *context, const Condition *condition);

// A value of `equations`: one form of H.
typedef struct {
    const char *name;
    const char *title; // in an export
    Bits lacks;        // the needs that it cannot meet
    bool full_basis;   // whatever `basis` says
    // Sets an item's shape, parameters and positions, as far as this form has them.
    void (*prepare)(Item *item);
    void (*visit)(Item *item, ConditionVisitor *visit, void *context);
} Equations;

// Each list ends in NULL, and starts with its default. The default route has no name in a path.
// The routes end with at least one family.
typedef struct {
    const Route *const *routes;
    const OutputFormat *const *formats;
    const Equations *const *equations;
} Catalog;

#endif
