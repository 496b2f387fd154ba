// Variables as polynomials in the parameters, each expanded when first needed and then kept.
#ifndef PUNCTUAL_COMPUTE_STRATUM_EXPANSION_H
#define PUNCTUAL_COMPUTE_STRATUM_EXPANSION_H

#include "compute/poly/poly_sum.h"
#include "compute/poly/simplify.h"
#include "compute/stratum/forest.h"

typedef struct ExpandedRelation ExpandedRelation;

typedef struct {
    const Chart *chart;
    const Forest *forest;
    PolySpace space; // variable i is the forest's parameter i
    Poly *values;    // by variable; a denominator of 0 marks one not yet expanded
    ExpandedRelation *relations;
    size_t substitutions;
    LIST(size_t) pending;
    Products products;
} Expansion;

// Clear the space afterwards, even if this fails.
Status expansion_init(Expansion *expansion, const Chart *chart, const Forest *forest,
                      Order max_weight, Arena *arena);

Poly expansion_value(Expansion *expansion, size_t variable);

// Whether it is a parameter, or has been needed so far.
bool expansion_has_value(const Expansion *expansion, size_t variable);

// What is left of an edge's equation when its variables are replaced by their values.
Poly expansion_residue(Expansion *expansion, size_t edge);

// Replaces a parameter in all values, past and future.
void expansion_substitute(Expansion *expansion, Substitution substitution);

#endif
