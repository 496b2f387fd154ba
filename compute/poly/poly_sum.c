// Products of terms are collected in a hash table that the space reuses from sum to sum.
//
//     slots:    0 for empty, or 1 + the index of a record
//     records:  | monomial | coefficient | monomial | coefficient | ...     in order of arrival
//
// A coefficient that outgrows its word becomes a tagged index into a pool of GMP integers. Terms
// arrive in long sorted runs, so the records are finally sorted by merging those runs.
#include "compute/poly/poly_sum.h"

#include <assert.h>
#include <string.h>

// Inlined with `words` a constant for the usual sizes, so that the loops over words vanish.
#define SPECIALISED static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 3")

enum {
    SLOTS_PER_RECORD = 4,
    SMALLEST_TABLE = 16,
    FEW_TERMS = 16
};

// A batch of products has its slots fetched ahead of use, and in a large table its records too.
enum {
    BATCH = 64,
    LARGE_TABLE = 1 << 14
};

static size_t slot_bytes(size_t capacity) {
    return capacity * SLOTS_PER_RECORD * sizeof(uint32_t);
}

static size_t record_bytes(const PolySpace *space, size_t capacity) {
    return capacity * (space->words + 1) * sizeof(uint64_t);
}

SPECIALISED size_t hash_of_product(const uint64_t *a, const uint64_t *b, size_t words,
                                   unsigned shift) {
    uint64_t mixed = 0;
    UNROLLED
    for (size_t word = 0; word < words; word++) {
        mixed ^= a[word] + b[word];
        mixed = (mixed ^ (mixed >> 32)) * 0x9E3779B97F4A7C15U;
    }
    return (size_t)(mixed >> shift);
}

static unsigned hash_shift(size_t capacity) {
    return 1 + (unsigned)__builtin_clzll(capacity * SLOTS_PER_RECORD);
}

// Moves the first `count` records to a table with room for `needed`.
static bool grow_table(PolySpace *space, size_t count, size_t needed) {
    TermTable *table = &space->table;
    size_t capacity = SMALLEST_TABLE, words = space->words;
    while (capacity < needed)
        capacity *= 2;
    if (capacity > UINT32_MAX / SLOTS_PER_RECORD)
        budget_fail(space->arena->budget, STATUS_OUT_OF_MEMORY);
    uint32_t *slots = arena_zeroed(&space->scratch, slot_bytes(capacity), 1);
    uint64_t *records = arena_allocate(&space->scratch, record_bytes(space, capacity), 1);
    if (!slots || !records)
        return false;
    if (count)
        memcpy(records, table->records, record_bytes(space, count));
    for (size_t i = 0; i < count; i++) {
        size_t slot = hash_of_product(records + i * (words + 1), space->one.monomials, words,
                                      hash_shift(capacity));
        while (slots[slot])
            slot = (slot + 1) & (capacity * SLOTS_PER_RECORD - 1);
        slots[slot] = (uint32_t)i + 1;
    }
    table->slots = slots;
    table->records = records;
    table->capacity = capacity;
    return true;
}

static mpz_ptr take_large(TermTable *table, Budget *budget) {
    if (table->large_used == table->large_capacity) {
        size_t capacity = 2 * table->large_capacity + 16;
        mpz_t *large = budget_resize(budget, table->large, table->large_capacity * sizeof(mpz_t),
                                     capacity * sizeof(mpz_t));
        if (!large)
            return NULL;
        table->large = large;
        table->large_capacity = capacity;
    }
    if (table->large_used == table->large_ready)
        mpz_init(table->large[table->large_ready++]);
    return table->large[table->large_used++];
}

// Charges for a pool integer's limbs before GMP allocates them.
static bool reserve_limbs(TermTable *table, mpz_ptr value, size_t limbs, Budget *budget) {
    enum {
        MALLOC_OVERHEAD = 16
    };
    size_t held = (size_t)value->_mp_alloc;
    if (held >= limbs)
        return true;
    size_t bytes = (limbs + 1 - held) * sizeof(mp_limb_t) + (held ? 0 : MALLOC_OVERHEAD);
    if (!budget_charge(budget, bytes))
        return false;
    table->large_bytes += bytes;
    mpz_realloc2(value, (limbs + 1) * GMP_LIMB_BITS);
    return true;
}

// *sum += a·b, when that does not fit in words.
static void add_large(PolySpace *space, uint64_t *sum, Integer a, Integer b) {
    TermTable *table = &space->table;
    Budget *budget = space->arena->budget;
    IntegerView left_view, right_view;
    mpz_srcptr left = integer_view(&left_view, a), right = integer_view(&right_view, b);
    space->work_left -= (int64_t)(mpz_size(left) * mpz_size(right) / 4);
    if (!budget_spend(budget, 8 + mpz_size(left) * mpz_size(right)))
        return;
    if (integer_is_small((Integer)*sum)) {
        mpz_ptr value = take_large(table, budget);
        if (!value || !reserve_limbs(table, value, 2, budget))
            return;
        mpz_set_si(value, (int64_t)*sum);
        *sum = (uint64_t)INTEGER_SMALL_BOUND + table->large_used - 1;
    }
    mpz_ptr value = table->large[*sum - (uint64_t)INTEGER_SMALL_BOUND];
    size_t limbs = mpz_size(left) + mpz_size(right);
    if (reserve_limbs(table, value, (limbs > mpz_size(value) ? limbs : mpz_size(value)) + 1,
                      budget))
        mpz_addmul(value, left, right);
}

// *sum += a·b
SPECIALISED void add_coefficient(PolySpace *space, uint64_t *sum, Integer a, Integer b) {
    int64_t total = (int64_t)*sum, product;
    if (integer_is_small(a) && integer_is_small(b) && integer_is_small(total) &&
        !__builtin_mul_overflow(a, b, &product) &&
        !__builtin_add_overflow(total, product, &total) && fits_small(total))
        *sum = (uint64_t)total;
    else
        add_large(space, sum, a, b);
}

SPECIALISED bool is_product(const uint64_t *monomial, const uint64_t *a, const uint64_t *b,
                            size_t words) {
    uint64_t difference = 0;
    UNROLLED
    for (size_t word = 0; word < words; word++)
        difference |= monomial[word] ^ (a[word] + b[word]);
    return difference == 0;
}

// The record of the monomial a·b, sought from `slot` on. A new one is counted, and starts at 0.
SPECIALISED uint64_t *record_of(const TermTable *table, size_t *count, size_t slot,
                                const uint64_t *a, const uint64_t *b, size_t words) {
    for (; table->slots[slot]; slot = (slot + 1) & (table->capacity * SLOTS_PER_RECORD - 1)) {
        uint64_t *record = table->records + (table->slots[slot] - 1) * (words + 1);
        if (is_product(record, a, b, words))
            return record;
    }
    uint64_t *record = table->records + *count * (words + 1);
    *count += 1;
    table->slots[slot] = (uint32_t)*count;
    UNROLLED
    for (size_t word = 0; word < words; word++)
        record[word] = a[word] + b[word];
    record[words] = 0;
    return record;
}

// Adds coefficient·monomial·poly to a table of `count` records, with room for poly.length more.
SPECIALISED size_t add_row(PolySpace *space, size_t count, Integer coefficient,
                           const uint64_t *restrict monomial, Poly poly, size_t words) {
    const TermTable table = space->table;          // a copy, which stores to records cannot alias
    assert(count + poly.length <= table.capacity); // so a probe always ends at an empty slot
    unsigned shift = hash_shift(table.capacity);
    uint32_t places[BATCH];
    for (size_t first = 0; first < poly.length; first += BATCH) {
        size_t batch = poly.length - first < BATCH ? poly.length - first : BATCH;
        const uint64_t *others = poly.monomials + first * words;
        for (size_t i = 0; i < batch; i++) {
            places[i] = (uint32_t)hash_of_product(monomial, others + i * words, words, shift);
            __builtin_prefetch(&table.slots[places[i]]);
        }
        for (size_t i = 0; table.capacity >= LARGE_TABLE && i < batch; i++) {
            size_t held = table.slots[places[i]];
            __builtin_prefetch(table.records + (held - (held > 0)) * (words + 1));
        }
        for (size_t i = 0; i < batch; i++) {
            uint64_t *record =
                record_of(&table, &count, places[i], monomial, others + i * words, words);
            add_coefficient(space, &record[words], coefficient, poly.coefficients[first + i]);
        }
    }
    return count;
}

SPECIALISED bool comes_before(const uint64_t *a, const uint64_t *b, uint64_t flip, size_t words) {
    bool before = false;
    UNROLLED
    for (size_t word = words; word-- > 1;)
        before = (a[word] > b[word]) | ((a[word] == b[word]) & before);
    return ((a[0] ^ flip) > (b[0] ^ flip)) | ((a[0] == b[0]) & before);
}

SPECIALISED void merge_runs(uint64_t *out, const uint64_t *first, const uint64_t *second,
                            const uint64_t *end, uint64_t flip, size_t words) {
    const uint64_t *first_end = second;
    size_t stride = words + 1;
    while (first < first_end && second < end) {
        size_t take_second = comes_before(second, first, flip, words);
        memcpy(out, take_second ? second : first, stride * sizeof(uint64_t));
        out += stride;
        second += stride * take_second;
        first += stride * (1 - take_second);
    }
    const uint64_t *rest = first < first_end ? first : second;
    memcpy(out, rest, (size_t)((first < first_end ? first_end : end) - rest) * sizeof(uint64_t));
}

static bool is_zero(const TermTable *table, uint64_t sum) {
    return integer_is_small((Integer)sum)
               ? sum == 0
               : mpz_sgn(table->large[sum - (uint64_t)INTEGER_SMALL_BOUND]) == 0;
}

// Drops the records that cancelled, sorts the rest, and returns how many those are.
SPECIALISED size_t sort_records(PolySpace *space, size_t count, size_t words) {
    TermTable *table = &space->table;
    uint64_t flip = space->degree.mask << space->degree.shift, *records = table->records;
    uint32_t *starts = table->slots; // the slots have served their purpose
    size_t stride = words + 1, kept = 0, runs = 0;
    for (size_t i = 0; i < count; i++) {
        if (is_zero(table, records[i * stride + words]))
            continue;
        uint64_t *record = records + kept * stride;
        memmove(record, records + i * stride, stride * sizeof(uint64_t));
        starts[runs] = (uint32_t)kept;
        runs += kept == 0 || comes_before(record, record - stride, flip, words);
        kept++;
    }
    uint64_t *other =
        runs > 1 ? arena_allocate(&space->scratch, record_bytes(space, kept), 1) : NULL;
    for (; runs > 1 && other && budget_spend(space->arena->budget, kept); runs = (runs + 1) / 2) {
        starts[runs] = starts[runs + 1] = (uint32_t)kept;
        for (size_t run = 0; run < runs; run += 2) {
            merge_runs(other + starts[run] * stride, records + starts[run] * stride,
                       records + starts[run + 1] * stride, records + starts[run + 2] * stride, flip,
                       words);
            starts[run / 2] = starts[run];
        }
        table->records = other;
        other = records;
        records = table->records;
    }
    return kept;
}

static Integer denominator_of(const Product *product, Arena *scratch) {
    return integer_multiply(
        product->scale.denominator,
        integer_multiply(product->left.denominator, product->right.denominator, scratch), scratch);
}

static bool is_whole(const Product *product) {
    return (product->scale.denominator | product->left.denominator | product->right.denominator) ==
           1;
}

static bool vanishes(const Product *product) {
    return !product->scale.numerator || !product->left.length || !product->right.length;
}

SPECIALISED Poly collect(PolySpace *space, const Product *products, size_t count,
                         Integer denominator, Order weight, size_t words) {
    assert(weight <= space->max_weight); // so no exponent carries into the next field
    TermTable *table = &space->table;
    Arena *scratch = &space->scratch;
    size_t length = 0;
    for (const Product *product = products; product < products + count; product++) {
        if (vanishes(product))
            continue;
        bool left_shorter = product->left.length < product->right.length;
        Poly shorter = left_shorter ? product->left : product->right;
        Poly longer = left_shorter ? product->right : product->left;
        Integer scale =
            denominator == 1
                ? product->scale.numerator
                : integer_multiply(product->scale.numerator,
                                   integer_divide_exactly(
                                       denominator, denominator_of(product, scratch), scratch),
                                   scratch);
        for (size_t term = 0; term < shorter.length; term++) {
            if (length + longer.length > table->capacity &&
                !grow_table(space, length, length + longer.length))
                return POLY_ZERO;
            ArenaMark mark = arena_mark(scratch);
            Integer coefficient = integer_multiply(scale, shorter.coefficients[term], scratch);
            if (!budget_spend(scratch->budget, longer.length * words))
                return POLY_ZERO;
            length = add_row(space, length, coefficient, shorter.monomials + term * words, longer,
                             words);
            if (!integer_is_small(coefficient))
                arena_rewind(scratch, mark);
        }
    }
    length = sort_records(space, length, words);
    uint64_t *monomials = ARENA_RAW(space->arena, uint64_t, length * words);
    Integer *coefficients = ARENA_RAW(space->arena, Integer, length);
    if (!monomials || !coefficients)
        return POLY_ZERO;
    for (size_t term = 0; term < length; term++) {
        const uint64_t *record = table->records + term * (words + 1);
        memcpy(monomials + term * words, record, words * sizeof(uint64_t));
        Integer sum = (Integer)record[words];
        coefficients[term] =
            integer_is_small(sum)
                ? sum
                : integer_from_mpz(table->large[sum - INTEGER_SMALL_BOUND], space->arena);
    }
    return poly_in_lowest_terms(space, monomials, coefficients, length, denominator, weight);
}

// For whole coefficients, and terms that are few or arrive in order: each is put in its place, with
// no table. False if a coefficient outgrows its word.
SPECIALISED bool insert_terms(Poly *sum, PolySpace *space, const Product *products, size_t count,
                              size_t work, Order weight, size_t words) {
    uint64_t flip = space->degree.mask << space->degree.shift;
    uint64_t *monomials = ARENA_RAW(space->arena, uint64_t, (work + 1) * words + work);
    if (!monomials || !budget_spend(space->arena->budget, work * words))
        return false;
    uint64_t *fresh = monomials + work * words;
    Integer *coefficients = (Integer *)(fresh + words);
    size_t length = 0;
    for (const Product *product = products; product < products + count; product++)
        for (size_t i = 0; !vanishes(product) && i < product->left.length; i++)
            for (size_t j = 0; j < product->right.length; j++) {
                Integer scale = product->scale.numerator, a = product->left.coefficients[i],
                        b = product->right.coefficients[j], value;
                if (!integer_is_small(scale) || !integer_is_small(a) || !integer_is_small(b) ||
                    __builtin_mul_overflow(a, b, &value) ||
                    __builtin_mul_overflow(value, scale, &value) || !fits_small(value))
                    return false;
                for (size_t word = 0; word < words; word++)
                    fresh[word] = product->left.monomials[i * words + word] +
                                  product->right.monomials[j * words + word];
                size_t place = length;
                while (place && comes_before(fresh, monomials + (place - 1) * words, flip, words))
                    place--;
                if (place && is_product(monomials + (place - 1) * words, fresh,
                                        space->one.monomials, words)) {
                    coefficients[place - 1] += value;
                    if (!fits_small(coefficients[place - 1]))
                        return false;
                    continue;
                }
                for (size_t term = length++; term > place; term--) {
                    memcpy(monomials + term * words, monomials + (term - 1) * words,
                           words * sizeof *fresh);
                    coefficients[term] = coefficients[term - 1];
                }
                memcpy(monomials + place * words, fresh, words * sizeof *fresh);
                coefficients[place] = value;
            }
    size_t kept = 0;
    for (size_t term = 0; term < length; term++) {
        memmove(monomials + kept * words, monomials + term * words, words * sizeof *fresh);
        coefficients[kept] = coefficients[term];
        kept += coefficients[term] != 0;
    }
    *sum = poly_in_lowest_terms(space, monomials, coefficients, kept, 1, weight);
    return true;
}

typedef struct {
    size_t work, longest; // products of terms, and the most terms in a pair of factors
    bool in_order;        // it is one polynomial times one term
    Integer denominator;
    Order weight;
} Sizes;

SPECIALISED Poly sum_in_words(PolySpace *space, const Product *products, size_t count, Sizes sizes,
                              size_t words) {
    if (sizes.denominator == 1 && (sizes.work <= FEW_TERMS || sizes.in_order)) {
        ArenaMark mark = arena_mark(space->arena);
        Poly sum;
        if (insert_terms(&sum, space, products, count, sizes.work, sizes.weight, words))
            return sum;
        arena_rewind(space->arena, mark);
    }
    space->table.large_used = 0;
    if (!grow_table(space, 0, sizes.work < 3 * sizes.longest ? sizes.work : 3 * sizes.longest))
        return POLY_ZERO;
    return collect(space, products, count, sizes.denominator, sizes.weight, words);
}

static bool is_one(const PolySpace *space, Poly poly) {
    return poly.monomials == space->one.monomials;
}

Poly poly_sum(PolySpace *space, const Product *products, size_t count) {
    arena_reset(&space->scratch);
    const Product *last = NULL;
    size_t nonzero = 0, longest = 0, work = 0;
    Integer denominator = 1;
    Order weight = 0;
    for (const Product *product = products; product && product < products + count; product++) {
        if (vanishes(product))
            continue;
        last = product;
        nonzero++;
        work += product->left.length * product->right.length;
        if (longest < product->left.length + product->right.length)
            longest = product->left.length + product->right.length;
        weight = max_int64(weight, product->left.weight + product->right.weight);
        if (!is_whole(product))
            denominator =
                integer_lcm(denominator, denominator_of(product, &space->scratch), &space->scratch);
    }
    space->work_left -= (int64_t)work;
    space->overflowed |= weight > space->max_weight || space->work_left < 0 ||
                         space->arena->budget->steps > space->last_step;
    if (!last || !poly_space_ok(space))
        return POLY_ZERO;
    if (nonzero == 1 && rational_is_one(last->scale) && is_one(space, last->right))
        return last->left;
    Sizes sizes = {work, longest, nonzero == 1 && work < longest, denominator, weight};
    switch (space->words) {
    case 1:
        return sum_in_words(space, products, count, sizes, 1);
    case 2:
        return sum_in_words(space, products, count, sizes, 2);
    case 3:
        return sum_in_words(space, products, count, sizes, 3);
    default:
        return sum_in_words(space, products, count, sizes, space->words);
    }
}

Poly poly_scale(PolySpace *space, Poly poly, Rational factor) {
    return poly_sum(space, &(Product){factor, poly, space->one}, 1);
}

Poly poly_multiply(PolySpace *space, Poly a, Poly b) {
    return poly_sum(space, &(Product){rational_of(1), a, b}, 1);
}

Poly poly_add(PolySpace *space, Poly a, Rational factor, Poly b) {
    Product products[] = {{rational_of(1), a, space->one}, {factor, b, space->one}};
    return poly_sum(space, products, 2);
}

// Horner's rule.
Poly poly_substitute_fraction(PolySpace *space, Poly poly, size_t variable, Poly numerator,
                              Poly denominator) {
    Order degree = poly_degree_in(space, poly, variable);
    if (degree == 0)
        return poly;
    if (!numerator.length)
        return poly_coefficient(space, poly, variable, 0);
    Poly value = poly_coefficient(space, poly, variable, degree), cleared = space->one;
    while (degree-- > 0 && poly_space_ok(space)) {
        cleared = poly_multiply(space, cleared, denominator);
        Product products[] = {
            {rational_of(1), value, numerator},
            {rational_of(1), poly_coefficient(space, poly, variable, degree), cleared}};
        value = poly_sum(space, products, 2);
    }
    return value;
}

Poly poly_substitute(PolySpace *space, Poly poly, size_t variable, Poly value) {
    return poly_substitute_fraction(space, poly, variable, value, space->one);
}
