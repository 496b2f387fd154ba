// Changes of one variable that are invertible wherever the divisor is not 0, and so keep the class
// there. Each is tried on every variable of every equation, and taken only if it makes progress.
#include "compute/class/rewrite.h"

#include "compute/class/system.h"
#include "compute/poly/poly_gcd.h"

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
    return system_terms(rewrite->generic) < system_terms(equations);
}

bool rewrite_by_shear(PolySpace *space, Polys equations, Rewrite *rewrite) {
    return try_each_variable(shear, space, equations, rewrite);
}

// Whether v → v·u^sign, with powers of u then cleared, lowers the equation's degree in u.
static bool lowers_degree(PolySpace *space, Poly equation, size_t u, size_t v, int sign) {
    Order least = INT64_MAX, greatest = INT64_MIN;
    for (size_t term = 0; term < equation.length; term++) {
        const uint64_t *monomial = poly_monomial(space, equation, term);
        Order exponent = field_value(space->fields[u], monomial) +
                         sign * field_value(space->fields[v], monomial);
        least = min_int64(least, exponent);
        greatest = max_int64(greatest, exponent);
    }
    return greatest - least < poly_degree_in(space, equation, u);
}

static Rewrite monomial_change(PolySpace *space, Polys equations, size_t u, size_t v, int sign) {
    Rewrite rewrite = {.divisor = poly_variable(space, u), .special = equations};
    Poly numerator = poly_of_powers(space, (Power[]){{v, 1}, {u, 1}}, sign > 0 ? 2 : 1);
    Poly denominator = sign > 0 ? space->one : rewrite.divisor;
    for (size_t i = 0; i < equations.count; i++) {
        Poly total = poly_substitute_fraction(space, equations.items[i], v, numerator, denominator);
        if (total.length)
            LIST_PUSH(space->arena, rewrite.generic,
                      poly_divide_by_power(space, total, u, poly_order_in(space, total, u)));
    }
    return rewrite;
}

static bool blow_up(PolySpace *space, Polys equations, size_t index, size_t u, Rewrite *rewrite) {
    for (size_t v = 0; v < space->weights.count && poly_space_ok(space); v++)
        for (int sign = 1; sign >= -1 && v != u; sign -= 2)
            if (lowers_degree(space, equations.items[index], u, v, sign)) {
                *rewrite = monomial_change(space, equations, u, v, sign);
                return true;
            }
    return false;
}

bool rewrite_by_blow_up(PolySpace *space, Polys equations, Rewrite *rewrite) {
    return try_each_variable(blow_up, space, equations, rewrite);
}

// a·v² + b·v + c
typedef struct {
    Poly a, b, c;
} Trinomial;

// False unless the variable has degree 2 in that equation and is in no other.
static bool read_trinomial(PolySpace *space, Polys equations, size_t index, size_t variable,
                           Trinomial *trinomial) {
    for (size_t i = 0; i < equations.count; i++)
        if (poly_degree_in(space, equations.items[i], variable) != (i == index ? 2 : 0))
            return false;
    trinomial->a = poly_coefficient(space, equations.items[index], variable, 2);
    trinomial->b = poly_coefficient(space, equations.items[index], variable, 1);
    trinomial->c = poly_coefficient(space, equations.items[index], variable, 0);
    return true;
}

static Poly square_of(PolySpace *space, size_t variable) {
    return poly_of_powers(space, &(Power){variable, 2}, 1);
}

static bool discriminant(PolySpace *space, Polys equations, size_t index, size_t variable,
                         Rewrite *rewrite) {
    Trinomial parts;
    if (!read_trinomial(space, equations, index, variable, &parts) || !parts.b.length)
        return false;
    Product products[] = {{rational_of(1), square_of(space, variable), space->one},
                          {rational_of(-1), parts.b, parts.b},
                          {rational_of(4), parts.a, parts.c}};
    Poly lower = poly_truncate(space, equations.items[index], variable, 2);
    *rewrite =
        (Rewrite){.generic = equations_with(space, equations, index, poly_sum(space, products, 3)),
                  .divisor = parts.a,
                  .special = equations_with(space, equations, index, lower)};
    return true;
}

bool rewrite_by_discriminant(PolySpace *space, Polys equations, Rewrite *rewrite) {
    return try_each_variable(discriminant, space, equations, rewrite);
}

static bool without_square(PolySpace *space, Polys equations, size_t index, size_t variable,
                           Rewrite *rewrite) {
    Trinomial parts;
    if (!read_trinomial(space, equations, index, variable, &parts) || parts.b.length)
        return false;
    Poly root = poly_repeated_factor(space, parts.c);
    if (poly_degree(space, root) <= 0)
        return false;
    Poly leading = poly_multiply(space, parts.a, square_of(space, variable));
    Poly smaller = poly_add(space, leading, rational_of(1),
                            poly_quotient(space, parts.c, poly_multiply(space, root, root)));
    *rewrite = (Rewrite){.generic = equations_with(space, equations, index, smaller),
                         .divisor = root,
                         .special = equations_with(space, equations, index, leading)};
    return true;
}

bool rewrite_without_square(PolySpace *space, Polys equations, Rewrite *rewrite) {
    return try_each_variable(without_square, space, equations, rewrite);
}

// G, up to a number, if the variable occurs in the system only as G·v² in that equation; else 0.
static Poly factor_of_square(PolySpace *space, Polys equations, size_t index, size_t variable) {
    Trinomial parts;
    return read_trinomial(space, equations, index, variable, &parts) && !parts.b.length
               ? poly_primitive(space, parts.a)
               : POLY_ZERO;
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
        *rewrite = rewrite_replacing(space, equations, index, poly_sum(space, products, 2));
        return true;
    }
    return false;
}

bool rewrite_two_squares(PolySpace *space, Polys equations, Rewrite *rewrite) {
    return try_each_variable(two_squares, space, equations, rewrite);
}
