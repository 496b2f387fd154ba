#include "api/polynomials/singularity.h"

#include "api/base/buffer.h"
#include "api/parse/lists.h"
#include "api/parse/pasted.h"
#include "api/parse/semigroups.h"
#include "api/parse/wrapping.h"
#include "api/polynomials/equation.h"
#include "api/polynomials/hidden.h"
#include "api/polynomials/ideal.h"
#include "api/polynomials/ideal_expression.h"
#include "api/polynomials/variables.h"
#include "compute/knot/arnold.h"

#include <strings.h>

enum {
    MOST_EQUATIONS = 1000
};

static const struct {
    const char *word, *equation;
} WORDS[] = {{"node", "x*y"}, {"cusp", "y^2-x^3"}, {"tacnode", "y^2-x^4"}};

static const char *equation_of_word(const Scanner *scanner) {
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        size_t length = strlen(WORDS[i].word);
        if ((size_t)(scanner->end - scanner->next) == length &&
            strncasecmp(scanner->next->start, WORDS[i].word, length) == 0)
            return WORDS[i].equation;
    }
    return NULL;
}

// The equation that a name stands for; else the text itself. x9 and w12 are Singular's powers.
static const char *without_name(Argument argument, Context *context) {
    Scanner scanner = scanner_make(argument, PROBLEM_BAD_POLYNOMIAL, context);
    if (!context_ok(context))
        return "";
    const Token *letter = scanner.next;
    if (equation_of_word(&scanner))
        return equation_of_word(&scanner);
    uint32_t family = letter->character;
    ArnoldType type = {.kind = ARNOLD_SEVERAL_BRANCHES};
    bool named = letter->kind == TOKEN_LETTER && family < 0x80 &&
                 (family <= 'Z' || strchr("ade", (int)family));
    if (!named || !read_numbered_name(&scanner, &type.p, &type.q))
        return argument.value;
    if (family != 'T')
        type = arnold_type(family | 0x20, type.p);
    if (type.kind == ARNOLD_UNKNOWN)
        scanner_reject(&scanner, letter,
                       strchr("PQSU", (int)family)
                           ? "Arnold's P, Q, S and U are surfaces, and names stand for plane "
                             "curves. Give the equation, as x^3+y^3+z^3 for P8."
                           : "the names are A_k, D_k from D4, E6 to E8, X9, J10, E12 to E14, Z11 "
                             "to Z13, W12, W13, T(p,q), node, cusp and tacnode.");
    else if (max_int64(type.p, type.q) + type.times_x + type.times_y > EQUATION_MAX_DEGREE)
        scanner_reject_as(&scanner, PROBLEM_LIMIT_EXCEEDED, letter,
                          "the degree of this curve's equation passes the limit of 1000.");
    return arena_format(context->arena, "x^%d*y^%d*(y^%lld-x^%lld)", type.times_x, type.times_y,
                        (long long)type.p, (long long)type.q);
}

// The f of f=x*y, but not the z of z=x*y.
static bool is_label(const Token *letter, const void *ring) {
    uint32_t stem = letter->character % INDEX_UNIT;
    return singularity_place(ring, letter->character) == NOT_FOUND &&
           ((stem >= 'A' && stem < 'T') || (stem < 0x80 && strchr("fghpq", (int)stem)));
}

static bool ends_operand(const Token *token) {
    return token->kind <= TOKEN_LETTER || token->kind == TOKEN_CLOSE;
}

static bool starts_operand(const Token *token) {
    return token->kind == TOKEN_NUMBER || token->kind == TOKEN_LETTER ||
           token->kind == TOKEN_OPEN || token->kind == TOKEN_FRACTION;
}

// Puts commas for the line breaks between equations, and drops the label of each.
static void separate_equations(Scanner *scanner, const Singularity *ring) {
    Arena *arena = scanner->context->arena;
    LIST(Token) tokens = {0};
    const Token *minus = NULL;
    bool by_lines = false, at_start = true;
    for (const Token *in = scanner->next; budget_spend(arena->budget, 8); in++) {
        bool new_line = !at_start && in->after_break && ends_operand(in - 1);
        if (new_line && in->kind == TOKEN_MINUS)
            minus = in;
        if (new_line && starts_operand(in)) {
            LIST_PUSH(arena, tokens,
                      (Token){TOKEN_COMMA, true, true, ',', .start = in->start, .end = in->start});
            by_lines = at_start = true;
        }
        if (at_start && in->kind == TOKEN_LETTER && in[1].kind == TOKEN_EQUALS &&
            is_label(in, ring))
            in += 2;
        LIST_PUSH(arena, tokens, *in);
        at_start = in->kind == TOKEN_COMMA;
        if (in->kind == TOKEN_END)
            break;
    }
    if (by_lines && minus)
        scanner_reject(scanner, minus,
                       "this line may start an equation, or go on with the last. Put commas "
                       "between the equations.");
    if (context_ok(scanner->context) && tokens.items) {
        scanner->next = tokens.items;
        scanner->end = tokens.items + tokens.count - 1;
    }
}

static Node difference(Node left, Node right, Arena *arena) {
    Node sum = {NODE_SUM, .token = left.token, .degree = max_int64(left.degree, right.degree)};
    right.negated = !right.negated;
    LIST_PUSH(arena, sum.operands, left);
    LIST_PUSH(arena, sum.operands, right);
    return sum;
}

// In a chain a=b=c, each side equals the last.
static void read_entry(Scanner *scanner, const Curve *letters, Trees *trees) {
    size_t first = trees->count;
    read_ideal_entry(scanner, letters, trees);
    if (trees->count != first + 1 || !context_ok(scanner->context))
        return;
    while (context_ok(scanner->context) && scanner_accept(scanner, TOKEN_EQUALS)) {
        scanner_accept(scanner, TOKEN_EQUALS);
        const Token *start = scanner->next;
        Node side = expression_parse(scanner);
        reject_decimal_comma(scanner, start);
        LIST_PUSH(scanner->context->arena, *trees, side);
    }
    if (trees->count == first + 1 || !context_ok(scanner->context))
        return;
    Node last = trees->items[--trees->count];
    for (size_t i = first; i < trees->count; i++)
        trees->items[i] = difference(trees->items[i], last, scanner->context->arena);
}

static PlainPoly normalised(PlainPoly poly, Monomials hidden, Arena *arena) {
    LIST(PlainTerm) terms = {0};
    Integer above = 1, below = 0;
    size_t lowest = 0;
    for (size_t i = 0; i < poly.length && budget_spend(arena->budget, 16 + hidden.count); i++) {
        PlainTerm term = poly.terms[i];
        if (monomials_divide(hidden, term.exponents))
            continue;
        if (terms.count &&
            exponents_degree(term.exponents) < exponents_degree(terms.items[lowest].exponents))
            lowest = terms.count;
        above = integer_lcm(above, term.coefficient.denominator, arena);
        below = integer_gcd(below, term.coefficient.numerator, arena);
        LIST_PUSH(arena, terms, term);
    }
    Rational factor = terms.count ? rational_make(above, below, arena) : rational_of(1);
    if (terms.count && integer_sign(terms.items[lowest].coefficient.numerator) < 0)
        factor = rational_negate(factor, arena);
    return budget_ok(arena->budget)
               ? plain_poly_scale((PlainPoly){terms.items, terms.count}, factor, arena)
               : (PlainPoly){0};
}

static bool is_among(PlainPoly poly, PlainPolys others, Budget *budget) {
    for (size_t i = 0; i < others.count; i++) {
        const PlainTerm *a = poly.terms, *b = others.items[i].terms;
        size_t same = 0;
        while (others.items[i].length == poly.length && same < poly.length &&
               compare_coordinates(&a[same].exponents, &b[same].exponents) == 0 &&
               integer_equal(a[same].coefficient.numerator, b[same].coefficient.numerator))
            same++;
        if (!budget_spend(budget, 1 + 4 * same) || same == poly.length)
            return true;
    }
    return false;
}

static void add_equation(Singularity *ring, Node tree, const Curve *letters, Scanner *scanner) {
    Arena *arena = scanner->context->arena;
    PlainPoly given = evaluate_generator(tree, letters, scanner);
    PlainPoly equation = normalised(given, ring->hidden, arena);
    if (!equation.length && ring->hidden.count)
        scanner_reject_as(scanner, PROBLEM_NOT_ENOUGH_TERMS, tree.token,
                          "the O(...) hide every term of this equation. Give more terms.");
    else if (equation.length && exponents_degree(equation.terms[0].exponents) == 0)
        scanner_reject_as(scanner, PROBLEM_MISSES_ORIGIN, tree.token,
                          "this equation does not hold at the origin, where the ring is taken. "
                          "Move the point there: for (a, b), write x+a for x and y+b for y.");
    else if (equation.length && !is_among(equation, ring->equations, arena->budget))
        LIST_PUSH(arena, ring->equations, equation);
}

static void read_equations(Singularity *ring, Argument argument, Context *context) {
    static const Wrapping wrapping = {"@(@,@)= @(@,@,@)= @(@,@,@,@)= poly@= ideal@= C:",
                                      "ideal( ideal{ ideal[ Ideal( @.ideal( V( Curve("};
    Scanner scanner = polynomial_scanner(argument, wrapping, is_label, ring, context);
    join_indices(&scanner, ring);
    if (!context_ok(context))
        return;
    separate_equations(&scanner, ring);
    if (!ring->variable_count)
        gather_variables(ring, &scanner);
    const Singularity space = *ring;
    const Curve letters = {.singularity = &space};
    Trees trees = {0};
    do
        read_entry(&scanner, &letters, &trees);
    while (list_continues(&scanner, "only single polynomials can be the sides of an equation."));
    for (size_t i = 0; i < trees.count && context_ok(context); i++)
        if (trees.items[i].degree > EQUATION_MAX_DEGREE || i == MOST_EQUATIONS)
            scanner_reject_as(&scanner, PROBLEM_LIMIT_EXCEEDED, trees.items[i].token,
                              i == MOST_EQUATIONS
                                  ? "the equations pass the limit of 1000. Give fewer."
                                  : "the degree of an equation passes the limit of 1000. Leave "
                                    "out terms of high order.");
    if (context_ok(context))
        ring->hidden = hidden_terms(trees, &letters, context->arena);
    for (size_t i = 0; i < trees.count && context_ok(context); i++)
        add_equation(ring, trees.items[i], &letters, &scanner);
}

Singularity read_singularity(Argument argument, Context *context) {
    Singularity ring = {0};
    argument.value = without_name(argument, context);
    argument.value = read_ambient_ring(&ring, argument, context);
    ring.is_named = ring.variable_count > 0;
    if (argument.value && context_ok(context))
        read_equations(&ring, argument, context);
    return ring;
}

Singularity singularity_of_curve(const Curve *curve, Arena *arena) {
    Singularity ring = {.hidden = curve->hidden};
    for (size_t i = 0; i < 2; i++)
        if (!add_variable(&ring, curve->own_letters[i], true, arena))
            add_variable(&ring,
                         curve->own_letters[1 - i] == (uint32_t) "xy"[i] ? 'z' : (uint32_t) "xy"[i],
                         false, arena);
    PlainSum sum = plain_sum_make(arena->budget);
    for (size_t i = 0; i < curve->equation.count && budget_spend(arena->budget, i); i++) {
        PlainTerm term = {plane_term_exponents(curve->equation.items[i]),
                          rational_of(curve->equation.items[i].coefficient)};
        plain_sum_add(&sum, (PlainTerm){.coefficient = rational_of(1)}, (PlainPoly){&term, 1});
    }
    PlainPoly equation = normalised(plain_sum_finish(&sum, arena), ring.hidden, arena);
    LIST_PUSH(arena, ring.equations, equation);
    return ring;
}
