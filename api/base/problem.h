// Errors as RFC 9457 problem details. Each kind has a fixed status, code and title.
#ifndef PUNCTUAL_API_BASE_PROBLEM_H
#define PUNCTUAL_API_BASE_PROBLEM_H

#include "api/base/answer.h"

typedef enum {
    PROBLEM_BAD_REQUEST,
    PROBLEM_BAD_JSON,
    PROBLEM_BAD_PARAMETER,
    PROBLEM_MISSING_PARAMETER,
    PROBLEM_UNKNOWN_PARAMETER,
    PROBLEM_REPEATED_PARAMETER,
    PROBLEM_CONFLICTING_PARAMETERS,
    PROBLEM_BAD_SEMIGROUP,
    PROBLEM_BAD_POLYNOMIAL,
    PROBLEM_NOT_FOUND,
    PROBLEM_NO_SUCH_INDEX,
    PROBLEM_METHOD_NOT_ALLOWED,
    PROBLEM_BODY_TOO_LARGE,
    PROBLEM_URL_TOO_LONG,
    PROBLEM_COMMON_FACTOR,
    PROBLEM_NOT_A_BRANCH,
    PROBLEM_NOT_ONE_TO_ONE,
    PROBLEM_NOT_PLANE,
    PROBLEM_NO_PLANE_CURVE,
    PROBLEM_NOT_REDUCED,
    PROBLEM_NOT_IN_SEMIGROUP,
    PROBLEM_WRONG_CODIMENSION,
    PROBLEM_NOT_IN_RING,
    PROBLEM_NOT_ENOUGH_TERMS,
    PROBLEM_ZERO_IDEAL,
    PROBLEM_MISSES_ORIGIN,
    PROBLEM_INFINITE_CODIMENSION,
    PROBLEM_LIMIT_EXCEEDED,
    PROBLEM_LEVEL_TOO_LARGE,
    PROBLEM_TIME_LIMIT,
    PROBLEM_MEMORY_LIMIT,
    PROBLEM_HEADERS_TOO_LARGE,
    PROBLEM_BUSY,
    PROBLEM_STOPPING,
} ProblemKind;

enum {
    PROBLEM_DETAIL_SIZE = 1024
};

// Never NULL. The detail may quote any bytes: what is not UTF-8 is replaced.
Answer *problem_create(ProblemKind kind, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

// Takes over the problem, and returns it with one more sentence in its detail, if there is room.
Answer *problem_with_advice(Answer *problem, const char *advice);

// A 405. `allow` is a string constant such as "GET, HEAD, OPTIONS".
Answer *problem_wrong_method(const char *method, const char *allow);

#endif
