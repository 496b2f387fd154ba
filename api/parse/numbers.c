#include "api/parse/numbers.h"

#include "api/parse/wrapping.h"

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

#define DIGITS "0123456789"

// Skips what people put between the ends of a range, or the items of a list, in place of two dots.
static const char *after_wrong_mark(const char *text) {
    static const char *const marks[] = {"...", "..=", "->", "--", "-",  "–",
                                        "—",   "−",   "…",  ":",  "to", ","};
    text += strspn(text, " ");
    if (*text == ',' && strspn(text + 1, DIGITS) == 3) // it may separate thousands
        return NULL;
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (strncmp(text, marks[i], strlen(marks[i])) == 0)
            return text + strlen(marks[i]) + strspn(text + strlen(marks[i]), " ");
    return NULL;
}

static void reject_misspelt_range(Argument argument, Context *context) {
    const char *first = argument.value + strspn(argument.value, " [({"), *last = first;
    for (const char *next = first; next && strspn(next, DIGITS);
         next = after_wrong_mark(next + strspn(next, DIGITS)))
        last = next;
    int length = (int)strspn(last, DIGITS), first_length = (int)strspn(first, DIGITS);
    if (last != first && length < 10 && first_length < 10 &&
        !last[length + (int)strspn(last + length, " ])}")])
        context_reject(context, PROBLEM_BAD_PARAMETER,
                       "%s must be one whole number or a range, not %s'%s'. Write a range with two "
                       "dots: %.*s..%.*s.",
                       argument.name, argument.origin == FROM_BODY_ARRAY ? "the array " : "",
                       context_excerpt(context, argument.value), first_length, first, length, last);
}

Range read_number_or_range(Argument argument, int64_t most, Context *context) {
    reject_misspelt_range(argument, context);
    const char *dots = strstr(argument.value, "..");
    if (!dots) {
        int64_t number = read_whole_number(argument, 0, most, context);
        return (Range){number, number, false};
    }
    Argument first = argument, last = argument;
    first.value = context_copy(context, argument.value, (size_t)(dots - argument.value));
    last.value = dots + 2;
    if (dots == argument.value || !*last.value)
        context_reject(context, PROBLEM_BAD_PARAMETER,
                       "A range of %s needs both ends, as in %s=1..6.", argument.name,
                       argument.name);
    Range range = {.first = read_whole_number(first, 0, most, context), .is_range = true};
    range.last = read_whole_number(last, 0, most, context);
    if (range.last < range.first)
        context_reject(context, PROBLEM_BAD_PARAMETER, "A range of %s runs upward, as in %s=1..6.",
                       argument.name, argument.name);
    return range;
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

const Continuation *token_continues_list(const Token *token) {
    static const Continuation continuations[] = {
        {"...", false},
        {"..", false},
        {"…", false},
        {"⋯", false},
        {"\\ldots", false},
        {"\\cdots", false},
        {"\\dotsc", false},
        {"\\dots", false},
        {"→", true},
        {"⟶", true},
        {"\\to", true},
        {"\\rightarrow", true},
        {"\\longrightarrow", true},
    };
    for (size_t i = 0; i < sizeof continuations / sizeof *continuations; i++)
        if (token->kind != TOKEN_END &&
            strncmp(token->start, continuations[i].text, strlen(continuations[i].text)) == 0)
            return &continuations[i];
    return NULL;
}

Orders read_numbers(Scanner *scanner, const char *expectation) {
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
    } while (scanner->next->kind != TOKEN_END && !token_continues_list(scanner->next) &&
             context_ok(context));
    return orders;
}

Orders read_orders(Argument argument, Context *context) {
    Scanner scanner =
        scanner_unwrapped(argument, (Wrapping){"S=", ""}, PROBLEM_BAD_PARAMETER, context);
    const char *expectation = "expected a whole number, 0 or more, as in 6,11.";
    Orders orders = read_numbers(&scanner, expectation);
    if (scanner.next->kind != TOKEN_END)
        scanner_reject(&scanner, scanner.next, expectation);
    orders_sort(&orders, context->arena);
    return orders;
}
