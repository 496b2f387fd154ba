#include "api/format/json.h"

#include "api/notation/plane_poly.h"

void emitter_init(Emitter *json, Buffer *out, const Query *query, const Ring *ring,
                  const Letters *letters, Arena *arena) {
    static const Dialect *const dialects[] = {&DIALECT_TEXT, &DIALECT_TREE, &DIALECT_LATEX_IN_JSON};
    json->out = out;
    json->query = query;
    json->ring = ring;
    json->arena = arena;
    for (size_t i = 0; i < NOTATION_COUNT; i++)
        json->writers[i] = writer_make(out, dialects[i], letters, arena);
}

void emit_array(Buffer *out, Orders numbers) {
    buffer_text(out, "[");
    buffer_numbers(out, numbers, ",");
    buffer_text(out, "]");
}

void emit_number_or_null(Buffer *out, int64_t number, bool known) {
    if (known)
        buffer_number(out, number);
    else
        buffer_text(out, "null");
}

// A MathJSON symbol is a JSON string of the name.
void emit_variable(Emitter *json, Variable variable) {
    write_variable(&json->writers[NOTATION_TREE], variable);
}

void emit_curve(Emitter *json, void *subject) {
    (void)subject;
    const Ring *ring = json->ring;
    Writer writer = writer_make(json->out, &DIALECT_COMPACT, NULL, json->arena);
    buffer_text(json->out, "[");
    for (size_t i = 0; i < ring->coordinates.count; i++) {
        buffer_text(json->out, i ? ",\"" : "\"");
        write_series(&writer, ring->coordinates.items[i]);
        buffer_text(json->out, "\"");
    }
    buffer_text(json->out, "]");
}

// One of `formula` and `condition` is NULL.
static inline void write_notations(Emitter *json, const Formula *formula,
                                   const Condition *condition) {
    static const char *const openings[] = {",\"text\":\"", ",\"tree\":", ",\"latex\":\""};
    for (size_t i = 0; i < NOTATION_COUNT; i++) {
        if (!(json->query->notations & BIT(i)))
            continue;
        buffer_text(json->out, openings[i]);
        if (formula)
            write_formula(&json->writers[i], formula);
        else
            write_condition(&json->writers[i], condition);
        if (i != NOTATION_TREE)
            buffer_text(json->out, "\"");
    }
}

void emit_formula_members(Emitter *json, const Formula *formula) {
    write_notations(json, formula, NULL);
}

void emit_condition_members(Emitter *json, const Condition *condition) {
    write_notations(json, NULL, condition);
}

void emit_class_coefficients(Buffer *out, Class class) {
    buffer_text(out, "[");
    for (Order power = 0; power <= class_degree(class) && budget_spend(out->budget, 2); power++) {
        buffer_text(out, power ? "," : "");
        buffer_number(out, class_coefficient(class, power));
    }
    buffer_text(out, "]");
}

void emit_class(Emitter *json, Class class) {
    if (!class.known) {
        buffer_text(json->out, "null");
        return;
    }
    buffer_text(json->out, "{");
    emit_class_coefficients(emit_key(json, "coefficients"), class);
    emit_formula_members(json, &(Formula){FORMULA_CLASS, .class = class});
    buffer_text(json->out, "}");
}

void emit_split(Emitter *json, Split split) {
    buffer_text(json->out, split.known ? "[" : "null");
    for (size_t m = 0; m < split.count; m++) {
        if (!split.parts[m].length)
            continue;
        emit_separator(json);
        buffer_format(json->out, "{\"generators\":%zu,\"class\":", m);
        emit_class(json, split.parts[m]);
        buffer_text(json->out, "}");
    }
    buffer_text(json->out, split.known ? "]" : "");
}

void emit_normal_form(Emitter *json, const Formula *formula) {
    emit_separator(json);
    buffer_text(json->out, "{\"order\":");
    buffer_number(json->out, formula->order);
    emit_formula_members(json, formula);
    buffer_text(json->out, "}");
}

void emit_condition(Emitter *json, const Condition *condition) {
    emit_separator(json);
    if (condition->solved) {
        buffer_text(json->out, "{\"kind\":\"solved\",\"variable\":");
        emit_variable(json, condition->variable);
    } else {
        buffer_text(json->out, "{\"kind\":\"constraint\"");
    }
    write_notations(json, NULL, condition);
    buffer_text(json->out, "}");
}

void emit_equation(Emitter *json, void *subject) {
    (void)subject;
    PlanePoly equation = json->query->ring.curve.equation;
    Writer writer = writer_make(json->out, &DIALECT_COMPACT, NULL, json->arena);
    buffer_text(json->out, equation.count ? "\"" : "null");
    if (equation.count) {
        write_equation(&writer, &json->query->ring.curve);
        buffer_text(json->out, "\"");
    }
}

void emit_ring(Emitter *json, void *subject) {
    const Ring *ring = json->ring;
    buffer_text(json->out, "{");
    emit_array(emit_key(json, "semigroup"), ring->semigroup.generators);
    emit_key(json, "curve");
    emit_curve(json, subject);
    if (json->query->ring.curve.equation.count) {
        emit_key(json, "equation");
        emit_equation(json, subject);
    }
    buffer_number(emit_key(json, "conductor"), ring->semigroup.conductor);
    buffer_number(emit_key(json, "delta"), ring->semigroup.delta);
    buffer_text(json->out, "}");
}

void emit_fields(Emitter *json, void *subject) {
    buffer_text(json->out, "{");
    for (Bits left = json->query->fields; left && budget_ok(json->out->budget); left &= left - 1) {
        const Field *field = &json->query->route->fields[__builtin_ctz(left)];
        emit_key(json, field->name);
        field->write(json, subject);
    }
    buffer_text(json->out, "}");
}
