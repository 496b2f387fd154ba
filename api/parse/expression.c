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
    Alphabet alphabet;
    int nesting;
} Parser;

typedef struct {
    Series series;
    Order degree; // as written
} Value;

static bool parser_ok(const Parser *parser) {
    return budget_ok(parser->arena->budget);
}

static Value reject(Parser *parser, const Token *token, const char *reason) {
    scanner_reject(parser->scanner, token, reason);
    return (Value){0};
}

static Value reject_limit(Parser *parser, const Token *token, const char *reason) {
    scanner_reject_as(parser->scanner, PROBLEM_LIMIT_EXCEEDED, token, reason);
    return (Value){0};
}

#define TOO_HIGH "the degree passes the limit of 1000000. Use smaller exponents."
#define TOO_LONG                                                                                   \
    "multiplied out, this passes the limit of 2000 terms. Leave out terms of high order."

static Value checked(Parser *parser, const Token *token, Value value) {
    if (value.degree > EXPRESSION_MAX_DEGREE)
        return reject_limit(parser, token, TOO_HIGH);
    return value.series.length > EXPRESSION_MAX_TERMS ? reject_limit(parser, token, TOO_LONG)
                                                      : value;
}

static Value multiply(Parser *parser, const Token *token, Value a, Value b) {
    SeriesSum product = series_sum_make(SERIES_EXACT, parser->arena->budget);
    // Row by row, to stop as soon as the limit is passed.
    Series rows = a.series.length < b.series.length ? a.series : b.series;
    Series other = a.series.length < b.series.length ? b.series : a.series;
    for (size_t i = 0; i < rows.length && product.value.length <= EXPRESSION_MAX_TERMS; i++)
        series_sum_add(&product, rows.terms[i].coefficient, rows.terms[i].order, other);
    Value value = {series_copy(product.value, parser->arena), a.degree + b.degree};
    series_sum_clear(&product);
    return checked(parser, token, value);
}

static Value divide(Parser *parser, const Token *token, Value value, Value divisor) {
    if (!divisor.series.length)
        return reject(parser, token, "the denominator is zero.");
    if (series_degree(divisor.series) > 0)
        return reject(
            parser, token,
            "a polynomial can be divided only by a number. Expand the quotient in powers of t.");
    Rational inverse =
        rational_divide(rational_of(1), divisor.series.terms[0].coefficient, parser->arena);
    return (Value){series_scale(value.series, inverse, parser->arena), value.degree};
}

static Value take_power(Parser *parser, const Token *token, Value base, Order exponent) {
    if (exponent > EXPRESSION_MAX_DEGREE || base.degree * exponent > EXPRESSION_MAX_DEGREE)
        return reject_limit(parser, token, TOO_HIGH);
    if (base.series.length > 1 && exponent >= EXPRESSION_MAX_TERMS)
        return reject_limit(parser, token, TOO_LONG);
    if (base.series.length == 1 && rational_is_one(base.series.terms[0].coefficient))
        return (Value){
            series_monomial(rational_of(1), series_order(base.series) * exponent, parser->arena),
            base.degree * exponent};
    Value power = {series_monomial(rational_of(1), 0, parser->arena), 0};
    for (; exponent && parser_ok(parser); exponent /= 2) {
        if (exponent % 2)
            power = multiply(parser, token, power, base);
        if (exponent > 1)
            base = multiply(parser, token, base, base);
    }
    return power;
}

static Value read_number(Parser *parser, const Token *token) {
    if (strlen(token->digits) > EXPRESSION_MAX_DIGITS)
        return reject_limit(parser, token,
                            "the number passes the limit of 1000 digits. Use a shorter one.");
    char power_of_ten[EXPRESSION_MAX_DIGITS + 2] = "1";
    memset(power_of_ten + 1, '0', token->decimals);
    Rational number =
        rational_make(integer_from_digits(token->digits, parser->arena),
                      integer_from_digits(power_of_ten, parser->arena), parser->arena);
    return (Value){series_monomial(number, 0, parser->arena), 0};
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
static Value read_sum(Parser *parser);

static Value read_atom(Parser *parser);

// LaTeX reads \frac12 as a half, one digit at a time.
static Value read_fraction_part(Parser *parser) {
    if (parser->scanner->next->kind != TOKEN_OPEN)
        return reject(parser, parser->scanner->next, "write a fraction as \\frac{1}{2} or 1/2.");
    return read_atom(parser);
}

static Value read_atom(Parser *parser) {
    Scanner *scanner = parser->scanner;
    const Token *token = scanner->next;
    if (token->kind != TOKEN_END && (token->character == CHARACTER_ELLIPSIS ||
                                     (token->character == 'O' && token[1].character == '(')))
        return reject(parser, token,
                      "a series must end. Give a polynomial, without dots or O(t^n).");
    if (scanner_accept(scanner, TOKEN_NUMBER))
        return read_number(parser, token);
    if (scanner_accept(scanner, TOKEN_LETTER))
        return (Value){parser->alphabet.value_of(parser->alphabet.self, scanner, token), 1};
    if (!scanner_accept(scanner, TOKEN_OPEN) && !scanner_accept(scanner, TOKEN_FRACTION))
        return reject(parser, token, "expected a number, a letter or an opening bracket.");
    if (parser->nesting == EXPRESSION_MAX_NESTING || !parser_ok(parser))
        return reject_limit(parser, token,
                            "brackets pass the limit of 32 levels of nesting. Multiply some out.");
    parser->nesting++;
    Value value;
    if (token->kind == TOKEN_OPEN) {
        value = read_sum(parser);
        close_bracket(parser, token);
    } else {
        value = read_fraction_part(parser);
        const Token *denominator = scanner->next;
        value = divide(parser, denominator, value, read_fraction_part(parser));
    }
    parser->nesting--;
    return value;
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

static Value read_factor(Parser *parser) {
    Scanner *scanner = parser->scanner;
    bool negative = false;
    while (scanner->next->kind == TOKEN_PLUS || scanner->next->kind == TOKEN_MINUS)
        negative ^= scanner->next++->kind == TOKEN_MINUS;
    Value value = read_atom(parser);
    const Token *token = scanner->next;
    Order exponent = read_exponent(parser);
    if (scanner->next->kind == TOKEN_CARET || scanner->next->kind == TOKEN_SUPERSCRIPT)
        return reject(parser, scanner->next, "a power of a power needs brackets, as in (t^2)^3.");
    if (exponent != 1)
        value = take_power(parser, token, value, exponent);
    if (negative)
        value.series = series_scale(value.series, rational_of(-1), parser->arena);
    return value;
}

static Value read_product(Parser *parser) {
    Scanner *scanner = parser->scanner;
    Value value = read_factor(parser);
    for (bool divided = false; parser_ok(parser);) {
        bool quotient = scanner_accept(scanner, TOKEN_SLASH);
        if (!quotient && !scanner_accept(scanner, TOKEN_TIMES) &&
            !is_juxtaposed(scanner, divided && value.degree > 0))
            break;
        const Token *token = scanner->next;
        value = (quotient ? divide : multiply)(parser, token, value, read_factor(parser));
        divided = quotient;
    }
    return value;
}

static Value read_sum(Parser *parser) {
    const Scanner *scanner = parser->scanner;
    SeriesSum sum = series_sum_make(SERIES_EXACT, parser->arena->budget);
    Order degree = 0;
    do {
        const Token *token = scanner->next;
        Value term = read_product(parser); // its sign included
        series_sum_add(&sum, rational_of(1), 0, term.series);
        degree = max_int64(degree, term.degree);
        budget_spend(parser->arena->budget, sum.value.length);
        checked(parser, token, (Value){sum.value, degree});
    } while (parser_ok(parser) &&
             (scanner->next->kind == TOKEN_PLUS || scanner->next->kind == TOKEN_MINUS));
    Value value = {series_copy(sum.value, parser->arena), degree};
    series_sum_clear(&sum);
    return value;
}
// NOLINTEND(misc-no-recursion)

Series expression_read(Scanner *scanner, Alphabet alphabet) {
    Parser parser = {scanner, scanner->context->arena, alphabet, 0};
    return read_sum(&parser).series;
}
