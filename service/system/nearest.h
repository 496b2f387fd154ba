// The right word that is nearest to a mistyped one, if any is close.
#ifndef PUNCTUAL_SERVICE_SYSTEM_NEAREST_H
#define PUNCTUAL_SERVICE_SYSTEM_NEAREST_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *typed; // up to an =, if it has one
    bool strict;       // only one slip in a long word is close
    const char *word;  // NULL until a close one is considered
    size_t distance;
} Nearest;

// Case and leading dashes do not count, and _ is -.
bool nearest_same(const char *typed, const char *word);

// Whether the word is now the nearest. Of equally near words the first stays.
bool nearest_consider(Nearest *nearest, const char *word);

#endif
