#include "service/http/target.h"

bool target_has_path(const char *target, const char *path) {
    while (*path && *path == *target) {
        path++;
        target++;
    }
    return !*path && (!*target || *target == '?');
}
