#include "api/query/query_read.h"

#include "api/parse/numbers.h"
#include "api/parse/scanner.h"
#include "api/parse/words.h"
#include "api/polynomials/order_set.h"
#include "api/query/parameter.h"
#include "api/rings/kinds.h"
#include "api/rings/other_reading.h"
#include "compute/semigroup/order_set.h"

// By parameter; the value is NULL where none was given.
typedef Argument Given[PARAMETER_COUNT];

static void reject_unknown(Argument argument, Bits allowed, Context *context) {
    const char *name = context_excerpt(context, argument.name);
    if (!(allowed & (BIT(PARAMETER_NOTATION) | BIT(PARAMETER_DELTA)))) { // the ring alone
        context_reject(context, PROBLEM_UNKNOWN_PARAMETER,
                       "A ring alone has no parameter '%s', only fields and format. Add a route, "
                       "as in /semigroups/3,4/ideals?tau=6.",
                       name);
        return;
    }
    Buffer rings = buffer_make(context->arena->budget);
    for (const RingKind *const *kind = RING_KINDS; *kind && allowed & BIT(PARAMETER_RING); kind++)
        if (*kind == ring_kind_with_key((*kind)->key))
            buffer_format(&rings, "%s, ", (*kind)->key);
    context_reject(context, PROBLEM_UNKNOWN_PARAMETER,
                   "This route has no parameter '%s'. Its parameters are: %s%s.", name,
                   buffer_finish(&rings, context->arena),
                   list_names(PARAMETER_KEYS, allowed & ~BIT(PARAMETER_RING), context));
}

static void reject_both(Argument first, Argument second, Context *context) {
    if (strcmp(first.name, second.name) == 0)
        context_reject(context, PROBLEM_REPEATED_PARAMETER,
                       "%s is given twice. Give it once; a list has commas between its items.",
                       first.name);
    else
        context_reject(context, PROBLEM_CONFLICTING_PARAMETERS,
                       "%s and %s cannot be given together. Send one of them.", first.name,
                       second.name);
}

static void sort_arguments(Given given, Arguments arguments, const Route *route, Context *context) {
    bool ring_in_path = arguments.count && arguments.items[0].origin == FROM_PATH;
    Bits allowed =
        route->parameters | (ring_in_path || route->family.members ? 0 : BIT(PARAMETER_RING));
    for (size_t i = 0; i < arguments.count && context_ok(context); i++) {
        Argument argument = arguments.items[i];
        Parameter which = parameter_named(argument.name);
        if (which == PARAMETER_COUNT || (!(allowed & BIT(which)) && argument.origin != FROM_PATH))
            reject_unknown(argument, allowed, context);
        else if (given[which].value && which == PARAMETER_IDEAL && argument.origin == FROM_QUERY)
            // Many clients send a list as one parameter for each item.
            given[which].value =
                arena_format(context->arena, "%s, %s", given[which].value, argument.value);
        else if (given[which].value)
            reject_both(given[which], argument, context);
        else
            given[which] = argument;
    }
}

static void forbid_both(const Given given, Parameter first, Parameter second, Context *context) {
    if (given[first].value && given[second].value)
        reject_both(given[first], given[second], context);
}

static void check_combination(const Given given, Bits parameters, Context *context) {
    forbid_both(given, PARAMETER_OFFSET, PARAMETER_INDEX, context);
    forbid_both(given, PARAMETER_OFFSET, PARAMETER_ORDER_SET, context);
    forbid_both(given, PARAMETER_INDEX, PARAMETER_ORDER_SET, context);
    if (parameters & BIT(PARAMETER_DELTA) && !given[PARAMETER_DELTA].value)
        context_reject(context, PROBLEM_MISSING_PARAMETER,
                       "delta is missing. Give the number of gaps, as in delta=8 or delta=1..20.");
    if (!(parameters & BIT(PARAMETER_DELTA)) && !given[PARAMETER_RING].value)
        context_reject(context, PROBLEM_MISSING_PARAMETER,
                       "The ring is missing. Add \"semigroup\": [3,4], "
                       "\"curve\": [\"t^4\", \"t^6+t^7\"] or \"singularity\": \"x*y\".");
    const RingKind *kind =
        given[PARAMETER_RING].value ? ring_kind_with_key(given[PARAMETER_RING].name) : NULL;
    const char *example = kind && kind->has_variables ? ", or one order set, as in order_set=x^2,y"
                                                      : ", or one order set, as in order_set=6,11";
    if (parameters & BIT(PARAMETER_TAU) && !given[PARAMETER_TAU].value &&
        !given[PARAMETER_ORDER_SET].value)
        context_reject(context, PROBLEM_MISSING_PARAMETER,
                       "tau is missing. Give the codimension, as in tau=6%s.",
                       parameters & BIT(PARAMETER_ORDER_SET) ? example : "");
    if (parameters & BIT(PARAMETER_IDEAL) && !given[PARAMETER_IDEAL].value)
        context_reject(context, PROBLEM_MISSING_PARAMETER,
                       "ideal is missing. Give its generators, as in ideal=x^2,y.");
}

static bool read_either(Argument argument, const char *no, const char *yes, bool fallback,
                        Context *context) {
    return read_choice(argument, (const char *[]){no, yes}, 2, fallback, context);
}

static void read_rows(Query *query, const Given given, Context *context) {
    const Catalog *catalog = query->catalog;
    const char *names[MOST_NAMES];
    size_t count;
    for (count = 0; catalog->equations[count]; count++)
        names[count] = catalog->equations[count]->name;
    query->equations =
        catalog->equations[read_choice(given[PARAMETER_EQUATIONS], names, count, 0, context)];
    Bits formats = 0;
    for (count = 0; catalog->formats[count]; count++) {
        names[count] = catalog->formats[count]->name;
        if (format_serves(catalog->formats[count], query->route))
            formats |= BIT(count);
    }
    Argument format = given[PARAMETER_FORMAT];
    formats = format.value ? read_words(format, names, formats, false, context) : 0;
    query->format = catalog->formats[formats ? __builtin_ctz(formats) : 0];
}

static Bits read_fields(const Query *query, Argument argument, Context *context) {
    const char *names[MOST_NAMES];
    for (size_t i = 0; query->route->fields[i].name; i++)
        names[i] = query->route->fields[i].name;
    Bits fields = read_words(argument, names, query_offered_fields(query), true, context);
    Bits lacking = fields & query_fields_needing(query, query->equations->lacks);
    if (lacking)
        context_reject(context, PROBLEM_CONFLICTING_PARAMETERS,
                       "With equations=%s the stratum is not solved, so fields cannot hold %s. "
                       "Leave one of them out.",
                       query->equations->name, list_names(names, lacking, context));
    if (!query->format->has_fields && !query->format->takes_columns &&
        (query->route->listing || query->route->family.members))
        context_reject(context, PROBLEM_CONFLICTING_PARAMETERS,
                       "fields selects keys of JSON and columns of a table, so it cannot go "
                       "with format=%s. Leave one of them out.",
                       query->format->name);
    return fields;
}

static void read_presentation(Query *query, const Given given, Context *context) {
    Listing listing = query->route->listing;
    read_rows(query, given, context);
    query->full_basis = read_either(given[PARAMETER_BASIS], "minimal", "full",
                                    listing == LISTS_CONDITIONS, context) ||
                        query->equations->full_basis;
    query->letters = read_either(given[PARAMETER_NAMES], "indexed", "letters", false, context);
    query->in_coordinates = read_either(given[PARAMETER_GENERATORS], "t", "xy", false, context);
    if (query->ring.kind->has_variables && given[PARAMETER_GENERATORS].value &&
        !query->in_coordinates)
        context_reject(context, PROBLEM_CONFLICTING_PARAMETERS,
                       "A singularity has no parameter t: its generators are always in its "
                       "variables. Leave out generators=t.");
    query->in_coordinates &= !query->ring.kind->has_variables;
    query->notations = DEFAULT_NOTATIONS;
    if (given[PARAMETER_NOTATION].value)
        query->notations = read_words(given[PARAMETER_NOTATION], NOTATION_NAMES,
                                      BIT(NOTATION_COUNT) - 1, true, context);
    query->fields = given[PARAMETER_FIELDS].value
                        ? read_fields(query, given[PARAMETER_FIELDS], context)
                        : query_default_fields(query);
    query->has_columns = given[PARAMETER_FIELDS].value && listing && query->format->takes_columns;
    for (size_t i = 0; query->fields >> i; i++)
        if (query->fields & BIT(i))
            query->needs |= query->route->fields[i].needs;
    // Choices that cannot show in the answer are not part of the query.
    if (listing == LISTS_ORDERS || !query->format->has_fields)
        query->notations = DEFAULT_NOTATIONS;
    if (listing == LISTS_ORDERS)
        query->full_basis = query->letters = false;
}

static int64_t read_number_or(int64_t fallback, Argument argument, int64_t least, int64_t most,
                              Context *context) {
    return argument.value ? read_whole_number(argument, least, most, context) : fallback;
}

static void list_whole_levels(Query *query, const Given given, Context *context) {
    if (!query->format->takes_ranges)
        context_reject(context, PROBLEM_CONFLICTING_PARAMETERS,
                       "A range of tau makes one table, so it needs format=text, csv or latex. "
                       "With format=%s ask for one level at a time.",
                       query->format->name);
    for (Parameter part = PARAMETER_OFFSET; part <= PARAMETER_ORDER_SET; part++)
        if (given[part].value)
            context_reject(
                context, PROBLEM_CONFLICTING_PARAMETERS,
                "A range of tau gives whole levels, so it cannot go with %s. Leave that out.",
                given[part].name);
    query->needs |= NEED_COMPLEMENT;
}

static void read_filters(Query *query, const Given given, Context *context) {
    if (given[PARAMETER_STATUS].value)
        query->statuses =
            read_words(given[PARAMETER_STATUS], STATUS_NAMES, BIT(WANT_COUNT) - 1, true, context);
    query->dimension =
        read_number_or(ANY_DIMENSION, given[PARAMETER_DIMENSION], 0, TOKEN_TOO_LARGE - 1, context);
    if (query->statuses || query->dimension != ANY_DIMENSION)
        query->needs |= NEED_FILTER;
}

static void read_selection(Query *query, const Given given, Context *context) {
    Range tau = {NO_CODIMENSION, NO_CODIMENSION, false};
    if (given[PARAMETER_TAU].value)
        tau = read_number_or_range(given[PARAMETER_TAU], MAX_CODIMENSION, context);
    query->codimension = tau.first;
    query->last_codimension = tau.last;
    query->by_range = tau.is_range;
    if (query->by_range && query->route->listing)
        list_whole_levels(query, given, context);
    read_filters(query, given, context);
    query->limited = given[PARAMETER_LIMIT].value || given[PARAMETER_INDEX].value ||
                     given[PARAMETER_ORDER_SET].value;
    query->limit =
        (size_t)read_number_or(DEFAULT_LIMIT, given[PARAMETER_LIMIT], 1, MAX_LIMIT, context);
    query->offset =
        (size_t)read_number_or(0, given[PARAMETER_OFFSET], 0, TOKEN_TOO_LARGE - 1, context);
    if (given[PARAMETER_INDEX].value) {
        int64_t index = read_whole_number(given[PARAMETER_INDEX], 0, TOKEN_TOO_LARGE - 1, context);
        if (index == 0)
            context_reject(context, PROBLEM_NO_SUCH_INDEX,
                           "There is no index 0: it counts from 1.");
        query->by_index = true;
        query->offset = (size_t)index - 1;
    }
    query->by_order_set = given[PARAMETER_ORDER_SET].value;
    if (query->by_order_set && !query->ring.kind->has_variables)
        query->order_set = read_orders(given[PARAMETER_ORDER_SET], context);
    if (query->by_index || query->by_order_set)
        query->limit = 1;
}

// Letters clash when x stands second or y first. That one keeps its meaning in every format.
static void choose_coordinate_letters(Query *query) {
    const char *reserved = query->format->reserved, *own = query->ring.curve.letters;
    for (size_t i = 0; own[i]; i++)
        query->coordinate_letters[i] = (reserved && strchr(reserved, own[i]) ? "wz" : own)[i];
}

// A level needs the monomials of one degree more than its codimension.
static void read_in_variables(Query *query, const Given given, Context *context) {
    size_t variables = query->ring.singularity.variable_count;
    Order most = packing_max_degree(packing_for(variables)) - 1;
    if (query->last_codimension > most)
        context_reject(context, PROBLEM_LIMIT_EXCEEDED,
                       "In %zu variable%s, tau may be at most %d. Ask for a lower level.",
                       variables, variables == 1 ? "" : "s", (int)most);
    if (query->by_order_set)
        query->order_set = read_monomials(given[PARAMETER_ORDER_SET], &query->ring.curve, context);
}

static int read_truth(Argument argument, Context *context) {
    static const char *const words[] = {"false", "true", "no", "yes"};
    if (!argument.value)
        return EITHER;
    if (strcmp(argument.value, "0") == 0 || strcmp(argument.value, "1") == 0)
        return *argument.value - '0';
    return (int)read_choice(argument, words, COUNT_OF(words), 0, context) % 2;
}

static void read_family(Query *query, const Given given, Context *context) {
    FamilyFilter *filter = &query->family;
    query->ring.path = "";
    filter->delta = read_number_or_range(given[PARAMETER_DELTA], TOKEN_TOO_LARGE - 1, context);
    if (filter->delta.last > query->route->family.most_delta)
        context_reject(context, PROBLEM_LIMIT_EXCEEDED,
                       "The %s are listed up to delta = %d. Ask for a lower delta.",
                       query->route->name, query->route->family.most_delta);
    filter->multiplicity =
        given[PARAMETER_MULTIPLICITY].value
            ? read_number_or_range(given[PARAMETER_MULTIPLICITY], ANY_MULTIPLICITY, context)
            : (Range){0, ANY_MULTIPLICITY, true};
    filter->symmetric = read_truth(given[PARAMETER_SYMMETRIC], context);
    filter->plane = read_truth(given[PARAMETER_PLANE], context);
}

void query_read_arguments(Query *query, Arguments arguments, Context *context) {
    Given given = {{0}};
    sort_arguments(given, arguments, query->route, context);
    check_combination(given, query->route->parameters, context);
    if (!context_ok(context))
        return;
    // The key alone tells which fields there are, and what an order is.
    bool is_family = query->route->family.members;
    query->ring.kind = ring_kind_with_key(is_family ? "semigroup" : given[PARAMETER_RING].name);
    read_presentation(query, given, context);
    read_selection(query, given, context);
    if (is_family)
        read_family(query, given, context);
    if (!context_ok(context) || is_family)
        return;
    bool is_branch = !query->ring.kind->has_variables;
    query->ring = read_ring(given[PARAMETER_RING], context);
    if (context->problem && is_branch)
        context->problem =
            advise_on_text(context->problem, given[PARAMETER_RING], context->arena->budget);
    choose_coordinate_letters(query);
    if (context_ok(context) && query->ring.kind->has_variables)
        read_in_variables(query, given, context);
    if (given[PARAMETER_IDEAL].value && context_ok(context))
        query->ideal = read_ideal(given[PARAMETER_IDEAL], query->ring.curve, context);
}
