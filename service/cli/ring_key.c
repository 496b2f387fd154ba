#include "service/cli/ring_key.h"

#include "api/parse/cables.h"
#include "api/parse/knot_names.h"
#include "api/parse/numbers.h"
#include "api/parse/semigroups.h"
#include "api/rings/kinds.h"

enum {
    SHORTEST_WORD = 4 // xyz is a product
};

typedef struct {
    size_t coordinates; // 0 unless it was read
    bool understood;    // read to its end, even if then refused, as 4,6 is
} Trial;

static Trial try_as(const char *key, const char *text, Ledger *memory) {
    Budget budget = {.memory = memory, .step_limit = TRIAL_STEPS};
    Arena arena = arena_make(&budget);
    Context context = {.arena = &arena};
    Curve curve = read_ring((Argument){key, text, FROM_BODY}, &context).curve;
    size_t coordinates = coordinate_count(&curve);
    const Answer *problem = context.problem;
    Trial trial = {context_ok(&context) ? coordinates : 0,
                   context_ok(&context) || (problem && problem->status != 400 &&
                                            strcmp(problem->code, "limit_exceeded") != 0)};
    answer_release(context.problem);
    arena_clear(&arena);
    return trial;
}

static bool is_one_of(const Token *token, const char *letters) {
    return token->kind == TOKEN_LETTER && token->character < 0x80 &&
           strchr(letters, (int)token->character);
}

static bool is_lower_case(const Token *token) {
    return token->kind == TOKEN_LETTER && token->character >= 'a' && token->character <= 'z';
}

// As y=1, u=0 or z=w12, whose left side a semigroup would take for a label.
static bool is_short_equation(const Token *left) {
    if (left->kind != TOKEN_LETTER || left[1].kind != TOKEN_EQUALS)
        return false;
    const Token *right = left + 2;
    if (right->kind == TOKEN_NUMBER && right[1].kind == TOKEN_END)
        return is_one_of(left, "xyzXYZ") || token_whole_value(right) == 0;
    return is_one_of(left, "xyz") && is_lower_case(right);
}

static bool is_lone_number(const Token *token) {
    return token->kind == TOKEN_NUMBER &&
           (token[1].kind == TOKEN_COMMA || token_continues_list(token + 1));
}

// For a list that a semigroup's reader has unwrapped.
static bool has_polynomials(const Token *first, bool labelled) {
    size_t letters = 0, others = 0;
    bool powers = false, sums = false;
    for (const Token *token = first; token->kind != TOKEN_END; token++) {
        letters += token->kind == TOKEN_LETTER;
        others += token->kind != TOKEN_LETTER;
        powers |= token->kind == TOKEN_CARET || token->kind == TOKEN_SUPERSCRIPT;
        sums |= token->kind >= TOKEN_PLUS && token->kind <= TOKEN_EQUALS &&
                token->kind != TOKEN_UNDERSCORE;
    }
    if (!letters || powers)
        return letters > 0;
    // A name such as A_n, T(2,q) or e5, or a word.
    if (!sums && is_one_of(first, "ADETW") &&
        (first[1].kind == TOKEN_UNDERSCORE || first[1].kind == TOKEN_OPEN))
        return false;
    if (letters == 1 && others && !sums && !labelled && first->kind == TOKEN_LETTER &&
        first[1].kind != TOKEN_COMMA)
        return is_lower_case(first) && !is_one_of(first, "adew");
    if (!others && !labelled)
        return letters < SHORTEST_WORD;
    // A slip in a list of generators, as 3,4,x. A coordinate may well be 0 or 1.
    while (is_lone_number(first) && token_whole_value(first) <= 1)
        first += 2;
    return !is_lone_number(first);
}

static bool is_characteristic(const Token *first) {
    return is_lone_number(first) && *first[1].start == ';' && first[2].kind == TOKEN_NUMBER;
}

static const char *key_of(Argument argument, Context *context) {
    Ledger *memory = context->arena->budget->memory;
    const Token *typed = scanner_make(argument, PROBLEM_BAD_SEMIGROUP, context).next;
    if (is_short_equation(typed))
        return "curve";
    Scanner list = semigroup_scanner(argument, context);
    Trial semigroup = try_as("semigroup", argument.value, memory);
    // As 4;6;7. With two numbers the two readings are one ring.
    if (is_characteristic(list.next) && semigroup.coordinates > 2 &&
        try_as("curve", argument.value, memory).coordinates)
        return NULL;
    if (semigroup.understood || looks_like_knot_name(&list))
        return "semigroup";
    bool labelled = typed->kind == TOKEN_LETTER && typed[1].kind == TOKEN_EQUALS;
    // One pair alone is read above, as the semigroup of the same ring.
    bool pairs = list.next->kind == TOKEN_END ||
                 (list.next->kind == TOKEN_OPEN && strpbrk(list.next->start, ")]}"));
    bool like_curve = is_characteristic(list.next) || has_polynomials(list.next, labelled) ||
                      (pairs && looks_like_cables(argument, context));
    return like_curve ? "curve" : "semigroup";
}

const char *ring_key_of(const char *text) {
    Ledger memory = {.limit = TRIAL_BYTES};
    Budget budget = {.memory = &memory, .step_limit = TRIAL_STEPS};
    Arena arena = arena_make(&budget);
    Context context = {.arena = &arena};
    const char *key = key_of((Argument){"semigroup", text, FROM_BODY}, &context);
    answer_release(context.problem);
    arena_clear(&arena);
    return key;
}
