// Buchberger's algorithm, taking pairs by ascending degree and leaving out those with coprime
// leads.
#include "compute/poly/groebner.h"

typedef struct {
    Poly first, second; // the second is 0 for a polynomial that only waits to be reduced
    Poly lcm;           // of their leading monomials
} Pair;

typedef LIST(Pair) Pairs;

static const uint64_t *lead_of(const PolySpace *space, Poly poly) {
    return poly_monomial(space, poly, poly.length - 1);
}

static bool divides(const PolySpace *space, const uint64_t *divisor, const uint64_t *multiple) {
    if (field_value(space->degree, divisor) > field_value(space->degree, multiple))
        return false;
    for (size_t i = 0; i < space->weights.count; i++)
        if (field_value(space->fields[i], divisor) > field_value(space->fields[i], multiple))
            return false;
    return true;
}

// The least monomial m such that a divides m·b.
static Poly excess(PolySpace *space, const uint64_t *a, const uint64_t *b) {
    LIST(Power) powers = {0};
    for (size_t i = 0; i < space->weights.count; i++) {
        Order exponent = field_value(space->fields[i], a) - field_value(space->fields[i], b);
        if (exponent > 0)
            LIST_PUSH(space->arena, powers, (Power){i, exponent});
    }
    return poly_of_powers(space, powers.items, powers.count);
}

// The multiple of `poly` that has this leading term.
static Product multiple(PolySpace *space, Poly poly, Rational coefficient,
                        const uint64_t *monomial) {
    Rational leading = poly_term_coefficient(space, poly, poly.length - 1);
    return (Product){rational_divide(coefficient, leading, space->arena),
                     excess(space, monomial, lead_of(space, poly)), poly};
}

const Poly *groebner_divisor(const PolySpace *space, Polys basis, const uint64_t *monomial) {
    budget_spend(space->arena->budget, 4 * basis.count);
    for (size_t i = 0; i < basis.count; i++)
        if (divides(space, lead_of(space, basis.items[i]), monomial))
            return &basis.items[i];
    return NULL;
}

// The last `kept` terms have no divisor, and cancelling a lower term leaves them as they are.
Poly groebner_remainder(PolySpace *space, Polys basis, Poly poly) {
    for (size_t kept = 0; kept < poly.length && poly_space_ok(space);) {
        size_t term = poly.length - 1 - kept;
        const uint64_t *monomial = poly_monomial(space, poly, term);
        const Poly *divisor = groebner_divisor(space, basis, monomial);
        if (!divisor) {
            kept++;
            continue;
        }
        Rational factor = rational_negate(poly_term_coefficient(space, poly, term), space->arena);
        Product products[] = {{rational_of(1), poly, space->one},
                              multiple(space, *divisor, factor, monomial)};
        poly = poly_sum(space, products, 2);
    }
    poly.weight = poly_exact_weight(space, poly);
    return poly;
}

static Pair pair_of(PolySpace *space, Poly first, Poly second) {
    const uint64_t *lead = lead_of(space, first);
    Poly lcm = excess(space, lead, space->one.monomials);
    if (second.length)
        lcm = poly_multiply(space, lcm, excess(space, lead_of(space, second), lead));
    return (Pair){first, second, lcm};
}

static Poly take_least(PolySpace *space, Pairs *pairs) {
    Pair *least = pairs->items;
    budget_spend(space->arena->budget, pairs->count);
    for (Pair *pair = least; pair < pairs->items + pairs->count; pair++)
        if (monomial_compare(space, pair->lcm.monomials, least->lcm.monomials) < 0)
            least = pair;
    Pair pair = *least;
    *least = pairs->items[--pairs->count];
    if (!pair.second.length)
        return pair.first;
    Product products[] = {multiple(space, pair.first, rational_of(1), pair.lcm.monomials),
                          multiple(space, pair.second, rational_of(-1), pair.lcm.monomials)};
    return poly_sum(space, products, 2);
}

// An element whose lead the new one divides leaves the basis, and lives on in their pair.
static void add_element(PolySpace *space, Polys *basis, Pairs *pairs, Poly element) {
    size_t kept = 0;
    for (size_t i = 0; i < basis->count; i++) {
        Poly other = basis->items[i];
        Pair pair = pair_of(space, other, element);
        bool replaced = divides(space, lead_of(space, element), lead_of(space, other));
        if (poly_degree(space, pair.lcm) < poly_degree(space, other) + poly_degree(space, element))
            LIST_PUSH(space->arena, *pairs, pair);
        if (!replaced)
            basis->items[kept++] = other;
    }
    basis->count = kept;
    LIST_PUSH(space->arena, *basis, element);
}

Polys groebner_basis(PolySpace *space, Polys generators) {
    Polys basis = {0};
    Pairs pairs = {0};
    for (size_t i = 0; i < generators.count; i++)
        if (generators.items[i].length)
            LIST_PUSH(space->arena, pairs, pair_of(space, generators.items[i], POLY_ZERO));
    while (pairs.count && poly_space_ok(space)) {
        Poly rest =
            poly_primitive(space, groebner_remainder(space, basis, take_least(space, &pairs)));
        if (rest.length)
            add_element(space, &basis, &pairs, rest);
    }
    return basis;
}
