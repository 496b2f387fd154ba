#include "api/polynomials/ideal_expression.h"

#include "api/parse/exponent.h"
#include "api/parse/lists.h"

#include <strings.h>

enum {
    MOST_GENERATORS = 200
};

typedef struct {
    Scanner *scanner;
    const Curve *curve;
    int nesting;
} IdealReader;

static void push_generator(Scanner *scanner, Trees *generators, Node generator) {
    if (generators->count >= MOST_GENERATORS || generator.degree > EXPRESSION_MAX_DEGREE)
        scanner_reject_as(
            scanner, PROBLEM_LIMIT_EXCEEDED, generator.token,
            "multiplied out, this ideal passes the limit of 200 generators, or of degree 1000000.");
    LIST_PUSH(scanner->context->arena, *generators, generator);
}

// The products of the entries, if an exponent follows.
static Trees read_power(Scanner *scanner, const Token *opening, Trees entries) {
    Arena *arena = scanner->context->arena;
    Trees products = {0};
    Exponent power = read_exponent(scanner);
    if (!power.first)
        return entries;
    Order exponent = power.numerator;
    if (power.is_fraction || exponent < 1 || exponent >= MOST_GENERATORS ||
        (power.opening && !scanner_accept(scanner, TOKEN_CLOSE)))
        scanner_reject(scanner, power.first,
                       "the power of an ideal must be a whole number from 1 to 199.");
    size_t chosen[MOST_GENERATORS] = {0}; // ascending places in the entries
    for (Order last = 0; last >= 0 && entries.count && context_ok(scanner->context);) {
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

// The tokens that m, jacobian or jacobian(f) takes; else 0.
static size_t name_length(const Token *token, const Curve *curve) {
    static const char word[] = "jacobian";
    if (token->kind == TOKEN_LETTER && token->character == 'm')
        return !curve_has_letter(curve, 'm');
    if (token->kind != TOKEN_LETTER || strncasecmp(token->start, word, sizeof word - 1) != 0)
        return 0;
    const Token *after = token;
    while (after->kind != TOKEN_END && after->start < token->start + sizeof word - 1)
        after++;
    if (after->kind == TOKEN_OPEN && (after[1].character | 0x20) == 'f' &&
        token_closes(after + 2, after))
        after += 3;
    return (size_t)(after - token);
}

// Whether such a name comes before the end of the entry, or of the term.
static bool has_name(const IdealReader *reader, const Token *token, bool in_term) {
    for (int depth = 0; token->kind != TOKEN_END && depth >= 0 &&
                        budget_spend(reader->scanner->context->arena->budget, 2);
         token++) {
        if (!depth && (token->kind == TOKEN_COMMA || (in_term && token->kind == TOKEN_PLUS)))
            break;
        if (name_length(token, reader->curve))
            return true;
        depth += (token->kind == TOKEN_OPEN) - (token->kind == TOKEN_CLOSE);
    }
    return false;
}

static Trees read_named_ideal(const IdealReader *reader) {
    Scanner *scanner = reader->scanner;
    Token place = *scanner->next;
    bool maximal = place.character == 'm';
    const Singularity *ring = reader->curve->singularity;
    Order degree = ring && ring->equations.count ? plain_poly_degree(ring->equations.items[0])
                                                 : plane_poly_degree(reader->curve->equation);
    if (!maximal && (ring ? ring->equations.count != 1 : !reader->curve->equation.count))
        scanner_reject(scanner, scanner->next,
                       "jacobian is the ideal of the partial derivatives of one equation. Give the "
                       "ring by its equation, as in y^3=x^7+x^5*y.");
    scanner->next += name_length(scanner->next, reader->curve);
    Trees generators = {0};
    place.kind = TOKEN_OTHER;
    for (size_t i = 0; i < coordinate_count(reader->curve) && context_ok(scanner->context); i++) {
        place.character = (uint32_t)(maximal ? i : coordinate_count(reader->curve) + i);
        const Token *token = arena_copy(scanner->context->arena, &place, 1, sizeof place);
        LIST_PUSH(scanner->context->arena, generators,
                  (Node){NODE_LETTER, .token = token, .degree = maximal ? 1 : degree});
    }
    return generators;
}

// NOLINTBEGIN(misc-no-recursion): the depth is capped by EXPRESSION_MAX_NESTING
static void read_entry(IdealReader reader, Trees *generators);

static Trees read_list(IdealReader reader) {
    Scanner *scanner = reader.scanner;
    const Token *opening = scanner->next++;
    Trees entries = {0};
    if (++reader.nesting > EXPRESSION_MAX_NESTING)
        scanner_reject_as(scanner, PROBLEM_LIMIT_EXCEEDED, opening,
                          "brackets pass the limit of 32 levels of nesting. Multiply some out.");
    for (bool more = true; more && context_ok(scanner->context);
         more = scanner_accept(scanner, TOKEN_COMMA))
        read_entry(reader, &entries);
    if (!token_closes(scanner->next, opening) || !scanner_accept(scanner, TOKEN_CLOSE))
        scanner_reject(scanner, opening, "this bracket is not closed.");
    return entries;
}

static bool reject_operand(Scanner *scanner) {
    return scanner_reject(scanner, scanner->next,
                          "only a list in brackets can be added to an ideal or multiply it, as in "
                          "m^3+(y). Or give one flat list of polynomials.");
}

// A bare polynomial may multiply a name, as in x*m. Beside a list it could be a decimal's rest.
static Trees read_factor(IdealReader reader, bool beside_name) {
    Scanner *scanner = reader.scanner;
    const Token *first = scanner->next;
    Trees principal = {0};
    if (name_length(first, reader.curve))
        return read_power(scanner, first, read_named_ideal(&reader));
    if (first->kind == TOKEN_OPEN)
        return read_power(scanner, first, read_list(reader));
    if (beside_name || reject_operand(scanner))
        push_generator(scanner, &principal, expression_parse_factor(scanner));
    return principal;
}

static Trees read_product(IdealReader reader) {
    Scanner *scanner = reader.scanner;
    bool beside_name = has_name(&reader, scanner->next, true);
    Trees product = read_factor(reader, beside_name);
    while (context_ok(scanner->context)) {
        // After a space alone, it may as well be a sum or a further entry.
        const Token *next = scanner->next;
        bool juxtaposed =
            !next->after_space && (next->kind == TOKEN_OPEN || next->kind == TOKEN_LETTER);
        if (!juxtaposed && !scanner_accept(scanner, TOKEN_TIMES))
            break;
        product = multiply_ideals(scanner, next, product, read_factor(reader, beside_name));
    }
    return product;
}

static void read_entry(IdealReader reader, Trees *generators) {
    Scanner *scanner = reader.scanner;
    const Token *start = scanner->next;
    Trees sum = {0};
    if (starts_list(start) || has_name(&reader, start, false)) {
        do {
            Trees term = read_product(reader);
            for (size_t i = 0; i < term.count; i++)
                if (term.items[i].kind == NODE_LETTER) // m has a generator for each coordinate
                    LIST_PUSH(scanner->context->arena, sum, term.items[i]);
                else
                    push_generator(scanner, &sum, term.items[i]);
        } while (context_ok(scanner->context) && scanner_accept(scanner, TOKEN_PLUS));
        TokenKind next = scanner->next->kind;
        if (next != TOKEN_END && next != TOKEN_COMMA && next != TOKEN_CLOSE)
            reject_operand(scanner);
    } else {
        Node polynomial = expression_parse(scanner);
        LIST_PUSH(scanner->context->arena, sum, polynomial);
        reject_decimal_comma(scanner, start);
    }
    for (size_t i = 0; i < sum.count; i++)
        LIST_PUSH(scanner->context->arena, *generators, sum.items[i]);
}
// NOLINTEND(misc-no-recursion)

void read_ideal_entry(Scanner *scanner, const Curve *curve, Trees *generators) {
    read_entry((IdealReader){scanner, curve, 0}, generators);
}
