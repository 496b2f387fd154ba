#include "service/system/settings.h"

#include "compute/base/arena.h"
#include "service/system/nearest.h"
#include "service/system/threads.h"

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
    GET_OVERHEAD_MB = 24, // `get` has no connections
    OTHER_THREADS = 6,    // the lanes, and those that do not compute
    LEAST_MEMORY_MB = 8,
    USEFUL_MEMORY_MB = 64 // rather fewer workers than less for each
};

#define UNSET SIZE_MAX

typedef enum {
    KIND_TEXT,
    KIND_BASE_PATH,
    KIND_ANCESTORS,
    KIND_WHOLE,
    KIND_FRACTION
} Kind;

// The commands that need an option, besides serve. The others do not read its variable.
enum {
    SERVE_ONLY = 0,
    FOR_GET = 1 << COMMAND_GET,
    FOR_HEALTH = 1 << COMMAND_HEALTH
};

typedef struct {
    const char *flag, *variable;
    unsigned commands;
    Kind kind;
    size_t offset;
    double least, most;
    const char *help;
} Option;

static const Option options[] = {
    {"--host", "PUNCTUAL_HOST", FOR_HEALTH, KIND_TEXT, offsetof(Settings, host), 0, 0,
     "address or name to listen on (127.0.0.1)"},
    {"--port", "PUNCTUAL_PORT", FOR_HEALTH, KIND_WHOLE, offsetof(Settings, port), 0, 65535,
     "0 picks a free one; also PORT (8080)"},
    {"--workers", "PUNCTUAL_WORKERS", FOR_GET, KIND_WHOLE, offsetof(Settings, workers), 1,
     MAX_WORKERS, "threads that compute (one a processor)"},
    {"--queue", "PUNCTUAL_QUEUE", SERVE_ONLY, KIND_WHOLE, offsetof(Settings, queue), 0, 100000,
     "heavy requests that may wait (64)"},
    {"--cache-mb", "PUNCTUAL_CACHE_MB", FOR_GET, KIND_WHOLE, offsetof(Settings, cache_mb), 0,
     MAX_MB, "size of the cache (256)"},
    {"--memory-mb", "PUNCTUAL_MEMORY_MB", FOR_GET, KIND_WHOLE, offsetof(Settings, memory_mb), 1,
     MAX_MB, "memory for one request (512)"},
    {"--timeout", "PUNCTUAL_TIMEOUT", FOR_GET, KIND_FRACTION, offsetof(Settings, timeout), 0.001,
     1e7, "seconds for one request (10)"},
    {"--idle-timeout", "PUNCTUAL_IDLE_TIMEOUT", SERVE_ONLY, KIND_WHOLE,
     offsetof(Settings, idle_timeout), 1, 86400, "seconds to wait for a client (30)"},
    {"--base-path", "PUNCTUAL_BASE_PATH", FOR_GET, KIND_BASE_PATH, offsetof(Settings, base_path), 0,
     0, "prefix in a site, as /punctual"},
    {"--frame-ancestors", "PUNCTUAL_FRAME_ANCESTORS", SERVE_ONLY, KIND_ANCESTORS,
     offsetof(Settings, frame_ancestors), 0, 0, "who may frame pages ('self')"},
};

OptionHelp settings_option(size_t index) {
    return index < COUNT_OF(options)
               ? (OptionHelp){options[index].flag, options[index].variable, options[index].help}
               : (OptionHelp){0};
}

void settings_print_help(FILE *stream) {
    fputs("Options, as --name VALUE or --name=VALUE, or from the environment:\n", stream);
    for (size_t i = 0; i < COUNT_OF(options); i++)
        fprintf(stream, "  %-17s %-24s %s\n", options[i].flag, options[i].variable,
                options[i].help);
    fputs("\nThe defaults shrink to fit a container's limits, and ulimit's. Unless it is told\n"
          "otherwise, `get` has no limit of time, and may take most of the free memory.\n",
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
    if (option->kind == KIND_BASE_PATH || option->kind == KIND_ANCESTORS) {
        const char *rule = option->kind == KIND_BASE_PATH
                               ? hosting_read_base_path(field, text)
                               : hosting_read_frame_ancestors(field, text);
        return !rule || fail(settings, "%s must %s; it is '%.60s'", origin, rule, text);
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
        if (settings->command != COMMAND_SERVE && !(options[i].commands & 1U << settings->command))
            continue;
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
    Nearest nearest = {.typed = argument};
    for (size_t i = 0; i < COUNT_OF(options); i++)
        nearest_consider(&nearest, options[i].flag);
    nearest_consider(&nearest, "--help");
    nearest_consider(&nearest, "--version");
    if (!nearest.word)
        return fail(settings, "unknown option '%.60s'.", argument);
    return fail(settings, "unknown option '%.60s'. Did you mean %s?", argument, nearest.word);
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
        return fail(settings, "unknown command '%.60s'", word);
    return true;
}

static size_t clamp(size_t value, size_t least, size_t most) {
    return value < least ? least : value > most ? most : value;
}

static size_t less(size_t value, size_t taken) {
    return value > taken ? value - taken : 0;
}

// What the workers and the cache may have between them.
static size_t room_for(const Settings *settings, Machine machine, size_t workers) {
    bool is_get = settings->command == COMMAND_GET;
    size_t megabytes = machine.megabytes;
    if (is_get && machine.free_megabytes)
        megabytes = clamp(megabytes, 0, machine.free_megabytes);
    if (machine.address_megabytes)
        megabytes = clamp(megabytes, 0,
                          less(machine.address_megabytes, (OTHER_THREADS + workers) * THREAD_MB));
    return less(megabytes, is_get ? GET_OVERHEAD_MB : OVERHEAD_MB);
}

// The server's workers each hold a request's memory. Those of `get` share one request's.
static size_t requests_at_once(const Settings *settings) {
    return settings->command == COMMAND_GET ? 1 : settings->workers;
}

static size_t workers_that_fit(const Settings *settings, Machine machine) {
    bool each_given = settings->memory_mb && settings->command != COMMAND_GET;
    size_t each = each_given ? settings->memory_mb : USEFUL_MEMORY_MB;
    size_t workers = clamp(machine.processors, 1, MAX_WORKERS);
    while (workers > 1 &&
           workers * each + settings->cache_mb > room_for(settings, machine, workers))
        workers--;
    return workers;
}

// Arenas only save threads from waiting for each other, so they get what nothing else needs.
static size_t arenas_that_fit(const Settings *settings, Machine machine) {
    if (!machine.address_megabytes)
        return MOST_MALLOC_ARENAS;
    size_t needed = requests_at_once(settings) * settings->memory_mb + settings->cache_mb +
                    OVERHEAD_MB + (OTHER_THREADS + settings->workers) * THREAD_MB;
    return clamp(1 + less(machine.address_megabytes, needed) / MALLOC_ARENA_MB, 1,
                 MOST_MALLOC_ARENAS);
}

// Chooses what was not given so that requests × memory + cache + overhead fits the machine.
static void fit_defaults(Settings *settings, Machine machine) {
    bool is_get = settings->command == COMMAND_GET;
    if (settings->cache_mb == UNSET)
        settings->cache_mb =
            clamp(room_for(settings, machine, settings->workers) / 4, 1, DEFAULT_CACHE_MB);
    if (!settings->workers)
        settings->workers = workers_that_fit(settings, machine);
    size_t room = less(room_for(settings, machine, settings->workers), settings->cache_mb);
    // `get` leaves a quarter, for other programs and for a level too large for its cache.
    if (!settings->memory_mb)
        settings->memory_mb =
            is_get ? clamp(room - room / 4, LEAST_MEMORY_MB, MAX_MB)
                   : clamp(room / settings->workers, LEAST_MEMORY_MB, DEFAULT_MEMORY_MB);
    if (!is_get && settings->timeout == 0)
        settings->timeout = DEFAULT_TIMEOUT;
    settings->malloc_arenas = arenas_that_fit(settings, machine);
}

bool settings_read(Settings *settings, char *const *arguments, char *const *environment,
                   Machine machine) {
    *settings = (Settings){.host = "127.0.0.1",
                           .port = 8080,
                           .queue = 64,
                           .cache_mb = UNSET,
                           .idle_timeout = 30,
                           .frame_ancestors = "'self'"};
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
