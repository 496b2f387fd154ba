// Recursive descent:
//
//     sum     = product {("+" | "-") product}
//     product = factor {["*" | "/"] factor}
//     factor  = {"+" | "-"} atom [exponent]
//             | {"+" | "-"} "O" "(" sum {"," sum} ")" [exponent]
//     atom    = number | letter | "(" sum ")" | "\frac" "{" sum "}" "{" sum "}"
#include "api/parse/expression.h"

#include "api/parse/character.h"
#include "api/parse/exponent.h"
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
    bool too_high =
        node.degree > EXPRESSION_MAX_DEGREE ||
        (node.kind == NODE_POWER && max_int64(node.exponent, node.root) > EXPRESSION_MAX_DEGREE);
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

static Node read_atom(Parser *parser, bool takes_list);

// LaTeX reads \frac12 as a half, one digit at a time.
static Node read_fraction_part(Parser *parser) {
    if (parser->scanner->next->kind != TOKEN_OPEN)
        return reject(parser, parser->scanner->next, "write a fraction as \\frac{1}{2} or 1/2.");
    return read_atom(parser, false);
}

// O(x,y) hides the same terms as O(x+y).
static Node read_list_as_sum(Parser *parser) {
    Node sum = {NODE_SUM, .token = parser->scanner->next};
    do {
        Node entry = read_sum(parser);
        sum.degree = max_int64(sum.degree, entry.degree);
        LIST_PUSH(parser->arena, sum.operands, entry);
    } while (parser_ok(parser) && scanner_accept(parser->scanner, TOKEN_COMMA));
    return sum;
}

static Node read_atom(Parser *parser, bool takes_list) {
    Scanner *scanner = parser->scanner;
    const Token *token = scanner->next;
    if (token->kind != TOKEN_END && token->character == CHARACTER_ELLIPSIS)
        return reject(
            parser, token,
            "a series must end. Give a polynomial, or put O(t^n) for the dots; in an equation, "
            "O(x^n).");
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
        node = takes_list ? read_list_as_sum(parser) : read_sum(parser);
        close_bracket(parser, token);
    } else if (scanner->next->kind == TOKEN_NUMBER && !token_has_point(scanner->next) &&
               strlen(scanner->next->digits) == 2 && scanner->next->digits[1] != '0') {
        const char *digits = scanner->next++->digits;
        node = (Node){NODE_NUMBER, .token = token,
                      .number = rational_divide(rational_of(digits[0] - '0'),
                                                rational_of(digits[1] - '0'), parser->arena)};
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

// A power without its operand. The exponent is 1 if none is written.
static Node read_power(Parser *parser) {
    Scanner *scanner = parser->scanner;
    const Token *mark = scanner->next;
    Exponent exponent = read_exponent(scanner);
    if (exponent.numerator < 0 || exponent.denominator < 1 ||
        (exponent.opening && scanner->next->kind != TOKEN_CLOSE &&
         scanner->next->kind != TOKEN_END))
        return reject(parser, exponent.first, EXPRESSION_WHOLE_EXPONENT);
    if (exponent.opening)
        close_bracket(parser, exponent.opening);
    return (Node){NODE_POWER, .token = mark, .exponent = exponent.numerator,
                  .root = exponent.denominator};
}

static Node with_operand(Parser *parser, Node node, Node operand) {
    node.operands.items = arena_copy(parser->arena, &operand, 1, sizeof operand);
    node.operands.count = 1;
    return node;
}

static Node read_factor(Parser *parser) {
    Scanner *scanner = parser->scanner;
    bool negative = false;
    while (scanner->next->kind == TOKEN_PLUS || scanner->next->kind == TOKEN_MINUS)
        negative ^= scanner->next++->kind == TOKEN_MINUS;
    const Token *first = scanner->next;
    bool big_o = token_is_big_o(first);
    scanner->next += big_o;
    Node node = read_atom(parser, big_o), power = read_power(parser);
    if (scanner->next->kind == TOKEN_CARET || scanner->next->kind == TOKEN_SUPERSCRIPT)
        return reject(parser, scanner->next, "a power of a power needs brackets, as in (t^2)^3.");
    if (power.kind == NODE_POWER && (power.exponent != 1 || power.root != 1)) {
        power.degree = node.degree * min_int64(power.exponent, EXPRESSION_MAX_DEGREE + 1);
        node = checked(parser, power.token, with_operand(parser, power, node));
    }
    if (big_o)
        node =
            with_operand(parser, (Node){NODE_BIG_O, .token = first, .degree = node.degree}, node);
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

Node expression_parse_factor(Scanner *scanner) {
    return read_factor(&(Parser){scanner, scanner->context->arena, 0});
}
