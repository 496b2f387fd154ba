#include "api/format/record.h"

#include "api/format/brief.h"
#include "api/notation/plane_poly.h"

// Empty after a failure.
static const char *make_sheet(const Emitter *emitter, const Dialect *dialect, void *subject) {
    Buffer sheet = buffer_make(emitter->out->budget);
    Writer plain = writer_make(&sheet, dialect, NULL, emitter->arena);
    Emitter rows;
    emitter_init(&rows, &sheet, emitter->query, emitter->ring, NULL, emitter->arena);
    rows.plain = &plain;
    for (Bits left = rows.query->fields; left && budget_ok(sheet.budget); left &= left - 1)
        rows.query->route->fields[__builtin_ctz(left)].show(&rows, subject);
    const char *text = buffer_finish(&sheet, emitter->arena);
    return budget_ok(emitter->out->budget) ? text : "";
}

void record_write_text(Emitter *emitter, void *subject) {
    sheet_write_text(emitter->out, make_sheet(emitter, &DIALECT_TEXT, subject));
}

void record_write_latex(Emitter *emitter, void *subject) {
    buffer_format(emitter->out, "%% Punctual %s: GET %s%s\n", PUNCTUAL_VERSION, emitter->base_path,
                  emitter->query->key);
    sheet_write_latex(emitter->out, make_sheet(emitter, &DIALECT_LATEX, subject));
}

void record_either(Emitter *emitter, const char *text, const char *latex) {
    buffer_text(emitter->out, record_is_latex(emitter) ? latex : text);
}

Emitter *record_labels(Emitter *emitter, const char *text, const char *latex) {
    record_either(emitter, text, latex);
    buffer_text(emitter->out, "\t");
    return emitter;
}

Emitter *record_label(Emitter *emitter, const char *label) {
    return record_labels(emitter, label, label);
}

Emitter *record_label_once(Emitter *emitter, const char *label, size_t row) {
    return record_label(emitter, row ? "" : label);
}

void record_words(Emitter *emitter, const char *words) {
    buffer_format(emitter->out, SHEET_WORDS "%s\n", words);
}

void record_number(Emitter *emitter, int64_t number) {
    buffer_number(emitter->out, number);
    buffer_text(emitter->out, "\n");
}

void record_number_if_known(Emitter *emitter, int64_t number, bool known) {
    if (known)
        record_number(emitter, number);
    else
        record_words(emitter, "unknown");
}

void record_numbers(Emitter *emitter, Orders numbers) {
    buffer_numbers(emitter->out, numbers, ", ");
    buffer_text(emitter->out, numbers.count ? "\n" : SHEET_WORDS "none\n");
}

void record_span(Emitter *emitter, Orders generators) {
    record_either(emitter, "⟨", "\\langle ");
    buffer_numbers(emitter->out, generators, ", ");
    record_either(emitter, "⟩\n", "\\rangle\n");
}

void record_formula(Emitter *emitter, const Formula *formula) {
    write_formula(emitter->plain, formula);
    buffer_text(emitter->out, "\n");
}

void record_class(Emitter *emitter, Class class) {
    if (class.known)
        record_formula(emitter, &(Formula){FORMULA_CLASS, .class = class});
    else
        record_words(emitter, "unknown");
}

void record_semigroup(Emitter *emitter, void *subject) {
    (void)subject;
    record_span(record_label(emitter, "semigroup"), emitter->ring->semigroup.generators);
}

void record_curve(Emitter *emitter, void *subject) {
    (void)subject;
    SeriesList coordinates = emitter->ring->coordinates;
    record_label(emitter, "curve");
    for (size_t i = 0; i < coordinates.count; i++) {
        buffer_text(emitter->out, i ? ", " : "(");
        write_series(emitter->plain, coordinates.items[i]);
    }
    buffer_text(emitter->out, ")\n");
}

void record_equation(Emitter *emitter, void *subject) {
    (void)subject;
    PlanePoly equation = emitter->query->ring.curve.equation;
    record_label(emitter, "equation");
    if (!equation.count) {
        record_words(emitter, "not given");
        return;
    }
    write_equation(emitter->plain, &emitter->query->ring.curve);
    buffer_text(emitter->out, " = 0\n");
}

// A block of its own, since an ideal has a conductor too.
void record_ring(Emitter *emitter, void *subject) {
    record_semigroup(emitter, subject);
    if (emitter->query->ring.curve.equation.count) {
        write_brief_equation(record_label(emitter, "equation")->plain, &emitter->query->ring);
        buffer_text(emitter->out, " = 0\n");
    }
    buffer_text(record_label(emitter, "curve")->out, "(");
    write_brief_coordinates(emitter->plain, emitter->ring->coordinates);
    buffer_text(emitter->out, ")\n");
    record_number(record_label(emitter, "conductor"), emitter->ring->semigroup.conductor);
    record_number(record_labels(emitter, "δ", "$\\delta$"), emitter->ring->semigroup.delta);
    buffer_text(emitter->out, "\n");
}
