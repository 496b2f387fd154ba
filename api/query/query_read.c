// From arguments to a query: each is checked against its route, read, and made canonical.
#include "api/base/buffer.h"
#include "api/base/utf8.h"
#include "api/parse/character.h"
#include "api/parse/numbers.h"
#include "api/parse/scanner.h"
#include "api/query/request.h"
#include "compute/ring/ring.h"
#include "compute/semigroup/order_set.h"

#include <strings.h>

#define RING_PARAMETERS (BIT(PARAMETER_SEMIGROUP) | BIT(PARAMETER_CURVE))
#define ALL_OF(names) (BIT(COUNT_OF(names)) - 1)

// By parameter; the value is NULL where none was given.
typedef Argument Given[PARAMETER_COUNT];

static const char *list_names(const char *const *names, Bits chosen, Context *context) {
    Buffer list = buffer_make(context->arena->budget);
    for (size_t i = 0; chosen >> i; i++)
        if (chosen & BIT(i))
            buffer_format(&list, "%s%s", list.length ? ", " : "", names[i]);
    return buffer_finish(&list, context->arena);
}

static void sort_arguments(Given given, Arguments arguments, RouteKind route, Context *context) {
    bool ring_in_path = arguments.count && arguments.items[0].origin == FROM_PATH;
    Bits allowed = ROUTES[route].parameters | (ring_in_path ? 0 : RING_PARAMETERS);
    for (size_t i = 0; i < arguments.count && context_ok(context); i++) {
        Argument argument = arguments.items[i];
        Parameter which = parameter_named(argument.name);
        if (route == ROUTE_FACTS && argument.origin != FROM_PATH)
            context_reject(context, PROBLEM_UNKNOWN_PARAMETER,
                           "A ring alone has no parameter '%s', nor any other. Add a route, as in "
                           "/semigroups/3,4/ideals?tau=6.",
                           context_excerpt(context, argument.name));
        else if (!(allowed & BIT(which)) && argument.origin != FROM_PATH)
            context_reject(context, PROBLEM_UNKNOWN_PARAMETER,
                           "This route has no parameter '%s'. Its parameters are: %s.",
                           context_excerpt(context, argument.name),
                           list_names(PARAMETER_KEYS, allowed, context));
        else if (which < PARAMETER_COUNT && given[which].value)
            context_reject(context, PROBLEM_REPEATED_PARAMETER,
                           "%s is given twice. Give it once; a list has commas between its items.",
                           argument.name);
        else if (which < PARAMETER_COUNT)
            given[which] = argument;
    }
}

static void forbid_both(const Given given, Parameter first, Parameter second, Context *context) {
    if (given[first].value && given[second].value)
        context_reject(context, PROBLEM_CONFLICTING_PARAMETERS,
                       "%s and %s cannot be given together. Send one of them.", given[first].name,
                       given[second].name);
}

static void check_combination(const Given given, RouteKind route, Context *context) {
    forbid_both(given, PARAMETER_SEMIGROUP, PARAMETER_CURVE, context);
    forbid_both(given, PARAMETER_OFFSET, PARAMETER_INDEX, context);
    forbid_both(given, PARAMETER_OFFSET, PARAMETER_ORDER_SET, context);
    forbid_both(given, PARAMETER_INDEX, PARAMETER_ORDER_SET, context);
    Bits parameters = ROUTES[route].parameters;
    if (!given[PARAMETER_SEMIGROUP].value && !given[PARAMETER_CURVE].value)
        context_reject(context, PROBLEM_MISSING_PARAMETER,
                       "The ring is missing. Add \"semigroup\": [3,4] or "
                       "\"curve\": [\"t^4\", \"t^6+t^7\"].");
    if (parameters & BIT(PARAMETER_TAU) && !given[PARAMETER_TAU].value &&
        !given[PARAMETER_ORDER_SET].value)
        context_reject(context, PROBLEM_MISSING_PARAMETER,
                       "tau is missing. Give the codimension, as in tau=6%s.",
                       parameters & BIT(PARAMETER_ORDER_SET)
                           ? ", or one order set, as in order_set=6,11"
                           : "");
    if (parameters & BIT(PARAMETER_IDEAL) && !given[PARAMETER_IDEAL].value)
        context_reject(context, PROBLEM_MISSING_PARAMETER,
                       "ideal is missing. Give its generators, as in ideal=x^2,y.");
}

// In the plainest spelling, with a space for each separator.
static const char *plain_words(const char *text, Context *context) {
    Buffer plain = buffer_make(context->arena->budget);
    while (*text && budget_spend(plain.budget, 16)) {
        uint32_t character;
        char bytes[UTF8_MAX_BYTES];
        text = character_read(text, &character);
        bool separator = character == ',' || character_is_space(character);
        buffer_append(&plain, bytes, utf8_encode(bytes, separator ? ' ' : character));
    }
    return buffer_finish(&plain, context->arena);
}

// The words of a list, each one of the allowed names.
static Bits read_words(Argument argument, const char *const *names, Bits allowed, bool several,
                       Context *context) {
    Bits found = 0;
    const char *word = plain_words(argument.value, context);
    word += strspn(word, " ");
    do {
        size_t length = strcspn(word, " "), i = 0;
        while (allowed >> i &&
               (strlen(names[i]) != length || strncasecmp(word, names[i], length) != 0))
            i++;
        if (!(allowed & BIT(i)) || (found && !several))
            context_reject(context, PROBLEM_BAD_PARAMETER,
                           "%s cannot %s '%s' here. It takes %s of: %s.", argument.name,
                           several ? "hold" : "be",
                           context_excerpt(context, several ? context_copy(context, word, length)
                                                            : argument.value),
                           several ? "one or more" : "one", list_names(names, allowed, context));
        found |= BIT(i);
        word += length + strspn(word + length, " ");
    } while (*word && budget_spend(context->arena->budget, 32));
    return found & allowed;
}

static bool read_either(Argument argument, const char *no, const char *yes, bool fallback,
                        Context *context) {
    const char *const names[] = {no, yes};
    return argument.value ? read_words(argument, names, ALL_OF(names), false, context) == BIT(1)
                          : fallback;
}

static void read_presentation(Query *query, const Given given, Context *context) {
    RouteKind route = query->route;
    query->closure = read_either(given[PARAMETER_EQUATIONS], "solved", "closure", false, context);
    query->full_basis = read_either(given[PARAMETER_BASIS], "minimal", "full",
                                    route == ROUTE_CONDITIONS, context) ||
                        query->closure;
    query->letters = read_either(given[PARAMETER_NAMES], "indexed", "letters", false, context);
    query->notations = DEFAULT_NOTATIONS;
    if (given[PARAMETER_NOTATION].value)
        query->notations = read_words(given[PARAMETER_NOTATION], NOTATION_NAMES,
                                      ALL_OF(NOTATION_NAMES), true, context);
    if (given[PARAMETER_FORMAT].value)
        query->format = (Format)__builtin_ctz(read_words(given[PARAMETER_FORMAT], FORMAT_NAMES,
                                                         ALL_OF(FORMAT_NAMES), false, context) |
                                              BIT(FORMAT_MACAULAY2));
    query->fields = route_default_fields(route, query->closure);
    if (given[PARAMETER_FIELDS].value) {
        query->fields = read_words(given[PARAMETER_FIELDS], FIELD_NAMES,
                                   ROUTES[route].fields | BIT(FIELD_PARENTS) | BIT(FIELD_CHILDREN),
                                   true, context);
        Bits unsolved =
            query->fields & ROUTES[route].fields & ~route_default_fields(route, query->closure);
        if (unsolved)
            context_reject(context, PROBLEM_CONFLICTING_PARAMETERS,
                           "With equations=closure nothing is solved, so fields cannot hold %s. "
                           "Leave one of them out.",
                           list_names(FIELD_NAMES, unsolved, context));
        if (query->format != FORMAT_JSON)
            context_reject(context, PROBLEM_CONFLICTING_PARAMETERS,
                           "fields selects keys of JSON, so it cannot go with format=%s. Leave one "
                           "of them out.",
                           FORMAT_NAMES[query->format]);
    }
    // Choices that cannot show in the answer are not part of the query.
    if (route == ROUTE_ORDERS || query->format != FORMAT_JSON)
        query->notations = DEFAULT_NOTATIONS;
    if (route == ROUTE_ORDERS)
        query->full_basis = query->letters = false;
}

static int64_t read_number_or(int64_t fallback, Argument argument, int64_t least, int64_t most,
                              Context *context) {
    return argument.value ? read_whole_number(argument, least, most, context) : fallback;
}

static void read_selection(Query *query, const Given given, Context *context) {
    query->codimension =
        read_number_or(NO_CODIMENSION, given[PARAMETER_TAU], 0, MAX_CODIMENSION, context);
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
    if (given[PARAMETER_ORDER_SET].value)
        query->order_set = read_orders(given[PARAMETER_ORDER_SET], context);
    if (query->by_index || query->order_set.count)
        query->limit = 1;
}

void query_read_arguments(Query *query, Arguments arguments, Context *context) {
    Given given = {{0}};
    sort_arguments(given, arguments, query->route, context);
    check_combination(given, query->route, context);
    if (!context_ok(context))
        return;
    read_presentation(query, given, context);
    read_selection(query, given, context);
    query->by_semigroup = given[PARAMETER_SEMIGROUP].value;
    if (query->by_semigroup)
        query->curve.coordinates =
            monomial_curve(read_semigroup(given[PARAMETER_SEMIGROUP], context), context->arena);
    else
        query->curve = read_curve(given[PARAMETER_CURVE], context);
    if (given[PARAMETER_IDEAL].value)
        query->ideal = read_ideal(given[PARAMETER_IDEAL], query->curve, context);
}
