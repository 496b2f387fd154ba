#include "api/value/value.h"

Value value_list_of(const ListType *list, const FieldSource *source, void *subject) {
    FieldSource other = {source->query, source->ring, source->arena, subject};
    const FieldSource *copy = arena_copy(source->arena, &other, 1, sizeof other);
    return value_if_known(copy, value_list(list, copy));
}

Value value_formula(Formula formula, Arena *arena) {
    const Formula *copy = arena_copy(arena, &formula, 1, sizeof formula);
    return value_if_known(copy, (Value){VALUE_FORMULA, .formula = copy});
}

Value value_record(const Member *members, size_t count, Arena *arena) {
    const Member *copy = arena_copy(arena, members, count, sizeof *members);
    return (Value){VALUE_RECORD, .record = {copy, .count = copy ? count : 0}};
}

Value value_of_fields(const Field *fields, Bits chosen, const FieldSource *source) {
    Member *members = ARENA_RAW(source->arena, Member, (size_t)__builtin_popcount(chosen));
    size_t count = 0;
    for (; chosen && budget_ok(source->arena->budget); chosen &= chosen - 1) {
        const Field *field = &fields[__builtin_ctz(chosen)];
        members[count++] = (Member){field->name, field->label, field->get(source)};
    }
    return (Value){VALUE_RECORD, .record = {members, .count = count}};
}

Value value_of_symbols(const FieldSource *source) {
    (void)source;
    return (Value){.type = VALUE_SYMBOLS};
}

Value value_of_equations(const FieldSource *source) {
    return (Value){VALUE_EQUATIONS, .equation = &source->query->ring};
}

static Value value_of_singularity(const FieldSource *source) {
    Member members[] = {{"variables", {.text = "variables"}, value_of_symbols(source)},
                        {"equations", {.text = "equations"}, value_of_equations(source)}};
    members[1].value.brief = true;
    return value_record(members, COUNT_OF(members), source->arena);
}

// People get the equation first.
static Value value_of_branch(const FieldSource *source) {
    const Semigroup *semigroup = &source->ring->semigroup;
    bool by_equation = source->query->ring.curve.equation.count;
    Value equation = {VALUE_EQUATION, .brief = true, .equation = &source->query->ring};
    Member members[] = {
        {"semigroup", {.text = "semigroup"}, {VALUE_SEMIGROUP, .numbers = semigroup->generators}},
        {NULL, {.text = by_equation ? "equation" : NULL}, equation},
        {"curve",
         {.text = "curve"},
         {VALUE_CURVE, .brief = true, .curve = source->ring->coordinates}},
        {by_equation ? "equation" : NULL, {.text = NULL}, equation},
        {"conductor", {.text = "conductor"}, value_number(semigroup->conductor)},
        {"delta", {"δ", "$\\delta$"}, value_number(semigroup->delta)},
    };
    return value_record(members, COUNT_OF(members), source->arena);
}

// People get it as a block apart, since an ideal has a conductor too.
Value value_of_ring(const FieldSource *source) {
    Value ring = source->query->ring.singularity.variable_count ? value_of_singularity(source)
                                                                : value_of_branch(source);
    ring.record.apart = true;
    return ring;
}
