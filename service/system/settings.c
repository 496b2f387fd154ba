#include "service/system/settings.h"

#include "compute/base/arena.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum {
    DEFAULT_CACHE_MB = 256,
    DEFAULT_MEMORY_MB = 512,
    DEFAULT_TIMEOUT = 10,
    MAX_WORKERS = 1024,
    MAX_MB = 1 << 24,
    OVERHEAD_MB = 64,     // what the server may hold beyond its workers and its cache
    USEFUL_MEMORY_MB = 64 // rather fewer workers than less for each
};

#define UNSET SIZE_MAX

typedef enum {
    KIND_TEXT,
    KIND_WHOLE,
    KIND_FRACTION
} Kind;

typedef struct {
    const char *flag, *variable;
    Kind kind;
    size_t offset;
    double least, most;
    const char *help;
} Option;

static const Option options[] = {
    {"--host", "PUNCTUAL_HOST", KIND_TEXT, offsetof(Settings, host), 0, 0,
     "address or name to listen on (127.0.0.1)"},
    {"--port", "PUNCTUAL_PORT", KIND_WHOLE, offsetof(Settings, port), 0, 65535,
     "0 picks a free one; also PORT (8080)"},
    {"--workers", "PUNCTUAL_WORKERS", KIND_WHOLE, offsetof(Settings, workers), 1, MAX_WORKERS,
     "threads that compute (one a processor)"},
    {"--queue", "PUNCTUAL_QUEUE", KIND_WHOLE, offsetof(Settings, queue), 0, 100000,
     "heavy requests that may wait (64)"},
    {"--cache-mb", "PUNCTUAL_CACHE_MB", KIND_WHOLE, offsetof(Settings, cache_mb), 0, MAX_MB,
     "size of the cache (256)"},
    {"--memory-mb", "PUNCTUAL_MEMORY_MB", KIND_WHOLE, offsetof(Settings, memory_mb), 1, MAX_MB,
     "memory for one request (512)"},
    {"--timeout", "PUNCTUAL_TIMEOUT", KIND_FRACTION, offsetof(Settings, timeout), 0.001, 1e7,
     "seconds for one request (10)"},
    {"--idle-timeout", "PUNCTUAL_IDLE_TIMEOUT", KIND_WHOLE, offsetof(Settings, idle_timeout), 1,
     86400, "seconds to wait for a client (30)"},
};

void settings_print_help(FILE *stream) {
    fputs("Punctual lists the ideals of the local ring of a curve singularity.\n\n"
          "  punctual [serve] [OPTION]...     serve HTTP\n"
          "  punctual get TARGET [OPTION]...  print one answer, with no server, such as\n"
          "                                   '/semigroups/3,4/ideals?tau=6'\n"
          "  punctual health [OPTION]...      exit 0 if a server with these settings is up\n"
          "  punctual --help | --version\n\n"
          "Options, as --name VALUE or --name=VALUE, or from the environment:\n",
          stream);
    for (size_t i = 0; i < COUNT_OF(options); i++)
        fprintf(stream, "  %-15s %-22s %s\n", options[i].flag, options[i].variable,
                options[i].help);
    fputs("\nThe defaults shrink to fit a container's limits. `get` has no limit of time or\n"
          "memory unless it is given one.\n",
          stream);
}

__attribute__((format(printf, 2, 3))) static bool fail(Settings *settings, const char *format,
                                                       ...) {
    va_list values;
    va_start(values, format);
    vsnprintf(settings->error, sizeof settings->error, format, values);
    va_end(values);
    return false;
}

// `origin` is the flag or variable that the text came from.
static bool assign(Settings *settings, const Option *option, const char *origin, const char *text) {
    void *field = (char *)settings + option->offset;
    if (option->kind == KIND_TEXT) {
        *(const char **)field = text;
        return *text || fail(settings, "%s must not be empty", origin);
    }
    bool whole = option->kind == KIND_WHOLE;
    char *end = NULL;
    double value = strtod(text, &end);
    if (end == text || *end || text[strspn(text, whole ? "0123456789" : "0123456789.")] ||
        value < option->least || value > option->most)
        return fail(settings, "%s must be a %snumber from %.10g to %.10g, not '%.60s'", origin,
                    whole ? "whole " : "", option->least, option->most, text);
    if (whole)
        *(size_t *)field = (size_t)value;
    else
        *(double *)field = value;
    return true;
}

// The text after "name=", or NULL.
static const char *value_after(const char *text, const char *name) {
    size_t length = strlen(name);
    return strncmp(text, name, length) == 0 && text[length] == '=' ? text + length + 1 : NULL;
}

// An empty variable counts as unset.
static const char *variable(char *const *environment, const char *name) {
    for (; *environment; environment++) {
        const char *value = value_after(*environment, name);
        if (value && *value)
            return value;
    }
    return NULL;
}

static bool read_environment(Settings *settings, char *const *environment, const bool *flagged) {
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        const char *name = options[i].variable;
        if (options[i].offset == offsetof(Settings, port) && !variable(environment, name))
            name = "PORT";
        const char *value = variable(environment, name);
        if (value && !flagged[i] && !assign(settings, &options[i], name, value))
            return false;
    }
    return true;
}

// Moves the cursor past a value that is an argument of its own.
static bool read_flag(Settings *settings, char *const **cursor, bool *flagged) {
    const char *argument = **cursor;
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        const char *value = value_after(argument, options[i].flag);
        if (!value && strcmp(argument, options[i].flag) != 0)
            continue;
        if (!value && !(value = *++*cursor))
            return fail(settings, "%s needs a value", argument);
        flagged[i] = true;
        return assign(settings, &options[i], options[i].flag, value);
    }
    return fail(settings, "unknown option '%.60s'", argument);
}

static bool read_word(Settings *settings, const char *word, size_t position) {
    if (position == 1 && settings->command == COMMAND_GET)
        settings->target = word;
    else if (position > 0)
        return fail(settings, "unexpected argument '%.60s'", word);
    else if (strcmp(word, "get") == 0)
        settings->command = COMMAND_GET;
    else if (strcmp(word, "health") == 0)
        settings->command = COMMAND_HEALTH;
    else if (strcmp(word, "serve") != 0)
        return fail(settings, "unknown command '%.60s'; there are serve, get and health", word);
    return true;
}

static size_t clamp(size_t value, size_t least, size_t most) {
    return value < least ? least : value > most ? most : value;
}

static size_t less(size_t value, size_t taken) {
    return value > taken ? value - taken : 0;
}

// Chooses what was not given so that workers × memory + cache + overhead fits the machine.
static void fit_defaults(Settings *settings, Machine machine) {
    bool limited = settings->command != COMMAND_GET;
    size_t room = less(machine.megabytes, OVERHEAD_MB);
    if (settings->cache_mb == UNSET)
        settings->cache_mb = clamp(room / 4, 1, DEFAULT_CACHE_MB);
    room = less(room, settings->cache_mb);
    size_t each = settings->memory_mb ? settings->memory_mb : USEFUL_MEMORY_MB;
    if (!settings->workers)
        settings->workers = clamp(room / each, 1, clamp(machine.processors, 1, MAX_WORKERS));
    if (limited && !settings->memory_mb)
        settings->memory_mb = clamp(room / settings->workers, 8, DEFAULT_MEMORY_MB);
    if (limited && settings->timeout == 0)
        settings->timeout = DEFAULT_TIMEOUT;
}

bool settings_read(Settings *settings, char *const *arguments, char *const *environment,
                   Machine machine) {
    *settings = (Settings){
        .host = "127.0.0.1", .port = 8080, .queue = 64, .cache_mb = UNSET, .idle_timeout = 30};
    bool flagged[COUNT_OF(options)] = {false};
    for (size_t words = 0; *arguments; arguments++) {
        bool help = strcmp(*arguments, "--help") == 0 || strcmp(*arguments, "-h") == 0;
        if (help || strcmp(*arguments, "--version") == 0) {
            settings->command = help ? COMMAND_HELP : COMMAND_VERSION;
            return true;
        }
        if (**arguments == '-' ? !read_flag(settings, &arguments, flagged)
                               : !read_word(settings, *arguments, words++))
            return false;
    }
    if (settings->command == COMMAND_GET && !settings->target)
        return fail(settings, "get needs a target, such as '/semigroups/3,4/ideals?tau=6'");
    if (!read_environment(settings, environment, flagged))
        return false;
    fit_defaults(settings, machine);
    return true;
}
