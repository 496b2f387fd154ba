#include "api/query/request.h"

#include "api/query/arguments_body.h"
#include "api/query/arguments_url.h"
#include "api/rings/kinds.h"

#include <ctype.h>
#include <strings.h>

Answer *refusal_of_target(void) {
    return problem_create(PROBLEM_URL_TOO_LONG,
                          "The URL is over the limit of %d KiB. Send the request as a POST with a "
                          "JSON body instead.",
                          API_MAX_TARGET_BYTES >> 10);
}

Answer *refusal_of_body(void) {
    return problem_create(PROBLEM_BODY_TOO_LARGE,
                          "The body is over the limit of %d KiB. Send a shorter one.",
                          API_MAX_BODY_BYTES >> 10);
}

static const Route *route_named(const Catalog *catalog, const char *name) {
    const Route *const *route = catalog->routes + 1;
    while (*route && strcmp(name, (*route)->name) != 0)
        route++;
    return *route;
}

static bool is_about_ring(const Route *route) {
    return route && !route->family.members;
}

// Splits "3,4/ideals". In a curve a slash may also be a division, but no divisor is a word.
static const Route *split_ring(const Catalog *catalog, Argument *ring, bool may_divide,
                               Context *context) {
    const char *slash = strrchr(ring->value, '/');
    if (!slash ||
        (may_divide && !(isalpha((unsigned char)slash[1]) && isalpha((unsigned char)slash[2]))))
        return catalog->routes[0];
    // As in k[[x,y]]/xy or QQ[x,y]/ideal(x*y).
    if (may_divide && slash > ring->value && strchr("]}", slash[-1]) &&
        (strpbrk(slash, "(*^,+") || !slash[1 + strspn(slash + 1, "stuvwxyz")]))
        return catalog->routes[0];
    ring->value = context_copy(context, ring->value, (size_t)(slash - ring->value));
    const Route *route = route_named(catalog, slash + 1);
    return is_about_ring(route) ? route : NULL;
}

static void reject_path(const Catalog *catalog, const char *path, Context *context) {
    Buffer routes = buffer_make(context->arena->budget);
    for (const Route *const *route = catalog->routes + 1; is_about_ring(*route); route++)
        buffer_format(&routes, "%s/%s",
                      !routes.length            ? ""
                      : is_about_ring(route[1]) ? ", "
                                                : " or ",
                      (*route)->name);
    context_reject(context, PROBLEM_NOT_FOUND,
                   "There is no route '%s'. Name a ring, as /semigroups/3,4, "
                   "/curves/t^4,t^6+t^7 or /singularities/x*y, and add %s. See /openapi.yaml.",
                   context_excerpt(context, path), buffer_finish(&routes, context->arena));
}

// A client that thinks it speaks to a proxy sends the whole URL.
const char *target_without_origin(const char *target) {
    if (strncasecmp(target, "http://", 7) != 0 && strncasecmp(target, "https://", 8) != 0)
        return target;
    const char *host = strchr(target, '/') + 2, *path = host + strcspn(host, "/?");
    return *path == '/' ? path : "/";
}

static bool mixes_plus_signs(const char *path, size_t length) {
    bool escaped = false;
    for (size_t i = 0; i < length; i++)
        escaped |= strncasecmp(path + i, "%2B", 3) == 0;
    return escaped && memchr(path, '+', length);
}

Arguments route_request(Query *query, const Request *request, Context *context) {
    if (strlen(request->target) > API_MAX_TARGET_BYTES)
        context_reject_with(context, refusal_of_target());
    if (request->body_length > API_MAX_BODY_BYTES)
        context_reject_with(context, refusal_of_body());
    const char *target = target_without_origin(request->target), *question = strchr(target, '?');
    size_t length = strcspn(target, "?");
    const char *path =
        percent_decode(context, target, length - (length && target[length - 1] == '/'), FROM_PATH);
    const RingKind *kind = ring_kind_in_path(path);
    Argument ring = {.origin = FROM_PATH};
    if (kind && kind->may_divide && mixes_plus_signs(target, length))
        context_reject(context, PROBLEM_BAD_POLYNOMIAL,
                       "The path has both %%2B and a plain +, so a + may be a space. Write %%20 "
                       "for a space, and every plus sign in one way.");
    if (kind) {
        ring = (Argument){kind->key, path + strlen(kind->prefix), FROM_PATH};
        query->route = split_ring(query->catalog, &ring, kind->may_divide, context);
    } else if (*path == '/') {
        query->route = route_named(query->catalog, path + 1);
    }
    Arguments arguments = {0};
    if (!query->route) {
        reject_path(query->catalog, path, context);
        return arguments;
    }
    bool reads = strcmp(request->method, "GET") == 0 || strcmp(request->method, "HEAD") == 0;
    bool has_body = !ring.value && !query->route->family.members;
    if (!has_body ? !reads : strcmp(request->method, "POST") != 0)
        context_reject_with(context,
                            problem_wrong_method(request->method, !has_body ? "GET, HEAD, OPTIONS"
                                                                            : "POST, OPTIONS"));
    if (ring.value)
        LIST_PUSH(context->arena, arguments, ring);
    if (question)
        arguments_add_query(&arguments, question + 1, context);
    if (has_body)
        arguments_add_body(&arguments, request->body, request->body_length, context);
    return arguments;
}
