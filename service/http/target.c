#include "service/http/target.h"

#include <string.h>

bool target_has_path(const char *target, const char *path) {
    while (*path && *path == *target) {
        path++;
        target++;
    }
    return !*path && (!*target || *target == '?');
}

const char *target_without_base(const char *target, const char *base_path, bool only_reads) {
    size_t length = strlen(base_path);
    if (length == 0 || strncmp(target, base_path, length) != 0)
        return target;
    if (target[length] == '/')
        return target + length;
    // The base path alone is the explorer. But if it is /hilbert, a POST to it means that route.
    return only_reads && target_has_path(target, base_path) ? "/" : target;
}
