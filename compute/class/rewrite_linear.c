// Linear changes of coordinates, found by linear algebra on partial derivatives. A direction
// Σ w_v·∂/∂v is held as the linear form Σ w_v·v.
#include "compute/class/rewrite.h"

#include "compute/poly/poly_division.h"

typedef struct {
    Poly direction, derivative;
} Slope;

typedef LIST(Slope) Slopes;

static const uint64_t *last_monomial(const PolySpace *space, Poly poly) {
    return poly_monomial(space, poly, poly.length - 1);
}

// Cancels the derivative's last term for as long as one in `echelon` ends in the same monomial.
static Slope reduce(PolySpace *space, Slope slope, Slopes echelon) {
    for (size_t i = 0; i < echelon.count && slope.derivative.length;) {
        Slope row = echelon.items[i++];
        if (monomial_compare(space, last_monomial(space, row.derivative),
                             last_monomial(space, slope.derivative)))
            continue;
        Rational ratio = rational_divide(
            poly_term_coefficient(space, slope.derivative, slope.derivative.length - 1),
            poly_term_coefficient(space, row.derivative, row.derivative.length - 1), space->arena);
        ratio = rational_negate(ratio, space->arena);
        slope = (Slope){poly_add(space, slope.direction, ratio, row.direction),
                        poly_add(space, slope.derivative, ratio, row.derivative)};
        i = 0;
    }
    return slope;
}

// A direction along which the equation's derivative is a number other than 0; or 0.
static Poly steady_direction(PolySpace *space, Poly equation) {
    // That number is also the derivative at the origin, so there must be a term of degree 1.
    size_t first = field_value(space->degree, poly_monomial(space, equation, 0)) == 0;
    if (first == equation.length ||
        field_value(space->degree, poly_monomial(space, equation, first)) != 1)
        return POLY_ZERO;
    Slopes echelon = {0};
    Power *variables;
    for (size_t i = poly_variables(space, equation, &variables); i-- > 0;) {
        size_t variable = variables[i].variable;
        Slope slope = {poly_variable(space, variable), poly_derivative(space, equation, variable)};
        slope = reduce(space, slope, echelon);
        if (poly_degree(space, slope.derivative) == 0)
            return slope.direction;
        if (slope.derivative.length)
            LIST_PUSH(space->arena, echelon, slope);
    }
    return POLY_ZERO;
}

// Makes the direction that of its last variable v, by u → u + (w_u/w_v)·v for each other u.
static Rewrite align(PolySpace *space, Polys equations, Poly direction) {
    Rewrite rewrite = rewrite_replacing(space, equations, NOT_FOUND, POLY_ZERO);
    Power *variables; // in the order of the direction's terms
    size_t count = poly_variables(space, direction, &variables);
    for (size_t i = 0; i + 1 < count; i++) {
        size_t u = variables[i].variable, v = variables[count - 1].variable;
        Rational ratio = rational_make(direction.coefficients[i], direction.coefficients[count - 1],
                                       space->arena);
        Poly moved = poly_add(space, poly_variable(space, u), ratio, poly_variable(space, v));
        for (size_t j = 0; j < rewrite.generic.count; j++)
            rewrite.generic.items[j] = poly_substitute(space, rewrite.generic.items[j], u, moved);
    }
    return rewrite;
}

bool rewrite_by_linear_change(PolySpace *space, Polys equations, Rewrite *rewrite) {
    for (size_t i = 0; i < equations.count && poly_space_ok(space); i++) {
        ArenaMark mark = arena_mark(space->arena);
        Poly direction =
            equations.items[i].length ? steady_direction(space, equations.items[i]) : POLY_ZERO;
        if (direction.length) {
            *rewrite = align(space, equations, direction);
            return true;
        }
        arena_rewind(space->arena, mark);
    }
    return false;
}
