// The many ways in which papers, PDFs, editors and computer algebra systems write one character.
#ifndef PUNCTUAL_API_PARSE_CHARACTER_H
#define PUNCTUAL_API_PARSE_CHARACTER_H

#include <stdbool.h>
#include <stdint.h>

enum {
    CHARACTER_GAMMA = 0x393,
    CHARACTER_ELLIPSIS = 0x2026,
    CHARACTER_ARROW = 0x2192
};

// Reads one character in its plainest spelling, and returns the text after it.
const char *character_read(const char *text, uint32_t *character);

bool character_is_letter(uint32_t character);
bool character_is_space(uint32_t character);
// A space that may part two items of a list: a line break, a tab or a quotation mark.
bool character_is_break(uint32_t character);

#endif
