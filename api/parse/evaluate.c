#include "api/parse/evaluate.h"

typedef struct {
    Scanner *scanner;
    Arena *arena;
    Alphabet alphabet;
} Evaluator;

static PlainPoly reject_as_long(Evaluator *evaluator, const Token *token) {
    scanner_reject_as(
        evaluator->scanner, PROBLEM_LIMIT_EXCEEDED, token,
        "multiplied out, this passes the limit of 2000 terms. Leave out terms of high order.");
    return (PlainPoly){0};
}

static PlainPoly finish_sum(Evaluator *evaluator, const Token *token, PlainSum *sum) {
    if (sum->value.length > EXPRESSION_MAX_TERMS)
        sum->value = reject_as_long(evaluator, token);
    return plain_sum_finish(sum, evaluator->arena);
}

static PlainPoly multiply(Evaluator *evaluator, const Token *token, PlainPoly a, PlainPoly b) {
    PlainSum product = plain_sum_make(evaluator->arena->budget);
    // Row by row, to stop as soon as the limit is passed.
    PlainPoly rows = a.length < b.length ? a : b, other = a.length < b.length ? b : a;
    for (size_t i = 0; i < rows.length && product.value.length <= EXPRESSION_MAX_TERMS; i++)
        plain_sum_add(&product, rows.terms[i], other);
    return finish_sum(evaluator, token, &product);
}

static PlainPoly divide(Evaluator *evaluator, const Token *token, PlainPoly value,
                        PlainPoly divisor) {
    Arena *arena = evaluator->arena;
    if (divisor.length && plain_poly_degree(divisor) == 0)
        return plain_poly_scale(
            value, rational_divide(rational_of(1), divisor.terms[0].coefficient, arena), arena);
    scanner_reject(
        evaluator->scanner, token,
        divisor.length
            ? "a polynomial can be divided only by a number. Expand the quotient in powers of t."
            : "the denominator is zero.");
    return (PlainPoly){0};
}

static PlainPoly take_power(Evaluator *evaluator, const Token *token, PlainPoly base,
                            Order exponent) {
    if (base.length > 1 && exponent >= EXPRESSION_MAX_TERMS)
        return reject_as_long(evaluator, token);
    if (base.length == 1 && rational_is_one(base.terms[0].coefficient))
        return plain_poly_term(rational_of(1), exponents_times(base.terms[0].exponents, exponent),
                               evaluator->arena);
    PlainPoly power = plain_poly_term(rational_of(1), (Exponents){0}, evaluator->arena);
    for (; exponent && budget_ok(evaluator->arena->budget); exponent /= 2) {
        if (exponent % 2)
            power = multiply(evaluator, token, power, base);
        if (exponent > 1)
            base = multiply(evaluator, token, base, base);
    }
    return power;
}

// NOLINTBEGIN(misc-no-recursion): the depth is capped by EXPRESSION_MAX_NESTING
static PlainPoly evaluate(Evaluator *evaluator, const Node *node);

static PlainPoly evaluate_sum(Evaluator *evaluator, const Node *node) {
    Budget *budget = evaluator->arena->budget;
    PlainSum sum = plain_sum_make(budget);
    const Token *token = node->token;
    for (size_t i = 0; i < node->operands.count && sum.value.length <= EXPRESSION_MAX_TERMS &&
                       budget_spend(budget, sum.value.length);
         i++) {
        token = node->operands.items[i].token;
        plain_sum_add(&sum, (PlainTerm){.coefficient = rational_of(1)},
                      evaluate(evaluator, &node->operands.items[i]));
    }
    return finish_sum(evaluator, token, &sum);
}

static PlainPoly evaluate_product(Evaluator *evaluator, const Node *node) {
    PlainPoly value = evaluate(evaluator, &node->operands.items[0]);
    for (size_t i = 1; i < node->operands.count && budget_ok(evaluator->arena->budget); i++) {
        const Node *factor = &node->operands.items[i];
        value = (factor->divides ? divide : multiply)(evaluator, factor->token, value,
                                                      evaluate(evaluator, factor));
    }
    return value;
}

static PlainPoly evaluate(Evaluator *evaluator, const Node *node) {
    PlainPoly value = {0};
    switch (node->kind) {
    case NODE_NUMBER:
        value = plain_poly_term(node->number, (Exponents){0}, evaluator->arena);
        break;
    case NODE_LETTER:
        value =
            evaluator->alphabet.value_of(evaluator->alphabet.self, evaluator->scanner, node->token);
        break;
    case NODE_SUM:
        value = evaluate_sum(evaluator, node);
        break;
    case NODE_PRODUCT:
        value = evaluate_product(evaluator, node);
        break;
    case NODE_BIG_O:
        evaluate(evaluator, node->operands.items); // to check its letters
        break;
    case NODE_POWER:
        if (node->root != 1) {
            scanner_reject(evaluator->scanner, node->token + 2, EXPRESSION_WHOLE_EXPONENT);
            break;
        }
        value = take_power(evaluator, node->token, evaluate(evaluator, node->operands.items),
                           node->exponent);
        break;
    }
    return node->negated ? plain_poly_scale(value, rational_of(-1), evaluator->arena) : value;
}
// NOLINTEND(misc-no-recursion)

PlainPoly expression_evaluate(Node tree, Alphabet alphabet, Scanner *scanner) {
    Evaluator evaluator = {scanner, scanner->context->arena, alphabet};
    return context_ok(scanner->context) ? evaluate(&evaluator, &tree) : (PlainPoly){0};
}
