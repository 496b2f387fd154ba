// Polynomials as they stand in a canonical URL.
#ifndef PUNCTUAL_API_RINGS_URL_TEXT_H
#define PUNCTUAL_API_RINGS_URL_TEXT_H

#include "api/notation/writer.h"
#include "api/polynomials/curve.h"

// Percent-encodes a formula, and empties its buffer.
void url_write_text(Buffer *url, Buffer *text);

// In the curve's letters.
void url_write_polynomials(Buffer *url, PlainPolys polynomials, const Curve *curve, Arena *arena);
// Appends +O(...) for each monomial.
void url_write_hidden(Buffer *url, Monomials hidden, const Curve *curve, Arena *arena);

// Packed monomials; 0 for none.
void url_write_monomials(Buffer *url, Orders monomials, const Singularity *ring, Arena *arena);

// Not yet encoded. The variables are named unless the equations alone give them.
void spell_singularity(Buffer *text, const Singularity *ring, Arena *arena);

#endif
