#include "service/system/hosting.h"

#include <regex.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum {
    MAX_BASE_PATH_BYTES = 200,
    MAX_ANCESTORS_BYTES = 700 // so that they still fit when each "self" has gained its quotes
};

// Sources as in Content Security Policy, less paths, which an ancestor is not compared by.
#define SCHEME "[a-z][a-z0-9+.-]*:"
#define HOST "(\\*|(\\*\\.)?[a-z0-9-]+(\\.[a-z0-9-]+)*\\.?)"
#define SITE "^(" SCHEME "|(" SCHEME "//)?" HOST "(:([0-9]+|\\*))?/?)$"

static bool matches(const char *text, const char *pattern, int flags) {
    regex_t compiled;
    if (regcomp(&compiled, pattern, REG_EXTENDED | REG_NOSUB | flags) != 0)
        return false;
    bool matched = regexec(&compiled, text, 0, NULL, 0) == 0;
    regfree(&compiled);
    return matched;
}

const char *hosting_read_base_path(char out[HOSTING_TEXT_SIZE], const char *text) {
    if (strlen(text) > MAX_BASE_PATH_BYTES)
        return "have at most 200 characters";
    int length = snprintf(out, HOSTING_TEXT_SIZE, "%s%s", *text == '/' ? "" : "/", text);
    if (out[length - 1] == '/')
        out[length - 1] = '\0';
    if (!matches(out, "^(/[A-Za-z0-9._~-]+)*$", 0) || matches(out, "/\\.\\.?(/|$)", 0))
        return "be a path such as /punctual, with names made of letters, digits and - . _ ~";
    // A request may come with or without the prefix, and these would leave it unclear which.
    // Release 1.1.0 allowed /singularities, /branches and /families, so there the prefix wins.
    if (matches(out,
                "^/(semigroups|curves|assets|healthz|metrics|openapi\\.(yaml|json))(/|$)|^/docs$",
                0))
        return "not begin with one of the service's own paths";
    return NULL;
}

// A shell takes the quotes off 'self', and a browser would then read it as the name of a host.
static const char *source_for(const char *word) {
    if (matches(word, "^(self|'self')$", REG_ICASE))
        return "'self'";
    if (matches(word, "^(none|'none')$", REG_ICASE))
        return "'none'";
    return matches(word, SITE, REG_ICASE) ? word : NULL;
}

const char *hosting_read_frame_ancestors(char out[HOSTING_TEXT_SIZE], const char *text) {
    static const char rule[] = "be 'none', or a list of 'self' and sites such as "
                               "https://example.org or *.example.org, without paths";
    char words[MAX_ANCESTORS_BYTES + 1];
    if (!memccpy(words, text, '\0', sizeof words))
        return "have at most 700 characters";
    char *end = out, *rest = NULL;
    for (char *word = strtok_r(words, " ,", &rest); word; word = strtok_r(NULL, " ,", &rest)) {
        const char *source = source_for(word);
        if (!source)
            return rule;
        end = stpcpy(stpcpy(end, end == out ? "" : " "), source);
    }
    return end == out || (strstr(out, "'none'") && strchr(out, ' ')) ? rule : NULL;
}
