// The right word that is nearest to a mistyped one.
#ifndef PUNCTUAL_SERVICE_SYSTEM_NEAREST_H
#define PUNCTUAL_SERVICE_SYSTEM_NEAREST_H

#include <stddef.h>

typedef struct {
    const char *typed; // up to an =, if it has one
    const char *word;  // NULL until one is considered
    size_t distance;
} Nearest;

// Of equally near words the first stays. Case does not count, and _ is -.
void nearest_consider(Nearest *nearest, const char *word);

#endif
