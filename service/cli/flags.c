#include "service/cli/flags.h"

#include "api/query/query.h"
#include "service/system/nearest.h"

#include <stdio.h>
#include <string.h>

const OtherCommand OTHER_COMMANDS[] = {
    {"serve", "[OPTION]...", "serve HTTP, as punctual alone does"},
    {"get", "TARGET [OPTION]...", "print the answer to a URL, such as '/semigroups/3,4'"},
    {"health", "[OPTION]...", "exit 0 if a server with these settings is up"},
    {"help", "[COMMAND]", "print this, or a command's flags and an example"},
    {"manual", "", "print the manual page, for man -l -"},
    {"completion", "", "print the completion script for bash"},
    {0},
};

static const Flag COMMON_FLAGS[] = {
    {"--semigroup", "semigroup", "RING", "in place of RING: read it as a semigroup", ""},
    {"--curve", "curve", "RING", "in place of RING: read it as a curve", ""},
    {"--singularity", "singularity", "RING", "in place of RING: read it as any equations", ""},
    {"--timeout", NULL, "SECONDS", "give up after this time (no limit)", ""},
    {"--memory-mb", NULL, "N", "give up past this memory (most of what is free)", ""},
    {"--cache-mb", NULL, "N", "memory for results that may be reused (256)", ""},
    {"--workers", NULL, "N", "threads that compute (one a processor)", ""},
};

const Route *command_route(const char *name) {
    const Route *const *route = CATALOG.routes;
    while (*route && strcmp(name, (*route)->name) != 0)
        route++;
    return *route;
}

static void add_choice(Flag *flag, const char *choice) {
    size_t used = strlen(flag->choices), length = strlen(choice);
    // A field may have one row for branches and another for singularities.
    for (const char *same = flag->choices; (same = strstr(same, choice)); same++)
        if ((same == flag->choices || same[-1] == ' ') && (!same[length] || same[length] == ' '))
            return;
    snprintf(flag->choices + used, sizeof flag->choices - used, "%s%s", used ? " " : "", choice);
}

static void add_choices(Flag *flag, Parameter parameter, const Route *route) {
    if (PARAMETER_HELP[parameter].choices)
        add_choice(flag, PARAMETER_HELP[parameter].choices);
    for (size_t i = 0; parameter == PARAMETER_FORMAT && CATALOG.formats[i]; i++)
        if (format_serves(CATALOG.formats[i], route))
            add_choice(flag, CATALOG.formats[i]->name);
    for (size_t i = 0; parameter == PARAMETER_EQUATIONS && CATALOG.equations[i]; i++)
        add_choice(flag, CATALOG.equations[i]->name);
    for (size_t i = 0; parameter == PARAMETER_NOTATION && i < NOTATION_COUNT; i++)
        add_choice(flag, NOTATION_NAMES[i]);
    for (size_t i = 0; parameter == PARAMETER_FIELDS && route->fields[i].name; i++)
        if (query_offered_fields(&(Query){.route = route}) & BIT(i))
            add_choice(flag, route->fields[i].name);
}

void flags_of_route(Flags *flags, const Route *route) {
    flags->count = 0;
    for (Parameter parameter = PARAMETER_RING + 1; parameter < PARAMETER_COUNT; parameter++) {
        if (!(route->parameters & BIT(parameter)))
            continue;
        const ParameterHelp *help = &PARAMETER_HELP[parameter];
        Flag *flag = &flags->items[flags->count++];
        *flag = (Flag){.key = PARAMETER_KEYS[parameter],
                       .value = help->value ? help->value : "VALUE",
                       .help = help->text ? help->text : ""};
        snprintf(flag->name, sizeof flag->name, "--%s", flag->key);
        for (char *letter = flag->name; (letter = strchr(letter, '_'));)
            *letter = '-';
        add_choices(flag, parameter, route);
    }
    for (size_t i = 0; i < COUNT_OF(COMMON_FLAGS); i++)
        if (!COMMON_FLAGS[i].key || !route->family.members)
            flags->items[flags->count++] = COMMON_FLAGS[i];
}

const Flag *flags_find(const Flags *flags, const char *typed) {
    for (size_t i = 0; i < flags->count; i++)
        if (nearest_same(typed, flags->items[i].name))
            return &flags->items[i];
    return NULL;
}
