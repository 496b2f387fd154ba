// The letters of an equation: which are its variables, its label, or out of place.
#ifndef PUNCTUAL_API_POLYNOMIALS_LETTERS_H
#define PUNCTUAL_API_POLYNOMIALS_LETTERS_H

#include "api/parse/scanner.h"

// Those that stand for x and y in the tokens from `first` on; 0 for one that is missing.
void choose_letters(uint32_t letters[2], const Token *first);
// Empty unless x stands second or y first: then writing x and y would turn a letter's meaning.
void choose_written_letters(char written[3], const uint32_t letters[2]);
// The g of g=y^2-x^3, but not the y of y=x^2.
bool is_label_of_equation(const Token *first, const void *self);
// Rejects a third letter, with what it looks like.
void reject_further_letters(Scanner *scanner, const Token *first, const uint32_t letters[2],
                            bool homogeneous);

#endif
