#include "api/base/context.h"

#include "api/base/buffer.h"
#include "api/base/utf8.h"

#include <stdarg.h>
#include <stdio.h>

enum {
    EXCERPT_BYTES = 60
};

bool context_reject_with(Context *context, Answer *problem) {
    if (context_ok(context))
        context->problem = problem;
    else
        answer_release(problem);
    budget_fail(context->arena->budget, STATUS_BAD_INPUT);
    return false;
}

bool context_reject(Context *context, ProblemKind kind, const char *format, ...) {
    if (!context_ok(context))
        return false;
    char detail[PROBLEM_DETAIL_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(detail, sizeof detail, format, arguments);
    va_end(arguments);
    return context_reject_with(context, problem_create(kind, "%s", detail));
}

const char *context_copy(Context *context, const char *text, size_t length) {
    char *copy = ARENA_NEW(context->arena, char, length + 1);
    return copy ? memcpy(copy, text, length) : "";
}

const char *context_excerpt(Context *context, const char *text) {
    size_t length = strnlen(text, EXCERPT_BYTES);
    if (!text[length])
        return text;
    while (length && utf8_is_continuation(text[length]))
        length--;
    return arena_format(context->arena, "%.*s…", (int)length, text);
}
