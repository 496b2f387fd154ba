// What a field gives. A value has a type, and no spelling: json.c writes each type as JSON, and
// plain.c for people. Values borrow everything.
#ifndef PUNCTUAL_API_VALUE_VALUE_H
#define PUNCTUAL_API_VALUE_VALUE_H

#include "api/notation/formula.h"
#include "api/query/query.h"
#include "compute/class/split.h"

// What a field is taken from.
struct FieldSource {
    const Query *query;
    const Ring *ring;
    Arena *arena;
    void *subject; // an Item on a page of strata, and else the route's own
};

typedef enum {
    VALUE_NULL, // `text` tells people why
    VALUE_BOOLEAN,
    VALUE_NUMBER,
    VALUE_TEXT, // the program's own words, never a user's

    VALUE_NUMBERS,        // 1, 1, 2
    VALUE_TUPLE,          // (2, 3)
    VALUE_CHARACTERISTIC, // (4; 6, 7)
    VALUE_SEMIGROUP,      // ⟨4, 6, 13⟩

    VALUE_ORDER,  // these three are monomials in a ring that is given by equations
    VALUE_ORDERS, // {0, 3}
    VALUE_SPAN,   // ⟨3, 4⟩: orders that generate an order set

    VALUE_VARIABLES,
    VALUE_COORDINATE, // a variable with its value; only in a list that is `keyed`
    VALUE_CLASS,
    VALUE_SPLIT, // a class for each number of generators
    VALUE_FORMULA,
    VALUE_CONDITION,
    VALUE_CURVE,
    VALUE_EQUATION,
    VALUE_SYMBOLS,   // the variables of the query's ring
    VALUE_EQUATIONS, // of a singularity

    VALUE_LIST,
    VALUE_RECORD,
} ValueType;

typedef struct Member Member;

typedef struct {
    const Member *items;
    size_t count;
    bool apart; // for people, an empty line follows
} Record;

// A column for people, of a list of records. One with no LaTeX heading is left out there.
typedef struct {
    const char *key; // of a member, or of a member's member
    Label heading;
} TableColumn;

// An element is valid during its visit.
typedef void ValueVisitor(void *context, const Value *element);

// For passing a visit on through a visitor of another type.
typedef struct {
    ValueVisitor *visit;
    void *context;
} ValueVisit;

typedef struct {
    // Makes the elements one by one, so that large formulas never exist side by side.
    void (*each)(const FieldSource *source, ValueVisitor *visit, void *context);
    bool keyed;                 // JSON makes it an object
    bool rows;                  // its records have a line each in JSON, and a row each in CSV
    bool flush_left;            // as text, its columns are not those of numbers
    const char *separator;      // for people; NULL puts the elements under each other
    const char *none;           // what people read if it is empty; or NULL
    const TableColumn *columns; // end in one with no key; NULL gives each record a block
} ListType;

struct Value {
    ValueType type;
    bool brief; // for people, a long curve or equation ends in dots
    union {
        int64_t number; // also a boolean or an order
        const char *text;
        Orders numbers; // also orders
        Variables variables;
        const struct IdealCoordinate *coordinate;
        Class class;
        Split split;
        const Formula *formula;
        struct {
            const Condition *condition;
            const Letters *letters; // in place of the item's, unless NULL
            const Record *origin;   // in JSON, in place of its kind, unless NULL
        };
        SeriesList curve;
        const NamedRing *equation;
        struct {
            const ListType *list;
            const FieldSource *source;
            Record notes; // for people, under a table
        };
        Record record;
    };
};

// One with no key is only for people. One with no label is not for them, unless it is a record or
// a list of rows, whose members have their own.
struct Member {
    const char *key;
    Label label;
    Value value;
};

static inline Value value_null(const char *reason) {
    return (Value){VALUE_NULL, .text = reason};
}

static inline Value value_number(int64_t number) {
    return (Value){VALUE_NUMBER, .number = number};
}

static inline Value value_if_known(bool known, Value value) {
    return known ? value : value_null("unknown");
}

static inline Value value_class(Class class) {
    return value_if_known(class.known, (Value){VALUE_CLASS, .class = class});
}

static inline Value value_list(const ListType *list, const FieldSource *source) {
    return (Value){VALUE_LIST, .list = list, .source = source};
}

// These three copy into the arena. The list is of another subject.
Value value_list_of(const ListType *list, const FieldSource *source, void *subject);
Value value_formula(Formula formula, Arena *arena);
Value value_record(const Member *members, size_t count, Arena *arena);

// The record of the chosen rows of a table of fields.
Value value_of_fields(const Field *fields, Bits chosen, const FieldSource *source);

// The field "ring", and a singularity's "variables" and "equations". They take no subject.
Value value_of_ring(const FieldSource *source);
Value value_of_symbols(const FieldSource *source);
Value value_of_equations(const FieldSource *source);

#endif
