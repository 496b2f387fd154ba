// Each rule rewrites the zero set as a signed sum of simpler ones, by the scissor relation
// [X] = [X ∩ {f = 0}] + [X ∩ {f ≠ 0}]. docs/mathematics.md lists the rules with their functions.
//
// Classes here are relative to the whole space, [X]/L^n, so that no step has to know how many
// variables are left: solving for a variable divides by L, and equations in separate variables
// multiply.
#include "compute/class/cutting.h"

#include "compute/class/factors.h"
#include "compute/class/finite.h"
#include "compute/class/linear_block.h"
#include "compute/class/memo.h"
#include "compute/class/rewrite.h"
#include "compute/class/system.h"
#include "compute/poly/poly_division.h"
#include "compute/poly/simplify.h"

enum {
    BLOCKS_TRIED = 4,
    // In a system of more terms, a linear change or a division costs more than it saves.
    SMALL_SYSTEM = 1000
};

typedef struct {
    PolySpace *space; // its arena is rewound as the search backs out
    Arena classes;
    int steps_left, depth;
    ClassMemo memo;
} Cutter;

// NOLINTBEGIN(misc-no-recursion): the depth is capped by CUTTING_MAX_DEPTH
static Class cut(Cutter *cutter, Polys equations);

// The equations and one more, which may be 0.
static Class cut_also(Cutter *cutter, Polys equations, Poly extra) {
    Polys all = equations_with(cutter->space, equations, NOT_FOUND, POLY_ZERO);
    LIST_PUSH(cutter->space->arena, all, extra);
    return cut(cutter, all);
}

// Splits off the equations linked to the first by shared variables; false if that is all of them.
static bool separate(Cutter *cutter, Polys equations, Polys *linked, Polys *others) {
    PolySpace *space = cutter->space;
    bool *reached = ARENA_NEW(cutter->space->arena, bool, space->weights.count);
    bool *taken = ARENA_NEW(cutter->space->arena, bool, equations.count);
    for (bool grew = true; grew && poly_space_ok(space);) {
        grew = false;
        for (size_t i = 0; i < equations.count; i++) {
            Power *variables;
            size_t count = taken[i] ? 0 : poly_variables(space, equations.items[i], &variables);
            bool touches = i == 0;
            for (size_t j = 0; j < count; j++)
                touches |= reached[variables[j].variable];
            for (size_t j = 0; j < count && touches; j++)
                grew = taken[i] = reached[variables[j].variable] = true;
        }
    }
    for (size_t i = 0; i < equations.count && poly_space_ok(space); i++) {
        Polys *side = taken[i] ? linked : others;
        LIST_PUSH(cutter->space->arena, *side, equations.items[i]);
    }
    return others->count > 0;
}

// [special, divisor] + ([generic] - [generic, divisor]) / L^solved
static Class cut_rewritten(Cutter *cutter, Rewrite rewrite) {
    Class special = cut_also(cutter, rewrite.special, rewrite.divisor);
    Class generic = special.known ? cut_also(cutter, rewrite.generic, POLY_ZERO) : CLASS_UNKNOWN;
    if (generic.length)
        generic = class_add(generic, -1, cut_also(cutter, rewrite.generic, rewrite.divisor),
                            &cutter->classes);
    return class_add(special, 1, class_shift(generic, -rewrite.solved), &cutter->classes);
}

// Cheapest first. One choice may lead where no rule applies while another goes through.
static Class cut_at_pivots(Cutter *cutter, Polys equations, Pivots pivots, bool linear) {
    enum {
        ATTEMPTS = 3
    };
    Class class = CLASS_UNKNOWN;
    for (int attempt = 0; attempt < (linear ? ATTEMPTS : 1) && !class.known; attempt++) {
        Pivot *best = NULL;
        for (size_t i = 0; i < pivots.count; i++) {
            Pivot *pivot = &pivots.items[i];
            if ((pivot->degree == 1) == linear && (!best || pivot->cost < best->cost))
                best = pivot;
        }
        if (!best)
            break;
        class = cut_rewritten(cutter, rewrite_by_pivot(cutter->space, equations, *best));
        *best = pivots.items[--pivots.count];
    }
    return class;
}

// Over a point where the k rows of M have a space of relations of dimension d, the solutions of
// M·v + B = 0 have the relative class L^(d-k) if every relation kills B, and else 0. Either way
// that is L^-k·(1 + L·[relations that kill B] - [relations]), with relations taken up to a factor.
// So B, which is most of the terms, is needed only where M loses rank.
static Class cut_block(Cutter *cutter, const LinearBlock *block) {
    PolySpace *space = cutter->space;
    Class sum = cut_also(cutter, block->others, POLY_ZERO);
    if (!sum.length)
        return sum;
    for (size_t row = 0; row < block->rows.count && sum.known; row++) {
        Polys relations = linear_block_relations(block, space, row);
        Class all = cut_also(cutter, relations, POLY_ZERO);
        sum = class_add(sum, -1, class_shift(all, (Order)row), &cutter->classes);
        if (!all.length)
            continue;
        Class killing = cut_also(cutter, relations, linear_block_obstruction(block, space, row));
        sum = class_add(sum, 1, class_shift(killing, (Order)row + 1), &cutter->classes);
    }
    return class_shift(sum, -(Order)block->rows.count);
}

// Only the empty set has the class 0: the leading coefficient counts the largest components.
static bool has_full_rank(Cutter *cutter, const LinearBlock *block) {
    for (size_t row = 0; row < block->rows.count; row++) {
        Class relations = cut(cutter, linear_block_relations(block, cutter->space, row));
        if (!relations.known || relations.length)
            return false;
    }
    return true;
}

static bool find_bundle(Cutter *cutter, LinearBlocks blocks, LinearBlock *bundle) {
    for (size_t i = 0; i < blocks.count && i < BLOCKS_TRIED; i++)
        if (has_full_rank(cutter, &blocks.items[i])) {
            *bundle = blocks.items[i];
            return true;
        }
    return false;
}

// A block of full rank is best, since it leaves one piece.
static Class cut_at_blocks(Cutter *cutter, Polys equations) {
    LinearBlocks blocks = linear_blocks(cutter->space, equations);
    LinearBlock bundle;
    if (blocks.count > 1 && find_bundle(cutter, blocks, &bundle))
        return class_shift(cut(cutter, bundle.others), -(Order)bundle.rows.count);
    return blocks.count ? cut_block(cutter, &blocks.items[0]) : CLASS_UNKNOWN;
}

static Class cut_without_plain_factors(Cutter *cutter, Polys equations) {
    PolySpace *space = cutter->space;
    Rewrite rewrite;
    bool small = system_terms(equations) <= SMALL_SYSTEM;
    bool shortened = (small && (rewrite_by_linear_change(space, equations, &rewrite) ||
                                rewrite_by_division(space, equations, &rewrite))) ||
                     rewrite_by_shear(space, equations, &rewrite);
    Class class = shortened ? cut_rewritten(cutter, rewrite) : CLASS_UNKNOWN;
    if (class.known)
        return class;
    // The shorter system may have lost a variable of degree 1.
    Pivots pivots = rewrite_pivots(space, equations);
    for (size_t i = 0; i < pivots.count; i++)
        if (pivots.items[i].degree == 1)
            return cut_at_pivots(cutter, equations, pivots, true);
    if (shortened)
        return class;
    if (rewrite_two_squares(space, equations, &rewrite) ||
        rewrite_by_gcd(space, equations, &rewrite) ||
        rewrite_without_square(space, equations, &rewrite) ||
        rewrite_by_blow_up(space, equations, &rewrite) ||
        (!pivots.count && rewrite_by_discriminant(space, equations, &rewrite)))
        return cut_rewritten(cutter, rewrite);
    return cut_at_pivots(cutter, equations, pivots, false);
}

// Over the algebraic closure a squarefree polynomial has as many roots as its degree.
static Class count_roots(Cutter *cutter, Poly equation, size_t variable) {
    Order roots =
        poly_degree(cutter->space, univariate_squarefree(cutter->space, equation, variable));
    return class_add(CLASS_ZERO, roots, class_of_affine_space(-1), &cutter->classes);
}

static Class cut_simplified(Cutter *cutter, Polys equations) {
    PolySpace *space = cutter->space;
    Polys linked = {0}, others = {0};
    if (separate(cutter, equations, &linked, &others)) {
        // In a fixed order, since the two share the caps.
        Class first = cut(cutter, linked);
        return class_multiply(first, cut(cutter, others), &cutter->classes);
    }

    size_t variable = poly_sole_variable(space, equations.items[0]);
    if (equations.count == 1 && variable != NOT_FOUND)
        return count_roots(cutter, equations.items[0], variable);
    if (system_is_long(equations)) {
        Class class = cut_at_blocks(cutter, equations);
        if (class.known)
            return class;
    }
    Poly factor = factors_find(space, equations);
    if (factor.length)
        return cut_rewritten(cutter, rewrite_without_factor(space, equations, factor));
    return cut_without_plain_factors(cutter, equations);
}

static Class cut_or_recall(Cutter *cutter, Polys equations) {
    if (equations.count == 0)
        return class_of_affine_space(0);
    system_sort(equations);
    const Class *recalled = memo_find(&cutter->memo, cutter->space, equations);
    if (recalled)
        return *recalled;
    Class class = cut_simplified(cutter, equations);
    if (!class.known)
        class = count_finite_zeros(cutter->space, equations, &cutter->classes);
    memo_keep(&cutter->memo, cutter->space, equations, class, &cutter->classes);
    return class;
}

// Overwrites the list of equations.
static Class cut(Cutter *cutter, Polys equations) {
    if (--cutter->steps_left < 0 || cutter->depth == CUTTING_MAX_DEPTH ||
        !poly_space_ok(cutter->space))
        return CLASS_UNKNOWN;
    cutter->depth++;
    ArenaMark mark = arena_mark(cutter->space->arena);
    Substitutions made = {0};
    Class class = CLASS_ZERO;
    if (simplify_equations(cutter->space, &equations, &made) && poly_space_ok(cutter->space))
        class = class_shift(cut_or_recall(cutter, equations), -(Order)made.count);
    arena_rewind(cutter->space->arena, mark);
    cutter->depth--;
    return poly_space_ok(cutter->space) ? class : CLASS_UNKNOWN;
}
// NOLINTEND(misc-no-recursion)

static Cutter cutter_make(PolySpace *space, Budget *budget) {
    return (Cutter){.space = space, .classes = arena_make(budget), .steps_left = CUTTING_MAX_STEPS};
}

bool cutting_find_bundle(LinearBlock *bundle, PolySpace *space, Polys equations) {
    Cutter cutter = cutter_make(space, space->arena->budget);
    bool found = find_bundle(&cutter, linear_blocks(space, equations), bundle);
    arena_clear(&cutter.classes);
    return found;
}

bool cutting_has_full_rank(const LinearBlock *block, PolySpace *space) {
    for (size_t row = 0; row < block->rows.count; row++) {
        Polys relations = linear_block_relations(block, space, row);
        Class class;
        if (!poly_space_ok(space) || cutting_class(&class, space, relations, 0, space->arena) ||
            !class.known || class.length)
            return false;
    }
    return true;
}

Status cutting_class(Class *class, const PolySpace *space, Polys equations, Order dimension,
                     Arena *arena) {
    Arena polys = arena_make(arena->budget);
    PolySpace own;
    Cutter cutter = cutter_make(&own, arena->budget);
    *class = CLASS_UNKNOWN;
    if (system_adopt(&own, &equations, space, &polys))
        *class = class_shift(cut(&cutter, equations), dimension);
    class->coefficients = arena_copy(arena, class->coefficients, class->length, sizeof(int64_t));
    if (!class->coefficients)
        *class = CLASS_UNKNOWN;
    poly_space_clear(&own);
    arena_clear(&polys);
    arena_clear(&cutter.classes);
    return arena->budget->status;
}
