// Powers of variables as prepared strings, so that writing a term is copying a few of them.
#ifndef PUNCTUAL_API_NOTATION_POWER_TEXT_H
#define PUNCTUAL_API_NOTATION_POWER_TEXT_H

#include "api/notation/symbols.h"
#include "compute/stratum/chart.h"

// By γ, then j.
typedef LIST(Variable) Variables;

// For the paper's a, b, c, ...: the parameters take the first letters, the other variables the
// rest.
typedef struct {
    Variables parameters;
    Variables variables; // the parameters included; may be empty if no other is written
    size_t coordinates;  // how many are written too; their letters are skipped
    const char *own;     // those letters, unless NULL or empty
} Letters;

// A product of any number of powers, each after the dialect's sign for multiplication. Its first
// POWER_BLOCK bytes can be read whatever its length.
typedef struct {
    const char *bytes;
    uint32_t length, powers;
} PowerText;

enum {
    POWER_BLOCK = 32,
    COORDINATE_ROOM = 96, // enough for a power of a symbol or of a coordinate
    POWER_ROOM = COORDINATE_ROOM + 2 * MAX_VARIABLES * (SYMBOL_ROOM + 16)
};

// These write one power into `room`, which has POWER_ROOM bytes. `letters` is NULL for indexed
// names.
PowerText power_text_of_variable(char *room, const Dialect *dialect, const Letters *letters,
                                 Symbols symbols, Variable variable, Order exponent);
// x, y, z and w, or x_1, x_2, ... if there are more than four; or the `own` letters, unless NULL or
// empty.
PowerText power_text_of_coordinate(char *room, const Dialect *dialect, const char *own,
                                   size_t index, size_t count, Order exponent);
// Empty for the exponent 0.
PowerText power_text_of_symbol(char *room, const Dialect *dialect, char symbol, Order exponent);
// The exponent is half of any integer.
PowerText power_text_of_halves(char *room, const Dialect *dialect, char symbol, Order halves);
// An exponent for each symbol.
PowerText power_text_of_monomial(char *room, const Dialect *dialect, Symbols symbols,
                                 const int32_t *exponents);

// t^order, or the packed monomial.
static inline PowerText power_text_of_order(char *room, const Dialect *dialect, Symbols symbols,
                                            Order order) {
    if (!symbols.count)
        return power_text_of_symbol(room, dialect, 't', order);
    int32_t exponents[MAX_VARIABLES] = {0};
    symbols_unpack(symbols, order, exponents);
    return power_text_of_monomial(room, dialect, symbols, exponents);
}

#endif
