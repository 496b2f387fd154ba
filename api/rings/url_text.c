#include "api/rings/url_text.h"

#include "api/notation/plane_poly.h"

void url_write_text(Buffer *url, Buffer *text) {
    for (size_t i = 0; i < text->length && budget_spend(url->budget, 1); i++) {
        char byte = text->bytes[i];
        const char *escape = byte == '^'   ? "%5E"
                             : byte == '+' ? "%2B"
                             : byte == '/' ? "%2F"
                             : byte == ';' ? "%3B"
                             : byte == '(' ? "%28"
                             : byte == '[' ? "%5B"
                             : byte == ']' ? "%5D"
                             : byte == ')' ? "%29"
                                           : NULL;
        buffer_append(url, escape ? escape : &byte, escape ? 3 : 1);
    }
    buffer_clear(text);
}

static Writer writer_in(const Singularity *ring, Buffer *text, Arena *arena) {
    Writer writer = writer_make(text, &DIALECT_COMPACT, NULL, arena);
    if (ring)
        writer.symbols = (Symbols){ring->variable_count, ring->variables};
    return writer;
}

void url_write_polynomials(Buffer *url, PlainPolys polynomials, const Curve *curve, Arena *arena) {
    Buffer text = buffer_make(url->budget);
    Writer writer = writer_in(curve->singularity, &text, arena);
    for (size_t i = 0; i < polynomials.count; i++) {
        // A bare comma after a constant could be read as a decimal one.
        if (i)
            buffer_text(&text, plain_poly_degree(polynomials.items[i - 1]) ? "," : ";");
        write_plain_poly(&writer, polynomials.items[i], curve->letters);
    }
    url_write_text(url, &text);
}

void url_write_hidden(Buffer *url, Monomials hidden, const Curve *curve, Arena *arena) {
    Buffer text = buffer_make(url->budget);
    Writer writer = writer_in(curve->singularity, &text, arena);
    write_hidden(&writer, hidden, curve->letters);
    url_write_text(url, &text);
}

void url_write_monomials(Buffer *url, Orders monomials, const Singularity *ring, Arena *arena) {
    PlainPolys polynomials = {0};
    for (size_t i = 0; i < monomials.count && budget_spend(arena->budget, 16); i++) {
        Exponents exponents = {0};
        monomial_exponents(packing_for(ring->variable_count), monomials.items[i], exponents.of);
        PlainPoly monomial = plain_poly_term(rational_of(1), exponents, arena);
        LIST_PUSH(arena, polynomials, monomial);
    }
    buffer_text(url, monomials.count ? "" : "0");
    url_write_polynomials(url, polynomials, &(Curve){.singularity = ring}, arena);
}

static bool has_default_variables(const Singularity *ring) {
    size_t count = ring->variable_count;
    for (size_t i = 0; i < count; i++)
        if (i >= 4 || ring->letters[i] != (uint32_t) "xyzw"[i])
            return false;
    // Terms ascend by the last variable.
    for (size_t i = 0; i < ring->equations.count && count >= 2; i++) {
        PlainPoly equation = ring->equations.items[i];
        if (count == 2 || equation.terms[equation.length - 1].exponents.of[count - 1])
            return true;
    }
    return false;
}

void spell_singularity(Buffer *text, const Singularity *ring, Arena *arena) {
    bool named = !has_default_variables(ring);
    for (size_t i = 0; i < ring->variable_count && named; i++)
        buffer_format(text, "%s%s", i ? "," : "k[[", ring->variables[i]);
    buffer_text(text, !named ? "" : ring->equations.count ? "]]/(" : "]]");
    Writer writer = writer_in(ring, text, arena);
    for (size_t i = 0; i < ring->equations.count; i++) {
        buffer_text(text, i ? "," : "");
        write_lowest_terms(&writer, ring->equations.items[i], ring->equations.items[i].length);
    }
    write_hidden(&writer, ring->hidden, NULL);
    buffer_text(text, named && ring->equations.count ? ")" : "");
}
