// Sparse polynomials over Q in weighted variables, with packed monomials.
//
// A monomial is a few words of bit fields, so multiplying monomials is adding words:
//
//     word 0                                   word 1
//     | degree | exponent 0 | exponent 1 |..|  | exponent 9 | ...
//
// Each field is just wide enough for a monomial of the space's greatest weight. Terms are in one
// fixed order: by ascending degree, then by descending exponents from the first variable on.
#ifndef PUNCTUAL_COMPUTE_POLY_POLY_H
#define PUNCTUAL_COMPUTE_POLY_POLY_H

#include "compute/base/int_list.h"
#include "compute/base/number.h"

typedef struct {
    uint32_t word, shift;
    uint64_t mask; // before shifting
} BitField;

// Immutable. The value is Σ coefficients[i]·monomial i, over a denominator prime to them all.
typedef struct {
    const uint64_t *monomials;
    const Integer *coefficients;
    size_t length;
    Integer denominator;
    Order weight; // no term is heavier
} Poly;

#define POLY_ZERO ((Poly){.denominator = 1})

typedef LIST(Poly) Polys;

typedef struct {
    size_t variable;
    Order exponent;
} Power;

// Where sums are collected; see poly_sum.c.
typedef struct {
    uint32_t *slots;
    uint64_t *records;
    size_t capacity;
    mpz_t *large;
    size_t large_used, large_ready, large_capacity, large_bytes;
} TermTable;

typedef struct {
    Arena *arena; // holds every Poly made in this space
    Orders weights;
    Order max_weight, heaviest_variable;
    size_t words;
    BitField degree, *fields;
    uint32_t *variable_at_bit;
    Poly one;
    // Products of terms still allowed, and the count of the budget's steps at which to stop. Past
    // either, or past max_weight, `overflowed` is set and all further results are 0: unlike a
    // budget's failure, this does not depend on time or load.
    int64_t work_left, last_step;
    bool overflowed;
    TermTable table;
    Arena scratch;
} PolySpace;

// Borrows the weights, which are positive. Call poly_space_clear even if this fails.
Status poly_space_init(PolySpace *space, Orders weights, Order max_weight, Arena *arena);
// The same where every variable has the weight 1.
Status poly_space_of_degree(PolySpace *space, size_t variables, Order degree, Arena *arena);
void poly_space_clear(PolySpace *space);

static inline bool poly_space_ok(const PolySpace *space) {
    return !space->overflowed && budget_ok(space->arena->budget);
}

static inline const uint64_t *poly_monomial(const PolySpace *space, Poly poly, size_t term) {
    return poly.monomials + term * space->words;
}

static inline Order field_value(BitField field, const uint64_t *monomial) {
    return (Order)((monomial[field.word] >> field.shift) & field.mask);
}

// Writes the monomial's variables in order, and returns how many there are.
static inline size_t monomial_unpack(const PolySpace *space, const uint64_t *monomial,
                                     Power *powers) {
    size_t count = 0;
    uint64_t ignored = space->degree.mask << space->degree.shift;
    for (size_t word = 0; word < space->words; word++, ignored = 0)
        for (uint64_t bits = monomial[word] & ~ignored; bits;) {
            size_t variable =
                space->variable_at_bit[64 * word + (63 ^ (size_t)__builtin_clzll(bits))];
            uint32_t shift = space->fields[variable].shift;
            powers[count++] = (Power){variable, (Order)(bits >> shift)};
            bits &= ((uint64_t)1 << shift) - 1;
        }
    return count;
}

// Negative if `a` comes before `b`.
int monomial_compare(const PolySpace *space, const uint64_t *a, const uint64_t *b);

// The product of some powers of distinct variables.
Poly poly_of_powers(PolySpace *space, const Power *powers, size_t count);
Poly poly_variable(PolySpace *space, size_t variable);
// Of terms that are in order, none heavier than `weight`. Cancels the denominator against the
// coefficients, in place.
Poly poly_in_lowest_terms(PolySpace *space, const uint64_t *monomials, Integer *coefficients,
                          size_t length, Integer denominator, Order weight);

// The total degree; -1 for 0.
Order poly_degree(const PolySpace *space, Poly poly);
Order poly_degree_in(const PolySpace *space, Poly poly, size_t variable);
// The greatest power of the variable that divides a polynomial other than 0.
Order poly_order_in(const PolySpace *space, Poly poly, size_t variable);
Order poly_exact_weight(PolySpace *space, Poly poly);
Rational poly_term_coefficient(const PolySpace *space, Poly poly, size_t term);
// The index of the term with that monomial, or NOT_FOUND.
size_t poly_find(const PolySpace *space, Poly poly, const uint64_t *monomial);
bool poly_equal(const PolySpace *space, Poly a, Poly b);

// The variables that occur in terms from `first` on, as the non-zero fields of one monomial.
const uint64_t *poly_support(const PolySpace *space, Poly poly, size_t first);
// The same variables as a list; the exponents mean nothing.
size_t poly_variables(const PolySpace *space, Poly poly, Power **variables);

// The coefficient of variable^exponent, a polynomial in the other variables.
Poly poly_coefficient(PolySpace *space, Poly poly, size_t variable, Order exponent);
// The terms that variable^exponent divides, divided by it.
Poly poly_divide_by_power(PolySpace *space, Poly poly, size_t variable, Order exponent);
// The multiple with coprime integer coefficients and a positive first term.
Poly poly_primitive(PolySpace *space, Poly poly);

// The same polynomial in a space whose variable renaming[v] is `from`'s v. The renaming ascends.
Poly poly_repack(PolySpace *space, const PolySpace *from, Poly poly, const size_t *renaming);

#endif
