// A ring in a heading. What is long is cut after its first terms, and ends in dots.
#ifndef PUNCTUAL_API_VALUE_BRIEF_H
#define PUNCTUAL_API_VALUE_BRIEF_H

#include "api/rings/named_ring.h"

// With commas between them. Whole, unless `brief`.
void write_coordinates(Writer *writer, SeriesList coordinates, bool brief);
// The left side of the ring's equation.
void write_brief_equation(Writer *writer, const NamedRing *named);
// The left sides of a singularity's equations. Whole, unless `brief`.
void write_equations(Writer *writer, const Singularity *singularity, const char *between,
                     bool brief);

#endif
