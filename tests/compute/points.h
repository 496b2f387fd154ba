// Integer points of a stratum, by the variables of its space.
#ifndef PUNCTUAL_TESTS_COMPUTE_POINTS_H
#define PUNCTUAL_TESTS_COMPUTE_POINTS_H

#include "compute/ring/ideal.h"
#include "compute/stratum/stratum.h"

// A random ring and a random order set, noted as the current case and solved.
Stratum *random_stratum(int round);

// Small integers; each is 0 with a chance of `zeros` in 10.
int64_t *random_point(Stratum *stratum, int zeros);
bool satisfies_constraints(Stratum *stratum, const int64_t *point);

// Tries sparse points, and returns NULL if none of them is on the stratum.
int64_t *find_point(Stratum *stratum);

Rational value_at(const PolySpace *space, Poly poly, const int64_t *point);

// f_γ at the point, for each of the orders.
SeriesList normal_forms_at(Stratum *stratum, Orders orders, const int64_t *point);

#endif
