// Modulo mI every f_s is a combination of the f_α, for α the minimal generators of S. Past the
// greatest α it is 0, and below that one relation g_x·f_(s-x) ≡ 0 gives it from the higher ones.
// Every further relation at s is a row of a matrix, and dim I/mI is the number of α less its rank.
// By Nakayama's lemma that is the least number of generators of I.
//
// In a ring given by equations the α are all the corners, and each equation is one more row.
#include "compute/stratum/generator_count.h"

#include "compute/class/kernel.h"
#include "compute/class/system.h"
#include "compute/ring/embedding.h"
#include "compute/stratum/border.h"
#include "compute/stratum/lowest_shift.h"
#include "compute/stratum/shape.h"

#include <assert.h>

typedef struct {
    Stratum stratum;
    // The stratum's variables, with room for products heavier than any of its values.
    PolySpace space;
    size_t *same_names;
    Orders members; // of S, up to the greatest α
    size_t columns;
    Poly *images;       // by member, then α: f_s modulo mI
    Products *products; // by α
    Polys rows;
} Presentation;

static Poly adopted(Presentation *p, Poly poly) {
    return poly_repack(&p->space, stratum_space(&p->stratum), poly, p->same_names);
}

// Adds coefficient·a_source_position·f_order to the products, if there is such an f.
static void add_multiple(Presentation *p, Rational coefficient, Variable variable, Order order) {
    size_t member = orders_find(p->members, order);
    Poly value = variable.position == variable.order ? p->space.one : (Poly){0};
    for (size_t j = 0; member != NOT_FOUND && j < p->columns; j++) {
        Poly image = p->images[member * p->columns + j];
        if (!image.length)
            continue;
        if (!value.denominator)
            value = adopted(p, stratum_value(&p->stratum, variable));
        LIST_PUSH(p->space.arena, p->products[j], (Product){coefficient, value, image});
    }
}

// An element of I is the sum of f_l times its coefficient on g_l, over l in S. This leaves in the
// products that sum for -g_x·f_source, modulo mI.
static void multiply(Presentation *p, size_t generator, Order source) {
    const Ring *ring = p->stratum.chart.ring;
    Orders positions = p->stratum.chart.positions;
    Order x = ring->semigroup.generators.items[generator],
          last = p->members.items[p->members.count - 1];
    for (size_t j = 0; j < p->columns; j++)
        p->products[j].count = 0;
    size_t next = orders_below(positions, source);
    for (Order k = source; k + x <= last;
         k = next < positions.count ? positions.items[next++] : last) {
        Order shift;
        Series tail = ring_product_tail(ring, generator, k, &shift);
        if (!budget_spend(p->space.arena->budget, (8 + p->columns) * (1 + tail.length)))
            return;
        add_multiple(p, rational_of(-1), (Variable){source, k}, k + x);
        for (size_t i = 0; i < tail.length && tail.terms[i].order + shift <= last; i++)
            add_multiple(p, rational_negate(tail.terms[i].coefficient, p->space.arena),
                         (Variable){source, k}, tail.terms[i].order + shift);
    }
}

static void add_equation_row(Presentation *p, Series equation, Arena *arena) {
    for (size_t j = 0; j < p->columns; j++)
        p->products[j].count = 0;
    Order last = p->members.items[p->members.count - 1];
    for (size_t i = 0; i < equation.length && equation.terms[i].order <= last &&
                       budget_spend(arena->budget, 8 + p->columns);
         i++) {
        Order order = equation.terms[i].order;
        add_multiple(p, equation.terms[i].coefficient, (Variable){order, order}, order);
    }
    for (size_t j = 0; j < p->columns; j++) {
        Poly sum = poly_sum(&p->space, p->products[j].items, p->products[j].count);
        LIST_PUSH(arena, p->rows, sum);
    }
}

static void fill_rows(Presentation *p, Arena *arena) {
    const Chart *chart = &p->stratum.chart;
    Orders generators = chart->ring->semigroup.generators;
    size_t *chosen = ARENA_RAW(arena, size_t, generators.count), first = 0, column = p->columns;
    SeriesList equations = chart->ring->relations;
    // Nothing below the first order with two relations, or with an equation, is needed.
    while (chosen && first < p->members.count && budget_ok(arena->budget) &&
           (!equations.count || p->members.items[first] < series_order(equations.items[0])) &&
           forest_relations_at(chart, p->members.items[first], chosen, arena->budget) < 2)
        first++;
    for (size_t member = p->members.count;
         chosen && member-- > first && poly_space_ok(&p->space);) {
        Order order = p->members.items[member];
        Poly *image = p->images + member * p->columns;
        size_t count = forest_relations_at(chart, order, chosen, arena->budget);
        assert(count > 0 || column > 0); // only an α has no relation
        if (count == 0)
            image[--column] = p->space.one;
        for (size_t i = 0; i < count; i++) {
            multiply(p, chosen[i], order - generators.items[chosen[i]]);
            for (size_t j = 0; j < p->columns; j++) {
                Poly sum = poly_sum(&p->space, p->products[j].items, p->products[j].count);
                if (i == 0) // f_order was 0 in this sum, and is what makes it vanish
                    image[j] = sum;
                else
                    LIST_PUSH(arena, p->rows, sum);
            }
        }
    }
    for (size_t i = 0; i < equations.count && poly_space_ok(&p->space); i++)
        add_equation_row(p, equations.items[i], arena);
}

static Split split_presented(Presentation *p, const OrderSet *order_set, Arena *scratch,
                             Arena *arena) {
    stratum_slice(&p->stratum);
    size_t variables = stratum_space(&p->stratum)->weights.count;
    Orders weights = {0};
    p->same_names = ARENA_RAW(scratch, size_t, variables);
    for (size_t i = 0; p->same_names && i < variables; i++) {
        p->same_names[i] = i;
        LIST_PUSH(scratch, weights, 1);
    }
    Order bound = order_set->corners.items[order_set->corners.count - 1] + 1;
    p->members = order_set->semigroup->monomials
                     ? border_members(p->stratum.chart.ring, order_set, bound, scratch)
                     : order_set_members_below(order_set, bound, EVERY_ROW, scratch);
    p->columns = order_set->corners.count;
    p->images = ARENA_NEW(scratch, Poly, p->members.count * p->columns);
    p->products = ARENA_NEW(scratch, Products, p->columns);
    if (poly_space_init(&p->space, weights, SYSTEM_MAX_DEGREE, scratch) || !p->images ||
        !p->products)
        return SPLIT_UNKNOWN;
    fill_rows(p, scratch);
    Polys constraints = {0};
    for (size_t i = 0; i < p->stratum.constraints.count; i++)
        LIST_PUSH(scratch, constraints, adopted(p, p->stratum.constraints.items[i]));
    Matrix matrix = {p->rows.items, p->rows.count / p->columns, p->columns};
    return poly_space_ok(&p->space) ? kernel_split(&p->space, constraints, matrix,
                                                   (Order)p->stratum.parameters.count, arena)
                                    : SPLIT_UNKNOWN;
}

Split split_by_matrix(const Ring *ring, const OrderSet *order_set, Arena *arena) {
    Arena scratch = arena_make(arena->budget);
    Presentation presentation = {0};
    Split split = SPLIT_ZERO;
    if (stratum_constrain(&presentation.stratum, ring, order_set, &scratch))
        split = SPLIT_UNKNOWN;
    else if (presentation.stratum.shape.kind != STRATUM_EMPTY)
        split = split_presented(&presentation, order_set, &scratch, arena);
    poly_space_clear(&presentation.space);
    stratum_clear(&presentation.stratum);
    arena_clear(&scratch);
    return split;
}

// In the smooth plane, the least common multiple of a corner and the next one towards the y-axis.
// The last corner has none.
static Order corner_syzygy(const OrderSet *order_set, Order corner) {
    Orders variables = order_set->semigroup->generators;
    Packing packing = order_set->semigroup->monomials->packing;
    if (variables.count < 2 || !monomial_divides(packing, variables.items[0], corner))
        return INT64_MAX;
    while (!order_set_contains(order_set, corner - variables.items[0]))
        corner += variables.items[1];
    return corner;
}

// With B_m = (1 + a)(1 + a·L)···(1 + a·L^(m-1)), the parts satisfy Σ [X_m]·B_m = [X]·Π (1 +
// a·L^n(α)), where n(α) is the number of generators below α less the number of syzygies below it.
// Each factor is taken in by B_m·(1 + a·L^n) = L^(n-m)·B_(m+1) + (1 - L^(n-m))·B_m.
static Split split_by_formula(const OrderSet *order_set, Arena *arena) {
    Orders generators = order_set->generators, syzygies = orders_copy(generators, arena);
    for (size_t i = 0; i < syzygies.count && budget_spend(arena->budget, generators.count); i++)
        syzygies.items[i] = (order_set->semigroup->monomials ? corner_syzygy : order_set_syzygy)(
            order_set, generators.items[i]);
    orders_sort(&syzygies, arena);
    Split split = split_of_zeros(generators.count + 1, arena);
    if (split.known)
        split.parts[0] = class_of_affine_space(order_set_cell_dimension(order_set));
    for (size_t i = 0; i < generators.count && split.known; i++) {
        Order n = (Order)(i - orders_below(syzygies, generators.items[i]));
        for (size_t m = i + 1; m-- > 0 && split.known;) {
            Class moved = class_shift(split.parts[m], n - (Order)m);
            split.parts[m + 1] = class_add(split.parts[m + 1], 1, moved, arena);
            split.parts[m] = class_add(split.parts[m], -1, moved, arena);
            split.known = split.parts[m].known && split.parts[m + 1].known;
        }
    }
    return split.known ? split : SPLIT_UNKNOWN;
}

static Split split_by_dual(const Ring *ring, const OrderSet *lowest, Arena *arena) {
    OrderSet dual = lowest_shift_dual(lowest, arena);
    return split_shift(split_by_matrix(ring, &dual, arena), lowest->codimension - dual.codimension);
}

// On a plane curve the dual module has as many generators, since the transposed matrix presents it.
// The one of lower codimension has the smaller equations, and the two codimensions add up to min B.
static Split split_of_lowest(const Ring *ring, const OrderSet *lowest, Arena *arena) {
    bool dual_first =
        2 * lowest->codimension > lowest->generators.items[0] && ring_is_plane(ring, arena->budget);
    Split split = (dual_first ? split_by_dual : split_by_matrix)(ring, lowest, arena);
    if (split.known || !ring_is_plane(ring, arena->budget))
        return split;
    return (dual_first ? split_by_matrix : split_by_dual)(ring, lowest, arena);
}

// The number of generators depends only on the module.
Split split_by_generators(const Ring *ring, const OrderSet *order_set, Arena *arena) {
    if (shapes_come_from_formula(&ring->semigroup))
        return split_by_formula(order_set, arena);
    if (!shapes_come_from_shifts(&ring->semigroup))
        return split_by_matrix(ring, order_set, arena);
    OrderSet lowest = lowest_shift_of(order_set, arena);
    Split split = split_of_lowest(ring, &lowest, arena);
    Shifts shifts = lowest_shift_shifts(&lowest, order_set->codimension, arena);
    return shifts.count ? split_shift(split, shifts.items[shifts.count - 1].exponent)
                        : SPLIT_UNKNOWN;
}
