// An input taken as a list of choices, and the text that they make.
#ifndef PUNCTUAL_TESTS_FUZZ_SCRIPT_H
#define PUNCTUAL_TESTS_FUZZ_SCRIPT_H

#include "api/base/buffer.h"

typedef struct {
    const uint8_t *next, *end;
    Buffer text;
} Script;

// 0 once the input is used up.
static inline unsigned choose(Script *script, size_t choices) {
    return script->next < script->end ? (unsigned)(*script->next++ % choices) : 0;
}

#define WRITE_ONE_OF(script, ...)                                                                  \
    do {                                                                                           \
        static const char *const texts[] = {__VA_ARGS__};                                          \
        buffer_text(&(script)->text, texts[choose(script, COUNT_OF(texts))]);                      \
    } while (0)

#endif
