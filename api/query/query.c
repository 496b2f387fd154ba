#include "api/query/query.h"

const char *const STATUS_NAMES[] = {"affine", "constrained", "empty", "unknown"};
const char *const NOTATION_NAMES[] = {"text", "tree", "latex"};

static bool is_among(const Query *query, FieldRings rings) {
    const RingKind *kind = query->ring.kind; // NULL in the help, which lists every field
    return !kind || !rings || rings == (kind->has_variables ? FOR_SINGULARITIES : FOR_BRANCHES);
}

Bits query_offered_fields(const Query *query) {
    const Field *fields = query->route->fields;
    Bits offered = 0;
    for (size_t i = 0; fields[i].name; i++)
        if ((!fields[i].listings || fields[i].listings & query->route->listing) &&
            is_among(query, fields[i].rings))
            offered |= BIT(i);
    return offered;
}

Bits query_fields_needing(const Query *query, Bits needs) {
    Bits found = 0;
    for (size_t i = 0; query->route->fields[i].name; i++)
        if (query->route->fields[i].needs & needs)
            found |= BIT(i);
    return found & query_offered_fields(query);
}

Bits query_default_fields(const Query *query) {
    const Field *fields = query->route->fields;
    Bits chosen = query_offered_fields(query);
    for (size_t i = 0; fields[i].name; i++)
        if (fields[i].by_request || !is_among(query, fields[i].usual) ||
            fields[i].needs & query->equations->lacks)
            chosen &= ~BIT(i);
    return chosen;
}
