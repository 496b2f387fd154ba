#include "api/query/arguments_body.h"

#include "api/base/buffer.h"
#include "api/base/utf8.h"
#include "api/query/parameter.h"

#include <jansson.h>
#include <math.h>

#define EXAMPLE "{\"semigroup\": [3,4], \"tau\": 6}"

enum {
    STEPS_PER_BYTE = 16,
    BYTE_ORDER_MARK = 0xFEFF,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
};

// How many bytes a code unit has, and in which order. Windows shells and editors save JSON as
// UTF-16 or UTF-32. Such a body starts with a byte-order mark, or with ASCII padded by zeros.
typedef struct {
    size_t width;
    bool big_endian;
} Encoding;

static uint32_t unit_at(const char *bytes, Encoding encoding) {
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.width; i++)
        unit = unit << 8 | (unsigned char)bytes[encoding.big_endian ? i : encoding.width - 1 - i];
    return unit;
}

static Encoding detect_encoding(const char *body, size_t length) {
    static const Encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t i = 0; i < COUNT_OF(wide); i++) {
        uint32_t first = length % wide[i].width ? 0 : unit_at(body, wide[i]);
        if (first == BYTE_ORDER_MARK || (first > 0 && first < 0x80))
            return wide[i];
    }
    return (Encoding){1, false};
}

static void decode_wide(Buffer *text, const char *body, size_t length, Encoding encoding) {
    for (size_t i = 0; i < length; i += encoding.width) {
        uint32_t unit = unit_at(body + i, encoding);
        uint32_t next =
            i + encoding.width < length ? unit_at(body + i + encoding.width, encoding) : 0;
        if (unit >> 10 == HIGH_SURROGATE >> 10 && next >> 10 == LOW_SURROGATE >> 10) {
            unit = 0x10000 + ((unit - HIGH_SURROGATE) << 10) + (next - LOW_SURROGATE);
            i += encoding.width;
        }
        char bytes[UTF8_MAX_BYTES];
        buffer_append(text, bytes,
                      utf8_encode(bytes, unit > 0x10FFFF ? REPLACEMENT_CHARACTER : unit));
    }
}

static json_t *parse(const char *body, size_t length, json_error_t *error, Budget *budget) {
    Buffer text = buffer_make(budget);
    Encoding encoding = detect_encoding(body, length);
    if (encoding.width > 1)
        decode_wide(&text, body, length, encoding);
    else
        buffer_append(&text, body, length);
    size_t mark = text.length >= 3 && memcmp(text.bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    json_t *root = json_loadb(text.bytes ? text.bytes + mark : "", text.length - mark,
                              JSON_REJECT_DUPLICATES | JSON_DECODE_ANY, error);
    buffer_clear(&text);
    return root;
}

static const char *advice(const char *body, size_t length, const json_error_t *error) {
    if (json_error_code(error) == json_error_invalid_utf8)
        return " Save it as UTF-8.";
    if (!memchr(body, '"', length) && memchr(body, '{', length))
        return " Keys need double quotes, which a Windows shell drops unless they are written "
               "\\\".";
    return "";
}

static void reject_syntax(Context *context, const json_error_t *error, const char *hint) {
    if (json_error_code(error) == json_error_numeric_overflow)
        context_reject(context, PROBLEM_LIMIT_EXCEEDED,
                       "The number at line %d, column %d of the body is too large: none may reach "
                       "2^53. Send a smaller one.",
                       error->line, error->column);
    else if (json_error_code(error) == json_error_null_character)
        context_reject(context, PROBLEM_BAD_JSON,
                       "The body holds \\u0000, at line %d, column %d. Remove it.", error->line,
                       error->column);
    else if (json_error_code(error) == json_error_duplicate_key)
        context_reject(context, PROBLEM_REPEATED_PARAMETER,
                       "The body has a %s, at line %d, column %d. Give each key once.", error->text,
                       error->line, error->column);
    else
        context_reject(
            context, PROBLEM_BAD_JSON,
            "The body is not JSON: %s, at line %d, column %d. Send an object such as %s.%s",
            error->text, error->line, error->column, EXAMPLE, hint);
}

static void write_scalar(Buffer *text, const char *name, const json_t *value, Context *context) {
    double real = json_real_value(value);
    if (json_is_string(value))
        buffer_text(text, json_string_value(value));
    else if (json_is_integer(value))
        buffer_number(text, json_integer_value(value));
    else if (fabs(real) >= 0x1p53) // it has lost digits already
        context_reject(
            context, PROBLEM_LIMIT_EXCEEDED,
            "%s holds a number that is too large: none may reach 2^53. Send a smaller one.", name);
    else if (json_is_real(value) && real == floor(real))
        buffer_number(text, (int64_t)real);
    else if (json_is_real(value))
        context_reject(context, PROBLEM_BAD_PARAMETER,
                       "%s holds %.15g, which is not a whole number. Send a whole one.", name,
                       real);
    else
        context_reject(context, PROBLEM_BAD_PARAMETER,
                       "%s must be a number, a string, or a flat array of those.", name);
}

// One of a curve's cable pairs, or a monomial's exponents, as answers write them.
static void write_numbers(Buffer *text, const char *name, const json_t *numbers, Context *context) {
    buffer_text(text, "[");
    for (size_t i = 0; i < json_array_size(numbers); i++) {
        buffer_text(text, i ? "," : "");
        write_scalar(text, name, json_array_get(numbers, i), context);
    }
    buffer_text(text, "]");
}

static const char *text_of(const char *name, const json_t *value, bool has_monomials,
                           Context *context) {
    Buffer text = buffer_make(context->arena->budget);
    if (!json_is_array(value))
        write_scalar(&text, name, value, context);
    for (size_t i = 0; i < json_array_size(value) && context_ok(context); i++) {
        const json_t *item = json_array_get(value, i);
        const char *string = json_string_value(item);
        if (json_is_null(item) || (string && !string[strspn(string, " \t\r\n")]))
            context_reject(context, PROBLEM_BAD_PARAMETER, "Item %zu of %s is empty. Remove it.",
                           i + 1, name);
        else if (string && json_array_size(value) > 1 && strchr(string, ','))
            context_reject(context, PROBLEM_BAD_PARAMETER,
                           "Item %zu of %s holds a comma. Give each entry as an item of its own, "
                           "and write numbers as 1.5 or 1000.",
                           i + 1, name);
        buffer_text(&text, i ? ", " : "");
        bool is_pair = strcmp(name, "curve") == 0 && json_array_size(item) == 2 &&
                       json_is_number(json_array_get(item, 0)) &&
                       json_is_number(json_array_get(item, 1));
        if (is_pair || (has_monomials && json_is_number(json_array_get(item, 0))))
            write_numbers(&text, name, item, context);
        else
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
        reject_syntax(context, &error, advice(body, length, &error));
    else if (!json_is_object(root))
        context_reject(context, PROBLEM_BAD_JSON, "The body must be an object such as %s.",
                       EXAMPLE);
    const char *name;
    json_object_foreach(root, name, value) {
        // An unknown key is refused later for its name, whatever it holds.
        bool known = parameter_named(name) < PARAMETER_COUNT;
        if (known && json_is_null(value))
            continue;
        bool has_monomials =
            parameter_named(name) == PARAMETER_ORDER_SET && json_object_get(root, "singularity");
        Argument argument = {context_copy(context, name, strlen(name)),
                             known ? text_of(name, value, has_monomials, context) : "",
                             json_is_array(value) ? FROM_BODY_ARRAY : FROM_BODY};
        LIST_PUSH(context->arena, *arguments, argument);
    }
    json_decref(root);
}
