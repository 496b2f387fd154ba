#include "compute/poly/poly.h"

#include <assert.h>

static BitField place_field(size_t *word, uint32_t *bits_left, Order greatest) {
    uint32_t width = 64 - (uint32_t)__builtin_clzll((uint64_t)greatest | 1);
    if (width > *bits_left) {
        ++*word;
        *bits_left = 64;
    }
    *bits_left -= width;
    return (BitField){(uint32_t)*word, *bits_left, ((uint64_t)1 << width) - 1};
}

Status poly_space_init(PolySpace *space, Orders weights, Order max_weight, Arena *arena) {
    static const Integer unit = 1;
    *space = (PolySpace){.arena = arena,
                         .weights = weights,
                         .max_weight = max_weight,
                         .fields = ARENA_RAW(arena, BitField, weights.count),
                         .work_left = INT64_MAX,
                         .last_step = INT64_MAX,
                         .scratch = arena_make(arena->budget)};
    if (!space->fields)
        return arena->budget->status;
    Order lightest = INT64_MAX;
    for (size_t i = 0; i < weights.count; i++) {
        assert(weights.items[i] > 0);
        lightest = min_int64(lightest, weights.items[i]);
        space->heaviest_variable = max_int64(space->heaviest_variable, weights.items[i]);
    }
    size_t word = 0;
    uint32_t bits_left = 64;
    space->degree = place_field(&word, &bits_left, max_weight / lightest);
    for (size_t i = 0; i < weights.count; i++)
        space->fields[i] = place_field(&word, &bits_left, max_weight / weights.items[i]);
    space->words = word + 1;
    space->variable_at_bit = ARENA_RAW(arena, uint32_t, 64 * space->words);
    for (size_t i = 0; space->variable_at_bit && i < weights.count; i++) {
        BitField field = space->fields[i];
        for (uint32_t bit = 0; field.mask >> bit; bit++)
            space->variable_at_bit[64 * field.word + field.shift + bit] = (uint32_t)i;
    }
    space->one = (Poly){ARENA_NEW(arena, uint64_t, space->words), &unit, 1, 1, 0};
    return arena->budget->status;
}

Status poly_space_of_degree(PolySpace *space, size_t variables, Order degree, Arena *arena) {
    Orders weights = {0};
    for (size_t i = 0; i < variables; i++)
        LIST_PUSH(arena, weights, 1);
    return poly_space_init(space, weights, degree, arena);
}

static void term_table_clear(PolySpace *space) {
    TermTable *table = &space->table;
    Budget *budget = space->arena->budget;
    for (size_t i = 0; i < table->large_ready; i++)
        mpz_clear(table->large[i]);
    budget_free(budget, table->large, table->large_capacity * sizeof(mpz_t));
    budget_refund(budget, table->large_bytes);
    *table = (TermTable){0};
}

void poly_space_clear(PolySpace *space) {
    if (!space->arena)
        return;
    term_table_clear(space);
    arena_clear(&space->scratch);
    space->arena = NULL;
}

int monomial_compare(const PolySpace *space, const uint64_t *a, const uint64_t *b) {
    uint64_t flip = space->degree.mask << space->degree.shift;
    for (size_t word = 0; word < space->words; word++, flip = 0)
        if (a[word] != b[word])
            return (a[word] ^ flip) > (b[word] ^ flip) ? -1 : 1;
    return 0;
}

static void multiply_by_power(const PolySpace *space, uint64_t *monomial, Power power) {
    BitField field = space->fields[power.variable];
    monomial[field.word] += (uint64_t)power.exponent << field.shift;
    monomial[0] += (uint64_t)power.exponent << space->degree.shift;
}

Poly poly_of_powers(PolySpace *space, const Power *powers, size_t count) {
    uint64_t *monomial = ARENA_NEW(space->arena, uint64_t, space->words);
    Order weight = 0;
    for (size_t i = 0; monomial && i < count; i++) {
        weight += powers[i].exponent * space->weights.items[powers[i].variable];
        multiply_by_power(space, monomial, powers[i]);
    }
    space->overflowed |= weight > space->max_weight;
    return poly_space_ok(space) ? (Poly){monomial, space->one.coefficients, 1, 1, weight}
                                : POLY_ZERO;
}

Poly poly_variable(PolySpace *space, size_t variable) {
    return poly_of_powers(space, &(Power){variable, 1}, 1);
}

Order poly_degree(const PolySpace *space, Poly poly) {
    return poly.length ? field_value(space->degree, poly_monomial(space, poly, poly.length - 1))
                       : -1;
}

static Order exponent_of(const PolySpace *space, Poly poly, size_t term, size_t variable) {
    return field_value(space->fields[variable], poly_monomial(space, poly, term));
}

Order poly_degree_in(const PolySpace *space, Poly poly, size_t variable) {
    BitField field = space->fields[variable];
    uint64_t mask = field.mask << field.shift, greatest = 0;
    budget_spend(space->arena->budget, 1 + poly.length / 4);
    for (size_t term = 0; term < poly.length; term++) {
        uint64_t bits = poly.monomials[term * space->words + field.word] & mask;
        greatest = bits > greatest ? bits : greatest;
    }
    return (Order)(greatest >> field.shift);
}

Order poly_order_in(const PolySpace *space, Poly poly, size_t variable) {
    Order order = INT64_MAX;
    for (size_t term = 0; term < poly.length && order; term++)
        order = min_int64(order, exponent_of(space, poly, term, variable));
    return order;
}

Order poly_exact_weight(PolySpace *space, Poly poly) {
    ArenaMark mark = arena_mark(&space->scratch);
    Power *powers = ARENA_RAW(&space->scratch, Power, space->weights.count);
    Order heaviest = 0;
    for (size_t term = 0; term < poly.length && budget_spend(space->arena->budget, 4); term++) {
        Order weight = 0;
        for (size_t i = monomial_unpack(space, poly_monomial(space, poly, term), powers); i-- > 0;)
            weight += powers[i].exponent * space->weights.items[powers[i].variable];
        heaviest = max_int64(heaviest, weight);
    }
    arena_rewind(&space->scratch, mark);
    return heaviest;
}

Rational poly_term_coefficient(const PolySpace *space, Poly poly, size_t term) {
    return rational_make(poly.coefficients[term], poly.denominator, space->arena);
}

size_t poly_find(const PolySpace *space, Poly poly, const uint64_t *monomial) {
    size_t low = 0, high = poly.length;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        int side = monomial_compare(space, poly_monomial(space, poly, middle), monomial);
        if (side == 0)
            return middle;
        if (side < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return NOT_FOUND;
}

bool poly_equal(const PolySpace *space, Poly a, Poly b) {
    if (a.length != b.length || !integer_equal(a.denominator, b.denominator))
        return false;
    for (size_t term = 0; term < a.length; term++)
        if (!integer_equal(a.coefficients[term], b.coefficients[term]) ||
            monomial_compare(space, poly_monomial(space, a, term), poly_monomial(space, b, term)))
            return false;
    return true;
}

const uint64_t *poly_support(const PolySpace *space, Poly poly, size_t first) {
    uint64_t *support = ARENA_NEW(space->arena, uint64_t, space->words);
    if (!support || !budget_spend(space->arena->budget, poly.length * space->words / 4))
        return space->one.monomials;
    for (size_t word = 0, words = space->words; word < words; word++) {
        uint64_t bits = 0;
        for (size_t term = first; term < poly.length; term++)
            bits |= poly.monomials[term * words + word];
        support[word] = bits;
    }
    return support;
}

size_t poly_variables(const PolySpace *space, Poly poly, Power **variables) {
    *variables = ARENA_RAW(space->arena, Power, space->weights.count);
    return *variables ? monomial_unpack(space, poly_support(space, poly, 0), *variables) : 0;
}

// Returns what is left of the denominator.
static Integer cancel(PolySpace *space, Integer *coefficients, size_t length, Integer denominator) {
    Integer common = denominator;
    ArenaMark mark = arena_mark(&space->scratch);
    for (size_t term = 0; term < length && common != 1; term++)
        common = integer_gcd(common, coefficients[term], &space->scratch);
    for (size_t term = 0; term < length && common != 1; term++)
        coefficients[term] = integer_divide_exactly(coefficients[term], common, space->arena);
    denominator =
        integer_copy(integer_divide_exactly(denominator, common, &space->scratch), space->arena);
    arena_rewind(&space->scratch, mark);
    return denominator;
}

Poly poly_in_lowest_terms(PolySpace *space, const uint64_t *monomials, Integer *coefficients,
                          size_t length, Integer denominator, Order weight) {
    for (size_t term = 1; term < length; term++)
        assert(!poly_space_ok(space) ||
               monomial_compare(space, monomials + (term - 1) * space->words,
                                monomials + term * space->words) < 0);
    Poly poly = {monomials, coefficients, length,
                 denominator == 1 ? 1 : cancel(space, coefficients, length, denominator), 0};
    poly.weight = min_int64(weight, poly_degree(space, poly) * space->heaviest_variable);
    return length && poly_space_ok(space) ? poly : POLY_ZERO;
}

// The terms whose exponent of the variable is from `exponent` to `highest`, over variable^exponent.
// Dividing all by one monomial keeps them in order.
static Poly slice(PolySpace *space, Poly poly, size_t variable, Order exponent, Order highest) {
    size_t length = 0, words = space->words;
    BitField field = space->fields[variable];
    uint64_t range = (uint64_t)(highest - exponent);
    for (size_t term = 0; term < poly.length; term++)
        length += (uint64_t)(field_value(field, poly.monomials + term * words) - exponent) <= range;
    if (!budget_spend(space->arena->budget, poly.length) || !length)
        return POLY_ZERO;
    uint64_t *monomials = ARENA_RAW(space->arena, uint64_t, length * (words + 1));
    if (!monomials)
        return POLY_ZERO;
    Integer *coefficients = (Integer *)(monomials + length * words);
    uint64_t of_degree = (uint64_t)exponent << space->degree.shift,
             of_variable = (uint64_t)exponent << field.shift;
    // Whether a term is taken follows no pattern, so each is written, and kept by counting it.
    for (size_t term = 0, next = 0; next < length; term++) {
        const uint64_t *from = poly.monomials + term * words;
        uint64_t *to = monomials + next * words;
        for (size_t word = 0; word < words; word++)
            to[word] = from[word] - (word ? 0 : of_degree) - (word == field.word ? of_variable : 0);
        coefficients[next] = poly.coefficients[term];
        next += (uint64_t)(field_value(field, from) - exponent) <= range;
    }
    return poly_in_lowest_terms(space, monomials, coefficients, length, poly.denominator,
                                poly.weight - exponent * space->weights.items[variable]);
}

Poly poly_coefficient(PolySpace *space, Poly poly, size_t variable, Order exponent) {
    return slice(space, poly, variable, exponent, exponent);
}

Poly poly_divide_by_power(PolySpace *space, Poly poly, size_t variable, Order exponent) {
    return slice(space, poly, variable, exponent, INT64_MAX);
}

Poly poly_primitive(PolySpace *space, Poly poly) {
    Integer content = 0;
    for (size_t term = 0; term < poly.length && content != 1; term++)
        content = integer_gcd(content, poly.coefficients[term], space->arena);
    if (poly.length && integer_sign(poly.coefficients[0]) < 0)
        content = integer_multiply(content, -1, space->arena);
    poly.denominator = 1;
    if (content == 1 || !poly.length)
        return poly;
    Integer *coefficients = ARENA_RAW(space->arena, Integer, poly.length);
    for (size_t term = 0; coefficients && term < poly.length; term++)
        coefficients[term] = integer_divide_exactly(poly.coefficients[term], content, space->arena);
    poly.coefficients = coefficients;
    return poly_space_ok(space) ? poly : POLY_ZERO;
}

Poly poly_repack(PolySpace *space, const PolySpace *from, Poly poly, const size_t *renaming) {
    uint64_t *monomials = ARENA_NEW(space->arena, uint64_t, poly.length * space->words);
    Power *powers = ARENA_RAW(space->arena, Power, from->weights.count);
    poly.weight = max_int64(0, poly_degree(from, poly)) * space->heaviest_variable;
    space->overflowed |= poly.weight > space->max_weight;
    if (!poly_space_ok(space))
        return POLY_ZERO;
    for (size_t term = 0; term < poly.length; term++)
        for (size_t i = monomial_unpack(from, poly_monomial(from, poly, term), powers); i-- > 0;)
            multiply_by_power(space, monomials + term * space->words,
                              (Power){renaming[powers[i].variable], powers[i].exponent});
    poly.monomials = monomials;
    return poly;
}
