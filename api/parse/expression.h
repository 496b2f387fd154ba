// One polynomial expression, as a tree. What its letters stand for is left to evaluate.h.
#ifndef PUNCTUAL_API_PARSE_EXPRESSION_H
#define PUNCTUAL_API_PARSE_EXPRESSION_H

#include "api/parse/scanner.h"
#include "compute/base/int_list.h"
#include "compute/base/number.h"

enum {
    EXPRESSION_MAX_DEGREE = 1000000, // as written, so x^2 has degree 2 whatever x stands for
    EXPRESSION_MAX_DIGITS = 1000,
    EXPRESSION_MAX_NESTING = 32,
};

#define EXPRESSION_WHOLE_EXPONENT "an exponent must be one whole number, 0 or more."

typedef enum {
    NODE_NUMBER,
    NODE_LETTER,
    NODE_SUM,     // of its operands
    NODE_PRODUCT, // of its operands, some of which may divide
    NODE_POWER,   // of its one operand
    NODE_BIG_O,   // terms not given: O of its one operand, which is 0 when evaluated
} NodeKind;

// Long sums and products are lists, so the depth of a tree follows its brackets alone.
typedef struct Node {
    NodeKind kind;
    bool negated, divides;
    const Token *token; // the letter itself; else where a message should point
    Order degree;       // as written
    union {
        Rational number;
        struct {
            Order exponent, root; // the power exponent/root, as written
        };
    };
    LIST(struct Node) operands;
} Node;

typedef LIST(Node) Trees;

// Stops at the first token that cannot continue the expression. Failures go to the context.
Node expression_parse(Scanner *scanner);
Node expression_parse_factor(Scanner *scanner);

static inline bool token_is_big_o(const Token *token) {
    return token->kind == TOKEN_LETTER && token->character == 'O' && token[1].kind == TOKEN_OPEN;
}

#endif
