#include "tests/api/evaluate.h"

#include "tests/api/client.h"

#include <ctype.h>
#include <stdlib.h>

#define PRIME (((int64_t)1 << 61) - 1)
#define LARGEST_SAFE (((int64_t)1 << 53) - 1)

static int64_t add(int64_t a, int64_t b) {
    return (a + b + PRIME) % PRIME;
}

static int64_t multiply(int64_t a, int64_t b) {
    return (int64_t)((__int128)a * b % PRIME);
}

static int64_t power(int64_t base, int64_t exponent) {
    int64_t result = 1;
    for (; exponent; exponent /= 2, base = multiply(base, base))
        result = exponent % 2 ? multiply(result, base) : result;
    return result;
}

static int64_t divide(int64_t a, int64_t b) {
    return multiply(a, power(b, PRIME - 2));
}

static int64_t value_of(const char *name, const json_t *point) {
    if (json_object_get(point, name))
        return json_integer_value(json_object_get(point, name));
    int64_t value = 1;
    for (; *name; name++)
        value = power(add(value, *name), 65537);
    return value;
}

typedef struct {
    const char *next;
    const json_t *point;
    bool latex;
} Reader;

static bool take(Reader *reader, const char *word) {
    bool found = strncmp(reader->next, word, strlen(word)) == 0;
    reader->next += found ? strlen(word) : 0;
    return found;
}

static void need(Reader *reader, const char *word) {
    if (!take(reader, word))
        fail_msg("Expected '%s' at '%.40s'", word, reader->next);
}

static int64_t read_digits(Reader *reader) {
    if (!isdigit((unsigned char)*reader->next))
        fail_msg("Expected a digit at '%.40s'", reader->next);
    int64_t value = 0;
    while (isdigit((unsigned char)*reader->next))
        value = add(multiply(value, 10), *reader->next++ - '0');
    return value;
}

// a_{6,7} is a_6_7, and a_{2} is a2.
static int64_t read_name(Reader *reader) {
    char name[64] = {*reader->next++}, *end = name + 1;
    if (!reader->latex) {
        while (isdigit((unsigned char)*reader->next) || *reader->next == '_')
            *end++ = *reader->next++;
    } else if (take(reader, "_{")) {
        if (reader->next[strcspn(reader->next, ",}")] == ',')
            *end++ = '_';
        for (; !take(reader, "}"); reader->next++)
            *end++ = (char)(*reader->next == ',' ? '_' : *reader->next);
    }
    return value_of(name, reader->point);
}

static int64_t read_number(Reader *reader) {
    bool fraction = reader->latex && take(reader, "\\frac{");
    int64_t value = read_digits(reader);
    if (fraction)
        need(reader, "}{");
    if (fraction || (!reader->latex && take(reader, "/")))
        value = divide(value, read_digits(reader));
    if (fraction)
        need(reader, "}");
    return value;
}

// NOLINTBEGIN(misc-no-recursion): formulas nest
static int64_t read_sum(Reader *reader);

// Only a term's first factor may be a number.
static int64_t read_factor(Reader *reader, bool first) {
    if (take(reader, "(")) {
        int64_t value = read_sum(reader);
        need(reader, ")");
        return value;
    }
    if (!isalpha((unsigned char)*reader->next)) {
        assert_true(first);
        return read_number(reader);
    }
    int64_t value = read_name(reader);
    if (take(reader, reader->latex ? "^{" : "^")) {
        bool is_negative = take(reader, reader->latex ? "-" : "(-");
        value = power(is_negative ? divide(1, value) : value, read_digits(reader));
        need(reader, reader->latex ? "}" : is_negative ? ")" : "");
    }
    return value;
}

static int64_t read_term(Reader *reader) {
    int64_t value = read_factor(reader, true);
    while (*reader->next && !strchr("+-=", reader->next[1]) &&
           take(reader, reader->latex ? " " : "*"))
        value = multiply(value, read_factor(reader, false));
    return value;
}

static int64_t read_sum(Reader *reader) {
    int64_t value = 0;
    bool negative = take(reader, "-");
    do {
        int64_t term = read_term(reader);
        value = add(value, negative ? -term : term);
        negative = take(reader, " - ");
    } while (negative || take(reader, " + "));
    return value;
}

static int64_t evaluate(Reader reader) {
    int64_t value = read_sum(&reader);
    if (take(&reader, " = "))
        value = add(value, -read_sum(&reader));
    assert_string_equal(reader.next, "");
    return value;
}

int64_t evaluate_text(const char *text, const json_t *point) {
    return evaluate((Reader){text, point, false});
}

int64_t evaluate_latex(const char *latex, const json_t *point) {
    return evaluate((Reader){latex, point, true});
}

static int64_t apply(const char *head, int64_t a, int64_t b, size_t operands) {
    if (strcmp(head, "Add") == 0)
        return add(a, b);
    if (strcmp(head, "Multiply") == 0)
        return multiply(a, b);
    assert_int_equal(operands, 2);
    if (strcmp(head, "Power") == 0)
        return b > PRIME / 2 ? power(divide(1, a), PRIME - b) : power(a, b);
    if (strcmp(head, "Rational") == 0)
        return divide(a, b);
    assert_string_equal(head, "Equal");
    return add(a, -b);
}

int64_t evaluate_tree(const json_t *tree, const json_t *point) {
    if (json_is_string(tree))
        return value_of(json_string_value(tree), point);
    if (json_is_integer(tree)) {
        assert_true(llabs(json_integer_value(tree)) <= LARGEST_SAFE);
        return add(json_integer_value(tree), 0);
    }
    if (json_is_object(tree)) {
        const char *digits = string_at((json_t *)tree, "num");
        assert_true(strtoull(digits + (*digits == '-'), NULL, 10) > LARGEST_SAFE);
        return evaluate_text(digits, NULL);
    }
    const char *head = string_at((json_t *)tree, "0");
    size_t operands = json_array_size(tree) - 1;
    int64_t value = evaluate_tree(json_array_get(tree, 1), point);
    assert_int_equal(operands == 1, strcmp(head, "Negate") == 0);
    for (size_t i = 2; i <= operands; i++)
        value = apply(head, value, evaluate_tree(json_array_get(tree, i), point), operands);
    return operands == 1 ? add(0, -value) : value;
}
// NOLINTEND(misc-no-recursion)
