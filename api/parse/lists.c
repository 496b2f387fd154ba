#include "api/parse/lists.h"

// In t^6+0,5t^7 the comma comes between a whole term that is a number and a coefficient.
static bool may_be_decimal(const Token *first, const Token *comma) {
    const Token *before = comma - 1, *after = comma + 1;
    if (*comma->start != ',' || comma->after_space || before->kind != TOKEN_NUMBER ||
        after->kind != TOKEN_NUMBER || after->after_space)
        return false;
    bool whole_term = before == first || before[-1].kind == TOKEN_PLUS ||
                      before[-1].kind == TOKEN_MINUS || before[-1].kind == TOKEN_EQUALS;
    // Programs write 1,2*t for two polynomials, but none writes +0,5*t or 1,000*t.
    bool has_idle_zero = (before != first && before->digits[0] == '0') || after->digits[0] == '0';
    return whole_term && !token_has_point(before) && !token_has_point(after) &&
           (after[1].kind == TOKEN_LETTER || after[1].kind == TOKEN_OPEN ||
            (after[1].kind == TOKEN_TIMES && has_idle_zero));
}

void reject_decimal_comma(Scanner *scanner, const Token *first) {
    if (context_ok(scanner->context) && scanner->next->kind == TOKEN_COMMA &&
        may_be_decimal(first, scanner->next))
        scanner_reject(scanner, scanner->next,
                       "this comma may be part of a number. Write 1.5 for a decimal and 1000 for "
                       "a thousand; to part two polynomials here, put a space after the comma.");
}

bool starts_list(const Token *token) {
    int depth = 0;
    do {
        depth += (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE);
        if (depth == 1 && token->kind == TOKEN_COMMA)
            return true;
    } while (depth > 0 && token++->kind != TOKEN_END);
    return false;
}

bool list_continues(Scanner *scanner, const char *about_equations) {
    const Token *token = scanner->next;
    if (token->kind == TOKEN_EQUALS)
        scanner_reject(scanner, token, about_equations);
    else if (token->kind == TOKEN_CLOSE)
        scanner_reject(scanner, token, "this bracket was not opened.");
    else if (token->kind != TOKEN_END && !scanner_accept(scanner, TOKEN_COMMA))
        scanner_reject(scanner, token, "expected an operator, a comma or the end.");
    return context_ok(scanner->context) && scanner->next->kind != TOKEN_END;
}
