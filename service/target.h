// The little that the service needs to know about a request's target. Decoding it is api/'s job.
#ifndef PUNCTUAL_SERVICE_TARGET_H
#define PUNCTUAL_SERVICE_TARGET_H

#include "api/answer.h"

// Skips a leading http://host or https://host.
const char *target_without_origin(const char *target);

// Whether the target, less its query, is this path.
bool target_has_path(const char *target, const char *path);

Answer *target_too_long(void);

#endif
