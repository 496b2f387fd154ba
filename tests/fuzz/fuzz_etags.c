// Any If-None-Match. Where it is a well-formed list, it matches exactly if it has the tag.
#include "service/http/headers.h"
#include "tests/fuzz/oracle.h"

#include <stdlib.h>

#define TAG "\"0123456789abcdef0123456789abcdef\""

// By the grammar of RFC 9110. False if the list is malformed.
static bool read_list(const char *list, bool *found) {
    while (*(list += strspn(list, ", \t"))) {
        list += strncmp(list, "W/", 2) == 0 ? 2 : 0;
        const char *end = *list == '"' ? strchr(list + 1, '"') : NULL;
        if (!end)
            return false;
        *found |= strncmp(list, TAG, strlen(TAG)) == 0;
        list = end + 1 + strspn(end + 1, " \t");
        if (*list && *list != ',')
            return false;
    }
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *list = text_copy(data, size);
    bool matches = etag_matches(list, TAG), found = strcmp(list, "*") == 0;
    if (found || read_list(list, &found))
        CHECK(matches == found);
    free(list);
    return 0;
}
