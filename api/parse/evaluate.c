#include "api/parse/evaluate.h"

typedef struct {
    Scanner *scanner;
    Arena *arena;
    Alphabet alphabet;
} Evaluator;

static Series reject_as_long(Evaluator *evaluator, const Token *token) {
    scanner_reject_as(
        evaluator->scanner, PROBLEM_LIMIT_EXCEEDED, token,
        "multiplied out, this passes the limit of 2000 terms. Leave out terms of high order.");
    return (Series){0};
}

static Series finish_sum(Evaluator *evaluator, const Token *token, SeriesSum *sum) {
    Series value = sum->value.length > EXPRESSION_MAX_TERMS
                       ? reject_as_long(evaluator, token)
                       : series_copy(sum->value, evaluator->arena);
    series_sum_clear(sum);
    return value;
}

static Series multiply(Evaluator *evaluator, const Token *token, Series a, Series b) {
    SeriesSum product = series_sum_make(SERIES_EXACT, evaluator->arena->budget);
    // Row by row, to stop as soon as the limit is passed.
    Series rows = a.length < b.length ? a : b, other = a.length < b.length ? b : a;
    for (size_t i = 0; i < rows.length && product.value.length <= EXPRESSION_MAX_TERMS; i++)
        series_sum_add(&product, rows.terms[i].coefficient, rows.terms[i].order, other);
    return finish_sum(evaluator, token, &product);
}

static Series divide(Evaluator *evaluator, const Token *token, Series value, Series divisor) {
    Arena *arena = evaluator->arena;
    if (divisor.length && series_degree(divisor) == 0)
        return series_scale(
            value, rational_divide(rational_of(1), divisor.terms[0].coefficient, arena), arena);
    scanner_reject(
        evaluator->scanner, token,
        divisor.length
            ? "a polynomial can be divided only by a number. Expand the quotient in powers of t."
            : "the denominator is zero.");
    return (Series){0};
}

static Series take_power(Evaluator *evaluator, const Token *token, Series base, Order exponent) {
    if (base.length > 1 && exponent >= EXPRESSION_MAX_TERMS)
        return reject_as_long(evaluator, token);
    if (base.length == 1 && rational_is_one(base.terms[0].coefficient))
        return series_monomial(rational_of(1), series_order(base) * exponent, evaluator->arena);
    Series power = series_monomial(rational_of(1), 0, evaluator->arena);
    for (; exponent && budget_ok(evaluator->arena->budget); exponent /= 2) {
        if (exponent % 2)
            power = multiply(evaluator, token, power, base);
        if (exponent > 1)
            base = multiply(evaluator, token, base, base);
    }
    return power;
}

// NOLINTBEGIN(misc-no-recursion): the depth is capped by EXPRESSION_MAX_NESTING
static Series evaluate(Evaluator *evaluator, const Node *node);

static Series evaluate_sum(Evaluator *evaluator, const Node *node) {
    Budget *budget = evaluator->arena->budget;
    SeriesSum sum = series_sum_make(SERIES_EXACT, budget);
    const Token *token = node->token;
    for (size_t i = 0; i < node->operands.count && sum.value.length <= EXPRESSION_MAX_TERMS &&
                       budget_spend(budget, sum.value.length);
         i++) {
        token = node->operands.items[i].token;
        series_sum_add(&sum, rational_of(1), 0, evaluate(evaluator, &node->operands.items[i]));
    }
    return finish_sum(evaluator, token, &sum);
}

static Series evaluate_product(Evaluator *evaluator, const Node *node) {
    Series value = evaluate(evaluator, &node->operands.items[0]);
    for (size_t i = 1; i < node->operands.count && budget_ok(evaluator->arena->budget); i++) {
        const Node *factor = &node->operands.items[i];
        value = (factor->divides ? divide : multiply)(evaluator, factor->token, value,
                                                      evaluate(evaluator, factor));
    }
    return value;
}

static Series evaluate(Evaluator *evaluator, const Node *node) {
    Series value = {0};
    switch (node->kind) {
    case NODE_NUMBER:
        value = series_monomial(node->number, 0, evaluator->arena);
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
    return node->negated ? series_scale(value, rational_of(-1), evaluator->arena) : value;
}
// NOLINTEND(misc-no-recursion)

Series expression_evaluate(Node tree, Alphabet alphabet, Scanner *scanner) {
    Evaluator evaluator = {scanner, scanner->context->arena, alphabet};
    return context_ok(scanner->context) ? evaluate(&evaluator, &tree) : (Series){0};
}
