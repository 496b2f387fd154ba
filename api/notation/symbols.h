// The variables of a ring that is given by equations, and how each dialect spells their names.
#ifndef PUNCTUAL_API_NOTATION_SYMBOLS_H
#define PUNCTUAL_API_NOTATION_SYMBOLS_H

#include "api/notation/dialect.h"
#include "compute/staircase/monomial.h"

enum {
    SYMBOL_ROOM = 16 // for a name in any dialect
};

// A name is a Latin letter, perhaps with an index of 32 bits, as in x1 or x_1. So it needs no
// escape.
typedef struct {
    size_t count; // 0 for a branch, whose orders are powers of t
    const char *const *names;
} Symbols;

// Returns the end of what it wrote.
char *put_symbol(char *out, const Dialect *dialect, Symbols symbols, size_t place);

// Whether the dialect is a system's, in which that name means something else.
bool symbol_is_renamed(const Dialect *dialect, Symbols symbols, size_t place);

bool symbols_have_letter(Symbols symbols, char letter);

// The exponents of a packed monomial.
static inline void symbols_unpack(Symbols symbols, Order monomial, int32_t *exponents) {
    monomial_exponents(packing_for(symbols.count), monomial, exponents);
}

#endif
