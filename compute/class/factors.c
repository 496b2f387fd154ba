// Each test looks for one shape of factor, at the cost of a few products. A factor that is missed
// leaves a class to later rules, or unknown, and never makes it wrong.
#include "compute/class/factors.h"

#include "compute/poly/poly_division.h"

#include <math.h>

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

// A, if the polynomial is A·v + B and A divides B without being a number.
static Poly dividing_coefficient(PolySpace *space, Poly poly, size_t variable) {
    Poly leading = poly_degree_in(space, poly, variable) == 1
                       ? poly_coefficient(space, poly, variable, 1)
                       : POLY_ZERO;
    return poly_degree(space, leading) > 0 && poly_divides(space, leading, poly) ? leading
                                                                                 : POLY_ZERO;
}

// 2·a·v + b - √(b² - 4·a·c), if the polynomial is a·v² + b·v + c in numbers and that root is whole.
static Poly rational_root_factor(PolySpace *space, Poly poly, size_t variable) {
    enum {
        LARGEST = 1 << 24 // so that the discriminant is exact in a double
    };
    int64_t by_degree[3] = {0};
    if (poly_degree(space, poly) != 2 || poly_sole_variable(space, poly) != variable)
        return POLY_ZERO;
    for (size_t term = 0; term < poly.length; term++) {
        if (poly.coefficients[term] > LARGEST || poly.coefficients[term] < -LARGEST)
            return POLY_ZERO;
        by_degree[field_value(space->degree, poly_monomial(space, poly, term))] =
            poly.coefficients[term];
    }
    int64_t discriminant = by_degree[1] * by_degree[1] - 4 * by_degree[2] * by_degree[0];
    int64_t root = discriminant > 0 ? llround(sqrt((double)discriminant)) : 0;
    Product products[] = {
        {rational_of(2 * by_degree[2]), poly_variable(space, variable), space->one},
        {rational_of(by_degree[1] - root), space->one, space->one}};
    return root * root == discriminant ? poly_sum(space, products, 2) : POLY_ZERO;
}

static Poly factor_of_short(PolySpace *space, Poly poly) {
    enum {
        SHORT = 60
    };
    Power *variables;
    Poly factor = POLY_ZERO;
    for (size_t i = poly.length <= SHORT ? poly_variables(space, poly, &variables) : 0;
         i-- > 0 && !factor.length;) {
        factor = dividing_coefficient(space, poly, variables[i].variable);
        if (!factor.length)
            factor = rational_root_factor(space, poly, variables[i].variable);
    }
    return factor;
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
    Poly factor = POLY_ZERO;
    for (size_t i = 0; i < equations.count && !factor.length; i++)
        factor = factor_of_short(space, equations.items[i]);
    return factor;
}

Poly factors_remove(PolySpace *space, Poly poly, Poly factor) {
    Poly quotient;
    while (poly.length && poly_degree(space, factor) > 0 && poly_space_ok(space) &&
           !poly_remainder(space, poly, factor, &quotient).length)
        poly = quotient;
    return poly;
}
