// Any command line and environment: words with spaces between them, and a bar between the two.
#include "service/system/settings.h"
#include "tests/fuzz/oracle.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_WORDS = 32
};

static void split(char *words[MOST_WORDS + 1], char *text) {
    for (size_t i = 0; i < MOST_WORDS && text && *text; i++)
        words[i] = strsep(&text, " ");
}

static void check_usable(const Settings *settings) {
    CHECK(*settings->host && settings->port <= 65535);
    CHECK(settings->workers >= 1 && settings->workers <= 1024 && settings->idle_timeout >= 1);
    CHECK(settings->cache_mb <= SIZE_MAX >> 20 && settings->memory_mb <= SIZE_MAX >> 30);
    CHECK(settings->timeout >= 0 && settings->timeout < 1e9);
    CHECK(settings->memory_mb > 0 && settings->malloc_arenas > 0);
    CHECK(!strpbrk(settings->base_path, " \r\n\"'<>&%?#\\"));
    CHECK(*settings->frame_ancestors && !strpbrk(settings->frame_ancestors, "\r\n;,"));
    if (settings->command == COMMAND_GET)
        CHECK(settings->target);
    else
        CHECK(settings->timeout > 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = text_copy(data, size), *rest = text;
    char *arguments[MOST_WORDS + 1] = {0}, *environment[MOST_WORDS + 1] = {0};
    split(arguments, strsep(&rest, "|"));
    split(environment, rest);
    Settings settings;
    if (!settings_read(&settings, arguments, environment,
                       (Machine){1 + size % 8, size * size, size % 5 * 100, size % 3 * 200}))
        CHECK(*settings.error);
    else if (settings.command != COMMAND_HELP && settings.command != COMMAND_VERSION)
        check_usable(&settings);
    free(text);
    return 0;
}
