#include "compute/class/memo.h"

#include "compute/class/system.h"

#include <assert.h>

struct MemoEntry {
    Polys equations;
    Class class;
};

// A large coefficient is an address, which must not decide what is kept.
static size_t slot_of(const PolySpace *space, Polys equations) {
    uint64_t hash = 0;
    for (size_t i = 0; i < equations.count; i++) {
        Poly equation = equations.items[i];
        assert(equation.length > 0 && equation.denominator == 1);
        Integer last = equation.coefficients[equation.length - 1];
        hash += equation.length + (integer_is_small(last) ? (uint64_t)last << 16 : 0);
        for (size_t word = 0; word < space->words; word++) {
            hash += poly_monomial(space, equation, equation.length - 1)[word];
            hash = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15U;
        }
    }
    return (hash >> 40) % MEMO_SLOTS;
}

const Class *memo_find(const ClassMemo *memo, const PolySpace *space, Polys equations) {
    const MemoEntry *entry = memo->slots ? memo->slots[slot_of(space, equations)] : NULL;
    if (!entry || entry->equations.count != equations.count)
        return NULL;
    for (size_t i = 0; i < equations.count; i++)
        if (!poly_equal(space, entry->equations.items[i], equations.items[i]))
            return NULL;
    return &entry->class;
}

void memo_keep(ClassMemo *memo, const PolySpace *space, Polys equations, Class class,
               Arena *arena) {
    size_t terms = system_terms(equations);
    if (memo->terms + terms > MEMO_MAX_TERMS)
        return;
    memo->terms += terms;
    if (!memo->slots)
        memo->slots = ARENA_NEW(arena, MemoEntry *, MEMO_SLOTS);
    MemoEntry entry = {.class = class};
    for (size_t i = 0; i < equations.count; i++) {
        Poly copy = equations.items[i];
        Integer *coefficients = ARENA_RAW(arena, Integer, copy.length);
        for (size_t term = 0; coefficients && term < copy.length; term++)
            coefficients[term] = integer_copy(copy.coefficients[term], arena);
        copy.coefficients = coefficients;
        copy.monomials =
            arena_copy(arena, copy.monomials, copy.length * space->words, sizeof(uint64_t));
        LIST_PUSH(arena, entry.equations, copy);
    }
    MemoEntry *kept = arena_copy(arena, &entry, 1, sizeof entry);
    if (kept)
        memo->slots[slot_of(space, equations)] = kept;
}
