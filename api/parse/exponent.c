#include "api/parse/exponent.h"

// -1 if something else comes next.
static int64_t read_whole(Scanner *scanner) {
    const Token *token = scanner->next;
    return scanner_accept(scanner, TOKEN_NUMBER) ? token_whole_value(token) : -1;
}

static int64_t read_braced_whole(Scanner *scanner) {
    int64_t value = scanner_accept(scanner, TOKEN_OPEN) ? read_whole(scanner) : -1;
    return scanner_accept(scanner, TOKEN_CLOSE) ? value : -1;
}

Exponent read_exponent(Scanner *scanner) {
    const Token *mark = scanner->next;
    if (scanner_accept(scanner, TOKEN_SUPERSCRIPT))
        return (Exponent){token_whole_value(mark), 1, .first = mark};
    Exponent exponent = {.numerator = 1, .denominator = 1};
    if (!scanner_accept(scanner, TOKEN_CARET))
        return exponent;
    exponent.opening = scanner_accept(scanner, TOKEN_OPEN) ? mark + 1 : NULL;
    exponent.first = scanner->next;
    bool stacked = scanner_accept(scanner, TOKEN_FRACTION);
    exponent.numerator = stacked ? read_braced_whole(scanner) : read_whole(scanner);
    exponent.is_fraction = stacked || (exponent.opening && scanner_accept(scanner, TOKEN_SLASH));
    if (exponent.is_fraction)
        exponent.denominator = stacked ? read_braced_whole(scanner) : read_whole(scanner);
    return exponent;
}
