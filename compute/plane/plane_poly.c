#include "compute/plane/plane_poly.h"

#include "compute/poly/poly_sum.h"

#include <assert.h>
#include <stdlib.h>

static int compare_terms(const void *left, const void *right) {
    const PlaneTerm *a = left, *b = right;
    Order difference = a->x + a->y != b->x + b->y ? a->x + a->y - b->x - b->y : a->x - b->x;
    return (difference > 0) - (difference < 0);
}

PlanePoly plane_poly_of(PlainPoly given, Monomials hidden, Arena *arena) {
    Integer denominator = 1;
    for (size_t i = 0; i < given.length; i++)
        denominator = integer_lcm(denominator, given.terms[i].coefficient.denominator, arena);
    PlanePoly poly = {0};
    for (size_t i = 0; i < given.length; i++) {
        Exponents exponents = given.terms[i].exponents;
        if (!budget_spend(arena->budget, hidden.count) || monomials_divide(hidden, exponents))
            continue;
        assert(exponents_degree(exponents) == exponents.of[0] + exponents.of[1]);
        Rational whole =
            rational_multiply(given.terms[i].coefficient, rational_of(denominator), arena);
        LIST_PUSH(
            arena, poly,
            (PlaneTerm){exponents.of[0], exponents.of[1], integer_copy(whole.numerator, arena), 0});
    }
    if (!poly.items)
        return poly;
    if (budget_spend(arena->budget, 16 * poly.count))
        qsort(poly.items, poly.count, sizeof *poly.items, compare_terms);
    plane_poly_make_primitive(poly, arena);
    return poly;
}

static int compare_plain_terms(const void *left, const void *right) {
    return compare_coordinates(&((const PlainTerm *)left)->exponents,
                               &((const PlainTerm *)right)->exponents);
}

PlainPoly plane_poly_plain(PlanePoly poly, Arena *arena) {
    PlainTerm *terms = ARENA_RAW(arena, PlainTerm, poly.count);
    if (!terms || !budget_spend(arena->budget, 16 * poly.count))
        return (PlainPoly){0};
    for (size_t i = 0; i < poly.count; i++)
        terms[i] = (PlainTerm){plane_term_exponents(poly.items[i]),
                               rational_of(integer_copy(poly.items[i].coefficient, arena))};
    qsort(terms, poly.count, sizeof *terms, compare_plain_terms);
    return (PlainPoly){terms, poly.count};
}

PlainPoly plane_poly_derivative(PlanePoly poly, size_t coordinate, Arena *arena) {
    PlanePoly derivative = {0};
    for (size_t i = 0; i < poly.count; i++) {
        PlaneTerm term = poly.items[i];
        Order *exponent = coordinate ? &term.y : &term.x;
        term.coefficient = integer_multiply(term.coefficient, (*exponent)--, arena);
        if (term.coefficient)
            LIST_PUSH(arena, derivative, term);
    }
    return plane_poly_plain(derivative, arena);
}

Order plane_poly_degree(PlanePoly poly) {
    Order degree = 0;
    for (size_t i = 0; i < poly.count; i++)
        degree = max_int64(degree, poly.items[i].x + poly.items[i].y);
    return degree;
}

PlaneTerm plane_poly_degrees(PlanePoly poly) {
    PlaneTerm degrees = {.coefficient = 1};
    for (size_t i = 0; i < poly.count; i++) {
        degrees.x = max_int64(degrees.x, poly.items[i].x);
        degrees.y = max_int64(degrees.y, poly.items[i].y);
    }
    return degrees;
}

PlanePoly plane_poly_swapped(PlanePoly poly, Arena *arena) {
    PlanePoly swapped = {0};
    for (size_t i = 0; i < poly.count; i++)
        LIST_PUSH(arena, swapped,
                  (PlaneTerm){poly.items[i].y, poly.items[i].x, poly.items[i].coefficient, 0});
    return swapped;
}

void plane_poly_make_primitive(PlanePoly poly, Arena *arena) {
    Integer content = 0;
    for (size_t i = 0; i < poly.count && content != 1; i++)
        content = integer_gcd(content, poly.items[i].coefficient, arena);
    if (poly.count && integer_sign(poly.items[0].coefficient) < 0)
        content = integer_multiply(content, -1, arena);
    for (size_t i = 0; i < poly.count; i++)
        poly.items[i].coefficient =
            integer_divide_exactly(poly.items[i].coefficient, content, arena);
}

Poly plane_poly_in_space(PlanePoly poly, PolySpace *space) {
    Products products = {0};
    for (size_t i = 0; i < poly.count; i++) {
        PlaneTerm term = poly.items[i];
        Poly monomial = poly_of_powers(space, (Power[]){{0, term.x}, {1, term.y}}, 2);
        LIST_PUSH(space->arena, products,
                  (Product){rational_of(term.coefficient), monomial, space->one});
    }
    return poly_sum(space, products.items, products.count);
}

PlanePoly plane_poly_from_space(Poly poly, const PolySpace *space, size_t x, size_t y,
                                Arena *arena) {
    PlanePoly plane = {0};
    for (size_t i = 0; i < poly.length; i++) {
        const uint64_t *monomial = poly_monomial(space, poly, i);
        LIST_PUSH(arena, plane,
                  (PlaneTerm){field_value(space->fields[x], monomial),
                              field_value(space->fields[y], monomial),
                              integer_copy(poly.coefficients[i], arena), 0});
    }
    return plane;
}
