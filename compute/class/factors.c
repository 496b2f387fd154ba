#include "compute/class/factors.h"

#include "compute/poly/poly_division.h"

static size_t commonest_variable_factor(PolySpace *space, Polys equations) {
    size_t best = NOT_FOUND, most = 0;
    for (size_t variable = 0; variable < space->weights.count; variable++) {
        size_t divided = 0;
        for (size_t i = 0; i < equations.count; i++)
            divided += poly_order_in(space, equations.items[i], variable) > 0;
        if (!budget_spend(space->arena->budget, equations.count))
            break;
        if (divided > most) {
            best = variable;
            most = divided;
        }
    }
    return best;
}

// c·(v + r)^d: the coefficient of v^(d-1) says what r would be.
static bool power_of_linear(PolySpace *space, Poly poly, size_t variable, Poly *base) {
    Order degree = poly_degree_in(space, poly, variable);
    Poly leading = degree > 1 ? poly_coefficient(space, poly, variable, degree) : POLY_ZERO;
    if (poly_degree(space, leading) != 0)
        return false;
    Rational scale = rational_divide((Rational){1, degree},
                                     poly_term_coefficient(space, leading, 0), space->arena);
    *base = poly_add(space, poly_variable(space, variable), scale,
                     poly_coefficient(space, poly, variable, degree - 1));
    if (poly_degree(space, *base) * degree != poly_degree(space, poly))
        return false;
    Poly power = leading;
    for (Order i = 0; i < degree && power.length <= poly.length; i++)
        power = poly_multiply(space, power, *base);
    return poly_equal(space, power, poly);
}

Poly factors_base(PolySpace *space, Poly poly) {
    Power *variables;
    Poly base;
    for (size_t i = poly_variables(space, poly, &variables); i-- > 0;)
        if (power_of_linear(space, poly, variables[i].variable, &base))
            return base;
    return POLY_ZERO;
}

Poly factors_find(PolySpace *space, Polys equations) {
    size_t variable = commonest_variable_factor(space, equations);
    if (variable != NOT_FOUND)
        return poly_variable(space, variable);
    for (size_t i = 0; i < equations.count; i++) {
        Poly base = factors_base(space, equations.items[i]);
        if (base.length)
            return base;
    }
    return POLY_ZERO;
}

Poly factors_remove(PolySpace *space, Poly poly, Poly factor) {
    Poly quotient;
    while (poly.length && poly_degree(space, factor) > 0 && poly_space_ok(space) &&
           !poly_remainder(space, poly, factor, &quotient).length)
        poly = quotient;
    return poly;
}
