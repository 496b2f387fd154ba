#include "compute/class/class.h"

// Leaves room to add up millions of classes in 64 bits.
#define COEFFICIENT_BOUND ((int64_t)1 << 40)

Class class_of_affine_space(Order dimension) {
    static const int64_t one = 1;
    return (Class){true, dimension, &one, 1};
}

Class class_of_coefficients(const int64_t *coefficients, size_t length, Order lowest) {
    while (length && coefficients[length - 1] == 0)
        length--;
    for (; length && coefficients[0] == 0; length--, lowest++)
        coefficients++;
    return length ? (Class){true, lowest, coefficients, length} : CLASS_ZERO;
}

int64_t class_coefficient(Class class, Order power) {
    return power >= class.lowest && power <= class_degree(class)
               ? class.coefficients[power - class.lowest]
               : 0;
}

int64_t class_euler_characteristic(Class class) {
    int64_t sum = 0;
    for (size_t i = 0; i < class.length; i++)
        sum += class.coefficients[i];
    return sum;
}

static bool add_product(int64_t *sum, int64_t a, int64_t b) {
    int64_t product;
    if (__builtin_mul_overflow(a, b, &product) || __builtin_add_overflow(*sum, product, sum))
        return false;
    return -COEFFICIENT_BOUND < *sum && *sum < COEFFICIENT_BOUND;
}

Class class_add(Class a, int64_t factor, Class b, Arena *arena) {
    if (!a.known || !b.known)
        return CLASS_UNKNOWN;
    if (!b.length)
        return a;
    Order lowest = a.length ? min_int64(a.lowest, b.lowest) : b.lowest;
    Order highest = a.length ? max_int64(class_degree(a), class_degree(b)) : class_degree(b);
    size_t length = (size_t)(highest - lowest + 1);
    int64_t *sum = ARENA_RAW(arena, int64_t, length);
    for (size_t i = 0; sum && i < length; i++) {
        sum[i] = class_coefficient(a, lowest + (Order)i);
        if (!add_product(&sum[i], factor, class_coefficient(b, lowest + (Order)i)))
            return CLASS_UNKNOWN;
    }
    return sum ? class_of_coefficients(sum, length, lowest) : CLASS_UNKNOWN;
}

Class class_multiply(Class a, Class b, Arena *arena) {
    if ((a.known && !a.length) || (b.known && !b.length))
        return CLASS_ZERO;
    int64_t *product = ARENA_NEW(arena, int64_t, a.length + b.length);
    if (!a.known || !b.known || !product)
        return CLASS_UNKNOWN;
    for (size_t i = 0; i < a.length; i++)
        for (size_t j = 0; j < b.length; j++)
            if (!add_product(&product[i + j], a.coefficients[i], b.coefficients[j]))
                return CLASS_UNKNOWN;
    return class_of_coefficients(product, a.length + b.length, a.lowest + b.lowest);
}

Class class_shift(Class class, Order power) {
    class.lowest += class.length ? power : 0;
    return class;
}
