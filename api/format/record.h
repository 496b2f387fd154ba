// An answer that is not a page, as text or LaTeX. Each field's `show` adds its rows to a sheet: a
// label, then one value, which ends the row.
#ifndef PUNCTUAL_API_FORMAT_RECORD_H
#define PUNCTUAL_API_FORMAT_RECORD_H

#include "api/format/json.h"
#include "api/layout/sheet.h"

void record_write_text(Emitter *emitter, void *subject);
void record_write_latex(Emitter *emitter, void *subject);

static inline bool record_is_latex(const Emitter *emitter) {
    return emitter->plain->dialect == &DIALECT_LATEX;
}

// Part of a row, in the spelling that the format takes.
void record_either(Emitter *emitter, const char *text, const char *latex);

// These three return the emitter, for the value.
Emitter *record_label(Emitter *emitter, const char *label);
Emitter *record_labels(Emitter *emitter, const char *text, const char *latex);
// The label stands on the first of its rows only.
Emitter *record_label_once(Emitter *emitter, const char *label, size_t row);

void record_words(Emitter *emitter, const char *words);
void record_number(Emitter *emitter, int64_t number);
void record_number_if_known(Emitter *emitter, int64_t number, bool known);
void record_numbers(Emitter *emitter, Orders numbers);
// ⟨3, 4⟩
void record_span(Emitter *emitter, Orders generators);
void record_formula(Emitter *emitter, const Formula *formula);
void record_class(Emitter *emitter, Class class);

// Fields that take no subject.
void record_semigroup(Emitter *emitter, void *subject);
void record_curve(Emitter *emitter, void *subject);
void record_equation(Emitter *emitter, void *subject);
void record_ring(Emitter *emitter, void *subject);

#endif
