// With e_i = gcd(β_0, ..., β_i), pair i is (p, q) = (e_(i-1), β_i - β_(i-1))/e_i, reading β_0 as 0
// in that difference. Pair i replaces the symbol E_k by a sum over the paths under the diagonal of
// a rectangle k·p high and k·q wide: u^(whole squares between the two) times an E_r for each
// vertical run of length r. The pairs act on E_1 from the last to the first, and then E_r = 1.
//
// Replacing is multiplicative, so it is enough to know what each E_k comes to in the end. That is a
// polynomial in u = 1/L, and is found here from the first pair to the last.
#include "tests/compute/dyck.h"

#include "compute/base/number.h"

// Its coefficients from u^0 up; none for 0.
typedef Orders Sum;

// *sum += u^shift·left·right
static void add_product(Sum *sum, Order shift, Sum left, Sum right, Arena *arena) {
    for (size_t i = 0; i < left.count; i++)
        for (size_t j = 0; j < right.count; j++) {
            size_t power = (size_t)shift + i + j;
            while (sum->count <= power && budget_ok(arena->budget))
                LIST_PUSH(arena, *sum, 0);
            if (power < sum->count)
                sum->items[power] += left.items[i] * right.items[j];
        }
}

// A path is built by turns of a step right and a run up, whose weight is runs[its length].
static Sum sum_over_paths(Order high, Order wide, const Sum *runs, Arena *arena) {
    Sum *ending_at = ARENA_NEW(arena, Sum, (size_t)high + 1);
    if (ending_at)
        ending_at[0] = runs[0];
    for (Order column = 0; ending_at && column < wide; column++) {
        Sum *next = ARENA_NEW(arena, Sum, (size_t)high + 1);
        Order squares = column * high / wide, ceiling = (column + 1) * high / wide;
        for (Order from = 0; next && from <= squares; from++)
            for (Order top = from; top <= ceiling; top++)
                add_product(&next[top], squares - from, ending_at[from], runs[top - from], arena);
        ending_at = next;
    }
    return ending_at ? ending_at[high] : (Sum){0};
}

Orders dyck_class(Orders characteristic, Arena *arena) {
    Order divisor = characteristic.items[0], previous = 0, twice_delta = 0;
    Sum one = {0}, *symbols = ARENA_NEW(arena, Sum, (size_t)divisor + 1);
    LIST_PUSH(arena, one, 1);
    for (Order k = 0; symbols && k <= divisor; k++)
        symbols[k] = one;
    for (size_t i = 1; symbols && i < characteristic.count; i++) {
        Order exponent = characteristic.items[i], next = gcd_int64(divisor, exponent);
        Sum *replaced = ARENA_NEW(arena, Sum, (size_t)next + 1);
        for (Order k = 0; replaced && k <= next; k++)
            replaced[k] = sum_over_paths(k * divisor / next, k * (exponent - previous) / next,
                                         symbols, arena);
        twice_delta += (divisor - next) * (exponent - 1);
        symbols = replaced;
        divisor = next;
        previous = exponent;
    }
    Orders class = {0};
    for (size_t power = (size_t)twice_delta / 2 + 1; symbols && power-- > 0;)
        LIST_PUSH(arena, class, power < symbols[1].count ? symbols[1].items[power] : 0);
    return class;
}
