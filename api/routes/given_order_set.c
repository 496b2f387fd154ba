#include "api/routes/given_order_set.h"

#include "api/notation/term.h"
#include "api/routes/enough_terms.h"
#include "api/routes/ring_cache.h"
#include "compute/ring/standard_basis.h"
#include "compute/singularity/singularity.h"

#include <inttypes.h>

enum {
    CHEAP_DEGREE = 12 // up to which a deeper ring is tried before asking whether any will do
};

static void reject_outsider(Order order, const NamedRing *named, Context *context) {
    Buffer text = buffer_make(context->arena->budget);
    Writer writer = writer_make(&text, &DIALECT_COMPACT, NULL, context->arena);
    writer.symbols = named_ring_symbols(named);
    write_orders(&writer, orders_of(&order, 1), "");
    const char *name = buffer_finish(&text, context->arena);
    if (writer.symbols.count)
        context_reject(context, PROBLEM_NOT_IN_SEMIGROUP,
                       "order_set holds %s, which is not a standard monomial: by the equations it "
                       "is 0 or a sum of higher ones, so no element of the ring has that order. "
                       "Leave it out.",
                       name);
    else
        context_reject(context, PROBLEM_NOT_IN_SEMIGROUP,
                       "order_set holds %s, which is a gap of the semigroup: no element of the "
                       "ring has that order. %.200s lists the gaps.",
                       name, named->path);
}

static bool is_ever_finite(const Singularity *singularity, Orders minimal, Arena *arena) {
    Packing packing = packing_for(singularity->variable_count);
    return staircase_is_finite(packing,
                               series_of_polynomials(singularity->equations, packing, arena),
                               minimal, arena->budget);
}

// The ring must be true one degree past the staircase's corners, which only the staircase tells.
static void find_staircase(OrderSet *set, Orders minimal, Handler *handler) {
    Arena *arena = handler->context.arena;
    bool finite = false;
    do {
        const StandardMonomials *known = handler->ring->semigroup.monomials;
        bool whole = known->degree == packing_max_degree(known->packing);
        Status status = order_set_init(set, &handler->ring->semigroup, minimal, arena);
        if (whole || (status ? status != STATUS_DEGREE_TOO_LARGE
                             : order_set_shown_conductor(set) < known->degree))
            return;
        arena->budget->status = STATUS_OK;
        finite |= !status;
        if (!finite && known->degree >= CHEAP_DEGREE &&
            !(finite = is_ever_finite(&handler->query->ring.singularity, minimal, arena)))
            budget_fail(arena->budget, STATUS_INFINITE_CODIMENSION);
    } while (budget_ok(arena->budget) && deepen_ring(handler));
}

static void explain_infinite(Handler *handler) {
    Budget *budget = handler->context.arena->budget;
    if (budget->status != STATUS_INFINITE_CODIMENSION)
        return;
    budget->status = STATUS_OK;
    if (handler->query->ring.singularity.hidden.count)
        context_reject(&handler->context, PROBLEM_NOT_ENOUGH_TERMS,
                       "With the terms given, that order set leaves out infinitely many monomials. "
                       "Add a power of each variable to it, or more terms to the equations.");
    else
        context_reject(&handler->context, PROBLEM_INFINITE_CODIMENSION,
                       "That order set leaves out infinitely many standard monomials, so its "
                       "codimension is infinite. Add a power of each variable whose powers are "
                       "all standard.");
}

void find_order_set(Page *page, Handler *handler) {
    Context *context = &handler->context;
    const Semigroup *semigroup = &handler->ring->semigroup;
    Orders given = page->query.order_set;
    for (size_t i = 0; i < given.count && context_ok(context); i++)
        if (!semigroup_contains(semigroup, given.items[i]))
            reject_outsider(given.items[i], &page->query.ring, context);
    if (!context_ok(context))
        return;
    Orders minimal = order_set_minimal_generators(semigroup, given, context->arena);
    OrderSet set;
    if (semigroup->monomials)
        find_staircase(&set, minimal, handler);
    else
        order_set_init(&set, semigroup, minimal, context->arena);
    explain_infinite(handler);
    if (!context_ok(context) || !check_level_terms(handler, order_set_shown_conductor(&set)))
        return;
    page->ring = handler->ring;
    page->codimension = set.codimension;
    if (page->query.codimension != NO_CODIMENSION && page->query.codimension != page->codimension)
        context_reject(context, PROBLEM_WRONG_CODIMENSION,
                       "That order set has codimension %" PRId64 ", not %" PRId64
                       ". Leave tau out.",
                       page->codimension, page->query.codimension);
    else if (page->codimension > MAX_CODIMENSION)
        context_reject(context, PROBLEM_LIMIT_EXCEEDED,
                       "That order set has codimension %" PRId64 ", and the limit is %d. Give one "
                       "with smaller generators, or more of them.",
                       page->codimension, MAX_CODIMENSION);
    page->query.order_set = minimal;
    page->query.codimension = NO_CODIMENSION;
}
