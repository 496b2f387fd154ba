// Constraints are expanded from the lightest up, and simplified after each weight. So an empty
// stratum stops at its first contradiction, and heavy polynomials have fewer parameters.
#include "compute/stratum/stratum.h"

#include "compute/class/cell.h"
#include "compute/class/cutting.h"
#include "compute/class/system.h"
#include "compute/ring/normal_form.h"
#include "compute/stratum/bundle.h"
#include "compute/stratum/slice.h"

#include <assert.h>

// Solving a constraint for a light parameter makes values heavier than their variables. Before,
// no value passes `heaviest`. If a parameter of weight w now has a value of weight W, a monomial
// grows by at most the greatest factor W/w. Returns `heaviest` times that, rounded up.
static Order weight_to_allow(Stratum *stratum, Substitutions made, Order heaviest) {
    PolySpace *space = stratum_space(stratum);
    Order allowed = heaviest;
    for (size_t i = 0; i < made.count; i++) {
        size_t parameter = made.items[i].variable;
        Poly value = stratum->expansion.values[stratum->forest.parameters.items[parameter]];
        Order own = space->weights.items[parameter];
        Order product;
        if (__builtin_mul_overflow(heaviest, value.weight, &product))
            product = heaviest * min_int64(value.weight / own + 1, INT64_MAX / heaviest);
        else
            product = (product - 1) / own + 1;
        allowed = max_int64(allowed, product);
    }
    return allowed;
}

// False if the stratum is empty.
static bool gather_constraints(Stratum *stratum, Substitutions *made) {
    const Forest *forest = &stratum->forest;
    PolySpace *space = stratum_space(stratum);
    bool fresh = false;
    size_t count = forest->cycles.count, lazy_terms = stratum->lazy_terms;
    for (size_t i = 0; i < count && poly_space_ok(space); i++) {
        Poly residue = expansion_residue(&stratum->expansion, forest->cycles.items[i]);
        if (residue.length)
            LIST_PUSH(space->arena, stratum->constraints, residue);
        fresh |= residue.length > 0;
        if (!fresh || !forest_cycle_ends_weight(forest, &stratum->chart, i))
            continue;
        fresh = false;
        size_t applied = made->count;
        if (!simplify_equations(space, &stratum->constraints, made))
            return false;
        for (; applied < made->count; applied++)
            expansion_substitute(&stratum->expansion, made->items[applied]);
        size_t terms = system_terms(stratum->constraints);
        if (lazy_terms && terms >= lazy_terms && i + 1 < count) {
            count = bundle_base_cycles(&stratum->expansion, stratum->constraints, i + 1, count);
            // More constraints may show more, but a try should cost little beside expanding them.
            lazy_terms = 16 * terms;
        }
    }
    stratum->left_out = forest->cycles.count - count;
    return true;
}

static bool solve_constraints(Stratum *stratum, Substitutions *made, Arena *arena) {
    const OrderSet *order_set = stratum->chart.order_set;
    PolySpace *space = stratum_space(stratum);
    // No term of an equation outweighs the variable that it is solved for, so neither does a value;
    // and no variable outweighs max G - min S.
    Variable widest = {order_set->corners.items[0], order_set->conductor - 1};
    Order heaviest = variable_weight(widest) > 0 ? chart_weight(&stratum->chart, widest) : 1;
    // In a monomial ring equations are homogeneous, so solving a constraint keeps every weight.
    bool may_substitute = !chart_is_homogeneous(&stratum->chart) && stratum->forest.cycles.count;
    ArenaMark mark = arena_mark(arena);
    // Monomials are packed for a greatest weight; in the rare case that it is passed, start again.
    // The factors 2 and 4 are guesses, which cost one and two more bits for each exponent.
    for (Order max_weight = may_substitute ? 2 * heaviest : heaviest;;) {
        *made = (Substitutions){0};
        stratum->constraints = (Polys){0};
        if (expansion_init(&stratum->expansion, &stratum->chart, &stratum->forest, max_weight,
                           arena))
            return false;
        bool consistent = gather_constraints(stratum, made);
        Order needed = consistent && poly_space_ok(space)
                           ? weight_to_allow(stratum, *made, heaviest)
                           : max_weight;
        if (!space->overflowed && needed <= max_weight)
            return consistent;
        // A product adds two weights.
        if (needed > INT64_MAX / 16) {
            budget_fail(arena->budget, STATUS_NUMBER_TOO_LARGE);
            return false;
        }
        max_weight = max_int64(4 * max_weight, 2 * needed);
        poly_space_clear(space);
        arena_rewind(arena, mark);
    }
}

static void list_parameters(Stratum *stratum, Substitutions made, Arena *arena) {
    const Forest *forest = &stratum->forest;
    stratum->is_parameter = ARENA_NEW(arena, bool, stratum->chart.variable_count);
    if (!stratum->is_parameter)
        return;
    for (size_t i = 0; i < forest->parameters.count; i++)
        stratum->is_parameter[forest->parameters.items[i]] = true;
    for (size_t i = 0; i < made.count; i++)
        stratum->is_parameter[forest->parameters.items[made.items[i].variable]] = false;
    for (size_t i = 0; i < forest->parameters.count; i++)
        if (stratum->is_parameter[forest->parameters.items[i]])
            LIST_PUSH(arena, stratum->parameters, stratum_space_variable(stratum, i));
}

static Status constrain(Stratum *stratum, const Ring *ring, const OrderSet *order_set,
                        size_t lazy_terms, Arena *arena) {
    *stratum = (Stratum){.shape = {STRATUM_EMPTY, CLASS_ZERO, false}, .lazy_terms = lazy_terms};
    if (chart_init(&stratum->chart, ring, order_set, CHART_LOWEST_ROWS, arena) ||
        forest_init(&stratum->forest, &stratum->chart, arena))
        return arena->budget->status;
    return stratum_constrain_by_forest(stratum, arena);
}

Status stratum_constrain(Stratum *stratum, const Ring *ring, const OrderSet *order_set,
                         Arena *arena) {
    return constrain(stratum, ring, order_set, 0, arena);
}

Status stratum_constrain_by_forest(Stratum *stratum, Arena *arena) {
    stratum->shape = (Shape){STRATUM_EMPTY, CLASS_ZERO, false};
    Substitutions made;
    if (!solve_constraints(stratum, &made, arena) || !budget_ok(arena->budget)) {
        stratum->constraints = (Polys){0};
        return arena->budget->status;
    }
    list_parameters(stratum, made, arena);
    stratum->shape = stratum->constraints.count
                         ? (Shape){STRATUM_CONSTRAINED, CLASS_UNKNOWN, false}
                         : shape_of_affine_space((Order)stratum->parameters.count);
    return arena->budget->status;
}

void stratum_take_class(Stratum *stratum, Class class, bool is_cell) {
    assert(stratum->shape.kind == STRATUM_CONSTRAINED);
    // A variety's class has no negative power, and its leading coefficient counts components.
    assert(!class.length || !budget_ok(stratum_space(stratum)->arena->budget) ||
           (class.lowest >= 0 && class.coefficients[class.length - 1] > 0 &&
            class_degree(class) <= (Order)stratum->parameters.count));
    bool empty = class.known && !class.length;
    stratum->shape = (Shape){empty ? STRATUM_EMPTY : STRATUM_CONSTRAINED, class, is_cell};
    if (empty)
        stratum->constraints.count = stratum->parameters.count = 0;
}

static Polys sliced(PolySpace *space, Polys constraints, Substitutions zeros) {
    Polys rest = {0};
    for (size_t i = 0; i < constraints.count; i++) {
        Poly constraint = constraints.items[i];
        for (size_t j = 0; j < zeros.count; j++)
            constraint = poly_coefficient(space, constraint, zeros.items[j].variable, 0);
        if (constraint.length)
            LIST_PUSH(space->arena, rest, constraint);
    }
    return rest;
}

void stratum_slice(Stratum *stratum) {
    PolySpace *space = stratum_space(stratum);
    Substitutions zeros = slice_substitutions(&stratum->chart, &stratum->forest, space->arena);
    for (size_t i = 0; i < zeros.count; i++)
        expansion_substitute(&stratum->expansion, zeros.items[i]);
    stratum->constraints = sliced(space, stratum->constraints, zeros);
}

void stratum_find_class(Stratum *stratum) {
    if (stratum->shape.kind != STRATUM_CONSTRAINED)
        return;
    PolySpace *space = stratum_space(stratum);
    Order dimension = (Order)stratum->parameters.count;
    Polys constraints =
        sliced(space, stratum->constraints,
               slice_substitutions(&stratum->chart, &stratum->forest, space->arena));
    // Most constrained strata of a branch are cells. Few staircases are, and their class tells.
    bool cut_first = stratum->chart.ring->semigroup.monomials;
    Class class = CLASS_UNKNOWN;
    if (cut_first)
        cutting_class(&class, space, constraints, dimension, space->arena);
    Order codimension;
    Order cells = !class.known || class.length == 1
                      ? zero_set_cells(space, constraints, &codimension, space->arena)
                      : 0;
    // Several cells count only where the tangents of several branches give them, as for the node.
    bool is_cell = cells == 1 || (cells && cut_first);
    if (is_cell)
        class = class_add(CLASS_ZERO, cells, class_of_affine_space(dimension - codimension),
                          space->arena);
    else if (!cut_first)
        cutting_class(&class, space, constraints, dimension, space->arena);
    stratum_take_class(stratum, class, is_cell);
}

Status stratum_solve(Stratum *stratum, const Ring *ring, const OrderSet *order_set, Arena *arena) {
    if (!stratum_constrain(stratum, ring, order_set, arena))
        stratum_find_class(stratum);
    return arena->budget->status;
}

Shape stratum_solve_shape(const Ring *ring, const OrderSet *order_set, size_t lazy_terms,
                          Arena *arena) {
    Stratum stratum;
    if (!constrain(&stratum, ring, order_set, lazy_terms, arena))
        stratum_find_class(&stratum);
    stratum_clear(&stratum);
    stratum.shape.class = class_shift(stratum.shape.class, -(Order)stratum.left_out);
    return stratum.shape;
}

void stratum_clear(Stratum *stratum) {
    poly_space_clear(stratum_space(stratum));
}

Variable stratum_space_variable(const Stratum *stratum, size_t index) {
    return stratum->chart.variables[stratum->forest.parameters.items[index]];
}

static size_t index_of(const Stratum *stratum, Variable variable) {
    const Chart *chart = &stratum->chart;
    return chart_variable(chart, chart_member(chart, variable.order),
                          chart_position(chart, variable.position));
}

bool stratum_is_parameter(const Stratum *stratum, Variable variable) {
    size_t index = index_of(stratum, variable);
    return index != NOT_FOUND && stratum->is_parameter[index];
}

Poly stratum_value(Stratum *stratum, Variable variable) {
    size_t index = index_of(stratum, variable);
    Poly value = index == NOT_FOUND ? POLY_ZERO : expansion_value(&stratum->expansion, index);
    // solve_constraints left room for every value, so this guards against a wrong answer only.
    if (stratum_space(stratum)->overflowed)
        budget_fail(stratum_space(stratum)->arena->budget, STATUS_NUMBER_TOO_LARGE);
    return value;
}

NormalForm stratum_normal_form(Stratum *stratum, Order order) {
    PolySpace *space = stratum_space(stratum);
    BasisTerms terms =
        normal_form_terms(stratum->chart.ring, stratum->chart.positions, order, space->arena);
    NormalForm form = {0};
    Products products = {0};
    for (size_t i = 0; i < terms.count; i++) {
        BasisTerm term = terms.items[i];
        Poly value = term.position == order
                         ? space->one
                         : stratum_value(stratum, (Variable){order, term.position});
        LIST_PUSH(space->arena, products, (Product){term.coefficient, value, space->one});
        if (i + 1 < terms.count && terms.items[i + 1].power == term.power)
            continue;
        Poly coefficient = poly_sum(space, products.items, products.count);
        products.count = 0;
        if (coefficient.length)
            LIST_PUSH(space->arena, form, (NormalFormTerm){term.power, coefficient});
    }
    return form;
}
