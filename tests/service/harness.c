#include "tests/service/harness.h"

#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    PAUSE_MILLISECONDS = 10,
    PATIENCE_MILLISECONDS = 60000
};

typedef struct Kept {
    void *block;
    struct Kept *next;
} Kept;

static Kept *all_kept;

void pause_or_fail(int tries, const char *condition) {
    if (tries * PAUSE_MILLISECONDS > PATIENCE_MILLISECONDS)
        fail_msg("never came true: %s", condition);
    poll(NULL, 0, PAUSE_MILLISECONDS);
}

void *kept(void *block) {
    Kept *entry = malloc(sizeof *entry);
    if (!entry || !block)
        abort();
    *entry = (Kept){block, all_kept};
    all_kept = entry;
    return block;
}

void release_kept(void) {
    while (all_kept) {
        Kept *entry = all_kept;
        all_kept = entry->next;
        free(entry->block);
        free(entry);
    }
}

char *text_of(const char *format, ...) {
    char *text = NULL;
    va_list values;
    va_start(values, format);
    int length = vasprintf(&text, format, values);
    va_end(values);
    return kept(length < 0 ? NULL : text);
}

char *repeated(const char *text, size_t times) {
    char *result = kept(calloc(strlen(text) * times + 1, 1)), *end = result;
    while (times-- > 0)
        end = stpcpy(end, text);
    return result;
}

char *hopeless(int number) {
    return text_of("/semigroups/3,%d,%d/hilbert?tau=700", 3001 + 3 * number, 3002 + 3 * number);
}
