// Euclid's algorithm in one variable at a time, with the content divided out of each remainder.
// By Gauss's lemma the gcd is that of the contents times that of the primitive parts.
#include "compute/poly/poly_gcd.h"

// Gives a number to each variable but one. Any numbers are sound: unlucky ones only leave the work
// to Euclid. Squares modulo 11 keep them small, and out of arithmetic progression; adding 2 avoids
// 0 and 1, which are often roots. They are fixed, so that a request always takes the same work.
static Poly specialise(PolySpace *space, Poly poly, size_t kept) {
    Power *variables;
    for (size_t i = poly_variables(space, poly, &variables); i-- > 0;) {
        size_t variable = variables[i].variable;
        Rational value = rational_of(2 + (Integer)(variable * variable % 11));
        if (variable != kept)
            poly = poly_substitute(space, poly, variable, poly_scale(space, space->one, value));
    }
    return poly;
}

// A common factor with the variable would survive any specialisation that keeps the degree of `a`.
// Most pairs have none, and this shows it without the swell of the remainders.
static bool evidently_coprime_in(PolySpace *space, Poly a, Poly b, size_t variable) {
    Poly special = specialise(space, a, variable);
    return poly_degree(space, special) == poly_degree_in(space, a, variable) &&
           poly_degree(space, univariate_gcd(space, special, specialise(space, b, variable))) == 0;
}

// NOLINTBEGIN(misc-no-recursion): each round has one variable fewer
Poly poly_content(PolySpace *space, Poly poly, size_t variable) {
    Poly content = POLY_ZERO;
    for (Order exponent = poly_degree_in(space, poly, variable);
         exponent >= 0 && poly_degree(space, content) != 0 && poly_space_ok(space); exponent--)
        content = poly_gcd(space, content, poly_coefficient(space, poly, variable, exponent));
    return content;
}

Poly poly_gcd(PolySpace *space, Poly a, Poly b) {
    if (!a.length || !b.length)
        return poly_primitive(space, a.length ? a : b);
    Power *variables;
    if (poly_degree(space, b) == 0 || !poly_variables(space, a, &variables) ||
        !poly_space_ok(space))
        return space->one;
    size_t variable = variables[0].variable;
    Poly a_content = poly_content(space, a, variable), b_content = poly_content(space, b, variable);
    Poly common = poly_gcd(space, a_content, b_content);
    if (evidently_coprime_in(space, a, b, variable))
        return common;
    a = poly_quotient(space, a, a_content);
    b = poly_quotient(space, b, b_content);
    while (poly_degree(space, b) > 0 && poly_space_ok(space)) {
        Poly remainder = poly_pseudo_remainder(space, a, b, variable);
        a = b;
        b = poly_primitive(
            space, poly_quotient(space, remainder, poly_content(space, remainder, variable)));
    }
    return b.length ? common : poly_primitive(space, poly_multiply(space, common, a));
}
// NOLINTEND(misc-no-recursion)

Poly poly_repeated_factor(PolySpace *space, Poly poly) {
    Power *variables;
    for (size_t i = poly_variables(space, poly, &variables); i-- > 0;) {
        Poly shared = poly_gcd(space, poly, poly_derivative(space, poly, variables[i].variable));
        Poly repeated = poly_gcd(space, shared, poly_quotient(space, poly, shared));
        if (poly_degree(space, repeated) > 0)
            return repeated;
    }
    return space->one;
}
