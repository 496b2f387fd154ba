// Division by the last term. The order of poly.h is kept by products and has no infinite descent,
// so division ends, and leaves 0 exactly when the divisor is a factor.
#include "compute/poly/poly_division.h"

#include <assert.h>

// The terms of `poly` that the divisor's last term divides, over that term.
static Poly partial_quotient(PolySpace *space, Poly poly, Poly divisor, Power *powers) {
    assert(divisor.length > 0);
    size_t last = divisor.length - 1;
    size_t count = monomial_unpack(space, poly_monomial(space, divisor, last), powers);
    for (size_t i = 0; i < count && poly.length; i++)
        poly = poly_divide_by_power(space, poly, powers[i].variable, powers[i].exponent);
    Rational leading = poly_term_coefficient(space, divisor, last);
    return poly_scale(space, poly, rational_divide(rational_of(1), leading, space->arena));
}

Poly poly_remainder(PolySpace *space, Poly poly, Poly divisor, Poly *quotient) {
    Power *powers = ARENA_RAW(space->arena, Power, space->weights.count);
    if (quotient)
        *quotient = POLY_ZERO;
    while (divisor.length && poly_space_ok(space)) {
        Poly part = partial_quotient(space, poly, divisor, powers);
        if (!part.length)
            break;
        Product products[] = {{rational_of(1), poly, space->one}, {rational_of(-1), part, divisor}};
        poly = poly_sum(space, products, 2);
        if (quotient)
            *quotient = poly_add(space, *quotient, rational_of(1), part);
    }
    return poly;
}

Poly poly_quotient(PolySpace *space, Poly poly, Poly divisor) {
    Poly quotient;
    poly_remainder(space, poly, divisor, &quotient);
    return quotient;
}

// One term at a time, so that it stops at the first that is left over.
bool poly_divides(PolySpace *space, Poly divisor, Poly poly) {
    ArenaMark mark = arena_mark(space->arena);
    Power *powers = ARENA_RAW(space->arena, Power, space->weights.count);
    while (poly.length && poly_space_ok(space)) {
        size_t last = poly.length - 1;
        Poly leading = {poly_monomial(space, poly, last), poly.coefficients + last, 1,
                        poly.denominator, poly.weight};
        Poly part = partial_quotient(space, leading, divisor, powers);
        if (!part.length)
            break;
        Product products[] = {{rational_of(1), poly, space->one}, {rational_of(-1), part, divisor}};
        poly = poly_sum(space, products, 2);
    }
    arena_rewind(space->arena, mark);
    return !poly.length && poly_space_ok(space);
}

Poly poly_truncate(PolySpace *space, Poly poly, size_t variable, Order degree) {
    return poly_remainder(space, poly, poly_of_powers(space, &(Power){variable, degree}, 1), NULL);
}

Poly poly_pseudo_remainder(PolySpace *space, Poly poly, Poly divisor, size_t variable) {
    Order degree = poly_degree_in(space, divisor, variable);
    assert(degree > 0 || !poly_space_ok(space));
    Poly leading = poly_coefficient(space, divisor, variable, degree);
    Poly lower =
        poly_scale(space, poly_truncate(space, divisor, variable, degree), rational_of(-1));
    if (degree == 1)
        return poly_substitute_fraction(space, poly, variable, lower, leading);
    while (poly_degree_in(space, poly, variable) >= degree && poly_space_ok(space)) {
        Product products[] = {
            {rational_of(1), poly_truncate(space, poly, variable, degree), leading},
            {rational_of(1), poly_divide_by_power(space, poly, variable, degree), lower}};
        poly = poly_sum(space, products, 2);
    }
    return poly;
}

Poly poly_derivative(PolySpace *space, Poly poly, size_t variable) {
    Products products = {0};
    for (Order exponent = poly_degree_in(space, poly, variable); exponent > 0; exponent--)
        LIST_PUSH(space->arena, products,
                  (Product){rational_of(exponent),
                            poly_coefficient(space, poly, variable, exponent),
                            poly_of_powers(space, &(Power){variable, exponent - 1}, 1)});
    return poly_sum(space, products.items, products.count);
}

size_t poly_sole_variable(const PolySpace *space, Poly poly) {
    Power *variables;
    return poly_variables(space, poly, &variables) == 1 ? variables[0].variable : NOT_FOUND;
}

Poly univariate_gcd(PolySpace *space, Poly a, Poly b) {
    while (b.length && poly_space_ok(space)) {
        Poly remainder = poly_primitive(space, poly_remainder(space, a, b, NULL));
        a = b;
        b = remainder;
    }
    return poly_primitive(space, a);
}

Poly univariate_squarefree(PolySpace *space, Poly poly, size_t variable) {
    Poly repeated = univariate_gcd(space, poly, poly_derivative(space, poly, variable));
    return poly_primitive(space, poly_quotient(space, poly, repeated));
}
