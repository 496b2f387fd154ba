#include "api/parse/character.h"

#include "api/base/utf8.h"
#include "compute/base/arena.h"

#include <string.h>

// A spelling comes before any shorter one that starts it.
// clang-format off
static const struct {
    const char *spelling;
    uint32_t meaning;
} ALIASES[] = {
    {"**", '^'}, {"ˆ", '^'}, {";", ','}, {"；", ','}, {"、", ','},
    {"−", '-'}, {"–", '-'}, {"—", '-'}, {"‐", '-'}, {"‑", '-'},
    {"...", CHARACTER_ELLIPSIS}, {"⋯", CHARACTER_ELLIPSIS}, {"\\dots", CHARACTER_ELLIPSIS},
    {"\\cdots", CHARACTER_ELLIPSIS}, {"\\ldots", CHARACTER_ELLIPSIS},
    {"·", '*'}, {"⋅", '*'}, {"×", '*'}, {"∗", '*'}, {"\\cdot", '*'}, {"\\times", '*'},
    {"÷", '/'}, {"⁄", '/'}, {"∕", '/'},
    {"⟨", '<'}, {"\u2329", '<'}, {"\u3008", '<'}, {"‹", '<'}, {"\\langle", '<'},
    {"⟩", '>'}, {"\u232A", '>'}, {"\u3009", '>'}, {"›", '>'}, {"\\rangle", '>'},
    {"\\{", '{'}, {"\\}", '}'}, {"⟦", '['}, {"⟧", ']'}, {"\\llbracket", '['}, {"\\rrbracket", ']'},
    {"↦", CHARACTER_ARROW}, {"\\mapsto", CHARACTER_ARROW}, {"\\to", CHARACTER_ARROW},
    {"ℂ", 'C'}, {"ℚ", 'Q'}, {"\\Gamma", CHARACTER_GAMMA}, {"“", '"'}, {"”", '"'},
    {"\\rightarrow", CHARACTER_ARROW},
    {"\\left", ' '}, {"\\right", ' '}, {"\\,", ' '}, {"\\;", ' '}, {"\\ ", ' '}, {"\\!", ' '},
    {"\\quad", '\t'}, {"\\qquad", '\t'}, {"$", '"'},
    {"\\(", '"'}, {"\\)", '"'}, {"\\[", '"'}, {"\\]", '"'},
    {"\\varphi", 0x3C6}, {"\\phi", 0x3C6}, {"\\psi", 0x3C8}, {"\\gamma", 0x3B3}, {"\\tau", 0x3C4},
};
// clang-format on

enum {
    FIRST_FULL_WIDTH = 0xFF01,
    LAST_FULL_WIDTH = 0xFF5E,
    FIRST_STYLED_LETTER = 0x1D400, // A to Z and a to z in bold, then in italic, and so on
    LAST_STYLED_LETTER = 0x1D6A3,
};

// \mathbb{C}, \mathcal{O} or \mathrm{E}. NULL if the text starts otherwise.
static const char *read_styled_letter(const char *text, uint32_t *character) {
    if (strncmp(text, "\\math", 5) != 0)
        return NULL;
    const char *brace = text + 5 + strspn(text + 5, "abcfiklmrt");
    if (brace[0] == ' ' && character_is_letter((unsigned char)brace[1])) {
        *character = (unsigned char)brace[1];
        return brace + 2;
    }
    if (brace[0] != '{' || !character_is_letter((unsigned char)brace[1]) || brace[2] != '}')
        return NULL;
    *character = (unsigned char)brace[1];
    return brace + 3;
}

const char *character_read(const char *text, uint32_t *character) {
    size_t length = utf8_decode(text, character);
    if (*character < 0x80 && (!*text || !strchr("*;.\\$", *text)))
        return text + 1;
    for (size_t i = 0; i < COUNT_OF(ALIASES); i++) {
        const char *spelling = ALIASES[i].spelling;
        if (text[0] == spelling[0] && strncmp(text, spelling, strlen(spelling)) == 0) {
            *character = ALIASES[i].meaning;
            return text + strlen(spelling);
        }
    }
    if (*character >= FIRST_FULL_WIDTH && *character <= LAST_FULL_WIDTH)
        *character = *character - FIRST_FULL_WIDTH + '!';
    if (*character >= FIRST_STYLED_LETTER && *character <= LAST_STYLED_LETTER) {
        uint32_t place = (*character - FIRST_STYLED_LETTER) % 52;
        *character = place < 26 ? 'A' + place : 'a' + place - 26;
    }
    const char *after = read_styled_letter(text, character);
    return after ? after : text + (length ? length : 1);
}

bool character_is_letter(uint32_t c) {
    bool greek = (c >= 0x391 && c <= 0x3A9) || (c >= 0x3B1 && c <= 0x3C9);
    return greek || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

bool character_is_break(uint32_t c) {
    return (c >= '\t' && c <= '\r') || c == '"' || c == 0x85 || c == 0x2028 || c == 0x2029;
}

bool character_is_space(uint32_t c) {
    return c == ' ' || character_is_break(c) || c == 0xA0 || (c >= 0x2000 && c <= 0x200F) ||
           c == 0x202F || c == 0x205F || c == 0x2060 || c == 0x3000 || c == 0xFEFF;
}
