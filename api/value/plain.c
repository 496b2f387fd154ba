#include "api/value/plain.h"

#include "api/layout/columns.h"
#include "api/notation/plane_poly.h"
#include "api/value/brief.h"
#include "compute/ring/ideal_point.h"

#include <ctype.h>

#define BARE                                                                                       \
    { "", "", "" }
#define ANGLES                                                                                     \
    { "\\langle ", "", "\\rangle" }

const Style STYLE_CELL = {&DIALECT_TEXT, {"[", "", "]"}, {"{", "", "}"}, {"<", "", ">"}, ""};
const Style STYLE_LATEX_CELL = {&DIALECT_LATEX, BARE, {"\\{", "", "\\}"}, ANGLES, ""};
const Style STYLE_ROW = {&DIALECT_TEXT, BARE, BARE, {"⟨", "", "⟩"}, CELL_WORDS};
const Style STYLE_LATEX_ROW = {&DIALECT_LATEX, BARE, BARE, ANGLES, CELL_WORDS};

// Words that open a cell mark all of it as words. A knot's name, as 8_19, has an index.
static void write_words(Plain *plain, const char *words) {
    Buffer *out = plain->writer.out;
    if (isalnum((unsigned char)*words) && out->length && out->bytes[out->length - 1] == '\t')
        buffer_text(out, plain->style->words);
    const char *index = plain->style->dialect == &DIALECT_LATEX ? strchr(words, '_') : NULL;
    if (index)
        buffer_format(out, "%.*s$_{%s}$", (int)(index - words), words, index + 1);
    else
        buffer_text(out, words);
}

static void write_numbers(Plain *plain, Frame frame, Orders numbers) {
    if (numbers.count || *frame.open)
        buffer_list(plain->writer.out, frame.open, numbers, frame.close);
    else
        write_words(plain, "none");
}

static void write_order_list(Plain *plain, Frame frame, Orders orders) {
    if (!orders.count && !*frame.open)
        write_words(plain, "none");
    buffer_text(plain->writer.out, frame.open);
    write_orders(&plain->writer, orders, ", ");
    buffer_text(plain->writer.out, frame.close);
}

static void write_characteristic(Buffer *out, Orders exponents) {
    for (size_t i = 0; i < exponents.count; i++) {
        buffer_text(out, i == 0 ? "(" : i == 1 ? "; " : ", ");
        buffer_number(out, exponents.items[i]);
    }
    buffer_text(out, ")");
}

static void write_split(Writer *writer, Split split) {
    size_t written = 0;
    for (size_t m = 0; m < split.count; m++)
        if (split.parts[m].length) {
            buffer_format(writer->out, "%sm=%zu: ", written++ ? "; " : "", m);
            write_formula(writer, &(Formula){FORMULA_CLASS, .class = split.parts[m]});
        }
}

typedef struct {
    Plain *plain;
    const char *separator;
    size_t count;
} Elements;

// NOLINTBEGIN(misc-no-recursion): values nest
static void write_element(void *context, const Value *element) {
    Elements *list = context;
    bool below =
        !list->separator || (element->type == VALUE_COORDINATE && element->coordinate->is_first);
    if (list->count++)
        buffer_text(list->plain->writer.out, below ? list->plain->next_line : list->separator);
    plain_write(list->plain, *element);
}

static void write_list(Plain *plain, const Value *value) {
    Elements list = {plain, value->list->separator, 0};
    value->list->each(value->source, write_element, &list);
    if (!list.count && value->list->none)
        write_words(plain, value->list->none);
}

void plain_write(Plain *plain, Value value) {
    Writer *writer = &plain->writer;
    Buffer *out = writer->out;
    if (!budget_ok(out->budget))
        return;
    switch (value.type) {
    case VALUE_NULL:
    case VALUE_TEXT:
        write_words(plain, value.text);
        break;
    case VALUE_BOOLEAN:
        write_words(plain, value.number ? "yes" : "no");
        break;
    case VALUE_NUMBER:
        buffer_number(out, value.number);
        break;
    case VALUE_ORDER:
        write_orders(writer, (Orders){&value.number, 1, 0}, "");
        break;
    case VALUE_NUMBERS:
        write_numbers(plain, plain->style->numbers, value.numbers);
        break;
    case VALUE_SEMIGROUP:
        write_numbers(plain, plain->style->span, value.numbers);
        break;
    case VALUE_TUPLE:
        write_numbers(plain, writer->dialect->brackets, value.numbers);
        break;
    case VALUE_CHARACTERISTIC:
        write_characteristic(out, value.numbers);
        break;
    case VALUE_ORDERS:
    case VALUE_SPAN:
        write_order_list(plain,
                         value.type == VALUE_SPAN ? plain->style->span : plain->style->orders,
                         value.numbers);
        break;
    case VALUE_VARIABLES:
        for (size_t i = 0; i < value.variables.count && budget_spend(out->budget, 8); i++) {
            buffer_text(out, i ? ", " : "");
            write_variable(writer, value.variables.items[i]);
        }
        break;
    case VALUE_COORDINATE:
        write_variable(writer, (Variable){value.coordinate->order, value.coordinate->position});
        buffer_text(out, " = ");
        write_rational(writer, value.coordinate->value);
        break;
    case VALUE_CLASS:
        write_formula(writer, &(Formula){FORMULA_CLASS, .class = value.class});
        break;
    case VALUE_SPLIT:
        write_split(writer, value.split);
        break;
    case VALUE_FORMULA:
        write_formula(writer, value.formula);
        break;
    case VALUE_CONDITION:
        write_condition(writer, value.condition, value.letters);
        break;
    case VALUE_CURVE:
        buffer_text(out, "(");
        write_coordinates(writer, value.curve, value.brief);
        buffer_text(out, ")");
        break;
    case VALUE_EQUATION:
        if (value.brief)
            write_brief_equation(writer, value.equation);
        else
            write_equation(writer, &value.equation->curve);
        buffer_text(out, " = 0");
        break;
    case VALUE_SYMBOLS:
        write_symbols(writer, ", ");
        break;
    case VALUE_EQUATIONS:
        write_equations(writer, &value.equation->singularity, ", ", value.brief);
        if (!value.equation->singularity.equations.count)
            write_words(plain, "none");
        break;
    case VALUE_LIST:
        write_list(plain, &value);
        break;
    case VALUE_RECORD:
        for (size_t i = 0; i < value.record.count; i++) {
            buffer_text(out, i ? ", " : "");
            plain_write(plain, value.record.items[i].value);
        }
        break;
    }
}
// NOLINTEND(misc-no-recursion)
