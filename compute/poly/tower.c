#include "compute/poly/tower.h"

enum {
    ANY_WEIGHT = INT32_MAX // far above the degrees here, which are those of two numbers at most
};

void tower_init(Tower *tower, Order degree, Arena *arena) {
    *tower = (Tower){.split_level = NOT_FOUND};
    size_t variables = 0;
    for (; degree > 0 && variables < TOWER_MOST_LEVELS; degree /= 2)
        variables++;
    poly_space_of_degree(&tower->space, variables, ANY_WEIGHT, arena);
}

bool tower_ok(const Tower *tower) {
    if (tower->space.overflowed)
        budget_fail(tower->space.arena->budget, STATUS_NUMBER_TOO_LARGE);
    return tower->split_level == NOT_FOUND && poly_space_ok(&tower->space);
}

static Order modulus_degree(const Tower *tower, size_t level) {
    return poly_degree_in(&tower->space, tower->moduli[level], level);
}

Poly tower_basis_element(Tower *tower, Order index) {
    Power powers[TOWER_MOST_LEVELS];
    size_t count = 0;
    for (; index; count++) {
        Order degree = modulus_degree(tower, count);
        powers[count] = (Power){count, index % degree};
        index /= degree;
    }
    return count ? poly_of_powers(&tower->space, powers, count) : tower->space.one;
}

Order tower_basis_index(const Tower *tower, Poly number, size_t term) {
    const uint64_t *monomial = poly_monomial(&tower->space, number, term);
    Order index = 0;
    for (size_t level = tower->levels; level-- > 0;)
        index = index * modulus_degree(tower, level) +
                field_value(tower->space.fields[level], monomial);
    return index;
}

// NOLINTBEGIN(misc-no-recursion): each round is one level lower
static Poly divide(Tower *tower, Poly poly, Poly monic, size_t variable, Poly *quotient);

// By the moduli below that level.
static Poly reduce(Tower *tower, Poly poly, size_t level) {
    if (level--)
        poly = divide(tower, reduce(tower, poly, level), tower->moduli[level], level, NULL);
    poly.weight = poly_exact_weight(&tower->space, poly);
    return poly;
}

static Poly multiply(Tower *tower, Poly a, Poly b, size_t level) {
    return reduce(tower, poly_multiply(&tower->space, a, b), level);
}

// The remainder, over the levels below the variable. `quotient` may be NULL.
static Poly divide(Tower *tower, Poly poly, Poly monic, size_t variable, Poly *quotient) {
    PolySpace *space = &tower->space;
    Order degree = poly_degree_in(space, monic, variable);
    Products parts = {0};
    for (Order top; poly.length && tower_ok(tower) &&
                    (top = poly_degree_in(space, poly, variable)) >= degree;) {
        Product part = {rational_of(1), poly_coefficient(space, poly, variable, top),
                        poly_of_powers(space, &(Power){variable, top - degree}, 1)};
        LIST_PUSH(space->arena, parts, part);
        Product rest[] = {{rational_of(1), poly, space->one},
                          {rational_of(-1), poly_sum(space, &part, 1), monic}};
        poly = reduce(tower, poly_sum(space, rest, 2), variable);
    }
    if (quotient)
        *quotient = poly_sum(space, parts.items, parts.count);
    return poly;
}

static Poly invert(Tower *tower, Poly number, size_t level);

static Poly inverse_of_leading(Tower *tower, Poly poly, size_t variable) {
    Order degree = poly_degree_in(&tower->space, poly, variable);
    return invert(tower, poly_coefficient(&tower->space, poly, variable, degree), variable);
}

// Euclid's algorithm. The gcd is monic, and is *cofactor·b modulo a, unless that is NULL.
static Poly gcd(Tower *tower, Poly monic, Poly b, size_t variable, Poly *cofactor) {
    PolySpace *space = &tower->space;
    Poly a = monic, of_a = POLY_ZERO, of_b = cofactor ? space->one : POLY_ZERO;
    while (b.length && tower_ok(tower)) {
        Poly unit = inverse_of_leading(tower, b, variable), quotient, before = of_a;
        Poly divisor = multiply(tower, b, unit, variable);
        b = divide(tower, a, divisor, variable, &quotient);
        a = divisor;
        of_a = multiply(tower, of_b, unit, variable);
        of_b = poly_add(space, before, rational_of(-1), multiply(tower, quotient, of_a, variable));
    }
    if (cofactor)
        *cofactor = of_a;
    return a;
}

static Poly invert(Tower *tower, Poly number, size_t level) {
    PolySpace *space = &tower->space;
    if (!tower_ok(tower))
        return POLY_ZERO;
    if (poly_degree(space, number) == 0)
        return poly_scale(
            space, space->one,
            rational_divide(rational_of(1), poly_term_coefficient(space, number, 0), space->arena));
    Poly inverse, common = gcd(tower, tower->moduli[level - 1], number, level - 1, &inverse);
    if (tower_ok(tower) && poly_degree(space, common) > 0) {
        tower->split_level = level - 1;
        tower->split_factor = common;
    }
    return inverse;
}
// NOLINTEND(misc-no-recursion)

Poly tower_multiply(Tower *tower, Poly a, Poly b) {
    return multiply(tower, a, b, tower->levels);
}

Poly tower_inverse(Tower *tower, Poly number) {
    return invert(tower, number, tower->levels);
}

Poly tower_quotient(Tower *tower, Poly poly, Poly monic) {
    Poly quotient;
    divide(tower, poly, monic, tower->levels, &quotient);
    return quotient;
}

// Yun's algorithm: `left` has each root that remains once, and derivative/left is the sum over
// them of (the multiplicity that remains)/(W - root).
Polys tower_roots_by_multiplicity(Tower *tower, Poly poly) {
    PolySpace *space = &tower->space;
    size_t variable = tower->levels;
    Poly left = tower_multiply(tower, poly, inverse_of_leading(tower, poly, variable));
    Poly derivative = poly_derivative(space, left, variable);
    Polys parts = {0};
    for (bool first = true; tower_ok(tower) && poly_degree(space, left) > 0; first = false) {
        Poly part = gcd(tower, left, derivative, variable, NULL);
        if (!first)
            LIST_PUSH(space->arena, parts, part);
        left = tower_quotient(tower, left, part);
        derivative = poly_add(space, tower_quotient(tower, derivative, part), rational_of(-1),
                              poly_derivative(space, left, variable));
    }
    return parts;
}
