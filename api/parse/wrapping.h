// What surrounds a list that was pasted from elsewhere: Γ = ⟨3,4⟩, k[[t^3,t^4]], ideal(x,y);
#ifndef PUNCTUAL_API_PARSE_WRAPPING_H
#define PUNCTUAL_API_PARSE_WRAPPING_H

#include "api/parse/scanner.h"

// Two lists of patterns, with spaces between them. In a pattern, @ stands for any letter.
typedef struct {
    const char *labels; // may come first
    const char *heads;  // may come next. Each ends in a bracket, which must enclose all the rest
} Wrapping;

// A scanner of the list alone, without a label, a head, outer brackets or a closing full stop.
Scanner scanner_unwrapped(Argument argument, Wrapping wrapping, ProblemKind kind, Context *context);

// Whether the letter before an = only names what follows.
typedef bool IsLabel(const Token *letter, const void *self);

// The same for polynomials, where any letter may be a label if the reader says so.
Scanner polynomial_scanner(Argument argument, Wrapping wrapping, IsLabel *is_label,
                           const void *self, Context *context);

#endif
