// The terms of a branch's parametrisation that the edges of its Newton polygons spell out.
#ifndef PUNCTUAL_COMPUTE_PLANE_FIRST_TERMS_H
#define PUNCTUAL_COMPUTE_PLANE_FIRST_TERMS_H

#include "compute/plane/polygons.h"

// x = leading·t^multiplicity and y = start + factor·t^offset·Y, where rest(t, Y) = 0.
typedef struct {
    Rational leading, factor;
    Series start;
    Rational scale; // of t, after which `leading` is 1 if it can be, and else small
} FirstTerms;

FirstTerms first_terms(const Polygons *polygons, Arena *arena);

#endif
