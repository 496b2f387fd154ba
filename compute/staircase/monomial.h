// Monomials packed into orders, so that they add as they multiply and compare as in Singular's ds,
// reversed: by degree, and then as x^2, xy, y^2, xz, yz, z^2.
//
// From the top, the fields are the degree and the exponents of the last variable down to the
// second. The difference of two monomials is a weight. It is no monomial unless one divides the
// other.
#ifndef PUNCTUAL_COMPUTE_STAIRCASE_MONOMIAL_H
#define PUNCTUAL_COMPUTE_STAIRCASE_MONOMIAL_H

#include "compute/base/int_list.h"

enum {
    MAX_VARIABLES = 8
};

typedef struct {
    size_t variables;
    unsigned bits; // of each field
} Packing;

static inline Packing packing_for(size_t variables) {
    return (Packing){variables, variables <= 4 ? 15 : 60 / (unsigned)variables};
}

// A monomial of this degree can still be multiplied by a variable, and a borrow can be told.
static inline Order packing_max_degree(Packing packing) {
    return ((Order)1 << packing.bits) - 3;
}

// The power of the first variable. It is the least monomial of its degree.
static inline Order monomial_first_of_degree(Packing packing, Order degree) {
    return degree << (packing.bits * (packing.variables - 1));
}

static inline Order monomial_degree(Packing packing, Order monomial) {
    return monomial >> (packing.bits * (packing.variables - 1));
}

static inline Order monomial_variable(Packing packing, size_t place) {
    return monomial_first_of_degree(packing, 1) +
           (place ? (Order)1 << (packing.bits * (place - 1)) : 0);
}

// The degree must not pass packing_max_degree.
static inline Order monomial_of_exponents(Packing packing, const int32_t *exponents) {
    Order monomial = 0;
    for (size_t i = 0; i < packing.variables; i++)
        monomial += exponents[i] * monomial_variable(packing, i);
    return monomial;
}

// False if the order is no monomial, as the difference of two may be.
static inline bool monomial_exponents(Packing packing, Order monomial, int32_t *exponents) {
    if (monomial < 0)
        return false;
    Order left = monomial_degree(packing, monomial), mask = ((Order)1 << packing.bits) - 1;
    for (size_t i = 1; i < packing.variables; i++) {
        exponents[i] = (int32_t)((monomial >> (packing.bits * (i - 1))) & mask);
        left -= exponents[i];
    }
    exponents[0] = (int32_t)left;
    return left >= 0;
}

static inline bool monomial_divides(Packing packing, Order divisor, Order multiple) {
    int32_t quotient[MAX_VARIABLES];
    // A negative exponent borrows, and leaves a field that is greater than the quotient's degree.
    return monomial_exponents(packing, multiple - divisor, quotient);
}

#endif
