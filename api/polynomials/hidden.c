#include "api/polynomials/hidden.h"

_Static_assert((int)MONOMIAL_MAX_EXPONENT <= (int)EXPRESSION_MAX_DEGREE,
               "a canonical URL must be readable");

// Ideals that hold a value, and its unknown part.
typedef struct {
    Monomials whole, unknown;
} Bounds;

static Monomials power_of_t(Order exponent, Arena *arena) {
    return monomials_of((PlainPoly){&(PlainTerm){{.t = exponent}, rational_of(1)}, 1}, arena);
}

static Bounds multiply(Bounds a, Bounds b, Arena *arena) {
    return (Bounds){monomials_product(a.whole, b.whole, arena),
                    monomials_sum(monomials_product(a.unknown, b.whole, arena),
                                  monomials_product(a.whole, b.unknown, arena), arena)};
}

static Monomials hidden_in_letter(const Token *letter, const Curve *curve, Arena *arena) {
    size_t i = coordinate_of_letter(curve, letter);
    if (i < curve->precisions.count && curve->precisions.items[i] != SERIES_EXACT)
        return power_of_t(curve->precisions.items[i], arena);
    Monomials hidden = curve->singularity ? curve->singularity->hidden : curve->hidden;
    return i != NOT_FOUND && i >= coordinate_count(curve)
               ? monomials_derivative(hidden, i - coordinate_count(curve), arena)
               : (Monomials){0};
}

static Bounds letter_bounds(const Token *letter, const Curve *curve, Arena *arena) {
    Monomials known = monomials_of(value_of_letter(curve, letter, arena), arena);
    Monomials unknown = hidden_in_letter(letter, curve, arena);
    return (Bounds){monomials_sum(known, unknown, arena), unknown};
}

// NOLINTBEGIN(misc-no-recursion): the depth is capped by EXPRESSION_MAX_NESTING
static Bounds bounds_of(const Node *node, const Curve *curve, Arena *arena) {
    if (node->kind == NODE_LETTER)
        return letter_bounds(node->token, curve, arena);
    Bounds one = {.whole = power_of_t(0, arena)};
    Bounds all = node->kind == NODE_SUM ? (Bounds){0} : one;
    for (size_t i = 0; i < node->operands.count && budget_ok(arena->budget); i++) {
        Bounds next = bounds_of(&node->operands.items[i], curve, arena);
        all = node->kind == NODE_SUM ? (Bounds){monomials_sum(all.whole, next.whole, arena),
                                                monomials_sum(all.unknown, next.unknown, arena)}
                                     : multiply(all, next, arena);
    }
    if (node->kind == NODE_BIG_O)
        return (Bounds){all.whole, all.whole};
    if (node->kind != NODE_POWER)
        return all;
    Bounds power = one;
    for (Order exponent = node->exponent; exponent; exponent /= 2) {
        if (exponent % 2)
            power = multiply(power, all, arena);
        if (exponent > 1)
            all = multiply(all, all, arena);
    }
    return power;
}

static bool hides_terms(const Node *node, const Curve *curve, Arena *arena) {
    bool hides = node->kind == NODE_BIG_O ||
                 (node->kind == NODE_LETTER && hidden_in_letter(node->token, curve, arena).count);
    for (size_t i = 0; i < node->operands.count && !hides; i++)
        hides = hides_terms(&node->operands.items[i], curve, arena);
    return hides;
}

// Bounds are costly in two letters, so terms that hide nothing are passed over.
Monomials hidden_terms(Trees trees, const Curve *curve, Arena *arena) {
    Monomials all = {0};
    for (size_t i = 0; i < trees.count && budget_ok(arena->budget); i++) {
        const Node *node = &trees.items[i];
        Trees terms = {node->operands.items, node->operands.count, 0};
        if (node->kind == NODE_SUM)
            all = monomials_sum(all, hidden_terms(terms, curve, arena), arena);
        else if (hides_terms(node, curve, arena))
            all = monomials_sum(all, bounds_of(node, curve, arena).unknown, arena);
    }
    return all;
}
// NOLINTEND(misc-no-recursion)
