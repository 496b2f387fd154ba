#include "api/parse/lists.h"

enum {
    MOST_GENERATORS = 200
};

// In t^6+0,5t^7 the comma comes between a whole term that is a number and a coefficient.
static bool may_be_decimal(const Token *first, const Token *comma) {
    const Token *before = comma - 1, *after = comma + 1;
    if (*comma->start != ',' || comma->after_space || before->kind != TOKEN_NUMBER ||
        after->kind != TOKEN_NUMBER || after->after_space)
        return false;
    bool whole_term = before == first || before[-1].kind == TOKEN_PLUS ||
                      before[-1].kind == TOKEN_MINUS || before[-1].kind == TOKEN_EQUALS;
    // Programs write 1,2*t for two polynomials, but none writes +0,5*t or 1,000*t.
    bool has_idle_zero = (before != first && before->digits[0] == '0') || after->digits[0] == '0';
    return whole_term && !token_has_point(before) && !token_has_point(after) &&
           (after[1].kind == TOKEN_LETTER || after[1].kind == TOKEN_OPEN ||
            (after[1].kind == TOKEN_TIMES && has_idle_zero));
}

void reject_decimal_comma(Scanner *scanner, const Token *first) {
    if (context_ok(scanner->context) && scanner->next->kind == TOKEN_COMMA &&
        may_be_decimal(first, scanner->next))
        scanner_reject(scanner, scanner->next,
                       "this comma may be part of a number. Write 1.5 for a decimal and 1000 for "
                       "a thousand; to part two polynomials here, put a space after the comma.");
}

bool starts_list(const Token *token) {
    int depth = 0;
    do {
        depth += (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE);
        if (depth == 1 && token->kind == TOKEN_COMMA)
            return true;
    } while (depth > 0 && token++->kind != TOKEN_END);
    return false;
}

static void push_generator(Scanner *scanner, Trees *generators, Node generator) {
    if (generators->count >= MOST_GENERATORS || generator.degree > EXPRESSION_MAX_DEGREE)
        scanner_reject_as(
            scanner, PROBLEM_LIMIT_EXCEEDED, generator.token,
            "multiplied out, this ideal passes the limit of 200 generators, or of degree 1000000.");
    LIST_PUSH(scanner->context->arena, *generators, generator);
}

// (x,y) or (x,y)^2, as the products of its entries.
static Trees read_ideal_power(Scanner *scanner) {
    Arena *arena = scanner->context->arena;
    const Token *opening = scanner->next++;
    Trees entries = {0}, products = {0};
    do {
        const Token *start = scanner->next;
        Node entry = expression_parse(scanner);
        reject_decimal_comma(scanner, start);
        LIST_PUSH(arena, entries, entry);
    } while (context_ok(scanner->context) && scanner_accept(scanner, TOKEN_COMMA));
    if (!token_closes(scanner->next, opening) || !scanner_accept(scanner, TOKEN_CLOSE))
        scanner_reject(scanner, opening, "this bracket is not closed.");
    bool caret = scanner_accept(scanner, TOKEN_CARET),
         brace = caret && scanner_accept(scanner, TOKEN_OPEN);
    const Token *power = scanner->next;
    if (!caret && power->kind != TOKEN_SUPERSCRIPT)
        return entries;
    Order exponent = scanner_accept(scanner, caret ? TOKEN_NUMBER : TOKEN_SUPERSCRIPT)
                         ? token_whole_value(power)
                         : 0;
    if (exponent < 1 || exponent >= MOST_GENERATORS ||
        (brace && !scanner_accept(scanner, TOKEN_CLOSE)))
        scanner_reject(scanner, power,
                       "the power of an ideal must be a whole number from 1 to 199.");
    size_t chosen[MOST_GENERATORS] = {0}; // ascending places in the entries
    for (Order last = 0; last >= 0 && context_ok(scanner->context);) {
        Node product = {NODE_PRODUCT, .token = opening};
        for (Order i = 0; i < exponent; i++) {
            product.degree += entries.items[chosen[i]].degree;
            LIST_PUSH(arena, product.operands, entries.items[chosen[i]]);
        }
        push_generator(scanner, &products, product);
        for (last = exponent - 1; last >= 0 && chosen[last] == entries.count - 1;)
            last--;
        for (Order i = exponent - 1; last >= 0 && i >= last; i--)
            chosen[i] = chosen[last] + 1;
    }
    return products;
}

static Trees multiply_ideals(Scanner *scanner, const Token *token, Trees a, Trees b) {
    Arena *arena = scanner->context->arena;
    Trees products = {0};
    for (size_t i = 0; i < a.count * b.count && context_ok(scanner->context); i++) {
        Node left = a.items[i / b.count], right = b.items[i % b.count];
        Node product = {NODE_PRODUCT, .token = token, .degree = left.degree + right.degree};
        LIST_PUSH(arena, product.operands, left);
        LIST_PUSH(arena, product.operands, right);
        push_generator(scanner, &products, product);
    }
    return products;
}

static Trees read_ideal_product(Scanner *scanner) {
    Trees product = read_ideal_power(scanner);
    while (context_ok(scanner->context)) {
        const Token *next = scanner->next + (scanner->next->kind == TOKEN_TIMES);
        // After a space alone, it may as well be a sum or a further entry.
        if (!starts_list(next) || (next == scanner->next && next->after_space))
            break;
        scanner->next = next;
        product = multiply_ideals(scanner, next, product, read_ideal_power(scanner));
    }
    return product;
}

Trees read_bracketed_ideal(Scanner *scanner) {
    Trees sum = read_ideal_product(scanner);
    while (context_ok(scanner->context) && scanner->next->kind == TOKEN_PLUS &&
           starts_list(scanner->next + 1)) {
        scanner->next++;
        Trees term = read_ideal_product(scanner);
        for (size_t i = 0; i < term.count; i++)
            push_generator(scanner, &sum, term.items[i]);
    }
    if (scanner->next->kind != TOKEN_END && scanner->next->kind != TOKEN_COMMA)
        scanner_reject(scanner, scanner->next,
                       "only a list in brackets can be added to an ideal or multiply it. Give one "
                       "flat list of polynomials.");
    return sum;
}
