// Orders (exponents of t) and lists of them.
#ifndef PUNCTUAL_COMPUTE_BASE_INT_LIST_H
#define PUNCTUAL_COMPUTE_BASE_INT_LIST_H

#include "compute/base/arena.h"

typedef int64_t Order;
typedef LIST(Order) Orders;

#define NOT_FOUND SIZE_MAX

static inline int64_t min_int64(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static inline int64_t max_int64(int64_t a, int64_t b) {
    return a > b ? a : b;
}

static inline Orders orders_of(Order *items, size_t count) {
    return (Orders){items, items ? count : 0, items ? count : 0};
}

Orders orders_copy(Orders orders, Arena *arena);

// Sorts ascending and drops repeats, in place.
void orders_sort(Orders *orders, Arena *scratch);

// In an ascending list: how many are below `order`, and where `order` is (or NOT_FOUND).
size_t orders_below(Orders orders, Order order);
size_t orders_find(Orders orders, Order order);

// 0 for a list of zeros or of nothing.
Order orders_gcd(Orders orders);

#endif
