#include "compute/rewrite.h"

#include "compute/poly_division.h"

typedef bool Attempt(PolySpace *space, Polys equations, size_t index, size_t variable,
                     Rewrite *rewrite);

static bool try_each_variable(Attempt *attempt, PolySpace *space, Polys equations,
                              Rewrite *rewrite) {
    for (size_t i = 0; i < equations.count; i++) {
        Power *variables;
        size_t count = poly_variables(space, equations.items[i], &variables);
        while (count-- > 0 && poly_space_ok(space)) {
            ArenaMark mark = arena_mark(space->arena);
            if (attempt(space, equations, i, variables[count].variable, rewrite))
                return true;
            arena_rewind(space->arena, mark);
        }
    }
    return false;
}

static size_t count_terms(Polys equations) {
    size_t terms = 0;
    for (size_t i = 0; i < equations.count; i++)
        terms += equations.items[i].length;
    return terms;
}

// In A·v^d + B·v^(d-1) + ..., moving v by -B/(d·A) would cancel B. This takes as much of that
// quotient as is a polynomial.
static bool shear(PolySpace *space, Polys equations, size_t index, size_t variable,
                  Rewrite *rewrite) {
    Poly equation = equations.items[index], quotient;
    Order degree = poly_degree_in(space, equation, variable);
    poly_remainder(space, poly_coefficient(space, equation, variable, degree - 1),
                   poly_coefficient(space, equation, variable, degree), &quotient);
    if (!quotient.length)
        return false;
    Poly moved = poly_add(space, poly_variable(space, variable), (Rational){-1, degree}, quotient);
    Poly shorter = poly_substitute(space, equation, variable, moved);
    if (shorter.length >= equation.length)
        return false;
    *rewrite = (Rewrite){.divisor = space->one};
    for (size_t i = 0; i < equations.count; i++)
        LIST_PUSH(space->arena, rewrite->generic,
                  i == index ? shorter
                             : poly_substitute(space, equations.items[i], variable, moved));
    return count_terms(rewrite->generic) < count_terms(equations);
}

bool rewrite_by_shear(PolySpace *space, Polys equations, Rewrite *rewrite) {
    return try_each_variable(shear, space, equations, rewrite);
}

static bool blow_up_helps(PolySpace *space, Poly equation, size_t u, size_t v) {
    Order least = INT64_MAX, greatest = 0;
    for (size_t term = 0; term < equation.length && least > 1; term++) {
        const uint64_t *monomial = poly_monomial(space, equation, term);
        Order degree =
            field_value(space->fields[u], monomial) + field_value(space->fields[v], monomial);
        least = min_int64(least, degree);
        greatest = max_int64(greatest, degree);
    }
    return least > 1 && greatest - least < poly_degree_in(space, equation, u);
}

static bool blow_up(PolySpace *space, Polys equations, size_t index, size_t u, Rewrite *rewrite) {
    size_t v = 0;
    while (v < space->weights.count &&
           (v == u || !blow_up_helps(space, equations.items[index], u, v)))
        v++;
    if (v == space->weights.count)
        return false;
    *rewrite = (Rewrite){.divisor = poly_variable(space, u), .special = equations};
    Poly product = poly_of_powers(space, (Power[]){{u, 1}, {v, 1}}, 2);
    for (size_t i = 0; i < equations.count; i++) {
        Poly total = poly_substitute(space, equations.items[i], v, product);
        if (total.length)
            LIST_PUSH(space->arena, rewrite->generic,
                      poly_divide_by_power(space, total, u, poly_order_in(space, total, u)));
    }
    return true;
}

bool rewrite_by_blow_up(PolySpace *space, Polys equations, Rewrite *rewrite) {
    return try_each_variable(blow_up, space, equations, rewrite);
}

// G, up to a number, if the variable occurs in the system only as G·v² in that equation; else 0.
static Poly factor_of_square(PolySpace *space, Polys equations, size_t index, size_t variable) {
    for (size_t i = 0; i < equations.count; i++)
        if (poly_degree_in(space, equations.items[i], variable) != (i == index ? 2 : 0))
            return POLY_ZERO;
    if (poly_coefficient(space, equations.items[index], variable, 1).length)
        return POLY_ZERO;
    return poly_primitive(space, poly_coefficient(space, equations.items[index], variable, 2));
}

static bool two_squares(PolySpace *space, Polys equations, size_t index, size_t u,
                        Rewrite *rewrite) {
    Poly factor = factor_of_square(space, equations, index, u);
    for (size_t v = 0; v < u && factor.length; v++) {
        if (!poly_equal(space, factor, factor_of_square(space, equations, index, v)))
            continue;
        Poly rest =
            poly_coefficient(space, poly_coefficient(space, equations.items[index], u, 0), v, 0);
        Product products[] = {
            {rational_of(1), rest, space->one},
            {rational_of(1), factor, poly_of_powers(space, (Power[]){{u, 1}, {v, 1}}, 2)}};
        *rewrite = (Rewrite){
            .generic = equations_with(space, equations, index, poly_sum(space, products, 2)),
            .divisor = space->one};
        return true;
    }
    return false;
}

bool rewrite_two_squares(PolySpace *space, Polys equations, Rewrite *rewrite) {
    return try_each_variable(two_squares, space, equations, rewrite);
}
