#include "api/value/json.h"

#include "api/notation/plane_poly.h"
#include "api/value/brief.h"
#include "compute/ring/ideal_point.h"

typedef struct {
    Buffer *out;
    Bits notations;
    Writer writers[NOTATION_COUNT];
    Writer compact; // for the ring
} Json;

// NOLINTBEGIN(misc-no-recursion): values nest
static void write_value(Json *json, const Value *value);

// Whether an array or an object has just been opened.
static inline bool is_at_start(const Buffer *out) {
    return !out->length || out->bytes[out->length - 1] == '{' || out->bytes[out->length - 1] == '[';
}

static inline void separate(Buffer *out) {
    if (!is_at_start(out))
        buffer_text(out, ",");
}

// With its comma and its colon, in one reservation: a page has many.
static void write_key(Buffer *out, const char *key) {
    char *end = buffer_reserve(out, strlen(key) + 4);
    if (!end)
        return;
    if (!is_at_start(out))
        *end++ = ',';
    *end++ = '"';
    end = stpcpy(end, key);
    *end++ = '"';
    *end++ = ':';
    buffer_advance(out, end);
}

static void write_numbers(Buffer *out, Orders numbers) {
    buffer_text(out, "[");
    buffer_numbers(out, numbers, ",");
    buffer_text(out, "]");
}

static void write_monomial(Json *json, Order monomial) {
    write_exponents(&json->compact, monomial, (Frame){"[", ",", "]"});
}

static void write_monomials(Json *json, Orders monomials) {
    buffer_text(json->out, "[");
    for (size_t i = 0; i < monomials.count && budget_spend(json->out->budget, 8); i++) {
        separate(json->out);
        write_monomial(json, monomials.items[i]);
    }
    buffer_text(json->out, "]");
}

// A MathJSON symbol is a JSON string of the name.
static void write_name(Json *json, Variable variable) {
    write_variable(&json->writers[NOTATION_TREE], variable);
}

static void write_members(Json *json, Record record) {
    for (size_t i = 0; i < record.count && budget_ok(json->out->budget); i++) {
        if (!record.items[i].key)
            continue;
        write_key(json->out, record.items[i].key);
        write_value(json, &record.items[i].value);
    }
}

static inline void write_in(Writer *writer, const Formula *formula, const Value *condition) {
    if (formula)
        write_formula(writer, formula);
    else
        write_condition(writer, condition->condition, condition->letters);
}

// Ends the object of a formula or of a condition; the other is NULL. It is no loop, so that the
// keys are copied as constants.
static void write_notations(Json *json, const Formula *formula, const Value *condition) {
    if (json->notations & BIT(NOTATION_TEXT)) {
        buffer_text(json->out, ",\"text\":\"");
        write_in(&json->writers[NOTATION_TEXT], formula, condition);
        buffer_text(json->out, "\"");
    }
    if (json->notations & BIT(NOTATION_TREE)) {
        buffer_text(json->out, ",\"tree\":");
        write_in(&json->writers[NOTATION_TREE], formula, condition);
    }
    if (json->notations & BIT(NOTATION_LATEX)) {
        buffer_text(json->out, ",\"latex\":\"");
        write_in(&json->writers[NOTATION_LATEX], formula, condition);
        buffer_text(json->out, "\"");
    }
    buffer_text(json->out, "}");
}

static void write_class_coefficients(Buffer *out, Class class) {
    buffer_text(out, "[");
    for (Order power = 0; power <= class_degree(class) && budget_spend(out->budget, 2); power++) {
        separate(out);
        buffer_number(out, class_coefficient(class, power));
    }
    buffer_text(out, "]");
}

// Terms that agree in the letters before this one, as arrays indexed by exponents.
static void write_knot_coefficients(Json *json, KnotPoly poly, size_t letter) {
    KnotTerm *terms = poly.terms.items;
    size_t count = poly.terms.count, next = 0;
    if (!poly.letters[letter]) {
        write_rational(&json->writers[NOTATION_TREE], rational_of(count ? terms->coefficient : 0));
        return;
    }
    buffer_text(json->out, "[");
    for (int32_t power = 0; next < count && budget_spend(json->out->budget, 4); power++) {
        KnotPoly part = {poly.letters, .terms.items = terms + next};
        for (; next < count && terms[next].exponents[letter] == power; next++)
            part.terms.count++;
        separate(json->out);
        write_knot_coefficients(json, part, letter + 1);
    }
    buffer_text(json->out, "]");
}

static void write_knot_offset(Buffer *out, KnotPoly poly) {
    if (poly.has_offset)
        buffer_format(out, ",\"%c_offset\":%d%s", poly.letters[strlen(poly.letters) - 1],
                      poly.twice_offset / 2, poly.twice_offset % 2 ? ".5" : "");
}

static void write_formula_object(Json *json, const Formula *formula) {
    Buffer *out = json->out;
    if (formula->kind == FORMULA_CLASS) {
        buffer_text(out, "{\"coefficients\":");
        write_class_coefficients(out, formula->class);
    } else if (formula->kind == FORMULA_KNOT) {
        buffer_text(out, "{\"coefficients\":");
        write_knot_coefficients(json, formula->knot, 0);
        write_knot_offset(out, formula->knot);
    } else if (formula->kind == FORMULA_CLASS_SERIES) {
        buffer_text(out, "{\"coefficients\":[");
        for (size_t i = 0; i < formula->class_series.length; i++) {
            separate(out);
            write_class_coefficients(out, formula->class_series.coefficients[i]);
        }
        buffer_text(out, "]");
    } else {
        buffer_text(out, "{\"order\":");
        write_value(json, &(Value){VALUE_ORDER, .number = formula->order});
    }
    write_notations(json, formula, NULL);
}

static void write_condition_object(Json *json, const Value *value) {
    buffer_text(json->out, "{");
    if (value->origin) {
        write_members(json, *value->origin);
    } else if (value->condition->solved) {
        buffer_text(json->out, "\"kind\":\"solved\",\"variable\":");
        write_name(json, value->condition->variable);
    } else {
        buffer_text(json->out, "\"kind\":\"constraint\"");
    }
    write_notations(json, NULL, value);
}

static void write_variables(Json *json, Variables variables) {
    buffer_text(json->out, "[");
    for (size_t i = 0; i < variables.count && budget_spend(json->out->budget, 8); i++) {
        separate(json->out);
        write_name(json, variables.items[i]);
    }
    buffer_text(json->out, "]");
}

static void write_split(Json *json, Split split) {
    buffer_text(json->out, "[");
    for (size_t m = 0; m < split.count; m++) {
        if (!split.parts[m].length)
            continue;
        Member part[] = {{"generators", .value = value_number((int64_t)m)},
                         {"class", .value = value_class(split.parts[m])}};
        separate(json->out);
        write_value(json, &(Value){VALUE_RECORD, .record = {part, .count = COUNT_OF(part)}});
    }
    buffer_text(json->out, "]");
}

static void write_curve(Json *json, SeriesList coordinates) {
    for (size_t i = 0; i < coordinates.count; i++) {
        buffer_text(json->out, i ? "\",\"" : "[\"");
        write_series(&json->compact, coordinates.items[i]);
    }
    buffer_text(json->out, coordinates.count ? "\"]" : "[]");
}

static void write_element(void *context, const Value *element) {
    Json *json = context;
    separate(json->out);
    write_value(json, element);
}

static void write_row(void *context, const Value *row) {
    Json *json = context;
    separate(json->out);
    buffer_text(json->out, "\n");
    write_value(json, row);
}

static void write_value(Json *json, const Value *value) {
    Buffer *out = json->out;
    switch (value->type) {
    case VALUE_NULL:
        buffer_text(out, "null");
        break;
    case VALUE_BOOLEAN:
        buffer_text(out, value->number ? "true" : "false");
        break;
    case VALUE_NUMBER:
        buffer_number(out, value->number);
        break;
    case VALUE_ORDER:
        if (json->compact.symbols.count)
            write_monomial(json, value->number);
        else
            buffer_number(out, value->number);
        break;
    case VALUE_TEXT:
        buffer_text(out, "\"");
        buffer_text(out, value->text);
        buffer_text(out, "\"");
        break;
    case VALUE_NUMBERS:
    case VALUE_TUPLE:
    case VALUE_CHARACTERISTIC:
    case VALUE_SEMIGROUP:
        write_numbers(out, value->numbers);
        break;
    case VALUE_ORDERS:
    case VALUE_SPAN:
        if (json->compact.symbols.count)
            write_monomials(json, value->numbers);
        else
            write_numbers(out, value->numbers);
        break;
    case VALUE_VARIABLES:
        write_variables(json, value->variables);
        break;
    case VALUE_COORDINATE:
        write_name(json, (Variable){value->coordinate->order, value->coordinate->position});
        buffer_text(out, ":\"");
        write_rational(&json->compact, value->coordinate->value);
        buffer_text(out, "\"");
        break;
    case VALUE_CLASS:
        write_formula_object(json, &(Formula){FORMULA_CLASS, .class = value->class});
        break;
    case VALUE_SPLIT:
        write_split(json, value->split);
        break;
    case VALUE_FORMULA:
        write_formula_object(json, value->formula);
        break;
    case VALUE_CONDITION:
        write_condition_object(json, value);
        break;
    case VALUE_CURVE:
        write_curve(json, value->curve);
        break;
    case VALUE_EQUATION:
        buffer_text(out, "\"");
        write_equation(&json->compact, &value->equation->curve);
        buffer_text(out, "\"");
        break;
    case VALUE_SYMBOLS:
        buffer_text(out, "[\"");
        write_symbols(&json->compact, "\",\"");
        buffer_text(out, "\"]");
        break;
    case VALUE_EQUATIONS:
        buffer_text(out, value->equation->singularity.equations.count ? "[\"" : "[");
        write_equations(&json->compact, &value->equation->singularity, "\",\"", false);
        buffer_text(out, value->equation->singularity.equations.count ? "\"]" : "]");
        break;
    case VALUE_LIST:
        buffer_text(out, value->list->keyed ? "{" : "[");
        value->list->each(value->source, value->list->rows ? write_row : write_element, json);
        buffer_text(out, value->list->keyed ? "}" : value->list->rows ? "\n]" : "]");
        break;
    case VALUE_RECORD:
        buffer_text(out, "{");
        write_members(json, value->record);
        buffer_text(out, "}");
        break;
    }
}
// NOLINTEND(misc-no-recursion)

void json_write(Buffer *out, const Value *value, const FieldSource *source,
                const Letters *letters) {
    static const Dialect *const dialects[] = {&DIALECT_TEXT, &DIALECT_TREE, &DIALECT_LATEX_IN_JSON};
    Json json;
    json.out = out;
    json.notations = source->query->notations;
    json.compact = writer_make(out, &DIALECT_COMPACT, NULL, source->arena);
    json.compact.symbols = named_ring_symbols(&source->query->ring);
    for (size_t i = 0; i < NOTATION_COUNT; i++) {
        json.writers[i] = writer_make(out, dialects[i], letters, source->arena);
        json.writers[i].symbols = json.compact.symbols;
    }
    write_value(&json, value);
}
