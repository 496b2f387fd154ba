#include "api/query/request.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

const char *const FIELD_NAMES[] = {
    "index",     "order_set",    "complement", "conductor",  "status",
    "dimension", "class",        "parameters", "generators", "constraints",
    "variables", "normal_forms", "conditions", "parents",    "children",
};
const char *const NOTATION_NAMES[] = {"text", "tree", "latex"};
const char *const FORMAT_NAMES[] = {"json", "latex", "singular", "macaulay2"};
const char *const PARAMETER_KEYS[] = {
    "semigroup", "curve",    "tau",   "offset",    "limit", "index",  "order_set",
    "fields",    "notation", "basis", "equations", "names", "format", "ideal",
};

#define PAGE_PARAMETERS                                                                            \
    (BIT(PARAMETER_TAU) | BIT(PARAMETER_OFFSET) | BIT(PARAMETER_LIMIT) | BIT(PARAMETER_INDEX) |    \
     BIT(PARAMETER_ORDER_SET) | BIT(PARAMETER_FIELDS) | BIT(PARAMETER_NOTATION) |                  \
     BIT(PARAMETER_BASIS) | BIT(PARAMETER_NAMES) | BIT(PARAMETER_FORMAT))
#define ORDER_FIELDS                                                                               \
    (BIT(FIELD_INDEX) | BIT(FIELD_ORDER_SET) | BIT(FIELD_COMPLEMENT) | BIT(FIELD_CONDUCTOR))
#define SOLUTION_FIELDS (SHAPE_FIELDS | BIT(FIELD_PARAMETERS))

const Route ROUTES[] = {
    [ROUTE_FACTS] = {"ring", 0, 0},
    [ROUTE_ORDERS] = {"orders", PAGE_PARAMETERS, ORDER_FIELDS},
    [ROUTE_IDEALS] = {"ideals", PAGE_PARAMETERS,
                      ORDER_FIELDS | SOLUTION_FIELDS | BIT(FIELD_GENERATORS) |
                          BIT(FIELD_CONSTRAINTS)},
    [ROUTE_CONDITIONS] = {"conditions", PAGE_PARAMETERS | BIT(PARAMETER_EQUATIONS),
                          ORDER_FIELDS | SOLUTION_FIELDS | BIT(FIELD_VARIABLES) |
                              BIT(FIELD_NORMAL_FORMS) | BIT(FIELD_CONDITIONS)},
    [ROUTE_CLASSIFY] = {"classify", BIT(PARAMETER_IDEAL) | BIT(PARAMETER_NOTATION), 0},
    [ROUTE_HILBERT] = {"hilbert", BIT(PARAMETER_TAU) | BIT(PARAMETER_NOTATION), 0},
    [ROUTE_ZETA] = {"zeta", BIT(PARAMETER_NOTATION), 0},
};

Bits route_default_fields(RouteKind route, bool closure) {
    return ROUTES[route].fields & ~(closure ? SOLUTION_FIELDS : 0);
}

Parameter parameter_named(const char *name) {
    Parameter parameter = 0;
    while (parameter < PARAMETER_COUNT && strcmp(name, PARAMETER_KEYS[parameter]) != 0)
        parameter++;
    return parameter;
}

static RouteKind route_named(const char *name) {
    for (RouteKind route = ROUTE_ORDERS; route < ROUTE_COUNT; route++)
        if (strcmp(name, ROUTES[route].name) == 0)
            return route;
    return ROUTE_COUNT;
}

static const char *after_prefix(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

// Splits "3,4/ideals". In a curve a slash may also be a division, but no divisor is a word.
static RouteKind split_ring(Argument *ring, bool by_semigroup, Context *context) {
    const char *slash = strrchr(ring->value, '/');
    if (!slash ||
        !(by_semigroup || (isalpha((unsigned char)slash[1]) && isalpha((unsigned char)slash[2]))))
        return ROUTE_FACTS;
    ring->value = context_copy(context, ring->value, (size_t)(slash - ring->value));
    return route_named(slash + 1);
}

// A client that thinks it speaks to a proxy sends the whole URL.
const char *target_without_origin(const char *target) {
    if (strncasecmp(target, "http://", 7) != 0 && strncasecmp(target, "https://", 8) != 0)
        return target;
    const char *host = strchr(target, '/') + 2, *path = host + strcspn(host, "/?");
    return *path == '/' ? path : "/";
}

Arguments route_request(Query *query, const char **name, const Request *request, Context *context) {
    const char *target = target_without_origin(request->target), *question = strchr(target, '?');
    size_t length = strcspn(target, "?");
    const char *path =
        percent_decode(context, target, length - (length && target[length - 1] == '/'), FROM_PATH);
    const char *semigroup = after_prefix(path, "/semigroups/");
    const char *curve = after_prefix(path, "/curves/");
    Argument ring = {semigroup ? "semigroup" : "curve", semigroup ? semigroup : curve, FROM_PATH};
    query->route = ring.value     ? split_ring(&ring, semigroup, context)
                   : *path == '/' ? route_named(path + 1)
                                  : ROUTE_COUNT;
    Arguments arguments = {0};
    if (query->route == ROUTE_COUNT) {
        context_reject(context, PROBLEM_NOT_FOUND,
                       "There is no route '%s'. Name a ring, as /semigroups/3,4 or "
                       "/curves/t^4,t^6+t^7, and add /orders, /ideals, /conditions, /classify, "
                       "/hilbert or /zeta. See /openapi.yaml.",
                       context_excerpt(context, path));
        return arguments;
    }
    *name = ROUTES[query->route].name;
    bool reads = strcmp(request->method, "GET") == 0 || strcmp(request->method, "HEAD") == 0;
    if (ring.value ? !reads : strcmp(request->method, "POST") != 0)
        context_reject_with(context,
                            problem_wrong_method(request->method, ring.value ? "GET, HEAD, OPTIONS"
                                                                             : "POST, OPTIONS"));
    if (ring.value)
        LIST_PUSH(context->arena, arguments, ring);
    if (question)
        arguments_add_query(&arguments, question + 1, context);
    if (!ring.value)
        arguments_add_body(&arguments, request->body, request->body_length, context);
    return arguments;
}
