#include "compute/plane/plane_curve.h"

#include "compute/semigroup/characteristic.h"

#include <stdlib.h>

// A branch in the order of the leaves, after which comes the line x = 0.
typedef struct {
    PlaneBranch branch;
    size_t place;
    Order total; // of its intersection numbers
} Found;

static int compare_found(const void *left, const void *right) {
    const Found *a = left, *b = right;
    Orders first = a->branch.characteristic, second = b->branch.characteristic;
    // No characteristic starts another, since only a whole one has the gcd 1.
    for (size_t i = 0; i < first.count && i < second.count; i++)
        if (first.items[i] != second.items[i])
            return first.items[i] < second.items[i] ? -1 : 1;
    if (a->total != b->total)
        return a->total < b->total ? -1 : 1;
    return (a->place > b->place) - (a->place < b->place);
}

// With every later branch.
static void intersect(Found *found, size_t i, const Polygons *polygons) {
    const Leaf *leaves = polygons->leaves.items, *least = &leaves[i];
    size_t count = polygons->leaves.count;
    for (size_t j = i + 1; j < count + polygons->has_axis; j++) {
        Order number = leaves[i].generators.items[0];
        if (j < count) {
            if (leaves[j - 1].contact * least->scale < least->contact * leaves[j - 1].scale)
                least = &leaves[j - 1];
            number = number * leaves[j].generators.items[0] * least->contact / least->scale;
        }
        found[i].branch.intersections[j] = found[j].branch.intersections[i] = number;
        found[i].total += number;
        found[j].total += number;
    }
}

// δ adds up over the branches and their pairs (Hironaka), and gives μ by Milnor's formula.
Status plane_curve_of_equation(PlaneCurve *curve, PlanePoly f, Arena *arena) {
    Budget *budget = arena->budget;
    *curve = (PlaneCurve){0};
    Polygons polygons;
    if (polygons_follow(&polygons, f, GOAL_BRANCHES, &(Order){0}, arena))
        return budget->status;
    size_t count = polygons.leaves.count + polygons.has_axis;
    Found *found = ARENA_NEW(arena, Found, count);
    for (size_t i = 0; found && i < count && budget_ok(budget); i++) {
        PlaneBranch *branch = &found[i].branch;
        found[i].place = i;
        branch->intersections = ARENA_NEW(arena, Order, count);
        Orders generators = i < polygons.leaves.count
                                ? polygons.leaves.items[i].generators
                                : orders_copy((Orders){&(Order){1}, 1, 1}, arena);
        if (!semigroup_init(&branch->semigroup, generators, arena))
            branch->characteristic = semigroup_characteristic(&branch->semigroup, arena);
    }
    if (!found || !budget_spend(budget, 4 * count * count))
        return budget->status;
    for (size_t i = 0; i < polygons.leaves.count; i++)
        intersect(found, i, &polygons);
    qsort(found, count, sizeof *found, compare_found);
    Order twice_delta = 0;
    for (size_t i = 0; i < count; i++) {
        PlaneBranch branch = found[i].branch;
        branch.intersections = ARENA_RAW(arena, Order, count);
        for (size_t j = 0; branch.intersections && j < count; j++)
            branch.intersections[j] = found[i].branch.intersections[found[j].place];
        LIST_PUSH(arena, curve->branches, branch);
        twice_delta += branch.semigroup.conductor + found[i].total;
    }
    curve->delta = twice_delta / 2;
    curve->milnor = twice_delta - (Order)count + 1;
    curve->alexander = polygons.alexander;
    return budget->status;
}

// The Alexander polynomial is (1 - t)·Σ t^γ, and Γ is a complete intersection: each generator after
// the first has a relation in its least multiple that those before it give.
PlaneCurve plane_curve_of_branch(const Semigroup *semigroup, Arena *arena) {
    PlaneCurve curve = {.delta = semigroup->delta, .milnor = semigroup->conductor};
    LIST_PUSH(arena, curve.branches,
              (PlaneBranch){*semigroup, semigroup_characteristic(semigroup, arena),
                            ARENA_NEW(arena, Order, 1)});
    LIST_PUSH(arena, curve.alexander, (CyclicFactor){1, 1});
    Order gcd = 0;
    for (size_t i = 0; i < semigroup->generators.count; i++) {
        Order generator = semigroup->generators.items[i], lower = gcd_int64(gcd, generator);
        LIST_PUSH(arena, curve.alexander, (CyclicFactor){generator, -1});
        if (i)
            LIST_PUSH(arena, curve.alexander, (CyclicFactor){gcd / lower * generator, 1});
        gcd = lower;
    }
    return curve;
}
