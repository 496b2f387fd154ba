#include "api/value/brief.h"

#include "api/notation/plane_poly.h"
#include "api/notation/term.h"

enum {
    WHOLE_SERIES = 6, // terms
    WHOLE_LIST = 12   // coordinates, or terms of an equation
};

// Dots never stand for a single term.
static size_t kept_of(size_t count, size_t whole) {
    return count <= whole ? count : whole - 2;
}

static void write_further_terms(Writer *writer) {
    buffer_text(writer->out, writer->dialect == &DIALECT_LATEX     ? " + \\cdots"
                             : writer->dialect == &DIALECT_COMPACT ? "+..."
                                                                   : " + ...");
}

void write_coordinates(Writer *writer, SeriesList coordinates, bool brief) {
    size_t count = kept_of(coordinates.count, brief ? WHOLE_LIST : SIZE_MAX);
    for (size_t i = 0; i < count; i++) {
        Series start = coordinates.items[i];
        start.length = kept_of(start.length, brief ? WHOLE_SERIES : SIZE_MAX);
        buffer_text(writer->out, i ? ", " : "");
        write_series(writer, start);
        if (start.length < coordinates.items[i].length)
            write_further_terms(writer);
    }
    if (count < coordinates.count)
        buffer_text(writer->out, writer->dialect == &DIALECT_LATEX ? ", \\ldots" : ", ...");
}

void write_brief_equation(Writer *writer, const NamedRing *named) {
    Curve start = named->curve;
    start.equation.count = kept_of(start.equation.count, WHOLE_LIST);
    write_equation(writer, &start);
    if (start.equation.count < named->curve.equation.count)
        write_further_terms(writer);
}

void write_equations(Writer *writer, const Singularity *singularity, const char *between,
                     bool brief) {
    PlainPolys equations = singularity->equations;
    size_t whole = brief ? WHOLE_LIST : SIZE_MAX, count = kept_of(equations.count, whole);
    for (size_t i = 0; i < count && budget_ok(writer->out->budget); i++) {
        PlainPoly equation = equations.items[i];
        buffer_text(writer->out, i ? between : "");
        write_lowest_terms(writer, equation, kept_of(equation.length, whole));
        write_hidden(writer, singularity->hidden, NULL);
        if (equation.length > whole)
            write_further_terms(writer);
    }
    if (count < equations.count)
        buffer_format(writer->out, "%s%s", between,
                      writer->dialect == &DIALECT_LATEX ? "\\ldots" : "...");
}
