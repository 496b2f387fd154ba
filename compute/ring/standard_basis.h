// Standard bases of ideals of k[[x,y,...]]. Orders are packed monomials, and the lowest term leads.
#ifndef PUNCTUAL_COMPUTE_RING_STANDARD_BASIS_H
#define PUNCTUAL_COMPUTE_RING_STANDARD_BASIS_H

#include "compute/ring/span.h"
#include "compute/staircase/standard.h"

typedef struct {
    StandardMonomials monomials;
    SeriesList elements; // monic, one for each lead; true up to the degree of `monomials`
    Order length;  // standard monomials up to that degree; the count stops past MAX_CODIMENSION
    Order reached; // the degree at which work stopped
    bool finite;   // no monomial of that degree is standard
} StandardBasis;

// True at least up to that degree. The generators may be 0.
Status standard_basis(StandardBasis *basis, Packing packing, SeriesList generators, Order degree,
                      Arena *arena);

// Whether the ideal has finite codimension. Exact, with no bound on the degree, and often dear.
bool codimension_is_finite(Packing packing, SeriesList generators, Budget *budget);

// Whether only finitely many standard monomials are no multiples of these. As exact, and as dear.
bool staircase_is_finite(Packing packing, SeriesList generators, Orders monomials, Budget *budget);

// For each of the monomials, which ascend and are not standard, the element of the ideal that it
// leads and whose other terms are standard. The ideal holds all monomials from `precision` on.
Status standard_basis_rows(Span *rows, const StandardBasis *basis, Orders monomials,
                           Order precision, Arena *arena);

#endif
