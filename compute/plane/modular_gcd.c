#include "compute/plane/modular_gcd.h"

#include <assert.h>
#include <string.h>

// A polynomial in one variable. Its last coefficient is not 0.
typedef struct {
    uint32_t *items;
    size_t count;
} Dense;

static uint32_t times(uint32_t a, uint32_t b, uint32_t prime) {
    return (uint32_t)((uint64_t)a * b % prime);
}

uint32_t residue_inverse(uint32_t n, uint32_t prime) {
    int32_t a = (int32_t)prime, b = (int32_t)n, a_factor = 0, b_factor = 1;
    while (b > 1) {
        int32_t rest = a % b, factor = a_factor - a / b * b_factor;
        a = b, a_factor = b_factor;
        b = rest, b_factor = factor;
    }
    return (uint32_t)(b_factor < 0 ? b_factor + (int32_t)prime : b_factor);
}

static Dense trimmed(uint32_t *items, size_t count) {
    while (count && !items[count - 1])
        count--;
    return (Dense){items, count};
}

// Shoup's product: one division serves the whole row.
static void add_multiple(uint32_t *sum, uint32_t factor, Dense row, uint32_t prime) {
    uint64_t ratio = ((uint64_t)factor << 32) / prime;
    for (size_t i = 0; factor && i < row.count; i++) {
        uint32_t product = factor * row.items[i] - (uint32_t)(ratio * row.items[i] >> 32) * prime;
        uint32_t total = sum[i] + (product < prime ? product : product - prime);
        sum[i] = total < prime ? total : total - prime;
    }
}

static uint32_t value_at(Dense poly, uint32_t point, uint32_t prime) {
    uint64_t value = 0;
    for (size_t i = poly.count; i-- > 0;)
        value = (value * point + poly.items[i]) % prime;
    return (uint32_t)value;
}

// In place: returns the remainder, and leaves the quotient from a.items[b.count - 1] on.
static Dense divide(Dense a, Dense b, uint32_t prime, Budget *budget) {
    assert(b.count && b.items[b.count - 1]);
    if (a.count < b.count)
        return a;
    budget_spend(budget, 32 + (a.count - b.count + 1) * b.count / 2);
    Dense lower = {b.items, b.count - 1};
    uint32_t inverse = residue_inverse(b.items[lower.count], prime);
    for (size_t top = a.count; top-- > lower.count;)
        if (a.items[top]) {
            a.items[top] = times(a.items[top], inverse, prime);
            add_multiple(a.items + top - lower.count, prime - a.items[top], lower, prime);
        }
    return trimmed(a.items, lower.count);
}

// Euclid's algorithm. Uses both up.
static Dense dense_gcd(Dense a, Dense b, uint32_t prime, Budget *budget) {
    while (b.count && budget_ok(budget)) {
        Dense remainder = divide(a, b, prime, budget);
        a = b;
        b = remainder;
    }
    return a;
}

typedef struct {
    PlanePoly f;
    uint32_t prime;
    size_t width, height; // f's degrees in x and y, plus 1
    uint32_t *residues;   // of f's coefficients
    uint32_t *powers, *value, *slope;
    Arena *arena;
} Images;

// The gcd at x = point, with the leading coefficient that f has there. It lasts until the next.
static Dense gcd_at(const Images *images, uint32_t point) {
    uint32_t prime = images->prime, *value = images->value;
    budget_spend(images->arena->budget, 4 * (images->width + images->height + images->f.count));
    for (size_t i = 0; i < images->width; i++)
        images->powers[i] = i ? times(images->powers[i - 1], point, prime) : 1;
    memset(value, 0, images->height * sizeof *value);
    for (size_t i = 0; i < images->f.count; i++) {
        PlaneTerm term = images->f.items[i];
        value[term.y] =
            (value[term.y] + times(images->residues[i], images->powers[term.x], prime)) % prime;
    }
    size_t degree = images->height - 1;
    for (size_t j = 0; j < degree; j++)
        images->slope[j] = times(value[j + 1], (uint32_t)j + 1, prime);
    uint32_t leading = value[degree];
    if (!leading)
        return (Dense){0};
    Dense gcd = dense_gcd((Dense){value, degree + 1}, (Dense){images->slope, degree}, prime,
                          images->arena->budget);
    uint32_t factor = times(leading, residue_inverse(gcd.items[gcd.count - 1], prime), prime);
    for (size_t j = 0; j < gcd.count; j++)
        gcd.items[j] = times(gcd.items[j], factor, prime);
    return gcd;
}

// The coefficients of the powers of y, by Newton's interpolation until a point adds nothing. Their
// degrees are at most f's. Returns how many there are, or 0.
static size_t interpolate(const Images *images, Dense *rows) {
    Arena *arena = images->arena;
    uint32_t prime = images->prime, point = prime / 7;
    size_t count = 0, room = images->width + 1;
    uint32_t *basis = ARENA_NEW(arena, uint32_t, room + 1); // Π(x - point), at the end of its room
    for (size_t known = 0; basis && known < room; known++) {
        point = times(point, 48271, prime);
        Dense gcd = gcd_at(images, point), product = {basis + room - known, known + 1};
        if (gcd.count < 2 || (known && gcd.count != count))
            return 0;
        count = gcd.count;
        for (size_t j = 0; !known && j < count; j++)
            rows[j] = (Dense){ARENA_NEW(arena, uint32_t, room), 0};
        if (!budget_spend(arena->budget, 4 * count * product.count))
            return 0;
        basis[room] = 1;
        uint32_t inverse = residue_inverse(value_at(product, point, prime), prime);
        bool changed = false;
        for (size_t j = 0; j < count; j++) {
            uint32_t error = (gcd.items[j] + prime - value_at(rows[j], point, prime)) % prime;
            add_multiple(rows[j].items, times(error, inverse, prime), product, prime);
            rows[j] = trimmed(rows[j].items, product.count);
            changed |= error != 0;
        }
        if (!changed)
            return count;
        add_multiple(product.items - 1, prime - point, product, prime);
    }
    return 0;
}

static void remove_content(Dense *rows, size_t count, uint32_t prime, Arena *arena) {
    Dense content = {0};
    for (size_t j = 0; j < count && content.count != 1; j++) {
        uint32_t *copy = arena_copy(arena, rows[j].items, rows[j].count, sizeof *copy);
        if (copy)
            content = dense_gcd((Dense){copy, rows[j].count}, content, prime, arena->budget);
    }
    for (size_t j = 0; j < count && content.count > 1 && budget_ok(arena->budget); j++)
        if (rows[j].count) {
            divide(rows[j], content, prime, arena->budget);
            rows[j] = (Dense){rows[j].items + content.count - 1, rows[j].count - content.count + 1};
        }
}

PlanePoly modular_gcd(PlanePoly f, uint32_t prime, Arena *arena) {
    Images images = {.f = f, .prime = prime, .arena = arena};
    PlaneTerm degrees = plane_poly_degrees(f);
    images.width = (size_t)degrees.x + 1;
    images.height = (size_t)degrees.y + 1;
    images.residues = ARENA_RAW(arena, uint32_t, f.count);
    images.powers = ARENA_RAW(arena, uint32_t, images.width);
    images.value = ARENA_RAW(arena, uint32_t, images.height);
    images.slope = ARENA_RAW(arena, uint32_t, images.height);
    Dense *rows = ARENA_NEW(arena, Dense, images.height);
    PlanePoly gcd = {0};
    if (!rows)
        return gcd;
    for (size_t i = 0; i < f.count; i++)
        images.residues[i] = integer_residue(f.items[i].coefficient, prime, arena->budget);
    size_t count = interpolate(&images, rows);
    remove_content(rows, count, prime, arena);
    if (!count || !rows[count - 1].count || !budget_ok(arena->budget))
        return gcd;
    uint32_t inverse = residue_inverse(rows[count - 1].items[rows[count - 1].count - 1], prime);
    for (size_t j = 0; j < count; j++)
        for (size_t i = 0; i < rows[j].count; i++)
            if (rows[j].items[i])
                LIST_PUSH(
                    arena, gcd,
                    (PlaneTerm){(Order)i, (Order)j, times(rows[j].items[i], inverse, prime), 0});
    return budget_ok(arena->budget) ? gcd : (PlanePoly){0};
}
