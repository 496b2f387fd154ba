#include "api/rings/kinds.h"

extern const RingKind RING_BY_SEMIGROUP, RING_BY_CHARACTERISTIC, RING_BY_CABLE_PAIRS,
    RING_BY_PUISEUX_SERIES, RING_BY_EQUATION, RING_BY_PARAMETRISATION, RING_BY_SINGULARITY;

const RingKind *const RING_KINDS[] = {
    &RING_BY_SEMIGROUP, &RING_BY_CHARACTERISTIC,  &RING_BY_CABLE_PAIRS, &RING_BY_PUISEUX_SERIES,
    &RING_BY_EQUATION,  &RING_BY_PARAMETRISATION, &RING_BY_SINGULARITY, NULL};

const RingKind *ring_kind_with_key(const char *key) {
    const RingKind *const *kind = RING_KINDS;
    while (*kind && strcmp(key, (*kind)->key) != 0)
        kind++;
    return *kind;
}

const RingKind *ring_kind_in_path(const char *path) {
    const RingKind *const *kind = RING_KINDS;
    while (*kind && strncmp(path, (*kind)->prefix, strlen((*kind)->prefix)) != 0)
        kind++;
    return *kind;
}

NamedRing read_ring(Argument argument, Context *context) {
    const RingKind *const *kind = RING_KINDS;
    while (*kind && (strcmp(argument.name, (*kind)->key) != 0 ||
                     ((*kind)->recognises && !(*kind)->recognises(argument, context))))
        kind++;
    NamedRing named = {.kind = *kind};
    if (!named.kind)
        return named;
    named.kind->read(&named, argument, context);
    Buffer path = buffer_make(context->arena->budget);
    buffer_text(&path, named.kind->prefix);
    if (context_ok(context))
        named.kind->write(&path, &named, context->arena);
    named.path = buffer_finish(&path, context->arena);
    return named;
}
