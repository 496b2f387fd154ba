// The little that the service needs to know about a request's target. Decoding it is api/'s job.
#ifndef PUNCTUAL_SERVICE_HTTP_TARGET_H
#define PUNCTUAL_SERVICE_HTTP_TARGET_H

#include <stdbool.h>

// Whether the target, less its query, is this path.
bool target_has_path(const char *target, const char *path);

// The target as the routes know it, whether or not it begins with the base path.
const char *target_without_base(const char *target, const char *base_path, bool only_reads);

#endif
