#include "api/arguments.h"

#include "api/buffer.h"
#include "api/utf8.h"

#include <jansson.h>
#include <math.h>

#define EXAMPLE "{\"semigroup\": [3,4], \"tau\": 6}"

enum {
    STEPS_PER_BYTE = 16
};

// Windows shells and editors save JSON as UTF-16. Nothing that we read needs a surrogate pair.
static void decode_utf16(Buffer *text, const unsigned char *body, size_t length, bool big_endian) {
    for (size_t i = 0; i + 1 < length; i += 2) {
        char bytes[UTF8_MAX_BYTES];
        uint32_t unit = (uint32_t)body[i + !big_endian] << 8 | body[i + big_endian];
        buffer_append(text, bytes, utf8_encode(bytes, unit));
    }
}

static json_t *parse(const char *body, size_t length, json_error_t *error, Budget *budget) {
    Buffer text = buffer_make(budget);
    bool even = length >= 2 && length % 2 == 0;
    bool big_endian = even && (body[0] == '\0' || memcmp(body, "\xFE\xFF", 2) == 0);
    if (big_endian || (even && (body[1] == '\0' || memcmp(body, "\xFF\xFE", 2) == 0)))
        decode_utf16(&text, (const unsigned char *)body, length, big_endian);
    else
        buffer_append(&text, body, length);
    size_t mark = text.length >= 3 && memcmp(text.bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    json_t *root = json_loadb(text.bytes ? text.bytes + mark : "", text.length - mark,
                              JSON_REJECT_DUPLICATES | JSON_DECODE_ANY, error);
    buffer_clear(&text);
    return root;
}

static void reject_syntax(Context *context, const json_error_t *error) {
    if (json_error_code(error) == json_error_numeric_overflow)
        context_reject(context, PROBLEM_LIMIT_EXCEEDED,
                       "The number at line %d, column %d of the body is too large: none may reach "
                       "2^53. Send a smaller one.",
                       error->line, error->column);
    else if (json_error_code(error) == json_error_duplicate_key)
        context_reject(context, PROBLEM_REPEATED_PARAMETER,
                       "The body has a %s, at line %d, column %d. Give each key once.", error->text,
                       error->line, error->column);
    else
        context_reject(
            context, PROBLEM_BAD_JSON,
            "The body is not JSON: %s, at line %d, column %d. Send an object such as %s.",
            error->text, error->line, error->column, EXAMPLE);
}

static void write_scalar(Buffer *text, const char *name, const json_t *value, Context *context) {
    double real = json_real_value(value);
    if (json_is_string(value))
        buffer_text(text, json_string_value(value));
    else if (json_is_integer(value))
        buffer_number(text, json_integer_value(value));
    else if (json_is_real(value) && real == floor(real))
        buffer_format(text, "%.0f", real == 0 ? 0 : real);
    else if (json_is_real(value))
        context_reject(context, PROBLEM_BAD_PARAMETER,
                       "%s holds %.15g, which is not a whole number.",
                       context_excerpt(context, name), real);
    else
        context_reject(context, PROBLEM_BAD_PARAMETER,
                       "%s must be a number, a string, or a flat array of those.",
                       context_excerpt(context, name));
}

static const char *text_of(const char *name, const json_t *value, Context *context) {
    Buffer text = buffer_make(context->arena->budget);
    if (!json_is_array(value))
        write_scalar(&text, name, value, context);
    for (size_t i = 0; i < json_array_size(value) && context_ok(context); i++) {
        const json_t *item = json_array_get(value, i);
        const char *string = json_string_value(item);
        if (string && !string[strspn(string, " \t\r\n")])
            context_reject(context, PROBLEM_BAD_PARAMETER, "Item %zu of %s is empty. Remove it.",
                           i + 1, context_excerpt(context, name));
        buffer_text(&text, i ? ", " : "");
        write_scalar(&text, name, item, context);
    }
    return buffer_finish(&text, context->arena);
}

void arguments_add_body(Arguments *arguments, const char *body, size_t length, Context *context) {
    if (length == 0 && arguments->count == 0)
        context_reject(context, PROBLEM_BAD_JSON, "The body is empty. Send an object such as %s.",
                       EXAMPLE);
    if (length == 0 || !budget_spend(context->arena->budget, STEPS_PER_BYTE * length))
        return;
    json_error_t error;
    json_t *root = parse(body, length, &error, context->arena->budget), *value;
    if (!root)
        reject_syntax(context, &error);
    else if (!json_is_object(root))
        context_reject(context, PROBLEM_BAD_JSON, "The body must be an object such as %s.",
                       EXAMPLE);
    const char *name;
    json_object_foreach(root, name, value) {
        if (json_is_null(value))
            continue;
        Argument argument = {context_copy(context, name, strlen(name)),
                             text_of(name, value, context),
                             json_is_array(value) ? FROM_BODY_ARRAY : FROM_BODY};
        LIST_PUSH(context->arena, *arguments, argument);
    }
    json_decref(root);
}
