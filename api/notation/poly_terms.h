// Writes polynomials in a stratum's parameters, which are nearly all of any large answer.
#ifndef PUNCTUAL_API_NOTATION_POLY_TERMS_H
#define PUNCTUAL_API_NOTATION_POLY_TERMS_H

#include "api/notation/writer.h"
#include "compute/stratum/stratum.h"

// The terms of a sum that is already open, each multiplied by `extra` unless that is NULL.
void write_poly_terms(Writer *writer, Stratum *stratum, Poly poly, bool first,
                      const PowerText *extra);

#endif
