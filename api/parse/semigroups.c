#include "api/parse/semigroups.h"

#include "api/parse/knot_names.h"
#include "api/parse/numbers.h"
#include "api/parse/wrapping.h"
#include "compute/base/number.h"
#include "compute/knot/arnold.h"
#include "compute/semigroup/semigroup.h"

#include <inttypes.h>
#include <string.h>

enum {
    LONGEST_RANGE = 10000
};

#define EXPECTED                                                                                   \
    "expected positive whole numbers such as 3,4, or a name such as A4, E6, W12, T(3,4) or 8_19. " \
    "A "                                                                                           \
    "parametrisation goes under /curves/, or \"curve\" in a POST."

static Orders pair_of(Order first, Order second, Context *context) {
    return orders_copy(orders_of((Order[]){first, second}, 2), context->arena);
}

static Orders torus_knot(Scanner *scanner, Order p, Order q) {
    Order components = gcd_int64(p, q);
    if (components > 1)
        context_reject(scanner->context, PROBLEM_NOT_A_BRANCH,
                       "%s is a torus link, whose curve has %" PRId64 " branches. For a knot the "
                       "two numbers must be coprime, as in T(3,4).",
                       context_excerpt(scanner->context, scanner->argument.value), components);
    return pair_of(p, q, scanner->context);
}

static Orders arnold_name(Scanner *scanner, const Token *letter, Order milnor) {
    ArnoldType type = arnold_type(letter->character | 0x20, milnor);
    if (type.kind == ARNOLD_ONE_BRANCH)
        return pair_of(type.p, type.q, scanner->context);
    if (type.kind == ARNOLD_SEVERAL_BRANCHES && !strchr("jxz", (int)letter->character | 0x20))
        context_reject(scanner->context, PROBLEM_NOT_A_BRANCH,
                       "%s has more than one branch. The names with one are A_2k, E_6k, E_(6k+2), "
                       "W_12k and W_(12k+6), such as A4, E6, E8, W12 and W18.",
                       context_excerpt(scanner->context, scanner->argument.value));
    else
        scanner_reject(scanner, letter, EXPECTED);
    return (Orders){0};
}

// -1 if there is none.
static Order read_index(Scanner *scanner) {
    const Token *number = scanner->next;
    bool found = scanner_accept(scanner, TOKEN_NUMBER) || scanner_accept(scanner, TOKEN_SUBSCRIPT);
    return found && !token_has_point(number) ? token_whole_value(number) : -1;
}

bool read_numbered_name(Scanner *scanner, Order *first, Order *second) {
    const Token *letter = scanner->next++;
    scanner_accept(scanner, TOKEN_UNDERSCORE);
    const Token *brace = scanner->next;
    bool braced = scanner_accept(scanner, TOKEN_OPEN), knot = letter->character == 'T';
    *first = read_index(scanner);
    *second = knot && scanner_accept(scanner, TOKEN_COMMA) ? read_index(scanner) : -1;
    return (knot ? *first > 0 && *second > 0 : *first >= 0) &&
           (!braced ||
            (token_closes(scanner->next, brace) && scanner_accept(scanner, TOKEN_CLOSE))) &&
           scanner_accept(scanner, TOKEN_END);
}

static Orders read_name(Scanner *scanner) {
    const Token *letter = scanner->next;
    Order first, second;
    if (read_numbered_name(scanner, &first, &second))
        return letter->character == 'T' ? torus_knot(scanner, first, second)
                                        : arnold_name(scanner, letter, first);
    scanner_reject(scanner, letter, EXPECTED);
    return (Orders){0};
}

// Semicolons and commas together group the numbers, so they are not a plain list.
static void reject_groups(Scanner *scanner) {
    const Token *semicolon = NULL;
    size_t commas = 0, semicolons = 0;
    for (const Token *token = scanner->next; token->kind != TOKEN_END; token++) {
        if (token->kind != TOKEN_COMMA || token[1].kind != TOKEN_NUMBER)
            continue;
        commas += *token->start == ',';
        if (*token->start == ';' && !semicolons++)
            semicolon = token;
    }
    if (!commas || !semicolon)
        return;
    scanner_reject(scanner, semicolon,
                   semicolons == 1 && semicolon == scanner->next + 1
                       ? "this may be a Puiseux characteristic or a list of generators. Write a "
                         "characteristic as /curves/(4;6,7), or \"curve\" in a POST, and "
                         "generators with commas alone, as in 4,6,7."
                       : "these look like pairs, not generators. Write generators with commas "
                         "alone, as in 4,6,13. For Puiseux, Newton or cabling pairs, give the "
                         "characteristic, as in /curves/(4;6,7).");
}

static void push_range(Orders *list, Order first, Order last, Scanner *scanner, const Token *at) {
    if (last - first >= LONGEST_RANGE)
        scanner_reject_as(scanner, PROBLEM_LIMIT_EXCEEDED, at,
                          "this stands for over 10000 generators, which is the limit.");
    for (Order order = first; order <= last && budget_spend(scanner->context->arena->budget, 4);
         order++)
        LIST_PUSH(scanner->context->arena, *list, order);
}

// In GAP 3,5..9 goes in steps of 2, and in Macaulay2 it does not.
static Orders read_range(Scanner *scanner, Orders list, const Token *dots) {
    Order first = list.items[list.count - 1];
    if (list.count > 1 && list.items[list.count - 2] != first - 1)
        scanner_reject(scanner, dots,
                       "the step of this range is ambiguous. Write a range alone, as in 5..9, or "
                       "list every generator.");
    Orders rest = read_numbers(scanner, "expected the end of a range, as in 5..9.");
    if (!context_ok(scanner->context))
        return list;
    if (rest.items[0] < first || scanner->next->kind != TOKEN_END)
        scanner_reject(scanner, dots, "expected one range, which ascends, as in 5..9.");
    // From twice the first on, the numbers are sums of earlier ones.
    push_range(&list, first + 1, min_int64(rest.items[0], 2 * first + 1), scanner, dots);
    for (size_t i = 1; i < rest.count; i++)
        LIST_PUSH(scanner->context->arena, list, rest.items[i]);
    return list;
}

static void check_closed(Orders listed, const Semigroup *generated, Context *context) {
    Order last = listed.items[listed.count - 1];
    for (Order order = 1; order < last && budget_spend(context->arena->budget, 4); order++)
        if (semigroup_contains(generated, order) && orders_find(listed, order) == NOT_FOUND)
            context_reject(context, PROBLEM_BAD_SEMIGROUP,
                           "The listed set is not closed under addition: %" PRId64 " is a sum of "
                           "its elements. Add it, or give generators alone, as in 3,4.",
                           order);
}

// Dots may mean "and all later numbers" or "and their sums", so the two must agree.
static Orders complete_set(Scanner *scanner, Orders listed, const Token *mark) {
    Context *context = scanner->context;
    for (size_t i = 1; i < listed.count; i++)
        if (listed.items[i] <= listed.items[i - 1])
            scanner_reject(scanner, mark, "a listed set must ascend, as in {0,3,5,→}.");
    Order last = listed.items[listed.count - 1];
    Order least = last ? listed.items[listed.items[0] == 0] : 1;
    Orders generators = orders_copy(listed, context->arena);
    push_range(&generators, last + 1, last + least, scanner, mark);
    Semigroup set;
    if (!context_ok(context) || semigroup_init(&set, generators, context->arena))
        return listed;
    check_closed(listed, &set, context);
    if (!token_continues_list(mark)->is_arrow &&
        set.generators.items[set.generators.count - 1] > last)
        scanner_reject(
            scanner, mark,
            "the dots are ambiguous. If every later number belongs, end with an arrow, "
            "as in {0,3,5,→} or {0,3,5,->}. Otherwise give generators alone, as in 3,5.");
    return set.generators;
}

static Orders read_listed(Scanner *scanner) {
    const Token *first = scanner->next;
    if (first->kind == TOKEN_OPEN && first[1].kind == TOKEN_NUMBER &&
        first[2].kind == TOKEN_COMMA && first[3].kind == TOKEN_NUMBER &&
        token_closes(first + 4, first))
        scanner_reject(scanner, first,
                       "these look like pairs, not generators such as 3,4. Cable pairs go under "
                       "/curves/, or \"curve\" in a POST.");
    reject_groups(scanner);
    Orders list = read_numbers(scanner, EXPECTED);
    const Token *mark = scanner->next;
    const Continuation *continuation = token_continues_list(mark);
    if (!continuation || !context_ok(scanner->context))
        return list;
    const char *after = mark->start + strlen(continuation->text);
    while (scanner->next->kind != TOKEN_END && scanner->next->start < after)
        scanner->next++;
    scanner_accept(scanner, TOKEN_COMMA);
    if (scanner->next->kind == TOKEN_END)
        return complete_set(scanner, list, mark);
    if (continuation->is_arrow)
        scanner_reject(scanner, scanner->next, "an arrow ends a listed set, as in {0,3,5,→}.");
    return read_range(scanner, list, mark);
}

// The > of -> would be taken for a bracket.
static const char *with_plain_arrow(const char *text, Context *context) {
    const char *arrow = strstr(text, "->");
    size_t length = strlen(text);
    char *copy = arrow ? ARENA_NEW(context->arena, char, length + 2) : NULL;
    if (!copy)
        return text;
    size_t before = (size_t)(arrow - text);
    memcpy(copy, text, before);
    memcpy(copy + before, "→", sizeof "→");
    memcpy(copy + before + strlen("→"), arrow + 2, length - before - 1);
    return copy;
}

// GAP ends a silent statement with two semicolons.
static const char *with_one_semicolon(const char *text, Context *context) {
    const char *pair = strstr(text, ";;");
    bool last = pair && !pair[strspn(pair, "; \r\n")];
    return last ? context_copy(context, text, (size_t)(pair - text) + 1) : text;
}

Scanner semigroup_scanner(Argument argument, Context *context) {
    static const Wrapping wrapping = {
        "Γ= @= @:= gap>@:= gap> sage:@= sage:",
        "NumericalSemigroup( numericalSemigroup( NumericalSemigroupByGenerators( "
        "NumericalSemigroupByMinimalGenerators( semigroup( toList("};
    argument.value = with_plain_arrow(with_one_semicolon(argument.value, context), context);
    return scanner_unwrapped(argument, wrapping, PROBLEM_BAD_SEMIGROUP, context);
}

Orders read_semigroup(Argument argument, Context *context) {
    Scanner scanner = semigroup_scanner(argument, context);
    Orders generators = looks_like_knot_name(&scanner)       ? read_knot_name(&scanner)
                        : scanner.next->kind == TOKEN_LETTER ? read_name(&scanner)
                                                             : read_listed(&scanner);
    orders_sort(&generators, context->arena);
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
                       context_excerpt(context, scanner.argument.value), factor, factor);
    Orders minimal = {0};
    semigroup_minimal_generators(&minimal, generators, context->arena);
    return context_ok(context) ? minimal : (Orders){0};
}
