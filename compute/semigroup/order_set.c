#include "compute/semigroup/order_set.h"

#include "compute/staircase/staircase.h"

#include <assert.h>

enum {
    MANY_GENERATORS = 16
};

// A generator other than the order itself must be at least the multiplicity below it.
static bool generates(const Semigroup *semigroup, Orders generators, Order order) {
    Order highest = order - semigroup->multiplicity;
    for (size_t i = 0; i < generators.count && generators.items[i] <= highest; i++)
        if (semigroup_contains(semigroup, order - generators.items[i]))
            return true;
    return orders_find(generators, order) != NOT_FOUND;
}

bool order_set_contains(const OrderSet *set, Order order) {
    const StandardMonomials *monomials = set->semigroup->monomials;
    if (monomials)
        return monomial_divides(monomials->packing, 0, order) &&
               orders_find(set->staircase, order) == NOT_FOUND;
    return generates(set->semigroup, set->generators, order);
}

Orders order_set_minimal_generators(const Semigroup *semigroup, Orders elements, Arena *arena) {
    if (semigroup->monomials)
        return staircase_minimal_generators(semigroup->monomials, elements, arena);
    Orders sorted = orders_copy(elements, arena);
    orders_sort(&sorted, arena);
    Orders minimal = orders_of(sorted.items, 0);
    for (size_t i = 0; i < sorted.count && budget_spend(arena->budget, 1 + minimal.count); i++)
        if (!generates(semigroup, minimal, sorted.items[i]))
            minimal.items[minimal.count++] = sorted.items[i];
    minimal.capacity = minimal.count;
    return minimal;
}

// Every order here is below 2^53 and the multiplicity below 2^20, but most fit 32 bits, whose
// division is the quicker.
static inline Order row_of(Order order, Order multiplicity) {
    return order >> 32 ? order / multiplicity : (Order)((uint32_t)order / (uint32_t)multiplicity);
}

// The row of the least element of S in a column. α + Γ enters it at α + w, for the Apéry element w
// of the difference of the residues; the sum carries a row if the column is left of α's.
static Order least_row(const OrderSet *set, Order residue) {
    const Semigroup *semigroup = set->semigroup;
    Order multiplicity = semigroup->multiplicity, least = INT64_MAX;
    for (size_t i = 0; i < set->generators.count; i++) {
        Place place = set->places[i];
        Order offset = residue - place.residue, carry = offset < 0;
        least = min_int64(least, place.row + carry +
                                     semigroup->apery_row[offset + (multiplicity & -carry)]);
    }
    return least;
}

static Status init_staircase(OrderSet *set, Arena *arena) {
    if (staircase_init(&set->staircase, &set->corners, set->semigroup->monomials, set->generators,
                       MAX_CODIMENSION, arena))
        return arena->budget->status;
    set->codimension = (Order)set->staircase.count;
    set->conductor = set->codimension ? set->staircase.items[set->codimension - 1] + 1 : 0;
    return STATUS_OK;
}

// An Apéry element's descendants in the tree are its multiples. So once one is in S they all are,
// and their columns hold nothing of G.
Status order_set_init(OrderSet *set, const Semigroup *semigroup, Orders minimal_generators,
                      Arena *arena) {
    *set = (OrderSet){
        .semigroup = semigroup, .generators = minimal_generators, .corners = minimal_generators};
    if (semigroup->monomials)
        return init_staircase(set, arena);
    Order multiplicity = semigroup->multiplicity;
    set->places = ARENA_RAW(arena, Place, minimal_generators.count);
    for (size_t i = 0; set->places && i < minimal_generators.count; i++) {
        Order row = row_of(minimal_generators.items[i], multiplicity);
        set->places[i] = (Place){row, minimal_generators.items[i] - row * multiplicity};
    }
    Orders pending = {0};
    LIST_PUSH(arena, pending, 0);
    while (pending.count && budget_spend(arena->budget, minimal_generators.count)) {
        Order element = pending.items[--pending.count], foot = row_of(element, multiplicity);
        if (minimal_generators.count > MANY_GENERATORS &&
            generates(semigroup, minimal_generators, element))
            continue;
        Column column = {element - foot * multiplicity, foot, 0};
        column.top = least_row(set, column.residue);
        assert(column.top >= column.foot); // S lies in Γ
        if (column.top == column.foot)
            continue;
        LIST_PUSH(arena, set->columns, column);
        set->codimension += column.top - column.foot;
        set->conductor =
            max_int64(set->conductor, (column.top - 1) * multiplicity + column.residue + 1);
        semigroup_push_apery_children(&pending, semigroup, element, arena);
    }
    return arena->budget->status;
}

static Order count_complement_above(const OrderSet *set, Order order) {
    Order multiplicity = set->semigroup->multiplicity, count = 0;
    Order row = row_of(order + 1, multiplicity), residue = order + 1 - row * multiplicity;
    for (size_t i = 0; i < set->columns.count; i++) {
        Column column = set->columns.items[i];
        count +=
            max_int64(0, column.top - max_int64(column.foot, row + (column.residue < residue)));
    }
    return count;
}

Orders order_set_complement_above(const OrderSet *set, Order order, Arena *arena) {
    if (set->semigroup->monomials) {
        size_t below = orders_below(set->staircase, order + 1), left = set->staircase.count - below;
        return orders_copy(orders_of(left ? set->staircase.items + below : NULL, left), arena);
    }
    size_t count = (size_t)count_complement_above(set, order), next = 0;
    Orders complement = orders_of(ARENA_RAW(arena, Order, count), count);
    Order multiplicity = set->semigroup->multiplicity;
    for (size_t i = 0; complement.items && i < set->columns.count; i++) {
        Column column = set->columns.items[i];
        for (Order row = column.top - 1;
             row >= column.foot && row * multiplicity + column.residue > order; row--)
            complement.items[next++] = row * multiplicity + column.residue;
    }
    orders_sort(&complement, arena);
    return complement;
}

Orders order_set_members_below(const OrderSet *set, Order bound, Order rows, Arena *arena) {
    const Semigroup *semigroup = set->semigroup;
    Order multiplicity = semigroup->multiplicity;
    Orders members = {0}, pending = {0};
    LIST_PUSH(arena, pending, 0);
    // order_set_init walked part of this tree in the same order, so its columns come up in turn,
    // provided that those past the bound are visited too.
    for (size_t next = 0; pending.count && budget_spend(arena->budget, 4);) {
        Order element = pending.items[--pending.count], residue = element % multiplicity;
        bool in_complement =
            next < set->columns.count && set->columns.items[next].residue == residue;
        if (element >= bound && !in_complement)
            continue;
        for (Order row = in_complement ? set->columns.items[next++].top : element / multiplicity;
             row < element / multiplicity + rows && row * multiplicity + residue < bound &&
             budget_ok(arena->budget);
             row++)
            LIST_PUSH(arena, members, row * multiplicity + residue);
        semigroup_push_apery_children(&pending, semigroup, element, arena);
    }
    orders_sort(&members, arena);
    return members;
}

Orders order_set_members(const OrderSet *set, Order rows, Arena *arena) {
    const StandardMonomials *monomials = set->semigroup->monomials;
    return monomials ? staircase_border(monomials->packing, set->staircase, arena)
                     : order_set_members_below(set, set->conductor, rows, arena);
}

Orders order_set_full_basis(const OrderSet *set, Arena *arena) {
    Orders basis = order_set_members(set, EVERY_ROW, arena);
    for (size_t i = 0; i < set->generators.count; i++)
        if (set->generators.items[i] >= set->conductor)
            LIST_PUSH(arena, basis, set->generators.items[i]);
    return basis;
}

// S ∪ {d} is an order set exactly when d + x is in S for every generator x of Γ. For x = m, the
// first, that says that d is the highest element of G in its column.
OrderLists order_set_parents(const OrderSet *set, Arena *arena) {
    const Semigroup *semigroup = set->semigroup;
    Orders steps = semigroup->generators, maximal = {0};
    if (semigroup->monomials)
        maximal = staircase_maximal(semigroup->monomials->packing, set->staircase, arena);
    for (size_t i = 0; i < set->columns.count; i++) {
        Column column = set->columns.items[i];
        Order highest = (column.top - 1) * semigroup->multiplicity + column.residue;
        size_t step = 1;
        while (step < steps.count && budget_spend(arena->budget, set->generators.count) &&
               order_set_contains(set, highest + steps.items[step]))
            step++;
        if (step == steps.count)
            LIST_PUSH(arena, maximal, highest);
    }
    orders_sort(&maximal, arena);

    OrderLists parents = {0};
    for (size_t i = maximal.count; i-- > 0;) {
        Orders elements = orders_copy(set->generators, arena);
        LIST_PUSH(arena, elements, maximal.items[i]);
        LIST_PUSH(arena, parents, order_set_minimal_generators(semigroup, elements, arena));
    }
    return parents;
}

// S \ {α} is an order set exactly when α is a minimal generator. The other generators and the α + x
// then generate it.
OrderLists order_set_children(const OrderSet *set, Arena *arena) {
    Orders steps = set->semigroup->generators;
    OrderLists children = {0};
    const StandardMonomials *monomials = set->semigroup->monomials;
    if (monomials && set->generators.count &&
        monomial_degree(monomials->packing, set->generators.items[set->generators.count - 1]) >=
            monomials->degree)
        budget_fail(arena->budget, STATUS_DEGREE_TOO_LARGE);
    for (size_t removed = 0; removed < set->generators.count; removed++) {
        Orders elements = orders_copy(set->generators, arena);
        if (!elements.count)
            break;
        elements.items[removed] += steps.items[0];
        for (size_t i = 1; i < steps.count; i++)
            LIST_PUSH(arena, elements, set->generators.items[removed] + steps.items[i]);
        LIST_PUSH(arena, children, order_set_minimal_generators(set->semigroup, elements, arena));
    }
    return children;
}

// The syzygy in α's column is q above the least element of S in the column of α - q.
Order order_set_syzygy(const OrderSet *set, Order generator) {
    assert(semigroup_is_torus(set->semigroup));
    Orders steps = set->semigroup->generators;
    Order p = steps.items[0], q = steps.items[steps.count - 1], back = generator + p - q % p;
    Order residue = back - row_of(back, p) * p;
    return least_row(set, residue) * p + residue + q;
}

// With Γ = <p,q>, S is a staircase whose corners alternate: generators α, and syzygies s, which
// have s - p and s - q in S but not s - p - q. Let N(n) count the elements of G above n. Each f_α
// has N(α) coefficients, and each syzygy must reduce to 0, which is N(s) equations. Each equation
// solves for a coefficient of its own, so the stratum is affine, of dimension Σ N(α) - Σ N(s). For
// the monomial ring see Oblomkov, Rasmussen and Shende, "The Hilbert scheme of a plane curve
// singularity and the HOMFLY homology of its link". Tails add only lighter terms to the equations
// (see stratum/forest.h), so in any other ring they solve for the same coefficients.
Order order_set_cell_dimension(const OrderSet *set) {
    const StandardMonomials *monomials = set->semigroup->monomials;
    if (monomials) {
        assert(!monomials->leads.count);
        return staircase_cell_dimension(monomials->packing, set->staircase, set->corners);
    }
    Order dimension = 0;
    for (size_t i = 0; i < set->generators.count && set->generators.items[i] < set->conductor;
         i++) {
        Order generator = set->generators.items[i];
        dimension += count_complement_above(set, generator) -
                     count_complement_above(set, order_set_syzygy(set, generator));
    }
    assert(dimension >= 0);
    return dimension;
}
