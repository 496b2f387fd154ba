#include "api/query/arguments_url.h"

#include "api/base/utf8.h"

#include <string.h>

static int hexadecimal_value(char digit) {
    if (digit >= '0' && digit <= '9')
        return digit - '0';
    int letter = digit | 0x20;
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

const char *percent_decode(Context *context, const char *text, size_t length, Origin origin) {
    char *decoded = ARENA_NEW(context->arena, char, length + 1), *out = decoded;
    budget_spend(context->arena->budget, length);
    for (size_t i = 0; i < length && context_ok(context); i++) {
        if (text[i] != '%') {
            *out++ = (char)(text[i] == '+' && origin == FROM_QUERY ? ' ' : text[i]);
            continue;
        }
        int high = i + 2 < length ? hexadecimal_value(text[i + 1]) : -1;
        int low = high >= 0 ? hexadecimal_value(text[i + 2]) : -1;
        if (low < 0)
            context_reject(context, PROBLEM_BAD_REQUEST,
                           "The URL has a '%%' without two hexadecimal digits after it, at '%.*s'.",
                           length - i < 8 ? (int)(length - i) : 8, text + i);
        else if (high == 0 && low == 0)
            context_reject(context, PROBLEM_BAD_REQUEST, "The URL holds %%00. Remove it.");
        *out++ = (char)(16 * high + low);
        i += 2;
    }
    if (context_ok(context) && !utf8_is_valid(decoded))
        context_reject(context, PROBLEM_BAD_REQUEST, "The URL is not UTF-8, in '%s'.",
                       context_excerpt(context, decoded));
    return context_ok(context) ? decoded : "";
}

void arguments_add_query(Arguments *arguments, const char *query, Context *context) {
    while (*query && context_ok(context)) {
        size_t length = strcspn(query, "&"), name_length = strcspn(query, "=&");
        size_t value_start = name_length + (name_length < length);
        if (length) {
            const char *name = percent_decode(context, query, name_length, FROM_QUERY);
            const char *value =
                percent_decode(context, query + value_start, length - value_start, FROM_QUERY);
            LIST_PUSH(context->arena, *arguments, (Argument){name, value, FROM_QUERY});
        }
        query += length + (query[length] == '&');
    }
}
