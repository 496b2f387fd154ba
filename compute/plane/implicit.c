// Horner's rule H_j = g_j + y·H_(j+1) is followed one power of t at a time. The coefficient y_k
// enters that of t^k in H_0 = 0 only times H_1(0), which gives it. Fractions would cost a gcd for
// each product, so t is scaled up whenever a division would leave one.
#include "compute/plane/implicit.h"

#include <assert.h>

enum {
    GREATEST_TRIED_PRIME = 1000
};

typedef struct {
    Order precision, degree;
    Integer *sums;  // H_j's coefficient of t^k is at j·precision + k
    Integer *root;  // y_k
    Orders support; // the k with y_k ≠ 0
    Integer scale;  // of t
    Arena *arena;
} Solver;

static Integer *row(const Solver *solver, Order j) {
    return solver->sums + j * solver->precision;
}

// Adds to H_j's coefficient of t^k what the known terms of y give.
static void accumulate(Solver *solver, Order j, Order k) {
    if (solver->support.count == 0)
        return;
    Order first = solver->support.items[0];
    Integer known = integer_convolve(solver->root + first, row(solver, j + 1), (size_t)(k - first),
                                     solver->arena);
    row(solver, j)[k] =
        row(solver, j)[k] ? integer_add(row(solver, j)[k], known, solver->arena) : known;
}

// Each small prime of n once, times whatever else n holds.
static Integer rough_radical(Integer n, Arena *arena) {
    Integer radical = 1;
    for (int64_t prime = 2; prime < GREATEST_TRIED_PRIME && n != 1; prime++)
        if (integer_remove_factor(&n, prime, arena))
            radical = integer_multiply(radical, prime, arena);
    return integer_multiply(radical, n, arena);
}

static void scale_up(Solver *solver, Integer factor) {
    Arena *arena = solver->arena;
    Integer power = 1;
    for (Order k = 1; k < solver->precision && budget_spend(arena->budget, (size_t)solver->degree);
         k++) {
        power = integer_multiply(power, factor, arena);
        if (solver->root[k])
            solver->root[k] = integer_multiply(solver->root[k], power, arena);
        for (Order j = 0; j <= solver->degree; j++)
            if (row(solver, j)[k])
                row(solver, j)[k] = integer_multiply(row(solver, j)[k], power, arena);
    }
    solver->scale = integer_multiply(solver->scale, factor, arena);
}

static void find_coefficient(Solver *solver, Order k) {
    Arena *arena = solver->arena;
    // The hypotheses of the implicit function theorem: g(0,0) = 0, and ∂g/∂y is not 0 there.
    assert(solver->degree >= 1 && row(solver, 0)[0] == 0 && row(solver, 1)[0] != 0);
    while (row(solver, 0)[k] && budget_ok(arena->budget)) {
        Rational quotient = rational_make(row(solver, 0)[k], row(solver, 1)[0], arena);
        if (quotient.denominator == 1) {
            solver->root[k] = integer_multiply(quotient.numerator, -1, arena);
            LIST_PUSH(arena, solver->support, k);
            row(solver, 0)[k] = 0;
        } else {
            scale_up(solver, rough_radical(quotient.denominator, arena));
        }
    }
}

Series implicit_series(PlanePoly g, Order precision, Arena *arena) {
    if (precision <= 1)
        return (Series){0};
    Arena scratch = arena_make(arena->budget);
    Solver solver = {.precision = precision, .scale = 1, .arena = &scratch};
    // y^j has order j at least.
    for (size_t i = 0; i < g.count; i++)
        if (g.items[i].x + g.items[i].y < precision)
            solver.degree = max_int64(solver.degree, g.items[i].y);
    solver.sums = ARENA_NEW(&scratch, Integer, (size_t)((solver.degree + 1) * precision));
    solver.root = ARENA_NEW(&scratch, Integer, (size_t)precision);
    for (size_t i = 0; solver.sums && i < g.count; i++)
        if (g.items[i].x + g.items[i].y < precision)
            row(&solver, g.items[i].y)[g.items[i].x] = g.items[i].coefficient;
    for (Order k = 1; k < precision && solver.sums && solver.root && budget_ok(arena->budget);
         k++) {
        accumulate(&solver, 0, k);
        find_coefficient(&solver, k);
        for (Order j = 1; j < solver.degree && j + k < precision; j++)
            accumulate(&solver, j, k);
    }
    LIST(SeriesTerm) terms = {0};
    for (size_t i = 0; solver.root && i < solver.support.count; i++)
        LIST_PUSH(&scratch, terms,
                  (SeriesTerm){solver.support.items[i],
                               rational_of(solver.root[solver.support.items[i]])});
    Series series = series_substitute((Series){terms.items, terms.count},
                                      (Rational){1, solver.scale}, 1, arena);
    arena_clear(&scratch);
    return series;
}
