// What must hold for any input. A failed check aborts, and libFuzzer then saves the input.
#ifndef PUNCTUAL_TESTS_FUZZ_ORACLE_H
#define PUNCTUAL_TESTS_FUZZ_ORACLE_H

#include "api/api.h"

#include <jansson.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define CHECK(condition) ((condition) ? (void)0 : check_failed(#condition, __FILE__, __LINE__))
_Noreturn void check_failed(const char *condition, const char *file, int line);

// The data with a NUL after it, from malloc.
char *text_copy(const uint8_t *data, size_t size);

// Some milliseconds' worth.
Budget small_budget(Ledger *memory);

// UTF-8; JSON if it says so; and, for a problem, with its status, code and a whole detail.
void check_answer(const Answer *answer);

// Reading gives a query whose key reads back to itself, or a problem, or runs out of budget. With
// `compute`, the answer is sound, and the same from a cold cache and a warm one. Nothing leaks.
void check_request(Request request, bool compute);

// Takes over the body, which is NULL if its text was not UTF-8.
void check_post(const char *route, json_t *body);

#endif
