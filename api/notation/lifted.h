// Writes generators as polynomials in the ring's coordinates.
#ifndef PUNCTUAL_API_NOTATION_LIFTED_H
#define PUNCTUAL_API_NOTATION_LIFTED_H

#include "api/notation/term.h"
#include "compute/stratum/lifted.h"

// The stratum is NULL for a lifted series.
void write_lifted(Writer *writer, Stratum *stratum, Lifted lifted, const char *letters);

#endif
