// Classes in the Grothendieck ring of varieties that are polynomials in L, the class of the line.
#ifndef PUNCTUAL_COMPUTE_CLASS_CLASS_H
#define PUNCTUAL_COMPUTE_CLASS_CLASS_H

#include "compute/base/int_list.h"

// Σ coefficients[i]·L^(lowest + i). Neither end coefficient is 0; the class 0 has none.
typedef struct {
    bool known;
    Order lowest;
    const int64_t *coefficients;
    size_t length;
} Class;

#define CLASS_UNKNOWN ((Class){.known = false})
#define CLASS_ZERO ((Class){.known = true})

Class class_of_affine_space(Order dimension);

// Borrows the coefficients, which may have zeros at either end.
Class class_of_coefficients(const int64_t *coefficients, size_t length, Order lowest);

// -1 for the class 0.
static inline Order class_degree(Class class) {
    return class.length ? class.lowest + (Order) class.length - 1 : -1;
}

static inline bool class_is_power_of_line(Class class) {
    return class.length == 1 && class.coefficients[0] == 1;
}

int64_t class_coefficient(Class class, Order power);
int64_t class_euler_characteristic(Class class);

// a + factor·b, and a·b. Unknown if an operand is, or if a coefficient outgrows 2^40.
Class class_add(Class a, int64_t factor, Class b, Arena *arena);
Class class_multiply(Class a, Class b, Arena *arena);
// class·L^power
Class class_shift(Class class, Order power);

#endif
