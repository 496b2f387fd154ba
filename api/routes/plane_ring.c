#include "api/routes/plane_ring.h"

#include "api/routes/enough_terms.h"
#include "compute/plane/plane_model.h"
#include "compute/ring/embedding.h"

#define ASK_HILBERT "For this ring, ask hilbert for some levels, as in hilbert?tau=0..6."

PlanePoly plane_equation(const Handler *handler) {
    const Singularity *ring = &handler->query->ring.singularity;
    return ring->variable_count
               ? plane_model(ring->variable_count, ring->equations, handler->context.arena)
               : (PlanePoly){0};
}

void find_plane_curve(Handler *handler, PlaneRing *plane) {
    Arena *arena = handler->context.arena;
    *plane = (PlaneRing){plane_equation(handler), .why_not = "none: not a plane curve"};
    if (!plane->equation.count)
        return;
    Status status = plane_curve_of_equation(&plane->curve, plane->equation, arena);
    if (status == STATUS_REPEATED_FACTOR)
        arena->budget->status = STATUS_OK;
    plane->why_not = status ? "none: not reduced" : NULL;
    if (budget_ok(arena->budget))
        check_plane_terms(handler, plane->equation, !status);
}

static bool require_plane_branch(Handler *handler, PlaneRing *plane) {
    const Ring *ring = handler->ring;
    if (ring_is_plane(ring, handler->context.arena->budget))
        *plane =
            (PlaneRing){.curve = plane_curve_of_branch(&ring->semigroup, handler->context.arena)};
    else
        context_reject(&handler->context, PROBLEM_NOT_PLANE,
                       "Only a plane branch has a knot, and this ring's embedding dimension is "
                       "above 2. %s",
                       semigroup_is_plane(&ring->semigroup)
                           ? "Some plane branches have the same semigroup: give one by two "
                             "coordinates, or by the characteristic that the ring's facts show."
                           : "No plane branch has its semigroup.");
    return context_ok(&handler->context);
}

bool require_plane_curve(Handler *handler, PlaneRing *plane) {
    if (!handler->ring->semigroup.monomials)
        return require_plane_branch(handler, plane);
    const char *route = handler->query->route->name;
    find_plane_curve(handler, plane);
    if (!plane->equation.count)
        context_reject(&handler->context, PROBLEM_NO_PLANE_CURVE,
                       "%s needs a reduced plane curve, and these equations do not come down to "
                       "one equation in two variables. " ASK_HILBERT,
                       route);
    else if (plane->why_not)
        context_reject(&handler->context, PROBLEM_NOT_REDUCED,
                       "%s needs a reduced plane curve, and this equation has a repeated factor "
                       "through the origin. Give that factor once. " ASK_HILBERT,
                       route);
    return context_ok(&handler->context);
}

// Of the matrix of intersection numbers.
typedef struct {
    const PlaneCurve *curve;
    size_t branch;
} Row;

static void each_in_row(const FieldSource *source, ValueVisitor *visit, void *context) {
    const Row *row = source->subject;
    for (size_t i = 0; i < row->curve->branches.count && budget_spend(source->arena->budget, 8);
         i++) {
        Value number = i == row->branch
                           ? value_null("*")
                           : value_number(row->curve->branches.items[row->branch].intersections[i]);
        visit(context, &number);
    }
}

static void each_row(const FieldSource *source, ValueVisitor *visit, void *context) {
    static const ListType list = {each_in_row, .separator = ", "};
    const PlaneRing *plane = source->subject;
    for (Row row = {&plane->curve, 0}; row.branch < row.curve->branches.count; row.branch++) {
        Value numbers = value_list_of(&list, source, &row);
        visit(context, &numbers);
    }
}

Value value_of_intersections(const FieldSource *source) {
    static const ListType list = {.each = each_row};
    return value_list(&list, source);
}
