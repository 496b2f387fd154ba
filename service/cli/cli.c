#include "service/cli/cli.h"

#include "api/base/utf8.h"
#include "service/cli/batch.h"
#include "service/cli/flags.h"
#include "service/cli/help.h"
#include "service/cli/ring_argument.h"
#include "service/cli/run.h"
#include "service/cli/suggest.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// A route's command, as typed.
typedef struct {
    const Route *route;
    Flags flags;
    char *values[MOST_FLAGS]; // by flag; NULL where none was given
    const char *ring;
} Line;

// Returns false. The route may be NULL.
__attribute__((format(printf, 2, 3))) static bool complain(const Route *route, const char *format,
                                                           ...) {
    va_list values;
    va_start(values, format);
    fputs("punctual: ", stderr);
    vfprintf(stderr, format, values);
    va_end(values);
    fprintf(stderr, "\nTry 'punctual %s%s--help'.\n", route ? route->name : "", route ? " " : "");
    return false;
}

static bool is(const char *word, const char *name) {
    return strcmp(word, name) == 0;
}

static bool asks_for_help(const char *word) {
    return is(word, "--help") || is(word, "-h");
}

// A ring may start with a minus sign, as -t^2,t^3 does. A flag with one dash is a mistyped one.
static bool is_flag(const char *word) {
    const char *end = word + (*word == '-');
    while (isalpha((unsigned char)*end))
        end++;
    return *word == '-' && word[1] && (word[1] == '-' || !*end);
}

// Moves the cursor past a value that is a word of its own.
static bool read_flag(Line *line, char *const **cursor) {
    char *word = **cursor, *value = strchr(word, '=');
    const Flag *flag = flags_find(&line->flags, word);
    if (!flag || word[1] != '-')
        return complain(line->route, "%s has no flag '%.60s'.%s", line->route->name, word,
                        suggest_flag(word, line->route).text);
    char **given = &line->values[flag - line->flags.items];
    if (value)
        value++;
    else if (!(value = *++*cursor) || strncmp(value, "--", 2) == 0)
        return complain(line->route, "%s needs a value.", word);
    // As on `get`, the last of a setting counts.
    if (*given && flag->key)
        return complain(line->route, "%s is given twice. A list has commas between its items.",
                        flag->name);
    *given = value;
    return true;
}

static bool read_words(Line *line, char *const *words, char *const *command) {
    for (char *const *word = words; *word; word++)
        if (!utf8_is_valid(*word))
            return complain(line->route, "argument %td is not UTF-8.", word - words + 1);
    for (bool flags_ended = false; *words; words++) {
        if (words == command)
            continue;
        if (!flags_ended && is(*words, "--")) {
            flags_ended = true;
        } else if (!flags_ended && is_flag(*words)) {
            if (!read_flag(line, &words))
                return false;
        } else if (line->route->family.members) {
            return complain(line->route, "unexpected argument '%.60s'. Write, say: punctual %s %s",
                            *words, line->route->name, line->route->example);
        } else if (line->ring) {
            return complain(line->route,
                            "unexpected argument '%.60s'. Put a ring or a value with spaces in "
                            "quotes, and write a parameter as --name VALUE.",
                            *words);
        } else {
            line->ring = *words;
        }
    }
    return true;
}

// There is room for every flag, the format and the ring. The ring comes last, and has no name
// unless its flag gave one.
static bool gather_arguments(const Line *line, Arguments *arguments) {
    Argument ring = {NULL, line->ring, FROM_BODY};
    size_t rings = line->ring != NULL;
    bool has_format = false;
    for (size_t i = 0; i < line->flags.count; i++) {
        Argument argument = {line->flags.items[i].key, line->values[i], FROM_BODY};
        if (!argument.name || !argument.value)
            continue;
        bool is_ring = parameter_named(argument.name) == PARAMETER_RING;
        *(is_ring ? &ring : &arguments->items[arguments->count++]) = argument;
        rings += is_ring;
        has_format |= parameter_named(argument.name) == PARAMETER_FORMAT;
    }
    if (!has_format)
        arguments->items[arguments->count++] =
            (Argument){PARAMETER_KEYS[PARAMETER_FORMAT], DEFAULT_FORMAT, FROM_BODY};
    if (line->route->family.members)
        return true;
    arguments->items[arguments->count++] = ring;
    return rings == 1 || complain(line->route, "%s needs one ring, as in: punctual %s %s",
                                  line->route->name, line->route->name, line->route->example);
}

// They are those of `get`, defaults included, but for the place in a site.
static bool gather_settings(Line *line, Settings *settings) {
    char *words[2 * MOST_FLAGS + 4] = {"get", "/", "--base-path="};
    for (size_t i = 0, count = 3; i < line->flags.count; i++)
        if (line->values[i] && !line->flags.items[i].key) {
            words[count++] = line->flags.items[i].name;
            words[count++] = line->values[i];
        }
    return settings_read(settings, words, environ, machine_detect()) ||
           complain(line->route, "%s", settings->error);
}

int cli_finish_printing(void) {
    if (fflush(stdout) == 0 && !ferror(stdout))
        return EXIT_SUCCESS;
    perror("punctual: cannot write the answer");
    return EXIT_FAILURE;
}

static int run_command(const Route *route, char *const *words, char *const *command) {
    for (char *const *word = words; *word; word++) {
        if (is(*word, "--version"))
            help_print_version();
        else if (asks_for_help(*word))
            help_print_route(route);
        else
            continue;
        return cli_finish_printing();
    }
    Line line = {.route = route};
    flags_of_route(&line.flags, route);
    Argument room[MOST_FLAGS + 2];
    Arguments arguments = {.items = room};
    Settings settings;
    if (!read_words(&line, words, command) || !gather_settings(&line, &settings) ||
        !gather_arguments(&line, &arguments))
        return EXIT_USAGE;
    Argument *ring = &arguments.items[arguments.count - 1];
    settings.is_batch = !route->family.members && is(ring->value, "-");
    if (settings.is_batch)
        return run_batch(route, arguments, &settings);
    Budget budget = {0};
    Arena arena = arena_make(&budget);
    Context context = {.arena = &arena};
    if (!ring->name)
        *ring = ring_argument(ring->value, &context);
    int status = EXIT_USAGE;
    if (context_ok(&context))
        status = run_route(route, arguments, &settings);
    else if (context.problem)
        run_refuse(context.problem, route, 0);
    else
        complain(route, "there is no memory.");
    answer_release(context.problem);
    arena_clear(&arena);
    return status;
}

static bool check_command(const char *name) {
    for (const OtherCommand *other = OTHER_COMMANDS; other->name; other++)
        if (is(name, other->name))
            return true;
    return command_route(name) ||
           complain(NULL, "unknown command '%.60s'.%s", name, suggest_command(name).text);
}

// The first word that is neither a flag nor a flag's value; or the end.
static char *const *find_command(char *const *words) {
    while (*words && **words == '-') {
        bool alone = strchr(*words, '=') || asks_for_help(*words) || is(*words, "--version");
        words += !alone && words[1] ? 2 : 1;
    }
    return words;
}

int cli_run(char *const *words) {
    char *const *command = find_command(words);
    if (!*command)
        return CLI_NOT_MINE;
    const char *topic = is(*command, "help") ? *find_command(command + 1) : NULL;
    if (!check_command(topic ? topic : *command))
        return EXIT_USAGE;
    if (command_route(*command))
        return run_command(command_route(*command), words, command);
    if (topic && command_route(topic))
        help_print_route(command_route(topic));
    else if (is(*command, "help"))
        help_print_commands();
    else if (is(*command, "manual"))
        help_print_manual();
    else if (is(*command, "completion"))
        help_print_completion();
    else
        return CLI_NOT_MINE;
    return cli_finish_printing();
}
