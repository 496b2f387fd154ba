// Recursive descent:
//
//     sum     = product {("+" | "-") product}
//     product = factor {["*" | "/"] factor}
//     factor  = {"+" | "-"} atom [exponent]
//     atom    = number | letter | "(" sum ")" | "\frac" "{" sum "}" "{" sum "}"
#include "api/parse/expression.h"

#include "api/parse/character.h"
#include "api/parse/juxtaposition.h"

#include <string.h>

typedef struct {
    Scanner *scanner;
    Arena *arena;
    int nesting;
} Parser;

static bool parser_ok(const Parser *parser) {
    return budget_ok(parser->arena->budget);
}

static Node reject(Parser *parser, const Token *token, const char *reason) {
    scanner_reject(parser->scanner, token, reason);
    return (Node){0};
}

static Node reject_limit(Parser *parser, const Token *token, const char *reason) {
    scanner_reject_as(parser->scanner, PROBLEM_LIMIT_EXCEEDED, token, reason);
    return (Node){0};
}

static Node checked(Parser *parser, const Token *token, Node node) {
    bool too_high = node.degree > EXPRESSION_MAX_DEGREE ||
                    (node.kind == NODE_POWER && node.exponent > EXPRESSION_MAX_DEGREE);
    return too_high ? reject_limit(parser, token,
                                   "the degree passes the limit of 1000000. Use smaller exponents.")
                    : node;
}

static Node read_number(Parser *parser, const Token *token) {
    if (strlen(token->digits) > EXPRESSION_MAX_DIGITS)
        return reject_limit(parser, token,
                            "the number passes the limit of 1000 digits. Use a shorter one.");
    char power_of_ten[EXPRESSION_MAX_DIGITS + 2] = "1";
    memset(power_of_ten + 1, '0', token->decimals);
    Rational number =
        rational_make(integer_from_digits(token->digits, parser->arena),
                      integer_from_digits(power_of_ten, parser->arena), parser->arena);
    return (Node){NODE_NUMBER, .token = token, .number = number};
}

static void close_bracket(Parser *parser, const Token *opening) {
    const Token *token = parser->scanner->next;
    if (token->kind == TOKEN_END)
        reject(parser, opening, "this bracket is not closed.");
    else if (!scanner_accept(parser->scanner, TOKEN_CLOSE) || !token_closes(token, opening))
        reject(parser, token,
               token->kind == TOKEN_COMMA
                   ? "a comma comes inside brackets. Give one flat list of polynomials, with a "
                     "point for decimals."
                   : "expected an operator or the matching closing bracket.");
}

// NOLINTBEGIN(misc-no-recursion): the depth is capped by EXPRESSION_MAX_NESTING
static Node read_sum(Parser *parser);

static Node read_atom(Parser *parser);

// LaTeX reads \frac12 as a half, one digit at a time.
static Node read_fraction_part(Parser *parser) {
    if (parser->scanner->next->kind != TOKEN_OPEN)
        return reject(parser, parser->scanner->next, "write a fraction as \\frac{1}{2} or 1/2.");
    return read_atom(parser);
}

static Node read_atom(Parser *parser) {
    Scanner *scanner = parser->scanner;
    const Token *token = scanner->next;
    if (token->kind != TOKEN_END && (token->character == CHARACTER_ELLIPSIS ||
                                     (token->character == 'O' && token[1].character == '(')))
        return reject(parser, token,
                      "a series must end. Give a polynomial, without dots or O(t^n).");
    if (scanner_accept(scanner, TOKEN_NUMBER))
        return read_number(parser, token);
    if (scanner_accept(scanner, TOKEN_LETTER))
        return (Node){NODE_LETTER, .token = token, .degree = 1};
    if (!scanner_accept(scanner, TOKEN_OPEN) && !scanner_accept(scanner, TOKEN_FRACTION))
        return reject(parser, token, "expected a number, a letter or an opening bracket.");
    if (parser->nesting == EXPRESSION_MAX_NESTING || !parser_ok(parser))
        return reject_limit(parser, token,
                            "brackets pass the limit of 32 levels of nesting. Multiply some out.");
    parser->nesting++;
    Node node = {NODE_PRODUCT, .token = token};
    if (token->kind == TOKEN_OPEN) {
        node = read_sum(parser);
        close_bracket(parser, token);
    } else {
        Node numerator = read_fraction_part(parser), denominator = read_fraction_part(parser);
        denominator.divides = true;
        node.degree = numerator.degree;
        LIST_PUSH(parser->arena, node.operands, numerator);
        LIST_PUSH(parser->arena, node.operands, denominator);
    }
    parser->nesting--;
    return node;
}

// 1 if there is none.
static Order read_exponent(Parser *parser) {
    Scanner *scanner = parser->scanner;
    const Token *token = scanner->next;
    if (scanner_accept(scanner, TOKEN_SUPERSCRIPT))
        return token_whole_value(token);
    if (!scanner_accept(scanner, TOKEN_CARET))
        return 1;
    const Token *opening = scanner->next;
    bool bracketed = scanner_accept(scanner, TOKEN_OPEN);
    token = scanner->next;
    Order exponent = scanner_accept(scanner, TOKEN_NUMBER) ? token_whole_value(token) : -1;
    if (exponent < 0 ||
        (bracketed && scanner->next->kind != TOKEN_CLOSE && scanner->next->kind != TOKEN_END))
        reject(parser, token, "an exponent must be one whole number, 0 or more.");
    if (bracketed)
        close_bracket(parser, opening);
    return max_int64(exponent, 0);
}

static Node read_factor(Parser *parser) {
    Scanner *scanner = parser->scanner;
    bool negative = false;
    while (scanner->next->kind == TOKEN_PLUS || scanner->next->kind == TOKEN_MINUS)
        negative ^= scanner->next++->kind == TOKEN_MINUS;
    Node node = read_atom(parser);
    const Token *token = scanner->next;
    Order exponent = read_exponent(parser);
    if (scanner->next->kind == TOKEN_CARET || scanner->next->kind == TOKEN_SUPERSCRIPT)
        return reject(parser, scanner->next, "a power of a power needs brackets, as in (t^2)^3.");
    if (exponent != 1) {
        Order degree = node.degree * min_int64(exponent, EXPRESSION_MAX_DEGREE + 1);
        Node power = {NODE_POWER, .token = token, .degree = degree, .exponent = exponent};
        power.operands.items = arena_copy(parser->arena, &node, 1, sizeof node);
        power.operands.count = 1;
        node = checked(parser, token, power);
    }
    node.negated ^= negative;
    return node;
}

static Node read_product(Parser *parser) {
    Scanner *scanner = parser->scanner;
    Node product = {NODE_PRODUCT, .token = scanner->next};
    for (bool divides = false; parser_ok(parser);) {
        const Token *token = scanner->next;
        Node factor = read_factor(parser);
        factor.divides = divides;
        product.degree += divides ? 0 : factor.degree;
        product = checked(parser, token, product);
        if (!parser_ok(parser)) // there may be no token before the next
            break;
        bool after_quotient = divides && product.degree > 0;
        divides = scanner_accept(scanner, TOKEN_SLASH);
        bool more = divides || scanner_accept(scanner, TOKEN_TIMES) ||
                    is_juxtaposed(scanner, after_quotient);
        if (!more && !product.operands.count)
            return factor;
        LIST_PUSH(parser->arena, product.operands, factor);
        if (!more)
            break;
    }
    return product;
}

static Node read_sum(Parser *parser) {
    const Scanner *scanner = parser->scanner;
    Node sum = {NODE_SUM, .token = scanner->next};
    do {
        Node term = read_product(parser); // its sign included
        sum.degree = max_int64(sum.degree, term.degree);
        LIST_PUSH(parser->arena, sum.operands, term);
    } while (parser_ok(parser) &&
             (scanner->next->kind == TOKEN_PLUS || scanner->next->kind == TOKEN_MINUS));
    return sum.operands.count == 1 ? sum.operands.items[0] : sum;
}
// NOLINTEND(misc-no-recursion)

Node expression_parse(Scanner *scanner) {
    return read_sum(&(Parser){scanner, scanner->context->arena, 0});
}
