// Mathematics to and from short strings, in the paper's manner: t^9+(b-a^2)t^11.
// The readers trust their input. Strings live in the arena.
#ifndef PUNCTUAL_TESTS_COMPUTE_TEXT_H
#define PUNCTUAL_TESTS_COMPUTE_TEXT_H

#include "compute/ring/plain_poly.h"
#include "compute/stratum/stratum.h"

// A sum of terms such as -3/2ab^2, where the variables of the space are a, b, c, ...
Poly poly_read(PolySpace *space, const char *text);
// These take lists with commas.
Polys polys_read(PolySpace *space, const char *text);
SeriesList curve_read(const char *text, Arena *arena);
// In the variables x, y, z, w, a, b, c, d; a * is passed over. "" is no polynomial.
PlainPolys equations_read(const char *text, Arena *arena);
Orders orders_read(const char *text, Arena *arena);

const char *rational_text(Rational number, Arena *arena);
const char *orders_text(Orders orders, Arena *arena);
const char *curve_text(SeriesList coordinates, Arena *arena);
const char *class_text(Class class, Arena *arena);
const char *polys_text(const PolySpace *space, Polys polys);
const char *poly_text(const PolySpace *space, Poly poly);
const char *normal_forms_text(Stratum *stratum, Orders orders);
// a_6_7,a_6_8: what the letters stand for, if no constraint was solved for a parameter.
const char *parameters_text(Stratum *stratum);

#endif
