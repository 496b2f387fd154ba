#include "service/cli/any_ring.h"

#include "api/rings/kinds.h"
#include "api/rings/other_reading.h"
#include "service/cli/ring_key.h"

#include <stdlib.h>

typedef enum {
    READS_AS_BRANCH, // or the request itself must tell
    READS_AS_NO_BRANCH,
    READS_AS_REFUSED, // well formed, but past a limit or away from the origin
    READS_BADLY,
} Verdict;

static Verdict judge(Argument argument, Context *context) {
    NamedRing named = read_ring(argument, context);
    if (!context_ok(context))
        return !context->problem                                     ? READS_AS_BRANCH
               : context->problem->status == 400                     ? READS_BADLY
               : strcmp(context->problem->code, "not_a_branch") == 0 ? READS_AS_NO_BRANCH
                                                                     : READS_AS_REFUSED;
    SeriesList coordinates = named.curve.coordinates;
    if (!named.curve.by_equation) // y^2 runs twice over its line
        return coordinates.count == 1 && coordinates.items[0].length &&
                       series_order(coordinates.items[0]) > 1
                   ? READS_AS_NO_BRANCH
                   : READS_AS_BRANCH;
    Ring ring;
    Status status = named.kind->build(&ring, &named, RING_WITHOUT_SERIES, 0, context->arena);
    return status == STATUS_SEVERAL_BRANCHES || status == STATUS_REPEATED_FACTOR
               ? READS_AS_NO_BRANCH
               : READS_AS_BRANCH;
}

// With x and y and no t, it is no parametrisation.
static bool resembles_equations(const char *text) {
    return strchr(text, ',') && !strchr(text, 't') && !strchr(text, '=') && strchr(text, 'x') &&
           (strchr(text, 'y') || strstr(text, "x_") || strstr(text, "x1"));
}

static bool names_surface(const char *text) {
    return *text && strchr("PQSU", *text) && text[1] &&
           !text[1 + strspn(text + 1, "_{}0123456789")];
}

// Neither reading holds. Whether the refusal of the singularity is the one that helps.
static bool fails_as_singularity(Argument argument, Verdict verdict, const Answer *problem) {
    const char *text = argument.value;
    bool well_formed = problem->status != 400;
    if (verdict == READS_AS_REFUSED)
        return false;
    if (strcmp(argument.name, "semigroup") == 0)
        return verdict == READS_BADLY ? names_surface(text) : well_formed;
    return resembles_equations(text) ||
           (verdict == READS_BADLY && well_formed && !strchr(text, 't'));
}

char *singularity_in_place_of(Argument argument) {
    Ledger memory = {.limit = TRIAL_BYTES};
    Budget budget = {.memory = &memory, .step_limit = TRIAL_STEPS}, fresh = budget;
    Arena arena = arena_make(&budget);
    Context context = {.arena = &arena};
    Verdict verdict = judge(argument, &context);
    answer_release(context.problem);
    arena_clear(&arena);
    if (verdict == READS_AS_BRANCH)
        return NULL;
    arena = arena_make(&fresh);
    context = (Context){.arena = &arena};
    OtherReading other = read_as_singularity(argument, &context);
    const char *text = other.has_parameter ? NULL : other.text;
    if (context.problem && fails_as_singularity(argument, verdict, context.problem))
        text = argument.value;
    char *copy = text ? strdup(text) : NULL;
    answer_release(context.problem);
    arena_clear(&arena);
    return copy;
}
