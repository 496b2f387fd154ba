// The routes that sum classes over levels: hilbert and zeta.
#include "api/base/parallel.h"
#include "api/format/json.h"
#include "api/routes/handler.h"
#include "compute/hilbert/hilbert.h"
#include "compute/semigroup/order_set.h"

#include <inttypes.h>

// Each task is one part of one level. Its output is a Tally followed by the coefficients.
typedef struct {
    const Ring *ring;
    Order first_level;
    size_t parts;
} Summation;

static void produce_tally(void *context, size_t task, Buffer *out, Arena *scratch) {
    const Summation *sum = context;
    Tally tally = {0};
    LevelShare share = {sum->first_level + (Order)(task / sum->parts), task % sum->parts,
                        sum->parts};
    tally_level(&tally, sum->ring, share, scratch);
    buffer_append(out, &tally, sizeof tally);
    buffer_append(out, tally.coefficients.items, tally.coefficients.count * sizeof(int64_t));
}

static void merge_parts(Tally *levels, size_t parts, Buffer output, Arena *arena) {
    for (size_t task = 0, start = 0; start < output.length && budget_ok(arena->budget); task++) {
        Tally *part = (Tally *)(output.bytes + start);
        part->coefficients.items = (int64_t *)(part + 1);
        tally_merge(&levels[task / parts], part, arena);
        start += sizeof *part + part->coefficients.count * sizeof(int64_t);
    }
}

// Each part walks the whole level. Many parts pay only where strata have equations to solve, at
// costs that differ widely.
static size_t parts_for(const Semigroup *semigroup, int64_t threads) {
    enum {
        PARTS_PER_THREAD = 8,
        MOST_PARTS = 64,
        MOST_WITHOUT_EQUATIONS = 6
    };
    return (size_t)(semigroup->generators.count > 2
                        ? min_int64(PARTS_PER_THREAD * threads, MOST_PARTS)
                        : min_int64(threads, MOST_WITHOUT_EQUATIONS));
}

// NULL if the budget fails.
static Tally *sum_levels(Handler *handler, Order first, size_t count) {
    Arena *arena = handler->context.arena;
    Summation sum = {handler->ring, first, 1};
    if (count == 1 && handler->helpers && handler->helpers->count)
        sum.parts = parts_for(&handler->ring->semigroup, (int64_t)handler->helpers->count + 1);
    Buffer output = buffer_make(arena->budget);
    parallel_run((Tasks){count * sum.parts, SIZE_MAX, &sum, produce_tally, &output, NULL},
                 handler->helpers, arena->budget);
    Tally *levels = ARENA_NEW(arena, Tally, count);
    merge_parts(levels, sum.parts, output, arena);
    buffer_clear(&output);
    return context_ok(&handler->context) ? levels : NULL;
}

static void write_level_members(Emitter *json, Order codimension, const Tally *tally) {
    Class class = tally_class(tally);
    buffer_number(emit_key(json, "tau"), codimension);
    emit_key(json, "class");
    emit_class(json, class);
    emit_number_or_null(emit_key(json, "euler_characteristic"), class_euler_characteristic(class),
                        class.known);
    emit_number_or_null(emit_key(json, "dimension"), class_degree(class), class.known);
    if (tally->constrained == 0)
        emit_class_coefficients(emit_key(json, "betti"), class);
    else
        buffer_text(emit_key(json, "betti"), "null");
    buffer_format(emit_key(json, "strata"),
                  "{\"total\":%" PRId64 ",\"affine\":%" PRId64 ",\"constrained\":%" PRId64
                  ",\"empty\":%" PRId64 ",\"unknown\":%" PRId64 "}",
                  tally->affine + tally->constrained + tally->empty, tally->affine,
                  tally->constrained, tally->empty, tally->unknown);
}

void answer_hilbert(Handler *handler) {
    const Tally *tally = sum_levels(handler, handler->query->codimension, 1);
    if (!tally)
        return;
    Emitter json;
    emitter_init(&json, &handler->body, handler->query->notations, NULL, handler->context.arena);
    emit_opening(&json, handler->ring);
    write_level_members(&json, handler->query->codimension, tally);
    buffer_text(json.out, "}\n");
}

static void write_class_series(Emitter *json, const Class *coefficients, size_t length) {
    if (length == 0) {
        buffer_text(json->out, "null");
        return;
    }
    buffer_text(json->out, "{\"coefficients\":[");
    for (size_t i = 0; i < length; i++) {
        emit_separator(json);
        emit_class_coefficients(json->out, coefficients[i]);
    }
    buffer_text(json->out, "]");
    emit_formula_members(json,
                         &(Formula){FORMULA_CLASS_SERIES, .class_series = {coefficients, length}});
    buffer_text(json->out, "}");
}

void answer_zeta(Handler *handler) {
    Arena *arena = handler->context.arena;
    Order conductor = handler->ring->semigroup.conductor;
    if (conductor > MAX_CODIMENSION)
        context_reject(&handler->context, PROBLEM_LIMIT_EXCEEDED,
                       "zeta needs every level up to the conductor, %" PRId64 ", and the limit on "
                       "tau is %d. Ask hilbert for one level, as in hilbert?tau=6.",
                       conductor, MAX_CODIMENSION);
    size_t count = (size_t)conductor + 1;
    const Tally *levels = context_ok(&handler->context) ? sum_levels(handler, 0, count) : NULL;
    if (!levels)
        return;
    Emitter json;
    emitter_init(&json, &handler->body, handler->query->notations, NULL, arena);
    emit_opening(&json, handler->ring);
    buffer_text(emit_key(&json, "levels"), "[");
    for (size_t i = 0; i < count; i++) {
        buffer_text(json.out, i ? ",\n{" : "\n{");
        write_level_members(&json, (Order)i, &levels[i]);
        buffer_text(json.out, "}");
    }
    buffer_text(json.out, "\n]");
    Class *numerator;
    size_t length = zeta_numerator(&numerator, levels, count, arena);
    emit_key(&json, "numerator");
    write_class_series(&json, numerator, length);
    Class one = class_of_affine_space(0);
    emit_key(&json, "denominator");
    write_class_series(&json, (Class[]){one, class_add(CLASS_ZERO, -1, one, arena)}, 2);
    buffer_text(json.out, "}\n");
}
