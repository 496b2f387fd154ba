#include "service/target.h"

#include "api/api.h"
#include "api/problem.h"

#include <string.h>

const char *target_without_origin(const char *target) {
    if (strncasecmp(target, "http://", 7) != 0 && strncasecmp(target, "https://", 8) != 0)
        return target;
    const char *path = strchr(strchr(target, '/') + 2, '/');
    return path ? path : "/";
}

bool target_has_path(const char *target, const char *path) {
    while (*path && *path == *target) {
        path++;
        target++;
    }
    return !*path && (!*target || *target == '?');
}

Answer *target_too_long(void) {
    return problem_create(PROBLEM_URL_TOO_LONG,
                          "The URL is over the limit of %d KiB. Send the request as a POST with a "
                          "JSON body instead.",
                          API_MAX_TARGET_BYTES >> 10);
}
