#include "api/format/json.h"
#include "api/routes/handler.h"

enum {
    LONGEST_LIST = 10000
};

void answer_facts(Handler *handler) {
    const Semigroup *semigroup = &handler->ring->semigroup;
    Arena *arena = handler->context.arena;
    Emitter json;
    emitter_init(&json, &handler->body, 0, NULL, arena);
    buffer_text(json.out, "{");
    emit_array(emit_key(&json, "semigroup"), semigroup->generators);
    emit_key(&json, "curve");
    emit_curve(&json, handler->ring);
    buffer_number(emit_key(&json, "multiplicity"), semigroup->multiplicity);
    buffer_number(emit_key(&json, "conductor"), semigroup->conductor);
    buffer_number(emit_key(&json, "frobenius"), semigroup->conductor - 1);
    buffer_number(emit_key(&json, "delta"), semigroup->delta);
    if (semigroup->delta <= LONGEST_LIST)
        emit_array(emit_key(&json, "gaps"), semigroup_gaps(semigroup, arena));
    else
        buffer_text(emit_key(&json, "gaps"), "null");
    if (semigroup->multiplicity <= LONGEST_LIST)
        emit_array(emit_key(&json, "apery"),
                   orders_of((Order *)semigroup->apery, (size_t)semigroup->multiplicity));
    else
        buffer_text(emit_key(&json, "apery"), "null");
    buffer_text(emit_key(&json, "symmetric"), semigroup_is_symmetric(semigroup) ? "true" : "false");
    buffer_text(emit_key(&json, "plane"), semigroup_is_plane(semigroup) ? "true" : "false");
    buffer_text(json.out, "}\n");
}
