// What the scripts for Singular and Macaulay2 share.
#ifndef PUNCTUAL_API_FORMAT_SCRIPT_H
#define PUNCTUAL_API_FORMAT_SCRIPT_H

#include "api/format/export.h"

// Such as "affine of dimension 3".
void script_write_summary(Buffer *out, const Item *item);

// A list of orders that may run over several lines. A monomial is its exponents, in that frame.
void script_write_orders(Writer *writer, Orders orders, Frame exponents);

// A script's H and generators, with commas between them; `none` if there are none.
void script_write_conditions(Writer *writer, Item *item, const char *none);
void script_write_generators(Writer *writer, Item *item, const char *none);

// The variables of a script's coefficient ring. The solved ones come first, in a block of their own
// in the monomial order: then the solved conditions are a Gröbner basis as they stand.
typedef struct {
    Variables solved, others;
    // Triangular values hold solved variables, so that block must be lexicographic, latest first.
    bool lexicographic;
    // H is then a Gröbner basis, unless it has constraints. Singular can be told so. Macaulay2's
    // forceGB would expand it.
    bool is_basis;
} ScriptVariables;

ScriptVariables script_variables(Item *item);
void script_write_variables(Writer *writer, ScriptVariables variables, const char *prefix);

// How many variables the generators are written in; 0 if that is t.
static inline size_t script_coordinate_count(const Query *query, const Lift *lift) {
    return lift ? lift->coordinates.count : query->ring.singularity.variable_count;
}

// x, y, ... or x_1, x_2, ..., with `open` and `close` around what is not a subscript.
void script_write_coordinates(Writer *writer, const Query *query, size_t count, const char *open,
                              const char *close);
// A comment for each variable that cannot keep its name.
void script_write_renamings(Writer *writer, const char *comment);
// A singularity's equations, with commas between them; 0 if there are none.
void script_write_equations(Writer *writer, const Query *query);
// The value of F, and after `between` the generators of C.
void script_write_equation(Writer *writer, const Query *query, const char *between);

// The coordinates as polynomials in t, with commas between them.
void script_write_curve(Writer *writer, const Lift *lift);

// An N for which every ideal of the page holds all of the ring from t^N on, or all of m^N.
Order script_cutoff(const Page *page);

// What a script's names end in: the index, or 1 for a lone order set.
static inline size_t script_number(const Item *item) {
    return item->index ? item->index : 1;
}

Writer script_writer(Buffer *out, const Dialect *dialect, const Item *item);
Writer script_heading_writer(Buffer *out, const Dialect *dialect, const Page *page, Arena *arena);

void script_close(Buffer *out, const Page *page, Arena *arena);

#endif
