// The complete local ring at the origin of any equations.
#include "api/polynomials/singularity.h"
#include "api/rings/named_ring.h"
#include "api/rings/url_text.h"
#include "compute/singularity/singularity.h"

static void read_equations(NamedRing *named, Argument argument, Context *context) {
    named->singularity = read_singularity(argument, context);
    named->curve.singularity =
        arena_copy(context->arena, &named->singularity, 1, sizeof named->singularity);
}

static void write_equations(Buffer *path, const NamedRing *named, Arena *arena) {
    Buffer text = buffer_make(path->budget);
    spell_singularity(&text, &named->singularity, arena);
    url_write_text(path, &text);
}

static Status build(Ring *ring, const NamedRing *named, RingDetail detail, Order degree,
                    Arena *arena) {
    (void)detail;
    return singularity_ring(ring, named->singularity.variable_count, named->singularity.equations,
                            degree, arena);
}

const RingKind RING_BY_SINGULARITY = {
    .key = "singularity",
    .prefix = "/singularities/",
    .may_divide = true,
    .has_variables = true,
    .read = read_equations,
    .write = write_equations,
    .build = build,
};
