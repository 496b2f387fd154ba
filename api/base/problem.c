#include "api/base/problem.h"

#include "api/base/utf8.h"

#include <jansson.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    int status;
    const char *code, *title;
} KINDS[] = {
    [PROBLEM_BAD_REQUEST] = {400, "bad_request", "The request cannot be read"},
    [PROBLEM_BAD_JSON] = {400, "bad_json", "The body is not a JSON object"},
    [PROBLEM_BAD_PARAMETER] = {400, "bad_parameter", "A parameter cannot be read"},
    [PROBLEM_MISSING_PARAMETER] = {400, "missing_parameter", "A parameter is missing"},
    [PROBLEM_UNKNOWN_PARAMETER] = {400, "unknown_parameter", "Unknown parameter"},
    [PROBLEM_REPEATED_PARAMETER] = {400, "repeated_parameter", "A parameter is repeated"},
    [PROBLEM_CONFLICTING_PARAMETERS] = {400, "conflicting_parameters", "Parameters conflict"},
    [PROBLEM_BAD_SEMIGROUP] = {400, "bad_semigroup", "The semigroup cannot be read"},
    [PROBLEM_BAD_POLYNOMIAL] = {400, "bad_polynomial", "A polynomial cannot be read"},
    [PROBLEM_NOT_FOUND] = {404, "not_found", "No such route"},
    [PROBLEM_NO_SUCH_INDEX] = {404, "no_such_index", "No such order set"},
    [PROBLEM_METHOD_NOT_ALLOWED] = {405, "method_not_allowed", "Method not allowed"},
    [PROBLEM_BODY_TOO_LARGE] = {413, "body_too_large", "The body is too large"},
    [PROBLEM_URL_TOO_LONG] = {414, "url_too_long", "The URL is too long"},
    [PROBLEM_COMMON_FACTOR] = {422, "common_factor", "The generators have a common factor"},
    [PROBLEM_NOT_A_BRANCH] = {422, "not_a_branch", "Not an irreducible curve singularity"},
    [PROBLEM_NOT_ONE_TO_ONE] = {422, "not_one_to_one", "The parametrisation is not one-to-one"},
    [PROBLEM_NOT_PLANE] = {422, "not_plane", "The branch is not plane"},
    [PROBLEM_NO_PLANE_CURVE] = {422, "not_plane", "The ring is not a plane curve"},
    [PROBLEM_NOT_REDUCED] = {422, "not_reduced", "The curve is not reduced"},
    [PROBLEM_NOT_IN_SEMIGROUP] = {422, "not_in_semigroup", "An order is not in the semigroup"},
    [PROBLEM_WRONG_CODIMENSION] = {422, "wrong_codimension", "tau disagrees with the order set"},
    [PROBLEM_NOT_IN_RING] = {422, "not_in_ring", "An element is not in the ring"},
    [PROBLEM_NOT_ENOUGH_TERMS] = {422, "not_enough_terms", "A series needs more terms"},
    [PROBLEM_ZERO_IDEAL] = {422, "zero_ideal", "The ideal is zero"},
    [PROBLEM_MISSES_ORIGIN] = {422, "misses_origin", "An equation misses the origin"},
    [PROBLEM_INFINITE_CODIMENSION] = {422, "infinite_codimension",
                                      "The ideal has infinite codimension"},
    [PROBLEM_LIMIT_EXCEEDED] = {422, "limit_exceeded", "Past a stated limit"},
    [PROBLEM_LEVEL_TOO_LARGE] = {422, "level_too_large", "The level is too large to list"},
    [PROBLEM_TIME_LIMIT] = {422, "time_limit", "Past the time limit"},
    [PROBLEM_MEMORY_LIMIT] = {422, "memory_limit", "Past the memory limit"},
    [PROBLEM_HEADERS_TOO_LARGE] = {431, "headers_too_large", "The headers are too large"},
    [PROBLEM_BUSY] = {503, "busy", "The server is busy"},
    [PROBLEM_STOPPING] = {503, "stopping", "The server is stopping"},
};

#define CONTENT_TYPE "application/problem+json"
#define TYPE_PREFIX "urn:punctual:problem:"

// For when there is no memory to describe a problem. Its first reference is never released.
static Answer *last_resort(void) {
    static const char body[] = "{\"type\":\"" TYPE_PREFIX "busy\",\"title\":\"The server is busy\","
                               "\"status\":503,\"code\":\"busy\","
                               "\"detail\":\"The server has no memory left. Try again.\"}\n";
    static Answer answer = {.counted = {.references = 1},
                            .status = 503,
                            .content_type = CONTENT_TYPE,
                            .body = body,
                            .length = sizeof body - 1,
                            .code = "busy",
                            .depends_on_load = true};
    return answer_retain(&answer);
}

// `valid` has three bytes for each of `text`.
static void replace_invalid(char *valid, const char *text) {
    while (*text) {
        uint32_t character;
        size_t length = utf8_decode(text, &character);
        valid += utf8_encode(valid, length ? character : REPLACEMENT_CHARACTER);
        text += length ? length : 1;
    }
    *valid = '\0';
}

static Answer *describe(ProblemKind kind, const char *detail, const char *allow) {
    char valid[3 * PROBLEM_DETAIL_SIZE];
    replace_invalid(valid, detail);
    json_t *object = json_pack("{s:s+, s:s, s:i, s:s, s:s}", "type", TYPE_PREFIX, KINDS[kind].code,
                               "title", KINDS[kind].title, "status", KINDS[kind].status, "code",
                               KINDS[kind].code, "detail", valid);
    char *body = object ? json_dumps(object, JSON_COMPACT) : NULL;
    json_decref(object);
    if (!body)
        return last_resort();
    size_t length = strlen(body);
    body[length++] = '\n';
    Answer *answer = answer_create((Body){body, length, 0}, CONTENT_TYPE, NULL, NULL, NULL);
    if (!answer)
        return last_resort();
    answer->status = KINDS[kind].status;
    answer->code = KINDS[kind].code;
    answer->etag[0] = '\0';
    answer->allow = allow;
    answer->depends_on_load =
        answer->status == 503 || kind == PROBLEM_TIME_LIMIT || kind == PROBLEM_MEMORY_LIMIT;
    return answer;
}

Answer *problem_create(ProblemKind kind, const char *format, ...) {
    char detail[PROBLEM_DETAIL_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(detail, sizeof detail, format, arguments);
    va_end(arguments);
    return describe(kind, detail, NULL);
}

Answer *problem_with_advice(Answer *problem, const char *advice) {
    json_t *body = json_loadb(problem->body, problem->length, 0, NULL);
    const char *detail = json_string_value(json_object_get(body, "detail"));
    if (detail && problem->status < 500 &&
        strlen(detail) + strlen(advice) + 1 < PROBLEM_DETAIL_SIZE) {
        ProblemKind kind = 0;
        while (strcmp(KINDS[kind].code, problem->code) != 0)
            kind++;
        answer_release(problem);
        problem = problem_create(kind, "%s %s", detail, advice);
    }
    json_decref(body);
    return problem;
}

Answer *problem_wrong_method(const char *method, const char *allow) {
    char detail[PROBLEM_DETAIL_SIZE];
    snprintf(detail, sizeof detail, "This route does not take %.20s. It takes %s.%s", method, allow,
             strstr(allow, "POST") ? " For a GET, name the ring first, as in "
                                     "/semigroups/3,4/ideals?tau=6."
             : strcmp(method, "POST") == 0
                 ? " For a POST, put the ring in the JSON body and use a route such as /ideals."
                 : "");
    return describe(PROBLEM_METHOD_NOT_ALLOWED, detail, allow);
}
