#include "api/parse/pasted.h"

#include "api/parse/character.h"

#include <string.h>
#include <strings.h>

static bool starts_with_any(const Token *token, const char *words) {
    for (size_t length; (length = strcspn(words, " ")); words += length + (words[length] == ' '))
        if (strncasecmp(token->start, words, length) == 0)
            return true;
    return false;
}

static const char *why_unreadable(const Token *token) {
    if (starts_with_any(token, "sin cos tan exp log ln("))
        return "functions such as sin are not read. Give the series, as in t-t^3/6.";
    if (starts_with_any(token, "h.o.t hot higher \\text{h \\mathrm{h"))
        return "words for the higher terms are not read. Write where they start: O(x^n) in an "
               "equation, or O(t^n) in a series.";
    if (starts_with_any(token, "sqrt √"))
        return "roots are not read: coefficients must be rational.";
    if (starts_with_any(token, "GF( ZZ/ FiniteField") ||
        (token->character == 'F' &&
         (token[1].kind == TOKEN_NUMBER || token[1].character == '_' ||
          token[1].kind == TOKEN_SUBSCRIPT) &&
         strchr(token->start, '[') && !strchr(token->start, '=')))
        return "this is a finite field, and only characteristic 0 is handled.";
    if (starts_with_any(token, "mod \\pmod \\bmod"))
        return "only characteristic 0 is handled.";
    if (token->kind == TOKEN_NUMBER && token->start[0] == '.' && token->after_break &&
        token->start[-1] == '$')
        return "$.1 is a variable without a name. Name the variables x and y, as in P<x,y>.";
    return NULL;
}

// The tokens that _1, _{1}, (1), [1] or ₁ takes; else 0.
static size_t index_length(const Token *token, int64_t *index) {
    size_t bar = token->kind == TOKEN_UNDERSCORE, open = token[bar].kind == TOKEN_OPEN;
    const Token *number = token + bar + open;
    if (token->after_space || number->kind != (bar || open ? TOKEN_NUMBER : TOKEN_SUBSCRIPT) ||
        token_has_point(number) || (open && !token_closes(number + 1, number - 1)))
        return 0;
    *index = token_whole_value(number);
    return *index <= MOST_INDEX ? bar + 2 * open + 1 : 0;
}

// E_6 or A_{6}, alone.
static bool is_name(const Token *token, bool first) {
    int64_t index;
    return first && starts_with_any(token, "a e") &&
           token[1 + index_length(token + 1, &index)].kind == TOKEN_END;
}

// x(t) is the coordinate x, as a function of t.
static bool is_coordinate_at_t(uint32_t letter, const Token *after) {
    return letter % INDEX_UNIT >= 'w' && letter % INDEX_UNIT <= 'z' && !after->after_space &&
           after->character == '(' && after[1].character == 't' && token_closes(after + 2, after);
}

// Singular's _[1]= or I[1]=
static bool is_listing_label(const Token *token) {
    int64_t index;
    return (token->kind == TOKEN_UNDERSCORE || starts_with_any(token, "i j")) &&
           token[1].character == '[' && index_length(token + 1, &index) &&
           token[4].kind == TOKEN_EQUALS;
}

// The tokens that the subscript of I_{2,1}= takes; else 0.
static size_t label_subscript_length(const Token *token) {
    if ((token->character != 'I' && token->character != 'J') || token[1].kind != TOKEN_UNDERSCORE)
        return 0;
    const Token *after = token + 1;
    while (after->kind != TOKEN_END && after->kind != TOKEN_EQUALS)
        after++;
    return after->kind == TOKEN_EQUALS ? (size_t)(after - token - 1) : 0;
}

// Singular's short form has no ^ and no *, and never the exponent 0 or 1: x1 may be a variable.
static void read_short_form(Scanner *scanner, Token *first) {
    bool has_power = false, has_times = false;
    for (const Token *token = first; token < scanner->end; token++) {
        has_power |= token->kind == TOKEN_CARET || token->kind == TOKEN_SUPERSCRIPT;
        has_times |= token->kind == TOKEN_TIMES;
    }
    for (Token *token = first + 1; token < scanner->end && !has_power; token++) {
        if (token->kind != TOKEN_NUMBER || token[-1].kind != TOKEN_LETTER || token->after_break)
            continue;
        if (token->after_space && scanner->argument.origin != FROM_QUERY)
            scanner_reject(scanner, token,
                           "the exponents seem to have lost their ^. Write t^4 for a power, or 4*t "
                           "for a product.");
        else if (!token->after_space && !has_times && !token_has_point(token) &&
                 token_whole_value(token) > 1 && token[-1].character < INDEX_UNIT &&
                 !starts_with_any(token - 1, "a e"))
            token->kind = TOKEN_SUPERSCRIPT;
    }
}

static void reject_raised_line(Scanner *scanner) {
    const Token *token = scanner->next;
    while (token->kind == TOKEN_NUMBER)
        token++;
    if (token > scanner->next && token->after_break &&
        (token->kind == TOKEN_LETTER || token->kind == TOKEN_OPEN))
        scanner_reject(scanner, scanner->next,
                       "exponents on a line of their own are not read. In Macaulay2, use toString; "
                       "between polynomials, put a comma.");
}

void scanner_make_plain(Scanner *scanner) {
    reject_raised_line(scanner);
    bool is_ideal = strcmp(scanner->argument.name, "ideal") == 0;
    Token *first = scanner->end - (scanner->end - scanner->next), *out = first;
    for (const Token *in = first; in < scanner->end; in++) {
        Token token = *in;
        const char *reason = why_unreadable(in);
        if (reason)
            scanner_reject(scanner, in, reason);
        int64_t index = 0;
        size_t more = in == first ? label_subscript_length(in) : 0;
        if (is_listing_label(in) &&
            (out == first || in->after_space || out[-1].kind == TOKEN_COMMA)) {
            in += 4;
            if (out == first || out[-1].kind == TOKEN_COMMA)
                continue;
            token.kind = TOKEN_COMMA;
            token.character = ',';
        } else if (token.character == ':' && in[1].kind == TOKEN_EQUALS) {
            continue;
        } else if (token.kind == TOKEN_MINUS && in[1].character == '>') {
            token.kind = TOKEN_OTHER;
            token.character = CHARACTER_ARROW;
            more = 1;
        } else if (token.kind == TOKEN_LETTER && !more && token.character != 'O' &&
                   !is_name(in, in == first) && (more = index_length(in + 1, &index))) {
            token.character += (uint32_t)(index + 1) * INDEX_UNIT;
        }
        in += more;
        if (is_ideal && token.kind == TOKEN_LETTER && is_coordinate_at_t(token.character, in + 1))
            in += 3;
        token.end = in->end;
        *out++ = token;
    }
    *out = *scanner->end;
    scanner->end = out;
    read_short_form(scanner, first);
}
