#include "api/routes/level_sums.h"

#include "api/base/parallel.h"
#include "api/query/refusal.h"
#include "api/routes/picker.h"
#include "compute/hilbert/level_sum.h"
#include "compute/plane/branch.h"
#include "compute/plane/coordinates.h"
#include "compute/singularity/singularity.h"

#include <pthread.h>

typedef struct {
    LevelSum sum;
    Stream *stream;       // or NULL
    pthread_mutex_t lock; // of the rest
    Tallies total;
    Arena *arena; // of the total. Its budget is no thread's
    atomic_bool given_up;
} Summation;

// A task whose budget has failed may be run again, so it must leave the total alone.
static void add_task(void *context, size_t task, Buffer *out, Arena *scratch) {
    (void)out;
    Summation *summation = context;
    if (summation->given_up)
        return;
    scratch->budget->progress = summation->stream ? &summation->stream->done : NULL;
    Tallies part = level_sum_task(&summation->sum, task, scratch);
    if (!budget_ok(scratch->budget))
        return;
    pthread_mutex_lock(&summation->lock);
    level_sum_merge(summation->total, part, summation->arena);
    if (summation->sum.options & TALLY_IF_SETTLED && tally_unsettled(part.items))
        summation->given_up = true;
    budget_fail(scratch->budget, summation->arena->budget->status);
    pthread_mutex_unlock(&summation->lock);
}

// The verdict rests on the whole time limit and on all the threads, not on what this attempt has
// left. So it is the same in every lane, and after any wait in a queue.
static void refuse_if_hopeless(Handler *handler, const LevelSum *sum) {
    const Api *api = handler->api;
    LevelCount count;
    if (api->seconds > 0 && level_sum_is_hopeless(&count, sum, api->seconds * (double)api->threads,
                                                  handler->context.arena->budget))
        context_reject_with(&handler->context,
                            refusal_for_count(handler->query, count, api->seconds));
}

static TallyOptions options_for(const Handler *handler, bool kinds) {
    return (handler->query->needs & NEED_SPLIT ? TALLY_SPLIT : 0) |
           (kinds ? 0 : TALLY_WITHOUT_KINDS);
}

static LevelSum plan(const Handler *handler, const Ring *ring, Order first, size_t count,
                     TallyOptions options) {
    return level_sum_plan(ring, first, first + (Order)count - 1, options,
                          1 + (handler->helpers ? handler->helpers->count : 0));
}

// False if it is refused.
static bool begin(Handler *handler, const LevelSum *sum) {
    refuse_if_hopeless(handler, sum);
    if (context_ok(&handler->context))
        announce_total(handler, sum->ring, sum->first_walked, sum->highest);
    return context_ok(&handler->context);
}

static Tally *run(Handler *handler, LevelSum sum) {
    Arena *arena = handler->context.arena;
    Budget budget = {.memory = arena->budget->memory};
    Arena shared = arena_make(&budget);
    Summation summation = {sum,
                           handler->api->stream,
                           PTHREAD_MUTEX_INITIALIZER,
                           level_sum_start(&sum, arena),
                           &shared,
                           false};
    Buffer nothing = buffer_make(arena->budget);
    parallel_run((Tasks){sum.task_count, SIZE_MAX, &summation, add_task, &nothing, NULL},
                 handler->helpers, arena->budget);
    Tally *levels = level_sum_finish(&sum, summation.total, arena);
    pthread_mutex_destroy(&summation.lock);
    arena_clear(&shared);
    return levels;
}

static Tally *sum_in_ring(Handler *handler, const Ring *ring, Order first, size_t count,
                          TallyOptions options) {
    LevelSum sum = plan(handler, ring, first, count, options);
    return begin(handler, &sum) ? run(handler, sum) : NULL;
}

typedef LIST(Ring) Rings;

static Rings rings_in_coordinates(PlanePoly f, Order degree, Arena *arena) {
    PlanePolys choices = plane_coordinates(f, degree, arena);
    Rings rings = {0};
    for (size_t i = 0; i < choices.count; i++) {
        PlainPoly equation = plane_poly_plain(choices.items[i], arena);
        Ring ring;
        if (!singularity_ring(&ring, 2, (PlainPolys){&equation, 1, 1}, 1, arena))
            LIST_PUSH(arena, rings, ring);
    }
    return rings;
}

// A level's class does not depend on coordinates, but whether its strata can be settled does.
static Tally sum_one_level(Handler *handler, Rings rings, Order level, TallyOptions options) {
    Tally best = tally_of_class(CLASS_UNKNOWN, handler->context.arena);
    for (size_t i = 0; i < rings.count && tally_unsettled(&best); i++) {
        const Tally *tally = run(handler, plan(handler, &rings.items[i], level, 1, options));
        if (tally && (!i || tally->strata.unknown < best.strata.unknown || !tally_unsettled(tally)))
            best = *tally;
    }
    return best;
}

static Tally *sum_in_plane(Handler *handler, PlanePoly f, Order first, size_t count,
                           TallyOptions options) {
    Arena *arena = handler->context.arena;
    Rings rings = rings_in_coordinates(f, first + (Order)count, arena);
    Tally *levels = ARENA_RAW(arena, Tally, count);
    if (!levels || !rings.count)
        return NULL;
    LevelSum whole = plan(handler, rings.items, first, count, options);
    bool going = begin(handler, &whole);
    for (size_t i = 0; i < count; i++) {
        levels[i] = sum_one_level(handler, going ? rings : (Rings){0}, first + (Order)i, options);
        going &= budget_ok(arena->budget) &&
                 !(options & TALLY_IF_SETTLED && tally_unsettled(&levels[i]));
    }
    return budget_ok(arena->budget) ? levels : NULL;
}

Tally *sum_levels(Handler *handler, Order first, size_t count, bool kinds) {
    PlanePoly f = plane_equation(handler);
    TallyOptions options = options_for(handler, kinds);
    return f.count ? sum_in_plane(handler, f, first, count, options)
                   : sum_in_ring(handler, handler->ring, first, count, options);
}

Zeta zeta_plan(const Handler *handler, const PlaneRing *plane) {
    bool is_branch = !handler->ring->semigroup.monomials;
    size_t degree =
        (size_t)(is_branch ? handler->ring->semigroup.conductor : 2 * plane->curve.delta);
    size_t branches = is_branch ? 1 : plane->curve.branches.count;
    return (Zeta){NULL, branches == 1 ? degree + 1 : degree / 2 + 1, degree, branches};
}

// A branch has far fewer order sets than staircases.
const Tally *sum_zeta_levels(Handler *handler, const PlaneRing *plane, bool kinds) {
    Zeta zeta = zeta_plan(handler, plane);
    TallyOptions options = options_for(handler, kinds);
    if (zeta.branches > 1)
        return sum_in_plane(handler, plane->equation, 0, zeta.count,
                            options | (kinds ? 0 : TALLY_IF_SETTLED));
    Ring ring = *handler->ring;
    if (plane->equation.count) {
        bool is_torus = semigroup_is_torus(&plane->curve.branches.items->semigroup);
        if (branch_ring(&ring, plane->equation, is_torus ? RING_WITHOUT_SERIES : RING_WITH_BASIS,
                        handler->context.arena))
            return NULL;
    }
    return sum_in_ring(handler, &ring, 0, zeta.count, options);
}
