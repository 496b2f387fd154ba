// With z = q - 1/q, a crossing g has g - 1/g = z, and P(+)/v - v·P(-) = z·P(0). The Markov trace is
// a sum over the partitions of the number of strands: a character, taken in Hoefsmit's seminormal
// form, times Ocneanu's weight Π (q^content/v - v/q^content)/(q^hook - 1/q^hook) over the boxes.
#include "tests/compute/hecke.h"

#include <stdlib.h>
#include <string.h>

// Two products of residues fit in a word. The point has no relation to any polynomial.
static const uint64_t PRIME = 2147483647, V = 982451653, Q = 715827881;

static uint64_t times(uint64_t a, uint64_t b) {
    return a * b % PRIME;
}

static uint64_t minus(uint64_t a, uint64_t b) {
    return (a + PRIME - b) % PRIME;
}

static uint64_t power(uint64_t base, int64_t exponent) {
    uint64_t result = 1;
    for (int64_t left = exponent < 0 ? exponent + (int64_t)PRIME - 1 : exponent; left; left /= 2) {
        result = left % 2 ? times(result, base) : result;
        base = times(base, base);
    }
    return result;
}

static uint64_t less_inverse(uint64_t a) {
    return minus(a, power(a, -1));
}

// A standard tableau, by the content of each number's box.
typedef struct {
    int8_t shape[BRAID_MOST_STRANDS], contents[BRAID_MOST_STRANDS];
} Tableau;

typedef LIST(Tableau) Tableaux;

static int by_shape_first(const void *left, const void *right) {
    return memcmp(left, right, sizeof(Tableau));
}

static Tableaux all_tableaux(Order boxes, Arena *arena) {
    Tableaux all = {0};
    LIST_PUSH(arena, all, (Tableau){0});
    for (Order box = 0; box < boxes; box++) {
        Tableaux larger = {0};
        for (size_t i = 0; i < all.count; i++)
            for (Order row = 0; row <= box; row++) {
                Tableau next = all.items[i];
                if (row && next.shape[row] == next.shape[row - 1])
                    continue;
                next.contents[box] = (int8_t)(next.shape[row]++ - row);
                LIST_PUSH(arena, larger, next);
            }
        all = larger;
    }
    if (all.count)
        qsort(all.items, all.count, sizeof *all.items, by_shape_first);
    return all;
}

static uint64_t weight_of(const int8_t *shape) {
    uint64_t weight = 1;
    for (Order row = 0; row < BRAID_MOST_STRANDS; row++)
        for (Order column = 0; column < shape[row]; column++) {
            Order hook = shape[row] - column;
            for (Order below = row + 1; below < BRAID_MOST_STRANDS; below++)
                hook += shape[below] > column;
            weight = times(weight, less_inverse(times(power(Q, column - row), power(V, -1))));
            weight = times(weight, power(less_inverse(power(Q, hook)), -1));
        }
    return weight;
}

// A row of a crossing's matrix. It joins a tableau to the one with those two numbers exchanged.
typedef struct {
    uint64_t own, other;
    size_t partner;
} Row;

static Row row_of(Tableaux basis, size_t index, Order crossing) {
    Tableau exchanged = basis.items[index];
    int8_t *pair = exchanged.contents + llabs(crossing) - 1, first = pair[0];
    uint64_t z = less_inverse(Q);
    uint64_t own = times(z, power(minus(1, power(Q, (Order)2 * (first - pair[1]))), -1));
    pair[0] = pair[1];
    pair[1] = first;
    const Tableau *partner =
        bsearch(&exchanged, basis.items, basis.count, sizeof exchanged, by_shape_first);
    return (Row){crossing > 0 ? own : minus(own, z), partner ? (own + power(Q, -1)) % PRIME : 0,
                 partner ? (size_t)(partner - basis.items) : index};
}

static uint64_t character_of(Tableaux basis, Braid braid, Arena *arena) {
    size_t size = basis.count;
    Row *rows = ARENA_NEW(arena, Row, 2 * (size_t)braid.strands * size);
    uint64_t *from = ARENA_NEW(arena, uint64_t, size), *to = ARENA_NEW(arena, uint64_t, size);
    if (!rows || !from || !to)
        return 0;
    for (Order crossing = 1 - braid.strands; crossing < braid.strands; crossing++)
        for (size_t i = 0; crossing && i < size; i++)
            rows[(size_t)(braid.strands + crossing) * size + i] = row_of(basis, i, crossing);
    uint64_t trace = 0;
    for (size_t start = 0; start < size; start++) {
        memset(from, 0, size * sizeof *from);
        from[start] = 1;
        for (size_t k = 0; k < braid.word.count; k++) {
            const Row *row = rows + (size_t)(braid.strands + braid.word.items[k]) * size;
            for (size_t i = 0; i < size; i++)
                to[i] = (row[i].own * from[i] + row[i].other * from[row[i].partner]) % PRIME;
            uint64_t *spare = from;
            from = to;
            to = spare;
        }
        trace = (trace + from[start]) % PRIME;
    }
    return trace;
}

static uint64_t value_of_closure(Braid braid, Arena *arena) {
    Tableaux all = all_tableaux(braid.strands, arena);
    uint64_t sum = 0;
    for (size_t first = 0, end = 0; first < all.count; first = end) {
        const int8_t *shape = all.items[first].shape;
        while (end < all.count && memcmp(all.items[end].shape, shape, BRAID_MOST_STRANDS) == 0)
            end++;
        Tableaux basis = {.items = all.items + first, .count = end - first};
        sum = (sum + weight_of(shape) * character_of(basis, braid, arena)) % PRIME;
    }
    Order writhe = 0;
    for (size_t k = 0; k < braid.word.count; k++)
        writhe += braid.word.items[k] > 0 ? 1 : -1;
    uint64_t unknot = weight_of((int8_t[BRAID_MOST_STRANDS]){1});
    return times(times(sum, power(V, writhe)), power(unknot, -1));
}

bool is_homfly_of(KnotPoly homfly, Braid braid, Arena *arena) {
    uint64_t value = 0;
    for (size_t i = 0; i < homfly.terms.count; i++) {
        const KnotTerm *term = &homfly.terms.items[i];
        uint64_t monomial =
            times(power(V, term->exponents[0]),
                  power(less_inverse(Q), term->exponents[1] + homfly.twice_offset / 2));
        IntegerView view;
        value =
            (value + monomial * mpz_fdiv_ui(integer_view(&view, term->coefficient), PRIME)) % PRIME;
    }
    return braid.strands <= BRAID_MOST_STRANDS && value == value_of_closure(braid, arena) &&
           budget_ok(arena->budget);
}

// Each strand becomes so many side by side, which winds them by the writhe. The first of those
// bundles is then turned by what is missing from `twists`, which for a branch is never negative.
static Braid cable_of(Braid braid, Order strands, Order twists, Arena *arena) {
    Braid cable = {.strands = braid.strands * strands};
    for (size_t k = 0; k < braid.word.count; k++)
        for (Order i = 0; i < strands; i++)
            for (Order j = 0; j < strands; j++)
                LIST_PUSH(arena, cable.word, braid.word.items[k] * strands + i - j);
    for (Order turn = strands * (Order)braid.word.count; turn < twists; turn++)
        for (Order i = 1; i < strands; i++)
            LIST_PUSH(arena, cable.word, i);
    return cable;
}

// With the Newton pairs (p_i, q_i), cable i has a_i = q_i + p_(i-1)·p_i·a_(i-1) twists.
Braid cable_braid(Orders characteristic, Arena *arena) {
    Braid braid = {.strands = 1};
    Order divisor = characteristic.items[0], previous = 0, winding = 0;
    for (size_t i = 1; i < characteristic.count; i++) {
        Order exponent = characteristic.items[i], next = gcd_int64(divisor, exponent);
        Order strands = divisor / next, twists = (exponent - previous) / next + strands * winding;
        braid = cable_of(braid, strands, twists, arena);
        winding = strands * twists;
        divisor = next;
        previous = exponent;
    }
    return braid;
}
