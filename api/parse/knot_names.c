#include "api/parse/knot_names.h"

#include "compute/knot/names.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

enum {
    ROLFSEN_MOST_CROSSINGS = 10
};

// One spelling for each name: 8_19, 11a367, l2a1 or a word. Empty if the text cannot be one.
typedef struct {
    char text[48];
} Key;

// Words for what the tables number. The last two are sums, which the tables leave out.
static const char *const NICKNAMES[][2] = {
    {"unknot", "0_1"},          {"trivial", "0_1"},     {"0a1", "0_1"},
    {"trefoil", "3_1"},         {"cinquefoil", "5_1"},  {"pentafoil", "5_1"},
    {"solomonsseal", "5_1"},    {"septafoil", "7_1"},   {"septfoil", "7_1"},
    {"nonafoil", "9_1"},        {"figureeight", "4_1"}, {"figureofeight", "4_1"},
    {"figure8", "4_1"},         {"threetwist", "5_2"},  {"stevedore", "6_1"},
    {"perko", "10_161"},        {"conway", "11n34"},    {"kinoshitaterasaka", "11n42"},
    {"hopf", "l2a1"},           {"whitehead", "l5a1"},  {"borromean", "l6a4"},
    {"borromeanrings", "l6a4"}, {"granny", "6_0"},      {"square", "6_0"},
};

static void replace(Key *key, const char *old, const char *new) {
    char *found = strstr(key->text, old);
    if (!found)
        return;
    Key rest;
    snprintf(rest.text, sizeof rest.text, "%s", found + strlen(old));
    snprintf(found, sizeof key->text - (size_t)(found - key->text), "%s%s", new, rest.text);
}

static Key key_of_text(const char *text) {
    static const char *const changes[][2] = {{",nonalternating,", "n"},
                                             {",alternating,", "a"},
                                             {"a_", "a"},
                                             {"n_", "n"},
                                             {"_knot", ""},
                                             {"link", ""}};
    Key key = {""};
    for (size_t i = 0; text[i] && i < sizeof key.text - 1; i++)
        key.text[i] = (char)tolower((unsigned char)text[i]);
    // The Knot Atlas writes Knot[8,19] and Knot[11,Alternating,367].
    bool atlas = strncmp(key.text, "knot", strlen("knot")) == 0;
    for (size_t i = 0; i < COUNT_OF(changes); i++)
        replace(&key, changes[i][0], changes[i][1]);
    if (atlas)
        replace(&key, ",", "_");
    if (!strstr(key.text, "unknot"))
        replace(&key, "knot", "");
    if (key.text[0] == 'k' && isdigit((unsigned char)key.text[1]))
        replace(&key, "k", "");
    if (isalpha((unsigned char)key.text[0]) && isalpha((unsigned char)key.text[1]))
        replace(&key, "_", "");
    for (size_t i = 0; i < COUNT_OF(NICKNAMES); i++)
        if (strcmp(key.text, NICKNAMES[i][0]) == 0)
            snprintf(key.text, sizeof key.text, "%s", NICKNAMES[i][1]);
    return key;
}

// Some tables pad their numbers, as in 12n_0242.
static const char *unpadded(const char *digits) {
    while (digits[0] == '0' && digits[1])
        digits++;
    return digits;
}

// Brackets are dropped, and so is what joins two words.
static Key key_of(const Scanner *scanner) {
    Key plain = {""};
    size_t length = 0;
    int depth = 0;
    for (const Token *token = scanner->next; token->kind != TOKEN_END; token++) {
        char *end = plain.text + length;
        size_t room = sizeof plain.text - length;
        bool after_letter = length && isalpha((unsigned char)end[-1]);
        bool joins = token->kind == TOKEN_MINUS || token->character == '\'' ||
                     (token->kind == TOKEN_PLUS && scanner->argument.origin == FROM_PATH);
        if (token->kind == TOKEN_OPEN || token->kind == TOKEN_CLOSE)
            depth += token->kind == TOKEN_OPEN ? 1 : -1;
        else if (token->kind == TOKEN_SUBSCRIPT)
            length += (size_t)snprintf(end, room, "_%s", token->digits);
        else if (token->kind == TOKEN_NUMBER && !token_has_point(token) &&
                 !(length && isdigit((unsigned char)end[-1])))
            length += (size_t)snprintf(end, room, "%s", unpadded(token->digits));
        else if (token->kind == TOKEN_NUMBER || token->character >= 0x80)
            return (Key){""};
        else if (!joins || !after_letter)
            length += (size_t)snprintf(end, room, "%c", (int)token->character);
        if (length >= sizeof plain.text || depth < 0)
            return (Key){""};
    }
    return depth ? (Key){""} : key_of_text(plain.text);
}

bool looks_like_knot_name(const Scanner *scanner) {
    Key key = key_of(scanner);
    const char *crossings = key.text + (key.text[0] == 'l');
    const char *mark = crossings + strspn(crossings, DIGITS);
    return mark > crossings && *mark && strchr("_an", *mark) && mark[1] &&
           !mark[1 + strspn(mark + 1, DIGITS)];
}

Orders read_knot_name(const Scanner *scanner) {
    Context *context = scanner->context;
    Key key = key_of(scanner);
    for (const NamedKnot *knot = NAMED_KNOTS; *knot->names; knot++)
        for (const char *const *name = knot->names; *name; name++)
            if (strcmp(key_of_text(*name).text, key.text) == 0)
                return orders_copy(orders_of((Order[]){knot->p, knot->q}, 2), context->arena);
    const char *typed = context_excerpt(context, scanner->argument.value);
    char *mark = NULL;
    long crossings = strtol(key.text, &mark, 10);
    if (key.text[0] == 'l')
        context_reject(context, PROBLEM_BAD_SEMIGROUP,
                       "%s is a link, and so not the knot of a singularity with one branch. Give a "
                       "knot, such as 8_19 or T(3,4).",
                       typed);
    else if (crossings > NAMED_KNOT_MOST_CROSSINGS)
        context_reject(context, PROBLEM_BAD_SEMIGROUP,
                       "%s has over %d crossings, where no names are known here. If it is the knot "
                       "of a singularity, give it as T(2,13) is given, or by its cable pairs, as "
                       "in /curves/[[2,3],[2,13]].",
                       typed, NAMED_KNOT_MOST_CROSSINGS);
    else
        context_reject(context, PROBLEM_BAD_SEMIGROUP,
                       "%s is not the knot of a singularity%s. Up to %d crossings those are 0_1, "
                       "3_1, 5_1, 7_1, 8_19, 9_1, 10_124 and 11a_367, which is T(2,11).",
                       typed,
                       crossings > ROLFSEN_MOST_CROSSINGS && *mark == '_'
                           ? " in the tables, whose names past 10 crossings have an a or an n"
                           : "",
                       NAMED_KNOT_MOST_CROSSINGS);
    return (Orders){0};
}
