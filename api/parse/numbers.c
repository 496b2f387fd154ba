#include "api/parse/numbers.h"

#include "api/parse/wrapping.h"
#include "compute/semigroup/semigroup.h"

#include <inttypes.h>
#include <string.h>

int64_t read_whole_number(Argument argument, int64_t least, int64_t most, Context *context) {
    Scanner scanner = scanner_make(argument, PROBLEM_BAD_PARAMETER, context);
    scanner_accept(&scanner, TOKEN_PLUS);
    const Token *token = scanner.next;
    bool lone = argument.origin != FROM_BODY_ARRAY && scanner_accept(&scanner, TOKEN_NUMBER) &&
                scanner.next->kind == TOKEN_END;
    int64_t value = lone ? token_whole_value(token) : -1;
    if (lone && token->decimals == 3)
        context_reject(context, PROBLEM_BAD_PARAMETER,
                       "%s is '%s', where the point may separate thousands. Send digits only.",
                       argument.name, context_excerpt(context, argument.value));
    else if (value < least)
        context_reject(context, PROBLEM_BAD_PARAMETER, "%s must be one %s, not %s'%s'.",
                       argument.name,
                       least ? "whole number, 1 or more" : "whole number with no minus sign",
                       argument.origin == FROM_BODY_ARRAY ? "the array " : "",
                       context_excerpt(context, argument.value));
    else if (value > most)
        context_reject(context, PROBLEM_LIMIT_EXCEEDED,
                       "%s is %s, and the limit is %" PRId64 ". Ask for a smaller one.",
                       argument.name, context_excerpt(context, argument.value), most);
    return value;
}

// The 000 of 20,000 or 20 000, and the 001 of "5,001, 5,002". Leading zeros alone are no sign.
static bool is_thousands_group(const Token *token, bool first, bool spaced_list) {
    if (first || strlen(token->digits) != 3 || token->digits[0] != '0')
        return false;
    return strcmp(token->digits, "000") == 0 ||
           (spaced_list && !token->after_space && *token[-1].start == ',' &&
            token[-2].kind == TOKEN_NUMBER && token[-2].digits[0] != '0');
}

// Some clients encode a space in a path as a plus. In 2,6+1 it is more likely a sum.
static void skip_separator(Scanner *scanner, bool has_commas) {
    const Token *start = scanner->next;
    bool pluses = scanner->argument.origin == FROM_PATH;
    while (pluses && scanner_accept(scanner, TOKEN_PLUS))
        continue;
    if (!scanner_accept(scanner, TOKEN_COMMA) && has_commas && scanner->next->kind != TOKEN_END)
        scanner->next = start;
    else
        while (pluses && scanner_accept(scanner, TOKEN_PLUS))
            continue;
}

static Orders read_list(Scanner *scanner, const char *expectation) {
    Context *context = scanner->context;
    Orders orders = {0};
    bool has_commas = false, spaced = false;
    for (const Token *token = scanner->next; token->kind != TOKEN_END; token++) {
        has_commas |= token->kind == TOKEN_COMMA;
        spaced |= token > scanner->next && (token->after_space || *token->start == ';');
    }
    do {
        const Token *token = scanner->next;
        int64_t value = scanner_accept(scanner, TOKEN_NUMBER) ? token_whole_value(token) : -1;
        // A point after the digits is more likely a slip for a comma than a decimal.
        if (value < 0 || token->end[-1] == '.' || token->decimals > 1)
            scanner_reject(scanner, token, expectation);
        else if (is_thousands_group(token, orders.count == 0, spaced))
            scanner_reject(scanner, token, "write each number without thousands separators.");
        else if (value == TOKEN_TOO_LARGE)
            scanner_reject_as(scanner, PROBLEM_LIMIT_EXCEEDED, token,
                              "the number is too large. The limit is 1000000000 for a generator "
                              "of a semigroup, and 2^53 - 1 for an order.");
        LIST_PUSH(context->arena, orders, value);
        skip_separator(scanner, has_commas);
    } while (scanner->next->kind != TOKEN_END && context_ok(context));
    orders_sort(&orders, context->arena);
    return orders;
}

Orders read_orders(Argument argument, Context *context) {
    Scanner scanner =
        scanner_unwrapped(argument, (Wrapping){"S=", ""}, PROBLEM_BAD_PARAMETER, context);
    return read_list(&scanner, "expected a whole number, 0 or more, as in 6,11.");
}

#define SEMIGROUP_EXPECTED                                                                         \
    "expected positive whole numbers such as 3,4, or a name: A2, A4, A6, …, E6 or E8. A "        \
    "parametrisation goes under /curves/, or \"curve\" in a POST."

// A6, A_6, A_{6} or A₆
static Orders read_name(Scanner *scanner) {
    const Token *letter = scanner->next++;
    scanner_accept(scanner, TOKEN_UNDERSCORE);
    const Token *brace = scanner->next;
    bool braced = scanner_accept(scanner, TOKEN_OPEN);
    const Token *number = scanner->next;
    bool formed =
        (scanner_accept(scanner, TOKEN_NUMBER) || scanner_accept(scanner, TOKEN_SUBSCRIPT)) &&
        !token_has_point(number) &&
        (!braced || (token_closes(scanner->next, brace) && scanner_accept(scanner, TOKEN_CLOSE))) &&
        scanner_accept(scanner, TOKEN_END);
    Order index = formed ? token_whole_value(number) : -1;
    uint32_t family = letter->character | 0x20;
    Orders generators = {0};
    if ((family == 'a' && index >= 0 && index % 2 == 0) ||
        (family == 'e' && (index == 6 || index == 8))) {
        LIST_PUSH(scanner->context->arena, generators, family == 'a' ? 2 : 3);
        LIST_PUSH(scanner->context->arena, generators, family == 'a' ? index + 1 : index / 2 + 1);
    } else if ((family == 'a' && index > 0) || (family == 'd' && index >= 4) ||
               (family == 'e' && index == 7)) {
        context_reject(scanner->context, PROBLEM_NOT_A_BRANCH,
                       "%s has more than one branch. The irreducible simple singularities are A2, "
                       "A4, A6, …, E6 and E8.",
                       context_excerpt(scanner->context, scanner->argument.value));
    } else {
        scanner_reject(scanner, letter, SEMIGROUP_EXPECTED);
    }
    return generators;
}

Orders read_semigroup(Argument argument, Context *context) {
    static const Wrapping wrapping = {"Γ= S= H= @:=", "NumericalSemigroup( numericalSemigroup("};
    Scanner scanner = scanner_unwrapped(argument, wrapping, PROBLEM_BAD_SEMIGROUP, context);
    Orders generators = scanner.next->kind == TOKEN_LETTER
                            ? read_name(&scanner)
                            : read_list(&scanner, SEMIGROUP_EXPECTED);
    if (!context_ok(context))
        return (Orders){0};
    Order factor = orders_gcd(generators);
    if (factor == 0)
        context_reject(context, PROBLEM_BAD_SEMIGROUP,
                       "A semigroup needs a positive generator, as in 3,4.");
    else if (factor > 1 && generators.count == 1)
        context_reject(
            context, PROBLEM_COMMON_FACTOR,
            "With the one generator %" PRId64
            ", infinitely many numbers are gaps. The gcd must be 1: add a generator, as in 3,4.",
            factor);
    else if (factor > 1)
        context_reject(context, PROBLEM_COMMON_FACTOR,
                       "The generators %s have the common factor %" PRId64 ", so infinitely many "
                       "numbers are gaps. Their gcd must be 1: divide them by %" PRId64
                       ", or add a generator.",
                       context_excerpt(context, argument.value), factor, factor);
    Orders minimal = {0};
    semigroup_minimal_generators(&minimal, generators, context->arena);
    return context_ok(context) ? minimal : (Orders){0};
}
