// The ways of spelling a polynomial, as data.
#ifndef PUNCTUAL_API_NOTATION_DIALECT_H
#define PUNCTUAL_API_NOTATION_DIALECT_H

#include <stdbool.h>

// What goes before, between and after two things.
typedef struct {
    const char *open, *middle, *close;
} Frame;

typedef struct {
    bool is_tree; // MathJSON; the others are infix
    bool is_latex;
    bool spaced;       // around + and -
    char times;        // between the factors of a term
    const char *quote; // around a symbol
    Frame indexed;     // a_γ_j
    Frame numbered;    // around the number in a1, b1, ...; no middle
    Frame power, fraction, equation;
    Frame brackets; // around a sum that is a factor; no middle
    // If not 0, a sum in brackets with more line breaks is written in groups of this many lines.
    unsigned lines_per_group;
    Frame named; // a_x2_xy, where orders are monomials
    // In a script, a ring's variable that starts with one of these letters gets the mark at its
    // end.
    const char *reserved;
    char mark;
} Dialect;

extern const Dialect DIALECT_TEXT, DIALECT_TREE, DIALECT_LATEX_IN_JSON;
extern const Dialect DIALECT_COMPACT, DIALECT_LATEX, DIALECT_SINGULAR, DIALECT_MACAULAY2;

#endif
