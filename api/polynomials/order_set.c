#include "api/polynomials/order_set.h"

#include "api/polynomials/ideal.h"

#include <string.h>

static void add_monomial(Orders *orders, Exponents exponents, size_t variables, Context *context) {
    Packing packing = packing_for(variables);
    if (exponents_degree(exponents) >= packing_max_degree(packing))
        context_reject(context, PROBLEM_LIMIT_EXCEEDED,
                       "A monomial of order_set passes the limit of degree %d in %zu variables.",
                       (int)packing_max_degree(packing) - 1, variables);
    else
        LIST_PUSH(context->arena, *orders, monomial_of_exponents(packing, exponents.of));
}

static Exponents read_exponents(Scanner *scanner, size_t variables) {
    Exponents exponents = {0};
    bool formed = scanner_accept(scanner, TOKEN_OPEN);
    for (size_t i = 0; i < variables && formed; i++) {
        const Token *number = scanner->next;
        formed = scanner_accept(scanner, TOKEN_NUMBER) && !token_has_point(number) &&
                 scanner_accept(scanner, i + 1 < variables ? TOKEN_COMMA : TOKEN_CLOSE);
        if (formed)
            exponents.of[i] = (int32_t)min_int64(token_whole_value(number), INT32_MAX);
    }
    if (!formed)
        scanner_reject(scanner, scanner->next,
                       "expected a whole exponent for each variable, as in [[2,0],[1,1]], or "
                       "monomials, as in x^2,x*y.");
    return exponents;
}

static Orders read_exponent_lists(Argument argument, size_t variables, Context *context) {
    Scanner scanner = scanner_make(argument, PROBLEM_BAD_PARAMETER, context);
    Orders orders = {0};
    bool wrapped = scanner.next->kind == TOKEN_OPEN && scanner.next[1].kind != TOKEN_NUMBER &&
                   scanner_accept(&scanner, TOKEN_OPEN);
    for (bool more = scanner.next->kind == TOKEN_OPEN; more && context_ok(context);
         more = scanner_accept(&scanner, TOKEN_COMMA))
        add_monomial(&orders, read_exponents(&scanner, variables), variables, context);
    if ((wrapped && !scanner_accept(&scanner, TOKEN_CLOSE)) || scanner.next->kind != TOKEN_END)
        scanner_reject(&scanner, scanner.next, "expected lists of exponents, as in [[2,0],[1,1]].");
    return orders;
}

static Orders read_written(Argument argument, const Curve *curve, Context *context) {
    Notes notes = context->notes; // those on an ideal's generators do not apply
    GivenIdeal given = read_ideal(argument, *curve, context);
    context->notes = notes;
    Orders orders = {0};
    for (size_t i = 0; i < given.generators.count && context_ok(context); i++) {
        PlainPoly poly = given.generators.items[i];
        if (poly.length == 1 && rational_is_one(poly.terms[0].coefficient) && !given.hidden.count)
            add_monomial(&orders, poly.terms[0].exponents, coordinate_count(curve), context);
        else if (poly.length || given.generators.count > 1 || given.hidden.count)
            context_reject(context, PROBLEM_BAD_PARAMETER,
                           "Item %zu of order_set '%s' is not a monomial. Give monomials in the "
                           "ring's variables, as in x^2,x*y; or 0 alone for the zero ideal.",
                           i + 1, context_excerpt(context, argument.value));
    }
    return orders;
}

Orders read_monomials(Argument argument, const Curve *curve, Context *context) {
    const char *text = argument.value;
    bool lists = !text[strspn(text, "[], -.0123456789")] &&
                 (strchr(text, '[') || (!*text && argument.origin == FROM_BODY_ARRAY));
    Orders orders = lists ? read_exponent_lists(argument, coordinate_count(curve), context)
                          : read_written(argument, curve, context);
    orders_sort(&orders, context->arena);
    return orders;
}
