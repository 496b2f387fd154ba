// A finished response: immutable, counted by references, and safe to share between threads.
#ifndef PUNCTUAL_API_BASE_ANSWER_H
#define PUNCTUAL_API_BASE_ANSWER_H

#include "api/base/refcount.h"

enum {
    ETAG_SIZE = 35 // 32 hexadecimal digits in quotes, and a NUL
};

typedef struct {
    Counted counted;
    int status;
    const char *content_type;
    const char *body;
    size_t length, block_size;
    char etag[ETAG_SIZE];  // strong; empty for a problem
    const char *next;      // the path and query of the next page, in ASCII; or NULL
    const char *file_name; // a name under which to save an export, in ASCII; or NULL
    const char *code;      // of a problem, as a string constant; else NULL
    const char *allow;     // the methods for a 405; else NULL
    bool depends_on_load;  // another try may succeed, so nobody may cache this
} Answer;

static inline Answer *answer_retain(Answer *answer) {
    counted_retain(&answer->counted);
    return answer;
}

// NULL is ignored.
static inline void answer_release(Answer *answer) {
    if (answer)
        counted_release(&answer->counted);
}

// Bytes that no ledger is charged for.
typedef struct {
    char *bytes;
    size_t length;
    size_t block_size; // of a block of compute/base/huge_pages.h; 0 if they are from malloc
} Body;

// A 200 that takes over the body and copies the two names. Its bytes count in `memory` until the
// last release. Returns NULL, with the body freed, if they do not fit.
Answer *answer_create(Body body, const char *content_type, const char *next, const char *file_name,
                      Ledger *memory);

void etag_of(char etag[ETAG_SIZE], const void *bytes, size_t length);

#endif
