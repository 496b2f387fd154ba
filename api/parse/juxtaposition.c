#include "api/parse/juxtaposition.h"

#include <string.h>

// The e of 1e3 or 1e-3.
static bool is_exponent_mark(const Token *token) {
    if ((token->character | 0x20) != 'e' || token->after_space || token[1].after_space)
        return false;
    bool sign = token[1].kind == TOKEN_PLUS || token[1].kind == TOKEN_MINUS;
    return token[1 + sign].kind == TOKEN_NUMBER && !token[1 + sign].after_space;
}

// The (3) of 0.(3).
static bool is_repetend(const Token *token) {
    return token->character == '(' && !token->after_space && token_has_point(token - 1) &&
           token[1].kind == TOKEN_NUMBER && token[2].kind == TOKEN_CLOSE;
}

static const char *doubt_about_number(const Token *token) {
    const Token *before = token - 1;
    if (before->kind == TOKEN_LETTER && !token->after_space)
        return "a number follows a letter. Write t^7 for a power, 7*t for a product, or x_1 for a "
               "coordinate. To make Singular print "
               "t^7 rather than t7, set short=0;";
    if (before->kind != TOKEN_NUMBER && before->kind != TOKEN_SUPERSCRIPT)
        return NULL;
    bool thousands = strlen(token->digits) - token->decimals == 3;
    bool mixed_fraction = token[1].kind == TOKEN_SLASH && before->kind == TOKEN_NUMBER;
    return !token->after_space || thousands || mixed_fraction
               ? "two numbers meet. Write one number without breaks, or put * or + between."
               : NULL;
}

static const char *doubt_about(const Token *token, Origin origin, bool after_quotient) {
    if (token->after_break)
        return "a line break, tab or quotation mark comes between two operands. Put a comma "
               "between polynomials, or * for a product.";
    if (token->after_space && origin == FROM_QUERY)
        return "a space comes between two operands. A query string turns + into a space: write "
               "%2B for a plus sign, or * for a product.";
    if (token->kind == TOKEN_NUMBER)
        return doubt_about_number(token);
    if (token[-1].kind == TOKEN_NUMBER && is_exponent_mark(token))
        return "numbers such as 1e-3 are not read. Write 0.001 or 1/10^3.";
    if (is_repetend(token))
        return "this may be a repeating decimal. Write a fraction such as 1/3, or put * between.";
    if (after_quotient && !token->after_space)
        return "this may be part of the denominator or not. Put * before it, or use brackets.";
    return NULL;
}

bool is_juxtaposed(Scanner *scanner, bool after_quotient) {
    const Token *token = scanner->next;
    if (token->kind != TOKEN_NUMBER && token->kind != TOKEN_LETTER && token->kind != TOKEN_OPEN &&
        token->kind != TOKEN_FRACTION)
        return false;
    const char *doubt = doubt_about(token, scanner->argument.origin, after_quotient);
    return !doubt || scanner_reject(scanner, token, doubt);
}
