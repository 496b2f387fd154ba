// Pages of plane branches and of numerical semigroups, by δ.
#include "api/query/query_url.h"
#include "api/rings/kinds.h"
#include "api/routes/knot.h"
#include "api/routes/plane_ring.h"
#include "api/routes/ring_facts.h"
#include "compute/family/family.h"

#include <limits.h>

// It starts as the subject of the ring's and the knot's fields does.
typedef struct {
    PlaneRing plane;
    const char *path;
} Row;

typedef struct {
    Handler *handler;
    size_t limit, count; // the latter of the whole family, as filtered
    LIST(Orders) shown;
    Arena scratch;
} FamilyPage;

struct FamilyMembers {
    void (*walk)(const FamilyWalk *walk);
    // The numbers of a member, with this after the first, name its ring under this key.
    const char *separator, *key;
};

static bool is_plane(FamilyPage *page, Orders generators, bool symmetric) {
    // Each further generator of a plane semigroup at least halves the gcd.
    if (!symmetric || (Order)1 << (generators.count - 1) > generators.items[0])
        return false;
    Semigroup semigroup;
    arena_reset(&page->scratch);
    return semigroup_init(&semigroup, generators, &page->scratch) == STATUS_OK &&
           semigroup_is_plane(&semigroup);
}

static void consider(void *context, Orders numbers, bool symmetric) {
    FamilyPage *page = context;
    const Query *query = page->handler->query;
    const FamilyFilter *filter = &query->family;
    if ((filter->symmetric != EITHER && filter->symmetric != symmetric) ||
        (filter->plane != EITHER && filter->plane != is_plane(page, numbers, symmetric)))
        return;
    Arena *arena = page->handler->context.arena;
    if (page->count++ >= query->offset && page->shown.count < page->limit)
        LIST_PUSH(arena, page->shown, orders_copy(numbers, arena));
}

// A row is read from the ring that its path names, so the two cannot disagree.
static void visit_row(FamilyPage *page, Orders numbers, ValueVisit visit) {
    const Query *query = page->handler->query;
    const FamilyMembers *members = query->route->family.members;
    Context context = {.arena = &page->scratch};
    Buffer text = buffer_make(context.arena->budget);
    for (size_t i = 0; i < numbers.count; i++) {
        buffer_text(&text, i == 0 ? "" : i == 1 ? members->separator : ",");
        buffer_number(&text, numbers.items[i]);
    }
    // The smooth branch has no exponent.
    Argument argument = {numbers.count > 1 ? members->key : "semigroup",
                         buffer_finish(&text, context.arena), FROM_BODY};
    NamedRing named = read_ring(argument, &context);
    Ring ring;
    if (!context_ok(&context) ||
        named.kind->build(&ring, &named, RING_WITHOUT_SERIES, 0, context.arena) != STATUS_OK)
        return;
    Row row = {.path =
                   arena_format(context.arena, "%s%s", page->handler->api->base_path, named.path)};
    if (query->needs & NEED_BRANCHES)
        row.plane.curve = plane_curve_of_branch(&ring.semigroup, context.arena);
    FieldSource source = {query, &ring, context.arena, &row};
    if (!context_ok(&context))
        return;
    Value record = value_of_fields(query->route->fields, query->fields, &source);
    visit.visit(visit.context, &record);
}

static void each_row(const FieldSource *source, ValueVisitor *visit, void *context) {
    FamilyPage *page = source->subject;
    for (size_t i = 0; i < page->shown.count && budget_spend(source->arena->budget, 256); i++) {
        arena_reset(&page->scratch);
        visit_row(page, page->shown.items[i], (ValueVisit){visit, context});
    }
}

static const TableColumn *columns_of(const Query *query, TableColumn *columns) {
    size_t count = 0;
    for (Bits left = query->fields; left; left &= left - 1) {
        const char *name = query->route->fields[__builtin_ctz(left)].name;
        columns[count++] = (TableColumn){name, {.text = name}};
    }
    columns[count] = (TableColumn){0};
    return columns;
}

static void write_page(FamilyPage *page) {
    Handler *handler = page->handler;
    Arena *arena = handler->context.arena;
    Query next = *handler->query;
    next.offset += page->shown.count;
    if (next.offset < page->count)
        handler->next =
            arena_format(arena, "%s%s", handler->api->base_path, query_url(&next, arena));
    Value link = handler->next ? (Value){VALUE_TEXT, .text = handler->next} : value_null("");
    Value hint = link;
    if (handler->api->stream)
        hint.text = arena_format(arena, "--offset %zu", next.offset);
    TableColumn columns[CHAR_BIT * sizeof(Bits) + 1];
    ListType list = {each_row, .rows = true, .columns = columns_of(handler->query, columns),
                     .flush_left = true};
    FieldSource source = handler_source(handler, page);
    Member members[] = {
        {"count", .value = value_number((int64_t)page->count)},
        {"offset", .value = value_number((int64_t)handler->query->offset)},
        {"items", .value = value_list(&list, &source)},
        {"next", .value = link},
        {NULL, {.text = handler->next ? "This is one page of several. The next:" : NULL}, hint},
    };
    handler_write(handler, handler->query->format->rows_only
                               ? value_list(&list, &source)
                               : value_record(members, COUNT_OF(members), arena));
}

static void answer(Handler *handler) {
    const Query *query = handler->query;
    Budget *budget = handler->context.arena->budget;
    FamilyPage page = {handler, .scratch = arena_make(budget),
                       .limit = handler->api->stream && !query->limited ? SIZE_MAX : query->limit};
    Range delta = query->family.delta, multiplicity = query->family.multiplicity;
    for (Order each = delta.first; each <= delta.last; each++)
        query->route->family.members->walk(
            &(FamilyWalk){each, multiplicity.first, multiplicity.last, consider, &page, budget});
    write_page(&page);
    arena_clear(&page.scratch);
}

static Value get_path(const FieldSource *source) {
    return (Value){VALUE_TEXT, .text = ((const Row *)source->subject)->path};
}

static const char *advise(const Query *query) {
    (void)query;
    return "Ask for a smaller limit";
}

#define PARAMETERS                                                                                 \
    (BIT(PARAMETER_DELTA) | BIT(PARAMETER_MULTIPLICITY) | BIT(PARAMETER_OFFSET) |                  \
     BIT(PARAMETER_LIMIT) | BIT(PARAMETER_FIELDS) | BIT(PARAMETER_FORMAT))

static const Field BRANCH_FIELDS[] = {
    {"characteristic", .get = value_of_characteristic},
    {"semigroup", .get = value_of_semigroup},
    {"multiplicity", .get = value_of_multiplicity},
    {"delta", .get = value_of_delta},
    {"cable_pairs", value_of_cable_pairs, .needs = NEED_BRANCHES},
    {"names", value_of_names, .needs = NEED_BRANCHES},
    {"path", .get = get_path},
    {0},
};

const Route ROUTE_BRANCHES = {
    .name = "branches",
    .summary = "the plane branches, one for each Puiseux characteristic",
    .example = "--delta 1..20",
    .parameters = PARAMETERS,
    .fields = BRANCH_FIELDS,
    .has_rows = true,
    .family = {&(FamilyMembers){walk_branches, ";", "curve"}, MOST_BRANCH_DELTA},
    .answer = answer,
    .advice = advise,
};

static const Field SEMIGROUP_FIELDS[] = {
    {"semigroup", .get = value_of_semigroup},
    {"multiplicity", .get = value_of_multiplicity},
    {"conductor", .get = value_of_conductor},
    {"delta", .get = value_of_delta},
    {"symmetric", .get = value_of_symmetric},
    {"plane", .get = value_of_plane},
    {"path", .get = get_path},
    {0},
};

const Route ROUTE_SEMIGROUPS = {
    .name = "semigroups",
    .summary = "the numerical semigroups",
    .example = "--delta 8 --symmetric true",
    .parameters = PARAMETERS | BIT(PARAMETER_SYMMETRIC) | BIT(PARAMETER_PLANE),
    .fields = SEMIGROUP_FIELDS,
    .has_rows = true,
    .family = {&(FamilyMembers){walk_semigroups, ",", "semigroup"}, MOST_SEMIGROUP_DELTA},
    .answer = answer,
    .advice = advise,
};
