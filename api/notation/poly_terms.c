// A packed monomial is cut into groups of neighbouring fields. A group's bits index a table of
// power texts, each prepared when first met, so a monomial is written without being unpacked:
//
//     | degree | a: 2 | b: 0 || c: 1 | d: 0 | e: 3 || ...
//                "*a^2"         "*c*e^3"
#include "api/notation/poly_terms.h"

#include "api/notation/term.h"

enum {
    GROUP_BITS = 9,
    STEPS_PER_TERM = 2,
    TERMS_PER_CHARGE = 8,
    STEPS_PER_POWER = 16
};

typedef struct {
    BitField bits;
    size_t first, end; // its variables
    size_t size;       // of the table; one wide field may hold more
    const PowerText **table;
} Group;

typedef struct PowerTables {
    LIST(Group) groups;
    Group *used;        // room for the groups of one polynomial,
    PowerText *factors; // and for one term
} PowerTables;

static PowerTables *make_tables(const PolySpace *space, Arena *arena) {
    PowerTables *tables = ARENA_NEW(arena, PowerTables, 1);
    for (size_t first = 0, end; tables && first < space->weights.count; first = end) {
        BitField bits = space->fields[first];
        for (end = first + 1; end < space->weights.count; end++) {
            BitField next = space->fields[end];
            if (next.word != bits.word || bits.mask << (bits.shift - next.shift) >> GROUP_BITS)
                break;
            bits = (BitField){bits.word, next.shift,
                              bits.mask << (bits.shift - next.shift) | next.mask};
        }
        size_t size = bits.mask >> GROUP_BITS ? (size_t)1 << GROUP_BITS : bits.mask + 1;
        LIST_PUSH(arena, tables->groups, (Group){bits, first, end, size, NULL});
    }
    if (tables) {
        tables->used = ARENA_RAW(arena, Group, tables->groups.count);
        tables->factors = ARENA_RAW(arena, PowerText, tables->groups.count + 1);
    }
    return budget_ok(arena->budget) ? tables : NULL;
}

static size_t select_groups(PowerTables *tables, const uint64_t *support, Arena *arena) {
    size_t count = 0;
    for (size_t i = 0; i < tables->groups.count; i++) {
        Group *group = &tables->groups.items[i];
        if (!field_value(group->bits, support))
            continue;
        if (!group->table)
            group->table = ARENA_NEW(arena, const PowerText *, group->size);
        tables->used[count++] = *group;
    }
    return count;
}

// The bytes follow the PowerText in memory.
static const PowerText *prepare(const Writer *writer, Stratum *stratum, const Group *group,
                                const uint64_t *monomial) {
    static const struct {
        PowerText text;
        char bytes[POWER_BLOCK];
    } empty = {{empty.bytes, 0, 0}, ""};
    char text[GROUP_BITS * POWER_ROOM];
    PowerText whole = {0};
    for (size_t variable = group->first; variable < group->end; variable++) {
        Order exponent = field_value(stratum_space(stratum)->fields[variable], monomial);
        if (exponent == 0)
            continue;
        whole.powers++;
        whole.length += power_text_of_variable(text + whole.length, writer->dialect,
                                               writer->letters, writer->symbols,
                                               stratum_space_variable(stratum, variable), exponent)
                            .length;
    }
    budget_spend(writer->arena->budget, (size_t)STEPS_PER_POWER * whole.powers);
    size_t size = whole.length > POWER_BLOCK ? whole.length : POWER_BLOCK;
    PowerText *powers = arena_allocate(writer->arena, 1, sizeof *powers + size);
    if (!powers)
        return &empty.text;
    whole.bytes = memcpy(powers + 1, text, size);
    *powers = whole;
    size_t value = (size_t)field_value(group->bits, monomial);
    if (value < group->size)
        group->table[value] = powers;
    return powers;
}

static inline const PowerText *powers_of(const Writer *writer, Stratum *stratum, const Group *group,
                                         const uint64_t *monomial) {
    size_t value = (size_t)field_value(group->bits, monomial);
    const PowerText *powers = value < group->size ? group->table[value] : NULL;
    return powers ? powers : prepare(writer, stratum, group, monomial);
}

// The usual term in one pass, with no branch on its sign or on whether its coefficient shows. It
// follows another term, and is not constant. False, with nothing written, if it proves to be
// unusual.
static inline __attribute__((always_inline)) bool put_usual_term(Writer *writer, Stratum *stratum,
                                                                 Integer n,
                                                                 const uint64_t *monomial,
                                                                 size_t count, bool tree) {
    size_t spare = POWER_BLOCK * (count + 1);
    char *out = buffer_reserve(writer->out, TERM_FRAME_BYTES + spare);
    if (!out || n >= JSON_EXACT_BOUND || n <= -JSON_EXACT_BOUND)
        return false;
    const char *limit = writer->out->bytes + writer->out->capacity - spare;
    bool negative = n < 0, hidden = (n == 1) | (n == -1), negated = tree & hidden & negative;
    char *start = tree ? open_tree_term(out, false, negated, true)
                       : put_sign(out, writer->dialect, false, negative);
    *start = '-';
    out = put_digits(start + (tree & negative), (uint64_t)(negative ? -n : n));
    // Without a coefficient, the first sign for multiplication falls on the byte before the term.
    char before = start[-1];
    out -= (size_t)hidden * (2U + negated);
    size_t factors = !hidden;
    for (const Group *group = writer->tables->used, *end = group + count; group < end; group++) {
        const PowerText *powers = powers_of(writer, stratum, group, monomial);
        size_t length = powers->length;
        factors += powers->powers;
        memcpy(out, powers + 1, POWER_BLOCK);
        if (length > POWER_BLOCK) {
            if ((ptrdiff_t)length > limit - out)
                return false;
            memcpy(out, powers->bytes, length);
        }
        out += length;
    }
    if (tree && factors < 2)
        return false;
    start[-1] = before;
    out[0] = out[1] = ']';
    buffer_advance(writer->out, out + negated + tree);
    return true;
}

static inline __attribute__((always_inline)) void put_terms(Writer *writer, Stratum *stratum,
                                                            Poly poly, bool first,
                                                            const PowerText *extra, bool tree) {
    const PolySpace *space = stratum_space(stratum);
    Budget *budget = writer->arena->budget;
    size_t count = select_groups(writer->tables, poly_support(space, poly, 0), writer->arena);
    PowerText *factors = writer->tables->factors;
    if (extra)
        factors[count] = *extra;
    for (size_t term = 0; term < poly.length; term++) {
        if (term % TERMS_PER_CHARGE == 0 &&
            !budget_spend(budget, TERMS_PER_CHARGE * (STEPS_PER_TERM + count)))
            return;
        const uint64_t *monomial = poly_monomial(space, poly, term);
        Rational coefficient = poly.denominator == 1 ? rational_of(poly.coefficients[term])
                                                     : poly_term_coefficient(space, poly, term);
        if (term && !extra && coefficient.denominator == 1 && !line_is_full(writer) &&
            put_usual_term(writer, stratum, coefficient.numerator, monomial, count, tree))
            continue;
        for (size_t i = 0; i < count; i++)
            factors[i] = *powers_of(writer, stratum, &writer->tables->used[i], monomial);
        write_term(writer, first && term == 0,
                   (Term){coefficient, factors, count + (extra != NULL)});
    }
}

void write_poly_terms(Writer *writer, Stratum *stratum, Poly poly, bool first,
                      const PowerText *extra) {
    if (poly.length && !writer->tables)
        writer->tables = make_tables(stratum_space(stratum), writer->arena);
    if (!poly.length || !writer->tables)
        return;
    if (writer->dialect->is_tree)
        put_terms(writer, stratum, poly, first, extra, true);
    else
        put_terms(writer, stratum, poly, first, extra, false);
}
