#include "compute/base/int_list.h"

#include "compute/base/number.h"

Orders orders_copy(Orders orders, Arena *arena) {
    return orders_of(arena_copy(arena, orders.items, orders.count, sizeof(Order)), orders.count);
}

// A merge sort, since qsort can be neither interrupted nor charged for its buffer.
static void sort_sparse(Orders *orders, Arena *scratch) {
    size_t count = orders->count, kept = 0;
    Order *from = orders->items, *to = ARENA_RAW(scratch, Order, count);
    for (size_t width = 1; to && width < count; width *= 2) {
        for (size_t start = 0; start < count; start += 2 * width) {
            size_t middle = start + width < count ? start + width : count;
            size_t end = middle + width < count ? middle + width : count;
            if (!budget_spend(scratch->budget, end - start))
                return;
            for (size_t next = start, i = start, j = middle; next < end; next++)
                to[next] = j == end || (i < middle && from[i] <= from[j]) ? from[i++] : from[j++];
        }
        Order *merged = to;
        to = from;
        from = merged;
    }
    for (size_t i = 0; i < count; i++)
        if (!kept || from[i] != orders->items[kept - 1])
            orders->items[kept++] = from[i];
    orders->count = kept;
}

static void sort_dense(Orders *orders, Order least, size_t words, Arena *scratch) {
    uint64_t *present = ARENA_NEW(scratch, uint64_t, words);
    if (!present)
        return;
    for (size_t i = 0; i < orders->count; i++) {
        uint64_t bit = (uint64_t)(orders->items[i] - least);
        present[bit / 64] |= (uint64_t)1 << (bit % 64);
    }
    orders->count = 0;
    for (size_t word = 0; word < words; word++)
        for (uint64_t bits = present[word]; bits; bits &= bits - 1)
            orders->items[orders->count++] = least + (Order)(64 * word) + __builtin_ctzll(bits);
}

void orders_sort(Orders *orders, Arena *scratch) {
    if (orders->count < 2 || !budget_spend(scratch->budget, 4 * orders->count))
        return;
    Order least = orders->items[0], greatest = least;
    for (size_t i = 1; i < orders->count; i++) {
        least = min_int64(least, orders->items[i]);
        greatest = max_int64(greatest, orders->items[i]);
    }
    size_t words = (size_t)(greatest - least) / 64 + 1;
    ArenaMark mark = arena_mark(scratch);
    if (words <= 2 * orders->count)
        sort_dense(orders, least, words, scratch);
    else
        sort_sparse(orders, scratch);
    arena_rewind(scratch, mark);
}

size_t orders_below(Orders orders, Order order) {
    size_t low = 0, high = orders.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (orders.items[middle] < order)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

size_t orders_find(Orders orders, Order order) {
    size_t index = orders_below(orders, order);
    return index < orders.count && orders.items[index] == order ? index : NOT_FOUND;
}

Order orders_gcd(Orders orders) {
    Order gcd = 0;
    for (size_t i = 0; i < orders.count && gcd != 1; i++)
        gcd = gcd_int64(gcd, orders.items[i]);
    return gcd;
}
