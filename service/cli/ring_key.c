#include "service/cli/ring_key.h"

#include "api/parse/wrapping.h"
#include "api/rings/kinds.h"

// Past this the text is left to the request itself, which has the user's limits.
enum {
    TRIAL_STEPS = 100000000,
    TRIAL_BYTES = 64 << 20
};

typedef struct {
    size_t coordinates; // 0 unless it was read
    bool understood;    // even if refused, as 4,6 is
    bool like_characteristic, like_polynomials;
} Trial;

static void look_at_tokens(Trial *trial, const Token *first) {
    size_t letters = 0;
    bool lower_case = false, powers = false, in_first_item = true, starts_with_letters = false;
    for (const Token *token = first; token->kind != TOKEN_END; token++) {
        bool letter = token->kind == TOKEN_LETTER;
        in_first_item &= token->kind != TOKEN_COMMA;
        starts_with_letters |= letter && in_first_item;
        letters += letter;
        lower_case |= letter && token->character >= 'a' && token->character <= 'z';
        powers |= token->kind == TOKEN_CARET || token->kind == TOKEN_SUPERSCRIPT;
    }
    // One capital alone is a name or a label, as in E5 or Γ = ⟨3,4⟩.
    trial->like_polynomials =
        (letters && powers) || (starts_with_letters && (letters > 1 || lower_case));
    trial->like_characteristic = !letters && first->kind == TOKEN_NUMBER &&
                                 *first[1].start == ';' && first[1].kind == TOKEN_COMMA &&
                                 first[2].kind == TOKEN_NUMBER;
}

static Trial try_as(const char *key, const char *text) {
    Ledger memory = {.limit = TRIAL_BYTES};
    Budget budget = {.memory = &memory, .step_limit = TRIAL_STEPS};
    Arena arena = arena_make(&budget);
    Context context = {.arena = &arena};
    Argument argument = {key, text, FROM_BODY};
    Trial trial = {0};
    look_at_tokens(
        &trial,
        scanner_unwrapped(argument, (Wrapping){"", ""}, PROBLEM_BAD_SEMIGROUP, &context).next);
    size_t coordinates = read_ring(argument, &context).curve.coordinates.count;
    trial.coordinates = context_ok(&context) ? coordinates : 0;
    trial.understood = !context.problem || context.problem->status != 400;
    answer_release(context.problem);
    arena_clear(&arena);
    return trial;
}

const char *ring_key_of(const char *text) {
    Trial semigroup = try_as("semigroup", text);
    // As 4;6;7. With two numbers the two readings are one ring.
    if (semigroup.like_characteristic && semigroup.coordinates > 2 &&
        try_as("curve", text).coordinates)
        return NULL;
    bool like_curve = semigroup.like_characteristic || semigroup.like_polynomials;
    return like_curve && !semigroup.understood ? "curve" : "semigroup";
}
