#include "api/parse/wrapping.h"

#include "api/base/utf8.h"
#include "api/parse/pasted.h"

#include <string.h>

enum {
    MOST_PAIRS = 2 // as in k[[ ]] and ideal([ ])
};

// How many tokens the first pattern that fits takes; 0 if none does.
static size_t match(const Token *first, const char *patterns) {
    while (*patterns) {
        const Token *token = first;
        for (uint32_t wanted; *patterns && *patterns != ' '; token++) {
            size_t length = utf8_decode(patterns, &wanted);
            if (token->kind == TOKEN_END ||
                (wanted == '@' ? token->kind != TOKEN_LETTER : token->character != wanted))
                break;
            patterns += length;
        }
        if (!*patterns || *patterns == ' ')
            return (size_t)(token - first);
        patterns += strcspn(patterns, " ");
        patterns += strspn(patterns, " ");
    }
    return 0;
}

static bool encloses(const Token *first, const Token *end) {
    if (end - first < 2 || !token_closes(end - 1, first))
        return false;
    int depth = 1;
    for (const Token *token = first + 1; token < end - 1 && depth > 0; token++)
        depth += (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE);
    return depth == 1;
}

Scanner scanner_unwrapped(Argument argument, Wrapping wrapping, ProblemKind kind,
                          Context *context) {
    Scanner scanner = scanner_make(argument, kind, context);
    if (!context_ok(context))
        return scanner;
    if (kind == PROBLEM_BAD_POLYNOMIAL)
        scanner_make_plain(&scanner);
    const Token *first = scanner.next + match(scanner.next, wrapping.labels);
    while (scanner.end - first > 2 && *scanner.end[-1].start == ';' &&
           *scanner.end[-2].start == ';')
        (--scanner.end)->kind = TOKEN_END; // GAP's ;;
    if (scanner.end - first > 2 && scanner.end[-2].kind == TOKEN_CLOSE &&
        (scanner.end[-1].kind == TOKEN_COMMA || scanner.end[-1].character == '.') &&
        scanner.end[-1].kind != TOKEN_NUMBER)
        (--scanner.end)->kind = TOKEN_END;
    size_t head = match(first, wrapping.heads);
    if (head && encloses(first + head - 1, scanner.end))
        first += head - 1;
    for (int pair = 0; pair < MOST_PAIRS && encloses(first, scanner.end); pair++) {
        first++;
        (--scanner.end)->kind = TOKEN_END;
    }
    scanner.next = first;
    return scanner;
}

Scanner polynomial_scanner(Argument argument, Wrapping wrapping, IsLabel *is_label,
                           const void *self, Context *context) {
    Scanner scanner = scanner_unwrapped(argument, wrapping, PROBLEM_BAD_POLYNOMIAL, context);
    const Token *first = scanner.next;
    if (first->kind != TOKEN_LETTER || first[1].kind != TOKEN_EQUALS || !is_label(first, self))
        return scanner;
    wrapping.labels = "@=";
    return scanner_unwrapped(argument, wrapping, PROBLEM_BAD_POLYNOMIAL, context);
}
