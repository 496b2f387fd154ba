// Powers of variables as prepared strings, so that writing a term is copying a few of them.
#ifndef PUNCTUAL_API_PHRASE_H
#define PUNCTUAL_API_PHRASE_H

#include "api/dialect.h"
#include "compute/chart.h"

// By γ, then j.
typedef LIST(Variable) Variables;

// For the paper's a, b, c, ...: the parameters take the first letters, the other variables the
// rest.
typedef struct {
    Variables parameters;
    Variables variables; // the parameters included; may be empty if no other is written
} Letters;

// Starts with the dialect's sign for multiplication. It may be copied in blocks of PHRASE_BLOCK.
enum {
    PHRASE_BLOCK = 32,
    PHRASE_SIZE = 3 * PHRASE_BLOCK
};
typedef struct {
    char bytes[PHRASE_SIZE];
    size_t length;
} Phrase;

// The exponent is positive. `letters` is NULL for indexed names.
void phrase_of_variable(Phrase *phrase, const Dialect *dialect, const Letters *letters,
                        Variable variable, Order exponent);
void phrase_of_symbol(Phrase *phrase, const Dialect *dialect, char symbol, Order exponent);

#endif
