// Asks an Api of the test's own, as the service would. What these functions return lives until the
// test ends, and the test fails if any memory is still charged after that.
#ifndef PUNCTUAL_TESTS_API_CLIENT_H
#define PUNCTUAL_TESTS_API_CLIENT_H

#include "api/api.h"
#include "compute/base/arena.h"
#include "tests/support/cases.h"

#include <jansson.h>
#include <stdarg.h>
#include <string.h>

extern Api *const test_api;
extern Ledger *const test_ledger;

int client_start(void **state);
int client_finish(void **state);
// Starts again with an empty cache of that size, and ends the life of all that was returned.
void client_restart(size_t cache_bytes);

#define CASE(name) cmocka_unit_test_setup_teardown(name, client_start, client_finish)

#define PRINTF_LIKE __attribute__((format(printf, 1, 2)))

const char *text_of(const char *format, ...) PRINTF_LIKE;
const char *repeated(const char *text, size_t times);
// Percent-encodes all but letters and digits.
const char *encoded(const char *text);

Request get_request(const char *target);
Request post_request(const char *target, const char *body);

// Reads and computes, without looking for a cached page. Any thread may call this one, and the
// caller releases the answer. It is NULL if the budget ran out.
Outcome exchange(Request request, Budget *budget, Helpers *helpers);

const Answer *ask(Request request);
const Answer *get(const char *format, ...) PRINTF_LIKE;
// Fails unless the request can be read.
const Query *query_of(Request request);

const char *body_of(const Answer *answer);
// Fails unless the answer is a 200.
json_t *json_of(const Answer *answer);

// The value at a path such as "items.0.index". Fails if there is none.
json_t *at(json_t *json, const char *path);
const char *string_at(json_t *json, const char *path);
// As compact JSON.
const char *dump_at(json_t *json, const char *path);
// The keys of an object, or one member of each object in an array, with ", " between them.
const char *keys_of(json_t *object);
const char *joined(json_t *array, const char *key);

bool same_bytes(const Answer *first, const Answer *second);
// Both are 200s.
void assert_same_page(const Answer *first, const Answer *second);
void assert_problem(Request request, int status, const char *code, const char *words);

#endif
