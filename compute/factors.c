#include "compute/factors.h"

#include "compute/poly_division.h"

// v^k·q
static bool variable_factor(PolySpace *space, Poly poly, size_t variable, Factors *factors) {
    Order order = poly_order_in(space, poly, variable);
    if (order == 0)
        return false;
    *factors = (Factors){poly_variable(space, variable),
                         poly_divide_by_power(space, poly, variable, order)};
    return true;
}

// c·(v + r)^d: the coefficient of v^(d-1) says what r would be.
static bool power_of_linear(PolySpace *space, Poly poly, size_t variable, Factors *factors) {
    Order degree = poly_degree_in(space, poly, variable);
    Poly leading = degree > 1 ? poly_coefficient(space, poly, variable, degree) : POLY_ZERO;
    if (poly_degree(space, leading) != 0)
        return false;
    Rational scale = rational_divide((Rational){1, degree},
                                     poly_term_coefficient(space, leading, 0), space->arena);
    Poly base = poly_add(space, poly_variable(space, variable), scale,
                         poly_coefficient(space, poly, variable, degree - 1));
    if (poly_degree(space, base) * degree != poly_degree(space, poly))
        return false;
    Poly power = leading;
    for (Order i = 0; i < degree && power.length <= poly.length; i++)
        power = poly_multiply(space, power, base);
    *factors = (Factors){base, space->one};
    return poly_equal(space, power, poly);
}

bool factors_find(PolySpace *space, Poly poly, Factors *factors) {
    Power *variables;
    size_t count = poly_variables(space, poly, &variables);
    for (size_t i = 0; i < count; i++)
        if (variable_factor(space, poly, variables[i].variable, factors))
            return true;
    for (size_t i = 0; i < count; i++)
        if (power_of_linear(space, poly, variables[i].variable, factors))
            return true;
    return false;
}

Poly factors_remove(PolySpace *space, Poly poly, Poly factor) {
    Poly quotient;
    while (poly.length && poly_degree(space, factor) > 0 && poly_space_ok(space) &&
           !poly_remainder(space, poly, factor, &quotient).length)
        poly = quotient;
    return poly;
}
