#include "api/parse/scanner.h"

#include "api/base/utf8.h"
#include "api/parse/character.h"

#include <string.h>

enum {
    STEPS_PER_TOKEN = 16,
    STEPS_PER_BYTE = 16,
    CONTEXT_BYTES = 30
};

static const char OPENING[] = "([{<", CLOSING[] = ")]}>";
static const char SUPERSCRIPTS[][4] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

static bool starts_with(const char *text, const char *prefix) {
    return text[0] == prefix[0] && strncmp(text, prefix, strlen(prefix)) == 0;
}

// The digit that starts the text, and at what height it is written; or -1.
static int read_digit(const char *text, TokenKind *kind) {
    uint32_t character;
    character_read(text, &character);
    *kind = character < 0x80 ? TOKEN_NUMBER : TOKEN_SUBSCRIPT;
    uint32_t zero = character < 0x80 ? '0' : 0x2080;
    if (character >= zero && character <= zero + 9)
        return (int)(character - zero);
    *kind = TOKEN_SUPERSCRIPT;
    for (int digit = 0; digit < 10 && character >= 0x80; digit++)
        if (starts_with(text, SUPERSCRIPTS[digit]))
            return digit;
    return -1;
}

// Appends the token's digits to the pool.
static void read_number(Token *token, char **pool) {
    token->digits = *pool;
    bool past_point = false;
    uint32_t character;
    for (token->end = token->start;; token->end = character_read(token->end, &character)) {
        TokenKind kind;
        int digit = read_digit(token->end, &kind);
        if (*token->end == '.' && token->end[1] != '.' && token->kind == TOKEN_NUMBER &&
            !past_point) {
            past_point = true;
        } else if (digit >= 0 && kind == token->kind) {
            *(*pool)++ = (char)('0' + digit);
            token->decimals += past_point;
        } else {
            break;
        }
    }
    *(*pool)++ = '\0';
}

// The text after \frac, \tfrac or \dfrac; or NULL.
static const char *after_fraction(const char *text) {
    if (*text++ != '\\')
        return NULL;
    text += *text == 't' || *text == 'd';
    return starts_with(text, "frac") ? text + strlen("frac") : NULL;
}

static Token read_token(const char *text, char **pool) {
    static const char symbols[] = "+-*/^_=,";
    Token token = {.start = text, .end = text};
    while (*token.start) {
        token.end = character_read(token.start, &token.character);
        if (!character_is_space(token.character))
            break;
        token.after_space = true;
        token.after_break |= character_is_break(token.character);
        token.start = token.end;
    }
    if (!*token.start)
        return token;
    int ascii = token.character < 0x80 ? (int)token.character : '?';
    const char *symbol = strchr(symbols, ascii), *fraction = after_fraction(token.start);
    if (starts_with(token.start, "..")) {
        token.kind = TOKEN_OTHER;
        token.end = token.start + strspn(token.start, ".");
    } else if (read_digit(token.start + (ascii == '.' && *token.start == '.'), &token.kind) >= 0 &&
               (ascii != '.' || token.kind == TOKEN_NUMBER)) {
        read_number(&token, pool);
    } else if (symbol) {
        token.kind = (TokenKind)(TOKEN_PLUS + (symbol - symbols));
    } else if (fraction) {
        token.kind = TOKEN_FRACTION;
        token.end = fraction;
    } else {
        token.kind = strchr(OPENING, ascii)                 ? TOKEN_OPEN
                     : strchr(CLOSING, ascii)               ? TOKEN_CLOSE
                     : character_is_letter(token.character) ? TOKEN_LETTER
                                                            : TOKEN_OTHER;
    }
    return token;
}

Scanner scanner_make(Argument argument, ProblemKind kind, Context *context) {
    static const Token nothing = {.start = "", .end = ""};
    Scanner scanner = {context, argument, kind, &nothing, NULL};
    size_t length = strlen(argument.value);
    // One token can be as long as the text, so the bytes are paid for in advance.
    budget_spend(context->arena->budget, STEPS_PER_BYTE * length);
    char *pool = ARENA_RAW(context->arena, char, 2 * length + 1);
    LIST(Token) tokens = {0};
    for (const char *text = argument.value;
         budget_spend(context->arena->budget, STEPS_PER_TOKEN);) {
        Token token = read_token(text, &pool);
        LIST_PUSH(context->arena, tokens, token);
        if (token.kind == TOKEN_END && tokens.items && context_ok(context)) {
            scanner.next = tokens.items;
            scanner.end = tokens.items + tokens.count - 1;
            break;
        }
        text = token.end;
    }
    return scanner;
}

bool scanner_accept(Scanner *scanner, TokenKind kind) {
    bool found = scanner->next->kind == kind;
    scanner->next += found && kind != TOKEN_END;
    return found;
}

bool scanner_reject_as(Scanner *scanner, ProblemKind kind, const Token *token, const char *reason) {
    Context *context = scanner->context;
    if (!context_ok(context))
        return false;
    const char *text = scanner->argument.value, *from = token->start;
    size_t position = 1;
    for (const char *byte = text; byte < token->start; byte++)
        position += !utf8_is_continuation(*byte);
    while (from > text && (token->start - from < CONTEXT_BYTES || utf8_is_continuation(*from)))
        from--;
    const char *found = context_copy(context, token->start, (size_t)(token->end - token->start));
    return context_reject(context, kind, "In %s '%s%s', at character %zu (%s%s%s): %s",
                          scanner->argument.name, from > text ? "…" : "",
                          context_excerpt(context, from), position, *found ? "'" : "the end",
                          context_excerpt(context, found), *found ? "'" : "", reason);
}

bool scanner_reject(Scanner *scanner, const Token *token, const char *reason) {
    return scanner_reject_as(scanner, scanner->kind, token, reason);
}

bool token_closes(const Token *closing, const Token *opening) {
    return opening->kind == TOKEN_OPEN && closing->kind == TOKEN_CLOSE &&
           closing->character ==
               (uint32_t)CLOSING[strchr(OPENING, (int)opening->character) - OPENING];
}

bool token_has_point(const Token *token) {
    return token->kind == TOKEN_NUMBER && (token->decimals || token->end[-1] == '.');
}

int64_t token_whole_value(const Token *token) {
    size_t whole = strlen(token->digits) - token->decimals;
    if (strspn(token->digits + whole, "0") < token->decimals)
        return -1;
    int64_t value = 0;
    for (size_t i = 0; i < whole && value < TOKEN_TOO_LARGE; i++)
        value = 10 * value + (token->digits[i] - '0');
    return value < TOKEN_TOO_LARGE ? value : TOKEN_TOO_LARGE;
}
