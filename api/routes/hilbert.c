#include "api/routes/hilbert.h"

#include "api/format/record.h"

#include <inttypes.h>

typedef struct {
    Order codimension;
    const Tally *tally;
} SummedLevel;

static void write_tau(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    buffer_number(json->out, level->codimension);
}

static void write_class(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    emit_class(json, tally_class(level->tally));
}

static void write_euler_characteristic(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    Class class = tally_class(level->tally);
    emit_number_or_null(json->out, class_euler_characteristic(class), class.known);
}

static void write_dimension(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    Class class = tally_class(level->tally);
    emit_number_or_null(json->out, class_degree(class), class.known);
}

static void write_betti(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    if (level->tally->strata.not_cells == 0)
        emit_class_coefficients(json->out, tally_class(level->tally));
    else
        buffer_text(json->out, "null");
}

static void write_strata(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    StrataCounts strata = level->tally->strata;
    buffer_format(json->out,
                  "{\"total\":%" PRId64 ",\"affine\":%" PRId64 ",\"constrained\":%" PRId64
                  ",\"empty\":%" PRId64 ",\"unknown\":%" PRId64 "}",
                  strata.affine + strata.constrained + strata.empty, strata.affine,
                  strata.constrained, strata.empty, strata.unknown);
}

static void write_by_generators(Emitter *json, void *subject) {
    const SummedLevel *level = subject;
    emit_split(json, tally_split(level->tally, json->arena));
}

static void show_tau(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    record_number(record_labels(emitter, "τ", "$\\tau$"), level->codimension);
}

static void show_class(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    record_class(record_label(emitter, "class"), tally_class(level->tally));
}

static void show_euler_characteristic(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    Class class = tally_class(level->tally);
    record_number_if_known(record_label(emitter, "Euler characteristic"),
                           class_euler_characteristic(class), class.known);
}

static void show_dimension(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    Class class = tally_class(level->tally);
    record_number_if_known(record_label(emitter, "dimension"), class_degree(class), class.known);
}

static void show_betti(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    Class class = tally_class(level->tally);
    record_labels(emitter, "Betti b_0, b_2, …", "Betti $b_0, b_2$, \\dots");
    if (level->tally->strata.not_cells) {
        record_words(emitter, "unknown");
        return;
    }
    Orders numbers = {0};
    for (Order power = 0; power <= class_degree(class); power++)
        LIST_PUSH(emitter->arena, numbers, class_coefficient(class, power));
    record_numbers(emitter, numbers);
}

static void show_strata(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    StrataCounts strata = level->tally->strata;
    record_number(record_label(emitter, "strata"),
                  strata.affine + strata.constrained + strata.empty);
    record_number(record_labels(emitter, "  affine", "\\quad affine"), strata.affine);
    record_number(record_labels(emitter, "  constrained", "\\quad constrained"),
                  strata.constrained);
    if (strata.unknown)
        record_number(record_labels(emitter, "    of unknown class", "\\qquad of unknown class"),
                      strata.unknown);
    record_number(record_labels(emitter, "  empty", "\\quad empty"), strata.empty);
}

static void show_by_generators(Emitter *emitter, void *subject) {
    const SummedLevel *level = subject;
    Split split = tally_split(level->tally, emitter->arena);
    if (!split.known)
        record_words(record_label(emitter, "by generators"), "unknown");
    for (size_t m = 0; m < split.count; m++)
        if (split.parts[m].length) {
            buffer_format(emitter->out, "with %zu generator%s\t", m, m == 1 ? "" : "s");
            record_class(emitter, split.parts[m]);
        }
}

static const Field FIELDS[] = {
    {"ring", emit_ring, .show = record_ring, .has_series = true},
    {"tau", write_tau, .show = show_tau},
    {"class", write_class, .show = show_class, .needs = NEED_SHAPE},
    {"euler_characteristic", write_euler_characteristic, .show = show_euler_characteristic,
     .needs = NEED_SHAPE},
    {"dimension", write_dimension, .show = show_dimension, .needs = NEED_SHAPE},
    {"betti", write_betti, .show = show_betti, .needs = NEED_SHAPE},
    {"strata", write_strata, .show = show_strata, .needs = NEED_SHAPE},
    {"by_generators", write_by_generators, .show = show_by_generators,
     .needs = NEED_SHAPE | NEED_SPLIT, .by_request = true},
    {"levels", .needs = NEED_SHAPE, .by_request = true}, // written through RANGE_FIELDS
    {0},
};

// Rows of FIELDS.
enum {
    KEY_RING = BIT(0),
    KEY_TAU = BIT(1),
    KEY_BY_GENERATORS = BIT(7),
    KEY_LEVELS = BIT(8),
    USUAL_KEYS = KEY_BY_GENERATORS - KEY_TAU // of a level: all from tau up to by_generators
};

typedef struct {
    Levels levels; // without tallies if the keys need none
    Bits keys;     // of each
} LevelRange;

static SummedLevel level_at(Levels levels, Order codimension) {
    return (SummedLevel){codimension,
                         levels.tallies ? &levels.tallies[codimension - levels.first] : NULL};
}

static void write_range(Emitter *json, void *subject) {
    const LevelRange *range = subject;
    buffer_text(json->out, "[");
    for (Order tau = range->levels.first; tau <= range->levels.last; tau++) {
        SummedLevel level = level_at(range->levels, tau);
        buffer_text(json->out, tau > range->levels.first ? ",\n{" : "\n{");
        for (Bits left = range->keys; left; left &= left - 1) {
            emit_key(json, FIELDS[__builtin_ctz(left)].name);
            FIELDS[__builtin_ctz(left)].write(json, &level);
        }
        buffer_text(json->out, "}");
    }
    buffer_text(json->out, "\n]");
}

void emit_levels(Emitter *json, Levels levels) {
    write_range(json, &(LevelRange){levels, USUAL_KEYS});
}

// A page has no room for the kinds of strata beside the class.
static void show_level(Emitter *emitter, Order codimension, const Tally *tally) {
    StrataCounts strata = tally->strata;
    Class class = tally_class(tally);
    buffer_format(emitter->out, "%" PRId64 "\t%" PRId64 "\t", codimension,
                  strata.affine + strata.constrained + strata.empty);
    if (!record_is_latex(emitter))
        buffer_format(emitter->out, "%" PRId64 "\t%" PRId64 "\t%" PRId64 "\t", strata.affine,
                      strata.constrained, strata.empty);
    if (class.known)
        buffer_format(emitter->out, "%" PRId64 "\t%" PRId64 "\t", class_euler_characteristic(class),
                      class_degree(class));
    else
        buffer_text(emitter->out, "?\t?\t");
    record_class(emitter, class);
}

void record_levels(Emitter *emitter, Levels levels) {
    Orders without_betti = {0};
    record_either(emitter,
                  SHEET_HEADING "τ\tstrata\taffine\tconstrained\tempty\tEuler\tdim\tclass\n",
                  SHEET_HEADING "$\\tau$\tstrata\tEuler\t$\\dim$\tclass\n");
    for (Order level = levels.first; level <= levels.last; level++) {
        show_level(emitter, level, &levels.tallies[level - levels.first]);
        if (levels.tallies[level - levels.first].strata.not_cells)
            LIST_PUSH(emitter->arena, without_betti, level);
    }
    buffer_text(emitter->out, "\n");
    record_words(record_label(emitter, "Betti numbers"), "the coefficients of each class");
    if (without_betti.count)
        record_numbers(record_labels(emitter, "  but unknown at τ", "but unknown at $\\tau$"),
                       without_betti);
}

// The usual keys make one table, and any others a block for each level.
static void show_range(Emitter *emitter, void *subject) {
    const LevelRange *range = subject;
    if (range->keys == USUAL_KEYS) {
        record_levels(emitter, range->levels);
        return;
    }
    for (Order tau = range->levels.first; tau <= range->levels.last; tau++) {
        SummedLevel level = level_at(range->levels, tau);
        for (Bits left = range->keys; left; left &= left - 1)
            FIELDS[__builtin_ctz(left)].show(emitter, &level);
        buffer_text(emitter->out, "\n");
    }
}

static const Field RANGE_FIELDS[] = {
    {"ring", emit_ring, .show = record_ring, .has_series = true},
    {"levels", write_range, .show = show_range},
    {0},
};

// All but the ring moves into "levels", so the answer is written as that of a route with those two.
static void answer_range(Handler *handler, Levels levels) {
    const Query *asked = handler->query;
    Bits keys = (asked->fields & ~(Bits)(KEY_RING | KEY_LEVELS)) |
                (asked->fields & KEY_LEVELS ? USUAL_KEYS : 0);
    Query query = *asked;
    query.route = &(Route){.name = asked->route->name, .fields = RANGE_FIELDS};
    query.fields = (asked->fields & KEY_RING) | (keys ? BIT(1) : 0);
    handler->query = &query;
    handler_write_fields(handler, &(LevelRange){levels, keys | KEY_TAU});
    handler->query = asked;
}

static void answer(Handler *handler) {
    const Query *query = handler->query;
    Levels levels = {query->codimension, query->last_codimension, NULL};
    if (query->needs)
        levels.tallies =
            sum_levels(handler, levels.first, (size_t)(levels.last - levels.first) + 1);
    if (query->by_range || query->fields & KEY_LEVELS)
        answer_range(handler, levels);
    else
        handler_write_fields(handler, &(SummedLevel){levels.first, levels.tallies});
}

static const char *advise(const Query *query) {
    (void)query;
    return "Try a smaller tau";
}

const Route ROUTE_HILBERT = {
    .name = "hilbert",
    .summary = "the class and the Betti numbers of a Hilbert scheme, or of a range",
    .example = "'t^4,t^6+t^7' --tau 4",
    .parameters = BIT(PARAMETER_TAU) | BIT(PARAMETER_FORMAT) | BIT(PARAMETER_FIELDS) |
                  BIT(PARAMETER_NOTATION),
    .fields = FIELDS,
    .answer = answer,
    .advice = advise,
};
