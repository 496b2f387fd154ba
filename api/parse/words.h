// A choice among names, or a list of several.
#ifndef PUNCTUAL_API_PARSE_WORDS_H
#define PUNCTUAL_API_PARSE_WORDS_H

#include "api/parse/argument.h"

// A set of names is the bits of their indices, so there are fewer than this.
enum {
    MOST_NAMES = 32
};

// The chosen names, with commas between them.
const char *list_names(const char *const *names, unsigned chosen, Context *context);

// The words of a list, each one of the allowed names. Failures go to the context.
unsigned read_words(Argument argument, const char *const *names, unsigned allowed, bool several,
                    Context *context);

// The index of one of `count` names; `fallback` if the argument has no value.
size_t read_choice(Argument argument, const char *const *names, size_t count, size_t fallback,
                   Context *context);

#endif
