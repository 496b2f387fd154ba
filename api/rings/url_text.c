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
                             : byte == ')' ? "%29"
                                           : NULL;
        buffer_append(url, escape ? escape : &byte, escape ? 3 : 1);
    }
    buffer_clear(text);
}

void url_write_polynomials(Buffer *url, PlainPolys polynomials, const Curve *curve, Arena *arena) {
    Buffer text = buffer_make(url->budget);
    Writer writer = writer_make(&text, &DIALECT_COMPACT, NULL, arena);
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
    Writer writer = writer_make(&text, &DIALECT_COMPACT, NULL, arena);
    write_hidden(&writer, hidden, curve->letters);
    url_write_text(url, &text);
}
