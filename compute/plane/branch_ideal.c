// An ideal with an element of order k holds t^(k+c)·k[[t]], so mI holds all from t^(k+c+n) on, and
// by Nakayama's lemma those terms of its generators do not matter. The precision is raised until
// some generator shows an order, or until all are known to be 0.
#include "compute/plane/branch_ideal.h"

#include "compute/plane/branch.h"
#include "compute/poly/poly_division.h"
#include "compute/semigroup/order_set.h"

#include <assert.h>
#include <stdlib.h>

enum {
    DIVISION_WORK = 1 << 21,
    DIVISION_DEGREE = 1 << 21 // above that of any generator
};

// coefficient·t^shift·w^power, where w is the coordinate that is not a monomial
typedef struct {
    Rational coefficient;
    Order shift, power;
} MixedTerm;

typedef struct {
    PlainPoly given;
    LIST(MixedTerm) terms; // by ascending power
    Order most_order;      // if it is not 0
} Generator;

typedef struct {
    PlanePoly equation;
    size_t series_index; // of w among the coordinates
    Order series_order;  // a lower bound, if w is 0 as far as it is known
    Order window;        // c + n
    LIST(Generator) generators;
    Order least_order;    // of a term
    Order least_cofactor; // the least order of a term that has w, over w
} Problem;

static int compare_powers(const void *left, const void *right) {
    const MixedTerm *a = left, *b = right;
    return (a->power > b->power) - (a->power < b->power);
}

static void add_generator(Problem *problem, PlainPoly given, SeriesTerm monomial, Arena *arena) {
    Generator generator = {.given = given};
    Order degree = 0, degree_with_t = 0;
    bool has_t = false;
    for (size_t i = 0; i < given.length; i++) {
        Exponents exponents = given.terms[i].exponents;
        Order power = exponents.of[problem->series_index],
              other = exponents.of[!problem->series_index];
        MixedTerm term = {rational_multiply(given.terms[i].coefficient,
                                            rational_power(monomial.coefficient, other, arena),
                                            arena),
                          exponents.t + other * monomial.order, power};
        LIST_PUSH(arena, generator.terms, term);
        Order order = term.shift + power * problem->series_order;
        problem->least_order = min_int64(problem->least_order, order);
        if (power)
            problem->least_cofactor =
                min_int64(problem->least_cofactor, order - problem->series_order);
        degree = max_int64(degree, power + other);
        degree_with_t = max_int64(degree_with_t, term.shift + power);
        has_t |= exponents.t > 0;
    }
    // Bézout's theorem, in the plane of x and y, or of t and w.
    generator.most_order =
        plane_poly_degree(problem->equation) * (has_t ? monomial.order * degree_with_t : degree);
    if (generator.terms.items) {
        qsort(generator.terms.items, generator.terms.count, sizeof(MixedTerm), compare_powers);
        LIST_PUSH(arena, problem->generators, generator);
    }
}

static Series times_power(Series value, Series base, Order exponent, Order precision,
                          Arena *arena) {
    for (; exponent > 0 && value.length; exponent /= 2) {
        if (exponent % 2)
            value = series_multiply(value, base, precision, arena);
        if (exponent > 1)
            base = series_multiply(base, base, precision, arena);
    }
    return value;
}

static Series evaluate(const Generator *generator, Series w, Order precision, Arena *arena) {
    SeriesSum sum = series_sum_make(precision, arena->budget);
    Series power = series_monomial(rational_of(1), 0, arena);
    for (size_t i = 0; i < generator->terms.count; i++) {
        MixedTerm term = generator->terms.items[i];
        power = times_power(power, w, term.power - (i ? generator->terms.items[i - 1].power : 0),
                            precision, arena);
        series_sum_add(&sum, term.coefficient, term.shift, power);
    }
    Series value = series_copy(sum.value, arena);
    series_sum_clear(&sum);
    return value;
}

// This spares the many terms that Bézout's bound asks for. False proves nothing.
static bool shows_multiple(PlainPoly given, PlanePoly equation, Budget *budget) {
    Arena arena = arena_make(budget);
    PolySpace space;
    bool multiple = !poly_space_of_degree(&space, 3, DIVISION_DEGREE, &arena);
    if (multiple) {
        space.work_left = DIVISION_WORK;
        Products products = {0};
        for (size_t i = 0; i < given.length; i++) {
            Exponents exponents = given.terms[i].exponents;
            Power powers[] = {{0, exponents.of[0]}, {1, exponents.of[1]}, {2, exponents.t}};
            LIST_PUSH(&arena, products,
                      (Product){given.terms[i].coefficient, poly_of_powers(&space, powers, 3),
                                space.one});
        }
        Poly poly = poly_sum(&space, products.items, products.count);
        multiple = poly_divides(&space, plane_poly_in_space(equation, &space), poly);
    }
    poly_space_clear(&space);
    arena_clear(&arena);
    return multiple;
}

// Sets *least to the least order among the values, if one is not 0.
static SeriesList evaluate_all(const Problem *problem, Order precision, Order *least,
                               Arena *arena) {
    SeriesList coordinates = branch_coordinates(
        problem->equation, precision - min_int64(precision, problem->least_cofactor), arena);
    SeriesList values = {0};
    for (size_t i = 0; i < problem->generators.count && coordinates.count == 2; i++) {
        Series value = evaluate(&problem->generators.items[i],
                                coordinates.items[problem->series_index], precision, arena);
        LIST_PUSH(arena, values, value);
        if (value.length)
            *least = min_int64(*least, series_order(value));
    }
    return values;
}

// For generators that are all 0 modulo t^precision.
static bool all_vanish(const Problem *problem, Order precision, Budget *budget) {
    for (size_t i = 0; i < problem->generators.count; i++) {
        const Generator *generator = &problem->generators.items[i];
        if (generator->most_order >= precision &&
            !shows_multiple(generator->given, problem->equation, budget))
            return false;
    }
    return true;
}

SeriesList branch_ideal_generators(PlainPolys given, PlanePoly equation, const Ring *ring,
                                   Arena *arena) {
    const Semigroup *semigroup = &ring->semigroup;
    assert(ring->coordinates.count == 2);
    Series x = ring->coordinates.items[0];
    Problem problem = {
        .equation = equation,
        .series_index = x.length && series_order(x) ==
                                        semigroup->multiplicity, // x is the monomial if it can be
        .window = semigroup->conductor + semigroup->multiplicity,
        .least_order = INT64_MAX,
        .least_cofactor = INT64_MAX};
    Series w = ring->coordinates.items[problem.series_index];
    assert(ring->coordinates.items[!problem.series_index].length == 1);
    problem.series_order = w.length ? series_order(w) : problem.window;
    for (size_t i = 0; i < given.count; i++)
        add_generator(&problem, given.items[i],
                      ring->coordinates.items[!problem.series_index].terms[0], arena);
    SeriesList values = {0};
    // Every order in the ideal is `known` at least, and the codimension is at least that less δ.
    for (Order known = problem.least_order, step = problem.window;
         problem.generators.count && budget_ok(arena->budget); step *= 2) {
        if (known > MAX_CODIMENSION + semigroup->delta) {
            if (!all_vanish(&problem, known, arena->budget))
                budget_fail(arena->budget, STATUS_CODIMENSION_TOO_LARGE);
            break;
        }
        Order least = INT64_MAX, precision = known + step;
        values = evaluate_all(&problem, precision, &least, arena);
        if (least < INT64_MAX)
            return least + problem.window <= precision
                       ? values
                       : evaluate_all(&problem, least + problem.window, &least, arena);
        if (all_vanish(&problem, precision, arena->budget))
            break;
        known = precision;
    }
    return values;
}
