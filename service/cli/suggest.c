#include "service/cli/suggest.h"

#include "compute/base/arena.h"
#include "service/cli/flags.h"
#include "service/system/nearest.h"
#include "service/system/settings.h"

#include <string.h>

// The words have spaces between them. Fields and a flag's choices need no row.
typedef struct {
    const char *meaning, *words;
} Synonyms;

static const Synonyms COMMAND_SYNONYMS[] = {
    {"ring", "info facts invariants describe show"},
    {"ring --fields delta", "genus"},
    {"ring --fields characteristic", "puiseux"},
    {"orders", "order-sets semimodules"},
    {"ideals", "list strata cells table enumerate"},
    {"conditions", "equations constraints relations"},
    {"classify", "normal-form reduce"},
    {"hilbert", "hilb class count motive poincare"},
    {"hilbert --fields euler_characteristic", "euler chi"},
    {"zeta", "series"},
    {"knot", "link"},
    {"knot --fields homfly", "homflypt homfly-pt"},
    {"knot --fields cable_pairs", "cable cables"},
    {"serve", "server start run listen"},
    {"get", "fetch curl request"},
    {"health", "healthz ping"},
    {"manual", "man docs"},
    {"--version", "version"},
};

static const Synonyms FLAG_SYNONYMS[] = {
    {"--tau", "t n codim codimension colength length level degree points"},
    {"--limit", "max count head first top page-size"},
    {"--offset", "skip start"},
    {"--fields", "columns select only keys"},
    {"--format", "f output output-format"},
    {"--format latex", "tex"},
    {"--format macaulay2", "m2 macaulay"},
    {"--format text", "txt plain table pretty"},
    {"--ideal", "gens"},
    {"--dimension", "dim"},
    {"--curve", "equation poly polynomial parametrisation parametrization param branch"},
    {"--semigroup", "knot gamma"},
    {"--workers", "j jobs threads cores cpus parallel"},
    {"--memory-mb", "mem ram max-memory"},
    {"--timeout", "time time-limit max-time seconds"},
    {"--version", "v"},
};

typedef struct {
    Nearest nearest;
    Suggestion best;
} Search;

// The word stands for `before` and `meaning` together.
static void consider(Search *search, const char *word, const char *before, const char *meaning) {
    if (nearest_consider(&search->nearest, word))
        snprintf(search->best.text, sizeof search->best.text, " Did you mean %s%s%s?", before,
                 *before ? " " : "", meaning);
}

// With no meaning, each word stands for itself.
static void consider_each(Search *search, const char *words, const char *before,
                          const char *meaning) {
    for (int length; (length = (int)strcspn(words, " "));
         words += length + (words[length] == ' ')) {
        char word[64];
        snprintf(word, sizeof word, "%.*s", length, words);
        consider(search, word, before, meaning ? meaning : word);
    }
}

Suggestion suggest_command(const char *typed) {
    Search search = {.nearest.typed = typed};
    for (const Route *const *route = CATALOG.routes; *route; route++)
        consider(&search, (*route)->name, "", (*route)->name);
    for (const OtherCommand *other = OTHER_COMMANDS; other->name; other++)
        consider(&search, other->name, "", other->name);
    search.nearest.strict = true;
    for (size_t i = 0; i < COUNT_OF(COMMAND_SYNONYMS); i++)
        consider_each(&search, COMMAND_SYNONYMS[i].words, "", COMMAND_SYNONYMS[i].meaning);
    for (const Route *const *route = CATALOG.routes; !(*route)->family.members; route++) {
        Flags flags;
        flags_of_route(&flags, *route);
        const Flag *fields = flags_find(&flags, "--fields");
        char before[64];
        snprintf(before, sizeof before, "%s --fields", (*route)->name);
        consider_each(&search, fields ? fields->choices : "", before, NULL);
    }
    return search.best;
}

// Whether the flag, with its value if it has one, would be taken.
static bool is_offered(const Flags *flags, const char *meaning) {
    char name[32];
    const char *value = meaning + strcspn(meaning, " ");
    snprintf(name, sizeof name, "%.*s", (int)(value - meaning), meaning);
    const Flag *flag = flags_find(flags, name);
    return flag ? !*value || strstr(flag->choices, value + 1) : strcmp(name, "--version") == 0;
}

static void add_owner(Suggestion *owners, const char *name) {
    size_t used = strlen(owners->text);
    snprintf(owners->text + used - (used > 0), sizeof owners->text - used, "%s %s.",
             used ? "," : " It is a flag of:", name);
}

static Suggestion other_owners(const char *typed) {
    Suggestion owners = {""};
    for (const Route *const *route = CATALOG.routes; *route; route++) {
        Flags flags;
        flags_of_route(&flags, *route);
        if (flags_find(&flags, typed))
            add_owner(&owners, (*route)->name);
    }
    for (size_t i = 0; settings_option(i).flag; i++)
        if (nearest_same(typed, settings_option(i).flag))
            add_owner(&owners, "serve");
    return owners;
}

Suggestion suggest_flag(const char *typed, const Route *route) {
    Flags flags;
    flags_of_route(&flags, route);
    Search search = {.nearest.typed = typed};
    for (size_t i = 0; i < flags.count; i++)
        consider(&search, flags.items[i].name, "", flags.items[i].name);
    consider(&search, "--help", "", "--help");
    consider(&search, "--version", "", "--version");
    search.nearest.strict = true;
    for (size_t i = 0; i < COUNT_OF(FLAG_SYNONYMS); i++)
        if (is_offered(&flags, FLAG_SYNONYMS[i].meaning))
            consider_each(&search, FLAG_SYNONYMS[i].words, "", FLAG_SYNONYMS[i].meaning);
    // From the last, since latex is a format before it is a notation.
    for (size_t i = flags.count; i-- > 0;)
        consider_each(&search, flags.items[i].choices, flags.items[i].name, NULL);
    if (search.nearest.word && !search.nearest.distance)
        return search.best;
    Suggestion owners = other_owners(typed);
    return *owners.text ? owners : search.best;
}
