// The pieces of JSON that several answers share. None of them holds a user's own text.
#ifndef PUNCTUAL_API_FORMAT_JSON_H
#define PUNCTUAL_API_FORMAT_JSON_H

#include "api/notation/formula.h"
#include "api/query/query.h"
#include "compute/class/split.h"

struct Emitter {
    Buffer *out;
    const Query *query;
    const Ring *ring;
    Arena *arena;
    Writer writers[NOTATION_COUNT];
    Writer *plain;         // for a field's `show`; set by the format
    const char *base_path; // of the service, when a record is written
};

// Like its writers, it serves one stratum. `letters` is NULL for indexed names.
void emitter_init(Emitter *json, Buffer *out, const Query *query, const Ring *ring,
                  const Letters *letters, Arena *arena);

// A comma, unless an array or an object has just been opened.
static inline void emit_separator(Emitter *json) {
    Buffer *out = json->out;
    if (out->length && out->bytes[out->length - 1] != '{' && out->bytes[out->length - 1] != '[')
        buffer_text(out, ",");
}

// Starts a member of an object, and returns the buffer for its value.
static inline Buffer *emit_key(Emitter *json, const char *key) {
    emit_separator(json);
    buffer_text(json->out, "\"");
    buffer_text(json->out, key);
    buffer_text(json->out, "\":");
    return json->out;
}

void emit_array(Buffer *out, Orders numbers);
void emit_number_or_null(Buffer *out, int64_t number, bool known);
void emit_variable(Emitter *json, Variable variable);
void emit_curve(Emitter *json, void *subject);
void emit_equation(Emitter *json, void *subject);
void emit_class_coefficients(Buffer *out, Class class);
void emit_class(Emitter *json, Class class);
void emit_split(Emitter *json, Split split);

// The members "text", "tree" and "latex", as far as they are asked for.
void emit_formula_members(Emitter *json, const Formula *formula);
void emit_condition_members(Emitter *json, const Condition *condition);

// These two write one element of an array.
void emit_normal_form(Emitter *json, const Formula *formula);
void emit_condition(Emitter *json, const Condition *condition);

// The field "ring", which takes no subject.
void emit_ring(Emitter *json, void *subject);

// An object with the fields that the query asks for.
void emit_fields(Emitter *json, void *subject);

#endif
