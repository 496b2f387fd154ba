#include "tests/api/client.h"

#include "api/base/buffer.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

static Api api;
static Ledger ledger = {.limit = (size_t)4 << 30};
static Budget unlimited;
static Arena arena = {.budget = &unlimited};
static json_t *documents;
static struct {
    LIST(Answer *) answers;
    LIST(Query *) queries;
} held;

Api *const test_api = &api;
Ledger *const test_ledger = &ledger;

static bool start(size_t cache_bytes) {
    atomic_store(&ledger.used, 0);
    documents = json_array();
    return api_init(&api, cache_bytes, &ledger);
}

int client_start(__attribute__((unused)) void **state) {
    return !start(64 << 20);
}

int client_finish(__attribute__((unused)) void **state) {
    for (size_t i = 0; i < held.answers.count; i++)
        answer_release(held.answers.items[i]);
    for (size_t i = 0; i < held.queries.count; i++)
        query_free(held.queries.items[i]);
    memset(&held, 0, sizeof held);
    json_decref(documents);
    arena_clear(&arena);
    api_clear(&api);
    return atomic_load(&ledger.used) != 0;
}

void client_restart(size_t cache_bytes) {
    int leaked = client_finish(NULL);
    assert_true(start(cache_bytes));
    assert_false(leaked);
}

// Frees the original.
static const char *keep_text(char *text) {
    const char *copy = arena_copy(&arena, text, strlen(text) + 1, 1);
    free(text);
    return copy;
}

static const char *formatted(const char *format, va_list arguments) {
    char *text = NULL;
    assert_true(vasprintf(&text, format, arguments) >= 0);
    return keep_text(text);
}

const char *text_of(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = formatted(format, arguments);
    va_end(arguments);
    return text;
}

const char *repeated(const char *text, size_t times) {
    Buffer out = buffer_make(&unlimited);
    while (times--)
        buffer_text(&out, text);
    return buffer_finish(&out, &arena);
}

const char *encoded(const char *text) {
    Buffer out = buffer_make(&unlimited);
    for (const unsigned char *byte = (const unsigned char *)text; *byte; byte++)
        buffer_format(&out, isalnum(*byte) ? "%c" : "%%%02X", *byte);
    return buffer_finish(&out, &arena);
}

Request get_request(const char *target) {
    return (Request){"GET", target, NULL, 0};
}

Request post_request(const char *target, const char *body) {
    return (Request){"POST", target, body, strlen(body)};
}

Outcome exchange(Request request, Budget *budget, Helpers *helpers) {
    Reading reading = api_read(&api, &request, budget);
    Outcome outcome = {.answer = reading.problem};
    if (reading.query)
        outcome = api_compute(&api, reading.query, budget, helpers);
    query_free(reading.query);
    return outcome;
}

const Answer *ask(Request request) {
    Answer *answer = exchange(request, &(Budget){.memory = &ledger}, NULL).answer;
    assert_non_null(answer);
    LIST_PUSH(&arena, held.answers, answer);
    return answer;
}

const Answer *get(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *target = formatted(format, arguments);
    va_end(arguments);
    return ask(get_request(target));
}

const Query *query_of(Request request) {
    Reading reading = api_read(&api, &request, &(Budget){.memory = &ledger});
    if (!reading.query)
        fail_msg("%s: %s", request.target, body_of(reading.problem));
    LIST_PUSH(&arena, held.queries, reading.query);
    return reading.query;
}

const char *body_of(const Answer *answer) {
    return text_of("%.*s", (int)answer->length, answer->body);
}

static json_t *parse(const Answer *answer) {
    json_error_t error;
    json_t *json = json_loadb(answer->body, answer->length, JSON_REJECT_DUPLICATES, &error);
    if (!json)
        fail_msg("Not JSON: %s", error.text);
    json_array_append_new(documents, json);
    return json;
}

json_t *json_of(const Answer *answer) {
    if (answer->status != 200)
        fail_msg("%s", body_of(answer));
    return parse(answer);
}

json_t *at(json_t *json, const char *path) {
    for (const char *step = path; *step && json; step += *step == '.') {
        size_t length = strcspn(step, ".");
        json = json_is_array(json) ? json_array_get(json, strtoul(step, NULL, 10))
                                   : json_object_getn(json, step, length);
        step += length;
    }
    if (!json)
        fail_msg("There is no %s", path);
    return json;
}

const char *string_at(json_t *json, const char *path) {
    assert_true(json_is_string(at(json, path)));
    return json_string_value(at(json, path));
}

const char *dump_at(json_t *json, const char *path) {
    return keep_text(json_dumps(at(json, path), JSON_COMPACT | JSON_ENCODE_ANY));
}

const char *keys_of(json_t *object) {
    Buffer out = buffer_make(&unlimited);
    for (void *it = json_object_iter(object); it; it = json_object_iter_next(object, it))
        buffer_format(&out, "%s%s", out.length ? ", " : "", json_object_iter_key(it));
    return buffer_finish(&out, &arena);
}

const char *joined(json_t *array, const char *key) {
    Buffer out = buffer_make(&unlimited);
    for (size_t i = 0; i < json_array_size(array); i++) {
        json_t *value = at(json_array_get(array, i), key);
        buffer_text(&out, i ? ", " : "");
        buffer_text(&out, json_is_string(value) ? json_string_value(value) : dump_at(value, ""));
    }
    return buffer_finish(&out, &arena);
}

bool same_bytes(const Answer *first, const Answer *second) {
    return first->length == second->length && memcmp(first->body, second->body, first->length) == 0;
}

void assert_same_page(const Answer *first, const Answer *second) {
    if (first->status != 200 || !same_bytes(first, second))
        fail_msg("%.400s\nagainst\n%.400s", body_of(first), body_of(second));
    assert_string_equal(first->etag, second->etag);
}

void assert_problem(Request request, int status, const char *code, const char *words) {
    const Answer *answer = ask(request);
    if (answer->status != status || strcmp(answer->code, code) != 0 ||
        !strstr(string_at(parse(answer), "detail"), words))
        fail_msg("%.200s %.200s: wanted %d %s with '%s', got %.500s", request.target,
                 request.body ? request.body : "", status, code, words, body_of(answer));
    json_t *problem = parse(answer);
    assert_string_equal(answer->content_type, "application/problem+json");
    assert_string_equal(keys_of(problem), "type, title, status, code, detail");
    assert_int_equal(json_integer_value(at(problem, "status")), status);
    assert_string_equal(string_at(problem, "code"), code);
    assert_false(answer->depends_on_load);
}
