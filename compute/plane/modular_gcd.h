// The gcd of f and ∂f/∂y modulo a prime, by Brown's method: from its values at numbers put for x.
#ifndef PUNCTUAL_COMPUTE_PLANE_MODULAR_GCD_H
#define PUNCTUAL_COMPUTE_PLANE_MODULAR_GCD_H

#include "compute/plane/plane_poly.h"

// Primes are below 2^31, and far above any degree. n is no multiple of the prime.
uint32_t residue_inverse(uint32_t n, uint32_t prime);

// The gcd without its factors in x alone, as residues. Its terms ascend by y and then by x, and the
// last has the coefficient 1. Unlucky numbers give a wrong one, or one with no terms.
PlanePoly modular_gcd(PlanePoly f, uint32_t prime, Arena *arena);

#endif
