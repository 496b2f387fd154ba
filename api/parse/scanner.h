// Cuts mathematical text into tokens, so that the readers need not know its many spellings.
#ifndef PUNCTUAL_API_PARSE_SCANNER_H
#define PUNCTUAL_API_PARSE_SCANNER_H

#include "api/parse/argument.h"

typedef enum {
    TOKEN_END,
    TOKEN_NUMBER,
    TOKEN_SUPERSCRIPT, // digits such as ¹³
    TOKEN_SUBSCRIPT,
    TOKEN_LETTER,
    TOKEN_PLUS, // from here to the comma, in the order of + - * / ^ _ = ,
    TOKEN_MINUS,
    TOKEN_TIMES,
    TOKEN_SLASH,
    TOKEN_CARET,
    TOKEN_UNDERSCORE,
    TOKEN_EQUALS,
    TOKEN_COMMA,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_FRACTION, // \frac
    TOKEN_OTHER,
} TokenKind;

typedef struct {
    TokenKind kind;
    bool after_space, after_break; // a break is a space too
    uint32_t character;            // its first, in the plainest spelling
    const char *digits;            // in ASCII, with the decimal point left out
    size_t decimals;               // how many of those followed the point
    const char *start, *end;
} Token;

typedef struct {
    Context *context;
    Argument argument;
    ProblemKind kind;  // of its syntax errors
    const Token *next; // stays on the last token, a TOKEN_END, once there
    Token *end;        // that last token
} Scanner;

Scanner scanner_make(Argument argument, ProblemKind kind, Context *context);

// Moves past the next token if it is of that kind.
bool scanner_accept(Scanner *scanner, TokenKind kind);

// Rejects the text with the reason, pointing to the token. Returns false.
bool scanner_reject(Scanner *scanner, const Token *token, const char *reason);
bool scanner_reject_as(Scanner *scanner, ProblemKind kind, const Token *token, const char *reason);

// Whether these are the two brackets of one kind.
bool token_closes(const Token *closing, const Token *opening);

// Whether a number was written with a decimal point.
bool token_has_point(const Token *token);

// The value of a token with digits: -1 if it is not whole, and at most TOKEN_TOO_LARGE.
#define TOKEN_TOO_LARGE ((int64_t)1 << 53)
int64_t token_whole_value(const Token *token);

#endif
