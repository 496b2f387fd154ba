#include "api/scanner.h"

#include "api/utf8.h"

#include <string.h>

enum {
    STEPS_PER_TOKEN = 16,
    CONTEXT_BYTES = 30
};

// Other spellings of ASCII characters. A space stands for nothing at all.
static const struct {
    const char *spelling;
    char meaning;
} ALIASES[] = {
    {"**", '^'},      {";", ','},   {"、", ','},     {"−", '-'},        {"–", '-'},
    {"—", '-'},       {"‐", '-'},   {"·", '*'},      {"⋅", '*'},        {"×", '*'},
    {"∗", '*'},       {"÷", '/'},   {"⁄", '/'},      {"∕", '/'},        {"ˆ", '^'},
    {"⟨", '<'},       {"⟩", '>'},   {"\u2329", '<'}, {"\u232A", '>'},   {"\u3008", '<'},
    {"\u3009", '>'},  {"‹", '<'},   {"›", '>'},      {"\\langle", '<'}, {"\\rangle", '>'},
    {"\\{", '{'},     {"\\}", '}'}, {"\\cdot", '*'}, {"\\times", '*'},  {"\\left", ' '},
    {"\\right", ' '}, {"\\,", ' '}, {"$", ' '},
};

static const char SUPERSCRIPTS[][4] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

static bool starts_with(const char *text, const char *prefix) {
    return text[0] == prefix[0] && strncmp(text, prefix, strlen(prefix)) == 0;
}

// Reads one character in its plainest spelling, and returns the text after it.
static const char *read_character(const char *text, uint32_t *character) {
    size_t length = utf8_decode(text, character);
    if (*character >= 0x80 || strchr("*;\\$", *text))
        for (size_t i = 0; i < COUNT_OF(ALIASES); i++)
            if (starts_with(text, ALIASES[i].spelling)) {
                *character = (uint32_t)ALIASES[i].meaning;
                return text + strlen(ALIASES[i].spelling);
            }
    if (*character >= 0xFF01 && *character <= 0xFF5E) // full-width forms
        *character = *character == 0xFF1B ? ',' : *character - 0xFF01 + '!';
    return text + (length ? length : 1);
}

static bool is_space(uint32_t c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xA0 || (c >= 0x2000 && c <= 0x200B) ||
           c == 0x202F || c == 0x3000 || c == 0xFEFF;
}

static bool is_letter(uint32_t c) {
    bool greek = (c >= 0x391 && c <= 0x3A9) || (c >= 0x3B1 && c <= 0x3C9);
    return greek || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

// The digit that starts the text, and at what height it is written; or -1.
static int read_digit(const char *text, TokenKind *kind) {
    uint32_t character;
    read_character(text, &character);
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
    for (token->end = token->start;; token->end = read_character(token->end, &character)) {
        TokenKind kind;
        int digit = read_digit(token->end, &kind);
        if (*token->end == '.' && token->kind == TOKEN_NUMBER && !past_point) {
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

static Token read_token(const char *text, char **pool) {
    static const char symbols[] = "+-*/^_=,", opening[] = "([{<", closing[] = ")]}>";
    Token token = {.start = text, .end = text};
    while (*token.start) {
        token.end = read_character(token.start, &token.character);
        if (!is_space(token.character))
            break;
        token.after_space = true;
        token.start = token.end;
    }
    if (!*token.start)
        return token;
    int ascii = token.character < 0x80 ? (int)token.character : '?';
    const char *symbol = strchr(symbols, ascii), *closer = strchr(closing, ascii);
    if (read_digit(token.start + (ascii == '.' && *token.start == '.'), &token.kind) >= 0 &&
        (ascii != '.' || token.kind == TOKEN_NUMBER)) {
        read_number(&token, pool);
    } else if (symbol) {
        token.kind = (TokenKind)(TOKEN_PLUS + (symbol - symbols));
    } else if (closer) {
        token.kind = TOKEN_CLOSE;
        token.character = (uint32_t)opening[closer - closing];
    } else if (starts_with(token.start, "\\frac")) {
        token.kind = TOKEN_FRACTION;
        token.end = token.start + strlen("\\frac");
    } else {
        token.kind = strchr(opening, ascii)       ? TOKEN_OPEN
                     : is_letter(token.character) ? TOKEN_LETTER
                                                  : TOKEN_OTHER;
    }
    return token;
}

static bool encloses(const Token *first, const Token *last) {
    if (first >= last || first->kind != TOKEN_OPEN || last->kind != TOKEN_CLOSE ||
        first->character != last->character)
        return false;
    int depth = 1;
    for (const Token *token = first + 1; token < last && depth > 0; token++)
        depth += (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE);
    return depth == 1;
}

// Also the k[[ ]] of a ring written in full.
static Token *strip_brackets(Token *first, Token *end) {
    enum {
        MOST_PAIRS = 2
    };
    if (end - first > 4 && first->kind == TOKEN_LETTER && first->character < 0x80 &&
        strchr("kKCQ", (int)first->character) && first[1].character == '[' &&
        first[2].character == '[' && encloses(first + 1, end - 1))
        first++;
    for (int pair = 0; pair < MOST_PAIRS && first < end && encloses(first, end - 1); pair++) {
        first++;
        (--end)->kind = TOKEN_END;
    }
    return first;
}

Scanner scanner_make(Argument argument, ProblemKind kind, Context *context) {
    static const Token nothing = {.start = "", .end = ""};
    Scanner scanner = {context, argument, kind, &nothing};
    char *pool = ARENA_RAW(context->arena, char, 2 * strlen(argument.value) + 1);
    LIST(Token) tokens = {0};
    for (const char *text = argument.value;
         budget_spend(context->arena->budget, STEPS_PER_TOKEN);) {
        Token token = read_token(text, &pool);
        LIST_PUSH(context->arena, tokens, token);
        if (token.kind == TOKEN_END && tokens.items && context_ok(context)) {
            scanner.next = strip_brackets(tokens.items, tokens.items + tokens.count - 1);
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

int64_t token_whole_value(const Token *token) {
    size_t whole = strlen(token->digits) - token->decimals;
    if (strspn(token->digits + whole, "0") < token->decimals)
        return -1;
    int64_t value = 0;
    for (size_t i = 0; i < whole && value < TOKEN_TOO_LARGE; i++)
        value = 10 * value + (token->digits[i] - '0');
    return value < TOKEN_TOO_LARGE ? value : TOKEN_TOO_LARGE;
}
