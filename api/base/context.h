// The state of reading or answering one request: its memory, and the first thing found wrong.
#ifndef PUNCTUAL_API_BASE_CONTEXT_H
#define PUNCTUAL_API_BASE_CONTEXT_H

#include "api/base/notes.h"
#include "api/base/problem.h"
#include "compute/base/arena.h"

typedef struct {
    Arena *arena;
    Answer *problem; // owned
    Notes notes;
} Context;

static inline bool context_ok(const Context *context) {
    return budget_ok(context->arena->budget);
}

static inline void context_note(Context *context, Note note) {
    context->notes |= 1U << note;
}

// Records the problem and fails the budget, unless that has failed already. Returns false.
bool context_reject(Context *context, ProblemKind kind, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
// The same for a problem already made, which it takes over.
bool context_reject_with(Context *context, Answer *problem);

// A NUL-terminated copy; "" if the budget fails.
const char *context_copy(Context *context, const char *text, size_t length);

// The start of a user's text, short enough to quote in a message.
const char *context_excerpt(Context *context, const char *text);

#endif
