// One pass notes, for each variable, its equations and the variables that share a term with it. A
// block is then found from those bits alone, however long its equations are.
#include "compute/class/linear_block.h"

#include "compute/poly/poly_sum.h"

#include <assert.h>

// How a variable occurs in a system.
typedef struct {
    size_t variable, terms;
    uint64_t equations; // one bit each
    uint64_t *company;  // the bitwise or of its monomials
} Occurrence;

// By ascending number of terms. NULL if the budget fails.
static Occurrence *list_occurrences(PolySpace *space, Polys equations) {
    size_t count = space->weights.count;
    Occurrence *all = ARENA_NEW(space->arena, Occurrence, count);
    uint64_t *company = ARENA_NEW(space->arena, uint64_t, count * space->words);
    Power *powers = ARENA_RAW(space->arena, Power, count);
    if (!powers)
        return NULL;
    for (size_t v = 0; v < count; v++)
        all[v] = (Occurrence){.variable = v, .company = company + v * space->words};
    for (size_t i = 0; i < equations.count; i++) {
        Poly equation = equations.items[i];
        for (size_t term = 0; term < equation.length; term++) {
            const uint64_t *monomial = poly_monomial(space, equation, term);
            for (size_t j = monomial_unpack(space, monomial, powers); j-- > 0;) {
                Occurrence *found = &all[powers[j].variable];
                found->terms++;
                found->equations |= (uint64_t)1 << i;
                for (size_t word = 0; word < space->words; word++)
                    found->company[word] |= monomial[word];
            }
        }
        if (!budget_spend(space->arena->budget, 4 * equation.length * space->words))
            return NULL;
    }
    for (size_t i = 1; i < count; i++)
        for (size_t j = i; j > 0 && all[j].terms < all[j - 1].terms; j--) {
            Occurrence rarer = all[j];
            all[j] = all[j - 1];
            all[j - 1] = rarer;
        }
    return all;
}

static bool is_linear(const PolySpace *space, Occurrence found) {
    return field_value(space->fields[found.variable], found.company) == 1;
}

// Takes the rarest variables first, since their columns of M are the shortest.
static LinearBlock block_of(PolySpace *space, Polys equations, const Occurrence *all,
                            uint64_t rows) {
    LinearBlock block = {0};
    for (size_t i = 0; i < equations.count; i++) {
        Polys *side = rows >> i & 1 ? &block.rows : &block.others;
        LIST_PUSH(space->arena, *side, equations.items[i]);
    }
    for (size_t i = 0; i < space->weights.count; i++) {
        bool fits = is_linear(space, all[i]) && !(all[i].equations & ~rows);
        for (size_t j = 0; j < block.variables.count && fits; j++)
            fits = !field_value(space->fields[block.variables.items[j]], all[i].company);
        if (fits)
            LIST_PUSH(space->arena, block.variables, all[i].variable);
    }
    return block;
}

LinearBlocks linear_blocks(PolySpace *space, Polys equations) {
    const Occurrence *all = equations.count <= 64 ? list_occurrences(space, equations) : NULL;
    LinearBlocks blocks = {0};
    for (size_t rows = 1; all && rows <= equations.count; rows++)
        for (size_t i = 0; i < space->weights.count; i++) {
            bool fresh = (size_t)__builtin_popcountll(all[i].equations) == rows &&
                         is_linear(space, all[i]) && all[i].equations >> (equations.count - 1);
            for (size_t j = 0; j < i && fresh; j++)
                fresh = all[j].equations != all[i].equations || !is_linear(space, all[j]);
            if (!fresh)
                continue;
            LinearBlock block = block_of(space, equations, all, all[i].equations);
            if (block.variables.count >= rows)
                LIST_PUSH(space->arena, blocks, block);
        }
    return poly_space_ok(space) ? blocks : (LinearBlocks){0};
}

// λ times a column of M, or times B if the column is NOT_FOUND.
static Poly combine(const LinearBlock *block, PolySpace *space, size_t row, size_t column) {
    assert(row < block->rows.count && row < block->variables.count); // a variable for each λ_i
    Products products = {0};
    for (size_t i = 0; i <= row; i++) {
        Poly entry = block->rows.items[i];
        if (column != NOT_FOUND)
            entry = poly_coefficient(space, entry, block->variables.items[column], 1);
        for (size_t j = 0; column == NOT_FOUND && j < block->variables.count; j++)
            entry = poly_coefficient(space, entry, block->variables.items[j], 0);
        Poly factor = i == row ? space->one : poly_variable(space, block->variables.items[i]);
        LIST_PUSH(space->arena, products, (Product){rational_of(1), entry, factor});
    }
    return poly_sum(space, products.items, products.count);
}

Polys linear_block_relations(const LinearBlock *block, PolySpace *space, size_t row) {
    Polys equations = {0};
    for (size_t i = 0; i < block->others.count; i++)
        LIST_PUSH(space->arena, equations, block->others.items[i]);
    for (size_t column = 0; column < block->variables.count; column++)
        LIST_PUSH(space->arena, equations, combine(block, space, row, column));
    return equations;
}

Poly linear_block_obstruction(const LinearBlock *block, PolySpace *space, size_t row) {
    return combine(block, space, row, NOT_FOUND);
}
