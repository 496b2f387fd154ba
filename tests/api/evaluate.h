// The value of a formula in each notation, modulo the prime 2^61 - 1, by readers that share nothing
// with the writers. They are strict, and fail the test on anything outside their notation.
#ifndef PUNCTUAL_TESTS_API_EVALUATE_H
#define PUNCTUAL_TESTS_API_EVALUATE_H

#include <jansson.h>
#include <stdint.h>

// `point` maps names, spelt as in text, to values. Any other name gets a value that looks random.
// An equation has the value of its left side less its right.
int64_t evaluate_text(const char *text, const json_t *point);
int64_t evaluate_latex(const char *latex, const json_t *point);
int64_t evaluate_tree(const json_t *tree, const json_t *point);

#endif
