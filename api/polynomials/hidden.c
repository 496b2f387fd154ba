#include "api/polynomials/hidden.h"

// Ideals that hold a value, and its unknown part.
typedef struct {
    Monomials whole, unknown;
} Bounds;

static Monomials only(Exponents monomial, Arena *arena) {
    Monomials list = {0};
    LIST_PUSH(arena, list, monomial);
    return list;
}

static Monomials sum(Monomials a, Monomials b, Arena *arena) {
    if (!a.count || !b.count)
        return a.count ? a : b;
    Monomials all = {0};
    for (size_t i = 0; i < a.count + b.count; i++)
        LIST_PUSH(arena, all, i < a.count ? a.items[i] : b.items[i - a.count]);
    return monomials_minimal(all, arena->budget);
}

// Exponents stop at the greatest that can be written, so a canonical URL can be read.
static Order add(Order a, Order b) {
    return min_int64(a + b, EXPRESSION_MAX_DEGREE);
}

static Monomials product(Monomials a, Monomials b, Arena *arena) {
    Monomials all = {0};
    for (size_t i = 0; i < a.count * b.count && budget_spend(arena->budget, 4); i++) {
        Exponents left = a.items[i / b.count], right = b.items[i % b.count];
        LIST_PUSH(arena, all,
                  (Exponents){add(left.t, right.t), add(left.x, right.x), add(left.y, right.y)});
    }
    return monomials_minimal(all, arena->budget);
}

static Bounds multiply(Bounds a, Bounds b, Arena *arena) {
    return (Bounds){
        product(a.whole, b.whole, arena),
        sum(product(a.unknown, b.whole, arena), product(a.whole, b.unknown, arena), arena)};
}

static Monomials hidden_in_letter(const Token *letter, const Curve *curve, Arena *arena) {
    size_t i = coordinate_of_letter(curve, letter);
    if (i < curve->precisions.count && curve->precisions.items[i] != SERIES_EXACT)
        return only((Exponents){.t = curve->precisions.items[i]}, arena);
    Monomials lowered = {0}; // in a partial derivative
    for (size_t j = 0; (i == PARTIAL_X || i == PARTIAL_Y) && j < curve->hidden.count; j++) {
        Exponents monomial = curve->hidden.items[j];
        Order *exponent = i == PARTIAL_X ? &monomial.x : &monomial.y;
        *exponent -= *exponent > 0;
        LIST_PUSH(arena, lowered, monomial);
    }
    return monomials_minimal(lowered, arena->budget);
}

static Bounds letter_bounds(const Token *letter, const Curve *curve, Arena *arena) {
    Series value = value_of_letter(curve, letter, arena);
    Monomials terms = {0}, unknown = hidden_in_letter(letter, curve, arena);
    for (size_t i = 0; i < value.length && (!i || curve->packed); i++)
        LIST_PUSH(arena, terms,
                  curve->packed ? unpack_exponents(value.terms[i].order)
                                : (Exponents){.t = add(0, value.terms[i].order)});
    return (Bounds){sum(monomials_minimal(terms, arena->budget), unknown, arena), unknown};
}

// NOLINTBEGIN(misc-no-recursion): the depth is capped by EXPRESSION_MAX_NESTING
static Bounds bounds_of(const Node *node, const Curve *curve, Arena *arena) {
    if (node->kind == NODE_LETTER)
        return letter_bounds(node->token, curve, arena);
    Bounds one = {.whole = only((Exponents){0}, arena)};
    Bounds all = node->kind == NODE_SUM ? (Bounds){0} : one;
    for (size_t i = 0; i < node->operands.count && budget_ok(arena->budget); i++) {
        Bounds next = bounds_of(&node->operands.items[i], curve, arena);
        all = node->kind == NODE_SUM ? (Bounds){sum(all.whole, next.whole, arena),
                                                sum(all.unknown, next.unknown, arena)}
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
            all = sum(all, hidden_terms(terms, curve, arena), arena);
        else if (hides_terms(node, curve, arena))
            all = sum(all, bounds_of(node, curve, arena).unknown, arena);
    }
    return all;
}
// NOLINTEND(misc-no-recursion)
