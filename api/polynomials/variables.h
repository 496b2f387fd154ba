// The variables of a ring of power series: named before its equations, or gathered from them.
#ifndef PUNCTUAL_API_POLYNOMIALS_VARIABLES_H
#define PUNCTUAL_API_POLYNOMIALS_VARIABLES_H

#include "api/polynomials/curve.h"

// Reads k[[u,v]], QQ[x,y] or C{x,y}, if the text starts so. Returns the text of the equations,
// which is NULL if no slash follows.
const char *read_ambient_ring(Singularity *ring, Argument argument, Context *context);

// Makes one token of x2, where the ring has that variable. While it has none: where x1 or x0
// stands in the text too, since x2 alone is Singular's x^2.
void join_indices(Scanner *scanner, const Singularity *ring);

// x, y, and z and w up to the last one used; other letters alphabetically.
void gather_variables(Singularity *ring, Scanner *scanner);

// False if the letter is not Latin, is there already, or is one too many.
bool add_variable(Singularity *ring, uint32_t letter, bool with_underscore, Arena *arena);

#endif
