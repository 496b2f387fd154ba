#include "api/routes/hilbert.h"

#include "compute/hilbert/invariants.h"

// The subject of these fields is a range of one level.
static const Tally *tally_of(const FieldSource *source) {
    const Levels *level = source->subject;
    return level->tallies;
}

static Value get_tau(const FieldSource *source) {
    const Levels *level = source->subject;
    return value_number(level->first);
}

static Value get_class(const FieldSource *source) {
    return value_class(tally_class(tally_of(source)));
}

static Value get_euler_characteristic(const FieldSource *source) {
    Class class = tally_class(tally_of(source));
    return value_if_known(class.known, value_number(class_euler_characteristic(class)));
}

static Value get_dimension(const FieldSource *source) {
    Class class = tally_class(tally_of(source));
    if (class.known && class_degree(class) < 0)
        return value_null("none");
    return value_if_known(class.known, value_number(class_degree(class)));
}

static Value get_betti(const FieldSource *source) {
    Value betti = {VALUE_NUMBERS, .numbers = tally_betti(tally_of(source), source->arena)};
    return value_if_known(tally_has_betti(tally_of(source)), betti);
}

static Value get_strata(const FieldSource *source) {
    StrataCounts strata = tally_of(source)->strata;
    Label unknown = {strata.unknown ? "    of unknown class" : NULL, "\\qquad of unknown class"};
    Member members[] = {
        {"total",
         {.text = "strata"},
         value_number(strata.affine + strata.constrained + strata.empty)},
        {"affine", {"  affine", "\\quad affine"}, value_number(strata.affine)},
        {"constrained", {"  constrained", "\\quad constrained"}, value_number(strata.constrained)},
        {NULL, unknown, value_number(strata.unknown)},
        {"empty", {"  empty", "\\quad empty"}, value_number(strata.empty)},
        {"unknown", {.text = NULL}, value_number(strata.unknown)},
    };
    Value none = value_null("");
    for (size_t i = 0; tally_of(source)->is_derived && i < COUNT_OF(members); i++)
        members[i].value = none;
    // A table keeps its columns.
    bool is_table = source->query->format->extension;
    return tally_of(source)->is_derived && !is_table
               ? none
               : value_record(members, COUNT_OF(members), source->arena);
}

static Value get_by_generators(const FieldSource *source) {
    Split split = tally_split(tally_of(source), source->arena);
    return value_if_known(split.known, (Value){VALUE_SPLIT, .split = split});
}

static const Field FIELDS[] = {
    {"ring", value_of_ring, .has_series = true},
    {"tau", get_tau, .label = {"τ", "$\\tau$"}},
    {"class", get_class, {.text = "class"}, .needs = NEED_SHAPE},
    {"euler_characteristic",
     get_euler_characteristic,
     {.text = "Euler characteristic"},
     .needs = NEED_SHAPE},
    {"dimension", get_dimension, {.text = "dimension"}, .needs = NEED_SHAPE},
    {"betti", get_betti, {"Betti b_0, b_2, …", "Betti $b_0, b_2$, \\dots"}, .needs = NEED_SHAPE},
    {"strata", get_strata, .needs = NEED_SHAPE},
    {"by_generators",
     get_by_generators,
     {.text = "by generators"},
     .needs = NEED_SHAPE | NEED_SPLIT,
     .by_request = true},
    {"levels", .needs = NEED_SHAPE, .by_request = true}, // the others move into it
    {0},
};

// Rows of FIELDS.
enum {
    KEY_RING = BIT(0),
    KEY_TAU = BIT(1),
    KEY_BETTI = BIT(5),
    KEY_STRATA = BIT(6),
    KEY_BY_GENERATORS = BIT(7),
    KEY_LEVELS = BIT(8),
    USUAL_KEYS = KEY_BY_GENERATORS - KEY_TAU // of a level: all from tau up to by_generators
};

static void each_level(const FieldSource *source, ValueVisitor *visit, void *context) {
    const Levels *levels = source->subject;
    for (Order tau = levels->first; tau <= levels->last && budget_ok(source->arena->budget);
         tau++) {
        ArenaMark mark = arena_mark(source->arena);
        Levels level = {tau, tau, levels->tallies ? &levels->tallies[tau - levels->first] : NULL,
                        0};
        FieldSource one = {source->query, source->ring, source->arena, &level};
        Value record = value_of_fields(FIELDS, levels->keys ? levels->keys : USUAL_KEYS, &one);
        visit(context, &record);
        arena_rewind(source->arena, mark);
    }
}

// A page of LaTeX has no room for the kinds of strata beside the class.
static const TableColumn COLUMNS[] = {
    {"tau", {"τ", "$\\tau$"}},
    {"total", {"strata", "strata"}},
    {"affine", {"affine", NULL}},
    {"constrained", {"constrained", NULL}},
    {"empty", {"empty", NULL}},
    {"euler_characteristic", {"Euler", "Euler"}},
    {"dimension", {"dim", "$\\dim$"}},
    {"class", {"class", "class"}},
    {0},
};

static const ListType LEVEL_BLOCKS = {each_level, .rows = true};
static const ListType LEVEL_TABLE = {each_level, .rows = true, .columns = COLUMNS};

// The table has no column for the Betti numbers, so people get a note on them.
Value value_of_levels(const FieldSource *source) {
    const Levels *levels = source->subject;
    Orders without_betti = {0};
    for (Order tau = levels->first; tau <= levels->last; tau++)
        if (!tally_has_betti(&levels->tallies[tau - levels->first]))
            LIST_PUSH(source->arena, without_betti, tau);
    Member notes[] = {
        {NULL, {.text = "Betti numbers"}, {VALUE_TEXT, .text = "the coefficients of each class"}},
        {NULL,
         {"  but unknown at τ", "but unknown at $\\tau$"},
         {VALUE_NUMBERS, .numbers = without_betti}},
    };
    Value table = value_list(&LEVEL_TABLE, source);
    table.notes = value_record(notes, without_betti.count ? 2 : 1, source->arena).record;
    return table;
}

bool check_level_columns(Handler *handler, Bits others) {
    const Query *query = handler->query;
    Bits named = query->fields == query_default_fields(query) ? 0 : query->fields & others;
    return !query->format->rows_only || !named ||
           context_reject(&handler->context, PROBLEM_CONFLICTING_PARAMETERS,
                          "format=%s has a row for each level, so fields cannot hold %s. Leave "
                          "it out, or ask for another format.",
                          query->format->name, query->route->fields[__builtin_ctz(named)].name);
}

// All but the ring moves into "levels". For people the usual keys make one table, and any others a
// block for each level.
static void answer_range(Handler *handler, Levels levels) {
    Bits fields = handler->query->fields;
    Bits keys = (fields & ~(Bits)(KEY_RING | KEY_LEVELS)) | (fields & KEY_LEVELS ? USUAL_KEYS : 0);
    levels.keys = keys | KEY_TAU;
    FieldSource source = handler_source(handler, &levels);
    Value rows = levels.tallies && levels.keys == USUAL_KEYS ? value_of_levels(&source)
                                                             : value_list(&LEVEL_BLOCKS, &source);
    Member members[2];
    size_t count = 0;
    if (fields & KEY_RING)
        members[count++] = (Member){"ring", .value = value_of_ring(&source)};
    if (keys)
        members[count++] = (Member){"levels", .value = rows};
    handler_write(handler, handler->query->format->rows_only
                               ? rows
                               : value_record(members, count, source.arena));
}

static void answer(Handler *handler) {
    const Query *query = handler->query;
    Levels levels = {.first = query->codimension, .last = query->last_codimension};
    if (check_level_columns(handler, KEY_RING) && query->needs)
        levels.tallies = sum_levels(handler, levels.first, (size_t)(levels.last - levels.first) + 1,
                                    query->fields & (KEY_BETTI | KEY_STRATA | KEY_LEVELS) ||
                                        query->format->rows_only);
    if (!context_ok(&handler->context))
        return;
    if (query->by_range || query->fields & KEY_LEVELS || query->format->rows_only)
        answer_range(handler, levels);
    else
        handler_write_fields(handler, &levels);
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
    .has_rows = true,
    .answer = answer,
    .advice = advise,
};
