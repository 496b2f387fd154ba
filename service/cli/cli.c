#include "service/cli/cli.h"

#include "api/base/utf8.h"
#include "service/cli/any_ring.h"
#include "service/cli/flags.h"
#include "service/cli/help.h"
#include "service/cli/ring_key.h"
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
    return *word == '-' && (word[1] == '-' || !*end);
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

// There is room for every flag, the format and the ring. A ring without a flag comes last.
static bool gather_arguments(const Line *line, Arguments *arguments) {
    size_t rings = line->ring != NULL;
    bool has_format = false;
    for (size_t i = 0; i < line->flags.count; i++) {
        const char *key = line->flags.items[i].key;
        if (!key || !line->values[i])
            continue;
        arguments->items[arguments->count++] = (Argument){key, line->values[i], FROM_BODY};
        rings += parameter_named(key) == PARAMETER_RING;
        has_format |= parameter_named(key) == PARAMETER_FORMAT;
    }
    if (!has_format)
        arguments->items[arguments->count++] =
            (Argument){PARAMETER_KEYS[PARAMETER_FORMAT], DEFAULT_FORMAT, FROM_BODY};
    if (rings != 1)
        return complain(line->route, "%s needs one ring, as in: punctual %s %s", line->route->name,
                        line->route->name, line->route->example);
    if (!line->ring)
        return true;
    const char *key = ring_key_of(line->ring);
    arguments->items[arguments->count++] = (Argument){key, line->ring, FROM_BODY};
    return key || complain(line->route,
                           "'%.60s' may be generators or a Puiseux characteristic. Write the first "
                           "as 4,6,7 and the second as '(4;6,7)'.",
                           line->ring);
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
    Argument *last = &arguments.items[arguments.count - 1];
    char *singularity = line.ring ? singularity_in_place_of(*last) : NULL;
    if (singularity)
        *last = (Argument){"singularity", singularity, FROM_BODY};
    int status = run_route(route, arguments, &settings);
    free(singularity);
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
