#include "tests/fuzz/oracle.h"

#include "api/base/problem.h"

#include <ctype.h>
#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>

void check_failed(const char *condition, const char *file, int line) {
    fprintf(stderr, "%s:%d: check failed: %s\n", file, line, condition);
    abort();
}

char *text_copy(const uint8_t *data, size_t size) {
    char *text = calloc(1, size + 1);
    CHECK(text);
    return memcpy(text, data, size);
}

Budget small_budget(Ledger *memory) {
    return (Budget){.memory = memory, .step_limit = 300000};
}

static void check_problem(const Answer *answer, const json_t *problem) {
    const char *code, *detail;
    int status;
    CHECK(json_unpack((json_t *)problem, "{s:i, s:s, s:s}", "status", &status, "code", &code,
                      "detail", &detail) == 0);
    CHECK(status == answer->status && status >= 400 && status < 500);
    CHECK(strcmp(code, answer->code) == 0);
    CHECK(strlen(detail) > 20 && strlen(detail) < PROBLEM_DETAIL_SIZE - 1);
}

void check_answer(const Answer *answer) {
    bool is_json = strstr(answer->content_type, "json");
    json_t *json = is_json ? json_loadb(answer->body, answer->length, JSON_REJECT_DUPLICATES, NULL)
                           : json_stringn(answer->body, answer->length);
    CHECK(json && answer->body[answer->length - 1] == '\n');
    if (answer->status != 200)
        check_problem(answer, json);
    json_decref(json);
}

static bool ran_out(const Budget *budget) {
    return budget->status == STATUS_OUT_OF_TIME || budget->status == STATUS_OUT_OF_MEMORY;
}

// Multiplied out, a request can pass a limit that it kept as written. It is never unreadable.
static void check_canonical(const Api *api, const char *url) {
    for (const char *byte = url; *byte; byte++)
        CHECK(isalnum((unsigned char)*byte) || strchr("/?&=%,*_-.", *byte));
    Budget budget = small_budget(api->memory);
    Reading reading = api_read(api, &(Request){"GET", url, NULL, 0}, &budget);
    if (reading.query)
        CHECK(strcmp(query_key(reading.query), url) == 0);
    else if (reading.problem)
        CHECK(reading.problem->status == 414 ||
              strcmp(reading.problem->code, "limit_exceeded") == 0);
    query_free(reading.query);
    answer_release(reading.problem);
}

static void check_computation(const Api *api, const Query *query) {
    Budget first = small_budget(api->memory), second = first;
    Answer *cold = api_compute(api, query, &first, NULL).answer;
    CHECK(cold || ran_out(&first));
    if (!cold)
        return;
    check_answer(cold);
    if (cold->next)
        check_canonical(api, cold->next);
    Answer *warm = api_compute(api, query, &second, NULL).answer;
    CHECK(warm ? warm->length == cold->length && memcmp(warm->body, cold->body, cold->length) == 0
               : ran_out(&second));
    answer_release(cold);
    answer_release(warm);
}

void check_request(Request request, bool compute) {
    Ledger memory = {.limit = 64 << 20};
    Budget budget = small_budget(&memory);
    Api api;
    CHECK(api_init(&api, 1 << 20, &memory));
    Reading reading = api_read(&api, &request, &budget);
    CHECK(!!reading.query + !!reading.problem + ran_out(&budget) == 1);
    if (reading.problem)
        check_answer(reading.problem);
    if (reading.query)
        check_canonical(&api, query_key(reading.query));
    if (reading.query && compute)
        check_computation(&api, reading.query);
    query_free(reading.query);
    answer_release(reading.problem);
    api_clear(&api);
    CHECK(memory.used == 0);
}

void check_post(const char *route, json_t *body) {
    char *text = body ? json_dumps(body, 0) : NULL;
    if (text)
        check_request((Request){"POST", route, text, strlen(text)}, false);
    free(text);
    json_decref(body);
}
