#include "api/polynomials/letters.h"

#include "api/parse/expression.h"
#include "api/parse/pasted.h"

#include <stdio.h>

static bool is_variable(const Token *token) {
    return token->kind == TOKEN_LETTER && !token_is_big_o(token);
}

static uint32_t lower_case(uint32_t letter) {
    return letter | 0x20;
}

// By custom, variables come from the end of the alphabet, and x and y first.
static int preference(uint32_t letter) {
    uint32_t base = lower_case(letter % INDEX_UNIT);
    return letter == 'x' || letter == 'y' ? 0 : base >= 'u' && base <= 'z' ? 1 : 2;
}

void choose_letters(uint32_t letters[2], const Token *first) {
    letters[0] = letters[1] = 0;
    for (int pass = 0; pass < 3; pass++)
        for (const Token *next = first; next->kind != TOKEN_END; next++)
            if (is_variable(next) && !letters[1] && next->character != letters[0] &&
                preference(next->character) == pass)
                letters[letters[0] != 0] = next->character;
    if (letters[1] ? lower_case(letters[0]) > lower_case(letters[1])
                   : lower_case(letters[0]) == 'y') {
        uint32_t earlier = letters[1];
        letters[1] = letters[0];
        letters[0] = earlier;
    }
}

void choose_written_letters(char written[3], const uint32_t letters[2]) {
    bool clash = letters[0] == 'y' || letters[1] == 'x';
    written[0] = (char)(clash ? letters[0] : 0);
    written[1] = (char)(!clash ? 0 : letters[1] < 0x80 ? letters[1] : 'z');
    written[2] = 0;
}

bool is_label_of_equation(const Token *first, __attribute__((unused)) const void *self) {
    if (preference(first->character) == 0)
        return false;
    bool is_equation = false;
    for (const Token *token = first + 2; token->kind != TOKEN_END; token++) {
        if (token->character == first->character && is_variable(token))
            return false;
        is_equation |= token->kind == TOKEN_EQUALS && token > first + 2;
    }
    uint32_t letters[2];
    choose_letters(letters, first + 2);
    // v=u^2+a*u has a parameter.
    return is_equation || (letters[0] && letters[1] &&
                           preference(first->character) >=
                               max_int64(preference(letters[0]), preference(letters[1])));
}

void reject_further_letters(Scanner *scanner, const Token *first, const uint32_t letters[2],
                            bool homogeneous) {
    const Token *further = NULL;
    for (const Token *token = first; token->kind != TOKEN_END; token++)
        if (is_variable(token) && token->character != letters[0] &&
            token->character != letters[1] &&
            (!further || preference(token->character) > preference(further->character)))
            further = token;
    if (!further)
        return;
    const char *name =
        context_excerpt(scanner->context, context_copy(scanner->context, further->start,
                                                       (size_t)(further->end - further->start)));
    char reason[PROBLEM_DETAIL_SIZE];
    if (preference(further->character) == 2)
        snprintf(reason, sizeof reason,
                 "%s looks like a parameter. Give it a rational value: an equation has two "
                 "letters, as in y^3=x^7+2*x^5*y.",
                 name);
    else if (homogeneous)
        snprintf(reason, sizeof reason,
                 "this looks like a projective equation. Put %s = 1, or take the chart in which "
                 "the singular point is the origin.",
                 name);
    else
        snprintf(reason, sizeof reason,
                 "with %s the equation has three variables, so it is a surface. A plane curve has "
                 "two, as in y^3=x^7+x^5*y.",
                 name);
    scanner_reject(scanner, further, reason);
}
