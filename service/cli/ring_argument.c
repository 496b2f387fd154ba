#include "service/cli/ring_argument.h"

#include "api/query/arguments_url.h"
#include "api/query/request.h"
#include "api/rings/kinds.h"
#include "service/cli/any_ring.h"
#include "service/cli/ring_key.h"

#include <stdlib.h>

// A site may have a prefix of its own before that of the kind.
static const RingKind *find_kind(const char **path) {
    for (; *path; *path = strchr(*path + 1, '/'))
        if (ring_kind_in_path(*path))
            return ring_kind_in_path(*path);
    return NULL;
}

Argument ring_argument(const char *text, Context *context) {
    const char *path = target_without_origin(text + strspn(text, " \t"));
    const RingKind *kind = *path == '/' ? find_kind(&path) : NULL;
    if (kind) {
        const char *ring = path + strlen(kind->prefix);
        size_t length = strlen(ring);
        length -= length && ring[length - 1] == '/';
        return (Argument){kind->key, percent_decode(context, ring, length, FROM_PATH), FROM_BODY};
    }
    Argument argument = {ring_key_of(text), text, FROM_BODY};
    if (!argument.name) {
        context_reject(context, PROBLEM_BAD_SEMIGROUP,
                       "'%s' may be generators or a Puiseux characteristic. Write the first as "
                       "4,6,7 and the second as '(4;6,7)'.",
                       context_excerpt(context, text));
        return argument;
    }
    char *singularity = singularity_in_place_of(argument);
    if (singularity)
        argument = (Argument){"singularity",
                              context_copy(context, singularity, strlen(singularity)), FROM_BODY};
    free(singularity);
    return argument;
}
