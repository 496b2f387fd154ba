// Each rule rewrites the zero set as a signed sum of simpler ones. Classes here are relative to
// the whole space, [X]/L^n, so that no step has to know how many variables are left: solving for
// a variable divides by L, and equations in separate variables multiply.
#include "compute/cutting.h"

#include "compute/factors.h"
#include "compute/poly_division.h"
#include "compute/system.h"

typedef struct {
    PolySpace space;
    Arena polys; // rewound as the search backs out
    Arena classes;
    int steps_left, depth;
} Cutter;

// NOLINTBEGIN(misc-no-recursion): the depth is capped by CUTTING_MAX_DEPTH
static Class cut(Cutter *cutter, Polys equations);

// The equations with the one at `index` replaced, and one more; either may be 0.
static Class cut_with(Cutter *cutter, Polys equations, size_t index, Poly replacement, Poly extra) {
    Polys changed = {0};
    for (size_t i = 0; i < equations.count; i++)
        LIST_PUSH(&cutter->polys, changed, i == index ? replacement : equations.items[i]);
    LIST_PUSH(&cutter->polys, changed, extra);
    return cut(cutter, changed);
}

// Splits off the equations linked to the first by shared variables; false if that is all of them.
static bool separate(Cutter *cutter, Polys equations, Polys *linked, Polys *others) {
    PolySpace *space = &cutter->space;
    bool *reached = ARENA_NEW(&cutter->polys, bool, space->weights.count);
    bool *taken = ARENA_NEW(&cutter->polys, bool, equations.count);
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
        LIST_PUSH(&cutter->polys, *side, equations.items[i]);
    }
    return others->count > 0;
}

// [a·b = 0] = [a = 0] + [b = 0] - [a = b = 0]
static Class cut_product(Cutter *cutter, Polys equations, size_t index, Factors factors) {
    Class class = cut_with(cutter, equations, index, factors.first, POLY_ZERO);
    if (!class.known || poly_degree(&cutter->space, factors.second) == 0)
        return class;
    class = class_add(class, 1, cut_with(cutter, equations, index, factors.second, POLY_ZERO),
                      &cutter->classes);
    if (!class.known)
        return class;
    return class_add(class, -1, cut_with(cutter, equations, index, factors.first, factors.second),
                     &cutter->classes);
}

// A·v + B = 0 fixes v where A is not 0, and elsewhere asks that B = 0.
static Class cut_linear(Cutter *cutter, Polys equations, size_t index, size_t variable) {
    PolySpace *space = &cutter->space;
    Poly a = poly_coefficient(space, equations.items[index], variable, 1);
    Poly b = poly_coefficient(space, equations.items[index], variable, 0);
    Class class = cut_with(cutter, equations, index, a, b);
    if (!class.known)
        return class;
    Poly numerator = poly_scale(space, b, rational_of(-1));
    Polys rest = {0};
    for (size_t i = 0; i < equations.count; i++)
        if (i != index)
            LIST_PUSH(&cutter->polys, rest,
                      factors_remove(space,
                                     poly_substitute_fraction(space, equations.items[i], variable,
                                                              numerator, a),
                                     a));
    Class solved = cut_with(cutter, rest, NOT_FOUND, POLY_ZERO, POLY_ZERO);
    if (solved.known)
        solved = class_add(solved, -1, cut_with(cutter, rest, NOT_FOUND, POLY_ZERO, a),
                           &cutter->classes);
    return class_add(class, 1, class_shift(solved, -1), &cutter->classes);
}

typedef struct {
    size_t index, variable;
    double cost;
} LinearChoice;

// Every way to read an equation as A·v + B, with an estimate of the terms that it will make.
static size_t linear_choices(Cutter *cutter, Polys equations, LinearChoice **choices) {
    PolySpace *space = &cutter->space;
    LIST(LinearChoice) found = {0};
    for (size_t i = 0; i < equations.count; i++) {
        Poly equation = equations.items[i];
        Power *variables;
        for (size_t j = poly_variables(space, equation, &variables); j-- > 0;) {
            size_t variable = variables[j].variable;
            if (poly_degree_in(space, equation, variable) != 1)
                continue;
            Poly a = poly_coefficient(space, equation, variable, 1);
            double cost = (double)a.length * (double)poly_degree(space, a);
            for (size_t k = 0; k < equations.count; k++)
                if (k != i)
                    cost += (double)poly_degree_in(space, equations.items[k], variable) *
                            (double)equation.length * (double)equations.items[k].length;
            LIST_PUSH(&cutter->polys, found, (LinearChoice){i, variable, cost});
        }
    }
    *choices = found.items;
    return found.count;
}

// Cheapest first. One choice may lead where no rule applies while another goes through.
static Class cut_any_linear(Cutter *cutter, Polys equations) {
    enum {
        ATTEMPTS = 3
    };
    LinearChoice *choices;
    size_t count = linear_choices(cutter, equations, &choices);
    Class class = CLASS_UNKNOWN;
    for (int attempt = 0; attempt < ATTEMPTS && count && !class.known; attempt++) {
        size_t best = 0;
        for (size_t i = 1; i < count; i++)
            if (choices[i].cost < choices[best].cost)
                best = i;
        class = cut_linear(cutter, equations, choices[best].index, choices[best].variable);
        choices[best] = choices[--count];
    }
    return class;
}

static void sort_by_length(Polys equations) {
    for (size_t i = 1; i < equations.count; i++)
        for (size_t j = i; j > 0 && equations.items[j].length < equations.items[j - 1].length;
             j--) {
            Poly shorter = equations.items[j];
            equations.items[j] = equations.items[j - 1];
            equations.items[j - 1] = shorter;
        }
}

static Class cut_simplified(Cutter *cutter, Polys equations) {
    PolySpace *space = &cutter->space;
    if (equations.count == 0)
        return class_of_affine_space(0);
    sort_by_length(equations);
    Polys linked = {0}, others = {0};
    if (separate(cutter, equations, &linked, &others))
        return class_multiply(cut(cutter, linked), cut(cutter, others), &cutter->classes);

    size_t variable = poly_sole_variable(space, equations.items[0]);
    if (equations.count == 1 && variable != NOT_FOUND) {
        Order roots =
            poly_degree(space, univariate_squarefree(space, equations.items[0], variable));
        return class_add(CLASS_ZERO, roots, class_of_affine_space(-1), &cutter->classes);
    }
    Factors factors;
    for (size_t i = 0; i < equations.count; i++)
        if (factors_find(space, equations.items[i], &factors))
            return cut_product(cutter, equations, i, factors);
    return cut_any_linear(cutter, equations);
}

// Overwrites the list of equations.
static Class cut(Cutter *cutter, Polys equations) {
    if (--cutter->steps_left < 0 || cutter->depth == CUTTING_MAX_DEPTH ||
        !poly_space_ok(&cutter->space))
        return CLASS_UNKNOWN;
    cutter->depth++;
    ArenaMark mark = arena_mark(&cutter->polys);
    Substitutions made = {0};
    Class class = CLASS_ZERO;
    if (system_simplify(&cutter->space, &equations, &made) && poly_space_ok(&cutter->space))
        class = class_shift(cut_simplified(cutter, equations), -(Order)made.count);
    arena_rewind(&cutter->polys, mark);
    cutter->depth--;
    return poly_space_ok(&cutter->space) ? class : CLASS_UNKNOWN;
}
// NOLINTEND(misc-no-recursion)

// Moves the equations to a space of just their own variables, all of weight 1.
static Polys adopt(Cutter *cutter, const PolySpace *space, Polys equations) {
    size_t *renaming = ARENA_NEW(&cutter->polys, size_t, space->weights.count);
    for (size_t i = 0; renaming && i < equations.count; i++) {
        Power *variables;
        for (size_t j = poly_variables(space, equations.items[i], &variables); j-- > 0;)
            renaming[variables[j].variable] = 1;
    }
    Orders weights = {0};
    for (size_t variable = 0; renaming && variable < space->weights.count; variable++)
        if (renaming[variable]) {
            renaming[variable] = weights.count;
            LIST_PUSH(&cutter->polys, weights, 1);
        }
    Polys adopted = {0};
    if (poly_space_init(&cutter->space, weights, CUTTING_MAX_DEGREE, &cutter->polys))
        return adopted;
    cutter->space.work_left = CUTTING_MAX_TERM_PRODUCTS;
    for (size_t i = 0; i < equations.count; i++)
        LIST_PUSH(&cutter->polys, adopted,
                  poly_repack(&cutter->space, space, equations.items[i], renaming));
    return adopted;
}

Status cutting_class(Class *class, const PolySpace *space, Polys equations, Order dimension,
                     Arena *arena) {
    Cutter cutter = {.polys = arena_make(arena->budget),
                     .classes = arena_make(arena->budget),
                     .steps_left = CUTTING_MAX_STEPS};
    *class = class_shift(cut(&cutter, adopt(&cutter, space, equations)), dimension);
    class->coefficients = arena_copy(arena, class->coefficients, class->length, sizeof(int64_t));
    if (!class->coefficients)
        *class = CLASS_UNKNOWN;
    poly_space_clear(&cutter.space);
    arena_clear(&cutter.polys);
    arena_clear(&cutter.classes);
    return arena->budget->status;
}
